//! Sets of directions. A proof may name a million angles on one pair, so unlike cells these keep
//! only their own edges.

use dashu_ratio::RBig;

use crate::cells::ordered;
use crate::{Arc, HalfPlane, Pair, Statement};

/// The place just before the ray at an angle, or with `true` just after it.
type Mark = (RBig, bool);

/// Some directions of an ordered pair, and perhaps the apex.
#[derive(Clone, PartialEq)]
pub struct Directions {
    /// From 0° to 360° in order. None is empty and no two touch, so equal sets have equal spans.
    spans: Vec<[Mark; 2]>,
    pub has_apex: bool,
}

/// An angle so many degrees further anticlockwise, below 360 again.
pub fn turned(angle: &RBig, degrees: u16) -> RBig {
    let rest = RBig::from(360 - degrees);
    if *angle < rest { angle + RBig::from(degrees) } else { angle - rest }
}

fn whole_turn() -> [Mark; 2] {
    [(RBig::ZERO, false), (RBig::from(360), false)]
}

impl Directions {
    pub fn all() -> Self {
        Self { spans: vec![whole_turn()], has_apex: true }
    }

    pub fn apex() -> Self {
        Self { spans: Vec::new(), has_apex: true }
    }

    pub fn nothing() -> Self {
        Self { spans: Vec::new(), has_apex: false }
    }

    /// A ray with the apex.
    pub fn of_ray(pair: Pair, angle: RBig) -> Self {
        let ray = Arc { start: angle.clone(), end: angle, closed_start: true, closed_end: true };
        Self::of_arcs(pair, &[ray], true)
    }

    pub fn of_statement(statement: &Statement) -> Self {
        Self::of_arcs(statement.pair, &statement.arcs, statement.has_apex)
    }

    pub fn of_half_plane(HalfPlane { pair, edge, strict }: &HalfPlane) -> Self {
        let (start, end) = (edge.clone(), turned(edge, 180));
        let half = Arc { start, end, closed_start: !strict, closed_end: !strict };
        Self::of_arcs(*pair, &[half], !strict)
    }

    fn of_arcs(pair: Pair, arcs: &[Arc], has_apex: bool) -> Self {
        let facing = |angle| turned(angle, if pair == ordered(pair) { 0 } else { 180 });
        let mut spans = Vec::new();
        for arc in arcs {
            let start = (facing(&arc.start), !arc.closed_start);
            let end = (facing(&arc.end), arc.closed_end);
            if start < end {
                spans.push([start, end]);
            } else {
                let [first, last] = whole_turn();
                spans.extend([[first, end], [start, last]]);
            }
        }
        spans.retain(|[start, end]| start < end);
        spans.sort();
        spans.dedup_by(|[start, end], [_, earlier_end]| {
            let touches = start <= earlier_end;
            if touches && end > earlier_end {
                std::mem::swap(end, earlier_end);
            }
            touches
        });
        Self { spans, has_apex }
    }

    pub fn intersect(&mut self, other: &Self) {
        self.has_apex &= other.has_apex;
        let mut spans = Vec::new();
        let (mut own, mut others) = (&self.spans[..], &other.spans[..]);
        while let (Some(one), Some(another)) = (own.first(), others.first()) {
            let (start, end) = ((&one[0]).max(&another[0]), (&one[1]).min(&another[1]));
            if start < end {
                spans.push([start.clone(), end.clone()]);
            }
            if one[1] < another[1] {
                own = &own[1..];
            } else {
                others = &others[1..];
            }
        }
        self.spans = spans;
    }

    pub fn is_subset(&self, mut whole: Self) -> bool {
        whole.intersect(self);
        whole == *self
    }

    pub fn has_direction(&self) -> bool {
        !self.spans.is_empty()
    }

    pub fn has_every_direction(&self) -> bool {
        self.spans == [whole_turn()]
    }

    /// The first and last angle of each arc in the closure. One that crosses east comes as two.
    pub fn arcs(&self) -> impl Iterator<Item = [&RBig; 2]> {
        self.spans.iter().map(|[(start, _), (end, _)]| [start, end])
    }
}
