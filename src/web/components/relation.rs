//! What follows for two selected points.

use yew::prelude::*;

use super::controls::icon_button;
use super::icons::{self, icon};
use super::stage::tool_icon;
use super::statement::{AtomButton, atom_grid};
use super::why::unanswered;
use crate::editor::Action;
use crate::editor::alternatives::Kind;
use crate::editor::commands::{Command, Pairs};
use crate::editor::selection::Selection;
use crate::editor::status::proof_words;
use crate::editor::tools::Tool;
use crate::web::page::Page;
use rhumb_core::algebra::{AtomSet, Calculus, Term};
use rhumb_core::solver::{Pair, Tightest};

pub fn relation_details(page: &Page, pair @ [target, reference]: Pair) -> Html {
    let editor = page.editor();
    let (network, knowledge) = (editor.network(), &editor.knowledge);
    let answer = match (knowledge.tightest(pair), &knowledge.verdict) {
        (Some(Ok(tightest)), _) => tightest_details(page, pair, tightest),
        (Some(Err(failure)), _) | (_, Some(Err(failure))) => {
            unanswered(page, "Not known", *failure)
        }
        _ if knowledge.is_inconsistent() => {
            html! { <p class="muted">{ "Nothing follows until the conflict is repaired." }</p> }
        }
        _ => html! { <p class="muted">{ "Working it out…" }</p> },
    };
    let state = |kind: Kind| {
        let name = format!("State as a {}", kind.name().to_lowercase());
        html! {
            <button class="quiet" aria-label={name.clone()} title={name} onclick={page.sends(Action::Do(Command::Describe(kind, Pairs::All)))}>
                { icon(tool_icon(Tool::Link(kind))) }
            </button>
        }
    };
    html! {
        <>
            <div class="row">
                <p class="sentence grow"><b>{ network.name(target) }</b>{ " as seen from " }<b>{ network.name(reference) }</b></p>
                { icon_button(icons::FLIP, "See it from the other point", page.sends(Action::Select(Selection::Points(pair.into())))) }
            </div>
            { answer }
            <div class="row"><span class="grow muted">{ "State it as drawn" }</span>{ for Kind::ALL.map(state) }</div>
        </>
    }
}

fn tightest_details(page: &Page, [target, reference]: Pair, tightest: &Tightest) -> Html {
    let editor = page.editor();
    let offset = editor.layout().places[target] - editor.layout().places[reference];
    let grid = |calculus: Calculus, possible: AtomSet| {
        let drawn = Kind::Atoms(calculus).holding(offset);
        atom_grid(page, calculus, |atom| AtomButton {
            action: Action::ShowAtom(calculus, atom),
            is_pressed: possible.contains(atom).then(|| Term::of_atom(calculus, atom) == drawn),
            is_enabled: possible.contains(atom),
        })
    };
    html! {
        <>
            <p role="status" aria-label="Tightest relation">
                { "In every solution: " }<b>{ editor.wording.tightest(tightest) }</b>
            </p>
            <div class="calculi">
                <h2>{ "Cones" }</h2><h2>{ "Projections" }</h2>
                { grid(Calculus::Cone, tightest.cone) }{ grid(Calculus::Projection, tightest.proj) }
            </div>
            <small class="muted">{ format!("Click a possible direction to see it. {}.", proof_words(tightest.proof)) }</small>
        </>
    }
}
