//! The algebra playground: two relations, what the operations make of them, and both tables.

use web_sys::Element;
use yew::prelude::*;

use super::controls::{Field, aria, figure, icon_button, muted, switcher, toggle};
use super::dial::{Petal, dial};
use super::glyph::compass;
use super::icons;
use crate::editor::Action;
use crate::editor::alternatives::{Kind, Side, sector_of};
use crate::editor::geometry::vec2;
use crate::editor::keys::{Key, Modifiers, binding};
use crate::editor::playground::{Play, Playground, SIZE};
use crate::editor::scene::figures;
use crate::web::page::Page;
use rhumb_core::algebra::{Atom, AtomSet, Calculus, Relation, Term};

const COLOURS: [&str; 2] = ["cone", "projection"];

fn plays<E>(page: &Page, play: Play) -> Callback<E> {
    page.sends(Action::Play(play))
}

pub fn playground(page: &Page, playground: &Playground) -> Html {
    html! {
        <main class="playground" aria-label="Algebra playground">
            <div class="row heading">
                <h1 class="grow">{ "Algebra playground" }</h1>
                { icon_button(icons::CLOSE, "Close the playground", page.sends(Action::ShowPlayground(false))) }
            </div>
            <div class="operands">{ operand(page, playground, 0) }{ operand(page, playground, 1) }</div>
            <div>
                { vectors(page, playground) }
                { muted("Drag A and B. Wherever they go, A stays in the violet sector, and it can reach all of it.") }
            </div>
            { results(page, playground) }
            { table(page, playground) }
        </main>
    }
}

fn operand(page: &Page, playground: &Playground, index: usize) -> Html {
    let operand = &playground.operands[index];
    let name = ["R: A as seen from B", "S: B as seen from C"][index];
    let kinds =
        Kind::ALL.map(|it| (it.plural(), it == operand.kind, plays(page, Play::Choose(index, it))));
    let chooser = match operand.kind {
        Kind::Atoms(calculus) => {
            let petal = |atom| {
                let term = Term::of_atom(calculus, atom);
                let action = Action::Play(Play::Toggle(index, term));
                Petal {
                    relation: term.relation(),
                    is_marked: operand.terms.contains(&term),
                    judgement: "",
                    action,
                }
            };
            dial(page, "Atoms", Atom::all().map(petal).collect())
        }
        Kind::Sector => {
            let edges = playground.handles().into_iter().filter(|it| it.0 == index).filter_map(
                |(_, edge, _)| {
                    let words = if edge.side == Side::Start {
                        "Include the first edge"
                    } else {
                        "Include the last edge"
                    };
                    let is_closed = edge.side.of(sector_of(operand.terms[edge.term])?).1;
                    Some(toggle(words, is_closed, plays(page, Play::ToggleEdge(index, edge))))
                },
            );
            html! { <div class="items">{ muted("Drag the rings in the picture to turn the edges.") }{ for edges }</div> }
        }
    };
    let on_commit =
        page.callback(move |page, text| page.send(Action::Play(Play::Type(index, text))));
    html! {
        <section class={format!("operand {}", COLOURS[index])} aria-label={name}>
            <b>{ name }</b>
            { switcher("Kind", kinds.into()) }
            { chooser }
            <Field label={["R", "S"][index]} value={Term::list(&operand.terms)} {on_commit} />
            <p role="status">{ operand.mistake.clone() }</p>
        </section>
    }
}

fn vectors(page: &Page, playground: &Playground) -> Html {
    let pointer = |play: fn(_) -> Play, grabs: bool| {
        page.callback(move |page, event: PointerEvent| {
            let area: Element = event.target_unchecked_into();
            if grabs {
                _ = area.set_pointer_capture(event.pointer_id());
            }
            let scale = SIZE.x / f64::from(area.client_width().max(1));
            page.send(Action::Play(play(
                vec2(event.offset_x().into(), event.offset_y().into()) * scale,
            )));
        })
    };
    let onkeydown = page.callback(|page, event: KeyboardEvent| {
        let modifiers = Modifiers { control: false, shift: event.shift_key() };
        if let Some(Action::Key(Key::Arrow { direction, fine })) = binding(&event.key(), modifiers)
        {
            event.prevent_default();
            page.send(Action::Play(Play::Nudge(fine.into(), direction * 8.0)));
        }
    });
    html! {
        <div
            class="figure vectors" role="application" tabindex="0" aria-label="Vectors. Arrows move A, and with Shift B"
            onpointerdown={pointer(Play::Press, true)} onpointermove={pointer(Play::Move, false)}
            onpointerup={plays(page, Play::Release)} onpointercancel={plays(page, Play::Release)} {onkeydown}
        >{ figure(&figures::playground(playground), page.chrome().theme) }</div>
    }
}

fn results(page: &Page, playground: &Playground) -> Html {
    let ([first, second], wording) = (playground.relations(), page.editor().wording);
    let result = |name: &str, class, relation: Relation| {
        html! { <li class="row">{ compass(&relation, class) }<p><b>{ name }</b>{ wording.brief(&relation) }</p></li> }
    };
    html! {
        <ul class="results" aria-label="Results">
            { result("Composition R ∘ S: A from C", "", first.compose(&second)) }
            if let Some(rounded) = playground.by_table() { { result("The table's entry: the atoms that it touches", "", rounded) } }
            { result("Intersection R ∩ S: both said of one pair", "sector", first.intersection(&second)) }
            { result("Converse of R: B from A", COLOURS[0], first.converse()) }
            { result("Converse of S: C from B", COLOURS[1], second.converse()) }
        </ul>
    }
}

fn table(page: &Page, playground: &Playground) -> Html {
    let (calculus, wording) = (playground.table, page.editor().wording);
    let calculi = Calculus::BOTH
        .map(|it| (Kind::Atoms(it).plural(), it == calculus, plays(page, Play::ShowTable(it))));
    let cell = |atoms: [Atom; 2]| {
        let [first, second] = atoms.map(|atom| AtomSet::from_iter([atom]));
        let relation = calculus.relation(calculus.compose(first, second));
        let label = format!(
            "{} ∘ {}: {}",
            atoms[0].abbreviation(),
            atoms[1].abbreviation(),
            wording.brief(&relation)
        );
        let is_chosen = playground
            .operands
            .iter()
            .zip(atoms)
            .all(|(it, atom)| it.terms.contains(&Term::of_atom(calculus, atom)));
        html! {
            <td><button class="about" aria-label={label.clone()} title={label} aria-pressed={aria(is_chosen)} onclick={plays(page, Play::Load(atoms[0], atoms[1]))}>
                { compass(&relation, "") }
            </button></td>
        }
    };
    let head = |atom: Atom, scope| html! { <th {scope}>{ atom.abbreviation() }</th> };
    let row = |first| html! { <tr>{ head(first, "row") }{ for Atom::all().map(|second| cell([first, second])) }</tr> };
    html! {
        <section class="tables">
            <h2>{ "Composition tables: R down, S across" }</h2>
            { switcher("Table", calculi.into()) }
            <table class="matrix" aria-label="Composition table">
                <tr><td />{ for Atom::all().map(|atom| head(atom, "col")) }</tr>
                { for Atom::all().map(row) }
            </table>
        </section>
    }
}
