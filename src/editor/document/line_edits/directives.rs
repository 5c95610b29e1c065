//! Edits of the lines that are about the whole document.

use super::LineEdits;
use crate::editor::common::geometry::Rect;
use crate::editor::document::backdrop::Backdrop;
use rhumb_core::algebra::Convention;
use rhumb_core::formats::rhumb::{angles_line, reading_line, title_line, unit_line, version_line};
use rhumb_core::network::{Reading, Unit};

impl LineEdits<'_> {
    pub fn set_title(&mut self, title: &str) {
        let new = title_line(title);
        if let Some(line) = self.heading.title {
            self.replace(line, &new);
        } else if self.lines.is_empty() {
            self.append(new);
        } else {
            let has_version = self.heading.version == Some(1);
            self.change_line(1, |first| {
                if has_version { format!("{first}\n{new}") } else { format!("{new}\n{first}") }
            });
        }
    }

    /// Version 1 goes without saying.
    pub fn set_version(&mut self, version: u32) {
        match (self.heading.version, version) {
            (Some(line), 1) => self.remove_line(line),
            (Some(line), _) => self.replace(line, &version_line(version)),
            (None, 1) => {}
            (None, _) => self.heading.new_version = Some(version_line(version)),
        }
    }

    pub fn set_reading(&mut self, reading: Option<Reading>) {
        self.set_setting(self.heading.reading.clone(), reading.map(reading_line));
    }

    pub fn set_angles(&mut self, convention: Option<Convention>) {
        self.set_setting(self.heading.angles.clone(), convention.map(angles_line));
    }

    pub fn set_unit(&mut self, unit: Option<Unit>) {
        self.set_setting(self.heading.unit.clone(), unit.map(unit_line));
    }

    pub fn move_backdrop(&mut self, backdrop: &Backdrop, extent: Rect) {
        self.change_line(backdrop.line, |_| Backdrop::line_for(&backdrop.id, extent));
    }

    fn set_setting(&mut self, mut old: Vec<usize>, new: Option<String>) {
        if let Some(new) = new {
            match old.pop() {
                Some(line) => self.replace(line, &new),
                None => self.heading.new_settings.push(new),
            }
        }
        for line in old {
            self.remove_line(line);
        }
    }
}
