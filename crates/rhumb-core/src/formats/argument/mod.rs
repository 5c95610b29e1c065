//! Why a conflict's statements cannot all hold, in sentences. The argument is a textbook run on
//! just those statements, less every step that the contradiction did not use.

#[cfg(test)]
mod tests;
mod wording;

use serde::{Deserialize, Serialize};

use crate::network::{Network, PointId, StatementId};
use crate::solver::{Budget, Conflict, Grounds, Outcome, watch_part};
use wording::Narrator;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Remark {
    pub text: String,
    /// How many cases deep it stands.
    pub depth: usize,
    pub statements: Vec<StatementId>,
    pub points: Vec<PointId>,
}

pub fn argue(network: &Network, conflict: &Conflict, budget: &Budget) -> Vec<Remark> {
    const MOST_REMARKS: usize = 120;
    let (trace, outcome) = watch_part(network, &conflict.statements, budget);
    let mut remarks = Vec::new();
    let is_refuted = matches!(outcome, Outcome::Inconsistent(_));
    if let Some(grounds) = is_refuted.then(|| Grounds::read(&trace)).flatten() {
        remarks = Narrator::new(network, &trace, &grounds, &conflict.statements).tell();
    }
    let text = match remarks.len() {
        0 => "Every way of choosing among these statements' alternatives fails. There are too many to tell.".into(),
        count if count > MOST_REMARKS => {
            format!("The argument goes on for {} more steps, and every case fails.", count - MOST_REMARKS)
        }
        _ => return remarks,
    };
    remarks.truncate(MOST_REMARKS);
    remarks.push(Remark {
        text,
        depth: 0,
        statements: conflict.statements.clone(),
        points: Vec::new(),
    });
    remarks
}
