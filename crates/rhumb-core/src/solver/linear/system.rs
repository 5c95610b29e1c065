//! A system of inequalities, and the answers that it can have.

use std::borrow::Cow;

use dashu_ratio::RBig;
use rustc_hash::{FxHashMap, FxHashSet};

use super::frame::Frame;
use super::sparse::Sparse;
use crate::algebra::{Angle, HalfPlane, Vector};
use crate::solver::numbers::{Arithmetic, Computation, Field};
use crate::solver::{Budget, Inequality, Unknown};

#[derive(Clone, Copy)]
pub struct System<'a> {
    pub frame: &'a Frame,
    pub inequalities: &'a [Inequality],
}

/// What floating point believes.
pub enum Proposal {
    /// A value for each column, and for each inequality whether it can only hold as an equation.
    Feasible {
        values: Vec<f64>,
        on_edge: Vec<bool>,
    },
    /// The indices of inequalities that cannot all hold.
    Infeasible(Vec<usize>),
    Failed,
}

pub enum Decision {
    Feasible(Witness),
    Infeasible(Multipliers),
}

/// A solution that has been checked.
pub struct Witness {
    pub(super) values: Values,
    /// For each inequality, whether the solution lies on its edge.
    pub on_edge: Vec<bool>,
}

pub type LongPlace = [RBig; 2];

pub fn rounded(place: &LongPlace) -> Vector {
    place.each_ref().map(|part| part.to_f64().value())
}

pub(super) enum Values {
    Plain(Vec<f64>),
    /// At scale 1, with the pins' columns filled in.
    Long(Vec<RBig>),
}

impl Witness {
    /// Where each point stands, in the network's own coordinates.
    pub fn places(&self, frame: &Frame) -> Vec<LongPlace> {
        let exact = |&value: &f64| RBig::try_from(value).unwrap_or_default();
        let values = match &self.values {
            Values::Long(values) => Cow::Borrowed(values),
            Values::Plain(values) => {
                let scale = frame.scale_inequality.map(|_| exact(&values[frame.scale_column()]));
                let scale = scale.unwrap_or(RBig::ONE);
                Cow::Owned(values.iter().map(|value| exact(value) / &scale).collect())
            }
        };
        // A long value is close to exact, but one that equals a pin's must give the pin's very digits.
        let mut pinned: [FxHashMap<&RBig, &RBig>; 2] = Default::default();
        if let Values::Long(values) = &self.values {
            for point in frame.pinned_points() {
                for (axis, part) in frame.pin(point).into_iter().flatten().enumerate() {
                    pinned[axis].insert(&values[2 * point + axis], part);
                }
            }
        }
        let coordinate = |point: usize, axis: usize| {
            let value = frame.pin(point).map_or(&values[2 * point + axis], |pin| &pin[axis]);
            pinned[axis].get(value).copied().unwrap_or(value) * &frame.unit + &frame.anchor[axis]
        };
        (0..frame.point_count()).map(|point| [0, 1].map(|axis| coordinate(point, axis))).collect()
    }

    /// The same places in doubles, which is much quicker where the values are doubles too.
    pub fn rounded_places(&self, frame: &Frame) -> Vec<Vector> {
        let Values::Plain(values) = &self.values else {
            return self.places(frame).iter().map(rounded).collect();
        };
        let scale = frame.scale_inequality.map_or(1.0, |_| values[frame.scale_column()]);
        let (anchor, unit) = (rounded(&frame.anchor), frame.unit.to_f64().value());
        let place = |point: usize| {
            let position = frame.position(point, values);
            [0, 1].map(|axis| position[axis] / scale * unit + anchor[axis])
        };
        (0..frame.point_count()).map(place).collect()
    }

    /// A value for each column, good enough to start another search from.
    pub fn rounded(&self) -> Vec<f64> {
        match &self.values {
            Values::Plain(values) => values.clone(),
            Values::Long(values) => {
                values.iter().map(|value| value.to_f64().value().clamp(-1e100, 1e100)).collect()
            }
        }
    }
}

/// A Farkas certificate: indices of inequalities, with the rounded weights that add their unit
/// normals up to 0 > 0.
pub struct Multipliers(pub Vec<(usize, f64)>);

impl Multipliers {
    pub(super) fn new<F: Field>(f: &F, system: System, weights: Sparse<F::Number>) -> Self {
        let largest =
            weights.iter().map(|(_, weight)| f.magnitude(weight)).fold(f64::MIN, f64::max);
        let round = |(index, weight): (usize, F::Number)| {
            let edge = system.inequalities[index].side.edge;
            let [x, y] = f.direction(edge).map(|part| f.to_f64(&part, 0));
            (index, f.to_f64(&weight, -largest as isize) * x.hypot(y))
        };
        Self(weights.into_iter().map(round).collect())
    }
}

impl System<'_> {
    pub(super) fn run<C: Computation>(
        self,
        computation: &C,
        turn: Angle,
        arithmetic: &Arithmetic,
        budget: &Budget,
    ) -> Result<C::Output, Unknown> {
        let edges = self.inequalities.iter().map(|inequality| inequality.side.edge);
        // One more edge, off the compass, asks for ball arithmetic.
        let oblique = self.frame.has_oblique_shift().then_some(Angle::degrees(1));
        arithmetic.run(computation, edges.chain(oblique), turn, budget)
    }

    pub(super) fn rows<F: Field>(
        self,
        f: &F,
        budget: &Budget,
    ) -> Result<Vec<Sparse<F::Number>>, Unknown> {
        let cost = 4 * f.cost(&f.one());
        let row =
            |&inequality| budget.spend(cost).map(|()| self.frame.row(f, inequality).into_vec());
        self.inequalities.iter().map(row).collect()
    }
}

/// Which inequalities come with their closed opposite, and so are equations.
pub fn equations(inequalities: &[Inequality]) -> Vec<bool> {
    let closed: FxHashSet<_> = inequalities.iter().filter(|row| !row.side.strict).collect();
    let is_equation = |&Inequality { pair, side }| {
        !side.strict
            && closed.contains(&Inequality { pair, side: HalfPlane::right_of(side.edge, true) })
    };
    inequalities.iter().map(is_equation).collect()
}
