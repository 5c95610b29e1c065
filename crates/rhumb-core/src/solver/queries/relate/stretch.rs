//! Turns a pair as far each way as one convex scenario allows.
//!
//! It works on the limits of the solutions, where every edge is closed. One such limit has all the
//! points in one place, and from there only those need move that the pair drags along. Floating point
//! finds each end by bisection. Only the ends are checked: by convexity, all between them is reached.

use super::grid::Grid;
use super::scenario::Scenario;
use crate::algebra::{Angle, Arc, Piece, Relation, Vector};
use crate::solver::linear::{Check, Coefficients, Simplex, Witness};
use crate::solver::{Inequality, Unknown};

/// In degrees. Convexity says nothing of two solutions that are half a turn apart.
const WIDEST_TURN: f64 = 80.0;
const FARTHEST_CHECKED: f64 = 88.0;
/// In degrees: a smaller turn may be a rounding error.
const LEAST_TURN: f64 = 1e-7;
/// How far apart the pair is held, which makes the least turn far larger than the simplex's tolerance.
const DISTANCE: f64 = 1e3;

/// Directions that some solution has, but for what rounding has added at the approximate edges.
pub struct Reach {
    pub directions: Relation,
    pub approximate_edges: Vec<Angle>,
    /// Rows of the scenario that seem to keep the pair from turning further.
    pub obstacles: Vec<Inequality>,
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

/// Starts from a solution, and stops at the edges of `wanted`. Gives `None` if floating point fails.
pub fn stretch(
    scenario: Scenario,
    solution: &Witness,
    wanted: &Relation,
    grid: &Grid,
) -> Result<Option<Reach>, Unknown> {
    let (system, start) = (scenario.system, solution.rounded());
    let [x, y] = system.frame.offset(scenario.pair, &start);
    if [x, y] == [0.0; 2] {
        return Ok(None);
    }
    let degrees = y.atan2(x).to_degrees();
    let mut simplex = Simplex::new(vec![0.0; start.len()]);
    for &inequality in system.inequalities {
        let row = simplex.add_row(Coefficients::new(&system.frame.rounded_row(inequality)));
        simplex.activate(row, 0.0);
    }
    let mut obstacles = Vec::new();
    let mut edge = |sign| {
        simplex.jump_to(vec![0.0; start.len()]);
        let farthest = Farthest { values: start.clone(), turned: 0.0 };
        let (simplex, conflict) = (&mut simplex, Vec::new());
        let mut turn = Turn { scenario, grid, simplex, degrees, sign, farthest, conflict };
        let edge = turn.edge(wanted);
        obstacles
            .extend(turn.conflict.iter().filter_map(|&row| system.inequalities.get(row as usize)));
        edge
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
    let approximate_edges = rounded.map(Edge::angle).collect();
    Ok(Some(Reach { directions: arc.into(), approximate_edges, obstacles }))
}

/// One of the two ways to turn. Its angles are in degrees from the start.
struct Turn<'a> {
    scenario: Scenario<'a>,
    grid: &'a Grid,
    simplex: &'a mut Simplex,
    /// The pair's direction at the start.
    degrees: f64,
    /// 1 for anticlockwise, and −1 for clockwise.
    sign: f64,
    farthest: Farthest,
    /// The rows that stopped the latest try to fail.
    conflict: Vec<u32>,
}

/// A limit of solutions, with how far the pair has turned there.
struct Farthest {
    values: Vec<f64>,
    turned: f64,
}

impl Turn<'_> {
    fn edge(&mut self, wanted: &Relation) -> Result<Option<Edge>, Unknown> {
        let widest = Angle::rounded(self.direction(WIDEST_TURN), 0);
        let ahead = wanted.edges().filter(|&edge| self.turn_to(edge) > -LEAST_TURN);
        let goal = ahead.fold(widest, |nearest, edge| {
            if self.turn_to(edge) < self.turn_to(nearest) { edge } else { nearest }
        });
        if self.reaches(self.turn_to(goal) + LEAST_TURN)? {
            return Ok(self.passes(goal)?.then_some(Edge::Passed(goal)));
        }
        let cell = if self.reaches(self.turn_to(goal))? {
            self.grid.cell(self.direction(self.turn_to(goal) - LEAST_TURN))
        } else {
            self.bisect(self.turn_to(goal))?
        };
        let [inner, outer] = self.in_order([cell.start, cell.end]);
        for exact in [Some(outer), self.grid.simple_angle(cell), Some(inner)].into_iter().flatten()
        {
            let turn = self.turn_to(exact);
            if self.reaches(turn)?
                && !self.reaches(turn + LEAST_TURN)?
                && self.scenario.has_limit(Piece::Ray(exact), &self.farthest.values)?
            {
                return Ok(Some(Edge::Limit(exact)));
            }
        }
        // The turn may end a hair short of the cell.
        let [inner, outer] = if self.reaches(self.turn_to(inner) + LEAST_TURN)? {
            [inner, outer]
        } else {
            let cell = self.grid.cell(self.direction(self.turn_to(inner) - LEAST_TURN));
            self.in_order([cell.start, cell.end])
        };
        Ok(self.passes(inner)?.then_some(Edge::Rounded(outer)))
    }

    /// The cell of the grid in which the turn ends, given one that goes too far.
    fn bisect(&mut self, mut too_far: f64) -> Result<Arc, Unknown> {
        // Most turns end on a multiple of 22.5°, and a step of the simplex method often lands on it.
        let mut has_leapt = false;
        loop {
            let reached = self.farthest.turned;
            let cell = self.grid.cell(self.direction(reached + LEAST_TURN));
            let [_, outer] = self.in_order([cell.start, cell.end]);
            let next = self.turn_to(outer);
            if next >= too_far {
                return Ok(cell);
            }
            let turn = if has_leapt { next } else { next.max((reached + too_far) / 2.0) };
            if !self.reaches(turn)? {
                too_far = turn;
            }
            has_leapt = !has_leapt && self.farthest.turned > turn + LEAST_TURN;
        }
    }

    /// Whether the pair can turn at least so far, according to floating point.
    fn reaches(&mut self, turn: f64) -> Result<bool, Unknown> {
        if self.farthest.turned >= turn - LEAST_TURN / 100.0 {
            return Ok(true);
        }
        let Scenario { system, pair, budget, .. } = self.scenario;
        let sides = [(turn, 0.0), (turn - 90.0, DISTANCE), (FARTHEST_CHECKED - 1.0 + 180.0, 0.0)];
        for (edge, bound) in sides {
            let along = self.unit(edge).map(|part| self.sign * part);
            let entries = system.frame.rounded_row_left_of(pair, along);
            let row = self.simplex.add_row(Coefficients::new(&entries));
            self.simplex.activate(row, bound);
        }
        let check = self.simplex.check(budget)?;
        let is_feasible = matches!(check, Check::Feasible);
        if let Check::Conflict(conflict) = check {
            self.conflict = conflict.rows;
        }
        for _ in sides {
            self.simplex.deactivate_latest();
        }
        if is_feasible {
            let values = self.simplex.values.clone();
            let ([x, y], [cos, sin]) = (system.frame.offset(pair, &values), self.unit(turn));
            let further = (self.sign * (cos * y - sin * x)).atan2(cos * x + sin * y).to_degrees();
            self.farthest = Farthest { values, turned: turn + further.max(0.0) };
        }
        Ok(is_feasible)
    }

    /// Checks that solutions lie beyond the angle, as they do if one of their limits does.
    fn passes(&mut self, angle: Angle) -> Result<bool, Unknown> {
        self.reaches(self.turn_to(angle) + LEAST_TURN)?;
        let far = Angle::rounded(self.direction(FARTHEST_CHECKED), 0);
        let [start, end] = self.in_order([angle, far]);
        self.scenario.has_limit(Piece::Sector(Arc::open(start, end)), &self.farthest.values)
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
}
