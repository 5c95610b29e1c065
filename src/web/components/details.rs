//! The details of whatever is selected.

use yew::prelude::*;

use super::controls::{Field, aria, button};
use super::icons::{self, icon};
use super::relation::relation_details;
use super::stage::tool_icon;
use super::statement::statement_details;
use crate::editor::Action;
use crate::editor::alternatives::Kind;
use crate::editor::commands::{Command, Pairs};
use crate::editor::tools::Tool;
use crate::web::page::Page;
use rhumb_core::algebra::Vector;
use rhumb_core::network::{Decimal, PointId};

pub fn details(page: &Page) -> Html {
    let selection = &page.editor().selection;
    let content = match (selection.statement(), selection.pair(), selection.points()) {
        (Some(id), ..) => statement_details(page, id),
        (_, Some(pair), _) => relation_details(page, pair),
        (.., []) => return Html::default(),
        (.., &[point]) => point_details(page, point),
        (.., many) => group_details(page, many.len()),
    };
    html! { <section class="details" aria-label="Selection">{ content }</section> }
}

pub fn command_button(
    page: &Page,
    path: &'static str,
    words: &'static str,
    command: Command,
) -> Html {
    button(path, words, page.sends(Action::Do(command)))
}

pub fn command_field(
    page: &Page,
    label: &'static str,
    value: String,
    command: impl Fn(String) -> Command + 'static,
) -> Html {
    let on_commit = page.callback(move |page, text| page.send(Action::Do(command(text))));
    html! { <Field {label} {value} {on_commit} /> }
}

fn point_details(page: &Page, id: PointId) -> Html {
    let editor = page.editor();
    let (point, place) =
        (&editor.network().points[id], Vector::from(editor.drawing().layout.places[id]));
    let is_where_pinned = point.pinned_at() == Some(place);
    let coordinate = |axis: usize| {
        let drawn = || Decimal::writable(place[axis]);
        let value = point
            .pin
            .as_ref()
            .filter(|_| is_where_pinned)
            .map_or_else(drawn, |pin| pin[axis].clone());
        command_field(page, ["x", "y"][axis], value.to_string(), move |text| {
            Command::SetCoordinate(axis, text)
        })
    };
    html! {
        <>
            { command_field(page, "Name", point.name.clone(), Command::Rename) }
            <div class="row">{ coordinate(0) }{ coordinate(1) }</div>
            { point_buttons(page) }
        </>
    }
}

fn point_buttons(page: &Page) -> Html {
    let editor = page.editor();
    let is_pinned = editor.selection.points().iter().all(|&it| editor.drawing().is_pinned(it));
    html! {
        <div class="row wrap">
            <button
                aria-pressed={aria(is_pinned)} title="A pinned place is part of the problem (I)"
                onclick={page.sends(Action::Do(Command::TogglePin))}
            >{ icon(icons::PIN) }{ "Pin" }</button>
            { command_button(page, icons::COPY, "Duplicate", Command::Duplicate) }
            { command_button(page, icons::DELETE, "Delete", Command::Delete) }
        </div>
    }
}

fn group_details(page: &Page, count: usize) -> Html {
    let row = |kind: Kind| {
        let describe = |words: &'static str, pairs| {
            html! {
                <button
                    aria-label={format!("Describe {} by {}s", words.to_lowercase(), kind.name().to_lowercase())}
                    onclick={page.sends(Action::Do(Command::Describe(kind, pairs)))}
                >{ words }</button>
            }
        };
        html! {
            <div class="row">
                { icon(tool_icon(Tool::Link(kind))) }<span class="grow">{ kind.plural() }</span>
                { describe("Neighbours", Pairs::Neighbours) }{ describe("All pairs", Pairs::All) }
            </div>
        }
    };
    html! {
        <>
            <p class="sentence"><b>{ format!("{count} points") }</b></p>
            { point_buttons(page) }
            <h2>{ "Describe this drawing" }</h2>
            { row(Kind::CONE) }{ row(Kind::PROJECTION) }
        </>
    }
}
