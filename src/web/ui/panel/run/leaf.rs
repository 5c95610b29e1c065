//! A leaf's inequalities, and then the places that satisfy them or the sum that refutes them.

use yew::prelude::*;

use super::parts::{about, asks_why, section};
use crate::editor::common::wording::place_words;
use crate::editor::playback::Playback;
use crate::editor::playback::inequalities::{Row, cancellations, rows};
use crate::web::model::Model;
use crate::web::ui::widgets::controls::muted;
use rhumb_core::solver::{Leaf, LeafResult};

const MOST_LISTED: usize = 200;

pub fn leaf(model: &Model, playback: &Playback, leaf: &Leaf) -> Html {
    let editor = model.editor();
    let network = editor.network();
    let row = |Row { pair, text, source, weight, .. }: Row| {
        let [target, reference] = pair.map(|point| network.name(point));
        let content = html! {
            <>
                <b>{ weight.map(|weight| format!("{weight} ×")) }</b>
                <span>{ text }<small>{ format!("Δ = {target} − {reference}") }</small></span>
                <small>{ source }</small>
            </>
        };
        html! { <li>{ about(model, &pair, None, asks_why(playback.moment.source(pair)), content) }</li> }
    };
    let (heading, lines, ending): (_, Vec<_>, _) = match &leaf.result {
        LeafResult::Solved(places) => {
            let named = network
                .points
                .iter()
                .zip(places)
                .map(|(point, &at)| (point.name.clone(), place_words(at.into())));
            (
                "One solution, before it is made into a good picture:",
                named.take(MOST_LISTED).collect(),
                "",
            )
        }
        LeafResult::Refuted(_) => (
            "Add up the weighted ones, and every coordinate cancels:",
            cancellations(network, leaf),
            "The sum says 0 > 0, which is false.",
        ),
    };
    let line = |(name, value): (String, String)| html! { <><dt>{ name }</dt><dd>{ value }</dd></> };
    let unlisted = leaf.inequalities.len().saturating_sub(MOST_LISTED);
    let content = html! {
        <>
            <ol class="inequalities" aria-label="Inequalities">{ for rows(editor.drawing(), leaf, MOST_LISTED).into_iter().map(row) }</ol>
            if unlisted > 0 { { muted(&format!("And {unlisted} more.")) } }
            <p>{ heading }</p>
            <dl class="figures" tabindex="0">{ for lines.into_iter().take(MOST_LISTED).map(line) }</dl>
            <b>{ ending }</b>
        </>
    };
    section("Simplex", content)
}
