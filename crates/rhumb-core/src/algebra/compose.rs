//! Composition: the Minkowski sum of two relations.
//!
//! Each operand is cut into rays and open arcs. The sum of two such parts is the relative interior
//! of the cone that their edges span, so no case depends on which edges were closed.

use std::cmp::Ordering;

use smallvec::SmallVec;

use super::{Angle, Arc, Relation};

impl Relation {
    /// Where A can lie as seen from C, given `A self B` and `B other C`.
    pub fn compose(&self, other: &Self) -> Self {
        let mut sum = Self::empty();
        for (still, moving) in [(self, other), (other, self)] {
            if still.has_apex() {
                sum = sum.union(moving);
            }
        }
        let others = open_parts(other);
        for [a, b] in open_parts(self) {
            for &[c, d] in &others {
                sum = sum.union(&interior_of_span([a, b, c, d]));
                if sum.is_any() {
                    return sum;
                }
            }
        }
        sum
    }
}

/// Rays, and open arcs narrower than 180°, that together hold the relation's directions.
fn open_parts(relation: &Relation) -> Vec<[Angle; 2]> {
    let mut parts = Vec::new();
    for mut arc in relation.arcs() {
        if arc.closed_end {
            parts.push([arc.end; 2]);
        }
        if arc.is_ray() {
            continue;
        }
        if arc.closed_start {
            parts.push([arc.start; 2]);
        }
        while arc.against_half_turn() != Ordering::Less {
            let split = arc.start.turned(90);
            parts.extend([[arc.start, split], [split; 2]]);
            arc = Arc::open(split, arc.end);
        }
        parts.push([arc.start, arc.end]);
    }
    parts
}

/// The vectors that are a sum of all the directions with positive weights.
fn interior_of_span(directions: [Angle; 4]) -> Relation {
    let mut directions = SmallVec::from_buf(directions);
    directions.sort_unstable();
    directions.dedup();
    match directions[..] {
        [only] => return Arc::ray(only).into(),
        [a, b] if a.opposite() == b => {
            return Relation::from(Arc::ray(a)).union(&Arc::ray(b).into()).with_apex(true);
        }
        _ => {}
    }
    let mut gaps = directions.iter().zip(directions.iter().cycle().skip(1));
    match gaps.find(|(from, to)| from.walk_against_half_turn(**to) != Ordering::Less) {
        Some((&from, &to)) => Arc::open(to, from).into(),
        None => Relation::any(),
    }
}
