use std::{error, fmt, io};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IoErrorKind {
    OtherIoError,
    EndOfFile,
    FileNotFound,
    PermissionDenied,
    ConnectionRefused,
    ConnectionReset,
    ConnectionAborted,
    NotConnected,
    BrokenPipe,
    PathAlreadyExists,
    ResourceUnavailable,
    InvalidInput,
    TimedOut,
    ConnectionFailed,
    Closed,
    PathDoesntExist,
    MismatchedFileTypeForOperation,
    IoUnavailable,
    NoProgress,
}

/// Unlike `std::io::Error`, it can be cloned, compared and matched on. The end of the input is an error too.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IoError {
    pub kind: IoErrorKind,
    pub desc: &'static str,
    pub detail: Option<String>,
}

impl fmt::Display for IoError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.detail {
            Some(ref detail) => write!(f, "{} ({})", self.desc, detail),
            None => f.write_str(self.desc),
        }
    }
}

impl error::Error for IoError {}

impl From<io::Error> for IoError {
    fn from(error: io::Error) -> IoError {
        let kind = match error.kind() {
            io::ErrorKind::UnexpectedEof => IoErrorKind::EndOfFile,
            io::ErrorKind::NotFound => IoErrorKind::FileNotFound,
            io::ErrorKind::PermissionDenied => IoErrorKind::PermissionDenied,
            io::ErrorKind::ConnectionRefused => IoErrorKind::ConnectionRefused,
            io::ErrorKind::ConnectionReset => IoErrorKind::ConnectionReset,
            io::ErrorKind::ConnectionAborted => IoErrorKind::ConnectionAborted,
            io::ErrorKind::NotConnected => IoErrorKind::NotConnected,
            io::ErrorKind::BrokenPipe => IoErrorKind::BrokenPipe,
            io::ErrorKind::AlreadyExists => IoErrorKind::PathAlreadyExists,
            io::ErrorKind::WouldBlock => IoErrorKind::ResourceUnavailable,
            io::ErrorKind::InvalidInput => IoErrorKind::InvalidInput,
            io::ErrorKind::TimedOut => IoErrorKind::TimedOut,
            _ => IoErrorKind::OtherIoError,
        };
        IoError { detail: Some(error.to_string()), ..standard_error(kind) }
    }
}

pub type IoResult<T> = Result<T, IoError>;

pub fn standard_error(kind: IoErrorKind) -> IoError {
    let desc = match kind {
        IoErrorKind::EndOfFile => "end of file",
        IoErrorKind::FileNotFound => "file not found",
        IoErrorKind::PermissionDenied => "permission denied",
        IoErrorKind::InvalidInput => "invalid input",
        _ => "I/O error",
    };
    IoError { kind, desc, detail: None }
}

/// Turns the end of the input into `None`.
fn unless_at_end<T>(result: IoResult<T>) -> Option<IoResult<T>> {
    Some(result).filter(|result| !matches!(result, Err(IoError { kind: IoErrorKind::EndOfFile, .. })))
}
