//! Networks with distances: small ones against the peers, and large ones against a survey.

use std::time::Duration;

use super::figures::{SHORTEST_VERDICT, milliseconds, print_heading, print_row};
use super::networks::Family::{Hearsay, Ranging, Survey, Traverse};
use super::networks::Recipe;
use super::process::{SOLVE, megabytes, solve};
use super::races;
use super::verdicts::Verdicts;

/// The peers seldom finish these, and would take half an hour at the usual limit.
const PEERS_LIMIT: Duration = Duration::from_secs(5);
const SMALL: [Recipe; 6] = [
    Recipe { family: Hearsay, points: 7, degree: 4.0 },
    Recipe { family: Hearsay, points: 14, degree: 4.0 },
    Recipe { family: Traverse, points: 7, degree: 3.0 },
    Recipe { family: Traverse, points: 14, degree: 3.0 },
    Recipe { family: Ranging, points: 7, degree: 4.0 },
    Recipe { family: Ranging, points: 14, degree: 4.0 },
];

const SEEDS: u64 = 4;
const LARGE: [Recipe; 8] = [
    Recipe { family: Hearsay, points: 30, degree: 5.0 },
    Recipe { family: Hearsay, points: 100, degree: 5.0 },
    Recipe { family: Hearsay, points: 1000, degree: 5.0 },
    Recipe { family: Traverse, points: 30, degree: 3.0 },
    Recipe { family: Traverse, points: 100, degree: 3.0 },
    Recipe { family: Traverse, points: 1000, degree: 3.0 },
    Recipe { family: Ranging, points: 20, degree: 5.0 },
    Recipe { family: Ranging, points: 50, degree: 5.0 },
];

/// The targets, in verdicts on a survey and in megabytes.
const MOST_SURVEYS: f64 = 50.0;
const MOST_MEMORY: f64 = 200.0;

pub fn print_races() {
    races::print_for(&SMALL, PEERS_LIMIT);
}

/// Each row gives the worst of its networks.
pub fn print_growth() {
    print_heading(&[
        "network",
        "consistent",
        "slowest, ms",
        "survey, ms",
        "ratio",
        "MB",
        "targets",
    ]);
    for recipe in LARGE {
        let mut verdicts = Verdicts::default();
        let (mut slowest, mut memory) = (0.0, Some(0.0));
        for seed in 0..SEEDS {
            let file = recipe.write(seed);
            let (run, verdict) = solve(&file);
            verdicts.check_and_add(&file, recipe.has_hidden_solution(seed), verdict);
            slowest = run.seconds.max(slowest);
            memory = memory.zip(megabytes(&SOLVE, &file)).map(|(most, own)| own.max(most));
        }
        let survey = solve(&Recipe { family: Survey, degree: 6.0, ..recipe }.write(0)).0.seconds;
        let ratio = slowest / survey.max(SHORTEST_VERDICT);
        let is_in_time = verdicts.are_all_known() && ratio <= MOST_SURVEYS;
        let targets = match memory {
            Some(memory) if is_in_time && memory < MOST_MEMORY => "met",
            None if is_in_time => "?",
            _ => "missed",
        };
        print_row(&[
            recipe.name(),
            verdicts.to_string(),
            milliseconds(slowest),
            milliseconds(survey),
            format!("{ratio:.1}×"),
            memory.map_or("?".into(), |memory| format!("{memory:.0}")),
            targets.into(),
        ]);
    }
}
