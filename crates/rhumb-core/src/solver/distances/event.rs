//! What a search reports as it runs, in its framework's own numbers.

use super::forces::Forces;
use super::framework::Framework;
use super::paths::Shortcut;
use super::rows::Row;
use crate::algebra::Vector;

pub enum Event<'a> {
    Shortcut(&'a Shortcut),
    /// Newton's method begins from this layout.
    Start(&'a [Vector]),
    /// It has taken a step towards the bars as they are stated.
    Fitted(&'a [Vector]),
    /// The search by cases begins afresh.
    Cases,
    /// The layout meets every bar's convex hull.
    Relaxed(&'a [Vector]),
    /// The bar has been narrowed to one of its two parts, as the framework shows.
    Split {
        bar: usize,
        is_second: bool,
    },
    Forces(&'a [Vector], &'a Forces),
    /// These rows cannot all hold.
    Sum(&'a [Vector], &'a [Row]),
    /// The latest split is undone.
    Backtrack,
    Solved(&'a [Vector]),
}

pub type Observer<'a> = &'a dyn Fn(&Framework, Event);
