//! What menus and dialogs are made of.

use yew::prelude::*;

use crate::editor::Action;
use crate::editor::commands::{Command, entry, icons};
use crate::editor::shell::ShellMessage;
use crate::web::model::Model;
use crate::web::ui::widgets::controls::{button, icon_button};

/// An event handler that closes the dialog, and then sends the action.
pub fn closes_and_sends(model: &Model, action: impl Into<Action>) -> Callback<MouseEvent> {
    model.sends(Action::from(ShellMessage::CloseDialog).then(action))
}

pub fn menu_item(model: &Model, command: Command) -> Html {
    let entry = entry(command, &model.editor());
    button(entry.icon, entry.label, closes_and_sends(model, entry.action))
}

/// One of several things to choose from, with a line about it.
pub fn choice(model: &Model, name: &str, note: &str, action: impl Into<Action>) -> Html {
    html! { <button class="entry" onclick={closes_and_sends(model, action)}><b>{ name }</b><small>{ note }</small></button> }
}

pub fn heading(model: &Model, words: &'static str) -> Html {
    html! {
        <div class="row">
            <h2 class="grow title">{ words }</h2>
            { icon_button(icons::CLOSE, "Close", model.sends(ShellMessage::CloseDialog)) }
        </div>
    }
}
