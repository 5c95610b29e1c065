//! The statements and the points as the panel lists them.

use super::conflict::culprits;
use crate::editor::Editor;
use crate::editor::document::Drawing;
use crate::editor::playback::Playback;
use crate::editor::selection::Hit;
use rhumb_core::algebra::Term;
use rhumb_core::network::{Distance, PointId, StatementId};
use rhumb_core::sorting::Sort;

/// A line of the text that holds a statement.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Entry {
    On(StatementId),
    /// An index among the statements that are switched off.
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
    /// Its place in the list, from 1.
    pub number: usize,
    pub target: String,
    pub terms: Vec<Term>,
    /// With the document's unit, if it has none of its own.
    pub distance: Option<Distance>,
    pub reference: String,
    pub standing: Standing,
    /// In a run: whether its warning has turned into a tick yet, if it is one of those that do.
    pub is_mended: Option<bool>,
    pub is_implied: bool,
    pub is_selected: bool,
    pub is_lit: bool,
}

impl Entry {
    fn line(self, drawing: &Drawing) -> usize {
        match self {
            Self::On(id) => drawing.network.statements[id].line,
            Self::Off(index) => drawing.switched_off[index].line,
        }
    }

    fn number(self, drawing: &Drawing) -> usize {
        match self {
            Self::On(id) => drawing.number(id),
            Self::Off(index) => {
                index
                    + 1
                    + drawing
                        .network
                        .statements
                        .partition_point(|own| own.line < self.line(drawing))
            }
        }
    }

    /// The target's and the reference's.
    fn names(self, drawing: &Drawing) -> [&str; 2] {
        match self {
            Self::On(id) => {
                let statement = &drawing.network.statements[id];
                [statement.target, statement.reference].map(|point| drawing.network.name(point))
            }
            Self::Off(index) => drawing.switched_off[index].statement.names(),
        }
    }

    fn distance(self, drawing: &Drawing) -> Option<Distance> {
        let written = match self {
            Self::On(id) => drawing.network.statements[id].distance(),
            Self::Off(index) => drawing.switched_off[index].statement.distance.as_ref(),
        }?;
        Some(Distance { unit: written.unit.or_else(|| drawing.network.unit()), ..written.clone() })
    }

    fn terms(self, drawing: &Drawing) -> &[Term] {
        match self {
            Self::On(id) => &drawing.network.statements[id].terms,
            Self::Off(index) => &drawing.switched_off[index].statement.terms,
        }
    }
}

/// Whether a name contains what is searched for, in any letter case.
fn matcher(editor: &Editor) -> impl Fn(&str) -> bool {
    let search = editor.shell.search().trim().to_lowercase();
    move |name| search.is_empty() || name.to_lowercase().contains(&search)
}

/// The entries that match the search, in the text's order.
pub fn entries(editor: &Editor) -> Vec<Entry> {
    let (drawing, matches) = (editor.drawing(), matcher(editor));
    let on = (0..drawing.network.statements.len()).map(Entry::On);
    let off = (0..drawing.switched_off.len()).map(Entry::Off);
    let mut entries: Vec<_> =
        on.chain(off).filter(|entry| entry.names(drawing).into_iter().any(&matches)).collect();
    entries.order_by_key(|entry| entry.line(drawing));
    entries
}

/// The points that match the search.
pub fn found_points(editor: &Editor) -> Vec<PointId> {
    let (network, matches) = (editor.network(), matcher(editor));
    (0..network.points.len()).filter(|&point| matches(network.name(point))).collect()
}

/// Of those, the one with the least else in its name.
pub fn best_found_point(editor: &Editor) -> Option<PointId> {
    found_points(editor).into_iter().min_by_key(|&point| editor.network().name(point).len())
}

pub fn standing(editor: &Editor, id: StatementId) -> Standing {
    if culprits(editor).is_some_and(|conflict| conflict.statements.contains(&id)) {
        Standing::InConflict
    } else if editor.layout().broken[id] {
        Standing::Broken
    } else {
        Standing::Holds
    }
}

fn tick_age(editor: &Editor, id: StatementId, now: f64) -> Option<f64> {
    let playback = editor.playback()?;
    playback.ending.tick_age(id, playback.time_in_ending(now)?)
}

/// Whether a run has just mended the statement, whose warning is yet to turn into a tick.
pub fn awaits_tick(editor: &Editor, id: StatementId, now: f64) -> bool {
    tick_age(editor, id, now).is_some_and(|age| age < 0.0)
}

/// Whether the statement is about two of the points of a run's present step.
fn is_in_use(editor: &Editor, id: StatementId) -> bool {
    let (statement, playback) = (&editor.network().statements[id], editor.playback());
    let points =
        playback.filter(|own| !own.is_hurrying()).map(Playback::points_in_use).unwrap_or_default();
    points.contains(&statement.target) && points.contains(&statement.reference)
}

pub fn row(editor: &Editor, entry: Entry) -> Row {
    let (drawing, selection) = (editor.drawing(), &editor.selection);
    let [target, reference] = entry.names(drawing).map(Into::into);
    let mut row = Row {
        entry,
        number: entry.number(drawing),
        target,
        terms: entry.terms(drawing).into(),
        distance: entry.distance(drawing),
        reference,
        standing: Standing::Off,
        is_mended: None,
        is_implied: false,
        is_selected: false,
        is_lit: false,
    };
    if let Entry::On(id) = entry {
        row.standing = standing(editor, id);
        let is_to_mend = editor.camera.has_stand_in()
            && editor.playback().is_some_and(|own| own.ending.mends(id));
        row.is_mended =
            tick_age(editor, id, editor.now).map(|age| age >= 0.0).or(is_to_mend.then_some(false));
        row.is_implied = editor.analysis.marks_implied()
            && matches!(&editor.analysis.results().implied, Some(Ok(implied)) if implied.contains(&id));
        row.is_selected = selection.statement() == Some(id);
        row.is_lit = selection.hover() == Hit::Statement(id)
            || selection.spotlight().statements.contains(&id)
            || is_in_use(editor, id);
    }
    row
}
