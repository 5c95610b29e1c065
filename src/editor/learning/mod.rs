//! The open lesson, and the algebra playground.

pub mod lesson;
mod lesson_format;
pub mod playground;
mod reading;

use std::rc::Rc;

pub use lesson::{Answer, BuiltInLesson, LESSONS, Lesson};
pub use lesson_format::{is_lesson, parse_lesson};
pub use reading::Reading;

use super::common::messages::Sends;
use super::document::{Change, Document, DocumentMessage, Extent};
use super::playback::SessionMessage;
use super::selection::{Selected, SelectionMessage};
use super::shell::ShellMessage;
use lesson::Setup;
use playground::{Playground, PlaygroundMessage};

#[derive(Clone, Debug)]
pub enum LearningMessage {
    /// Opens the network of a lesson's page. Opening another document ends the lesson.
    Read(Rc<Lesson>, usize),
    /// The page's network is open, and the rest of the page can be set up.
    SetUp(Rc<Lesson>, usize),
    /// The reader's answer to the page's question.
    Answer(usize),
    ShowPlayground(bool),
}

pub trait Outbox:
    Sends<LearningMessage>
    + Sends<DocumentMessage>
    + Sends<SelectionMessage>
    + Sends<SessionMessage>
    + Sends<ShellMessage>
{
}

#[derive(Default)]
pub struct Learning {
    reading: Option<Reading>,
    playground: Option<Playground>,
}

impl Learning {
    pub fn reading(&self) -> Option<&Reading> {
        self.reading.as_ref()
    }

    /// While it is open, it covers the editor.
    pub fn playground(&self) -> Option<&Playground> {
        self.playground.as_ref()
    }

    pub fn update(&mut self, message: LearningMessage, document: &Document, out: &mut dyn Outbox) {
        match message {
            LearningMessage::Read(lesson, index) => {
                let index = index.min(lesson.pages.len() - 1);
                out.send(DocumentMessage::Open(lesson.pages[index].network.clone()));
                out.send(LearningMessage::SetUp(lesson, index));
            }
            LearningMessage::SetUp(lesson, index) => {
                self.set_up(Reading::new(lesson, index, document), document, out)
            }
            LearningMessage::Answer(index) => {
                if let Some(reading) = &mut self.reading {
                    reading.answer = Some(index);
                }
            }
            LearningMessage::ShowPlayground(is_shown) => {
                self.playground = is_shown.then(Playground::default)
            }
        }
    }

    pub fn update_playground(&mut self, message: PlaygroundMessage) {
        if let Some(playground) = &mut self.playground {
            playground.update(message);
        }
    }

    pub fn document_changed(&mut self, change: &Change) {
        if change.extent == Extent::Everything {
            *self = Self::default();
        }
    }

    fn set_up(&mut self, reading: Reading, document: &Document, out: &mut dyn Outbox) {
        out.send(ShellMessage::LessonPageOpened);
        match &reading.page().setup {
            Setup::Drawing => {}
            Setup::Points(names) => {
                out.send(SelectionMessage::SelectAndReveal(Selected::named(
                    names,
                    &document.drawing().network,
                )));
            }
            Setup::Statement(id) => {
                out.send(SelectionMessage::SelectAndReveal(Selected::Statement(*id)))
            }
            Setup::Watch(cue) => out.send(SessionMessage::Watch(cue.clone())),
            Setup::Playground(terms) => self.playground = Some(Playground::of(terms.clone())),
        }
        self.reading = Some(reading);
    }
}
