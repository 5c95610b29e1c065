//! Shortest paths over the bands: two points are no farther apart than any way between them is long.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use dashu_ratio::RBig;

use super::bar::Bar;
use super::forces::rounding_error;
use super::framework::Framework;
use super::plane::norm;
use crate::algebra::offset;
use crate::solver::{Budget, Unknown};

/// With more pins than this, no path goes straight from one to another.
const MOST_PINS: usize = 64;

/// A way between two points that is too short for the distance between them.
#[derive(Clone)]
pub struct Shortcut {
    pub points: Vec<usize>,
    /// The bar of each leg, and last that which joins the two ends. A pair of pins has none.
    pub bars: Vec<Option<usize>>,
}

/// How a point was reached.
#[derive(Clone, Copy)]
pub struct Way {
    pub length: f64,
    from: usize,
    bar: Option<usize>,
}

pub struct Paths<'a> {
    framework: &'a Framework<'a>,
    neighbours: Vec<Vec<(usize, usize)>>,
    pins: Vec<usize>,
    /// From the latest source.
    pub ways: Vec<Way>,
    reached: Vec<usize>,
}

impl<'a> Paths<'a> {
    const UNREACHED: Way = Way { length: f64::INFINITY, from: 0, bar: None };

    pub fn new(framework: &'a Framework<'a>) -> Self {
        let count = framework.points.len();
        let mut pins: Vec<_> = (0..count).filter(|&point| framework.pin(point).is_some()).collect();
        if pins.len() > MOST_PINS {
            pins.clear();
        }
        let ways = vec![Self::UNREACHED; count];
        Self { framework, neighbours: framework.neighbours(), pins, ways, reached: Vec::new() }
    }

    /// Dijkstra's method, as far as `limit`.
    pub fn spread(
        &mut self,
        source: usize,
        limit: f64,
        length_of: &dyn Fn(&Bar) -> f64,
        budget: &Budget,
    ) -> Result<(), Unknown> {
        for point in self.reached.drain(..) {
            self.ways[point] = Self::UNREACHED;
        }
        self.ways[source].length = 0.0;
        self.reached.push(source);
        // Positive doubles are in the order of their bits.
        let mut queue = BinaryHeap::from([Reverse((0, source))]);
        while let Some(Reverse((bits, from))) = queue.pop() {
            let so_far = f64::from_bits(bits);
            if so_far > self.ways[from].length {
                continue;
            }
            budget.spend(1 + self.neighbours[from].len() / 4)?;
            let by_bars = self.neighbours[from]
                .iter()
                .map(|&(bar, to)| (to, length_of(&self.framework.bars[bar]), Some(bar)));
            let pins = if self.framework.pin(from).is_some() { &self.pins[..] } else { &[] };
            let by_pins =
                pins.iter().map(|&to| (to, pin_distance(self.framework, [from, to]), None));
            for (to, leg, bar) in by_bars.chain(by_pins) {
                let length = so_far + leg;
                if length < self.ways[to].length && length <= limit {
                    self.ways[to] = Way { length, from, bar };
                    self.reached.push(to);
                    queue.push(Reverse((length.to_bits(), to)));
                }
            }
        }
        Ok(())
    }

    /// Of the shortcuts that there are, one with the fewest legs.
    pub fn shortcut(&mut self, budget: &Budget) -> Result<Option<Shortcut>, Unknown> {
        let framework = self.framework;
        let mut best: Option<Shortcut> = None;
        for source in 0..framework.points.len() {
            let by_bars = self.neighbours[source].iter();
            let mut ends: Vec<_> =
                by_bars.map(|&(bar, to)| (to, framework.bars[bar].near, Some(bar))).collect();
            if framework.pin(source).is_some() {
                ends.extend(
                    self.pins.iter().map(|&to| (to, pin_distance(framework, [source, to]), None)),
                );
            }
            ends.retain(|&(to, least, _)| source < to && least > 0.0);
            let limit = ends.iter().map(|&(_, least, _)| least).fold(0.0, f64::max);
            self.spread(source, limit * (1.0 + 1e-12), &|bar| bar.far, budget)?;
            for (end, least, bar) in ends {
                let way = self.ways[end];
                // A distance that overflows is no shorter than a way that was never found.
                if way.length.is_infinite()
                    || way.length > least * (1.0 + 1e-12)
                    || (way.from, way.bar) == (source, bar)
                {
                    continue;
                }
                let found = self.traced(source, end, bar);
                let is_shorter =
                    best.as_ref().is_none_or(|best| found.points.len() < best.points.len());
                let is_clear = way.length
                    + rounding_error(least + self.pins_reach(), found.bars.len())
                    < least;
                if is_shorter && (is_clear || found.is_exactly_short(framework)) {
                    best = Some(found);
                }
            }
        }
        Ok(best)
    }

    /// The pins are rounded after they are measured from the anchor.
    fn pins_reach(&self) -> f64 {
        self.pins
            .iter()
            .map(|&pin| pin_distance(self.framework, [pin, self.framework.anchor]))
            .sum()
    }

    fn traced(&self, source: usize, end: usize, joining: Option<usize>) -> Shortcut {
        let (mut points, mut bars) = (vec![end], Vec::new());
        let mut here = end;
        while here != source {
            bars.push(self.ways[here].bar);
            here = self.ways[here].from;
            points.push(here);
        }
        points.reverse();
        bars.reverse();
        bars.push(joining);
        Shortcut { points, bars }
    }
}

impl Shortcut {
    /// Whether fractions show it to be too short. The distance between two pins is seldom one.
    pub fn is_exactly_short(&self, framework: &Framework) -> bool {
        let Some((&Some(joining), legs)) = self.bars.split_last() else { return false };
        let far = |leg: &Option<usize>| framework.bars[(*leg)?].band.far.as_ref();
        let total = legs.iter().try_fold(RBig::ZERO, |total, leg| Some(total + far(leg)?));
        total.is_some_and(|total| total < framework.bars[joining].band.near)
    }
}

fn pin_distance(framework: &Framework, pins: [usize; 2]) -> f64 {
    let [a, b] = pins.map(|pin| framework.fixed[pin].unwrap_or_default());
    norm(offset(a, b))
}
