//! The field on the canvas in which a point's name is typed.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::editor::Action;
use crate::editor::document::DocumentMessage;
use crate::editor::editing::Edit;
use crate::editor::selection::SelectionMessage;
use crate::web::model::Model;
use crate::web::platform::rendering::{BOARD_ID, focus};
use crate::web::ui::widgets::controls::ModelProps;

#[component]
pub fn NameField(ModelProps { model }: &ModelProps) -> Html {
    let (node, editor) = (use_node_ref(), model.editor());
    let mut names =
        editor.selection.renaming().iter().map(|&point| editor.network().name(point).to_owned());
    let (name, waiting): (_, Vec<_>) = (names.next().unwrap_or_default(), names.collect());
    use_effect_with((node.clone(), name.clone()), |(node, name)| {
        if let Some(input) = node.cast::<HtmlInputElement>() {
            input.set_value(name);
            let _ = input.focus();
            input.select();
        }
    });
    let Some(&point) = editor.selection.renaming().first() else { return Html::default() };
    let typed = |event: &Event| event.target_unchecked_into::<HtmlInputElement>().value();
    let onblur = model.callback(move |model, event: FocusEvent| {
        if model.editor().selection.renaming().first() == Some(&point) {
            model.send(
                Action::from(SelectionMessage::StopRenaming)
                    .then(Edit::RenamePoint(point, typed(&event))),
            );
        }
    });
    let onkeydown = model.callback(move |model: &Model, event: KeyboardEvent| {
        let is_command = event.ctrl_key() || event.meta_key();
        let action = match event.key().as_str() {
            _ if event.is_composing() => return,
            // A name that is refused stays in the field.
            "Enter" | "Tab" => Action::from(Edit::RenamePoint(point, typed(&event)))
                .then(SelectionMessage::AskNames(waiting.clone())),
            "Escape" => SelectionMessage::StopRenaming.into(),
            // With nothing typed yet, it is the drawing that is to be undone.
            "z" if is_command && typed(&event) == name => {
                Action::from(SelectionMessage::StopRenaming).then(DocumentMessage::Undo)
            }
            _ => return,
        };
        event.prevent_default();
        model.send(action);
        if !model.editor().selection.is_renaming() {
            focus(BOARD_ID);
        }
    });
    let at = editor.canvas().name_box(point) * editor.shell.mode().enlargement();
    html! {
        <input
            ref={node} type="text" class="rename" aria-label="New name" spellcheck="false" enterkeyhint="done"
            style={format!("left: {}px; top: {}px", at.x, at.y)} {onblur} {onkeydown}
        />
    }
}
