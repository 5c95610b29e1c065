//! Large networks, and stopping. How long they take is for the benchmark to say.

use std::cell::Cell;

use super::*;

#[test]
fn long_chains_and_bushy_trees_are_solved() {
    let relations = ["cone:N | cone:SE", "ray:17", "proj:W", "[100, 100.01)", "eq", "[30, 60]"];
    for parent in [|point| point - 1, |point| point / 3] {
        let line = |point: usize| format!("p{point} {} p{}\n", relations[point % 6], parent(point));
        assert!(is_consistent(&(1..3000).map(line).collect::<String>()));
    }
}

/// Each point of a jittered grid is related to its neighbours, some of them vaguely.
pub fn survey(side: usize) -> String {
    let mut rng = fastrand::Rng::with_seed(1);
    let place =
        |point: usize| [point % side, point / side].map(|part| part as f64 + 0.9 * rng.f64());
    let places: Vec<_> = (0..side * side).map(place).collect();
    let pairs =
        (0..places.len()).flat_map(|a| [1, side - 1, side, side + 1].map(|step| (a, a + step)));
    let line = |(a, b): (usize, usize)| {
        let [x, y] = offset(places[a], places[b]);
        let cone = ((y.atan2(x).to_degrees() + 382.5) / 45.0) as usize % 8;
        let name = |cone: usize| crate::algebra::Compass::ALL[cone].abbreviation();
        format!(
            "p{a} cone:{} | cone:{} p{b}\n",
            name(cone),
            name(if rng.u8(..3) == 0 { rng.usize(..8) } else { cone })
        )
    };
    pairs.filter(|&(_, b)| b < places.len()).map(line).collect()
}

#[test]
fn a_large_survey_is_solved_and_a_false_claim_in_it_is_found() {
    assert!(is_consistent(&survey(20)));
    assert!(is_consistent(&(survey(20) + "pin p0 at 0, 0\npin p399 at 19, 20")));
    assert!(!is_consistent(&(survey(20) + "pin p0 at 0, 0\npin p399 at -19, -20")));
    let text = survey(20) + "p30 cone:N p370\n";
    let conflict = minimal_conflict(&network(&text), &Budget::unlimited()).unwrap().unwrap();
    assert_eq!(conflict.statements.last(), Some(&(text.lines().count() - 1)));
}

#[test]
fn a_pair_may_have_hundreds_of_alternatives() {
    let rays = |first: usize| {
        (0..170).map(|step| format!("ray:{}", first + 2 * step)).collect::<Vec<_>>().join(" | ")
    };
    let triangle = format!("A {} B\nB ray:0 C\n", rays(1));
    assert!(is_consistent(&format!("{triangle}A ray:90 C")));
    assert!(!is_consistent(&format!("{triangle}A ray:0 C")));
}

#[test]
fn every_stage_stops_when_asked_and_never_gives_a_wrong_answer() {
    let network = network(&survey(13));
    let saw_propagation = Cell::new(false);
    let saw_another_stage = Cell::new(false);
    for allowed in [0, 1, 2, 4, 8, 16] {
        let asked = Cell::new(0);
        let go_on = |progress| {
            match progress {
                Progress::Propagating { .. } => saw_propagation.set(true),
                _ => saw_another_stage.set(true),
            }
            asked.replace(asked.get() + 1) < allowed
        };
        for strategy in [decide, decide_by_textbook] {
            asked.set(0);
            match strategy(&network, &Budget::new(&go_on)) {
                Outcome::Unknown(reason) => {
                    assert_eq!((reason, asked.get()), (Unknown::Stopped, allowed + 1))
                }
                outcome => assert!(judged(&network, &outcome, "the survey") && allowed > 0),
            }
        }
    }
    assert!(saw_propagation.get() && saw_another_stage.get());
}
