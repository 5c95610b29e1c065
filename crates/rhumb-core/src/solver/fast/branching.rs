//! The decision heuristic: the most active variable among the links that the layout violates.
//!
//! A link that the layout already satisfies needs no decision, so search can end with most
//! variables unassigned. Values come from phase saving, or else from the layout.

use super::encoding::Encoding;
use super::sat::{Literal, Sat};
use super::theory::Theory;

#[derive(Clone, Copy, Default)]
struct LinkState {
    /// Whether it is part of the present question.
    is_in_force: bool,
    is_violated: bool,
    /// The round in which it was last looked at.
    seen_in: u64,
}

pub struct Branching {
    /// For each point, its links that have variables.
    links_at: Vec<Vec<u32>>,
    links: Vec<LinkState>,
    point_seen_in: Vec<u64>,
    round: u64,
    /// The value that each variable last had.
    phases: Vec<Option<bool>>,
    /// Whether every variable is to be decided, whatever the layout says.
    decides_all: bool,
}

impl Branching {
    pub fn new(point_count: usize) -> Self {
        Self {
            links_at: vec![Vec::new(); point_count],
            links: Vec::new(),
            point_seen_in: vec![0; point_count],
            round: 0,
            phases: Vec::new(),
            decides_all: false,
        }
    }

    /// Takes in what is new in the encoding, and gives the SAT core the variables that it lacks.
    pub fn catch_up(&mut self, encoding: &Encoding, sat: &mut Sat, theory: &mut Theory) {
        for (index, link) in encoding.links.iter().enumerate().skip(self.links.len()) {
            self.links.push(LinkState::default());
            if !link.variables.is_empty() {
                for point in link.pair {
                    self.links_at[point].push(index as u32);
                }
                theory.moved.push(link.pair[0]);
            }
        }
        self.phases.resize(encoding.link_of.len(), None);
        // Until conflicts say otherwise, links of high degree and with few variables come first.
        let activity = |link: u32| {
            let link = &encoding.links[link as usize];
            let degree: usize = link.pair.iter().map(|&point| self.links_at[point].len()).sum();
            1e-3 * degree as f64 / link.variables.len() as f64
        };
        for link in &encoding.link_of[sat.variable_count()..] {
            sat.add_variable(link.map_or(0.0, activity));
        }
    }

    /// Puts in force the links that have no guard, and those that are assumed.
    pub fn begin_question(
        &mut self,
        encoding: &Encoding,
        assumed: impl Iterator<Item = usize>,
        sat: &mut Sat,
    ) {
        self.decides_all = false;
        for (state, link) in self.links.iter_mut().zip(&encoding.links) {
            state.is_in_force = link.guard.is_none();
        }
        for link in assumed {
            self.links[link].is_in_force = true;
        }
        self.offer_relevant_variables(encoding, sat);
    }

    pub fn is_in_force(&self, link: usize) -> bool {
        self.links[link].is_in_force
    }

    pub fn decide_all(&mut self, encoding: &Encoding, sat: &mut Sat) {
        self.decides_all = true;
        self.offer_relevant_variables(encoding, sat);
    }

    fn offer_relevant_variables(&self, encoding: &Encoding, sat: &mut Sat) {
        for (index, link) in encoding.links.iter().enumerate() {
            if self.is_relevant(Some(index as u32)) {
                for variable in link.variables.clone() {
                    sat.activity.insert(variable);
                }
            }
        }
    }

    /// Lets the layout choose the values again.
    pub fn forget_phases(&mut self) {
        self.phases.fill(None);
    }

    pub fn note_undone(&mut self, literal: Literal, encoding: &Encoding, sat: &mut Sat) {
        self.phases[literal.variable()] = Some(literal.value());
        if self.is_relevant(encoding.link_of[literal.variable()]) {
            sat.activity.insert(literal.variable());
        }
    }

    pub fn choose(
        &mut self,
        encoding: &Encoding,
        sat: &mut Sat,
        theory: &mut Theory,
    ) -> Option<Literal> {
        self.update_violations(encoding, sat, theory);
        loop {
            let variable = sat.activity.pop_max()?;
            if !sat.is_assigned(variable) && self.is_relevant(encoding.link_of[variable]) {
                let value = self.phases[variable];
                let value = value.unwrap_or_else(|| nearer_value(variable, encoding, theory));
                return Some(Literal::new(variable, value));
            }
        }
    }

    fn is_relevant(&self, link: Option<u32>) -> bool {
        link.map(|link| &self.links[link as usize])
            .is_some_and(|state| state.is_in_force && (self.decides_all || state.is_violated))
    }

    fn update_violations(&mut self, encoding: &Encoding, sat: &mut Sat, theory: &mut Theory) {
        self.round += 1;
        while let Some(point) = theory.moved.pop() {
            if std::mem::replace(&mut self.point_seen_in[point], self.round) == self.round {
                continue;
            }
            for index in self.links_at[point].iter().map(|&index| index as usize) {
                let state = &mut self.links[index];
                if std::mem::replace(&mut state.seen_in, self.round) == self.round {
                    continue;
                }
                let link = &encoding.links[index];
                let is_violated = !link.relation.holds(theory.offset(link.pair));
                let was_violated = std::mem::replace(&mut state.is_violated, is_violated);
                if is_violated && !was_violated {
                    for variable in link.variables.clone() {
                        sat.activity.insert(variable);
                    }
                }
            }
        }
    }
}

/// The value whose inequalities the layout is nearer to satisfying.
fn nearer_value(variable: usize, encoding: &Encoding, theory: &Theory) -> bool {
    let shortfall = |value: bool| {
        let rows = encoding.rows_of[Literal::new(variable, value).index()].iter();
        let shortfalls = rows.map(|&row| {
            let row = &encoding.rows[row as usize];
            let [x, y] = theory.offset(row.inequality.pair);
            let goal = if row.inequality.side.strict { 0.5 } else { 0.0 };
            (goal - row.normal[0] * x - row.normal[1] * y).max(0.0)
        });
        shortfalls.fold(0.0, f64::max)
    };
    shortfall(true) <= shortfall(false)
}
