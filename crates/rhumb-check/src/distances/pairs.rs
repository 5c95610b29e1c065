//! The possible offsets of each pair that a proof mentions.

use dashu_ratio::RBig;
use rustc_hash::FxHashMap;

use super::directions::Directions;
use super::offsets::{Offsets, allowed_by};
use super::{Band, Case, Fault, Proof};
use crate::cells::ordered;
use crate::survey::fixed_offset;
use crate::trigonometry::Trigonometry;
use crate::{HalfPlane, Network, Pair, Statement};

/// What is said about one ordered pair.
struct Mention<'a> {
    pair: Pair,
    statements: Vec<&'a Statement>,
    bands: Vec<&'a Band>,
}

/// The pairs of a proof whose indices and angles are all in range, and whose level is justified.
pub struct Pairs(FxHashMap<Pair, Offsets>);

impl Pairs {
    pub fn new(
        network: &Network,
        bands: &[Band],
        proof: &Proof,
        trigonometry: &mut Trigonometry,
    ) -> Result<Self, Fault> {
        let mentions = mentions(network, bands, proof)?;
        if proof.level.is_some() {
            check_free_to_turn(network, &mentions)?;
        }
        let mut pairs = FxHashMap::default();
        for Mention { pair, statements, bands } in mentions {
            let fixed = fixed_offset(network, pair);
            let mut offsets = Offsets::new(&statements, &bands, fixed, trigonometry)
                .ok_or(Fault::PinsTooNearEdge { pair })?;
            if let Some(level) = proof.level.filter(|&level| ordered(level) == pair) {
                offsets.directions.intersect(&Directions::of_ray(level, RBig::ZERO));
            }
            pairs.insert(pair, offsets);
        }
        Ok(Self(pairs))
    }

    /// The offsets of the ordered pair, whichever way `pair` faces.
    pub fn get(&self, pair: Pair) -> &Offsets {
        &self.0[&ordered(pair)]
    }

    pub fn assume(
        &mut self,
        half_plane: &HalfPlane,
        trigonometry: &mut Trigonometry,
    ) -> Result<(), Fault> {
        let pair = ordered(half_plane.pair);
        let offsets = self.0.get_mut(&pair).expect("the proof mentions the pair");
        offsets.assume(half_plane, trigonometry).ok_or(Fault::PinsTooNearEdge { pair })
    }

    pub fn restore(&mut self, pair: Pair, offsets: Offsets) {
        self.0.insert(ordered(pair), offsets);
    }
}

fn check_free_to_turn(network: &Network, mentions: &[Mention]) -> Result<(), Fault> {
    let mut pivot = None;
    for &Mention { pair, ref statements, .. } in mentions {
        for point in pair {
            if network.pins[point].as_ref().is_some_and(|pin| pin != *pivot.get_or_insert(pin)) {
                return Err(Fault::TurnMovesPin { point });
            }
        }
        let allowed = allowed_by(statements);
        if allowed.has_direction() && !allowed.has_every_direction() {
            return Err(Fault::TurnLeavesArc { pair });
        }
    }
    Ok(())
}

/// The pairs that the proof mentions, earliest first. This is where every range is checked.
fn mentions<'a>(
    network: &'a Network,
    bands: &'a [Band],
    proof: &Proof,
) -> Result<Vec<Mention<'a>>, Fault> {
    let mut mentions = Vec::new();
    let mut places = FxHashMap::default();
    let mut note = |pair| {
        let pair = ordered(pair);
        places.entry(pair).or_insert_with(|| {
            mentions.push(Mention { pair, statements: Vec::new(), bands: Vec::new() });
            mentions.len() - 1
        });
        network.admits_pair(pair)
    };
    if !proof.level.is_none_or(&mut note) {
        return Err(Fault::BadLevel);
    }
    for (case, content) in proof.cases.iter().enumerate() {
        let has_angles_in_range = match content {
            Case::Split(half_plane) => network.admits_half_plane(half_plane),
            Case::Sum(rows) => rows.iter().all(|row| network.admits_half_plane(&row.half_plane)),
            Case::Empty(_) | Case::Path(_) | Case::Forces(_) => true,
        };
        if !has_angles_in_range || !content.pairs().into_iter().all(&mut note) {
            return Err(Fault::BadCase { case });
        }
    }

    for (index, statement) in network.statements.iter().enumerate() {
        if !network.admits_statement(statement) {
            return Err(Fault::BadStatement { statement: index });
        }
        if let Some(&place) = places.get(&ordered(statement.pair)) {
            mentions[place].statements.push(statement);
        }
    }
    for (index, band) in bands.iter().enumerate() {
        let is_negative = band.far.iter().chain([&band.near]).any(|edge| *edge < RBig::ZERO);
        if is_negative || !network.admits_pair(band.pair) {
            return Err(Fault::BadBand { band: index });
        }
        if let Some(&place) = places.get(&ordered(band.pair)) {
            mentions[place].bands.push(band);
        }
    }
    Ok(mentions)
}
