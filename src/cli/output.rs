//! Writes to standard output and standard error, either of which may have been closed.

use std::io::{self, ErrorKind, Write};

/// Gives `false` if the pipe is closed. That is no error: `head` closes it once it has seen enough.
pub fn print(text: &str) -> Result<bool, String> {
    let mut output = io::stdout().lock();
    match output.write_all(text.as_bytes()).and_then(|()| output.flush()) {
        Ok(()) => Ok(true),
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(false),
        Err(error) => Err(format!("cannot write the answer: {error}")),
    }
}

pub fn warn(message: &str) {
    _ = writeln!(io::stderr(), "{}", without_controls(message));
}

/// Names may hold control characters, which a terminal would obey.
pub fn without_controls(text: &str) -> String {
    text.replace(|character: char| character.is_control() && character != '\n', "\u{fffd}")
}
