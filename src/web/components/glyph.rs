//! A relation as a small compass.

use yew::prelude::*;

use crate::algebra::{Arc, Term};
use crate::editor::alternatives::Kind;
use crate::editor::geometry::Vec2;

const RADIUS: f64 = 11.0;

fn outline(arc: &Arc) -> String {
    let rim = |degrees: f64| {
        let at = Vec2::default().out(degrees, RADIUS);
        format!("{:.2} {:.2}", at.x, at.y)
    };
    // In two halves, since one SVG arc cannot go all the way round.
    let [start, middle, end] =
        [0.0, 0.5, 1.0].map(|it| rim(arc.start.to_degrees() + it * arc.width()));
    format!("M0 0L{start}A{RADIUS} {RADIUS} 0 0 0 {middle}A{RADIUS} {RADIUS} 0 0 0 {end}z")
}

pub fn glyph(terms: &[Term]) -> Html {
    let relation = Term::union(terms);
    let class = classes!("glyph", Kind::of(terms).name().to_lowercase());
    html! {
        <svg {class} viewBox="-13 -13 26 26" aria-hidden="true">
            <circle class="dial" r="12" />
            <path d={relation.arcs().iter().map(outline).collect::<String>()} />
            if relation.has_apex() { <circle class="apex" r="2.2" /> }
        </svg>
    }
}
