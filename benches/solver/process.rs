//! Runs Rhumb and its peers on files.

use std::io::Read;
use std::path::Path;
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::thread;
use std::time::{Duration, Instant};

use rhumb_core::formats::rhumb::parse;
use rhumb_core::network::Network;
use rhumb_core::solver::{Budget, logged_refutation};

pub const RHUMB: &str = env!("CARGO_BIN_EXE_rhumb");
pub const SOLVE: [&str; 5] = [RHUMB, "solve", "--json", "--timeout", "20"];
pub const TIME_LIMIT: Duration = Duration::from_secs(20);

pub struct Timed {
    pub seconds: f64,
    /// Empty if it ran out of time.
    pub output: String,
}

impl Timed {
    pub fn says(&self, yes: &str, no: &str) -> Option<bool> {
        if self.output.contains(no) {
            Some(false)
        } else {
            self.output.contains(yes).then_some(true)
        }
    }
}

/// With the run comes whether the network is consistent, if that was found.
pub fn solve(file: &Path) -> (Timed, Option<bool>) {
    let run = time(command(&SOLVE, file), TIME_LIMIT);
    let verdict = run.says(r#""verdict":"consistent""#, r#""verdict":"inconsistent""#);
    (run, verdict)
}

pub fn read_network(file: &Path) -> Network {
    let text = std::fs::read_to_string(file).map_err(|error| error.to_string());
    let network = text.and_then(|text| parse(&text).map_err(|error| error.to_string()));
    network.unwrap_or_else(|error| panic!("{}: {error}", file.display()))
}

pub fn check_refutation(file: &Path) {
    let logged = logged_refutation(&read_network(file), &Budget::unlimited());
    let checked = logged.map(|logged| logged.map(|logged| logged.check()));
    assert_eq!(checked, Ok(Some(Ok(()))), "{}", file.display());
}

pub fn command(words: &[&str], file: &Path) -> Command {
    let mut command = Command::new(words[0]);
    command.args(&words[1..]).arg(file);
    command
}

pub fn is_installed(program: &str) -> bool {
    Command::new(program).arg("--version").output().is_ok()
}

/// The median of three runs, or a single one if that takes over a second.
pub fn time(mut command: Command, limit: Duration) -> Timed {
    let first = time_once(&mut command, limit);
    if first.seconds > 1.0 {
        return first;
    }
    let mut runs = vec![first, time_once(&mut command, limit), time_once(&mut command, limit)];
    runs.sort_by(|a, b| a.seconds.total_cmp(&b.seconds));
    runs.swap_remove(1)
}

fn time_once(command: &mut Command, limit: Duration) -> Timed {
    let started = Instant::now();
    let mut child =
        command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().expect("it starts");
    let mut pipe = child.stdout.take().expect("it is piped");
    let (sender, receiver) = mpsc::channel();
    thread::spawn(move || {
        let mut output = String::new();
        if pipe.read_to_string(&mut output).is_ok() {
            _ = sender.send(output);
        }
    });
    let output = receiver.recv_timeout(limit).unwrap_or_default();
    let seconds = started.elapsed().min(limit).as_secs_f64();
    _ = child.kill();
    child.wait().expect("it ends");
    Timed { seconds, output }
}

/// The peak resident size, if GNU time is installed to measure it.
pub fn megabytes(words: &[&str], file: &Path) -> Option<f64> {
    let done = command(&[&["/usr/bin/time", "-f", "%M"], words].concat(), file).output().ok()?;
    Some(String::from_utf8(done.stderr).ok()?.lines().last()?.parse::<f64>().ok()? / 1024.0)
}
