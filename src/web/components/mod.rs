//! The page's parts. They show state and send actions.

mod board;
mod controls;
mod details;
mod glyph;
mod help;
mod icons;
mod lists;
mod menus;
mod panel;
mod playback;
mod popup;
mod relation;
mod source;
mod stage;
mod statement;
mod why;

pub use controls::focus_soon;
pub use lists::SEARCH_ID;
use yew::prelude::*;

use super::listeners::listen_to_window;
use super::page::Page;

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
            page.discard_unused_pictures();
            let listeners = listen_to_window(&page);
            || drop(listeners)
        }
    });
    html! {
        <div class="app">
            { stage::stage(&page) }
            { panel::panel(&page) }
            { popup::popup(&page) }
        </div>
    }
}
