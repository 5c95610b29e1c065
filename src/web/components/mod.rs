//! The page's parts. They show state and send actions.

mod board;
mod controls;
mod details;
mod dial;
mod glyph;
mod help;
mod icons;
mod importing;
mod lesson;
mod lists;
mod menus;
mod panel;
mod playback;
mod playground;
mod popup;
mod relation;
mod run;
mod sharing;
mod source;
mod stage;
mod statement;
mod why;

use yew::prelude::*;

use super::listeners::listen_to_window;
use super::page::Page;
use crate::editor::link::Mode;

#[derive(PartialEq, Properties)]
pub struct PageProps {
    pub page: Page,
}

#[component]
pub fn App() -> Html {
    let update = use_force_update();
    let page = use_memo((), |()| Page::new(move || update.force_update())).latest();
    use_effect_with((), {
        let page = page.clone();
        move |()| {
            page.load_settings();
            page.open_link();
            if page.chrome().mode != Mode::Embed {
                page.discard_unused_pictures();
            }
            let listeners = listen_to_window(&page);
            || drop(listeners)
        }
    });
    let editor = page.editor();
    html! {
        <div class="app">
            if let Some(reading) = &editor.reading { { lesson::lesson(&page, reading) } }
            <div class="workspace">
                // The canvas keeps its size and its view under the playground.
                <div class={classes!("editor", page.chrome().is_bare.then_some("bare"))} inert={editor.playground.is_some()}>
                    { stage::stage(&page) }
                    { panel::panel(&page) }
                </div>
                if let Some(it) = &editor.playground { { playground::playground(&page, it) } }
            </div>
            { popup::popup(&page) }
        </div>
    }
}
