//! Series-parallel reduction: a smaller network in which one pair can take just the same directions.
//!
//! A free point with two links gives way to their composition, and one with a single link can go.

use std::collections::BTreeMap;

use crate::algebra::Relation;
use crate::network::{Network, PointId};
use crate::solver::{Budget, Pair, Unknown};

/// Composition takes time quadratic in the number of edges.
const MOST_EDGES: usize = 16;

/// Each point's relation to each of its neighbours.
struct Graph(Vec<BTreeMap<PointId, Relation>>);

impl Graph {
    fn add(&mut self, [target, reference]: Pair, mut relation: Relation) {
        if let Some(known) = self.0[target].get(&reference) {
            relation = relation.intersection(known);
        }
        self.0[reference].insert(target, relation.converse());
        self.0[target].insert(reference, relation);
    }

    fn remove(&mut self, point: PointId) -> Vec<(PointId, Relation)> {
        let links: Vec<_> = std::mem::take(&mut self.0[point]).into_iter().collect();
        for (neighbour, _) in &links {
            self.0[*neighbour].remove(&point);
        }
        links
    }
}

/// The links must be consistent, and have no loop.
pub fn reduced<'a>(
    network: &Network,
    links: impl Iterator<Item = (Pair, &'a Relation)>,
    kept: Pair,
    budget: &Budget,
) -> Result<Vec<(Pair, Relation)>, Unknown> {
    let is_pinned = |point: PointId| network.points[point].pin.is_some();
    let mut graph = Graph(vec![BTreeMap::new(); network.points.len()]);
    for (pair, relation) in links {
        graph.add(pair, relation.clone());
    }
    let mut waiting: Vec<_> = (0..network.points.len()).collect();
    while let Some(point) = waiting.pop() {
        let own = &graph.0[point];
        if is_pinned(point)
            || kept.contains(&point)
            || own.len() > 2
            || own.values().any(|relation| relation.edges().count() > MOST_EDGES)
        {
            continue;
        }
        budget.spend(50)?;
        let links = graph.remove(point);
        waiting.extend(links.iter().map(|&(neighbour, _)| neighbour));
        if let [(a, to_a), (b, to_b)] = &links[..] {
            let through = to_a.converse().compose(to_b);
            let is_settled = through.is_any() || (is_pinned(*a) && is_pinned(*b));
            if !is_settled {
                graph.add([*a, *b], through);
            }
        }
    }
    let from_each = graph.0.into_iter().enumerate().flat_map(|(target, own)| {
        own.into_iter().map(move |(reference, relation)| ([target, reference], relation))
    });
    Ok(from_each.filter(|([target, reference], _)| target < reference).collect())
}
