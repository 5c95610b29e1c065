//! Lowers a layout's energy by a damped Newton method, as an interior-point method does.
//!
//! Each step stops short of the nearest edge, and a backtracking line search shortens it until the
//! energy falls. So the layout stays a solution throughout.

use super::energy::{Ends, ONTO_AN_EDGE, Spring, for_each_spring};
use super::neighbours::{close_pairs, is_sample};
use super::objective::Objective;
use crate::algebra::{Vector, offset};
use crate::network::Network;
use crate::solver::cholesky::{Cholesky, Slot};
use crate::solver::vectors::{dot, push, shifted};
use crate::solver::{Budget, Pair, Solution, Unknown};

/// It seldom takes more steps than this, and a layout that cannot afford them is not begun.
const USUAL_STEPS: usize = 40;
const MOST_STEPS: usize = 300;
/// A large crowd never quite comes to rest, so it gets fewer steps.
const MOST_STEPS_TIMES_POINTS: usize = 500_000;
/// For each point and link, in each step.
const SPRING_WORK: usize = 60;

struct Newton<'a> {
    objective: &'a Objective,
    cholesky: Cholesky,
    /// For each link between two free points.
    slots: Vec<Option<Slot>>,
}

/// Whether the springs alone leave any work over, which is known before the objective is made.
pub fn may_afford(network: &Network, solution: &Solution, most_work: usize) -> bool {
    let links = solution.scenario.chunk_by(|a, b| a.pair == b.pair).count();
    SPRING_WORK * (network.points.len() + links) <= most_work / USUAL_STEPS
}

/// Gives `false`, and moves nothing, if it would take too long.
pub fn relax(
    objective: &Objective,
    places: &mut Vec<Vector>,
    most_work: usize,
    budget: &Budget,
) -> Result<bool, Unknown> {
    let spring_work = SPRING_WORK * (places.len() + objective.links.len());
    let Some(factor_work) = (most_work / USUAL_STEPS).checked_sub(spring_work) else {
        return Ok(false);
    };
    let free = |pair: Pair| pair.iter().all(|&point| !objective.is_pinned[point]).then_some(pair);
    let pairs = || objective.links.iter().map(|link| free(link.pair));
    let Some(cholesky) = Cholesky::plan(places.len(), pairs().flatten(), factor_work, budget)?
    else {
        return Ok(false);
    };
    let most_steps = (MOST_STEPS_TIMES_POINTS / (1 + places.len())).clamp(USUAL_STEPS, MOST_STEPS);
    let steps = most_steps.min(2 * most_work / (1 + spring_work + cholesky.work));
    let slots = pairs().map(|pair| Some(cholesky.slot(pair?))).collect();
    let mut newton = Newton { objective, cholesky, slots };
    for _ in 0..steps {
        budget.spend(spring_work / 8)?;
        if !newton.step(places, budget)? {
            break;
        }
    }
    newton.settle_onto_edges(places);
    Ok(true)
}

impl Newton<'_> {
    /// Says whether another step is worth taking.
    fn step(&mut self, places: &mut Vec<Vector>, budget: &Budget) -> Result<bool, Unknown> {
        let mut close = close_pairs(places);
        let keeps_pairs = is_sample(&close, places.len());
        let (energy, forces) = self.assemble(places, &close);
        self.cholesky.factor(budget)?;
        let moves = self.moves(forces.clone());
        let squared_decrement: f64 =
            moves.iter().zip(&forces).map(|(&step, &force)| dot(step, force)).sum();
        let mut step_length = self.longest_step(places, &moves);
        while step_length > 1e-9 {
            let moved = shifted(places, &moves, step_length);
            // Another sample would change the energy by more than the step does.
            if !keeps_pairs {
                close = close_pairs(&moved);
            }
            let mut new_energy = 0.0;
            for_each_spring(self.objective, &moved, &close, |spring| new_energy += spring.energy);
            if new_energy < energy {
                *places = moved;
                return Ok(squared_decrement > 1e-4 * places.len() as f64);
            }
            step_length /= 3.0;
        }
        Ok(false)
    }

    fn assemble(&mut self, places: &[Vector], close: &[Pair]) -> (f64, Vec<Vector>) {
        let mut total = 0.0;
        let mut forces = vec![[0.0; 2]; places.len()];
        self.cholesky.clear();
        for_each_spring(
            self.objective,
            places,
            close,
            |Spring { ends, energy, force, stiffness }| {
                total += energy;
                let (pair, slot) = match ends {
                    Ends::Point(point) => {
                        push(&mut forces[point], force, 1.0);
                        self.cholesky.add_anchor(point, stiffness);
                        return;
                    }
                    Ends::Link(index) => (self.objective.links[index].pair, self.slots[index]),
                    Ends::Crowded(pair) => (pair, None),
                };
                push(&mut forces[pair[0]], force, 1.0);
                push(&mut forces[pair[1]], force, -1.0);
                match slot {
                    Some(slot) => self.cholesky.add_link(slot, stiffness),
                    None => {
                        for point in pair {
                            self.cholesky.add_anchor(point, stiffness);
                        }
                    }
                }
            },
        );
        (total, forces)
    }

    fn moves(&self, mut forces: Vec<Vector>) -> Vec<Vector> {
        for (force, &is_pinned) in forces.iter_mut().zip(&self.objective.is_pinned) {
            if is_pinned {
                *force = [0.0; 2];
            }
        }
        self.cholesky.solve(&forces)
    }

    fn longest_step(&self, places: &[Vector], moves: &[Vector]) -> f64 {
        let mut step_length: f64 = 1.0;
        for link in &self.objective.links {
            let [between, change] =
                [places, moves].map(|all| offset(all[link.pair[0]], all[link.pair[1]]));
            for edge in link.edges.iter().filter(|edge| edge.clearance.is_some()) {
                let approach = -dot(edge.normal, change);
                if approach > 0.0 {
                    step_length = step_length.min(0.85 * dot(edge.normal, between) / approach);
                }
            }
        }
        step_length
    }

    /// Stiff springs still give a little. This takes that back, by the last step's factors.
    fn settle_onto_edges(&self, places: &mut Vec<Vector>) {
        for _ in 0..3 {
            let mut forces = vec![[0.0; 2]; places.len()];
            for link in &self.objective.links {
                let between = offset(places[link.pair[0]], places[link.pair[1]]);
                for edge in link.edges.iter().filter(|edge| edge.clearance.is_none()) {
                    let force = ONTO_AN_EDGE * dot(edge.normal, between);
                    push(&mut forces[link.pair[0]], edge.normal, -force);
                    push(&mut forces[link.pair[1]], edge.normal, force);
                }
            }
            *places = shifted(places, &self.moves(forces), 1.0);
        }
    }
}
