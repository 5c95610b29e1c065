//! Some ties in coordinates of their own, where lengths are near 1 and a fixed point is at 0, 0.
//!
//! Its points are numbered afresh, so that nothing in it costs more for the rest of the network.

use dashu_ratio::RBig;

use super::bar::Bar;
use super::plane::{norm, scaled, sum};
use super::ties::Tie;
use crate::algebra::{Vector, offset};
use crate::network::{Decimal, Network, PointId};
use crate::solver::Pair;
use crate::sorting::Sort;

#[derive(Clone)]
pub struct Framework<'a> {
    pub network: &'a Network,
    /// The network's point for each local one, in order.
    pub points: Vec<PointId>,
    /// The places of the pins. If there are none, one point is held at 0, 0.
    pub fixed: Vec<Option<Vector>>,
    /// The local point at 0, 0.
    pub anchor: usize,
    /// Where that is in the network, rounded. Without pins it is where the point is drawn.
    pub origin: Vector,
    /// The network's length for a local length of 1. It is a power of two, and so rounds nothing.
    pub unit: f64,
    pub bars: Vec<Bar>,
}

impl<'a> Framework<'a> {
    /// Its bars are numbered as the ties are.
    pub fn new(network: &'a Network, ties: &[&Tie]) -> Self {
        let mut points: Vec<_> = ties.iter().flat_map(|tie| tie.link.pair).collect();
        points.sort_unstable();
        points.dedup();
        let pin = |point: PointId| network.points[point].pin.as_ref();
        let exact = |pin: &[Decimal; 2]| pin.each_ref().map(Decimal::to_rational);
        let anchor = points.iter().position(|&point| pin(point).is_some()).unwrap_or(0);
        let first_pin = pin(points[anchor]).map(exact).unwrap_or_default();
        let from_anchor =
            |pin: [RBig; 2]| [0, 1].map(|axis| (&pin[axis] - &first_pin[axis]).to_f64().value());
        let mut fixed: Vec<_> =
            points.iter().map(|&point| pin(point).map(exact).map(from_anchor)).collect();
        fixed[anchor] = Some([0.0; 2]);
        let usual = usual_length(ties, &fixed);
        let unit = 2f64.powi(usual.log2().round().clamp(-1000.0, 1000.0) as i32);
        for place in fixed.iter_mut().flatten() {
            *place = place.map(|part| part / unit);
        }
        let bar = |tie: &&Tie| {
            let pair = tie.link.pair.map(|point| points.partition_point(|&other| other < point));
            Bar::new(pair, &tie.link.relation, &tie.band, unit, usual / unit)
        };
        let bars = ties.iter().map(bar).collect();
        let origin = network.points[points[anchor]].place().unwrap_or_default();
        Self { network, points, fixed, anchor, origin, unit, bars }
    }

    pub fn local(&self, point: PointId) -> Option<usize> {
        self.points.binary_search(&point).ok()
    }

    pub fn global(&self, pair: Pair) -> Pair {
        pair.map(|point| self.points[point])
    }

    pub fn pin(&self, point: usize) -> Option<&'a [Decimal; 2]> {
        self.network.points[self.points[point]].pin.as_ref()
    }

    /// Whether all its pins are at one place, about which it could be turned or scaled.
    pub fn has_one_place(&self) -> bool {
        let anchor = self.pin(self.anchor);
        (0..self.points.len()).all(|point| self.pin(point).is_none_or(|pin| Some(pin) == anchor))
    }

    /// Local places for those of the network's places that are given. Without pins, they are moved
    /// so that the anchor is at 0, 0.
    pub fn layout_near(&self, place: impl Fn(PointId) -> Option<Vector>) -> Vec<Option<Vector>> {
        let own_origin =
            place(self.points[self.anchor]).filter(|_| self.pin(self.anchor).is_none());
        let origin = own_origin.unwrap_or(self.origin);
        let local = |(&point, fixed): (&PointId, &Option<Vector>)| {
            let given = || Some(offset(place(point)?, origin).map(|part| part / self.unit));
            fixed.or_else(|| given().filter(|&local| norm(local) < 1e30))
        };
        self.points.iter().zip(&self.fixed).map(local).collect()
    }

    /// A local place in the network's coordinates, rounded.
    pub fn place(&self, local: Vector) -> Vector {
        sum(self.origin, scaled(local, self.unit))
    }

    /// For each point, its bars and the points at their other ends.
    pub fn neighbours(&self) -> Vec<Vec<(usize, usize)>> {
        let mut neighbours = vec![Vec::new(); self.points.len()];
        for (index, &Bar { pair: [target, reference], .. }) in self.bars.iter().enumerate() {
            neighbours[target].push((index, reference));
            neighbours[reference].push((index, target));
        }
        neighbours
    }
}

pub fn between(layout: &[Vector], [target, reference]: Pair) -> Vector {
    offset(layout[target], layout[reference])
}

/// The median of the bands, or failing those a share of the room between the pins.
fn usual_length(ties: &[&Tie], fixed: &[Option<Vector>]) -> f64 {
    let middle = |tie: &&Tie| {
        let [near, far] = tie.band.rounded();
        Some(if far.is_finite() { near.midpoint(far) } else { near }).filter(|&length| length > 0.0)
    };
    let mut lengths: Vec<_> = ties.iter().filter_map(middle).collect();
    lengths.order_by(f64::total_cmp);
    let extent = fixed.iter().flatten().flatten().fold(0.0, |most, part| part.abs().max(most));
    match lengths.get(lengths.len() / 2) {
        Some(&median) => median,
        None if extent > 0.0 => extent / (fixed.len() as f64).sqrt(),
        None => 1.0,
    }
}
