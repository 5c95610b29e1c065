//! What SparQ and GQR share. Both have only the projection calculus, and both restrict names, so
//! a point's real name is kept in a comment.

use rustc_hash::FxHashMap;

use super::exported::refusal;
use super::rhumb::{parse_name, quote};
use crate::algebra::{Angle, Arc, Atom, AtomSet, Calculus, Relation, Term};
use crate::network::{Network, PointId, unordered};

/// For error messages.
pub const ATOMS: &str = "N, NE, E, SE, S, SW, W, NW or EQ";

pub fn atom_named(name: &str) -> Option<Atom> {
    Atom::all().find(|atom| name.eq_ignore_ascii_case(atom.abbreviation()))
}

pub fn terms(atoms: AtomSet) -> Vec<Term> {
    match atoms.iter().count() {
        // An open sector of no width is how the empty relation is written.
        0 => vec![Term::Sector(Arc::open(Angle::ZERO, Angle::ZERO))],
        9 => vec![Term::Any],
        _ => atoms.iter().map(|atom| Term::of_atom(Calculus::Projection, atom)).collect(),
    }
}

/// One set of atoms for each pair of different points, since SparQ accepts no more.
pub fn atoms_by_pair(
    network: &Network,
    format: &str,
) -> Result<Vec<([PointId; 2], AtomSet)>, String> {
    let mut pairs: Vec<([PointId; 2], Relation)> = Vec::new();
    let mut positions = FxHashMap::default();
    for statement in &network.statements {
        let pair @ [a, b] = [statement.target, statement.reference];
        let relation = &statement.relation;
        if statement.measure.is_some() {
            return Err(refusal(network, statement, &format!("{format} has no distances")));
        }
        if a == b {
            if relation.has_apex() {
                // It holds wherever the point is.
                continue;
            }
            let reason = format!("{format} does not relate a point to itself");
            return Err(refusal(network, statement, &reason));
        }
        if Calculus::Projection.atoms_equal_to(relation).is_none() {
            let reason = format!("{format} has only the projection calculus");
            return Err(refusal(network, statement, &reason));
        }
        let position = *positions.entry(unordered([a, b])).or_insert(pairs.len());
        match pairs.get_mut(position) {
            Some((listed, known)) if *listed == pair => *known = known.intersection(relation),
            Some((_, known)) => *known = known.intersection(&relation.converse()),
            None => pairs.push((pair, relation.clone())),
        }
    }
    Ok(pairs
        .into_iter()
        .map(|(pair, relation)| (pair, Calculus::Projection.atoms_meeting(&relation)))
        .collect())
}

/// The comment that keeps a point's name where the format must call it something else.
pub fn name_comment(symbol: &str, name: &str) -> String {
    format!("name {symbol} = {}", quote(name))
}

/// The symbol and the name in such a comment.
pub fn read_name_comment(comment: &str) -> Option<(&str, String)> {
    let (symbol, name) = comment.trim().strip_prefix("name")?.split_once('=')?;
    Some((symbol.trim(), parse_name(name)?))
}
