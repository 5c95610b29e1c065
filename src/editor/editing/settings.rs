//! Changes the document's reading, or its way of counting angles.

use super::context::Context;
use crate::editor::common::messages::Notice;
use rhumb_core::algebra::{Convention, Term};
use rhumb_core::network::{Reading, Settings};

/// Sentences then mean something else, which is the point. Only one that could no longer be read is reworded.
pub fn set_reading(reading: Reading, context: &mut Context) -> Result<(), Notice> {
    let network = &context.drawing().network;
    if reading == network.reading() {
        return Ok(());
    }
    let reading = Some(reading).filter(|&reading| reading != Reading::default());
    context.rewrite(|lines| {
        lines.set_reading(reading);
        lines.reword_sentences(Settings { reading, ..network.settings }, |_, new| new.is_none());
    })
}

/// Every statement keeps its meaning.
pub fn set_convention(convention: Convention, context: &mut Context) -> Result<(), Notice> {
    let drawing = context.drawing();
    let network = &drawing.network;
    if convention == network.convention() {
        return Ok(());
    }
    let goes_without_saying =
        convention == Convention::FromEast && !network.has_bearing && !drawing.has_sentences();
    let angles = Some(convention).filter(|_| !goes_without_saying);
    context.rewrite(|lines| {
        lines.set_angles(angles);
        let differs = |old: &[Term], new: Option<&[Term]>| {
            new.is_none_or(|new| Term::union(new) != Term::union(old))
        };
        lines.reword_sentences(Settings { angles, ..network.settings }, differs);
    })
}
