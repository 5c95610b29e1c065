//! The editor, as plain Rust with no browser types.
