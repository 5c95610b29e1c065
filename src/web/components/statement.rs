//! The selected statement's alternatives, for hands and keyboards alike.

use yew::prelude::*;

use super::controls::{aria, icon_button, sentence, switcher};
use super::details::{command_button, command_field};
use super::icons;
use crate::editor::Action;
use crate::editor::alternatives::{Edge, Kind, Side, sector_clear_of, sector_of};
use crate::editor::commands::Command;
use crate::editor::listing::Entry;
use crate::editor::wording::Wording;
use crate::web::page::Page;
use rhumb_core::algebra::{Arc, Atom, Calculus, Compass, Term};
use rhumb_core::explain::sentences::alternatives;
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

pub fn atom_grid(page: &Page, calculus: Calculus, describe: impl Fn(Atom) -> AtomButton) -> Html {
    let cell = |atom: Atom| {
        let AtomButton { action, is_pressed, is_enabled } = describe(atom);
        html! {
            <button
                title={alternatives(&[Term::of_atom(calculus, atom)])} aria-pressed={is_pressed.map(aria)}
                disabled={!is_enabled} onclick={page.sends(action)}
            >{ atom.abbreviation() }</button>
        }
    };
    let label = format!("{} atoms", Kind::Atoms(calculus).name());
    html! { <div class="atoms" role="group" aria-label={label}>{ for GRID.map(cell) }</div> }
}

pub fn statement_details(page: &Page, id: StatementId) -> Html {
    let editor = page.editor();
    let row = editor.row(Entry::On(id));
    let kinds = Kind::ALL
        .map(|kind| (kind.plural(), kind == editor.rose_kind, page.sends(Action::ShowRose(kind))));
    let chooser = match editor.rose_kind {
        Kind::Sector => sectors(page, &row.terms),
        Kind::Atoms(calculus) => atom_grid(page, calculus, |atom| {
            let term = Term::of_atom(calculus, atom);
            let action = Action::Do(Command::ToggleTerm(term));
            AtomButton { action, is_pressed: Some(row.terms.contains(&term)), is_enabled: true }
        }),
    };
    html! {
        <>
            <p>{ sentence(editor.wording, &row.target, &row.terms, &row.reference) }</p>
            <div class="chooser">
                { switcher("Kind of alternative", kinds.into()) }
                { chooser }
            </div>
            { command_field(page, "Relation", Term::list(&row.terms), Command::SetRelation) }
            <div class="row wrap">
                <span title="Say the same from the other point (F)">{ command_button(page, icons::FLIP, "Flip", Command::Flip) }</span>
                <span title="Exchange the two points, which says the opposite">{ command_button(page, icons::SWAP, "Swap points", Command::Swap) }</span>
                { command_button(page, icons::DELETE, "Delete", Command::Delete) }
            </div>
        </>
    }
}

fn sectors(page: &Page, terms: &[Term]) -> Html {
    let rows = terms
        .iter()
        .enumerate()
        .filter_map(|(index, &term)| Some(sector(page, index, term, sector_of(term)?)));
    html! {
        <div class="sectors">
            { for rows }
            { command_button(page, icons::PLUS, "Add a sector", Command::ToggleTerm(sector_clear_of(terms))) }
        </div>
    }
}

fn sector(page: &Page, index: usize, term: Term, arc: Arc) -> Html {
    let wording = page.editor().wording;
    let angle = |label, side: Side| {
        let shown = wording.convert(side.of(arc).0).to_string();
        command_field(page, label, shown, move |text| {
            Command::SetAngle(Edge { term: index, side }, text)
        })
    };
    let bracket = |name: &'static str, side: Side, [open, closed]: [&'static str; 2]| {
        let (is_closed, edge) = (side.of(arc).1, Edge { term: index, side });
        html! {
            <button class="bracket" aria-label={name} title={name} aria-pressed={aria(is_closed)} onclick={page.sends(Action::Do(Command::ToggleEdge(edge)))}>
                { if is_closed { closed } else { open } }
            </button>
        }
    };
    let [first, last] =
        if wording == Wording::Bearings { [Side::End, Side::Start] } else { Side::BOTH };
    html! {
        <div class="row">
            if matches!(term, Term::Ray(_)) {
                { angle("Ray at", Side::Start) }
            } else {
                { bracket("Include the first edge", first, ["(", "["]) }
                { angle("From", first) }{ angle("To", last) }
                { bracket("Include the last edge", last, [")", "]"]) }
            }
            { icon_button(icons::CLOSE, "Remove this alternative", page.sends(Action::Do(Command::ToggleTerm(term)))) }
        </div>
    }
}
