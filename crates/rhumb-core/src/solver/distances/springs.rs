//! Newton's method on springs: each bar pulls its offset towards the nearest point of a shape.
//!
//! The energy is the sum of the squared misses, each as a share of its bar's size.

use super::framework::{Framework, between};
use super::plane::{dot, scaled, sum};
use super::shape::{Miss, Shape};
use crate::algebra::Vector;
use crate::solver::cholesky::{Cholesky, Slot, Stiffness};
use crate::solver::{Budget, Pair, Unknown};

const MOST_FACTORING_WORK: usize = 200_000_000;

/// Which of a bar's ends can move, as indices among the free points.
#[derive(Clone, Copy)]
enum Ends {
    Both(Slot),
    One(usize),
    Neither,
}

pub struct Springs {
    cholesky: Cholesky,
    /// Each point's index among the free ones.
    free: Vec<Option<usize>>,
    free_count: usize,
    bars: Vec<(Pair, Ends)>,
    pub weights: Vec<f64>,
}

/// A layout on its way down.
#[derive(Clone)]
pub struct Descent {
    pub layout: Vec<Vector>,
    pub misses: Vec<Miss>,
    pub energy: f64,
    /// How stiff every bar is taken to be, whether or not it misses. At 1 no step can overshoot.
    damping: f64,
}

impl Springs {
    pub fn new(framework: &Framework, budget: &Budget) -> Result<Self, Unknown> {
        let mut free_count = 0;
        let number = |fixed: &Option<Vector>| {
            free_count += usize::from(fixed.is_none());
            fixed.is_none().then(|| free_count - 1)
        };
        let free: Vec<_> = framework.fixed.iter().map(number).collect();
        let pairs = framework.bars.iter().map(|bar| bar.pair);
        let links = pairs.clone().filter_map(|[a, b]| Some([free[a]?, free[b]?]));
        let cholesky = Cholesky::plan(free_count, links, MOST_FACTORING_WORK, budget)?
            .ok_or(Unknown::Distances)?;
        let ends = |pair: Pair| match pair.map(|point| free[point]) {
            [Some(a), Some(b)] if a != b => Ends::Both(cholesky.slot([a, b])),
            [Some(only), None] | [None, Some(only)] => Ends::One(only),
            _ => Ends::Neither,
        };
        let bars = pairs.map(|pair| (pair, ends(pair))).collect();
        let weights = framework.bars.iter().map(|bar| weight(bar.size)).collect();
        Ok(Self { cholesky, free, free_count, bars, weights })
    }

    pub fn begin(&self, shapes: &[Shape], layout: Vec<Vector>) -> Descent {
        let miss =
            |(shape, &(pair, _)): (&Shape, &(Pair, Ends))| shape.miss(between(&layout, pair));
        let misses: Vec<_> = shapes.iter().zip(&self.bars).map(miss).collect();
        let energy = misses.iter().zip(&self.weights).map(|(miss, own)| own * miss.squared()).sum();
        Descent { layout, misses, energy, damping: 0.01 }
    }

    /// Takes one step, and gives the share of the energy that it shed.
    pub fn step(
        &mut self,
        shapes: &[Shape],
        descent: &mut Descent,
        budget: &Budget,
    ) -> Result<f64, Unknown> {
        const LEAST_DAMPING: f64 = 1e-11;
        const MOST_HALVINGS: i32 = 12;
        let (moves, slope) = self.newton_moves(descent, budget)?;
        for halvings in 0..MOST_HALVINGS {
            budget.spend(4 + self.bars.len())?;
            let share = 0.5f64.powi(halvings);
            let moved = |(&place, free): (&Vector, &Option<usize>)| {
                free.map_or(place, |index| sum(place, scaled(moves[index], share)))
            };
            let mut next =
                self.begin(shapes, descent.layout.iter().zip(&self.free).map(moved).collect());
            if next.energy < descent.energy - 1e-3 * share * slope {
                let change = if halvings == 0 { 0.2 } else { 2.0 / share };
                next.damping = (descent.damping * change).clamp(LEAST_DAMPING, 1.0);
                let shed = 1.0 - next.energy / descent.energy;
                *descent = next;
                return Ok(shed);
            }
        }
        Ok(0.0)
    }

    /// A move for each free point, and how fast the energy falls at first along them.
    fn newton_moves(
        &mut self,
        descent: &Descent,
        budget: &Budget,
    ) -> Result<(Vec<Vector>, f64), Unknown> {
        budget.spend(10 + self.bars.len())?;
        let damping = descent.damping;
        let mut forces = vec![[0.0; 2]; self.free_count];
        self.cholesky.clear();
        for point in 0..self.free_count {
            // A part that no bar ties to a fixed point would otherwise drift.
            self.cholesky.add_anchor(point, Stiffness::isotropic(1e-9 * damping));
        }
        for ((&(pair, ends), miss), &own) in
            self.bars.iter().zip(&descent.misses).zip(&self.weights)
        {
            let stiffness =
                Stiffness::on_axes(miss.axis, miss.curvature.map(|part| own * (part + damping)));
            match ends {
                Ends::Both(slot) => self.cholesky.add_link(slot, stiffness),
                Ends::One(point) => self.cholesky.add_anchor(point, stiffness),
                Ends::Neither => {}
            }
            for (point, pull) in pair.into_iter().zip([-own, own]) {
                if let Some(index) = self.free[point] {
                    forces[index] = sum(forces[index], scaled(miss.gap, pull));
                }
            }
        }
        self.cholesky.factor(budget)?;
        let moves = self.cholesky.solve(&forces);
        let slope = moves.iter().zip(&forces).map(|(&step, &force)| dot(step, force)).sum();
        Ok((moves, slope))
    }
}

/// Weights that differ by more would swamp one another in rounding.
pub fn weight(size: f64) -> f64 {
    size.powi(-2).clamp(1e-8, 1e8)
}
