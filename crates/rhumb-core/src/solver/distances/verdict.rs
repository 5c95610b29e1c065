//! Decides a problem with distances, block by block. Blocks that have none go to the fast strategy.

use super::assembly::assembled;
use super::block::{Options, decide_block};
use super::refutal::{Grounds, Refutal, by_directions};
use super::ties::Tie;
use crate::solver::fast::{Block, blocks};
use crate::solver::numbers::Arithmetic;
use crate::solver::problem::Problem;
use crate::solver::{Budget, Outcome, Solution, Unknown};
use crate::sorting::Sort;

pub enum Verdict<'a> {
    Consistent(Solution),
    Inconsistent(Refutal<'a>),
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
    measured.order_by_key(|&block| blocks[block].links.len());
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
