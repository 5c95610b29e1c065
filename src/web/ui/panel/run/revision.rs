//! The present narrowing as a picture: two sides composed, met with the third.

use yew::prelude::*;

use super::parts::{about, asks_why, names, section};
use crate::editor::playback::{Playback, StepSize};
use crate::web::model::Model;
use crate::web::ui::widgets::controls::muted;
use crate::web::ui::widgets::glyph::compass;
use rhumb_core::solver::{Cause, Pair, RelationId, Step, StepId};

pub fn revision(model: &Model, playback: &Playback) -> Html {
    let Some(&Step::Narrow { pair: pair @ [target, reference], before, with, after, cause }) =
        playback.step()
    else {
        // The view keeps its room between narrowings, so that those below it do not jump.
        if playback.is_at_end() || (!playback.is_playing && playback.size == StepSize::Decisions) {
            return Html::default();
        }
        let words = muted("When a step narrows a pair, a picture of it appears here.");
        return section("Revision", html! { <div class="sum idle">{ words }</div> });
    };
    let (editor, moment) = (model.editor(), &playback.moment);
    let term = |pair: Pair, id: RelationId, class, caption: String, source: Option<StepId>| {
        let relation = playback.run.trace.relation(id);
        let label =
            format!("{caption}: {}", editor.wording().relation(editor.network(), pair, relation));
        about(
            model,
            &pair,
            Some(label),
            asks_why(source),
            html! { <>{ compass(relation, class) }<small>{ caption }</small></> },
        )
    };
    let side =
        |pair: Pair, id, class| term(pair, id, class, names(model, &pair), moment.source(pair));
    let this = moment.steps_done.checked_sub(1);
    let (composition, brought) = match cause {
        Cause::Triangle { via, first, second } => {
            let composed = term(pair, with, "", names(model, &pair), None);
            (
                html! { <>{ side([target, via], first, "second-leg") }{ "∘" }{ side([via, reference], second, "projection") }{ "=" }{ composed }</> },
                "composed".into(),
            )
        }
        Cause::Statement(id) => (Html::default(), editor.drawing().cite(&[id])),
        Cause::Pins => (Html::default(), "the pins".into()),
        Cause::Carried(_) => (Html::default(), "carried over".into()),
        Cause::Choice { index, count } => {
            (Html::default(), format!("case {} of {count}", index + 1))
        }
    };
    let outcome = match playback.run.trace.relation(after) {
        _ if before == after => "unchanged",
        relation if relation.is_empty() => "impossible",
        _ => "narrowed",
    };
    let content = html! {
        <div class="sum">
            { composition }
            { term(pair, with, "", brought, None) }{ "∩" }
            { term(pair, before, "", "known before".into(), moment.replaced) }{ "=" }
            { term(pair, after, "", outcome.into(), if before == after { moment.replaced } else { this }) }
        </div>
    };
    section("Revision", content)
}
