//! A compass rose whose parts can be marked.

use yew::prelude::*;

use super::controls::aria;
use super::glyph::wedge;
use crate::editor::Action;
use crate::editor::common::geometry::{Vec2, middle};
use crate::editor::view::scene::Figure;
use crate::editor::view::scene::svg::path;
use crate::web::model::Model;
use rhumb_core::algebra::{Relation, Term};

const HUB: f64 = 15.0;
const RIM: f64 = 74.0;
const KNOB: f64 = 11.0;

pub struct Petal {
    /// One arc, one ray, or the apex.
    pub relation: Relation,
    pub is_marked: bool,
    /// A class that says how the mark was judged, if it has been.
    pub judgement: &'static str,
    pub action: Action,
}

/// A ray is a knob on the rim, and the apex is the hub.
pub fn dial(model: &Model, label: &'static str, petals: Vec<Petal>) -> Html {
    html! {
        <svg class="rose" viewBox="-112 -112 224 224" role="group" aria-label={label}>
            { for petals.into_iter().map(|part| petal(model, part)) }
        </svg>
    }
}

fn petal(model: &Model, Petal { relation, is_marked, judgement, action }: Petal) -> Html {
    let (origin, wording) = (Vec2::default(), model.editor().wording());
    let disc = |centre, radius| path(&Figure::Circle { centre, radius });
    let atom = match relation.terms()[..] {
        [Term::Atom(_, compass)] => Some(compass.abbreviation().to_owned()),
        _ => None,
    };
    let (shape, at, words) = match relation.arcs().first() {
        None => (disc(origin, HUB - 2.0), origin, "=".into()),
        Some(arc) if arc.is_ray() => {
            let out = |radius| origin.out(middle(arc), radius);
            let shape =
                disc(out(RIM + KNOB), KNOB - 1.0) + &path(&Figure::Line(out(HUB), out(RIM)));
            match atom {
                Some(name) => (shape, out(RIM + KNOB), name),
                None => (shape, out(RIM + 2.0 * KNOB + 9.0), wording.angle(arc.start)),
            }
        }
        Some(arc) => {
            (wedge(arc, HUB, RIM), origin.out(middle(arc), 0.68 * RIM), atom.unwrap_or_default())
        }
    };
    let words = match judgement {
        "missed" => words + "+",
        "excess" => words + "×",
        _ => words,
    };
    let onclick = model.sends(action.clone());
    let onkeydown = model.callback(move |model, event: KeyboardEvent| {
        if matches!(event.key().as_str(), " " | "Enter") {
            event.prevent_default();
            model.send(action.clone());
        }
    });
    html! {
        <g role="checkbox" tabindex="0" class={judgement} aria-label={wording.brief(&relation)} aria-checked={aria(is_marked)} {onclick} {onkeydown}>
            <path d={shape} /><text x={at.x.to_string()} y={(at.y + 4.0).to_string()}>{ words }</text>
        </g>
    }
}
