//! The `rhumb` program.

mod arguments;
mod convert;
mod files;
mod report;
mod supervisor;
mod tasks;
mod trace;

use std::process::ExitCode;

use clap::Parser;

use arguments::{Arguments, Command, Run};

const BAD_INPUT: u8 = 2;

/// Runs the command that the program's arguments give.
pub fn main() -> ExitCode {
    let result = match Arguments::parse().command {
        Command::Solve { run, explain, trace: true, .. } => {
            supervisor::supervise(Run { json: true, ..run }, move |job| tasks::trace(job, explain))
        }
        Command::Solve { run, explain, strategy, .. } => {
            supervisor::supervise(run, move |job| tasks::solve(job, strategy, explain))
        }
        Command::Relate { run, target, reference } => {
            supervisor::supervise(run, move |job| tasks::relate(job, [&target, &reference]))
        }
        Command::Convert { input, output, to } => convert::convert(&input, &output, to),
    };
    ExitCode::from(result.unwrap_or_else(|message| {
        files::warn(&format!("error: {message}"));
        BAD_INPUT
    }))
}
