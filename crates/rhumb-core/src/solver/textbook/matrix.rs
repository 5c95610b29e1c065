//! The constraint matrix. It stores only the pairs that are narrower than `any`, and keeps a trail
//! so that search can undo everything that a choice led to.

use rustc_hash::FxHashMap;

use super::table::{ANY, EQUAL};
use crate::network::PointId;
use crate::solver::{Pair, RelationId};

pub struct Matrix {
    cells: FxHashMap<[u32; 2], RelationId>,
    neighbours: Vec<Vec<PointId>>,
    trail: Vec<(Pair, RelationId)>,
}

fn key(pair: Pair) -> [u32; 2] {
    pair.map(|point| point as u32)
}

impl Matrix {
    pub fn new(point_count: usize) -> Self {
        let neighbours = vec![Vec::new(); point_count];
        Self { cells: FxHashMap::default(), neighbours, trail: Vec::new() }
    }

    pub fn point_count(&self) -> usize {
        self.neighbours.len()
    }

    pub fn get(&self, pair: Pair) -> RelationId {
        let otherwise = if pair[0] == pair[1] { EQUAL } else { ANY };
        self.cells.get(&key(pair)).copied().unwrap_or(otherwise)
    }

    pub fn set(&mut self, [a, b]: Pair, relation: RelationId, converse: RelationId) {
        for (pair, relation) in [([a, b], relation), ([b, a], converse)] {
            let before = self.cells.insert(key(pair), relation).unwrap_or(ANY);
            if before == ANY {
                self.neighbours[pair[0]].push(pair[1]);
            }
            self.trail.push((pair, before));
        }
    }

    /// The points whose relation to this one is not `any`.
    pub fn neighbours(&self, point: PointId) -> &[PointId] {
        &self.neighbours[point]
    }

    /// Each pair that is narrower than `any`, facing as it did when it first was.
    pub fn narrowed(&self) -> impl Iterator<Item = (Pair, RelationId)> {
        let firsts = self.trail.iter().step_by(2).filter(|(_, before)| *before == ANY);
        firsts.map(|&(pair, _)| (pair, self.get(pair)))
    }

    pub fn mark(&self) -> usize {
        self.trail.len()
    }

    pub fn undo_to(&mut self, mark: usize) {
        for (pair, before) in self.trail.drain(mark..).rev() {
            if before == ANY {
                self.cells.remove(&key(pair));
                self.neighbours[pair[0]].pop();
            } else {
                self.cells.insert(key(pair), before);
            }
        }
    }
}
