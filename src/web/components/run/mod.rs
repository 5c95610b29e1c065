//! The views of a run, which keep in step with the playback and light each other.

mod by_hand;
mod derivation;
mod leaf;
mod matrix;
mod method;
mod prediction;
mod revision;
mod tree;

use yew::prelude::*;

use super::controls::{muted, switcher};
use super::lists::spotlights;
use super::why::why;
use crate::editor::playback::{Playback, Role, Transport};
use crate::editor::{Action, Spotlight};
use crate::web::page::Page;
use rhumb_core::network::PointId;
use rhumb_core::solver::{Pair, Step, StepId};

pub fn run_views(page: &Page, playback: &Playback) -> Html {
    let roles = Role::ALL.map(|(role, _, name)| {
        (name, role == playback.role, transports(page, Transport::Role(role)))
    });
    let last_leaf = playback.run.trace.steps.last().filter(|_| playback.stop().is_none());
    let present = match (playback.step().or(last_leaf), &playback.prediction) {
        (_, Some(prediction)) => prediction::prediction(page, playback, prediction),
        (Some(Step::Simplex(leaf)), _) => leaf::leaf(page, playback, leaf),
        _ => revision::revision(page, playback),
    };
    html! {
        <div class="scrolls run">
            { switcher("Your part", roles.into()) }
            if let Some(omission) = playback.omission() { { muted(&omission) } }
            if playback.stop().is_none() { { why(page) } }
            { present }
            if playback.role == Role::Pick { { by_hand::offers(page, playback) } }
            if playback.tree.reached(playback.moment.steps_done) > 0 { { tree::tree(page, playback) } }
            { matrix::matrix(page, playback) }
            { method::method(page) }
        </div>
    }
}

pub use derivation::derivation;

fn transports(page: &Page, transport: Transport) -> Callback<MouseEvent> {
    page.sends(Action::Transport(transport))
}

/// One view, which can be folded away.
fn section(name: &'static str, content: Html) -> Html {
    html! { <details open=true aria-label={name}><summary><h2>{ name }</h2></summary><div>{ content }</div></details> }
}

/// A button about some points, which it lights, and which is lit by whatever else is about them.
fn about(
    page: &Page,
    points: &[PointId],
    label: Option<String>,
    action: Option<Action>,
    content: Html,
) -> Html {
    let is_lit = Pair::try_from(points).is_ok_and(|pair| page.editor().lights(pair));
    let (onpointerenter, onpointerleave) =
        spotlights(page, Spotlight { statements: Vec::new(), points: points.into() });
    html! {
        <button
            class={classes!("about", is_lit.then_some("lit"))} aria-label={label.clone()} title={label}
            aria-disabled={action.is_none().then_some("true")} onclick={action.map(|it| page.sends(it))}
            {onpointerenter} {onpointerleave}
        >{ content }</button>
    }
}

fn asks_why(step: Option<StepId>) -> Option<Action> {
    step.map(|step| Action::Transport(Transport::AskWhy(Some(step))))
}

/// "Mill, Bridge"
fn names(page: &Page, points: &[PointId]) -> String {
    points
        .iter()
        .map(|&point| page.editor().network().name(point).to_owned())
        .collect::<Vec<_>>()
        .join(", ")
}
