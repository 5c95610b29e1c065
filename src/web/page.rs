//! The page's one state, and all that follows from a change to it.

use std::cell::{Cell, OnceCell, Ref, RefCell};
use std::rc::Rc;

use yew::Callback;

use super::browser::{document, now};
use super::documents::Documents;
use super::frames::Frames;
use super::links::mode_in_address;
use super::pictures::Picture;
use super::rendering::finish_rendering;
use super::solver_client::SolverClient;
use crate::editor::geometry::Vec2;
use crate::editor::link::Mode;
use crate::editor::opening::Doubt;
use crate::editor::scene::Theme;
use crate::editor::{Action, Editor};

/// The state of what surrounds the editor.
#[derive(Clone, Default)]
pub struct Chrome {
    pub theme: Theme,
    pub tab: Tab,
    pub popup: Option<Popup>,
    /// On a phone, the panel shows no more than the verdict.
    pub is_folded: bool,
    /// On a narrow screen, a lesson is down to one line, and no longer covers the editor.
    pub is_lesson_folded: bool,
    pub search: String,
    pub cannot_store: bool,
    pub mode: Mode,
    /// In a presentation or a frame, the panel is down to the verdict.
    pub is_bare: bool,
}

impl Chrome {
    /// The size of the scene's pixels. The style sheet enlarges the type to match.
    pub fn enlargement(&self) -> f64 {
        if self.mode == Mode::Present { 1.4 } else { 1.0 }
    }
}

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Tab {
    #[default]
    Statements,
    Points,
    Text,
    Run,
}

#[derive(Clone, PartialEq)]
pub enum Popup {
    Menu,
    Examples,
    Help,
    Lessons,
    Export,
    Import(web_sys::File, Doubt),
    Share(Sharing),
    Context(Vec2),
}

#[derive(Clone, PartialEq)]
pub struct Sharing {
    pub mode: Mode,
    pub at_step: bool,
    /// The address, or for a frame the HTML that shows it.
    pub link: String,
}

struct Shared {
    editor: RefCell<Editor>,
    chrome: RefCell<Chrome>,
    documents: RefCell<Documents>,
    solver: OnceCell<Rc<SolverClient>>,
    picture: RefCell<Option<Picture>>,
    frames: Frames,
    revision: Cell<u64>,
    render: Box<dyn Fn()>,
}

/// A handle on the state. Two are equal if nothing changed between their making.
#[derive(Clone)]
pub struct Page {
    shared: Rc<Shared>,
    revision: u64,
}

impl PartialEq for Page {
    fn eq(&self, other: &Self) -> bool {
        self.revision == other.revision
    }
}

impl Page {
    /// `render` is called after every change.
    pub fn new(render: impl Fn() + 'static) -> Self {
        let mode = mode_in_address();
        let (documents, text) = Documents::resume(mode);
        let shared = Shared {
            editor: Editor::new(&text).into(),
            chrome: Chrome { mode, ..Chrome::default() }.into(),
            documents: documents.into(),
            solver: OnceCell::new(),
            picture: RefCell::default(),
            frames: Frames::default(),
            revision: Cell::new(0),
            render: Box::new(render),
        };
        Self { shared: shared.into(), revision: 0 }
    }

    pub fn latest(&self) -> Self {
        Self { shared: self.shared.clone(), revision: self.shared.revision.get() }
    }

    pub fn editor(&self) -> Ref<'_, Editor> {
        self.shared.editor.borrow()
    }

    pub fn chrome(&self) -> Ref<'_, Chrome> {
        self.shared.chrome.borrow()
    }

    pub fn documents(&self) -> &RefCell<Documents> {
        &self.shared.documents
    }

    pub fn picture(&self) -> &RefCell<Option<Picture>> {
        &self.shared.picture
    }

    pub fn frames(&self) -> &Frames {
        &self.shared.frames
    }

    pub fn send(&self, action: Action) {
        let was_watching = self.editor().playback.is_some();
        let is_motion = matches!(action, Action::Move(_) | Action::Wheel(_) | Action::Tick);
        let (view, outline) = (self.editor().view, is_motion.then(|| self.editor().outline()));
        self.shared.editor.borrow_mut().update(action, now());
        if outline.is_some_and(|outline| outline == self.editor().outline()) {
            return self.request_frame(view != self.editor().view);
        }
        if !was_watching && self.editor().playback.is_some() && self.chrome().tab == Tab::Statements
        {
            self.shared.chrome.borrow_mut().tab = Tab::Run;
        }
        self.consult_solver();
        self.autosave();
        self.follow_backdrop();
        self.redraw();
    }

    pub fn change(&self, change: impl FnOnce(&mut Chrome)) {
        change(&mut self.shared.chrome.borrow_mut());
        self.redraw();
    }

    /// The tab to show, which is that of the run only while there is one.
    pub fn tab(&self) -> Tab {
        match self.chrome().tab {
            Tab::Run if self.editor().playback.is_none() => Tab::Statements,
            tab => tab,
        }
    }

    pub fn set_mode(&self, mode: Mode) {
        if let Some(root) = document().document_element() {
            _ = root.set_attribute("data-mode", mode.keyword());
        }
        self.change(|chrome| (chrome.mode, chrome.is_bare) = (mode, mode == Mode::Embed));
    }

    pub fn notify(&self, message: impl Into<String>) {
        self.send(Action::Notify(message.into()));
    }

    /// An event handler that is given this page.
    pub fn callback<E>(&self, handle: impl Fn(&Self, E) + 'static) -> Callback<E> {
        let page = self.clone();
        Callback::from(move |event| handle(&page, event))
    }

    pub fn sends<E>(&self, action: Action) -> Callback<E> {
        self.callback(move |page, _| page.send(action.clone()))
    }

    pub fn opens<E>(&self, popup: Popup) -> Callback<E> {
        self.callback(move |page, _| page.change(|chrome| chrome.popup = Some(popup.clone())))
    }

    pub fn close_popup(&self) {
        self.change(|chrome| chrome.popup = None);
    }

    fn consult_solver(&self) {
        let solver = self.shared.solver.get_or_init(|| {
            let page = self.clone();
            SolverClient::new(move |action| page.send(action))
        });
        let wanted = self.editor().ticket().map(|it| (it, self.editor().question_text().clone()));
        solver.want(wanted);
    }

    pub fn redraw(&self) {
        self.shared.revision.update(|revision| revision + 1);
        (self.shared.render)();
        finish_rendering();
        self.request_frame(false);
    }
}
