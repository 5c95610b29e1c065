//! What the marks mean, and every key.

use yew::prelude::*;

use super::glyph::glyph;
use super::menus::heading;
use crate::web::page::Page;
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

const KEYS: [(&str, &[(&str, &str)]); 4] = [
    (
        "Tools",
        &[
            ("V", "Select"),
            ("P", "Point"),
            ("C", "Cone"),
            ("R", "Projection"),
            ("S", "Sector"),
            ("H or Space", "Pan"),
            ("+ − 0", "Zoom in, out, to fit"),
        ],
    ),
    (
        "Editing",
        &[
            ("Ctrl+Z, Ctrl+Y", "Undo, redo"),
            ("Ctrl+C, X, V, D", "Copy, cut, paste, duplicate"),
            ("Ctrl+A", "Select all"),
            ("Delete", "Delete"),
            ("F2", "Rename"),
            ("I", "Pin or unpin"),
            ("F", "Flip the sentence"),
            ("Alt+drag", "Move freely"),
        ],
    ),
    (
        "Without a pointer",
        &[
            ("N, B", "Next, previous point"),
            ("Shift+N", "Choose a second point"),
            ("Arrows", "Move the selection, or pan"),
            ("P, Enter", "Add a point"),
            ("C, Enter, N, Enter", "State a direction"),
            ("/", "Search by name"),
            ("Esc", "Cancel"),
        ],
    ),
    (
        "Solving",
        &[
            ("Ctrl+Enter", "Solve"),
            ("K", "Play or pause"),
            (", .", "Step back, forward"),
            ("Home, End", "To the start, the end"),
            ("Ctrl+S", "Save as a file"),
            ("?", "This help"),
        ],
    ),
];

pub fn help(page: &Page) -> Html {
    let kind = |(term, name, meaning): (Term, &'static str, &'static str)| {
        html! { <li class="row">{ glyph(&[term]) }<p><b>{ name }</b>{ ": " }{ meaning }</p></li> }
    };
    let key = |&(key, meaning): &(&'static str, &'static str)| html! { <><dt>{ meaning }</dt><dd><kbd>{ key }</kbd></dd></> };
    let group = |(name, keys): (&'static str, &[_])| {
        html! { <section><h3>{ name }</h3><dl>{ for keys.iter().map(key) }</dl></section> }
    };
    html! {
        <>
            { heading(page, "Help") }
            <p>
                { "Drag from one point to another to say in which direction the second lies from the \
                   first. Rhumb tells you at once whether it can all be true." }
            </p>
            <ul class="legend">{ for KINDS.map(kind) }</ul>
            <div class="keys">{ for KEYS.map(group) }</div>
        </>
    }
}
