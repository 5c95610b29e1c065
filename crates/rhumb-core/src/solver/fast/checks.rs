//! Checks what the search's floating point has come to: a lemma, a layout or a full assignment.

use super::answer::Feasible;
use super::encoding::Encoding;
use super::sat::Justification;
use super::theory::{Lemma, Theory};
use crate::solver::linear::{Decision, Frame, Multipliers, Proposal, System, decide_from};
use crate::solver::numbers::Arithmetic;
use crate::solver::{Budget, Inequality, Unknown};

pub struct Checks<'a> {
    pub frame: &'a Frame,
    pub encoding: &'a Encoding,
    pub theory: &'a Theory,
    pub arithmetic: &'a Arithmetic,
    pub budget: &'a Budget<'a>,
}

impl Checks<'_> {
    fn inequalities(&self, rows: &[u32]) -> Vec<Inequality> {
        rows.iter().map(|&row| self.encoding.rows[row as usize].inequality).collect()
    }

    pub fn is_true_lemma(&self, rows: &[u32]) -> Result<bool, Unknown> {
        let system = System { frame: self.frame, inequalities: &self.inequalities(rows) };
        let proposal = Proposal::Infeasible((0..rows.len()).collect());
        let decision = system.decide(proposal, self.arithmetic, self.budget)?;
        Ok(matches!(decision, Decision::Infeasible(_)))
    }

    /// Checks the scenario that the layout seems to show.
    pub fn layout(
        &self,
        is_in_force: impl Fn(usize) -> bool,
        sides: &[Inequality],
    ) -> Result<Option<Feasible>, Unknown> {
        let mut scenario = Vec::from_iter(self.frame.scale_inequality);
        for (index, link) in self.encoding.links.iter().enumerate() {
            if !is_in_force(index) {
                continue;
            }
            let region = match &link.relation.regions[..] {
                [only] => Some(only),
                _ => link.relation.region_at(self.theory.offset(link.pair)),
            };
            let Some(region) = region else { return Ok(None) };
            scenario.extend(Inequality::of_piece(link.pair, region.piece));
        }
        Ok(self.scenario(scenario, sides)?.ok())
    }

    /// Checks the rows of a full assignment.
    pub fn assignment(&self, sides: &[Inequality]) -> Result<Result<Feasible, Lemma>, Unknown> {
        let own = |row: u32| &self.encoding.rows[row as usize];
        let is_side = |&row: &u32| own(row).link.is_none() && own(row).premise.is_some();
        let needed = self.theory.active_rows().filter(|&row| !own(row).is_redundant);
        let (mut side_rows, mut rows): (Vec<_>, Vec<_>) = needed.partition(is_side);
        rows.sort_unstable();
        side_rows.retain(|&row| sides.contains(&own(row).inequality));
        let checked = self.scenario(self.inequalities(&rows), &self.inequalities(&side_rows))?;
        rows.extend(side_rows);
        Ok(checked.map_err(|Multipliers(weights)| Lemma {
            rows: weights.iter().map(|&(index, _)| rows[index]).collect(),
            justification: Justification::ProvedLemma,
        }))
    }

    /// Decides the scenario's inequalities, followed by the sides.
    fn scenario(
        &self,
        mut scenario: Vec<Inequality>,
        sides: &[Inequality],
    ) -> Result<Result<Feasible, Multipliers>, Unknown> {
        let length = scenario.len();
        scenario.extend(sides);
        let system = System { frame: self.frame, inequalities: &scenario };
        // A solution does not rest on any lemma, so it has its own arithmetic unless it fails.
        let arithmetic = self.arithmetic.fork();
        Ok(match decide_from(system, &self.theory.layout(), &arithmetic, self.budget)? {
            Decision::Feasible(mut witness) => {
                scenario.truncate(length);
                witness.on_edge.truncate(length);
                Ok(Feasible { scenario, witness, proof: arithmetic.proof() })
            }
            Decision::Infeasible(multipliers) => {
                self.arithmetic.rest_on(arithmetic.proof());
                Err(multipliers)
            }
        })
    }
}
