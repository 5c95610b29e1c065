//! Feeds each reader damaged files.

use super::*;
use crate::formats::export::{Format, export};
use crate::formats::lines;
use crate::fuzzing::fuzz;

/// A mistake must have a place in the text, and what is read must survive being saved.
fn fuzz_reader(name: &str, samples: &[&str]) {
    fuzz(samples, |bytes| {
        let Ok((text, _)) = decode(bytes) else { return false };
        // With no name the format is guessed, which must not panic either.
        _ = import("", &text, Choices::default());
        let network = match import(name, &text, Choices { network: Some(1), ..CONES }) {
            Ok(imported) => imported.network,
            Err(Failure::Mistake(mistake)) => {
                // The `?` keeps an empty last line, where a mistake may be.
                let length =
                    lines(&format!("{text}?")).nth(mistake.line - 1).unwrap().chars().count();
                assert!((1..=length + 1).contains(&mistake.column), "{mistake}");
                return false;
            }
            Err(_) => return false,
        };
        let saved = rhumb::parse(&rhumb::write(&network)).unwrap();
        assert_eq!(
            (saved.points.len(), saved.statements.len()),
            (network.points.len(), network.statements.len())
        );
        for point in &network.points {
            assert_eq!(saved.points[saved.find(&point.name).unwrap()].place(), point.place());
        }
        for (own, other) in network.statements.iter().zip(&saved.statements) {
            assert_eq!(
                (network.name(own.target), &own.relation, own.band()),
                (saved.name(other.target), &other.relation, other.band())
            );
        }
        for format in [Format::Sparq, Format::Gqr] {
            if let Ok(exported) = export(&network, format) {
                import(&format!("a.{}", format.extension()), &exported.text, CONES).unwrap();
            }
        }
        true
    });
}

#[test]
fn fuzz_rhumb() {
    let sample = "rhumb 1\ntitle \"T\"\npin A at 0, 1.5\npoint \"B c\" at 2e3, -1 # x\nA cone:N | [30, 2pi/3) \"B c\"\nC (proj:NE]|ray:1|eq\n";
    let measured =
        "A any B dist:4±0.5nmi\nunit km\nA cone:N origin dist:500m..2e1km\nB eq C dist:..3 # x\n";
    fuzz_reader("a.rhumb", &[sample, measured, "A proj:N B\nB any Köln\n"]);
}

#[test]
fn fuzz_prose() {
    let samples = [
        "The Mill is north or east of St. Ives and due west of \"B c\". North of Köln is a well.\n- A bears 047° ± 3° from B\n",
        "reading exact\nA is N 45°30' E of B, which is not above C; D bearing:[010, 020) A # x\n",
        "A is about 1,200 m (0.7 mi) NE of B and within two and a half miles of C. B bears 047° from C at 3-4 nm.\nA and C are 1 1/2 ± 0.5 km apart.\n",
    ];
    fuzz_reader("a.txt", &samples);
}

#[test]
fn fuzz_sparq() {
    fuzz_reader(
        "a.sparq",
        &[
            "; name P1 = \"a b\"\n((P1 N B) (B (NE E EQ) |c d|)\n(1 s? 2))",
            "Modified network.\n((A * B))",
            "./sparq constraint-reasoning cardir a-closure \"((A N B) (a E C))\"",
            fault!("all.sparq"),
        ],
    );
}

#[test]
fn fuzz_gqr() {
    fuzz_reader(
        "a.csp",
        &[
            "3 # title\n# name 0 = Mill\n0 1 ( N NE Eq )\n 2 3 ( )\n.\n1\n0 1 ( S )\n.\n",
            fault!("gqr-output.txt"),
        ],
    );
}

#[test]
fn fuzz_tables() {
    let samples = [
        "Title\ntarget,relation,reference,calculus\nA,N or NE,\"B, c\",cone\n'=1,\"[30, 60)\",A,\n",
        "name;x;y;pinned\nA;1.234,5;-2;yes\nB;0,5;1e3;no\n",
        "name\tlon\tlat\nA\t179.5 E\t-12\nB\t-179\t13°N\n",
        fault!("dms.csv"),
        fault!("prefixed-headings.csv"),
        "name,x,y,lat,lon\n“A” b,1,2,,\nA,3,4,50,4\nA,5,6,51,NA\n",
        "target,relation,reference,range (km),unit\nA,N,B,3..5,m\nB,any,C,4 ± 1,\nA,E,C,,\n",
        "A,north of,B\nB,due east,C\n",
    ];
    fuzz_reader("a.csv", &samples);
}

#[test]
fn fuzz_geojson() {
    let sample = r#"{"type":"FeatureCollection","crs":null,"features":[{"type":"Feature","id":1,"properties":{"name":"K\u00f6ln"},
        "geometry":{"type":"Point","coordinates":[6.96,50.94]}},{"type":"Point","coordinates":[1,2]}]}"#;
    fuzz_reader(
        "a.geojson",
        &[
            sample,
            fault!("seq.geojsons"),
            fault!("multipoint.geojson"),
            fault!("crs2053.geojson"),
            fault!("empty-point.geojson"),
        ],
    );
}
