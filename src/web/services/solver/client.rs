//! The page's side of the worker: keeps it busy with the question that matters now.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use gloo_events::EventListener;
use gloo_file::{Blob, ObjectUrl};
use gloo_timers::callback::Timeout;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{Event, MessageEvent, Worker};

use super::protocol::{Request, Response, decode, encode};
use super::worker_code::WorkerCode;
use crate::editor::analysis::{AnalysisMessage, Failure, Job, Question, Ticket};
use crate::web::model::Model;
use crate::web::platform::browser::now;

/// In milliseconds. A job that has gone stale may run to this age, as most end sooner than a new
/// worker would start.
const GRACE: f64 = 40.0;
/// A worker that has solved the present problem is worth keeping, so it gets this long to stop itself.
const TIME_TO_STOP: f64 = 400.0;
/// A worker that the browser has killed sends no event: it just falls silent for this long.
const START_TIMEOUT_MS: u32 = 3_000;
const WORK_TIMEOUT_MS: u32 = 30_000;

pub struct SolverClient {
    this: Weak<Self>,
    model: Model,
    state: RefCell<State>,
}

#[derive(Default)]
struct State {
    code: Code,
    connection: Option<Connection>,
    /// The question that matters now.
    wanted: Option<Job>,
    /// The job that the last worker was on when it died. That job gets one more try.
    crashed_on: Option<Ticket>,
}

#[derive(Default)]
enum Code {
    #[default]
    Missing,
    Loading,
    Loaded(WorkerCode),
}

struct Connection {
    worker: Worker,
    _listeners: [EventListener; 2],
    is_ready: bool,
    running: Option<Running>,
}

/// The job that the worker is on, which may have gone stale.
struct Running {
    ticket: Ticket,
    started: f64,
    /// Dropping it asks the worker to stop.
    token: Option<ObjectUrl>,
    asked_to_stop: Option<f64>,
    watchdog: Timeout,
    grace: Option<Timeout>,
}

impl Running {
    fn is_on(&self, wanted: Option<&Job>) -> bool {
        self.token.is_some() && wanted.is_some_and(|job| job.ticket == self.ticket)
    }

    /// For a job that has gone stale: how long to wait for it before ending its worker.
    fn time_left(&mut self, wanted: Option<&Job>) -> f64 {
        // A new problem always begins with its verdict.
        let is_verdict = |ticket: &Ticket| ticket.question == Question::Verdict;
        if is_verdict(&self.ticket) || wanted.is_some_and(|job| is_verdict(&job.ticket)) {
            return self.started + GRACE - now();
        }
        self.token = None;
        *self.asked_to_stop.get_or_insert_with(now) + TIME_TO_STOP - now()
    }
}

impl Drop for Connection {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

impl SolverClient {
    pub fn new(model: Model) -> Rc<Self> {
        Rc::new_cyclic(|this| Self { this: this.clone(), model, state: RefCell::default() })
    }

    /// The reply is never sent from within this call.
    pub fn want(&self, wanted: Option<Job>) {
        self.state.borrow_mut().wanted = wanted;
        self.advance();
    }

    /// Calls `then` on this client, if it is still there.
    fn later<T, F: Fn(&Self, T)>(&self, then: F) -> impl Fn(T) + use<T, F> {
        let this = self.this.clone();
        move |argument| {
            if let Some(this) = this.upgrade() {
                then(&this, argument);
            }
        }
    }

    fn after(&self, delay: u32, then: fn(&Self)) -> Timeout {
        let call = self.later(move |this, ()| then(this));
        Timeout::new(delay, move || call(()))
    }

    /// Takes the next step towards having a worker on the wanted job.
    fn advance(&self) {
        let State { code, connection, wanted, .. } = &mut *self.state.borrow_mut();
        if let Some(Connection { running: Some(running), .. }) = connection {
            if running.is_on(wanted.as_ref()) {
                return;
            }
            let left = running.time_left(wanted.as_ref());
            if left > 0.0 {
                running.grace = Some(self.after(left.ceil() as u32 + 1, Self::advance));
                return;
            }
            *connection = None;
        }
        match (connection.as_mut(), wanted, &*code) {
            (Some(idle), Some(Job { ticket, text }), _) if idle.is_ready => {
                let token = ObjectUrl::from(Blob::new(""));
                let (text, question) = (text.to_string(), ticket.question.clone());
                let request = Request { text, question, token: token.to_string() };
                // Should it fail, the watchdog notices.
                let _ = idle.worker.post_message(&encode(&request));
                let watchdog = self.after(START_TIMEOUT_MS, Self::worker_died);
                idle.running = Some(Running {
                    ticket: ticket.clone(),
                    started: now(),
                    token: Some(token),
                    asked_to_stop: None,
                    watchdog,
                    grace: None,
                });
            }
            (None, Some(_), Code::Loaded(code)) => *connection = self.connect(code),
            (None, Some(_), Code::Missing) => {
                *code = Code::Loading;
                let loaded = self.later(Self::code_loaded);
                spawn_local(async move { loaded(WorkerCode::load().await.ok()) });
            }
            _ => {}
        }
    }

    fn code_loaded(&self, code: Option<WorkerCode>) {
        let is_loaded = code.is_some();
        self.state.borrow_mut().code = code.map_or(Code::Missing, Code::Loaded);
        if is_loaded { self.advance() } else { self.give_up(Failure::Unavailable) }
    }

    fn connect(&self, code: &WorkerCode) -> Option<Connection> {
        let Ok(worker) = code.spawn() else {
            self.after(0, |this| this.give_up(Failure::Unavailable)).forget();
            return None;
        };
        let (receive, died) =
            (self.later(Self::receive), self.later(|this, ()| this.worker_died()));
        let on_message = move |event: &Event| {
            if let Some(response) = decode(&event.unchecked_ref::<MessageEvent>().data()) {
                receive(response);
            }
        };
        let _listeners = [
            EventListener::new(&worker, "message", on_message),
            EventListener::new(&worker, "error", move |_| died(())),
        ];
        Some(Connection { worker, _listeners, is_ready: false, running: None })
    }

    fn receive(&self, response: Response) {
        let mut state = self.state.borrow_mut();
        let State { connection: Some(connection), wanted, .. } = &mut *state else { return };
        connection.is_ready = true;
        if let Some(running) = &mut connection.running {
            running.watchdog = self.after(WORK_TIMEOUT_MS, Self::worker_died);
        }
        let running = connection.running.as_ref().filter(|running| running.is_on(wanted.as_ref()));
        let ticket = running.map(|running| running.ticket.clone());
        let message = match response {
            Response::Ready | Response::Started => None,
            Response::Progress(progress) => ticket.map(|_| AnalysisMessage::Progressed(progress)),
            Response::Bound(bound) => ticket.map(|ticket| AnalysisMessage::Narrowed(ticket, bound)),
            Response::Done(reply) => {
                connection.running = None;
                wanted.take_if(|_| ticket.is_some());
                ticket.map(|ticket| AnalysisMessage::Replied(ticket, reply))
            }
        };
        drop(state);
        if let Some(message) = message {
            self.model.send(message);
        }
        self.advance();
    }

    fn worker_died(&self) {
        let mut state = self.state.borrow_mut();
        state.connection = None;
        let wanted = state.wanted.as_ref().map(|job| job.ticket.clone());
        let is_second_death = wanted.is_some() && state.crashed_on == wanted;
        state.crashed_on = if is_second_death { None } else { wanted };
        drop(state);
        if is_second_death {
            self.give_up(Failure::Crashed);
        } else {
            self.model
                .notify("The solver stopped unexpectedly and was restarted. Nothing is lost.");
            self.advance();
        }
    }

    fn give_up(&self, failure: Failure) {
        let wanted = self.state.borrow_mut().wanted.take();
        if let Some(job) = wanted {
            self.model.send(AnalysisMessage::Replied(job.ticket, Box::new(Err(failure))));
        }
    }
}
