//! One sentence of an argument. It cites statements by id and finds their line numbers when it is
//! shown, so it stays true when lines are added above them.

use serde::{Deserialize, Serialize};

use crate::network::{Network, PointId, StatementId};

/// Stands on both sides of a cited statement's id. No name can hold a line break.
const CITATION_MARK: char = '\n';

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Remark {
    /// The sentence, with a [`line_placeholder`] wherever a line number goes.
    pub(super) template: String,
    /// The intervals that the sentence puts loosely.
    pub(super) exact: Vec<String>,
    /// How many case splits it is nested in.
    pub depth: usize,
    /// The statements and the points that it is about.
    pub statements: Vec<StatementId>,
    pub points: Vec<PointId>,
}

/// [`Remark::text`] replaces it with the statement's line number.
pub(super) fn line_placeholder(statement: StatementId) -> String {
    format!("{CITATION_MARK}{statement}{CITATION_MARK}")
}

impl Remark {
    /// The exact angles, if the sentence leaves any out.
    pub fn second_line(&self, network: &Network) -> Option<String> {
        let way = network.convention().name();
        (!self.exact.is_empty()).then(|| format!("Exactly, {way}: {}.", self.exact.join("; ")))
    }

    /// `network` must have the statements that were argued about, but their lines may have moved.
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
