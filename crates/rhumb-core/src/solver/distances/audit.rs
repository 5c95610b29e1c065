//! Writes a refutation out in full, for the crate `rhumb-check` to verify.

use dashu_ratio::RBig;
use rhumb_check::distances as checked;

use super::block::Options;
use super::framework::Framework;
use super::proof::{Case, Disproof};
use super::refutal::Grounds;
use super::rows::Rows;
use super::verdict::{Verdict, verdict};
use crate::algebra::HalfPlane;
use crate::solver::fast;
use crate::solver::numbers::Arithmetic;
use crate::solver::problem::Problem;
use crate::solver::{Budget, Unknown};

#[derive(Clone)]
pub enum Logged {
    /// The directions alone are refuted.
    Directions(rhumb_check::Log),
    Distances(Vec<checked::Band>, checked::Proof),
}

/// Runs the very search that gives the verdict. Gives `None` for a consistent problem.
pub fn logged(problem: &Problem, budget: &Budget) -> Result<Option<Logged>, Unknown> {
    let options = Options { is_logged: true, ..Options::default() };
    let Verdict::Inconsistent(refutal) = verdict(problem, options, budget)? else {
        return Ok(None);
    };
    let proof = match refutal.grounds {
        Grounds::Directions(part, _) => {
            return Ok(fast::log_of(&part, budget)?.map(Logged::Directions));
        }
        Grounds::OnTheSpot(pair) => {
            checked::Proof { level: None, cases: vec![checked::Case::Empty(pair)] }
        }
        Grounds::Framework(framework, disproof) => proof(&framework, &disproof, budget)?,
    };
    let bands = problem.constraints.iter().filter_map(|constraint| {
        let band = constraint.band?.clone();
        Some(checked::Band { pair: constraint.pair, near: band.near, far: band.far })
    });
    Ok(Some(Logged::Distances(bands.collect(), proof)))
}

fn proof(
    framework: &Framework,
    disproof: &Disproof,
    budget: &Budget,
) -> Result<checked::Proof, Unknown> {
    let pair = |bar: usize| framework.global(framework.bars[bar].pair);
    let half_plane = |bar: usize, side: HalfPlane| rhumb_check::HalfPlane {
        pair: pair(bar),
        edge: side.edge.to_rational(),
        strict: side.strict,
    };
    let arithmetic = Arithmetic::default();
    let case = |case: &Case| {
        Ok(match case {
            &Case::Split(bar, side) => checked::Case::Split(half_plane(bar, side)),
            Case::Shortcut(shortcut) => checked::Case::Path(
                shortcut.points.iter().map(|&point| framework.points[point]).collect(),
            ),
            Case::Forces(forces) => {
                let exact = |part: f64| RBig::try_from(part).unwrap_or_default();
                let force = |&(bar, force): &(usize, [f64; 2])| checked::Force {
                    pair: pair(bar),
                    force: force.map(exact),
                };
                checked::Case::Forces(forces.iter().map(force).collect())
            }
            Case::Sum(rows) => {
                let weights =
                    Rows::new(framework, rows).system().long_multipliers(&arithmetic, budget)?;
                // The checker works with the constants themselves, so it needs no row for their scale.
                let weighted = weights.into_iter().filter_map(|(index, weight)| {
                    let row = rows.get(index)?;
                    Some(checked::Row {
                        half_plane: half_plane(row.bar, row.side),
                        least: row.least.clone(),
                        weight,
                    })
                });
                checked::Case::Sum(weighted.collect())
            }
        })
    };
    let cases = disproof.cases.iter().flatten().map(case).collect::<Result<_, Unknown>>()?;
    Ok(checked::Proof { level: disproof.level.map(pair), cases })
}
