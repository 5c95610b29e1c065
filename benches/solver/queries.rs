//! What `relate` and `--explain` cost, in verdicts. Each time includes the verdict's own.

use std::cell::Cell;
use std::path::{Path, PathBuf};
use std::time::Instant;

use rhumb_core::explain::argument::{Style, argue};
use rhumb_core::network::Network;
use rhumb_core::solver::{self, Budget, Outcome, Pair, Solver, Tightest, Tightness};

use super::figures::{SHORTEST_VERDICT, milliseconds, print_heading, print_row};
use super::networks::Family::*;
use super::networks::Recipe;
use super::process::{TIME_LIMIT, check_refutation, read_network};
use super::races::RACES;

const SEEDS: u64 = 4;
const MEASURED: [Recipe; 7] = [
    Recipe { family: Walk, points: 3000, degree: 2.0 },
    Recipe { family: Towers, points: 1500, degree: 5.0 },
    Recipe { family: Loop, points: 1500, degree: 2.0 },
    Recipe { family: Bearings, points: 300, degree: 4.0 },
    Recipe { family: WideBearings, points: 100, degree: 4.0 },
    Recipe { family: MixedSurvey, points: 100, degree: 4.0 },
    Recipe { family: PinnedSurvey, points: 1000, degree: 4.0 },
];

/// In seconds for the verdict, and in verdicts for the rest.
#[derive(Default)]
struct Costs {
    verdict: f64,
    atoms: Option<f64>,
    relation: Option<f64>,
    explanation: Option<f64>,
}

pub fn print_for_own_networks() {
    let recipes = RACES.into_iter().chain(MEASURED);
    print(recipes.map(|own| (own.name(), (0..SEEDS).map(|seed| own.write(seed)).collect())));
}

pub fn print_for_files(paths: &[PathBuf]) {
    let mut files = Vec::new();
    for path in paths {
        match std::fs::read_dir(path) {
            Ok(folder) => files.extend(folder.flatten().map(|entry| entry.path())),
            Err(_) => files.push(path.clone()),
        }
    }
    files.sort();
    let name = |file: &Path| file.file_name().unwrap_or_default().display().to_string();
    print(files.into_iter().map(|file| (name(&file), vec![file])));
}

/// Each row gives the worst of its files.
fn print(rows: impl Iterator<Item = (String, Vec<PathBuf>)>) {
    print_heading(&["network", "verdict, ms", "atoms", "tightest relation", "explanation"]);
    for (name, files) in rows {
        let costs: Vec<_> = files.iter().map(|file| measure(file)).collect();
        let worst =
            |cost: fn(&Costs) -> Option<f64>| costs.iter().filter_map(cost).reduce(f64::max);
        let ratio = |cost| worst(cost).map_or(String::new(), |ratio| format!("{ratio:.1}×"));
        print_row(&[
            name,
            milliseconds(worst(|own| Some(own.verdict)).unwrap_or_default()),
            ratio(|own| own.atoms),
            ratio(|own| own.relation),
            ratio(|own| own.explanation),
        ]);
    }
}

/// What runs out of time or fails counts as infinitely slow.
fn timed(task: impl FnOnce(&Budget, Instant) -> bool) -> f64 {
    let started = Instant::now();
    let is_done = task(&Budget::new(&|_| started.elapsed() < TIME_LIMIT), started);
    if is_done { started.elapsed().as_secs_f64() } else { f64::INFINITY }
}

fn measure(file: &Path) -> Costs {
    let network = read_network(file);
    let mut is_consistent = false;
    let verdict = timed(|budget, _| {
        let outcome = solver::decide(&network, budget);
        is_consistent = matches!(outcome, Outcome::Consistent(_));
        !matches!(outcome, Outcome::Unknown(_))
    });
    let in_verdicts = |seconds: f64| Some(seconds / verdict.max(SHORTEST_VERDICT));
    if verdict.is_infinite() {
        return Costs { verdict, ..Costs::default() };
    }
    if !is_consistent {
        check_refutation(file);
        let seconds = timed(|budget, _| match solver::minimal_conflict(&network, budget) {
            Ok(Some(conflict)) => argue(&network, &conflict, Style::Plain, budget).is_ok(),
            _ => false,
        });
        return Costs { verdict, explanation: in_verdicts(verdict + seconds), ..Costs::default() };
    }
    let atoms = Cell::new(f64::INFINITY);
    let relation = timed(|budget, started| {
        let on_bound = |bound: Tightest| {
            if bound.tightness >= Tightness::AtomsKnown {
                atoms.set(atoms.get().min(started.elapsed().as_secs_f64()));
            }
        };
        matches!(Solver::new(&network).relate(far_pair(&network), &on_bound, budget), Ok(Some(_)))
    });
    let atoms = in_verdicts(atoms.get().min(relation));
    Costs { verdict, atoms, relation: in_verdicts(relation), explanation: None }
}

/// In the order of their numbered names: the point a third of the way along, and the last.
fn far_pair(network: &Network) -> Pair {
    let mut points: Vec<_> = (0..network.points.len()).collect();
    points.sort_by_key(|&point| (network.name(point).len(), network.name(point)));
    [points[points.len() / 3], points[points.len() - 1]]
}
