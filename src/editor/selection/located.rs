//! The points whose regions are shown. They outlast the selection.

use rhumb_core::algebra::Term;
use rhumb_core::network::{Network, PointId, Statement};

/// In degrees. A wider sector is hearsay, and not a sighting.
const WIDEST_SIGHTING: f64 = 45.0;

#[derive(Clone, Debug, Default)]
pub struct Located {
    asked: Vec<PointId>,
    /// The point that the document is plainly about.
    fix: Option<PointId>,
    is_fix_put_away: bool,
}

impl Located {
    pub(super) fn of(network: &Network) -> Self {
        Self { fix: fixed_point(network), ..Self::default() }
    }

    pub fn is_asked(&self, point: PointId) -> bool {
        self.asked.contains(&point)
    }

    /// Those that the user has asked about, and then that of a fix.
    pub fn points(&self) -> impl Iterator<Item = PointId> {
        let unasked = self.fix.filter(|&point| !self.is_fix_put_away && !self.is_asked(point));
        self.asked.iter().copied().chain(unasked)
    }

    pub(super) fn ask(&mut self, point: PointId) {
        if !self.is_asked(point) {
            self.asked.push(point);
        }
    }

    pub(super) fn put_away(&mut self, point: PointId) {
        self.asked.retain(|&other| other != point);
        self.is_fix_put_away |= self.fix == Some(point);
    }

    pub(super) fn carried(&self, old: &Network, new: &Network) -> Self {
        let carry = |&point: &PointId| {
            let is_renamed =
                old.points.len() == new.points.len() && old.find(new.name(point)).is_none();
            new.find(old.name(point)).or(is_renamed.then_some(point))
        };
        let asked = self.asked.iter().filter_map(carry).collect();
        Self { asked, is_fix_put_away: self.is_fix_put_away, ..Self::of(new) }
    }
}

/// The one point that is not pinned, if two or more bearings and ranges are all that is said of it.
fn fixed_point(network: &Network) -> Option<PointId> {
    let mut free = (0..network.points.len()).filter(|&point| network.points[point].pin.is_none());
    let (Some(point), None) = (free.next(), free.next()) else { return None };
    let mut readings = 0;
    for statement in &network.statements {
        if (statement.target == point) != (statement.reference == point) {
            let (has_bearing, has_range) = (is_bearing(statement), statement.measure.is_some());
            if !(has_bearing || has_range && statement.relation.is_any()) {
                return None;
            }
            readings += usize::from(has_bearing) + usize::from(has_range);
        }
    }
    (readings >= 2).then_some(point)
}

fn is_bearing(statement: &Statement) -> bool {
    statement.terms.iter().all(|term| match term {
        Term::Ray(_) => true,
        Term::Bearing(bearing) => bearing.arc().width() < WIDEST_SIGHTING,
        Term::Sector(arc) => arc.width() < WIDEST_SIGHTING,
        _ => false,
    })
}
