//! The possible offsets of one pair.

use std::cmp::Ordering;

use dashu_ratio::RBig;

use super::directions::{Directions, turned};
use super::{Band, Row, roots};
use crate::cells::{Cuts, is_subset, ordered};
use crate::trigonometry::Trigonometry;
use crate::{HalfPlane, Statement};

/// The possible offsets of an ordered pair.
#[derive(Clone)]
pub struct Offsets {
    /// Has the apex only if `near` is zero, and is empty just when nothing is possible.
    pub directions: Directions,
    pub near: RBig,
    pub far: Option<RBig>,
    /// The offset of two pins at different places. It is the only one, unless none is possible.
    pub fixed: Option<[RBig; 2]>,
}

impl Offsets {
    /// Gives nothing if the side of an edge that `fixed` is on cannot be told.
    pub fn new(
        statements: &[&Statement],
        bands: &[&Band],
        fixed: Option<[RBig; 2]>,
        trigonometry: &mut Trigonometry,
    ) -> Option<Self> {
        let near = bands.iter().map(|band| &band.near).max().cloned().unwrap_or_default();
        let far = bands.iter().filter_map(|band| band.far.as_ref()).min().cloned();
        let mut directions = allowed_by(statements);
        let mut is_possible = far.as_ref().is_none_or(|far| near <= *far);
        let is_apex = fixed.as_ref().is_some_and(|offset| offset.iter().all(RBig::is_zero));
        if is_apex || far.as_ref().is_some_and(RBig::is_zero) {
            directions.intersect(&Directions::apex());
        }
        let fixed = fixed.filter(|_| !is_apex);
        directions.has_apex &= near.is_zero() && fixed.is_none();
        if let Some(offset @ [x, y]) = &fixed {
            let square = x.sqr() + y.sqr();
            is_possible &= near.sqr() <= square;
            is_possible &= far.as_ref().is_none_or(|far| square <= far.sqr());
            let cuts = Cuts::new(statements.iter().flat_map(|statement| statement.edges()));
            let cell = cuts.of_offset(offset, trigonometry)?;
            is_possible &=
                statements.iter().all(|statement| is_subset(&cell, &cuts.of_statement(statement)));
        }
        if !is_possible {
            directions = Directions::nothing();
        }
        Some(Self { directions, near, far, fixed })
    }

    pub fn is_empty(&self) -> bool {
        !self.directions.has_apex && !self.directions.has_direction()
    }

    /// Keeps what is in a half-plane. Gives nothing if that cannot be told.
    pub fn assume(
        &mut self,
        half_plane: &HalfPlane,
        trigonometry: &mut Trigonometry,
    ) -> Option<()> {
        if self.fixed.is_none() {
            self.directions.intersect(&Directions::of_half_plane(half_plane));
        } else if !self.is_within(half_plane, trigonometry)? {
            self.directions = Directions::nothing();
        }
        Some(())
    }

    fn is_within(&self, half_plane: &HalfPlane, trigonometry: &mut Trigonometry) -> Option<bool> {
        let Some(offset) = &self.fixed else {
            return Some(self.directions.is_subset(Directions::of_half_plane(half_plane)));
        };
        let side = trigonometry.side(&half_plane.edge, offset)?;
        let side = if half_plane.pair == ordered(half_plane.pair) { side } else { side.reverse() };
        Some(side == Ordering::Greater || side == Ordering::Equal && !half_plane.strict)
    }

    /// Whether a row is of an accepted kind and holds, if that can be told.
    pub fn imply(&self, row: &Row, trigonometry: &mut Trigonometry) -> Option<bool> {
        let Row { half_plane, least, .. } = row;
        if least.is_zero() {
            return self.is_within(half_plane, trigonometry);
        }
        let suffices = |bound: &RBig| bound > least || bound == least && !half_plane.strict;
        // The normal is a quarter turn from the edge.
        let mut is_on_ray = |turn| {
            let (pair, ray) = (half_plane.pair, turned(&half_plane.edge, turn));
            if self.fixed.is_none() {
                return Some(self.directions.is_subset(Directions::of_ray(pair, ray)));
            }
            let mut is_on_ray = true;
            for turn in [0, 180, 270] {
                let side = HalfPlane { pair, edge: turned(&ray, turn), strict: false };
                is_on_ray &= self.is_within(&side, trigonometry)?;
            }
            Some(is_on_ray)
        };
        Some(
            suffices(&self.near) && is_on_ray(90)?
                || self.far.as_ref().is_some_and(|far| suffices(&-far)) && is_on_ray(270)?,
        )
    }

    /// No possible distance is less than this.
    pub fn least(&self) -> RBig {
        let Some(offset) = &self.fixed else { return self.near.clone() };
        let [below, _] = roots::length(offset);
        below
    }

    /// No possible distance is more than this.
    pub fn greatest(&self) -> Option<RBig> {
        if let Some(offset) = &self.fixed {
            let [_, above] = roots::length(offset);
            Some(above)
        } else if self.directions.has_direction() {
            self.far.clone()
        } else {
            Some(RBig::ZERO)
        }
    }
}

/// What satisfies all the statements on one pair.
pub fn allowed_by(statements: &[&Statement]) -> Directions {
    let mut directions = Directions::all();
    for statement in statements {
        directions.intersect(&Directions::of_statement(statement));
    }
    directions
}
