//! Reads a table as statements or as places, whichever its header says.

use super::header::Header;
use super::{places, statements};
use crate::algebra::Calculus;
use crate::formats::builder::NetworkBuilder;
use crate::formats::failure::Failure;

pub fn is_table(text: &str) -> bool {
    Header::find(&NetworkBuilder::new(text)).is_ok()
}

pub fn read(builder: &mut NetworkBuilder, calculus: Option<Calculus>) -> Result<(), Failure> {
    let header = Header::find(builder)?;
    if let Some(note) = header.note {
        builder.note(note);
    }
    if header.columns.are_for_statements() {
        statements::read(builder, &header, calculus)?;
    } else {
        places::read(builder, &header)?;
    }
    if builder.network.points.is_empty() {
        return Err(Failure::Unreadable("has a header, but no rows under it".into()));
    }
    Ok(())
}
