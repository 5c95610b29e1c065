//! All that can be done to the drawing.

use crate::editor::common::alternatives::{DirectionKind, Edge};
use crate::editor::common::geometry::Vec2;
use crate::editor::document::Drawing;
use rhumb_core::algebra::{Convention, Term, Vector};
use rhumb_core::network::{Distance, Network, PointId, Reading, StatementId, unordered};

/// Each is one step to undo, unless it says otherwise. Most act on the selection.
#[derive(Clone, Debug, PartialEq)]
pub enum Edit {
    SetTitle(String),
    /// A stored picture's id, and its size in pixels.
    SetBackdrop(String, Vec2),
    RemoveBackdrop,
    /// Deletes the selection.
    Delete,
    /// Deletes what a cut has put on the clipboard, comments included.
    Cut,
    Duplicate,
    Paste(String),
    /// Adds what was typed, or puts it in the place of a row. A question in it is asked.
    Say(String, Option<Row>),
    /// By its index among the sentences that were not understood.
    RemoveUnread(usize),
    SetReading(Reading),
    SetConvention(Convention),
    /// States what now holds among the selected points, or among all if none is selected.
    Describe(DirectionKind, Pairs),

    AddPoint(Vec2),
    /// Gives every point a new place.
    MovePoints(Vec<Vec2>),
    /// `MovePoints` by an arrow key. Nudges are undone together, up to a pause.
    NudgePoints(Vec<Vec2>),
    ShowSolution(Vec<Vector>),
    /// `ShowSolution` for statements that were just added, and undone with them.
    ShowArrangement(Vec<Vector>),
    /// `ShowSolution` at the end of a run, within the run's transaction.
    ShowRunEnd(Vec<Vector>),
    Rename(String),
    /// `Rename` for any point, selected or not.
    RenamePoint(PointId, String),
    /// Coordinate 0 is x and 1 is y.
    SetCoordinate(usize, String),
    TogglePin,

    /// States the direction in which the target now lies from the reference, and selects that.
    AddStatement(DirectionKind, [End; 2]),
    SetTerms(Vec<Term>),
    /// `SetTerms` while an edge is being dragged, within the drag's transaction.
    DragTerms(Vec<Term>),
    ToggleTerm(Term),
    /// The alternatives in `.rhumb` notation or in words. Angles are typed as the document counts them.
    SetRelation(String),
    SetAngle(Edge, String),
    /// Of the bearing with this index among the alternatives.
    SetTolerance(usize, String),
    ToggleEdge(Edge),
    /// As typed. No text removes it.
    SetDistance(String),
    /// `SetDistance` for any statement, or for a new one, which is then selected.
    Measure(Span, String),
    /// While an edge of the band is being dragged, within the drag's transaction.
    DragDistance(Distance),
    /// Says the same from the other point.
    Flip,
    /// Exchanges the two points, which says the opposite.
    Swap,

    /// Deletes one statement, selected or not.
    DeleteStatement(StatementId),
    Widen(StatementId, Vec<Term>),
    WidenDistance(StatementId, Distance),
    SwitchOff(StatementId),
    /// By its index among the statements that are switched off.
    SwitchOn(usize),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pairs {
    All,
    /// Each point with its three nearest.
    Neighbours,
}

/// A row of the list whose words can be edited.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Row {
    Statement(StatementId),
    Unread(usize),
}

impl Row {
    pub fn line(self, drawing: &Drawing) -> Option<usize> {
        match self {
            Self::Statement(id) => drawing.network.statements.get(id).map(|own| own.line),
            Self::Unread(index) => drawing.unread.get(index).map(|own| own.line),
        }
    }
}

/// One end of a new statement: a point, or the place for a new one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum End {
    Point(PointId),
    New(Vec2),
}

impl End {
    pub fn place(self, drawing: &Drawing) -> Vec2 {
        match self {
            Self::Point(point) => drawing.layout.places[point],
            Self::New(place) => place,
        }
    }
}

/// Two ends whose distance is to be stated.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Span {
    /// The target and the reference.
    pub ends: [End; 2],
    /// That is to have the distance. With none, it makes a new one.
    pub statement: Option<StatementId>,
}

impl Span {
    pub fn of(id: StatementId, network: &Network) -> Self {
        let statement = &network.statements[id];
        Self { ends: [statement.target, statement.reference].map(End::Point), statement: Some(id) }
    }

    /// That of a statement about the two, and rather one that has no distance yet.
    pub fn between(ends: [End; 2], network: &Network) -> Self {
        let stated = statements_between(ends, network);
        let chosen = stated.min_by_key(|&id| network.statements[id].measure.is_some());
        chosen.map_or(Self { ends, statement: None }, |id| Self::of(id, network))
    }
}

/// Whichever of the two is their reference.
pub(super) fn statements_between(
    ends: [End; 2],
    network: &Network,
) -> impl Iterator<Item = StatementId> {
    (0..network.statements.len()).filter(move |&id| {
        let own = &network.statements[id];
        matches!(ends, [End::Point(a), End::Point(b)] if unordered([a, b]) == unordered([own.target, own.reference]))
    })
}

/// The names of the two ends. A new reference gets the first unused name, since it is drawn first.
pub fn names_of([target, reference]: [End; 2], drawing: &Drawing) -> [String; 2] {
    let mut unused = drawing.unused_names();
    let [reference, target] = [reference, target].map(|end| match end {
        End::Point(point) => drawing.network.name(point).to_owned(),
        End::New(_) => unused.next().unwrap_or_default(),
    });
    [target, reference]
}

/// Of the ends that are new, in the order drawn.
pub(super) fn new_names(ends: [End; 2], drawing: &Drawing) -> Vec<String> {
    let named = ends.into_iter().zip(names_of(ends, drawing)).rev();
    named.filter(|(end, _)| matches!(end, End::New(_))).map(|(_, name)| name).collect()
}
