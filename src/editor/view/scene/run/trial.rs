//! The present step of the search on distances: what is missed, supposed, or shown to be impossible.

use crate::editor::common::alternatives::is_only_distance;
use crate::editor::common::geometry::Vec2;
use crate::editor::playback::{Playback, Trial};
use crate::editor::view::scene::composer::Composer;
use crate::editor::view::scene::palette::Ink;
use crate::editor::view::scene::rings::radii;
use crate::editor::view::scene::shape::Figure;
use crate::editor::view::scene::wedges::WedgeStyle;
use rhumb_core::algebra::Vector;
use rhumb_core::network::{PointId, StatementId};
use rhumb_core::solver::{DistanceStep, DistanceStepKind as Kind, Pair};

/// With more statements marked than this, what each allows would only be noise.
const FEW: usize = 3;
/// In pixels.
const STRONGEST_FORCE: f64 = 84.0;

pub fn draw_trial(composer: &mut Composer, playback: &Playback, trial: &Trial) {
    let steps = &playback.run.trace.distance_steps;
    let Some(step) = steps[..trial.steps_done].last() else {
        let statements = composer.editor.network().statements.iter().enumerate();
        let measured: Vec<_> =
            statements.filter(|(_, own)| own.measure.is_some()).map(|(id, _)| id).collect();
        return mark(composer, &measured, Ink::Accent, false);
    };
    for &split in trial.splits.iter().rev().take(4) {
        let is_new = split + 1 == trial.steps_done;
        draw_case(composer, &steps[split], Ink::Accent, if is_new { 1.0 } else { 0.35 });
    }
    match &step.kind {
        Kind::Start | Kind::Fit | Kind::Relaxed => {
            mark(composer, &step.statements, Ink::Warning, true)
        }
        Kind::Impossible([target, reference]) => {
            mark(composer, &step.statements, Ink::Bad, false);
            composer.cross(composer.at[*target].lerp(composer.at[*reference], 0.35));
        }
        Kind::Shortcut(path) => draw_shortcut(composer, path),
        Kind::Forces(forces) => draw_forces(composer, forces),
        Kind::Sum => mark(composer, &step.statements, Ink::Bad, false),
        Kind::Backtrack => {
            if let Some(split) = trial.undone {
                draw_case(composer, &steps[split], Ink::Bad, 0.8);
            }
        }
        Kind::Solved => {
            let mut is_placed = vec![false; composer.at.len()];
            for &(point, _) in &step.places {
                is_placed[point] = true;
            }
            let statements = composer.editor.network().statements.iter().enumerate();
            let met =
                statements.filter(|(_, own)| is_placed[own.target] && is_placed[own.reference]);
            mark(composer, &met.map(|(id, _)| id).collect::<Vec<_>>(), Ink::Good, false);
        }
        Kind::Cases | Kind::Split { .. } | Kind::Skipped(_) => {}
    }
}

fn mark(composer: &mut Composer, statements: &[StatementId], ink: Ink, is_missed: bool) {
    let (network, scale) = (composer.editor.network(), composer.editor.camera.viewport().scale());
    let width = if statements.len() > 60 { 1.0 } else { 2.2 };
    for statement in statements.iter().map(|&id| &network.statements[id]) {
        let (from, to) = (composer.at[statement.reference], composer.at[statement.target]);
        // Whole rings cover so much that two are too many.
        if statements.len() <= if statement.relation.is_any() { 1 } else { FEW } {
            let style = WedgeStyle { ink, radius: 58.0, fill: 0.12, edge: 0.5, edge_width: 1.0 };
            composer.scene.allowed(
                from,
                &statement.relation,
                radii(statement.band(), scale),
                style,
            );
            composer.featured.extend([statement.target, statement.reference]);
        }
        let is_plain = is_only_distance(statement);
        composer.scene.link(from, to, is_plain, ink.solid().stroke(width).dashed_if(is_missed));
    }
}

/// The part of a pair's ring that a split keeps.
fn draw_case(composer: &mut Composer, split: &DistanceStep, ink: Ink, strength: f64) {
    let Kind::Split { pair, ref part, .. } = split.kind else { return };
    let [to, from] = pair.map(|point| composer.at[point]);
    let statements = &composer.editor.network().statements;
    let band = split.statements.iter().find_map(|&id| statements[id].band());
    let band = radii(band, composer.editor.camera.viewport().scale());
    let radius = band.map_or(120.0, |[near, far]| if far.is_finite() { far } else { near + 120.0 });
    let style = WedgeStyle { ink, radius, fill: 0.1 * strength, edge: 0.0, edge_width: 2.0 };
    composer.scene.wedges(from, part, style);
    composer.scene.allowed(from, part, band, WedgeStyle { edge: strength, ..style });
    if strength > 0.5 {
        composer.scene.arrow(from, to, ink.solid().stroke(2.2));
        composer.featured.extend(pair);
    }
}

fn draw_shortcut(composer: &mut Composer, path: &[PointId]) {
    for leg in path.windows(2) {
        let (from, to) = (composer.at[leg[0]], composer.at[leg[1]]);
        composer.scene.line(from, to, Ink::Accent.at(0.18).stroke(11.0));
        composer.scene.arrow(from, to, Ink::Accent.solid().stroke(2.6));
    }
    if let [first, .., last] = *path {
        let (from, to) = (composer.at[first], composer.at[last]);
        // It stands aside, as the way may be drawn straight along it.
        let (along, middle) = (from.direction_to(to), from.lerp(to, 0.5));
        let left = Vec2::towards(along + 90.0).flipped();
        let leaning: f64 = path.iter().map(|&point| (composer.at[point] - middle).dot(left)).sum();
        let [start, end] = [from, to].map(|at| at + left * 44_f64.copysign(-leaning));
        for (point, aside) in [(from, start), (to, end)] {
            composer.scene.line(point, point.lerp(aside, 1.15), Ink::Bad.at(0.6).stroke(1.0));
        }
        composer.scene.line(start, end, Ink::Bad.solid().stroke(2.4));
        composer.cross(start.lerp(end, 0.5));
    }
    composer.featured.extend(path);
}

/// Each force acts on a pair's target, and the opposite on its reference. A pin takes any force.
fn draw_forces(composer: &mut Composer, forces: &[(Pair, Vector)]) {
    let strongest = forces.iter().map(|&(_, force)| Vec2::from(force).length()).fold(0.0, f64::max);
    for &(pair, force) in forces {
        let ([to, from], force) = (pair.map(|point| composer.at[point]), Vec2::from(force));
        composer.scene.line(from, to, Ink::Bad.at(0.35).stroke(1.5));
        let length = STRONGEST_FORCE * force.length() / strongest;
        for (point, way) in [(pair[0], force.degrees()), (pair[1], (-force).degrees())] {
            let at = composer.at[point];
            let is_free = !composer.editor.drawing().is_pinned(point);
            if length > 8.0 && is_free && composer.bounds.contains(at) {
                let tip = at.out(way, length + 6.0);
                let head = vec![tip, tip.out(way + 155.0, 11.0), tip.out(way - 155.0, 11.0)];
                composer.scene.line(at, tip.out(way, -8.0), Ink::Bad.solid().stroke(3.0));
                composer.scene.fill(Figure::Polygon(head), Ink::Bad.solid());
            }
        }
    }
}
