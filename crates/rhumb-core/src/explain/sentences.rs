//! Words and notes that answers share.

use crate::algebra::Compass;
use crate::network::{Network, PointId, StatementId};
use crate::solver::{Coincidences, Margins};

/// "north-east"
pub fn compass_word(compass: Compass) -> &'static str {
    ["east", "north-east", "north", "north-west", "west", "south-west", "south", "south-east"]
        [compass as usize]
}

/// The direction that "NE", "north-east", "North East" or "northeast" names.
pub fn compass_named(words: &str) -> Option<Compass> {
    // Only a hyphen, a dash or a space joins two words into one direction.
    let joined = words.replace(['-', '‐', '‑', '–', '_', ' ', '\u{a0}'], "");
    let is_spelled_out = |compass| {
        let letters = compass_word(compass).bytes().filter(|&byte| byte != b'-');
        letters.eq(joined.bytes().map(|byte| byte.to_ascii_lowercase()))
    };
    Compass::ALL.into_iter().find(|&compass| {
        words.eq_ignore_ascii_case(compass.abbreviation()) || is_spelled_out(compass)
    })
}

/// "a, b or c"
pub fn series(items: &[String], conjunction: &str) -> String {
    match items {
        [] => String::new(),
        [only] => only.clone(),
        [most @ .., last] => format!("{} {conjunction} {last}", most.join(", ")),
    }
}

/// "line 4" or "statements 4, 6 and 7". A long list is cut short.
pub fn cite(
    statements: &[StatementId],
    noun: &str,
    number: &dyn Fn(StatementId) -> String,
) -> String {
    const MOST_NAMED: usize = 20;
    let mut numbers: Vec<_> = statements.iter().copied().take(MOST_NAMED).map(number).collect();
    if statements.len() > MOST_NAMED {
        numbers.push(format!("{} more", statements.len() - MOST_NAMED));
    }
    format!("{noun}{} {}", if numbers.len() == 1 { "" } else { "s" }, series(&numbers, "and"))
}

/// What to tell someone who is given places that fall short of the documented margins.
pub fn margins_note(margins: Margins) -> Option<String> {
    match margins {
        Margins::Met => None,
        Margins::MetAsPrinted { line } => Some(format!(
            "The places need all their digits: rounded to doubles, they may break line {line}."
        )),
        Margins::Missed { line } => Some(format!(
            "The places are too close to an edge of line {line} to show that it holds."
        )),
    }
}

/// What to tell someone whose network holds only if points coincide.
pub fn coincidences_note(network: &Network, found: &Coincidences) -> Option<String> {
    const MOST_NAMED: usize = 40;
    const MOST_CONDITIONS: usize = 5;
    let names = |points: &[PointId]| {
        let mut names: Vec<_> =
            points.iter().take(MOST_NAMED).map(|&point| network.name(point).to_owned()).collect();
        if points.len() > MOST_NAMED {
            names.push(format!("{} more", points.len() - MOST_NAMED));
        }
        series(&names, "and")
    };
    let groups = found.groups.iter().map(|group| format!("{} are at one place", names(group)));
    let choices = found.choices.iter().map(|pairs| {
        let pairs: Vec<_> = pairs.iter().map(|pair| names(pair)).collect();
        format!("{} are at one place", pairs.join(", or "))
    });
    let conditions: Vec<_> = groups.chain(choices).collect();
    let named = conditions.get(..MOST_CONDITIONS).unwrap_or(&conditions).join("; and if ");
    let is_all = found.unexamined == 0 && conditions.len() <= MOST_CONDITIONS;
    let more = if is_all { "" } else { " Other points may have to coincide too." };
    (!conditions.is_empty()).then(|| {
        format!("The statements hold only if {named}.{more} That often means that one is wrong.")
    })
}
