//! What to do with a file that the user has chosen. Nothing is opened unless it is wholly read.

use super::lesson::is_lesson;
use super::link::{Link, LinkError};
use super::scene::svg::fragment_in;
use rhumb_core::formats::import::{Choices, Failure, Format, decode, import};
use rhumb_core::formats::limits::{MOST_BYTES, too_large};

#[derive(Debug, PartialEq)]
pub enum Opening {
    /// A network as `.rhumb`, or a lesson, and what to tell the user about it.
    Text(String, Vec<String>),
    /// An SVG that Rhumb exported.
    Link(Result<Link, LinkError>),
    Backdrop,
    Refusal(String),
    Question(Doubt),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Doubt {
    /// With the first direction that needs one, and its place.
    Calculus(String),
    /// With the titles of the file's networks.
    Network(Vec<String>),
    /// A `.rhumb` text and its mistake, which the user may wish to correct here.
    Mistake { text: String, mistake: String },
}

pub fn opening(name: &str, bytes: &[u8], choices: Choices) -> Opening {
    let refusal = |failure| {
        Opening::Refusal(match failure {
            Failure::Mistake(mistake) => format!("{name} was not opened: {mistake}."),
            Failure::Unreadable(cause) => format!("{name} {cause}."),
            Failure::NeedsCalculus(place) => {
                return Opening::Question(Doubt::Calculus(place.to_string()));
            }
            Failure::NeedsNetwork(titles) => return Opening::Question(Doubt::Network(titles)),
        })
    };
    let (text, note) = match decode(bytes) {
        Ok(decoded) => decoded,
        Err(failure) => return refusal(failure),
    };
    if text.trim_start().starts_with('<')
        && text.contains("<svg")
        && text.contains("w3.org/2000/svg")
    {
        return fragment_in(&text)
            .and_then(|it| Link::read(&it))
            .map_or(Opening::Backdrop, Opening::Link);
    } else if is_lesson(&text) {
        return Opening::Text(text, note.into_iter().collect());
    }
    match import(name, &text, choices) {
        Ok(imported) => match imported.to_rhumb(&text) {
            own if own.len() > MOST_BYTES => {
                Opening::Refusal(format!("{name}, once in Rhumb's format, {}.", too_large()))
            }
            own => Opening::Text(own, note.into_iter().chain(imported.notes).collect()),
        },
        Err(Failure::Mistake(mistake))
            if !mistake.is_over_limit && Format::of(name, &text) == Format::Rhumb =>
        {
            Opening::Question(Doubt::Mistake { text, mistake: mistake.to_string() })
        }
        Err(failure) => refusal(failure),
    }
}
