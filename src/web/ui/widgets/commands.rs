//! Buttons for commands. Their words, icons and keys come from the command table.

use yew::prelude::*;

use super::controls::{aria, button, icon, text_button, toggle};
use crate::editor::commands::help::key_of;
use crate::editor::commands::{Command, entry};
use crate::web::model::Model;

/// The label with its key, for a tooltip: "Undo (Ctrl+Z)".
pub fn tooltip(model: &Model, words: &str, command: Command) -> String {
    match key_of(command, &model.editor()) {
        Some(key) => format!("{words} ({key})"),
        None => words.into(),
    }
}

/// A button with the command's icon and label.
pub fn command_button(model: &Model, command: Command) -> Html {
    let entry = entry(command, &model.editor());
    button(entry.icon, entry.label, model.sends(entry.action))
}

pub fn command_text_button(model: &Model, command: Command) -> Html {
    let entry = entry(command, &model.editor());
    text_button(entry.label, model.sends(entry.action))
}

pub fn command_icon_button(model: &Model, command: Command) -> Html {
    let entry = entry(command, &model.editor());
    html! {
        <button
            class="quiet" aria-label={entry.label} title={tooltip(model, entry.label, command)}
            disabled={!entry.is_enabled} onclick={model.sends(entry.action)}
        >{ icon(entry.icon) }</button>
    }
}

pub fn tool_button(model: &Model, command: Command) -> Html {
    let (entry, key) = (entry(command, &model.editor()), key_of(command, &model.editor()));
    html! {
        <button
            class="quiet" aria-label={entry.label} aria-keyshortcuts={key.clone()}
            title={tooltip(model, entry.label, command)} aria-pressed={entry.is_on.map(aria)}
            onclick={model.sends(entry.action)}
        >
            { icon(entry.icon) }<kbd aria-hidden="true">{ key }</kbd>
        </button>
    }
}

pub fn command_switch(model: &Model, command: Command) -> Html {
    let entry = entry(command, &model.editor());
    toggle(entry.label, entry.is_on == Some(true), model.sends(entry.action))
}

/// An event handler that runs the command, for a button that has its own look.
pub fn runs<E>(model: &Model, command: Command) -> Callback<E> {
    model.sends(entry(command, &model.editor()).action)
}
