//! The views of a run, which keep in step with the playback and light each other.

mod by_hand;
mod derivation;
mod distances;
mod leaf;
mod matrix;
mod method;
mod parts;
mod prediction;
mod revision;
mod tree;

use yew::prelude::*;

pub use derivation::derivation;

use crate::editor::playback::{Playback, Role, Transport, narration};
use crate::web::model::Model;
use crate::web::ui::widgets::controls::{muted, switcher};
use rhumb_core::solver::Step;

pub fn run_views(model: &Model, playback: &Playback) -> Html {
    let roles = Role::ALL
        .map(|role| (role.name(), role == playback.role, model.sends(Transport::Role(role))));
    let last_leaf = playback
        .run
        .trace
        .steps
        .last()
        .filter(|_| playback.is_at_end() && playback.run.trace.distance_steps.is_empty());
    let present = match (playback.step().or(last_leaf), &playback.prediction) {
        _ if let Some(trial) = &playback.trial => distances::distances(model, playback, trial),
        (_, Some(prediction)) => prediction::prediction(model, playback, prediction),
        (Some(Step::Simplex(leaf)), _) => leaf::leaf(model, playback, leaf),
        _ => revision::revision(model, playback),
    };
    html! {
        <div class="scrolls run">
            { switcher("Your part", roles.into()) }
            if let Some(omission) = narration::omission(playback) { { muted(&omission) } }
            { present }
            if playback.role == Role::Pick { { by_hand::offers(model, playback) } }
            if playback.tree.reached(playback.moment.steps_done) > 0 { { tree::tree(model, playback) } }
            { matrix::matrix(model, playback) }
            { method::method(model) }
        </div>
    }
}
