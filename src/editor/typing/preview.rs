//! How a draft would be read, before it is entered.

use crate::editor::common::geometry::Vec2;
use crate::editor::common::wording::Wording;
use crate::editor::document::{Document, Drawing};
use crate::editor::editing::read_sentences;
use rhumb_core::algebra::{Convention, Term};
use rhumb_core::formats::prose::Content;
use rhumb_core::language::{Name, Refusal, Sentence, excerpt};
use rhumb_core::network::Distance;

const MOST_GHOSTS: usize = 12;

#[derive(Default)]
pub struct Preview {
    /// Whether Enter would do anything.
    pub is_understood: bool,
    /// The first few of its statements.
    pub ghosts: Vec<Ghost>,
    pub statement_count: usize,
    /// The two names of a question, and what it asks of them if it is one for yes or no.
    pub question: Option<([String; 2], Option<Vec<Term>>)>,
    /// The name in a question about where one point can be.
    pub located: Option<String>,
    pub unread_count: usize,
    /// For the first sentence that is not understood.
    pub refusal: Option<Refusal>,
    /// The document's, once it has the draft.
    pub wording: Wording,
}

/// A statement that is not yet made.
pub struct Ghost {
    /// Each of these is for the target and the reference.
    pub names: [String; 2],
    pub is_new: [bool; 2],
    pub places: [Vec2; 2],
    pub terms: Vec<Term>,
    pub distance: Option<Distance>,
}

impl Preview {
    pub(super) fn of(text: &str, document: &Document) -> Self {
        if text.trim().is_empty() {
            return Self::default();
        }
        let (drawing, contents) = (document.drawing(), read_sentences(text, document, true));
        let stated: Vec<_> = contents.iter().filter_map(Content::statement).collect();
        let mut preview = Self {
            statement_count: stated.len(),
            wording: Wording::of(&drawing.network),
            ..Self::default()
        };
        if preview.wording.settings.angles.is_none() && stated.iter().any(|own| own.has_bearing) {
            preview.wording.convention = Convention::Bearings;
        }
        preview.wording.settings.unit = drawing.unit_with(&stated);
        let first = &stated[..stated.len().min(MOST_GHOSTS)];
        for (stated, places) in first.iter().zip(drawing.places_with(first)) {
            let is_new = stated.names.each_ref().map(|name| drawing.network.find(name).is_none());
            preview.ghosts.push(Ghost {
                names: stated.names.clone(),
                is_new,
                places,
                terms: stated.terms.clone(),
                distance: stated.distance.clone(),
            });
        }
        for content in &contents {
            preview.take_in(content, drawing, contents.len() == 1);
        }
        preview
    }

    fn take_in(&mut self, content: &Content, drawing: &Drawing, is_alone: bool) {
        let (names, claim) = match content {
            Content::Unread(_, refusal) => {
                self.unread_count += 1;
                // A suggestion takes the place of the whole draft.
                let suggestions = if is_alone { refusal.suggestions.clone() } else { Vec::new() };
                self.refusal.get_or_insert(Refusal { suggestions, ..refusal.clone() });
                return;
            }
            Content::Question(_, Sentence::Where(names)) => (&names[..], None),
            Content::Question(_, Sentence::Locate(name)) => (std::slice::from_ref(name), None),
            Content::Question(_, Sentence::Whether(said)) => {
                (&said.names[..], Some(said.terms.clone()))
            }
            _ => {
                self.is_understood |= !content.line().is_empty();
                return;
            }
        };
        match names.iter().find(|name| is_alone && drawing.network.find(&name.text).is_none()) {
            Some(Name { text, bytes }) => {
                self.refusal = Some(Refusal::new(
                    bytes.clone(),
                    format!("there is no point called {}", excerpt(text)),
                ));
            }
            None => {
                self.is_understood = true;
                (self.question, self.located) = match names {
                    [target, reference] => {
                        (Some(([target, reference].map(|name| name.text.clone()), claim)), None)
                    }
                    _ => (None, names.first().map(|name| name.text.clone())),
                };
            }
        }
    }

    /// What to say once it is entered.
    pub(super) fn receipt(&self) -> String {
        match &self.ghosts[..] {
            [] => String::new(),
            [Ghost { names: [target, reference], terms, distance, .. }] => {
                format!(
                    "Added: {}.",
                    self.wording.sentence(target, terms, distance.as_ref(), reference)
                )
            }
            _ => format!("Added {} statements.", self.statement_count),
        }
    }
}
