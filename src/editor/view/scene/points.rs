//! The points and their names.

use std::cmp::Reverse;

use rustc_hash::FxHashSet;

use super::composer::Composer;
use super::labels::{LabelSpace, Spot};
use super::palette::Ink;
use super::shape::{Figure, Font};
use crate::editor::common::alternatives::is_only_distance;
use crate::editor::common::geometry::{Vec2, middle, vec2};
use crate::editor::input::rose::{BADGE_RADIUS, OUTER_RADIUS};
use crate::editor::playback::Playback;
use crate::editor::selection::Hit;
use rhumb_core::network::PointId;
use rhumb_core::solver::Step;
use rhumb_core::sorting::Sort;

const WIDEST_LABEL: f64 = 180.0;
/// With more points in sight than this, only those that matter just now are named.
const MOST_LABELS: usize = 250;

fn visible_points(composer: &Composer) -> Vec<PointId> {
    let near = composer.bounds.grown(12.0);
    (0..composer.at.len()).filter(|&point| near.contains(composer.at[point])).collect()
}

fn is_roomy(composer: &Composer, points: usize) -> bool {
    const PIXELS_PER_POINT: f64 = 20_000.0;
    composer.bounds.size().x * composer.bounds.size().y >= PIXELS_PER_POINT * points as f64
}

pub fn reserve_points(composer: &mut Composer) {
    let visible = visible_points(composer);
    if visible.len() <= MOST_LABELS {
        for point in visible {
            composer.space.reserve_point(composer.at[point]);
        }
    }
}

pub fn draw_points(composer: &mut Composer) {
    let (editor, visible) = (composer.editor, visible_points(composer));
    let radius: f64 = match visible.len() {
        count if is_roomy(composer, count) => 5.5,
        ..=MOST_LABELS => 4.0,
        _ => 2.5,
    };
    if let Hit::Point(point) = editor.selection.hover()
        && composer.is_for_editing
    {
        composer.featured.insert(0, point);
        composer.scene.disc(composer.at[point], radius + 7.0, Ink::Accent.at(0.16));
    }
    let ringed = editor.selection.points().iter().chain(&editor.selection.spotlight().points);
    for &point in ringed.filter(|_| composer.is_for_editing) {
        if let Some(&at) = composer.at.get(point).filter(|&&at| composer.bounds.contains(at)) {
            composer.scene.ring(at, radius + 5.0, Ink::Accent.solid().stroke(2.0));
        }
    }
    let is_singled_out = singles_out(composer, visible.len());
    if is_roomy(composer, visible.len()) && !is_singled_out {
        for &point in &visible {
            composer.scene.disc(composer.at[point], radius + 1.5, Ink::Paper.solid());
        }
    }
    for &point in &visible {
        let at = composer.at[point];
        if is_singled_out && !composer.featured.contains(&point) {
            composer.scene.disc(at, radius.min(3.0), Ink::Muted.at(0.55));
        } else if editor.drawing().is_pinned(point) {
            let diamond = [0.0, 90.0, 180.0, 270.0].map(|side| at.out(side, radius + 3.5));
            composer.scene.fill(Figure::Polygon(diamond.into()), Ink::Text.solid());
            composer.scene.disc(at, radius * 0.4, Ink::Paper.solid());
        } else {
            composer.scene.disc(at, radius, Ink::Text.solid());
        }
    }
    draw_labels(composer, &visible, is_singled_out);
}

/// In a crowd, a step of a run shows only its own points in full.
fn singles_out(composer: &Composer, visible: usize) -> bool {
    const CROWD: usize = 12;
    let is_about_few = |playback: &Playback| {
        playback.step().is_some_and(|step| !matches!(step, Step::Begin(_) | Step::Simplex(_)))
    };
    visible > CROWD
        && composer.editor.camera.has_stand_in()
        && composer
            .editor
            .playback()
            .is_some_and(|own| own.trial.is_none() && (own.is_hurrying() || is_about_few(own)))
}

fn draw_labels(composer: &mut Composer, visible: &[PointId], is_singled_out: bool) {
    let (editor, network) = (composer.editor, composer.editor.network());
    let mut busy = vec![Vec::new(); composer.at.len()];
    if visible.len() <= MOST_LABELS {
        for statement in &network.statements {
            let direction =
                composer.at[statement.reference].direction_to(composer.at[statement.target]);
            busy[statement.reference].push(direction);
            if !is_only_distance(statement) {
                busy[statement.reference].extend(statement.relation.arcs().iter().map(middle));
            }
            busy[statement.target].push(direction + 180.0);
        }
    }
    let featured = std::mem::take(&mut composer.featured);
    let others = visible.iter().filter(|_| visible.len() <= MOST_LABELS && !is_singled_out);
    let has_room = is_roomy(composer, visible.len());
    let size = if has_room { 13.5 } else { 11.5 };
    let rose = editor.selection.statement().map(|id| network.statements[id].reference);
    let mut named = FxHashSet::default();
    let mut crowded_out = Vec::new();
    for (rank, &point) in featured.iter().take(MOST_LABELS).chain(others).enumerate() {
        let Some(&at) = composer.at.get(point).filter(|&&at| composer.bounds.contains(at)) else {
            continue;
        };
        if !named.insert(point) {
            continue;
        }
        let font = Font { size, bold: rank < featured.len() };
        // Measured as bold, so that a label does not change sides when it lights up.
        let (name, width) =
            composer.shortened(network.name(point), Font { bold: true, ..font }, WIDEST_LABEL);
        let extent = vec2(width + 4.0, size + 3.0);
        // On a full canvas, long leader lines would only add to the clutter.
        let place = if has_room { LabelSpace::place_near } else { LabelSpace::place };
        let mut spot = place(&mut composer.space, at, extent, &busy[point]);
        if Some(point) == rose && spot.is_none() {
            let gap = OUTER_RADIUS + 3.0 * BADGE_RADIUS;
            // Straight above or below it, the name is plainly the rose's.
            spot = composer.space.place_beyond(at, extent, &[0.0, 180.0], &[gap + 4.0]);
        }
        match spot {
            Some(spot) => draw_label(composer, at, &spot, name, font),
            None if has_room => crowded_out.push((at, extent, name, font)),
            None => {}
        }
    }
    crowded_out.order_by_cached_key(|&(at, ..)| Reverse(composer.space.neighbours(at)));
    for (at, extent, name, font) in crowded_out {
        if let Some(spot) = composer.space.place_far(at, extent) {
            draw_label(composer, at, &spot, name, font);
        }
    }
}

fn draw_label(composer: &mut Composer, at: Vec2, spot: &Spot, name: String, font: Font) {
    if spot.needs_leader {
        composer.scene.line(at, spot.rect.nearest(at), Ink::Muted.at(0.7).stroke(0.8));
    }
    composer.scene.haloed_text(spot.rect.centre(), name, font, Ink::Text.solid());
}
