//! `rhumb convert`

use std::path::Path;

use clap::ValueEnum;

use super::arguments::{Input, OutputFormat, is_standard_stream};
use super::input::read;
use super::output::{print, warn};
use super::tasks::verdict_report;
use rhumb_core::formats::export::{Format, export, write_places};
use rhumb_core::solver::{self, Budget};

/// Gives the exit status.
pub fn convert(input: &Input, output: &Path, to: Option<OutputFormat>) -> Result<u8, String> {
    let by_extension = || OutputFormat::from_str(output.extension()?.to_str()?, true).ok();
    let to = to.or_else(by_extension).ok_or_else(|| {
        let formats = "rhumb, sparq, gqr, smt2, csv or statements";
        format!("cannot tell the format of {}: add --to with {formats}", output.display())
    })?;
    let (imported, source) = read(input)?;
    let network = &imported.network;
    let exported = |format| {
        let exported = export(network, format)?;
        for note in &exported.notes {
            warn(&format!("note: {note}"));
        }
        Ok::<_, String>(exported.text)
    };
    let text = match to {
        OutputFormat::Rhumb => imported.to_rhumb(&source),
        OutputFormat::Sparq => exported(Format::Sparq)?,
        OutputFormat::Gqr => exported(Format::Gqr)?,
        OutputFormat::Smt2 => exported(Format::SmtLib)?,
        OutputFormat::Statements => exported(Format::Statements)?,
        OutputFormat::Csv => {
            let budget = Budget::unlimited();
            let report = verdict_report(network, solver::decide(network, &budget), &budget);
            let Some(places) = report.coordinates() else {
                warn(&format!("There is no solution to write. {}", report.prose().trim_end()));
                return Ok(report.exit_status());
            };
            report.print_notes();
            write_places(network, &places)
        }
    };
    if is_standard_stream(output) {
        print(&text)?;
    } else {
        std::fs::write(output, text)
            .map_err(|error| format!("cannot write {}: {error}", output.display()))?;
    }
    Ok(0)
}
