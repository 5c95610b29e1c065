//! Decides a problem with distances, block by block. Blocks that have none go to the fast strategy.

use super::assembly::assembled;
use super::cases::Finding;
use super::confirm::{Confirmer, Figure};
use super::event::{Event, Observer};
use super::fit::{FROM_AFAR, FROM_NEARBY};
use super::focus::Focus;
use super::framework::Framework;
use super::proof::Disproof;
use super::search::Search;
use super::starts::to_scale;
use super::ties::Tie;
use crate::algebra::Vector;
use crate::network::PointId;
use crate::solver::fast::{self, Block, Refuted, blocks};
use crate::solver::linear::Frame;
use crate::solver::numbers::Arithmetic;
use crate::solver::problem::Problem;
use crate::solver::{
    Budget, DecidedBy, Outcome, Pair, Proof, Refutation, Solution, Unknown, textbook,
};

/// The work after which a block is called unknown: some seconds' worth.
pub const MOST_WORK: usize = 150_000_000;

pub enum Verdict<'a> {
    Consistent(Solution),
    Inconsistent(Refutal<'a>),
}

pub struct Refutal<'a> {
    /// Indices of constraints that cannot all hold. It need not be minimal.
    pub core: Vec<usize>,
    pub grounds: Grounds<'a>,
}

pub enum Grounds<'a> {
    /// The directions of these constraints are enough.
    Directions(Problem<'a>, Refuted),
    OnTheSpot(Pair),
    Framework(
        #[cfg_attr(not(any(test, feature = "audit")), expect(dead_code))] Box<Framework<'a>>,
        Disproof,
    ),
}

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

pub fn verdict<'a>(
    problem: &Problem<'a>,
    options: Options,
    budget: &Budget,
) -> Result<Verdict<'a>, Unknown> {
    let network = problem.network;
    let mut ties = Tie::all(problem);
    budget.spend(20 * ties.len() + problem.point_count())?;
    if let Some(tie) = ties.iter().find(|tie| tie.is_impossible(network)) {
        let (core, grounds) = (tie.link.constraints.to_vec(), Grounds::OnTheSpot(tie.link.pair));
        return Ok(Verdict::Inconsistent(Refutal { core, grounds }));
    }
    ties.retain(|tie| !tie.says_nothing());
    let pairs: Vec<_> = ties.iter().map(|tie| tie.link.pair).collect();
    let blocks = blocks(network, &pairs);
    let has_band = |block: &Block| block.links.iter().any(|&tie| !ties[tie].band.is_any());
    let mut measured: Vec<_> =
        (0..blocks.len()).filter(|&block| has_band(&blocks[block])).collect();
    let mut is_plain = vec![true; ties.len()];
    for &tie in measured.iter().flat_map(|&block| &blocks[block].links) {
        is_plain[tie] = false;
    }
    let plain: Vec<_> =
        ties.iter().zip(is_plain).filter(|(_, is_plain)| *is_plain).map(|(tie, _)| tie).collect();
    let unmeasured = match by_directions(problem, &plain, budget)? {
        Ok((part, solved)) => solved.solution(&part, budget)?,
        Err(refutal) => return Ok(Verdict::Inconsistent(refutal)),
    };

    // A small block's refutation is quick, and spares the large ones.
    measured.sort_by_key(|&block| blocks[block].links.len());
    let arithmetic = Arithmetic::default();
    let mut placed: Vec<_> = blocks.iter().map(|_| None).collect();
    let mut doubt = None;
    for block in measured {
        let own: Vec<_> = blocks[block].links.iter().map(|&tie| &ties[tie]).collect();
        let decide = |budget: &Budget| decide_block(problem, &own, &arithmetic, options, budget);
        match budget.within(options.most_work, decide) {
            Ok(Some(Ok(found))) => placed[block] = Some(found),
            Ok(Some(Err(refutal))) => return Ok(Verdict::Inconsistent(refutal)),
            Err(Unknown::Stopped) => return Err(Unknown::Stopped),
            // Another block may yet be refuted.
            Ok(None) => doubt = Some(Unknown::Distances),
            Err(reason) => doubt = Some(reason),
        }
    }
    match doubt {
        Some(reason) => Err(reason),
        None => assembled(problem, &pairs, &blocks, &placed, &unmeasured).map(Verdict::Consistent),
    }
}

/// What the fast strategy makes of the ties' directions.
fn by_directions<'a>(
    problem: &Problem<'a>,
    ties: &[&Tie],
    budget: &Budget,
) -> Result<Result<(Problem<'a>, fast::Solved), Refutal<'a>>, Unknown> {
    let constraints = constraints_of(ties.iter().copied());
    let part = problem.only(&constraints).without_bands();
    Ok(match fast::verdict(&part, budget)? {
        fast::Verdict::Consistent(solved) => Ok((part, solved)),
        fast::Verdict::Inconsistent(refuted) => {
            let core = refuted.core.iter().map(|&index| constraints[index]).collect();
            Err(Refutal { core, grounds: Grounds::Directions(part, refuted) })
        }
    })
}

fn constraints_of<'t>(ties: impl Iterator<Item = &'t Tie>) -> Vec<usize> {
    let mut constraints: Vec<_> =
        ties.flat_map(|tie| tie.link.constraints.iter().copied()).collect();
    constraints.sort_unstable();
    constraints
}

fn decide_block<'a>(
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

impl Verdict<'_> {
    pub fn outcome(self, problem: &Problem, budget: &Budget) -> Outcome {
        match self {
            Self::Consistent(solution) => Outcome::Consistent(solution),
            Self::Inconsistent(refutal) => {
                Outcome::Inconsistent(refutal.refutation(problem, budget))
            }
        }
    }
}

impl Refutal<'_> {
    fn refutation(&self, problem: &Problem, budget: &Budget) -> Refutation {
        const FEW_CONSTRAINTS: usize = 24;
        let proof = match &self.grounds {
            Grounds::Directions(part, refuted) => return refuted.refutation(part, budget),
            Grounds::OnTheSpot(_) => Proof::Exact,
            Grounds::Framework(_, disproof) => disproof.proof,
        };
        // Where the paper's propagation would do, on a network small enough to follow, it is named.
        let stage = || textbook::refuting_stage(problem, 2_000, budget);
        match (problem.constraints.len() <= FEW_CONSTRAINTS).then(stage).flatten() {
            Some(decided_by) => Refutation { proof: Proof::Exact, decided_by },
            None => Refutation { proof, decided_by: DecidedBy::Distances },
        }
    }
}
