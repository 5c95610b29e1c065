//! The messages between the page and its worker.

use js_sys::Uint8Array;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wasm_bindgen::{JsCast, JsValue};

use crate::editor::analysis::{Question, Reply};
use rhumb_core::solver::{Progress, Tightest};

/// The worker gets one at a time, so a response needs no number.
#[derive(Serialize, Deserialize)]
pub struct Request {
    pub text: String,
    pub question: Question,
    /// The address of an empty blob. The page revokes it to stop the job.
    pub token: String,
}

#[derive(Serialize, Deserialize)]
pub enum Response {
    Ready,
    Started,
    Progress(Progress),
    Done(Box<Reply>),
    Bound(Box<Tightest>),
}

pub fn encode(message: &impl Serialize) -> JsValue {
    Uint8Array::from(&postcard::to_allocvec(message).unwrap_or_default()[..]).into()
}

pub fn decode<T: DeserializeOwned>(data: &JsValue) -> Option<T> {
    postcard::from_bytes(&data.dyn_ref::<Uint8Array>()?.to_vec()).ok()
}

#[cfg(test)]
mod tests {
    use wasm_bindgen_test::wasm_bindgen_test;

    use super::*;
    use crate::editor::analysis::Answer;
    use rhumb_core::formats::rhumb::parse;
    use rhumb_core::solver::{Budget, Solver};

    #[wasm_bindgen_test]
    fn a_run_solved_in_the_browser_crosses_to_the_page_unchanged() {
        let network = parse("A cone:NE | cone:S B\nB [10, 2pi/7) C\nA proj:NW C").unwrap();
        let (question, mut solver) = (Question::Run(Default::default()), Solver::new(&network));
        let reply = question.answer(&mut solver, &|_| {}, &Budget::unlimited());
        let Ok(Answer::Run(sent)) = reply.clone() else { panic!("{reply:?}") };
        let Some(Response::Done(reply)) = decode(&encode(&Response::Done(reply.into()))) else {
            panic!("not a reply")
        };
        let Ok(Answer::Run(received)) = *reply else { panic!("{reply:?}") };
        assert!(!sent.trace.steps.is_empty());
        assert_eq!(received.trace.steps, sent.trace.steps);
        assert_eq!((received.verdict, received.layout), (sent.verdict, sent.layout));
    }

    #[wasm_bindgen_test]
    fn a_foreign_message_is_ignored() {
        assert!(decode::<Response>(&"hello".into()).is_none());
        assert!(decode::<Response>(&Uint8Array::from(&[200][..])).is_none());
    }
}
