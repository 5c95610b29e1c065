//! Edits of the drawing as edits of single lines, so that comments and order survive.

use std::borrow::Cow;

use rustc_hash::FxHashSet;

use super::document::{Dormant, Drawing, OFF_MARK};
use super::geometry::Vec2;
use rhumb_core::algebra::{Term, Vector};
use rhumb_core::formats::rhumb::{
    lines, parse, point_line, quote, statement_line, title_line, with_comment_of,
};
use rhumb_core::network::{Decimal, Network, ORIGIN, Point, PointId, StatementId};

/// Changes to a drawing's text. Ids and line numbers are those from before the first change.
pub struct Rewrite<'a> {
    drawing: &'a Drawing,
    /// `None` once removed.
    lines: Vec<Option<Cow<'a, str>>>,
    /// For each point, the lines that place it.
    placements: Vec<Vec<usize>>,
    new_points: Vec<String>,
    new_statements: Vec<String>,
    /// At the very end, where a line changes no point's id and no statement's number.
    tail: Vec<String>,
}

impl<'a> Rewrite<'a> {
    pub fn of(drawing: &'a Drawing) -> Self {
        let network = &drawing.network;
        let stated: FxHashSet<_> = network.statements.iter().map(|it| it.line).collect();
        let mut placements = vec![Vec::new(); network.points.len()];
        for (text, line) in lines(&drawing.text).zip(1..).filter(|it| !stated.contains(&it.1)) {
            let placed = parse(text).ok().and_then(|own| network.find(&own.points.first()?.name));
            if let Some(point) = placed {
                placements[point].push(line);
            }
        }
        let lines = lines(&drawing.text).map(|line| Some(line.into())).collect();
        let (new_points, new_statements, tail) = Default::default();
        Self { drawing, lines, placements, new_points, new_statements, tail }
    }

    fn network(&self) -> &'a Network {
        &self.drawing.network
    }

    fn replace(&mut self, line: usize, new: &str) {
        if let Some(old) = &mut self.lines[line - 1] {
            *old = with_comment_of(old, new).into();
        }
    }

    pub fn remove_line(&mut self, line: usize) {
        self.lines[line - 1] = None;
    }

    pub fn append(&mut self, line: String) {
        self.tail.push(line);
    }

    pub fn set_title(&mut self, title: &str) {
        let new = title_line(title);
        let is_title = |text: &str| parse(text).is_ok_and(|own| own.title.is_some());
        let old = lines(&self.drawing.text).zip(1..).filter(|(text, _)| is_title(text)).last();
        match (old, self.lines.first_mut()) {
            (Some((_, line)), _) => self.replace(line, &new),
            (None, Some(Some(first))) if first.starts_with("rhumb ") => {
                *first = format!("{first}\n{new}").into();
            }
            (None, Some(Some(first))) => *first = format!("{new}\n{first}").into(),
            (None, _) => self.append(new),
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

    /// Gives a line to each point that lacks one, so that it outlives its statements.
    fn keep(&mut self, points: impl IntoIterator<Item = PointId>) {
        let mut seen = FxHashSet::default();
        for point in points {
            if self.placements[point].is_empty() && seen.insert(point) {
                self.place(point, self.drawing.layout.places[point], false);
            }
        }
    }

    fn mentions_left(&self, gone: impl Fn(StatementId) -> bool) -> Vec<bool> {
        let mut mentioned = vec![false; self.network().points.len()];
        for (_, kept) in self.network().statements.iter().enumerate().filter(|it| !gone(it.0)) {
            (mentioned[kept.target], mentioned[kept.reference]) = (true, true);
        }
        mentioned
    }

    fn keep_ends_of(&mut self, id: StatementId) {
        let statement = &self.network().statements[id];
        let mentioned = self.mentions_left(|other| other == id);
        self.keep([statement.target, statement.reference].into_iter().filter(|&it| !mentioned[it]));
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
        self.mark_off(self.network().statements[id].line);
    }

    fn mark_off(&mut self, line: usize) {
        if let Some(line) = &mut self.lines[line - 1] {
            *line = format!("{OFF_MARK}{line}").into();
        }
    }

    pub fn switch_on(&mut self, dormant: &Dormant) {
        if let Some(line) = &mut self.lines[dormant.line - 1] {
            *line = line.replacen(OFF_MARK, "", 1).into();
        }
    }

    /// Removes the points and all that is said about them.
    pub fn remove_points(&mut self, points: &[PointId]) {
        let network = self.network();
        let gone: FxHashSet<_> = points.iter().copied().collect();
        let is_gone = |id: StatementId| {
            let statement = &network.statements[id];
            gone.contains(&statement.target) || gone.contains(&statement.reference)
        };
        let mentioned = self.mentions_left(is_gone);
        self.keep((0..mentioned.len()).filter(|point| !mentioned[*point] && !gone.contains(point)));
        let names_gone = |name: &&String| network.find(name).is_some_and(|it| gone.contains(&it));
        let dormant = (self.drawing.dormant.iter())
            .filter(|it| [&it.target, &it.reference].iter().any(names_gone));
        let doomed: Vec<_> = (0..network.statements.len())
            .filter(|&id| is_gone(id))
            .map(|id| network.statements[id].line)
            .chain(dormant.map(|it| it.line))
            .chain(points.iter().flat_map(|&point| self.placements[point].iter().copied()))
            .collect();
        doomed.into_iter().for_each(|line| self.remove_line(line));
    }

    pub fn rename(&mut self, point: PointId, new: &str) {
        let network = self.network();
        let old = network.name(point);
        let line = |target: &str, terms: &[Term], reference: &str| {
            let [a, b] = [target, reference].map(|name| if name == old { new } else { name });
            (target == old || reference == old).then(|| statement_line(a, terms, b))
        };
        for it in &network.statements {
            if let Some(new) = line(network.name(it.target), &it.terms, network.name(it.reference))
            {
                self.replace(it.line, &new);
            }
        }
        for it in &self.drawing.dormant {
            if let Some(new) = line(&it.target, &it.terms, &it.reference) {
                self.switch_on(it);
                self.replace(it.line, &new);
                self.mark_off(it.line);
            }
        }
        let place = self.drawing.layout.places[point];
        self.set_placement(point, placement_line(&network.points[point], new, place));
    }

    /// New points join the other points, and new statements the other statements.
    pub fn finish(self) -> String {
        let end = self.lines.len();
        let last_placement = self.placements.iter().flatten().copied().max().unwrap_or(end);
        let last_statement = self.network().statements.last().map_or(end, |it| it.line);
        let mut text = String::with_capacity(self.drawing.text.len());
        let mut write = |line: &str| text.extend([line, "\n"]);
        for line in 0..=end {
            if let Some(Some(kept)) = line.checked_sub(1).map(|index| &self.lines[index]) {
                write(kept);
            }
            if line == last_placement {
                self.new_points.iter().for_each(|new| write(new));
            }
            if line == last_statement {
                self.new_statements.iter().for_each(|new| write(new));
            }
        }
        self.tail.iter().for_each(|new| write(new));
        text
    }
}

/// The line that places `point` under `name`. A pin keeps its exact digits.
pub fn placement_line(point: &Point, name: &str, place: Vec2) -> String {
    match &point.pin {
        Some([x, y]) => format!("pin {} at {x}, {y}", quote(name)),
        None => point_line(name, place.into(), false),
    }
}

/// A, B, … Z, A2, B2, …: the names that the network does not use yet.
pub fn unused_names(network: &Network) -> impl Iterator<Item = String> {
    let round = |round: usize| {
        let suffix = if round == 1 { String::new() } else { round.to_string() };
        ('A'..='Z').map(move |letter| format!("{letter}{suffix}"))
    };
    (1..).flat_map(round).filter(|name| network.find(name).is_none())
}
