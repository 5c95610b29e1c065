//! The algebra playground: two relations, what the operations make of them, and both tables.

use web_sys::Element;
use yew::prelude::*;

use super::widgets::commands::command_icon_button;
use super::widgets::controls::{Field, aria, figure, message, muted, switcher, toggle};
use super::widgets::dial::{Petal, dial};
use super::widgets::glyph::compass;
use crate::editor::commands::{Command, arrow_direction};
use crate::editor::common::alternatives::{DirectionKind, Side};
use crate::editor::common::geometry::vec2;
use crate::editor::learning::playground::{Handle, Playground, PlaygroundMessage, SIZE};
use crate::editor::view::scene::figures;
use crate::web::model::Model;
use rhumb_core::algebra::{Atom, AtomSet, Calculus, Relation, Term};

const COLOURS: [&str; 2] = ["cone", "projection"];

pub fn playground(model: &Model, playground: &Playground) -> Html {
    html! {
        <main class="playground" aria-label="Algebra playground">
            <div class="row heading">
                <h1 class="grow">{ "Algebra playground" }</h1>
                { command_icon_button(model, Command::ClosePlayground) }
            </div>
            <div class="operands">{ operand(model, playground, 0) }{ operand(model, playground, 1) }</div>
            <div>
                { vectors(model, playground) }
                { muted("Drag A and B. Wherever they go, A stays in the violet sector, and it can reach all of it.") }
            </div>
            { results(model, playground) }
            { table(model, playground) }
        </main>
    }
}

fn operand(model: &Model, playground: &Playground, index: usize) -> Html {
    let operand = &playground.operands[index];
    let name = ["R: A as seen from B", "S: B as seen from C"][index];
    let kinds = DirectionKind::ALL.map(|kind| {
        (kind.plural(), kind == operand.kind, model.sends(PlaygroundMessage::Choose(index, kind)))
    });
    let chooser = match operand.kind {
        DirectionKind::Atoms(calculus) => {
            let petal = |atom| {
                let term = Term::of_atom(calculus, atom);
                let action = PlaygroundMessage::Toggle(index, term).into();
                Petal {
                    relation: term.relation(),
                    is_marked: operand.terms.contains(&term),
                    judgement: "",
                    action,
                }
            };
            dial(model, "Atoms", Atom::all().map(petal).collect())
        }
        DirectionKind::Sector => {
            let switch = |Handle { edge, is_closed, .. }| {
                let words = if edge.side == Side::Start {
                    "Include the first edge"
                } else {
                    "Include the last edge"
                };
                toggle(words, is_closed, model.sends(PlaygroundMessage::ToggleEdge(index, edge)))
            };
            let edges = playground
                .handles()
                .into_iter()
                .filter(|handle| handle.operand == index)
                .map(switch);
            html! { <div class="items">{ muted("Drag the rings in the picture to turn the edges. Angles run anticlockwise from east.") }{ for edges }</div> }
        }
    };
    let on_commit =
        model.callback(move |model, text| model.send(PlaygroundMessage::Type(index, text)));
    html! {
        <section class={format!("operand {}", COLOURS[index])} aria-label={name}>
            <b>{ name }</b>
            { switcher("Kind", kinds.into()) }
            { chooser }
            <Field label={["R", "S"][index]} value={Term::list(&operand.terms)} {on_commit} />
            <p role="status">{ operand.mistake.as_deref().map(message) }</p>
        </section>
    }
}

fn vectors(model: &Model, playground: &Playground) -> Html {
    let pointer = |message: fn(_) -> PlaygroundMessage, grabs: bool| {
        model.callback(move |model, event: PointerEvent| {
            let area: Element = event.target_unchecked_into();
            if grabs {
                _ = area.set_pointer_capture(event.pointer_id());
            }
            let scale = SIZE.x / f64::from(area.client_width().max(1));
            model.send(message(vec2(event.offset_x().into(), event.offset_y().into()) * scale));
        })
    };
    let onkeydown = model.callback(|model, event: KeyboardEvent| {
        if let Some(direction) = arrow_direction(&event.key()) {
            event.prevent_default();
            let operand = if event.shift_key() { 1 } else { 0 };
            model.send(PlaygroundMessage::Nudge(operand, direction * 8.0));
        }
    });
    html! {
        <div
            class="figure vectors" role="application" tabindex="0" aria-label="Vectors. Arrows move A, and with Shift B"
            onpointerdown={pointer(PlaygroundMessage::Press, true)} onpointermove={pointer(PlaygroundMessage::Move, false)}
            onpointerup={model.sends(PlaygroundMessage::Release)} onpointercancel={model.sends(PlaygroundMessage::Release)} {onkeydown}
        >{ figure(&figures::playground(playground), model.editor().preferences.theme()) }</div>
    }
}

fn results(model: &Model, playground: &Playground) -> Html {
    let ([first, second], wording) = (playground.relations(), model.editor().wording());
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

fn table(model: &Model, playground: &Playground) -> Html {
    let (calculus, wording) = (playground.table, model.editor().wording());
    let calculi = Calculus::BOTH.map(|offered| {
        (
            DirectionKind::Atoms(offered).plural(),
            offered == calculus,
            model.sends(PlaygroundMessage::ShowTable(offered)),
        )
    });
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
            .all(|(operand, atom)| operand.terms.contains(&Term::of_atom(calculus, atom)));
        html! {
            <td><button class="about" aria-label={label.clone()} title={label} aria-pressed={aria(is_chosen)} onclick={model.sends(PlaygroundMessage::Load(atoms[0], atoms[1]))}>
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
