//! The order of the points across one axis, as difference logic.
//!
//! Each point has a height, and a new constraint lifts points until all hold again (incremental
//! Bellman-Ford). A cycle with a strict step is a conflict that needs no arithmetic.

use std::collections::VecDeque;

/// `to` is at least as high as `from`, and higher if it is strict.
#[derive(Clone, Copy)]
pub struct Precedence {
    pub from: u32,
    pub to: u32,
    pub is_strict: bool,
    pub row: u32,
}

/// A node in the search for a cycle: a point, and whether the path to it has a strict step.
#[derive(Clone, Copy, PartialEq)]
struct State(u32);

impl State {
    fn new(point: u32, is_strict: bool) -> Self {
        Self(2 * point + u32::from(is_strict))
    }

    fn point(self) -> usize {
        self.0 as usize / 2
    }

    fn is_strict(self) -> bool {
        self.0 % 2 == 1
    }

    fn index(self) -> usize {
        self.0 as usize
    }
}

pub struct Ordering {
    /// They satisfy every precedence.
    pub heights: Vec<i64>,
    precedences: Vec<Vec<Precedence>>,
    /// The points that the latest precedence lifted, with their former heights.
    pub lifted: Vec<(u32, i64)>,
    /// The state and the row before each state, during the search for a cycle.
    came_by: Vec<Option<(State, u32)>>,
    queue: VecDeque<u32>,
}

impl Ordering {
    pub fn new(heights: Vec<i64>) -> Self {
        Self {
            precedences: vec![Vec::new(); heights.len()],
            lifted: Vec::new(),
            came_by: vec![None; 2 * heights.len()],
            queue: VecDeque::new(),
            heights,
        }
    }

    /// If the precedence would close a cycle, nothing changes, and the error has that cycle's rows.
    pub fn add(&mut self, new: Precedence) -> Result<(), Vec<u32>> {
        self.lifted.clear();
        self.queue.clear();
        self.lift(new);
        while let Some(point) = self.queue.pop_front() {
            for index in 0..self.precedences[point as usize].len() {
                let precedence = self.precedences[point as usize][index];
                if self.lift(precedence) && precedence.to == new.from {
                    return Err(self.abandon(new));
                }
            }
        }
        debug_assert!(
            self.heights[new.to as usize]
                >= self.heights[new.from as usize] + i64::from(new.is_strict)
        );
        self.precedences[new.from as usize].push(new);
        Ok(())
    }

    /// Removes the latest precedence from the point.
    pub fn remove(&mut self, from: u32) {
        self.precedences[from as usize].pop();
    }

    #[inline(always)]
    fn lift(&mut self, precedence: Precedence) -> bool {
        let needed = self.heights[precedence.from as usize] + i64::from(precedence.is_strict);
        let height = &mut self.heights[precedence.to as usize];
        if *height >= needed {
            return false;
        }
        self.lifted.push((precedence.to, std::mem::replace(height, needed)));
        self.queue.push_back(precedence.to);
        true
    }

    fn abandon(&mut self, new: Precedence) -> Vec<u32> {
        for (point, height) in self.lifted.drain(..).rev() {
            self.heights[point as usize] = height;
        }
        self.shortest_cycle(new)
    }

    /// By breadth-first search, since a short cycle makes a strong clause.
    fn shortest_cycle(&mut self, new: Precedence) -> Vec<u32> {
        let start = State::new(new.to, new.is_strict);
        let goal = State::new(new.from, true);
        let mut visited = vec![start];
        self.came_by[start.index()] = Some((start, new.row));
        let mut next = 0;
        while self.came_by[goal.index()].is_none()
            && let Some(&state) = visited.get(next)
        {
            next += 1;
            for precedence in &self.precedences[state.point()] {
                let onward = State::new(precedence.to, state.is_strict() || precedence.is_strict);
                let is_below_goal =
                    self.heights[precedence.to as usize] <= self.heights[new.from as usize];
                if is_below_goal && self.came_by[onward.index()].is_none() {
                    self.came_by[onward.index()] = Some((state, precedence.row));
                    visited.push(onward);
                }
            }
        }
        let mut rows = vec![new.row];
        let mut state = goal;
        while state != start
            && let Some((before, row)) = self.came_by[state.index()]
        {
            rows.push(row);
            state = before;
        }
        debug_assert!(state == start, "a point cannot lift itself without a strict cycle");
        for state in visited {
            self.came_by[state.index()] = None;
        }
        rows
    }
}
