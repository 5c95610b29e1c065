//! A picture to trace over. The text says where it lies, in a line that every reader takes for a
//! comment, `#backdrop ID from X, Y to X, Y`; the picture itself stays on the device.

use super::geometry::{Rect, Vec2, vec2};
use super::{Editor, Step};

const MARK: &str = "#backdrop ";

#[derive(Clone, Debug, PartialEq)]
pub struct Backdrop {
    pub line: usize,
    pub id: String,
    /// In the plane.
    pub extent: Rect,
}

impl Backdrop {
    pub fn read((text, line): (&str, usize)) -> Option<Self> {
        let (id, corners) = text.strip_prefix(MARK)?.split_once(" from ")?;
        let corner = |text: &str| {
            let (x, y) = text.split_once(',')?;
            let [x, y] =
                [x, y].map(|it| it.trim().parse().ok().filter(|it: &f64| it.abs() < 1e300));
            Some(vec2(x?, y?))
        };
        let (from, to) = corners.split_once(" to ")?;
        Some(Self { line, id: id.into(), extent: Rect::bounding([corner(from)?, corner(to)?])? })
    }
}

impl Editor {
    /// Lays a picture of so many pixels over as much of the view as its shape allows.
    pub(super) fn set_backdrop(&mut self, id: &str, size: Vec2) {
        let area = self.view.clear_area(false).grown(30.0);
        let scale = (area.size().x / size.x).min(area.size().y / size.y);
        let on_screen = Rect::around(area.centre(), size * scale);
        let [from, to] = [on_screen.min, on_screen.max].map(|it| self.view.tidy_place(it));
        self.edit(Step::Own, |rewrite, drawing| {
            drawing.backdrop.iter().for_each(|old| rewrite.remove_line(old.line));
            rewrite.append(format!("{MARK}{id} from {}, {} to {}, {}", from.x, to.y, to.x, from.y));
        });
    }

    pub(super) fn remove_backdrop(&mut self) {
        self.edit(Step::Own, |rewrite, drawing| {
            drawing.backdrop.iter().for_each(|old| rewrite.remove_line(old.line));
        });
    }
}
