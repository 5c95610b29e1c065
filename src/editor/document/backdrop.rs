//! A picture to trace over. The text says where it lies, in a line that every reader takes for a
//! comment, `#backdrop ID from X, Y to X, Y`; the picture itself stays on the device.

use crate::editor::common::geometry::{Rect, Vec2, vec2};

const MARK: &str = "#backdrop ";

#[derive(Clone, Debug, PartialEq)]
pub struct Backdrop {
    pub line: usize,
    pub id: String,
    /// The part of the plane that the picture covers.
    pub extent: Rect,
}

impl Backdrop {
    pub(super) fn read(text: &str, line: usize) -> Option<Self> {
        let (id, corners) = text.strip_prefix(MARK)?.split_once(" from ")?;
        let (from, to) = corners.split_once(" to ")?;
        let extent = Rect::bounding([read_corner(from)?, read_corner(to)?])?;
        Some(Self { line, id: id.into(), extent })
    }

    pub fn line_for(id: &str, Rect { min, max }: Rect) -> String {
        format!("{MARK}{id} from {}, {} to {}, {}", min.x, min.y, max.x, max.y)
    }
}

fn read_corner(text: &str) -> Option<Vec2> {
    let coordinate =
        |text: &str| text.trim().parse().ok().filter(|value: &f64| value.abs() < 1e300);
    let (x, y) = text.split_once(',')?;
    Some(vec2(coordinate(x)?, coordinate(y)?))
}
