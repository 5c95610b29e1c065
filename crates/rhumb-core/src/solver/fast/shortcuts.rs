//! What search may leave out on some networks, for as long as no question forbids it.

use super::encoded_relation::{PLAIN_AXES, axes, axis_of};
use crate::algebra::{Angle, Relation};
use crate::solver::Pair;
use crate::solver::linear::Frame;

#[derive(Clone)]
pub struct Shortcuts {
    /// A slight turn takes any solution off all the axes, so only open cells need be searched.
    pub slight_turn: bool,
    /// Two orderings decide a projection network, with no simplex method.
    pub is_projection: bool,
    /// The axes in [0°, 180°) that every pair is split along, if there are only a few in all.
    pub shared_axes: Option<Vec<Angle>>,
}

impl Shortcuts {
    /// Either calculus has at most this many axes.
    const MOST_SHARED_AXES: usize = 4;

    pub fn of<'a>(
        frame: &Frame,
        links: impl Iterator<Item = (Pair, &'a Relation)> + Clone,
    ) -> Self {
        let shared_axes = shared_axes(links.clone().flat_map(|(_, relation)| relation.edges()));
        let mut shortcuts = Self {
            slight_turn: frame.scale_inequality.is_none(),
            is_projection: frame.pin_count() <= 1 && shared_axes.as_deref() == Some(&PLAIN_AXES),
            shared_axes,
        };
        for (pair, relation) in links {
            shortcuts.make_room_for(pair, relation);
        }
        shortcuts
    }

    /// Gives up those that would be wrong with one more constraint, and says whether there were any.
    pub fn make_room_for(&mut self, [target, reference]: Pair, relation: &Relation) -> bool {
        // A turn keeps it true if every edge that belongs to it is a clockwise one, as in the cones.
        let stops_turn = self.slight_turn
            && relation.edges().any(|edge| relation.on_and_after(edge) == (true, false));
        let needs_simplex = self.is_projection && (target == reference || !self.shares(relation));
        self.slight_turn &= !stops_turn;
        self.is_projection &= !needs_simplex;
        stops_turn || needs_simplex
    }

    fn shares(&self, relation: &Relation) -> bool {
        let has =
            |shared: &Vec<Angle>| relation.edges().all(|edge| shared.contains(&axis_of(edge)));
        self.shared_axes.as_ref().is_some_and(has)
    }

    pub fn axes_for(&self, relation: &Relation) -> Vec<Angle> {
        match &self.shared_axes {
            Some(shared) if self.shares(relation) => shared.clone(),
            _ => axes(relation.edges()),
        }
    }
}

fn shared_axes(edges: impl Iterator<Item = Angle>) -> Option<Vec<Angle>> {
    let mut found = Vec::new();
    for axis in edges.map(axis_of) {
        if !found.contains(&axis) {
            if found.len() == Shortcuts::MOST_SHARED_AXES {
                return None;
            }
            found.push(axis);
        }
    }
    Some(axes(found.into_iter()))
}
