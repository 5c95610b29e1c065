//! Copy, paste and duplicate, by way of `.rhumb` text.

use rustc_hash::FxHashSet;

use super::geometry::{Vec2, vec2};
use super::rewrite::placement_line;
use super::selection::Selection;
use super::{Editor, Step};
use rhumb_core::formats::rhumb::{parse, point_line, statement_line};
use rhumb_core::network::{Network, ORIGIN, Statement};

/// How far, in pixels, a copy lands from its original.
const COPY_OFFSET: Vec2 = vec2(36.0, 36.0);

fn line_of(statement: &Statement, name: impl Fn(usize) -> String) -> String {
    statement_line(&name(statement.target), &statement.terms, &name(statement.reference))
}

impl Editor {
    /// The selected points with the statements among them, or the selected statement.
    pub fn selection_as_text(&self) -> Option<String> {
        let network = self.network();
        let write = |statement| line_of(statement, |point| network.name(point).to_owned());
        let lines: Vec<_> = match &self.selection {
            Selection::Nothing => return None,
            Selection::Statement(id) => vec![write(&network.statements[*id])],
            Selection::Points(points) => {
                let chosen: FxHashSet<_> = points.iter().collect();
                let among = (network.statements.iter())
                    .filter(|it| chosen.contains(&it.target) && chosen.contains(&it.reference));
                let placements = points.iter().map(|&point| {
                    let place = self.layout().places[point];
                    placement_line(&network.points[point], network.name(point), place)
                });
                placements.chain(among.map(write)).collect()
            }
        };
        Some(lines.join("\n") + "\n")
    }

    pub(super) fn duplicate(&mut self) {
        if let Some(text) =
            self.selection_as_text().filter(|_| self.selection.statement().is_none())
        {
            self.paste(&text);
        }
    }

    /// Points that come with a place are new ones; a bare name means the point already here.
    pub(super) fn paste(&mut self, text: &str) {
        let pasted = match parse(text) {
            Ok(pasted) if pasted.points.is_empty() => return,
            Ok(pasted) => pasted,
            Err(mistake) => return self.notify(format!("That is not a network: {mistake}.")),
        };
        let names = names_for(&pasted, self.network());
        let is_copy = names.iter().zip(&pasted.points).any(|(name, point)| *name != point.name);
        let lines = match is_copy {
            true => self.lines_of_copy(&pasted, &names),
            false => vec![text.trim_end().to_owned()],
        };
        if self.edit(Step::Own, |rewrite, _| lines.into_iter().for_each(|it| rewrite.append(it))) {
            let points = names.iter().filter_map(|name| self.network().find(name));
            self.select(Selection::of_points(points.collect()));
            self.keep_in_view();
        }
    }

    fn lines_of_copy(&self, pasted: &Network, names: &[String]) -> Vec<String> {
        let is_free = |shift: Vec2| {
            let first = pasted.points.iter().find_map(|point| point.place());
            let at = first.map(|place| self.view.screen(Vec2::from(place) + shift));
            at.is_none_or(|at| self.point_at(at, 4.0).is_none())
        };
        let mut shifts = (1..100).map(|step| self.view.tidy_offset(COPY_OFFSET * f64::from(step)));
        let shift = shifts.find(|&shift| is_free(shift)).unwrap_or_default();
        let placements = pasted.points.iter().zip(names).filter_map(|(point, name)| {
            let place = Vec2::from(point.place().filter(|_| name != ORIGIN)?).shifted(shift);
            Some(point_line(name, place.into(), point.pin.is_some()))
        });
        let statements =
            pasted.statements.iter().map(|it| line_of(it, |point| names[point].clone()));
        placements.chain(statements).collect()
    }
}

fn names_for(pasted: &Network, present: &Network) -> Vec<String> {
    let mut given = FxHashSet::default();
    let names = pasted.points.iter().map(|point| {
        let name = &point.name;
        if point.place().is_none() || name == ORIGIN || present.find(name).is_none() {
            return name.clone();
        }
        let stem = name.trim_end_matches(|character: char| character.is_ascii_digit());
        let is_free = |name: &String| present.find(name).or(pasted.find(name)).is_none();
        let mut free = (2..).map(|number| format!("{stem}{number}")).filter(is_free);
        free.find(|name| given.insert(name.clone())).unwrap_or_default()
    });
    names.collect()
}
