//! The details of whatever is selected.

use yew::prelude::*;

use super::relation::relation_details;
use super::statement::statement_details;
use crate::editor::commands::{Command, entry, tool_command};
use crate::editor::common::alternatives::DirectionKind;
use crate::editor::editing::{Edit, Pairs};
use crate::web::model::Model;
use crate::web::ui::widgets::commands::{command_button, tooltip};
use crate::web::ui::widgets::controls::{aria, edit_field, icon};
use rhumb_core::algebra::Vector;
use rhumb_core::network::{Decimal, PointId};

pub fn details(model: &Model) -> Html {
    let selection = &model.editor().selection;
    let content = match (selection.statement(), selection.pair(), selection.points()) {
        (Some(id), ..) => statement_details(model, id),
        (_, Some(pair), _) => relation_details(model, pair),
        (.., []) => return Html::default(),
        (.., &[point]) => point_details(model, point),
        (.., many) => group_details(model, many.len()),
    };
    html! { <section class="details" aria-label="Selection">{ content }</section> }
}

fn point_details(model: &Model, id: PointId) -> Html {
    let editor = model.editor();
    let (point, place) =
        (&editor.network().points[id], Vector::from(editor.drawing().layout.places[id]));
    let locate = entry(Command::Locate, &editor);
    let title = tooltip(model, "Shade every place that the statements leave it", Command::Locate);
    let is_where_pinned = point.pinned_at() == Some(place);
    let coordinate = |axis: usize| {
        // A pin shows its exact digits.
        let value = match &point.pin {
            Some(pin) if is_where_pinned => pin[axis].clone(),
            _ => Decimal::writable(place[axis]),
        };
        edit_field(model, ["x", "y"][axis], value.to_string(), move |text| {
            Edit::SetCoordinate(axis, text)
        })
    };
    html! {
        <>
            { edit_field(model, "Name", point.name.clone(), Edit::Rename) }
            <div class="row">{ coordinate(0) }{ coordinate(1) }</div>
            { point_buttons(model) }
            if locate.is_enabled {
                <button aria-pressed={locate.is_on.map(aria)} {title} onclick={model.sends(locate.action)}>{ icon(locate.icon) }{ locate.label }</button>
            }
        </>
    }
}

fn point_buttons(model: &Model) -> Html {
    let pin = entry(Command::TogglePin, &model.editor());
    let title = tooltip(model, "A pinned place is part of the problem", Command::TogglePin);
    html! {
        <div class="row wrap">
            <button aria-pressed={pin.is_on.map(aria)} {title} onclick={model.sends(pin.action)}>{ icon(pin.icon) }{ "Pin" }</button>
            { command_button(model, Command::Duplicate) }
            { command_button(model, Command::Delete) }
        </div>
    }
}

fn group_details(model: &Model, count: usize) -> Html {
    let row = |kind: DirectionKind| {
        let describe = |words: &'static str, pairs| {
            html! {
                <button
                    aria-label={format!("Describe {} by {}s", words.to_lowercase(), kind.name().to_lowercase())}
                    onclick={model.sends(Edit::Describe(kind, pairs))}
                >{ words }</button>
            }
        };
        html! {
            <div class="row">
                { icon(entry(tool_command(kind), &model.editor()).icon) }<span class="grow">{ kind.plural() }</span>
                { describe("Neighbours", Pairs::Neighbours) }{ describe("All pairs", Pairs::All) }
            </div>
        }
    };
    html! {
        <>
            <p class="sentence"><b>{ format!("{count} points") }</b></p>
            { point_buttons(model) }
            <h2>{ "Describe this drawing" }</h2>
            { row(DirectionKind::CONE) }{ row(DirectionKind::PROJECTION) }
        </>
    }
}
