//! Reading networks, and writing to streams that may have closed.

use std::fs::File;
use std::io::{self, ErrorKind, Read, Write};
use std::path::Path;

use crate::formats::rhumb::{ParseError, lines, parse};
use crate::network::Network;

const LARGEST_FILE: u64 = 16 << 20;

pub fn is_stream(path: &Path) -> bool {
    path == Path::new("-")
}

/// Gives the network and its text.
pub fn read_network(path: &Path) -> Result<(Network, String), String> {
    let name = if is_stream(path) { "standard input".into() } else { path.display().to_string() };
    let bytes = read_bytes(path).map_err(|error| format!("cannot read {name}: {error}"))?;
    if bytes.len() as u64 > LARGEST_FILE {
        return Err(format!("{name} is larger than {} MB", LARGEST_FILE >> 20));
    }
    let text = String::from_utf8(bytes).map_err(|error| {
        let readable = &error.as_bytes()[..error.utf8_error().valid_up_to()];
        let line = lines(&(String::from_utf8_lossy(readable) + "?")).count();
        format!("{name}, line {line}: the text is not UTF-8; save it with that encoding")
    })?;
    match parse(&text) {
        Ok(network) => Ok((network, text)),
        Err(error) => Err(format!("{name}, {error}{}", excerpt(&text, &error))),
    }
}

fn read_bytes(path: &Path) -> io::Result<Vec<u8>> {
    let source: Box<dyn Read> =
        if is_stream(path) { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::new();
    source.take(LARGEST_FILE + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// The faulty line around the mistake, with a caret under it.
fn excerpt(text: &str, error: &ParseError) -> String {
    const REACH: usize = 40;
    let line = lines(text).nth(error.line - 1).unwrap_or_default();
    let skipped = error.column.saturating_sub(REACH);
    let shown =
        line.chars().skip(skipped).take(2 * REACH).map(|c| if c.is_control() { ' ' } else { c });
    format!("\n  {}\n  {:>2$}", shown.collect::<String>(), "^", error.column - skipped)
}

/// Says whether anyone is still reading. A reader that has seen enough, as `head` does, is no error.
pub fn print(text: &str) -> Result<bool, String> {
    let mut output = io::stdout().lock();
    match output.write_all(text.as_bytes()).and_then(|()| output.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(format!("cannot write the answer: {error}"))
        }
        written => Ok(written.is_ok()),
    }
}

pub fn warn(message: &str) {
    _ = writeln!(io::stderr(), "{}", harmless(message));
}

/// Names may hold control characters, which a terminal would obey.
pub fn harmless(text: &str) -> String {
    text.replace(|c: char| c.is_control() && c != '\n', "\u{fffd}")
}
