//! CSV and TSV: tables of statements, and tables of places.

mod columns;
mod degrees;
mod distances;
mod formula_guard;
mod header;
mod numbers;
mod places;
mod read;
mod relations;
mod rows;
mod statements;
mod write;

pub use read::{is_table, read};
pub use write::{write_places, write_statements};
