//! Why a file was not imported: it is faulty, or the user has a choice to make.

use super::ParseError;

#[derive(Clone, Debug, PartialEq)]
pub enum Failure {
    /// What is wrong with the whole file, worded to follow its name: "is empty".
    Unreadable(String),
    Mistake(ParseError),
    /// Two or more.
    Mistakes(Vec<ParseError>),
    /// The user must choose a calculus. Holds the place of the first direction that names none.
    NeedsCalculus(ParseError),
    /// The user must choose one of the file's networks. Holds their titles.
    NeedsNetwork(Vec<String>),
}

impl From<ParseError> for Failure {
    fn from(mistake: ParseError) -> Self {
        Self::Mistake(mistake)
    }
}

impl From<Vec<ParseError>> for Failure {
    fn from(mistakes: Vec<ParseError>) -> Self {
        <[ParseError; 1]>::try_from(mistakes).map_or_else(Self::Mistakes, |[only]| only.into())
    }
}

/// The network with the `wanted` number, counted from 1. A file of several needs a number.
pub fn chosen_network<T>(
    networks: &[T],
    wanted: Option<usize>,
    title: impl Fn(&T) -> String,
) -> Result<&T, Failure> {
    match (wanted, networks) {
        (_, []) => Err(Failure::Unreadable("holds no network".into())),
        (None, [only]) => Ok(only),
        (None, _) => Err(Failure::NeedsNetwork(networks.iter().map(title).collect())),
        (Some(number), _) => networks.get(number.wrapping_sub(1)).ok_or_else(|| {
            Failure::Unreadable(format!("has no such network: it holds {}", networks.len()))
        }),
    }
}
