//! Whether rounded places still show that the statements hold.
//!
//! Places are read in two ways: exactly as their decimals are printed, and as doubles. Far from
//! 0, 0 the two readings differ by enough to matter between close points, so both are checked.

use dashu_base::Abs;
use dashu_ratio::RBig;

use super::problem::Problem;
use super::{Pair, Solution};
use crate::algebra::{Relation, Vector, offset};
use crate::network::{Band, Decimal, Network, PointId};

/// How far inside an open edge places must be, in degrees.
pub const MARGIN: f64 = 1e-9;
/// What the solver aims for, so that a reader's own rounding cannot take places under the margin.
pub const AIMED_MARGIN: f64 = 1.1 * MARGIN;

/// Each `line` is that of the first statement concerned.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Margins {
    Met,
    /// The printed decimals meet them, but the nearest doubles do not.
    MetAsPrinted {
        line: usize,
    },
    Missed {
        line: usize,
    },
}

/// A place for each of a network's points.
#[derive(Clone, Copy)]
pub struct Places<'a> {
    pub network: &'a Network,
    pub doubles: &'a [Vector],
    /// What is printed instead of the doubles, if those are too coarse.
    pub long: Option<&'a [[Decimal; 2]]>,
}

impl Solution {
    pub fn places_in<'a>(&'a self, network: &'a Network) -> Places<'a> {
        Places { network, doubles: &self.places, long: self.long_places.as_deref() }
    }
}

/// Whether each reading of the places meets the margins.
struct Readings {
    printed: bool,
    doubles: bool,
}

impl Places<'_> {
    pub fn margins(self) -> Margins {
        let mut margins = Margins::Met;
        for statement in &self.network.statements {
            let pair = [statement.target, statement.reference];
            let readings = self.readings(pair, &statement.relation, statement.band(), MARGIN);
            if !readings.printed {
                return Margins::Missed { line: statement.line };
            }
            if !readings.doubles && margins == Margins::Met {
                margins = Margins::MetAsPrinted { line: statement.line };
            }
        }
        margins
    }

    pub fn printed(self, point: PointId) -> [Decimal; 2] {
        match (&self.network.points[point].pin, self.long) {
            (Some(pin), _) => pin.clone(),
            (None, Some(long)) => long[point].clone(),
            (None, None) => self.doubles[point].map(Decimal::shortest),
        }
    }

    fn is_pinned(self, point: PointId) -> bool {
        self.network.points[point].pin.is_some()
    }

    fn readings(
        self,
        pair: Pair,
        relation: &Relation,
        band: Option<&Band>,
        margin: f64,
    ) -> Readings {
        let of_direction = self.direction_readings(pair, relation, margin);
        let Some(of_band) = band.map(|band| self.band_readings(pair, band)) else {
            return of_direction;
        };
        Readings {
            printed: of_direction.printed && of_band.printed,
            doubles: of_direction.doubles && of_band.doubles,
        }
    }

    fn band_readings(self, pair: Pair, band: &Band) -> Readings {
        let [x, y] = offset(self.doubles[pair[0]], self.doubles[pair[1]]);
        let length = x.hypot(y);
        let error = self.rounding(pair);
        if self.long.is_none()
            && band.holds((length - error).max(0.0))
            && band.holds(length + error)
        {
            return Readings { printed: true, doubles: true };
        }
        let [x, y] = self.printed_offset(pair).map(|part| part.to_f64().value());
        Readings { printed: band.holds(x.hypot(y)), doubles: band.holds(length) }
    }

    /// A bound on how far the pair's offset differs between the readings.
    fn rounding(self, pair: Pair) -> f64 {
        let size: f64 = pair.iter().flat_map(|&point| self.doubles[point]).map(f64::abs).sum();
        size * f64::EPSILON + f64::MIN_POSITIVE
    }

    fn direction_readings(self, pair: Pair, relation: &Relation, margin: f64) -> Readings {
        let between = offset(self.doubles[pair[0]], self.doubles[pair[1]]);
        if let Some(error) = self.degrees_between_readings(pair, between)
            && relation.holds_within(between, margin + error, Relation::ROUNDING - error)
        {
            return Readings { printed: true, doubles: true };
        }
        Readings {
            printed: relation.holds_clear_of_open_edges(self.printed_direction(pair), margin),
            doubles: relation.holds_clear_of_open_edges(between, margin),
        }
    }

    /// A bound on how far the readings differ, if it is small. It spares most pairs exact arithmetic.
    fn degrees_between_readings(self, pair: Pair, between: Vector) -> Option<f64> {
        if self.long.is_some() {
            return None;
        }
        if between == [0.0; 2] {
            // Equal doubles print alike, but a pin keeps its own digits.
            return (!pair.into_iter().any(|point| self.is_pinned(point))).then_some(0.0);
        }
        let degrees = (self.rounding(pair) / between[0].abs().max(between[1].abs())).to_degrees();
        (degrees < Relation::ROUNDING).then_some(degrees)
    }

    fn printed_offset(self, pair: Pair) -> [RBig; 2] {
        let [target, reference] = pair.map(|point| self.printed(point));
        [0, 1].map(|axis| target[axis].to_rational() - reference[axis].to_rational())
    }

    /// The exact difference of the decimals, scaled so that doubles can hold it.
    fn printed_direction(self, pair: Pair) -> Vector {
        let exact = self.printed_offset(pair);
        let size = exact[0].clone().abs().max(exact[1].clone().abs());
        if size.is_zero() { [0.0; 2] } else { exact.map(|part| (part / &size).to_f64().value()) }
    }
}

/// Whether the doubles satisfy every constraint in both readings. Those between pins are not
/// tested, since no choice of places can change them.
pub fn satisfies(problem: &Problem, doubles: &[Vector]) -> bool {
    let places = Places { network: problem.network, doubles, long: None };
    doubles.as_flattened().iter().all(|part| part.abs() <= 1e300)
        && problem.constraints.iter().all(|constraint| {
            if constraint.pair.into_iter().all(|point| places.is_pinned(point)) {
                return true;
            }
            let readings = places.readings(
                constraint.pair,
                &constraint.relation,
                constraint.band,
                AIMED_MARGIN,
            );
            readings.printed && readings.doubles
        })
}
