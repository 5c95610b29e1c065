//! A relation as a small compass.

use yew::prelude::*;

use crate::editor::alternatives::{Kind, Side};
use crate::editor::geometry::Vec2;
use crate::editor::scene::Figure;
use crate::editor::scene::svg::path;
use rhumb_core::algebra::{Arc, Relation, Term};

const RADIUS: f64 = 11.5;

/// The arc as path data, round 0, 0.
pub fn wedge(arc: &Arc, inner: f64, outer: f64) -> String {
    let (start, sweep) = (arc.start.to_degrees(), arc.width());
    path(&Figure::Wedge { centre: Vec2::default(), inner, outer, start, sweep })
}

pub fn glyph(terms: &[Term]) -> Html {
    compass(&Term::union(terms), &Kind::of(terms).name().to_lowercase())
}

/// Closed edges are solid and open ones dashed. `class` chooses the colour.
pub fn compass(relation: &Relation, class: &str) -> Html {
    let (mut inside, mut edges) = (String::new(), [String::new(), String::new()]);
    for arc in relation.arcs() {
        inside += &wedge(&arc, 0.0, RADIUS);
        for (angle, closed) in
            Side::BOTH.map(|side| side.of(arc)).into_iter().filter(|_| arc != Arc::FULL)
        {
            let rim = Vec2::default().out(angle.to_degrees(), RADIUS);
            edges[usize::from(closed)] += &path(&Figure::Line(Vec2::default(), rim));
        }
    }
    let [open, closed] = edges;
    let (class, closed) = match relation {
        _ if relation.is_empty() => ("empty", "M-5-5 5 5M5-5-5 5".into()),
        _ if relation.is_any() => ("any", closed),
        _ => (class, closed),
    };
    html! {
        <svg class={format!("glyph {class}")} viewBox="-13 -13 26 26" aria-hidden="true">
            <circle class="dial" r="12" />
            <path class="inside" d={inside} /><path class="open" d={open} /><path d={closed} />
            if relation.has_apex() && !relation.is_any() { <circle class="apex" r="2.2" /> }
        </svg>
    }
}
