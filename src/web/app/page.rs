//! The page's services, and which of them runs each of the editor's effects.

use std::rc::Rc;

use crate::editor::preferences::Theme;
use crate::editor::shell::{Mode, ShellMessage};
use crate::editor::{Editor, Effect};
use crate::web::canvas::Frames;
use crate::web::model::Model;
use crate::web::platform::browser::set_root_attribute;
use crate::web::platform::rendering::{
    LIST_ID, SEARCH_ID, finish_rendering, focus_after_rendering, scroll_to_top,
};
use crate::web::services::autosave::{self, Autosave};
use crate::web::services::clipboard::Clipboard;
use crate::web::services::documents::Documents;
use crate::web::services::files::{self, Files};
use crate::web::services::pictures::{self, Pictures};
use crate::web::services::solver::SolverClient;
use crate::web::services::{address, exports, settings, video};

pub struct Page {
    pub model: Model,
    pub autosave: Rc<Autosave>,
    pub documents: Rc<Documents>,
    pub files: Rc<Files>,
    pub clipboard: Clipboard,
    pictures: Rc<Pictures>,
    frames: Rc<Frames>,
    solver: Rc<SolverClient>,
    render: Box<dyn Fn()>,
}

impl Page {
    /// Also gives the effects of opening the first document, for [`Self::start`].
    pub fn new(render: impl Fn() + 'static) -> (Rc<Self>, Vec<Effect>) {
        let mode = address::mode();
        let mut store = autosave::store_for(mode);
        let (mut editor, mut effects) = Editor::open(&autosave::resume(&mut store));
        effects.extend(editor.update(ShellMessage::SetMode(mode).into(), 0.0));
        // The address may hold a link that is still to be opened.
        effects.retain(|effect| !matches!(effect, Effect::UpdateAddress));

        let model = Model::new(editor);
        let frames = Frames::new(model.clone());
        let autosave = Rc::new(Autosave::new(model.clone(), store));
        let documents = Rc::new(Documents::new(model.clone(), autosave.clone()));
        let pictures = Rc::new(Pictures::new(model.clone(), frames.clone()));
        let page = Rc::new(Self {
            files: Rc::new(Files {
                model: model.clone(),
                documents: documents.clone(),
                pictures: pictures.clone(),
            }),
            clipboard: Clipboard::new(model.clone()),
            solver: SolverClient::new(model.clone()),
            model,
            autosave,
            documents,
            pictures,
            frames,
            render: Box::new(render),
        });
        let runner = page.clone();
        page.model.on_effect(move |effect| runner.run(effect));
        (page, effects)
    }

    /// Called once, when the page is first on the screen.
    pub fn start(&self, first_effects: Vec<Effect>) {
        settings::load(&self.model);
        self.model.run(first_effects);
        self.documents.open_address();
        if self.model.editor().shell.mode() != Mode::Embed {
            pictures::discard_unused(self.autosave.clone());
        }
    }

    fn run(&self, effect: Effect) {
        let model = &self.model;
        match effect {
            Effect::Solve(job) => self.solver.want(Some(job)),
            Effect::CancelSolving => self.solver.want(None),
            Effect::Autosave => self.autosave.save(),
            Effect::LoadBackdrop(id) => self.pictures.load_backdrop(id),
            Effect::UpdateAddress => address::update(&model.editor()),
            Effect::ScrollToTop => scroll_to_top(LIST_ID),
            Effect::Render => self.render(),
            Effect::Repaint { is_navigating } => self.frames.request(is_navigating),

            Effect::OpenText(text) => _ = self.documents.open_text(&text),
            Effect::OpenStored(key) => self.documents.open_stored(&key),
            Effect::DeleteStored(key) => self.documents.delete_stored(&key),
            Effect::DownloadStored(key) => self.documents.download_stored(&key),
            Effect::TurnToPage(lesson, index) => _ = self.documents.turn_to_page(lesson, index),
            Effect::CloseLesson => self.documents.close_lesson(),
            Effect::ChooseFile => files::choose(""),
            Effect::ChooseTable => files::choose(".csv,.tsv,.txt"),
            Effect::ChooseBackdrop => files::choose("image/*"),
            Effect::Import(file, choices) => self.files.import(file, choices),
            Effect::SaveFile => exports::save_file(&model.editor()),
            Effect::Export(export) => exports::export(model, &self.frames, export),
            Effect::RecordVideo => video::record(model, &self.frames),
            Effect::Share { mode, at_step } => address::share(model, mode, at_step),
            Effect::OpenInNewTab => address::open_in_new_tab(&model.editor()),
            Effect::Transfer(transfer) => self.clipboard.transfer(transfer),
            Effect::CopySelection => self.clipboard.copy_selection(),
            Effect::CopyLink(link) => self.clipboard.copy_link(link),
            Effect::StoreSetting(setting, is_on) => settings::store(setting, is_on),
            Effect::FocusSearch => focus_after_rendering(SEARCH_ID),
        }
    }

    fn render(&self) {
        let editor = self.model.editor();
        set_root_attribute("data-mode", editor.shell.mode().keyword());
        set_root_attribute(
            "data-theme",
            if editor.preferences.theme() == Theme::Dark { "dark" } else { "light" },
        );
        drop(editor);
        (self.render)();
        finish_rendering();
        self.frames.request(false);
    }
}
