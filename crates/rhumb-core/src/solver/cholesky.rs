//! Sparse Cholesky factorisation (left-looking LDLᵀ, in 2 × 2 blocks) for Newton's method.
//!
//! The matrix is the stiffness of springs between points, so its pattern is the network's graph.
//! That pattern is analysed once, and each Newton step fills in new numbers.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::{Budget, Pair, Unknown, unordered};
use crate::algebra::Vector;

/// A 2 × 2 matrix, row by row.
type Block = [f64; 4];

/// A symmetric 2 × 2 matrix.
#[derive(Clone, Copy)]
pub struct Stiffness(Block);

impl Stiffness {
    /// Resists only along the unit vector.
    pub fn along([x, y]: Vector, weight: f64) -> Self {
        Self([x * x, x * y, x * y, y * y].map(|entry| entry * weight))
    }

    /// Resists with one weight along the unit vector, and with the other across it.
    pub fn on_axes([x, y]: Vector, [along, across]: [f64; 2]) -> Self {
        let shear = (along - across) * x * y;
        Self([along * x * x + across * y * y, shear, shear, along * y * y + across * x * x])
    }

    /// A block that weighs every direction alike.
    pub fn isotropic(weight: f64) -> Self {
        Self([weight, 0.0, 0.0, weight])
    }
}

/// Where a link's stiffness goes.
#[derive(Clone, Copy)]
pub struct Slot {
    ranks: [usize; 2],
    entry: usize,
}

/// L·D·Lᵀ, with the points ranked in order of elimination.
pub struct Cholesky {
    rank: Vec<usize>,
    starts: Vec<usize>,
    /// The rank of each entry of L, rising within a column.
    rows: Vec<u32>,
    entries: Vec<Block>,
    /// For each rank, the columns that have an entry in its row, and that entry.
    row_entries: Vec<Vec<(u32, u32)>>,
    diagonal: Vec<Block>,
    /// Block operations in one factorisation.
    pub work: usize,
}

impl Cholesky {
    /// Symbolic factorisation in minimum-degree order. `None` if factoring would take over `most_work`.
    pub fn plan(
        point_count: usize,
        links: impl Iterator<Item = Pair>,
        most_work: usize,
        budget: &Budget,
    ) -> Result<Option<Self>, Unknown> {
        let mut adjacent = vec![Vec::new(); point_count];
        for [a, b] in links.filter(|[a, b]| a != b) {
            adjacent[a].push(b as u32);
            adjacent[b].push(a as u32);
        }
        for list in &mut adjacent {
            list.sort_unstable();
            list.dedup();
        }
        let degrees = adjacent.iter().enumerate().map(|(point, list)| Reverse((list.len(), point)));
        let mut queue: BinaryHeap<_> = degrees.collect();
        let mut rank = vec![usize::MAX; point_count];
        let mut columns = Vec::new();
        let mut work = 0;
        let mut marks = vec![usize::MAX; point_count];
        while let Some(Reverse((degree, point))) = queue.pop() {
            if rank[point] != usize::MAX || degree != adjacent[point].len() {
                continue;
            }
            work += 1 + degree * (degree + 1) / 2;
            if work > most_work {
                return Ok(None);
            }
            rank[point] = columns.len();
            let clique = std::mem::take(&mut adjacent[point]);
            for &member in &clique {
                let member = member as usize;
                let list = &mut adjacent[member];
                budget.spend(1 + list.len() / 8)?;
                list.retain(|&other| other as usize != point);
                for &other in list.iter() {
                    marks[other as usize] = member;
                }
                marks[member] = member;
                list.extend(clique.iter().filter(|&&other| marks[other as usize] != member));
                queue.push(Reverse((list.len(), member)));
            }
            columns.push(clique);
        }
        Ok(Some(Self::with_columns(rank, columns, work)))
    }

    fn with_columns(rank: Vec<usize>, columns: Vec<Vec<u32>>, work: usize) -> Self {
        let mut starts = vec![0];
        let mut rows = Vec::new();
        let mut row_entries = vec![Vec::new(); rank.len()];
        for (column, mut members) in columns.into_iter().enumerate() {
            for member in &mut members {
                *member = rank[*member as usize] as u32;
            }
            members.sort_unstable();
            for row in members {
                row_entries[row as usize].push((column as u32, rows.len() as u32));
                rows.push(row);
            }
            starts.push(rows.len());
        }
        let entries = vec![[0.0; 4]; rows.len()];
        let diagonal = vec![[0.0; 4]; rank.len()];
        Self { rank, starts, rows, entries, row_entries, diagonal, work }
    }

    /// The pair must be one of the planned links.
    pub fn slot(&self, pair: Pair) -> Slot {
        let ranks = pair.map(|point| self.rank[point]);
        let [column, row] = unordered(ranks);
        let rows = &self.rows[self.starts[column]..self.starts[column + 1]];
        let entry = self.starts[column] + rows.partition_point(|&other| (other as usize) < row);
        Slot { ranks, entry }
    }

    pub fn clear(&mut self) {
        self.entries.fill([0.0; 4]);
        self.diagonal.fill([0.0; 4]);
    }

    /// A spring from the point to a fixed place.
    pub fn add_anchor(&mut self, point: usize, Stiffness(block): Stiffness) {
        add(&mut self.diagonal[self.rank[point]], block, 1.0);
    }

    pub fn add_link(&mut self, Slot { ranks, entry }: Slot, Stiffness(block): Stiffness) {
        add(&mut self.diagonal[ranks[0]], block, 1.0);
        add(&mut self.diagonal[ranks[1]], block, 1.0);
        add(&mut self.entries[entry], block, -1.0);
    }

    /// Replaces the stiffness with its factors.
    pub fn factor(&mut self, budget: &Budget) -> Result<(), Unknown> {
        let mut column_so_far = vec![[0.0; 4]; self.rank.len()];
        for column in 0..self.rank.len() {
            let span = self.starts[column]..self.starts[column + 1];
            budget.spend(1 + span.len() * self.row_entries[column].len() / 8)?;
            for entry in span.clone() {
                column_so_far[self.rows[entry] as usize] = self.entries[entry];
            }
            let [a, b, c, d] = self.diagonal[column];
            // Keeps the pivot positive when stiff springs cancel in rounding.
            let floor = 1e-14 * (a + d);
            column_so_far[column] = [a + floor, b, c, d + floor];
            for &(earlier, own) in &self.row_entries[column] {
                let [a, b, c, d] = self.entries[own as usize];
                let scaled = product(self.diagonal[earlier as usize], [a, c, b, d]);
                let below = own as usize..self.starts[earlier as usize + 1];
                for (&row, &entry) in self.rows[below.clone()].iter().zip(&self.entries[below]) {
                    add(&mut column_so_far[row as usize], product(entry, scaled), -1.0);
                }
            }
            self.diagonal[column] = column_so_far[column];
            let inverse = inverse(self.diagonal[column]);
            for entry in span {
                self.entries[entry] = product(column_so_far[self.rows[entry] as usize], inverse);
            }
        }
        Ok(())
    }

    /// How far the forces move each point.
    pub fn solve(&self, forces: &[Vector]) -> Vec<Vector> {
        let mut ranked = vec![[0.0; 2]; forces.len()];
        for (&rank, &force) in self.rank.iter().zip(forces) {
            ranked[rank] = force;
        }
        let column = |column: usize| {
            let span = self.starts[column]..self.starts[column + 1];
            self.rows[span.clone()].iter().map(|&row| row as usize).zip(&self.entries[span])
        };
        for rank in 0..ranked.len() {
            let [x, y] = ranked[rank];
            for (row, [a, b, c, d]) in column(rank) {
                ranked[row] = [ranked[row][0] - a * x - b * y, ranked[row][1] - c * x - d * y];
            }
        }
        for rank in (0..ranked.len()).rev() {
            let [a, b, c, d] = inverse(self.diagonal[rank]);
            let [x, y] = ranked[rank];
            let mut moved = [a * x + b * y, c * x + d * y];
            for (row, [a, b, c, d]) in column(rank) {
                let [x, y] = ranked[row];
                moved = [moved[0] - a * x - c * y, moved[1] - b * x - d * y];
            }
            ranked[rank] = moved;
        }
        self.rank.iter().map(|&rank| ranked[rank]).collect()
    }
}

fn add(total: &mut Block, block: Block, sign: f64) {
    for (total, entry) in total.iter_mut().zip(block) {
        *total += sign * entry;
    }
}

fn product([a, b, c, d]: Block, [e, f, g, h]: Block) -> Block {
    [a * e + b * g, a * f + b * h, c * e + d * g, c * f + d * h]
}

fn inverse([a, b, c, d]: Block) -> Block {
    let determinant = a * d - b * c;
    [d, -b, -c, a].map(|entry| entry / determinant)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_springs_balance_the_forces() {
        let mut rng = fastrand::Rng::with_seed(1);
        let budget = Budget::unlimited();
        let count = 60;
        let mut vector = || [rng.f64() - 0.5, rng.f64() - 0.5];
        let link = |index: usize| [index % count, (index * index + index / count + 1) % count];
        let springs: Vec<_> = (0..200).map(|index| (link(index), vector())).collect();
        let springs: Vec<_> = springs.into_iter().filter(|([a, b], _)| a != b).collect();
        let forces: Vec<_> = (0..count).map(|_| vector()).collect();
        let links = || springs.iter().map(|&(pair, _)| pair);
        assert!(Cholesky::plan(count, links(), 100, &budget).unwrap().is_none());
        let mut cholesky = Cholesky::plan(count, links(), 1 << 20, &budget).unwrap().unwrap();
        for point in 0..count {
            cholesky.add_anchor(point, Stiffness::isotropic(0.5));
        }
        for &(pair, normal) in &springs {
            cholesky.add_link(cholesky.slot(pair), Stiffness::along(normal, 3.0));
        }
        cholesky.factor(&budget).unwrap();
        let moves = cholesky.solve(&forces);
        for axis in 0..2 {
            let mut left: Vec<_> =
                (0..count).map(|p| forces[p][axis] - 0.5 * moves[p][axis]).collect();
            for &([a, b], normal) in &springs {
                let stretch: f64 = (0..2).map(|i| normal[i] * (moves[a][i] - moves[b][i])).sum();
                left[a] -= 3.0 * stretch * normal[axis];
                left[b] += 3.0 * stretch * normal[axis];
            }
            assert!(left.iter().all(|force| force.abs() < 1e-10));
        }
    }
}
