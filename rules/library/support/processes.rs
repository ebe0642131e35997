use std::process::{self, Command};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ProcessExit {
    ExitStatus(isize),
    /// The number of the signal is not known on every platform, and is given as 0.
    ExitSignal(isize),
}

impl ProcessExit {
    pub fn success(&self) -> bool {
        self.matches_exit_status(0)
    }

    pub fn matches_exit_status(&self, status: isize) -> bool {
        *self == ProcessExit::ExitStatus(status)
    }
}

fn process_exit(status: process::ExitStatus) -> ProcessExit {
    status.code().map_or(ProcessExit::ExitSignal(0), |code| ProcessExit::ExitStatus(code as isize))
}

#[derive(Clone, Debug, PartialEq)]
pub struct ProcessOutput {
    pub status: ProcessExit,
    pub output: Vec<u8>,
    pub error: Vec<u8>,
}

/// Runs a command to its end, and collects what it prints.
pub fn process_output(command: &mut Command) -> IoResult<ProcessOutput> {
    let result = command.output()?;
    Ok(ProcessOutput { status: process_exit(result.status), output: result.stdout, error: result.stderr })
}

#[derive(Clone, Debug, PartialEq)]
pub struct ProgramOutput {
    pub status: isize,
    pub out: String,
    pub err: String,
}

/// Runs a program to its end, and collects what it prints as text.
pub fn program_output(program: &str, arguments: &[String]) -> ProgramOutput {
    let result = Command::new(program).args(arguments).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    ProgramOutput { status: result.status.code().unwrap_or(-1) as isize, out: text(result.stdout), err: text(result.stderr) }
}
