//! Checked questions about one pair within one convex scenario.

use rustc_hash::FxHashMap;

use crate::algebra::{Angle, HalfPlane, Piece};
use crate::solver::linear::{Decision, Frame, System, decide_from};
use crate::solver::numbers::Arithmetic;
use crate::solver::{Budget, Inequality, Pair, Unknown};

/// It has a solution.
#[derive(Clone, Copy)]
pub struct Scenario<'a> {
    pub system: System<'a>,
    pub pair: Pair,
    pub arithmetic: &'a Arithmetic,
    pub budget: &'a Budget<'a>,
}

impl Scenario<'_> {
    /// Whether a solution has the pair in the piece. It is quick if the guess is one.
    pub fn reaches(&self, piece: Piece, guess: &[f64]) -> Result<bool, Unknown> {
        let mut rows = self.system.inequalities.to_vec();
        rows.extend(Inequality::of_piece(self.pair, piece));
        self.is_feasible(&rows, guess)
    }

    /// Whether solutions with the pair in the piece come as near as one likes to the ray. Some
    /// solution must have it there.
    pub fn comes_near(&self, ray: Angle, within: Piece, guess: &[f64]) -> Result<bool, Unknown> {
        self.is_feasible(&self.limits(Piece::Ray(ray), within), guess)
    }

    /// Whether some limit of solutions has the pair in the piece. It is quick if the guess is one.
    pub fn has_limit(&self, piece: Piece, guess: &[f64]) -> Result<bool, Unknown> {
        let rows = self.limits(piece, Piece::Plane);
        Ok(self.is_solved_by_contraction(&rows, guess)? || self.is_feasible(&rows, guess)?)
    }

    /// The limits of a system's solutions are the solutions of the same system with every edge closed.
    fn limits(&self, piece: Piece, within: Piece) -> Vec<Inequality> {
        let close =
            |row: Inequality| Inequality { side: HalfPlane { strict: false, ..row.side }, ..row };
        let rows = self.system.inequalities.iter().copied();
        let closed = rows.chain(Inequality::of_piece(self.pair, within)).map(close);
        closed.chain(Inequality::of_piece(self.pair, piece)).collect()
    }

    fn is_feasible(&self, inequalities: &[Inequality], guess: &[f64]) -> Result<bool, Unknown> {
        let system = System { inequalities, ..self.system };
        let decision = decide_from(system, guess, self.arithmetic, self.budget)?;
        Ok(matches!(decision, Decision::Feasible(_)))
    }

    /// In a limit most points have shrunk onto a few. The closed rows within each such heap hold as
    /// they are, which leaves little for the slow arithmetic.
    fn is_solved_by_contraction(
        &self,
        rows: &[Inequality],
        guess: &[f64],
    ) -> Result<bool, Unknown> {
        let frame = self.system.frame;
        let noise = 1e-10 * guess.iter().fold(1e-200, |largest, value| value.abs().max(largest));
        let mut values = guess.to_vec();
        let pins_have_shrunk = values[frame.scale_column()] < noise;
        if pins_have_shrunk {
            values[frame.scale_column()] = 0.0;
        }
        let places: Vec<_> =
            (0..frame.point_count()).map(|point| frame.position(point, &values)).collect();
        let heap = |point: usize| places[point].map(|part| (part / noise).round() as i64);
        let mut leaders = FxHashMap::default();
        for point in frame.pinned_points().chain(0..places.len()) {
            leaders.entry(heap(point)).or_insert(point);
        }
        let leader = |point: usize| {
            let stays = !pins_have_shrunk && frame.pin(point).is_some();
            if stays { point } else { leaders[&heap(point)] }
        };
        let contracted = rows.iter().map(|row| Inequality { pair: row.pair.map(leader), ..*row });
        let contracted: Vec<_> =
            contracted.filter(|row| row.side.strict || row.pair[0] != row.pair[1]).collect();
        let is_on_edge = |row: &Inequality| {
            let ([x, y], normal) = (frame.offset(row.pair, &values), row.side.normal());
            !row.side.strict && normal[0] * x + normal[1] * y < 10.0 * noise
        };
        let on_edge: Vec<_> = contracted.iter().map(is_on_edge).collect();

        let unpinned = Frame::new(places.iter().map(|_| None));
        let frame = if pins_have_shrunk { &unpinned } else { frame };
        values[..2 * places.len()].copy_from_slice(places.as_flattened());
        let system = System { frame, inequalities: &contracted };
        Ok(system.check_solution(&values, &on_edge, self.arithmetic, self.budget)?.is_some())
    }
}
