//! The search on distances: the cases in force, and the statements that the present step is about.

use yew::prelude::*;

use super::super::why::statement_item;
use super::parts::section;
use crate::editor::playback::distance_narration::case_words;
use crate::editor::playback::{Playback, Trial};
use crate::web::model::Model;
use crate::web::ui::widgets::controls::muted;
use rhumb_core::solver::DistanceStepKind as Kind;

const MOST_LISTED: usize = 12;

pub fn distances(model: &Model, playback: &Playback, trial: &Trial) -> Html {
    let (editor, steps) = (model.editor(), &playback.run.trace.distance_steps);
    let step = steps[..trial.steps_done].last();
    let statements = step.map_or(&[][..], |step| &step.statements);
    let (heading, class) = match step.map(|step| &step.kind) {
        None => ("The paper's procedure has ended. What follows is Rhumb's own.", ""),
        Some(_) if statements.is_empty() => ("", ""),
        Some(Kind::Start | Kind::Fit | Kind::Relaxed) => ("This layout misses:", "missed"),
        Some(Kind::Split { .. }) => ("The pair that is split:", "cleared"),
        Some(_) if trial.splits.is_empty() => ("These cannot all hold:", ""),
        Some(_) => ("In this case, these cannot all hold:", ""),
    };
    let case = |&split: &usize| {
        html! { <li>{ case_words(&steps[split], editor.network(), editor.wording()) }</li> }
    };
    let item = |&id| statement_item(model, id, class, Html::default());
    let unlisted = statements.len().saturating_sub(MOST_LISTED);
    let content = html! {
        <div class="trial">
            if !trial.splits.is_empty() {
                { muted("Supposing that:") }
                <ol aria-label="Cases in force">{ for trial.splits.iter().map(case) }</ol>
            }
            { muted(heading) }
            <ul class="repairs">{ for statements.iter().take(MOST_LISTED).map(item) }</ul>
            if unlisted > 0 { { muted(&format!("And {unlisted} more.")) } }
        </div>
    };
    section("Distances", content)
}
