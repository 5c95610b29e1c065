//! Checks a layout that floating point has proposed.
//!
//! A bar that is clearly satisfied needs no more. Edges and rays are checked as exactly as in a
//! network with no distances, and so are the lengths along rays. Only a curved edge has a tolerance.

use std::f64::consts::TAU;

use super::bar::{Bar, CLEARANCE};
use super::framework::{Framework, between};
use super::plane::{cross, dot, norm};
use super::rows::{Row, Rows, is_convex, rows_of};
use crate::algebra::{Arc, Relation, Vector};
use crate::network::Band;
use crate::solver::linear::{Decision, LongPlace, Witness, decide_from, rounded};
use crate::solver::numbers::Arithmetic;
use crate::solver::{Budget, Proof, Unknown};

/// Well under what is promised, to leave room for rounding when the places are printed.
const TOLERANCE: f64 = Band::TOLERANCE / 10.0;
/// A layout that is this near an edge, as a share of the bar's length, may be meant to lie on it.
const NEAR_EDGE: f64 = 1e-9;

/// A layout that has been checked.
#[derive(Clone)]
pub struct Figure {
    pub layout: Vec<Vector>,
    /// The places that were checked, from the anchor and in the network's unit, if they are not
    /// just those of the layout.
    pub exact: Option<Vec<LongPlace>>,
    pub proof: Proof,
}

/// How well an offset meets a bar's directions, or its band.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Standing {
    Clear,
    /// Inside, but by less than the clearance.
    NearOpenEdge,
    OnEdge,
    Outside,
}

/// How far rounding may have moved the offset between the two places.
fn rounding(layout: &[Vector], bar: &Bar) -> f64 {
    let size: f64 = bar.pair.iter().flat_map(|&point| layout[point]).map(f64::abs).sum();
    4.0 * f64::EPSILON * size
}

fn direction_standing(bar: &Bar, layout: &[Vector]) -> Standing {
    let offset = between(layout, bar.pair);
    let length = norm(offset);
    if bar.window.is_some() {
        let is_inside = norm(bar.closure().miss(offset).gap) <= NEAR_EDGE * bar.size;
        return if is_inside { Standing::Clear } else { Standing::Outside };
    }
    if bar.relation.is_any() {
        return Standing::Clear;
    }
    let doubt = NEAR_EDGE * length + rounding(layout, bar);
    if is_at_apex(bar, layout) {
        return if bar.relation.has_apex() { Standing::OnEdge } else { Standing::Outside };
    }
    let Some((arc, wedge)) = bar.arc_toward(offset) else { return Standing::Outside };
    let edge = wedge.nearer_edge(offset);
    let room = if dot(edge, offset) > 0.0 { cross(edge, offset).abs() } else { length };
    let is_closed = if edge == wedge.start { arc.closed_start } else { arc.closed_end };
    let is_short = bar.near == 0.0 && !bar.relation.has_apex() && length < CLEARANCE * bar.size;
    let clearance = CLEARANCE.min(wedge.width / 8.0) * length;
    if arc != Arc::FULL && room <= doubt {
        if is_closed { Standing::OnEdge } else { Standing::Outside }
    } else if !wedge.holds(offset) {
        Standing::Outside
    } else if is_short || arc != Arc::FULL && !is_closed && room < clearance {
        Standing::NearOpenEdge
    } else {
        Standing::Clear
    }
}

fn is_at_apex(bar: &Bar, layout: &[Vector]) -> bool {
    bar.near == 0.0
        && norm(between(layout, bar.pair)) <= NEAR_EDGE * bar.size + rounding(layout, bar)
}

fn band_standing(bar: &Bar, layout: &[Vector]) -> Standing {
    let (length, rounding) = (norm(between(layout, bar.pair)), rounding(layout, bar));
    let is_within = |share: f64, by: f64| {
        (bar.near == 0.0 || length >= bar.near * (1.0 + share) + by)
            && length <= bar.far * (1.0 - share) - by
    };
    if bar.far == 0.0 || is_within(NEAR_EDGE, rounding) {
        // The relation says all that a band of zero does.
        Standing::Clear
    } else if is_within(-TOLERANCE, rounding - TOLERANCE / 2.0 * length) {
        Standing::OnEdge
    } else {
        Standing::Outside
    }
}

/// Whether floating point sees nothing wrong with the bar.
pub fn seems_met(bar: &Bar, layout: &[Vector]) -> bool {
    band_standing(bar, layout) != Standing::Outside
        && direction_standing(bar, layout) != Standing::Outside
}

/// Whether the bar's directions are met beyond doubt.
pub fn is_clear_in_direction(bar: &Bar, layout: &[Vector]) -> bool {
    direction_standing(bar, layout) == Standing::Clear
}

pub enum ByRows {
    Solved(Figure),
    /// These cannot all hold.
    Refuted(Vec<Row>, Proof),
    /// They can, but their solution misses something that they leave unsaid.
    Open,
}

pub struct Confirmer<'a> {
    pub framework: &'a Framework<'a>,
    pub arithmetic: &'a Arithmetic,
    pub budget: &'a Budget<'a>,
}

impl Confirmer<'_> {
    /// The layout, or one within rounding of it, if that is a solution.
    pub fn layout(&self, layout: &[Vector]) -> Result<Option<Figure>, Unknown> {
        let bars = &self.framework.bars;
        if !bars.iter().all(|bar| seems_met(bar, layout)) {
            return Ok(None);
        }
        self.budget.spend(4 * bars.len())?;
        let on_edge = |&index: &usize| direction_standing(&bars[index], layout) == Standing::OnEdge;
        let mut is_linear = vec![false; bars.len()];
        let mut rows: Vec<Row> = Vec::new();
        for index in (0..bars.len()).filter(on_edge) {
            let relation = convex_part(&bars[index], layout);
            is_linear[index] = relation.arcs().iter().all(Arc::is_ray);
            rows.extend(rows_of(self.framework, index, &relation));
        }
        if rows.is_empty() {
            let proof = self.proof(layout, &|_| false, &is_linear, Proof::IN_DOUBLES);
            return Ok(proof.map(|proof| Figure { layout: layout.to_vec(), exact: None, proof }));
        }
        self.budget.spend(100 * rows.len())?;
        let linear = Rows::new(self.framework, &rows);
        let values = linear.values(layout);
        let doubt = |row: &Row| {
            let bar = &bars[row.bar];
            2.0 * (NEAR_EDGE * norm(between(layout, bar.pair)).max(bar.size)
                + rounding(layout, bar))
        };
        let heights = linear.heights(&values).zip(&rows);
        let mut is_on_edge: Vec<_> =
            heights.map(|(height, row)| !row.side.strict && height <= doubt(row)).collect();
        is_on_edge.push(false);
        let arithmetic = self.arithmetic.fork();
        let Some(witness) =
            linear.system().check_solution(&values, &is_on_edge, &arithmetic, self.budget)?
        else {
            return Ok(None);
        };
        Ok(self.witness(
            &linear,
            &witness,
            &|index| on_edge(&index),
            &is_linear,
            arithmetic.proof(),
        ))
    }

    /// Decides all that is linear in the framework, from a layout that may be near a solution.
    pub fn by_rows(&self, layout: &[Vector]) -> Result<ByRows, Unknown> {
        let Self { framework, budget, .. } = *self;
        let bars = &framework.bars;
        let rows: Vec<_> = (0..bars.len())
            .flat_map(|index| rows_of(framework, index, &bars[index].relation))
            .collect();
        budget.spend(100 * rows.len())?;
        let (linear, arithmetic) = (Rows::new(framework, &rows), self.arithmetic.fork());
        Ok(match decide_from(linear.system(), &linear.values(layout), &arithmetic, budget)? {
            Decision::Feasible(witness) => {
                let is_linear: Vec<_> = bars.iter().map(Bar::is_ray).collect();
                let is_covered = |index: usize| is_convex(&bars[index]);
                self.witness(&linear, &witness, &is_covered, &is_linear, arithmetic.proof())
                    .map_or(ByRows::Open, ByRows::Solved)
            }
            Decision::Infeasible(multipliers) => {
                let used = multipliers.0.iter().filter_map(|&(row, _)| rows.get(row).cloned());
                ByRows::Refuted(used.collect(), arithmetic.proof())
            }
        })
    }

    /// The witness as a figure, if it also meets what its rows leave unsaid. They say all about the
    /// directions of the bars that `is_covered`, and about the bands of those that are linear.
    fn witness(
        &self,
        rows: &Rows,
        witness: &Witness,
        is_covered: &dyn Fn(usize) -> bool,
        is_linear: &[bool],
        proof: Proof,
    ) -> Option<Figure> {
        let exact = rows.offsets(witness, self.framework.anchor);
        let local = |place: &LongPlace| rounded(place).map(|part| part / self.framework.unit);
        let layout: Vec<_> = exact.iter().map(local).collect();
        let proof = self.proof(&layout, is_covered, is_linear, proof)?;
        Some(Figure { layout, exact: Some(exact), proof })
    }

    fn proof(
        &self,
        layout: &[Vector],
        is_covered: &dyn Fn(usize) -> bool,
        is_linear: &[bool],
        mut proof: Proof,
    ) -> Option<Proof> {
        let mut is_near_open_edge = false;
        for (index, bar) in self.framework.bars.iter().enumerate() {
            match direction_standing(bar, layout) {
                Standing::Clear => {}
                Standing::NearOpenEdge => is_near_open_edge = true,
                standing if is_covered(index) => is_near_open_edge |= standing == Standing::Outside,
                Standing::OnEdge | Standing::Outside => return None,
            }
            match band_standing(bar, layout) {
                _ if is_linear[index] => {}
                Standing::Clear | Standing::NearOpenEdge => {}
                Standing::OnEdge => proof = Proof::Tolerance,
                Standing::Outside => return None,
            }
        }
        (proof != Proof::Tolerance || !is_near_open_edge).then_some(proof)
    }
}

/// A convex part of the bar's directions that holds the offset, which is on an edge or the apex.
fn convex_part(bar: &Bar, layout: &[Vector]) -> Relation {
    let offset = between(layout, bar.pair);
    match bar.arc_toward(offset) {
        Some((arc, wedge)) if !is_at_apex(bar, layout) => {
            let is_start = wedge.nearer_edge(offset) == wedge.start || wedge.width >= TAU;
            Arc::ray(if is_start { arc.start } else { arc.end }).into()
        }
        _ => Relation::equal(),
    }
}
