import type { LibraryTable } from '../../../src/rule-api/index.js';
import { ALWAYS, UNCHANGED, asFunctions, during, renamed } from '../rows.js';

const TM_FIELDS = ['sec', 'min', 'hour', 'mday', 'mon', 'year', 'wday', 'yday', 'isdst', 'nsec'];

const FORMATS = during('0.3-0.12', {
  'strftime(&self, format: &str) -> String': '$self.strftime($format:str).unwrap().to_string()',
  'ctime | asctime | rfc822 | rfc822z | rfc3339(&self) -> String': '$self.$name().to_string()',
});

/** Calendar time, as `time` 0.1 has it. The precise clocks need no crate. */
export const time: LibraryTable = {
  types: [
    {
      type: 'Timespec',
      releases: ALWAYS,
      copy: 'always',
      fields: { sec: 'i64', nsec: 'i32' },
      translation: ['::time::Timespec'],
    },
    {
      type: 'Tm',
      releases: ALWAYS,
      copy: 'always',
      translation: ['::time::Tm'],
      fields: Object.fromEntries(TM_FIELDS.map((field) => [`tm_${field}`, 'i32'])),
    },
    ...renamed('2011-0.3', 'time::timespec | time::timeval', 'Timespec', '::time::Timespec'),
    ...renamed('0.3', 'time::tm', 'Tm', '::time::Tm'),
  ],
  functions: [
    ...asFunctions('time', 'Tm', FORMATS.slice(1)),
    ...during(ALWAYS, {
      'get_time() -> Timespec': '::time::get_time',
      'Timespec::new(sec: i64, nsec: i32) -> Timespec': '::time::Timespec::new',
      'time::now() -> Tm': '::time::now',
      'time::now_utc() -> Tm': '::time::now_utc',
      'time::empty_tm() -> Tm': '::time::empty_tm',
      'time::at(moment: Timespec) -> Tm': '::time::at',
      'time::at_utc(moment: Timespec) -> Tm': '::time::at_utc',
      'time::tzset()': '::time::tzset',
      'time::strftime(format: &str, tm: &Tm) -> String': '::time::strftime($format, $tm).unwrap()',
      'time::strptime(text: &str, format: &str) -> Result<Tm, String>':
        '::time::strptime($text, $format).map_err(|error| error.to_string())',
    }),
  ],
  methods: {
    Tm: [
      ...FORMATS,
      ...during(ALWAYS, { 'to_timespec(&self) -> Timespec': UNCHANGED, 'to_local | to_utc(&self) -> Tm': UNCHANGED }),
    ],
  },
};
