//! Sparse Gaussian elimination, which turns a rounded guess into an exact solution near it.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use smallvec::SmallVec;

use super::sparse::{Sparse, add_multiple, dot, entry, take_entry};
use crate::solver::numbers::Field;
use crate::solver::{Budget, Unknown};

/// A pivot may be this many bits smaller than its equation's largest coefficient. A smaller one
/// would magnify the guess's rounding.
const SMALLEST_PIVOT: f64 = 5.0;

/// Changes as few of the movable values as it must to make every equation zero.
pub fn solve_equations<F: Field>(
    f: &F,
    mut equations: Vec<Sparse<F::Number>>,
    values: &mut [F::Number],
    is_movable: &dyn Fn(usize) -> bool,
    budget: &Budget,
) -> Result<(), Unknown> {
    // These lists may also name equations that no longer hold the column.
    let mut holders = vec![SmallVec::<[usize; 4]>::new(); values.len()];
    for (index, equation) in equations.iter().enumerate() {
        for &(column, _) in equation {
            if is_movable(column) {
                holders[column].push(index);
            }
        }
    }
    // The sparsest column goes first, which keeps the fill-in low.
    let counts = holders.iter().enumerate().filter(|(_, list)| !list.is_empty());
    let mut queue: BinaryHeap<_> =
        counts.map(|(column, list)| Reverse((list.len(), column))).collect();
    let mut solved = Vec::new();
    while let Some(Reverse((count, column))) = queue.pop() {
        budget.spend(holders[column].len())?;
        holders[column].retain(|index| entry(&equations[*index], column).is_some());
        if holders[column].len() > count {
            queue.push(Reverse((holders[column].len(), column)));
            continue;
        }
        let Some(chosen) =
            holders[column].iter().copied().min_by_key(|&index| equations[index].len())
        else {
            continue;
        };
        let mut rest = std::mem::take(&mut equations[chosen]);
        let pivot_column = stable_pivot(f, &rest, column, is_movable);
        let Some(pivot) = take_entry(&mut rest, pivot_column) else { continue };
        let factor = f.negated(&f.reciprocal(&pivot)?);
        for (_, number) in &mut rest {
            *number = f.product(number, &factor);
        }
        let movable = || rest.iter().map(|(other, _)| *other).filter(|&other| is_movable(other));
        for index in std::mem::take(&mut holders[pivot_column]) {
            let mut equation = std::mem::take(&mut equations[index]);
            if let Some(weight) = take_entry(&mut equation, pivot_column) {
                for other in movable() {
                    if entry(&equation, other).is_none() {
                        holders[other].push(index);
                    }
                }
                equation = add_multiple(f, equation, &weight, &rest, budget)?;
            }
            equations[index] = equation;
        }
        for other in movable() {
            holders[other].retain(|index| *index != chosen);
            if !holders[other].is_empty() {
                queue.push(Reverse((holders[other].len(), other)));
            }
        }
        solved.push((pivot_column, rest));
    }
    for (column, definition) in solved.into_iter().rev() {
        values[column] = dot(f, &definition, values);
        budget.spend(f.cost(&values[column]) * definition.len())?;
    }
    Ok(())
}

/// Threshold pivoting: the preferred column, unless its coefficient is too small.
fn stable_pivot<F: Field>(
    f: &F,
    equation: &Sparse<F::Number>,
    preferred: usize,
    is_movable: &dyn Fn(usize) -> bool,
) -> usize {
    let merit = |(column, number): &(usize, F::Number)| {
        (f.magnitude(number) + if *column == preferred { SMALLEST_PIVOT } else { 0.0 }, *column)
    };
    let merits = equation.iter().filter(|(column, _)| is_movable(*column)).map(merit);
    merits.max_by(|(a, _), (b, _)| a.total_cmp(b)).map_or(preferred, |(_, column)| column)
}
