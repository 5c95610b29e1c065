//! Everything that can happen to the editor: a message for one of its parts.

use super::analysis::{self, AnalysisMessage, Finding};
use super::camera::CameraMessage;
use super::common::messages::{Notice, Rerender, Sends};
use super::document::DocumentMessage;
use super::editing::{self, Edit};
use super::effect::Effect;
use super::input::{self, InputMessage};
use super::learning::playground::PlaygroundMessage;
use super::learning::{self, LearningMessage};
use super::playback::{self, SessionMessage, Transport};
use super::preferences::SetPreference;
use super::selection::{self, SelectionMessage};
use super::shell::ShellMessage;
use super::typing::{self, TypingMessage};

#[derive(Clone, Debug, derive_more::From)]
pub enum Action {
    Preference(SetPreference),
    Document(DocumentMessage),
    Camera(CameraMessage),
    Selection(SelectionMessage),
    Shell(ShellMessage),
    Notify(Notice),
    Edit(Edit),
    Typing(TypingMessage),
    Analysis(AnalysisMessage),
    Found(Finding),
    Input(InputMessage),
    Session(SessionMessage),
    Transport(Transport),
    Learning(LearningMessage),
    Playground(PlaygroundMessage),
    /// Something for the browser to do, which the editor only passes on.
    Effect(Effect),
    Rerender(Rerender),
    /// Several actions, done in order up to the first that is refused.
    Sequence(Vec<Action>),
    /// Time has passed, and whatever is moving moves on.
    #[from(skip)]
    Tick,
}

impl Action {
    pub fn then(self, next: impl Into<Self>) -> Self {
        Self::Sequence(vec![self, next.into()])
    }

    /// These come many times a second, so they repaint the canvas and leave the rest of the page.
    /// A part that changes more in answer to one sends [`Rerender`], or some other message.
    pub(super) fn is_motion(&self) -> bool {
        matches!(
            self,
            Self::Tick
                | Self::Input(InputMessage::Move(_) | InputMessage::Wheel(_))
                | Self::Camera(
                    CameraMessage::Pan(_)
                        | CameraMessage::StopGliding
                        | CameraMessage::ZoomAt { .. }
                )
        )
    }
}

impl<Message: Into<Action>> Sends<Message> for Vec<Action> {
    fn send(&mut self, message: Message) {
        self.push(message.into());
    }
}

impl selection::Outbox for Vec<Action> {}
impl editing::Outbox for Vec<Action> {}
impl typing::Outbox for Vec<Action> {}
impl analysis::Outbox for Vec<Action> {}
impl input::Outbox for Vec<Action> {}
impl playback::Outbox for Vec<Action> {}
impl learning::Outbox for Vec<Action> {}
