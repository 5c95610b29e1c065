//! The document, for other programs.

use super::document_store::name_of;
use crate::editor::Editor;
use crate::editor::view::conflict::is_inconsistent;
use rhumb_core::explain::sentences::margins_note;
use rhumb_core::formats::export::{Exported, Format, export, write_places};
use rhumb_core::network::Network;
use rhumb_core::solver::Places;

/// The document's name as a file's, such as `the-village.rhumb`.
pub fn file_name(editor: &Editor, extension: &str) -> String {
    const LONGEST_STEM: usize = 60;
    let name = name_of(editor.document.text());
    let words: Vec<_> = name
        .split(|character: char| !character.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .collect();
    let stem: String = words.join("-").to_lowercase().chars().take(LONGEST_STEM).collect();
    format!("{}.{extension}", if stem.is_empty() { "network" } else { &stem })
}

pub fn network(editor: &Editor, format: Format) -> Result<Exported, String> {
    export(network_as_written(editor)?, format)
}

pub fn solution(editor: &Editor) -> Result<Exported, String> {
    let (network, layout) = (network_as_written(editor)?, editor.layout());
    if is_inconsistent(editor) {
        return Err("the statements cannot all hold, so there is no solution".into());
    }
    if layout.broken_count() > 0 {
        return Err("the drawing breaks some statements. Press Solve first".into());
    }
    let doubles: Vec<_> = layout.places.iter().map(|&place| place.into()).collect();
    let places = Places { network, doubles: &doubles, long: None };
    let printed = |point| places.printed(point).map(|coordinate| coordinate.to_string());
    let printed: Vec<_> = (0..doubles.len()).map(printed).collect();
    let notes = margins_note(places.margins()).into_iter().collect();
    Ok(Exported { text: write_places(network, &printed), notes })
}

/// While the text has a mistake, the last good drawing is not what the user sees there.
fn network_as_written(editor: &Editor) -> Result<&Network, String> {
    match editor.document.mistake() {
        Some(mistake) => Err(format!("line {} of the text has a mistake", mistake.line)),
        None => Ok(editor.network()),
    }
}
