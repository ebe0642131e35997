import type { LibraryTable } from '../../../src/rule-api/index.js';
import { ALWAYS, UNCHANGED, asFunctions, during, renamed } from '../rows.js';

const [OPTION, MATCHES, FAIL] = ['compat::OptGroup', 'getopts::Matches', 'getopts::Fail'];

/** By old name: whether the option takes an argument, and how often it may occur. */
const KINDS: Readonly<Record<string, string>> = {
  reqopt: 'Yes Req',
  optopt: 'Yes Optional',
  optmulti: 'Yes Multi',
  optflag: 'No Optional',
  optflagmulti: 'No Multi',
  optflagopt: 'Maybe Optional',
};

function constructors([name, kind]: [string, string]): [string, string][] {
  const [argument, occurrence] = kind.split(' ');
  const tail = `::getopts::HasArg::${argument}, ::getopts::Occur::${occurrence})`;
  const [hint, hintValue] = argument === 'No' ? ['', '""'] : [', hint: &str', '$hint'];
  return [
    [`${name}(name: &str) -> ${OPTION}`, `::${OPTION}::named($name, ${tail}`],
    [
      `${name}(short: &str, long: &str, help: &str${hint}) -> ${OPTION}`,
      `::${OPTION}::new($short, $long, $help, ${hintValue}, ${tail}`,
    ],
  ];
}

const QUERIES = [
  ...during('2011-0.7', {
    'opt_str(&self, name: &str) -> String': '$self.opt_str($name:str).unwrap()',
    'opts_str(&self, names: &[String]) -> String': '$self.opts_str($names:borrowed).unwrap()',
    'opt_maybe_str(&self, name: &str) -> Option<String>': '$self.opt_str($name:str)',
  }),
  ...during(ALWAYS, {
    'opt_present(&self, name: &str) -> bool': '$self.opt_present($name:str)',
    'opt_count(&self, name: &str) -> usize': '$self.opt_count($name:str)',
    'opt_str(&self, name: &str) -> Option<String>': '$self.opt_str($name:str)',
    'opt_strs(&self, name: &str) -> Vec<String>': '$self.opt_strs($name:str)',
    'opt_default(&self, name: &str, fallback: &str) -> Option<String>': '$self.opt_default($name:str, $fallback:str)',
    'opts_present(&self, names: &[String]) -> bool': '$self.opts_present($names:borrowed)',
    'opts_str(&self, names: &[String]) -> Option<String>': '$self.opts_str($names:borrowed)',
  }),
];

/** Options used to be a list of values, where today's crate has a builder. The support module joins the two. */
export const getopts: LibraryTable = {
  types: [
    ...renamed(ALWAYS, 'getopts::opt | getopts::Opt | OptGroup', OPTION, `::${OPTION}`),
    ...renamed(ALWAYS, 'getopts::match | getopts::matches', MATCHES, `::${MATCHES}`),
    ...renamed(ALWAYS, 'getopts::fail_ | Fail_', FAIL, `::${FAIL}`),
    { type: MATCHES, releases: ALWAYS, fields: { free: 'Vec<String>' }, translation: [`::${MATCHES}`] },
    { type: FAIL, releases: ALWAYS, translation: [`::${FAIL}`] },
  ],
  functions: [
    ...during(ALWAYS, {
      ...Object.fromEntries(Object.entries(KINDS).flatMap(constructors)),
      [`getopts(arguments: &[String], options: &[${OPTION}]) -> Result<${MATCHES}, ${FAIL}>`]:
        '::compat::options($options:borrowed).parse($arguments.iter())',
      [`getopts::usage | groups::usage(brief: &str, options: &[${OPTION}]) -> String`]:
        '::compat::options($options:borrowed).usage($brief:str)',
      [`getopts::short_usage(program: &str, options: &[${OPTION}]) -> String`]:
        '::compat::options($options:borrowed).short_usage($program:str)',
      [`getopts::fail_str(failure: &${FAIL}) -> String`]: '$failure.to_string()',
    }),
    ...asFunctions('getopts', MATCHES, QUERIES),
  ],
  methods: {
    [MATCHES]: QUERIES,
    [FAIL]: during(ALWAYS, {
      'to_err_msg(&self) -> String': '$self.to_string()',
      'to_string(&self) -> String': UNCHANGED,
    }),
  },
};
