//! The solver, which runs in a Web Worker so that the page never waits for it.

mod client;
mod protocol;
mod worker;
mod worker_code;

pub use client::SolverClient;
pub use worker::start_worker;
