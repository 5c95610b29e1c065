//! Up to each limit a file is read, and past index refused.

use super::*;
use crate::formats::limits::*;

#[test]
fn points_are_limited_in_every_format() {
    let rows =
        |count: usize, row: &dyn Fn(usize) -> String| (0..count).map(row).collect::<String>();
    let point = r#"{"type":"Point","coordinates":[1,2]}"#;
    let files: [&dyn Fn(usize) -> String; 6] = [
        &|count| rows(count, &|index| format!("p{index} cone:N\n")),
        &|count| format!("({})", rows(count, &|index| format!("(p{index} N p0)"))),
        &|count| format!("{}\n.", count - 1),
        &|count| {
            format!(
                "target,relation,reference\n{}",
                rows(count, &|index| format!("p{index},N,p0\n"))
            )
        },
        &|count| format!("name,lon,lat\n{}", rows(count, &|index| format!("p{index},1,2\n"))),
        &|count| {
            format!(
                r#"{{"type":"FeatureCollection","features":[{}]}}"#,
                vec![point; count].join(",")
            )
        },
    ];
    for file in files {
        assert!(read_with("", file(MOST_POINTS), CONES).is_ok());
        assert!(error_message("", file(MOST_POINTS + 1)).contains("more than 10000 points"));
    }
    assert!(error_message("", "9".repeat(50)).contains("more than 10000 points"));
}

#[test]
fn sizes_and_other_counts_are_limited() {
    assert!(read_with("", "A eq B\n".repeat(MOST_STATEMENTS), CONES).is_ok());
    let alternatives = |count| format!("A {} B\n", vec!["eq"; count].join("|"));
    assert!(read_with("", alternatives(MOST_ALTERNATIVES), CONES).is_ok());
    assert_errors(
        "",
        &[
            (
                &"A eq B\n".repeat(MOST_STATEMENTS + 1),
                "line 200001, column 1: there are more than 200000 statements",
            ),
            (&alternatives(5 * MOST_ALTERNATIVES), "more than 1000 alternatives in this statement"),
            (
                &alternatives(MOST_ALTERNATIVES).repeat(2001),
                "more than 2000000 alternatives in all",
            ),
            (&format!("{} eq B", "é".repeat(LONGEST_NAME + 1)), "more than 1000 characters"),
            (&format!("A ray:{} B", "1".repeat(401)), "more than 400 digits"),
            (&format!("name,x,y\n{}", ",".repeat(MOST_COLUMNS)), "more than 1000 columns"),
            (&"#".repeat(MOST_BYTES + 1), "larger than 16 MB"),
        ],
    );
}
