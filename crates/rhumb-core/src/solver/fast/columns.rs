//! Renumbers the variables that some inequalities use, so that the simplex method sees no others.

use super::simplex::Coefficients;
use crate::solver::Inequality;
use crate::solver::linear::Frame;

pub struct Columns {
    /// The frame's column for each one here. The first is always the scale.
    pub in_frame: Vec<usize>,
    own: Vec<Option<u32>>,
}

impl Columns {
    pub fn new(frame: &Frame) -> Self {
        let mut own = vec![None; frame.column_count()];
        own[frame.scale_column()] = Some(0);
        Self { in_frame: vec![frame.scale_column()], own }
    }

    pub fn coefficients(&mut self, frame: &Frame, inequality: Inequality) -> Coefficients {
        let mut row = frame.rounded_row(inequality);
        for (column, _) in &mut row {
            let own = self.own[*column].get_or_insert_with(|| {
                self.in_frame.push(*column);
                self.in_frame.len() as u32 - 1
            });
            *column = *own as usize;
        }
        Coefficients::new(&row)
    }

    pub fn gather(&self, in_frame: &[f64]) -> Vec<f64> {
        self.in_frame.iter().map(|&column| in_frame[column]).collect()
    }

    pub fn scatter(&self, own: &[f64], in_frame: &mut [f64]) {
        for (&column, &value) in self.in_frame.iter().zip(own) {
            in_frame[column] = value;
        }
    }
}
