//! Reads the network that the arguments name, and words what goes wrong.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use super::arguments::{Input, is_standard_stream};
use super::output::warn;
use rhumb_core::formats::import::{Failure, Imported, decode, import};
use rhumb_core::formats::limits::{MOST_BYTES, MOST_MISTAKES};
use rhumb_core::formats::{ParseError, lines};

/// Gives the network and the file's text, and prints what was assumed in reading it.
pub fn read(input: &Input) -> Result<(Imported, String), String> {
    let name = if is_standard_stream(&input.file) {
        "standard input".into()
    } else {
        input.file.display().to_string()
    };
    let bytes = read_bytes(&input.file).map_err(|error| format!("cannot read {name}: {error}"))?;
    let (text, note) = decode(&bytes).map_err(|failure| error_message(&name, None, failure))?;
    drop(bytes);
    if let Some(note) = note {
        warn(&format!("warning: {note}"));
    }
    let imported = import(&name, &text, input.choices())
        .map_err(|failure| error_message(&name, Some(&text), failure))?;
    for note in &imported.notes {
        warn(&format!("note: {note}"));
    }
    if let Some(warning) = imported.network.warning() {
        warn(&format!("warning: {warning}"));
    }
    Ok((imported, text))
}

fn error_message(name: &str, text: Option<&str>, failure: Failure) -> String {
    let lines: Vec<_> = text.into_iter().flat_map(lines).collect();
    let shown = |mistake: &ParseError| {
        let line = text.map(|_| lines.get(mistake.line - 1).copied().unwrap_or_default());
        line.map(|line| line_with_caret(line, mistake.column)).unwrap_or_default()
    };
    match failure {
        Failure::Unreadable(cause) => format!("{name} {cause}"),
        Failure::Mistake(mistake) => format!("{name}, {mistake}{}", shown(&mistake)),
        Failure::Mistakes(mistakes) => {
            let each =
                mistakes.iter().map(|mistake| format!("{name}, {mistake}{}\n", shown(mistake)));
            let count = if mistakes.len() < MOST_MISTAKES { "" } else { "at least " };
            format!("{}{name} has {count}{} mistakes", each.collect::<String>(), mistakes.len())
        }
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
        if is_standard_stream(path) { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::new();
    // One byte over the limit is enough for `decode` to refuse the file.
    source.take(MOST_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// The part of the faulty line that is near the error, with a caret under the error's column.
fn line_with_caret(line: &str, column: usize) -> String {
    const REACH: usize = 40;
    let skipped = column.saturating_sub(REACH);
    let printable = |character: char| if character.is_control() { ' ' } else { character };
    let shown: String = line.chars().skip(skipped).take(2 * REACH).map(printable).collect();
    let caret_column = column - skipped;
    format!("\n  {shown}\n  {:>caret_column$}", "^")
}
