//! All that is said of one pair, and the shapes that stand for it.

use std::cmp::Ordering;
use std::f64::consts::TAU;

use smallvec::SmallVec;

use super::plane::{dot, norm};
use super::shape::Shape;
use super::wedge::Wedge;
use crate::algebra::{Arc, Relation, Vector};
use crate::network::Band;
use crate::solver::Pair;

/// How far inside an open edge a layout must be, in radians, if it meets some distance only to
/// within the tolerance. Any nearer, and the tolerance could be all that keeps it off the edge.
pub const CLEARANCE: f64 = 1e-4;

/// How far inside its bars a layout is aimed.
#[derive(Clone, Copy)]
pub struct Room {
    pub share: f64,
    pub clearance: f64,
}

impl Room {
    pub const fn share(share: f64) -> Self {
        Self { share, clearance: 3.0 * CLEARANCE }
    }
}

#[derive(Clone)]
pub struct Bar {
    pub pair: Pair,
    pub relation: Relation,
    pub band: Band,
    /// The band's edges in the framework's unit.
    pub near: f64,
    pub far: f64,
    /// A usual length for it. Its misses are weighed against this.
    pub size: f64,
    /// A convex polygon that takes the place of the relation and the band, in a question.
    pub window: Option<Vec<Vector>>,
    arcs: Vec<(Arc, Wedge)>,
}

impl Bar {
    /// `usual` is the length to expect where the band does not tell.
    pub fn new(pair: Pair, relation: &Relation, band: &Band, unit: f64, usual: f64) -> Self {
        let [near, far] = band.rounded().map(|length| length / unit);
        let size = match (near, far) {
            (_, 0.0) => usual,
            (_, f64::INFINITY) => near.max(usual),
            (0.0, _) => far.min(usual),
            _ => (near + far.min(3.0 * near.max(usual))) / 2.0,
        };
        let (band, arcs) = (band.clone(), Vec::new());
        let mut bar =
            Self { pair, relation: Relation::any(), band, near, far, size, window: None, arcs };
        bar.set_relation(relation.clone());
        bar
    }

    pub fn set_relation(&mut self, relation: Relation) {
        self.arcs = relation.arcs().into_iter().map(|arc| (arc, Wedge::of(arc))).collect();
        self.relation = relation;
    }

    pub fn arcs(&self) -> &[(Arc, Wedge)] {
        &self.arcs
    }

    /// Whether a turn of the plane leaves it as true as it was.
    pub fn has_no_direction(&self) -> bool {
        self.window.is_none() && self.relation.edges().next().is_none()
    }

    /// The arc that holds all of its own, and leaves out the widest gap between them.
    pub fn span(&self) -> Option<Arc> {
        let arcs = self.arcs.iter().map(|(arc, _)| arc);
        let spans = arcs.clone().zip(arcs.cycle().skip(1));
        let spans =
            spans.map(|(last, first)| Arc { end: last.end, closed_end: last.closed_end, ..*first });
        spans.min_by(|a, b| a.width().total_cmp(&b.width()))
    }

    /// A convex shape that holds it.
    pub fn relaxed(&self) -> Shape {
        match (&self.window, &self.arcs[..], self.span()) {
            (Some(corners), ..) => Shape::Polygon(corners.clone()),
            (_, [(_, only)], _) => Shape::hull(*only, self.near, self.far),
            (.., Some(span)) => Shape::hull(Wedge::of(span), self.near, self.far),
            (.., None) => Shape::hull(Wedge::FULL, 0.0, 0.0),
        }
    }

    /// Its offsets, with every edge.
    pub fn closure(&self) -> Shape {
        self.ring(self.arcs.iter().map(|(_, wedge)| *wedge).collect(), self.near, self.far, true)
    }

    /// Its offsets, with each edge moved this share of the way to the middle. Open edges, and an
    /// apex that is left out, get at least the clearance.
    pub fn shrunk(&self, Room { share, clearance }: Room) -> Shape {
        let narrow = |&(arc, wedge): &(Arc, Wedge)| {
            let room = clearance.min(wedge.width / 4.0);
            let inset = |is_closed: bool| match share * wedge.width / 2.0 {
                _ if arc == Arc::FULL => 0.0,
                inset if is_closed => inset,
                inset => inset.max(room),
            };
            wedge.narrowed([inset(arc.closed_start), inset(arc.closed_end)])
        };
        let room = if self.relation.has_apex() { 0.0 } else { clearance };
        let inset = share * (self.far - self.near).min(self.size) / 2.0;
        let near = if self.near > 0.0 { self.near + inset } else { inset.max(room * self.size) };
        let far = self.far - share * (self.far - self.near).min(f64::MAX) / 2.0;
        self.ring(self.arcs.iter().map(narrow).collect(), near, far.max(near), share < 0.01)
    }

    fn ring(&self, wedges: SmallVec<[Wedge; 1]>, near: f64, far: f64, may_close: bool) -> Shape {
        match &self.window {
            Some(corners) => Shape::Polygon(corners.clone()),
            None => {
                let has_apex = may_close && self.relation.has_apex() && near == 0.0;
                Shape::Ring { wedges, near, far, has_apex }
            }
        }
    }

    /// The arc that holds the offset, or comes nearest.
    pub fn arc_toward(&self, offset: Vector) -> Option<(Arc, Wedge)> {
        let nearness = |(_, wedge): &(Arc, Wedge)| {
            if wedge.holds(offset) { f64::INFINITY } else { dot(wedge.nearer_edge(offset), offset) }
        };
        self.arcs.iter().copied().max_by(|a, b| nearness(a).total_cmp(&nearness(b)))
    }

    /// An offset in its middle, in the arc nearest to a guess. With no direction it keeps the guess's.
    pub fn middle(&self, guess: Vector) -> Vector {
        if let Some(corners) = &self.window {
            let mean = |axis: usize| corners.iter().map(|corner| corner[axis]).sum::<f64>();
            return [0, 1].map(|axis| mean(axis) / corners.len() as f64);
        }
        let direction = match self.arc_toward(guess) {
            None => [0.0; 2],
            Some((_, wedge)) if wedge.width >= TAU => guess.map(|part| part / norm(guess)),
            Some((_, wedge)) => wedge.middle,
        };
        direction.map(|part| part * self.size.max(self.near).min(self.far))
    }

    /// Whether it is one ray, perhaps with the apex, so that its band is linear.
    pub fn is_ray(&self) -> bool {
        matches!(self.arcs[..], [(arc, _)] if arc.is_ray())
    }

    /// At least the greatest product of the force with any of its offsets, and the size of the
    /// numbers that went into that.
    pub fn support(&self, force: Vector) -> [f64; 2] {
        if let Some(corners) = &self.window {
            let most = corners.iter().map(|&corner| dot(force, corner)).fold(f64::MIN, f64::max);
            let size = corners.iter().map(|&corner| norm(corner)).fold(0.0, f64::max);
            return [most, size * norm(force)];
        }
        let products = self.arcs.iter().map(|(_, wedge)| wedge.greatest_product(force));
        let most = products.reduce(f64::max).unwrap_or(0.0);
        let length = match most.partial_cmp(&0.0) {
            Some(Ordering::Less | Ordering::Equal) => self.near,
            _ => self.far,
        };
        [most * length, (most * length).abs()]
    }
}
