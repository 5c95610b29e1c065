//! Sparse Gaussian elimination, which turns a rounded guess into an exact solution near it.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::sparse::{Sparse, add_multiple, dot, entry, take_entry};
use crate::solver::numbers::Field;
use crate::solver::{Budget, Unknown};

/// A pivot may be this many bits smaller than its equation's largest coefficient. A smaller one
/// would magnify the guess's rounding.
const SMALLEST_PIVOT: f64 = 5.0;

/// Changes as few of the movable values as it must to make every equation zero.
pub fn complete<F: Field>(
    f: &F,
    mut equations: Vec<Sparse<F::Number>>,
    values: &mut [F::Number],
    is_movable: &dyn Fn(usize) -> bool,
    budget: &Budget,
) -> Result<(), Unknown> {
    // These lists may also name equations that no longer hold the column.
    let mut holders = vec![Vec::new(); values.len()];
    for (index, equation) in equations.iter().enumerate() {
        equation.iter().for_each(|(column, _)| holders[*column].push(index));
    }
    let counts = holders.iter().enumerate().filter(|(_, list)| !list.is_empty());
    let mut queue: BinaryHeap<_> =
        counts.map(|(column, list)| Reverse((list.len(), column))).collect();
    let mut solved = Vec::new();
    while let Some(Reverse((count, column))) = queue.pop() {
        budget.spend(count)?;
        holders[column].retain(|&index| entry(&equations[index], column).is_some());
        if holders[column].len() > count {
            queue.push(Reverse((holders[column].len(), column)));
            continue;
        }
        let candidates = holders[column].iter().copied();
        let sound =
            candidates.filter(|&index| is_sound_pivot(f, &equations[index], column, is_movable));
        let Some(chosen) = sound.min_by_key(|&index| equations[index].len()) else { continue };
        let mut rest = std::mem::take(&mut equations[chosen]);
        let Some(pivot) = take_entry(&mut rest, column) else { continue };
        let factor = f.negated(&f.reciprocal(&pivot)?);
        let definition = add_multiple(f, Vec::new(), &factor, &rest, budget)?;
        for index in std::mem::take(&mut holders[column]) {
            let mut equation = std::mem::take(&mut equations[index]);
            if let Some(weight) = take_entry(&mut equation, column) {
                let fresh =
                    definition.iter().filter(|(other, _)| entry(&equation, *other).is_none());
                fresh.for_each(|(other, _)| holders[*other].push(index));
                equation = add_multiple(f, equation, &weight, &definition, budget)?;
                // The equation's largest coefficient may now be in a column that was passed over.
                queue.extend(
                    equation.iter().map(|(other, _)| Reverse((holders[*other].len(), *other))),
                );
            }
            equations[index] = equation;
        }
        for (other, _) in &definition {
            holders[*other].retain(|&index| index != chosen);
            queue.push(Reverse((holders[*other].len(), *other)));
        }
        solved.push((column, definition));
    }
    for (column, definition) in solved.into_iter().rev() {
        values[column] = dot(f, &definition, values);
        budget.spend(f.cost(&values[column]) * definition.len())?;
    }
    Ok(())
}

fn is_sound_pivot<F: Field>(
    f: &F,
    equation: &Sparse<F::Number>,
    column: usize,
    is_movable: &dyn Fn(usize) -> bool,
) -> bool {
    let own = entry(equation, column).map_or(f64::NEG_INFINITY, |number| f.magnitude(number));
    let mut rivals = equation.iter().filter(|(other, _)| is_movable(*other));
    is_movable(column) && rivals.all(|(_, number)| f.magnitude(number) <= own + SMALLEST_PIVOT)
}
