//! A vector that knows which of its entries are in use, so that a solve can leap over the rest.

const WORD: usize = u64::BITS as usize;

#[derive(Default)]
pub struct Scattered {
    pub values: Vec<f64>,
    /// A bit for each value that may not be zero.
    marks: Vec<u64>,
}

impl Scattered {
    pub fn zeros(length: usize) -> Self {
        Self { values: vec![0.0; length], marks: vec![0; length.div_ceil(WORD)] }
    }

    #[inline(always)]
    pub fn add(&mut self, index: u32, value: f64) {
        let index = index as usize;
        self.values[index] += value;
        self.marks[index / WORD] |= 1 << (index % WORD);
    }

    #[inline(always)]
    pub fn subtract(&mut self, factor: f64, entries: &[(u32, f64)]) {
        for &(index, value) in entries {
            self.add(index, -factor * value);
        }
    }

    /// Visits the entries in use from first to last. A visit may add later ones.
    #[inline(always)]
    pub fn visit_forward(&mut self, mut visit: impl FnMut(&mut Self, u32)) {
        for word in 0..self.marks.len() {
            let mut unvisited = u64::MAX;
            while self.marks[word] & unvisited != 0 {
                let bit = (self.marks[word] & unvisited).trailing_zeros();
                unvisited = !1 << bit;
                visit(self, (word * WORD) as u32 + bit);
            }
        }
    }

    /// Takes out the entries in use from last to first. A visit may add earlier ones.
    #[inline(always)]
    pub fn drain_backward(&mut self, mut visit: impl FnMut(&mut Self, u32, f64)) {
        for word in (0..self.marks.len()).rev() {
            while let Some(bit) = self.marks[word].checked_ilog2() {
                self.marks[word] ^= 1 << bit;
                let index = word * WORD + bit as usize;
                let value = std::mem::take(&mut self.values[index]);
                visit(self, index as u32, value);
            }
        }
    }
}
