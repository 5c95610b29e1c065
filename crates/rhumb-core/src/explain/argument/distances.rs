//! Why statements with distances cannot all hold, where their directions alone could.

use super::remark::{Remark, citation};
use crate::algebra::offset;
use crate::explain::Wording;
use crate::explain::lengths::bare_unit;
use crate::explain::measures::{allowed_predicate, caveat, with_unit};
use crate::network::{Decimal, Network, PointId, StatementId, unordered};
use crate::solver::{
    Allowance, Budget, DistanceStep, DistanceStepKind, Outcome, Pair, Unknown, allowance,
    record_distances,
};

pub fn argue(
    network: &Network,
    statements: &[StatementId],
    budget: &Budget,
) -> Result<Vec<Remark>, Unknown> {
    let (steps, outcome) = record_distances(network, statements, budget);
    match outcome {
        Outcome::Inconsistent(_) => {}
        Outcome::Consistent(_) => return Err(Unknown::Disagreement),
        Outcome::Unknown(reason) => return Err(reason),
    }
    let arguer = Arguer { network, statements };
    Ok(match steps.last().map(|step| &step.kind) {
        Some(&DistanceStepKind::Impossible(pair)) => vec![arguer.impossible(pair)],
        Some(DistanceStepKind::Shortcut(points)) => arguer.shortcut(points),
        _ => {
            let against = arguer.one_against_the_rest(budget)?;
            [against, vec![arguer.grounds(&steps)]].concat()
        }
    })
}

struct Arguer<'a> {
    network: &'a Network,
    statements: &'a [StatementId],
}

/// What is known of one pair's distance, and the statement that says so. Two pins need none.
struct Leg {
    length: f64,
    statement: Option<StatementId>,
}

impl Arguer<'_> {
    fn remark(&self, template: String, statements: &[StatementId], points: &[PointId]) -> Remark {
        Remark {
            template,
            exact: Vec::new(),
            depth: 0,
            statements: statements.into(),
            points: points.into(),
        }
    }

    fn pair(&self, id: StatementId) -> Pair {
        [self.network.statements[id].target, self.network.statements[id].reference]
    }

    fn quoted(&self, id: StatementId) -> String {
        format!("{} ({})", Wording::of(self.network).statement(self.network, id), citation(&[id]))
    }

    /// With enough digits for a sum of stated lengths to come out as it is.
    fn length(&self, length: f64) -> String {
        let number =
            Decimal::shortest(format!("{length:.6e}").parse().unwrap_or(length)).to_string();
        let unit = self.network.unit().map_or(bare_unit(&number), |unit| unit.after(&number));
        format!("{number} {unit}")
    }

    fn pin_distance(&self, pair: Pair) -> Option<f64> {
        let [to, from] = pair.map(|point| self.network.points[point].pin.as_ref());
        let [x, y] = [0, 1].map(|axis| {
            Some((to?[axis].to_rational() - from?[axis].to_rational()).to_f64().value())
        });
        Some(x?.hypot(y?))
    }

    fn impossible(&self, pair: Pair) -> Remark {
        let said: Vec<_> = self.statements.iter().map(|&id| self.quoted(id)).collect();
        let [target, reference] = pair.map(|point| self.network.name(point));
        let text = match (self.pin_distance(pair), &said[..]) {
            _ if pair[0] == pair[1] => {
                format!("A point is no distance from itself, but {}.", said.join(", and "))
            }
            (Some(length), _) => {
                format!(
                    "{target} and {reference} are pinned {} apart, but {}.",
                    self.length(length),
                    said.join(", and ")
                )
            }
            (None, [only]) => format!(
                "{only}, but points that are no distance apart have no direction, and others are not at one place."
            ),
            (None, _) => format!("{}. No place for {target} meets both.", said.join(", but ")),
        };
        self.remark(text, self.statements, &pair)
    }

    /// The tightest of the pair's near edges (0) or far edges (1).
    fn leg(&self, pair: Pair, edge: usize) -> Leg {
        if let Some(length) = self.pin_distance(pair) {
            return Leg { length, statement: None };
        }
        let on_pair =
            self.statements.iter().filter(|&&id| unordered(self.pair(id)) == unordered(pair));
        let legs = on_pair.filter_map(|&id| {
            Some(Leg {
                length: self.network.statements[id].band()?.rounded()[edge],
                statement: Some(id),
            })
        });
        let is_tighter = |a: &Leg, b: &Leg| (a.length > b.length) == (edge == 0);
        legs.reduce(|a, b| if is_tighter(&a, &b) { a } else { b })
            .unwrap_or(Leg { length: 0.0, statement: None })
    }

    fn source(leg: &Leg) -> String {
        leg.statement.map_or("by their pins".into(), |id| citation(&[id]))
    }

    /// "A is within 3 km of B and B within 4 km of C, so A is within 7 km of C. But…"
    fn shortcut(&self, points: &[PointId]) -> Vec<Remark> {
        let name = |index: usize| self.network.name(points[index]);
        let first = self.leg([points[0], points[1]], 1);
        let mut total = first.length;
        let mut premise = format!(
            "{} is within {} of {} ({}) and {}",
            name(0),
            self.length(total),
            name(1),
            Self::source(&first),
            name(1)
        );
        let mut cited = Vec::from_iter(first.statement);
        let mut remarks = Vec::new();
        for index in 2..points.len() {
            let leg = self.leg([points[index - 1], points[index]], 1);
            total += leg.length;
            cited.extend(leg.statement);
            let text = format!(
                "{premise} within {} of {} ({}), so {} is within {} of {}.",
                self.length(leg.length),
                name(index),
                Self::source(&leg),
                name(0),
                self.length(total),
                name(index),
            );
            remarks.push(self.remark(
                text,
                &std::mem::take(&mut cited),
                &[points[0], points[index - 1], points[index]],
            ));
            premise = format!("{} is", name(index));
        }
        let ends = [points[0], points[points.len() - 1]];
        let (apart, [start, end]) = (self.leg(ends, 0), ends.map(|point| self.network.name(point)));
        let text = match apart.statement {
            Some(_) => format!(
                "But {start} is at least {} from {end} ({}).",
                self.length(apart.length),
                Self::source(&apart)
            ),
            None => {
                format!("But {start} and {end} are pinned {} apart.", self.length(apart.length))
            }
        };
        remarks.push(self.remark(text, apart.statement.as_slice(), &ends));
        remarks
    }

    /// Where the others put one statement's target. A statement that they plainly rule out is best.
    fn one_against_the_rest(&self, budget: &Budget) -> Result<Vec<Remark>, Unknown> {
        let mut best: Option<Allowance> = None;
        // Each try is a query on all the others.
        let most_tried = (100 / self.statements.len()).clamp(1, 6);
        for &id in self.statements.iter().rev().take(most_tried) {
            let found = match allowance(self.network, id, self.statements.iter().copied(), budget) {
                Err(Unknown::Distances) => None,
                found => found?,
            };
            let Some(found) = found else { continue };
            if found.clashes(self.network).contains(&true) {
                best = Some(found);
                break;
            }
            best.get_or_insert(found);
        }
        let predicate = best.as_ref().and_then(|own| allowed_predicate(self.network, own));
        let Some((best, predicate)) = best.zip(predicate) else {
            return Ok(Vec::new());
        };
        let (id, pair) = (best.statement, self.pair(best.statement));
        let others: Vec<_> = self.statements.iter().copied().filter(|&other| other != id).collect();
        let [target, reference] = pair.map(|point| self.network.name(point));
        let by = citation(&others);
        let caveat = caveat(self.network, &best);
        Ok(vec![
            self.remark(format!("{}.", self.quoted(id)), &[id], &pair),
            self.remark(
                format!("But by {by}, {target} is {predicate} {reference}{caveat}."),
                &others,
                &pair,
            ),
        ])
    }

    /// How the solver proved it.
    fn grounds(&self, steps: &[DistanceStep]) -> Remark {
        let is_split = |step: &DistanceStep| matches!(step.kind, DistanceStepKind::Split { .. });
        let text = match (steps.iter().any(is_split), self.gap()) {
            (_, Some(gap)) => format!(
                "Followed through the middle of each statement, the loop ends {} from where it should. The statements leave too little play to close that gap.",
                with_unit(gap, self.network.unit())
            ),
            (false, None) => "Added up, these statements pull against one another, and no layout can meet them all.".into(),
            (true, None) => "Whichever way each pair faces, these statements pull against one another: the solver has ruled out every case.".into(),
        };
        self.remark(text, self.statements, &[])
    }

    /// The misclosure, if the statements are one loop or run from pin to pin, and each has a middle.
    fn gap(&self) -> Option<f64> {
        let pin = |point: PointId| self.network.points[point].pinned_at();
        let mut left = self.statements.to_vec();
        let ends = left.iter().flat_map(|&id| self.pair(id));
        let start = ends.clone().find(|&point| pin(point).is_some()).or(ends.clone().next())?;
        let (mut here, mut place) = (start, [0.0; 2]);
        while let Some(index) = left.iter().position(|&id| self.pair(id).contains(&here)) {
            let statement = &self.network.statements[left.swap_remove(index)];
            let ([arc], [near, far]) =
                (&statement.relation.arcs()[..], statement.band()?.rounded())
            else {
                return None;
            };
            let (sin, cos) = (arc.start.to_degrees() + arc.width() / 2.0).to_radians().sin_cos();
            let is_forward = statement.reference == here;
            let length = near.midpoint(far) * if is_forward { 1.0 } else { -1.0 };
            if arc.width() > 90.0 || !length.is_finite() {
                return None;
            }
            place = [place[0] + length * cos, place[1] + length * sin];
            here = if is_forward { statement.target } else { statement.reference };
            if here == start || pin(here).is_some() {
                break;
            }
        }
        let goal = if here == start { [0.0; 2] } else { offset(pin(here)?, pin(start)?) };
        let gap = (place[0] - goal[0]).hypot(place[1] - goal[1]);
        (left.is_empty() && gap > 1e-9 * goal[0].hypot(goal[1]).max(1e-3)).then_some(gap)
    }
}
