//! The steps that only fill in the matrix: a wedge opens for each, one after another.

use super::marks::in_turn;
use crate::editor::common::alternatives::DirectionKind;
use crate::editor::playback::looks_true;
use crate::editor::view::scene::composer::Composer;
use crate::editor::view::scene::palette::Ink;
use crate::editor::view::scene::wedges::WedgeStyle;
use rhumb_core::solver::{Cause, Step, Trace};

const FEW: usize = 20;
const MOST: usize = 400;

pub fn draw_entries(composer: &mut Composer, trace: &Trace, steps: &[Step], phase: f64) {
    let (largest, width) = if steps.len() <= FEW { (76.0, 1.8) } else { (26.0, 1.0) };
    for (index, step) in steps.iter().enumerate().take(MOST) {
        let &Step::Narrow { pair, with, cause, .. } = step else { continue };
        let ([to, from], relation) = (pair.map(|point| composer.at[point]), trace.relation(with));
        let grown = in_turn(phase, index, steps.len().min(MOST));
        let ink = match cause {
            Cause::Statement(id) => {
                DirectionKind::of(&composer.editor.network().statements[id].terms).ink()
            }
            _ => Ink::Accent,
        };
        let radius = grown * (0.45 * from.distance(to)).clamp(14.0, largest);
        composer.scene.wedges(
            from,
            relation,
            WedgeStyle { ink, radius, fill: 0.22, edge: 0.5, edge_width: 1.0 },
        );
        if looks_true(relation, (to - from).flipped()) {
            composer.scene.arrow(from, from.lerp(to, grown), ink.at(0.85).stroke(width));
        } else {
            composer.scene.line(
                from,
                from.lerp(to, grown),
                Ink::Warning.solid().stroke(1.2).dashed_if(true),
            );
        }
    }
}
