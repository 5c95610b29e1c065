//! Turns a pair as far each way as one convex scenario allows.
//!
//! That is a linear-fractional program, solved in floating point by Dinkelbach's method. Only the two
//! solutions that it ends at are checked: by convexity, every direction between them has one too.

use super::grid::Grid;
use super::scenario::Scenario;
use crate::algebra::{Angle, Arc, Piece, Relation, Vector};
use crate::solver::fast::{Check, Climb, Coefficients, Simplex};
use crate::solver::linear::Witness;
use crate::solver::{Inequality, Unknown};

/// In degrees. Convexity says nothing of two solutions that are half a turn apart.
const WIDEST_TURN: f64 = 80.0;
const FARTHEST_CHECKED: f64 = 88.0;
/// In degrees: a smaller turn may be a rounding error.
const LEAST_TURN: f64 = 1e-7;

/// Directions that some solution has, but for what rounding has added at the approximate edges.
pub struct Reach {
    pub directions: Relation,
    pub approximate_edges: Vec<Angle>,
}

#[derive(Clone, Copy)]
enum Edge {
    /// A solution lies beyond it.
    Passed(Angle),
    /// Solutions come as near to it as one likes.
    Limit(Angle),
    /// A solution lies beyond the grid's last step before it.
    Rounded(Angle),
}

impl Edge {
    fn angle(self) -> Angle {
        let (Self::Passed(angle) | Self::Limit(angle) | Self::Rounded(angle)) = self;
        angle
    }
}

/// From a solution that has the pair in the piece. It stops at the edges of `wanted`, and gives
/// `None` if floating point fails.
pub fn stretch(
    scenario: Scenario,
    solution: &Witness,
    piece: Piece,
    wanted: &Relation,
    grid: &Grid,
) -> Result<Option<Reach>, Unknown> {
    let Some(mut simplex) = simplex_at(scenario, solution, piece)? else { return Ok(None) };
    let start = simplex.values.clone();
    let [x, y] = scenario.system.frame.offset(scenario.pair, &start);
    if x.hypot(y) < 0.5 {
        return Ok(None);
    }
    let degrees = y.atan2(x).to_degrees();
    let mut edge = |sign| {
        simplex.jump_to(start.clone());
        Turn { scenario, grid, start: &start, degrees, sign }.edge(&mut simplex, wanted)
    };
    let Some(first) = edge(-1.0)? else { return Ok(None) };
    let Some(last) = edge(1.0)? else { return Ok(None) };
    let [closed_start, closed_end] = [first, last].map(|edge| matches!(edge, Edge::Passed(_)));
    let mut arc = Arc::new(first.angle(), closed_start, last.angle(), closed_end);
    if arc.start == arc.end && scenario.reaches(Piece::Ray(arc.start), &start)? {
        arc = Arc::ray(arc.start);
    } else if arc.start == arc.end || arc.against_half_turn().is_ge() {
        return Ok(None);
    }
    let rounded = [first, last].into_iter().filter(|edge| matches!(edge, Edge::Rounded(_)));
    Ok(Some(Reach {
        directions: arc.into(),
        approximate_edges: rounded.map(Edge::angle).collect(),
    }))
}

/// The scenario's rows, at values near the solution that clear by 1 each edge that it clears.
fn simplex_at(
    Scenario { system, pair, budget, .. }: Scenario,
    solution: &Witness,
    piece: Piece,
) -> Result<Option<Simplex>, Unknown> {
    let values = solution.rounded();
    let largest = values.iter().fold(1e-100, |largest, value| value.abs().max(largest));
    let mut simplex = Simplex::new(values.iter().map(|value| value / largest * 1e6).collect());
    let own = system.inequalities.iter().copied().zip(solution.on_edge.iter().copied());
    let sides = Inequality::of_piece(pair, piece).map(|side| (side, !side.side.strict));
    for (inequality, is_on_edge) in own.chain(sides) {
        let row = simplex.add_row(Coefficients::new(&system.frame.rounded_row(inequality)));
        simplex.activate(row, f64::from(!is_on_edge));
    }
    if !matches!(simplex.check(budget)?, Check::Feasible) {
        return Ok(None);
    }
    while simplex.active().len() > system.inequalities.len() {
        simplex.deactivate_latest();
    }
    Ok(Some(simplex))
}

/// One of the two ways to turn. Its angles are in degrees from the start.
struct Turn<'a> {
    scenario: Scenario<'a>,
    grid: &'a Grid,
    start: &'a [f64],
    /// The pair's direction at the start.
    degrees: f64,
    /// 1 for anticlockwise, and −1 for clockwise.
    sign: f64,
}

/// A solution, or a limit of solutions, with how far the pair has turned there.
struct Farthest {
    values: Vec<f64>,
    turned: f64,
}

impl Turn<'_> {
    fn edge(&self, simplex: &mut Simplex, wanted: &Relation) -> Result<Option<Edge>, Unknown> {
        let widest = Angle::rounded(self.direction(WIDEST_TURN), 0);
        let ahead = wanted.edges().filter(|&edge| self.turn_to(edge) > -LEAST_TURN);
        let goal = ahead.fold(widest, |nearest, edge| {
            if self.turn_to(edge) < self.turn_to(nearest) { edge } else { nearest }
        });
        let goal_turn = self.turn_to(goal) + LEAST_TURN;
        let farthest = self.climb(simplex, goal_turn)?;
        if farthest.turned > goal_turn {
            return Ok(self.passes(goal, simplex, &farthest)?.then_some(Edge::Passed(goal)));
        }
        let mut turned = farthest.turned;
        if let Some(exact) = self.grid.exact_angle(self.direction(turned)) {
            if self.scenario.has_limit(exact, &farthest.values)? {
                return Ok(Some(Edge::Limit(exact)));
            }
            turned -= LEAST_TURN;
        }
        let cell = self.grid.cell(self.direction(turned));
        let [inner, outer] = self.in_order([cell.start, cell.end]);
        Ok(self.passes(inner, simplex, &farthest)?.then_some(Edge::Rounded(outer)))
    }

    /// Each step raises the pair's height across the farthest direction so far.
    fn climb(&self, simplex: &mut Simplex, goal: f64) -> Result<Farthest, Unknown> {
        let mut farthest = Farthest { values: self.start.to_vec(), turned: 0.0 };
        for _ in 0..100 + 10 * self.start.len() {
            let found =
                simplex.climb(&self.height_across(farthest.turned), self.scenario.budget)?;
            let values = match &found {
                Climb::Optimal => break,
                Climb::Moved => &simplex.values,
                Climb::Unbounded(limit) => limit,
            };
            let further = self.turn_beyond(farthest.turned, values);
            if further > 0.0 {
                farthest.values.clone_from(values);
                farthest.turned += further;
            }
            if farthest.turned > goal {
                break;
            }
        }
        Ok(farthest)
    }

    /// Checks that a solution lies beyond the angle. A solution plus a limit of solutions is one.
    fn passes(
        &self,
        angle: Angle,
        simplex: &Simplex,
        farthest: &Farthest,
    ) -> Result<bool, Unknown> {
        let turn = self.turn_to(angle);
        let height = self.height_across(turn + ((farthest.turned - turn) / 2.0).min(2.0));
        let mut guess =
            if height.at(&simplex.values) <= 0.0 { &simplex.values } else { self.start }.to_vec();
        let weight = -height.at(&guess) / height.at(&farthest.values);
        if weight > 0.0 && weight.is_finite() {
            for (value, part) in guess.iter_mut().zip(&farthest.values) {
                *value += weight * part;
            }
        }
        let [start, end] =
            self.in_order([angle, Angle::rounded(self.direction(FARTHEST_CHECKED), 0)]);
        self.scenario.reaches(Piece::Sector(Arc::open(start, end)), &guess)
    }

    /// Swaps the two if the turn is clockwise.
    fn in_order(&self, [a, b]: [Angle; 2]) -> [Angle; 2] {
        if self.sign > 0.0 { [a, b] } else { [b, a] }
    }

    fn direction(&self, turned: f64) -> f64 {
        self.degrees + self.sign * turned
    }

    fn unit(&self, turned: f64) -> Vector {
        let (sin, cos) = self.direction(turned).to_radians().sin_cos();
        [cos, sin]
    }

    fn turn_to(&self, angle: Angle) -> f64 {
        (self.sign * (angle.to_degrees() - self.degrees) + 180.0).rem_euclid(360.0) - 180.0
    }

    fn turn_beyond(&self, turned: f64, values: &[f64]) -> f64 {
        let [x, y] = self.scenario.system.frame.offset(self.scenario.pair, values);
        let [cos, sin] = self.unit(turned);
        (self.sign * (cos * y - sin * x)).atan2(cos * x + sin * y).to_degrees()
    }

    /// The row that is positive where the pair has turned further than this.
    fn height_across(&self, turned: f64) -> Coefficients {
        let along = self.unit(turned).map(|part| self.sign * part);
        Coefficients::new(
            &self.scenario.system.frame.rounded_row_left_of(self.scenario.pair, along),
        )
    }
}
