//! Rows of the simplex method. Each relates two points, so it has at most four entries, and a fifth
//! if it has a constant term.

/// Smaller numbers are taken for rounding errors.
pub const NOISE: f64 = 1e-13;

/// A row's left-hand side, padded with zeros.
#[derive(Clone, Copy, Default)]
pub struct Coefficients {
    columns: [u32; 5],
    values: [f64; 5],
}

impl Coefficients {
    pub fn new(entries: &[(usize, f64)]) -> Self {
        let mut row = Self::default();
        for (slot, &(column, value)) in entries.iter().enumerate() {
            row.columns[slot] = column as u32;
            row.values[slot] = value;
        }
        row
    }

    pub(super) fn entries(&self) -> impl Iterator<Item = (u32, f64)> {
        self.columns.into_iter().zip(self.values).filter(|&(_, value)| value != 0.0)
    }

    pub fn at(&self, values: &[f64]) -> f64 {
        self.columns
            .iter()
            .zip(&self.values)
            .map(|(&column, own)| own * values[column as usize])
            .sum()
    }
}
