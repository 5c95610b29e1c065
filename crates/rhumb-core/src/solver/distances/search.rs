//! Decides a framework. Local search for a solution takes turns with the search by cases, and each
//! turn is longer than the last.

use fastrand::Rng;

use super::bar::Bar;
use super::cases::{Cases, Finding};
use super::confirm::Figure;
use super::event::{Event, Observer};
use super::fit::{FROM_AFAR, FROM_NEARBY, Fit, Fitter};
use super::framework::Framework;
use super::paths::Paths;
use super::proof::Disproof;
use super::springs::{Descent, Springs, weight};
use super::starts::{grown, shaken, unfolded};
use crate::algebra::Vector;
use crate::solver::numbers::Arithmetic;
use crate::solver::{Budget, Unknown};

pub struct Search<'a, 'o> {
    pub framework: Framework<'a>,
    pub observer: Observer<'o>,
    pub is_logged: bool,
    springs: Springs,
    arithmetic: Arithmetic,
    activity: Vec<f64>,
    rng: Rng,
    /// The layout that has come nearest, and the one that local search goes on from.
    pub nearest: Option<Descent>,
    present: Option<Descent>,
    /// Shakes since the present layout last got better.
    idle_shakes: usize,
    turns: u32,
    /// Whether the search by cases has run to its end, and left some undecided.
    is_exhausted: bool,
}

impl<'a> Search<'a, '_> {
    pub fn new(
        framework: Framework<'a>,
        arithmetic: &Arithmetic,
        budget: &Budget,
    ) -> Result<Self, Unknown> {
        Ok(Self {
            springs: Springs::new(&framework, budget)?,
            activity: vec![0.0; framework.bars.len()],
            framework,
            observer: &|_, _| {},
            is_logged: false,
            arithmetic: arithmetic.fork(),
            rng: Rng::with_seed(1),
            nearest: None,
            present: None,
            idle_shakes: 0,
            turns: 0,
            is_exhausted: false,
        })
    }

    /// A search for a part of the framework, which nobody observes.
    pub fn for_part(
        &self,
        part: Framework<'a>,
        budget: &Budget,
    ) -> Result<Search<'a, 'static>, Unknown> {
        Ok(Search { is_logged: self.is_logged, ..Search::new(part, &self.arithmetic, budget)? })
    }

    /// A bar that the nearest layout misses, and likelier one that it misses by much.
    pub fn strained_bar(&mut self) -> Option<usize> {
        strained(self.nearest.as_ref()?, &self.springs, &mut self.rng)
    }

    /// How much each kind of search may do in the next turn.
    pub fn turn_work(&self) -> usize {
        const FIRST_WORK_PER_BAR: usize = 1_500;
        (FIRST_WORK_PER_BAR * (10 + self.framework.bars.len()))
            .saturating_mul(2usize.saturating_pow(self.turns))
    }

    /// Puts another bar on the same pair, and begins again with what was learnt about the others.
    pub fn replace(&mut self, index: usize, bar: Bar) {
        self.springs.weights[index] = weight(bar.size);
        self.framework.bars[index] = bar;
        (self.nearest, self.present, self.turns, self.is_exhausted) = (None, None, 0, false);
    }

    pub fn shortcut(&self, budget: &Budget) -> Result<Option<Disproof>, Unknown> {
        let Some(shortcut) = Paths::new(&self.framework).shortcut(budget)? else { return Ok(None) };
        (self.observer)(&self.framework, Event::Shortcut(&shortcut));
        Ok(Some(Disproof::by_shortcut(&self.framework, shortcut)))
    }

    /// Fills in the places that are missing.
    pub fn completed(&mut self, places: Vec<Option<Vector>>) -> Vec<Vector> {
        grown(&self.framework, places, &mut self.rng)
    }

    /// Looks for a solution from this layout.
    pub fn fit(
        &mut self,
        layout: Vec<Vector>,
        shares: &[f64],
        budget: &Budget,
    ) -> Result<Option<Figure>, Unknown> {
        let Self { framework, springs, arithmetic, observer, .. } = self;
        let mut fitter = Fitter { framework, springs, arithmetic, observer: *observer, budget };
        let stuck = match fitter.fit(layout, shares)? {
            Fit::Solved(figure) => return Ok(Some(figure)),
            Fit::Stuck(descent) => descent,
        };
        let is_under = |other: &Option<Descent>, factor: f64| {
            other.as_ref().is_none_or(|other| stuck.energy < factor * other.energy)
        };
        self.idle_shakes = if is_under(&self.present, 0.95) { 0 } else { self.idle_shakes + 1 };
        if is_under(&self.nearest, 1.0) {
            self.nearest = Some(stuck.clone());
        }
        if is_under(&self.present, 1.0) {
            self.present = Some(stuck);
        }
        Ok(None)
    }

    /// Looks for a solution from a layout that owes nothing to the earlier ones.
    pub fn start_afresh(&mut self, budget: &Budget) -> Result<Option<Figure>, Unknown> {
        let bars = &self.framework.bars;
        let has_directions =
            3 * bars.iter().filter(|bar| bar.has_no_direction()).count() < bars.len();
        let layout =
            if has_directions || bars.len() < 3 || self.turns > 1 && self.rng.usize(..4) == 0 {
                self.completed(self.framework.fixed.clone())
            } else {
                unfolded(&self.framework, &mut self.rng, budget)?
            };
        self.present = None;
        self.fit(layout, FROM_AFAR, budget)
    }

    /// One turn of each search. `None` if they need more, and `Undecided` if more will not help.
    pub fn turn(&mut self, budget: &Budget) -> Result<Option<Finding>, Unknown> {
        const TURNS_ONCE_EXHAUSTED: u32 = 4;
        let work = self.turn_work();
        self.turns += 1;
        if !self.is_exhausted {
            match budget.within(work, |budget| self.by_cases(budget))? {
                Some(Finding::Undecided) => self.is_exhausted = true,
                Some(finding) => return Ok(Some(finding)),
                None => {}
            }
        }
        // A small framework has few basins, and the first turns have visited them.
        let points = self.framework.points.len();
        let work = if self.turns > 3 && points < 32 { work / 32 * points / 2 } else { work };
        let found = budget.within(work, |budget| self.wander(budget))?;
        let is_hopeless = self.is_exhausted && self.turns >= TURNS_ONCE_EXHAUSTED;
        Ok(found.map(Finding::Solved).or(is_hopeless.then_some(Finding::Undecided)))
    }

    /// Takes turns until there is an answer.
    pub fn finish(&mut self, budget: &Budget) -> Result<Finding, Unknown> {
        loop {
            if let Some(finding) = self.turn(budget)? {
                return Ok(finding);
            }
        }
    }

    fn by_cases(&mut self, budget: &Budget) -> Result<Finding, Unknown> {
        let layout = match &self.nearest {
            Some(nearest) => nearest.layout.clone(),
            None => self.completed(self.framework.fixed.clone()),
        };
        let Self { framework, springs, arithmetic, observer, activity, .. } = self;
        let mut fitter = Fitter { framework, springs, arithmetic, observer: *observer, budget };
        Cases::new(&mut fitter, activity, self.is_logged).search(layout)
    }

    /// Basin hopping: it goes on until it finds a solution or is stopped.
    pub fn wander(&mut self, budget: &Budget) -> Result<Figure, Unknown> {
        loop {
            let patience = 4 + self.framework.points.len();
            let found = match &self.present {
                Some(present) if self.idle_shakes < patience => {
                    let bar = strained(present, &self.springs, &mut self.rng).unwrap_or(0);
                    let layout = shaken(&self.framework, &present.layout, bar, &mut self.rng);
                    self.fit(layout, FROM_NEARBY, budget)?
                }
                _ => self.start_afresh(budget)?,
            };
            if let Some(figure) = found {
                return Ok(figure);
            }
        }
    }
}

fn strained(descent: &Descent, springs: &Springs, rng: &mut Rng) -> Option<usize> {
    let mut left = rng.f64() * descent.energy;
    descent.misses.iter().zip(&springs.weights).position(|(miss, weight)| {
        left -= miss.squared() * weight;
        left < 0.0
    })
}
