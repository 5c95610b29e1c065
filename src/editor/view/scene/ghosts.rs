//! The statement that is being typed, where it would stand.

use super::composer::Composer;
use super::palette::{Ink, active_ink};
use super::rings::radii;
use super::shape::Font;
use super::wedges::WedgeStyle;
use crate::editor::common::alternatives::is_dimension;
use crate::editor::common::geometry::vec2;
use rhumb_core::algebra::Term;

const FONT: Font = Font { size: 13.0, bold: true };

pub fn draw_ghosts(composer: &mut Composer) {
    let editor = composer.editor;
    let ghosts = editor.typing.ghosts();
    let mut labelled = Vec::new();
    for ghost in ghosts {
        let ends @ [to, from] = ghost.places.map(|place| editor.camera.viewport().screen(place));
        let ink = active_ink(&ghost.terms, ghost.distance.is_some());
        let radius =
            if ghosts.len() == 1 { f64::INFINITY } else { from.distance(to).clamp(60.0, 220.0) };
        let style = WedgeStyle { radius, edge: 0.5, ..WedgeStyle::endless(ink) };
        let band = ghost.distance.as_ref().map(|own| own.band(editor.typing.ghosts_unit()));
        let radii = radii(band.as_ref(), editor.camera.viewport().scale());
        composer.scene.allowed(from, &Term::union(&ghost.terms), radii, style);
        let stroke = ink.at(0.8).stroke(2.0).dashed_if(true);
        composer.scene.link(from, to, is_dimension(&ghost.terms, band.is_some()), stroke);
        for (end, name) in ghost.names.iter().enumerate() {
            composer.featured.extend(editor.network().find(name));
            if !ghost.is_new[end] || labelled.contains(&name) {
                continue;
            }
            labelled.push(name);
            composer.overlay.disc(ends[end], 6.0, Ink::Paper.solid());
            composer.overlay.ring(ends[end], 6.0, Ink::Accent.solid().stroke(1.5).dashed_if(true));
            let size = vec2((composer.measure)(name, FONT) + 4.0, 16.0);
            let away = ends[1 - end].direction_to(ends[end]);
            if let Some(spot) = composer.space.place(ends[end], size, &[away + 180.0]) {
                composer.overlay.haloed_text(spot.rect.centre(), name, FONT, Ink::Accent.solid());
            }
        }
    }
}
