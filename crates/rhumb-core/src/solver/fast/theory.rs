//! The theory solver: keeps a layout that satisfies the inequalities of the true literals.
//!
//! When there is none it gives a lemma. Orderings along single axes find the cheap conflicts, and
//! the simplex method finds the rest.

use rustc_hash::FxHashMap;

use super::columns::Columns;
use super::encoding::{Encoding, PLAIN_AXES, axis_of};
use super::ordering::{Ordering, Precedence};
use super::sat::{Justification, Literal};
use super::simplex::{Check, Simplex};
use super::warm_start::warm_start;
use crate::algebra::{Angle, Vector, offset};
use crate::solver::linear::Frame;
use crate::solver::{Budget, Inequality, Unknown};

/// Rows that cannot all hold. The row after the encoding's last is the frame's scale inequality.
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
    fn of_link(link: usize) -> Self {
        Self(link.trailing_zeros() / Self::RUN_LENGTH.ilog2())
    }
}

pub struct Theory<'a> {
    encoding: &'a Encoding,
    frame: &'a Frame,
    /// The layout, by the frame's columns.
    pub values: Vec<f64>,
    /// The points that have moved since the caller last looked.
    pub moved: Vec<usize>,
    orderings: Vec<Ordering>,
    /// For each row, the ordering that it is part of.
    precedences: Vec<Option<(usize, Precedence)>>,
    /// Two orderings decide a projection network by themselves. All others need this.
    simplex: Option<(Simplex, Columns)>,
    /// The rows that hold, each with the shortest length of trail that includes its premise.
    active: Vec<(u32, usize)>,
    /// How many literals of the trail have been asserted.
    asserted: usize,
    /// The bounds of rows that have been part of a false conflict.
    loosened: FxHashMap<u32, f64>,
}

impl<'a> Theory<'a> {
    pub fn new(encoding: &'a Encoding, frame: &'a Frame, mut values: Vec<f64>) -> Self {
        let is_projection =
            frame.pin_count() <= 1 && encoding.shared_axes.as_deref() == Some(&PLAIN_AXES);
        let (orderings, precedences) = orderings(encoding, frame, &values, is_projection);
        if is_projection {
            for value in &mut values {
                *value = value.trunc();
            }
        }
        let simplex = (!is_projection).then(|| simplex(encoding, frame, &values));
        Self {
            encoding,
            frame,
            values,
            moved: (0..frame.point_count()).collect(),
            orderings,
            precedences,
            simplex,
            active: Vec::new(),
            asserted: 0,
            loosened: FxHashMap::default(),
        }
    }

    /// Asserts the rows that need no premise.
    pub fn begin(&mut self, budget: &Budget) -> Result<Option<Lemma>, Unknown> {
        let encoding = self.encoding;
        let mut unconditional: Vec<_> =
            (0..encoding.rows.len()).filter(|&row| encoding.rows[row].premise.is_none()).collect();
        unconditional.sort_by_key(|&row| JoinRound::of_link(encoding.rows[row].link));
        for row in unconditional {
            if let Some(lemma) = self.activate(row as u32, 0, budget)? {
                return Ok(Some(lemma));
            }
        }
        if let Some((simplex, columns)) = &mut self.simplex
            && let Some(values) = warm_start(encoding, self.frame, &self.values, budget)?
        {
            simplex.jump_to(columns.gather(&values));
        }
        Ok(None)
    }

    pub fn is_projection(&self) -> bool {
        self.simplex.is_none()
    }

    /// The rows that hold, less the redundant ones.
    pub fn active_rows(&self) -> impl Iterator<Item = u32> {
        let rows = self.active.iter().map(|&(row, _)| row);
        rows.filter(|&row| !self.encoding.rows[row as usize].is_redundant)
    }

    /// Asserts the rows of the trail's new literals, and repairs the layout.
    pub fn check(&mut self, trail: &[Literal], budget: &Budget) -> Result<Option<Lemma>, Unknown> {
        while let Some(literal) = trail.get(self.asserted) {
            for &row in &self.encoding.rows_of[literal.index()] {
                if let Some(lemma) = self.activate(row, self.asserted + 1, budget)? {
                    self.backtrack(self.asserted);
                    return Ok(Some(lemma));
                }
            }
            self.asserted += 1;
        }
        let Some((simplex, columns)) = &mut self.simplex else { return Ok(None) };
        if let Check::Conflict(rows) = simplex.check(budget)? {
            return Ok(Some(Lemma { rows, justification: Justification::ProposedLemma }));
        }
        let moved: Vec<_> = simplex.take_moved().map(|column| column as usize).collect();
        for own in moved {
            let column = columns.in_frame[own];
            self.values[column] = simplex.values[own];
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
        let Some((simplex, _)) = &mut self.simplex else { return };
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
                self.orderings[ordering].remove(precedence.from);
            }
            if let Some((simplex, _)) = &mut self.simplex
                && simplex.active().last() == Some(&row)
            {
                simplex.deactivate_latest();
            }
        }
    }

    /// In a projection network a pin is just another point, until the layout is finished.
    #[inline(always)]
    pub fn position(&self, point: usize) -> Vector {
        if self.frame.pin_count() > 1 {
            self.frame.position(point, &self.values)
        } else {
            [self.values[2 * point], self.values[2 * point + 1]]
        }
    }

    /// The layout, moved so that the first pin is at 0, 0.
    pub fn layout(&self) -> Vec<f64> {
        let centre = match (self.frame.pin_count(), self.frame.pinned_points().next()) {
            (1, Some(pin)) => self.position(pin),
            _ => return self.values.clone(),
        };
        let mut values = self.values.clone();
        let (places, _) = values.as_chunks_mut();
        for place in places {
            *place = offset(*place, centre);
        }
        values
    }

    fn activate(
        &mut self,
        row: u32,
        trail_length: usize,
        budget: &Budget,
    ) -> Result<Option<Lemma>, Unknown> {
        let own = &self.encoding.rows[row as usize];
        if let Some((index, precedence)) = self.precedences[row as usize] {
            let ordering = &mut self.orderings[index];
            if let Err(rows) = ordering.add(precedence) {
                return Ok(Some(Lemma { rows, justification: Justification::ProvedLemma }));
            }
            budget.spend(1 + ordering.lifted.len())?;
            if self.simplex.is_none() {
                // Left of east is north, and left of north is west.
                let (coordinate, sign) =
                    if axis_of(own.inequality.side.edge) == Angle::ZERO { (1, 1) } else { (0, -1) };
                for point in ordering.lifted.iter().map(|&(point, _)| point as usize) {
                    self.values[2 * point + coordinate] = (sign * ordering.heights[point]) as f64;
                    self.moved.push(point);
                }
            }
        }
        if let Some((simplex, _)) = &mut self.simplex
            && !own.is_redundant
        {
            let bound =
                self.loosened.get(&row).copied().unwrap_or(own.inequality.side.strict.into());
            simplex.activate(row, bound);
        }
        self.active.push((row, trail_length));
        Ok(None)
    }
}

/// An ordering for each shared axis, and for each row its ordering and what it says there.
fn orderings(
    encoding: &Encoding,
    frame: &Frame,
    values: &[f64],
    is_projection: bool,
) -> (Vec<Ordering>, Vec<Option<(usize, Precedence)>>) {
    let mut orderings = Vec::new();
    if encoding.shared_axes.is_none() {
        return (orderings, vec![None; encoding.rows.len()]);
    }
    let (places, _) = values.as_chunks();
    let mut by_axis = FxHashMap::default();
    let mut precedences = Vec::with_capacity(encoding.rows.len());
    for (index, row) in encoding.rows.iter().enumerate() {
        let Inequality { pair, side } = row.inequality;
        let axis = axis_of(side.edge);
        let ordering = *by_axis.entry(axis).or_insert_with(|| {
            let [x, y] = axis.turned(90).unit();
            let height = |place: &Vector| {
                if is_projection { (x * place[0] + y * place[1]) as i64 } else { 0 }
            };
            let mut ordering = Ordering::new(places.iter().map(height).collect());
            order_pins(&mut ordering, frame, [x, y], encoding.rows.len() as u32);
            orderings.push(ordering);
            orderings.len() - 1
        });
        let [target, reference] = pair.map(|point| point as u32);
        let [from, to] = if side.edge == axis { [reference, target] } else { [target, reference] };
        let precedence = Precedence { from, to, is_strict: side.strict, row: index as u32 };
        precedences.push(Some((ordering, precedence)));
    }
    (orderings, precedences)
}

/// The simplex method over all the rows, with only the scale's switched on.
fn simplex(encoding: &Encoding, frame: &Frame, values: &[f64]) -> (Simplex, Columns) {
    let mut columns = Columns::new(frame);
    let inequalities = encoding.rows.iter().map(|row| row.inequality).chain(frame.scale_inequality);
    let rows = inequalities.map(|row| columns.coefficients(frame, row)).collect();
    let mut simplex = Simplex::new(rows, columns.gather(values));
    if frame.scale_inequality.is_some() {
        simplex.activate(encoding.rows.len() as u32, 1.0);
    }
    (simplex, columns)
}

/// Tells the ordering how the pins lie along its normal, wherever rounding leaves no doubt.
fn order_pins(ordering: &mut Ordering, frame: &Frame, normal: Vector, row: u32) {
    let height = |(point, [x, y]): (usize, Vector)| (normal[0] * x + normal[1] * y, point as u32);
    let mut pins: Vec<_> = frame.rounded_pins().map(height).collect();
    pins.sort_by(|(a, _), (b, _)| a.total_cmp(b));
    for &[(low, from), (high, to)] in pins.array_windows() {
        if high - low > 1e-12 {
            ordering
                .add(Precedence { from, to, is_strict: true, row })
                .expect("a sorted list has no cycle");
        }
    }
}
