//! The triangles or cases from which the learner picks the next step.

use yew::prelude::*;

use super::parts::{about, names, section};
use crate::editor::playback::by_hand::{self, Offer};
use crate::editor::playback::{Playback, SessionMessage, Transport, Turn};
use crate::web::model::Model;
use crate::web::ui::widgets::controls::{muted, text_button};
use crate::web::ui::widgets::glyph::compass;
use rhumb_core::solver::Pick;

pub fn offers(model: &Model, playback: &Playback) -> Html {
    let editor = model.editor();
    let offer = |Offer { pick, relations }: Offer| {
        let (points, words) = match pick {
            Pick::Triangle([target, via, reference]) => (
                vec![target, via, reference],
                format!(
                    "{} by way of {}",
                    names(model, &[target, reference]),
                    names(model, &[via])
                ),
            ),
            Pick::Case(pair, _) => {
                (pair.into(), editor.wording().relation(editor.network(), pair, &relations[0]))
            }
        };
        let content = html! { <>{ for relations.iter().map(|relation| compass(relation, "projection")) }<span>{ words }</span></> };
        html! { <li>{ about(model, &points, None, Some(SessionMessage::Pick(pick).into()), content) }</li> }
    };
    let (prompt, onward) = match playback.turn() {
        Some(Turn::Triangle(_)) => (
            "Pick a triangle to revise. At least one still narrows something.",
            "Let the solver finish these",
        ),
        Some(Turn::Case(_)) => {
            ("No triangle narrows anything now. Pick the case to try.", "Let the solver pick")
        }
        None if playback.is_at_end() => ("The run is over. Step back to try another way.", ""),
        None => ("There is nothing to pick at this step.", "Go on"),
    };
    let content = html! {
        <>
            { muted(prompt) }
            <ul class="outline" aria-label="Picks">{ for by_hand::offers(playback, editor.network()).into_iter().map(offer) }</ul>
            if !onward.is_empty() { { text_button(onward, model.sends(Transport::NextTurn)) } }
        </>
    };
    section("Your pick", content)
}
