//! What to do with a file that the user has chosen. Nothing is opened unless it is wholly read,
//! except prose, whose unread sentences the document keeps in view.

use super::link::{Link, LinkError};
use crate::editor::learning::is_lesson;
use crate::editor::shell::ImportQuestion;
use crate::editor::view::scene::svg::fragment_in;
use rhumb_core::formats::import::{Choices, Failure, Format, decode, import};
use rhumb_core::formats::limits::{MOST_BYTES, too_large};
use rhumb_core::formats::{ParseError, prose};

#[derive(Debug, PartialEq)]
pub enum Opening {
    /// A network as `.rhumb`, or a lesson, and what to tell the user about it.
    Text(String, Vec<String>),
    /// The same for prose, which has no places and so needs laying out.
    Prose(String, Vec<String>),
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
    let format = || choices.format.unwrap_or_else(|| Format::of(name, &text));
    let (converted, format) = match import(name, &text, choices) {
        Ok(imported) => {
            notes.extend(imported.notes.iter().cloned());
            (imported.to_rhumb(&text), imported.format)
        }
        Err(failure) => {
            let mistake = first_mistake(&failure).filter(|mistake| !mistake.is_over_limit);
            match mistake.map(|mistake| (mistake.to_string(), format())) {
                Some((mistake, Format::Rhumb)) => {
                    return Opening::Question(ImportQuestion::Mistake { mistake, text });
                }
                Some((_, Format::Prose)) => {
                    (prose::to_rhumb(&text, choices.reading), Format::Prose)
                }
                _ => return failed(name, failure),
            }
        }
    };
    if converted.len() > MOST_BYTES {
        Opening::Refusal(format!("{name}, once in Rhumb's format, {}.", too_large()))
    } else if format == Format::Prose {
        Opening::Prose(converted, notes)
    } else {
        Opening::Text(converted, notes)
    }
}

fn first_mistake(failure: &Failure) -> Option<&ParseError> {
    match failure {
        Failure::Mistake(mistake) => Some(mistake),
        Failure::Mistakes(mistakes) => mistakes.first(),
        _ => None,
    }
}

fn is_svg(text: &str) -> bool {
    text.trim_start().starts_with('<') && text.contains("<svg") && text.contains("w3.org/2000/svg")
}

fn failed(name: &str, failure: Failure) -> Opening {
    match failure {
        Failure::Mistake(mistake) => Opening::Refusal(format!("{name} was not opened: {mistake}.")),
        Failure::Mistakes(mut mistakes) => failed(name, mistakes.remove(0).into()),
        Failure::Unreadable(cause) => Opening::Refusal(format!("{name} {cause}.")),
        Failure::NeedsCalculus(place) => {
            Opening::Question(ImportQuestion::Calculus(place.to_string()))
        }
        Failure::NeedsNetwork(titles) => Opening::Question(ImportQuestion::Network(titles)),
    }
}
