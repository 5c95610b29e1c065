//! Times whole processes.

use std::io::Read;
use std::path::Path;
use std::process::{Command, Stdio};
use std::sync::mpsc;
use std::thread;
use std::time::{Duration, Instant};

pub const TIME_LIMIT: Duration = Duration::from_secs(20);

pub struct Timed {
    pub seconds: f64,
    /// Empty if it ran out of time.
    pub output: String,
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
pub fn time(mut command: Command) -> Timed {
    let first = time_once(&mut command);
    if first.seconds > 1.0 {
        return first;
    }
    let mut runs = vec![first, time_once(&mut command), time_once(&mut command)];
    runs.sort_by(|a, b| a.seconds.total_cmp(&b.seconds));
    runs.swap_remove(1)
}

fn time_once(command: &mut Command) -> Timed {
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
    let output = receiver.recv_timeout(TIME_LIMIT).unwrap_or_default();
    let seconds = started.elapsed().min(TIME_LIMIT).as_secs_f64();
    _ = child.kill();
    child.wait().expect("it ends");
    Timed { seconds, output }
}

/// The peak resident size, if GNU time is installed to measure it.
pub fn megabytes(words: &[&str], file: &Path) -> Option<f64> {
    let done = command(&[&["/usr/bin/time", "-f", "%M"], words].concat(), file).output().ok()?;
    Some(String::from_utf8(done.stderr).ok()?.lines().last()?.parse::<f64>().ok()? / 1024.0)
}
