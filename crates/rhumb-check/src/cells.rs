//! The cells of one pair.

use std::cmp::Ordering;

use dashu_int::UBig;
use dashu_ratio::RBig;

use crate::trigonometry::Trigonometry;
use crate::{HalfPlane, Pair, Statement};

/// A set of cells. Bit `2i` is the ray of cut `i`, bit `2i + 1` the gap after it, and the last the apex.
pub type Cells = UBig;

/// The pair facing the way in which its cells are numbered.
pub fn ordered([target, reference]: Pair) -> Pair {
    [target.min(reference), target.max(reference)]
}

/// The angles that cut a pair's plane, in order. The second half are the opposites of the first.
pub struct Cuts(Vec<RBig>);

impl Cuts {
    /// Every angle later given to a method must be among `angles`.
    pub fn new<'a>(angles: impl Iterator<Item = &'a RBig>) -> Self {
        let half_turn = RBig::from(180);
        let mut cuts: Vec<_> = angles
            .map(|angle| if *angle < half_turn { angle.clone() } else { angle - &half_turn })
            .collect();
        // With east and west as cuts, no gap straddles the two halves.
        cuts.push(RBig::ZERO);
        cuts.sort();
        cuts.dedup();
        let opposites: Vec<_> = cuts.iter().map(|cut| cut + &half_turn).collect();
        cuts.extend(opposites);
        Self(cuts)
    }

    /// The number of rays and gaps.
    fn round(&self) -> usize {
        2 * self.0.len()
    }

    fn apex(&self) -> Cells {
        Cells::ONE << self.round()
    }

    pub fn all(&self) -> Cells {
        Cells::ones(self.round() + 1)
    }

    pub fn rays(&self) -> Cells {
        // A third of 111111 is 010101.
        Cells::ones(self.round()) / 3u8
    }

    /// The number of the ray on which `pair` has this angle.
    fn ray(&self, pair: Pair, angle: &RBig) -> usize {
        let half_turn = if pair == ordered(pair) { 0 } else { self.round() / 2 };
        (2 * self.0.partition_point(|cut| cut < angle) + half_turn) % self.round()
    }

    /// The cells anticlockwise from one ray to another, with each of the two if it is closed.
    fn between(&self, [start, end]: [usize; 2], [closed_start, closed_end]: [bool; 2]) -> Cells {
        let round = self.round();
        let first = start + usize::from(!closed_start);
        let last = end + round - usize::from(!closed_end);
        let (cells, wrapped) = (Cells::ones((last - first) % round + 1) << first).split_bits(round);
        cells | wrapped
    }

    pub fn of_statement(&self, statement: &Statement) -> Cells {
        let mut cells = if statement.has_apex { self.apex() } else { Cells::ZERO };
        for arc in &statement.arcs {
            let rays = [&arc.start, &arc.end].map(|angle| self.ray(statement.pair, angle));
            cells |= self.between(rays, [arc.closed_start, arc.closed_end]);
        }
        cells
    }

    pub fn of_half_plane(&self, half_plane: &HalfPlane) -> Cells {
        let start = self.ray(half_plane.pair, &half_plane.edge);
        let cells = self.between([start, start + self.round() / 2], [!half_plane.strict; 2]);
        if half_plane.strict { cells } else { cells | self.apex() }
    }

    /// The one cell that holds an offset of the ordered pair, if it can be told.
    pub fn of_offset(&self, offset: &[RBig; 2], trigonometry: &mut Trigonometry) -> Option<Cells> {
        let half = self.0.len() / 2;
        let mut low = match (&offset[1], &offset[0]).cmp(&(&RBig::ZERO, &RBig::ZERO)) {
            Ordering::Equal => return Some(self.apex()),
            Ordering::Greater => 0,
            Ordering::Less => half,
        };
        // Within a half turn, the offset is to the left of just those cuts that come before it.
        let mut high = low + half;
        while low < high {
            let middle = low.midpoint(high);
            match trigonometry.side(&self.0[middle], offset)? {
                Ordering::Equal => return Some(Cells::ONE << (2 * middle)),
                Ordering::Greater => low = middle + 1,
                Ordering::Less => high = middle,
            }
        }
        Some(Cells::ONE << (2 * low - 1))
    }
}

pub fn is_subset(part: &Cells, whole: &Cells) -> bool {
    part & whole == *part
}
