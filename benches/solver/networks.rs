//! Seeded random networks, as `.rhumb` text.

use std::collections::BTreeSet;

use fastrand::Rng;
use rhumb_core::solver::{Pair, unordered};

const COMPASS: [&str; 8] = ["E", "NE", "N", "NW", "W", "SW", "S", "SE"];

#[derive(Clone, Copy, PartialEq)]
pub enum Family {
    /// Three to six random projection atoms for each pair.
    Proj,
    /// Two to four random cone atoms.
    Cone,
    /// Both calculi, and sectors in whole degrees.
    Mixed,
    /// Cones between near neighbours on a hidden map, a third of them vague. With an odd seed,
    /// three are wrong.
    Survey,
    Chain,
    Tree,
}

impl Family {
    pub fn name(self) -> &'static str {
        ["proj", "cone", "mixed", "survey", "chain", "tree"][self as usize]
    }

    /// `degree` is the mean number of statements at a point, or a survey's number of neighbours.
    pub fn generate(self, points: usize, degree: f64, seed: u64) -> String {
        let rng = &mut Rng::with_seed(seed << 32 | (points as u64) << 3 | self as u64);
        let mut pairs = BTreeSet::new();
        match self {
            Self::Survey => return survey(rng, points, degree as usize, 3 * (seed % 2) as usize),
            Self::Chain => pairs.extend((1..points).map(|point| [point - 1, point])),
            Self::Tree => pairs.extend((1..points).map(|point| [rng.usize(..point), point])),
            _ => {
                while (pairs.len() as f64) < points as f64 * degree / 2.0 {
                    let a = rng.usize(..points);
                    let b = rng.usize(..points);
                    if a < b {
                        pairs.insert([a, b]);
                    }
                }
            }
        }
        pairs.into_iter().map(|[a, b]| format!("p{a} {} p{b}\n", self.relation(rng))).collect()
    }

    fn relation(self, rng: &mut Rng) -> String {
        let alternatives = match (self, rng.u8(..3)) {
            (Self::Proj, _) => atoms(rng, "proj", 3..=6),
            (Self::Cone, _) | (_, 0) => atoms(rng, "cone", 2..=4),
            (_, 1) => atoms(rng, "proj", 2..=4),
            _ => (0..rng.usize(1..=2)).map(|_| sector(rng)).collect(),
        };
        alternatives.join(" | ")
    }
}

fn atoms(rng: &mut Rng, calculus: &str, count: std::ops::RangeInclusive<usize>) -> Vec<String> {
    let mut all: Vec<_> = COMPASS.iter().map(|name| format!("{calculus}:{name}")).collect();
    all.push("eq".into());
    rng.shuffle(&mut all);
    all.truncate(rng.usize(count));
    all
}

fn sector(rng: &mut Rng) -> String {
    let start = rng.u32(..360);
    let width = [15, 30, 40, 60, 90, 120, 180][rng.usize(..7)];
    let (open, close) = (['[', '('][rng.usize(..2)], [']', ')'][rng.usize(..2)]);
    format!("{open}{start}, {}{close}", (start + width) % 360)
}

fn survey(rng: &mut Rng, points: usize, neighbours: usize, mistakes: usize) -> String {
    let places: Vec<_> = (0..points).map(|_| [rng.f64(), rng.f64()]).collect();
    let offset = |a: usize, b: usize| [0, 1].map(|axis| places[a][axis] - places[b][axis]);
    let mut pairs = BTreeSet::new();
    for a in 0..points {
        let distance = |b| {
            let [x, y] = offset(a, b);
            (x.hypot(y).to_bits(), b)
        };
        let mut others: Vec<_> = (0..points).filter(|&b| b != a).map(distance).collect();
        let (nearest, ..) = others.select_nth_unstable(neighbours);
        pairs.extend(nearest.iter().map(|&(_, b)| unordered([a, b])));
    }
    let wrong: Vec<_> = (0..mistakes).map(|_| rng.usize(..pairs.len())).collect();
    let line = |(index, [a, b]): (usize, Pair)| {
        let [x, y] = offset(a, b);
        let slip = if wrong.contains(&index) { [1, 7][rng.usize(..2)] } else { 0 };
        let mut cones =
            BTreeSet::from([(((y.atan2(x).to_degrees() + 382.5) / 45.0) as usize + slip) % 8]);
        if rng.u8(..3) == 0 {
            cones.extend((0..rng.usize(1..=2)).map(|_| rng.usize(..8)));
        }
        let names: Vec<_> = cones.iter().map(|&cone| format!("cone:{}", COMPASS[cone])).collect();
        format!("p{a} {} p{b}\n", names.join(" | "))
    };
    pairs.into_iter().enumerate().map(line).collect()
}

/// A network of the `Proj` family in GQR's format.
pub fn for_gqr(text: &str, points: usize) -> String {
    let line = |line: &str| {
        let words: Vec<_> = line.split(' ').filter(|&word| word != "|").collect();
        let [target, atoms @ .., reference] = &words[..] else { panic!("{line} is no statement") };
        let atoms = atoms.join(" ").replace("proj:", "").replace("eq", "Eq");
        format!("{} {} ( {atoms} )\n", &target[1..], &reference[1..])
    };
    format!("{} # network\n{}.\n", points - 1, text.lines().map(line).collect::<String>())
}
