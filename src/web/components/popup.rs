//! The frame of every menu and dialog. The browser's own keeps the focus in and gives it back.

use web_sys::{Element, HtmlDialogElement};
use yew::prelude::*;

use super::{help, importing, lesson, menus, sharing};
use crate::web::page::{Page, Popup};

pub fn popup(page: &Page) -> Html {
    let (class, name, content) = match &page.chrome().popup {
        None => ("", "", Html::default()),
        Some(Popup::Menu) => {
            ("dropdown", "Menu", html! { <menus::MainMenu page={page.clone()} /> })
        }
        Some(Popup::Examples) => ("dropdown", "Examples", menus::examples(page)),
        Some(Popup::Help) => ("wide", "Help", help::help(page)),
        Some(Popup::Lessons) => ("dropdown", "Learn", lesson::lessons(page)),
        Some(Popup::Export) => ("dropdown", "Export", sharing::exports(page)),
        Some(Popup::Import(file, doubt)) => {
            ("wide", "Open a file", importing::question(page, file, doubt))
        }
        Some(Popup::Share(it)) => ("wide", "Share", sharing::share(page, it)),
        Some(Popup::Context(_)) => ("context", "Actions", menus::context(page)),
    };
    let style = match page.chrome().popup {
        Some(Popup::Context(at)) => Some(format!("--x: {}px; --y: {}px", at.x, at.y)),
        _ => None,
    };
    html! { <Dialog page={page.clone()} {class} {name} {style} {content} /> }
}

#[derive(PartialEq, Properties)]
struct DialogProps {
    page: Page,
    class: &'static str,
    /// Empty while the dialog is closed.
    name: &'static str,
    style: Option<String>,
    content: Html,
}

#[component]
fn Dialog(DialogProps { page, class, name, style, content }: &DialogProps) -> Html {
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
    let oncancel = page.callback(|page, event: Event| {
        if event.target_unchecked_into::<Element>().tag_name() == "DIALOG" {
            page.close_popup();
        }
    });
    let onpointerdown = oncancel.reform(|event: PointerEvent| event.into());
    html! {
        <dialog ref={node} class={classes!("card", *class)} aria-label={*name} style={style.clone()} {onpointerdown} {oncancel}>
            <div>{ content.clone() }</div>
        </dialog>
    }
}
