//! Files in and out, by their bytes.

mod faults;
mod fuzz;
mod limits;
mod places;
mod reading;
mod writing;

use super::import::{Choices, Failure, Imported, decode, import};
use super::rhumb;
use crate::algebra::Calculus;

const CONES: Choices = Choices { format: None, calculus: Some(Calculus::Cone), network: None };

fn read_with(name: &str, bytes: impl AsRef<[u8]>, choices: Choices) -> Result<Imported, Failure> {
    import(name, &decode(bytes.as_ref())?.0, choices)
}

/// The file as `.rhumb`, written afresh.
#[track_caller]
fn read(name: &str, bytes: impl AsRef<[u8]>) -> String {
    rhumb::write(&read_with(name, bytes, CONES).unwrap().network)
}

#[track_caller]
fn complaint(name: &str, bytes: impl AsRef<[u8]>) -> String {
    match read_with(name, bytes, CONES).err().unwrap() {
        Failure::Mistake(mistake) => mistake.to_string(),
        Failure::Unreadable(cause) => cause,
        other => panic!("{other:?}"),
    }
}

#[track_caller]
fn assert_complaints(name: &str, cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        let complaint = complaint(name, text);
        assert!(complaint.contains(expected), "{text:.80}: {complaint}");
    }
}
