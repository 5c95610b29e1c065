//! The present step of a run: the triangle in use, and the sector that shrinks.

use super::composer::Composer;
use super::palette::Ink;
use super::shape::Figure;
use super::trial::draw_trial;
use super::wedges::WedgeStyle;
use crate::editor::playback::{Playback, Stop};
use crate::editor::view::conflict::culprits;
use rhumb_core::algebra::Relation;
use rhumb_core::solver::{Cause, Leaf, LeafResult, Pair, Step};

pub fn draw_run(composer: &mut Composer) {
    let editor = composer.editor;
    let Some(playback) = editor.playback() else { return };
    let shrunk =
        if editor.preferences.reduces_motion() { 1.0 } else { playback.shrunk(editor.now) };
    match playback.stop() {
        _ if let Some(trial) = &playback.trial => draw_trial(composer, playback, trial),
        Some(stop) => draw_stop(composer, playback, stop, shrunk),
        // The conflict, once known, says more than the step at which it came to light.
        None if culprits(editor).is_some() => {}
        None => {
            if let Some(stop) = playback.last_failure() {
                draw_stop(composer, playback, stop, 1.0);
            }
        }
    }
    if let [target, reference] = editor.selection.spotlight().points[..] {
        let known = playback.relation([target, reference]);
        draw_premise(composer, [target, reference], &known, Ink::Warning);
    }
}

fn draw_stop(composer: &mut Composer, playback: &Playback, stop: &Stop, shrunk: f64) {
    let trace = &playback.run.trace;
    match playback.steps(stop) {
        [Step::Begin(_)] => {}
        &[Step::Dequeue(pair)] => {
            draw_premise(composer, pair, &playback.relation(pair), Ink::Projection)
        }
        [Step::Simplex(leaf)] => draw_leaf(composer, leaf),
        [Step::Backtrack] => {
            if let Some(&Step::Narrow { pair, with, .. }) =
                stop.choice.map(|choice| &trace.steps[choice])
            {
                draw_narrowing(composer, pair, trace.relation(with), &Relation::empty(), shrunk);
            }
        }
        &[Step::Narrow { pair: pair @ [target, reference], before, with, after, cause }] => {
            if let Cause::Triangle { via, first, second } = cause {
                let corners = [target, via, reference].map(|point| composer.at[point]);
                if corners.iter().all(|&at| composer.bounds.grown(1e4).contains(at)) {
                    composer.scene.fill(Figure::Polygon(corners.into()), Ink::Text.at(0.05));
                }
                draw_premise(composer, [target, via], trace.relation(first), Ink::Projection);
                draw_premise(composer, [via, reference], trace.relation(second), Ink::Projection);
            }
            let [before, with, after] = [before, with, after].map(|id| trace.relation(id));
            if playback.hides_result() {
                return draw_narrowing(composer, pair, before, before, 1.0);
            }
            draw_narrowing(composer, pair, before, after, shrunk);
            draw_bound(composer, pair, with);
        }
        many => {
            for step in many {
                if let &Step::Narrow { pair, after, .. } = step {
                    draw_entry(composer, pair, trace.relation(after));
                }
            }
        }
    }
}

fn draw_entry(composer: &mut Composer, [target, reference]: Pair, relation: &Relation) {
    let style =
        WedgeStyle { ink: Ink::Accent, radius: 34.0, fill: 0.16, edge: 0.0, edge_width: 1.0 };
    composer.scene.wedges(composer.at[reference], relation, style);
    composer.scene.arrow(
        composer.at[reference],
        composer.at[target],
        Ink::Accent.at(0.6).stroke(1.3),
    );
}

fn draw_premise(composer: &mut Composer, [target, reference]: Pair, relation: &Relation, ink: Ink) {
    if target.max(reference) >= composer.at.len() {
        return;
    }
    let style = WedgeStyle { ink, radius: 58.0, fill: 0.24, edge: 0.9, edge_width: 1.3 };
    composer.scene.wedges(composer.at[reference], relation, style);
    composer.scene.arrow(composer.at[reference], composer.at[target], ink.solid().stroke(2.2));
    composer.featured.extend([target, reference]);
}

fn narrowing_radius(composer: &Composer) -> f64 {
    (composer.bounds.size().x.min(composer.bounds.size().y) * 0.2).clamp(80.0, 170.0)
}

fn draw_narrowing(
    composer: &mut Composer,
    pair: Pair,
    before: &Relation,
    after: &Relation,
    shrunk: f64,
) {
    let [to, from] = pair.map(|point| composer.at[point]);
    let ink = if after.is_empty() { Ink::Bad } else { Ink::Accent };
    let radius = narrowing_radius(composer);
    let style = WedgeStyle { ink, radius, fill: 0.24, edge: 1.0, edge_width: 1.8 };
    // What there was stays as a ghost, so that a still picture shows the change too.
    composer.scene.wedges(
        from,
        before,
        WedgeStyle { fill: 0.06, edge: 0.3, edge_width: 1.0, ..style },
    );
    for (start, sweep) in vanishing_slices(before, after, shrunk) {
        composer.scene.slice(from, start, sweep, style);
    }
    composer.scene.wedges(from, after, WedgeStyle { edge: shrunk, ..style });
    composer.scene.arrow(from, to, ink.solid().stroke(2.6));
    if after.is_empty() {
        composer.cross(from.lerp(to, 0.5));
    }
    composer.featured.extend(pair);
}

/// What the pair is met with, as a band round its sector.
fn draw_bound(composer: &mut Composer, [_, reference]: Pair, with: &Relation) {
    let (centre, inner) = (composer.at[reference], narrowing_radius(composer) + 4.0);
    for arc in with.arcs().into_iter().filter(|_| composer.bounds.grown(inner).contains(centre)) {
        let sweep = arc.width().max(2.0);
        let start = arc.start.to_degrees() - (sweep - arc.width()) / 2.0;
        let band = Figure::Wedge { centre, inner, outer: inner + 5.0, start, sweep };
        composer.scene.fill(band, Ink::Projection.at(0.85));
    }
}

/// Each inequality is one edge of a sector, with a shaded rim on the side that it allows.
fn draw_leaf(composer: &mut Composer, leaf: &Leaf) {
    let (ink, shown): (_, Vec<_>) = match &leaf.result {
        LeafResult::Solved(_) => (Ink::Accent, leaf.inequalities.iter().collect()),
        LeafResult::Refuted(weights) => {
            (Ink::Bad, weights.iter().map(|&(row, _)| &leaf.inequalities[row]).collect())
        }
    };
    let is_few = shown.len() <= 12;
    for inequality in shown {
        let ([to, from], edge) =
            (inequality.pair.map(|point| composer.at[point]), inequality.side.edge.to_degrees());
        composer.scene.arrow(from, to, ink.at(0.7).stroke(if is_few { 2.0 } else { 1.0 }));
        if is_few && composer.bounds.contains(from) {
            let [a, b] = [-56.0, 56.0].map(|reach| from.out(edge, reach));
            let rim = vec![a, b, b.out(edge + 90.0, 12.0), a.out(edge + 90.0, 12.0)];
            composer.scene.fill(Figure::Polygon(rim), ink.at(0.18));
            composer.scene.line(a, b, ink.solid().stroke(1.4).dashed_if(inequality.side.strict));
            composer.featured.extend(inequality.pair);
        }
    }
}

/// What is left of the directions that `before` loses, as they draw back towards those it keeps.
fn vanishing_slices(before: &Relation, after: &Relation, shrunk: f64) -> Vec<(f64, f64)> {
    let kept: Vec<_> = after.edges().collect();
    let mut slices = Vec::new();
    for arc in before.without(after).arcs() {
        let (start, left) = (arc.start.to_degrees(), arc.width() * (1.0 - shrunk));
        let end = start + arc.width();
        match (kept.contains(&arc.start), kept.contains(&arc.end)) {
            (true, true) => slices.extend([(start, left / 2.0), (end - left / 2.0, left / 2.0)]),
            (true, false) => slices.push((start, left)),
            (false, true) => slices.push((end - left, left)),
            (false, false) => slices.push(((start + end - left) / 2.0, left)),
        }
    }
    slices
}

#[cfg(test)]
mod tests {
    use super::*;
    use rhumb_core::algebra::{Angle, Arc};

    #[test]
    fn a_sector_shrinks_towards_what_it_keeps() {
        let sector =
            |start, end| Relation::from(Arc::open(Angle::degrees(start), Angle::degrees(end)));
        let slices = |shrunk| vanishing_slices(&sector(0, 90), &sector(40, 70), shrunk);
        assert_eq!(slices(0.0), [(0.0, 40.0), (70.0, 20.0)]);
        assert_eq!(slices(0.5), [(20.0, 20.0), (70.0, 10.0)]);
        assert_eq!(slices(1.0), [(40.0, 0.0), (70.0, 0.0)]);
    }
}
