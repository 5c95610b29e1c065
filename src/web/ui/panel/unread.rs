//! The sentences that were not understood, kept in view to be corrected.

use yew::prelude::*;

use super::sentence_field::{SentenceField, refusal};
use crate::editor::commands::icons;
use crate::editor::document::Unread;
use crate::editor::editing::{Edit, Row};
use crate::editor::typing::{Field, TypingMessage};
use crate::web::model::Model;
use crate::web::platform::rendering::{IN_PLACE_ID, focus_after_rendering};
use crate::web::ui::widgets::controls::{icon_button, muted};

/// Each takes a millisecond or two to explain.
const MOST_SHOWN: usize = 20;

pub fn unread(model: &Model) -> Html {
    let editor = model.editor();
    let all = &editor.drawing().unread;
    html! {
        if !all.is_empty() {
            <section class="why unread" aria-label="Not understood">
                <h2>{ "Not understood" }</h2>
                <ul>{ for all.iter().take(MOST_SHOWN).enumerate().map(|(index, own)| item(model, index, own)) }</ul>
                if all.len() > MOST_SHOWN { { muted(&format!("{} more follow as these are put right.", all.len() - MOST_SHOWN)) } }
            </section>
        }
    }
}

fn item(model: &Model, index: usize, unread: &Unread) -> Html {
    let (editor, row) = (model.editor(), Row::Unread(index));
    if editor.typing.edited_row() == Some(row) {
        return html! { <li><SentenceField model={model.clone()} field={Field::InPlace} /></li> };
    }
    let edit = model.callback(move |model, _| {
        model.send(TypingMessage::EditInPlace(row));
        focus_after_rendering(IN_PLACE_ID);
    });
    html! {
        <li>
            <div class="row">
                <p class="grow" onclick={edit.clone()}>{ &unread.text }</p>
                { icon_button(icons::EDIT, "Correct this sentence", edit) }
                { icon_button(icons::DELETE, "Remove this sentence", model.sends(Edit::RemoveUnread(index))) }
            </div>
            { refusal(unread.refusal(&editor.drawing().context), |text| model.sends(Edit::Say(text, Some(row)))) }
        </li>
    }
}
