//! The best layout that was found for a network whose verdict is unknown, and what it misses.

use yew::prelude::*;

use super::why::statement_item;
use crate::editor::analysis::AnalysisMessage;
use crate::editor::view::conflict::{best_attempt, miss_sentence, shows_attempt};
use crate::web::model::Model;
use crate::web::ui::widgets::controls::{muted, text_button};
use rhumb_core::solver::Missed;

const MOST_LISTED: usize = 30;

pub fn attempt(model: &Model) -> Html {
    let editor = model.editor();
    let content = match best_attempt(&editor) {
        None => return Html::default(),
        Some(Err(_)) => {
            text_button("Look for the best layout", model.sends(AnalysisMessage::FindAttempt))
        }
        Some(Ok(attempt)) => {
            let item = |missed: &Missed| {
                let note = html! { <p class="instead">{ miss_sentence(&editor, missed) }</p> };
                statement_item(model, missed.statement, "missed", note)
            };
            let summary = match attempt.misses.len() {
                0 => "This layout seems to meet every statement, but that is not proved.".into(),
                1 => "The best layout found misses one statement. A better one may exist.".into(),
                many => {
                    format!(
                        "The best layout found misses {many} statements. A better one may exist."
                    )
                }
            };
            let unlisted = attempt.misses.len().saturating_sub(MOST_LISTED);
            html! {
                <>
                    <p>{ summary }</p>
                    <div class="row">{ text_button("Show the best layout", model.sends(shows_attempt(&editor, attempt))) }</div>
                    <ul class="repairs" aria-label="Misses">{ for attempt.misses.iter().take(MOST_LISTED).map(item) }</ul>
                    if unlisted > 0 { { muted(&format!("And {unlisted} more.")) } }
                </>
            }
        }
    };
    html! { <section class="why collapse" aria-label="Best layout"><h2>{ "Best layout" }</h2>{ content }</section> }
}
