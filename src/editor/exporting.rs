//! The document, for other programs.

use super::Editor;
use rhumb_core::explain::sentences::margins_note;
use rhumb_core::formats::export::{Exported, Format, export, write_places};
use rhumb_core::network::Network;
use rhumb_core::solver::Places;

impl Editor {
    /// The last good drawing is not what the user sees in the text.
    fn sound_network(&self) -> Result<&Network, String> {
        match &self.document.mistake {
            Some(mistake) => Err(format!("line {} of the text has a mistake", mistake.line)),
            None => Ok(self.network()),
        }
    }

    pub fn exported(&self, format: Format) -> Result<Exported, String> {
        export(self.sound_network()?, format)
    }

    pub fn exported_solution(&self) -> Result<Exported, String> {
        let (network, layout) = (self.sound_network()?, self.layout());
        if self.knowledge.is_inconsistent() {
            return Err("the statements cannot all hold, so there is no solution".into());
        } else if layout.broken_count() > 0 {
            return Err("the drawing breaks some statements. Press Solve first".into());
        }
        let doubles: Vec<_> = layout.places.iter().map(|&place| place.into()).collect();
        let places = Places { network, doubles: &doubles, long: None };
        let printed = |point| places.printed(point).map(|coordinate| coordinate.to_string());
        let printed: Vec<_> = (0..doubles.len()).map(printed).collect();
        let notes = margins_note(places.margins()).into_iter().collect();
        Ok(Exported { text: write_places(network, &printed), notes })
    }
}
