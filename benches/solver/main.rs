//! `cargo bench` measures the solver on seeded networks, and prints Markdown.
//!
//! Arguments choose among `races`, `queries`, `growth`, `cliffs`, `distance-races` and
//! `distance-growth`. Any other is a `.rhumb` file or a folder of them, for the table of queries. The
//! environment variables `Z3`, `YICES` and `GQR` name the peers. The separate checker must accept the
//! refutation of every inconsistent network.

mod distances;
mod figures;
mod growth;
mod maps;
mod networks;
mod process;
mod queries;
mod races;
mod verdicts;

use std::path::PathBuf;

const TABLES: [(&str, fn()); 6] = [
    ("races", races::print),
    ("queries", queries::print_for_own_networks),
    ("growth", growth::print),
    ("cliffs", growth::print_cliffs),
    ("distance-races", distances::print_races),
    ("distance-growth", distances::print_growth),
];

fn main() {
    // Cargo adds `--bench`.
    let arguments: Vec<_> =
        std::env::args().skip(1).filter(|word| !word.starts_with("--")).collect();
    for (name, print) in TABLES {
        if arguments.is_empty() || arguments.iter().any(|word| word == name) {
            print();
        }
    }
    let paths = arguments.iter().filter(|word| TABLES.iter().all(|(name, _)| name != word));
    let paths: Vec<_> = paths.map(PathBuf::from).collect();
    if !paths.is_empty() {
        queries::print_for_files(&paths);
    }
}
