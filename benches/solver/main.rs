//! `cargo bench` races `rhumb solve` against Z3 and GQR on seeded networks, and prints Markdown.
//! The environment variables `Z3` and `GQR` name the programs; the first defaults to `z3`.

mod networks;
mod process;

use std::path::{Path, PathBuf};

use networks::Family::{self, Chain, Cone, Mixed, Proj, Survey, Tree};
use process::{Timed, command, is_installed, megabytes, time};

const RHUMB: &str = env!("CARGO_BIN_EXE_rhumb");
const SOLVE: [&str; 5] = [RHUMB, "solve", "--json", "--timeout", "20"];
const SEEDS: u64 = 6;
/// Families with their points and degrees, near where networks turn inconsistent and are hardest.
const RACES: [(Family, usize, f64); 8] = [
    (Proj, 100, 7.0),
    (Proj, 300, 6.5),
    (Cone, 60, 4.5),
    (Cone, 150, 4.0),
    (Mixed, 20, 4.5),
    (Mixed, 40, 3.5),
    (Survey, 300, 6.0),
    (Survey, 1000, 6.0),
];
const GROWTH: [(Family, usize); 5] =
    [(Survey, 300), (Survey, 3000), (Survey, 10_000), (Chain, 10_000), (Tree, 10_000)];

/// The seconds that Rhumb and a peer took on one network.
struct Seconds {
    ours: f64,
    theirs: f64,
}

#[derive(Default)]
struct Peer {
    races: Vec<Seconds>,
}

impl Peer {
    fn note(&mut self, ours: &Timed, theirs: &Timed, their_verdict: Option<bool>, file: &Path) {
        let is_out_of_time = theirs.seconds >= process::TIME_LIMIT.as_secs_f64();
        assert!(
            their_verdict.is_some() || is_out_of_time,
            "a peer could not read {}",
            file.display()
        );
        let verdicts = verdict(ours).zip(their_verdict);
        assert!(verdicts.is_none_or(|(a, b)| a == b), "the verdicts differ on {}", file.display());
        self.races.push(Seconds { ours: ours.seconds, theirs: theirs.seconds });
    }

    fn cells(&self) -> String {
        if self.races.is_empty() {
            return " | ".into();
        }
        let ratios = || self.races.iter().map(|race| race.theirs / race.ours);
        let mean = milliseconds(geometric_mean(self.races.iter().map(|race| race.theirs)));
        format!(
            "{mean} | {:.1}× ({:.1}×)",
            geometric_mean(ratios()),
            ratios().fold(f64::MAX, f64::min)
        )
    }
}

fn main() {
    let z3 = std::env::var("Z3").unwrap_or("z3".into());
    let z3 = is_installed(&z3).then_some(z3);
    let gqr = std::env::var("GQR").ok();
    println!(
        "| network | consistent | Rhumb, ms | slowest | Z3, ms | speed-up (least) | GQR, ms | speed-up (least) |"
    );
    println!("| --- |{}", " ---: |".repeat(7));
    for (family, points, degree) in RACES {
        let gqr = if family == Proj { gqr.as_deref() } else { None };
        race(family, points, degree, z3.as_deref(), gqr);
    }
    println!("\n| network | Rhumb, ms | peak memory, MB |\n| --- | ---: | ---: |");
    for (family, points) in GROWTH {
        let file = write("growth", family, points, 6.0, 0);
        let run = time(command(&SOLVE, &file));
        assert_eq!(verdict(&run), Some(true), "{}", file.display());
        let memory = megabytes(&SOLVE, &file).map_or("?".into(), |size| format!("{size:.0}"));
        println!(
            "| {}, {points} points | {} | {memory} |",
            family.name(),
            milliseconds(run.seconds)
        );
    }
}

fn race(family: Family, points: usize, degree: f64, z3: Option<&str>, gqr: Option<&str>) {
    let mut runs = Vec::new();
    let mut against_z3 = Peer::default();
    let mut against_gqr = Peer::default();
    for seed in 0..SEEDS {
        let file = write("races", family, points, degree, seed);
        let ours = time(command(&SOLVE, &file));
        if let Some(z3) = z3 {
            let script = file.with_extension("smt2");
            let converted = command(&[RHUMB, "convert"], &file).arg(&script).output();
            assert!(converted.is_ok_and(|done| done.status.success()));
            let theirs = time(command(&[z3], &script));
            against_z3.note(&ours, &theirs, read(&theirs, "sat", "unsat"), &file);
        }
        if let Some(gqr) = gqr {
            let text = family.generate(points, degree, seed);
            let csp = file.with_extension("csp");
            std::fs::write(&csp, networks::for_gqr(&text, points)).expect("the folder is writable");
            let theirs = time(command(&[gqr, "consistency", "-C", "cd"], &csp));
            against_gqr.note(&ours, &theirs, read(&theirs, "network: 1", "network: 0"), &file);
        }
        runs.push(ours);
    }
    let seconds = || runs.iter().map(|run| run.seconds);
    println!(
        "| {}, {points} points, degree {degree} | {} of {SEEDS} | {} | {} | {} | {} |",
        family.name(),
        runs.iter().filter(|run| verdict(run) == Some(true)).count(),
        milliseconds(geometric_mean(seconds())),
        milliseconds(seconds().fold(0.0, f64::max)),
        against_z3.cells(),
        against_gqr.cells(),
    );
}

fn write(folder: &str, family: Family, points: usize, degree: f64, seed: u64) -> PathBuf {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(folder);
    let file = folder.join(format!("{}-{points}-{seed}.rhumb", family.name()));
    let written = std::fs::create_dir_all(folder)
        .and_then(|()| std::fs::write(&file, family.generate(points, degree, seed)));
    written.expect("the folder is writable");
    file
}

fn verdict(run: &Timed) -> Option<bool> {
    read(run, r#""verdict":"consistent""#, r#""verdict":"inconsistent""#)
}

fn read(run: &Timed, yes: &str, no: &str) -> Option<bool> {
    if run.output.contains(no) { Some(false) } else { run.output.contains(yes).then_some(true) }
}

fn geometric_mean(values: impl ExactSizeIterator<Item = f64>) -> f64 {
    let count = values.len() as f64;
    (values.map(f64::ln).sum::<f64>() / count).exp()
}

fn milliseconds(seconds: f64) -> String {
    format!("{:.*}", usize::from(seconds < 0.01), seconds * 1e3)
}
