//! What surrounds the canvas: the panel's tab, the open dialog, the notice and the page's mode.

mod dialog;
mod mode;
mod tab;

pub use dialog::{ChosenFile, Dialog, ImportQuestion, Sharing};
pub use mode::Mode;
pub use tab::Tab;

use super::common::messages::Notice;
use super::document::{Change, Document, Extent};

#[derive(Clone, Debug)]
pub enum ShellMessage {
    /// The user has chosen it, so the panel unfolds too.
    ShowTab(Tab),
    /// The matrix, the tree and the inequalities are for links and lessons, or for the asking.
    RunAsked {
        shows_workings: bool,
    },
    LessonPageOpened,
    OpenDialog(Dialog),
    CloseDialog,
    DismissNotice,
    Search(String),
    SetMode(Mode),
    FoldPanel(bool),
    HidePanel(bool),
    FoldLesson(bool),
    /// Whether the last autosave failed.
    StorageFails(bool),
}

#[derive(Default)]
pub struct Shell {
    tab: Tab,
    dialog: Option<Dialog>,
    notice: Option<Notice>,
    search: String,
    mode: Mode,
    is_panel_folded: bool,
    is_panel_hidden: bool,
    /// Set by the tabs Run and Statements. The others leave it as it is.
    shows_workings: bool,
    has_lesson: bool,
    is_lesson_folded: bool,
    documents_opened: usize,
    storage_fails: bool,
}

impl Shell {
    /// The tab to show: the chosen one, unless that is the run's and there is no run.
    pub fn tab(&self, has_run: bool) -> Tab {
        if self.tab == Tab::Run && !has_run { Tab::Statements } else { self.tab }
    }

    pub fn dialog(&self) -> Option<&Dialog> {
        self.dialog.as_ref()
    }

    pub fn notice(&self) -> Option<&str> {
        self.notice.as_ref().map(|Notice(text)| text.as_str())
    }

    /// What the lists are filtered by.
    pub fn search(&self) -> &str {
        &self.search
    }

    pub fn mode(&self) -> Mode {
        self.mode
    }

    /// A folded panel, on a phone, shows only the verdict and the tabs.
    pub fn is_panel_folded(&self) -> bool {
        self.is_panel_folded
    }

    /// A hidden panel, in a presentation or a frame, shows only the verdict.
    pub fn is_panel_hidden(&self) -> bool {
        self.is_panel_hidden
    }

    /// A folded lesson, on a narrow screen, takes one line and leaves the editor uncovered.
    pub fn is_lesson_folded(&self) -> bool {
        self.is_lesson_folded
    }

    /// Whether a run is told in the words of the method.
    pub fn shows_workings(&self) -> bool {
        self.shows_workings || self.has_lesson
    }

    pub fn documents_opened(&self) -> usize {
        self.documents_opened
    }

    pub fn storage_fails(&self) -> bool {
        self.storage_fails
    }

    pub fn notify(&mut self, notice: Notice) {
        self.notice = Some(notice);
    }

    pub fn update(&mut self, message: ShellMessage) {
        match message {
            ShellMessage::ShowTab(tab) => {
                self.tab = tab;
                self.shows_workings =
                    tab == Tab::Run || self.shows_workings && tab != Tab::Statements;
                self.is_panel_folded = false;
            }
            ShellMessage::RunAsked { shows_workings } => {
                self.shows_workings = shows_workings;
                if matches!(self.tab, Tab::Statements | Tab::Run) {
                    self.tab =
                        if shows_workings || self.has_lesson { Tab::Run } else { Tab::Statements };
                }
            }
            ShellMessage::LessonPageOpened => (self.tab, self.has_lesson) = (Tab::Statements, true),
            ShellMessage::OpenDialog(dialog) => self.dialog = Some(dialog),
            ShellMessage::CloseDialog => self.dialog = None,
            ShellMessage::DismissNotice => self.notice = None,
            ShellMessage::Search(search) => self.search = search,
            ShellMessage::SetMode(mode) => {
                self.mode = mode;
                self.is_panel_hidden = mode == Mode::Embed;
            }
            ShellMessage::FoldPanel(is_folded) => self.is_panel_folded = is_folded,
            ShellMessage::HidePanel(is_hidden) => self.is_panel_hidden = is_hidden,
            ShellMessage::FoldLesson(is_folded) => self.is_lesson_folded = is_folded,
            ShellMessage::StorageFails(fails) => self.storage_fails = fails,
        }
    }

    pub fn document_changed(&mut self, change: &Change, document: &Document) {
        self.notice = None;
        if change.extent == Extent::Everything {
            self.dialog = None;
            self.search.clear();
            (self.has_lesson, self.is_lesson_folded) = (false, false);
            self.documents_opened += 1;
            self.is_panel_folded = false;
            if document.mistake().is_some() {
                self.tab = Tab::Text;
            }
        }
    }
}
