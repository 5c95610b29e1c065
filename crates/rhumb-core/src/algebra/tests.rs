//! The algebra against sampled vectors, and the tables against independently derived ones.

use super::generators::{relation, terms};
use super::property::for_all;
use super::*;

/// The zero vector, and every multiple of 3.75°: each edge that the random relations can have
/// (a multiple of 7.5°), and a direction between each two.
fn samples() -> Vec<Vector> {
    let direction = |step: i128| Angle::ratio(15 * step, 4).unwrap().unit();
    (0..96).map(direction).chain([[0.0, 0.0]]).collect()
}

fn cross(a: Vector, b: Vector) -> f64 {
    a[0] * b[1] - a[1] * b[0]
}

#[test]
fn set_operations_agree_with_vectors() {
    for_all(300, (relation(15), relation(15)), |(r, s)| {
        for v in samples() {
            assert_eq!(r.intersection(&s).holds(v), r.holds(v) && s.holds(v), "{r} and {s}");
            assert_eq!(r.union(&s).holds(v), r.holds(v) || s.holds(v), "{r} or {s}");
            assert_eq!(r.complement().holds(v), !r.holds(v), "not {r}");
            assert_eq!(r.converse().holds(v), r.holds([-v[0], -v[1]]), "converse of {r}");
        }
    });
}

#[test]
fn equal_sets_are_equal_values() {
    for_all(1000, (relation(15), relation(15)), |(r, s)| {
        assert_eq!(r.without(&s).union(&r.intersection(&s)), r);
        assert_eq!(r.union(&r.complement()), Relation::any());
        assert_eq!(r.converse().converse(), r);
        assert_eq!(Term::union(&r.terms()), r);
        assert_eq!(Term::union(&r.complement().sector_terms()), r.complement());
    });
}

/// Whether `sum` = a·u + b·v for some a, b > 0.
fn is_positive_sum(sum: Vector, u: Vector, v: Vector) -> bool {
    let sign = |x: f64| i8::from(x > 1e-9) - i8::from(x < -1e-9);
    let dot = |a: Vector, b: Vector| sign(a[0] * b[0] + a[1] * b[1]);
    let turn = sign(cross(u, v));
    if turn != 0 {
        return sign(cross(u, sum)) == turn && sign(cross(sum, v)) == turn;
    }
    let on_line = sign(cross(u, sum)) == 0 && sign(cross(v, sum)) == 0;
    let all_zero = dot(u, u) + dot(v, v) + dot(sum, sum) == 0;
    on_line && (all_zero || dot(u, v) < 0 || dot(sum, u) > 0 || dot(sum, v) > 0)
}

#[test]
fn composition_is_sound_and_tight() {
    // The operands are sampled more finely than the sums, which lie strictly between them.
    let fine: Vec<Vector> =
        (0..288).map(|step| Angle::ratio(5 * step, 4).unwrap().unit()).chain([[0.0; 2]]).collect();
    for_all(150, (relation(15), relation(15)), |(r, s)| {
        let members = |r: &Relation| fine.iter().copied().filter(|&v| r.holds(v)).collect();
        let (us, vs): (Vec<_>, Vec<_>) = (members(&r), members(&s));
        let composed = r.compose(&s);
        for sum in samples() {
            let reached = us.iter().any(|&u| vs.iter().any(|&v| is_positive_sum(sum, u, v)));
            assert_eq!(composed.holds(sum), reached, "{r} then {s} gave {composed}, at {sum:?}");
        }
    });
}

#[test]
fn composition_obeys_the_laws_of_a_relation_algebra() {
    for_all(500, (relation(15), relation(15), relation(1)), |(r, s, t)| {
        assert_eq!(r.compose(&s).compose(&t), r.compose(&s.compose(&t)));
        assert_eq!(r.compose(&s.union(&t)), r.compose(&s).union(&r.compose(&t)));
        assert_eq!(r.compose(&s).converse(), s.converse().compose(&r.converse()));
        assert_eq!(r.compose(&Relation::equal()), r);
    });
}

#[test]
fn pieces_cover_the_relation_and_equal_their_half_planes() {
    for_all(1000, (relation(15), relation(15)), |(r, s)| {
        for relation in [r.complement(), r.compose(&s), r] {
            let mut covered = Relation::empty();
            for piece in relation.pieces() {
                let sides = piece.half_planes().into_iter().map(HalfPlane::relation);
                assert_eq!(
                    sides.fold(Relation::any(), |a, b| a.intersection(&b)),
                    piece.relation()
                );
                assert_eq!(piece.relation().pieces(), [piece]);
                assert!(!covered.meets(&piece.relation().with_apex(false)));
                covered = covered.union(&piece.relation());
            }
            assert_eq!(covered, relation);
        }
    });
}

#[test]
fn flipped_terms_say_the_converse() {
    for_all(300, terms(1), |terms| {
        for term in terms {
            assert_eq!(term.converse().relation(), term.relation().converse());
        }
    });
}

#[test]
fn each_calculus_partitions_the_plane() {
    for calculus in Calculus::BOTH {
        for v in samples() {
            assert_eq!(Atom::all().filter(|&atom| calculus.atom(atom).holds(v)).count(), 1);
        }
    }
}

#[test]
fn derived_tables_match_the_reference() {
    let atoms = |names: &str| -> AtomSet {
        let atom = |name| Atom::all().find(|atom| atom.abbreviation() == name).unwrap();
        names.split(' ').map(atom).collect()
    };
    let rows: Vec<_> = case!("composition.csv").lines().skip(1).collect();
    assert_eq!(rows.len(), 2 * 81);
    for row in rows {
        let cells: Vec<_> = row.split(',').collect();
        let calculus = Calculus::BOTH.into_iter().find(|c| c.keyword() == cells[0]).unwrap();
        assert_eq!(calculus.compose(atoms(cells[1]), atoms(cells[2])), atoms(cells[3]), "{row}");
    }
}

#[test]
fn angles_are_exact() {
    let angle = |numerator, denominator| Angle::ratio(numerator, denominator).unwrap();
    assert!(angle(30 * 10i128.pow(18) + 1, 10u128.pow(18)) > Angle::degrees(30));
    assert_eq!(angle(-45, 2), Angle::sixteenths(15));
    assert_eq!(angle(300_000_001, 10_000_000).to_string(), "30.0000001");
    assert_eq!(angle(180, 7).to_string(), "pi/7");
    assert_eq!(angle(900, 7).to_string(), "5pi/7");
    assert_eq!(angle(65, 2).sixteenths_from(Angle::degrees(10)), Some(1));
    assert_eq!(Angle::degrees(10).sixteenths_from(angle(65, 2)), Some(15));
    assert_eq!(angle(180, 7).sixteenths_from(Angle::ZERO), None);
    assert_eq!(Angle::degrees(90).unit(), [0.0, 1.0]);
}
