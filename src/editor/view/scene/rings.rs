//! A relation with a band of distances, as pieces of a ring round its reference point.

use super::shape::{Figure, Paint, Scene, Stroke};
use super::wedges::WedgeStyle;
use crate::editor::common::alternatives::Side;
use crate::editor::common::geometry::{Vec2, turn_between};
use rhumb_core::algebra::{Arc, Relation};
use rhumb_core::network::Band;
use rhumb_core::solver::DistanceRange;

/// In pixels. Neither a canvas nor TeX can be trusted with a larger arc, so that becomes a polygon.
const LARGEST_ARC: f64 = 3000.0;

/// A band's edges in pixels.
pub fn radii(band: Option<&Band>, scale: f64) -> Option<[f64; 2]> {
    band.map(|band| band.rounded().map(|edge| edge * scale))
}

/// The same for what is known of a distance, if anything is.
pub fn range_radii(range: &DistanceRange, scale: f64) -> Option<[f64; 2]> {
    let edges = [range.least, range.greatest.unwrap_or(f64::INFINITY)];
    range.says_something().then(|| edges.map(|edge| edge * scale))
}

impl Scene {
    /// All that a statement allows: wedges, cut to the radii if it has a distance.
    pub(super) fn allowed(
        &mut self,
        centre: Vec2,
        relation: &Relation,
        radii: Option<[f64; 2]>,
        style: WedgeStyle,
    ) {
        let Some([near, far]) = radii else { return self.wedges(centre, relation, style) };
        let [nearest, furthest] = self.reach_from(centre);
        let (inner, outer) = (near.max(nearest), far.min(furthest));
        if inner > outer || !outer.is_finite() {
            return;
        }
        let stroke = style.ink.at(style.edge).stroke(style.edge_width);
        for arc in relation.arcs() {
            let (start, sweep) = (arc.start.to_degrees(), arc.width());
            if arc.is_ray() {
                // Ticks show the ends, and are all there is of an exact distance.
                let bold = Stroke { width: style.edge_width + 3.0, ..stroke };
                self.line(centre.out(start, inner), centre.out(start, outer), bold);
                for radius in [near, far].into_iter().filter(|&radius| radius > 0.0) {
                    let half = (10.0 / radius).to_degrees().min(30.0);
                    self.rim(centre, radius, start - half, 2.0 * half, stroke);
                }
                continue;
            }
            if inner < outer {
                self.fill_ring_piece(
                    centre,
                    [inner, outer],
                    start,
                    sweep,
                    style.ink.at(style.fill),
                );
                self.rim(centre, near, start, sweep, stroke);
            }
            self.rim(centre, far, start, sweep, stroke);
            if arc != Arc::FULL {
                for (angle, closed) in Side::BOTH.map(|side| side.of(arc)) {
                    let [apex, from, to] =
                        [nearest, inner, outer].map(|at| centre.out(angle.to_degrees(), at));
                    self.line(
                        apex,
                        from,
                        style.ink.at(0.3 * style.edge).stroke(1.0).dashed_if(!closed),
                    );
                    self.line(from, to, stroke.dashed_if(!closed));
                }
            }
        }
    }

    pub(super) fn fill_ring_piece(
        &mut self,
        centre: Vec2,
        [near, far]: [f64; 2],
        start: f64,
        sweep: f64,
        paint: Paint,
    ) {
        let [nearest, furthest] = self.reach_from(centre);
        let (inner, outer) = (near.max(nearest), far.min(furthest));
        if inner < outer && outer.is_finite() && sweep > 0.0 {
            for figure in self.ring_piece(centre, [inner, outer], start, sweep) {
                self.fill(figure, paint);
            }
        }
    }

    /// An arc of a circle.
    pub(super) fn rim(
        &mut self,
        centre: Vec2,
        radius: f64,
        start: f64,
        sweep: f64,
        stroke: Stroke,
    ) {
        let [nearest, furthest] = self.reach_from(centre);
        if radius <= nearest || radius >= furthest {
            return;
        }
        if radius <= LARGEST_ARC {
            let arc = Figure::Wedge { centre, inner: radius, outer: radius, start, sweep };
            return self.outline(arc, stroke);
        }
        for angles in self.angles_in_sight(centre, start, sweep) {
            for pair in angles.windows(2) {
                self.line(centre.out(pair[0], radius), centre.out(pair[1], radius), stroke);
            }
        }
    }

    fn ring_piece(
        &self,
        centre: Vec2,
        [inner, outer]: [f64; 2],
        start: f64,
        sweep: f64,
    ) -> Vec<Figure> {
        if outer <= LARGEST_ARC {
            return vec![Figure::Wedge { centre, inner, outer, start, sweep }];
        }
        let polygon = |angles: Vec<f64>| {
            let along = |radius: f64| angles.iter().map(move |&angle| centre.out(angle, radius));
            Figure::Polygon(along(outer).chain(along(inner).rev()).collect())
        };
        self.angles_in_sight(centre, start, sweep).into_iter().map(polygon).collect()
    }

    /// How near to the centre, and how far from it, the canvas reaches, with a margin.
    fn reach_from(&self, centre: Vec2) -> [f64; 2] {
        let bounds = self.bounds.grown(10.0);
        let to_corners = bounds.corners().map(|corner| corner.distance(centre));
        [bounds.nearest(centre).distance(centre), to_corners.into_iter().fold(0.0, f64::max)]
    }

    /// Closely spaced directions through each part of the arc in which the canvas lies.
    fn angles_in_sight(&self, centre: Vec2, start: f64, sweep: f64) -> Vec<Vec<f64>> {
        const STEPS: u8 = 96;
        let bounds = self.bounds.grown(10.0);
        let ahead = centre.direction_to(bounds.centre());
        let turns = bounds.corners().map(|corner| turn_between(ahead, centre.direction_to(corner)));
        let (least, most) = if bounds.contains(centre) {
            (-180.0, 180.0)
        } else {
            (turns.into_iter().fold(0.0, f64::min), turns.into_iter().fold(0.0, f64::max))
        };
        let first = turn_between(ahead, start);
        let part = |first: f64| {
            let (from, to) = (first.max(least), (first + sweep).min(most));
            let angle = |step| ahead + from + (to - from) * f64::from(step) / f64::from(STEPS);
            (from < to).then(|| (0..=STEPS).map(angle).collect())
        };
        [first, first - 360.0].into_iter().filter_map(part).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::super::palette::Ink;
    use super::super::shape::Shape;
    use super::*;
    use crate::editor::common::geometry::vec2;
    use rhumb_core::algebra::Term;

    #[test]
    fn a_vast_ring_is_drawn_only_where_it_crosses_the_canvas() {
        let mut scene = Scene::new(vec2(800.0, 600.0));
        let (centre, radii) = (vec2(-1e8, 300.0), [1e8 + 200.0, 1e8 + 500.0]);
        scene.allowed(centre, &Term::Any.relation(), Some(radii), WedgeStyle::endless(Ink::Accent));
        let corners: Vec<_> = (scene.shapes.iter())
            .flat_map(|shape| match shape {
                Shape::Fill(Figure::Polygon(corners), _) => corners.clone(),
                Shape::Outline(Figure::Line(from, to), _) => vec![*from, *to],
                other => panic!("{other:?}"),
            })
            .collect();
        assert!(corners.iter().any(|at| at.y < 0.0) && corners.iter().any(|at| at.y > 600.0));
        for at in corners {
            assert!(((at.x - 350.0).abs() - 150.0).abs() < 0.01 && (-11.0..611.0).contains(&at.y));
        }
    }
}
