//! Edits of the drawing as edits of single lines, so that comments and order survive.

mod directives;
mod points;
mod statements;

use std::borrow::Cow;

use rustc_hash::FxHashSet;

pub use points::placement_line;

use super::drawing::Drawing;
use super::line::Line;
use rhumb_core::formats::rhumb::{lines, with_comment_of};
use rhumb_core::network::Network;

/// Changes to a drawing's text. Ids and line numbers are those from before the first change.
pub struct LineEdits<'a> {
    drawing: &'a Drawing,
    /// `None` once removed.
    lines: Vec<Option<Cow<'a, str>>>,
    /// For each point, the lines that place it.
    placements: Vec<Vec<usize>>,
    heading: Heading,
    new_points: Vec<String>,
    new_statements: Vec<String>,
    /// At the very end, where a line changes no point's id and no statement's number.
    appended: Vec<String>,
}

/// The lines that are about the whole document.
#[derive(Default)]
struct Heading {
    version: Option<usize>,
    title: Option<usize>,
    reading: Vec<usize>,
    angles: Vec<usize>,
    unit: Vec<usize>,
    /// The last of those that open the text, with the title's note.
    end: usize,
    new_version: Option<String>,
    new_settings: Vec<String>,
}

impl<'a> LineEdits<'a> {
    pub fn of(drawing: &'a Drawing) -> Self {
        let network = &drawing.network;
        let stated: FxHashSet<_> =
            network.statements.iter().map(|statement| statement.line).collect();
        let mut placements = vec![Vec::new(); network.points.len()];
        let mut heading = Heading::default();
        for (text, line) in lines(&drawing.text).zip(1..).filter(|(_, line)| !stated.contains(line))
        {
            let read = Line::read(text, &drawing.context);
            let is_note = matches!(read, Line::Comment) && heading.title == Some(line - 1);
            if heading.end == line - 1
                && (is_note
                    || matches!(
                        read,
                        Line::Version
                            | Line::Title(_)
                            | Line::Reading
                            | Line::Angles
                            | Line::Unit(_)
                    ))
            {
                heading.end = line;
            }
            match read {
                Line::Placement(point) => {
                    if let Some(point) = network.find(&point.name) {
                        placements[point].push(line);
                    }
                }
                Line::Version => heading.version = Some(line),
                Line::Title(_) => heading.title = Some(line),
                Line::Reading => heading.reading.push(line),
                Line::Angles => heading.angles.push(line),
                Line::Unit(_) => heading.unit.push(line),
                _ => {}
            }
        }
        Self {
            drawing,
            lines: lines(&drawing.text).map(|line| Some(line.into())).collect(),
            placements,
            heading,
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

    /// The new text. New points join the other points, and new statements the other statements.
    pub fn finish(self) -> String {
        let end = self.lines.len();
        let last_placement = self.placements.iter().flatten().copied().max().unwrap_or(end);
        let last_statement =
            self.network().statements.last().map_or(end, |statement| statement.line);
        let mut written: Vec<&str> = Vec::with_capacity(end);
        written.extend(self.heading.new_version.as_deref());
        // Line 0 stands for the start of a text that has no lines.
        for line in 0..=end {
            if line > 0 {
                written.extend(self.lines[line - 1].as_deref());
            }
            if line == self.heading.end {
                written.extend(self.heading.new_settings.iter().map(String::as_str));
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
