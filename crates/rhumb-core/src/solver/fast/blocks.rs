//! The blocks (biconnected components) of a network's graph, with all its pins as one vertex.
//!
//! Blocks are independent. Two of them share only pins, or one point to which either can be moved.

use smallvec::SmallVec;

use crate::network::{Network, PointId};
use crate::solver::Pair;

pub struct Block {
    /// Indices of pairs, in order. A block of one is a bridge.
    pub links: SmallVec<[usize; 2]>,
    /// The point by which it hangs from an earlier block, or a pin if it has any.
    pub top: PointId,
}

/// A vertex on the path of the depth-first search.
struct Visit {
    vertex: usize,
    /// How many links were waiting before the one that led here.
    waiting_before: usize,
    next_neighbour: usize,
}

/// Each block comes after the one that it hangs from. A pair of pins, or a loop, is in none.
pub fn blocks(network: &Network, pairs: &[Pair]) -> Vec<Block> {
    let ground = network.points.len();
    let vertex = |point: PointId| if network.points[point].pin.is_some() { ground } else { point };
    let mut neighbours = vec![SmallVec::<[[u32; 2]; 4]>::new(); ground + 1];
    for (link, pair) in pairs.iter().enumerate() {
        let [a, b] = pair.map(vertex);
        if a != b {
            neighbours[a].push([b as u32, link as u32]);
            neighbours[b].push([a as u32, link as u32]);
        }
    }
    // Hopcroft and Tarjan's method: `lowest` is the least depth that a subtree's links reach.
    let mut depth = vec![None; ground + 1];
    let mut lowest = vec![0; ground + 1];
    let mut is_taken = vec![false; pairs.len()];
    let mut waiting = Vec::new();
    let mut blocks = Vec::new();
    let mut path = Vec::new();
    for root in [ground].into_iter().chain(0..ground) {
        if depth[root].is_none() {
            depth[root] = Some(0);
            path.push(Visit { vertex: root, waiting_before: 0, next_neighbour: 0 });
        }
        while let Some(visit) = path.last_mut() {
            let here = visit.vertex;
            if let Some(neighbour) = neighbours[here].get(visit.next_neighbour) {
                visit.next_neighbour += 1;
                let [there, link] = neighbour.map(|index| index as usize);
                if std::mem::replace(&mut is_taken[link], true) {
                    continue;
                }
                if let Some(reached) = depth[there] {
                    lowest[here] = lowest[here].min(reached);
                } else {
                    depth[there] = Some(path.len());
                    lowest[there] = path.len();
                    let waiting_before = waiting.len();
                    path.push(Visit { vertex: there, waiting_before, next_neighbour: 0 });
                }
                waiting.push(link);
                continue;
            }
            let first = visit.waiting_before;
            path.pop();
            let Some(parent) = path.last().map(|visit| visit.vertex) else { break };
            lowest[parent] = lowest[parent].min(lowest[here]);
            if lowest[here] + 1 >= path.len() {
                let [a, b] = pairs[waiting[first]];
                let mut links: SmallVec<_> = waiting.drain(first..).collect();
                links.sort_unstable();
                blocks.push(Block { links, top: if vertex(a) == parent { a } else { b } });
            }
        }
    }
    blocks.reverse();
    blocks
}

/// The pairs that can bear on one more: those of the block that it would be in.
pub fn bearing_on(network: &Network, pairs: &[Pair], pair: Pair) -> Vec<usize> {
    let all = [pairs, &[pair]].concat();
    let mut blocks = blocks(network, &all).into_iter();
    let own = blocks.find(|block| block.links.last() == Some(&pairs.len()));
    own.map_or(Vec::new(), |block| block.links[..block.links.len() - 1].to_vec())
}
