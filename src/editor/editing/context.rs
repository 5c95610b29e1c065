//! What an edit can see, and whom it can tell.

use crate::editor::camera::{CameraMessage, Viewport};
use crate::editor::common::messages::{Notice, Sends};
use crate::editor::document::{Cause, Document, DocumentMessage, Drawing, LineEdits};
use crate::editor::selection::{Selected, SelectionMessage};
use crate::editor::shell::ShellMessage;

pub trait Outbox:
    Sends<DocumentMessage>
    + Sends<SelectionMessage>
    + Sends<CameraMessage>
    + Sends<ShellMessage>
    + Sends<Notice>
{
}

pub struct Context<'a> {
    pub document: &'a Document,
    pub selected: &'a Selected,
    pub viewport: &'a Viewport,
    pub out: &'a mut dyn Outbox,
}

impl<'a> Context<'a> {
    pub(super) fn drawing(&self) -> &'a Drawing {
        self.document.drawing()
    }

    /// Changes some lines, as one step to undo. What is sent afterwards is delivered only if the
    /// document accepts the new text.
    pub(super) fn rewrite(&mut self, change: impl FnOnce(&mut LineEdits)) -> Result<(), Notice> {
        self.rewrite_as(Cause::Edit, change)
    }

    pub(super) fn rewrite_as(
        &mut self,
        cause: Cause,
        change: impl FnOnce(&mut LineEdits),
    ) -> Result<(), Notice> {
        self.document.require_no_mistake()?;
        let mut lines = LineEdits::of(self.drawing());
        change(&mut lines);
        self.out.send(DocumentMessage::Rewrite(lines.finish(), cause));
        Ok(())
    }
}
