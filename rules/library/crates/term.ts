import type { LibraryTable } from '../../../src/rule-api/index.js';
import { ALWAYS, UNCHANGED, byHand, during, renamed } from '../rows.js';

const COLORS = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'].flatMap((name) => [
  name,
  `bright_${name}`,
]);
const ATTRIBUTES = ['Bold', 'Dim', 'Blink', 'Reverse', 'Secure'];
const TERMINAL = 'term::Terminal';
const BY_HAND = byHand('Get a terminal from `term::stdout()` or `term::stderr()`, and write through it.');

/** Colours, as `term` 0.2 has them. */
export const term: LibraryTable = {
  types: [
    ...renamed(ALWAYS, 'color::Color', 'u16', '::term::color::Color'),
    { type: 'attr::Attr', releases: ALWAYS, copy: 'always', translation: ['::term::Attr'] },
    { type: TERMINAL, releases: '0.11-1.0-alpha', isTrait: true, translation: ['::term::Terminal'] },
  ],
  functions: [
    ...during('2011-0.6', {
      'term::color_supported() -> bool': '::term::stdout().is_some()',
      'term::fg(writer: &dyn compat::SharedWriter, color: u8)': '$writer.write_str(&format!("\\x1b[3{}m", $color % 8))',
      'term::bg(writer: &dyn compat::SharedWriter, color: u8)': '$writer.write_str(&format!("\\x1b[4{}m", $color % 8))',
      'term::reset(writer: &dyn compat::SharedWriter)': '$writer.write_str("\\x1b[0m")',
      ...Object.fromEntries(
        COLORS.map((name) => [
          `term::color_${name.replace(/^white/, 'light_gray')}: u8`,
          `::term::color::${name.toUpperCase()} as u8`,
        ]),
      ),
    }),
    ...during(ALWAYS, {
      ...Object.fromEntries(
        COLORS.map((name) => [
          `color::${name} | color::${name.toUpperCase()}: u16`,
          `::term::color::${name.toUpperCase()}`,
        ]),
      ),
      ...Object.fromEntries(ATTRIBUTES.map((name) => [`attr::${name}: attr::Attr`, `::term::Attr::${name}`])),
      'attr::Underline(isOn: bool) -> attr::Attr': '::term::Attr::Underline',
      'attr::Italic(isOn: bool) -> attr::Attr': '::term::Attr::Italic',
      'attr::ForegroundColor(color: u16) -> attr::Attr': '::term::Attr::ForegroundColor',
      'attr::BackgroundColor(color: u16) -> attr::Attr': '::term::Attr::BackgroundColor',
      [`term::stdout() -> Option<Box<dyn ${TERMINAL}>>`]: '::term::stdout',
      [`term::stderr() -> Option<Box<dyn ${TERMINAL}>>`]: '::term::stderr',
      'Terminal::new(writer: W) -> _': BY_HAND,
    }),
  ],
  methods: {
    [TERMINAL]: during('0.11-1.0-alpha', {
      'fg | bg(&mut self, color: u16) -> Result<bool, _>': UNCHANGED,
      'attr(&mut self, attribute: attr::Attr) -> Result<bool, _>': UNCHANGED,
      'reset(&mut self) -> Result<(), _>': '$self.reset().map(drop)',
    }),
  },
};
