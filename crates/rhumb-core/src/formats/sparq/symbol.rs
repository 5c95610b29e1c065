//! When two symbols name the same point.

use crate::network::canonical_name;

/// A key that is equal for symbols that Lisp reads as one: it ignores case, and a number's leading
/// zeros.
pub fn symbol_key(symbol: &str) -> String {
    match symbol.parse::<i128>() {
        Ok(number) => number.to_string(),
        Err(_) => canonical_name(symbol).to_lowercase(),
    }
}
