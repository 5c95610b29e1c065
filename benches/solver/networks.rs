//! Seeded random networks, as `.rhumb` text.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use fastrand::Rng;

use super::maps::{COMPASS, Map, Measuring, Reading};

/// Where a family has mistakes, they come with the odd seeds.
#[derive(Clone, Copy, PartialEq)]
pub enum Family {
    /// Three to six random projection atoms for each pair.
    Proj,
    /// Two to four random cone atoms.
    Cone,
    /// Both calculi, and sectors in whole degrees.
    Mixed,
    /// Vague cones between near neighbours on a hidden map, with three mistakes.
    Survey,
    /// These four have the relations of `Mixed`.
    Chain,
    PinnedChain,
    Tree,
    Star,
    /// Vague cones along a path on a hidden map.
    Walk,
    PinnedWalk,
    Grid,
    /// Every point is seen from the same few pins.
    Towers,
    /// Exact bearings round a loop with two pins and a short cut, which is wrong with an odd seed.
    Loop,
    /// Sectors of 4° between neighbours, with two pins and one mistake.
    Bearings,
    /// In these three a tenth of the points are pinned.
    WideBearings,
    MixedSurvey,
    PinnedSurvey,
    /// A survey with Langley's triangle in it, whose famous angle has a sector of 20°, or of 2e-8°.
    Langley,
    Sliver,
    /// These three have distances between near neighbours, and one blunder, which may go unnoticed.
    Hearsay,
    Traverse,
    /// Four of its points are pinned.
    Ranging,
}

impl Family {
    pub fn name(self) -> &'static str {
        match self {
            Self::Proj => "proj",
            Self::Cone => "cone",
            Self::Mixed => "mixed",
            Self::Survey => "survey",
            Self::Chain => "chain",
            Self::PinnedChain => "pinned chain",
            Self::Tree => "tree",
            Self::Star => "star",
            Self::Walk => "walk",
            Self::PinnedWalk => "pinned walk",
            Self::Grid => "grid",
            Self::Towers => "towers",
            Self::Loop => "loop",
            Self::Bearings => "bearings",
            Self::WideBearings => "wide bearings",
            Self::MixedSurvey => "mixed survey",
            Self::PinnedSurvey => "pinned survey",
            Self::Langley => "Langley",
            Self::Sliver => "Langley with a sliver",
            Self::Hearsay => "hearsay",
            Self::Traverse => "traverse",
            Self::Ranging => "ranging",
        }
    }
}

#[derive(Clone, Copy)]
pub struct Recipe {
    pub family: Family,
    pub points: usize,
    /// The mean number of statements at a point, or on a map the number of neighbours or towers.
    pub degree: f64,
}

impl Recipe {
    pub fn name(self) -> String {
        format!("{}, {} points", self.family.name(), self.points)
    }

    /// Whether the network is certainly consistent, being read off a map with no mistake.
    pub fn has_hidden_solution(self, seed: u64) -> bool {
        use Family::*;
        matches!(self.family, Survey | Hearsay | Traverse | Ranging) && seed.is_multiple_of(2)
    }

    pub fn write(self, seed: u64) -> PathBuf {
        let name = format!("{}-{}-{seed}.rhumb", self.family.name().replace(' ', "_"), self.points);
        let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        std::fs::write(&file, self.generate(seed)).expect("the folder is writable");
        file
    }

    fn generate(self, seed: u64) -> String {
        use Family::*;
        let Self { family, points, degree } = self;
        let rng = &mut Rng::with_seed(seed << 32 | (points as u64) << 3 | family as u64 & 7);
        let (odd, last) = (seed as usize % 2, points - 1);
        let chain: Vec<_> = (1..points).map(|point| [point - 1, point]).collect();
        let without = |family| Self { family, ..self }.generate(seed);
        let mut neighbours = |pins: usize, reading, mistakes| {
            let map = Map::random(rng, points);
            map.pins(0..pins) + &map.read(rng, &map.neighbours(degree as usize), reading, mistakes)
        };
        let pairs: Vec<_> = match family {
            Survey => return neighbours(0, Reading::VagueCone, 3 * odd),
            Bearings => return neighbours(2, Reading::Sector(4.0), odd),
            WideBearings => return neighbours(points / 10, Reading::Sector(20.0), 0),
            MixedSurvey => return neighbours(points / 10, Reading::Mixed, 0),
            PinnedSurvey => return neighbours(points / 10, Reading::Cone, 0),
            Langley => return without(Survey) + &langley("(20, 40)"),
            Sliver => return without(Survey) + &langley("(29.99999999, 30.00000001)"),
            PinnedChain => {
                return format!("pin p0 at 0, 0\npin p{last} at 3, 4\n") + &without(Chain);
            }
            Walk | PinnedWalk => {
                let rng = &mut Rng::with_seed(seed);
                let map = Map::walk(rng, points);
                let pins = if family == Walk { String::new() } else { map.pins([0, last]) };
                return pins + &map.read(rng, &chain, Reading::VagueCone, 0);
            }
            Grid => return grid(rng, points),
            Towers => return towers(rng, points, degree as usize),
            Loop => return exact_loop(rng, points, odd == 1),
            Hearsay => return self.measured(rng, Measuring::Hearsay, odd == 1),
            Traverse => return self.measured(rng, Measuring::Traverse, odd == 1),
            Ranging => return self.measured(rng, Measuring::Ranging, odd == 1),
            Chain => chain,
            Tree => (1..points).map(|point| [rng.usize(..point), point]).collect(),
            Star => (1..points).map(|point| [point, 0]).collect(),
            Proj | Cone | Mixed => random_pairs(rng, points, degree),
        };
        pairs.into_iter().map(|[a, b]| format!("p{a} {} p{b}\n", relation(family, rng))).collect()
    }

    fn measured(self, rng: &mut Rng, measuring: Measuring, has_blunder: bool) -> String {
        let map = Map::random(rng, self.points);
        let pins = map.pins(0..if self.family == Family::Ranging { 4 } else { 0 });
        pins + &map.measure(rng, &map.neighbours(self.degree as usize), measuring, has_blunder)
    }
}

fn random_pairs(rng: &mut Rng, points: usize, degree: f64) -> Vec<[usize; 2]> {
    let mut pairs = BTreeSet::new();
    while (pairs.len() as f64) < points as f64 * degree / 2.0 {
        let a = rng.usize(..points);
        let b = rng.usize(..points);
        if a < b {
            pairs.insert([a, b]);
        }
    }
    pairs.into_iter().collect()
}

fn relation(family: Family, rng: &mut Rng) -> String {
    let alternatives = match (family, rng.u8(..3)) {
        (Family::Proj, _) => atoms(rng, "proj", 3..=6),
        (Family::Cone, _) | (_, 0) => atoms(rng, "cone", 2..=4),
        (_, 1) => atoms(rng, "proj", 2..=4),
        _ => (0..rng.usize(1..=2)).map(|_| sector(rng)).collect(),
    };
    alternatives.join(" | ")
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

fn grid(rng: &mut Rng, points: usize) -> String {
    let side = points.isqrt();
    let across = (1..points).filter(|point| point % side != 0).map(|point| [point, point - 1]);
    let pairs: Vec<_> = across.chain((side..points).map(|point| [point, point - side])).collect();
    Map::grid(rng, points, side).read(rng, &pairs, Reading::VagueCone, 0)
}

fn towers(rng: &mut Rng, points: usize, count: usize) -> String {
    let map = Map::random(rng, points);
    let pairs = (count..points).flat_map(|point| (0..count).map(move |tower| [point, tower]));
    map.pins(0..count) + &map.read(rng, &pairs.collect::<Vec<_>>(), Reading::Sector(4.0), 0)
}

fn exact_loop(rng: &mut Rng, points: usize, has_mistake: bool) -> String {
    let leg = |point: usize| {
        let minutes = 5400 + point * 21_600 / points + rng.usize(..1200) - 600;
        format!("p{} ray:{}pi/10800 p{point}\n", (point + 1) % points, minutes % 21_600)
    };
    let legs: String = (0..points).map(leg).collect();
    let pins = format!("pin p0 at 1000, 0\npin p{} at -1000, 0\n", points / 2);
    format!("{pins}{legs}p{} ray:{} p1\n", points / 3, if has_mistake { 330 } else { 150 })
}

/// Three of its corners are tied to the first points of another network.
fn langley(sector: &str) -> String {
    let triangle = "C ray:0 B\nE ray:60 B\nE ray:100 C\nF ray:80 B\nF ray:130 C\n";
    format!("{triangle}E {sector} F\nB cone:N p0\nC (0, 180) p1\nE (0, 180) p2\n")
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
