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

/// The nodes in the order tried.
pub struct Tree(pub Vec<Node>);

/// A node as it is listed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Branch {
    pub node: usize,
    /// Its descendants are left out.
    pub is_folded: bool,
}

impl Tree {
    /// A list longer than this is folded, and then cut down to what is near the present node.
    const MOST_LISTED: usize = 60;

    pub fn of(trace: &Trace) -> Self {
        let (mut nodes, mut path) = (Vec::<Node>::new(), Vec::<usize>::new());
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
                Step::Backtrack => path.pop().into_iter().for_each(|node| {
                    (nodes[node].backtrack, nodes[node].descendants) = (Some(id), count - node - 1);
                }),
                _ => path.last().into_iter().for_each(|&node| nodes[node].last_own = id),
            }
        }
        let count = nodes.len();
        path.into_iter().for_each(|node| nodes[node].descendants = count - node - 1);
        Self(nodes)
    }

    /// How many nodes have been reached after so many steps.
    pub fn reached(&self, steps_done: usize) -> usize {
        self.0.partition_point(|node| node.choice < steps_done)
    }

    /// The step that undoes this one, if it is a choice that fails.
    pub fn backtrack_of(&self, trace: &Trace, step: StepId) -> Option<StepId> {
        let is_choice =
            matches!(trace.steps[step], Step::Narrow { cause: Cause::Choice { .. }, .. });
        is_choice.then(|| self.0[self.reached(step)].backtrack)?
    }

    /// The node in which the last of so many steps happened.
    pub fn present(&self, steps_done: usize) -> Option<usize> {
        let mut path =
            std::iter::successors(self.reached(steps_done).checked_sub(1), |&it| self.0[it].parent);
        path.find(|&node| self.0[node].backtrack.is_none_or(|end| end + 1 >= steps_done))
    }

    /// The branches to list, and how many more come before and after them.
    pub fn listed(&self, steps_done: usize) -> (usize, Vec<Branch>, usize) {
        let present = self.present(steps_done).unwrap_or(0);
        let (mut branches, mut node) = (Vec::new(), 0);
        while let Some(&Node { descendants, .. }) = self.0.get(node) {
            let is_on_the_way = (node..=node + descendants).contains(&present);
            let is_folded = self.0.len() > Self::MOST_LISTED && descendants > 0 && !is_on_the_way;
            branches.push(Branch { node, is_folded });
            node += if is_folded { descendants + 1 } else { 1 };
        }
        let row = branches.partition_point(|branch| branch.node < present);
        let end = (row + Self::MOST_LISTED / 2).max(Self::MOST_LISTED).min(branches.len());
        let start = end.saturating_sub(Self::MOST_LISTED);
        (start, branches[start..end].into(), branches.len() - end)
    }

    /// A column for each branch in a drawing: leaves side by side, and parents over their children.
    pub fn columns(&self, branches: &[Branch]) -> Vec<f64> {
        let depth = |row: usize| branches.get(row).map_or(0, |branch| self.0[branch.node].depth);
        let (mut columns, mut free) = (vec![0.0; branches.len()], 0.0);
        for row in (0..branches.len()).rev() {
            let below = (row + 1..).take_while(|&other| depth(other) > depth(row));
            let children: Vec<_> = below.filter(|&other| depth(other) == depth(row) + 1).collect();
            columns[row] = match (children.first(), children.last()) {
                (Some(&first), Some(&last)) => (columns[first] + columns[last]) / 2.0,
                _ => {
                    free += 1.0;
                    free
                }
            };
        }
        columns.into_iter().map(|column| free - column).collect()
    }
}
