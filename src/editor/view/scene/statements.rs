//! Statements: quiet at rest, and across the canvas when hovered or selected.

use super::composer::Composer;
use super::conflict::draw_conflict;
use super::controls::reserve_rose;
use super::dimensions::draw_label;
use super::palette::{Ink, active_ink, statement_ink};
use super::rings::{radii, range_radii};
use super::wedges::WedgeStyle;
use crate::editor::common::alternatives::{DirectionKind, is_only_distance};
use crate::editor::input::Gesture;
use crate::editor::playback::{Playback, looks_true};
use crate::editor::selection::Hit;
use crate::editor::view::answers::where_it_is;
use crate::editor::view::conflict::{culprits, is_inconsistent};
use crate::editor::view::statement_rows::{Standing, awaits_tick, standing};
use rhumb_core::explain::measures::range_words;
use rhumb_core::network::StatementId;

const RESTING_RADIUS: f64 = 34.0;
/// With more statements in sight than this, a run draws no wedges behind its step.
const FEW: usize = 24;
/// With more than this, the wedges are smaller.
const BUSY: usize = 100;
/// With more than this, wedges and marks would only be noise.
const CROWD: usize = 400;

pub fn draw_statements(composer: &mut Composer) {
    let editor = composer.editor;
    let statements = &editor.network().statements;
    let near = composer.bounds.grown(RESTING_RADIUS);
    let visible: Vec<_> = (0..statements.len())
        .filter(|&id| {
            near.clip(composer.at[statements[id].reference], composer.at[statements[id].target])
                .is_some()
        })
        .collect();

    let watched = editor.playback().filter(|own| !own.is_at_end() && !own.hides_stop());
    if let Some(playback) =
        watched.filter(|playback| playback.trial.is_none() && editor.camera.has_stand_in())
    {
        draw_behind_run(composer, playback, &visible);
        return draw_emphasis(composer);
    }
    let is_watching = watched.is_some();
    let has_focus =
        culprits(editor).is_some() || !editor.selection.spotlight().statements.is_empty();
    let strength = if is_watching {
        0.5
    } else if has_focus {
        0.55
    } else {
        1.0
    };
    // Once the network is known to be inconsistent, no drawing could satisfy it.
    let marks = !is_watching && !is_inconsistent(editor);
    if visible.len() > CROWD {
        draw_crowd(composer, &visible, strength);
    } else {
        let radius = if visible.len() > BUSY { RESTING_RADIUS * 0.6 } else { RESTING_RADIUS };
        for &id in visible.iter().filter(|&&id| !is_only_distance(&statements[id])) {
            draw_resting_wedge(composer, id, radius, strength);
        }
        // In a drag every frame is drawn anew, and so many arrowheads would slow it.
        let heads = visible.len() <= BUSY || !matches!(editor.input.gesture(), Gesture::Moving(_));
        for &id in &visible {
            draw_resting_line(composer, id, strength, marks, heads);
        }
    }
    if !is_watching {
        let traced = editor
            .playback()
            .and_then(|own| Some(own.ending.trace_at(own.time_in_ending(composer.now)?).1));
        composer.faded(traced.unwrap_or(1.0), &mut draw_conflict);
    }
    reserve_rose(composer);
    if visible.len() <= CROWD {
        for &id in &visible {
            let is_broken = marks && looks_broken(composer, id);
            let statement = &statements[id];
            let is_in_hand = editor.selection.statement() == Some(id)
                || [statement.target, statement.reference]
                    .iter()
                    .any(|&end| editor.selection.point() == Some(end));
            // Hundreds of lengths would hide the drawing.
            let has_label = (visible.len() <= BUSY || is_in_hand)
                && draw_label(composer, id, is_broken, strength);
            if is_broken && !has_label {
                draw_broken_mark(composer, id, strength);
            }
        }
    }
    draw_emphasis(composer);
}

/// At a run's end, a warning stays until its turn comes.
fn looks_broken(composer: &Composer, id: StatementId) -> bool {
    composer.editor.layout().broken[id] || awaits_tick(composer.editor, id, composer.now)
}

/// In grey, so that colour is left for the step. Each wedge is what is left of it by now.
fn draw_behind_run(composer: &mut Composer, playback: &Playback, visible: &[StatementId]) {
    let statements = &composer.editor.network().statements;
    for statement in visible.iter().map(|&id| &statements[id]) {
        let (from, to) = (composer.at[statement.reference], composer.at[statement.target]);
        let stroke = Ink::Muted.at(0.32).stroke(1.0);
        if visible.len() > BUSY {
            composer.scene.line(from, to, Ink::Muted.at(0.18).stroke(1.0));
            continue;
        }
        if !is_only_distance(statement) && visible.len() <= FEW {
            let known = playback
                .relation([statement.target, statement.reference])
                .intersection(&statement.relation);
            let radius = (from.distance(to) * 0.4).clamp(14.0, RESTING_RADIUS);
            composer.scene.wedges(
                from,
                &known,
                WedgeStyle { ink: Ink::Muted, radius, fill: 0.1, edge: 0.0, edge_width: 0.0 },
            );
        }
        if looks_true(&statement.relation, (to - from).flipped()) {
            composer.scene.link(from, to, is_only_distance(statement), stroke);
        } else {
            composer.scene.line(from, to, stroke.dashed_if(true));
        }
    }
}

/// Plain lines, those that look alike together, which spares the painter changes of pen.
fn draw_crowd(composer: &mut Composer, visible: &[StatementId], strength: f64) {
    let editor = composer.editor;
    for (broken, ink) in [(false, Ink::Muted), (true, Ink::Warning)] {
        let stroke =
            ink.at(0.45 * strength).stroke(1.0).dashed_if(broken && visible.len() < 3 * CROWD);
        for &id in visible.iter().filter(|&&id| editor.layout().broken[id] == broken) {
            let statement = &editor.network().statements[id];
            composer.scene.line(
                composer.at[statement.reference],
                composer.at[statement.target],
                stroke,
            );
        }
    }
}

fn draw_resting_wedge(composer: &mut Composer, id: StatementId, largest: f64, strength: f64) {
    let statement = &composer.editor.network().statements[id];
    let (from, to) = (composer.at[statement.reference], composer.at[statement.target]);
    let radius = (from.distance(to) * 0.4).clamp(14.0, largest);
    let ink = DirectionKind::of(&statement.terms).ink();
    let style = WedgeStyle { ink, radius, fill: 0.2 * strength, edge: 0.0, edge_width: 1.0 };
    composer.scene.wedges(from, &statement.relation, style);
}

fn draw_resting_line(
    composer: &mut Composer,
    id: StatementId,
    strength: f64,
    marks: bool,
    head: bool,
) {
    let statement = &composer.editor.network().statements[id];
    let (from, to) = (composer.at[statement.reference], composer.at[statement.target]);
    let is_broken = marks && looks_broken(composer, id);
    // A line no wider than a pixel is much quicker to draw.
    let stroke = if is_broken {
        Ink::Warning.at(strength).stroke(1.0).dashed_if(true)
    } else {
        let ink = statement_ink(&statement.terms, statement.measure.is_some());
        ink.at(if ink == Ink::Muted { 0.85 } else { 0.62 } * strength).stroke(1.0)
    };
    if head {
        composer.scene.link(from, to, is_only_distance(statement), stroke)
    } else {
        composer.scene.line(from, to, stroke)
    }
}

fn draw_broken_mark(composer: &mut Composer, id: StatementId, strength: f64) {
    let statement = &composer.editor.network().statements[id];
    let (from, to) = (composer.at[statement.reference], composer.at[statement.target]);
    let middle = from.lerp(to, 0.5);
    // Beside a rose the mark would be taken for one of its buttons.
    let is_by_rose =
        composer.editor.canvas().rose().is_some_and(|rose| rose.centre.distance(middle) < 110.0);
    if !is_by_rose && from.distance(to) > 50.0 && composer.bounds.contains(middle) {
        composer.scene.broken_mark(middle, strength);
    }
}

fn draw_emphasis(composer: &mut Composer) {
    let editor = composer.editor;
    composer.featured.extend(&editor.selection.spotlight().points);
    let selected = editor.selection.statement();
    if let Some(id) = selected {
        draw_extended(composer, id, true);
    }
    let hovered = match editor.selection.hover() {
        Hit::Statement(id) => &[id][..],
        _ => &editor.selection.spotlight().statements[..],
    };
    for &id in hovered.iter().filter(|&&id| Some(id) != selected) {
        draw_extended(composer, id, hovered.len() == 1);
    }
}

fn draw_extended(composer: &mut Composer, id: StatementId, is_alone: bool) {
    let network = composer.editor.network();
    let Some(statement) = network.statements.get(id) else { return };
    let (from, to) = (composer.at[statement.reference], composer.at[statement.target]);
    let ink = active_ink(&statement.terms, statement.measure.is_some());
    let radius = if is_alone { f64::INFINITY } else { from.distance(to).clamp(60.0, 220.0) };
    composer.scene.allowed(
        from,
        &statement.relation,
        radii(statement.band(), composer.editor.camera.viewport().scale()),
        WedgeStyle { radius, ..WedgeStyle::endless(ink) },
    );
    let stroke = match standing(composer.editor, id) {
        Standing::InConflict => Ink::Bad.solid().stroke(2.4),
        Standing::Broken => Ink::Warning.solid().stroke(2.2).dashed_if(true),
        _ => ink.solid().stroke(2.2),
    };
    composer.scene.link(from, to, is_only_distance(statement), stroke);
    composer.featured.extend([statement.target, statement.reference]);
    // A plain distance's label says it all.
    if is_alone && !is_only_distance(statement) && !composer.editor.input.is_measuring() {
        let sentence = composer.editor.wording().statement(network, id);
        composer.caption(
            from.lerp(to, if statement.measure.is_some() { 0.35 } else { 0.62 }),
            &sentence,
            ink,
        );
    }
}

/// All that the statements allow for the two selected points.
pub fn draw_tightest(composer: &mut Composer) {
    let editor = composer.editor;
    let Some(pair @ [target, reference]) = editor.selection.pair() else { return };
    let Some(tightest) = editor.analysis.results().best_relation(pair) else { return };
    let (from, to) = (composer.at[reference], composer.at[target]);
    let range = editor.analysis.results().distance(pair).and_then(Result::ok);
    let range =
        range.filter(|range| editor.network().has_distances() && range.greatest != Some(0.0));
    let radii = range.and_then(|range| range_radii(&range, editor.camera.viewport().scale()));
    if !tightest.relation.is_any() || radii.is_some() {
        composer.scene.allowed(from, &tightest.relation, radii, WedgeStyle::endless(Ink::Accent));
    }
    composer.scene.arrow(from, to, Ink::Accent.solid().stroke(2.0));
    if tightest.is_finished() {
        let (mut sentence, _) = where_it_is(editor, pair, tightest);
        if let Some(length) = range.and_then(|range| range_words(&range, editor.network().unit())) {
            sentence += &format!(", {length} away");
        }
        composer.caption(from.lerp(to, 0.5), &sentence, Ink::Accent);
    }
}
