//! What SparQ and GQR share: the projection calculus alone, and few characters in a name.

use rustc_hash::FxHashMap;

use super::export::refusal;
use super::rhumb::{parse_name, quote};
use crate::algebra::{Angle, Arc, Atom, AtomSet, Calculus, Relation, Term};
use crate::network::{Network, PointId};

pub const ATOMS: &str = "N, NE, E, SE, S, SW, W, NW or EQ";

pub fn atom_named(name: &str) -> Option<Atom> {
    Atom::all().find(|atom| name.eq_ignore_ascii_case(atom.abbreviation()))
}

pub fn terms(atoms: AtomSet) -> Vec<Term> {
    match atoms.iter().count() {
        0 => vec![Term::Sector(Arc::open(Angle::ZERO, Angle::ZERO))],
        9 => vec![Term::Any],
        _ => atoms.iter().map(|atom| Term::of_atom(Calculus::Projection, atom)).collect(),
    }
}

/// One set of atoms for each pair of different points, since SparQ accepts no more.
pub fn pairs(network: &Network, format: &str) -> Result<Vec<([PointId; 2], AtomSet)>, String> {
    let (mut pairs, mut index) = (Vec::<([PointId; 2], Relation)>::new(), FxHashMap::default());
    for statement in &network.statements {
        let (pair @ [a, b], relation) =
            ([statement.target, statement.reference], &statement.relation);
        if a == b && relation.has_apex() {
            continue;
        } else if a == b {
            return Err(refusal(
                network,
                statement,
                &format!("{format} does not relate a point to itself"),
            ));
        } else if Calculus::Projection.atoms_equal_to(relation).is_none() {
            return Err(refusal(
                network,
                statement,
                &format!("{format} has only the projection calculus"),
            ));
        }
        let position = *index.entry([a.min(b), a.max(b)]).or_insert(pairs.len());
        match pairs.get_mut(position) {
            Some((own, known)) if *own == pair => *known = known.intersection(relation),
            Some((_, known)) => *known = known.intersection(&relation.converse()),
            None => pairs.push((pair, relation.clone())),
        }
    }
    Ok(pairs
        .into_iter()
        .map(|(pair, it)| (pair, Calculus::Projection.atoms_meeting(&it)))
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
