//! A network as Boolean variables, clauses, and the inequalities that literals switch on.
//!
//! It only grows: a question adds the variables and rows that it needs, and they stay for the next.

use std::ops::Range;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};

use super::encoded_relation::{ClauseCache, EncodedRelation};
use super::pair_clauses::Consequence;
use super::sat::Literal;
use super::shortcuts::Shortcuts;
use crate::algebra::{HalfPlane, Piece, Relation, Vector};
use crate::solver::linear::Frame;
use crate::solver::{Inequality, Pair};

pub struct EncodedLink {
    pub pair: Pair,
    pub relation: Rc<EncodedRelation>,
    pub variables: Range<usize>,
    /// A selector: the link holds only in questions that assume this literal.
    pub guard: Option<Literal>,
}

impl EncodedLink {
    pub fn clauses(&self) -> impl Iterator<Item = SmallVec<[Literal; 5]>> {
        let own = self.relation.pair_clauses.clauses.iter();
        own.map(|clause| {
            let literals = clause.iter().map(|literal| literal.shifted(self.variables.start));
            literals.chain(self.guard.map(|guard| !guard)).collect()
        })
    }
}

/// A theory atom: an inequality that holds whenever its premise and its link's guard do.
pub struct Row {
    pub inequality: Inequality,
    pub normal: Vector,
    pub premise: Option<Literal>,
    /// The scale's row and the sides of questions belong to no link.
    pub link: Option<u32>,
    pub is_redundant: bool,
    /// Whether a layout should clear its edge. It must if the row is strict, and usually can if the
    /// row is a side of a link's only sector.
    pub wants_room: bool,
}

pub struct Encoding {
    pub shortcuts: Shortcuts,
    pub links: Vec<EncodedLink>,
    /// The frame's scale inequality is the first, if it has one.
    pub rows: Vec<Row>,
    /// Indexed by literal.
    pub rows_of: Vec<SmallVec<[u32; 4]>>,
    /// Indexed by variable. Guards and the sides of questions have none, and are never decided.
    pub link_of: Vec<Option<u32>>,
    /// The literal of each strict inequality that a question has used.
    sides: FxHashMap<Inequality, Literal>,
    relations: FxHashMap<Relation, Rc<EncodedRelation>>,
    pub clause_cache: ClauseCache,
}

impl Encoding {
    pub const SCALE_ROW: u32 = 0;

    pub fn new(frame: &Frame, shortcuts: Shortcuts, clause_cache: ClauseCache) -> Self {
        let mut encoding = Self {
            shortcuts,
            links: Vec::new(),
            rows: Vec::new(),
            rows_of: Vec::new(),
            link_of: Vec::new(),
            sides: FxHashMap::default(),
            relations: FxHashMap::default(),
            clause_cache,
        };
        if let Some(inequality) = frame.scale_inequality {
            encoding.add_lone_row(inequality, None);
        }
        encoding
    }

    /// The shortcuts must have room for it. An empty relation must be guarded.
    pub fn add_link(&mut self, pair: Pair, relation: &Relation, is_guarded: bool) {
        debug_assert!(!self.shortcuts.clone().make_room_for(pair, relation));
        debug_assert!(is_guarded || !relation.is_empty());
        let encoded = self.encoded(relation);
        let link = Some(self.links.len() as u32);
        let guard = is_guarded.then(|| Literal::new(self.add_variables(1, None).start, true));
        let variables = self.add_variables(encoded.pair_clauses.variable_count, link);
        let is_one_sector = matches!(
            &encoded.regions[..],
            [only] if matches!(only.piece, Piece::Sector(arc) if !arc.is_ray())
        );
        for &Consequence { premise, side, is_redundant } in &encoded.pair_clauses.consequences {
            let (edge, normal) = encoded.rays[side.ray];
            self.add_row(Row {
                inequality: Inequality { pair, side: HalfPlane { edge, strict: side.strict } },
                normal,
                premise: premise.map(|literal| literal.shifted(variables.start)).or(guard),
                link,
                is_redundant,
                wants_room: side.strict || (is_one_sector && premise.is_none()),
            });
        }
        self.links.push(EncodedLink { pair, relation: encoded, variables, guard });
    }

    /// The literal that is true just where the inequality holds. It is made if it is new.
    pub fn side(&mut self, inequality: Inequality) -> Literal {
        let opposite = Inequality { side: inequality.side.complement(), ..inequality };
        if !inequality.side.strict {
            return !self.side(opposite);
        }
        if let Some(&literal) = self.sides.get(&inequality) {
            return literal;
        }
        let literal = Literal::new(self.add_variables(1, None).start, true);
        self.add_lone_row(inequality, Some(literal));
        self.add_lone_row(opposite, Some(!literal));
        self.sides.insert(inequality, literal);
        literal
    }

    /// Whether there is nothing to decide.
    pub fn is_convex(&self) -> bool {
        self.links.iter().all(|link| link.variables.is_empty())
    }

    /// The clause that keeps these rows from all holding.
    pub fn clause_against(&self, rows: &[u32]) -> Vec<Literal> {
        let mut clause = Vec::with_capacity(rows.len());
        for row in rows.iter().map(|&row| &self.rows[row as usize]) {
            let guard = row.link.and_then(|link| self.links[link as usize].guard);
            clause.extend([row.premise, guard].into_iter().flatten().map(|premise| !premise));
        }
        clause
    }

    fn encoded(&mut self, relation: &Relation) -> Rc<EncodedRelation> {
        if let Some(known) = self.relations.get(relation) {
            return known.clone();
        }
        let axes = self.shortcuts.axes_for(relation);
        let only_open_cells = self.shortcuts.slight_turn;
        let encoded =
            Rc::new(EncodedRelation::new(relation, &axes, only_open_cells, &self.clause_cache));
        self.relations.insert(relation.clone(), encoded.clone());
        encoded
    }

    fn add_variables(&mut self, count: usize, link: Option<u32>) -> Range<usize> {
        let variables = self.link_of.len()..self.link_of.len() + count;
        self.link_of.resize(variables.end, link);
        self.rows_of.resize(2 * variables.end, smallvec![]);
        variables
    }

    fn add_lone_row(&mut self, inequality: Inequality, premise: Option<Literal>) {
        let (normal, wants_room) = (inequality.side.normal(), inequality.side.strict);
        self.add_row(Row {
            inequality,
            normal,
            premise,
            link: None,
            is_redundant: false,
            wants_room,
        });
    }

    fn add_row(&mut self, row: Row) {
        if let Some(literal) = row.premise {
            self.rows_of[literal.index()].push(self.rows.len() as u32);
        }
        self.rows.push(row);
    }
}
