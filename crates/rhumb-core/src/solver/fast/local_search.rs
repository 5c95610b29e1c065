//! Local search for projection networks: min-conflicts with constraint weighting.
//!
//! Each step moves one end of a violated link to its cheapest place, and that link grows heavier,
//! which leads out of local minima. It finds many solutions long before clause learning would.

use fastrand::Rng;

use super::encoded_relation::BySigns;
use crate::algebra::Vector;
use crate::solver::{Budget, Pair, Unknown};
use crate::sorting::Sort;

/// A link as seen from one end.
#[derive(Clone, Copy)]
struct Neighbour {
    link: u32,
    other: u32,
    /// By how this end's x, and then its y, compares with the other's: lower, equal, higher.
    violates: [[bool; 3]; 3],
}

/// Orders places of equal cost, the lowest first. It is one word, for the sake of the inner loop.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct TieBreak(u32);

impl TieBreak {
    const WORST: Self = Self(u32::MAX);

    /// Gaps come first, since sharing a neighbour's coordinate leaves no room. Then chance decides.
    fn new(column: usize, row: usize, random: u16) -> Self {
        let shared_coordinates = (column % 2 + row % 2) as u32;
        Self(shared_coordinates << u16::BITS | u32::from(random))
    }
}

pub struct LocalSearch {
    neighbours: Vec<Vec<Neighbour>>,
    ends: Vec<[usize; 2]>,
    places: Vec<Vector>,
    weights: Vec<i32>,
    violated: Vec<u32>,
    /// Where each link stands among the violated.
    violated_at: Vec<Option<u32>>,
    rng: Rng,
    /// The distinct coordinates of a point's neighbours. Slot 2i + 1 is the ith, and the even
    /// slots are the gaps.
    coordinates: [Vec<f64>; 2],
    /// Cost by pair of slots, as a two-dimensional difference array: its prefix sums are the costs.
    costs: Vec<i32>,
}

impl LocalSearch {
    /// Finding a point's best place takes time quadratic in its degree.
    const MOST_NEIGHBOURS: usize = 64;

    pub fn new(links: &[(Pair, BySigns)], values: &[f64], seed: u64) -> Option<Self> {
        let (places, _) = values.as_chunks();
        let places: Vec<Vector> = places.to_vec();
        let mut neighbours = vec![Vec::new(); places.len()];
        for (index, (pair, holds)) in links.iter().enumerate() {
            for (own, other, sides) in [(0, 1, [0, 1, 2]), (1, 0, [2, 1, 0])] {
                neighbours[pair[own]].push(Neighbour {
                    link: index as u32,
                    other: pair[other] as u32,
                    violates: sides.map(|x| sides.map(|y| !holds[x][y])),
                });
            }
        }
        if neighbours.iter().any(|own| own.len() > Self::MOST_NEIGHBOURS) {
            return None;
        }
        let count = links.len();
        let mut search = Self {
            neighbours,
            ends: links.iter().map(|&(pair, _)| pair).collect(),
            places,
            weights: vec![1; count],
            violated: Vec::new(),
            violated_at: vec![None; count],
            rng: Rng::with_seed(seed),
            coordinates: Default::default(),
            costs: Vec::new(),
        };
        for point in 0..search.places.len() {
            search.update_violations(point);
        }
        Some(search)
    }

    /// Gives a layout that satisfies every link, if it finds one in so many steps.
    pub fn run(mut self, steps: usize, budget: &Budget) -> Result<Option<Vec<f64>>, Unknown> {
        for step in 1..=steps {
            if self.violated.is_empty() {
                self.replace_by_ranks();
                return Ok(Some(self.places.as_flattened().iter().copied().chain([0.0]).collect()));
            }
            budget.spend(40)?;
            if step.is_multiple_of(5 * self.places.len()) {
                self.replace_by_ranks();
                for weight in &mut self.weights {
                    *weight -= *weight / 10;
                }
            }
            let link = self.violated[self.rng.usize(..self.violated.len())] as usize;
            let point = self.ends[link][self.rng.usize(..2)];
            self.weights[link] += 1;
            self.places[point] = self.best_place(point);
            self.update_violations(point);
        }
        Ok(None)
    }

    // This and `update_violations` are the search's inner loops.
    fn best_place(&mut self, point: usize) -> Vector {
        self.collect_coordinates(point);
        let width = 2 * self.coordinates[0].len() + 1;
        let height = 2 * self.coordinates[1].len() + 1;
        self.costs.clear();
        self.costs.resize(width * height, 0);
        let costs = &mut self.costs[..];
        for neighbour in &self.neighbours[point] {
            let other = self.places[neighbour.other as usize];
            let x = 2 * count_below(&self.coordinates[0], other[0]) + 1;
            let y = 2 * count_below(&self.coordinates[1], other[1]) + 1;
            let weight = self.weights[neighbour.link as usize];
            let columns = [0, x, x + 1];
            let mut before = [0; 3];
            for (side, violates) in neighbour.violates.iter().enumerate() {
                let cost = |row: usize| i32::from(violates[row]) * weight;
                let changes = [cost(0), cost(1) - cost(0), cost(2) - cost(1)];
                let start = columns[side] * height;
                costs[start] += changes[0] - before[0];
                costs[start + y] += changes[1] - before[1];
                costs[start + y + 1] += changes[2] - before[2];
                before = changes;
            }
        }
        let (sums, rest) = costs.split_at_mut(height);
        let mut best_slots = [0; 2];
        let mut best_rank = TieBreak::WORST;
        let mut least = i32::MAX;
        for column in 0..width {
            let changes = &rest[column.min(width - 2) * height..][..height];
            let mut cost = 0;
            for row in 0..height {
                cost += sums[row];
                sums[row] += changes[row];
                if cost <= least {
                    let rank = TieBreak::new(column, row, self.rng.u16(..));
                    if cost < least || rank < best_rank {
                        best_slots = [column, row];
                        best_rank = rank;
                        least = cost;
                    }
                }
            }
        }
        [0, 1].map(|axis| {
            let coordinates = &self.coordinates[axis];
            let slot = best_slots[axis];
            let reach = self.places.len() as f64 / 20.0;
            let low = if slot == 0 { coordinates[0] - reach } else { coordinates[(slot - 1) / 2] };
            let high = coordinates.get(slot / 2).copied().unwrap_or(low + reach);
            low + (high - low) * (0.25 + 0.5 * self.rng.f64())
        })
    }

    fn collect_coordinates(&mut self, point: usize) {
        for (axis, coordinates) in self.coordinates.iter_mut().enumerate() {
            coordinates.clear();
            for neighbour in &self.neighbours[point] {
                let coordinate = self.places[neighbour.other as usize][axis];
                let index = count_below(coordinates, coordinate);
                if coordinates.get(index) != Some(&coordinate) {
                    coordinates.insert(index, coordinate);
                }
            }
        }
    }

    fn update_violations(&mut self, point: usize) {
        for neighbour in &self.neighbours[point] {
            let own = self.places[point];
            let other = self.places[neighbour.other as usize];
            let side = |a: f64, b: f64| usize::from(a >= b) + usize::from(a > b);
            let x = side(own[0], other[0]);
            let y = side(own[1], other[1]);
            match (neighbour.violates[x][y], self.violated_at[neighbour.link as usize]) {
                (true, None) => {
                    self.violated_at[neighbour.link as usize] = Some(self.violated.len() as u32);
                    self.violated.push(neighbour.link);
                }
                (false, Some(position)) => {
                    self.violated_at[self.violated[self.violated.len() - 1] as usize] =
                        Some(position);
                    self.violated.swap_remove(position as usize);
                    self.violated_at[neighbour.link as usize] = None;
                }
                _ => {}
            }
        }
    }

    /// Spreads the coordinates out again, before halving gaps uses up their digits.
    fn replace_by_ranks(&mut self) {
        for axis in 0..2 {
            let mut coordinates: Vec<_> = self.places.iter().map(|place| place[axis]).collect();
            coordinates.order_by(f64::total_cmp);
            coordinates.dedup();
            for place in &mut self.places {
                place[axis] =
                    coordinates.partition_point(|&coordinate| coordinate < place[axis]) as f64;
            }
        }
    }
}

/// The lists are short, so counting is quicker than bisection.
fn count_below(coordinates: &[f64], value: f64) -> usize {
    let mut count = 0;
    for &coordinate in coordinates {
        count += usize::from(coordinate < value);
    }
    count
}
