//! Files in and out, by their bytes.

mod faults;
mod fuzz;
mod limits;
mod places;
mod prose;
mod reading;
mod sentences;
mod writing;

use super::import::{Choices, Failure, Imported, decode, import};
use super::rhumb;
use crate::algebra::Calculus;

const CONES: Choices =
    Choices { format: None, calculus: Some(Calculus::Cone), reading: None, network: None };

fn read_with(name: &str, bytes: impl AsRef<[u8]>, choices: Choices) -> Result<Imported, Failure> {
    let (text, _note) = decode(bytes.as_ref())?;
    import(name, &text, choices)
}

/// The file as `.rhumb`, written afresh.
#[track_caller]
fn read(name: &str, bytes: impl AsRef<[u8]>) -> String {
    rhumb::write(&read_with(name, bytes, CONES).unwrap().network)
}

#[track_caller]
fn error_message(name: &str, bytes: impl AsRef<[u8]>) -> String {
    match read_with(name, bytes, CONES).err().unwrap() {
        Failure::Mistake(mistake) => mistake.to_string(),
        Failure::Mistakes(mistakes) => mistakes[0].to_string(),
        Failure::Unreadable(cause) => cause,
        other => panic!("{other:?}"),
    }
}

/// Each case is a file's text, and a part of the message that refuses it.
#[track_caller]
fn assert_errors(name: &str, cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        let message = error_message(name, text);
        assert!(message.contains(expected), "{text:.80}: {message}");
    }
}
