//! A network as Boolean variables, clauses, and the inequalities that literals switch on.

use std::ops::Range;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::pair_clauses::{Consequence, PairClauses};
use super::sat::{Literal, Sat};
use crate::algebra::{Angle, HalfPlane, Piece, Relation, Vector};
use crate::solver::problem::Link;
use crate::solver::{Budget, Inequality, Pair, Unknown};

pub const PLAIN_AXES: [Angle; 2] = [Angle::ZERO, Angle::degrees(90)];

/// A convex piece, with rounded normals for testing a layout against it.
pub struct Region {
    pub piece: Piece,
    /// Each half-plane's normal, and whether it is strict.
    normals: SmallVec<[(Vector, bool); 4]>,
}

/// What all pairs with the same relation have in common.
pub struct EncodedRelation {
    pair_clauses: Rc<PairClauses>,
    /// Both directions of each axis, in order, with the normals to their left.
    rays: Vec<(Angle, Vector)>,
    pub regions: Vec<Region>,
    /// If its axes are the plane's own: whether it holds, by the sign of x and then of y.
    pub by_signs: Option<[[bool; 3]; 3]>,
}

pub struct EncodedLink {
    pub pair: Pair,
    pub relation: Rc<EncodedRelation>,
    pub variables: Range<usize>,
}

/// A theory atom: an inequality that holds whenever its premise does, or always if it has none.
pub struct Row {
    pub inequality: Inequality,
    pub normal: Vector,
    pub premise: Option<Literal>,
    pub link: usize,
    pub is_redundant: bool,
}

pub struct Encoding {
    pub links: Vec<EncodedLink>,
    pub rows: Vec<Row>,
    /// Indexed by literal.
    pub rows_of: Vec<SmallVec<[u32; 4]>>,
    /// Indexed by variable.
    pub link_of: Vec<usize>,
    /// The axes in [0°, 180°) that every pair is split along, if there are only a few in all.
    pub shared_axes: Option<Vec<Angle>>,
}

impl Encoding {
    /// Either calculus has at most this many axes.
    const MOST_SHARED_AXES: usize = 4;

    /// `may_turn` says that no pins fix the plane's orientation.
    pub fn new(links: &[&Link], may_turn: bool, budget: &Budget) -> Result<Self, Unknown> {
        // If every edge that belongs to a relation is a clockwise one, as in the cones, a slight
        // turn takes any solution off all the axes. Then only open cells need be searched.
        let survives_turn = |relation: &Relation| {
            relation.edges().all(|edge| relation.on_and_after(edge) != (true, false))
        };
        let only_open_cells = may_turn && links.iter().all(|link| survives_turn(&link.relation));
        let mut encoding = Self {
            links: Vec::with_capacity(links.len()),
            rows: Vec::new(),
            rows_of: Vec::new(),
            link_of: Vec::new(),
            shared_axes: shared_axes(links),
        };
        let mut by_relation = FxHashMap::default();
        let mut clauses_by_cells = FxHashMap::default();
        for link in links {
            let encoded = by_relation.entry(&link.relation).or_insert_with(|| {
                let axes =
                    encoding.shared_axes.clone().unwrap_or_else(|| axes(link.relation.edges()));
                Rc::new(EncodedRelation::new(
                    &link.relation,
                    &axes,
                    only_open_cells,
                    &mut clauses_by_cells,
                ))
            });
            budget.spend(20 * encoded.rays.len())?;
            encoding.add(link.pair, encoded.clone());
        }
        Ok(encoding)
    }

    fn add(&mut self, pair: Pair, encoded: Rc<EncodedRelation>) {
        let link = self.links.len();
        let first = self.link_of.len();
        let variables = first..first + encoded.pair_clauses.variable_count;
        self.link_of.resize(variables.end, link);
        self.rows_of.resize(2 * variables.end, SmallVec::new());
        for &Consequence { premise, side, is_redundant } in &encoded.pair_clauses.consequences {
            let premise = premise.map(|literal| literal.shifted(first));
            if let Some(literal) = premise {
                self.rows_of[literal.index()].push(self.rows.len() as u32);
            }
            let (edge, normal) = encoded.rays[side.ray];
            let side = HalfPlane { edge, strict: side.strict };
            self.rows.push(Row {
                inequality: Inequality { pair, side },
                normal,
                premise,
                link,
                is_redundant,
            });
        }
        self.links.push(EncodedLink { pair, relation: encoded, variables });
    }

    pub fn add_clauses_to(&self, sat: &mut Sat) {
        for link in &self.links {
            for clause in &link.relation.pair_clauses.clauses {
                let own = clause.iter().map(|literal| literal.shifted(link.variables.start));
                sat.add_clause(&own.collect::<SmallVec<[_; 4]>>());
            }
        }
    }
}

/// The line through the edge, as an angle in [0°, 180°).
pub fn axis_of(edge: Angle) -> Angle {
    edge.min(edge.opposite())
}

/// At least two, since one axis cannot tell its rays apart.
fn axes(edges: impl Iterator<Item = Angle>) -> Vec<Angle> {
    let mut axes: Vec<_> = edges.map(axis_of).collect();
    axes.sort_unstable();
    axes.dedup();
    while axes.len() < 2 {
        axes.push(axes.first().map_or(Angle::ZERO, |only| axis_of(only.turned(90))));
    }
    axes.sort_unstable();
    axes
}

fn shared_axes(links: &[&Link]) -> Option<Vec<Angle>> {
    let mut found = Vec::new();
    for axis in links.iter().flat_map(|link| link.relation.edges()).map(axis_of) {
        if !found.contains(&axis) {
            if found.len() == Encoding::MOST_SHARED_AXES {
                return None;
            }
            found.push(axis);
        }
    }
    Some(axes(found.into_iter()))
}

impl EncodedRelation {
    /// How far a layout may miss an edge through rounding. Open edges are normally cleared by 1.
    pub const TOLERANCE: f64 = 1e-6;

    fn new(
        relation: &Relation,
        axes: &[Angle],
        only_open_cells: bool,
        clauses_by_cells: &mut FxHashMap<Vec<bool>, Rc<PairClauses>>,
    ) -> Self {
        let rays: Vec<_> =
            axes.iter().copied().chain(axes.iter().map(|axis| axis.opposite())).collect();
        let cells = rays.iter().flat_map(|&ray| {
            let (on, after) = relation.on_and_after(ray);
            [on && !only_open_cells, after]
        });
        let cells = cells.chain([relation.has_apex()]).collect();
        let pair_clauses = clauses_by_cells
            .entry(cells)
            .or_insert_with_key(|cells| PairClauses::new(cells).into());
        let pieces =
            if only_open_cells { relation.without_edges().pieces() } else { relation.pieces() };
        let region = |piece: Piece| {
            let normals = piece.half_planes().into_iter().map(|side| (side.normal(), side.strict));
            Region { piece, normals: normals.collect() }
        };
        let rays = rays.into_iter().map(|ray| (ray, ray.turned(90).unit())).collect();
        let regions = pieces.into_iter().map(region).collect();
        let mut encoded =
            Self { pair_clauses: pair_clauses.clone(), rays, regions, by_signs: None };
        let signs = [-1.0, 0.0, 1.0];
        encoded.by_signs =
            (axes == PLAIN_AXES).then(|| signs.map(|x| signs.map(|y| encoded.holds([x, y]))));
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
