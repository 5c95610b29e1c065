//! Lines that go from a document with one unit into a document with another.

use super::rhumb::{
    Item, OFF_MARK, quote, read_line, sentence_line, statement_line, with_comment_of,
};
use crate::algebra::Convention;
use crate::explain::Wording;
use crate::language::Context;
use crate::network::{Decimal, Distance, Unit};

/// The line with its bare length marked as being in `own`, or with its place converted to `theirs`.
/// `None` if it has neither. `context` and `wording` are those of the document that it goes into.
pub fn carried_over(
    line: &str,
    [own, theirs]: [Unit; 2],
    context: &Context,
    wording: Wording,
) -> Option<String> {
    if let Some(off) =
        line.trim_start().strip_prefix(OFF_MARK).filter(|off| !off.contains(OFF_MARK))
    {
        return carried_over(off, [own, theirs], context, wording)
            .map(|new| format!("{OFF_MARK}{new}"));
    }
    let marked = |distance: Option<Distance>| {
        distance.filter(|bare| bare.unit.is_none()).map(|bare| Distance { unit: Some(own), ..bare })
    };
    let new = match read_line(line, context).ok()? {
        Item::Notation(stated) => {
            let [(target, _), (reference, _)] = &stated.names;
            let convention =
                if stated.has_bearing { Convention::Bearings } else { Convention::FromEast };
            statement_line(
                target,
                &stated.terms,
                Some(&marked(stated.distance)?),
                reference,
                convention,
            )
        }
        Item::Sentence(said) => {
            let ([target, reference], distance) =
                (said.name_texts(), marked(said.distance.clone())?);
            sentence_line(target, &said.terms, Some(&distance), reference, wording, &context.names)
        }
        Item::Placement(placement) => {
            let [x, y] = placement.place?.0.map(|coordinate| {
                let value = coordinate.to_rational() * own.in_units_of(theirs);
                Decimal::exact(&value).unwrap_or_else(|| Decimal::writable(value.to_f64().value()))
            });
            let keyword = if placement.is_pin { "pin" } else { "point" };
            format!("{keyword} {} at {x}, {y}", quote(&placement.name.0))
        }
        _ => return None,
    };
    Some(with_comment_of(line, &new))
}
