//! One sentence of an argument. It cites statements by id and finds their line numbers when it is
//! shown, so it stays true when lines are added above them.

use serde::{Deserialize, Serialize};

use crate::network::{Network, PointId, StatementId};

/// Stands on both sides of a cited statement's id. No name can hold a line break.
const CITATION_MARK: char = '\n';

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Remark {
    /// With [`line_of`] wherever a line number goes.
    pub(super) template: String,
    /// How many cases deep it stands.
    pub depth: usize,
    pub statements: Vec<StatementId>,
    pub points: Vec<PointId>,
}

/// A placeholder for the statement's line number.
pub(super) fn line_of(statement: StatementId) -> String {
    format!("{CITATION_MARK}{statement}{CITATION_MARK}")
}

impl Remark {
    /// `network` poses the problem that was argued about, on whatever lines.
    pub fn text(&self, network: &Network) -> String {
        let mut text = String::new();
        for (index, part) in self.template.split(CITATION_MARK).enumerate() {
            let is_citation = index % 2 == 1;
            match part.parse::<StatementId>() {
                Ok(id) if is_citation => text += &network.statements[id].line.to_string(),
                _ => text += part,
            }
        }
        text
    }
}
