//! The theory solver: keeps a layout that satisfies the inequalities of the true literals.
//!
//! When there is none it gives a lemma. Orderings along single axes find the cheap conflicts, and
//! the simplex method finds the rest.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::encoded_relation::axis_of;
use super::encoding::{Encoding, Row};
use super::ordering::{Ordering, Precedence};
use super::sat::{Justification, Literal};
use super::warm_start::warm_start;
use crate::algebra::{Angle, Vector, offset};
use crate::solver::linear::{Check, Coefficients, Frame, Simplex};
use crate::solver::{Budget, Inequality, Pair, Unknown};
use crate::sorting::Sort;

/// Rows that cannot all hold.
pub struct Lemma {
    pub rows: Vec<u32>,
    pub justification: Justification,
}

/// When a link joins the orderings. In the order written, each link of a long chain could lift all
/// the points before it. So runs of 16 points are built first, then runs of 256, and so on.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct JoinRound(u32);

impl JoinRound {
    const RUN_LENGTH: usize = 16;

    /// How many times the run length divides the link's index.
    fn of_link(link: u32) -> Self {
        Self(link.trailing_zeros() / Self::RUN_LENGTH.ilog2())
    }
}

pub struct Theory {
    frame: Rc<Frame>,
    /// The layout, by the frame's columns.
    pub values: Vec<f64>,
    /// The points that have moved since the caller last looked.
    pub moved: Vec<usize>,
    /// One for each shared axis.
    orderings: Vec<Ordering>,
    /// For each row, the ordering that it is part of.
    precedences: Vec<Option<(u8, Precedence)>>,
    /// Two orderings decide a projection network by themselves. All others need this.
    simplex: Option<Simplex>,
    /// The rows that need no premise and are still to be asserted, the next one last.
    waiting: Vec<u32>,
    needs_warm_start: bool,
    /// The rows that hold, each with the shortest length of trail that includes its premise.
    active: Vec<(u32, usize)>,
    /// How many literals of the trail have been asserted.
    asserted: usize,
    /// The bounds that have been lowered during the present question.
    loosened: FxHashMap<u32, f64>,
}

impl Theory {
    pub fn new(encoding: &Encoding, frame: Rc<Frame>, mut values: Vec<f64>) -> Self {
        let is_projection = encoding.shortcuts.is_projection;
        let axes = encoding.shortcuts.shared_axes.iter().flatten();
        let orderings = axes.map(|&axis| ordering(axis, &frame, &values, is_projection)).collect();
        if is_projection {
            for value in &mut values {
                *value = value.trunc();
            }
        }
        let mut waiting: Vec<_> = (0..encoding.rows.len() as u32).collect();
        waiting.retain(|&row| encoding.rows[row as usize].premise.is_none());
        waiting.order_by_key(|&row| encoding.rows[row as usize].link.map(JoinRound::of_link));
        waiting.reverse();
        let mut theory = Self {
            simplex: (!is_projection).then(|| Simplex::new(values.clone())),
            values,
            moved: (0..frame.point_count()).collect(),
            frame,
            orderings,
            precedences: Vec::with_capacity(encoding.rows.len()),
            waiting,
            needs_warm_start: true,
            active: Vec::new(),
            asserted: 0,
            loosened: FxHashMap::default(),
        };
        theory.catch_up(encoding);
        theory
    }

    /// Takes in the encoding's new rows. It keeps the layout and the basis, so it is quick.
    pub fn catch_up(&mut self, encoding: &Encoding) {
        let axes = encoding.shortcuts.shared_axes.as_deref().unwrap_or_default();
        for (index, row) in encoding.rows.iter().enumerate().skip(self.precedences.len()) {
            self.precedences.push(precedence(index as u32, row.inequality, axes));
            if let Some(simplex) = &mut self.simplex {
                let [x, y] = row.normal;
                let entries = self.frame.rounded_row_left_of(row.inequality.pair, [y, -x]);
                simplex.add_row(Coefficients::new(&entries));
            }
        }
    }

    /// Has Newton's method make the next layout, from the present one.
    pub fn start_warm_again(&mut self) {
        self.needs_warm_start = true;
    }

    /// Takes back what was loosened for the sake of the last question.
    pub fn begin_question(&mut self, encoding: &Encoding) {
        let Some(simplex) = &mut self.simplex else { return };
        for (row, _) in self.loosened.drain() {
            simplex.set_bound(row, usual_bound(&encoding.rows[row as usize]));
        }
    }

    /// The rows that hold.
    pub fn active_rows(&self) -> impl Iterator<Item = u32> {
        self.active.iter().map(|&(row, _)| row)
    }

    /// Asserts the rows of the trail's new literals. The layout may then need repair.
    pub fn assert(
        &mut self,
        encoding: &Encoding,
        trail: &[Literal],
        budget: &Budget,
    ) -> Result<Option<Lemma>, Unknown> {
        while let Some(&row) = self.waiting.last() {
            let work = match self.activate(encoding, row, 0) {
                Ok(work) => work,
                Err(lemma) => return Ok(Some(lemma)),
            };
            self.waiting.pop();
            budget.spend(work)?;
        }
        while let Some(literal) = trail.get(self.asserted) {
            let mut work = 0;
            for &row in &encoding.rows_of[literal.index()] {
                match self.activate(encoding, row, self.asserted + 1) {
                    Ok(own) => work += own,
                    Err(lemma) => {
                        self.backtrack(self.asserted);
                        return Ok(Some(lemma));
                    }
                }
            }
            self.asserted += 1;
            budget.spend(work)?;
        }
        Ok(None)
    }

    /// How much the simplex method has done so far.
    pub fn work(&self) -> usize {
        self.simplex.as_ref().map_or(0, |simplex| simplex.changes)
    }

    pub fn repair_layout(
        &mut self,
        encoding: &Encoding,
        budget: &Budget,
    ) -> Result<Option<Lemma>, Unknown> {
        let Some(simplex) = &mut self.simplex else { return Ok(None) };
        if self.needs_warm_start {
            let rows = simplex.active().iter().map(|&row| &encoding.rows[row as usize]);
            let is_first = simplex.changes == 0;
            if let Some(values) =
                warm_start(encoding, rows, &self.frame, &self.values, is_first, budget)?
            {
                simplex.jump_to(values);
            }
            self.needs_warm_start = false;
        }
        while let Check::Conflict(conflict) = simplex.check(budget)? {
            let own = |row: u32| &encoding.rows[row as usize];
            let is_raised = |row: &u32| own(*row).wants_room && !self.loosened.contains_key(row);
            if conflict.rows.iter().any(|&row| own(row).inequality.side.strict)
                || !conflict.rows.iter().any(is_raised)
            {
                let mut rows = simplex.grounds(&conflict).concat();
                if rows.len() > conflict.rows.len() {
                    rows.sort_unstable();
                    rows.dedup();
                }
                return Ok(Some(Lemma { rows, justification: Justification::ProposedLemma }));
            }
            // Closed rows that cannot all have room may still lie on their edges.
            self.loosened.extend(conflict.rows.iter().map(|&row| (row, 0.0)));
            simplex.hold_at_zero(conflict);
        }
        let moved: Vec<_> = simplex.take_moved().map(|column| column as usize).collect();
        for column in moved {
            self.values[column] = simplex.values[column];
            if column == self.frame.scale_column() {
                self.moved.extend(self.frame.pinned_points());
            } else {
                self.moved.push(column / 2);
            }
        }
        Ok(None)
    }

    /// Keeps the simplex method from finding a false conflict again, so that it can go on to true ones.
    pub fn loosen(&mut self, rows: &[u32]) {
        let Some(simplex) = &mut self.simplex else { return };
        let is_repeated = rows.iter().all(|row| self.loosened.contains_key(row));
        let bound = if is_repeated { f64::NEG_INFINITY } else { 0.0 };
        for &row in rows {
            simplex.set_bound(row, bound);
            self.loosened.insert(row, bound);
        }
    }

    /// Forgets all but the first `length` literals of the trail.
    pub fn backtrack(&mut self, length: usize) {
        self.asserted = self.asserted.min(length);
        while let Some((row, _)) = self.active.pop_if(|(_, trail_length)| *trail_length > length) {
            if let Some((ordering, precedence)) = self.precedences[row as usize] {
                self.orderings[usize::from(ordering)].remove(precedence.from);
            }
            if let Some(simplex) = &mut self.simplex
                && simplex.active().last() == Some(&row)
            {
                simplex.deactivate_latest();
            }
        }
    }

    /// In a projection network a pin is just another point, until the layout is finished.
    #[inline(always)]
    fn position(&self, point: usize) -> Vector {
        if self.simplex.is_some() {
            self.frame.position(point, &self.values)
        } else {
            [self.values[2 * point], self.values[2 * point + 1]]
        }
    }

    #[inline(always)]
    pub fn offset(&self, [target, reference]: Pair) -> Vector {
        offset(self.position(target), self.position(reference))
    }

    /// The layout, moved so that the first pin is at 0, 0.
    pub fn layout(&self) -> Vec<f64> {
        let mut values = self.values.clone();
        if let (None, Some(pin)) = (&self.simplex, self.frame.pinned_points().next()) {
            let (places, _) = values.as_chunks_mut();
            for place in places {
                *place = offset(*place, self.position(pin));
            }
        }
        values
    }

    /// Gives the work that it took.
    fn activate(
        &mut self,
        encoding: &Encoding,
        row: u32,
        trail_length: usize,
    ) -> Result<usize, Lemma> {
        let own = &encoding.rows[row as usize];
        let mut work = 1;
        if let Some((index, precedence)) = self.precedences[row as usize] {
            let ordering = &mut self.orderings[usize::from(index)];
            ordering
                .add(precedence)
                .map_err(|rows| Lemma { rows, justification: Justification::ProvedLemma })?;
            work += ordering.lifted.len();
            if self.simplex.is_none() {
                // Left of east is north, and left of north is west.
                let (coordinate, sign) = if index == 0 { (1, 1) } else { (0, -1) };
                for point in ordering.lifted.iter().map(|&(point, _)| point as usize) {
                    self.values[2 * point + coordinate] = (sign * ordering.heights[point]) as f64;
                    self.moved.push(point);
                }
            }
        }
        debug_assert!(self.simplex.is_some() || self.precedences[row as usize].is_some());
        if let Some(simplex) = &mut self.simplex
            && !own.is_redundant
        {
            simplex.activate(row, self.loosened.get(&row).copied().unwrap_or(usual_bound(own)));
        }
        self.active.push((row, trail_length));
        Ok(work)
    }
}

fn usual_bound(row: &Row) -> f64 {
    row.wants_room.into()
}

/// The ordering that the row is part of, and what it says there.
fn precedence(
    row: u32,
    Inequality { pair, side }: Inequality,
    axes: &[Angle],
) -> Option<(u8, Precedence)> {
    let axis = axis_of(side.edge);
    let ordering = axes.iter().position(|&shared| shared == axis)?;
    let [target, reference] = pair.map(|point| point as u32);
    let [from, to] = if side.edge == axis { [reference, target] } else { [target, reference] };
    (from != to).then_some((ordering as u8, Precedence { from, to, is_strict: side.strict, row }))
}

/// The order of the points across an axis. It starts with the pins, wherever rounding leaves no doubt.
fn ordering(axis: Angle, frame: &Frame, values: &[f64], is_projection: bool) -> Ordering {
    let normal = axis.turned(90).unit();
    let height = |[x, y]: Vector| normal[0] * x + normal[1] * y;
    let (places, _) = values.as_chunks();
    let start = |&place: &Vector| if is_projection { height(place) as i64 } else { 0 };
    let mut ordering = Ordering::new(places.iter().map(start).collect());
    let mut pins: Vec<_> =
        frame.rounded_pins().map(|(point, place)| (height(place), point as u32)).collect();
    pins.order_by(|(a, _), (b, _)| a.total_cmp(b));
    for &[(low, from), (high, to)] in pins.array_windows() {
        if high - low > 1e-12 {
            ordering
                .add(Precedence { from, to, is_strict: true, row: Encoding::SCALE_ROW })
                .expect("a sorted list has no cycle");
        }
    }
    ordering
}
