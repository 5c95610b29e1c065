//! A field for a sentence, with its completions and how it is being read.

use web_sys::{ClipboardEvent, HtmlTextAreaElement};
use yew::prelude::*;

use crate::editor::commands::icons;
use crate::editor::common::wording::{Wording, capitalised};
use crate::editor::editing::{Edit, is_paragraph};
use crate::editor::typing::{Completion, Draft, Field, Ghost, Preview, TypingMessage};
use crate::web::model::Model;
use crate::web::platform::rendering::{ADD_ID, IN_PLACE_ID, focus_after_rendering};
use crate::web::ui::widgets::controls::{aria, icon, message, switcher};
use rhumb_core::algebra::Term;
use rhumb_core::language::Refusal;
use rhumb_core::network::Reading;

const READING_HELP: &str =
    "Rough: “north” is a wedge of 45°, as in hearsay. Exact: it is due north, as in a puzzle.";

pub fn add_row(model: &Model) -> Html {
    let editor = model.editor();
    let reading = |(words, reading)| {
        (words, editor.network().reading() == reading, model.sends(Edit::SetReading(reading)))
    };
    let readings = [("Rough", Reading::Rough), ("Exact", Reading::Exact)].map(reading);
    html! {
        <div class="adding">
            <SentenceField model={model.clone()} field={Field::New} />
            <p class="receipt muted" role="status" aria-label="Added">{ editor.typing.receipt() }</p>
            <div class="reading row" title={READING_HELP}>
                <span class="grow muted">{ "How sentences are read" }</span>
                { switcher("Reading", readings.into()) }
            </div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct SentenceFieldProps {
    pub model: Model,
    pub field: Field,
}

fn id_of(field: Field) -> &'static str {
    if field == Field::New { ADD_ID } else { IN_PLACE_ID }
}

#[component]
pub fn SentenceField(SentenceFieldProps { model, field }: &SentenceFieldProps) -> Html {
    let (field, node) = (*field, use_node_ref());
    let editor = model.editor();
    let text = editor.typing.draft(field).map(|draft| draft.text.clone()).unwrap_or_default();
    use_effect_with((node.clone(), text.clone()), |(node, text)| {
        if let Some(area) = node.cast::<HtmlTextAreaElement>().filter(|area| area.value() != *text)
        {
            area.set_value(text);
        }
    });
    let Some(draft) = editor.typing.draft(field) else { return Html::default() };
    let id = id_of(field);
    let oninput = model.callback(move |model, event: InputEvent| {
        model.send(TypingMessage::Type(
            field,
            event.target_unchecked_into::<HtmlTextAreaElement>().value(),
        ));
    });
    let onkeydown = model.callback(move |model, event| key_down(model, field, &event));
    let onpaste = model.callback(move |model, event: Event| paste(model, field, &event));
    let (label, placeholder) = match field {
        Field::New => ("Add a statement", "Add a statement, or ask a question"),
        Field::InPlace => ("Edit the sentence", ""),
    };
    html! {
        <div class="sentence-field">
            // The hidden copy of the text gives the field its height.
            <div class="grows" data-text={text}>
                <textarea
                    ref={node} {id} rows="1" aria-label={label} {placeholder} enterkeyhint="done"
                    aria-autocomplete="list" aria-controls={format!("{id}-options")} aria-describedby={format!("{id}-reading")}
                    aria-activedescendant={draft.highlighted.map(|index| format!("{id}-option-{index}"))}
                    aria-invalid={draft.is_refused.then_some("true")}
                    spellcheck="false" autocomplete="off" {oninput} {onkeydown} {onpaste}
                />
            </div>
            { completions(model, field, draft) }
            <div id={format!("{id}-reading")} class="preview">{ preview(draft, field, editor.network().statements.is_empty()) }</div>
            <div role="alert">
                if let Some(refused) = draft.preview.refusal.as_ref().filter(|_| draft.is_refused) {
                    { refusal(refused, |suggestion| takes(model, field, TypingMessage::Type(field, suggestion))) }
                }
            </div>
        </div>
    }
}

fn key_down(model: &Model, field: Field, event: &KeyboardEvent) {
    let (is_empty, has_completions) = match model.editor().typing.draft(field) {
        Some(draft) => (draft.text.is_empty(), !draft.completions.is_empty()),
        None => return,
    };
    let message = match event.key().as_str() {
        _ if event.is_composing() || event.ctrl_key() || event.meta_key() || event.shift_key() => {
            return;
        }
        "Enter" => TypingMessage::Enter(field),
        "Escape" if !is_empty || field == Field::InPlace => TypingMessage::Escape(field),
        "Tab" if has_completions => TypingMessage::Complete(field, None),
        key @ ("ArrowDown" | "ArrowUp") if has_completions => {
            TypingMessage::Highlight(field, key == "ArrowDown")
        }
        _ => return,
    };
    event.prevent_default();
    model.send(message);
    if model.editor().typing.draft(field).is_none() {
        focus_after_rendering(ADD_ID);
    }
}

/// A paragraph is added at once. One sentence stays in the field, to be looked at first.
fn paste(model: &Model, field: Field, event: &Event) {
    let data = wasm_bindgen::JsCast::unchecked_ref::<ClipboardEvent>(event).clipboard_data();
    let text = data.and_then(|data| data.get_data("text/plain").ok()).unwrap_or_default();
    let is_empty = model.editor().typing.draft(field).is_some_and(|draft| draft.text.is_empty());
    if field == Field::New && is_empty && is_paragraph(&text, &model.editor().document) {
        event.prevent_default();
        model.send(Edit::Paste(text));
    }
}

/// Sends the message, and leaves the keyboard in the field.
fn takes<E>(model: &Model, field: Field, message: TypingMessage) -> Callback<E> {
    model.callback(move |model, _| {
        model.send(message.clone());
        focus_after_rendering(id_of(field));
    })
}

fn completions(model: &Model, field: Field, draft: &Draft) -> Html {
    let id = id_of(field);
    let option = |(index, completion): (usize, &Completion)| {
        html! {
            <li
                id={format!("{id}-option-{index}")} role="option" class={classes!(completion.is_name.then_some("name"))}
                aria-selected={aria(draft.highlighted == Some(index))}
                onmousedown={|event: MouseEvent| event.prevent_default()}
                onclick={takes(model, field, TypingMessage::Complete(field, Some(index)))}
            >{ &completion.label }</li>
        }
    };
    html! {
        <ul id={format!("{id}-options")} class="completions row wrap" role="listbox" aria-label="Completions" hidden={draft.completions.is_empty()}>
            { for draft.completions.iter().enumerate().map(option) }
        </ul>
    }
}

fn chip(name: &str, is_new: bool) -> Html {
    html! { <span class={classes!("chip", is_new.then_some("new"))}>{ name }if is_new { <small>{ " new" }</small> }</span> }
}

fn ghost(ghost: &Ghost, wording: Wording) -> Html {
    let [target, reference] = [0, 1].map(|end| chip(&ghost.names[end], ghost.is_new[end]));
    html! { <p>{ target }{ format!(" is {} ", wording.predicate(&ghost.terms, ghost.distance.as_ref())) }{ reference }</p> }
}

fn preview(draft: &Draft, field: Field, is_first: bool) -> Html {
    const MOST_SHOWN: usize = 3;
    let Preview { ghosts, question, wording, statement_count, unread_count, .. } = &draft.preview;
    if !draft.preview.is_understood {
        let is_starting = field == Field::New
            && (is_first || !draft.text.is_empty())
            && !draft.is_refused
            && draft.completions.is_empty();
        return html! { if is_starting { <p class="muted">{ "Such as “Mill is north-east of Bridge”, or paste a paragraph." }</p> } };
    }
    let asked = question.as_ref().map(|([target, reference], claim)| match claim {
        Some(terms) => html! { <p>{ "Is " }{ chip(target, false) }{ format!(" {} ", wording.predicate(terms, None)) }{ chip(reference, false) }{ "?" }</p> },
        None => html! { <p>{ "Where is " }{ chip(target, false) }{ " from " }{ chip(reference, false) }{ "?" }</p> },
    });
    let has_angle = |terms: &[Term]| wording.predicate(terms, None).contains(['°', 'π']);
    html! {
        <>
            { for ghosts.iter().take(MOST_SHOWN).map(|own| ghost(own, *wording)) }
            { asked }
            if let Some(name) = &draft.preview.located { <p>{ "Where can " }{ chip(name, false) }{ " be?" }</p> }
            <p class="muted">
                if *statement_count > MOST_SHOWN { { format!("And {} more. ", statement_count - MOST_SHOWN) } }
                if *unread_count > 0 { { format!("{unread_count} not understood, and kept to correct. ") } }
                if ghosts.iter().any(|own| has_angle(&own.terms)) { { format!("Angles run {}. ", wording.convention.name()) } }
                { match (field, *statement_count) {
                    (_, 0) if question.is_some() || draft.preview.located.is_some() => "Enter asks it.",
                    (Field::New, _) => "Enter adds it.",
                    (Field::InPlace, _) => "Enter changes it, and Esc leaves it.",
                } }
            </p>
        </>
    }
}

/// Why a sentence is not understood, and a button for each suggestion.
pub fn refusal(refusal: &Refusal, take: impl Fn(String) -> Callback<MouseEvent>) -> Html {
    let suggestion = |text: &String| html! { <button onclick={take(text.clone())}><span class="muted">{ "Try " }</span>{ text }</button> };
    html! {
        <div class="refusal">
            <p class="row">{ icon(icons::WARNING) }<span class="grow">{ message(&format!("{}.", capitalised(&refusal.cause))) }</span></p>
            { for refusal.suggestions.iter().map(suggestion) }
        </div>
    }
}
