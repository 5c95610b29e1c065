//! Writes a network as an SMT-LIB script in linear real arithmetic.

use std::fmt::Write;

use dashu_base::UnsignedAbs;
use dashu_int::IBig;
use dashu_ratio::RBig;

use super::exported::Exported;
use crate::algebra::{Angle, HalfPlane, Piece};
use crate::network::{Network, Statement};

/// A direction with no exact slope is rounded to a whole vector this long. Longer ones slow Z3.
const ROUNDED_SIZE: f64 = 1e4;

pub fn write(network: &Network) -> Exported {
    let edges = || network.statements.iter().flat_map(|statement| statement.relation.edges());
    let are_all_exact = |turn| edges().all(|edge| exact_direction(edge, turn).is_some());
    // Turning the plane would change the direction between two pins.
    let may_turn = network.points.iter().filter(|point| point.pin.is_some()).count() < 2;
    let cone_edge = Angle::sixteenths(1);
    let is_turned = may_turn && edges().next().is_some() && are_all_exact(cone_edge);
    let turn = if is_turned { cone_edge } else { Angle::ZERO };
    let is_rounded = !are_all_exact(turn);

    let mut text = String::new();
    if is_turned {
        text += "; The plane is turned by -22.5 degrees, which makes every slope exact.\n";
    }
    if is_rounded {
        text += "; Directions are rounded, by up to 0.005 degrees: a coincidence may be lost.\n";
    }
    text += "(set-logic QF_LRA)\n";
    for (id, point) in network.points.iter().enumerate() {
        let name = point.name.escape_debug();
        _ = writeln!(text, "(declare-const x{id} Real) (declare-const y{id} Real) ; {name}");
        if let Some(pin) = &point.pin {
            let [x, y] = pin.each_ref().map(|coordinate| number(&coordinate.to_rational()));
            _ = writeln!(text, "(assert (and (= x{id} {x}) (= y{id} {y})))");
        }
    }
    for statement in &network.statements {
        let options =
            statement.relation.pieces().into_iter().map(|piece| formula(statement, piece, turn));
        _ = writeln!(text, "(assert {}) ; line {}", apply("or", "false", options), statement.line);
    }
    text += "(check-sat)\n";

    let mut notes = Vec::new();
    if is_rounded {
        let note = "Some directions had to be rounded, so an answer that rests on a coincidence \
                    may differ.";
        notes.push(note.into());
    }
    Exported { text, notes }
}

/// Says that the statement's target lies in `piece` as seen from its reference.
fn formula(statement: &Statement, piece: Piece, turn: Angle) -> String {
    let Statement { target, reference, .. } = statement;
    let sides = piece.half_planes();
    let comparisons = sides.iter().filter_map(|&HalfPlane { edge, strict }| {
        let is_equation = !strict && sides.contains(&HalfPlane::right_of(edge, true));
        // Each line is written from one end only, so a solver sees one quantity for both sides.
        let is_flipped = edge.opposite() < edge;
        let operator = match (is_equation, is_flipped, strict) {
            // The opposite half-plane writes the equation.
            (true, true, _) => return None,
            (true, false, _) => "=",
            (false, false, true) => ">",
            (false, false, false) => ">=",
            (false, true, true) => "<",
            (false, true, false) => "<=",
        };
        let [cos, sin] = direction(edge.min(edge.opposite()), turn);
        let terms = [(cos, 'y'), (-sin, 'x')].into_iter().filter(|&(weight, _)| weight != 0).map(
            |(weight, axis)| {
                format!("(* {} (- {axis}{target} {axis}{reference}))", number(&weight.into()))
            },
        );
        Some(format!("({operator} {} 0.0)", apply("+", "0.0", terms)))
    });
    apply("and", "true", comparisons)
}

/// A whole vector along the edge, in the plane turned by `turn`.
fn direction(edge: Angle, turn: Angle) -> [i64; 2] {
    exact_direction(edge, turn)
        .unwrap_or_else(|| edge.unit().map(|component| (component * ROUNDED_SIZE).round() as i64))
}

/// `None` unless the edge is a multiple of 45° from `turn`.
fn exact_direction(edge: Angle, turn: Angle) -> Option<[i64; 2]> {
    let steps = edge.sixteenths_from(turn).filter(|steps| steps % 2 == 0)?;
    Some(Angle::sixteenths(steps.into()).unit().map(|component| component.round() as i64))
}

/// SMT-LIB's operators need two operands or more.
fn apply(operator: &str, identity: &str, operands: impl Iterator<Item = String>) -> String {
    match &operands.collect::<Vec<_>>()[..] {
        [] => identity.into(),
        [only] => only.clone(),
        many => format!("({operator} {})", many.join(" ")),
    }
}

fn number(value: &RBig) -> String {
    let mut text = format!("{}.0", value.numerator().unsigned_abs());
    if !value.denominator().is_one() {
        text = format!("(/ {text} {}.0)", value.denominator());
    }
    if *value.numerator() < IBig::ZERO { format!("(- {text})") } else { text }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::rhumb::parse;

    #[test]
    fn writes_exact_slopes_where_there_are_any() {
        let script = write(&parse("pin B at -0.5, 2\nA proj:N | proj:SW B").unwrap());
        let expected = "(set-logic QF_LRA)
(declare-const x0 Real) (declare-const y0 Real) ; B
(assert (and (= x0 (- (/ 1.0 2.0))) (= y0 2.0)))
(declare-const x1 Real) (declare-const y1 Real) ; A
(assert (or (and (= (* (- 1.0) (- x1 x0)) 0.0) (> (* 1.0 (- y1 y0)) 0.0)) \
(and (< (* 1.0 (- y1 y0)) 0.0) (> (* (- 1.0) (- x1 x0)) 0.0)))) ; line 2
(check-sat)
";
        assert_eq!((&*script.text, script.notes.len()), (expected, 0));
    }

    #[test]
    fn says_when_it_rounds() {
        let is_rounded = |text: &str| !write(&parse(text).unwrap()).notes.is_empty();
        assert!(!is_rounded("A cone:N B\nB cone:E | eq C"));
        assert!(is_rounded("A cone:N B\nB proj:E C"));
        assert!(is_rounded("pin A at 0, 1\npin B at 0, 0\nA cone:N B"));
        assert!(is_rounded("A ray:30 B"));
    }

    #[test]
    fn a_name_stays_inside_its_comment() {
        let script = write(&parse("\"a|b) (assert false)\u{b}\" any B").unwrap());
        let code: Vec<_> = script.text.lines().filter_map(|line| line.split(';').next()).collect();
        assert!(!code.concat().contains("false") && !script.text.contains('\u{b}'));
    }
}
