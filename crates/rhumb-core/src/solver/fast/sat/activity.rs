//! Ranks variables by their part in recent conflicts.

const ABSENT: u32 = u32::MAX;

/// A binary heap of candidates that can find each of them, as `std`'s cannot.
pub struct Activity {
    scores: Vec<f64>,
    reward: f64,
    heap: Vec<u32>,
    positions: Vec<u32>,
}

impl Activity {
    pub fn new(scores: Vec<f64>) -> Self {
        Self { positions: vec![ABSENT; scores.len()], scores, reward: 1.0, heap: Vec::new() }
    }

    pub fn bump(&mut self, variable: usize) {
        self.scores[variable] += self.reward;
        if self.positions[variable] != ABSENT {
            self.rise(variable as u32, self.positions[variable] as usize);
        }
    }

    pub fn decay(&mut self) {
        self.reward /= 0.98;
        if self.reward > 1e100 {
            self.scores.iter_mut().for_each(|score| *score *= 1e-100);
            self.reward *= 1e-100;
        }
    }

    pub fn offer(&mut self, variable: usize) {
        if self.positions[variable] == ABSENT {
            self.heap.push(variable as u32);
            self.rise(variable as u32, self.heap.len() - 1);
        }
    }

    pub fn take_best(&mut self) -> Option<usize> {
        let best = *self.heap.first()?;
        let last = self.heap.pop()?;
        if last != best {
            self.sink(last);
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

    fn rise(&mut self, variable: u32, mut position: usize) {
        while position > 0 && self.score(self.heap[(position - 1) / 2]) < self.score(variable) {
            self.put(self.heap[(position - 1) / 2], position);
            position = (position - 1) / 2;
        }
        self.put(variable, position);
    }

    fn sink(&mut self, variable: u32) {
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
