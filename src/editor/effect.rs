//! What the editor needs the browser to do. `web/app/page.rs` runs these.

use std::rc::Rc;

use super::analysis::Job;
use super::editing::Transfer;
use super::learning::Lesson;
use super::preferences::Setting;
use super::shell::{ChosenFile, Mode};
use rhumb_core::formats::export::Format;
use rhumb_core::formats::import::Choices;

#[derive(Clone, Debug)]
pub enum Effect {
    /// In place of whatever the solver is working on.
    Solve(Job),
    CancelSolving,
    /// The text has changed.
    Autosave,
    /// The document names this stored picture.
    LoadBackdrop(String),
    /// Another document, or another page of a lesson, is open.
    UpdateAddress,
    /// So that another document's title and note are in sight.
    ScrollToTop,
    /// Bring the whole page up to date, the canvas included.
    Render,
    /// Only the canvas has changed, and if `is_navigating` only its viewport.
    Repaint {
        is_navigating: bool,
    },

    // The rest are what a user asks for.
    /// A network, as a document of its own, or a lesson.
    OpenText(Rc<str>),
    /// Opens the document that has this key in the store.
    OpenStored(String),
    DeleteStored(String),
    DownloadStored(String),
    TurnToPage(Rc<Lesson>, usize),
    CloseLesson,
    ChooseFile,
    ChooseTable,
    ChooseBackdrop,
    /// Reads a file again, with the answer to the question that it raised.
    Import(Rc<ChosenFile>, Choices),
    SaveFile,
    Export(Export),
    /// Plays the run from its start, and saves it as a video.
    RecordVideo,
    Share {
        mode: Mode,
        at_step: bool,
    },
    OpenInNewTab,
    /// Copies or cuts the selection, while the key or the clipboard's event is being handled.
    Transfer(Transfer),
    /// Copies the selection at a menu's request, and says so.
    CopySelection,
    CopyLink(String),
    StoreSetting(Setting, bool),
    FocusSearch,
}

#[derive(Clone, Copy, Debug)]
pub enum Export {
    Svg,
    Png,
    Tikz,
    /// The places as drawn, as a table.
    Solution,
    Network(Format),
}
