//! The nearest point that satisfies some linear inequalities, by Goldfarb and Idnani's dual
//! active-set method. Its cost depends on how many inequalities bind, not on how many there are.

use smallvec::SmallVec;

/// A shortfall below this counts as rounding.
const TOLERANCE: f64 = 2e-9;
/// A row with less than this share of its square outside the binding rows' span depends on them.
const DEPENDENT: f64 = 1e-11;
/// In multiplications: a good part of a frame.
const MOST_WORK: usize = 6_000_000;

/// The sum of `coefficient × x[index]` over the terms must be at least `least`.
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
        self.terms.iter().for_each(|&(index, coefficient)| x[index] += factor * coefficient);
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
            values[..index].iter_mut().zip(column).for_each(|(value, it)| *value -= solved * it);
            values[index] = solved;
        }
    }

    /// Takes a row out, and makes the factor triangular again by plane rotations.
    fn release(&mut self, index: usize) {
        self.rows.remove(index);
        self.multipliers.remove(index);
        self.factor.remove(index);
        for upper in index..self.factor.len() {
            let (a, b) = (self.factor[upper][upper], self.factor[upper][upper + 1]);
            let (cos, sin) = (a / a.hypot(b), b / a.hypot(b));
            for column in &mut self.factor[upper..] {
                let (a, b) = (column[upper], column[upper + 1]);
                (column[upper], column[upper + 1]) = (cos * a + sin * b, cos * b - sin * a);
            }
            self.factor[upper].pop();
        }
    }

    /// Cancels the rounding that has crept into the binding rows.
    fn polish(&self, x: &mut [f64]) {
        let mut errors: Vec<_> = self.rows.iter().map(|row| row.shortfall(x)).collect();
        self.solve_forwards(&mut errors);
        self.solve_backwards(&mut errors);
        self.rows.iter().zip(errors).for_each(|(row, factor)| row.add_to(x, factor));
    }
}

/// `None` if no point satisfies the rows, or if finding it would take too long.
pub fn project(mut x: Vec<f64>, rows: &[Row]) -> Option<Vec<f64>> {
    let (mut binding, mut work) = (Binding::default(), 0);
    let mut scratch = vec![0.0; x.len()];
    loop {
        binding.polish(&mut x);
        let shortfalls = rows.iter().map(|row| (row.shortfall(&x), row));
        let worst = shortfalls.filter(|it| it.0 > TOLERANCE).max_by(|a, b| a.0.total_cmp(&b.0));
        let Some((_, row)) = worst else { return Some(x) };
        work += 4 * rows.len();
        row.add_to(&mut scratch, 1.0);
        bind(row, &scratch, &mut binding, &mut x, &mut work)?;
        row.terms.iter().for_each(|&(index, _)| scratch[index] = 0.0);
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
    let (square, mut multiplier) = (row.times(dense), 0.0);
    while *work < MOST_WORK {
        *work += 2 * binding.rows.len().pow(2) + 1;
        let mut column: Vec<_> = binding.rows.iter().map(|other| other.times(dense)).collect();
        binding.solve_forwards(&mut column);
        let mut shares = column.clone();
        binding.solve_backwards(&mut shares);
        let free = square - column.iter().map(|it| it * it).sum::<f64>();
        let to_hold =
            if free > DEPENDENT * square { row.shortfall(x) / free } else { f64::INFINITY };
        let releases = (0..shares.len()).filter(|&it| shares[it] > DEPENDENT);
        let release = releases.map(|it| (binding.multipliers[it] / shares[it], it));
        let release = release.min_by(|a, b| a.0.total_cmp(&b.0)).filter(|it| it.0 < to_hold);
        let step = Some(release.map_or(to_hold, |it| it.0)).filter(|step| step.is_finite())?;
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

#[cfg(test)]
mod tests {
    use super::*;

    fn row(terms: &[(usize, f64)], least: f64) -> Row {
        Row { terms: terms.into(), least }
    }

    /// Hildreth's method: slow, but too simple to be wrong.
    fn by_relaxation(mut x: Vec<f64>, rows: &[Row]) -> Vec<f64> {
        let mut multipliers = vec![0.0_f64; rows.len()];
        for _ in 0..20_000 {
            for (row, multiplier) in rows.iter().zip(&mut multipliers) {
                let square: f64 = row.terms.iter().map(|it| it.1 * it.1).sum();
                let step = (row.shortfall(&x) / square).max(-*multiplier);
                *multiplier += step;
                row.add_to(&mut x, step);
            }
        }
        x
    }

    #[test]
    fn agrees_with_a_simpler_method() {
        let mut random = fastrand::Rng::with_seed(3);
        for _ in 0..40 {
            let mut number = || random.f64() * 2.0 - 1.0;
            let start: Vec<_> = (0..8).map(|_| 10.0 * number()).collect();
            let terms = |it: usize| [it % 8, (it + 1 + it / 8) % 8];
            let rows: Vec<_> = (0..24)
                .map(|it| row(&terms(it).map(|at| (at, number())), -number().abs()))
                .collect();
            let found = project(start.clone(), &rows).unwrap();
            for (a, b) in found.iter().zip(by_relaxation(start, &rows)) {
                assert!((a - b).abs() < 1e-5, "{a} against {b}");
            }
        }
    }

    #[test]
    fn finds_that_there_is_no_such_point() {
        let rows = [row(&[(0, 1.0), (1, -1.0)], 1.0), row(&[(0, -1.0), (1, 1.0)], 1.0)];
        assert_eq!(project(vec![0.0; 2], &rows), None);
    }
}
