//! What a refutation of a framework rests on.

use std::ops::Range;

use super::framework::Framework;
use super::paths::Shortcut;
use super::rows::Row;
use crate::algebra::{HalfPlane, Vector};
use crate::solver::Proof;

/// A node of a binary tree, which is listed in preorder. Bars are given by their indices.
#[derive(Clone)]
#[cfg_attr(not(any(test, feature = "audit")), expect(dead_code))]
pub enum Case {
    /// The half-plane holds in the next subtree, and fails in the one after.
    Split(usize, HalfPlane),
    Shortcut(Shortcut),
    Forces(Vec<(usize, Vector)>),
    Sum(Vec<Row>),
}

pub struct Disproof {
    /// The bars that it uses, in order.
    pub bars: Vec<usize>,
    /// The bar that was laid due east, since the framework may turn freely.
    pub level: Option<usize>,
    pub proof: Proof,
    pub dead_ends: u64,
    /// Kept only for the separate checker.
    pub cases: Option<Vec<Case>>,
}

impl Disproof {
    pub fn new(is_logged: bool) -> Self {
        let cases = is_logged.then(Vec::new);
        Self { bars: Vec::new(), level: None, proof: Proof::Exact, dead_ends: 0, cases }
    }

    pub fn by_shortcut(framework: &Framework, shortcut: Shortcut) -> Self {
        let mut bars: Vec<_> = shortcut.bars.iter().copied().flatten().collect();
        bars.sort_unstable();
        bars.dedup();
        let proof =
            if shortcut.is_exactly_short(framework) { Proof::Exact } else { Proof::IN_DOUBLES };
        Self { bars, level: None, proof, dead_ends: 1, cases: Some(vec![Case::Shortcut(shortcut)]) }
    }

    pub fn length(&self) -> usize {
        self.cases.as_ref().map_or(0, Vec::len)
    }

    pub fn add(&mut self, case: impl FnOnce() -> Case) {
        if let Some(cases) = &mut self.cases {
            cases.push(case());
        }
    }

    pub fn forget(&mut self, range: Range<usize>) {
        if let Some(cases) = &mut self.cases {
            cases.drain(range);
        }
    }
}
