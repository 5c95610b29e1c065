//! Tables of statements, with relations as people write them.

use super::columns::Column;
use super::header::Header;
use super::written;
use crate::algebra::{Calculus, Term};
use crate::explain::sentences::compass_named;
use crate::formats::error::excerpt;
use crate::formats::export::{Exported, check_pins};
use crate::formats::gatherer::Gatherer;
use crate::formats::import::Failure;
use crate::formats::limits::MOST_ALTERNATIVES;
use crate::formats::rhumb::parse_relation;
use crate::network::Network;

enum Fault {
    Unknown(String),
    NeedsCalculus,
}

pub fn is_relation(text: &str) -> bool {
    relation(text, Some(Calculus::Cone)).is_ok()
}

pub fn read<'a>(
    gatherer: &mut Gatherer<'a>,
    header: &Header<'a>,
    chosen: Option<Calculus>,
) -> Result<(), Failure> {
    let mut needs_calculus = None;
    for row in header.body(gatherer.text) {
        let row = row?;
        let [target, words, reference] = [Column::Target, Column::Relation, Column::Reference]
            .map(|it| header.required(gatherer, &row, it));
        let (target, words, reference) = (target?, words?, reference?);
        let own = header.cell(&row, Column::Calculus).map(|cell| {
            let cause =
                || format!("{} is not a calculus: write `cone` or `proj`", excerpt(&cell.text));
            calculus_named(&cell.text).ok_or_else(|| gatherer.error(cell.part, cause()))
        });
        // A question is put off until the rest is known to be sound, so that its answer is of use.
        let terms = match relation(
            &words.text,
            own.transpose()?.or(chosen).or(needs_calculus.as_ref().map(|_| Calculus::Cone)),
        ) {
            Ok(terms) => terms,
            Err(Fault::Unknown(cause)) => return Err(gatherer.error(words.part, cause).into()),
            Err(Fault::NeedsCalculus) => {
                needs_calculus = Some(gatherer.error(
                    words.part,
                    format!("{} does not say its calculus", excerpt(&words.text)),
                ));
                vec![Term::Any]
            }
        };
        let pair = [
            gatherer.point(target.name(), target.part)?,
            gatherer.point(reference.name(), reference.part)?,
        ];
        gatherer.statement(pair, &terms, row[0].part)?;
    }
    needs_calculus.map_or(Ok(()), |place| Err(Failure::NeedsCalculus(place)))
}

fn calculus_named(words: &str) -> Option<Calculus> {
    let words = words.to_ascii_lowercase();
    Calculus::BOTH.into_iter().find(|calculus| words.starts_with(calculus.keyword()))
}

fn relation(text: &str, calculus: Option<Calculus>) -> Result<Vec<Term>, Fault> {
    let words: Vec<_> = text.split_whitespace().collect();
    let text = words.join(" ").to_ascii_lowercase().replace(", or ", "|").replace(" or ", "|");
    let (mut terms, mut needs_calculus) = (Vec::new(), false);
    for piece in text.split('|').map(str::trim).take(MOST_ALTERNATIVES + 1) {
        // A sector has a comma of its own, and a multiple of π a stroke.
        let is_whole = piece.starts_with(['[', '(']) || piece.starts_with("ray:");
        for words in piece
            .split(|it| !is_whole && matches!(it, ',' | '/' | ';'))
            .take((MOST_ALTERNATIVES + 1).saturating_sub(terms.len()))
        {
            match term(words.trim(), calculus) {
                Ok(term) => terms.push(term),
                Err(Fault::NeedsCalculus) => needs_calculus = true,
                Err(fault) => return Err(fault),
            }
        }
    }
    if needs_calculus { Err(Fault::NeedsCalculus) } else { Ok(terms) }
}

/// `words` are in lower case.
fn term(words: &str, calculus: Option<Calculus>) -> Result<Term, Fault> {
    let is_notation = words.starts_with(['[', '(']) || words.contains(':');
    if is_notation {
        return parse_relation(words)
            .map(|terms| terms[0])
            .map_err(|mistake| Fault::Unknown(mistake.cause));
    }
    let core = ["is ", "lies ", "to the "]
        .iter()
        .fold(words, |rest, start| rest.strip_prefix(start).unwrap_or(rest));
    let core = [" of", " from", " as", " to"]
        .iter()
        .find_map(|end| core.strip_suffix(end))
        .unwrap_or(core);
    // "Due north" and "north and east" are how Rhumb itself words the projections.
    let due = core
        .strip_prefix("due ")
        .and_then(compass_named)
        .filter(|&it| (it as usize).is_multiple_of(2));
    let both = core
        .split_once(" and ")
        .and_then(|(a, b)| compass_named(&format!("{a}{b}")).filter(|_| a.len() > 1));
    match (core, due.or(both), compass_named(core)) {
        ("eq" | "equal" | "=" | "same" | "same place" | "at the same place", ..) => Ok(Term::Equal),
        ("any" | "anywhere", ..) => Ok(Term::Any),
        (_, Some(compass), _) => Ok(Term::Atom(Calculus::Projection, compass)),
        (.., Some(compass)) => {
            calculus.map(|calculus| Term::Atom(calculus, compass)).ok_or(Fault::NeedsCalculus)
        }
        _ => Err(Fault::Unknown(format!(
            "{} is not a relation: write one of the eight directions, such as `NE` or `north-east`, \
             several as `N or NE`, or a sector as `[30, 60)`",
            excerpt(words)
        ))),
    }
}

pub fn write_statements(network: &Network) -> Result<Exported, String> {
    let (mut text, notes) = (
        String::from("target,relation,reference\n"),
        check_pins(network, "a table of statements")?,
    );
    for statement in &network.statements {
        let cells = [
            network.name(statement.target),
            &Term::list(&statement.terms),
            network.name(statement.reference),
        ];
        text += &(cells.map(written).join(",") + "\n");
    }
    Ok(Exported { text, notes })
}
