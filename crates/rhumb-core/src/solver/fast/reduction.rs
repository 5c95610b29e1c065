//! Sets aside what needs no search: pairs that decide themselves, and trees that hang off the rest.

use crate::algebra::{Piece, Relation, Vector, offset};
use crate::network::PointId;
use crate::solver::linear::{Frame, equations};
use crate::solver::pins::pinned_relation;
use crate::solver::problem::{Link, Problem};
use crate::solver::{Budget, Inequality, Unknown};

pub struct Reduction<'a> {
    /// What is left for search.
    pub kernel: Vec<&'a Link>,
    /// Links with an end that had no other, in the order that they were removed.
    twigs: Vec<(&'a Link, PointId)>,
}

impl<'a> Reduction<'a> {
    /// The inner error is a link that cannot hold, whatever the others say.
    pub fn new(
        problem: &Problem,
        links: &'a [Link],
        budget: &Budget,
    ) -> Result<Result<Self, &'a Link>, Unknown> {
        let is_pinned = |point: PointId| problem.network.points[point].pin.is_some();
        let (mut open, mut grid) = (Vec::with_capacity(links.len()), None);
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
        // With each point's links xor-ed together, the last one left names itself.
        let mut ends = vec![(0usize, 0usize); problem.point_count()];
        for (index, link) in open.iter().enumerate() {
            link.pair.into_iter().for_each(|p| ends[p] = (ends[p].0 + 1, ends[p].1 ^ index));
        }
        let (mut twigs, mut is_twig) = (Vec::new(), vec![false; open.len()]);
        for mut tip in 0..ends.len() {
            while let (1, index) = ends[tip]
                && !is_pinned(tip)
            {
                let link = open[index];
                link.pair.into_iter().for_each(|p| ends[p] = (ends[p].0 - 1, ends[p].1 ^ index));
                twigs.push((link, tip));
                is_twig[index] = true;
                tip = link.pair[usize::from(link.pair[0] == tip)];
            }
        }
        let kernel = open.into_iter().zip(is_twig).filter(|(_, is_twig)| !is_twig);
        Ok(Ok(Self { kernel: kernel.map(|(link, _)| link).collect(), twigs }))
    }

    /// Adds the trees to a layout of the kernel. Gives their rows, and which of those are equations.
    pub fn regrow(
        &self,
        problem: &Problem,
        frame: &Frame,
        values: &mut [f64],
    ) -> (Vec<Inequality>, Vec<bool>) {
        let largest = values.iter().fold(0.0, |largest, value| value.abs().max(largest));
        let length = (largest / 8.0).max(1.0).log2().round().exp2();
        let mut rows = Vec::new();
        for &(link, tip) in self.twigs.iter().rev() {
            let piece = problem.by_preference(link.pair, link.relation.pieces())[0];
            rows.extend(Inequality::of_piece(link.pair, piece));
            let (root, sign) =
                if tip == link.pair[0] { (link.pair[1], 1.0) } else { (link.pair[0], -1.0) };
            let back = inside(piece).map(|part| -sign * length * part);
            let place = offset(frame.position(root, values), back);
            values[2 * tip..2 * tip + 2].copy_from_slice(&place);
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
