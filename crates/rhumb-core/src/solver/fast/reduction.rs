//! Preprocessing: sets aside the links that need no search.
//!
//! A loop or a pair of pins is decided on the spot. A pendant tree can always be placed afterwards,
//! so unpinned leaves are peeled off until a kernel is left: without pins, the graph's 2-core.

use crate::algebra::{Piece, Relation, Vector, offset};
use crate::network::PointId;
use crate::solver::linear::{Frame, equations};
use crate::solver::pins::pinned_relation;
use crate::solver::problem::{Link, Problem};
use crate::solver::{Budget, Inequality, Unknown};

pub struct Reduction<'a> {
    /// What is left for search.
    pub kernel: Vec<&'a Link>,
    /// Each link that was peeled off, with its leaf, in order of removal.
    pendant_trees: Vec<(&'a Link, PointId)>,
}

/// The links that are left at a point. Their indices are xor-ed, so the last one names itself.
#[derive(Clone, Copy, Default)]
struct IncidentLinks {
    count: usize,
    xor: usize,
}

impl IncidentLinks {
    fn insert(&mut self, link: usize) {
        self.count += 1;
        self.xor ^= link;
    }

    fn remove(&mut self, link: usize) {
        self.count -= 1;
        self.xor ^= link;
    }

    fn only(self) -> Option<usize> {
        (self.count == 1).then_some(self.xor)
    }
}

impl<'a> Reduction<'a> {
    /// The inner error is a link that cannot hold, whatever the others say.
    pub fn new(
        problem: &Problem,
        links: &'a [Link],
        budget: &Budget,
    ) -> Result<Result<Self, &'a Link>, Unknown> {
        let is_pinned = |point: PointId| problem.network.points[point].pin.is_some();
        let mut open = Vec::with_capacity(links.len());
        let mut grid = None;
        for link in links.iter().filter(|link| !link.relation.is_any()) {
            let fixed = if link.pair[0] == link.pair[1] {
                Some(Relation::equal())
            } else if link.pair.into_iter().all(is_pinned) {
                let grid = grid.get_or_insert_with(|| problem.grid());
                pinned_relation(problem.network, link.pair, grid, budget)?
            } else {
                None
            };
            match fixed {
                Some(fixed) if link.relation.meets(&fixed) => {}
                None if !link.relation.is_empty() => open.push(link),
                _ => return Ok(Err(link)),
            }
        }
        let mut incident = vec![IncidentLinks::default(); problem.point_count()];
        for (index, link) in open.iter().enumerate() {
            for point in link.pair {
                incident[point].insert(index);
            }
        }
        let mut pendant_trees = Vec::new();
        let mut is_pendant = vec![false; open.len()];
        for mut leaf in 0..incident.len() {
            while let Some(index) = incident[leaf].only()
                && !is_pinned(leaf)
            {
                let link = open[index];
                for point in link.pair {
                    incident[point].remove(index);
                }
                pendant_trees.push((link, leaf));
                is_pendant[index] = true;
                leaf = if link.pair[0] == leaf { link.pair[1] } else { link.pair[0] };
            }
        }
        let kernel = open.into_iter().zip(is_pendant).filter(|(_, is_pendant)| !is_pendant);
        Ok(Ok(Self { kernel: kernel.map(|(link, _)| link).collect(), pendant_trees }))
    }

    /// Adds the trees to a layout of the kernel. Gives their rows, and which of those are equations.
    pub fn place_pendant_trees(
        &self,
        problem: &Problem,
        frame: &Frame,
        values: &mut [f64],
    ) -> (Vec<Inequality>, Vec<bool>) {
        let largest = values.iter().fold(0.0, |largest, value| value.abs().max(largest));
        let length = (largest / 8.0).max(1.0).log2().round().exp2();
        let mut rows = Vec::new();
        for &(link, leaf) in self.pendant_trees.iter().rev() {
            let piece = problem.by_preference(link.pair, link.relation.pieces())[0];
            rows.extend(Inequality::of_piece(link.pair, piece));
            let (parent, sign) =
                if leaf == link.pair[0] { (link.pair[1], 1.0) } else { (link.pair[0], -1.0) };
            let back = inside(piece).map(|part| -sign * length * part);
            let place = offset(frame.position(parent, values), back);
            values[2 * leaf..2 * leaf + 2].copy_from_slice(&place);
        }
        let on_edge = equations(&rows);
        (rows, on_edge)
    }
}

/// An offset in the middle of the piece.
fn inside(piece: Piece) -> Vector {
    match piece {
        Piece::Apex | Piece::Plane => [0.0; 2],
        Piece::Ray(angle) | Piece::Line(angle) => angle.unit(),
        Piece::Sector(arc) if arc.is_ray() => arc.start.unit(),
        Piece::Sector(arc) => {
            let (sin, cos) = (arc.start.to_degrees() + arc.width() / 2.0).to_radians().sin_cos();
            [cos, sin]
        }
    }
}
