//! Random networks for property tests. They shrink by losing statements, pins and alternatives.
//!
//! Unless a strategy says otherwise, all edges are multiples of 7.5°, as the checker needs.

use std::fmt;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use crate::algebra::generators::{atoms, calculus, terms};
use crate::algebra::property::droppable;
use crate::algebra::{Angle, Arc, Atom, Calculus, Term, Vector, offset};
use crate::solver::Pair;

/// A network whose points are known by their numbers.
#[derive(Clone)]
pub struct Sketch {
    pub pins: Vec<Pin>,
    pub statements: Vec<Line>,
}

#[derive(Clone, Debug)]
pub struct Pin {
    pub point: usize,
    pub place: [i32; 2],
}

#[derive(Clone, Debug)]
pub struct Line {
    pub pair: Pair,
    pub terms: Vec<Term>,
}

impl Sketch {
    /// With the first points pinned at these places.
    fn new(pins: &[[i32; 2]], statements: Vec<Line>) -> Self {
        let pins = pins.iter().enumerate().map(|(point, &place)| Pin { point, place });
        Self { pins: pins.collect(), statements }
    }

    pub fn text(&self) -> String {
        let mut text = String::new();
        for Pin { point, place: [x, y] } in &self.pins {
            text += &format!("pin p{point} at {x}, {y}\n");
        }
        for Line { pair: [a, b], terms } in &self.statements {
            text += &format!("p{a} {} p{b}\n", Term::list(terms));
        }
        text
    }
}

/// As a `.rhumb` file, so that a failure can be run again.
impl fmt::Debug for Sketch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{}", self.text())
    }
}

pub fn any_network() -> impl Strategy<Value = Sketch> {
    any::<bool>().prop_ind_flat_map(|is_small| {
        if is_small { small_network().boxed() } else { nearly_real().boxed() }
    })
}

/// Sized so that about half are consistent.
pub fn small_network() -> impl Strategy<Value = Sketch> {
    let pin_count = select(&[0, 0, 0, 1, 2, 3]);
    (3..=7usize, 0..5usize, pin_count).prop_ind_flat_map(|(points, family, pin_count)| {
        let terms = match family {
            0 | 1 => atoms(Calculus::BOTH[family], 2..=5).boxed(),
            2 => terms(45).boxed(),
            _ => [terms(15), terms(15)].prop_map(|halves| halves.concat()).boxed(),
        };
        let line = (pair(points), terms).prop_map(|(pair, terms)| Line { pair, terms });
        let statements = droppable(points + 2, vec(line, points + 2));
        let is_kept = vec(prop::bool::weighted(1.0), pin_count);
        let places = vec([-2..=2, -2..=2], pin_count);
        (is_kept, statements, places).prop_map(|(is_kept, statements, places)| {
            let mut sketch = Sketch::new(&places, statements);
            sketch.pins.retain(|pin| is_kept[pin.point]);
            sketch
        })
    })
}

/// Now and then a point with itself.
fn pair(points: usize) -> impl Strategy<Value = Pair> {
    (0..points, 1..points, prop::bool::weighted(1.0 / 60.0)).prop_map(
        move |(target, step, is_loop)| {
            [target, if is_loop { target } else { (target + step) % points }]
        },
    )
}

/// What a statement says, beside the 15° step that holds the true direction.
#[derive(Clone, Copy, Debug)]
enum Slip {
    None,
    ExtraRay,
    Clockwise,
    Anticlockwise,
    EitherSide,
}

/// Complete networks of narrow sectors, or of rays, around a real drawing, with some a step off.
/// Many of those that fail get past propagation.
pub fn nearly_real() -> impl Strategy<Value = Sketch> {
    (4..=5usize, any::<bool>()).prop_ind_flat_map(|(points, has_rays)| {
        let pairs: Vec<Pair> = (0..points).flat_map(|a| (0..a).map(move |b| [a, b])).collect();
        let count = pairs.len();
        let slip = prop_oneof![
            6 => Just(Slip::None),
            1 => Just(Slip::ExtraRay),
            1 => Just(Slip::Clockwise),
            1 => Just(Slip::Anticlockwise),
            3 => Just(Slip::EitherSide),
        ];
        let lines = (vec(slip, count), vec([0.0..1.0, 0.0..1.0], points)).prop_map(
            move |(slips, places)| {
                let line = |(&[a, b], slip): (&Pair, Slip)| Line {
                    pair: [a, b],
                    terms: slipped_terms(offset(places[a], places[b]), slip, has_rays),
                };
                pairs.iter().zip(slips).map(line).collect()
            },
        );
        droppable(count, lines).prop_map(|statements| Sketch::new(&[], statements))
    })
}

fn slipped_terms([x, y]: Vector, slip: Slip, has_rays: bool) -> Vec<Term> {
    let true_step = (y.atan2(x).to_degrees() / 15.0).floor() as i32;
    let edge = |step: i32| Angle::degrees(15 * (true_step + step));
    let term = |step: i32| {
        if has_rays {
            Term::Ray(edge(step))
        } else {
            Term::Sector(Arc::new(edge(step), true, edge(step + 1), false))
        }
    };
    match slip {
        Slip::None => vec![term(0)],
        Slip::ExtraRay => vec![term(0), Term::Ray(edge(2))],
        Slip::Clockwise => vec![term(-1)],
        Slip::Anticlockwise => vec![term(1)],
        Slip::EitherSide => vec![term(-1), term(1)],
    }
}

/// Statements that are true of points on a coarse grid, which puts many pairs exactly on edges and
/// some points on each other. A third of the networks have sectors in whole degrees.
pub fn read_off_a_grid() -> impl Strategy<Value = Sketch> {
    (3..14usize, prop::bool::weighted(1.0 / 3.0)).prop_ind_flat_map(|(points, has_sectors)| {
        let is_sector = prop::bool::weighted(if has_sectors { 0.5 } else { 0.0 });
        let decoys =
            calculus().prop_ind_flat_map2(|calculus| prop::option::of(atoms(calculus, 2..=2)));
        let recipes =
            droppable(3 * points, vec(([0..points, 0..points], is_sector, decoys), 3 * points));
        let places = vec([-3..=3, -3..=3], points);
        (recipes, 0..4usize, places).prop_map(|(recipes, pin_count, places)| {
            let mut statements = Vec::new();
            for (pair, is_sector, (calculus, decoys)) in recipes {
                let [target, reference] = pair.map(|point| places[point].map(f64::from));
                let between = offset(target, reference);
                let mut terms = vec![if is_sector {
                    degree_around(between)
                } else {
                    atom_around(between, calculus)
                }];
                terms.extend(decoys.unwrap_or_default());
                statements.push(Line { pair, terms });
            }
            Sketch::new(&places[..pin_count], statements)
        })
    })
}

fn degree_around([x, y]: Vector) -> Term {
    let start = Angle::rounded((y.atan2(x).to_degrees() + 1e-9).floor(), 0);
    Term::Sector(Arc::new(start, true, start.turned(1), true))
}

fn atom_around(between: Vector, calculus: Calculus) -> Term {
    let mut terms = Atom::all().map(|atom| Term::of_atom(calculus, atom));
    terms.find(|term| term.relation().holds(between)).unwrap()
}

/// Near the phase transition, and large enough for learning, restarts and local search.
pub fn hard_projection_network() -> impl Strategy<Value = Sketch> {
    const POINTS: usize = 50;
    const STATEMENTS: usize = 165;
    let lines =
        vec((1..POINTS, atoms(Calculus::Projection, 4..=5)), STATEMENTS).prop_map(|recipes| {
            let line = |(index, (step, terms))| Line {
                pair: [index % POINTS, (index + step) % POINTS],
                terms,
            };
            recipes.into_iter().enumerate().map(line).collect()
        });
    droppable(STATEMENTS, lines).prop_map(|statements| Sketch::new(&[], statements))
}
