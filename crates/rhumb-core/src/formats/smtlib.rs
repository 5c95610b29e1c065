//! Writes a network as an SMT-LIB script in real arithmetic, which is linear unless there are
//! distances.

use std::fmt::Write;

use dashu_base::UnsignedAbs;
use dashu_int::IBig;
use dashu_ratio::RBig;

use super::exported::Exported;
use crate::algebra::{Angle, HalfPlane, Piece};
use crate::network::{Band, Network, Statement};

/// A direction with no exact slope is rounded to a whole vector this long. Longer ones slow Z3.
const ROUNDED_SIZE: f64 = 1e4;

/// Slopes that square roots can give, by their angle in half degrees.
const SURD_SLOPES: [(u32, &str); 6] = [
    (30, "(- 2.0 root3)"),
    (45, "(- root2 1.0)"),
    (60, "(/ root3 3.0)"),
    (120, "root3"),
    (135, "(+ root2 1.0)"),
    (150, "(+ 2.0 root3)"),
];

/// How directions are written.
#[derive(Clone, Copy)]
struct Frame {
    /// The plane is turned by this.
    turn: Angle,
    /// Square roots are allowed, since the script is not linear anyway.
    has_roots: bool,
}

pub fn write(network: &Network) -> Exported {
    let edges = || network.statements.iter().flat_map(|statement| statement.relation.edges());
    let are_all_exact = |turn| edges().all(|edge| exact_direction(edge, turn).is_some());
    // Turning the plane would change the direction between two pins.
    let may_turn = network.points.iter().filter(|point| point.pin.is_some()).count() < 2;
    let cone_edge = Angle::sixteenths(1);
    let is_turned = may_turn && edges().next().is_some() && are_all_exact(cone_edge);
    let turn = if is_turned { cone_edge } else { Angle::ZERO };
    let has_distances = network.has_distances();
    let frame = Frame { turn, has_roots: has_distances && !is_turned };
    let is_rounded = edges()
        .any(|edge| exact_direction(edge, turn).is_none() && frame.surd_slope(edge).is_none());

    let mut text = String::new();
    if is_turned {
        text += "; The plane is turned by -22.5 degrees, which makes every slope exact.\n";
    }
    if is_rounded {
        text += "; Directions are rounded, by up to 0.005 degrees: a coincidence may be lost.\n";
    }
    if let Some(unit) = network.unit() {
        _ = writeln!(text, "; Lengths are in {}.", unit.short_name());
    }
    _ = writeln!(text, "(set-logic {})", if has_distances { "QF_NRA" } else { "QF_LRA" });
    for square in [2, 3] {
        let root = format!("root{square}");
        if edges().filter_map(|edge| frame.surd_slope(edge)).any(|slope| slope.contains(&root)) {
            let definition = format!("(and (> {root} 0.0) (= (* {root} {root}) {square}.0))");
            _ = writeln!(text, "(declare-const {root} Real) (assert {definition})");
        }
    }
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
            statement.relation.pieces().into_iter().map(|piece| formula(statement, piece, frame));
        _ = writeln!(text, "(assert {}) ; line {}", apply("or", "false", options), statement.line);
        if let Some(band) = statement.band() {
            _ = writeln!(text, "(assert {}) ; line {}", ring(statement, band), statement.line);
        }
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

/// Says that the square of the statement's distance is within that of the band.
fn ring(Statement { target, reference, .. }: &Statement, band: &Band) -> String {
    let [x, y] = ['x', 'y'].map(|axis| format!("(- {axis}{target} {axis}{reference})"));
    let compared = |operator: &str, edge: &RBig| {
        format!("({operator} (+ (* {x} {x}) (* {y} {y})) {})", number(&(edge * edge)))
    };
    if band.far.as_ref() == Some(&band.near) {
        return compared("=", &band.near);
    }
    let near = (!band.near.is_zero()).then(|| compared(">=", &band.near));
    apply("and", "true", near.into_iter().chain(band.far.as_ref().map(|far| compared("<=", far))))
}

/// Says that the statement's target lies in `piece` as seen from its reference.
fn formula(statement: &Statement, piece: Piece, frame: Frame) -> String {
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
        let weights = frame.normal(edge.min(edge.opposite()));
        let terms = weights.into_iter().zip(['y', 'x']).filter_map(|(weight, axis)| {
            Some(format!("(* {} (- {axis}{target} {axis}{reference}))", weight?))
        });
        Some(format!("({operator} {} 0.0)", apply("+", "0.0", terms)))
    });
    apply("and", "true", comparisons)
}

impl Frame {
    /// The weights of y and of x in how far a place is to the left of an edge under 180°, unless zero.
    fn normal(self, edge: Angle) -> [Option<String>; 2] {
        if let Some(slope) = self.surd_slope(edge) {
            let minus = format!("(- {slope})");
            let is_obtuse = edge > Angle::sixteenths(4);
            return if is_obtuse { [minus, "(- 1.0)".into()] } else { ["1.0".into(), minus] }
                .map(Some);
        }
        let rounded = || edge.unit().map(|component| (component * ROUNDED_SIZE).round() as i64);
        let [cos, sin] = exact_direction(edge, self.turn).unwrap_or_else(rounded);
        [cos, -sin].map(|weight| (weight != 0).then(|| number(&weight.into())))
    }

    /// Against the axis that is clockwise of the edge.
    fn surd_slope(self, edge: Angle) -> Option<&'static str> {
        let half_degrees = self.has_roots.then(|| edge.to_rational() * RBig::from(2))?;
        let whole =
            u32::try_from(half_degrees.numerator()).ok().filter(|_| half_degrees.is_int())?;
        SURD_SLOPES.iter().find(|(angle, _)| *angle == whole % 180).map(|(_, slope)| *slope)
    }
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
    fn distances_make_it_nonlinear_and_more_slopes_exact() {
        let script = write(&parse("unit km\nA ray:120 B dist:500m..2km\nA any C dist:3").unwrap());
        let square = "(+ (* (- x0 x1) (- x0 x1)) (* (- y0 y1) (- y0 y1)))";
        for part in [
            "(set-logic QF_NRA)\n(declare-const root3 Real)",
            "(= (+ (* (- (/ root3 3.0)) (- y0 y1)) (* (- 1.0) (- x0 x1))) 0.0)",
            &format!("(assert (and (>= {square} (/ 1.0 4.0)) (<= {square} 4.0))) ; line 2"),
            &format!("(assert (= {} 9.0)) ; line 3", square.replace('1', "2")),
        ] {
            assert!(script.text.contains(part), "{part}\n{}", script.text);
        }
        assert!(script.notes.is_empty());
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
