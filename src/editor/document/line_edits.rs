//! Edits of the drawing as edits of single lines, so that comments and order survive.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use super::drawing::Drawing;
use super::line::{Line, switched_off, switched_on};
use crate::editor::common::geometry::Vec2;
use rhumb_core::algebra::{Term, Vector};
use rhumb_core::formats::rhumb::{
    lines, point_line, quote, statement_line, title_line, with_comment_of,
};
use rhumb_core::network::{Decimal, Network, ORIGIN, Point, PointId, StatementId};

/// Changes to a drawing's text. Ids and line numbers are those from before the first change.
pub struct LineEdits<'a> {
    drawing: &'a Drawing,
    /// `None` once removed.
    lines: Vec<Option<Cow<'a, str>>>,
    /// For each point, the lines that place it.
    placements: Vec<Vec<usize>>,
    title_line: Option<usize>,
    new_points: Vec<String>,
    new_statements: Vec<String>,
    /// At the very end, where a line changes no point's id and no statement's number.
    appended: Vec<String>,
}

impl<'a> LineEdits<'a> {
    pub fn of(drawing: &'a Drawing) -> Self {
        let network = &drawing.network;
        let stated: FxHashSet<_> =
            network.statements.iter().map(|statement| statement.line).collect();
        let mut placements = vec![Vec::new(); network.points.len()];
        let mut title_line = None;
        for (text, line) in lines(&drawing.text).zip(1..).filter(|(_, line)| !stated.contains(line))
        {
            match Line::read(text) {
                Line::Placement(point) => {
                    if let Some(point) = network.find(&point.name) {
                        placements[point].push(line);
                    }
                }
                Line::Title(_) => title_line = Some(line),
                _ => {}
            }
        }
        Self {
            drawing,
            lines: lines(&drawing.text).map(|line| Some(line.into())).collect(),
            placements,
            title_line,
            new_points: Vec::new(),
            new_statements: Vec::new(),
            appended: Vec::new(),
        }
    }

    fn network(&self) -> &'a Network {
        &self.drawing.network
    }

    fn change_line(&mut self, line: usize, change: impl FnOnce(&str) -> String) {
        if let Some(text) = &mut self.lines[line - 1] {
            *text = change(text).into();
        }
    }

    /// The line keeps its indentation and its comment.
    fn replace(&mut self, line: usize, new: &str) {
        self.change_line(line, |old| with_comment_of(old, new));
    }

    pub fn remove_line(&mut self, line: usize) {
        self.lines[line - 1] = None;
    }

    pub fn append(&mut self, line: String) {
        self.appended.push(line);
    }

    pub fn set_title(&mut self, title: &str) {
        let new = title_line(title);
        if let Some(line) = self.title_line {
            self.replace(line, &new);
        } else if self.lines.is_empty() {
            self.append(new);
        } else {
            self.change_line(1, |first| match Line::read(first) {
                Line::Version => format!("{first}\n{new}"),
                _ => format!("{new}\n{first}"),
            });
        }
    }

    pub fn add_point(&mut self, name: &str, place: Vec2) {
        self.new_points.push(point_line(name, place.into(), false));
    }

    /// It becomes the network's last statement.
    pub fn add_statement(&mut self, target: &str, terms: &[Term], reference: &str) {
        self.new_statements.push(statement_line(target, terms, reference));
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

    fn remove_placements(&mut self, point: PointId) {
        for line in self.placements[point].clone() {
            self.remove_line(line);
        }
    }

    /// Gives a line to each point that only the statements that go mention, so that it outlives them.
    fn keep_points(
        &mut self,
        points: impl IntoIterator<Item = PointId>,
        goes: impl Fn(StatementId) -> bool,
    ) {
        let mut stays = vec![false; self.network().points.len()];
        for (id, statement) in self.network().statements.iter().enumerate() {
            if !goes(id) {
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

    fn keep_ends_of(&mut self, id: StatementId) {
        let statement = &self.network().statements[id];
        self.keep_points([statement.target, statement.reference], |other| other == id);
    }

    pub fn restate(
        &mut self,
        id: StatementId,
        target: PointId,
        terms: &[Term],
        reference: PointId,
    ) {
        let network = self.network();
        let new = statement_line(network.name(target), terms, network.name(reference));
        self.replace(network.statements[id].line, &new);
    }

    pub fn set_terms(&mut self, id: StatementId, terms: &[Term]) {
        let statement = &self.network().statements[id];
        self.restate(id, statement.target, terms, statement.reference);
    }

    pub fn remove_statement(&mut self, id: StatementId) {
        self.keep_ends_of(id);
        self.remove_line(self.network().statements[id].line);
    }

    pub fn switch_off(&mut self, id: StatementId) {
        self.keep_ends_of(id);
        self.change_line(self.network().statements[id].line, switched_off);
    }

    /// By its index among those that are switched off.
    pub fn switch_on(&mut self, index: usize) {
        self.change_line(self.drawing.switched_off[index].line, switched_on);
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
        let renamed = |names: [&'a str; 2]| names.map(|name| if name == old { new } else { name });
        for statement in &network.statements {
            let names = [statement.target, statement.reference].map(|end| network.name(end));
            if names.contains(&old) {
                let [target, reference] = renamed(names);
                self.replace(statement.line, &statement_line(target, &statement.terms, reference));
            }
        }
        for off in &self.drawing.switched_off {
            let names = off.statement.names();
            if names.contains(&old) {
                self.change_line(off.line, |text| off.statement.renamed(text, renamed(names)));
            }
        }
        let place = self.drawing.layout.places[point];
        self.set_placement(point, placement_line(&network.points[point], new, place));
    }

    /// The new text. New points join the other points, and new statements the other statements.
    pub fn finish(self) -> String {
        let end = self.lines.len();
        let last_placement = self.placements.iter().flatten().copied().max().unwrap_or(end);
        let last_statement =
            self.network().statements.last().map_or(end, |statement| statement.line);
        let mut written: Vec<&str> = Vec::with_capacity(end);
        // Line 0 stands for the start of a text that has no lines.
        for line in 0..=end {
            if line > 0 {
                written.extend(self.lines[line - 1].as_deref());
            }
            if line == last_placement {
                written.extend(self.new_points.iter().map(String::as_str));
            }
            if line == last_statement {
                written.extend(self.new_statements.iter().map(String::as_str));
            }
        }
        written.extend(self.appended.iter().map(String::as_str));
        written.into_iter().flat_map(|line| [line, "\n"]).collect()
    }
}

/// The line that places `point` under `name`. A pin keeps its exact digits.
pub fn placement_line(point: &Point, name: &str, place: Vec2) -> String {
    match &point.pin {
        Some([x, y]) => format!("pin {} at {x}, {y}", quote(name)),
        None => point_line(name, place.into(), false),
    }
}
