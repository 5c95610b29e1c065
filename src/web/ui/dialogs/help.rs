//! What the marks mean, and every key.

use yew::prelude::*;

use super::parts::heading;
use crate::editor::commands::help::{Row, Section, sections};
use crate::editor::common::alternatives::DirectionKind;
use crate::web::model::Model;
use crate::web::ui::widgets::glyph::{glyph, statement_glyph};
use rhumb_core::algebra::{Angle, Arc, Calculus, Compass, Term};

/// An alternative of this kind to draw, and what the kind means.
fn example(kind: DirectionKind) -> (Term, &'static str) {
    match kind {
        DirectionKind::CONE => (
            Term::Atom(Calculus::Cone, Compass::NorthEast),
            "one of eight equal wedges: “north-east of”.",
        ),
        DirectionKind::PROJECTION => (
            Term::Atom(Calculus::Projection, Compass::NorthEast),
            "a whole quadrant, “north and east of”, or one exact direction, “due north of”.",
        ),
        DirectionKind::Sector => (
            Term::Sector(Arc::new(Angle::degrees(100), true, Angle::degrees(170), false)),
            "any range of angles. A solid edge belongs to it, and a dashed one does not.",
        ),
    }
}

pub fn help(model: &Model) -> Html {
    let kind = |kind: DirectionKind| {
        let (term, meaning) = example(kind);
        html! { <li class="row">{ glyph(&[term]) }<p><b>{ kind.name() }</b>{ ": " }{ meaning }</p></li> }
    };
    let row = |Row { meaning, keys }| {
        html! { <><dt>{ meaning }</dt><dd>for key in keys { <kbd>{ key }</kbd> }</dd></> }
    };
    let section = |Section { heading, rows }| {
        html! { <section><h3>{ heading }</h3><dl>{ for rows.into_iter().map(row) }</dl></section> }
    };
    html! {
        <>
            { heading(model, "Help") }
            <p>
                { "Drag from one point to another to say in which direction the second lies from the \
                   first. Rhumb tells you at once whether it can all be true." }
            </p>
            <ul class="legend">
                { for DirectionKind::ALL.map(kind) }
                <li class="row">
                    { statement_glyph(&[Term::Any], true) }
                    <p><b>{ "Distance" }</b>{ ": how far apart, alone or with a direction: “3 km”, “3 to 5”, “at most 500 m”." }</p>
                </li>
            </ul>
            <div class="keys">{ for sections(&model.editor()).map(section) }</div>
        </>
    }
}
