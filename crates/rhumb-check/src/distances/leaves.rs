//! Checks that a leaf of the tree refutes its case.

use dashu_ratio::RBig;

use super::pairs::Pairs;
use super::{Case, Fault, Row, forces};
use crate::farkas::{self, Flaw, Inequality};
use crate::trigonometry::Trigonometry;
use crate::{Network, Pair};

pub fn check(
    case: usize,
    leaf: &Case,
    network: &Network,
    pairs: &Pairs,
    trigonometry: &mut Trigonometry,
) -> Result<(), Fault> {
    let mentioned = leaf.pairs();
    if mentioned.iter().any(|&pair| pairs.get(pair).is_empty()) {
        return Ok(());
    }
    match leaf {
        Case::Split(_) | Case::Empty(_) => Err(Fault::NotEmpty { case }),
        Case::Path(_) if falls_short(&mentioned, pairs) => Ok(()),
        Case::Path(_) => Err(Fault::PathReaches { case }),
        Case::Forces(forces) => forces::check(case, forces, network, pairs, trigonometry),
        Case::Sum(rows) => check_sum(case, rows, network, pairs, trigonometry),
    }
}

/// Whether the first pair is further apart than all the others together.
fn falls_short(path: &[Pair], pairs: &Pairs) -> bool {
    let Some((&ends, legs)) = path.split_first() else { return false };
    legs.iter()
        .try_fold(RBig::ZERO, |length, &leg| Some(length + pairs.get(leg).greatest()?))
        .is_some_and(|length| length < pairs.get(ends).least())
}

fn check_sum(
    case: usize,
    rows: &[Row],
    network: &Network,
    pairs: &Pairs,
    trigonometry: &mut Trigonometry,
) -> Result<(), Fault> {
    for (index, row) in rows.iter().enumerate() {
        let pair = row.half_plane.pair;
        if !pairs.get(pair).imply(row, trigonometry).ok_or(Fault::PinsTooNearEdge { pair })? {
            return Err(Fault::FalseRow { case, row: index });
        }
    }
    let rows: Vec<_> = rows
        .iter()
        .map(|Row { half_plane, least, weight }| Inequality { half_plane, least, weight })
        .collect();
    farkas::check_sum(network, &rows, trigonometry).map_err(|flaw| match flaw {
        Flaw::BadWeight { row } => Fault::BadWeight { case, row },
        Flaw::DoesNotCancel { point } => Fault::DoesNotCancel { case, point },
        Flaw::NoContradiction => Fault::NoContradiction { case },
    })
}
