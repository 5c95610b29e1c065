//! The answer to "why?": the steps that lead from the statements to a derived relation.

use yew::prelude::*;

use super::parts::about;
use crate::editor::commands::icons;
use crate::editor::playback::{Playback, Transport, Why, narration};
use crate::web::model::Model;
use crate::web::ui::widgets::controls::{icon_button, muted};
use rhumb_core::solver::Step;

const MOST_STEPS: usize = 100;

pub fn derivation(model: &Model, playback: &Playback, why: &Why) -> Html {
    let (editor, trace) = (model.editor(), &playback.run.trace);
    let (network, wording) = (editor.network(), editor.wording());
    let Some(&Step::Narrow { pair, after, .. }) = why.steps.last().map(|&id| &trace.steps[id])
    else {
        return Html::default();
    };
    let step = |&id: &usize| {
        html! { <li>{ about(model, &trace.steps[id].points(), None, None, narration::step(playback, id, editor.drawing(), wording).into()) }</li> }
    };
    let skipped = why.steps.len().saturating_sub(MOST_STEPS);
    let basis = match &why.statements[..] {
        [] => "It needs no statement.".into(),
        statements => format!("It rests on {}.", editor.drawing().cite(statements)),
    };
    html! {
        <section class="details" aria-label="Why">
            <div class="row">
                <p class="grow"><b>{ "Why " }{ wording.relation(network, pair, trace.relation(after)) }</b></p>
                { icon_button(icons::CLOSE, "Close the reason", model.sends(Transport::AskWhy(None))) }
            </div>
            { muted(&basis) }
            if skipped > 0 { { muted(&format!("The first {skipped} steps are left out.")) } }
            <ol class="derivation">{ for why.steps[skipped..].iter().map(step) }</ol>
        </section>
    }
}
