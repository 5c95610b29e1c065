//! The files under `tests/faults`, which are easy to misread, and others of their kinds.

use super::*;
use crate::algebra::{Compass, offset};
use crate::formats::export::{Format, export};
use crate::solver::{Budget, Outcome, decide};

/// The cone in which the second place lies from the first.
#[track_caller]
fn direction(text: &str) -> &'static str {
    let points = read_with("", text, CONES).unwrap().network.points;
    let [x, y] = offset(points[1].pinned_at().unwrap(), points[0].pinned_at().unwrap());
    Compass::ALL[((y.atan2(x).to_degrees() + 382.5) / 45.0) as usize % 8].abbreviation()
}

#[track_caller]
fn notes(text: &str) -> String {
    read_with("", text, CONES).unwrap().notes.join(" ")
}

#[track_caller]
fn assert_noted(text: &str, words: &str) {
    let notes = notes(text);
    assert!(notes.contains(words), "{notes}");
}

#[track_caller]
fn assert_same(text: &str, plain: &str) {
    assert_eq!(read("", text), read("", plain), "{text}");
}

const TWO_PLACES: &str = "name,lon,lat\nA,1,2\nB,2,3";

#[test]
fn a_coordinate_system_is_known_by_its_code() {
    assert_eq!(direction(fault!("crs7844.geojson")), "NE");
    assert_eq!(direction(fault!("crs4647.geojson")), "NE");
    // Johannesburg is a little west of due south of Pretoria.
    assert_eq!(
        read("", fault!("crs2053.geojson")),
        "pin Pretoria at -81400, -2849000\npin Johannesburg at -95200, -2899500\n"
    );
    assert_noted(fault!("crs2053.geojson"), "counts west and south");

    let named = |name| fault!("crs7844.geojson").replace("urn:ogc:def:crs:EPSG::7844", name);
    let in_degrees = [
        "EPSG:6318",
        "urn:ogc:def:crs:EPSG:6.6:4326",
        "urn:ogc:def:crs,crs:EPSG::4258,crs:EPSG::5773",
        "http://spatialreference.org/ref/epsg/4326/proj4/",
        "http://www.opengis.net/def/crs/OGC/1.3/CRS84",
        "ESRI:104199",
        "WGS 84",
    ];
    for name in in_degrees {
        assert_same(&named(name), fault!("crs7844.geojson"));
    }
    for name in ["EPSG:4087", "WGS 84 / UTM zone 33N", "EPSG:999999"] {
        assert_eq!(direction(&named(name)), "E");
        assert_noted(&named(name), "assumed to run east and north. The numbers look like degrees");
    }
    assert_same(&named("EPSG:4807"), "name,lon,lat\nA,132.3,-38.7\nB,133.2,-38.385");
    assert_noted(&named("EPSG:5513"), "do not run east and north");
    assert!(error_message("", named("EPSG:4978")).contains("the centre of the Earth"));
}

#[test]
fn a_geometry_may_name_the_system_but_a_file_has_only_one() {
    let point = |code| {
        format!(
            r#"{{"type":"Point","crs":{{"type":"EPSG","properties":{{"code":{code}}}}},"coordinates":[5,7]}}"#
        )
    };
    let feature = format!(r#"{{"type":"Feature","id":"A","geometry":{}}}"#, point(27700));
    assert_eq!(read("", feature), "pin A at 5, 7\n");
    assert!(error_message("", point(27700) + &point(2154)).contains("a second coordinate system"));
}

#[test]
fn longitude_and_latitude_win_over_x_and_y_unless_they_are_blank() {
    assert_eq!(direction(fault!("both-coordinates.csv")), "N");
    assert_noted(fault!("both-coordinates.csv"), "are used, and `X` and `Y` are not");
    assert_eq!(read("", "name,x,y,lat,lon\nA,1,2,,"), "pin A at 1, 2\n");
}

#[test]
fn x_and_y_that_look_like_degrees_are_pointed_out() {
    let advice = "call the columns `longitude` and `latitude`";
    assert_eq!(read("", fault!("xy-in-degrees.csv")), "pin A at 10, 60\npin B at 11, 60.3\n");
    for table in
        [fault!("xy-in-degrees.csv"), "name,x,y\nA,3.379,6.524", "name,x,y\nA,10,60\nB,11,61"]
    {
        assert_noted(table, advice);
    }
    for rows in ["A,0,0\nB,4.5,3", "A,0,0\nB,50,80", "A,503033.69,5405875.81"] {
        assert_eq!(notes(&format!("name,x,y\n{rows}")), "");
    }
}

#[test]
fn columns_that_are_not_used_are_named() {
    assert_noted(fault!("statements-ignored.csv"), "No statement was read");
    assert_noted(
        fault!("statements-ignored.csv"),
        "not used: `place`, `km`, `heading`, `reference`.",
    );
    assert_eq!(notes("target,relation,reference,km\nA,N,B,3"), "Columns that are not used: `km`.");
    assert_noted(fault!("duplicate-names.geojson"), "No statement was read");
}

#[test]
fn a_place_with_no_coordinates_is_left_unpinned() {
    let blank = fault!("blank-coordinates.csv");
    let others = read("", "name,lat,lon\nA,50,4\nC,51,5");
    for row in ["B,,", "B", "B,50,", "B,NA,NA", "B,-,null"] {
        let table = blank.replace("B,,", row);
        assert_eq!(read("", &table).replace("point B\n", "!"), others.replacen('\n', "\n!", 1));
        assert_noted(&table, "left unpinned: `B`.");
    }
    for coordinates in ["[]", "[ ]", "null", "[null, null]"] {
        let text = fault!("empty-point.geojson").replace("[]", coordinates);
        assert_eq!(read("", &text), "pin A at 0, 0\npoint B\n");
        assert_noted(&text, "left unpinned: `B`.");
    }
}

#[test]
fn places_that_share_a_name_are_told_apart() {
    let meant = "name,lon,lat\nNeustadt,8.1,49.3\nNeustadt (2),10.8,54.1";
    assert_same(fault!("duplicate-names.geojson"), meant);
    assert_noted(fault!("duplicate-names.geojson"), "told apart: `Neustadt (2)`.");
    let table = "name,x,y\nA,1,2\nA,3,4\nA (2),5,6\nA,1,2";
    assert_eq!(read("", table), "pin A at 1, 2\npin \"A (3)\" at 3, 4\npin \"A (2)\" at 5, 6\n");
    assert_noted(table, "the same coordinates are left out: 1.");
}

#[test]
fn geojson_is_read_in_the_shapes_that_programs_write() {
    let lines = fault!("lines.geojsonl");
    let list = format!("[{}]", lines.trim_end().replace('\n', ","));
    let collected = lines
        .replace(
            r#"{"type":"Point""#,
            r#"{"type":"GeometryCollection","geometries":[{"type":"Point""#,
        )
        .replace("]}}", "]}]}}");
    for text in [fault!("multipoint.geojson"), fault!("seq.geojsons"), lines, &list, &collected] {
        assert_same(text, TWO_PLACES);
    }
    assert_same(
        r#"{"type": "MultiPoint", "id": "A", "coordinates": [[1, 2], [2, 3]]}"#,
        &TWO_PLACES.replace('B', "A (2)"),
    );
    assert_same(
        fault!("properties-array.geojson"),
        "name,lon,lat\nA,147,-43\nB,148,-42.65\n#3,1,2",
    );
    assert_errors(
        "a.geojson",
        &[
            (&lines[..lines.len() - 4], "line 2, column 89: this is not GeoJSON: the file ends"),
            (
                r#"{"type": "FeatureCollection", "features": [7]}"#,
                "expected an object in curly brackets",
            ),
            (
                r#"{"type": "FeatureCollection", "features": {}}"#,
                "expected a list in square brackets",
            ),
            (r#"{"type": 7}"#, "`type` must be a word in quotes"),
        ],
    );
}

#[test]
fn degrees_may_come_with_minutes_and_seconds() {
    assert_same(
        fault!("dms.csv"),
        "name,lat,lon\nParis,48.856666666667,2.352222222222\nRome,41.883333333333,12.483333333333",
    );
    let forms =
        ["0°7'30\"W", "W 0° 7.5′", "-0 07 30", "−0:07:30", "0º7’30” w", "0°7'30''W", "-0,125°"];
    for form in forms {
        assert_same(
            &format!("name;lon;lat\nA;{form};51\nB;1;52"),
            "name,lon,lat\nA,-0.125,51\nB,1,52",
        );
    }
}

#[test]
fn a_heading_may_have_more_words_than_its_own() {
    let prefixed = fault!("prefixed-headings.csv");
    assert_same(prefixed, "name,lat,lon\nQuay,53.35,-6.25\nGreen,53.34,-6.26");
    assert_noted(
        prefixed,
        "`stop_name`, `stop_lon`, `stop_lat` are taken as name, longitude and latitude",
    );
    for header in
        ["siteName,decimalLongitude,decimalLatitude", "Site ID,LON_DD,LAT_DD", "Site name,lon,lat"]
    {
        assert_same(&TWO_PLACES.replace("name,lon,lat", header), TWO_PLACES);
    }
    assert_eq!(read("", "name,POINT_X,POINT_Y\nA,1,2"), "pin A at 1, 2\n");
    assert_errors(
        "a.csv",
        &[
            (
                "id,from_lon,from_lat,to_lon,to_lat\nA,1,2,3,4",
                "call the right two `longitude` and `latitude`",
            ),
            ("name,start_lon,end_lat\nA,1,2", "no header was found"),
            ("name,lon_error,lat_error\nA,1,2", "no header was found"),
            ("name,west_lon,west_lat\nA,1,2", "`west_lon` cannot be taken as it is"),
            ("name,x_km,y_m\nA,1,2", "`y_m` cannot be taken as it is"),
        ],
    );
}

#[test]
fn a_name_may_start_with_a_quoted_word() {
    assert!(read("", fault!("curly-start.csv")).starts_with("pin \"“Big” Ben\" at"));
    assert_eq!(read("", "name,x,y\n\"Big\" Ben,1,2"), "pin \"\"\"Big\"\" Ben\" at 1, 2\n");
    assert!(error_message("a.csv", "name,x,y\n\"A,1,2\n\"B\",3,4").contains("is a quote missing?"));
}

#[test]
fn a_sparq_command_is_read_as_its_network() {
    let command = fault!("command.sparq");
    let at_shell =
        "./sparq constraint-reasoning cardir scenario-consistency all \"((A N B) (B N C))\"";
    for text in [command, at_shell, &format!("sparq> {command}sparq> ")] {
        assert_eq!(read("", text), "A proj:N B\nB proj:N C\n");
    }
    assert!(
        error_message("", command.replace("cardir", "rcc8"))
            .contains("expected the calculus `cardir`")
    );
    assert!(error_message("", "Not consistent.\n=> (B () A)").starts_with("holds no network"));
}

#[test]
fn sparqs_scenarios_are_a_choice_of_network() {
    let text = fault!("all.sparq");
    let titles = text.lines().take(2).map(String::from).collect();
    assert_eq!(read_with("", text, CONES).err(), Some(Failure::NeedsNetwork(titles)));
    let second = read_with("", text, Choices { network: Some(2), ..CONES }).unwrap().network;
    assert_eq!(rhumb::write(&second), "B proj:N C\nA proj:NE C\nA proj:E B\n");
    assert_eq!(second.statements[0].line, 2);
    assert_eq!(
        read("", "((A (n) B))\n1 scenario found, no further scenarios exist."),
        "A proj:N B\n"
    );
}

#[test]
fn what_gqr_prints_beside_a_network_is_not_another() {
    let text = fault!("gqr-output.txt");
    assert_eq!(read("gqr-output.txt", text), "title \"t\"\n0 proj:NE 1\n0 proj:NE 2\n1 proj:N 2\n");
    assert_eq!(read("", ": 1\n1\n0 1 ( N )\n.\n"), "0 proj:N 1\n");
    assert!(
        error_message("", format!("{text}Done"))
            .starts_with("line 8, column 1: expected the highest")
    );
}

#[test]
fn sparq_names_that_differ_only_in_case_are_pointed_out() {
    assert_eq!(read("", fault!("case.sparq")), "A proj:N B\nB proj:N C\nC proj:N A\n");
    assert_noted(fault!("case.sparq"), "`B` and `b` are taken as one point");
    assert_eq!(notes("((A N 1) (A n 01))"), "");
}

#[test]
fn an_empty_relation_is_exported_as_something_that_sparq_can_refute() {
    let network = rhumb::parse(concat!(fault!("empty-relation.rhumb"), "p1 proj:E A")).unwrap();
    let exported = export(&network, Format::Sparq).unwrap();
    assert_eq!(exported.text, "((A N B) (B N P2) (P2 N A)\n (p1 E A))\n");
    assert!(exported.notes[0].contains("empty relation"));
    let back = read_with("", &exported.text, CONES).unwrap().network;
    assert!(matches!(decide(&back, &Budget::unlimited()), Outcome::Inconsistent(_)));
}

#[test]
fn a_cell_that_names_both_calculi_is_refused() {
    let table = |calculus| format!("target,relation,reference,calculus\nA,N,B,{calculus}\n");
    assert_eq!(read("a.csv", table("Projection-based")), "A proj:N B\n");
    assert!(error_message("a.csv", table("cone or proj")).contains("is not a calculus"));
}
