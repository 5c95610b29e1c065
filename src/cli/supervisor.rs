//! Runs a task on its own thread, so that the time limit holds whatever the task is doing.

use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{self, RecvTimeoutError, SyncSender};
use std::thread;
use std::time::{Duration, Instant};

use super::arguments::Run;
use super::files::{print, read};
use super::report::Report;
use rhumb_core::formats::import::Imported;
use rhumb_core::network::Network;
use rhumb_core::solver::{Budget, Progress, Unknown};

const QUIET_START: Duration = Duration::from_millis(500);
/// A task that prints faster than its reader reads must wait.
const MOST_NEWS_WAITING: usize = 1024;
const REDRAW_EVERY: Duration = Duration::from_millis(100);

pub struct Job<'a> {
    pub network: &'a Network,
    pub budget: &'a Budget<'a>,
    pub sender: &'a SyncSender<News>,
}

pub enum News {
    Progress(Progress),
    Line(String),
    /// What to print if time runs out, and the name of what is still missing from it.
    SoFar(Report, &'static str),
    Done(Result<Report, String>),
}

impl Job<'_> {
    pub fn print(&self, line: String) -> Result<(), Unknown> {
        self.sender.send(News::Line(line)).map_err(|_| Unknown::Stopped)
    }

    pub fn so_far(&self, report: &Report, missing: &'static str) {
        _ = self.sender.send(News::SoFar(report.clone(), missing));
    }
}

/// Prints the task's report, and gives the exit status.
pub fn supervise(
    run: Run,
    task: impl FnOnce(&Job) -> Result<Report, String> + Send + 'static,
) -> Result<u8, String> {
    let (started, (sender, receiver)) = (Instant::now(), mpsc::sync_channel(MOST_NEWS_WAITING));
    let (input, shows_progress) = (run.input, io::stderr().is_terminal());
    let work = move || match read(&input) {
        Ok((Imported { network, .. }, _)) => {
            let go_on = |progress| !shows_progress || sender.send(News::Progress(progress)).is_ok();
            let job = Job { network: &network, budget: &Budget::new(&go_on), sender: &sender };
            _ = sender.send(News::Done(task(&job)));
        }
        Err(message) => _ = sender.send(News::Done(Err(message))),
    };
    thread::Builder::new().stack_size(64 << 20).spawn(work).map_err(|error| error.to_string())?;

    let limit = run.timeout.unwrap_or(Duration::MAX);
    let (mut so_far, mut next_redraw) = (None, QUIET_START);
    let report = loop {
        let left = limit.checked_sub(started.elapsed()).ok_or(RecvTimeoutError::Timeout);
        match left.and_then(|left| receiver.recv_timeout(left)) {
            Ok(News::Done(result)) => break result,
            Ok(News::Line(line)) => {
                next_redraw = Duration::MAX;
                if !print(&line)? {
                    return Ok(Report::unknown(String::new()).exit_status());
                }
            }
            Ok(News::SoFar(report, missing)) => so_far = Some((report, missing)),
            Ok(News::Progress(progress)) if started.elapsed() >= next_redraw => {
                next_redraw = started.elapsed() + REDRAW_EVERY;
                redraw(&format!("{:.1} s, {progress}", started.elapsed().as_secs_f64()));
            }
            Ok(News::Progress(_)) => {}
            Err(RecvTimeoutError::Timeout) => {
                let late = |missing| format!("no {missing} in {} s", limit.as_secs_f64());
                break Ok(match so_far {
                    Some((report, missing)) => report.because(late(missing)),
                    None => Report::unknown(late("answer")),
                });
            }
            Err(RecvTimeoutError::Disconnected) => {
                break Ok(Report::unknown("the solver crashed, which is a fault in Rhumb".into()));
            }
        }
    };
    if shows_progress && next_redraw > QUIET_START {
        redraw("");
    }
    let report = report?;
    report.print_note();
    print(&if run.json { report.json() } else { report.prose() })?;
    Ok(report.exit_status())
}

fn redraw(line: &str) {
    _ = write!(io::stderr(), "\r\x1b[K{line}");
}
