//! Where points can be over all solutions, and the sightings from pins that put them there.

use super::composer::Composer;
use super::palette::{Ink, statement_ink};
use super::rings::radii;
use super::shape::{Figure, Font, Stroke};
use super::wedges::WedgeStyle;
use crate::editor::common::geometry::{Rect, Vec2, middle, vec2};
use crate::editor::view::regions::{Whereabouts, bearing_label, shown};
use rhumb_core::algebra::{Arc, Relation, Vector};
use rhumb_core::network::Statement;
use rhumb_core::solver::Region;

/// More beams than this on one point would hide what they have in common.
const MOST_BEAMS: usize = 12;
/// A beam fades out in so many steps.
const FADE_STEPS: u8 = 12;

/// A statement between a pin and a point whose region is shown, as seen from the pin.
struct Beam<'a> {
    statement: &'a Statement,
    from: Vec2,
    relation: Relation,
    /// How far away the point is on the screen.
    range: f64,
}

/// The beams and the regions, which lie under the statements.
pub fn draw_chart(composer: &mut Composer) {
    for own in on_canvas(composer) {
        let extent =
            own.region().filter(|region| region.is_bounded).map(|own| extent(composer, own));
        let beams = beams(composer, own);
        for beam in &beams {
            draw_beam(composer, beam, extent, (3.0 / beams.len() as f64).min(1.0));
        }
        if let Some(region) = own.region() {
            draw_region(composer, region, own.is_stale);
        }
    }
}

/// Their words, once the points have taken their room.
pub fn label_chart(composer: &mut Composer) {
    for own in on_canvas(composer) {
        let beams = beams(composer, own);
        label_region(composer, own, &beams);
        for beam in &beams {
            label_beam(composer, beam);
        }
    }
}

/// A run has the canvas to itself until its end.
fn on_canvas<'a>(composer: &Composer<'a>) -> Vec<Whereabouts<'a>> {
    let is_watching = composer.editor.playback().is_some_and(|playback| !playback.is_at_end());
    if is_watching { Vec::new() } else { shown(composer.editor) }
}

fn screen(composer: &Composer, place: Vector) -> Vec2 {
    composer.editor.camera.screen_of_fixed(place.into(), composer.editor.now)
}

fn extent(composer: &Composer, region: &Region) -> Rect {
    let [low, high] = region.bounds().map(|corner| screen(composer, corner));
    Rect::spanning(low, high)
}

fn beams<'a>(composer: &Composer<'a>, Whereabouts { point, .. }: Whereabouts) -> Vec<Beam<'a>> {
    let drawing = composer.editor.drawing();
    let beam = |statement: &'a Statement| {
        let (pin, relation) = match (statement.target == point, statement.reference == point) {
            (true, false) => (statement.reference, statement.relation.clone()),
            (false, true) => (statement.target, statement.relation.converse()),
            _ => return None,
        };
        let from = composer.at[pin];
        let range = from.distance(composer.at[point]);
        drawing.is_pinned(pin).then_some(Beam { statement, from, relation, range })
    };
    drawing.network.statements.iter().filter_map(beam).take(MOST_BEAMS).collect()
}

fn draw_beam(composer: &mut Composer, beam: &Beam, region: Option<Rect>, strength: f64) {
    let Beam { statement, from, ref relation, range } = *beam;
    let ink = statement_ink(&statement.terms, statement.measure.is_some());
    let style = WedgeStyle { ink, radius: 0.0, fill: 0.0, edge: 0.0, edge_width: 1.0 };
    let band = radii(statement.band(), composer.editor.camera.viewport().scale());
    let is_local = |region: &Rect| 2.0 * region.size().length() < region.centre().distance(from);
    if let (Some(band), Some(region), true) = (band, region.filter(is_local), relation.is_any()) {
        return draw_range_arc(composer, from, band, region, ink);
    }
    if band.is_some() {
        let style = WedgeStyle { fill: 0.09 * strength, edge: 0.45, ..style };
        composer.scene.allowed(from, relation, band, style);
    }
    let corners = region.iter().flat_map(|region| region.corners());
    let reach = corners.map(|corner| corner.distance(from)).fold(range, f64::max);
    let fade = (0.3 * reach).clamp(60.0, 160.0);
    for arc in relation.arcs().into_iter().filter(|&arc| arc != Arc::FULL) {
        let (start, sweep) = (arc.start.to_degrees(), arc.width());
        // A wide one covers more, so it is paler.
        let fill = 0.15 * strength * (12.0 / sweep).sqrt().min(1.0);
        let mut inner = 0.0;
        for step in 0..FADE_STEPS {
            let share = f64::from(step) / f64::from(FADE_STEPS);
            let outer = reach + fade * (0.2 + share);
            let paint = ink.at(fill * (1.0 - share));
            composer.scene.fill_ring_piece(from, [inner, outer], start, sweep, paint);
            for (edge, is_closed) in [(start, arc.closed_start), (start + sweep, arc.closed_end)] {
                let stroke = ink.at(0.4 * (1.0 - share)).stroke(1.0).dashed_if(!is_closed);
                composer.scene.line(from.out(edge, inner), from.out(edge, outer), stroke);
            }
            inner = outer;
        }
    }
}

/// As on a chart, a range is struck only where it crosses the other sightings.
fn draw_range_arc(composer: &mut Composer, from: Vec2, band: [f64; 2], region: Rect, ink: Ink) {
    let (towards, range) = (from.direction_to(region.centre()), from.distance(region.centre()));
    let [full, fade] = [0.6 * region.size().length(), (0.4 * range).min(200.0)]
        .map(|pixels| (pixels / range).to_degrees());
    let mut near = 0.0;
    for step in 0..FADE_STEPS {
        let share = f64::from(step) / f64::from(FADE_STEPS);
        let far = full + fade * share;
        for start in [towards + near, towards - far] {
            composer.scene.fill_ring_piece(
                from,
                band,
                start,
                far - near,
                ink.at(0.16 * (1.0 - share)),
            );
            for radius in band {
                composer.scene.rim(
                    from,
                    radius,
                    start,
                    far - near,
                    ink.at(0.5 * (1.0 - share)).stroke(1.0),
                );
            }
        }
        near = far;
    }
}

fn draw_region(composer: &mut Composer, region: &Region, is_stale: bool) {
    let ink = if is_stale { Ink::Good.at(0.6) } else { Ink::Good.solid() };
    let rim = ink.stroke(1.6).dashed_if(is_stale);
    let extent = extent(composer, region);
    let is_small = extent.size().length() < 300.0;
    let is_cut = cut_edges(composer, region, extent);
    let mut areas = Vec::new();
    let mut edges = Vec::new();
    for ring in region.polygons.iter().flatten() {
        let corners: Vec<_> = ring.iter().map(|&corner| screen(composer, corner)).collect();
        match corners[..] {
            [at] if composer.bounds.grown(20.0).contains(at) => {
                composer.scene.disc(at, 13.0, Ink::Good.at(0.25));
                composer.scene.ring(at, 13.0, rim);
            }
            [] | [_] => {}
            [from, to] => composer.scene.line(from, to, Stroke { width: 5.0, ..rim }),
            _ => {
                let sides = corners.iter().zip(corners.iter().cycle().skip(1));
                edges.extend(sides.map(|(&from, &to)| [from, to]).filter(|&side| !is_cut(side)));
                areas.push(corners);
            }
        }
    }
    // The beams beneath would muddy its colour.
    composer.scene.fill_rings(&areas, Ink::Paper.at(0.7));
    composer.scene.fill_rings(&areas, Ink::Good.at(if is_small { 0.3 } else { 0.17 }));
    for [from, to] in edges {
        composer.scene.line(from, to, rim);
    }
}

/// A region that has no end comes cut off by a far square, whose sides are no edges of it.
fn cut_edges(
    composer: &Composer,
    region: &Region,
    extent: Rect,
) -> impl Fn([Vec2; 2]) -> bool + use<> {
    let pin = (0..composer.at.len()).find(|&point| composer.editor.drawing().is_pinned(point));
    let centre = pin.filter(|_| !region.is_bounded).map(|pin| composer.at[pin]);
    let size = extent.size().x.max(extent.size().y);
    move |[from, to]| {
        centre.is_some_and(|centre| {
            let is_far_side = |from: f64, to: f64, centre: f64| {
                (from - to).abs() < 1e-9 * size && (from - centre).abs() > 0.4 * size
            };
            is_far_side(from.x, to.x, centre.x) || is_far_side(from.y, to.y, centre.y)
        })
    }
}

fn label_region(composer: &mut Composer, own: Whereabouts, beams: &[Beam]) {
    const FONT: Font = Font { size: 12.5, bold: true };
    let Some(words) = own.label(composer.editor) else { return };
    let (words, width) = composer.shortened(&words, FONT, composer.bounds.size().x - 50.0);
    let size = vec2(width + 18.0, 24.0);
    let region = own.region().filter(|region| region.is_bounded);
    let extent = region.map(|region| extent(composer, region));
    // The card keeps clear of a small region, and may lie on a large one, beside the point.
    let small = extent.filter(|extent| extent.size().length() < 420.0);
    let subject = small.unwrap_or(Rect::around(composer.at[own.point], Vec2::default()));
    let Some(rect) = spot_beside(composer, subject, size, beams) else { return };
    composer.space.reserve(rect);
    let ink = if own.region().is_some() { Ink::Good } else { Ink::Bad };
    let strength = if own.is_stale { 0.45 } else { 1.0 };
    let corners = region.iter().flat_map(|region| region.polygons.iter().flatten().flatten());
    let gap_to = |at: Vec2| at.distance(rect.nearest(at));
    let nearest = corners
        .map(|&corner| screen(composer, corner))
        .reduce(|best, other| if gap_to(other) < gap_to(best) { other } else { best });
    if let Some(at) = nearest.filter(|_| small.is_some()) {
        composer.scene.line(at, rect.nearest(at), ink.at(0.7 * strength).stroke(1.0));
    }
    let card = Figure::RoundedRect { rect, radius: 7.0 };
    composer.overlay.fill(card.clone(), Ink::Surface.at(0.94));
    composer.overlay.outline(card, ink.at(0.6).stroke(1.0).dashed_if(own.is_stale));
    composer.overlay.text(rect.centre() + vec2(0.0, 0.5), words, FONT, ink.at(strength));
}

/// A free spot near the subject, off the beams if it can be, and under none of the page's buttons.
fn spot_beside(composer: &Composer, subject: Rect, size: Vec2, beams: &[Beam]) -> Option<Rect> {
    let Rect { min, max } = composer.bounds;
    let half = size * 0.5;
    let centres = Rect { min: min + half + vec2(8.0, 100.0), max: max - half - vec2(8.0, 66.0) };
    let mut best: Option<(f64, Rect)> = None;
    for gap in [28.0, 50.0, 80.0, 120.0].into_iter().filter(|_| composer.bounds.overlaps(subject)) {
        let reach = subject.size() * 0.5 + half + vec2(gap, gap);
        for (x, y) in [(0, -1), (0, 1), (1, 0), (-1, 0), (1, -1), (-1, -1), (1, 1), (-1, 1)] {
            let wanted = subject.centre() + vec2(f64::from(x) * reach.x, f64::from(y) * reach.y);
            let rect = Rect::around(centres.nearest(wanted), size);
            let crosses =
                |beam: &&Beam| rect.grown(8.0).clip(beam.from, subject.centre()).is_some();
            let cost = gap
                + 15.0 * f64::from(x * y).abs()
                + 100.0 * beams.iter().filter(crosses).count() as f64;
            let is_free = composer.space.is_free(rect) && !rect.overlaps(subject.grown(20.0));
            if is_free && best.is_none_or(|(least, _)| cost < least) {
                best = Some((cost, rect));
            }
        }
    }
    best.map(|(_, rect)| rect)
}

fn label_beam(composer: &mut Composer, beam: &Beam) {
    const FONT: Font = Font { size: 11.5, bold: true };
    let arcs = beam.relation.arcs();
    let Some(arc) = arcs.first().filter(|&&arc| arc != Arc::FULL) else { return };
    let words = bearing_label(&beam.statement.terms, composer.editor.wording());
    let (words, width) = composer.shortened(&words, FONT, 180.0);
    let size = vec2(width + 10.0, 17.0);
    // The middle of the line is for the statement's distance.
    let shares = match beam.statement.measure {
        Some(_) => [0.28, 0.2, 0.72, 0.36, 1.25],
        None => [0.45, 0.33, 0.57, 0.22, 1.25],
    };
    let spot = |share: f64| Rect::around(beam.from.out(middle(arc), share * beam.range), size);
    if let Some(rect) = shares.into_iter().map(spot).find(|&rect| composer.space.is_free(rect)) {
        composer.space.reserve(rect);
        let ink = statement_ink(&beam.statement.terms, beam.statement.measure.is_some());
        composer.overlay.fill(Figure::RoundedRect { rect, radius: 8.0 }, Ink::Paper.at(0.94));
        composer.overlay.text(rect.centre() + vec2(0.0, 0.5), words, FONT, ink.solid());
    }
}
