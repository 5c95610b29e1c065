//! The document as `.rhumb` text.

use std::fmt::Write;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlTextAreaElement};
use yew::prelude::*;

use crate::editor::commands::icons;
use crate::editor::document::DocumentMessage;
use crate::editor::view::conflict::culprits;
use crate::web::model::Model;
use crate::web::platform::browser::document;
use crate::web::ui::widgets::controls::{icon, message};
use rhumb_core::formats::rhumb::ParseError;

const TEXT_ID: &str = "network-text";
const SYNTAX: [(&str, &str); 11] = [
    ("A is north or east of B", "a sentence"),
    ("A bearing:047±3 B", "clockwise from north"),
    ("A cone:NE B", "A is north-east of B"),
    ("A proj:N | proj:NW B", "alternatives"),
    ("A [30, 60) B", "anticlockwise from east; ( ) leave an edge out"),
    ("A ray:45 | eq B", "one direction, or the same place"),
    ("A cone:N B dist:3..5km", "with a distance: 4, 4±0.5, ..5 or 3.."),
    ("unit km", "of coordinates and bare lengths"),
    ("pin A at 0, 0", "a fixed place"),
    ("point B at 4.5, 3", "where it is drawn"),
    ("\"Old Pier\"  # note", "a name with spaces; a comment"),
];

pub fn source_view(model: &Model) -> Html {
    let editor = model.editor();
    let (text, mistake) = (editor.document.text().clone(), editor.document.mistake());
    let line_of = |id: usize| editor.network().statements[id].line;
    let culprits = culprits(&editor).into_iter().flat_map(|conflict| &conflict.statements);
    let marks: Vec<_> = match mistake {
        Some(mistake) => vec![(mistake.line, "bad")],
        None => (culprits.map(|&id| (line_of(id), "bad")))
            .chain(editor.selection.statement().map(|id| (line_of(id), "selected")))
            .collect(),
    };
    let on_type = Typed(model.callback(|model, text| model.send(DocumentMessage::Type(text))));
    html! {
        <>
            <Source {text} {marks} is_invalid={mistake.is_some()} {on_type} />
            <div id="mistake" role="alert">{ mistake.map(|mistake| mistake_line(mistake, editor.document.text().clone())) }</div>
            <details class="syntax">
                <summary>{ "How to write it" }</summary>
                <dl>{ for SYNTAX.map(|(code, meaning)| html! { <><dt>{ code }</dt><dd>{ meaning }</dd></> }) }</dl>
            </details>
        </>
    }
}

fn mistake_line(mistake: &ParseError, text: Rc<str>) -> Html {
    let ParseError { line, column, cause, .. } = mistake;
    let (line, column) = (*line, *column);
    let onclick = move |_| {
        let Some(area) = document().get_element_by_id(TEXT_ID) else { return };
        let area: HtmlTextAreaElement = area.unchecked_into();
        let mut lines = text.split_inclusive('\n');
        let before: usize =
            lines.by_ref().take(line - 1).map(|line| line.encode_utf16().count()).sum();
        let within: usize = lines.flat_map(str::chars).take(column - 1).map(char::len_utf16).sum();
        place_caret(&area, before + within);
        let _ = area.focus();
    };
    html! {
        <div class="mistake row">
            { icon(icons::WARNING) }
            <p class="grow"><b>{ format!("Line {line}, column {column}: ") }</b>{ message(cause) }</p>
            <button {onclick}>{ "Go there" }</button>
        </div>
    }
}

fn place_caret(area: &HtmlTextAreaElement, offset: usize) {
    let _ = area.set_selection_range(offset as u32, offset as u32);
}

/// Always does the same, so a new one is no reason to render again.
struct Typed(Callback<String>);

impl PartialEq for Typed {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

#[derive(PartialEq, Properties)]
struct SourceProps {
    text: Rc<str>,
    /// Lines to pick out, each with a class.
    marks: Vec<(usize, &'static str)>,
    is_invalid: bool,
    on_type: Typed,
}

#[component]
fn Source(SourceProps { text, marks, is_invalid, on_type }: &SourceProps) -> Html {
    let (area, backing) = (use_node_ref(), use_node_ref());
    use_effect_with((area.clone(), text.clone()), |(area, text)| {
        if let Some(area) = area.cast::<HtmlTextAreaElement>() {
            show_text(&area, text);
        }
    });
    let count = text.matches('\n').count() + 1;
    let numbers = use_memo(count, |&count| {
        AttrValue::from((1..=count).fold(String::new(), |mut numbers, number| {
            let _ = writeln!(numbers, "{number}");
            numbers
        }))
    });
    let oninput = on_type
        .0
        .reform(|event: InputEvent| event.target_unchecked_into::<HtmlTextAreaElement>().value());
    let onscroll = {
        let backing = backing.clone();
        move |event: Event| {
            let top = event.target_unchecked_into::<Element>().scroll_top();
            if let Some(backing) = backing.cast::<Element>() {
                backing.set_scroll_top(top);
            }
        }
    };
    let mark = |&(line, class): &(usize, &'static str)| html! { <mark {class} style={format!("--line: {line}")} /> };
    html! {
        <div class="source" style={format!("--digits: {}", count.max(10).ilog10() + 1)}>
            <div ref={backing} class="backing" aria-hidden="true">
                <pre>{ (*numbers).clone() }</pre>{ for marks.iter().map(mark) }
            </div>
            <textarea
                ref={area} id={TEXT_ID} aria-label="Network text" aria-describedby="mistake"
                aria-invalid={is_invalid.then_some("true")} placeholder="Mill is north-east of Bridge" wrap="off"
                spellcheck="false" autocapitalize="off" autocomplete="off" {oninput} {onscroll}
            />
        </div>
    }
}

/// Shows a change that was not typed, such as an undo, with the caret where it happened.
fn show_text(area: &HtmlTextAreaElement, text: &str) {
    let old = area.value();
    if old != text {
        let [old, new] = [&old, text].map(|text| text.encode_utf16().collect::<Vec<_>>());
        let same_start = old.iter().zip(&new).take_while(|(a, b)| a == b).count();
        let ends = old[same_start..].iter().rev().zip(new[same_start..].iter().rev());
        let (same_end, top) = (ends.take_while(|(a, b)| a == b).count(), area.scroll_top());
        area.set_value(text);
        place_caret(area, new.len() - same_end);
        area.set_scroll_top(top);
    }
}
