//! The selected statement's alternatives, for hands and keyboards alike.

use yew::prelude::*;

use crate::editor::Action;
use crate::editor::commands::{Command, icons};
use crate::editor::common::alternatives::{DirectionKind, Edge, Side, sector_clear_of, sector_of};
use crate::editor::common::lengths::field_words;
use crate::editor::editing::Edit;
use crate::editor::selection::SelectionMessage;
use crate::editor::view::statement_rows::{Entry, Row, row};
use crate::web::model::Model;
use crate::web::ui::widgets::commands::{command_button, runs, tooltip};
use crate::web::ui::widgets::controls::{
    Field, Select, aria, button, edit_field, icon_button, sentence, switcher,
};
use rhumb_core::algebra::{Arc, Atom, Calculus, Compass, Convention, Term};
use rhumb_core::network::StatementId;

/// The nine atoms as they lie on a map, row by row.
const GRID: [Atom; 9] = {
    use Atom::{Equal, Toward};
    use Compass::{East, North, NorthEast, NorthWest, South, SouthEast, SouthWest, West};
    [
        Toward(NorthWest),
        Toward(North),
        Toward(NorthEast),
        Toward(West),
        Equal,
        Toward(East),
        Toward(SouthWest),
        Toward(South),
        Toward(SouthEast),
    ]
};

pub struct AtomButton {
    pub action: Action,
    pub is_pressed: Option<bool>,
    pub is_enabled: bool,
}

pub fn atom_grid(model: &Model, calculus: Calculus, describe: impl Fn(Atom) -> AtomButton) -> Html {
    let cell = |atom: Atom| {
        let AtomButton { action, is_pressed, is_enabled } = describe(atom);
        html! {
            <button
                title={model.editor().wording().alternatives(&[Term::of_atom(calculus, atom)])} aria-pressed={is_pressed.map(aria)}
                disabled={!is_enabled} onclick={model.sends(action)}
            >{ atom.abbreviation() }</button>
        }
    };
    let label = format!("{} atoms", DirectionKind::Atoms(calculus).name());
    html! { <div class="atoms" role="group" aria-label={label}>{ for GRID.map(cell) }</div> }
}

pub fn statement_details(model: &Model, id: StatementId) -> Html {
    let editor = model.editor();
    let row = row(&editor, Entry::On(id));
    let kinds = DirectionKind::ALL.map(|kind| {
        (
            kind.plural(),
            kind == editor.selection.rose_kind(),
            model.sends(SelectionMessage::ShowRose(kind)),
        )
    });
    let chooser = match editor.selection.rose_kind() {
        DirectionKind::Sector => sectors(model, &row.terms),
        DirectionKind::Atoms(calculus) => atom_grid(model, calculus, |atom| {
            let term = Term::of_atom(calculus, atom);
            let action = Edit::ToggleTerm(term).into();
            AtomButton { action, is_pressed: Some(row.terms.contains(&term)), is_enabled: true }
        }),
    };
    html! {
        <>
            <p>{ sentence(editor.wording(), &row) }</p>
            if row.distance.is_some() { { distance_field(model, &row) } }
            <div class="chooser">
                { switcher("Kind of alternative", kinds.into()) }
                { chooser }
            </div>
            { edit_field(model, "Relation", Term::list_in(&row.terms, editor.wording().convention), Edit::SetRelation) }
            { convention(model) }
            if row.distance.is_none() { <div class="optional">{ distance_field(model, &row) }</div> }
            <div class="row wrap">
                <span title={tooltip(model, "Say the same from the other point", Command::Flip)}>{ button(icons::FLIP, "Flip", runs(model, Command::Flip)) }</span>
                <span title="Exchange the two points, which says the opposite">{ button(icons::SWAP, "Swap points", runs(model, Command::Swap)) }</span>
                { command_button(model, Command::Delete) }
            </div>
        </>
    }
}

fn distance_field(model: &Model, row: &Row) -> Html {
    let value = row.distance.as_ref().map(|own| field_words(own, None)).unwrap_or_default();
    let on_commit = model.callback(|model, text| model.send(Edit::SetDistance(text)));
    html! { <Field label="Distance" {value} placeholder="any" {on_commit} /> }
}

/// Says how the angles in the fields above it are counted.
fn convention(model: &Model) -> Html {
    const BOTH: [Convention; 2] = [Convention::FromEast, Convention::Bearings];
    let options = vec![
        Convention::FromEast.name().into(),
        format!("bearings, {}", Convention::Bearings.name()),
    ];
    let chosen = usize::from(model.editor().wording().convention == Convention::Bearings);
    let onchange =
        model.callback(|model, index: usize| model.send(Edit::SetConvention(BOTH[index])));
    html! { <div class="convention row muted">{ "Angles" }<Select label="Angles" {options} {chosen} {onchange} /></div> }
}

fn sectors(model: &Model, terms: &[Term]) -> Html {
    let add = |words, convention| {
        button(
            icons::PLUS,
            words,
            model.sends(Edit::ToggleTerm(sector_clear_of(terms, convention))),
        )
    };
    let rows = terms
        .iter()
        .enumerate()
        .filter_map(|(index, &term)| Some(sector(model, index, term, sector_of(term)?)));
    html! {
        <div class="sectors">
            { for rows }
            <div class="row">{ add("Add a sector", Convention::FromEast) }{ add("Add a bearing", Convention::Bearings) }</div>
        </div>
    }
}

fn sector(model: &Model, index: usize, term: Term, arc: Arc) -> Html {
    let convention = model.editor().wording().convention;
    let angle = |label, side: Side| {
        let (angle, _) = side.of(arc);
        let shown = convention.number(convention.convert(angle));
        edit_field(model, label, shown, move |text| {
            Edit::SetAngle(Edge { term_index: index, side }, text)
        })
    };
    let bracket = |name: &'static str, side: Side, [open, closed]: [&'static str; 2]| {
        let (_, is_closed) = side.of(arc);
        let edge = Edge { term_index: index, side };
        html! {
            <button class="bracket" aria-label={name} title={name} aria-pressed={aria(is_closed)} onclick={model.sends(Edit::ToggleEdge(edge))}>
                { if is_closed { closed } else { open } }
            </button>
        }
    };
    let [first, last] =
        if convention == Convention::Bearings { [Side::End, Side::Start] } else { Side::BOTH };
    html! {
        <div class="row">
            if let Term::Bearing(bearing) = term {
                { bearing_fields(model, index, bearing.numbers(convention), convention) }
            } else if matches!(term, Term::Ray(_)) {
                { angle("Ray at", Side::Start) }
            } else {
                { bracket("Include the first edge", first, ["(", "["]) }
                { angle("From", first) }{ angle("To", last) }
                { bracket("Include the last edge", last, [")", "]"]) }
            }
            { icon_button(icons::CLOSE, "Remove this alternative", model.sends(Edit::ToggleTerm(term))) }
        </div>
    }
}

fn bearing_fields(
    model: &Model,
    index: usize,
    [middle, tolerance]: [String; 2],
    convention: Convention,
) -> Html {
    let label = if convention == Convention::Bearings { "Bearing" } else { "Angle" };
    let edge = Edge { term_index: index, side: Side::Middle };
    html! {
        <>
            { edit_field(model, label, middle, move |text| Edit::SetAngle(edge, text)) }
            { edit_field(model, "Tolerance", tolerance, move |text| Edit::SetTolerance(index, text)) }
        </>
    }
}
