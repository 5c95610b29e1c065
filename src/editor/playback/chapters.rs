//! The stages of a run, as the playback bar lists them.

use super::stops::{Stop, distances_start};
use crate::editor::common::alternatives::DirectionKind;
use rhumb_core::solver::{Stage, Step, Trace};

pub struct Chapter {
    pub name: &'static str,
    /// The position of its first stop.
    pub start: usize,
}

/// A plain run does not tell the stages of propagation apart.
pub fn of(trace: &Trace, stops: &[Stop], is_plain: bool) -> Vec<Chapter> {
    let distances_start = distances_start(stops);
    let name = |position: usize, stop: &Stop| match stop.step(trace) {
        Some(Step::Begin(Stage::Search)) => Some(if is_plain { "Try" } else { "Search" }),
        Some(Step::Begin(_)) if is_plain => (position == 0).then_some("Deduce"),
        Some(&Step::Begin(Stage::Qualitative(calculus))) => {
            Some(DirectionKind::Atoms(calculus).name())
        }
        Some(Step::Begin(Stage::Sectors)) => Some("Sectors"),
        // Those at failed leaves are part of the search.
        Some(Step::Simplex(_)) if position + 1 == distances_start => {
            Some(if is_plain { "Check" } else { "Simplex" })
        }
        _ => (position == distances_start).then_some("Distances"),
    };
    let stages = stops
        .iter()
        .enumerate()
        .filter_map(|(start, stop)| Some(Chapter { name: name(start, stop)?, start }));
    stages.chain([Chapter { name: "Result", start: stops.len() }]).collect()
}
