//! Relations and statements in words.
//!
//! Plain "north of" is always the cone. The projection atoms are "due north of" and "north and
//! east of", so that no sentence leaves its calculus in doubt.

use crate::algebra::{Angle, Arc, Calculus, Compass, Relation, Term};
use crate::network::{Network, PointId, Statement, StatementId};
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

/// "22.5°", or "2π/7" where degrees would not be exact.
pub fn angle_words(angle: Angle) -> String {
    let written = angle.to_string();
    if written.contains("pi") { written.replace("pi", "π") } else { written + "°" }
}

/// "a, b or c"
pub fn series(items: &[String], conjunction: &str) -> String {
    match items {
        [] => String::new(),
        [only] => only.clone(),
        [most @ .., last] => format!("{} {conjunction} {last}", most.join(", ")),
    }
}

/// "line 4" or "lines 4, 6 and 7". A long list is cut short.
pub fn lines_words(network: &Network, statements: &[StatementId]) -> String {
    cite_lines(statements, |id| network.statements[id].line.to_string())
}

/// Like [`lines_words`], but uses `line_of` to write each statement's line number.
pub(super) fn cite_lines(
    statements: &[StatementId],
    line_of: impl Fn(StatementId) -> String,
) -> String {
    const MOST_NAMED: usize = 20;
    let mut numbers: Vec<_> = statements.iter().copied().take(MOST_NAMED).map(line_of).collect();
    if statements.len() > MOST_NAMED {
        numbers.push(format!("{} more", statements.len() - MOST_NAMED));
    }
    format!("line{} {}", if numbers.len() == 1 { "" } else { "s" }, series(&numbers, "and"))
}

/// A term in words.
struct Phrase {
    words: String,
    /// Joins the words to the reference point. Neighbouring phrases say a shared one only once, as in
    /// "north or east of", so the words must still be clear when more follow them.
    preposition: &'static str,
}

fn phrase(term: Term) -> Phrase {
    let (words, preposition) = match term {
        Term::Equal => ("at the same place".into(), "as"),
        Term::Any => ("anywhere".into(), "relative to"),
        Term::Atom(Calculus::Cone, compass) => (compass_word(compass).into(), "of"),
        Term::Atom(Calculus::Projection, compass) => match compass_word(compass).split_once('-') {
            Some((first, second)) => (format!("{first} and {second}"), "of"),
            None => (format!("due {}", compass_word(compass)), "of"),
        },
        Term::Bracketed { calculus, compass, closed_start, closed_end } => {
            return phrase(Term::Sector(Arc { closed_start, closed_end, ..calculus.arc(compass) }));
        }
        Term::Ray(angle) => (format!("at {}", angle_words(angle)), "from"),
        Term::Sector(arc) if arc.goes_all_round() => ("nowhere".into(), "relative to"),
        Term::Sector(_) => (format!("in {}", term.notation(&angle_words)), "from"),
        Term::AllBut(angle) => (format!("in any direction but {}", angle_words(angle)), "from"),
    };
    Phrase { words, preposition }
}

/// "north or north-east": the alternatives alone, where the two points go without saying.
pub fn alternatives(terms: &[Term]) -> String {
    series(&terms.iter().map(|&term| phrase(term).words).collect::<Vec<_>>(), "or")
}

/// "north or north-east of": what stands between "Mill is" and "Bridge".
pub fn predicate(terms: &[Term]) -> String {
    let mut phrases = terms.iter().map(|&term| phrase(term)).peekable();
    let mut items = Vec::new();
    while let Some(Phrase { words, preposition }) = phrases.next() {
        let next_shares_preposition =
            phrases.peek().is_some_and(|next| next.preposition == preposition);
        items.push(if next_shares_preposition { words } else { format!("{words} {preposition}") });
    }
    series(&items, "or")
}

/// "Mill is north of Bridge", without a full stop.
pub fn sentence(target: &str, terms: &[Term], reference: &str) -> String {
    format!("{target} is {} {reference}", predicate(terms))
}

pub fn statement_sentence(network: &Network, statement: &Statement) -> String {
    sentence(network.name(statement.target), &statement.terms, network.name(statement.reference))
}

/// Terms for a derived relation: atoms while they are few, and then sectors, which read better.
pub fn readable_terms(relation: &Relation) -> Vec<Term> {
    const MOST_ATOMS: usize = 4;
    let atoms = relation.terms();
    let sectors = relation.sector_terms();
    if atoms.len() <= MOST_ATOMS.max(sectors.len()) { atoms } else { sectors }
}

pub fn relation_sentence(
    network: &Network,
    target: PointId,
    relation: &Relation,
    reference: PointId,
) -> String {
    sentence(network.name(target), &readable_terms(relation), network.name(reference))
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::rhumb::parse;

    #[test]
    fn statements_read_as_sentences() {
        let cases = [
            ("cone:N | cone:NE", "A is north or north-east of B"),
            (
                "proj:N | proj:SW | eq",
                "A is due north, south and west of or at the same place as B",
            ),
            ("[30, 60) | ray:pi/7", "A is in [30°, 60°) or at π/7 from B"),
            ("(proj:N]", "A is nowhere relative to B"),
        ];
        for (relation, words) in cases {
            let network = parse(&format!("A {relation} B")).unwrap();
            assert_eq!(statement_sentence(&network, &network.statements[0]), words);
        }
    }
}
