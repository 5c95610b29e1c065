//! Narrows a pair's directions by what the distances add.

use super::probe::{Bounds, Effort, Goal, Probe, QUERY_WORK, Reply, ties_bearing_on};
use crate::algebra::{Angle, Arc, Atom, Calculus, Relation, Vector};
use crate::solver::distances::bar::Bar;
use crate::solver::problem::Problem;
use crate::solver::{Budget, Pair, Proof, Tightest, Tightness, Unknown};
use crate::sorting::Sort;

/// In degrees. Between two solutions that are this near, every direction is taken to be possible.
const WIDEST_UNSEEN: f64 = 3.0;
/// In degrees: how far out an edge may be left, and what it is rounded to.
const EDGE_TOLERANCE: f64 = 0.05;
const EDGE_STEP: f64 = 1e-4;

/// Whether any distance can make a difference to the pair.
pub fn bear_on(problem: &Problem, pair: Pair) -> bool {
    problem.has_bands() && ties_bearing_on(problem, pair).iter().any(|tie| !tie.band.is_any())
}

/// `outer` is what the directions alone allow, and the places are those of a solution.
pub fn narrowed(
    problem: &Problem,
    places: &[Vector],
    pair: Pair,
    outer: Tightest,
    most_work: usize,
    budget: &Budget,
) -> Result<Tightest, Unknown> {
    let ties = ties_bearing_on(problem, pair);
    let mut state = State {
        relation: outer.relation,
        approximate_edges: outer.approximate_edges,
        tightness: Tightness::OuterBound,
        proof: outer.proof,
    };
    budget.within(most_work.min(QUERY_WORK), |budget| {
        let probe = &mut Probe::new(problem, &ties, pair, places, budget)?;
        let result = Narrowing { probe, state: &mut state, is_in_doubt: false, budget }.run();
        state.proof = state.proof.max(probe.proof);
        result
    })?;
    let State { relation, mut approximate_edges, tightness, proof } = state;
    if relation.is_empty() {
        return Err(Unknown::Disagreement);
    }
    approximate_edges.retain(|&edge| relation.edges().any(|own| own == edge));
    if tightness != Tightness::Finished {
        approximate_edges = relation.edges().collect();
    }
    let [cone, proj] = Calculus::BOTH.map(|calculus| calculus.atoms_meeting(&relation));
    Ok(Tightest { relation, approximate_edges, cone, proj, tightness, proof })
}

struct State {
    relation: Relation,
    approximate_edges: Vec<Angle>,
    tightness: Tightness,
    proof: Proof,
}

struct Narrowing<'a, 'b> {
    probe: &'b mut Probe<'a>,
    state: &'b mut State,
    /// Whether some question went unanswered.
    is_in_doubt: bool,
    budget: &'b Budget<'b>,
}

fn degrees_of([x, y]: Vector) -> f64 {
    y.atan2(x).to_degrees()
}

/// The angle, with whole turns added to bring it within half a turn of another.
fn near_to(angle: f64, other: f64) -> f64 {
    angle + 360.0 * ((other - angle) / 360.0).round()
}

fn any_length(probe: &Probe, relation: &Relation) -> Bar {
    probe.bar(relation, 0.0, f64::INFINITY)
}

impl Narrowing<'_, '_> {
    fn run(mut self) -> Result<(), Unknown> {
        self.test(&Relation::equal())?;
        let framework = self.probe.framework();
        if framework.has_one_place() && self.probe.stated().iter().all(Bar::has_no_direction) {
            self.test(&Relation::any().with_apex(false))?;
            self.state.tightness =
                if self.is_in_doubt { Tightness::OuterBound } else { Tightness::Finished };
            return Ok(());
        }
        // The atoms come first, so that their lists are right even if the edges take too long.
        for calculus in Calculus::BOTH {
            for atom in Atom::all().filter(|&atom| atom != Atom::Equal) {
                self.test(&calculus.atom(atom))?;
            }
        }
        let are_atoms_known = !std::mem::take(&mut self.is_in_doubt);
        if are_atoms_known {
            self.state.tightness = Tightness::AtomsKnown;
        }
        self.fill_gaps()?;
        if are_atoms_known && !self.is_in_doubt {
            self.state.tightness = Tightness::Finished;
        }
        Ok(())
    }

    /// Asks about those directions that are still open, and rules them out if the answer is no.
    fn test(&mut self, directions: &Relation) -> Result<Reply, Unknown> {
        let open = self.state.relation.intersection(directions);
        let far = if open == Relation::equal() { 0.0 } else { f64::INFINITY };
        let reply = self.probe.ask(self.probe.bar(&open, 0.0, far), Effort::Long, self.budget)?;
        match reply {
            Reply::No => self.state.relation = self.state.relation.without(directions),
            Reply::Maybe => self.is_in_doubt = true,
            Reply::Yes(_) => {}
        }
        Ok(reply)
    }

    /// Looks between each two directions that have been seen, until all are close or have a proved gap.
    fn fill_gaps(&mut self) -> Result<(), Unknown> {
        let apart = self.probe.seen.iter().filter(|offset| offset[0].hypot(offset[1]) > 1e-7);
        let mut seen: Vec<_> = apart.map(|&offset| degrees_of(offset) + 360.0).collect();
        seen.order_by(f64::total_cmp);
        seen.extend(seen.first().map(|first| first + 360.0));
        let mut stretches: Vec<_> = seen.array_windows::<2>().copied().collect();
        while let Some([low, high]) = stretches.pop() {
            self.budget.spend(100)?;
            let gaps = self.gaps_between(low, high);
            let (Some(&(start, first)), Some(&(last_start, last))) = (gaps.first(), gaps.last())
            else {
                if high - low > WIDEST_UNSEEN {
                    let [from, to] =
                        [0.25, 0.75].map(|share| Angle::rounded(low + share * (high - low), 1));
                    self.look(Arc::open(from, to), [low, high], &mut stretches)?;
                }
                continue;
            };
            let islands = Arc::new(first.end, !first.closed_end, last.start, !last.closed_start);
            if gaps.len() == 1 || !self.look(islands, [low, high], &mut stretches)? {
                let reached = [
                    self.push_edge(low, (start, first.start), 1.0)?,
                    self.push_edge(high, (last_start + last.width(), last.end), -1.0)?,
                ];
                let rest = [[low, reached[0]], [reached[1], high]];
                stretches.extend(rest.into_iter().filter(|[low, high]| high - low > WIDEST_UNSEEN));
            }
        }
        Ok(())
    }

    /// The arcs that are ruled out between the two, in order, each with the degrees of its start.
    fn gaps_between(&self, low: f64, high: f64) -> Vec<(f64, Arc)> {
        let mut gaps = Vec::new();
        for turns in 0..3 {
            for arc in self.state.relation.complement().arcs() {
                let start = arc.start.to_degrees() + 360.0 * f64::from(turns);
                let middle = start + arc.width() / 2.0;
                gaps.extend((low < middle && middle < high).then_some((start, arc)));
            }
        }
        gaps
    }

    /// Tests an arc inside the stretch, and puts back what is then left to do. Gives whether it learnt anything.
    fn look(
        &mut self,
        arc: Arc,
        [low, high]: [f64; 2],
        stretches: &mut Vec<[f64; 2]>,
    ) -> Result<bool, Unknown> {
        match self.test(&arc.into())? {
            Reply::Yes(offset) => {
                let found = near_to(degrees_of(offset), low.midpoint(high));
                stretches.extend(
                    [[low, found], [found, high]]
                        .into_iter()
                        .filter(|_| low < found && found < high),
                );
            }
            Reply::No => stretches.push([low, high]),
            Reply::Maybe => return Ok(false),
        }
        Ok(true)
    }

    /// Brings an edge of a gap up to the solutions beside it, and gives how far those reach. The edge
    /// comes with its degrees, and `sense` is 1 if it is anticlockwise from the direction seen.
    fn push_edge(
        &mut self,
        seen: f64,
        (degrees, edge): (f64, Angle),
        sense: f64,
    ) -> Result<f64, Unknown> {
        let (relation, limit) = (self.state.relation.clone(), sense * degrees);
        // The directions from a value to the edge. Rounding must not carry their start past it.
        let beyond = |value: f64, is_closed: bool| {
            let from = Angle::rounded(sense * value, 9);
            let arc = if sense > 0.0 {
                Arc::new(from, is_closed, edge, true)
            } else {
                Arc::new(edge, true, from, is_closed)
            };
            (value < limit - 1e-8).then(|| relation.intersection(&arc.into()))
        };
        let goal = Goal {
            value_of: &|offset| sense * near_to(degrees_of(offset), seen.midpoint(degrees)),
            at_least: &|probe, value| Some(any_length(probe, &beyond(value, true)?)),
            tolerance: &|_| EDGE_TOLERANCE,
            finest: 0.3 * EDGE_STEP / EDGE_TOLERANCE,
        };
        let mut bounds = Bounds { inner: sense * seen, outer: limit };
        let result = self.probe.maximise(&goal, &mut bounds, self.budget);
        // The refutation was of an arc with nine decimals, which this must not pass.
        let outward = ((bounds.outer + 1e-9) / EDGE_STEP).ceil() * EDGE_STEP;
        let mut rounded_edge = edge;
        if let Some(refuted) = beyond(outward, true) {
            self.state.relation = self.state.relation.without(&refuted);
            rounded_edge = Angle::rounded(sense * outward, 9);
        }
        result?;
        // An edge with few digits may be the very one, which the linear inequalities can show.
        let nearest = (bounds.inner / EDGE_STEP).round() * EDGE_STEP;
        if (nearest - bounds.inner).abs() < 0.2 * EDGE_STEP
            && let Some(past) = beyond(nearest, false)
            && self.probe.ask(any_length(self.probe, &past), Effort::Short, self.budget)?
                == Reply::No
        {
            self.state.relation = self.state.relation.without(&past);
            let edge = Angle::rounded(sense * nearest, 9);
            let on_edge = any_length(self.probe, &Arc::ray(edge).into());
            if self.probe.ask(on_edge, Effort::Glance, self.budget)? == Reply::Maybe {
                self.state.approximate_edges.push(edge);
            }
        } else if rounded_edge != edge || limit - bounds.inner > EDGE_STEP / 2.0 {
            self.state.approximate_edges.push(rounded_edge);
        }
        self.is_in_doubt |= bounds.outer - bounds.inner > EDGE_TOLERANCE;
        Ok(sense * bounds.inner)
    }
}
