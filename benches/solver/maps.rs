//! Networks that are read off a hidden map, as `.rhumb` text.

use std::collections::BTreeSet;

use fastrand::Rng;
use rhumb_core::solver::{Pair, unordered};

pub const COMPASS: [&str; 8] = ["E", "NE", "N", "NW", "W", "SW", "S", "SE"];

/// How a direction is reported.
#[derive(Clone, Copy)]
pub enum Reading {
    Cone,
    /// A cone, which a third of the time comes with one or two others.
    VagueCone,
    /// A closed sector, so many degrees wide.
    Sector(f64),
    /// A cone, a quadrant or a sector of 4°.
    Mixed,
}

/// How a direction is reported together with a distance.
#[derive(Clone, Copy)]
pub enum Measuring {
    /// A cone, which two times in three has a distance to within a quarter.
    Hearsay,
    /// A bearing to half a degree, and a distance to one part in 200.
    Traverse,
    /// Only a distance, to one part in 20.
    Ranging,
}

pub struct Map(pub Vec<[f64; 2]>);

impl Map {
    pub fn random(rng: &mut Rng, points: usize) -> Self {
        let mut coordinate = || (rng.f64() * 1e6).round() / 1e3;
        Self((0..points).map(|_| [coordinate(), coordinate()]).collect())
    }

    /// Rows of `side` points, each moved a little.
    pub fn grid(rng: &mut Rng, points: usize, side: usize) -> Self {
        let place =
            |point: usize| [point % side, point / side].map(|at| at as f64 + 0.6 * rng.f64());
        Self((0..points).map(place).collect())
    }

    /// Each point is a step from the one before, in a direction that drifts.
    pub fn walk(rng: &mut Rng, points: usize) -> Self {
        let (mut place, mut heading) = ([0.0; 2], 0.0);
        let step = |_| {
            heading += rng.f64() - 0.5;
            place = [place[0] + f64::cos(heading), place[1] + f64::sin(heading)];
            place
        };
        Self((0..points).map(step).collect())
    }

    fn offset(&self, [a, b]: Pair) -> [f64; 2] {
        [0, 1].map(|axis| self.0[a][axis] - self.0[b][axis])
    }

    pub fn neighbours(&self, count: usize) -> Vec<Pair> {
        let mut pairs = BTreeSet::new();
        for a in 0..self.0.len() {
            let distance = |b| {
                let [x, y] = self.offset([a, b]);
                ((x * x + y * y).to_bits(), b)
            };
            let mut others: Vec<_> = (0..self.0.len()).filter(|&b| b != a).map(distance).collect();
            let (nearest, ..) = others.select_nth_unstable(count);
            pairs.extend(nearest.iter().map(|&(_, b)| unordered([a, b])));
        }
        pairs.into_iter().collect()
    }

    pub fn pins(&self, points: impl IntoIterator<Item = usize>) -> String {
        let line = |point: usize| {
            let [x, y] = self.0[point];
            format!("pin p{point} at {x:.3}, {y:.3}\n")
        };
        points.into_iter().map(line).collect()
    }

    /// So many of the readings are out by 45°.
    pub fn read(&self, rng: &mut Rng, pairs: &[Pair], reading: Reading, mistakes: usize) -> String {
        let wrong: Vec<_> = (0..mistakes).map(|_| rng.usize(..pairs.len())).collect();
        let line = |(index, &[a, b]): (usize, &Pair)| {
            let [x, y] = self.offset([a, b]);
            let slip = if wrong.contains(&index) { [45.0, -45.0][rng.usize(..2)] } else { 0.0 };
            let degrees = (y.atan2(x).to_degrees() + slip).rem_euclid(360.0);
            format!("p{a} {} p{b}\n", reading.of(degrees, rng))
        };
        pairs.iter().enumerate().map(line).collect()
    }

    /// A blunder is one distance that is too long by twelve times its tolerance.
    pub fn measure(
        &self,
        rng: &mut Rng,
        pairs: &[Pair],
        measuring: Measuring,
        has_blunder: bool,
    ) -> String {
        let wrong = has_blunder.then(|| rng.usize(..pairs.len()));
        let line = |(index, &[a, b]): (usize, &Pair)| {
            let [x, y] = self.offset([a, b]);
            let is_wrong = wrong == Some(index);
            let (relation, tolerance) = match measuring {
                Measuring::Hearsay => {
                    let cone = Reading::Cone.of(y.atan2(x).to_degrees().rem_euclid(360.0), rng);
                    if !is_wrong && rng.u8(..3) == 0 {
                        return format!("p{a} {cone} p{b}\n");
                    }
                    (cone, 0.25)
                }
                Measuring::Traverse => {
                    let bearing = tenths(x.atan2(y).to_degrees() + error(rng, 0.5));
                    (format!("bearing:{bearing}±0.5"), 0.005)
                }
                Measuring::Ranging => ("any".into(), 0.05),
            };
            let slip = if is_wrong { 1.0 + 12.0 * tolerance } else { 1.0 };
            let distance = x.hypot(y) * (1.0 + error(rng, tolerance)) * slip;
            let [near, far] = [1.0 - tolerance, 1.0 + tolerance].map(|share| share * distance);
            // Six significant figures.
            let places = (5.0 - near.log10().floor()) as usize;
            format!("p{a} {relation} p{b} dist:{near:.places$}..{far:.places$}\n")
        };
        pairs.iter().enumerate().map(line).collect()
    }
}

/// Leaves a fifth of the tolerance for rounding.
fn error(rng: &mut Rng, tolerance: f64) -> f64 {
    0.8 * tolerance * (2.0 * rng.f64() - 1.0)
}

fn tenths(degrees: f64) -> f64 {
    // The remainder of a negative zero is negative, and `-0` is no bearing.
    (degrees * 10.0).round().rem_euclid(3600.0).abs() / 10.0
}

impl Reading {
    fn of(self, degrees: f64, rng: &mut Rng) -> String {
        let cone = ((degrees + 22.5) / 45.0) as usize % 8;
        match (self, rng.u8(..3)) {
            (Self::VagueCone, 0) => {
                let mut cones = BTreeSet::from([cone]);
                cones.extend((0..rng.usize(1..=2)).map(|_| rng.usize(..8)));
                let names: Vec<_> =
                    cones.iter().map(|&own| format!("cone:{}", COMPASS[own])).collect();
                names.join(" | ")
            }
            (Self::Cone | Self::VagueCone, _) | (Self::Mixed, 0) => {
                format!("cone:{}", COMPASS[cone])
            }
            (Self::Mixed, 1) => format!("proj:{}", COMPASS[2 * (degrees / 90.0) as usize % 8 + 1]),
            (Self::Mixed, _) => Self::Sector(4.0).of(degrees, rng),
            (Self::Sector(width), _) => {
                let start = degrees - width * (0.1 + 0.8 * rng.f64());
                format!("[{}, {}]", tenths(start), tenths(start + width))
            }
        }
    }
}
