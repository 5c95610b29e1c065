//! Looks for a solution near a layout, by aiming inside the bars with ever less room to spare.

use super::bar::Room;
use super::confirm::{Confirmer, Figure, seems_met};
use super::event::{Event, Observer};
use super::framework::Framework;
use super::shape::Shape;
use super::springs::{Descent, Springs};
use crate::algebra::Vector;
use crate::solver::numbers::Arithmetic;
use crate::solver::{Budget, Unknown};

/// Shares of the way from each edge to the middle. The early ones make a smooth landscape, in which
/// a poor start is less likely to stick.
pub const FROM_AFAR: &[f64] = &[1.0, 0.3, SLIGHT];
pub const FROM_NEARBY: &[f64] = &[SLIGHT];
const SLIGHT: f64 = 0.03;
/// For a layout that misses by no more than the room that it was asked to leave. One that is on a
/// curved edge must keep clear of open edges, so the last gives up one for the other.
const LAST_RESORTS: [Room; 3] =
    [Room::share(1e-4), Room::share(0.0), Room { share: 1e-6, clearance: 2e-7 }];

pub enum Fit {
    Solved(Figure),
    /// As near as it came, with slight room. Energies of these can be compared.
    Stuck(Descent),
}

pub struct Fitter<'a> {
    pub framework: &'a Framework<'a>,
    pub springs: &'a mut Springs,
    pub arithmetic: &'a Arithmetic,
    pub observer: Observer<'a>,
    pub budget: &'a Budget<'a>,
}

impl Fitter<'_> {
    pub fn fit(&mut self, layout: Vec<Vector>, shares: &[f64]) -> Result<Fit, Unknown> {
        (self.observer)(self.framework, Event::Start(&layout));
        let mut fit = self.descend(layout, Room::share(shares[0]))?;
        for &share in &shares[1..] {
            let Fit::Stuck(descent) = fit else { break };
            fit = self.descend(descent.layout, Room::share(share))?;
        }
        let Fit::Stuck(stuck) = &fit else { return Ok(fit) };
        let (mut closest, mut asked) = (stuck.clone(), Room::share(SLIGHT));
        for room in LAST_RESORTS {
            if !self.is_explained_by(asked, &closest) {
                break;
            }
            match self.descend(closest.layout, room)? {
                Fit::Stuck(descent) => (closest, asked) = (descent, room),
                solved => return Ok(solved),
            }
        }
        Ok(fit)
    }

    /// Whether the misses are so small that the room asked for may be their only cause.
    fn is_explained_by(&self, Room { share, clearance }: Room, descent: &Descent) -> bool {
        let mut room = 0.0;
        for (bar, miss) in self.framework.bars.iter().zip(&descent.misses) {
            if miss.squared() > 0.0 {
                let depth = ((bar.far - bar.near) / bar.size).min(1.0);
                let arcs = bar.arcs().iter().filter(|_| !bar.has_no_direction());
                let width = arcs.map(|(_, wedge)| wedge.width).fold(0.0, f64::max);
                let has_open_edge =
                    !bar.has_no_direction() || bar.near == 0.0 && !bar.relation.has_apex();
                room += (share * (depth + width)
                    + if has_open_edge { 2.0 * clearance } else { 0.0 })
                .powi(2);
            }
        }
        descent.energy <= room
    }

    fn descend(&mut self, layout: Vec<Vector>, room: Room) -> Result<Fit, Unknown> {
        const MOST_STEPS: usize = 150;
        let Self { framework, arithmetic, budget, .. } = *self;
        budget.spend(4 * framework.bars.len())?;
        let shapes: Vec<Shape> = framework.bars.iter().map(|bar| bar.shrunk(room)).collect();
        let mut descent = self.springs.begin(&shapes, layout);
        let least_shed = if room.share > SLIGHT { 0.03 } else { 0.004 };
        // A check in long numbers is slow, and one that has failed a few times will fail again.
        let mut checks_left = 3;
        let mut slow_steps = 0;
        for _ in 0..MOST_STEPS {
            if framework.bars.iter().all(|bar| seems_met(bar, &descent.layout)) {
                let confirmer = Confirmer { framework, arithmetic, budget };
                if let Some(figure) = confirmer.layout(&descent.layout)? {
                    return Ok(Fit::Solved(figure));
                }
                checks_left -= 1;
            }
            if checks_left == 0 || slow_steps == 2 {
                break;
            }
            let shed = self.springs.step(&shapes, &mut descent, budget)?;
            if shed == 0.0 {
                break;
            }
            slow_steps = if shed < least_shed { slow_steps + 1 } else { 0 };
            (self.observer)(framework, Event::Fitted(&descent.layout));
        }
        Ok(Fit::Stuck(descent))
    }
}
