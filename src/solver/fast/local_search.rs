//! Local search for projection networks: move one point at a time to its best place, and let the
//! links that stay broken grow heavier. It finds many solutions long before search would.

use fastrand::Rng;

use super::encoding::Encoding;
use crate::algebra::Vector;
use crate::solver::{Budget, Unknown};

/// A link as seen from one end.
#[derive(Clone, Copy)]
struct Tie {
    link: u32,
    other: u32,
    /// By how this end's x, and then its y, compares with the other's: lower, equal, higher.
    breaks: [[bool; 3]; 3],
}

pub struct LocalSearch {
    ties: Vec<Vec<Tie>>,
    ends: Vec<[usize; 2]>,
    places: Vec<Vector>,
    weights: Vec<i32>,
    broken: Vec<u32>,
    /// Where each link stands among the broken.
    broken_at: Vec<Option<u32>>,
    rng: Rng,
    /// The distinct coordinates of a point's neighbours. Slot 2i + 1 is the ith, and the even
    /// slots are the gaps.
    stops: [Vec<f64>; 2],
    /// Cost by slot, as differences along y.
    costs: Vec<i32>,
}

impl LocalSearch {
    /// A point's best place takes the square of its links to find.
    const MOST_TIES: usize = 64;

    pub fn new(encoding: &Encoding, values: &[f64], seed: u64) -> Option<Self> {
        let places: Vec<Vector> = values.as_chunks().0.to_vec();
        let mut ties = vec![Vec::new(); places.len()];
        for (index, link) in encoding.links.iter().enumerate() {
            for (own, other, sign) in [(0, 1, 1.0), (1, 0, -1.0)] {
                let sides = [-sign, 0.0, sign];
                let breaks = sides.map(|x| sides.map(|y| !link.shape.holds([x, y])));
                ties[link.pair[own]].push(Tie {
                    link: index as u32,
                    other: link.pair[other] as u32,
                    breaks,
                });
            }
        }
        ties.iter().all(|own| own.len() <= Self::MOST_TIES).then_some(())?;
        let count = encoding.links.len();
        let mut search = Self {
            ties,
            ends: encoding.links.iter().map(|link| link.pair).collect(),
            places,
            weights: vec![1; count],
            broken: Vec::new(),
            broken_at: vec![None; count],
            rng: Rng::with_seed(seed),
            stops: Default::default(),
            costs: Vec::new(),
        };
        (0..search.places.len()).for_each(|point| search.review(point));
        Some(search)
    }

    /// Gives a layout that satisfies every link, if it finds one in so many steps.
    pub fn run(mut self, steps: usize, budget: &Budget) -> Result<Option<Vec<f64>>, Unknown> {
        for step in 1..=steps {
            if self.broken.is_empty() {
                self.spread();
                return Ok(Some(self.places.as_flattened().iter().copied().chain([0.0]).collect()));
            }
            budget.spend(40)?;
            if step.is_multiple_of(5 * self.places.len()) {
                self.spread();
                self.weights.iter_mut().for_each(|weight| *weight -= *weight / 10);
            }
            let link = self.broken[self.rng.usize(..self.broken.len())] as usize;
            let point = self.ends[link][self.rng.usize(..2)];
            self.weights[link] += 1;
            self.places[point] = self.best_place(point);
            self.review(point);
        }
        Ok(None)
    }

    fn best_place(&mut self, point: usize) -> Vector {
        for (axis, stops) in self.stops.iter_mut().enumerate() {
            stops.clear();
            stops.extend(self.ties[point].iter().map(|tie| self.places[tie.other as usize][axis]));
            stops.sort_unstable_by(f64::total_cmp);
            stops.dedup();
        }
        let [width, height] = self.stops.each_ref().map(|stops| 2 * stops.len() + 1);
        self.costs.clear();
        self.costs.resize(width * height, 0);
        for tie in &self.ties[point] {
            let other = self.places[tie.other as usize];
            let [x, y] = [0, 1].map(|axis| {
                2 * self.stops[axis].iter().filter(|&&stop| stop < other[axis]).count() + 1
            });
            let weight = self.weights[tie.link as usize];
            let mut before = [0; 3];
            for (column, breaks) in [0, x, x + 1].into_iter().zip(tie.breaks) {
                let [below, level, above] = breaks.map(|breaks| i32::from(breaks) * weight);
                let changes = [below, level - below, above - level];
                for (index, row) in [0, y, y + 1].into_iter().enumerate() {
                    self.costs[column * height + row] += changes[index] - before[index];
                }
                before = changes;
            }
        }
        let mut best = (i64::MAX, [0; 2]);
        for column in 0..width {
            let mut cost = 0;
            for row in 0..height {
                if column > 0 {
                    self.costs[column * height + row] += self.costs[(column - 1) * height + row];
                }
                cost += self.costs[column * height + row];
                if i64::from(cost) << 32 < best.0 {
                    // Among equals, gaps beat stops, which would tie the point down.
                    let rank = i64::from(cost) << 32
                        | (((column % 2 + row % 2) as i64) << 24)
                        | i64::from(self.rng.u16(..));
                    best = best.min((rank, [column, row]));
                }
            }
        }
        [0, 1].map(|axis| {
            let (stops, slot) = (&self.stops[axis], best.1[axis]);
            let reach = self.places.len() as f64 / 20.0;
            let low = if slot == 0 { stops[0] - reach } else { stops[(slot - 1) / 2] };
            let high = stops.get(slot / 2).copied().unwrap_or(low + reach);
            low + (high - low) * (0.25 + 0.5 * self.rng.f64())
        })
    }

    fn review(&mut self, point: usize) {
        for tie in &self.ties[point] {
            let (own, other) = (self.places[point], self.places[tie.other as usize]);
            let [x, y] = [0, 1].map(|axis| {
                usize::from(own[axis] >= other[axis]) + usize::from(own[axis] > other[axis])
            });
            match (tie.breaks[x][y], self.broken_at[tie.link as usize]) {
                (true, None) => {
                    self.broken_at[tie.link as usize] = Some(self.broken.len() as u32);
                    self.broken.push(tie.link);
                }
                (false, Some(position)) => {
                    self.broken_at[self.broken[self.broken.len() - 1] as usize] = Some(position);
                    self.broken.swap_remove(position as usize);
                    self.broken_at[tie.link as usize] = None;
                }
                _ => {}
            }
        }
    }

    /// Replaces coordinates by their ranks, before halving gaps uses up the digits.
    fn spread(&mut self) {
        for axis in 0..2 {
            let mut stops: Vec<_> = self.places.iter().map(|place| place[axis]).collect();
            stops.sort_unstable_by(f64::total_cmp);
            stops.dedup();
            for place in &mut self.places {
                place[axis] = stops.partition_point(|&stop| stop < place[axis]) as f64;
            }
        }
    }
}
