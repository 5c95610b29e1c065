//! Files in and out, by their bytes.

mod bearings;
mod faults;
mod fuzz;
mod limits;
mod places;
mod prose;
mod reading;
mod sentence_properties;
mod sentences;
mod writing;

use proptest::prelude::*;
use proptest::sample::select;

use super::import::{Choices, Failure, Imported, decode, import};
use super::rhumb;
use crate::algebra::Calculus;
use crate::network::{Distance, Length, Unit};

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

/// Of every form and unit, or none.
fn distances() -> impl Strategy<Value = Option<Distance>> {
    let number = || (0..1300u32, select(&[0, 0, 0, -1, -3, -30, 2, 40][..]));
    let unit = proptest::option::weighted(0.7, select(&Unit::ALL[..]));
    (0..8, [number(), number()], unit).prop_map(|(form, numbers, unit)| {
        let [first, second] = numbers.map(|(digits, exponent)| Length {
            value: format!("{digits}e{exponent}").parse().unwrap(),
            unit,
        });
        match form {
            0 => Distance::exactly(first).ok(),
            1 => Distance::around(first, second).ok(),
            2 => Distance::between(Some(first), None).ok(),
            3 => Distance::between(None, Some(second)).ok(),
            4 | 5 => Distance::between(Some(first), Some(second)).ok(),
            _ => None,
        }
    })
}
