//! What all pairs with the same relation have in common: axes, clauses and convex pieces.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::pair_clauses::PairClauses;
use crate::algebra::{Angle, Piece, Relation, Vector};

pub const PLAIN_AXES: [Angle; 2] = [Angle::ZERO, Angle::degrees(90)];

/// Whether something holds, by the sign of x and then of y: negative, zero, positive.
pub type BySigns = [[bool; 3]; 3];

/// The clauses for each pattern of cells, convex or not. They are slow to find, so clones share them.
pub type ClauseCache = Rc<RefCell<FxHashMap<(Vec<bool>, bool), Rc<PairClauses>>>>;

/// A convex piece, with rounded normals for testing a layout against it.
pub struct Region {
    pub piece: Piece,
    /// Each half-plane's normal, and whether it is strict.
    pub normals: SmallVec<[(Vector, bool); 4]>,
}

pub struct EncodedRelation {
    pub source: Relation,
    pub pair_clauses: Rc<PairClauses>,
    /// Both directions of each axis, in order, with the normals to their left.
    pub rays: Vec<(Angle, Vector)>,
    pub regions: Vec<Region>,
    /// Known if its axes are the plane's own.
    pub by_signs: Option<BySigns>,
}

/// The line through the edge, as an angle in [0°, 180°).
pub fn axis_of(edge: Angle) -> Angle {
    edge.min(edge.opposite())
}

/// At least two, since one axis cannot tell its rays apart.
pub fn axes(edges: impl Iterator<Item = Angle>) -> Vec<Angle> {
    let mut axes: Vec<_> = edges.map(axis_of).collect();
    axes.sort_unstable();
    axes.dedup();
    while axes.len() < 2 {
        axes.push(axes.first().map_or(Angle::ZERO, |only| axis_of(only.turned(90))));
    }
    axes.sort_unstable();
    axes
}

pub fn by_signs(holds: impl Fn(Vector) -> bool) -> BySigns {
    let signs = [-1.0, 0.0, 1.0];
    signs.map(|x| signs.map(|y| holds([x, y])))
}

impl EncodedRelation {
    /// How far a layout may miss an edge through rounding. Open edges are normally cleared by 1.
    pub const TOLERANCE: f64 = 1e-6;

    pub fn new(
        relation: &Relation,
        axes: &[Angle],
        only_open_cells: bool,
        cache: &ClauseCache,
    ) -> Self {
        let rays: Vec<_> =
            axes.iter().copied().chain(axes.iter().map(|axis| axis.opposite())).collect();
        let cells = rays.iter().flat_map(|&ray| {
            let (on, after) = relation.on_and_after(ray);
            [on && !only_open_cells, after]
        });
        let cells = cells.chain([relation.has_apex()]).collect();
        let pieces =
            if only_open_cells { relation.without_edges().pieces() } else { relation.pieces() };
        let encode = |(cells, is_convex): &(Vec<bool>, bool)| {
            Rc::new(if *is_convex { PairClauses::convex(cells) } else { PairClauses::new(cells) })
        };
        let pair_clauses =
            cache.borrow_mut().entry((cells, pieces.len() == 1)).or_insert_with_key(encode).clone();
        let region = |piece: Piece| {
            let normals = piece.half_planes().into_iter().map(|side| (side.normal(), side.strict));
            Region { piece, normals: normals.collect() }
        };
        let rays = rays.into_iter().map(|ray| (ray, ray.turned(90).unit())).collect();
        let regions = pieces.into_iter().map(region).collect();
        let source = relation.clone();
        let mut encoded = Self { source, pair_clauses, rays, regions, by_signs: None };
        encoded.by_signs = (axes == PLAIN_AXES).then(|| by_signs(|offset| encoded.holds(offset)));
        encoded
    }

    pub fn holds(&self, offset: Vector) -> bool {
        let sign =
            |part| usize::from(part > -Self::TOLERANCE) + usize::from(part > Self::TOLERANCE);
        match &self.by_signs {
            Some(holds) => holds[sign(offset[0])][sign(offset[1])],
            None => self.region_at(offset).is_some(),
        }
    }

    pub fn region_at(&self, [x, y]: Vector) -> Option<&Region> {
        self.regions.iter().find(|region| {
            region.normals.iter().all(|&([nx, ny], strict)| {
                nx * x + ny * y > if strict { Self::TOLERANCE } else { -Self::TOLERANCE }
            })
        })
    }
}
