//! The `rhumb` program.

mod arguments;
mod convert;
mod input;
mod locate;
mod output;
mod regions;
mod related;
mod report;
mod supervisor;
mod tasks;
mod trace;

use std::process::ExitCode;

use clap::Parser;

use arguments::{Arguments, Command, RunOptions};

const BAD_INPUT: u8 = 2;

/// Runs the command that the program's arguments give.
pub fn main() -> ExitCode {
    let result = match Arguments::parse().command {
        Command::Solve { options, explain, trace: true, .. } => {
            supervisor::supervise(RunOptions { json: true, ..options }, move |job| {
                tasks::trace(job, explain)
            })
        }
        Command::Solve { options, explain, strategy, .. } => {
            supervisor::supervise(options, move |job| tasks::solve(job, strategy, explain))
        }
        Command::Relate { options, target, reference } => {
            supervisor::supervise(options, move |job| tasks::relate(job, [&target, &reference]))
        }
        Command::Locate { options, points } => {
            supervisor::supervise(options, move |job| locate::locate(job, &points))
        }
        Command::Convert { input, output, to } => convert::convert(&input, &output, to),
    };
    match result {
        Ok(status) => ExitCode::from(status),
        Err(message) => {
            output::warn(&format!("error: {message}"));
            ExitCode::from(BAD_INPUT)
        }
    }
}
