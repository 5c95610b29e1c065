//! Sparse vectors over a field, sorted by index and without zeros.

use crate::solver::numbers::Field;
use crate::solver::{Budget, Unknown};

pub type Sparse<N> = Vec<(usize, N)>;

pub fn entry<N>(vector: &[(usize, N)], index: usize) -> Option<&N> {
    let position = vector.binary_search_by_key(&index, |(own, _)| *own).ok()?;
    let (_, number) = &vector[position];
    Some(number)
}

pub fn take_entry<N>(vector: &mut Sparse<N>, index: usize) -> Option<N> {
    let position = vector.binary_search_by_key(&index, |(own, _)| *own).ok()?;
    let (_, number) = vector.remove(position);
    Some(number)
}

pub fn dot<F: Field>(f: &F, vector: &[(usize, F::Number)], values: &[F::Number]) -> F::Number {
    let terms = vector.iter().map(|(index, number)| f.product(number, &values[*index]));
    terms.reduce(|total, term| f.sum(&total, &term)).unwrap_or_else(|| f.zero())
}

/// `base + factor · other`
pub fn add_multiple<F: Field>(
    f: &F,
    base: Sparse<F::Number>,
    factor: &F::Number,
    other: &[(usize, F::Number)],
    budget: &Budget,
) -> Result<Sparse<F::Number>, Unknown> {
    budget.spend(f.cost(factor) * other.len() + base.len())?;
    let mut result = Vec::with_capacity(base.len() + other.len());
    let mut base = base.into_iter().peekable();
    for (index, number) in other {
        while let Some(earlier) = base.next_if(|(own, _)| own < index) {
            result.push(earlier);
        }
        let mut total = f.product(factor, number);
        if let Some((_, own)) = base.next_if(|(own, _)| own == index) {
            total = f.sum(&total, &own);
        }
        if !f.is_zero(&total) {
            result.push((*index, total));
        }
    }
    result.extend(base);
    Ok(result)
}
