//! Runs a task on its own thread, so that the time limit holds whatever the task is doing.

use std::io::{self, IsTerminal, Write};
use std::sync::mpsc::{self, RecvTimeoutError, SyncSender};
use std::thread;
use std::time::{Duration, Instant};

use super::arguments::RunOptions;
use super::input::read;
use super::output::print;
use super::report::Report;
use rhumb_core::formats::import::Imported;
use rhumb_core::network::Network;
use rhumb_core::solver::{Budget, Progress, Unknown};

/// A run that ends sooner shows no progress.
const FIRST_REDRAW: Duration = Duration::from_millis(500);
/// Bounds the memory of a task that prints faster than its output is read.
const MOST_MESSAGES_WAITING: usize = 1024;
const REDRAW_EVERY: Duration = Duration::from_millis(100);
const STACK_BYTES: usize = 64 << 20;

/// What a task works with.
pub struct Job<'a> {
    pub network: &'a Network,
    pub budget: &'a Budget<'a>,
    /// Whether the report will be JSON, since each form has parts that the other need not work out.
    pub is_for_json: bool,
    pub sender: &'a SyncSender<Message>,
}

/// From the task's thread to the one that prints.
pub enum Message {
    Progress(Progress),
    Line(String),
    Partial(PartialReport),
    Done(Result<Report, String>),
}

/// What to print if time runs out.
pub struct PartialReport {
    report: Report,
    /// What the report still lacks, such as "argument".
    missing: &'static str,
}

impl Job<'_> {
    pub fn print(&self, line: String) -> Result<(), Unknown> {
        self.sender.send(Message::Line(line)).map_err(|_| Unknown::Stopped)
    }

    pub fn send_partial(&self, report: &Report, missing: &'static str) {
        _ = self.sender.send(Message::Partial(PartialReport {
            report: report.clone().with_unit(self.network),
            missing,
        }));
    }
}

/// Prints the task's report, and gives the exit status.
pub fn supervise(
    options: RunOptions,
    task: impl FnOnce(&Job) -> Result<Report, String> + Send + 'static,
) -> Result<u8, String> {
    let started = Instant::now();
    let (sender, receiver) = mpsc::sync_channel(MOST_MESSAGES_WAITING);
    let shows_progress = io::stderr().is_terminal();
    let (input, is_for_json) = (options.input, options.json);
    let work = move || match read(&input) {
        Ok((Imported { network, .. }, _)) => {
            let on_progress =
                |progress| !shows_progress || sender.send(Message::Progress(progress)).is_ok();
            let job = Job {
                network: &network,
                budget: &Budget::new(&on_progress),
                is_for_json,
                sender: &sender,
            };
            _ = sender.send(Message::Done(task(&job).map(|report| report.with_unit(&network))));
        }
        Err(message) => _ = sender.send(Message::Done(Err(message))),
    };
    thread::Builder::new()
        .stack_size(STACK_BYTES)
        .spawn(work)
        .map_err(|error| error.to_string())?;

    let limit = options.timeout.unwrap_or(Duration::MAX);
    let mut partial = None;
    let mut next_redraw = FIRST_REDRAW;
    let report = loop {
        let message = match limit.checked_sub(started.elapsed()) {
            Some(time_left) => receiver.recv_timeout(time_left),
            None => Err(RecvTimeoutError::Timeout),
        };
        match message {
            Ok(Message::Done(result)) => break result,
            Ok(Message::Line(line)) => {
                // Progress would overwrite the printed lines.
                next_redraw = Duration::MAX;
                let is_still_read = print(&line)?;
                if !is_still_read {
                    return Ok(Report::unknown(String::new()).exit_status());
                }
            }
            Ok(Message::Partial(report)) => partial = Some(report),
            Ok(Message::Progress(progress)) if started.elapsed() >= next_redraw => {
                next_redraw = started.elapsed() + REDRAW_EVERY;
                redraw(&format!("{:.1} s, {progress}", started.elapsed().as_secs_f64()));
            }
            Ok(Message::Progress(_)) => {}
            Err(RecvTimeoutError::Timeout) => {
                let late = |missing| format!("no {missing} in {} s", limit.as_secs_f64());
                break Ok(match partial {
                    Some(PartialReport { report, missing }) => report.with_reason(late(missing)),
                    None => Report::unknown(late("answer")),
                });
            }
            Err(RecvTimeoutError::Disconnected) => {
                break Ok(Report::unknown("the solver crashed, which is a fault in Rhumb".into()));
            }
        }
    };
    if shows_progress && next_redraw > FIRST_REDRAW {
        redraw("");
    }
    let report = report?;
    report.print_notes();
    print(&if options.json { report.json() } else { report.prose() })?;
    Ok(report.exit_status())
}

/// Overwrites the terminal's current line.
fn redraw(line: &str) {
    _ = write!(io::stderr(), "\r\x1b[K{line}");
}
