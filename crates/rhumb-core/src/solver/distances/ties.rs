//! Gathers the constraints by pair, and settles those that need no search.

use dashu_ratio::RBig;

use crate::algebra::Relation;
use crate::network::{Band, Network};
use crate::solver::Pair;
use crate::solver::problem::{Link, Problem};

/// A link with its distances. Its relation has the apex only if the band has zero, and nothing else
/// if the band has nothing else.
pub struct Tie {
    pub link: Link,
    pub band: Band,
}

impl Tie {
    pub fn all(problem: &Problem) -> Vec<Self> {
        let with_band = |mut link: Link| {
            let bands = link.constraints.iter();
            let mut bands = bands.filter_map(|&index| problem.constraints[index].band);
            let first = bands.next().cloned().unwrap_or_default();
            let band = bands.fold(first, |band, other| band.intersection(other));
            if !band.near.is_zero() {
                link.relation = link.relation.with_apex(false);
            }
            if band.far.as_ref().is_some_and(RBig::is_zero) {
                link.relation = link.relation.intersection(&Relation::equal());
            }
            Self { link, band }
        };
        problem.links().into_iter().map(with_band).collect()
    }

    pub fn says_nothing(&self) -> bool {
        self.link.relation.is_any() && self.band.is_any()
    }

    /// Whether it is empty, or its distances cannot hold, whatever the other ties say.
    pub fn is_impossible(&self, network: &Network) -> bool {
        let Band { near, far } = &self.band;
        if self.band.is_any() {
            return self.link.relation.is_empty();
        }
        let is_outside = |square: RBig| {
            square < near.sqr() || far.as_ref().is_some_and(|far| square > far.sqr())
        };
        self.band.is_empty()
            || self.link.relation.is_empty()
            || fixed_square(network, self.link.pair).is_some_and(is_outside)
    }
}

/// The square of the distance between two pins, or of a point from itself.
pub fn fixed_square(network: &Network, [target, reference]: Pair) -> Option<RBig> {
    if target == reference {
        return Some(RBig::ZERO);
    }
    let (to, from) =
        (network.points[target].pin.as_ref()?, network.points[reference].pin.as_ref()?);
    let [x, y] = [0, 1].map(|axis| to[axis].to_rational() - from[axis].to_rational());
    Some(x.sqr() + y.sqr())
}
