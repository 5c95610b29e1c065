//! Drawing a statement from its reference point to its target.

use super::{Gesture, Pointer};
use crate::editor::Editor;
use crate::editor::alternatives::Kind;
use crate::editor::commands::End;
use crate::editor::selection::Selection;
use rhumb_core::algebra::Term;

/// A drag shorter than this, in pixels, that ends on no point is taken for a slip.
const SHORTEST_LINK: f64 = 24.0;

pub struct Linking {
    pub kind: Kind,
    pub from: End,
    /// `None` while the pointer is still at the start.
    pub to: Option<End>,
    pub flipped: bool,
}

impl Linking {
    /// The target and the reference.
    pub fn ends(&self) -> Option<[End; 2]> {
        self.to.map(|to| if self.flipped { [self.from, to] } else { [to, self.from] })
    }
}

impl Editor {
    pub(in crate::editor) fn start_link(&mut self, kind: Kind, from: End) -> Gesture {
        self.select(Selection::Nothing);
        Gesture::Linking(Linking { kind, from, to: None, flipped: false })
    }

    pub(super) fn aim_link(&mut self, pointer: Pointer) {
        let Gesture::Linking(Linking { from, .. }) = self.gesture else { return };
        let start = self.view.screen(self.place_of(from));
        let to = match self.point_at(pointer.at, pointer.reach() * 1.5) {
            Some(point) => Some(End::Point(point)).filter(|&to| to != from),
            None if start.distance(pointer.at) < SHORTEST_LINK => None,
            None => Some(End::New(self.snapped(pointer, &[]))),
        };
        if let Gesture::Linking(linking) = &mut self.gesture {
            linking.to = to;
        }
    }

    /// The alternative that would be stated if the link were finished now.
    pub(in crate::editor) fn link_term(&self, linking: &Linking) -> Option<Term> {
        let [target, reference] = linking.ends()?.map(|end| self.place_of(end));
        Some(linking.kind.holding(target - reference))
    }

    pub(in crate::editor) fn link_sentence(&self, linking: &Linking) -> Option<String> {
        let [target, reference] = self.names_of(linking.ends()?);
        Some(self.wording.sentence(&target, &[self.link_term(linking)?], &reference))
    }

    pub(in crate::editor) fn finish_link(&mut self, linking: &Linking) {
        if let Some(ends) = linking.ends() {
            self.add_statement(linking.kind, ends);
        }
    }
}
