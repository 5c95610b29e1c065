//! The page's side of the worker: keeps it busy with the question that matters now.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::{Event, MessageEvent, Worker};

use super::browser::now;
use super::protocol::{Request, Response, decode, encode};
use super::worker_code::WorkerCode;
use crate::editor::Action;
use crate::editor::knowledge::Ticket;
use crate::editor::questions::Failure;

/// In milliseconds. A job that has gone stale may run to this age, as most end sooner than a new
/// worker would start.
const GRACE: f64 = 40.0;
/// A worker that the browser has killed sends no event: it just falls silent for this long.
const SILENCE_BEFORE_STARTING: u32 = 3_000;
const SILENCE_AT_WORK: u32 = 30_000;

pub struct SolverClient {
    this: Weak<Self>,
    deliver: Box<dyn Fn(Action)>,
    state: RefCell<State>,
}

#[derive(Default)]
struct State {
    code: Code,
    connection: Option<Connection>,
    /// The question that matters now, and the text that it is about.
    wanted: Option<(Ticket, Rc<str>)>,
    /// What the last worker died of. A question gets one more try.
    fatal: Option<Ticket>,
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
    job: Option<Job>,
}

struct Job {
    ticket: Ticket,
    started: f64,
    watchdog: Timeout,
    grace: Option<Timeout>,
}

impl Drop for Connection {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

impl SolverClient {
    /// `deliver` is never called from within [`Self::want`].
    pub fn new(deliver: impl Fn(Action) + 'static) -> Rc<Self> {
        let deliver = Box::new(deliver);
        Rc::new_cyclic(|this| Self { this: this.clone(), deliver, state: RefCell::default() })
    }

    pub fn want(&self, wanted: Option<(Ticket, Rc<str>)>) {
        self.state.borrow_mut().wanted = wanted;
        self.advance();
    }

    /// Calls `then` on this client, if it is still there.
    fn later<T, F: Fn(&Self, T)>(&self, then: F) -> impl Fn(T) + use<T, F> {
        let this = self.this.clone();
        move |argument| this.upgrade().map_or((), |this| then(&this, argument))
    }

    fn after(&self, delay: u32, then: fn(&Self)) -> Timeout {
        let call = self.later(move |this, ()| then(this));
        Timeout::new(delay, move || call(()))
    }

    fn advance(&self) {
        let State { code, connection, wanted, .. } = &mut *self.state.borrow_mut();
        if let Some(Connection { job: Some(job), .. }) = connection {
            let left = GRACE - (now() - job.started);
            if wanted.as_ref().is_some_and(|(ticket, _)| *ticket == job.ticket) {
                return;
            } else if left > 0.0 {
                job.grace = Some(self.after(left.ceil() as u32 + 1, Self::advance));
                return;
            }
            *connection = None;
        }
        match (connection.as_mut(), wanted, &*code) {
            (Some(idle), Some((ticket, text)), _) if idle.is_ready => {
                let request = Request { text: text.to_string(), question: ticket.question.clone() };
                // Should it fail, the watchdog notices.
                let _ = idle.worker.post_message(&encode(&request));
                let watchdog = self.after(SILENCE_BEFORE_STARTING, Self::worker_died);
                idle.job =
                    Some(Job { ticket: ticket.clone(), started: now(), watchdog, grace: None });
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
            decode(&event.unchecked_ref::<MessageEvent>().data()).into_iter().for_each(&receive);
        };
        let _listeners = [
            EventListener::new(&worker, "message", on_message),
            EventListener::new(&worker, "error", move |_| died(())),
        ];
        Some(Connection { worker, _listeners, is_ready: false, job: None })
    }

    fn receive(&self, response: Response) {
        let mut state = self.state.borrow_mut();
        let State { connection: Some(connection), wanted, .. } = &mut *state else { return };
        connection.is_ready = true;
        if let Some(job) = &mut connection.job {
            job.watchdog = self.after(SILENCE_AT_WORK, Self::worker_died);
        }
        let is_wanted =
            connection.job.as_ref().map(|it| &it.ticket) == wanted.as_ref().map(|it| &it.0);
        let action = match response {
            Response::Ready | Response::Started => None,
            Response::Progress(progress) => is_wanted.then_some(Action::Progressed(progress)),
            Response::Done(reply) => {
                connection.job.take().map(|it| Action::Replied(it.ticket, reply))
            }
        };
        drop(state);
        action.into_iter().for_each(&self.deliver);
        self.advance();
    }

    fn worker_died(&self) {
        let mut state = self.state.borrow_mut();
        state.connection = None;
        let wanted = state.wanted.as_ref().map(|(ticket, _)| ticket.clone());
        let is_again = wanted.is_some() && state.fatal == wanted;
        state.fatal = wanted.filter(|_| !is_again);
        drop(state);
        if is_again {
            self.give_up(Failure::Crashed);
        } else {
            let message = "The solver stopped unexpectedly and was restarted. Nothing is lost.";
            (self.deliver)(Action::Notify(message.into()));
        }
    }

    fn give_up(&self, failure: Failure) {
        let wanted = self.state.borrow_mut().wanted.take();
        if let Some((ticket, _)) = wanted {
            (self.deliver)(Action::Replied(ticket, Box::new(Err(failure))));
        }
    }
}
