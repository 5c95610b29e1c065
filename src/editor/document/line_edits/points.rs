//! Edits of points: their places, their names, and whether they exist.

use rustc_hash::FxHashSet;

use super::LineEdits;
use crate::editor::common::geometry::Vec2;
use crate::editor::common::wording::Wording;
use crate::editor::document::line::Line;
use rhumb_core::algebra::Vector;
use rhumb_core::formats::rhumb::{point_line, quote};
use rhumb_core::network::{Decimal, Network, ORIGIN, Point, PointId, StatementId};

impl LineEdits<'_> {
    pub fn add_point(&mut self, name: &str, place: Vec2) {
        self.new_points.push(point_line(name, place.into(), false));
    }

    /// Makes `new` the only line that places the point.
    fn set_placement(&mut self, point: PointId, new: String) {
        let Some(last) = self.placements[point].pop() else { return self.append(new) };
        for earlier in std::mem::replace(&mut self.placements[point], vec![last]) {
            self.remove_line(earlier);
        }
        self.replace(last, &new);
    }

    pub fn place(&mut self, point: PointId, place: Vec2, pinned: bool) {
        let name = self.network().name(point);
        if name != ORIGIN {
            self.set_placement(point, point_line(name, place.into(), pinned));
        }
    }

    /// A pin's other coordinate keeps its exact digits.
    pub fn set_coordinate(&mut self, point: PointId, axis: usize, value: Decimal) {
        let mut changed = self.network().points[point].clone();
        let mut place: Vector = self.drawing.layout.places[point].into();
        place[axis] = value.to_f64();
        if let Some(pin) = &mut changed.pin {
            pin[axis] = value;
        }
        self.set_placement(point, placement_line(&changed, &changed.name, place.into()));
    }

    /// Puts the points back where a network with the same problem has them, or leaves them unplaced
    /// if it does.
    pub fn restore_places(&mut self, earlier: &Network) {
        let points = self.network().points.iter().zip(&earlier.points).enumerate();
        for (id, (point, was)) in points.filter(|(_, (point, was))| point.hint != was.hint) {
            match was.hint {
                Some(place) => self.place(id, place.into(), false),
                // Its line came after its first mention, or the two would number the points apart.
                None if was.line.is_none() && self.follows_statements(id) => {
                    self.remove_placements(id)
                }
                None => self.set_placement(id, format!("point {}", quote(&point.name))),
            }
        }
    }

    fn follows_statements(&self, point: PointId) -> bool {
        let last_statement = self.network().statements.last().map_or(0, |statement| statement.line);
        self.placements[point].iter().all(|&line| line > last_statement)
    }

    pub(super) fn remove_placements(&mut self, point: PointId) {
        for line in self.placements[point].clone() {
            self.remove_line(line);
        }
    }

    /// Gives a line to each point that only the statements that go mention, so that it outlives them.
    /// A sentence does not keep a point, since it may spell the name loosely.
    pub(super) fn keep_points(
        &mut self,
        points: impl IntoIterator<Item = PointId>,
        goes: impl Fn(StatementId) -> bool,
    ) {
        let mut stays = vec![false; self.network().points.len()];
        for (id, statement) in self.network().statements.iter().enumerate() {
            if !goes(id) && !statement.is_sentence {
                stays[statement.target] = true;
                stays[statement.reference] = true;
            }
        }
        for point in points {
            if !stays[point] && self.placements[point].is_empty() {
                self.place(point, self.drawing.layout.places[point], false);
                stays[point] = true;
            }
        }
    }

    /// Removes the points and all that is said about them.
    pub fn remove_points(&mut self, points: &[PointId]) {
        let network = self.network();
        let removed: FxHashSet<_> = points.iter().copied().collect();
        let goes = |id: StatementId| {
            let statement = &network.statements[id];
            removed.contains(&statement.target) || removed.contains(&statement.reference)
        };
        self.keep_points((0..network.points.len()).filter(|point| !removed.contains(point)), goes);
        for id in (0..network.statements.len()).filter(|&id| goes(id)) {
            self.remove_line(network.statements[id].line);
        }
        let is_removed = |name| network.find(name).is_some_and(|point| removed.contains(&point));
        for off in &self.drawing.switched_off {
            if off.statement.names().into_iter().any(is_removed) {
                self.remove_line(off.line);
            }
        }
        for &point in points {
            self.remove_placements(point);
        }
    }

    pub fn rename(&mut self, point: PointId, new: &str) {
        let network = self.network();
        let old = network.name(point);
        let context = &self.drawing.context;
        let about_it =
            network.statements.iter().filter(|own| own.target == point || own.reference == point);
        let off =
            self.drawing.switched_off.iter().filter(|off| off.statement.names().contains(&old));
        for line in about_it.map(|own| own.line).chain(off.map(|off| off.line)) {
            self.change_line(line, |text| match Line::read(text, context).statement() {
                Some(own) => {
                    let names = own.names().map(|name| if name == old { new } else { name });
                    own.renamed(text, names, Wording::of(network), &context.names)
                }
                None => text.into(),
            });
        }
        let place = self.drawing.layout.places[point];
        self.set_placement(point, placement_line(&network.points[point], new, place));
    }
}

/// The line that places `point` under `name`. A pin keeps its exact digits.
pub fn placement_line(point: &Point, name: &str, place: Vec2) -> String {
    match &point.pin {
        Some([x, y]) => format!("pin {} at {x}, {y}", quote(name)),
        None => point_line(name, place.into(), false),
    }
}
