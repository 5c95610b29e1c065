//! What follows for two selected points.

use yew::prelude::*;

use super::statement::{AtomButton, atom_grid};
use super::why::unanswered;
use crate::editor::analysis::AnalysisMessage;
use crate::editor::commands::{entry, icons, tool_command};
use crate::editor::common::alternatives::DirectionKind;
use crate::editor::editing::{Edit, Pairs};
use crate::editor::selection::{Selected, SelectionMessage};
use crate::editor::view::answers::{how_far_it_is, where_it_is, whether_it_is};
use crate::editor::view::conflict::is_inconsistent;
use crate::editor::view::status::proof_words;
use crate::web::model::Model;
use crate::web::ui::widgets::controls::{icon, icon_button, text_button};
use rhumb_core::algebra::{AtomSet, Calculus, Term};
use rhumb_core::solver::{Pair, Tightest, Tightness};

pub fn relation_details(model: &Model, pair @ [target, reference]: Pair) -> Html {
    let editor = model.editor();
    let (network, results) = (editor.network(), editor.analysis.results());
    let best = results.best_relation(pair).map(|best| tightest_details(model, pair, best));
    let answer = match (results.tightest(pair), &results.verdict, best) {
        (Some(Err(failure)), _, Some(bound)) => {
            html! { <>{ bound }{ unanswered(model, "Not finished", *failure) }</> }
        }
        (_, _, Some(best)) => best,
        (Some(Err(failure)), ..) | (_, Some(Err(failure)), _) => {
            unanswered(model, "Not known", *failure)
        }
        _ if is_inconsistent(&editor) => {
            html! { <p class="muted">{ "Nothing follows until the conflict is repaired." }</p> }
        }
        _ => html! { <p class="muted">{ "Working it out…" }</p> },
    };
    let state = |kind: DirectionKind| {
        let name = format!("State as a {}", kind.name().to_lowercase());
        html! {
            <button class="quiet" aria-label={name.clone()} title={name} onclick={model.sends(Edit::Describe(kind, Pairs::All))}>
                { icon(entry(tool_command(kind), &editor).icon) }
            </button>
        }
    };
    html! {
        <>
            <div class="row">
                <p class="sentence grow"><b>{ network.name(target) }</b>{ " as seen from " }<b>{ network.name(reference) }</b></p>
                { icon_button(icons::FLIP, "See it from the other point", model.sends(SelectionMessage::SelectAndReveal(Selected::Points(pair.into())))) }
            </div>
            { whether(model, pair) }
            { answer }
            <div class="row"><span class="grow muted">{ "State it as drawn" }</span>{ for DirectionKind::ALL.map(state) }</div>
        </>
    }
}

/// The answer to a question for yes or no, with a layout for each possibility.
fn whether(model: &Model, pair: Pair) -> Html {
    let editor = model.editor();
    let Some(claim) = editor.selection.claim() else { return Html::default() };
    let relation = Term::union(claim);
    let found = match editor.analysis.results().whether(pair, &relation) {
        None => return Html::default(),
        Some(Err(failure)) => return unanswered(model, "Not answered", failure),
        Some(Ok(found)) => found,
    };
    let [target, reference] = pair.map(|point| editor.network().name(point));
    let (verb, reason) = whether_it_is(found);
    let show = |words, relation| {
        text_button(words, model.sends(AnalysisMessage::ShowLayoutWith(relation)))
    };
    html! {
        <>
            <p class="answer" role="status" aria-label="Answer">
                { target }{ " " }<b>{ verb }</b>{ format!(" {} {reference}. ", editor.wording().predicate(claim, None)) }<small>{ reason }</small>
            </p>
            <div class="row wrap">
                if found.can_hold { { show("Show it true", relation.clone()) } }
                if found.can_fail { { show("Show it false", relation.complement()) } }
            </div>
        </>
    }
}

fn tightest_details(model: &Model, [target, reference]: Pair, tightest: &Tightest) -> Html {
    let editor = model.editor();
    let offset = editor.layout().places[target] - editor.layout().places[reference];
    let grid = |calculus: Calculus, possible: AtomSet| {
        let drawn = DirectionKind::Atoms(calculus).term_containing(offset);
        atom_grid(model, calculus, |atom| AtomButton {
            action: AnalysisMessage::ShowLayoutWith(calculus.atom(atom)).into(),
            is_pressed: possible.contains(atom).then(|| Term::of_atom(calculus, atom) == drawn),
            is_enabled: possible.contains(atom),
        })
    };
    let (sentence, angles) = where_it_is(&editor, [target, reference], tightest);
    let remark = match tightest.tightness {
        Tightness::OuterBound => "Some of these directions may yet be ruled out.".into(),
        Tightness::AtomsKnown => "These directions are possible. The angles may yet narrow.".into(),
        Tightness::Finished => {
            format!("Click a possible direction to see it. {}.", proof_words(tightest.proof))
        }
    };
    html! {
        <>
            <p class="answer" role="status" aria-label="Tightest relation">
                { sentence }{ ". " }
                if let Some(angles) = angles { <small>{ angles }</small> }
            </p>
            if let Some((sentence, caveat)) = how_far_it_is(&editor, [target, reference]) {
                <p class="answer" role="status" aria-label="How far">
                    { sentence }{ ". " }
                    if let Some(caveat) = caveat { <small>{ caveat }</small> }
                </p>
            }
            if let Some(Err(failure)) = editor.analysis.results().distance([target, reference]) {
                { unanswered(model, "The distance is not known", failure) }
            }
            <div class="calculi">
                <h2>{ "Cones" }</h2><h2>{ "Projections" }</h2>
                { grid(Calculus::Cone, tightest.cone) }{ grid(Calculus::Projection, tightest.proj) }
            </div>
            <small class="muted">{ remark }</small>
        </>
    }
}
