//! Starting a run, running it again another way, and moving the points at its end.

use std::rc::Rc;

use super::cue::Cue;
use super::player::{Manner, Playback};
use super::transport::Transport;
use super::turn::Turn;
use crate::editor::analysis::{Analysis, AnalysisMessage, Finding, Run};
use crate::editor::camera::CameraMessage;
use crate::editor::common::geometry::Vec2;
use crate::editor::common::messages::{Notice, Rerender, Sends};
use crate::editor::document::{
    Cause, Change, Document, DocumentMessage, Drawing, Extent, LineEdits, Transaction,
};
use crate::editor::editing::Edit;
use crate::editor::selection::{Selected, SelectionMessage, Spotlight};
use crate::editor::shell::ShellMessage;
use rhumb_core::solver::{Counts, Method, Pick, Plan, Variation};

#[derive(Clone, Debug)]
pub enum SessionMessage {
    Solve,
    /// Solves in a given way, and stands at a given step.
    Watch(Cue),
    /// Runs again with one part of the method switched on or off.
    Vary(Variation),
    /// Runs again with the learner's pick as the next step.
    Pick(Pick),
    Close,
}

pub trait Outbox:
    Sends<AnalysisMessage>
    + Sends<DocumentMessage>
    + Sends<Edit>
    + Sends<CameraMessage>
    + Sends<SelectionMessage>
    + Sends<ShellMessage>
    + Sends<Notice>
    + Sends<Rerender>
{
}

#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub document: &'a Document,
    pub analysis: &'a Analysis,
    pub now: f64,
}

/// The work that a method took on the present problem.
#[derive(Clone, Copy, Debug)]
pub struct Tally {
    pub method: Method,
    pub counts: Counts,
    pub is_cut_short: bool,
}

#[derive(Default)]
pub struct Session {
    playback: Option<Playback>,
    /// A run whose problem has been changed by an edit that may not be finished. Typing a comment in
    /// front of a statement changes the problem until Enter is pressed, and then the run comes back.
    set_aside: Option<Playback>,
    /// Settings of the most recently requested run.
    cue: Cue,
    /// The drawing when the run was requested. A run depends on where the points were then.
    drawing: Rc<Drawing>,
    tallies: Vec<Tally>,
    /// The run stands at its end, and has moved the points to its solution.
    shows_solution: bool,
    /// Where the points were before that, unless the user has moved them since.
    places_before_end: Option<Vec<Vec2>>,
    /// How many warnings the list has been told to turn into ticks, while the ending plays.
    ticks_shown: Option<usize>,
}

impl Session {
    pub fn playback(&self) -> Option<&Playback> {
        self.playback.as_ref()
    }

    pub fn tallies(&self) -> &[Tally] {
        &self.tallies
    }

    /// The method of the run that is being recorded, or else of the one that is shown.
    pub fn method(&self, analysis: &Analysis) -> Method {
        match &self.playback {
            Some(playback) if !analysis.is_recording() => playback.plan.method,
            _ => self.cue.plan.method,
        }
    }

    /// A text that gives the same run again: the present one, with the points where the run found them.
    pub fn text_of_run(&self, present: &Drawing) -> String {
        let [now, then] = [present, &self.drawing]
            .map(|drawing| drawing.network.points.iter().map(|point| point.hint));
        if now.eq(then) {
            return present.text.to_string();
        }
        let mut lines = LineEdits::of(present);
        lines.restore_places(&self.drawing.network);
        lines.finish()
    }

    pub fn update(
        &mut self,
        message: SessionMessage,
        context: Context,
        out: &mut dyn Outbox,
    ) -> Result<(), Notice> {
        match message {
            SessionMessage::Solve => {
                if self.playback.is_none() {
                    out.send(ShellMessage::RunAsked { shows_workings: false });
                }
                // The method and the step size last through edits, until the user closes the run.
                let plan = Plan { method: self.cue.plan.method, picks: Vec::new() };
                self.watch(
                    Cue { plan, size: self.cue.size, ..Cue::default() },
                    context.document,
                    out,
                )?;
            }
            SessionMessage::Watch(cue) => {
                out.send(ShellMessage::RunAsked { shows_workings: !cue.is_plain });
                self.watch(cue, context.document, out)?;
            }
            SessionMessage::Vary(variation) => self.vary(variation, context, out),
            SessionMessage::Pick(pick) => self.pick(pick, out),
            SessionMessage::Close => {
                if self.playback.is_some() {
                    out.send(CameraMessage::PlaybackBarClosed);
                }
                self.close(out);
                self.cue = Cue::default();
                out.send(AnalysisMessage::CancelRecording);
                out.send(SelectionMessage::Spotlight(Spotlight::default()));
            }
        }
        Ok(())
    }

    pub fn control(&mut self, transport: Transport, context: Context, out: &mut dyn Outbox) {
        if let Some(playback) = &mut self.playback {
            playback.control(transport, context.now);
            self.cue.size = playback.size;
        }
        self.move_points(context, out);
    }

    pub fn tick(&mut self, context: Context, out: &mut dyn Outbox) {
        if self.playback.as_mut().is_some_and(|playback| playback.advance(context.now)) {
            out.send(Rerender);
            self.move_points(context, out);
        }
    }

    /// Called after every action. Says whether the page has something new to show.
    pub fn keep_up(&mut self, manner: Manner, is_editing: bool, now: f64) -> bool {
        if let Some(playback) = &mut self.playback {
            playback.set_manner(manner);
            if is_editing && playback.stand_in().is_some() {
                playback.give_way();
                return true;
            }
        }
        let ticks =
            self.playback().and_then(|own| Some(own.ending.ticks_by(own.time_in_ending(now)?)));
        std::mem::replace(&mut self.ticks_shown, ticks) != ticks
    }

    pub fn receive(&mut self, finding: Finding, context: Context, out: &mut dyn Outbox) {
        match finding {
            Finding::Recorded(run) => self.start(*run, context, out),
            Finding::Contradiction => self.forget(out),
        }
    }

    pub fn document_changed(&mut self, change: &Change, context: Context, out: &mut dyn Outbox) {
        let is_back_at_own_problem =
            self.set_aside.is_some() && self.drawing.poses_same_problem(context.document.drawing());
        match (change.extent, change.cause) {
            (Extent::Everything, _) => *self = Self::default(),
            (Extent::Problem, Cause::Typing | Cause::Aborted(Transaction::EdgeDrag))
                if is_back_at_own_problem =>
            {
                self.playback = self.set_aside.take();
            }
            (Extent::Problem, Cause::Typing | Cause::Within(Transaction::EdgeDrag)) => {
                self.set_run_aside(context.now, out);
            }
            (Extent::Problem, _) => self.forget(out),
            // The run's last words, "here is a layout", would be about places that are not its own.
            (_, Cause::Solution) => self.close(out),
            (Extent::Places, Cause::History) if self.shows_solution => self.close(out),
            (_, Cause::Within(Transaction::RunEnd)) => {
                self.places_before_end = Some(change.before.layout.places.clone());
            }
            // Moving the points back would now cost the user a move, or something to redo.
            (Extent::Places, _) | (_, Cause::History) => {
                self.places_before_end = None;
                if let Some(playback) = &mut self.playback
                    && change.extent == Extent::Places
                    && change.cause != Cause::Aborted(Transaction::RunEnd)
                {
                    playback.points_moved_to(&context.document.drawing().layout.places);
                }
            }
            (Extent::Lines, _) => {}
        }
    }

    fn set_run_aside(&mut self, now: f64, out: &mut dyn Outbox) {
        if let Some(mut playback) = self.playback.take() {
            playback.control(Transport::Pause, now);
            self.set_aside = Some(playback);
        } else if self.set_aside.is_none() {
            self.forget(out);
        }
    }

    fn forget(&mut self, out: &mut dyn Outbox) {
        self.close(out);
        self.tallies.clear();
    }

    /// The points stay where they are.
    fn close(&mut self, out: &mut dyn Outbox) {
        if self.set_aside.take().is_some() {
            // They count the work on that run's problem, and not on the present one.
            self.tallies.clear();
        }
        self.playback = None;
        self.shows_solution = false;
        self.places_before_end = None;
        out.send(DocumentMessage::Commit(Transaction::RunEnd));
    }

    fn watch(&mut self, cue: Cue, document: &Document, out: &mut dyn Outbox) -> Result<(), Notice> {
        document.require_no_mistake()?;
        self.close(out);
        self.drawing = document.drawing().clone();
        self.request(cue, out);
        Ok(())
    }

    /// A playback that is open stays until the new one is there.
    fn request(&mut self, cue: Cue, out: &mut dyn Outbox) {
        out.send(AnalysisMessage::Record(cue.plan.clone(), self.drawing.text.clone()));
        self.cue = cue;
    }

    fn vary(&mut self, variation: Variation, context: Context, out: &mut dyn Outbox) {
        let Some(cue) = self.playback().map(Playback::cue) else { return };
        let plan =
            Plan { method: self.method(context.analysis).toggled(variation), picks: Vec::new() };
        self.control(Transport::First, context, out);
        self.request(Cue { plan, start: Some(Transport::Role(cue.role)), ..cue }, out);
    }

    fn pick(&mut self, pick: Pick, out: &mut dyn Outbox) {
        let Some(playback) = &self.playback else { return };
        let Some(Turn::Triangle(step) | Turn::Case(step)) = playback.turn() else { return };
        let mut cue = Cue { start: Some(Transport::SeekStep(step)), ..playback.cue() };
        cue.plan.picks.retain(|&(earlier_step, _)| earlier_step < playback.moment.steps_done);
        cue.plan.picks.push((step, pick));
        self.request(cue, out);
    }

    fn start(&mut self, run: Run, context: Context, out: &mut dyn Outbox) {
        if self.cue.plan.picks.is_empty() {
            self.count(Tally {
                method: self.cue.plan.method,
                counts: run.trace.counts,
                is_cut_short: run.cut_short,
            });
        }
        let mut playback = Playback::new(run, self.cue.clone(), self.drawing.clone(), context.now);
        if let Some(earlier) = &self.playback {
            playback.clock.speed = earlier.clock.speed;
        } else {
            out.send(CameraMessage::PlaybackBarOpened);
        }
        self.close(out);
        self.playback = Some(playback);
        out.send(SelectionMessage::Select(Selected::Nothing));
        out.send(SelectionMessage::Spotlight(Spotlight::default()));
        self.move_points(context, out);
    }

    fn count(&mut self, tally: Tally) {
        match self.tallies.iter_mut().find(|earlier| earlier.method == tally.method) {
            Some(earlier) => *earlier = tally,
            None => self.tallies.push(tally),
        }
    }

    /// The points are at the run's solution just while it stands at its end.
    fn move_points(&mut self, context: Context, out: &mut dyn Outbox) {
        let Some(playback) = &mut self.playback else { return };
        match &playback.run.layout {
            Some(places) if playback.is_at_end() && !self.shows_solution => {
                if let Err(refusal) = context.document.require_no_mistake() {
                    // The points cannot move, so the run must not say that they have.
                    playback.control(Transport::Back, context.now);
                    out.send(refusal);
                    return;
                }
                self.shows_solution = true;
                out.send(AnalysisMessage::RunEndedAt(places.clone()));
                out.send(DocumentMessage::Begin(Transaction::RunEnd));
                out.send(Edit::ShowRunEnd(places.clone()));
            }
            _ if !playback.is_at_end() && self.shows_solution => {
                self.move_points_back(context.document, out);
            }
            _ => {}
        }
    }

    /// An edit made at the run's end has committed the transaction, and must not be taken back with it.
    fn move_points_back(&mut self, document: &Document, out: &mut dyn Outbox) {
        self.shows_solution = false;
        let places = self.places_before_end.take();
        if document.is_open(Transaction::RunEnd) {
            out.send(DocumentMessage::Abort(Transaction::RunEnd));
        } else if let Some(places) = places
            && document.mistake().is_none()
        {
            out.send(Edit::MovePoints(places));
            out.send(CameraMessage::KeepInView);
        }
    }
}
