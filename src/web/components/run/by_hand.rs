//! The triangles or cases from which the learner picks the next step.

use yew::prelude::*;

use super::{about, names, section, transports};
use crate::editor::Action;
use crate::editor::playback::{Offer, Playback, Transport, Turn};
use crate::web::components::controls::{muted, text_button};
use crate::web::components::glyph::compass;
use crate::web::page::Page;
use rhumb_core::solver::Pick;

pub fn offers(page: &Page, playback: &Playback) -> Html {
    let editor = page.editor();
    let offer = |Offer { pick, relations }: Offer| {
        let (points, words) = match pick {
            Pick::Triangle([target, via, reference]) => (
                vec![target, via, reference],
                format!("{} by way of {}", names(page, &[target, reference]), names(page, &[via])),
            ),
            Pick::Case(pair, _) => {
                (pair.into(), editor.wording.relation(editor.network(), pair, &relations[0]))
            }
        };
        let content = html! { <>{ for relations.iter().map(|it| compass(it, "projection")) }<span>{ words }</span></> };
        html! { <li>{ about(page, &points, None, Some(Action::Pick(pick)), content) }</li> }
    };
    let (prompt, onward) = match playback.turn() {
        Some(Turn::Triangle(_)) => (
            "Pick a triangle to revise. At least one still narrows something.",
            "Let the solver finish these",
        ),
        Some(Turn::Case(_)) => {
            ("No triangle narrows anything now. Pick the case to try.", "Let the solver pick")
        }
        None if playback.stop().is_none() => ("The run is over. Step back to try another way.", ""),
        None => ("There is nothing to pick at this step.", "Go on"),
    };
    let content = html! {
        <>
            { muted(prompt) }
            <ul class="outline" aria-label="Picks">{ for playback.offers(editor.network()).into_iter().map(offer) }</ul>
            if !onward.is_empty() { { text_button(onward, transports(page, Transport::NextTurn)) } }
        </>
    };
    section("Your pick", content)
}
