//! One pair's relation as Boolean variables and clauses.
//!
//! k axes cut the plane into 4k + 1 cells: cell 2j is ray j, cell 2j + 1 is the gap after it, and
//! the last is the apex. A relation is a set of cells, and each variable says on which side of an
//! axis the pair lies. Only the pattern of cells matters, so pairs share their clauses.

use smallvec::{SmallVec, smallvec};

use super::sat::Literal;

/// The half-plane to the left of a ray.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Side {
    pub ray: usize,
    pub strict: bool,
}

pub struct Consequence {
    /// Without one, the side always holds.
    pub premise: Option<Literal>,
    pub side: Side,
    /// Whether it follows from the other consequences of the same premise.
    pub is_redundant: bool,
}

#[derive(Default)]
pub struct PairClauses {
    pub variable_count: usize,
    pub clauses: Vec<SmallVec<[Literal; 4]>>,
    pub consequences: Vec<Consequence>,
}

/// A bit set, with bit i for cell i.
type Cells = u64;

fn first_cells(count: usize) -> Cells {
    (1 << count) - 1
}

fn cells_of(allowed: &[bool]) -> Cells {
    allowed.iter().rev().fold(0, |cells, &is_in| cells << 1 | Cells::from(is_in))
}

impl PairClauses {
    /// Beyond this many axes, the search for short clauses takes longer than it saves.
    const MOST_COMPACT_AXES: usize = 8;

    /// Needs at least two axes.
    pub fn new(allowed: &[bool]) -> Self {
        if !allowed.contains(&true) {
            return Self { clauses: vec![SmallVec::new()], ..Self::default() };
        }
        let axes = allowed.len() / 4;
        if axes > Self::MOST_COMPACT_AXES {
            return Self::direct(axes, allowed);
        }
        Self::compact(axes, cells_of(allowed))
    }

    /// For a convex relation, which leaves nothing to decide: just the sides that always hold.
    pub fn convex(allowed: &[bool]) -> Self {
        let axes = allowed.len() / 4;
        let (_, mut consequences) = splits_and_consequences(axes, cells_of(allowed));
        consequences.retain(|consequence| consequence.premise.is_none());
        mark_redundant(&mut consequences, axes);
        Self { consequences, ..Self::default() }
    }

    /// One variable for each ray's open half-plane, and a clause against each forbidden cell.
    fn direct(axes: usize, allowed: &[bool]) -> Self {
        let rays = 2 * axes;
        let left_of = |ray: usize| Literal::new(ray % rays, true);
        let off_axis = |ray: usize| [left_of(ray), left_of(ray + axes)];
        let mut encoded = Self { variable_count: rays, ..Self::default() };
        for ray in 0..rays {
            let sides = [(left_of(ray), ray, true), (!left_of(ray), (ray + axes) % rays, false)];
            encoded.consequences.extend(sides.map(|(premise, ray, strict)| Consequence {
                premise: Some(premise),
                side: Side { ray, strict },
                is_redundant: false,
            }));
            let [left, right] = off_axis(ray);
            let before_next = left_of(ray + 1 + axes);
            if ray < axes {
                encoded.clauses.push(smallvec![!left, !right]);
            }
            if !allowed[2 * ray] {
                encoded.clauses.push(smallvec![left, right, !before_next]);
            }
            if !allowed[2 * ray + 1] {
                encoded.clauses.push(smallvec![!left, !before_next]);
            }
        }
        let apex = [off_axis(0), off_axis(1)].concat();
        if !allowed[2 * rays] {
            encoded.clauses.push(apex.into());
        }
        encoded
    }

    fn compact(axes: usize, allowed: Cells) -> Self {
        let (splits, mut consequences) = splits_and_consequences(axes, allowed);
        mark_redundant(&mut consequences, axes);
        Self { variable_count: splits.len(), clauses: clauses(&splits, allowed), consequences }
    }
}

/// Sides that split the allowed cells alike share a variable, which is true in the cells of its split.
fn splits_and_consequences(axes: usize, allowed: Cells) -> (Vec<Cells>, Vec<Consequence>) {
    let mut splits = Vec::new();
    let mut consequences = Vec::new();
    for ray in 0..2 * axes {
        let [open, closed] = [true, false].map(|strict| Side { ray, strict });
        let is_same = open.cells(axes) & allowed == closed.cells(axes) & allowed;
        let sides: &[Side] = if is_same { &[open] } else { &[open, closed] };
        for &side in sides {
            let inside = side.cells(axes) & allowed;
            if inside != 0 {
                let premise = (inside != allowed).then(|| literal(&mut splits, inside, allowed));
                consequences.push(Consequence { premise, side, is_redundant: false });
            }
        }
    }
    (splits, consequences)
}

impl Side {
    fn cells(self, axes: usize) -> Cells {
        let apex = 4 * axes;
        let (first, count) = if self.strict { (1, 2 * axes - 1) } else { (0, 2 * axes + 1) };
        let unwrapped = first_cells(count) << (2 * self.ray + first);
        let directions = (unwrapped | unwrapped >> apex) & first_cells(apex);
        if self.strict { directions } else { directions | 1 << apex }
    }
}

/// The literal that is true in just these of the allowed cells.
fn literal(splits: &mut Vec<Cells>, inside: Cells, allowed: Cells) -> Literal {
    let known = splits.iter().position(|&split| split == inside || split == allowed ^ inside);
    let variable = known.unwrap_or(splits.len());
    if known.is_none() {
        splits.push(inside);
    }
    Literal::new(variable, splits[variable] == inside)
}

fn mark_redundant(consequences: &mut [Consequence], axes: usize) {
    for index in 0..consequences.len() {
        let Consequence { premise, side, .. } = consequences[index];
        let others = consequences.iter().filter(|other| {
            other.side != side && !other.is_redundant && [None, premise].contains(&other.premise)
        });
        let left =
            others.fold(first_cells(4 * axes + 1), |cells, other| cells & other.side.cells(axes));
        consequences[index].is_redundant = left & !side.cells(axes) == 0;
    }
}

/// Clauses that leave just the assignments that some allowed cell makes.
fn clauses(splits: &[Cells], allowed: Cells) -> Vec<SmallVec<[Literal; 4]>> {
    let mut finder = ClauseFinder { splits, allowed, chosen: Vec::new(), found: Vec::new() };
    finder.extend(0, allowed);
    finder.found
}

struct ClauseFinder<'a> {
    splits: &'a [Cells],
    allowed: Cells,
    chosen: Vec<(Literal, Cells)>,
    found: Vec<SmallVec<[Literal; 4]>>,
}

impl ClauseFinder<'_> {
    /// Finds every minimal set of literals that shares no cell. Four half-planes are enough to
    /// mark out any cell, so no longer set is needed.
    fn extend(&mut self, first_variable: usize, left: Cells) {
        for (variable, &split) in self.splits.iter().enumerate().skip(first_variable) {
            for (value, cells) in [(true, split), (false, self.allowed ^ split)] {
                self.chosen.push((Literal::new(variable, value), cells));
                if self.each_is_needed(left & cells) {
                    if left & cells == 0 {
                        self.found.push(self.chosen.iter().map(|&(literal, _)| !literal).collect());
                    } else if self.chosen.len() < 4 {
                        self.extend(variable + 1, left & cells);
                    }
                }
                self.chosen.pop();
            }
        }
    }

    fn each_is_needed(&self, shared: Cells) -> bool {
        (0..self.chosen.len()).all(|skipped| {
            let others = self.chosen.iter().enumerate().filter(|&(index, _)| index != skipped);
            others.fold(self.allowed, |left, (_, (_, cells))| left & cells) != shared
        })
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::algebra::property::for_all;

    /// Every assignment that satisfies the clauses and extends this one of the first variables.
    fn models(encoded: &PairClauses, values: &mut Vec<bool>, found: &mut Vec<Vec<bool>>) {
        let is_false = |own: &Literal| values.get(own.variable()) == Some(&!own.value());
        if encoded.clauses.iter().any(|clause| clause.iter().all(is_false)) {
            return;
        }
        if values.len() == encoded.variable_count {
            return found.push(values.clone());
        }
        for value in [false, true] {
            values.push(value);
            models(encoded, values, found);
            values.pop();
        }
    }

    /// The cells in which the pair lies under some model. Redundant sides must take none away.
    fn reached(encoded: &PairClauses, axes: usize) -> Vec<bool> {
        let mut found = Vec::new();
        models(encoded, &mut Vec::new(), &mut found);
        let mut reached = 0;
        for values in found {
            let is_true = |literal: Literal| values[literal.variable()] == literal.value();
            let [needed, all] = [false, true].map(|with_redundant| {
                let own = encoded.consequences.iter().filter(|own| own.premise.is_none_or(is_true));
                own.filter(|own| with_redundant || !own.is_redundant)
                    .fold(first_cells(4 * axes + 1), |cells, own| cells & own.side.cells(axes))
            });
            assert_eq!(needed, all);
            reached |= needed;
        }
        (0..=4 * axes).map(|cell| reached >> cell & 1 == 1).collect()
    }

    /// For as many axes as the compact clauses serve, sparse or dense, and never empty.
    fn allowed_cells() -> impl Strategy<Value = Vec<bool>> {
        (2..=PairClauses::MOST_COMPACT_AXES, 0.0..1.0).prop_ind_flat_map(|(axes, density)| {
            let cells = prop::collection::vec(prop::bool::weighted(density), 4 * axes + 1);
            (cells, 0..=4 * axes).prop_map(|(mut allowed, certain)| {
                allowed[certain] = true;
                allowed
            })
        })
    }

    #[test]
    fn the_sides_of_a_convex_relation_allow_exactly_its_cells() {
        let sides = prop::collection::vec((0..8usize, any::<bool>()), 1..5);
        for_all(300, (2..=4usize, sides), |(axes, sides)| {
            let cells = sides.into_iter().fold(Cells::MAX, |cells, (ray, strict)| {
                cells & Side { ray: ray % (2 * axes), strict }.cells(axes)
            });
            let allowed: Vec<_> = (0..=4 * axes).map(|cell| cells >> cell & 1 == 1).collect();
            if cells != 0 {
                assert_eq!(reached(&PairClauses::convex(&allowed), axes), allowed);
            }
        });
    }

    #[test]
    fn the_clauses_allow_exactly_the_cells_of_their_relation() {
        for_all(300, allowed_cells(), |allowed| {
            let axes = allowed.len() / 4;
            for encoded in [PairClauses::new(&allowed), PairClauses::direct(axes, &allowed)] {
                assert_eq!(reached(&encoded, axes), allowed);
            }
        });
    }
}
