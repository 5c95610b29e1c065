//! Properties of networks that are read off a hidden layout, and of those with a mistake in them.

use fastrand::Rng;

use super::*;
use crate::algebra::{Atom, Calculus};

struct Hidden {
    text: String,
    places: Vec<Vector>,
}

/// Points on a small grid, so that rays, edges and exact lengths come up, and are hit exactly.
fn hidden(seed: u64, most_points: usize, mistakes: usize) -> Hidden {
    let mut rng = Rng::with_seed(seed);
    let count = rng.usize(3..=most_points);
    let places: Vec<Vector> = (0..count).map(|_| [0, 1].map(|_| f64::from(rng.i8(0..7)))).collect();
    let pins = rng.usize(0..=3).min(count - 1);
    let mut text = String::new();
    for (id, [x, y]) in places.iter().enumerate().take(pins) {
        text += &format!("pin p{id} at {x}, {y}\n");
    }
    let extra = rng.usize(0..=count + 1);
    for index in 1..count + extra {
        let target = if index < count { index } else { rng.usize(1..count) };
        let reference = rng.usize(..target);
        let mut apart = offset(places[target], places[reference]);
        if index + mistakes >= count + extra {
            apart = apart.map(|part| part + f64::from(rng.i8(-2..=2)));
        }
        let (relation, band) = (directions(apart, &mut rng), lengths(apart, &mut rng));
        text += &format!("p{target} {relation} p{reference} {band}\n");
    }
    Hidden { text, places }
}

fn directions(apart: Vector, rng: &mut Rng) -> String {
    let atom = |calculus: Calculus| match Atom::all().find(|&atom| calculus.atom(atom).holds(apart))
    {
        Some(Atom::Toward(compass)) => format!("{}:{}", calculus.keyword(), compass.abbreviation()),
        _ => "eq".into(),
    };
    let bearing = apart[0].atan2(apart[1]).to_degrees().round().rem_euclid(360.0);
    match rng.u8(0..8) {
        0 | 1 => atom(Calculus::Cone),
        2 | 3 => atom(Calculus::Projection),
        4 => format!("{} | cone:{}", atom(Calculus::Cone), ["N", "SE", "W"][rng.usize(..3)]),
        5 if apart != [0.0; 2] => format!("bearing:{bearing}±{}", [1, 5, 100][rng.usize(..3)]),
        _ => "any".into(),
    }
}

fn lengths(apart: Vector, rng: &mut Rng) -> String {
    let length = apart[0].hypot(apart[1]);
    let (near, far) = ((length * 4.0).floor() / 4.0, (length * 4.0).ceil() / 4.0);
    match rng.u8(0..6) {
        0 => String::new(),
        1 => format!("dist:..{far}"),
        2 => format!("dist:{near}.."),
        3 => format!("dist:{}..{}", near / 2.0, far + 1.0),
        _ => format!("dist:{near}..{far}"),
    }
}

impl Hidden {
    fn place(&self, network: &Network, point: usize) -> Vector {
        self.places[network.name(point)[1..].parse::<usize>().unwrap()]
    }
}

/// A verdict may be unknown where a layout only just fits or fails, but seldom.
fn assert_few_unknown(unknown: usize, count: u64) {
    assert!(100 * unknown as u64 <= count, "{unknown} of {count} are unknown");
}

fn decide_briefly(network: &Network) -> Outcome {
    let rounds = std::cell::Cell::new(0);
    decide(network, &Budget::new(&|_| rounds.replace(rounds.get() + 1) < 150))
}

#[test]
fn a_hidden_layout_is_never_refuted() {
    let mut unknown = 0;
    for seed in 0..1_500 {
        let text = hidden(seed, 8, 0).text;
        let network = network(&text);
        match decide_briefly(&network) {
            Outcome::Unknown(Unknown::Distances | Unknown::Stopped) => unknown += 1,
            outcome => assert!(judged(&network, &outcome, &text), "\n{text}"),
        }
    }
    assert_few_unknown(unknown, 1_500);
}

#[test]
fn with_a_mistake_a_verdict_has_a_layout_or_a_proof_and_its_picture_holds() {
    let (mut unknown, mut refuted) = (0, 0);
    for seed in 0..1_000 {
        let text = hidden(seed, 7, 2).text;
        let network = network(&text);
        match decide_briefly(&network) {
            Outcome::Unknown(Unknown::Distances | Unknown::Stopped) => unknown += 1,
            outcome => {
                refuted += usize::from(!judged(&network, &outcome, &text));
                if let Outcome::Consistent(solution) = outcome {
                    assert_satisfies(
                        &network,
                        &arrange(&network, &solution, &Budget::unlimited()),
                        &text,
                    );
                }
            }
        }
    }
    assert!((300..800).contains(&refuted), "{refuted}");
    assert_few_unknown(unknown, 1_000);
}

#[test]
fn a_hidden_layout_lies_inside_the_range_and_the_relation() {
    let mut bounded = 0;
    for seed in 0..30 {
        let hidden = hidden(seed, 5, 0);
        let network = network(&hidden.text);
        let pair = [network.points.len() - 1, 0];
        let apart = offset(hidden.place(&network, pair[0]), hidden.place(&network, pair[1]));
        let length = apart[0].hypot(apart[1]);
        let DistanceRange { least, greatest, .. } = range(&network, pair);
        let greatest = greatest.unwrap_or(f64::INFINITY);
        assert!(
            least <= length + 1e-12 && length <= greatest + 1e-12,
            "{least} {greatest}\n{}",
            hidden.text
        );
        let relation = relate(&network, pair).relation;
        assert!(relation.holds(apart), "{relation}\n{}", hidden.text);
        bounded += usize::from(greatest.is_finite());
    }
    assert!(bounded > 15, "{bounded}");
}

#[test]
fn a_hidden_layout_lies_inside_the_region() {
    let mut bounded = 0;
    for seed in 100..130 {
        let hidden = hidden(seed, 4, 0);
        let network = network(&hidden.text);
        let point = network.points.len() - 1;
        let region = region(&network, point);
        assert!(
            is_in_region(&region, hidden.place(&network, point)),
            "{region:?}\n{}",
            hidden.text
        );
        bounded += usize::from(region.is_bounded);
    }
    assert!(bounded > 10, "{bounded}");
}

#[test]
fn a_conflict_is_minimal_and_just_its_suspects_settle_all() {
    let budget = Budget::unlimited();
    let mut count = 0;
    for seed in 0..120 {
        let text = hidden(seed, 5, 1).text;
        let network = network(&text);
        if !matches!(decide_briefly(&network), Outcome::Inconsistent(_)) {
            continue;
        }
        let holds_without = |dropped: Option<usize>, among: &[usize]| {
            let mut part = network.clone();
            let kept = among.iter().filter(|&&id| Some(id) != dropped);
            part.statements = kept.map(|&id| network.statements[id].clone()).collect();
            judged(&part, &decide(&part, &budget), &text)
        };
        let conflict = minimal_conflict(&network, &budget).unwrap().unwrap();
        assert!(conflict.is_minimal && !holds_without(None, &conflict.statements), "\n{text}");
        assert!(
            conflict.statements.iter().all(|&id| holds_without(Some(id), &conflict.statements)),
            "\n{text}"
        );
        let all: Vec<_> = (0..network.statements.len()).collect();
        let expected: Vec<_> =
            all.iter().copied().filter(|&id| holds_without(Some(id), &all)).collect();
        assert_eq!(
            suspects(&network, &conflict, &budget).unwrap().statements,
            expected,
            "\n{text}"
        );
        let style = crate::explain::argument::Style::Plain;
        assert!(
            !crate::explain::argument::argue(&network, &conflict, style, &budget)
                .unwrap()
                .is_empty()
        );
        count += 1;
    }
    assert!(count > 25, "{count}");
}
