//! What is linear in a framework, decided as exactly as a network with no distances is: the edges
//! of convex relations, and the bands on rays.

use std::cmp::Ordering;

use dashu_ratio::RBig;
use smallvec::{SmallVec, smallvec};

use super::bar::Bar;
use super::framework::Framework;
use crate::algebra::{Angle, Arc, HalfPlane, Piece, Relation, Vector};
use crate::network::Decimal;
use crate::solver::Inequality;
use crate::solver::linear::{Frame, LongPlace, Shift, System, Witness};

/// The bar's offset lies in the half-plane, once that is moved `least` along its normal.
#[derive(Clone)]
pub struct Row {
    pub bar: usize,
    pub side: HalfPlane,
    pub least: RBig,
}

/// Half-planes that hold the relation, and whether they say all that it does.
fn sides(relation: &Relation) -> (SmallVec<[HalfPlane; 4]>, bool) {
    let has_apex = relation.has_apex();
    let arc = match (&relation.pieces()[..], &relation.arcs()[..]) {
        ([only], _) => return (only.half_planes(), true),
        (_, &[arc]) => arc,
        _ => return (SmallVec::new(), false),
    };
    let closed = Arc { closed_start: true, closed_end: true, ..arc };
    match arc.against_half_turn() {
        Ordering::Less if !has_apex => {
            // Both edges are closed. A third side, square to a direction between them, cuts off the apex.
            let mut sides = Piece::Sector(closed).half_planes();
            let between = if arc.width() < 89.0 { Some(arc.start) } else { middle_of(arc) };
            sides.extend(between.map(|angle| HalfPlane::left_of(angle.turned(-90), false)));
            (sides, between.is_some())
        }
        Ordering::Less | Ordering::Equal => (Piece::Sector(closed).half_planes(), false),
        Ordering::Greater => (SmallVec::new(), false),
    }
}

/// Whether its rows say all that its directions do.
pub fn is_convex(bar: &Bar) -> bool {
    bar.window.is_none() && sides(&bar.relation).1
}

/// A direction with few digits, near the middle of the arc and under 90° from both its edges if the
/// arc is under 180°. A ray or a sliver has none.
pub fn middle_of(arc: Arc) -> Option<Angle> {
    let width = arc.width();
    let room = if width < 180.0 { width.min(180.0 - width) } else { width };
    let places = (2.0 - room.log10()).ceil().max(1.0);
    (places <= 10.0).then(|| Angle::rounded(arc.start.to_degrees() + width / 2.0, places as u32))
}

/// The rows of a bar whose directions are narrowed to the relation.
pub fn rows_of(framework: &Framework, bar: usize, relation: &Relation) -> SmallVec<[Row; 4]> {
    let own = &framework.bars[bar];
    if own.window.is_some() {
        return smallvec![];
    }
    let row = |side| Row { bar, side, least: RBig::ZERO };
    let mut rows: SmallVec<[Row; 4]> = sides(relation).0.into_iter().map(row).collect();
    if let [ray] = relation.arcs()[..]
        && ray.is_ray()
    {
        let along = |turn| HalfPlane::left_of(ray.start.turned(turn), true);
        if !own.band.near.is_zero() {
            // The near edge already keeps it from the apex.
            rows.retain(|row| row.side.edge != along(-90).edge);
            rows.push(Row { bar, side: along(-90), least: own.band.near.clone() });
        }
        rows.extend(own.band.far.iter().map(|far| Row { bar, side: along(90), least: -far }));
    }
    rows
}

/// Rows as a linear system. Two more pins give it a scale, and each constant is one more point,
/// which stands that far from the bar's reference.
pub struct Rows {
    frame: Frame,
    /// One for each row, and last the scale's.
    inequalities: Vec<Inequality>,
    /// The frame's length for a framework's length of 1.
    growth: f64,
    point_count: usize,
}

impl Rows {
    pub fn new(framework: &Framework, rows: &[Row]) -> Self {
        let point_count = framework.points.len();
        let anchor = framework.pin(framework.anchor).cloned().unwrap_or_default();
        let digits = framework.unit.log10().floor() as i32;
        let east =
            anchor[0].to_rational() + RBig::try_from(4.0 * framework.unit).unwrap_or(RBig::ONE);
        let beside = [Decimal::rounded(&east, digits), anchor[1].clone()];
        let mut shifts: Vec<Shift> = Vec::new();
        let mut inequality = |row: &Row| {
            let [target, mut reference] = framework.bars[row.bar].pair;
            if !row.least.is_zero() {
                // Both edges of an exact length get the same point, and are then seen to be an equation.
                let (turn, length) = if row.least > RBig::ZERO {
                    (90, row.least.clone())
                } else {
                    (-90, -&row.least)
                };
                let shift = Shift { base: reference, along: row.side.edge.turned(turn), length };
                if shifts.last() != Some(&shift) {
                    shifts.push(shift);
                }
                reference = point_count + 1 + shifts.len();
            }
            Inequality { pair: [target, reference], side: row.side }
        };
        let mut inequalities: Vec<_> = rows.iter().map(&mut inequality).collect();
        let mut pins: Vec<_> = (0..point_count).map(|point| framework.pin(point)).collect();
        pins.extend([Some(&anchor), Some(&beside)]);
        let frame = Frame::new(pins.into_iter()).with_shifts(shifts);
        inequalities.extend(frame.scale_inequality);
        let growth = framework.unit / frame.unit.to_f64().value();
        Self { frame, inequalities, growth, point_count }
    }

    pub fn system(&self) -> System<'_> {
        System { frame: &self.frame, inequalities: &self.inequalities }
    }

    /// The layout as a value for each column.
    pub fn values(&self, layout: &[Vector]) -> Vec<f64> {
        let mut values: Vec<_> =
            layout.as_flattened().iter().map(|part| part * self.growth).collect();
        values.resize(self.frame.scale_column(), 0.0);
        values.push(1.0);
        values
    }

    /// How far the values are inside each row, as a length of the framework's.
    pub fn heights(&self, values: &[f64]) -> impl Iterator<Item = f64> {
        self.inequalities.iter().map(move |&row| {
            let entries = self.frame.rounded_row(row);
            entries.iter().map(|&(column, entry)| entry * values[column]).sum::<f64>() / self.growth
        })
    }

    /// The witness's places, measured from the anchor in the network's unit.
    pub fn offsets(&self, witness: &Witness, anchor: usize) -> Vec<LongPlace> {
        let places = witness.places(&self.frame);
        let from_anchor =
            |place: &LongPlace| [0, 1].map(|axis| &place[axis] - &places[anchor][axis]);
        places[..self.point_count].iter().map(from_anchor).collect()
    }
}
