//! Why a conflict's statements cannot all hold, in sentences. The argument is a textbook run on
//! just those statements, less every step that the contradiction did not use. Distances have
//! arguments of their own.

mod distances;
mod remark;
#[cfg(test)]
mod tests;
mod wording;

pub use remark::Remark;
pub use wording::Style;

use crate::network::Network;
use crate::solver::{Budget, Conflict, Outcome, ProofSlice, Unknown, directions_hold, record_part};
use wording::Narrator;

/// Fails unless the textbook run confirms the conflict. A run too long to tell gives one remark
/// that says so.
pub fn argue(
    network: &Network,
    conflict: &Conflict,
    style: Style,
    budget: &Budget,
) -> Result<Vec<Remark>, Unknown> {
    const MOST_REMARKS: usize = 120;
    let closing_remark = |template: String| Remark {
        template,
        exact: Vec::new(),
        depth: 0,
        statements: conflict.statements.clone(),
        points: Vec::new(),
    };
    let shortened = |mut remarks: Vec<Remark>| {
        if remarks.len() > MOST_REMARKS {
            let untold = remarks.len() - MOST_REMARKS;
            remarks.truncate(MOST_REMARKS);
            remarks.push(closing_remark(format!(
                "The argument goes on for {untold} more steps, and every case fails."
            )));
        }
        remarks
    };
    let has_distances =
        conflict.statements.iter().any(|&id| network.statements[id].band().is_some());
    if has_distances && directions_hold(network, &conflict.statements, budget)? {
        return distances::argue(network, &conflict.statements, budget).map(shortened);
    }
    let (trace, outcome) = record_part(network, &conflict.statements, budget);
    match outcome {
        Outcome::Inconsistent(_) => {}
        Outcome::Consistent(_) => return Err(Unknown::Disagreement),
        Outcome::Unknown(Unknown::TooLong) => {
            let text = "These statements cannot all hold, but the steps that show it are too many to tell.";
            return Ok(vec![closing_remark(text.into())]);
        }
        Outcome::Unknown(reason) => return Err(reason),
    }
    let proof_slice = ProofSlice::read(&trace).ok_or(Unknown::CheckFailed)?;
    Ok(shortened(Narrator::new(network, &trace, &proof_slice, &conflict.statements, style).tell()))
}
