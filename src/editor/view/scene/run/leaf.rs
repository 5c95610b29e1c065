//! The simplex method's step. Each inequality is one edge of a sector, with a shaded rim on the side
//! that it allows.

use super::marks::{claim_arrow, in_turn};
use crate::editor::view::scene::composer::Composer;
use crate::editor::view::scene::palette::Ink;
use crate::editor::view::scene::shape::Figure;
use rhumb_core::solver::{Leaf, LeafResult};

const FEW: usize = 14;

pub fn draw_leaf(composer: &mut Composer, leaf: &Leaf, phase: f64) {
    let (ink, shown): (_, Vec<_>) = match &leaf.result {
        LeafResult::Solved(_) => (Ink::Good, leaf.inequalities.iter().collect()),
        LeafResult::Refuted(weights) => {
            (Ink::Bad, weights.iter().map(|&(row, _)| &leaf.inequalities[row]).collect())
        }
    };
    for (index, inequality) in shown.iter().enumerate() {
        let [to, from] = inequality.pair.map(|point| composer.at[point]);
        let (edge, grown) = (inequality.side.edge.to_degrees(), in_turn(phase, index, shown.len()));
        if shown.len() > FEW {
            composer.scene.line(from, from.lerp(to, grown), ink.at(0.5).stroke(1.0));
        } else if composer.bounds.contains(from) {
            let [a, b] = [-70.0, 70.0].map(|reach| from.out(edge, reach * grown));
            let rim = vec![a, b, b.out(edge + 90.0, 16.0), a.out(edge + 90.0, 16.0)];
            composer.scene.fill(Figure::Polygon(rim), ink.at(0.18));
            composer.scene.line(a, b, ink.solid().stroke(1.4).dashed_if(inequality.side.strict));
            claim_arrow(composer, inequality.pair, &inequality.side.relation(), ink, grown);
        }
    }
}
