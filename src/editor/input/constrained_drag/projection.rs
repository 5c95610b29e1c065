//! The nearest point that satisfies some linear inequalities, by Goldfarb and Idnani's dual
//! active-set method. Its cost depends on how many inequalities bind, not on how many there are.

use smallvec::SmallVec;

/// A shortfall below this counts as rounding.
const TOLERANCE: f64 = 2e-9;
/// A row with less than this share of its square outside the binding rows' span depends on them.
const DEPENDENT: f64 = 1e-11;
/// Counted in multiplications. This many take a good part of a frame.
pub const MOST_WORK: usize = 6_000_000;

/// The sum of `coefficient × x[index]` over the terms must be at least `least`.
#[derive(Debug)]
pub struct Row {
    pub terms: SmallVec<[(usize, f64); 4]>,
    pub least: f64,
}

impl Row {
    fn times(&self, x: &[f64]) -> f64 {
        self.terms.iter().map(|&(index, coefficient)| coefficient * x[index]).sum()
    }

    fn shortfall(&self, x: &[f64]) -> f64 {
        self.least - self.times(x)
    }

    fn add_to(&self, x: &mut [f64], factor: f64) {
        for &(index, coefficient) in &self.terms {
            x[index] += factor * coefficient;
        }
    }
}

/// The rows that hold with equality.
#[derive(Default)]
struct Binding<'a> {
    rows: Vec<&'a Row>,
    multipliers: Vec<f64>,
    /// The columns of the upper triangle R, where RᵀR has the rows' dot products.
    factor: Vec<Vec<f64>>,
}

impl Binding<'_> {
    /// Solves Rᵀy = `values` in place.
    fn solve_forwards(&self, values: &mut [f64]) {
        for (index, column) in self.factor.iter().enumerate() {
            let known: f64 = column.iter().zip(&values[..index]).map(|(a, b)| a * b).sum();
            values[index] = (values[index] - known) / column[index];
        }
    }

    /// Solves Ry = `values` in place.
    fn solve_backwards(&self, values: &mut [f64]) {
        for (index, column) in self.factor.iter().enumerate().rev() {
            let solved = values[index] / column[index];
            for (value, entry) in values[..index].iter_mut().zip(column) {
                *value -= solved * entry;
            }
            values[index] = solved;
        }
    }

    /// Takes a row out, and makes the factor triangular again by Givens rotations.
    fn release(&mut self, index: usize) {
        self.rows.remove(index);
        self.multipliers.remove(index);
        self.factor.remove(index);
        for upper in index..self.factor.len() {
            let (a, b) = (self.factor[upper][upper], self.factor[upper][upper + 1]);
            let (cos, sin) = (a / a.hypot(b), b / a.hypot(b));
            for column in &mut self.factor[upper..] {
                let (a, b) = (column[upper], column[upper + 1]);
                column[upper] = cos * a + sin * b;
                column[upper + 1] = cos * b - sin * a;
            }
            self.factor[upper].pop();
        }
    }

    /// Cancels the rounding that has crept into the binding rows.
    fn polish(&self, x: &mut [f64]) {
        let mut errors: Vec<_> = self.rows.iter().map(|row| row.shortfall(x)).collect();
        self.solve_forwards(&mut errors);
        self.solve_backwards(&mut errors);
        for (row, factor) in self.rows.iter().zip(errors) {
            row.add_to(x, factor);
        }
    }
}

/// `None` if no point satisfies the rows, or if finding it would take too long.
pub fn project(mut x: Vec<f64>, rows: &[Row], work: &mut usize) -> Option<Vec<f64>> {
    let mut binding = Binding::default();
    let mut scratch = vec![0.0; x.len()];
    loop {
        binding.polish(&mut x);
        let shortfalls = rows.iter().map(|row| (row.shortfall(&x), row));
        let violated = shortfalls.filter(|&(shortfall, _)| shortfall > TOLERANCE);
        let worst = violated.max_by(|(a, _), (b, _)| a.total_cmp(b));
        let Some((_, row)) = worst else { return Some(x) };
        *work += 4 * rows.len();
        row.add_to(&mut scratch, 1.0);
        bind(row, &scratch, &mut binding, &mut x, work)?;
        for &(index, _) in &row.terms {
            scratch[index] = 0.0;
        }
    }
}

/// Moves `x` until the row holds, releasing the rows that stop binding on the way.
/// `dense` has the row's coefficients at their indices.
fn bind<'a>(
    row: &'a Row,
    dense: &[f64],
    binding: &mut Binding<'a>,
    x: &mut [f64],
    work: &mut usize,
) -> Option<()> {
    let square = row.times(dense);
    let mut multiplier = 0.0;
    while *work < MOST_WORK {
        *work += 2 * binding.rows.len().pow(2) + 1;
        let mut column: Vec<_> = binding.rows.iter().map(|other| other.times(dense)).collect();
        binding.solve_forwards(&mut column);
        let mut shares = column.clone();
        binding.solve_backwards(&mut shares);
        let free = square - column.iter().map(|entry| entry * entry).sum::<f64>();
        let to_hold =
            if free > DEPENDENT * square { row.shortfall(x) / free } else { f64::INFINITY };
        // The step at which each binding row's multiplier would reach zero.
        let shrinking = (0..shares.len()).filter(|&index| shares[index] > DEPENDENT);
        let releases = shrinking.map(|index| (binding.multipliers[index] / shares[index], index));
        let release =
            releases.min_by(|(a, _), (b, _)| a.total_cmp(b)).filter(|&(step, _)| step < to_hold);
        let step = release.map_or(to_hold, |(step, _)| step);
        if !step.is_finite() {
            return None;
        }
        row.add_to(x, step);
        multiplier += step;
        for (index, share) in shares.into_iter().enumerate() {
            binding.rows[index].add_to(x, -step * share);
            binding.multipliers[index] -= step * share;
        }
        match release {
            Some((_, index)) => binding.release(index),
            None => {
                column.push(free.sqrt());
                binding.rows.push(row);
                binding.multipliers.push(multiplier);
                binding.factor.push(column);
                return Some(());
            }
        }
    }
    None
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::editor::common::testing::seeded;

    fn row(terms: &[(usize, f64)], least: f64) -> Row {
        Row { terms: terms.into(), least }
    }

    /// Hildreth's method: slow, but too simple to be wrong.
    fn by_relaxation(mut x: Vec<f64>, rows: &[Row]) -> Vec<f64> {
        let mut multipliers = vec![0.0_f64; rows.len()];
        for _ in 0..20_000 {
            for (row, multiplier) in rows.iter().zip(&mut multipliers) {
                let square: f64 =
                    row.terms.iter().map(|(_, coefficient)| coefficient * coefficient).sum();
                let step = (row.shortfall(&x) / square).max(-*multiplier);
                *multiplier += step;
                row.add_to(&mut x, step);
            }
        }
        x
    }

    /// Rows on two of eight unknowns, which 0 satisfies.
    fn rows() -> impl Strategy<Value = Vec<Row>> {
        let coefficient = || prop_oneof![-1.0..-0.05, 0.05..1.0];
        let one = (0..8_usize, 1..8_usize, coefficient(), coefficient(), -1.0..-0.01).prop_map(
            |(index, gap, a, b, least)| row(&[(index, a), ((index + gap) % 8, b)], least),
        );
        prop::collection::vec(one, 1..=24)
    }

    proptest! {
        #![proptest_config(seeded(40))]

        #[test]
        fn agrees_with_a_simpler_method(start in prop::collection::vec(-10.0..10.0, 8), rows in rows()) {
            let found = project(start.clone(), &rows, &mut 0).unwrap();
            for (a, b) in found.iter().zip(by_relaxation(start, &rows)) {
                prop_assert!((a - b).abs() < 1e-5, "{a} against {b}");
            }
        }
    }

    #[test]
    fn finds_that_there_is_no_such_point() {
        let rows = [row(&[(0, 1.0), (1, -1.0)], 1.0), row(&[(0, -1.0), (1, 1.0)], 1.0)];
        assert_eq!(project(vec![0.0; 2], &rows, &mut 0), None);
    }
}
