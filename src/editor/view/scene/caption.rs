//! A run's narration as part of the scene, for pictures and videos.

use super::composer::{Measure, Purpose};
use super::palette::Ink;
use super::shape::{Figure, Font, Scene};
use crate::editor::Editor;
use crate::editor::common::geometry::{Rect, vec2};
use crate::editor::playback::plain::caption;

const MOST_LINES: usize = 5;

/// Words of one colour that share a line.
type Line = Vec<(String, Ink)>;

pub fn draw_caption(scene: &mut Scene, editor: &Editor, measure: Measure, purpose: Purpose) {
    // Colours cut a line into pieces, which fit together only in the font that was measured. A file
    // that another program will set must do without them.
    let has_colours = purpose == Purpose::Video;
    let Some(playback) = editor.playback() else { return };
    let size = scene.bounds.size();
    let font = Font { size: if size.x < 560.0 { 14.0 } else { 20.0 }, bold: false };
    let width = |line: &Line| line.iter().map(|(words, _)| measure(words, font)).sum::<f64>();
    let clauses = caption(playback, editor.drawing(), editor.wording(), purpose.moment(editor));
    let clauses = clauses.iter().map(|(words, subject)| {
        (words.as_str(), subject.filter(|_| has_colours).map_or(Ink::Text, Ink::of))
    });
    let lines = wrapped(clauses, &|line| width(line) < size.x * 0.84);
    let (height, widest) = (1.45 * font.size, lines.iter().map(width).fold(0.0, f64::max));
    let card = vec2(widest + 36.0, height * lines.len() as f64 + 22.0);
    let rect =
        Rect::around(vec2(size.x / 2.0, size.y - (card.y / 2.0 + 16.0).max(4.5 * font.size)), card);
    scene.fill(Figure::RoundedRect { rect, radius: 12.0 }, Ink::Paper.at(0.9));
    for (row, line) in lines.iter().enumerate() {
        let mut at =
            vec2((size.x - width(line)) / 2.0, rect.min.y + 11.0 + height * (row as f64 + 0.5));
        for (words, ink) in line {
            let width = measure(words, font);
            scene.text(at + vec2(width / 2.0, 0.0), words, font, ink.solid());
            at.x += width;
        }
    }
}

fn wrapped<'a>(
    clauses: impl Iterator<Item = (&'a str, Ink)>,
    fits: &dyn Fn(&Line) -> bool,
) -> Vec<Line> {
    let mut lines = vec![Line::new()];
    for (word, ink) in
        clauses.flat_map(|(words, ink)| words.split_inclusive(' ').map(move |word| (word, ink)))
    {
        let mut line = lines.pop().unwrap_or_default();
        let may_break = line.last().is_some_and(|(words, _)| words.ends_with(' '));
        if may_break && !fits(&[&line[..], &[(word.into(), ink)]].concat()) {
            if let Some((words, _)) = line.last_mut() {
                words.pop();
            }
            lines.push(std::mem::take(&mut line));
        }
        match line.last_mut() {
            Some((words, own)) if *own == ink => *words += word,
            _ => line.push((word.into(), ink)),
        }
        lines.push(line);
    }
    if lines.len() > MOST_LINES {
        lines.truncate(MOST_LINES - 1);
        lines.push(vec![("…".into(), Ink::Text)]);
    }
    lines
}
