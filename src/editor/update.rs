//! Delivers each message to its part, with a read-only view of the parts that it depends on.
//! What a part sends is delivered next, depth first, so each message finds the last one's work done.

use super::common::geometry::Rect;
use super::common::messages::Notice;
use super::document::{Change, Document, DocumentMessage, Extent};
use super::input::Canvas;
use super::selection::Selection;
use super::{Action, Editor, Effect, analysis, camera, editing, playback};
use rhumb_core::solver::Location;

/// What one call of [`Editor::update`] has led to so far.
#[derive(Default)]
struct Consequences {
    effects: Vec<Effect>,
    needs_render: bool,
}

impl Editor {
    /// An editor with this text open, and the effects of opening it.
    pub fn open(text: &str) -> (Self, Vec<Effect>) {
        let mut editor = Self::default();
        let effects = editor.update(DocumentMessage::Open(text.into()).into(), 0.0);
        (editor, effects)
    }

    /// `now` is in milliseconds, from any fixed start.
    pub fn update(&mut self, action: Action, now: f64) -> Vec<Effect> {
        self.now = now;
        let viewport = *self.camera.viewport();
        let statement = self.selection.statement();
        let mut consequences = Consequences::default();
        if let Err(refusal) = self.deliver(action, &mut consequences) {
            self.shell.notify(refusal);
            consequences.needs_render = true;
        }
        let manner = playback::Manner {
            is_plain: !self.shell.shows_workings(),
            is_still: self.preferences.reduces_motion(),
        };
        consequences.needs_render |= self.session.keep_up(manner, self.input.is_editing(), now);
        self.follow_run();
        if statement != self.selection.statement() {
            self.make_room_for_rose();
        }
        self.frame_regions();
        let Consequences { mut effects, needs_render } = consequences;
        let context = analysis_context(&self.document, &self.selection);
        match self.analysis.reschedule(context) {
            analysis::Schedule::Unchanged => {}
            analysis::Schedule::Start(job) => effects.insert(0, Effect::Solve(job)),
            analysis::Schedule::Cancel => effects.insert(0, Effect::CancelSolving),
        }
        // The field for a new name or a length stands over its points, wherever they move.
        if needs_render || self.selection.is_renaming() || self.input.is_measuring() {
            effects.push(Effect::Render);
        } else {
            effects.push(Effect::Repaint { is_navigating: viewport != *self.camera.viewport() });
        }
        effects
    }

    /// A refusal drops the messages that were queued behind the refused one, since they count on it.
    /// What the refusing part sent before it refused is still delivered.
    fn deliver(&mut self, action: Action, consequences: &mut Consequences) -> Result<(), Notice> {
        consequences.needs_render |= !action.is_motion();
        let mut sent = Vec::new();
        let result = self.handle(action, &mut sent, &mut consequences.effects);
        for action in sent {
            self.deliver(action, consequences)?;
        }
        result
    }

    fn handle(
        &mut self,
        action: Action,
        out: &mut Vec<Action>,
        effects: &mut Vec<Effect>,
    ) -> Result<(), Notice> {
        let (document, now) = (&self.document, self.now);
        match action {
            Action::Preference(message) => self.preferences.update(message),
            Action::Document(message) => {
                if let Some(change) = self.document.update(message, now)? {
                    self.announce(&change, out, effects);
                }
            }
            Action::Camera(message) => {
                self.with_camera(|camera, context| camera.update(message, context))
            }
            Action::Selection(message) => self.selection.update(message, document, out)?,
            Action::Shell(message) => self.shell.update(message),
            Action::Notify(notice) => self.shell.notify(notice),
            Action::Edit(edit) => {
                let mut context = editing::Context {
                    document,
                    selected: self.selection.selected(),
                    viewport: self.camera.viewport(),
                    out,
                };
                editing::apply(edit, &mut context)?;
            }
            Action::Typing(message) => self.typing.update(message, document, out)?,
            Action::Analysis(message) => {
                let context = analysis_context(document, &self.selection);
                self.analysis.update(message, context, out)?;
            }
            Action::Found(finding) => {
                self.with_session(|session, context| session.receive(finding, context, out))
            }
            Action::Input(message) => {
                let canvas = Canvas {
                    document,
                    layout: &document.drawing().layout,
                    camera: &self.camera,
                    selection: &self.selection,
                    preferences: &self.preferences,
                    now,
                };
                self.input.update(message, canvas, out)?;
            }
            Action::Session(message) => {
                self.with_session(|session, context| session.update(message, context, out))?
            }
            Action::Transport(transport) => {
                self.with_session(|session, context| session.control(transport, context, out))
            }
            Action::Learning(message) => self.learning.update(message, document, out),
            Action::Playground(message) => self.learning.update_playground(message),
            Action::Effect(effect) => effects.push(effect),
            Action::Rerender(_) => {}
            Action::Sequence(actions) => out.extend(actions),
            Action::Tick => {
                self.camera.tick(now);
                self.with_session(|session, context| session.tick(context, out));
            }
        }
        Ok(())
    }

    /// Tells every part that the document has changed, and each drops what no longer holds.
    fn announce(&mut self, change: &Change, out: &mut Vec<Action>, effects: &mut Vec<Effect>) {
        self.selection.document_changed(change, &self.document);
        self.shell.document_changed(change, &self.document);
        self.typing.document_changed(change, &self.document);
        self.analysis.document_changed(change, &self.document);
        self.input.document_changed(change);
        self.with_session(|session, context| session.document_changed(change, context, out));
        self.learning.document_changed(change);
        // Last, since it depends on whether a drag and a run are still going on.
        self.with_camera(|camera, context| camera.document_changed(change, context));

        effects.push(Effect::Autosave);
        if let Some(backdrop) = &self.drawing().backdrop {
            effects.push(Effect::LoadBackdrop(backdrop.id.clone()));
        }
        if change.extent == Extent::Everything {
            effects.extend([Effect::UpdateAddress, Effect::ScrollToTop]);
        }
    }

    fn follow_run(&mut self) {
        let stand_in = self.playback().and_then(playback::Playback::stand_in);
        self.with_camera(|camera, context| camera.show_instead(stand_in, context));
    }

    fn make_room_for_rose(&mut self) {
        let Some((rose, id)) = self.canvas().rose().zip(self.selection.statement()) else { return };
        let message =
            camera::CameraMessage::MakeRoom(self.network().statements[id].reference, rose.reach());
        self.with_camera(|camera, context| camera.update(message, context));
    }

    fn frame_regions(&mut self) {
        let located = self.selection.located();
        let has_lesson = self.learning.reading().is_some();
        let points = located.points().filter(|&point| !has_lesson || located.is_asked(point));
        let corners = points.filter_map(|point| {
            let earlier = || self.analysis.earlier_location(self.network().name(point)).map(Ok);
            match self.analysis.results().location(point).or_else(earlier) {
                Some(Ok(Location::Within(region))) if region.is_bounded => Some(region.bounds()),
                _ => None,
            }
        });
        let regions = Rect::bounding(corners.flatten().map(Into::into));
        self.with_camera(|camera, context| camera.frame_regions(regions, context));
    }

    fn with_session<T>(
        &mut self,
        call: impl FnOnce(&mut playback::Session, playback::Context) -> T,
    ) -> T {
        let context =
            playback::Context { document: &self.document, analysis: &self.analysis, now: self.now };
        call(&mut self.session, context)
    }

    fn with_camera(&mut self, call: impl FnOnce(&mut camera::Camera, camera::Context)) {
        let drawing = self.document.drawing();
        let context = camera::Context {
            places: &self.input.dragged_layout().unwrap_or(&drawing.layout).places,
            backdrop: drawing.backdrop.as_ref(),
            has_playback_bar: self.session.playback().is_some(),
            reduces_motion: self.preferences.reduces_motion(),
            now: self.now,
        };
        call(&mut self.camera, context);
    }
}

fn analysis_context<'a>(document: &'a Document, selection: &'a Selection) -> analysis::Context<'a> {
    analysis::Context {
        document,
        pair: selection.pair(),
        claim: selection.claim(),
        located: selection.located(),
    }
}
