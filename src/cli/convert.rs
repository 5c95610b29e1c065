//! `rhumb convert`

use std::path::Path;

use clap::ValueEnum;

use super::arguments::{InputFormat, OutputFormat};
use super::files::{is_stream, print, read_network, warn};
use crate::formats::smtlib;

pub fn convert(
    input: &Path,
    output: &Path,
    from: Option<InputFormat>,
    to: Option<OutputFormat>,
) -> Result<(), String> {
    let by_extension = || OutputFormat::from_str(output.extension()?.to_str()?, true).ok();
    let to = to.or_else(by_extension).ok_or_else(|| {
        format!("cannot tell the format of {}: add --to rhumb or --to smt2", output.display())
    })?;
    let (network, text) = match from.unwrap_or(InputFormat::Rhumb) {
        InputFormat::Rhumb => read_network(input)?,
    };
    let written = match to {
        OutputFormat::Rhumb => text,
        OutputFormat::Smt2 => {
            let script = smtlib::write(&network);
            if script.is_rounded {
                warn(
                    "note: some directions had to be rounded, so an answer that rests on a coincidence may differ",
                );
            }
            script.text
        }
    };
    if is_stream(output) {
        return print(&written).map(drop);
    }
    std::fs::write(output, written)
        .map_err(|error| format!("cannot write {}: {error}", output.display()))
}
