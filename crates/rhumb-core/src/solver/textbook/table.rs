//! Interns the relations of a run, and memoises the operations on them.

use rustc_hash::FxHashMap;

use crate::algebra::{Calculus, Relation};
use crate::solver::{Budget, RelationId, Unknown};

pub const ANY: RelationId = RelationId(0);
pub const EQUAL: RelationId = RelationId(1);
pub const EMPTY: RelationId = RelationId(2);

pub struct Table {
    pub relations: Vec<Relation>,
    converses: Vec<RelationId>,
    ids: FxHashMap<Relation, RelationId>,
    intersections: FxHashMap<[RelationId; 2], RelationId>,
    compositions: FxHashMap<([RelationId; 2], Option<Calculus>), RelationId>,
}

impl Table {
    /// Past this many remembered results, they are all forgotten.
    const MOST_RESULTS: usize = 1 << 20;

    pub fn new() -> Self {
        let mut table = Self {
            relations: Vec::new(),
            converses: Vec::new(),
            ids: FxHashMap::default(),
            intersections: FxHashMap::default(),
            compositions: FxHashMap::default(),
        };
        for relation in [Relation::any(), Relation::equal(), Relation::empty()] {
            table.id(&relation);
        }
        table
    }

    pub fn id(&mut self, relation: &Relation) -> RelationId {
        if let Some(&id) = self.ids.get(relation) {
            return id;
        }
        let id = RelationId(self.relations.len() as u32);
        self.ids.insert(relation.clone(), id);
        self.relations.push(relation.clone());
        self.converses.push(id);
        self.converses[id.0 as usize] = self.id(&relation.converse());
        id
    }

    pub fn relation(&self, id: RelationId) -> &Relation {
        id.among(&self.relations)
    }

    pub fn converse(&self, id: RelationId) -> RelationId {
        self.converses[id.0 as usize]
    }

    pub fn intersection(&mut self, a: RelationId, b: RelationId) -> RelationId {
        if a == ANY || b == ANY || a == b {
            return if a == ANY { b } else { a };
        }
        if let Some(&known) = self.intersections.get(&[a, b]) {
            return known;
        }
        if self.intersections.len() >= Self::MOST_RESULTS {
            self.intersections.clear();
        }
        let id = self.id(&self.relation(a).intersection(self.relation(b)));
        self.intersections.insert([a, b], id);
        id
    }

    /// Composes two relations, by the calculus's table or exactly.
    pub fn composition(
        &mut self,
        operands: [RelationId; 2],
        calculus: Option<Calculus>,
        budget: &Budget,
    ) -> Result<RelationId, Unknown> {
        if let Some(&known) = self.compositions.get(&(operands, calculus)) {
            return Ok(known);
        }
        if self.compositions.len() >= Self::MOST_RESULTS {
            self.compositions.clear();
        }
        let [first, second] = operands.map(|id| self.relation(id));
        budget.spend(8 * (2 + first.edges().count()) * (2 + second.edges().count()))?;
        let composed = match calculus {
            Some(calculus) => {
                let [first, second] =
                    [first, second].map(|operand| calculus.atoms_meeting(operand));
                calculus.relation(calculus.compose(first, second))
            }
            None => first.compose(second),
        };
        let id = self.id(&composed);
        self.compositions.insert((operands, calculus), id);
        Ok(id)
    }
}
