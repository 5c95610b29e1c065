//! Boolean variables and their two signs.

use std::ops::Not;

/// Twice its variable, plus one if it is negated.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Literal(u32);

impl Literal {
    pub fn new(variable: usize, value: bool) -> Self {
        Self(2 * variable as u32 + u32::from(!value))
    }

    pub fn variable(self) -> usize {
        self.0 as usize / 2
    }

    /// The value that it gives its variable.
    pub fn value(self) -> bool {
        self.0.is_multiple_of(2)
    }

    /// Counts literals from 0.
    pub fn index(self) -> usize {
        self.0 as usize
    }

    /// The literal of the same sign whose variable is that many places later.
    pub fn shifted(self, variables: usize) -> Self {
        Self(self.0 + 2 * variables as u32)
    }
}

impl Not for Literal {
    type Output = Self;

    fn not(self) -> Self {
        Self(self.0 ^ 1)
    }
}
