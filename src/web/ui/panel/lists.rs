//! The statements as sentences, and the points by name.

use std::ops::Range;

use web_sys::{Element, HtmlInputElement, ScrollIntoViewOptions, ScrollLogicalPosition};
use yew::prelude::*;

use super::sentence_field::SentenceField;
use crate::editor::Action;
use crate::editor::commands::icons;
use crate::editor::common::wording::{Wording, place_words};
use crate::editor::editing::{self, Edit};
use crate::editor::selection::{Selected, SelectionMessage, Spotlight};
use crate::editor::shell::ShellMessage;
use crate::editor::typing::{Field, TypingMessage};
use crate::editor::view::statement_rows::{
    Entry, Row, Standing, best_found_point, entries, found_points, row,
};
use crate::web::model::Model;
use crate::web::platform::rendering::{IN_PLACE_ID, SEARCH_ID, focus_after_rendering};
use crate::web::ui::widgets::controls::{
    ModelProps, PAGE_LENGTH, aria, icon, pager, sentence, spotlights,
};
use crate::web::ui::widgets::glyph::statement_glyph;

/// A list this short needs no search box.
const SHORT_LIST: usize = 12;

/// The rows to show, of `total`, and the pager. The page follows the selected row.
#[hook]
fn use_pages(total: usize, selected: Option<usize>) -> (Range<usize>, Html) {
    let first = use_state_eq(|| 0);
    use_effect_with(selected, {
        let first = first.setter();
        move |selected| {
            if let Some(row) = selected {
                first.set(row / PAGE_LENGTH * PAGE_LENGTH);
            }
        }
    });
    let start = if *first < total { *first } else { 0 };
    let pager = pager(start, total, &Callback::from(move |row| first.set(row)));
    (start..total.min(start + PAGE_LENGTH), pager)
}

/// Enter selects the point that matches best.
fn search_box(model: &Model) -> Html {
    let oninput = model.callback(|model, event: InputEvent| {
        model.send(ShellMessage::Search(event.target_unchecked_into::<HtmlInputElement>().value()));
    });
    let onkeydown = model.callback(|model, event: KeyboardEvent| {
        if event.key() == "Enter" {
            let best = best_found_point(&model.editor());
            model.send(SelectionMessage::SelectAndReveal(Selected::of_points(
                best.into_iter().collect(),
            )));
        }
    });
    html! {
        <input
            id={SEARCH_ID} type="search" class="search" aria-label="Search by name"
            placeholder="Search by name" value={model.editor().shell.search().to_owned()} {oninput} {onkeydown}
        />
    }
}

#[component]
pub fn StatementList(ModelProps { model }: &ModelProps) -> Html {
    let send = use_memo((), |()| model.callback(|model, action: Action| model.send(action)));
    let editor = model.editor();
    let is_searching = !editor.shell.search().is_empty();
    let entries = entries(&editor);
    let selected = editor.selection.statement().map(Entry::On);
    let (shown, pager) =
        use_pages(entries.len(), entries.iter().position(|&entry| Some(entry) == selected));
    let item = |&entry: &Entry| match (entry, editor.typing.edited_row()) {
        (Entry::On(id), Some(editing::Row::Statement(edited))) if id == edited => {
            html! { <li><SentenceField model={model.clone()} field={Field::InPlace} /></li> }
        }
        _ => {
            html! { <Item row={row(&editor, entry)} wording={editor.wording()} send={(*send).clone()} /> }
        }
    };
    html! {
        <>
            if entries.len() > SHORT_LIST || is_searching { { search_box(model) } }
            if entries.is_empty() {
                <p class="muted">
                    { if is_searching { "No statement has that name in it." } else { "What you draw or type appears here as sentences." } }
                </p>
            }
            { pager }
            <ul class="list statements" aria-label="Statements">{ for entries[shown].iter().map(item) }</ul>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct ItemProps {
    row: Row,
    wording: Wording,
    send: Callback<Action>,
}

#[component]
fn Item(ItemProps { row, wording, send }: &ItemProps) -> Html {
    let node = use_node_ref();
    use_effect_with(
        (node.clone(), row.is_selected || row.is_mended == Some(true)),
        |(node, needs_showing)| {
            if let Some(element) = node.cast::<Element>().filter(|_| *needs_showing) {
                let options = ScrollIntoViewOptions::new();
                options.set_block(ScrollLogicalPosition::Nearest);
                element.scroll_into_view_with_scroll_into_view_options(&options);
            }
        },
    );
    let (selection, switch) = match row.entry {
        Entry::On(id) => (Selected::Statement(id), Edit::SwitchOff(id)),
        Entry::Off(index) => (Selected::Nothing, Edit::SwitchOn(index)),
    };
    let spotlight =
        Spotlight { statements: selection.statement().into_iter().collect(), points: Vec::new() };
    let (class, mark) = match row.standing {
        // The run's picture may satisfy it already, so it must not be called broken.
        _ if row.is_mended == Some(false) => {
            ("broken", html! { <>{ icon(icons::WARNING) }{ "to mend" }</> })
        }
        Standing::Holds => {
            ("holds", html! { <>{ icon(icons::CHECK) }<span class="unseen">{ "holds" }</span></> })
        }
        Standing::Broken => ("broken", html! { <>{ icon(icons::WARNING) }{ "broken" }</> }),
        Standing::InConflict => {
            ("conflict", html! { <>{ icon(icons::INCONSISTENT) }{ "conflict" }</> })
        }
        Standing::Off => ("off", html! { "off" }),
    };
    let on_switch = send.reform(move |event: MouseEvent| {
        // The box follows the text, which may refuse the edit.
        event
            .target_unchecked_into::<HtmlInputElement>()
            .set_checked(matches!(switch, Edit::SwitchOff(_)));
        switch.clone().into()
    });
    let on_edit = selection.statement().map(|id| {
        send.reform(move |_: MouseEvent| {
            focus_after_rendering(IN_PLACE_ID);
            TypingMessage::EditInPlace(editing::Row::Statement(id)).into()
        })
    });
    html! {
        <li
            ref={node} class={classes!(class, (row.is_mended == Some(true)).then_some("mended"), row.is_lit.then_some("lit"), row.is_selected.then_some("selected"))}
            onpointerenter={send.reform(move |_| SelectionMessage::Spotlight(spotlight.clone()).into())}
            onpointerleave={send.reform(|_| SelectionMessage::Spotlight(Spotlight::default()).into())}
        >
            <button aria-current={aria(row.is_selected)} ondblclick={on_edit.clone()} onclick={send.reform(move |_| SelectionMessage::SelectAndReveal(selection.clone()).into())}>
                <span class="line"><span class="unseen">{ "Statement " }</span>{ row.number }</span>
                { statement_glyph(&row.terms, row.distance.is_some()) }
                <span class="grow">
                    { sentence(*wording, row) }
                    if row.is_implied { <span class="tag">{ "implied" }</span> }
                </span>
                <span class="mark">{ mark }</span>
            </button>
            if let Some(onclick) = on_edit {
                <button class="edit" aria-label={format!("Edit statement {}", row.number)} title="Edit the sentence" {onclick}>{ icon(icons::EDIT) }</button>
            }
            <input
                type="checkbox" aria-label={format!("Use statement {}", row.number)} title="Switch on or off"
                checked={row.standing != Standing::Off} onclick={on_switch}
            />
        </li>
    }
}

#[component]
pub fn PointList(ModelProps { model }: &ModelProps) -> Html {
    let editor = model.editor();
    let points = found_points(&editor);
    let selected = points.iter().position(|&point| Some(point) == editor.selection.point());
    let (shown, pager) = use_pages(points.len(), selected);
    let item = |&point: &usize| {
        let (name, is_selected) =
            (editor.network().name(point), editor.selection.points().contains(&point));
        let (onpointerenter, onpointerleave) =
            spotlights(model, Spotlight { statements: Vec::new(), points: vec![point] });
        html! {
            <li class={classes!(is_selected.then_some("selected"))} {onpointerenter} {onpointerleave}>
                <button aria-current={aria(is_selected)} onclick={model.sends(SelectionMessage::SelectAndReveal(Selected::Points(vec![point])))}>
                    <b class="grow">{ name }</b>
                    if editor.drawing().is_pinned(point) { <span class="tag">{ "pinned" }</span> }
                    <span class="line">{ place_words(editor.drawing().layout.places[point]) }</span>
                </button>
                <input
                    type="checkbox" aria-label={format!("Add {name} to the selection")} checked={is_selected}
                    onclick={model.callback(move |model, _| {
                        let selection = model.editor().selection.selected().toggled(point);
                        model.send(SelectionMessage::SelectAndReveal(selection));
                    })}
                />
            </li>
        }
    };
    html! {
        <>
            { search_box(model) }
            if points.is_empty() { <p class="muted">{ "No points." }</p> }
            { pager }
            <ul class="list" aria-label="Points">{ for points[shown].iter().map(item) }</ul>
        </>
    }
}
