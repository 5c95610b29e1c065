//! Series-parallel reduction: a smaller network in which one pair can take just the same directions.
//!
//! A free point with two links gives way to their composition, and one with a single link can go.

use rustc_hash::FxHashMap;

use crate::algebra::Relation;
use crate::network::{Network, PointId};
use crate::solver::{Budget, Pair, Unknown};
use crate::sorting::Sort;

/// Composition takes time quadratic in the number of edges.
const MOST_EDGES: usize = 16;

/// Each point's relation to each of its neighbours.
struct Graph(Vec<FxHashMap<PointId, Relation>>);

impl Graph {
    fn add(&mut self, [target, reference]: Pair, mut relation: Relation) {
        if let Some(known) = self.0[target].get(&reference) {
            relation = relation.intersection(known);
        }
        self.0[reference].insert(target, relation.converse());
        self.0[target].insert(reference, relation);
    }

    /// In the order of the neighbours.
    fn take_links(&mut self, point: PointId) -> Vec<(PointId, Relation)> {
        let mut links: Vec<_> = std::mem::take(&mut self.0[point]).into_iter().collect();
        links.order_by_key(|&(neighbour, _)| neighbour);
        links
    }

    fn remove(&mut self, point: PointId) -> Vec<(PointId, Relation)> {
        let links = self.take_links(point);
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
    let mut graph = Graph(vec![FxHashMap::default(); network.points.len()]);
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
    let mut left = Vec::new();
    for target in 0..network.points.len() {
        for (reference, relation) in graph.take_links(target) {
            if target < reference {
                left.push(([target, reference], relation));
            }
        }
    }
    Ok(left)
}
