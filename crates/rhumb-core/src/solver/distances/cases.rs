//! Search by cases: branch and prune over the bars' directions.
//!
//! Each case is relaxed to the convex hulls of its bars. If even those cannot be met, the springs'
//! forces refute it. Otherwise the bar that is missed most is cut in two, which tightens its hull.

use std::f64::consts::TAU;

use dashu_base::BitTest;
use dashu_int::UBig;

use super::bar::Bar;
use super::confirm::{ByRows, Confirmer, Figure, is_clear_in_direction};
use super::cuts::cut;
use super::event::Event;
use super::fit::{FROM_NEARBY, Fit, Fitter};
use super::forces::{Forces, refuting_forces, rounding_error};
use super::framework::{Framework, between};
use super::plane::{normalised, turned};
use super::proof::{Case, Disproof};
use super::rows::{Row, is_convex};
use super::shape::Shape;
use super::springs::Descent;
use crate::algebra::{Angle, Arc, HalfPlane, Relation, Vector};
use crate::solver::{Progress, Proof, Unknown};

/// Deeper cases are left undecided, so that the stack cannot overflow.
const MOST_SPLITS: usize = 600;
/// As a squared share of a bar's size. Under this, forces are too faint to prove anything.
const SLIGHT_MISS: f64 = 1e-13;

pub enum Finding {
    Solved(Figure),
    Refuted(Disproof),
    Undecided,
}

/// What came of one case and those under it.
enum Node {
    Solved(Box<Figure>),
    Refuted(Grounds),
    Undecided,
}

/// The bars that a refutation uses, and the depths of the splits that it needs, as sets of bits.
#[derive(Default)]
struct Grounds {
    bars: UBig,
    splits: UBig,
}

pub struct Cases<'a, 'b> {
    /// It works on the bars as they are stated.
    fitter: &'b mut Fitter<'a>,
    /// How much each bar has had to do with recent refutations.
    activity: &'b mut [f64],
    narrowed: Framework<'a>,
    hulls: Vec<Shape>,
    closures: Vec<Shape>,
    /// The splits in force: each bar, and how it was before.
    splits: Vec<(usize, Bar)>,
    disproof: Disproof,
    count: usize,
    next_fit: usize,
    bump: f64,
}

impl<'a, 'b> Cases<'a, 'b> {
    pub fn new(fitter: &'b mut Fitter<'a>, activity: &'b mut [f64], is_logged: bool) -> Self {
        let narrowed = fitter.framework.clone();
        let most = activity.iter().copied().fold(1.0, f64::max);
        for own in activity.iter_mut() {
            *own /= most;
        }
        Self {
            hulls: narrowed.bars.iter().map(Bar::relaxed).collect(),
            closures: narrowed.bars.iter().map(Bar::closure).collect(),
            fitter,
            activity,
            narrowed,
            splits: Vec::new(),
            disproof: Disproof::new(is_logged),
            count: 0,
            next_fit: 4,
            bump: 0.1,
        }
    }

    pub fn search(mut self, mut layout: Vec<Vector>) -> Result<Finding, Unknown> {
        self.report(Event::Cases);
        self.level(&mut layout);
        Ok(match self.explore(layout)? {
            Node::Solved(figure) => Finding::Solved(*figure),
            Node::Undecided => Finding::Undecided,
            Node::Refuted(grounds) => {
                let bars = 0..self.narrowed.bars.len();
                self.disproof.bars = bars.filter(|&bar| grounds.bars.bit(bar)).collect();
                Finding::Refuted(self.disproof)
            }
        })
    }

    /// A framework that may turn freely would have to be refuted at every angle. So one of its bars
    /// is laid due east.
    fn level(&mut self, layout: &mut [Vector]) {
        let bars = &self.narrowed.bars;
        if !bars.iter().all(Bar::has_no_direction) || !self.narrowed.has_one_place() {
            return;
        }
        let merit = |&index: &usize| {
            let miss = self.closures[index].miss(between(layout, bars[index].pair));
            bars[index].near * (miss.squared().sqrt() + 1e-3) * (self.activity[index] + 1e-3)
        };
        let Some(bar) = (0..bars.len()).max_by(|a, b| merit(a).total_cmp(&merit(b))) else {
            return;
        };
        let [x, y] = normalised(between(layout, bars[bar].pair));
        for place in layout {
            *place = turned(*place, [x, -y]);
        }
        let east = Relation::from(Arc::ray(Angle::ZERO)).with_apex(true);
        self.narrow(bar, bars[bar].relation.intersection(&east));
        self.disproof.level = Some(bar);
    }

    fn narrow(&mut self, bar: usize, relation: Relation) {
        let own = &mut self.narrowed.bars[bar];
        own.set_relation(relation);
        (self.hulls[bar], self.closures[bar]) = (own.relaxed(), own.closure());
    }

    fn report(&self, event: Event) {
        (self.fitter.observer)(&self.narrowed, event);
    }

    fn explore(&mut self, layout: Vec<Vector>) -> Result<Node, Unknown> {
        self.count += 1;
        let layout = match self.relax(layout)? {
            (descent, Some(forces)) => return Ok(self.refuted_by(forces, &descent.layout)),
            (descent, None) => descent.layout,
        };
        self.report(Event::Relaxed(&layout));
        let choice = self.choice(&layout, SLIGHT_MISS);
        if choice.is_none() || self.count >= self.next_fit {
            self.next_fit = self.count + 4 + self.count / 8;
            if let Fit::Solved(figure) = self.fitter.fit(layout.clone(), FROM_NEARBY)? {
                return Ok(Node::Solved(figure.into()));
            }
        }
        match choice {
            Some((bar, side)) => self.split(bar, side, layout),
            None => self.settle_exactly(layout),
        }
    }

    /// Brings the layout within the hulls, or near enough to choose a split, or else refutes them.
    fn relax(&mut self, layout: Vec<Vector>) -> Result<(Descent, Option<Forces>), Unknown> {
        const MOST_STEPS: usize = 200;
        let budget = self.fitter.budget;
        let mut descent = self.fitter.springs.begin(&self.hulls, layout);
        for _ in 0..MOST_STEPS {
            if descent.energy < 1e-5
                && descent.energy <= 1e-3 * self.worst_miss(&descent.layout) + 1e-26
            {
                break;
            }
            let shed = self.fitter.springs.step(&self.hulls, &mut descent, budget)?;
            if shed < 0.3 {
                budget.spend(20 + 2 * self.hulls.len())?;
                let weights = &self.fitter.springs.weights;
                let forces = refuting_forces(&self.narrowed, &descent.misses, weights);
                if forces.is_some() || shed < 1e-13 {
                    return Ok((descent, forces));
                }
            }
        }
        Ok((descent, None))
    }

    fn miss(&self, bar: usize, layout: &[Vector]) -> f64 {
        let miss = self.closures[bar].miss(between(layout, self.narrowed.bars[bar].pair));
        miss.squared() * self.fitter.springs.weights[bar]
    }

    fn worst_miss(&self, layout: &[Vector]) -> f64 {
        (0..self.hulls.len()).map(|bar| self.miss(bar, layout)).fold(0.0, f64::max)
    }

    /// The split that promises most, among the bars that are missed by more than `least`.
    fn choice(&self, layout: &[Vector], least: f64) -> Option<(usize, HalfPlane)> {
        let mut best = None;
        let mut best_merit = 0.0;
        for (index, bar) in self.narrowed.bars.iter().enumerate() {
            let miss = self.miss(index, layout);
            // Wide bars come first, so that what they show is not found again in each narrow case.
            let width: f64 = match bar.arcs() {
                [(_, only)] => only.width,
                _ => TAU,
            };
            let merit = (miss * (width + 1e-3)).sqrt()
                * (width + 1e-3)
                * (self.activity[index] + 0.1 * self.bump);
            if miss > least
                && merit > best_merit
                && let Some(side) = cut(bar, between(layout, bar.pair))
            {
                (best, best_merit) = (Some((index, side)), merit);
            }
        }
        best
    }

    fn split(&mut self, bar: usize, side: HalfPlane, layout: Vec<Vector>) -> Result<Node, Unknown> {
        let (depth, first_case) = (self.splits.len(), self.disproof.length());
        let before = self.narrowed.bars[bar].clone();
        let is_inside = side.relation().degrees_from(between(&layout, before.pair)) == 0.0;
        let side = if is_inside { side } else { side.complement() };
        let parts =
            [side, side.complement()].map(|side| before.relation.intersection(&side.relation()));
        if depth >= MOST_SPLITS || parts.iter().any(Relation::is_empty) {
            return Ok(Node::Undecided);
        }
        self.splits.push((bar, before));
        self.disproof.add(|| Case::Split(bar, side));
        let mut so_far = Some(Grounds::default());
        for (part, is_second) in parts.into_iter().zip([false, true]) {
            self.narrow(bar, part);
            self.report(Event::Split { bar, is_second });
            let own_first_case = self.disproof.length();
            let node = self.explore(layout.clone())?;
            if let Node::Solved(_) = node {
                return Ok(node);
            }
            self.report(Event::Backtrack);
            match (node, &mut so_far) {
                (Node::Refuted(grounds), _) if !grounds.splits.bit(depth) => {
                    // It holds without this split, and so for the other part too.
                    self.disproof.forget(first_case..own_first_case);
                    so_far = Some(grounds);
                    break;
                }
                (Node::Refuted(grounds), Some(all)) => {
                    all.bars |= grounds.bars;
                    all.splits |= grounds.splits;
                    all.splits.clear_bit(depth);
                }
                _ => so_far = None,
            }
        }
        if let Some((bar, before)) = self.splits.pop() {
            (self.hulls[bar], self.closures[bar]) = (before.relaxed(), before.closure());
            self.narrowed.bars[bar] = before;
        }
        Ok(so_far.map_or(Node::Undecided, Node::Refuted))
    }

    /// Finds which splits the forces need: the latest ones are let go while the shortfall lasts.
    fn refuted_by(&mut self, forces: Forces, layout: &[Vector]) -> Node {
        self.report(Event::Forces(layout, &forces));
        let mut grounds = Grounds::default();
        let mut supports = vec![None; self.hulls.len()];
        for &(bar, force) in &forces.on_bars {
            grounds.bars.set_bit(bar);
            supports[bar] = Some((force, self.narrowed.bars[bar].support(force)[0]));
        }
        let (mut shortfall, mut held) = (forces.shortfall, UBig::ZERO);
        for (depth, (bar, before)) in self.splits.iter().enumerate().rev() {
            let Some((force, support)) = &mut supports[*bar] else { continue };
            let [wider, size] = before.support(*force);
            let cost = wider - *support + rounding_error(size, 1);
            if cost < shortfall && !held.bit(*bar) {
                (shortfall, *support) = (shortfall - cost, wider);
            } else {
                if !held.bit(*bar) {
                    self.activity[*bar] += self.bump;
                }
                held.set_bit(*bar);
                grounds.splits.set_bit(depth);
            }
        }
        self.end_case(Proof::IN_DOUBLES);
        self.disproof.add(|| Case::Forces(forces.on_bars));
        Node::Refuted(grounds)
    }

    fn refuted_by_rows(&mut self, rows: Vec<Row>, proof: Proof, layout: &[Vector]) -> Node {
        self.report(Event::Sum(layout, &rows));
        let mut grounds = Grounds::default();
        for row in &rows {
            grounds.bars.set_bit(row.bar);
        }
        for (depth, (bar, _)) in self.splits.iter().enumerate() {
            if grounds.bars.bit(*bar) {
                grounds.splits.set_bit(depth);
            }
        }
        self.end_case(proof);
        self.disproof.add(|| Case::Sum(rows));
        Node::Refuted(grounds)
    }

    fn end_case(&mut self, proof: Proof) {
        self.disproof.proof = self.disproof.proof.max(proof);
        self.disproof.dead_ends += 1;
        self.fitter.budget.report(Progress::Searching { dead_ends: self.disproof.dead_ends });
        self.bump *= 1.002;
        if self.bump > 1e50 {
            self.bump /= 1e50;
            for own in self.activity.iter_mut() {
                *own /= 1e50;
            }
        }
    }

    /// For a layout that misses by too little for forces to tell, or only on an open edge.
    fn settle_exactly(&mut self, layout: Vec<Vector>) -> Result<Node, Unknown> {
        let Fitter { arithmetic, budget, .. } = *self.fitter;
        let framework = &self.narrowed;
        match (Confirmer { framework, arithmetic, budget }).by_rows(&layout)? {
            ByRows::Solved(figure) => return Ok(Node::Solved(figure.into())),
            ByRows::Refuted(rows, proof) => return Ok(self.refuted_by_rows(rows, proof, &layout)),
            ByRows::Open => {}
        }
        let in_doubt = |(index, bar): (usize, &Bar)| {
            let is_in_doubt = !is_convex(bar) && !is_clear_in_direction(bar, &layout);
            Some((index, cut(bar, between(&layout, bar.pair)).filter(|_| is_in_doubt)?))
        };
        match framework
            .bars
            .iter()
            .enumerate()
            .find_map(in_doubt)
            .or_else(|| self.choice(&layout, 1e-22))
        {
            Some((bar, side)) => self.split(bar, side, layout),
            None => Ok(Node::Undecided),
        }
    }
}
