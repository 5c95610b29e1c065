//! Races `rhumb solve` against Z3, Yices and GQR, as whole processes.

use std::path::Path;
use std::time::Duration;

use super::figures::{geometric_mean, milliseconds, print_heading, print_row};
use super::networks::Family::{Cone, Mixed, Proj, Survey};
use super::networks::{Recipe, for_gqr};
use super::process::{RHUMB, TIME_LIMIT, command, is_installed, solve, time};
use super::verdicts::Verdicts;

const SEEDS: u64 = 6;
/// The degrees are near where networks turn inconsistent and are hardest.
pub const RACES: [Recipe; 8] = [
    Recipe { family: Proj, points: 100, degree: 7.0 },
    Recipe { family: Proj, points: 300, degree: 6.5 },
    Recipe { family: Cone, points: 60, degree: 4.5 },
    Recipe { family: Cone, points: 150, degree: 4.0 },
    Recipe { family: Mixed, points: 20, degree: 4.5 },
    Recipe { family: Mixed, points: 40, degree: 3.5 },
    Recipe { family: Survey, points: 300, degree: 6.0 },
    Recipe { family: Survey, points: 1000, degree: 6.0 },
];

struct Peer {
    program: String,
    is_gqr: bool,
    /// A run that gives no verdict counts as this long.
    limit: Duration,
}

impl Peer {
    fn find(variable: &str, default: &str, limit: Duration) -> Option<Self> {
        let program = std::env::var(variable).unwrap_or(default.into());
        is_installed(&program).then_some(Self { program, is_gqr: variable == "GQR", limit })
    }

    /// Its verdict must be the same as ours.
    fn seconds(&self, file: &Path, points: usize, ours: Option<bool>) -> f64 {
        let (run, verdict);
        if self.is_gqr {
            let text = std::fs::read_to_string(file).expect("it was just written");
            let csp = file.with_extension("csp");
            std::fs::write(&csp, for_gqr(&text, points)).expect("the folder is writable");
            run = time(command(&[&self.program, "consistency", "-C", "cd"], &csp), self.limit);
            verdict = run.says("network: 1", "network: 0");
        } else {
            let script = file.with_extension("smt2");
            let converted = command(&[RHUMB, "convert"], file).arg(&script).output();
            assert!(converted.is_ok_and(|done| done.status.success()));
            run = time(command(&[&self.program], &script), self.limit);
            verdict = run.says("sat", "unsat");
        }
        let limit = self.limit.as_secs_f64();
        let gave_up = run.seconds >= limit || run.output.starts_with("unknown");
        let (peer, file) = (&self.program, file.display());
        assert!(verdict.is_some() || gave_up, "{peer} could not read {file}");
        assert!(ours.zip(verdict).is_none_or(|(a, b)| a == b), "{peer} differs on {file}");
        if gave_up { limit } else { run.seconds }
    }
}

pub fn print() {
    print_for(&RACES, TIME_LIMIT);
}

pub fn print_for(recipes: &[Recipe], peers_limit: Duration) {
    let peers = [("Z3", "z3"), ("YICES", "yices-smt2"), ("GQR", "gqr")]
        .map(|(variable, default)| Peer::find(variable, default, peers_limit));
    let last = "speed-up over the best (least)";
    print_heading(&["network", "consistent", "Rhumb, ms", "slowest", "Z3", "Yices", "GQR", last]);
    for &recipe in recipes {
        race(recipe, &peers);
    }
}

fn race(recipe: Recipe, peers: &[Option<Peer>; 3]) {
    let mut ours = Vec::new();
    let mut theirs = [const { Vec::new() }; 3];
    let mut verdicts = Verdicts::default();
    for seed in 0..SEEDS {
        let file = recipe.write(seed);
        let (run, verdict) = solve(&file);
        // Giving up early must not look like speed.
        ours.push(if verdict.is_some() { run.seconds } else { TIME_LIMIT.as_secs_f64() });
        verdicts.check_and_add(&file, recipe.has_hidden_solution(seed), verdict);
        for (peer, times) in peers.iter().zip(&mut theirs) {
            let peer = peer.as_ref().filter(|peer| !peer.is_gqr || recipe.family == Proj);
            times.extend(peer.map(|peer| peer.seconds(&file, recipe.points, verdict)));
        }
    }
    let mean = |times: &Vec<f64>| geometric_mean(times.iter().copied());
    let ran = theirs.iter().filter(|times| !times.is_empty());
    let speed_up = ran.min_by(|a, b| mean(a).total_cmp(&mean(b))).map(|best| {
        let least = best.iter().zip(&ours).map(|(best, own)| best / own).fold(f64::MAX, f64::min);
        format!("{:.1}× ({least:.1}×)", mean(best) / mean(&ours))
    });
    let cell =
        |times: &Vec<f64>| if times.is_empty() { "".into() } else { milliseconds(mean(times)) };
    print_row(&[
        format!("{}, degree {}", recipe.name(), recipe.degree),
        verdicts.to_string(),
        cell(&ours),
        milliseconds(ours.iter().copied().fold(0.0, f64::max)),
        theirs.each_ref().map(cell).join(" | "),
        speed_up.unwrap_or_default(),
    ]);
}
