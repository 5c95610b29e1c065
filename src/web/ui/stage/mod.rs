//! The canvas and all that floats over it.

mod board;
mod length_field;
mod name_field;
mod playback_bar;

use yew::prelude::*;

use super::widgets::commands::{command_icon_button, command_text_button, runs, tool_button};
use super::widgets::controls::{aria, button, icon, icon_button, message, text_button};
use crate::editor::Effect;
use crate::editor::commands::menus::TOOLBAR;
use crate::editor::commands::{Command, entry, icons};
use crate::editor::shell::{Mode, ShellMessage};
use crate::editor::storage::has_unsaved_work;
use crate::editor::view::hints::{hint, purpose};
use crate::editor::view::legend::legend;
use crate::web::model::Model;
use board::Board;
use length_field::LengthField;
use name_field::NameField;
use playback_bar::playback_bar;

pub fn stage(model: &Model) -> Html {
    let editor = model.editor();
    let is_blank = editor.document.is_blank() && editor.typing.ghosts().is_empty();
    html! {
        <main class={classes!("stage", editor.playback().is_some().then_some("watching"))}>
            { if editor.shell.mode() == Mode::Edit { menu_and_toolbar(model) } else { mode_buttons(model) } }
            <Board model={model.clone()} />
            <div class="hint">
                if let Some(purpose) = purpose(&editor) { <p class="purpose">{ purpose }</p> }
                <p>{ hint(&editor) }</p>
            </div>
            <ul class="key" aria-label="Colours" hidden={!editor.selection.is_empty()}>
                for (colour, meaning) in legend(&editor) { <li class={colour}>{ meaning }</li> }
            </ul>
            <p class="blank" hidden={!is_blank}>
                <b>{ "An empty plane" }</b>
                { "Type a sentence or paste a paragraph, or choose the cone tool and drag." }
            </p>
            if editor.selection.is_renaming() { <NameField model={model.clone()} /> }
            if editor.input.is_measuring() { <LengthField model={model.clone()} /> }
            { corner(model) }
            if let Some(playback) = editor.playback() { { playback_bar(model, playback) } }
            <div class="notices" role="alert">{ notices(model) }</div>
        </main>
    }
}

fn menu_and_toolbar(model: &Model) -> Html {
    html! {
        <>
            <div class="menu card row">
                { command_icon_button(model, Command::Menu) }
                <h1>{ "Rhumb" }</h1>
                { command_text_button(model, Command::Examples) }
                { command_text_button(model, Command::Learn) }
            </div>
            <div class="toolbar card row" role="group" aria-label="Tools">
                { for TOOLBAR.map(|command| tool_button(model, command)) }
                <hr />
                { keep_button(model) }
            </div>
        </>
    }
}

/// What a presentation or a frame has in place of the menu and the toolbar.
fn mode_buttons(model: &Model) -> Html {
    let shell = &model.editor().shell;
    let is_hidden = shell.is_panel_hidden();
    html! {
        <div class="menu modes card row">
            <h1 class="unseen">{ "Rhumb" }</h1>
            if shell.mode() == Mode::Present {
                { icon_button(icons::CLOSE, "End the presentation", runs(model, Command::EndPresentation)) }
            } else {
                { text_button("Open in Rhumb", model.sends(Effect::OpenInNewTab)) }
            }
            { text_button(if is_hidden { "Show the panel" } else { "Hide the panel" }, model.sends(ShellMessage::HidePanel(!is_hidden))) }
        </div>
    }
}

fn keep_button(model: &Model) -> Html {
    let editor = model.editor();
    let entry = entry(Command::ToggleKeepConstraints, &editor);
    let title = if editor.canvas().keeps_constraints() {
        "Keep constraints: on. What holds keeps holding while you drag"
    } else {
        "Keep constraints: off. Points move freely"
    };
    html! {
        <button
            class="quiet keep" aria-label={entry.label} {title} aria-pressed={entry.is_on.map(aria)}
            onclick={model.sends(entry.action)}
        >{ icon(entry.icon) }</button>
    }
}

fn corner(model: &Model) -> Html {
    let buttons = |commands: &[Command]| -> Html {
        commands.iter().map(|&command| command_icon_button(model, command)).collect()
    };
    html! {
        <div class="corner row">
            <div class="card row">{ buttons(&[Command::Undo, Command::Redo]) }</div>
            <div class="zoom card row">{ buttons(&[Command::ZoomOut, Command::Fit, Command::ZoomIn]) }</div>
            <div class="help card row">{ buttons(&[Command::Help]) }</div>
        </div>
    }
}

fn notices(model: &Model) -> Html {
    let editor = model.editor();
    html! {
        <>
            if has_unsaved_work(&editor) {
                <div class="notice card row">
                    { icon(icons::WARNING) }
                    <p class="grow">{ "This is not being saved: the browser's storage is full or blocked." }</p>
                    { button(icons::SAVE, "Download", runs(model, Command::SaveFile)) }
                </div>
            }
            if let Some(notice) = editor.shell.notice() {
                <div class="notice card row">
                    <p class="grow">{ message(notice) }</p>
                    { icon_button(icons::CLOSE, "Dismiss", model.sends(ShellMessage::DismissNotice)) }
                </div>
            }
        </>
    }
}
