//! Places, from tables and from GeoJSON.

use super::*;
use crate::algebra::Vector;

fn places(text: &str) -> Vec<Vector> {
    let network = read_with("", text, CONES).unwrap().network;
    network.points.iter().map(|point| point.pinned_at().unwrap()).collect()
}

#[test]
fn numbers_are_read_as_any_country_writes_them() {
    let tables = [
        "name,x,y\nA,-1234.5,0.25",
        "My places\nY;X;Name\n0,25;−1234,5;A",
        "name;x;y\nA;-1.234,5;0,25",
        "name;x;y\nA;-1 234.5;0.25",
        "name,x,y\nA,\"-1,234.5\",.25",
        "id\tname\tX (m)\tY (m)\n7\tA\t-1'234.5\t2.5e-1",
    ];
    for table in tables {
        assert_eq!(read("", table), "pin A at -1234.5, 0.25\n", "{table}");
    }
    assert_eq!(places("name;x;y\nA;1,234;1.234.567"), [[1.234, 1_234_567.0]]);
    assert_eq!(
        read("", "name,x,y,pinned\nA,1,2,no\nB,3,4,Yes"),
        "point A at 1, 2\npin B at 3, 4\n"
    );
}

#[test]
fn a_row_of_totals_is_pointed_out() {
    let notes = read_with("", "name,x,y\nA,1,2\nTotal,1,2", CONES).unwrap().notes;
    assert!(notes[0].starts_with("The row `Total` was read as a place"));
}

#[test]
fn a_doubtful_place_is_refused() {
    assert_errors(
        "a.csv",
        &[
            ("name;x;y\nA;1.234;2,5", "line 2, column 3: the x `1.234` is ambiguous"),
            ("name,x,y\nA,\"1,234\",2", "is ambiguous"),
            ("name,x,y\nA,1,5,2,5", "beyond the last column"),
            ("name,x,y\nA,NaN,2", "the x `NaN` is not a number"),
            ("name,x,y\nA,1,-Infinity", "the y `-Infinity` is not a number"),
            ("name,x,y\nA,1e999,2", "is out of range"),
            ("name,x,y\norigin,1,2", "kept for the point at 0, 0"),
            ("name,lat (°N),lon (°W)\nA,42,71", "column 15: `lon (°W)` cannot be taken as it is"),
            ("name,X (northing),Y\nA,1,2", "cannot be taken as it is"),
            ("name,x (km),y (m)\nA,1,2", "`y (m)` cannot be taken as it is"),
            ("name,lat,NS,lon,EW\nA,42,N,71,W", "column 11: a hemisphere belongs"),
            ("name,lat,lon,,\nA,50,1,8,6", "beyond the last column"),
            ("name,x\nA,1", "no column `y`"),
            ("name,lon,lat\nA,35.7,139.7", "the wrong way round"),
            ("name,lon,lat\nA,0,90", "at a pole"),
            ("name,lon,lat\nA,13°24'N,52", "with either a sign or E or W"),
            ("name,lon,lat\nA,13°60',52", "60 or more minutes"),
            ("name,lon,lat\nA,13.5°20',52", "has decimals before its last part"),
            ("name,lon,lat\nA,13°20″,52", "is not a number"),
            ("name,lon,lat\nA,13°-20',52", "is not a number"),
            ("name,lon,lat\nA,13 20 10 5,52", "is not a number"),
            ("name,lon,lat\nA,-13W,52", "is not a number"),
        ],
    );
}

#[test]
fn the_projection_keeps_bearings_and_short_distances() {
    // At 60° north, a degree of longitude is half as long as one of latitude: 55.6 km.
    let [a, b, c] = places("name,latitude,longitude\nA,60,10\nB,60.01,10.02\nC,60°N,11 E")[..]
    else {
        panic!()
    };
    assert!(((b[1] - a[1]).atan2(b[0] - a[0]).to_degrees() - 45.0).abs() < 0.01);
    assert!(c[1] == a[1] && (c[0] - a[0] - 55.6).abs() < 0.1);
}

#[test]
fn places_stay_together_across_the_date_line() {
    let [suva, apia] = places("name;lon;lat\nSuva;178,44;18,14 S\nApia;171,75 W;-13,83")[..] else {
        panic!()
    };
    assert!((1000.0..1100.0).contains(&(apia[0] - suva[0])) && apia[1] > suva[1]);
    assert_eq!(places("name,lon,lat\nSuva,178.44,-18.14\nApia,188.25,-13.83"), [suva, apia]);
}

#[test]
fn geojson_points_are_places_and_other_shapes_are_reported() {
    let text = r#"{"type": "FeatureCollection", "features": [
        {"type": "Feature", "properties": {"NAME": "K\u00f6ln"}, "geometry": {"type": "Point", "coordinates": [6.96, 50.94, 53]}},
        {"type": "Feature", "properties": null, "geometry": {"type": "LineString", "coordinates": [[0, 0], [1, 1]]}},
        {"type": "Feature", "id": 7, "geometry": {"coordinates": [ 13.4,52.52 ], "type": "Point"}},
        {"type": "Feature", "properties": {}, "geometry": null}]}"#;
    assert_eq!(read("", text), read("", "name,lon,lat\nKöln,6.96,50.94\n7,13.4,52.52"));
    assert!(read_with("", text, CONES).unwrap().notes[0].ends_with("left out: 2."));
    assert_eq!(
        places(r#"{"type": "Point", "crs": {}, "coordinates": [400000, 5600000]}"#),
        [[4e5, 5.6e6]]
    );
    let in_system = |name| {
        places(&format!(
            r#"{{"type": "Point", "crs": {{"name": "{name}"}}, "coordinates": [20, 80]}}"#
        ))
    };
    assert_eq!(
        ["EPSG:27700", "EPSG:4326", "urn:ogc:def:crs:OGC:1.3:CRS84"].map(in_system),
        [[[20.0, 80.0]], [[0.0; 2]], [[0.0; 2]]]
    );
    let deep = format!(
        r#"{{"type": "Point", "coordinates": {}{}}}"#,
        "[".repeat(100_000),
        "]".repeat(100_000)
    );
    assert_errors(
        "a.geojson",
        &[
            (
                "{\"type\": \"Point\",\n \"coordinates\": [NaN, 1]}",
                "line 2, column 18: this is not GeoJSON",
            ),
            (r#"{"type": "Point", "coordinates": [1e999, 1]}"#, "is out of range"),
            (r#"{"type": "Point", "coordinates": [1]}"#, "a longitude and then a latitude"),
            (r#"{"type": "Polygon", "coordinates": []}"#, "there is no Point"),
            (r#"{"name": "x"}"#, "missing field `type`"),
            (&deep, "is not a number"),
        ],
    );
}
