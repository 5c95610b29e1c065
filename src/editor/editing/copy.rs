//! The selection as `.rhumb` text for the clipboard. It is the document's own lines, so comments
//! and statements that are switched off travel too.

use rustc_hash::FxHashSet;

use crate::editor::document::{Drawing, Line, placement_line};
use crate::editor::selection::Selected;
use rhumb_core::formats::rhumb::{angles_line, lines, reading_line, unit_line, with_comment_of};
use rhumb_core::network::Settings;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Transfer {
    /// Takes the statements among the selected points.
    Copy,
    /// Takes every statement about any of them, since the document is about to lose those.
    Cut,
}

/// Every selected point gets a place in it, which is how a paste knows that it is a new point.
pub fn clipboard_text(drawing: &Drawing, selected: &Selected, transfer: Transfer) -> String {
    let network = &drawing.network;
    let mut texts: Vec<String> = lines(&drawing.text).map(Into::into).collect();
    let mut copied = Vec::new();
    for &id in selected.points() {
        let point = &network.points[id];
        if point.place().is_none() {
            let placement = placement_line(point, &point.name, drawing.layout.places[id]);
            match point.line {
                Some(line) => texts[line - 1] = with_comment_of(&texts[line - 1], &placement),
                None => copied.push(placement),
            }
        }
    }
    let mut settings = String::new();
    for line in lines_of(drawing, selected, transfer) {
        let text = std::mem::take(&mut texts[line - 1]);
        // Sentences must mean the same in a document that would read them otherwise.
        if settings.is_empty()
            && Line::read(&text, &drawing.context).statement().is_some_and(|own| own.said.is_some())
        {
            settings = settings_lines(Settings {
                reading: Some(network.reading()),
                angles: network.settings.angles,
                unit: None,
            });
        }
        copied.push(text);
    }
    // So must lengths and coordinates.
    if let Some(unit) = network.unit().filter(|_| !copied.is_empty()) {
        copied.insert(0, unit_line(unit));
    }
    copied.into_iter().fold(settings, |all, text| all + &text + "\n")
}

pub(super) fn settings_lines(settings: Settings) -> String {
    let lines = [settings.reading.map(reading_line), settings.angles.map(angles_line)];
    lines.into_iter().flatten().map(|line| line + "\n").collect()
}

/// The numbers of the lines that go with the selection, in order.
pub fn lines_of(drawing: &Drawing, selected: &Selected, transfer: Transfer) -> Vec<usize> {
    let network = &drawing.network;
    let points: FxHashSet<_> = selected.points().iter().copied().collect();
    let is_selected = |name| network.find(name).is_some_and(|point| points.contains(&point));
    // A statement that is switched off may name a point that the network lacks.
    let is_left_behind = |name| network.find(name).is_some_and(|point| !points.contains(&point));
    let statement_line = selected.statement().map(|id| network.statements[id].line);

    let read: Vec<_> =
        lines(&drawing.text).map(|text| Line::read(text, &drawing.context)).collect();
    let mut is_taken: Vec<_> = (read.iter().zip(1..))
        .map(|(line, number)| match line {
            Line::Placement(point) => is_selected(&point.name),
            Line::Statement(_) if statement_line.is_some() => statement_line == Some(number),
            Line::Statement(statement) => {
                statement.names().into_iter().any(is_selected)
                    && (transfer == Transfer::Cut
                        || !statement.names().into_iter().any(is_left_behind))
            }
            _ => false,
        })
        .collect();
    take_headings(&read, &mut is_taken);
    (1..=read.len()).filter(|&number| is_taken[number - 1]).collect()
}

/// A comment on a line of its own heads the lines below it, up to the next comment or blank line,
/// and goes if they all go. The one under the title is about the document, and stays.
fn take_headings(read: &[Line], is_taken: &mut [bool]) {
    // Going upwards: whether all the lines that the next comment would head are taken.
    let mut all_below_taken = None;
    let mut is_in_comment = false;
    for (index, line) in read.iter().enumerate().rev() {
        match line {
            Line::Comment => {
                let is_under_title = index > 0 && matches!(read[index - 1], Line::Title(_));
                is_taken[index] = all_below_taken == Some(true) && !is_under_title;
            }
            Line::Placement(_) | Line::Statement(_) => {
                let starts_group = is_in_comment || all_below_taken.is_none();
                all_below_taken =
                    Some(is_taken[index] && (starts_group || all_below_taken == Some(true)));
            }
            _ => all_below_taken = None,
        }
        is_in_comment = matches!(line, Line::Comment);
    }
}
