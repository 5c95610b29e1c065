//! Parts the points that equations tie to others, by a random motion of them all.
//!
//! A random motion parts every pair that any motion can. It starts large, and shrinks only where it
//! comes too near an edge, so that one thin sector does not hold back the rest.

use fastrand::Rng;

use super::freedoms::Freedoms;
use super::heaps::{Heap, square};
use super::room::Room;
use crate::algebra::Vector;
use crate::network::PointId;
use crate::solver::vectors::push;
use crate::solver::{Budget, Unknown};

const MOST_HALVINGS: usize = 60;

/// Equal for two points if every motion moves them alike, and otherwise all but never.
pub type Body = [[u64; 2]; 2];

pub fn bodies(freedoms: &Freedoms, point_count: usize) -> Vec<Body> {
    const ALIKE: f64 = 1e-7;
    let mut rng = Rng::with_seed(0);
    // Among thousands of points, one motion would move some alike by chance.
    let [first, second] =
        [(); 2].map(|()| freedoms.motion((0..point_count).map(|_| random(&mut rng)).collect()));
    first.into_iter().zip(second).map(|(a, b)| [square(a, ALIKE), square(b, ALIKE)]).collect()
}

/// Adds to `moves`.
pub fn shake(
    room: &Room,
    freedoms: &Freedoms,
    heaps: &[Heap],
    spacing: impl Fn(PointId) -> f64,
    moves: &mut [Vector],
    rng: &mut Rng,
    budget: &Budget,
) -> Result<(), Unknown> {
    let mut sizes = vec![[0; 2]; moves.len()];
    for heap in heaps {
        for &point in heap {
            sizes[point] = [heap.len(); 2];
        }
    }
    freedoms.trace_back(sizes.as_flattened_mut());
    let wish = |(point, size): (PointId, &[usize; 2])| {
        let direction = random(rng);
        [0, 1].map(|axis| direction[axis] * spacing(point) * size[axis] as f64)
    };
    let mut wishes: Vec<_> = sizes.iter().enumerate().map(wish).collect();
    let slacks = room.edges.iter().filter_map(|edge| Some((edge, edge.slack(moves)?)));
    let slacks: Vec<_> = slacks.collect();
    for halvings in 0..=MOST_HALVINGS {
        budget.spend((moves.len() + slacks.len()) / 4)?;
        let motion = freedoms.motion(wishes.clone());
        let mut is_too_far = vec![[false; 2]; moves.len()];
        let mut share: f64 = 1.0;
        for &(edge, slack) in &slacks {
            let loss = -edge.gain(&motion);
            if loss > slack {
                share = share.min(slack / loss);
                for point in edge.pair {
                    for (axis, part) in edge.normal.into_iter().enumerate() {
                        is_too_far[point][axis] |= part != 0.0;
                    }
                }
            }
        }
        if share > 0.5 || halvings == MOST_HALVINGS {
            for (total, step) in moves.iter_mut().zip(motion) {
                push(total, step, share);
            }
            break;
        }
        freedoms.trace_back(is_too_far.as_flattened_mut());
        for (wish, &is_too_far) in
            wishes.as_flattened_mut().iter_mut().zip(is_too_far.as_flattened())
        {
            if is_too_far {
                // There is often more room the other way.
                *wish *= -0.5;
            }
        }
    }
    Ok(())
}

fn random(rng: &mut Rng) -> Vector {
    [(); 2].map(|()| 2.0 * rng.f64() - 1.0)
}
