//! The main menu, the context menu, and the lists of examples and lessons.

use js_sys::Date;
use wasm_bindgen::JsValue;
use yew::prelude::*;

use super::parts::{choice, menu_item};
use crate::editor::Effect;
use crate::editor::commands::icons;
use crate::editor::commands::menus::{MAIN_MENU, MAIN_MENU_SWITCHES, context_menu};
use crate::editor::editing::Edit;
use crate::editor::learning::{BuiltInLesson, LESSONS, LearningMessage};
use crate::editor::storage::document_store::{Stored, name_of};
use crate::editor::storage::examples::{EXAMPLES, Example};
use crate::web::model::Model;
use crate::web::ui::widgets::commands::command_switch;
use crate::web::ui::widgets::controls::{Field, aria, icon};

#[derive(Default, PartialEq)]
pub struct StoredDocuments {
    pub all: Vec<Stored>,
    pub open_key: Option<String>,
}

#[derive(PartialEq, Properties)]
pub struct MainMenuProps {
    pub model: Model,
    pub documents: StoredDocuments,
}

#[component]
pub fn MainMenu(MainMenuProps { model, documents }: &MainMenuProps) -> Html {
    let to_delete = use_state(|| None);
    let title = model.editor().network().title.clone().unwrap_or_default();
    let on_commit = model.callback(|model, title| model.send(Edit::SetTitle(title)));
    let item = |stored: &Stored| {
        stored_item(model, stored, documents.open_key.as_ref() == Some(&stored.key), &to_delete)
    };
    html! {
        <div class="items">
            { for MAIN_MENU.map(|command| menu_item(model, command)) }
            <hr />
            { for MAIN_MENU_SWITCHES.map(|command| command_switch(model, command)) }
            <hr />
            <Field label="Title" value={title} placeholder="Untitled" {on_commit} />
            <h2>{ "Kept in this browser" }</h2>
            <p class="muted">
                { "Browsers can clear these: Safari does after seven days without a visit. Save what matters as a file." }
            </p>
            <ul aria-label="Documents">{ for documents.all.iter().map(item) }</ul>
        </div>
    }
}

/// `to_delete` is the key of the document whose deletion waits to be confirmed.
fn stored_item(
    model: &Model,
    stored: &Stored,
    is_open: bool,
    to_delete: &UseStateHandle<Option<String>>,
) -> Html {
    let key = stored.key.clone();
    let (name, note, effect) = match stored.saved {
        Some(time) => {
            let when =
                Date::new(&(time as f64).into()).to_locale_string("default", &JsValue::UNDEFINED);
            (name_of(&stored.text), when.into(), Effect::OpenStored(key.clone()))
        }
        None => (
            "A document that cannot be read".into(),
            "It is kept as it is. Click to download it.".to_owned(),
            Effect::DownloadStored(key.clone()),
        ),
    };
    let delete = if to_delete.as_ref() == Some(&key) {
        html! { <button class="danger" onclick={model.sends(Effect::DeleteStored(key))}>{ "Delete for good" }</button> }
    } else {
        let to_delete = to_delete.setter();
        html! {
            <button class="quiet" aria-label={format!("Delete {name}")} onclick={move |_| to_delete.set(Some(key.clone()))}>
                { icon(icons::DELETE) }
            </button>
        }
    };
    html! {
        <li class="row">
            <button class="entry grow" aria-current={aria(is_open)} onclick={model.sends(effect)}><b>{ name }</b><small>{ note }</small></button>
            { delete }
        </li>
    }
}

pub fn context(model: &Model) -> Html {
    let commands = context_menu(&model.editor());
    html! { <div class="items">{ for commands.into_iter().map(|command| menu_item(model, command)) }</div> }
}

pub fn examples(model: &Model) -> Html {
    let item = |example: &Example| {
        choice(model, example.title(), example.summary(), Effect::OpenText(example.text.into()))
    };
    html! { <div class="items">{ for EXAMPLES.iter().map(item) }</div> }
}

pub fn lessons(model: &Model) -> Html {
    let item = |(lesson, number): (&BuiltInLesson, usize)| {
        choice(
            model,
            &format!("{number}. {}", lesson.title()),
            lesson.summary(),
            Effect::OpenText(lesson.text.into()),
        )
    };
    let about_playground = "Converse, intersection and composition, with both tables.";
    html! {
        <div class="items">
            { choice(model, "Algebra playground", about_playground, LearningMessage::ShowPlayground(true)) }
            <hr /><h2>{ "Lessons" }</h2>
            { for LESSONS.iter().zip(1..).map(item) }
        </div>
    }
}
