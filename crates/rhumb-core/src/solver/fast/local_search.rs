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

    // This and `review` are the search's inner loops. They do without the arrays' `map` and
    // iterators, which stay function calls in the page, since that is built for size.
    fn best_place(&mut self, point: usize) -> Vector {
        self.find_stops(point);
        let (width, height) = (2 * self.stops[0].len() + 1, 2 * self.stops[1].len() + 1);
        self.costs.clear();
        self.costs.resize(width * height, 0);
        let costs = &mut self.costs[..];
        for tie in &self.ties[point] {
            let other = self.places[tie.other as usize];
            let x = 2 * count_below(&self.stops[0], other[0]) + 1;
            let y = 2 * count_below(&self.stops[1], other[1]) + 1;
            let (weight, columns, mut before) =
                (self.weights[tie.link as usize], [0, x, x + 1], [0; 3]);
            for (side, breaks) in tie.breaks.iter().enumerate() {
                let cost = |row: usize| i32::from(breaks[row]) * weight;
                let (changes, start) =
                    ([cost(0), cost(1) - cost(0), cost(2) - cost(1)], columns[side] * height);
                costs[start] += changes[0] - before[0];
                costs[start + y] += changes[1] - before[1];
                costs[start + y + 1] += changes[2] - before[2];
                before = changes;
            }
        }
        let (sums, rest) = costs.split_at_mut(height);
        let (mut best, mut least) = ((u32::MAX, [0; 2]), i32::MAX);
        for column in 0..width {
            let (changes, mut cost) = (&rest[column.min(width - 2) * height..][..height], 0);
            for row in 0..height {
                cost += sums[row];
                sums[row] += changes[row];
                if cost <= least {
                    // Among equals, gaps beat stops, which would tie the point down.
                    let rank = ((column % 2 + row % 2) as u32) << 24 | u32::from(self.rng.u16(..));
                    if cost < least || rank < best.0 {
                        (best, least) = ((rank, [column, row]), cost);
                    }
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

    fn find_stops(&mut self, point: usize) {
        for (axis, stops) in self.stops.iter_mut().enumerate() {
            stops.clear();
            for tie in &self.ties[point] {
                let stop = self.places[tie.other as usize][axis];
                let index = count_below(stops, stop);
                if stops.get(index) != Some(&stop) {
                    stops.insert(index, stop);
                }
            }
        }
    }

    fn review(&mut self, point: usize) {
        for tie in &self.ties[point] {
            let (own, other) = (self.places[point], self.places[tie.other as usize]);
            let side = |a: f64, b: f64| usize::from(a >= b) + usize::from(a > b);
            let (x, y) = (side(own[0], other[0]), side(own[1], other[1]));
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

/// For so few, this is quicker than bisection.
fn count_below(stops: &[f64], value: f64) -> usize {
    let mut count = 0;
    for &stop in stops {
        count += usize::from(stop < value);
    }
    count
}
