//! VSIDS, in MiniSat's exponential form: ranks variables by their part in recent conflicts.

const ABSENT: u32 = u32::MAX;

/// An indexed binary max-heap: unlike `BinaryHeap`, it can raise an entry's score in place.
pub struct Activity {
    scores: Vec<f64>,
    increment: f64,
    heap: Vec<u32>,
    positions: Vec<u32>,
}

impl Default for Activity {
    fn default() -> Self {
        Self { scores: Vec::new(), increment: 1.0, heap: Vec::new(), positions: Vec::new() }
    }
}

impl Activity {
    pub fn add_variable(&mut self, score: f64) {
        self.scores.push(score);
        self.positions.push(ABSENT);
    }

    pub fn bump(&mut self, variable: usize) {
        self.scores[variable] += self.increment;
        if self.positions[variable] != ABSENT {
            self.sift_up(variable as u32, self.positions[variable] as usize);
        }
    }

    /// Makes later bumps count for more, which is cheaper than shrinking every score.
    pub fn decay(&mut self) {
        self.increment /= 0.98;
        if self.increment > 1e100 {
            for score in &mut self.scores {
                *score *= 1e-100;
            }
            self.increment *= 1e-100;
        }
    }

    pub fn insert(&mut self, variable: usize) {
        if self.positions[variable] == ABSENT {
            self.heap.push(variable as u32);
            self.sift_up(variable as u32, self.heap.len() - 1);
        }
    }

    pub fn pop_max(&mut self) -> Option<usize> {
        let best = *self.heap.first()?;
        let last = self.heap.pop()?;
        if last != best {
            self.sift_down(last);
        }
        self.positions[best as usize] = ABSENT;
        Some(best as usize)
    }

    fn score(&self, variable: u32) -> f64 {
        self.scores[variable as usize]
    }

    #[inline(always)]
    fn put(&mut self, variable: u32, position: usize) {
        self.heap[position] = variable;
        self.positions[variable as usize] = position as u32;
    }

    fn sift_up(&mut self, variable: u32, mut position: usize) {
        while position > 0 && self.score(self.heap[(position - 1) / 2]) < self.score(variable) {
            self.put(self.heap[(position - 1) / 2], position);
            position = (position - 1) / 2;
        }
        self.put(variable, position);
    }

    fn sift_down(&mut self, variable: u32) {
        let mut position = 0;
        while let Some(&left) = self.heap.get(2 * position + 1) {
            let right = self.heap.get(2 * position + 2).copied().unwrap_or(left);
            let is_right = self.score(right) > self.score(left);
            let child = if is_right { right } else { left };
            if self.score(child) <= self.score(variable) {
                break;
            }
            self.put(child, position);
            position = 2 * position + 1 + usize::from(is_right);
        }
        self.put(variable, position);
    }
}
