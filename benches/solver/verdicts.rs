//! Checks and counts the verdicts on one recipe's networks.

use std::fmt;
use std::path::Path;

use super::process::{check_refutation, read_network};

/// Whether each network is consistent, if that was found.
#[derive(Default)]
pub struct Verdicts(Vec<Option<bool>>);

impl Verdicts {
    pub fn check_and_add(&mut self, file: &Path, has_solution: bool, verdict: Option<bool>) {
        if verdict == Some(false) {
            assert!(!has_solution, "{} is refuted, but its map satisfies it", file.display());
            check_refutation(file);
        } else if verdict.is_none() {
            // A file that is refused must fail the run, and not count as unknown.
            read_network(file);
        }
        self.0.push(verdict);
    }

    pub fn are_all_known(&self) -> bool {
        !self.0.contains(&None)
    }
}

/// How many are consistent.
impl fmt::Display for Verdicts {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let count = |verdict| self.0.iter().filter(|&&own| own == verdict).count();
        write!(formatter, "{} of {}", count(Some(true)), self.0.len())?;
        if self.are_all_known() { Ok(()) } else { write!(formatter, ", {} unknown", count(None)) }
    }
}
