//! Checks a proof that a network of direction constraints has no solution. The checker shares no
//! code with the solver, so that a mistake in one is unlikely to be in the other.
//!
//! Proofs that use distances too are checked by [`distances::check`].
//!
//! # The rules
//!
//! The angles named on a pair of points, and their opposites, cut the plane into *cells*: rays, the
//! open gaps between them, and the apex (the zero offset). A cell is *possible* if it satisfies all
//! the statements on the pair. A point paired with itself can only be in the apex, and two pinned
//! points only in the cell of their true offset.
//!
//! A [`Log`] is accepted if every step holds and one of them has the empty clause.
//!
//! - [`Step::Input`]: the literals are about its pair, and the clause is true in every possible cell.
//! - [`Step::Lemma`]: each row holds in every possible cell in which the literals are all false.
//!   In the weighted sum of the rows the unpinned points cancel, and the pins leave a constant `c`.
//!   The sum says `c ≥ 0`, or `c > 0` if a row is strict, and that must be false (Farkas' lemma).
//! - [`Step::Learnt`]: with its literals false, unit propagation on earlier clauses finds a conflict.
//!
//! If the log [is turned](Log::is_turned), no ray is possible. That needs a slight anticlockwise
//! turn to keep any solution of the pairs in the steps a solution: each possible ray is followed by
//! a possible gap, and the pins among those pairs are at one place, about which to turn.
//!
//! # The limit of the tolerance
//!
//! All is exact but the sum in a lemma, whose true weights are in general irrational. A point counts
//! as cancelled if what remains of its x and y is within 2⁻²⁰⁰ of the largest weight at that point.
//! The constant counts as zero within 2⁻²⁰⁰ of the largest product of a row's weight and its pin's
//! offset from the lemma's most heavily weighted pin, taken along each axis that the row involves.
//!
//! So a false lemma passes if it is that close to a true one: if two edges differ by 10⁻⁷⁰ degrees,
//! say, or if rows that cancel each other outweigh the rest at a point by 2²⁰⁰. And a true lemma
//! with no strict row fails if its constant is that close to zero. The checker guards against a
//! solver's mistakes, and not against a log made to deceive it.
//!
//! The cell of two pinned points has no tolerance. If 20,480 bits cannot find it, that is a fault.

mod cells;
mod clauses;
pub mod distances;
mod farkas;
mod fault;
mod proof;
mod survey;
#[cfg(test)]
mod tests;
mod trigonometry;

pub use fault::Fault;
pub use proof::{Arc, HalfPlane, Literal, Log, Network, Pair, Row, Statement, Step};

use clauses::Clauses;
use survey::Survey;
use trigonometry::Trigonometry;

/// Checks that `log` proves that `network` has no solution.
///
/// # Errors
///
/// Gives the first fault found. Indices, angles and the turn are checked before any reasoning.
pub fn check(network: &Network, log: &Log) -> Result<(), Fault> {
    let mut trigonometry = Trigonometry::default();
    let survey = Survey::new(network, log, &mut trigonometry)?;
    let mut clauses = Clauses::new(log.variables.len());
    for (step, content) in log.steps.iter().enumerate() {
        match content {
            Step::Input { pair, clause } => survey.check_input(step, *pair, clause)?,
            Step::Lemma { clause, rows } => {
                survey.check_rows(step, clause, rows)?;
                farkas::check_lemma(step, network, rows, &mut trigonometry)?;
            }
            Step::Learnt { clause } => {
                if !clauses.imply(clause) {
                    return Err(Fault::DoesNotFollow { step });
                }
            }
        }
        clauses.add(content.clause());
    }
    if log.steps.iter().any(|step| step.clause().is_empty()) {
        Ok(())
    } else {
        Err(Fault::NoEmptyClause)
    }
}
