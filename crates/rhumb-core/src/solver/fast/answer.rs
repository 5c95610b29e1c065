//! What search is asked, and what it finds.

use crate::solver::linear::Witness;
use crate::solver::{DecidedBy, Inequality, Proof};

/// Something that holds in one question only.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Assumption {
    /// The guarded link of this index.
    Link(usize),
    Side(Inequality),
}

/// Whether the lemmas under a refutation are checked. A solution always is.
#[derive(Clone, Copy, PartialEq)]
pub enum Refutations {
    Checked,
    /// For a caller that checks what they come to.
    Trusted,
}

pub enum Answer {
    Feasible(Feasible),
    Infeasible(Infeasible),
}

pub struct Feasible {
    /// Inequalities that imply the links in force. The witness also satisfies the sides assumed.
    pub scenario: Vec<Inequality>,
    /// Its `on_edge` is for the scenario.
    pub witness: Witness,
    pub proof: Proof,
}

pub struct Infeasible {
    /// The failed core: assumptions that cannot all hold. It need not be minimal.
    pub failed: Vec<Assumption>,
    pub proof: Proof,
    pub decided_by: DecidedBy,
}
