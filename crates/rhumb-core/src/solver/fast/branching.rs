//! The decision heuristic: the most active variable among the links that the layout violates.
//!
//! A link that the layout already satisfies needs no decision, so search can end with most
//! variables unassigned. Values come from phase saving, or else from the layout.

use super::encoding::Encoding;
use super::sat::{Literal, Sat};
use super::theory::Theory;
use crate::algebra::{Vector, offset};

pub struct Branching<'a> {
    encoding: &'a Encoding,
    /// For each point, its links that have variables.
    links_at: Vec<Vec<u32>>,
    is_violated: Vec<bool>,
    /// The round in which each point, and each link, was last looked at.
    point_seen_in: Vec<u64>,
    link_seen_in: Vec<u64>,
    round: u64,
    /// The value that each variable last had.
    phases: Vec<Option<bool>>,
    /// Whether every variable is to be decided, whatever the layout says.
    decides_all: bool,
}

impl<'a> Branching<'a> {
    pub fn new(encoding: &'a Encoding, point_count: usize) -> Self {
        let mut links_at = vec![Vec::new(); point_count];
        for (index, link) in encoding.links.iter().enumerate() {
            if !link.variables.is_empty() {
                for point in link.pair {
                    links_at[point].push(index as u32);
                }
            }
        }
        Self {
            encoding,
            links_at,
            is_violated: vec![false; encoding.links.len()],
            point_seen_in: vec![0; point_count],
            link_seen_in: vec![0; encoding.links.len()],
            round: 0,
            phases: vec![None; encoding.link_of.len()],
            decides_all: false,
        }
    }

    /// Until conflicts say otherwise, links of high degree and with few variables come first.
    pub fn first_activities(&self) -> Vec<f64> {
        let activity = |&link: &usize| {
            let link = &self.encoding.links[link];
            let degree: usize = link.pair.iter().map(|&point| self.links_at[point].len()).sum();
            1e-3 * degree as f64 / link.variables.len() as f64
        };
        self.encoding.link_of.iter().map(activity).collect()
    }

    pub fn decide_all(&mut self, sat: &mut Sat) {
        self.decides_all = true;
        for variable in 0..self.phases.len() {
            sat.activity.insert(variable);
        }
    }

    /// Lets the layout choose the values again.
    pub fn forget_phases(&mut self) {
        self.phases.fill(None);
    }

    pub fn note_undone(&mut self, literal: Literal, sat: &mut Sat) {
        self.phases[literal.variable()] = Some(literal.value());
        if self.is_relevant(literal.variable()) {
            sat.activity.insert(literal.variable());
        }
    }

    pub fn choose(&mut self, sat: &mut Sat, theory: &mut Theory) -> Option<Literal> {
        self.update_violations(sat, theory);
        loop {
            let variable = sat.activity.pop_max()?;
            if !sat.is_assigned(variable) && self.is_relevant(variable) {
                return Some(self.phase(variable, theory));
            }
        }
    }

    fn is_relevant(&self, variable: usize) -> bool {
        self.decides_all || self.is_violated[self.encoding.link_of[variable]]
    }

    #[inline(always)]
    fn offset(&self, link: usize, theory: &Theory) -> Vector {
        let [target, reference] = self.encoding.links[link].pair;
        offset(theory.position(target), theory.position(reference))
    }

    fn update_violations(&mut self, sat: &mut Sat, theory: &mut Theory) {
        self.round += 1;
        while let Some(point) = theory.moved.pop() {
            if std::mem::replace(&mut self.point_seen_in[point], self.round) == self.round {
                continue;
            }
            for index in self.links_at[point].iter().map(|&index| index as usize) {
                if std::mem::replace(&mut self.link_seen_in[index], self.round) == self.round {
                    continue;
                }
                let link = &self.encoding.links[index];
                let is_violated = !link.relation.holds(self.offset(index, theory));
                let was_violated = std::mem::replace(&mut self.is_violated[index], is_violated);
                if is_violated && !was_violated {
                    for variable in link.variables.clone() {
                        sat.activity.insert(variable);
                    }
                }
            }
        }
    }

    /// The saved phase, or else the value whose inequalities the layout is nearer to satisfying.
    fn phase(&self, variable: usize, theory: &Theory) -> Literal {
        if let Some(value) = self.phases[variable] {
            return Literal::new(variable, value);
        }
        let [x, y] = self.offset(self.encoding.link_of[variable], theory);
        let shortfall = |value: bool| {
            let rows = self.encoding.rows_of[Literal::new(variable, value).index()].iter();
            let shortfalls = rows.map(|&row| {
                let row = &self.encoding.rows[row as usize];
                let goal = if row.inequality.side.strict { 0.5 } else { 0.0 };
                (goal - row.normal[0] * x - row.normal[1] * y).max(0.0)
            });
            shortfalls.fold(0.0, f64::max)
        };
        Literal::new(variable, shortfall(true) <= shortfall(false))
    }
}
