//! Bearings and angles in `.rhumb`, and the lines that it refuses.

use super::sentences::meaning;
use super::*;
use crate::algebra::Convention;

#[test]
fn bearings_run_clockwise_from_north_and_leave_out_the_apex() {
    let cases = [
        ("bearing:047", "ray:43"),
        ("bearing:047±3", "[40, 46) | ray:46"),
        ("BEARING:47+-3 | eq", "[40, 46]"),
        ("bearing:047° ± 3°", "[40, 46) | ray:46"),
        ("bearing:360±1", "[89, 91) | ray:91"),
        ("bearing:N45°30'E", "ray:44.5"),
        ("bearing:S45W±0°30'", "[224.5, 225.5) | ray:225.5"),
        ("bearing:S10°20'E", "ray:841pi/540"),
        ("bearing:NNE", "ray:67.5"),
        ("bearing:[044, 050)", "(40, 46]"),
    ];
    for (written, from_east) in cases {
        let [own, other] =
            [written, from_east].map(|own| rhumb::parse(&format!("A {own} B")).expect(own));
        assert_eq!(meaning(&own), meaning(&other), "{written}");
        assert_eq!(own.convention(), Convention::Bearings);
    }
    assert_errors(
        "a.rhumb",
        &[
            ("A bearing:047±180 B", "under 180°"),
            ("A bearing:361 B", "over 360°"),
            ("A bearing:N91E B", "at most 90°"),
            ("A bearing:N45S B", "at most 90°"),
            ("A bearing:45°60' B", "is not a bearing"),
            ("A bearing:-5 B", "is not a bearing"),
            ("A bearing:047± B", "is not a bearing"),
            ("reading rough\nreading exact", "line 2, column 1: an earlier line says otherwise"),
            ("reading loosely", "`rough` or `exact`"),
            ("A is north of B and east of C", "several statements"),
            ("A is north of B. C is east of D.", "several statements"),
            ("Is A north of B?", "is a question"),
            ("A is north of Pier #2", "needs double quotes"),
            ("title Mill is north of Bridge", "the title in double quotes"),
        ],
    );
}

#[test]
fn a_bare_angle_follows_the_document_or_is_pointed_out() {
    let relation = |text: &str| rhumb::parse(text).unwrap().statements[0].relation.to_string();
    assert_eq!(relation("A is in [44°, 50°] from B\nangles bearings"), "[40, 46]");
    assert_eq!(relation("A is in [44°, 50°] from B\nC bearing:010 D"), "[44, 50]");
    assert_eq!(relation("angles from east\nreading exact\nA is at 120° from B"), "ray:120");
    let warning = rhumb::parse("A is at exactly 120° from B").unwrap().warning().unwrap();
    assert!(warning.contains("anticlockwise from east"));
}
