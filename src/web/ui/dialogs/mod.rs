//! The frame of every menu and dialog. The browser's own keeps the focus in and gives it back.

mod help;
mod importing;
mod menus;
mod parts;
mod sharing;

use web_sys::{Element, HtmlDialogElement};
use yew::prelude::*;

pub use menus::StoredDocuments;

use crate::editor::shell::{Dialog, ShellMessage};
use crate::web::model::Model;

pub fn dialog(model: &Model, documents: StoredDocuments) -> Html {
    let editor = model.editor();
    let (class, name, content) = match editor.shell.dialog() {
        None => ("", "", Html::default()),
        Some(Dialog::Menu) => {
            ("dropdown", "Menu", html! { <menus::MainMenu model={model.clone()} {documents} /> })
        }
        Some(Dialog::ContextMenu(_)) => ("context", "Actions", menus::context(model)),
        Some(Dialog::Examples) => ("dropdown", "Examples", menus::examples(model)),
        Some(Dialog::Help) => ("wide", "Help", help::help(model)),
        Some(Dialog::Lessons) => ("dropdown", "Learn", menus::lessons(model)),
        Some(Dialog::Export) => ("dropdown", "Export", sharing::exports(model)),
        Some(Dialog::Import(file, question)) => {
            ("wide", "Open a file", importing::question(model, file, question))
        }
        Some(Dialog::Share(shared)) => ("wide", "Share", sharing::share(model, shared)),
    };
    let style = match editor.shell.dialog() {
        Some(Dialog::ContextMenu(at)) => Some(format!("--x: {}px; --y: {}px", at.x, at.y)),
        _ => None,
    };
    html! { <Frame model={model.clone()} {class} {name} {style} {content} /> }
}

#[derive(PartialEq, Properties)]
struct FrameProps {
    model: Model,
    class: &'static str,
    /// Empty while the dialog is closed.
    name: &'static str,
    style: Option<String>,
    content: Html,
}

#[component]
fn Frame(FrameProps { model, class, name, style, content }: &FrameProps) -> Html {
    let node = use_node_ref();
    use_effect_with((node.clone(), *name), |(node, name)| {
        if let Some(dialog) = node.cast::<HtmlDialogElement>() {
            dialog.close();
            if !name.is_empty() {
                let _ = dialog.show_modal();
            }
        }
    });
    // The content fills the dialog, so a press on the dialog itself is one on the page behind it.
    let oncancel = model.callback(|model, event: Event| {
        if event.target_unchecked_into::<Element>().tag_name() == "DIALOG" {
            model.send(ShellMessage::CloseDialog);
        }
    });
    let onpointerdown = oncancel.reform(|event: PointerEvent| event.into());
    html! {
        <dialog ref={node} class={classes!("card", *class)} aria-label={*name} style={style.clone()} {onpointerdown} {oncancel}>
            <div>{ content.clone() }</div>
        </dialog>
    }
}
