import type { LibraryTable } from '../../../src/rule-api/index.js';

export const io: LibraryTable = {
  types: [
    { type: 'io::Error', path: '::std::io::Error', clone: 'never' },
    { type: 'io::Result<T>', alias: 'Result<T, io::Error>' },
    { type: 'io::Read', path: '::std::io::Read', isTrait: true },
    { type: 'io::Write', path: '::std::io::Write', isTrait: true },
    { type: 'io::Stdin', path: '::std::io::Stdin', clone: 'never', traits: ['io::Read'] },
    { type: 'io::Stdout', path: '::std::io::Stdout', clone: 'never', traits: ['io::Write'] },
    { type: 'io::Stderr', path: '::std::io::Stderr', clone: 'never', traits: ['io::Write'] },
    { type: 'fs::File', path: '::std::fs::File', clone: 'never', traits: ['io::Read', 'io::Write'] },
    { type: 'PathBuf', path: '::std::path::PathBuf' },
    { type: 'fmt::Error', path: '::std::fmt::Error', copy: 'always' },
    { type: 'fmt::Result', alias: 'Result<(), fmt::Error>' },
    { type: 'fmt::Formatter', path: '::std::fmt::Formatter', clone: 'never' },
  ],
  functions: [
    'io::stdin() -> io::Stdin',
    'io::stdout() -> io::Stdout',
    'io::stderr() -> io::Stderr',
    'env::args() -> Iterator<String>',
    'env::var(&str) -> Result<String, _>',
    'process::exit(i32) -> !',
    'process::abort() -> !',
  ],
  methods: {
    'io::Write': [
      'write(&mut self, &[u8]) -> Result<usize, io::Error>',
      'write_all(&mut self, &[u8]) -> Result<(), io::Error>',
      'flush(&mut self) -> Result<(), io::Error>',
    ],
    'io::Read': [
      'read(&mut self, &mut [u8]) -> Result<usize, io::Error>',
      'read_exact(&mut self, &mut [u8]) -> Result<(), io::Error>',
      'read_to_end(&mut self, &mut Vec<u8>) -> Result<usize, io::Error>',
      'read_to_string(&mut self, &mut String) -> Result<usize, io::Error>',
    ],
    'fs::File': ['open | create(_) -> Result<Self, io::Error>'],
    'fmt::Formatter': ['write_str | pad(&mut self, &str) -> Result<(), fmt::Error>'],
    'PathBuf | path::Path': [
      'join | with_extension | with_file_name(&self, _) -> PathBuf',
      'to_path_buf(&self) -> PathBuf',
      'push | set_file_name(&mut self, _)',
      'exists | is_dir | is_file | is_absolute | has_root(&self) -> bool',
      'parent(&self) -> Option<&path::Path>',
      'file_name | file_stem | extension(&self) -> Option<&OsStr>',
      'as_os_str(&self) -> &OsStr',
    ],
    'PathBuf | path::Path | OsStr | CStr': ['to_string_lossy(&self) -> Cow<str>'],
    'PathBuf | path::Path | OsStr': ['to_str(&self) -> Option<&str>'],
    OsStr: ['as_encoded_bytes(&self) -> &[u8]'],
  },
};
