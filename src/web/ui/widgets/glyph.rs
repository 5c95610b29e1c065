//! A relation as a small compass.

use yew::prelude::*;

use crate::editor::common::alternatives::{DirectionKind, Side, is_dimension};
use crate::editor::common::geometry::Vec2;
use crate::editor::view::scene::Figure;
use crate::editor::view::scene::svg::path;
use rhumb_core::algebra::{Arc, Relation, Term};

const RADIUS: f64 = 11.5;
const CROSS: &str = "M-5-5 5 5M5-5-5 5";

/// The arc as path data, round 0, 0.
pub fn wedge(arc: &Arc, inner: f64, outer: f64) -> String {
    let (start, sweep) = (arc.start.to_degrees(), arc.width());
    path(&Figure::Wedge { centre: Vec2::default(), inner, outer, start, sweep })
}

pub fn glyph(terms: &[Term]) -> Html {
    compass(&Term::union(terms), &DirectionKind::of(terms).name().to_lowercase())
}

/// A distance with no direction is a dimension line.
pub fn statement_glyph(terms: &[Term], has_distance: bool) -> Html {
    if !is_dimension(terms, has_distance) {
        return glyph(terms);
    }
    html! {
        <svg class="glyph dimension" viewBox="-13 -13 26 26" aria-hidden="true">
            <circle class="dial" r="12" /><path d="M-7 0H7M-7-3.5v7M7-3.5v7" />
        </svg>
    }
}

/// Closed edges are solid and open ones dashed. `class` chooses the colour.
pub fn compass(relation: &Relation, class: &str) -> Html {
    let mut inside = String::new();
    let mut open = String::new();
    let mut closed = String::new();
    for arc in relation.arcs() {
        inside += &wedge(&arc, 0.0, RADIUS);
        if arc == Arc::FULL {
            continue;
        }
        for (angle, is_closed) in Side::BOTH.map(|side| side.of(arc)) {
            let rim = Vec2::default().out(angle.to_degrees(), RADIUS);
            let edges = if is_closed { &mut closed } else { &mut open };
            *edges += &path(&Figure::Line(Vec2::default(), rim));
        }
    }
    let (class, closed) = match relation {
        _ if relation.is_empty() => ("empty", CROSS.into()),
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
