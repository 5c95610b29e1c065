//! Chooses what to decide next. Only pairs that the layout gets wrong need any decision.

use super::encoding::Encoding;
use super::geometry::Geometry;
use super::sat::{Literal, Sat};
use crate::algebra::{Vector, offset};

pub struct Branching<'a> {
    encoding: &'a Encoding,
    /// For each point, its links that have variables.
    links_at: Vec<Vec<u32>>,
    is_broken: Vec<bool>,
    /// When each point and each link was last looked at.
    looked_at: [Vec<u64>; 2],
    round: u64,
    /// The value that each variable last had.
    phases: Vec<Option<bool>>,
    /// Whether every variable is to be decided, whatever the layout says.
    is_thorough: bool,
}

impl<'a> Branching<'a> {
    pub fn new(encoding: &'a Encoding, point_count: usize) -> Self {
        let mut links_at = vec![Vec::new(); point_count];
        for (index, link) in encoding.links.iter().enumerate() {
            if !link.variables.is_empty() {
                link.pair.into_iter().for_each(|point| links_at[point].push(index as u32));
            }
        }
        Self {
            encoding,
            links_at,
            is_broken: vec![false; encoding.links.len()],
            looked_at: [vec![0; point_count], vec![0; encoding.links.len()]],
            round: 0,
            phases: vec![None; encoding.link_of.len()],
            is_thorough: false,
        }
    }

    /// Until conflicts say otherwise, busy points with few alternatives come first.
    pub fn first_activities(&self) -> Vec<f64> {
        let activity = |&link: &usize| {
            let link = &self.encoding.links[link];
            let busy: usize = link.pair.iter().map(|&point| self.links_at[point].len()).sum();
            1e-3 * busy as f64 / link.variables.len() as f64
        };
        self.encoding.link_of.iter().map(activity).collect()
    }

    pub fn be_thorough(&mut self, sat: &mut Sat) {
        self.is_thorough = true;
        (0..self.phases.len()).for_each(|variable| sat.activity.offer(variable));
    }

    /// Lets the layout choose the values again.
    pub fn forget_phases(&mut self) {
        self.phases.fill(None);
    }

    pub fn note_undone(&mut self, literal: Literal, sat: &mut Sat) {
        self.phases[literal.variable()] = Some(literal.value());
        if self.is_wanted(literal.variable()) {
            sat.activity.offer(literal.variable());
        }
    }

    pub fn choose(&mut self, sat: &mut Sat, geometry: &mut Geometry) -> Option<Literal> {
        self.look_at_moved_points(sat, geometry);
        loop {
            let variable = sat.activity.take_best()?;
            if !sat.is_assigned(variable) && self.is_wanted(variable) {
                return Some(self.phase(variable, geometry));
            }
        }
    }

    fn is_wanted(&self, variable: usize) -> bool {
        self.is_thorough || self.is_broken[self.encoding.link_of[variable]]
    }

    #[inline(always)]
    fn offset(&self, link: usize, geometry: &Geometry) -> Vector {
        let [target, reference] = self.encoding.links[link].pair;
        offset(geometry.position(target), geometry.position(reference))
    }

    fn look_at_moved_points(&mut self, sat: &mut Sat, geometry: &mut Geometry) {
        self.round += 1;
        while let Some(point) = geometry.moved.pop() {
            if std::mem::replace(&mut self.looked_at[0][point], self.round) == self.round {
                continue;
            }
            for index in self.links_at[point].iter().map(|&index| index as usize) {
                if std::mem::replace(&mut self.looked_at[1][index], self.round) == self.round {
                    continue;
                }
                let link = &self.encoding.links[index];
                let is_broken = !link.shape.holds(self.offset(index, geometry));
                if !std::mem::replace(&mut self.is_broken[index], is_broken) && is_broken {
                    link.variables.clone().for_each(|variable| sat.activity.offer(variable));
                }
            }
        }
    }

    /// The variable's last value, or else the one whose inequalities the layout is nearer to satisfying.
    fn phase(&self, variable: usize, geometry: &Geometry) -> Literal {
        if let Some(value) = self.phases[variable] {
            return Literal::new(variable, value);
        }
        let [x, y] = self.offset(self.encoding.link_of[variable], geometry);
        let shortfall = |value: bool| {
            let rows = self.encoding.rows_of[Literal::new(variable, value).index()].iter();
            let each = rows.map(|&row| {
                let row = &self.encoding.rows[row as usize];
                (0.5 * f64::from(row.inequality.side.strict)
                    - row.normal[0] * x
                    - row.normal[1] * y)
                    .max(0.0)
            });
            each.fold(0.0, f64::max)
        };
        Literal::new(variable, shortfall(true) <= shortfall(false))
    }
}
