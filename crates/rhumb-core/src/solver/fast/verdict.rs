//! Decides a problem block by block, and keeps the searches for later questions.

use std::rc::Rc;

use super::answer::{Answer, Feasible, Refutations};
use super::apart::prefer_apart;
use super::blocks::{Block, blocks};
use super::part::{Caches, Condition, Part, Start};
use super::reduction::open_links;
use crate::network::PointId;
use crate::solver::linear::Frame;
use crate::solver::problem::{Link, Problem};
use crate::solver::{Budget, DecidedBy, Pair, Proof, Refutation, Unknown, textbook};
use crate::sorting::Sort;

pub enum Verdict {
    Consistent(Solved),
    Inconsistent(Refuted),
}

pub struct Solved {
    /// Those that are not settled on the spot.
    pub links: Vec<Link>,
    /// Each with its solution, unless it is a bridge, which can always be placed.
    pub blocks: Vec<(Block, Option<Box<SolvedBlock>>)>,
    pub caches: Caches,
}

pub struct SolvedBlock {
    pub points: Rc<[PointId]>,
    pub frame: Rc<Frame>,
    pub found: Feasible,
    /// Kept if the block is large enough for a new search to cost anything.
    pub part: Option<Box<Part>>,
}

pub struct Refuted {
    /// An unsatisfiable core, as indices of constraints. It need not be minimal.
    pub core: Vec<usize>,
    pub(super) proof: Proof,
    pub(super) decided_by: DecidedBy,
    /// What was refuted, and how.
    #[cfg_attr(not(any(test, feature = "audit")), expect(dead_code))]
    pub(super) grounds: Grounds,
}

#[cfg_attr(not(any(test, feature = "audit")), expect(dead_code))]
pub(super) enum Grounds {
    OnTheSpot(Pair),
    Search(Box<Part>),
}

pub fn verdict(problem: &Problem, budget: &Budget) -> Result<Verdict, Unknown> {
    verdict_by(problem, |_| {}, budget)
}

/// `prepare` sees each block's part before it is solved.
pub(super) fn verdict_by(
    problem: &Problem,
    prepare: impl Fn(&mut Part),
    budget: &Budget,
) -> Result<Verdict, Unknown> {
    const FEWEST_LINKS_KEPT: usize = 24;
    let links = match open_links(problem, budget)? {
        Ok(links) => links,
        Err(link) => {
            return Ok(Verdict::Inconsistent(Refuted {
                core: link.constraints.to_vec(),
                proof: Proof::Exact,
                decided_by: DecidedBy::Quantitative,
                grounds: Grounds::OnTheSpot(link.pair),
            }));
        }
    };
    let pairs: Vec<_> = links.iter().map(|link| link.pair).collect();
    let mut blocks: Vec<_> =
        blocks(problem.network, &pairs).into_iter().map(|block| (block, None)).collect();
    let caches = Caches::default();
    // A small block's refutation is quick, and spares the large ones.
    let mut cyclic: Vec<_> = blocks.iter_mut().filter(|(block, _)| block.links.len() > 1).collect();
    cyclic.order_by_key(|(block, _)| block.links.len());
    for (block, solved) in cyclic {
        budget.spend(100 * block.links.len())?;
        let conditions: Vec<_> = block.links.iter().map(|&link| condition(&links[link])).collect();
        let start = Start::Drawing(&problem.hints);
        let mut part = Box::new(Part::new(problem.network, &conditions, &[], start, &caches));
        prepare(&mut part);
        match part.solve(&[], Refutations::Checked, budget)? {
            Answer::Feasible(found) => {
                let (points, frame) = (part.points.clone(), part.frame().clone());
                let found = prefer_apart(&mut part, &conditions, found, budget)?;
                let part = (block.links.len() >= FEWEST_LINKS_KEPT).then_some(part);
                *solved = Some(Box::new(SolvedBlock { points, frame, found, part }));
            }
            Answer::Infeasible(infeasible) => {
                let used = part.search.core.iter().map(|&link| &links[block.links[link as usize]]);
                let mut core: Vec<_> = used.flat_map(|link| link.constraints.clone()).collect();
                core.sort_unstable();
                return Ok(Verdict::Inconsistent(Refuted {
                    core,
                    proof: infeasible.proof,
                    decided_by: infeasible.decided_by,
                    grounds: Grounds::Search(part),
                }));
            }
        }
    }
    Ok(Verdict::Consistent(Solved { links, blocks, caches }))
}

/// A link as a condition that always holds.
pub fn condition(link: &Link) -> Condition<'_> {
    Condition::new(link.pair, &link.relation)
}

impl Solved {
    pub fn proof(&self) -> Proof {
        let arithmetic = self.caches.arithmetic.fork();
        for (block, solved) in &self.blocks {
            match solved {
                Some(solved) => arithmetic.rest_on(solved.found.proof),
                None => arithmetic.rest_on_edges(self.links[block.links[0]].relation.edges()),
            }
        }
        arithmetic.proof()
    }

    /// The search that was kept for the block with just these links, if there is one.
    pub fn part_of(&mut self, links: &[usize]) -> Option<&mut Part> {
        let (_, solved) = self.blocks.iter_mut().find(|(block, _)| block.links[..] == *links)?;
        solved.as_mut()?.part.as_deref_mut()
    }
}

impl Refuted {
    /// Names the textbook's stage where a little propagation shows it: on a network small enough
    /// to follow by hand, and otherwise on the core.
    pub fn refutation(&self, problem: &Problem, budget: &Budget) -> Refutation {
        const FEW_CONSTRAINTS: usize = 24;
        // Propagation would also make the proof exact, which is worth a longer try.
        let (most_in_core, most_revisions) =
            if self.proof == Proof::Exact { (FEW_CONSTRAINTS, 2_000) } else { (200, 20_000) };
        let core = problem.only(&self.core);
        for (candidate, most_constraints) in [(problem, FEW_CONSTRAINTS), (&core, most_in_core)] {
            if candidate.constraints.len() <= most_constraints
                && let Some(decided_by) =
                    textbook::refuting_stage(candidate, most_revisions, budget)
            {
                return Refutation { proof: Proof::Exact, decided_by };
            }
        }
        Refutation { proof: self.proof, decided_by: self.decided_by }
    }
}
