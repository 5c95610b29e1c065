//! The commands and their flags.

use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, Parser, Subcommand, ValueEnum};

/// Decides whether statements about the directions between points can all hold.
#[derive(Parser)]
#[command(name = "rhumb", version)]
#[command(
    after_help = "Exit status: 0 consistent, 1 inconsistent, 2 bad input or usage, 3 unknown."
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Decide a network, and give places for its points if there are any
    Solve {
        #[command(flatten)]
        run: Run,
        /// Give a minimal set of conflicting statements, and the argument against them
        #[arg(long)]
        explain: bool,
        /// How to search; both give the same verdicts
        #[arg(long, value_enum, default_value_t = Strategy::Fast)]
        strategy: Strategy,
        /// Print the textbook strategy's steps as JSON lines, and then the answer as one more
        #[arg(long, conflicts_with = "strategy")]
        trace: bool,
    },
    /// Give every direction in which A can lie as seen from B
    Relate {
        #[command(flatten)]
        run: Run,
        /// The point that is seen
        #[arg(value_name = "A")]
        target: String,
        /// The point that it is seen from
        #[arg(value_name = "B")]
        reference: String,
    },
    /// Write a network in another format
    Convert {
        /// The file to read, or - for standard input
        #[arg(value_name = "IN")]
        input: PathBuf,
        /// The file to write, or - for standard output
        #[arg(value_name = "OUT")]
        output: PathBuf,
        /// The format of IN
        #[arg(long, value_enum)]
        from: Option<InputFormat>,
        /// The format of OUT, if its extension does not tell
        #[arg(long, value_enum)]
        to: Option<OutputFormat>,
    },
}

#[derive(Args, Clone)]
pub struct Run {
    /// A .rhumb file, or - for standard input
    pub file: PathBuf,
    /// Print one JSON object
    #[arg(long)]
    pub json: bool,
    /// Give up after this long
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    pub timeout: Option<Duration>,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Strategy {
    /// Clause learning
    Fast,
    /// Path consistency, backtracking and the simplex method, as in Isli's paper
    Textbook,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum InputFormat {
    Rhumb,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum OutputFormat {
    Rhumb,
    #[value(alias = "smt", alias = "smtlib")]
    Smt2,
}

fn seconds(text: &str) -> Result<Duration, String> {
    let seconds = text.parse::<f64>().ok().filter(|seconds| *seconds >= 0.0);
    let seconds = seconds.ok_or("expected a number of seconds, such as 10 or 0.5")?;
    Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
}
