//! The commands and their flags.

use std::path::{Path, PathBuf};
use std::time::Duration;

use clap::{Args, Parser, Subcommand, ValueEnum};

use rhumb_core::algebra::Calculus;
use rhumb_core::formats::import::{Choices, Format};
use rhumb_core::network::Reading;

/// Decides whether statements about the directions and distances between points can all hold.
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
        options: RunOptions,
        /// Give a minimal set of conflicting statements, the argument against them, and the suspects
        #[arg(long)]
        explain: bool,
        /// How to search; both give the same verdicts
        #[arg(long, value_enum, default_value_t = Strategy::Fast)]
        strategy: Strategy,
        /// Print the textbook strategy's steps as JSON lines, and then the answer as one more
        #[arg(long, conflicts_with = "strategy")]
        trace: bool,
    },
    /// Give every direction and distance at which A can lie as seen from B
    Relate {
        #[command(flatten)]
        options: RunOptions,
        /// The point that is seen
        #[arg(value_name = "A")]
        target: String,
        /// The point that it is seen from
        #[arg(value_name = "B")]
        reference: String,
    },
    /// Give the region in which each point can lie
    Locate {
        #[command(flatten)]
        options: RunOptions,
        /// The points; all that are not pinned, if none is named
        #[arg(value_name = "POINT")]
        points: Vec<String>,
    },
    /// Write a network in another format
    Convert {
        #[command(flatten)]
        input: Input,
        /// The file to write, or - for standard output
        #[arg(value_name = "OUT")]
        output: PathBuf,
        /// The format of OUT, if its extension does not tell
        #[arg(long, value_enum)]
        to: Option<OutputFormat>,
    },
}

#[derive(Args, Clone)]
pub struct Input {
    /// The file to read, or - for standard input
    pub file: PathBuf,
    /// Its format, if neither its extension nor its content tells
    #[arg(long, value_enum)]
    pub from: Option<InputFormat>,
    /// What a table means by a bare direction such as NE
    #[arg(long, value_enum)]
    pub calculus: Option<CalculusName>,
    /// How literally to take directions, if the file does not say
    #[arg(long, value_enum)]
    pub reading: Option<ReadingName>,
    /// Which of a GQR or SparQ file's networks to read, counted from 1
    #[arg(long, value_name = "NUMBER")]
    pub network: Option<usize>,
}

#[derive(Args, Clone)]
pub struct RunOptions {
    #[command(flatten)]
    pub input: Input,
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
pub enum CalculusName {
    /// Eight wedges of 45°
    Cone,
    /// Four quadrants and four exact directions
    #[value(alias = "projection")]
    Proj,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum ReadingName {
    /// For hearsay: north is a wedge of 45°, and a number has its last digit's doubt
    Rough,
    /// For puzzles: north is due north, and a number is exact
    Exact,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum InputFormat {
    Rhumb,
    /// English sentences, perhaps several to a line
    #[value(alias = "txt")]
    Prose,
    Sparq,
    #[value(alias = "csp")]
    Gqr,
    #[value(alias = "tsv")]
    Csv,
    Geojson,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum OutputFormat {
    /// Rhumb's own
    Rhumb,
    /// A network for SparQ's calculus cardir
    #[value(alias = "lisp")]
    Sparq,
    /// A .csp file for GQR's calculus cd
    #[value(alias = "csp")]
    Gqr,
    /// An SMT-LIB script
    #[value(alias = "smt", alias = "smtlib")]
    Smt2,
    /// The places of a solution, as CSV
    Csv,
    /// The statements, as CSV
    Statements,
}

impl Input {
    pub fn choices(&self) -> Choices {
        let format = self.from.map(|format| match format {
            InputFormat::Rhumb => Format::Rhumb,
            InputFormat::Prose => Format::Prose,
            InputFormat::Sparq => Format::Sparq,
            InputFormat::Gqr => Format::Gqr,
            InputFormat::Csv => Format::Table,
            InputFormat::Geojson => Format::GeoJson,
        });
        let calculus = self.calculus.map(|name| match name {
            CalculusName::Cone => Calculus::Cone,
            CalculusName::Proj => Calculus::Projection,
        });
        let reading = self.reading.map(|name| match name {
            ReadingName::Rough => Reading::Rough,
            ReadingName::Exact => Reading::Exact,
        });
        Choices { format, calculus, reading, network: self.network }
    }
}

pub fn is_standard_stream(path: &Path) -> bool {
    path == Path::new("-")
}

fn seconds(text: &str) -> Result<Duration, String> {
    match text.parse::<f64>() {
        Ok(seconds) if seconds >= 0.0 => {
            Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
        }
        _ => Err("expected a number of seconds, such as 10 or 0.5".into()),
    }
}
