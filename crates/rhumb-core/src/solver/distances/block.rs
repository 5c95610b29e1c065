//! Decides one block that has distances.

use super::cases::Finding;
use super::confirm::{Confirmer, Figure};
use super::event::{Event, Observer};
use super::fit::{FROM_AFAR, FROM_NEARBY};
use super::focus::Focus;
use super::framework::Framework;
use super::refutal::{Grounds, Refutal, by_directions, constraints_of};
use super::search::Search;
use super::starts::to_scale;
use super::ties::Tie;
use crate::algebra::Vector;
use crate::network::PointId;
use crate::solver::linear::Frame;
use crate::solver::numbers::Arithmetic;
use crate::solver::problem::Problem;
use crate::solver::{Budget, Unknown};

/// The work after which a block is called unknown: some seconds' worth.
pub const MOST_WORK: usize = 150_000_000;

/// Is told of each event, with the constraints behind each of the framework's bars.
pub type Listener<'a> = &'a dyn Fn(&Framework, &[&Tie], Event);

#[derive(Clone, Copy)]
pub struct Options<'a> {
    pub most_work: usize,
    pub is_logged: bool,
    pub listener: Option<Listener<'a>>,
}

impl Default for Options<'_> {
    fn default() -> Self {
        Self { most_work: MOST_WORK, is_logged: false, listener: None }
    }
}

/// A block's checked layout.
pub struct Placed {
    pub points: Vec<PointId>,
    pub unit: f64,
    pub figure: Figure,
}

pub fn decide_block<'a>(
    problem: &Problem<'a>,
    ties: &[&Tie],
    arithmetic: &Arithmetic,
    options: Options,
    budget: &Budget,
) -> Result<Result<Placed, Refutal<'a>>, Unknown> {
    let framework = Framework::new(problem.network, ties);
    let tell = |framework: &Framework, event: Event| {
        if let Some(listener) = options.listener {
            listener(framework, ties, event);
        }
    };
    let finding = match search_block(
        problem,
        ties,
        &framework,
        arithmetic,
        &tell,
        options.is_logged,
        budget,
    )? {
        Ok(finding) => finding,
        Err(refutal) => return Ok(Err(refutal)),
    };
    match finding {
        Finding::Solved(figure) => {
            tell(&framework, Event::Solved(&figure.layout));
            Ok(Ok(Placed { unit: framework.unit, points: framework.points, figure }))
        }
        Finding::Refuted(disproof) => {
            let core = constraints_of(disproof.bars.iter().map(|&bar| ties[bar]));
            Ok(Err(Refutal { core, grounds: Grounds::Framework(framework.into(), disproof) }))
        }
        Finding::Undecided => Err(Unknown::Distances),
    }
}

/// The cheap tries come first: the drawing, shortest paths, and one descent.
fn search_block<'a>(
    problem: &Problem<'a>,
    ties: &[&Tie],
    framework: &Framework<'a>,
    arithmetic: &Arithmetic,
    observer: Observer,
    is_logged: bool,
    budget: &Budget,
) -> Result<Result<Finding, Refutal<'a>>, Unknown> {
    let drawn = framework.layout_near(|point| problem.hints[point]);
    if let Some(drawing) = drawn.iter().copied().collect::<Option<Vec<Vector>>>()
        && let Some(figure) = (Confirmer { framework, arithmetic, budget }).layout(&drawing)?
    {
        return Ok(Ok(Finding::Solved(figure)));
    }
    let mut search = Search::new(framework.clone(), arithmetic, budget)?;
    (search.observer, search.is_logged) = (observer, is_logged);
    if let Some(disproof) = search.shortcut(budget)? {
        return Ok(Ok(Finding::Refuted(disproof)));
    }
    let mut found = None;
    if drawn != framework.fixed {
        let drawing = to_scale(framework, search.completed(drawn));
        found = search.fit(drawing, &FROM_AFAR[1..], budget)?;
    }
    if found.is_none() {
        found = search.start_afresh(budget)?;
    }
    if let Some(figure) = found {
        return Ok(Ok(Finding::Solved(figure)));
    }
    if let Some(finding) = search.turn(budget)? {
        return Ok(Ok(finding));
    }
    // Clause learning is far better at choosing among alternatives.
    if !framework.bars.iter().all(|bar| bar.has_no_direction()) {
        let has_alternatives = framework.bars.iter().any(|bar| bar.arcs().len() > 1);
        let most_work = if has_alternatives { usize::MAX } else { 2_000_000 };
        match budget.within(most_work, |budget| by_directions(problem, ties, budget))? {
            Some(Err(refutal)) => return Ok(Err(refutal)),
            Some(Ok((part, solved))) => {
                let places = solved.rounded_places(&part, &Frame::of(&part));
                let layout = search.completed(framework.layout_near(|point| Some(places[point])));
                for shares in [FROM_NEARBY, FROM_AFAR] {
                    if let Some(figure) =
                        search.fit(to_scale(framework, layout.clone()), shares, budget)?
                    {
                        return Ok(Ok(Finding::Solved(figure)));
                    }
                }
            }
            None => {}
        }
    }
    let mut focus = Focus::default();
    loop {
        if let Some((part, disproof)) = focus.turn(&mut search, ties, budget)? {
            let core = constraints_of(disproof.bars.iter().map(|&bar| ties[part.bars[bar]]));
            return Ok(Err(Refutal {
                core,
                grounds: Grounds::Framework(part.search.framework.into(), disproof),
            }));
        }
        if let Some(finding) = search.turn(budget)? {
            return Ok(Ok(finding));
        }
    }
}
