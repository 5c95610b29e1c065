//! The component at the top of the page.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::listeners::listen_to_window;
use super::page::Page;
use crate::editor::shell::Dialog;
use crate::web::services::files::PICKER_ID;
use crate::web::ui::{self, StoredDocuments};

#[component]
pub fn App() -> Html {
    let update = use_force_update();
    let started = use_memo((), |()| Page::new(move || update.force_update()));
    let (page, first_effects) = &*started;
    use_effect_with((), {
        let (page, first_effects) = (page.clone(), first_effects.clone());
        move |()| {
            page.start(first_effects);
            let listeners = listen_to_window(&page);
            || drop(listeners)
        }
    });
    let on_file = {
        let files = page.files.clone();
        move |event: Event| {
            let chosen = event.target_unchecked_into::<HtmlInputElement>().files();
            if let Some(file) = chosen.and_then(|chosen| chosen.get(0)) {
                files.open(file);
            }
        }
    };
    let model = page.model.latest();
    html! {
        <div class="app">
            { ui::workspace(&model) }
            { ui::dialog(&model, stored_documents(page)) }
            <input id={PICKER_ID} type="file" hidden=true onchange={on_file} />
        </div>
    }
}

/// They are read only while the menu that lists them is open.
fn stored_documents(page: &Page) -> StoredDocuments {
    if page.model.editor().shell.dialog() != Some(&Dialog::Menu) {
        return StoredDocuments::default();
    }
    let store = page.autosave.store();
    StoredDocuments { all: store.list(), open_key: store.open_key().map(Into::into) }
}
