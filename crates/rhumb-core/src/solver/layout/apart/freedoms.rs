//! The motions that keep a scenario's equations, found by sparse Gaussian elimination.
//!
//! Point p has the columns 2p and 2p + 1. Each column is free, fixed, or follows others.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use smallvec::SmallVec;

use super::room::Room;
use crate::algebra::Vector;
use crate::solver::{Budget, Unknown};

/// Rows start with entries of about 1, so one this small is what rounding has left of a zero.
const NOISE: f64 = 1e-11;

/// Columns and their coefficients.
type Row = SmallVec<[(usize, f64); 4]>;

pub struct Freedoms {
    /// Each column that is a sum of others, which are free or come later in this list.
    followers: Vec<(usize, Row)>,
    is_fixed: Vec<bool>,
}

impl Freedoms {
    pub fn new(room: &Room, budget: &Budget) -> Result<Self, Unknown> {
        let followers = eliminate(equations(room), 2 * room.is_fixed.len(), budget)?;
        Ok(Self { followers, is_fixed: room.is_fixed.clone() })
    }

    /// The motion that agrees with the wishes in the free columns.
    pub fn motion(&self, mut wishes: Vec<Vector>) -> Vec<Vector> {
        for (wish, &is_fixed) in wishes.iter_mut().zip(&self.is_fixed) {
            if is_fixed {
                *wish = [0.0; 2];
            }
        }
        let values = wishes.as_flattened_mut();
        for (column, sum) in self.followers.iter().rev() {
            values[*column] = sum.iter().map(|&(other, factor)| factor * values[other]).sum();
        }
        wishes
    }

    /// Raises each column's mark to the highest of those that follow it.
    pub fn trace_back<T: Copy + Ord>(&self, marks: &mut [T]) {
        for (column, sum) in &self.followers {
            for &(other, _) in sum {
                marks[other] = marks[other].max(marks[*column]);
            }
        }
    }
}

fn equations(room: &Room) -> Vec<Row> {
    let mut edges: Vec<_> = room.edges.iter().filter(|edge| edge.inside.is_none()).collect();
    // Most equations are stated from both sides.
    edges.dedup_by(|a, b| a.pair == b.pair && a.normal == b.normal.map(|part| -part));
    let mut rows = vec![Row::new(); edges.len()];
    for (row, edge) in rows.iter_mut().zip(edges) {
        for (point, sign) in edge.pair.into_iter().zip([1.0, -1.0]) {
            if !room.is_fixed[point] {
                row.extend([0, 1].map(|axis| (2 * point + axis, sign * edge.normal[axis])));
            }
        }
        row.retain(|(_, entry)| *entry != 0.0);
    }
    rows
}

/// Takes the columns with fewest rows first, so that trees cause no fill.
fn eliminate(
    mut rows: Vec<Row>,
    column_count: usize,
    budget: &Budget,
) -> Result<Vec<(usize, Row)>, Unknown> {
    // These lists keep the rows that have lost the column, until its turn comes.
    let mut rows_with = vec![SmallVec::<[usize; 2]>::new(); column_count];
    for (index, row) in rows.iter().enumerate() {
        for &(column, _) in row {
            rows_with[column].push(index);
        }
    }
    let mut counts: Vec<_> = rows_with.iter().map(SmallVec::len).collect();
    // Among equals a hub comes last, so that it does not follow one of its arms.
    let first_counts = counts.clone();
    let turn = |count: usize, column: usize| Reverse((count, first_counts[column], column));
    let used = (0..column_count).filter(|&column| counts[column] > 0);
    let mut queue: BinaryHeap<_> = used.map(|column| turn(counts[column], column)).collect();
    let mut followers = Vec::new();
    while let Some(Reverse((count, _, column))) = queue.pop() {
        if count != counts[column] {
            continue;
        }
        rows_with[column].retain(|&mut index| entry(&rows[index], column).is_some());
        let pivots = rows_with[column].iter().filter(|&&index| is_largest(&rows[index], column));
        let Some(&pivot) = pivots.min_by_key(|&&index| rows[index].len()) else { continue };
        let mut sum = std::mem::take(&mut rows[pivot]);
        let Some(divisor) = take(&mut sum, column) else { continue };
        for (other, factor) in &mut sum {
            *factor /= -divisor;
            counts[*other] -= 1;
        }
        counts[column] = 0;
        let mut touched: SmallVec<[usize; 8]> = sum.iter().map(|&(other, _)| other).collect();
        for index in std::mem::take(&mut rows_with[column]) {
            let row = &mut rows[index];
            let Some(weight) = take(row, column) else { continue };
            budget.spend(1 + row.len() * sum.len() / 8)?;
            for &(other, factor) in &sum {
                let old = take(row, other);
                let new = old.unwrap_or(0.0) + weight * factor;
                counts[other] -= usize::from(old.is_some());
                if new.abs() > NOISE {
                    row.push((other, new));
                    counts[other] += 1;
                    rows_with[other].extend(old.is_none().then_some(index));
                }
            }
            // The row may have a new largest entry, in a column that was passed over.
            touched.extend(row.iter().map(|&(other, _)| other));
        }
        touched.sort_unstable();
        touched.dedup();
        touched.retain(|other| counts[*other] > 0);
        queue.extend(touched.into_iter().map(|other| turn(counts[other], other)));
        followers.push((column, sum));
    }
    Ok(followers)
}

fn entry(row: &Row, column: usize) -> Option<f64> {
    row.iter().find(|(other, _)| *other == column).map(|&(_, entry)| entry)
}

fn take(row: &mut Row, column: usize) -> Option<f64> {
    let position = row.iter().position(|(other, _)| *other == column)?;
    Some(row.swap_remove(position).1)
}

/// With any smaller pivot, a motion could grow from link to link along a chain.
fn is_largest(row: &Row, column: usize) -> bool {
    let own = entry(row, column).unwrap_or(0.0).abs();
    row.iter().all(|(_, entry)| entry.abs() <= own * (1.0 + 1e-9))
}
