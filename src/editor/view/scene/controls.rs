//! What is drawn for the sake of editing: the rose, a statement in the making, the marquee.

use super::composer::Composer;
use super::dimensions::draw_rim_handles;
use super::palette::{Ink, active_ink};
use super::shape::{Figure, Font};
use super::wedges::WedgeStyle;
use crate::editor::common::alternatives::{DirectionKind, Side};
use crate::editor::common::geometry::{Rect, Vec2, vec2};
use crate::editor::editing::End;
use crate::editor::input::ring::Ring;
use crate::editor::input::rose::{
    BADGE_RADIUS, HANDLE_DISTANCE, INNER_RADIUS, OUTER_RADIUS, Rose, petal,
};
use crate::editor::input::{Connecting, Gesture, Moving};
use crate::editor::selection::Hit;
use crate::editor::view::status::connection_sentence;
use rhumb_core::algebra::{Angle, Calculus, Compass, Term, with_degree_mark};

const SMALL: Font = Font { size: 11.0, bold: true };

/// Keeps labels and captions off the rose and the handles.
pub fn reserve_rose(composer: &mut Composer) {
    if !composer.is_for_editing {
        return;
    }
    for handle in composer.editor.canvas().ring().iter().flat_map(Ring::handles) {
        composer.space.reserve(Rect::around(handle.at, vec2(22.0, 22.0)));
    }
    let Some(rose) = composer.editor.canvas().rose() else { return };
    if rose.kind == DirectionKind::Sector {
        for handle in rose.handles() {
            composer.space.reserve(Rect::around(handle.at, vec2(16.0, 16.0)));
        }
    } else {
        let side = 2.0 * (OUTER_RADIUS + 2.5 * BADGE_RADIUS);
        composer.space.reserve(Rect::around(rose.centre, vec2(side, side * 0.7)));
        composer.space.reserve(Rect::around(rose.centre, vec2(side * 0.7, side)));
    }
}

pub fn draw_controls(composer: &mut Composer) {
    let editor = composer.editor;
    if let Some(rose) =
        editor.canvas().rose().filter(|rose| composer.bounds.grown(200.0).contains(rose.centre))
    {
        match rose.kind {
            DirectionKind::Atoms(calculus) => draw_petals(composer, &rose, calculus),
            DirectionKind::Sector => draw_handles(composer, &rose),
        }
    }
    if let Some((ring, id)) = editor.canvas().ring().zip(editor.selection.statement()) {
        draw_rim_handles(composer, &ring, active_ink(&editor.network().statements[id].terms, true));
    }
    match editor.input.gesture() {
        Gesture::Measuring(span) => {
            let [to, from] = span.ends.map(|end| draw_end(composer, end, Ink::Accent));
            composer.scene.link(from, to, true, Ink::Accent.solid().stroke(2.2));
        }
        Gesture::Connecting(connecting) => draw_connection(composer, connecting),
        Gesture::Moving(moving) => draw_guides(composer, moving),
        Gesture::Marquee { from, to, .. } => {
            let rect = Rect::spanning(*from, *to);
            let figure = Figure::RoundedRect { rect, radius: 2.0 };
            composer.overlay.fill(figure.clone(), Ink::Accent.at(0.08));
            composer.overlay.outline(figure, Ink::Accent.at(0.7).stroke(1.0));
        }
        _ => {}
    }
}

fn draw_petals(composer: &mut Composer, rose: &Rose, calculus: Calculus) {
    let (centre, ink, hover) = (rose.centre, rose.kind.ink(), composer.editor.selection.hover());
    for compass in Compass::ALL {
        let term = Term::Atom(calculus, compass);
        let (is_chosen, (start, sweep)) = (rose.terms.contains(&term), petal(calculus, compass));
        let shape =
            Figure::Wedge { centre, inner: INNER_RADIUS, outer: OUTER_RADIUS, start, sweep };
        let tint = match (is_chosen, hover == Hit::Petal(term)) {
            (true, _) => 0.92,
            (false, true) => 0.25,
            (false, false) => 0.04,
        };
        composer.scene.fill(shape.clone(), Ink::Surface.at(0.88));
        composer.scene.fill(shape.clone(), ink.at(tint));
        composer.scene.outline(shape, ink.at(0.55).stroke(1.0));
        let letters = if is_chosen { Ink::Surface } else { ink };
        let middle = centre.out(start + sweep / 2.0, 48.0);
        composer.scene.text(middle, compass.abbreviation(), SMALL, letters.solid());
        if let Some(at) = rose.badge(calculus, compass) {
            draw_badge(composer, at, ink, !is_chosen, hover == Hit::Badge(term));
        }
    }
}

fn draw_badge(composer: &mut Composer, at: Vec2, ink: Ink, adds: bool, is_hovered: bool) {
    let (back, sign) = if is_hovered { (ink, Ink::Surface) } else { (Ink::Surface, ink) };
    composer.scene.disc(at, BADGE_RADIUS, back.solid());
    composer.scene.ring(at, BADGE_RADIUS, ink.at(0.45).stroke(1.0));
    let (across, down, stroke) = (vec2(3.5, 0.0), vec2(0.0, 3.5), sign.solid().stroke(1.4));
    composer.scene.line(at - across, at + across, stroke);
    if adds {
        composer.scene.line(at - down, at + down, stroke);
    }
}

fn draw_handles(composer: &mut Composer, rose: &Rose) {
    let faint = Ink::Sector.at(0.35).stroke(1.0);
    composer.scene.ring(rose.centre, HANDLE_DISTANCE, faint);
    for degrees in (0..360).step_by(15) {
        let length = if degrees % 90 == 0 { 9.0 } else { 4.0 };
        let [from, to] =
            [0.0, length].map(|inset| rose.centre.out(degrees.into(), HANDLE_DISTANCE - inset));
        composer.scene.line(from, to, faint);
    }
    for handle in rose.handles() {
        let is_hovered = matches!(composer.editor.selection.hover(), Hit::Handle(edge) | Hit::Edge(edge) if edge == handle.edge);
        let radius = if is_hovered { 8.5 } else { 7.0 };
        // Filled for a closed edge and hollow for an open one, as on a number line.
        let inside = if handle.is_closed { Ink::Sector } else { Ink::Surface };
        composer.overlay.disc(handle.at, radius, inside.solid());
        composer.overlay.ring(handle.at, radius, Ink::Sector.solid().stroke(2.0));
        let wording = composer.editor.wording();
        let words = match rose.terms[handle.edge.term_index] {
            Term::Bearing(bearing) if handle.edge.side != Side::Middle => {
                format!("± {}", with_degree_mark(&bearing.numbers(wording.convention)[1]))
            }
            _ => wording.angle(handle.angle),
        };
        let size = vec2((composer.measure)(&words, SMALL) + 4.0, 14.0);
        if let Some(spot) = composer.space.place(
            handle.at,
            size,
            &[handle.angle, handle.angle.opposite()].map(Angle::to_degrees),
        ) {
            composer.overlay.haloed_text(spot.rect.centre(), words, SMALL, Ink::Sector.solid());
        }
    }
}

/// Returns where it is on the screen.
fn draw_end(composer: &mut Composer, end: End, ink: Ink) -> Vec2 {
    let at = composer.editor.camera.viewport().screen(end.place(composer.editor.drawing()));
    composer.overlay.ring(at, 11.0, ink.solid().stroke(2.0));
    match end {
        End::Point(point) => composer.featured.push(point),
        End::New(_) => composer.overlay.disc(at, 5.0, Ink::Text.at(0.45)),
    }
    at
}

fn draw_connection(composer: &mut Composer, connecting: &Connecting) {
    let (editor, ink) = (composer.editor, connecting.kind.map_or(Ink::Accent, DirectionKind::ink));
    for end in [Some(connecting.from), connecting.to].into_iter().flatten() {
        draw_end(composer, end, ink);
    }
    let Some((ends, preview)) = connecting.ends().zip(connecting.preview(editor.drawing())) else {
        return;
    };
    let [to, from] = ends.map(|end| editor.camera.viewport().screen(end.place(editor.drawing())));
    if connecting.kind.is_some() {
        composer.scene.wedges(from, &preview.term.relation(), WedgeStyle::endless(ink));
    } else {
        composer.scene.rim(from, from.distance(to), 0.0, 360.0, ink.at(0.3).stroke(1.0));
    }
    composer.scene.link(from, to, connecting.kind.is_none(), ink.solid().stroke(2.2));
    let sentence = connection_sentence(editor, connecting).unwrap_or_default();
    composer.caption(from.lerp(to, 0.5) - vec2(0.0, 26.0), &sentence, ink);
}

/// Shows which points the dragged one is exactly in line with.
fn draw_guides(composer: &mut Composer, moving: &Moving) {
    let (places, held) = (&moving.layout.places, moving.layout.places[moving.held]);
    // One that shares both coordinates is at the same place, and needs no guide.
    let in_line = (0..places.len())
        .filter(|&point| (places[point].x == held.x) != (places[point].y == held.y));
    for point in in_line.take(4) {
        let stroke = Ink::Accent.at(0.6).stroke(1.0).dashed_if(true);
        composer.scene.line(composer.at[moving.held], composer.at[point], stroke);
    }
}
