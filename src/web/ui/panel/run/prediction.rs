//! The rose on which the learner predicts a revision, and the reply.

use yew::prelude::*;

use super::parts::section;
use crate::editor::playback::{Playback, Prediction, Transport};
use crate::editor::view::scene::figures::counterexample;
use crate::web::model::Model;
use crate::web::ui::widgets::controls::{figure, muted};
use crate::web::ui::widgets::dial::{Petal, dial};
use rhumb_core::algebra::Relation;

pub fn prediction(model: &Model, playback: &Playback, prediction: &Prediction) -> Html {
    let editor = model.editor();
    let &[target, via, reference] = &playback.points_in_use()[..] else { return Html::default() };
    let names = [target, via, reference].map(|point| editor.network().name(point));
    let petal = |(index, relation): (usize, &Relation)| {
        let is_marked = prediction.marked.includes(relation);
        let judgement = match (is_marked, prediction.answer().includes(relation)) {
            _ if prediction.faults.is_none() => "",
            (true, true) => "right",
            (true, false) => "excess",
            (false, true) => "missed",
            (false, false) => "",
        };
        Petal {
            relation: relation.clone(),
            is_marked,
            judgement,
            action: Transport::Mark(index).into(),
        }
    };
    let (words, transport) = match prediction.faults {
        None => ("Check", Transport::Check),
        Some(_) => ("Next revision", Transport::NextTurn),
    };
    let reply = prediction.faults.iter().flat_map(|faults| faults.told(names, editor.wording()));
    let example = prediction.faults.as_ref().and_then(|faults| faults.counterexample.as_ref());
    let has_rays = prediction.petals.iter().flat_map(Relation::arcs).any(|arc| arc.is_ray());
    let knobs = if has_rays { " A knob on the rim is one exact direction." } else { "" };
    let content = html! {
        <>
            { muted(&format!("Mark everywhere that {} can be, as seen from {}. The hub means the same place.{knobs}", names[0], names[2])) }
            { dial(model, "Your prediction", prediction.petals.iter().enumerate().map(petal).collect()) }
            <button class="primary" onclick={model.sends(transport)}>{ words }</button>
            <div role="status" aria-label="Feedback">{ for reply.map(|words| html! { <p>{ words }</p> }) }</div>
            if let Some(example) = example {
                <div class="figure" role="img" aria-label="Counter-example">{ figure(&counterexample(example, names), model.editor().preferences.theme()) }</div>
            }
        </>
    };
    section("Predict", content)
}
