//! The statements that conflict, each with the number that the argument calls it by.

use super::composer::Composer;
use super::palette::Ink;
use super::rings::range_radii;
use super::shape::{Figure, Font};
use super::wedges::WedgeStyle;
use crate::editor::common::alternatives::is_only_distance;
use crate::editor::common::geometry::{Rect, Vec2, vec2};
use crate::editor::view::conflict::{culprits, prime_suspects};
use rhumb_core::network::StatementId;

const FONT: Font = Font { size: 11.0, bold: true };
/// In pixels. A badge would hide most of a shorter line, so it stands aside.
const LONG_ENOUGH: f64 = 76.0;

/// The culprits in bold. Where only some are suspects, the others are thin and their numbers hollow.
pub fn draw_conflict(composer: &mut Composer) {
    let editor = composer.editor;
    let Some(conflict) = culprits(editor) else { return };
    let (statements, suspects) = (&editor.network().statements, prime_suspects(editor));
    let ends = |&id: &StatementId| [statements[id].reference, statements[id].target];
    let lines: Vec<_> =
        conflict.statements.iter().map(|id| ends(id).map(|point| composer.at[point])).collect();
    composer.featured.extend(conflict.statements.iter().flat_map(ends));
    for (&id, &[from, to]) in conflict.statements.iter().zip(&lines) {
        let is_cleared = suspects.is_some_and(|suspects| !suspects.contains(&id));
        if suspects == Some(&[id]) || editor.selection.spotlight().statements == [id] {
            draw_allowance(composer, id);
        }
        let is_plain = is_only_distance(&statements[id]);
        let radius = (from.distance(to) * 0.45).clamp(14.0, 64.0);
        let style = WedgeStyle { ink: Ink::Bad, radius, fill: 0.16, edge: 0.6, edge_width: 1.0 };
        if !is_plain && !is_cleared {
            composer.scene.wedges(from, &statements[id].relation, style);
        }
        let stroke =
            if is_cleared { Ink::Bad.at(0.6).stroke(1.2) } else { Ink::Bad.solid().stroke(2.4) };
        composer.scene.link(from, to, is_plain, stroke);
        draw_badge(composer, editor.drawing().number(id), [from, to], &lines, is_cleared);
    }
}

/// It covers no culprit's point, and no line but a long one of its own.
fn draw_badge(
    composer: &mut Composer,
    number: usize,
    own @ [from, to]: [Vec2; 2],
    lines: &[[Vec2; 2]],
    is_cleared: bool,
) {
    let (number, middle) = (number.to_string(), from.lerp(to, 0.5));
    if !composer.bounds.contains(middle) {
        return;
    }
    let size = vec2(((composer.measure)(&number, FONT) + 10.0).max(18.0), 18.0);
    let is_long = from.distance(to) > LONG_ENOUGH;
    let on_line =
        [0.55, 0.7, 0.4].map(|share| from.lerp(to, share)).into_iter().filter(|_| is_long);
    let across = from.direction_to(to) + 90.0;
    let aside = (0..32).map(|step| {
        middle.out(across + f64::from(step % 8) * 135.0, 26.0 + 16.0 * f64::from(step / 8))
    });
    let is_clear = |rect: Rect| {
        let covers = |&line: &[Vec2; 2]| {
            line.iter().any(|&end| rect.grown(8.0).contains(end))
                || !(is_long && line == own) && rect.clip(line[0], line[1]).is_some()
        };
        composer.space.is_free(rect) && !lines.iter().any(covers)
    };
    let Some(rect) =
        on_line.chain(aside).map(|at| Rect::around(at, size)).find(|&rect| is_clear(rect))
    else {
        return;
    };
    composer.space.reserve(rect);
    if rect.clip(from, to).is_none() {
        composer.scene.line(middle, rect.centre(), Ink::Bad.at(0.7).stroke(0.8));
    }
    let badge = Figure::RoundedRect { rect, radius: 9.0 };
    let (ground, ink) =
        if is_cleared { (Ink::Surface, Ink::Bad) } else { (Ink::Bad, Ink::Surface) };
    composer.overlay.fill(badge.clone(), ground.solid());
    composer.overlay.outline(badge, Ink::Bad.solid().stroke(1.0));
    composer.overlay.text(rect.centre() + vec2(0.0, 0.5), number, FONT, ink.solid());
}

/// Where the other statements put a suspect's target.
fn draw_allowance(composer: &mut Composer, id: StatementId) {
    let Some(allowance) = composer.editor.analysis.results().allowance(id) else { return };
    let statement = &composer.editor.network().statements[id];
    let (from, to) = (composer.at[statement.reference], composer.at[statement.target]);
    let style = WedgeStyle {
        radius: from.distance(to).max(60.0),
        fill: 0.2,
        ..WedgeStyle::endless(Ink::Good)
    };
    let radii = range_radii(&allowance.distance, composer.editor.camera.viewport().scale());
    composer.scene.allowed(from, &allowance.directions.relation, radii, style);
}
