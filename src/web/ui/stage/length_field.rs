//! The field on the canvas in which a distance is typed.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::editor::input::InputMessage;
use crate::editor::view::length_box::LengthBox;
use crate::web::model::Model;
use crate::web::platform::rendering::{BOARD_ID, focus};
use crate::web::ui::widgets::controls::ModelProps;

#[component]
pub fn LengthField(ModelProps { model }: &ModelProps) -> Html {
    let (node, editor) = (use_node_ref(), model.editor());
    let open = LengthBox::of(&editor);
    let contents = open.as_ref().map(|open| (open.text.clone(), open.names.clone()));
    use_effect_with((node.clone(), contents), |(node, contents)| {
        if let Some((input, (text, _))) = node.cast::<HtmlInputElement>().zip(contents.as_ref()) {
            input.set_value(text);
            let _ = input.focus();
            input.select();
        }
    });
    let Some(LengthBox { at, names: [target, reference], .. }) = open else {
        return Html::default();
    };
    let onblur = model.callback(|model, event: FocusEvent| enter(model, &event));
    let onkeydown = model.callback(|model, event: KeyboardEvent| {
        match event.key().as_str() {
            _ if event.is_composing() => return,
            "Enter" => enter(model, &event),
            "Escape" => model.send(InputMessage::Cancel),
            _ => return,
        }
        if !model.editor().input.is_measuring() {
            focus(BOARD_ID);
        }
    });
    let inside = editor.camera.viewport().bounds().grown(-76.0);
    let at = inside.nearest(at) * editor.shell.mode().enlargement();
    html! {
        <input
            ref={node} type="text" class="rename length" aria-label={format!("Length from {reference} to {target}")}
            spellcheck="false" autocapitalize="off" autocomplete="off" enterkeyhint="done"
            style={format!("left: {}px; top: {}px", at.x, at.y)} {onblur} {onkeydown}
        />
    }
}

fn enter(model: &Model, event: &Event) {
    let open = LengthBox::of(&model.editor());
    if let Some(open) = open {
        model.send(open.enter(event.target_unchecked_into::<HtmlInputElement>().value()));
    }
}
