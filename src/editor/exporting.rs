//! The document, for other programs.

use super::Editor;
use rhumb_core::formats::export::{Exported, Format, export, write_places};
use rhumb_core::network::{Decimal, Network};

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
        let places = network.points.iter().zip(&layout.places).map(|(point, place)| {
            let drawn = || {
                [place.x, place.y]
                    .map(|it| format!("{it:e}").parse::<Decimal>().unwrap_or_default())
            };
            point.pin.clone().unwrap_or_else(drawn).map(|it| it.to_string())
        });
        Ok(Exported { text: write_places(network, &places.collect::<Vec<_>>()), notes: Vec::new() })
    }
}
