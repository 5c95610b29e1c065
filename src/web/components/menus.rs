//! The main menu, the examples and the context menu.

use js_sys::Date;
use wasm_bindgen::JsValue;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::PageProps;
use super::controls::{Field, aria, button, icon_button, toggle};
use super::icons::{self, icon};
use crate::editor::Action;
use crate::editor::alternatives::Kind;
use crate::editor::commands::{Command, Pairs};
use crate::editor::examples::{EXAMPLES, Example};
use crate::editor::keys::Key;
use crate::editor::library::{Stored, name_of};
use crate::editor::link::Mode;
use crate::web::browser::download;
use crate::web::page::{Page, Popup};
use crate::web::settings::Setting;

/// Closes the menu, then does something.
pub fn item(
    page: &Page,
    path: &'static str,
    words: &'static str,
    then: impl Fn(&Page) + 'static,
) -> Html {
    let onclick = page.callback(move |page, _| {
        page.close_popup();
        then(page);
    });
    button(path, words, onclick)
}

#[component]
pub fn MainMenu(PageProps { page }: &PageProps) -> Html {
    let (picker, doomed) = (use_node_ref(), use_state(|| None));
    let choose_file = |accept: &'static str| {
        let picker = picker.clone();
        Callback::from(move |_| {
            if let Some(picker) = picker.cast::<HtmlInputElement>() {
                picker.set_accept(accept);
                picker.click();
            }
        })
    };
    let on_file = page.callback(|page, event: Event| {
        let files = event.target_unchecked_into::<HtmlInputElement>().files();
        page.close_popup();
        files.and_then(|files| files.get(0)).into_iter().for_each(|file| page.open_file(file));
    });
    let switch = |words, setting| {
        toggle(words, page.is_on(setting), page.callback(move |page, _| page.toggle(setting)))
    };
    let title = page.editor().network().title.clone().unwrap_or_default();
    let on_commit = page.callback(|page, title| page.send(Action::Do(Command::SetTitle(title))));
    let stored = page.documents().borrow().library.list();
    html! {
        <div class="items">
            { item(page, icons::NEW, "New", |page| _ = page.open_text("")) }
            { button(icons::OPEN, "Open a file…", choose_file("")) }
            <input ref={&picker} type="file" hidden=true onchange={on_file} />
            { item(page, icons::SAVE, "Save as a file", Page::save_file) }
            { item(page, icons::LINK, "Share as a link", |page| page.share(Mode::Edit, true)) }
            { button(icons::PICTURE, "Export…", page.opens(Popup::Export)) }
            if page.editor().drawing().backdrop.is_some() {
                { item(page, icons::PICTURE, "Remove the backdrop", |page| page.send(Action::Do(Command::RemoveBackdrop))) }
            } else {
                { button(icons::PICTURE, "Add a backdrop…", choose_file("image/*")) }
            }
            { button(icons::SECTOR, "Examples", page.opens(Popup::Examples)) }
            { button(icons::LEARN, "Learn", page.opens(Popup::Lessons)) }
            { item(page, icons::PRESENT, "Present", |page| page.set_mode(Mode::Present)) }
            { button(icons::HELP, "Help", page.opens(Popup::Help)) }
            <hr />
            { switch("Dark theme", Setting::DarkTheme) }
            { switch("Angles as compass bearings", Setting::Bearings) }
            <hr />
            <Field label="Title" value={title} placeholder="Untitled" {on_commit} />
            <h2>{ "Kept in this browser" }</h2>
            <p class="muted">
                { "Browsers can clear these: Safari does after seven days without a visit. Save what matters as a file." }
            </p>
            <ul aria-label="Documents">{ for stored.into_iter().map(|it| stored_item(page, it, &doomed)) }</ul>
        </div>
    }
}

/// `doomed` is the key of the document whose deletion waits to be confirmed.
fn stored_item(page: &Page, stored: Stored, doomed: &UseStateHandle<Option<String>>) -> Html {
    let key = stored.key.clone();
    let is_open = page.documents().borrow().library.open_key() == Some(&key);
    let (name, note, onclick) = match stored.saved {
        Some(time) => {
            let when =
                Date::new(&(time as f64).into()).to_locale_string("default", &JsValue::UNDEFINED);
            (
                name_of(&stored.text),
                when.into(),
                page.callback(move |page, _| page.open_stored(&stored)),
            )
        }
        None => (
            "A document that cannot be read".into(),
            "It is kept as it is. Click to download it.".to_owned(),
            Callback::from(move |_| download("unreadable.txt", &stored.text)),
        ),
    };
    let delete = if doomed.as_ref() == Some(&key) {
        let onclick = page.callback(move |page, _| page.delete_stored(&key));
        html! { <button class="danger" {onclick}>{ "Delete for good" }</button> }
    } else {
        let doomed = doomed.setter();
        html! {
            <button class="quiet" aria-label={format!("Delete {name}")} onclick={move |_| doomed.set(Some(key.clone()))}>
                { icon(icons::DELETE) }
            </button>
        }
    };
    html! {
        <li class="row">
            <button class="entry grow" aria-current={aria(is_open)} {onclick}><b>{ name }</b><small>{ note }</small></button>
            { delete }
        </li>
    }
}

pub fn entry(name: &str, note: &str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button class="entry" {onclick}><b>{ name }</b><small>{ note }</small></button> }
}

pub fn examples(page: &Page) -> Html {
    let example = |it: &'static Example| {
        entry(it.title(), it.summary(), page.callback(|page, _| _ = page.open_text(it.text)))
    };
    html! { <div class="items">{ for EXAMPLES.iter().map(example) }</div> }
}

pub fn heading(page: &Page, words: &'static str) -> Html {
    html! {
        <div class="row">
            <h2 class="grow title">{ words }</h2>
            { icon_button(icons::CLOSE, "Close", page.callback(|page, _| page.close_popup())) }
        </div>
    }
}

pub fn context(page: &Page) -> Html {
    let editor = page.editor();
    let sends = |path, words, action: Action| {
        item(page, path, words, move |page| page.send(action.clone()))
    };
    let does = |path, words, command| sends(path, words, Action::Do(command));
    let points = editor.selection.points();
    let is_pinned = points.iter().all(|&point| editor.drawing().is_pinned(point));
    html! {
        <div class="items">
            if points.len() == 1 { { sends(icons::RENAME, "Rename", Action::StartRenaming) } }
            if !points.is_empty() {
                { does(icons::PIN, if is_pinned { "Unpin" } else { "Pin" }, Command::TogglePin) }
                { does(icons::PLUS, "Duplicate", Command::Duplicate) }
            }
            if let Some(id) = editor.selection.statement() {
                { does(icons::FLIP, "Flip the sentence", Command::Flip) }
                { does(icons::SWAP, "Swap the points", Command::Swap) }
                { does(icons::OFF, "Switch off", Command::SwitchOff(id)) }
            } else if points.len() != 1 {
                { does(icons::CONE, "Describe by cones", Command::Describe(Kind::CONE, Pairs::Neighbours)) }
                { does(icons::PROJECTION, "Describe by projections", Command::Describe(Kind::PROJECTION, Pairs::Neighbours)) }
            }
            if let Some(text) = editor.selection_as_text() {
                { item(page, icons::COPY, "Copy", move |page| page.copy(text.clone(), "Copied. Ctrl+V pastes it.")) }
                { does(icons::DELETE, "Delete", Command::Delete) }
            } else {
                { sends(icons::SELECT, "Select all", Action::Key(Key::SelectAll)) }
                { sends(icons::FIT, "Fit to view", Action::Fit) }
            }
        </div>
    }
}
