//! The statements as sentences, and the points by name.

use std::ops::Range;

use web_sys::{Element, HtmlInputElement, ScrollIntoViewOptions, ScrollLogicalPosition};
use yew::prelude::*;

use super::PageProps;
use super::controls::{PAGE_LENGTH, aria, pager, sentence};
use super::glyph::glyph;
use super::icons::{self, icon};
use crate::editor::commands::Command;
use crate::editor::listing::{Entry, Row, Standing};
use crate::editor::selection::Selection;
use crate::editor::status::place_words;
use crate::editor::wording::Wording;
use crate::editor::{Action, Spotlight};
use crate::web::page::Page;
use crate::web::rendering::SEARCH_ID;

/// A list this short needs no search box.
const SHORT_LIST: usize = 12;

/// The rows to show, of `total`, and the pager. The page follows the selected row.
#[hook]
fn use_pages(total: usize, selected: Option<usize>) -> (Range<usize>, Html) {
    let first = use_state_eq(|| 0);
    use_effect_with(selected, {
        let first = first.setter();
        move |selected| selected.iter().for_each(|row| first.set(row / PAGE_LENGTH * PAGE_LENGTH))
    });
    let start = if *first < total { *first } else { 0 };
    let pager = pager(start, total, &Callback::from(move |row| first.set(row)));
    (start..total.min(start + PAGE_LENGTH), pager)
}

/// Enter selects the point that matches best.
fn search_box(page: &Page) -> Html {
    let oninput = page.callback(|page, event: InputEvent| {
        page.change(|chrome| {
            chrome.search = event.target_unchecked_into::<HtmlInputElement>().value()
        });
    });
    let onkeydown = page.callback(|page, event: KeyboardEvent| {
        if event.key() == "Enter" {
            let best = page.editor().point_best_named(&page.chrome().search);
            page.send(Action::Select(Selection::of_points(best.into_iter().collect())));
        }
    });
    html! {
        <input
            id={SEARCH_ID} type="search" class="search" aria-label="Search by name"
            placeholder="Search by name" value={page.chrome().search.clone()} {oninput} {onkeydown}
        />
    }
}

/// Lights things on the canvas while an element has the pointer.
pub fn spotlights(
    page: &Page,
    spotlight: Spotlight,
) -> (Callback<PointerEvent>, Callback<PointerEvent>) {
    (page.sends(Action::Spotlight(spotlight)), page.sends(Action::Spotlight(Spotlight::default())))
}

#[component]
pub fn StatementList(PageProps { page }: &PageProps) -> Html {
    let send = use_memo((), |()| page.callback(|page, action| page.send(action)));
    let (editor, chrome) = (page.editor(), page.chrome());
    let entries = editor.entries(&chrome.search);
    let selected = editor.selection.statement().map(Entry::On);
    let (shown, pager) =
        use_pages(entries.len(), entries.iter().position(|&it| Some(it) == selected));
    let item = |&entry| html! { <Item row={editor.row(entry)} wording={editor.wording} send={(*send).clone()} /> };
    html! {
        <>
            if entries.len() > SHORT_LIST || !chrome.search.is_empty() { { search_box(page) } }
            if entries.is_empty() {
                <p class="muted">
                    { if chrome.search.is_empty() { "What you draw or type appears here as sentences." } else { "No statement has that name in it." } }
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
    use_effect_with((node.clone(), row.is_selected), |(node, is_selected)| {
        if let Some(element) = node.cast::<Element>().filter(|_| *is_selected) {
            let options = ScrollIntoViewOptions::new();
            options.set_block(ScrollLogicalPosition::Nearest);
            element.scroll_into_view_with_scroll_into_view_options(&options);
        }
    });
    let (selection, switch) = match row.entry {
        Entry::On(id) => (Selection::Statement(id), Command::SwitchOff(id)),
        Entry::Off(index) => (Selection::Nothing, Command::SwitchOn(index)),
    };
    let spotlight =
        Spotlight { statements: selection.statement().into_iter().collect(), points: Vec::new() };
    let (class, mark) = match row.standing {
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
            .set_checked(matches!(switch, Command::SwitchOff(_)));
        Action::Do(switch.clone())
    });
    html! {
        <li
            ref={node} class={classes!(class, row.is_lit.then_some("lit"), row.is_selected.then_some("selected"))}
            onpointerenter={send.reform(move |_| Action::Spotlight(spotlight.clone()))}
            onpointerleave={send.reform(|_| Action::Spotlight(Spotlight::default()))}
        >
            <button aria-current={aria(row.is_selected)} onclick={send.reform(move |_| Action::Select(selection.clone()))}>
                <span class="line"><span class="unseen">{ "Line " }</span>{ row.line }</span>
                { glyph(&row.terms) }
                <span class="grow">
                    { sentence(*wording, &row.target, &row.terms, &row.reference) }
                    if row.is_implied { <span class="tag">{ "implied" }</span> }
                </span>
                <span class="mark">{ mark }</span>
            </button>
            <input
                type="checkbox" aria-label={format!("Use line {}", row.line)} title="Switch on or off"
                checked={row.standing != Standing::Off} onclick={on_switch}
            />
        </li>
    }
}

#[component]
pub fn PointList(PageProps { page }: &PageProps) -> Html {
    let editor = page.editor();
    let points = editor.points_named(&page.chrome().search);
    let selected = points.iter().position(|&point| Some(point) == editor.selection.point());
    let (shown, pager) = use_pages(points.len(), selected);
    let item = |&point: &usize| {
        let (name, is_selected) =
            (editor.network().name(point), editor.selection.points().contains(&point));
        let (onpointerenter, onpointerleave) =
            spotlights(page, Spotlight { statements: Vec::new(), points: vec![point] });
        html! {
            <li class={classes!(is_selected.then_some("selected"))} {onpointerenter} {onpointerleave}>
                <button aria-current={aria(is_selected)} onclick={page.sends(Action::Select(Selection::Points(vec![point])))}>
                    <b class="grow">{ name }</b>
                    if editor.drawing().is_pinned(point) { <span class="tag">{ "pinned" }</span> }
                    <span class="line">{ place_words(editor.drawing().layout.places[point]) }</span>
                </button>
                <input
                    type="checkbox" aria-label={format!("Add {name} to the selection")} checked={is_selected}
                    onclick={page.callback(move |page, _| {
                        let selection = page.editor().selection.toggled(point);
                        page.send(Action::Select(selection));
                    })}
                />
            </li>
        }
    };
    html! {
        <>
            { search_box(page) }
            if points.is_empty() { <p class="muted">{ "No points." }</p> }
            { pager }
            <ul class="list" aria-label="Points">{ for points[shown].iter().map(item) }</ul>
        </>
    }
}
