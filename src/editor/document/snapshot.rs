//! One state of the text, with the drawing that is read from it.

use std::rc::Rc;

use super::drawing::Drawing;
use rhumb_core::formats::import::SOFT_BREAKS;
use rhumb_core::formats::rhumb::{ParseError, lines, parse_all};

#[derive(Clone, Default)]
pub struct Snapshot {
    pub text: Rc<str>,
    /// The drawing of the last text without a mistake.
    pub drawing: Rc<Drawing>,
    pub mistake: Option<ParseError>,
}

impl Snapshot {
    /// A text with mistakes has no earlier drawing to keep, so it gets that of its good lines.
    pub fn new(text: &str) -> Self {
        let snapshot = Self::default().retyped(text);
        if snapshot.mistake.as_ref().is_none_or(|mistake| mistake.is_over_limit) {
            return snapshot;
        }
        let mut good_lines: Vec<_> = lines(&snapshot.text).collect();
        for mistake in parse_all(&snapshot.text, None).err().unwrap_or_default() {
            good_lines[mistake.line - 1] = "";
        }
        let drawing = Self::default().retyped(&good_lines.join("\n")).drawing;
        Self { drawing, ..snapshot }
    }

    /// Points to which the new text gives no place stay where they are drawn now.
    pub fn retyped(&self, text: &str) -> Self {
        let text: Rc<str> = with_plain_line_ends(text).into();
        match Drawing::read(text.clone(), &self.drawing) {
            Ok(drawing) => Self { text, drawing: drawing.into(), mistake: None },
            Err(mistake) => Self { text, drawing: self.drawing.clone(), mistake: Some(mistake) },
        }
    }

    /// Roughly how much memory it holds.
    pub fn bytes(&self) -> usize {
        const BYTES_PER_ITEM: usize = 250;
        let network = &self.drawing.network;
        self.text.len() + BYTES_PER_ITEM * (network.points.len() + network.statements.len())
    }
}

/// Gives the text the line ends of a text box, so that both count lines and columns alike.
fn with_plain_line_ends(text: &str) -> String {
    text.strip_prefix('\u{feff}')
        .unwrap_or(text)
        .replace("\r\n", "\n")
        .replace(|character| character == '\r' || SOFT_BREAKS.contains(&character), "\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_tree_is_drawn_as_it_is_stated() {
        let snapshot = Snapshot::new("A cone:N B\nC proj:SW B\nD [10, 40) A");
        assert_eq!(snapshot.drawing.layout.broken_count(), 0);
    }

    #[test]
    fn points_that_want_the_same_spot_stand_apart() {
        let text: String = (0..200).map(|index| format!("p{index} cone:N Hub\n")).collect();
        let places = &Snapshot::new(&text).drawing.layout.places;
        for (index, place) in places.iter().enumerate() {
            assert!(places[..index].iter().all(|other| other.distance(*place) > 0.6));
        }
    }

    #[test]
    fn typing_more_leaves_the_drawn_points_where_they_are() {
        let before = Snapshot::new("A cone:N B");
        let after = before.retyped("C cone:E A\nA cone:S B");
        for name in ["A", "B"] {
            assert_eq!(after.drawing.place_of(name), before.drawing.place_of(name));
        }
    }
}
