import type { LibraryTable } from '../../../src/rule-api/index.js';
import { UNCHANGED, during } from '../rows.js';

const RELEASES = '0.11-1.0-alpha';

/** `regex` 0.1 kept the old interface, but for groups that did not match, which used to be empty. */
export const regex: LibraryTable = {
  types: ['Regex', 'Captures', 'regex::Error', 'NoExpand'].map((type) => ({
    type,
    releases: RELEASES,
    translation: [`::regex::${type.replace('regex::', '')}`],
  })),
  functions: during(RELEASES, {
    'Regex::new(pattern: &str) -> Result<Regex, regex::Error>': '::regex::Regex::new',
    'regex::is_match(pattern: &str, text: &str) -> Result<bool, regex::Error>': '::regex::is_match',
    'regex::quote(text: &str) -> String': '::regex::quote',
    'NoExpand(text: &str) -> NoExpand': '::regex::NoExpand',
  }),
  methods: {
    Regex: during(RELEASES, {
      'is_match(&self, text: &str) -> bool': UNCHANGED,
      'find(&self, text: &str) -> Option<(usize, usize)>': UNCHANGED,
      'find_iter(&self, text: &str) -> Iterator<(usize, usize)>': UNCHANGED,
      'captures(&self, text: &str) -> Option<Captures>': UNCHANGED,
      'captures_iter(&self, text: &str) -> Iterator<Captures>': UNCHANGED,
      'split(&self, text: &str) -> Iterator<&str>': UNCHANGED,
      'splitn(&self, text: &str, n: usize) -> Iterator<&str>': UNCHANGED,
      'replace | replace_all(&self, text: &str, replacement: R) -> String': UNCHANGED,
    }),
    Captures: [
      ...during('0.11-0.12', {
        'at(&self, index: usize) -> &str': '$self.at($index).unwrap_or("")',
        'name(&self, group: &str) -> &str': '$self.name($group).unwrap_or("")',
        'iter(&self) -> Iterator<&str>': '$self.iter().map(|group| group.unwrap_or(""))',
      }),
      ...during(RELEASES, {
        'at(&self, index: usize) -> Option<&str>': UNCHANGED,
        'name(&self, group: &str) -> Option<&str>': UNCHANGED,
        'pos(&self, index: usize) -> Option<(usize, usize)>': UNCHANGED,
        'len(&self) -> usize': UNCHANGED,
      }),
    ],
  },
};
