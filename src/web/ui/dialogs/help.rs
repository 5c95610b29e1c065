//! What the marks mean, and every key.

use yew::prelude::*;

use super::parts::heading;
use crate::editor::commands::help::{Row, Section, sections};
use crate::web::model::Model;
use crate::web::ui::widgets::glyph::glyph;
use rhumb_core::algebra::{Angle, Arc, Calculus, Compass, Term};

const KINDS: [(Term, &str, &str); 3] = [
    (
        Term::Atom(Calculus::Cone, Compass::NorthEast),
        "Cone",
        "one of eight equal wedges: “north-east of”.",
    ),
    (
        Term::Atom(Calculus::Projection, Compass::NorthEast),
        "Projection",
        "a whole quadrant, “north and east of”, or one exact direction, “due north of”.",
    ),
    (
        Term::Sector(Arc::new(Angle::degrees(100), true, Angle::degrees(170), false)),
        "Sector",
        "any range of angles. A solid edge belongs to it, and a dashed one does not.",
    ),
];

pub fn help(model: &Model) -> Html {
    let kind = |(term, name, meaning): (Term, &'static str, &'static str)| {
        html! { <li class="row">{ glyph(&[term]) }<p><b>{ name }</b>{ ": " }{ meaning }</p></li> }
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
            <ul class="legend">{ for KINDS.map(kind) }</ul>
            <div class="keys">{ for sections(&model.editor()).map(section) }</div>
        </>
    }
}
