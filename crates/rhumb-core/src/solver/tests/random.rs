//! Seeded random networks, as text. All their edges are multiples of 7.5°.

use fastrand::Rng;

use crate::algebra::testing::random_terms;
use crate::algebra::{Atom, Calculus, Term, offset};

#[derive(Clone)]
pub struct Sketch {
    pub pins: Vec<(usize, [i32; 2])>,
    pub statements: Vec<(usize, Vec<Term>, usize)>,
}

impl Sketch {
    /// Sized so that about half are consistent.
    pub fn random(seed: u64) -> Self {
        let rng = &mut Rng::with_seed(seed);
        let count = rng.usize(3..=7);
        let family = rng.u8(..5);
        let pin_count = [0, 0, 0, 1, 2, 3][rng.usize(..6)];
        let pins =
            (0..pin_count).map(|point| (point, [rng.i32(-2..=2), rng.i32(-2..=2)])).collect();
        let statement = |_| {
            let target = rng.usize(..count);
            let is_loop = rng.u8(..60) == 0;
            let reference = if is_loop { target } else { (target + rng.usize(1..count)) % count };
            let terms = match family {
                0 | 1 => atoms(rng, Calculus::BOTH[usize::from(family)]),
                2 => random_terms(rng, 45),
                _ => [random_terms(rng, 15), random_terms(rng, 15)].concat(),
            };
            (target, terms, reference)
        };
        Self { pins, statements: (0..count + 2).map(statement).collect() }
    }

    pub fn text(&self) -> String {
        let pins = self.pins.iter().map(|(point, [x, y])| format!("pin p{point} at {x}, {y}\n"));
        let statements = self
            .statements
            .iter()
            .map(|(a, terms, b)| format!("p{a} {} p{b}\n", Term::list(terms)));
        pins.chain(statements).collect()
    }
}

pub fn atoms(rng: &mut Rng, calculus: Calculus) -> Vec<Term> {
    let mut atoms: Vec<_> = Atom::all().map(|atom| Term::of_atom(calculus, atom)).collect();
    rng.shuffle(&mut atoms);
    atoms.truncate(rng.usize(2..=5));
    atoms
}

/// Complete networks of narrow sectors, or of rays, around a real drawing, some a step off. Many of those that
/// fail get past propagation.
pub fn nearly_real(seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    let places: Vec<_> = (0..rng.usize(4..=5)).map(|_| [rng.f64(), rng.f64()]).collect();
    let mut text = String::new();
    for (a, b) in (0..places.len()).flat_map(|a| (0..a).map(move |b| (a, b))) {
        let [x, y] = offset(places[a], places[b]);
        let true_start = (y.atan2(x).to_degrees() / 15.0).floor() as i32 * 15;
        let sector = |step: i32| match true_start + 15 * step {
            start if seed.is_multiple_of(2) => format!("[{start}, {})", start + 15),
            start => format!("ray:{start}"),
        };
        let relation = match rng.u8(..12) {
            0 => sector(-1),
            1 => sector(1),
            2..=4 => format!("{} | {}", sector(-1), sector(1)),
            5 => format!("{} | ray:{}", sector(0), true_start + 30),
            _ => sector(0),
        };
        text += &format!("p{a} {relation} p{b}\n");
    }
    text
}
