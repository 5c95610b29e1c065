//! What the views of a run are made of.

use yew::prelude::*;

use crate::editor::Action;
use crate::editor::playback::Transport;
use crate::editor::selection::Spotlight;
use crate::editor::view::run::is_lit;
use crate::web::model::Model;
use crate::web::ui::widgets::controls::spotlights;
use rhumb_core::network::PointId;
use rhumb_core::solver::{Pair, StepId};

/// One view, which can be folded away.
pub fn section(name: &'static str, content: Html) -> Html {
    html! { <details open=true aria-label={name}><summary><h2>{ name }</h2></summary><div>{ content }</div></details> }
}

/// A button about some points, which it lights, and which is lit by whatever else is about them.
pub fn about(
    model: &Model,
    points: &[PointId],
    label: Option<String>,
    action: Option<Action>,
    content: Html,
) -> Html {
    let is_lit = Pair::try_from(points).is_ok_and(|pair| is_lit(&model.editor(), pair));
    let (onpointerenter, onpointerleave) =
        spotlights(model, Spotlight { statements: Vec::new(), points: points.into() });
    html! {
        <button
            class={classes!("about", is_lit.then_some("lit"))} aria-label={label.clone()} title={label}
            aria-disabled={action.is_none().then_some("true")} onclick={action.map(|action| model.sends(action))}
            {onpointerenter} {onpointerleave}
        >{ content }</button>
    }
}

pub fn asks_why(step: Option<StepId>) -> Option<Action> {
    step.map(|step| Transport::AskWhy(Some(step)).into())
}

/// "Mill, Bridge"
pub fn names(model: &Model, points: &[PointId]) -> String {
    let editor = model.editor();
    let names: Vec<_> = points.iter().map(|&point| editor.network().name(point)).collect();
    names.join(", ")
}
