//! Writes a network for another program.

pub use super::exported::Exported;
pub use super::table::write_places;
use super::{gqr, smtlib, sparq, table};
use crate::network::Network;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Format {
    Sparq,
    Gqr,
    Statements,
    SmtLib,
}

impl Format {
    pub fn extension(self) -> &'static str {
        match self {
            Self::Sparq => "sparq",
            Self::Gqr => "csp",
            Self::Statements => "csv",
            Self::SmtLib => "smt2",
        }
    }
}

/// The error names what the format cannot say.
pub fn export(network: &Network, format: Format) -> Result<Exported, String> {
    match format {
        Format::Sparq => sparq::write(network),
        Format::Gqr => gqr::write(network),
        Format::Statements => table::write_statements(network),
        Format::SmtLib => Ok(smtlib::write(network)),
    }
}
