//! The statements as the panel lists them.

use super::Editor;
use super::hit::Hit;
use rhumb_core::algebra::Term;
use rhumb_core::network::{PointId, StatementId};

/// A line of the text that holds a statement.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Entry {
    On(StatementId),
    /// An index into the drawing's dormant statements.
    Off(usize),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Standing {
    Holds,
    Broken,
    InConflict,
    Off,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    pub entry: Entry,
    pub line: usize,
    pub target: String,
    pub terms: Vec<Term>,
    pub reference: String,
    pub standing: Standing,
    pub is_implied: bool,
    pub is_selected: bool,
    pub is_lit: bool,
}

impl Editor {
    fn parts(&self, entry: Entry) -> (usize, &str, &[Term], &str) {
        let network = self.network();
        match entry {
            Entry::On(id) => {
                let it = &network.statements[id];
                (it.line, network.name(it.target), &it.terms, network.name(it.reference))
            }
            Entry::Off(index) => {
                let it = &self.drawing().dormant[index];
                (it.line, &it.target, &it.terms, &it.reference)
            }
        }
    }

    /// In the text's order, those with a name that contains `search`, in any letter case.
    pub fn entries(&self, search: &str) -> Vec<Entry> {
        let on = (0..self.network().statements.len()).map(Entry::On);
        let mut entries: Vec<_> =
            on.chain((0..self.drawing().dormant.len()).map(Entry::Off)).collect();
        let search = search.trim().to_lowercase();
        if !search.is_empty() {
            entries.retain(|&entry| {
                let (_, target, _, reference) = self.parts(entry);
                [target, reference].iter().any(|name| name.to_lowercase().contains(&search))
            });
        }
        entries.sort_by_key(|&entry| self.parts(entry).0);
        entries
    }

    /// The points whose names contain `search`, in any letter case.
    pub fn points_named(&self, search: &str) -> Vec<PointId> {
        let (search, points) = (search.trim().to_lowercase(), &self.network().points);
        let is_match = |&point: &PointId| points[point].name.to_lowercase().contains(&search);
        (0..points.len()).filter(is_match).collect()
    }

    /// Of those, the one with the least else in its name.
    pub fn point_best_named(&self, search: &str) -> Option<PointId> {
        self.points_named(search).into_iter().min_by_key(|&point| self.network().name(point).len())
    }

    pub fn standing(&self, id: StatementId) -> Standing {
        if self.knowledge.culprits().is_some_and(|conflict| conflict.statements.contains(&id)) {
            Standing::InConflict
        } else if self.layout().broken[id] {
            Standing::Broken
        } else {
            Standing::Holds
        }
    }

    pub fn row(&self, entry: Entry) -> Row {
        let (line, target, terms, reference) = self.parts(entry);
        let id = match entry {
            Entry::On(id) => Some(id),
            Entry::Off(_) => None,
        };
        let implied = self.knowledge.implied.iter().flatten().filter(|_| self.marks_implied);
        Row {
            entry,
            line,
            target: target.into(),
            terms: terms.into(),
            reference: reference.into(),
            standing: id.map_or(Standing::Off, |id| self.standing(id)),
            is_implied: implied.flatten().any(|&other| Some(other) == id),
            is_selected: id.is_some() && id == self.selection.statement(),
            is_lit: id.is_some_and(|id| {
                self.hover == Hit::Statement(id) || self.spotlight.statements.contains(&id)
            }),
        }
    }
}
