//! Buttons and fields that many parts share.

use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use crate::editor::commands::icons::{BACK, BUSY, FORWARD};
use crate::editor::common::wording::{Wording, code_spans};
use crate::editor::editing::Edit;
use crate::editor::preferences::Theme;
use crate::editor::selection::{SelectionMessage, Spotlight};
use crate::editor::view::scene::{Scene, svg};
use crate::editor::view::statement_rows::Row;
use crate::web::model::Model;
use rhumb_core::language::{Names, name_in_sentence};

#[derive(PartialEq, Properties)]
pub struct ModelProps {
    pub model: Model,
}

pub fn icon(path: &'static str) -> Html {
    let class = classes!("icon", (path == BUSY).then_some("spinning"));
    html! { <svg {class} viewBox="0 0 20 20" aria-hidden="true"><path d={path} /></svg> }
}

/// The handlers for a pointer's entering and leaving an element that lights things on the canvas.
pub fn spotlights(
    model: &Model,
    spotlight: Spotlight,
) -> (Callback<PointerEvent>, Callback<PointerEvent>) {
    (
        model.sends(SelectionMessage::Spotlight(spotlight)),
        model.sends(SelectionMessage::Spotlight(Spotlight::default())),
    )
}

/// For an ARIA state, which must be spelt out even when false.
pub fn aria(state: bool) -> &'static str {
    if state { "true" } else { "false" }
}

pub fn icon_button(path: &'static str, name: &'static str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button class="quiet" aria-label={name} title={name} {onclick}>{ icon(path) }</button> }
}

pub fn button(path: &'static str, words: &'static str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button {onclick}>{ icon(path) }{ words }</button> }
}

pub fn sentence(wording: Wording, row: &Row) -> Html {
    let [target, reference] = [&row.target, &row.reference]
        .map(|name| name_in_sentence(name, &Names::default()).into_owned());
    html! {
        <span class="sentence">
            <b>{ target }</b>{ format!(" is {} ", wording.predicate(&row.terms, row.distance.as_ref())) }<b>{ reference }</b>
        </span>
    }
}

#[derive(PartialEq, Properties)]
pub struct FieldProps {
    pub label: AttrValue,
    pub value: AttrValue,
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
    pub on_commit: Callback<String>,
}

/// A line of text that takes effect on Enter or on leaving it. What is refused reverts.
#[component]
pub fn Field(FieldProps { label, value, placeholder, on_commit }: &FieldProps) -> Html {
    let node = use_node_ref();
    use_effect_with((node.clone(), value.clone()), |(node, value)| {
        if let Some(input) = node.cast::<HtmlInputElement>() {
            input.set_value(value);
        }
    });
    let onchange = {
        let (value, on_commit) = (value.clone(), on_commit.clone());
        move |event: Event| {
            let input: HtmlInputElement = event.target_unchecked_into();
            let typed = input.value();
            input.set_value(&value);
            on_commit.emit(typed);
        }
    };
    html! {
        <label class="field">
            { label }
            <input ref={node} type="text" spellcheck="false" autocapitalize="off" {placeholder} {onchange} />
        </label>
    }
}

/// A field whose text makes an edit.
pub fn edit_field(
    model: &Model,
    label: &'static str,
    value: String,
    edit: impl Fn(String) -> Edit + 'static,
) -> Html {
    let on_commit = model.callback(move |model, text| model.send(edit(text)));
    html! { <Field {label} {value} {on_commit} /> }
}

#[derive(PartialEq, Properties)]
pub struct SelectProps {
    pub label: &'static str,
    pub options: Vec<String>,
    pub chosen: usize,
    pub onchange: Callback<usize>,
}

#[component]
pub fn Select(SelectProps { label, options, chosen, onchange }: &SelectProps) -> Html {
    let node = use_node_ref();
    // Once the user has chosen, the browser ignores the `selected` attribute.
    use_effect_with((node.clone(), *chosen), |(node, chosen)| {
        if let Some(select) = node.cast::<HtmlSelectElement>() {
            select.set_selected_index(*chosen as i32);
        }
    });
    let onchange = onchange.reform(|event: Event| {
        event.target_unchecked_into::<HtmlSelectElement>().selected_index().max(0) as usize
    });
    html! { <select ref={node} aria-label={*label} {onchange}>{ for options.iter().map(|words| html! { <option>{ words }</option> }) }</select> }
}

/// Up to this many rows of a list are in the page at once.
pub const PAGE_LENGTH: usize = 100;

/// Steps through a long list. `first` is the index of the first row shown.
pub fn pager(first: usize, total: usize, go_to: &Callback<usize>) -> Html {
    let pages = total.div_ceil(PAGE_LENGTH);
    let turn = |by: usize| go_to.reform(move |_| (first / PAGE_LENGTH + by) % pages * PAGE_LENGTH);
    html! {
        if pages > 1 {
            <div class="pager row">
                { icon_button(BACK, "Previous page", turn(pages - 1)) }
                <span>{ format!("{}–{} of {total}", first + 1, total.min(first + PAGE_LENGTH)) }</span>
                { icon_button(FORWARD, "Next page", turn(1)) }
            </div>
        }
    }
}

/// A button with words alone.
pub fn text_button(words: &str, onclick: Callback<MouseEvent>) -> Html {
    html! { <button {onclick}>{ words }</button> }
}

/// A message, with its code shown as code.
pub fn message(text: &str) -> Html {
    let part = |(part, is_code): (&str, bool)| {
        if is_code {
            html! { <code>{ part }</code> }
        } else {
            html! { { part } }
        }
    };
    code_spans(text).into_iter().map(part).collect()
}

pub fn muted(words: &str) -> Html {
    html! { <p class="muted">{ words }</p> }
}

/// A row of buttons, of which one is pressed. Each has its words, its state and its handler.
pub fn switcher(
    label: &'static str,
    options: Vec<(&'static str, bool, Callback<MouseEvent>)>,
) -> Html {
    let option = |(words, is_on, onclick): (&str, bool, Callback<MouseEvent>)| {
        html! { <button aria-pressed={aria(is_on)} {onclick}>{ words }</button> }
    };
    html! { <div class="kinds" role="group" aria-label={label}>{ for options.into_iter().map(option) }</div> }
}

pub fn toggle(words: &'static str, is_on: bool, onclick: Callback<MouseEvent>) -> Html {
    html! { <button role="switch" aria-checked={aria(is_on)} {onclick}><span class="switch" />{ words }</button> }
}

/// A scene, drawn as SVG. The writer escapes all text.
pub fn figure(scene: &Scene, theme: Theme) -> Html {
    Html::from_html_unchecked(svg::write(scene, theme, &svg::Extras::default()).into())
}
