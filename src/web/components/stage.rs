//! The canvas and all that floats over it.

use yew::prelude::*;

use super::board::{Board, Rename};
use super::controls::{aria, button, icon_button, text_button};
use super::icons::{self, icon};
use super::playback::playback_bar;
use crate::editor::Action;
use crate::editor::alternatives::Kind;
use crate::editor::link::Mode;
use crate::editor::tools::Tool;
use crate::web::page::{Page, Popup};
use crate::web::settings::Setting;

pub fn stage(page: &Page) -> Html {
    let editor = page.editor();
    let is_blank = editor.document.text.trim().is_empty();
    html! {
        <main class={classes!("stage", editor.playback.is_some().then_some("watching"))}>
            { top(page) }
            <Board page={page.clone()} />
            <p class="hint">{ editor.hint() }</p>
            <p class="blank" hidden={!is_blank}>
                <b>{ "An empty plane" }</b>
                { "Choose the cone tool and drag, or double-click to add a point." }
            </p>
            if editor.is_renaming { <Rename page={page.clone()} /> }
            { corner(page) }
            { playback_bar(page) }
            <div class="notices" role="alert">{ notices(page) }</div>
        </main>
    }
}

fn top(page: &Page) -> Html {
    let (mode, is_bare) = (page.chrome().mode, page.chrome().is_bare);
    if mode == Mode::Edit {
        return html! {
            <>
                <div class="menu card row">
                    { icon_button(icons::MENU, "Menu", page.opens(Popup::Menu)) }
                    <h1>{ "Rhumb" }</h1>
                    { text_button("Examples", page.opens(Popup::Examples)) }
                    { text_button("Learn", page.opens(Popup::Lessons)) }
                </div>
                <div class="toolbar card row" role="group" aria-label="Tools">
                    { for Tool::ALL.map(|(tool, key)| tool_button(page, tool, key)) }
                    <hr />
                    { keep_button(page) }
                </div>
            </>
        };
    }
    let fold = page.callback(|page, _| page.change(|chrome| chrome.is_bare ^= true));
    html! {
        <div class="menu modes card row">
            <h1 class="unseen">{ "Rhumb" }</h1>
            if mode == Mode::Present {
                { icon_button(icons::CLOSE, "End the presentation", page.callback(|page, _| page.set_mode(Mode::Edit))) }
            } else {
                { text_button("Open in Rhumb", page.callback(|page, _| page.open_in_new_tab())) }
            }
            { text_button(if is_bare { "Show the panel" } else { "Hide the panel" }, fold) }
        </div>
    }
}

pub fn tool_icon(tool: Tool) -> &'static str {
    match tool {
        Tool::Select => icons::SELECT,
        Tool::Point => icons::POINT,
        Tool::Link(Kind::CONE) => icons::CONE,
        Tool::Link(Kind::PROJECTION) => icons::PROJECTION,
        Tool::Link(Kind::Sector) => icons::SECTOR,
        Tool::Pan => icons::PAN,
    }
}

fn tool_button(page: &Page, tool: Tool, key: char) -> Html {
    let key = key.to_ascii_uppercase().to_string();
    html! {
        <button
            class="quiet" aria-label={tool.name()} aria-keyshortcuts={key.clone()}
            title={format!("{} ({key})", tool.name())} aria-pressed={aria(page.editor().tool == tool)}
            onclick={page.sends(Action::Choose(tool))}
        >
            { icon(tool_icon(tool)) }<kbd aria-hidden="true">{ key }</kbd>
        </button>
    }
}

fn keep_button(page: &Page) -> Html {
    let is_on = page.is_on(Setting::KeepConstraints);
    let title = match (is_on, page.editor().is_keeping()) {
        (true, true) => "Keep constraints: on. Dragging a point moves the others as they must",
        (true, false) => "Keep constraints: on, once the drawing satisfies them",
        (false, _) => "Keep constraints: off. Points move freely",
    };
    html! {
        <button
            class="quiet keep" aria-label="Keep constraints" {title} aria-pressed={aria(is_on)}
            onclick={page.callback(|page, _| page.toggle(Setting::KeepConstraints))}
        >{ icon(if is_on { icons::LOCKED } else { icons::UNLOCKED }) }</button>
    }
}

fn corner(page: &Page) -> Html {
    let history = &page.editor().history;
    let travel = |path, name: &'static str, action, can: bool| {
        html! {
            <button class="quiet" aria-label={name} title={name} disabled={!can} onclick={page.sends(action)}>
                { icon(path) }
            </button>
        }
    };
    html! {
        <div class="corner row">
            <div class="card row">
                { travel(icons::UNDO, "Undo", Action::Undo, history.can_undo()) }
                { travel(icons::REDO, "Redo", Action::Redo, history.can_redo()) }
            </div>
            <div class="zoom card row">
                { icon_button(icons::MINUS, "Zoom out", page.sends(Action::Zoom(0.8))) }
                { icon_button(icons::FIT, "Fit to view", page.sends(Action::Fit)) }
                { icon_button(icons::PLUS, "Zoom in", page.sends(Action::Zoom(1.25))) }
            </div>
            <div class="help card row">{ icon_button(icons::HELP, "Help", page.opens(Popup::Help)) }</div>
        </div>
    }
}

fn notices(page: &Page) -> Html {
    html! {
        <>
            if page.has_unsaved_work() {
                <div class="notice card row">
                    { icon(icons::WARNING) }
                    <p class="grow">{ "This is not being saved: the browser's storage is full or blocked." }</p>
                    { button(icons::SAVE, "Download", page.callback(|page, _| page.save_file())) }
                </div>
            }
            if let Some(notice) = &page.editor().notice {
                <div class="notice card row">
                    <p class="grow">{ notice }</p>
                    { icon_button(icons::CLOSE, "Dismiss", page.sends(Action::Dismiss)) }
                </div>
            }
        </>
    }
}
