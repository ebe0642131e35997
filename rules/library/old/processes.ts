import type { LibraryTable } from '../../../src/rule-api/index.js';
import { ALWAYS, UNCHANGED, byHand, during, renamed } from '../rows.js';

const COMMAND = '::std::process::Command';
const OUTPUT = 'Result<compat::ProcessOutput, compat::IoError>';

export const processes: LibraryTable = {
  types: [
    { type: 'Command', releases: '0.11-1.0-alpha', clone: 'never', translation: [COMMAND] },
    ...renamed('0.9-1.0-alpha', 'ProcessExit', 'compat::ProcessExit', '::compat::ProcessExit'),
    ...renamed('0.9-1.0-alpha', 'ProcessOutput', 'compat::ProcessOutput', '::compat::ProcessOutput'),
  ],
  functions: [
    ...during('2011-0.8', {
      'run::process_status | run::run_program(program: &str, arguments: &[String]) -> isize': `${COMMAND}::new($program:str).args($arguments.iter()).status().unwrap().code().unwrap_or(-1) as isize`,
      'run::program_output(program: &str, arguments: &[String]) -> compat::ProgramOutput': '::compat::program_output',
    }),
    ...during('0.9-0.10', {
      [`Process::output(program: &str, arguments: &[String]) -> ${OUTPUT}`]: `::compat::process_output(${COMMAND}::new($program:str).args($arguments.iter()))`,
    }),
    ...during(ALWAYS, {
      'Command::new(program: S) -> Command': `${COMMAND}::new($program:borrowed)`,
      'ExitStatus(status: isize) -> compat::ProcessExit': '::compat::ProcessExit::ExitStatus',
      'ExitSignal(signal: isize) -> compat::ProcessExit': '::compat::ProcessExit::ExitSignal',
    }),
  ],
  methods: {
    Command: during('0.11-1.0-alpha', {
      'arg(&mut self, argument: S) -> &mut Command': '$self.arg($argument:borrowed)',
      'args(&mut self, arguments: &[S]) -> &mut Command': '$self.args($arguments.iter())',
      'env(&mut self, name: S, value: V) -> &mut Command': UNCHANGED,
      'cwd(&mut self, directory: &PathBuf) -> &mut Command': '$self.current_dir($directory)',
      [`output(&mut self) -> ${OUTPUT}`]: '::compat::process_output(&mut $self)',
      // The streams were piped unless told otherwise, so the child's output stayed unseen.
      'status(&mut self) -> Result<compat::ProcessExit, compat::IoError>':
        '::compat::process_output(&mut $self).map(|result| result.status)',
      'spawn(&mut self) -> _': byHand('Pipe the streams with `Stdio::piped()`, and use `std::process::Child`.'),
    }),
  },
};
