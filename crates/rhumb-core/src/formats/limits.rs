//! The most that a file, a link or a typed text may hold. docs/formats.md lists them.

pub const MOST_BYTES: usize = 16 << 20;
/// Not counting the origin.
pub const MOST_POINTS: usize = 10_000;
pub const MOST_STATEMENTS: usize = 200_000;
pub const MOST_ALTERNATIVES: usize = 1_000;
pub const MOST_ALTERNATIVES_IN_ALL: usize = 2_000_000;
pub const LONGEST_NAME: usize = 1_000;
pub const MOST_NETWORKS: usize = 100_000;
pub const MOST_COLUMNS: usize = 1_000;
/// In one refusal of a file.
pub const MOST_MISTAKES: usize = 10_000;

pub fn too_many(what: &str, most: usize) -> String {
    format!("there are more than {most} {what}, which is the limit")
}

/// Follows the name of a file in a message.
pub fn too_large() -> String {
    format!("is larger than {} MB, which is the limit", MOST_BYTES >> 20)
}
