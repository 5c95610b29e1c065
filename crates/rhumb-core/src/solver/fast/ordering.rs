//! The order of the points across one axis. A cycle in it is a conflict that needs no arithmetic.

use std::collections::VecDeque;

/// `to` is at least as high as `from`, and higher if the step is 1.
#[derive(Clone, Copy)]
pub struct Rise {
    pub from: u32,
    pub to: u32,
    pub step: u32,
    pub row: u32,
}

pub struct Ordering {
    /// They satisfy every rise.
    pub heights: Vec<i64>,
    rises: Vec<Vec<Rise>>,
    /// The points that the latest rise lifted, with their former heights.
    pub lifted: Vec<(u32, i64)>,
    /// The state and the row before each state, during the search for a cycle.
    came_by: Vec<Option<(u32, u32)>>,
    queue: VecDeque<u32>,
}

impl Ordering {
    pub fn new(heights: Vec<i64>) -> Self {
        Self {
            rises: vec![Vec::new(); heights.len()],
            lifted: Vec::new(),
            came_by: vec![None; 2 * heights.len()],
            queue: VecDeque::new(),
            heights,
        }
    }

    /// If the rise would close a cycle, nothing changes, and the error has that cycle's rows.
    pub fn add(&mut self, new: Rise) -> Result<(), Vec<u32>> {
        self.lifted.clear();
        self.queue.clear();
        self.lift(new);
        while let Some(point) = self.queue.pop_front() {
            for index in 0..self.rises[point as usize].len() {
                let rise = self.rises[point as usize][index];
                if self.lift(rise) && rise.to == new.from {
                    return Err(self.abandon(new));
                }
            }
        }
        self.rises[new.from as usize].push(new);
        Ok(())
    }

    /// Removes the latest rise from the point.
    pub fn remove(&mut self, from: u32) {
        self.rises[from as usize].pop();
    }

    #[inline(always)]
    fn lift(&mut self, rise: Rise) -> bool {
        let needed = self.heights[rise.from as usize] + i64::from(rise.step);
        let height = &mut self.heights[rise.to as usize];
        if *height >= needed {
            return false;
        }
        self.lifted.push((rise.to, std::mem::replace(height, needed)));
        self.queue.push_back(rise.to);
        true
    }

    fn abandon(&mut self, new: Rise) -> Vec<u32> {
        for (point, height) in self.lifted.drain(..).rev() {
            self.heights[point as usize] = height;
        }
        self.shortest_cycle(new)
    }

    /// A short cycle makes a strong clause. A state is a point, and whether the way to it has risen.
    fn shortest_cycle(&mut self, new: Rise) -> Vec<u32> {
        let (start, goal) = (2 * new.to + new.step, 2 * new.from + 1);
        let mut visited = vec![start];
        self.came_by[start as usize] = Some((start, new.row));
        let mut next = 0;
        while let Some(&state) = visited.get(next).filter(|_| self.came_by[goal as usize].is_none())
        {
            next += 1;
            for rise in &self.rises[state as usize / 2] {
                let onward = (2 * rise.to) | (state % 2) | rise.step;
                let is_below_goal =
                    self.heights[rise.to as usize] <= self.heights[new.from as usize];
                if is_below_goal && self.came_by[onward as usize].is_none() {
                    self.came_by[onward as usize] = Some((state, rise.row));
                    visited.push(onward);
                }
            }
        }
        let (mut rows, mut state) = (vec![new.row], goal);
        while let Some((before, row)) = self.came_by[state as usize].filter(|_| state != start) {
            rows.push(row);
            state = before;
        }
        visited.into_iter().for_each(|state| self.came_by[state as usize] = None);
        rows
    }
}
