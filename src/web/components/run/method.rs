//! Switches for the procedure's parts, and the work that each choice of them took.

use yew::prelude::*;

use super::section;
use crate::editor::Action;
use crate::web::components::controls::{aria, toggle};
use crate::web::page::Page;
use rhumb_core::solver::{Counts, Method, Variation};

/// For each variation, the switch that it turns off, and its own name in brief.
const SWITCHES: [(&str, &str); 5] = [
    ("Qualitative stages", "no qualitative"),
    ("Propagation", "no propagation"),
    ("Simplex stage", "no simplex"),
    ("Split into convex pieces, not atoms", "atoms"),
    ("Split the pair with fewest cases first", "as written"),
];

pub fn method(page: &Page) -> Html {
    let editor = page.editor();
    let chosen = editor.method();
    let switch = |it: Variation| {
        toggle(SWITCHES[it as usize].0, !chosen.has(it), page.sends(Action::Vary(it)))
    };
    let row = |&(method, counts, cut_short): &(Method, Counts, bool)| {
        let words: Vec<_> = method.variations().map(|it| SWITCHES[it as usize].1).collect();
        let cell = |count: u64| html! { <td>{ if cut_short { format!("≥ {count}") } else { count.to_string() } }</td> };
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
                { for editor.knowledge.tallies.iter().map(row) }
            </table>
        </>
    };
    section("Method", content)
}
