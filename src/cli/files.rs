//! Reading networks, and writing to streams that may have closed.

use std::fs::File;
use std::io::{self, ErrorKind, Read, Write};
use std::path::Path;

use super::arguments::Input;
use rhumb_core::formats::import::{Failure, Imported, decode, import};
use rhumb_core::formats::limits::MOST_BYTES;
use rhumb_core::formats::{ParseError, lines};

pub fn is_stream(path: &Path) -> bool {
    path == Path::new("-")
}

/// Gives the network and the file's text, and prints what was assumed in reading it.
pub fn read(input: &Input) -> Result<(Imported, String), String> {
    let name = if is_stream(&input.file) {
        "standard input".into()
    } else {
        input.file.display().to_string()
    };
    let bytes = read_bytes(&input.file).map_err(|error| format!("cannot read {name}: {error}"))?;
    let (text, note) = decode(&bytes).map_err(|failure| complaint(&name, None, failure))?;
    drop(bytes);
    note.iter().for_each(|note| warn(&format!("warning: {note}")));
    let imported =
        import(&name, &text, input.choices()).map_err(|it| complaint(&name, Some(&text), it))?;
    imported.notes.iter().for_each(|note| warn(&format!("note: {note}")));
    imported.network.warning().iter().for_each(|it| warn(&format!("warning: {it}")));
    Ok((imported, text))
}

fn complaint(name: &str, text: Option<&str>, failure: Failure) -> String {
    let shown = |mistake: &ParseError| text.map(|text| excerpt(text, mistake)).unwrap_or_default();
    match failure {
        Failure::Unreadable(cause) => format!("{name} {cause}"),
        Failure::Mistake(mistake) => format!("{name}, {mistake}{}", shown(&mistake)),
        Failure::NeedsCalculus(place) => {
            format!("{name}, {place}: add --calculus cone or --calculus proj{}", shown(&place))
        }
        Failure::NeedsNetwork(titles) => {
            format!(
                "{name} holds {0} networks: add --network with a number from 1 to {0}",
                titles.len()
            )
        }
    }
}

fn read_bytes(path: &Path) -> io::Result<Vec<u8>> {
    let source: Box<dyn Read> =
        if is_stream(path) { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::new();
    source.take(MOST_BYTES as u64 + 1).read_to_end(&mut bytes)?;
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
