//! The worker's side: it answers one question after another, with one solver for them all.

use std::cell::{Cell, RefCell};

use gloo_events::EventListener;
use js_sys::Date;
use wasm_bindgen::JsCast;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent, XmlHttpRequest};

use super::protocol::{Request, Response, decode, encode};
use crate::editor::analysis::Failure;
use rhumb_core::formats::rhumb::parse;
use rhumb_core::solver::{Budget, Solver};

/// Milliseconds between reports of progress, and before the first.
const REPORT_INTERVAL: f64 = 100.0;

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn respond(response: &Response) {
    // It fails only once the page has gone.
    let _ = scope().post_message(&encode(response));
}

/// Listens for the page's questions.
pub fn start_worker() {
    let can_tell = can_read(&scope().location().href());
    let mut solver = Solver::default();
    let on_message = move |event: &web_sys::Event| {
        if let Some(request) = decode::<Request>(&event.unchecked_ref::<MessageEvent>().data()) {
            answer(&mut solver, &request, &|| !can_tell || can_read(&request.token));
        }
    };
    EventListener::new(&scope(), "message", on_message).forget();
    respond(&Response::Ready);
}

/// A busy worker gets no messages, but it can see that a blob's address has been revoked. That is also
/// how it sees its own end, since Chromium lets it run on for two seconds but fails its requests. A
/// blob is in memory, so this never reaches the network.
fn can_read(address: &str) -> bool {
    let read = |request: XmlHttpRequest| {
        request.open_with_async("GET", address, false)?;
        request.send()
    };
    XmlHttpRequest::new().and_then(read).is_ok()
}

fn answer(solver: &mut Solver, request: &Request, is_wanted: &dyn Fn() -> bool) {
    respond(&Response::Started);
    let Ok(network) = parse(&request.text) else {
        return respond(&Response::Done(Err(Failure::Crashed).into()));
    };
    solver.update(network);
    // A bound waits for the next report, so that a quick answer comes whole.
    let bound = RefCell::new(None);
    let send_bound = || {
        if let Some(bound) = bound.take() {
            respond(&Response::Bound(Box::new(bound)));
        }
    };
    let last_report = Cell::new(Date::now());
    let report = |progress| {
        if Date::now() - last_report.get() < REPORT_INTERVAL {
            return true;
        }
        respond(&Response::Progress(progress));
        send_bound();
        if !is_wanted() {
            return false;
        }
        last_report.set(Date::now());
        true
    };
    let keep_bound = |latest| *bound.borrow_mut() = Some(latest);
    let reply = request.question.answer(solver, &keep_bound, &Budget::new(&report));
    if reply.is_err() {
        send_bound();
    }
    respond(&Response::Done(reply.into()));
}
