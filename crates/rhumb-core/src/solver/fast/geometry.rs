//! The geometry behind the clauses. It follows the literals that hold, keeps a layout that
//! satisfies their inequalities, and names the rows that conflict when there is none.

use rustc_hash::FxHashMap;

use super::columns::Columns;
use super::encoding::{Encoding, PLAIN_AXES, axis_of};
use super::ordering::{Ordering, Rise};
use super::sat::{Basis, Literal};
use super::simplex::{Check, Simplex};
use super::warm_start::warm_start;
use crate::algebra::{Angle, Vector};
use crate::solver::linear::Frame;
use crate::solver::{Budget, Inequality, Unknown};

/// Rows that cannot all hold. The row after the encoding's last is the frame's scale inequality.
pub struct Lemma {
    pub rows: Vec<u32>,
    pub basis: Basis,
}

pub struct Geometry<'a> {
    encoding: &'a Encoding,
    frame: &'a Frame,
    /// The layout, by the frame's columns.
    pub values: Vec<f64>,
    /// The points that have moved since the caller last looked.
    pub moved: Vec<usize>,
    orderings: Vec<Ordering>,
    /// For each row, the ordering that it is part of.
    rises: Vec<Option<(usize, Rise)>>,
    /// Two orderings decide a projection network by themselves. All others need this.
    simplex: Option<(Simplex, Columns)>,
    /// The rows that hold, each with how long the trail was once its premise was on it.
    active: Vec<(u32, usize)>,
    followed: usize,
    /// The bounds of rows that have been part of a false conflict.
    loosened: FxHashMap<u32, f64>,
}

impl<'a> Geometry<'a> {
    pub fn new(encoding: &'a Encoding, frame: &'a Frame, mut values: Vec<f64>) -> Self {
        let is_projection =
            frame.pin_count() <= 1 && encoding.shared_axes.as_deref() == Some(&PLAIN_AXES);
        let (mut orderings, mut by_axis) = (Vec::new(), FxHashMap::default());
        let rise = |(row, Inequality { pair, side }): (usize, Inequality)| {
            let axis = axis_of(side.edge);
            encoding.shared_axes.as_ref()?;
            let ordering = *by_axis.entry(axis).or_insert_with(|| {
                let [x, y] = axis.turned(90).unit();
                let points = values.as_chunks().0.iter();
                let height = |place: &Vector| {
                    if is_projection { (x * place[0] + y * place[1]) as i64 } else { 0 }
                };
                let mut ordering = Ordering::new(points.map(height).collect());
                order_pins(&mut ordering, frame, [x, y], encoding.rows.len() as u32);
                orderings.push(ordering);
                orderings.len() - 1
            });
            let [to, from] =
                if side.edge == axis { pair } else { [pair[1], pair[0]] }.map(|p| p as u32);
            Some((ordering, Rise { from, to, step: side.strict.into(), row: row as u32 }))
        };
        let inequalities = || encoding.rows.iter().map(|row| row.inequality);
        let rises = inequalities().enumerate().map(rise).collect();
        if is_projection {
            values.iter_mut().for_each(|value| *value = value.trunc());
        }
        let simplex = (!is_projection).then(|| {
            let mut columns = Columns::new(frame);
            let all = inequalities().chain(frame.scale_inequality);
            let rows = all.map(|row| columns.coefficients(frame, row)).collect();
            let mut simplex = Simplex::new(rows, columns.gather(&values));
            if frame.scale_inequality.is_some() {
                simplex.activate(encoding.rows.len() as u32, 1.0);
            }
            (simplex, columns)
        });
        let (moved, active) = ((0..frame.point_count()).collect(), Vec::new());
        Self {
            encoding,
            frame,
            values,
            moved,
            orderings,
            rises,
            simplex,
            active,
            followed: 0,
            loosened: FxHashMap::default(),
        }
    }

    /// Takes in the rows that need no premise.
    pub fn begin(&mut self, budget: &Budget) -> Result<Option<Lemma>, Unknown> {
        let encoding = self.encoding;
        let mut given: Vec<_> =
            (0..encoding.rows.len()).filter(|&row| encoding.rows[row].premise.is_none()).collect();
        // In the order written, each link of a long chain could lift all the ones before it.
        given.sort_by_key(|&row| encoding.rows[row].link.trailing_zeros() / 4);
        for row in given {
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

    pub fn follow(&mut self, trail: &[Literal], budget: &Budget) -> Result<Option<Lemma>, Unknown> {
        while let Some(literal) = trail.get(self.followed) {
            for &row in &self.encoding.rows_of[literal.index()] {
                if let Some(lemma) = self.activate(row, self.followed + 1, budget)? {
                    self.retreat(self.followed);
                    return Ok(Some(lemma));
                }
            }
            self.followed += 1;
        }
        let Some((simplex, columns)) = &mut self.simplex else { return Ok(None) };
        if let Check::Conflict(rows) = simplex.check(budget)? {
            return Ok(Some(Lemma { rows, basis: Basis::ProposedLemma }));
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
    pub fn retreat(&mut self, length: usize) {
        self.followed = self.followed.min(length);
        while let Some((row, _)) = self.active.pop_if(|(_, needed)| *needed > length) {
            if let Some((ordering, rise)) = self.rises[row as usize] {
                self.orderings[ordering].remove(rise.from);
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
        match self.frame.pin_count() {
            2.. => self.frame.position(point, &self.values),
            _ => [self.values[2 * point], self.values[2 * point + 1]],
        }
    }

    /// The layout, moved so that the first pin is at 0, 0.
    pub fn layout(&self) -> Vec<f64> {
        let centre = match (self.frame.pin_count(), self.frame.pinned_points().next()) {
            (1, Some(pin)) => self.position(pin),
            _ => return self.values.clone(),
        };
        let mut values = self.values.clone();
        values
            .as_chunks_mut()
            .0
            .iter_mut()
            .for_each(|place| *place = crate::algebra::offset(*place, centre));
        values
    }

    fn activate(
        &mut self,
        row: u32,
        needed: usize,
        budget: &Budget,
    ) -> Result<Option<Lemma>, Unknown> {
        let own = &self.encoding.rows[row as usize];
        if let Some((index, rise)) = self.rises[row as usize] {
            let ordering = &mut self.orderings[index];
            if let Err(rows) = ordering.add(rise) {
                return Ok(Some(Lemma { rows, basis: Basis::ProvedLemma }));
            }
            budget.spend(1 + ordering.lifted.len())?;
            if self.simplex.is_none() {
                // Left of east is north, and left of north is west.
                let (part, sign) =
                    if axis_of(own.inequality.side.edge) == Angle::ZERO { (1, 1) } else { (0, -1) };
                for point in ordering.lifted.iter().map(|&(point, _)| point as usize) {
                    self.values[2 * point + part] = (sign * ordering.heights[point]) as f64;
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
        self.active.push((row, needed));
        Ok(None)
    }
}

/// Tells the ordering how the pins lie along its normal, wherever rounding leaves no doubt.
fn order_pins(ordering: &mut Ordering, frame: &Frame, normal: Vector, row: u32) {
    let height = |(point, [x, y]): (usize, Vector)| (normal[0] * x + normal[1] * y, point as u32);
    let mut pins: Vec<_> = frame.rounded_pins().map(height).collect();
    pins.sort_by(|a, b| a.0.total_cmp(&b.0));
    for &[(low, from), (high, to)] in pins.array_windows() {
        if high - low > 1e-12 {
            ordering.add(Rise { from, to, step: 1, row }).expect("a sorted list has no cycle");
        }
    }
}
