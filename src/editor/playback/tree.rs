//! The search tree of a run, and the part of it that is worth showing at a given step.

use rhumb_core::solver::{Cause, Step, StepId, Trace};

/// A case that search tried.
pub struct Node {
    pub choice: StepId,
    pub parent: Option<usize>,
    /// How many cases are in force with it, itself included.
    pub depth: usize,
    /// The last step before its first child or its backtrack.
    pub last_own: StepId,
    pub backtrack: Option<StepId>,
    pub descendants: usize,
}

pub struct Tree {
    /// In the order tried.
    pub nodes: Vec<Node>,
}

/// The part of the tree that is shown.
#[derive(Debug, PartialEq)]
pub struct Excerpt {
    pub branches: Vec<Branch>,
    /// How many more come before and after those.
    pub before: usize,
    pub after: usize,
}

/// A node as it is listed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Branch {
    pub node: usize,
    /// The node's descendants are left out.
    pub is_folded: bool,
}

impl Tree {
    /// A list longer than this is folded, and then cut down to what is near the present node.
    const MOST_LISTED: usize = 60;

    pub fn of(trace: &Trace) -> Self {
        let mut nodes: Vec<Node> = Vec::new();
        // The cases in force.
        let mut path: Vec<usize> = Vec::new();
        for (id, step) in trace.steps.iter().enumerate() {
            let count = nodes.len();
            match step {
                Step::Narrow { cause: Cause::Choice { .. }, .. } => {
                    let (parent, depth) = (path.last().copied(), path.len() + 1);
                    nodes.push(Node {
                        choice: id,
                        parent,
                        depth,
                        last_own: id,
                        backtrack: None,
                        descendants: 0,
                    });
                    path.push(count);
                }
                Step::Backtrack => {
                    if let Some(node) = path.pop() {
                        nodes[node].backtrack = Some(id);
                        nodes[node].descendants = count - node - 1;
                    }
                }
                _ => {
                    if let Some(&node) = path.last() {
                        nodes[node].last_own = id;
                    }
                }
            }
        }
        let count = nodes.len();
        for node in path {
            nodes[node].descendants = count - node - 1;
        }
        Self { nodes }
    }

    /// How many nodes have been reached after so many steps.
    pub fn reached(&self, steps_done: usize) -> usize {
        self.nodes.partition_point(|node| node.choice < steps_done)
    }

    /// The step that undoes this one, if it is a choice that fails.
    pub fn backtrack_of(&self, trace: &Trace, step: StepId) -> Option<StepId> {
        let is_choice =
            matches!(trace.steps[step], Step::Narrow { cause: Cause::Choice { .. }, .. });
        if is_choice { self.nodes[self.reached(step)].backtrack } else { None }
    }

    /// The node in which the last of so many steps happened.
    pub fn present(&self, steps_done: usize) -> Option<usize> {
        let mut path = std::iter::successors(self.reached(steps_done).checked_sub(1), |&node| {
            self.nodes[node].parent
        });
        path.find(|&node| self.nodes[node].backtrack.is_none_or(|end| end + 1 >= steps_done))
    }

    pub fn excerpt(&self, steps_done: usize) -> Excerpt {
        let present = self.present(steps_done).unwrap_or(0);
        let mut branches = Vec::new();
        let mut node = 0;
        while let Some(&Node { descendants, .. }) = self.nodes.get(node) {
            let is_on_the_way = (node..=node + descendants).contains(&present);
            let is_folded =
                self.nodes.len() > Self::MOST_LISTED && descendants > 0 && !is_on_the_way;
            branches.push(Branch { node, is_folded });
            node += if is_folded { descendants + 1 } else { 1 };
        }
        let row = branches.partition_point(|branch| branch.node < present);
        let end = (row + Self::MOST_LISTED / 2).max(Self::MOST_LISTED).min(branches.len());
        let start = end.saturating_sub(Self::MOST_LISTED);
        Excerpt {
            branches: branches[start..end].into(),
            before: start,
            after: branches.len() - end,
        }
    }

    /// A column for each branch in a drawing: leaves side by side, and parents over their children.
    pub fn columns(&self, branches: &[Branch]) -> Vec<f64> {
        let depth =
            |row: usize| branches.get(row).map_or(0, |branch| self.nodes[branch.node].depth);
        let mut columns = vec![0.0; branches.len()];
        // Counted from the right, since the rows are taken from the last.
        let mut leaves = 0.0;
        for row in (0..branches.len()).rev() {
            let below = (row + 1..).take_while(|&other| depth(other) > depth(row));
            let children: Vec<_> = below.filter(|&other| depth(other) == depth(row) + 1).collect();
            columns[row] = match (children.first(), children.last()) {
                (Some(&first), Some(&last)) => (columns[first] + columns[last]) / 2.0,
                _ => {
                    leaves += 1.0;
                    leaves
                }
            };
        }
        columns.into_iter().map(|column| leaves - column).collect()
    }
}
