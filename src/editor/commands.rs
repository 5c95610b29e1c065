//! Edits of the document. Most act on the selection, and each is one step to undo.

use super::alternatives::{Edge, Kind, toggled};
pub use super::describe::Pairs;
use super::geometry::Vec2;
use super::rewrite::unused_names;
use super::selection::Selection;
use super::status::capitalised;
use super::{Editor, Step};
use rhumb_core::algebra::Term;
use rhumb_core::formats::rhumb::{parse_angle, parse_relation};
use rhumb_core::network::{Decimal, ORIGIN, PointId, StatementId, canonical_name};

#[derive(Clone, Debug, PartialEq)]
pub enum Command {
    SetTitle(String),
    /// A stored picture's id, and its size in pixels.
    SetBackdrop(String, Vec2),
    RemoveBackdrop,
    Delete,
    Duplicate,
    Paste(String),
    /// States what now holds among the selected points, or among all if none is selected.
    Describe(Kind, Pairs),

    Rename(String),
    /// Coordinate 0 is x and 1 is y.
    SetCoordinate(usize, String),
    TogglePin,

    SetTerms(Vec<Term>),
    ToggleTerm(Term),
    /// The alternatives in `.rhumb` notation.
    SetRelation(String),
    SetAngle(Edge, String),
    ToggleEdge(Edge),
    /// Says the same from the other point.
    Flip,
    /// Exchanges the two points, which says the opposite.
    Swap,

    Remove(StatementId),
    Widen(StatementId, Vec<Term>),
    SwitchOff(StatementId),
    /// By its index among the drawing's dormant statements.
    SwitchOn(usize),
}

/// One end of a new statement: a point, or the place for a new one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum End {
    Point(PointId),
    New(Vec2),
}

impl Editor {
    pub(super) fn run(&mut self, command: Command) {
        self.abort_gesture();
        let statements = self.network().statements.len();
        match command {
            Command::SetTitle(title) => {
                self.edit(Step::Own, |rewrite, _| rewrite.set_title(title.trim()));
            }
            Command::SetBackdrop(id, size) => self.set_backdrop(&id, size),
            Command::RemoveBackdrop => self.remove_backdrop(),
            Command::Delete => self.delete(),
            Command::Duplicate => self.duplicate(),
            Command::Paste(text) => self.paste(&text),
            Command::Describe(kind, pairs) => self.describe(kind, pairs),
            Command::Rename(name) => self.rename(name.trim()),
            Command::SetCoordinate(axis, text) => self.set_coordinate(axis, &text),
            Command::TogglePin => self.toggle_pin(),
            Command::SetTerms(terms) => self.change_terms(Step::Own, |_| terms),
            Command::ToggleTerm(term) => self.change_terms(Step::Own, |old| toggled(old, term)),
            Command::SetRelation(text) => self.set_relation(&text),
            Command::SetAngle(edge, text) => match parse_angle(text.trim()) {
                Ok(shown) => {
                    let angle = self.wording.convert(shown);
                    self.change_terms(Step::Own, |old| edge.moved(old, angle));
                }
                Err(cause) => self.notify(capitalised(&cause) + "."),
            },
            Command::ToggleEdge(edge) => self.change_terms(Step::Own, |old| edge.toggled(old)),
            Command::Flip => self.turn_round(Term::converse),
            Command::Swap => self.turn_round(|term| term),
            Command::Remove(id) if id < statements => {
                self.edit(Step::Own, |rewrite, _| rewrite.remove_statement(id));
            }
            Command::Widen(id, terms) if id < statements => {
                self.edit(Step::Own, |rewrite, _| rewrite.set_terms(id, &terms));
            }
            Command::SwitchOff(id) if id < statements => {
                self.edit(Step::Own, |rewrite, _| rewrite.switch_off(id));
            }
            Command::SwitchOn(index) if index < self.drawing().dormant.len() => {
                self.edit(Step::Own, |rewrite, it| rewrite.switch_on(&it.dormant[index]));
            }
            // From a button that an earlier click has already made stale.
            Command::Remove(_)
            | Command::Widen(..)
            | Command::SwitchOff(_)
            | Command::SwitchOn(_) => {}
        }
    }

    pub(super) fn add_point(&mut self, place: Vec2) {
        let name = unused_names(self.network()).next().unwrap_or_default();
        if self.edit(Step::Own, |rewrite, _| rewrite.add_point(&name, place)) {
            self.select(Selection::of_points(self.network().find(&name).into_iter().collect()));
        }
    }

    pub(super) fn place_of(&self, end: End) -> Vec2 {
        match end {
            End::Point(point) => self.layout().places[point],
            End::New(place) => place,
        }
    }

    /// The points' names, with those that new points will get: the first for the reference.
    pub(super) fn names_of(&self, [target, reference]: [End; 2]) -> [String; 2] {
        let mut unused = unused_names(self.network());
        let [reference, target] = [reference, target].map(|end| match end {
            End::Point(point) => self.network().name(point).to_owned(),
            End::New(_) => unused.next().unwrap_or_default(),
        });
        [target, reference]
    }

    /// States the direction in which the target now lies from the reference, and selects that.
    pub(super) fn add_statement(&mut self, kind: Kind, ends @ [target, reference]: [End; 2]) {
        let term = kind.holding(self.place_of(target) - self.place_of(reference));
        let names = self.names_of(ends);
        let added = self.edit(Step::Own, |rewrite, _| {
            for (end, name) in ends.into_iter().zip(&names).rev() {
                if let End::New(place) = end {
                    rewrite.add_point(name, place);
                }
            }
            rewrite.add_statement(&names[0], &[term], &names[1]);
        });
        if added {
            self.select(Selection::Statement(self.network().statements.len() - 1));
            self.rose_kind = kind;
        }
    }

    /// Writes down the places that differ from the drawing's.
    pub(super) fn move_points(&mut self, step: Step, places: &[Vec2]) {
        self.edit(step, |rewrite, drawing| {
            for (point, &place) in places.iter().enumerate() {
                if place != drawing.layout.places[point] {
                    rewrite.place(point, place, drawing.is_pinned(point));
                }
            }
        });
    }

    fn delete(&mut self) {
        match self.selection.clone() {
            Selection::Nothing => false,
            Selection::Statement(id) => self.edit(Step::Own, |it, _| it.remove_statement(id)),
            Selection::Points(points) => self.edit(Step::Own, |it, _| it.remove_points(&points)),
        };
    }

    /// The selected points, less the origin, which cannot be changed.
    pub(super) fn changeable_points(&mut self) -> Vec<PointId> {
        let origin = self.network().find(ORIGIN);
        if origin.is_some() && self.selection.point() == origin {
            self.notify("The origin keeps its name, and is always pinned at 0, 0.");
        }
        self.selection.points().iter().copied().filter(|&point| Some(point) != origin).collect()
    }

    fn rename(&mut self, name: &str) {
        self.is_renaming = false;
        let [point] = self.changeable_points()[..] else { return };
        let name = canonical_name(name);
        match self.network().find(&name) {
            Some(same) if same == point => {}
            Some(_) => self.notify(format!("There is already a point called {name}.")),
            None if name.is_empty() => self.notify("A point needs a name."),
            None if name == ORIGIN => self.notify("That name is kept for the point at 0, 0."),
            None => {
                if self.edit(Step::Own, |rewrite, _| rewrite.rename(point, &name)) {
                    self.select(Selection::of_points(
                        self.network().find(&name).into_iter().collect(),
                    ));
                }
            }
        }
    }

    fn set_coordinate(&mut self, axis: usize, text: &str) {
        let [point] = self.changeable_points()[..] else { return };
        match text.trim().replace('−', "-").parse::<Decimal>() {
            Ok(value) => {
                self.edit(Step::Own, |rewrite, _| rewrite.set_coordinate(point, axis, value));
                self.keep_in_view();
            }
            Err(error) => self.notify(format!("That coordinate {error}.")),
        }
    }

    fn toggle_pin(&mut self) {
        let points = self.changeable_points();
        self.edit(Step::Own, |rewrite, drawing| {
            let pinned = !points.iter().all(|&point| drawing.is_pinned(point));
            for &point in points.iter().filter(|&&point| drawing.is_pinned(point) != pinned) {
                rewrite.place(point, drawing.layout.places[point], pinned);
            }
        });
    }

    pub(super) fn change_terms(&mut self, step: Step, change: impl FnOnce(&[Term]) -> Vec<Term>) {
        let Some(id) = self.selection.statement() else { return };
        let old = &self.network().statements[id].terms;
        let terms = change(old);
        if terms.is_empty() {
            self.notify("A statement needs at least one alternative. To be rid of it, delete it.");
        } else if terms[..] != old[..] {
            self.edit(step, |rewrite, _| rewrite.set_terms(id, &terms));
        }
    }

    fn set_relation(&mut self, text: &str) {
        match parse_relation(text) {
            Ok(terms) => {
                self.rose_kind = Kind::of(&terms);
                self.change_terms(Step::Own, |_| terms);
            }
            Err(mistake) => self.notify(format!("That is not a relation: {}.", mistake.cause)),
        }
    }

    fn turn_round(&mut self, turn: fn(Term) -> Term) {
        let Some(id) = self.selection.statement() else { return };
        self.edit(Step::Own, |rewrite, drawing| {
            let statement = &drawing.network.statements[id];
            let terms: Vec<_> = statement.terms.iter().copied().map(turn).collect();
            rewrite.restate(id, statement.reference, &terms, statement.target);
        });
    }
}
