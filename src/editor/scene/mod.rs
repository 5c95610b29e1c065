//! The picture of the editor's state, as a list of shapes.

mod controls;
pub mod figures;
mod grid;
mod labels;
mod palette;
mod points;
mod region;
mod run;
mod shape;
mod statements;
pub mod svg;
mod tex;
pub mod tikz;
mod wedges;

use labels::LabelSpace;
pub use palette::{Ink, Theme};
pub use shape::{Figure, Font, Scene, Shape};

use super::Editor;
use super::alternatives::Kind;
use super::geometry::{Rect, Vec2, vec2};
use rhumb_core::network::PointId;

/// The width of a text in pixels.
pub type Measure<'a> = &'a dyn Fn(&str, Font) -> f64;

/// A scene in the making.
struct Composer<'a> {
    editor: &'a Editor,
    measure: Measure<'a>,
    scene: Scene,
    /// Every point's position on the screen.
    at: Vec<Vec2>,
    bounds: Rect,
    space: LabelSpace,
    /// The points that matter just now, whose labels come first.
    featured: Vec<PointId>,
    /// Shapes that go over the points and their labels.
    overlay: Scene,
}

impl Editor {
    pub fn scene(&self, measure: Measure) -> Scene {
        self.framed(self.contents(measure))
    }

    /// The shapes with the grid under them and the north arrow over them.
    pub fn framed(&self, contents: Scene) -> Scene {
        let mut scene = Scene::new(self.view.size);
        grid::draw_grid(&mut scene, &self.view);
        scene.shapes.extend(contents.shapes);
        grid::draw_north_arrow(&mut scene, &self.view);
        scene
    }

    pub fn contents(&self, measure: Measure) -> Scene {
        let bounds = self.view.bounds();
        let mut composer = Composer {
            editor: self,
            measure,
            scene: Scene::new(self.view.size),
            at: self.screen_places(),
            bounds,
            space: LabelSpace::new(bounds),
            featured: self.selection.points().to_vec(),
            overlay: Scene::new(self.view.size),
        };
        composer.draw_backdrop();
        composer.draw_region();
        composer.draw_statements();
        composer.draw_run();
        composer.draw_tightest();
        composer.draw_controls();
        composer.draw_points();
        let Composer { mut scene, overlay, .. } = composer;
        scene.shapes.extend(overlay.shapes);
        scene
    }
}

impl Editor {
    /// The scene to export: in a run, it has the narration where the playback bar would be.
    pub fn picture(&self, measure: Measure) -> Scene {
        const FONT: Font = Font { size: 17.0, bold: false };
        const MOST_LINES: usize = 5;
        let mut scene = self.scene(measure);
        let narration = self.playback.iter().map(|it| it.narration(self.network(), self.wording));
        let (size, mut lines) = (self.view.size, Vec::<String>::new());
        for word in narration.collect::<String>().split_whitespace() {
            let joined = lines.last().map(|line| format!("{line} {word}"));
            match joined.filter(|line| measure(line, FONT) < size.x * 0.8) {
                Some(line) => _ = lines.splice(lines.len() - 1.., [line]),
                None => lines.push(word.into()),
            }
        }
        if lines.len() > MOST_LINES {
            lines.splice(MOST_LINES - 1.., ["…".into()]);
        }
        for (row, line) in lines.into_iter().enumerate() {
            let at = vec2(size.x / 2.0, size.y - 130.0 + 1.45 * FONT.size * row as f64);
            scene.haloed_text(at, line, FONT, Ink::Text.solid());
        }
        scene
    }
}

impl Kind {
    fn ink(self) -> Ink {
        match self {
            Self::CONE => Ink::Cone,
            Self::PROJECTION => Ink::Projection,
            Self::Sector => Ink::Sector,
        }
    }
}

impl Composer<'_> {
    fn draw_backdrop(&mut self) {
        let corners =
            self.editor.drawing().backdrop.iter().flat_map(|it| [it.extent.min, it.extent.max]);
        let rect = Rect::bounding(corners.map(|corner| self.editor.view.screen(corner)));
        self.scene.shapes.extend(rect.map(Shape::Backdrop));
    }

    /// A line of text on a card, as near `wish` as the canvas and the other cards allow.
    fn caption(&mut self, wish: Vec2, text: &str, ink: Ink) {
        const FONT: Font = Font { size: 13.0, bold: false };
        let room = self.bounds.size().x - 40.0;
        let (text, width) = self.shortened(text, FONT, room.min(520.0));
        let size = vec2(width + 20.0, 26.0);
        let inside =
            Rect::around(self.bounds.centre(), self.bounds.size() - size - vec2(16.0, 16.0));
        let spots = [0.0, 1.0, -1.0, 2.0, -2.0, 3.0, -3.0, 4.0, -4.0]
            .map(|step| Rect::around(inside.nearest(wish + vec2(0.0, 30.0 * step)), size));
        let rect = spots.into_iter().find(|&rect| self.space.is_free(rect)).unwrap_or(spots[0]);
        self.space.reserve(rect);
        let card = Figure::RoundedRect { rect, radius: 8.0 };
        self.overlay.fill(card.clone(), Ink::Surface.at(0.94));
        self.overlay.outline(card, ink.at(0.6).stroke(1.0));
        self.overlay.text(rect.centre(), text, FONT, Ink::Text.solid());
    }

    /// The text, cut to about `room` pixels, and its width.
    fn shortened(&self, text: &str, font: Font, room: f64) -> (String, f64) {
        const MOST_CHARACTERS: usize = 200;
        let whole: String = text.chars().take(MOST_CHARACTERS).collect();
        let width = (self.measure)(&whole, font);
        if width <= room {
            return (whole, width);
        }
        let kept = (whole.chars().count() as f64 * room / width) as usize;
        let cut: String = whole.chars().take(kept.saturating_sub(2)).chain(['…']).collect();
        let width = (self.measure)(&cut, font);
        (cut, width)
    }
}
