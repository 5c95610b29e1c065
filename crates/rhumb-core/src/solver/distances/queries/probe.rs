//! Asks where one pair's offset can be, by putting one more bar on the pair.

use dashu_ratio::RBig;

use crate::algebra::{Relation, Vector};
use crate::network::Band;
use crate::solver::distances::bar::Bar;
use crate::solver::distances::cases::Finding;
use crate::solver::distances::fit::FROM_NEARBY;
use crate::solver::distances::framework::{Framework, between};
use crate::solver::distances::plane::norm;
use crate::solver::distances::search::Search;
use crate::solver::distances::ties::Tie;
use crate::solver::fast::bearing_on;
use crate::solver::numbers::Arithmetic;
use crate::solver::problem::{Link, Problem};
use crate::solver::{Budget, Pair, Proof, Unknown};

/// All the questions of one query may take about this much: a second or two.
pub const QUERY_WORK: usize = 40_000_000;

#[derive(Clone, Copy, PartialEq)]
pub enum Reply {
    /// A checked solution has this offset.
    Yes(Vector),
    /// That is proved.
    No,
    Maybe,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Effort {
    /// One descent from the likeliest solution seen. It never says no.
    Glance,
    Short,
    Long,
}

pub struct Probe<'a> {
    search: Search<'a, 'static>,
    /// In local numbers.
    pub pair: Pair,
    /// Layouts to start from. All but the first are checked solutions.
    layouts: Vec<Vec<Vector>>,
    /// The offset in every solution seen.
    pub seen: Vec<Vector>,
    /// The length to expect of a bar with no band.
    pub usual: f64,
    /// How its answers so far were checked.
    pub proof: Proof,
}

/// The ties that bear on the pair: those of the block that it would be in.
pub fn ties_bearing_on(problem: &Problem, pair: Pair) -> Vec<Tie> {
    let mut ties = Tie::all(problem);
    ties.retain(|tie| !tie.says_nothing());
    let pairs: Vec<_> = ties.iter().map(|tie| tie.link.pair).collect();
    let relevant = bearing_on(problem.network, &pairs, pair);
    let kept =
        ties.into_iter().enumerate().filter(|(index, _)| relevant.binary_search(index).is_ok());
    kept.map(|(_, tie)| tie).collect()
}

impl<'a> Probe<'a> {
    /// The places are those of a solution.
    pub fn new(
        problem: &Problem<'a>,
        ties: &[Tie],
        pair: Pair,
        places: &[Vector],
        budget: &Budget,
    ) -> Result<Self, Unknown> {
        let link = Link { pair, relation: Relation::any(), constraints: Default::default() };
        let own = Tie { link, band: Band::default() };
        let all: Vec<_> = ties.iter().chain([&own]).collect();
        budget.spend(100 * all.len())?;
        let framework = Framework::new(problem.network, &all);
        let free = framework.bars[ties.len()].clone();
        let start = framework.layout_near(|point| Some(places[point]));
        let mut search = Search::new(framework, &Arithmetic::default(), budget)?;
        let layouts = vec![search.completed(start)];
        let mut probe = Self {
            search,
            pair: free.pair,
            layouts,
            seen: Vec::new(),
            usual: free.size,
            proof: Proof::Exact,
        };
        probe.ask(free, Effort::Short, budget)?;
        Ok(probe)
    }

    /// Its last bar is the one that asks.
    pub fn framework(&self) -> &Framework<'a> {
        &self.search.framework
    }

    pub fn stated(&self) -> &[Bar] {
        let bars = &self.framework().bars;
        &bars[..bars.len() - 1]
    }

    /// A length that no sensible layout exceeds unless the framework is unbounded.
    pub fn reach(&self) -> f64 {
        let longest = |bar: &Bar| if bar.far.is_finite() { bar.far } else { bar.size };
        let pins = self.framework().fixed.iter().flatten().map(|&place| norm(place));
        (pins.fold(0.0, f64::max) + self.stated().iter().map(longest).sum::<f64>()).max(1.0)
    }

    /// The offset in some solution, perhaps rounded.
    pub fn first_offset(&self) -> Vector {
        between(&self.layouts[0], self.pair)
    }

    /// Where the latest question's best layout put the offset, if the answer was not yes.
    pub fn nearest_offset(&self) -> Option<Vector> {
        self.search.nearest.as_ref().map(|nearest| between(&nearest.layout, self.pair))
    }

    /// A bar for these directions and these local lengths.
    pub fn bar(&self, relation: &Relation, near: f64, far: f64) -> Bar {
        let unit = self.framework().unit;
        let exact = |length: f64| RBig::try_from(length * unit).ok();
        let band = Band { near: exact(near).unwrap_or_default(), far: exact(far) };
        let relation = relation.clone().with_apex(relation.has_apex() && near == 0.0);
        Bar::new(self.pair, &relation, &band, unit, self.usual)
    }

    /// A bar for a convex polygon.
    pub fn window(&self, corners: Vec<Vector>) -> Bar {
        let mut bar = self.bar(&Relation::any(), 0.0, f64::INFINITY);
        bar.window = Some(corners);
        bar
    }

    pub fn ask(&mut self, bar: Bar, effort: Effort, budget: &Budget) -> Result<Reply, Unknown> {
        const MOST_KEPT: usize = 300;
        if bar.relation.is_empty() {
            return Ok(Reply::No);
        }
        let shape = bar.closure();
        let miss = |layout: &&Vec<Vector>| shape.miss(between(layout, self.pair)).squared();
        let start = self.layouts.iter().rev().min_by(|a, b| miss(a).total_cmp(&miss(b)));
        let start = start.cloned().unwrap_or_default();
        budget.spend(50 + 2 * self.layouts.len())?;
        let (count, has_band) =
            (self.framework().bars.len(), bar.near > 0.0 || bar.far.is_finite());
        self.search.replace(count - 1, bar);
        let finding = match self.search.fit(start, FROM_NEARBY, budget)? {
            Some(figure) => Finding::Solved(figure),
            None if effort == Effort::Glance => Finding::Undecided,
            None if has_band && let Some(disproof) = self.search.shortcut(budget)? => {
                Finding::Refuted(disproof)
            }
            None => {
                let most_work = if effort == Effort::Short { 250_000 } else { QUERY_WORK / 12 };
                let finish = |budget: &Budget| self.search.finish(budget);
                budget.within(most_work + 2_000 * count, finish)?.unwrap_or(Finding::Undecided)
            }
        };
        Ok(match finding {
            Finding::Refuted(disproof) => {
                self.proof = self.proof.max(disproof.proof);
                Reply::No
            }
            Finding::Undecided => Reply::Maybe,
            Finding::Solved(figure) => {
                self.proof = self.proof.max(figure.proof);
                let offset = between(&figure.layout, self.pair);
                if self.layouts.len() < MOST_KEPT {
                    self.layouts.push(figure.layout);
                } else {
                    self.layouts[1 + self.seen.len() % (MOST_KEPT - 1)] = figure.layout;
                }
                self.seen.push(offset);
                Reply::Yes(offset)
            }
        })
    }

    /// Closes in on the greatest value that a solution's offset can have. The bounds are kept up to
    /// date, so they stand if it is stopped.
    pub fn maximise(
        &mut self,
        goal: &Goal,
        bounds: &mut Bounds,
        budget: &Budget,
    ) -> Result<(), Unknown> {
        const MOST_CLIMBS: usize = 12;
        let is_within = |bounds: &Bounds, share: f64| {
            bounds.outer - bounds.inner <= share * (goal.tolerance)(bounds.inner)
        };
        let mut slack = 0.5;
        for _ in 0..MOST_CLIMBS {
            self.climb(goal, bounds, budget)?;
            if is_within(bounds, 2.0 * slack) {
                break;
            }
            let value = bounds.inner + slack * (goal.tolerance)(bounds.inner);
            match self.try_value(goal, value, Effort::Long, bounds, budget)? {
                Reply::Yes(_) => {}
                Reply::No => break,
                Reply::Maybe => slack *= 16.0,
            }
        }
        // Each further digit is taken only if it comes easily.
        for _ in 0..MOST_CLIMBS {
            let share = (bounds.outer - bounds.inner) / (goal.tolerance)(bounds.inner);
            if !is_within(bounds, 1.0) || share <= 1.5 * self.finest(goal) {
                break;
            }
            let value = bounds.inner
                + (share / 16.0).max(self.finest(goal)) * (goal.tolerance)(bounds.inner);
            if self.try_value(goal, value, Effort::Short, bounds, budget)? == Reply::Maybe {
                break;
            }
        }
        Ok(())
    }

    /// The last digits cost the most, and only a small figure is expected to come out even.
    fn finest(&self, goal: &Goal) -> f64 {
        if self.stated().len() <= 24 { goal.finest } else { goal.finest.max(0.2) }
    }

    /// Raises the inner bound as far as descents alone can, by bisection.
    fn climb(&mut self, goal: &Goal, bounds: &mut Bounds, budget: &Budget) -> Result<(), Unknown> {
        const MOST_STEPS: usize = 60;
        let mut ceiling = bounds.outer;
        for _ in 0..MOST_STEPS {
            if ceiling - bounds.inner <= self.finest(goal) / 4.0 * (goal.tolerance)(bounds.inner) {
                break;
            }
            let value = bounds.inner.midpoint(ceiling);
            if self.try_value(goal, value, Effort::Glance, bounds, budget)? == Reply::Maybe {
                ceiling = value;
            }
            ceiling = ceiling.min(bounds.outer);
        }
        Ok(())
    }

    pub fn try_value(
        &mut self,
        goal: &Goal,
        value: f64,
        effort: Effort,
        bounds: &mut Bounds,
        budget: &Budget,
    ) -> Result<Reply, Unknown> {
        let reply = match (goal.at_least)(self, value) {
            Some(bar) => self.ask(bar, effort, budget)?,
            None => Reply::No,
        };
        match reply {
            Reply::Yes(offset) => {
                bounds.inner = (goal.value_of)(offset).max(value).min(bounds.outer)
            }
            Reply::No => bounds.outer = bounds.outer.min(value),
            Reply::Maybe => {}
        }
        Ok(reply)
    }
}

/// Something about the offset that is to be made as great as it can be.
pub struct Goal<'g> {
    pub value_of: &'g dyn Fn(Vector) -> f64,
    /// A bar for the offsets with at least this value, if there are any.
    pub at_least: &'g dyn Fn(&Probe, f64) -> Option<Bar>,
    /// How far apart the bounds may be left, near this value.
    pub tolerance: &'g dyn Fn(f64) -> f64,
    /// The share of the tolerance to aim for, where that is easy.
    pub finest: f64,
}

/// Some solution has the inner value, and none has more than the outer.
#[derive(Clone, Copy)]
pub struct Bounds {
    pub inner: f64,
    pub outer: f64,
}
