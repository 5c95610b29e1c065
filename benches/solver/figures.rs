//! Means, and tables in Markdown.

/// In a ratio, a verdict counts as at least so many seconds.
pub const SHORTEST_VERDICT: f64 = 0.02;

pub fn geometric_mean(values: impl Iterator<Item = f64>) -> f64 {
    let logarithms: Vec<_> = values.map(f64::ln).collect();
    (logarithms.iter().sum::<f64>() / logarithms.len() as f64).exp()
}

pub fn milliseconds(seconds: f64) -> String {
    format!("{:.*}", usize::from(seconds < 0.01), seconds * 1e3)
}

pub fn print_heading(columns: &[&str]) {
    println!("\n| {} |\n| --- |{}", columns.join(" | "), " ---: |".repeat(columns.len() - 1));
}

pub fn print_row(cells: &[String]) {
    println!("| {} |", cells.join(" | "));
}
