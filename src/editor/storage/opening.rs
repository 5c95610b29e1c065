//! What to do with a file that the user has chosen. Nothing is opened unless it is wholly read.

use super::link::{Link, LinkError};
use crate::editor::learning::is_lesson;
use crate::editor::shell::ImportQuestion;
use crate::editor::view::scene::svg::fragment_in;
use rhumb_core::formats::import::{Choices, Failure, Format, decode, import};
use rhumb_core::formats::limits::{MOST_BYTES, too_large};

#[derive(Debug, PartialEq)]
pub enum Opening {
    /// A network as `.rhumb`, or a lesson, and what to tell the user about it.
    Text(String, Vec<String>),
    /// An SVG that Rhumb exported.
    Link(Result<Link, LinkError>),
    /// Any other SVG.
    Backdrop,
    Refusal(String),
    Question(ImportQuestion),
}

pub fn opening(name: &str, bytes: &[u8], choices: Choices) -> Opening {
    let (text, encoding_note) = match decode(bytes) {
        Ok(decoded) => decoded,
        Err(failure) => return failed(name, failure),
    };
    let mut notes = Vec::from_iter(encoding_note);
    if is_svg(&text) {
        let link = fragment_in(&text).and_then(|fragment| Link::read(&fragment));
        return link.map_or(Opening::Backdrop, Opening::Link);
    }
    if is_lesson(&text) {
        return Opening::Text(text, notes);
    }
    match import(name, &text, choices) {
        Ok(imported) => {
            let converted = imported.to_rhumb(&text);
            if converted.len() > MOST_BYTES {
                return Opening::Refusal(format!(
                    "{name}, once in Rhumb's format, {}.",
                    too_large()
                ));
            }
            notes.extend(imported.notes);
            Opening::Text(converted, notes)
        }
        Err(Failure::Mistake(mistake))
            if !mistake.is_over_limit && Format::of(name, &text) == Format::Rhumb =>
        {
            Opening::Question(ImportQuestion::Mistake { text, mistake: mistake.to_string() })
        }
        Err(failure) => failed(name, failure),
    }
}

fn is_svg(text: &str) -> bool {
    text.trim_start().starts_with('<') && text.contains("<svg") && text.contains("w3.org/2000/svg")
}

fn failed(name: &str, failure: Failure) -> Opening {
    match failure {
        Failure::Mistake(mistake) => Opening::Refusal(format!("{name} was not opened: {mistake}.")),
        Failure::Unreadable(cause) => Opening::Refusal(format!("{name} {cause}.")),
        Failure::NeedsCalculus(place) => {
            Opening::Question(ImportQuestion::Calculus(place.to_string()))
        }
        Failure::NeedsNetwork(titles) => Opening::Question(ImportQuestion::Network(titles)),
    }
}
