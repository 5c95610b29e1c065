//! The worker's side: it answers one question after another.

use std::cell::Cell;

use gloo_events::EventListener;
use js_sys::Date;
use wasm_bindgen::JsCast;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent, XmlHttpRequest};

use super::protocol::{Request, Response, decode, encode};
use crate::editor::analysis::Failure;
use rhumb_core::formats::rhumb::parse;
use rhumb_core::solver::Budget;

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
    let can_tell = can_read_own_script();
    let on_message = move |event: &web_sys::Event| {
        if let Some(request) = decode(&event.unchecked_ref::<MessageEvent>().data()) {
            answer(&request, &|| !can_tell || can_read_own_script());
        }
    };
    EventListener::new(&scope(), "message", on_message).forget();
    respond(&Response::Ready);
}

/// Chromium lets a busy worker run on for two seconds after the page has terminated it, but fails
/// its requests at once. The script is a blob in memory, so this never reaches the network.
fn can_read_own_script() -> bool {
    let read = |request: XmlHttpRequest| {
        request.open_with_async("GET", &scope().location().href(), false)?;
        request.send()
    };
    XmlHttpRequest::new().and_then(read).is_ok()
}

fn answer(request: &Request, is_alive: &dyn Fn() -> bool) {
    respond(&Response::Started);
    let last_report = Cell::new(Date::now());
    let report = |progress| {
        if Date::now() - last_report.get() < REPORT_INTERVAL {
            return true;
        }
        respond(&Response::Progress(progress));
        if !is_alive() {
            return false;
        }
        last_report.set(Date::now());
        true
    };
    let network = parse(&request.text).map_err(|_| Failure::Crashed);
    let reply =
        network.and_then(|network| request.question.answer(&network, &Budget::new(&report)));
    respond(&Response::Done(reply.into()));
}
