//! The lines that an edit needs at the top of the text, though it did not ask for them.

use super::drawing::Drawing;
use super::line_edits::LineEdits;
use rhumb_core::algebra::Convention;
use rhumb_core::network::Network;

/// The edited text with the version that it now needs, with its bearings still shown as bearings if
/// the last one is gone, and with a line for its unit if that is new or would have changed. `None`
/// if it is right as it is.
pub fn completed(before: &Network, edited: &Drawing) -> Option<String> {
    let after = &edited.network;
    let loses_bearings = before.settings.angles.is_none()
        && after.settings.angles.is_none()
        && before.has_bearing
        && !after.has_bearing
        && !after.statements.is_empty();
    let needs_unit = after.settings.unit.is_none() && before.unit() != after.unit();
    let version = if loses_bearings || needs_unit { 2 } else { after.version() };
    if !loses_bearings && !needs_unit && before.version() == version {
        return None;
    }
    let mut lines = LineEdits::of(edited);
    if loses_bearings {
        lines.set_angles(Some(Convention::Bearings));
    }
    if needs_unit {
        lines.set_unit(before.unit().or(after.unit()));
    }
    if before.version() != version {
        lines.set_version(version);
    }
    Some(lines.finish())
}
