//! One sentence of an argument. It cites statements by id and numbers them when it is shown,
//! so it stays true when lines are added above them.

use serde::{Deserialize, Serialize};

use crate::explain::sentences::cite;
use crate::network::{Network, PointId, StatementId};

/// Stands on both sides of a cited statement's id. No name can hold a line break.
const CITATION_MARK: char = '\n';

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Remark {
    /// The sentence, with a [`citation`] wherever it cites statements.
    pub(super) template: String,
    /// The intervals that the sentence puts loosely.
    pub(super) exact: Vec<String>,
    /// How many case splits it is nested in.
    pub depth: usize,
    /// The statements and the points that it is about.
    pub statements: Vec<StatementId>,
    pub points: Vec<PointId>,
}

/// [`Remark::text`] makes "line 4" or "lines 4 and 7" of it.
pub(super) fn citation(statements: &[StatementId]) -> String {
    let marked = |words: &dyn std::fmt::Display| format!("{CITATION_MARK}{words}{CITATION_MARK}");
    cite(statements, &marked(&"noun"), &|id| marked(&id))
}

impl Remark {
    /// The exact angles, if the sentence leaves any out.
    pub fn second_line(&self, network: &Network) -> Option<String> {
        let way = network.convention().name();
        (!self.exact.is_empty()).then(|| format!("Exactly, {way}: {}.", self.exact.join("; ")))
    }

    /// `network` must have the statements that were argued about, but their lines may have moved.
    pub fn text(&self, network: &Network) -> String {
        self.citing("line", &|id| network.statements[id].line)
    }

    /// The text, with statements cited by another noun and other numbers.
    pub fn citing(&self, noun: &str, number: &dyn Fn(StatementId) -> usize) -> String {
        let mut text = String::new();
        for (index, part) in self.template.split(CITATION_MARK).enumerate() {
            match part.parse::<StatementId>() {
                _ if index % 2 == 0 => text += part,
                Ok(id) => text += &number(id).to_string(),
                Err(_) if text.is_empty() => text = noun[..1].to_ascii_uppercase() + &noun[1..],
                Err(_) => text += noun,
            }
        }
        text
    }
}
