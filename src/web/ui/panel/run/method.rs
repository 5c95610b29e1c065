//! Switches for the procedure's parts, and the work that each choice of them took.

use yew::prelude::*;

use super::parts::section;
use crate::editor::playback::{SessionMessage, Tally};
use crate::web::model::Model;
use crate::web::ui::widgets::controls::{aria, toggle};
use rhumb_core::solver::Variation;

struct Words {
    /// The switch that the variation turns off.
    switch: &'static str,
    /// The variation itself, for the table.
    brief: &'static str,
}

fn words_for(variation: Variation) -> Words {
    let (switch, brief) = match variation {
        Variation::NoQualitative => ("Qualitative stages", "no qualitative"),
        Variation::NoPropagation => ("Propagation", "no propagation"),
        Variation::NoSimplex => ("Simplex stage", "no simplex"),
        Variation::Atoms => ("Split into convex pieces, not atoms", "atoms"),
        Variation::WrittenOrder => ("Split the pair with fewest cases first", "as written"),
    };
    Words { switch, brief }
}

pub fn method(model: &Model) -> Html {
    let editor = model.editor();
    let chosen = editor.session.method(&editor.analysis);
    let switch = |variation| {
        toggle(
            words_for(variation).switch,
            !chosen.has(variation),
            model.sends(SessionMessage::Vary(variation)),
        )
    };
    let row = |&Tally { method, counts, is_cut_short }| {
        let words: Vec<_> =
            method.variations().map(|variation| words_for(variation).brief).collect();
        let cell = |count: u64| html! { <td>{ if is_cut_short { format!("≥ {count}") } else { count.to_string() } }</td> };
        html! {
            <tr aria-current={aria(method == chosen)}>
                <th scope="row">{ if words.is_empty() { "everything on".into() } else { words.join(", ") } }</th>
                { for [counts.revisions, counts.nodes, counts.simplex_calls].map(cell) }
            </tr>
        }
    };
    let head = |words: &str| html! { <th scope="col">{ words }</th> };
    let content = html! {
        <>
            <div class="items">{ for Variation::ALL.map(switch) }</div>
            <table class="counts" aria-label="Work done">
                <tr>{ for ["Run", "Revisions", "Nodes", "Simplex calls"].map(head) }</tr>
                { for editor.session.tallies().iter().map(row) }
            </table>
        </>
    };
    section("Method", content)
}
