//! Why two legs narrow a third side: laid head to tail and swung through their sectors, their tip
//! paints the composed fan. Angles are in degrees, and offsets are in the screen's pixels.

use super::marks::during;
use crate::editor::common::geometry::{Vec2, eased, middle, turn_between};
use crate::editor::playback::looks_true;
use rhumb_core::algebra::{Arc, Relation};

/// More would go by too fast to follow. What they would paint then appears by itself.
const MOST_SWEEPS: usize = 3;
const MOST_ARCS: usize = 4;
/// The share of the walk that a leg keeps when the other is to decide the direction.
const SHORTEST_LEG: f64 = 0.07;

/// One arc of each leg, in the order walked.
pub struct Sweep {
    pub arcs: [Arc; 2],
    /// Each arc's first and last angle, counted so that they can be compared.
    spans: [[f64; 2]; 2],
    /// The legs as they are drawn, if they lie in these arcs. The sweep starts and ends there.
    drawn: Option<[Vec2; 2]>,
}

/// A sweep at one moment.
pub struct Pose {
    pub legs: [Vec2; 2],
    /// The first angle of what has been painted, and its width.
    pub painted: (f64, f64),
    pub opacity: f64,
}

impl Sweep {
    /// Those that paint something new, and first the one that the drawing shows.
    pub fn all(relations: [&Relation; 2], drawn: [Vec2; 2]) -> Vec<Self> {
        let [first, second] = [0, 1].map(|leg| {
            let mut arcs = relations[leg].arcs();
            if let Some(shown) = arcs.iter().position(|&arc| is_in(arc, drawn[leg])) {
                arcs.swap(0, shown);
            }
            arcs.truncate(MOST_ARCS);
            arcs
        });
        let (mut sweeps, mut painted) = (Vec::new(), Relation::empty());
        for arcs in
            first.iter().flat_map(|&first| second.iter().map(move |&second| [first, second]))
        {
            let fan = Relation::from(arcs[0]).compose(&arcs[1].into());
            // Opposite legs can end anywhere, or anywhere on a line, which no one swing shows.
            let is_a_fan = matches!(fan.arcs()[..], [arc] if !arc.goes_all_round());
            if is_a_fan && !painted.includes(&fan) && sweeps.len() < MOST_SWEEPS {
                painted = painted.union(&fan);
                sweeps.push(Self::new(arcs, drawn));
            }
        }
        sweeps
    }

    fn new(arcs: [Arc; 2], drawn: [Vec2; 2]) -> Self {
        let ahead = middle(&arcs[0]);
        let span = |arc: Arc| {
            let middle = ahead + turn_between(ahead, middle(&arc));
            [middle - arc.width() / 2.0, middle + arc.width() / 2.0]
        };
        let is_drawn = is_in(arcs[0], drawn[0]) && is_in(arcs[1], drawn[1]);
        Self { arcs, spans: arcs.map(span), drawn: is_drawn.then_some(drawn) }
    }

    /// As `time` goes from 0 to 1, the legs go to one extreme, swing to the other, and come back.
    /// Their tip is about `reach` from their start.
    pub fn pose(&self, time: f64, reach: f64) -> Pose {
        let swing = eased((time - 0.2) / 0.62);
        let away = during(time, 0.0, 0.18) - during(time, 0.84, 1.0);
        let [[a0, a1], [b0, b1]] = self.spans;
        let (start, width) = (a0.min(b0), a1.max(b1) - a0.min(b0));
        let turned = |swing: f64| {
            let [first, second] = self.legs(swing, reach);
            turn_between(start + width / 2.0, (first + second).flipped().degrees())
        };
        // The short leg keeps the tip a little inside the edges, which the paint must reach.
        let share = if width > 0.0 && turned(1.0) > turned(0.0) + 1e-6 {
            (turned(swing) - turned(0.0)) / (turned(1.0) - turned(0.0))
        } else {
            swing
        };
        let swung = self.legs(swing, reach);
        Pose {
            legs: self
                .drawn
                .map_or(swung, |drawn| [0, 1].map(|leg| drawn[leg].lerp(swung[leg], away))),
            painted: (start, width * share.clamp(0.0, 1.0)),
            opacity: if self.drawn.is_some() { 1.0 } else { away },
        }
    }

    pub fn starts_as_drawn(&self) -> bool {
        self.drawn.is_some()
    }

    /// At each extreme, the leg that turns further is the long one.
    fn legs(&self, swing: f64, reach: f64) -> [Vec2; 2] {
        let [[a0, a1], [b0, b1]] = self.spans;
        let lead = |by: f64| if by.abs() < 1e-9 { 0.0 } else { (0.5 - SHORTEST_LEG).copysign(by) };
        let share =
            0.5 + (1.0 - 2.0 * swing).abs() * lead(if swing < 0.5 { b0 - a0 } else { a1 - b1 });
        let leg = |first: f64, last: f64, share: f64| {
            Vec2::towards(first + (last - first) * swing).flipped() * share
        };
        let legs = [leg(a0, a1, share), leg(b0, b1, 1.0 - share)];
        let length = reach / (legs[0] + legs[1]).length().max(0.6);
        legs.map(|leg| leg * length)
    }
}

fn is_in(arc: Arc, leg: Vec2) -> bool {
    looks_true(&arc.into(), leg.flipped())
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::editor::common::testing::seeded;
    use rhumb_core::algebra::Angle;

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn each_leg_stays_in_its_sector_and_they_paint_just_the_composition(
            starts in [0..360, 0..360], widths in [1..100, 1..100],
        ) {
            let arcs = [0, 1].map(|leg| Arc::open(Angle::degrees(starts[leg]), Angle::degrees(starts[leg] + widths[leg])));
            let [first, second] = arcs.map(Relation::from);
            let (drawn, composed) = (arcs.map(|arc| Vec2::towards(middle(&arc)).flipped() * 90.0), first.compose(&second));
            let sweeps = Sweep::all([&first, &second], drawn);
            prop_assert_eq!(sweeps.len(), usize::from(!composed.is_any()));
            for sweep in sweeps {
                for Pose { legs, .. } in (0..=50).map(|step| sweep.pose(f64::from(step) / 50.0, 200.0)) {
                    prop_assert!(is_in(arcs[0], legs[0]) && is_in(arcs[1], legs[1]));
                }
                let (fan, (start, width)) = (composed.arcs()[0], sweep.pose(1.0, 200.0).painted);
                prop_assert!(turn_between(start, fan.start.to_degrees()).abs() + (width - fan.width()).abs() < 1e-6);
                prop_assert_eq!(sweep.pose(0.0, 200.0).painted.1, 0.0);
            }
        }
    }
}
