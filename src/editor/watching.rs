//! Starting a run, running it again another way, and moving the points at its end.

use std::rc::Rc;

use super::Editor;
use super::hit::Hit;
use super::link::{Content, Link, Mode, Settings};
use super::playback::{Cue, Playback, Transport, Turn, unordered};
use super::questions::{Question, Run};
use super::selection::Selection;
use super::viewport::Viewport;
use rhumb_core::network::PointId;
use rhumb_core::solver::{Method, Pair, Pick, Plan, Variation};

/// What showing a run's solution did, so that stepping back can take it back.
pub struct ShownSolution {
    /// The text with the solution's places, if those were an edit.
    text: Option<Rc<str>>,
    view_before: Viewport,
    view_after: Viewport,
}

impl Editor {
    /// The text that the solver is to be asked about.
    pub fn question_text(&self) -> &Rc<str> {
        match (&self.knowledge.errand, &self.playback) {
            (Some(Question::Run(_)), Some(playback)) if self.knowledge.verdict.is_some() => {
                &playback.text
            }
            _ => &self.drawing().text,
        }
    }

    /// A link to the document, or to the present step of its run.
    pub fn link(&self, mode: Mode, at_step: bool) -> Link {
        let playback =
            self.playback.as_ref().filter(|_| at_step && self.document.mistake.is_none());
        let text = playback.map_or(&self.document.text, |playback| &playback.text);
        Link {
            content: Content::Text(text.to_string()),
            settings: Settings { mode, page: 0, cue: playback.map(Playback::cue) },
        }
    }

    /// The method lasts through edits, for as long as the user does not close the playback.
    pub(super) fn solve(&mut self) {
        let plan = Plan { method: self.cue.plan.method, picks: Vec::new() };
        self.watch(Cue { plan, size: self.cue.size, ..Cue::default() });
    }

    pub(super) fn watch(&mut self, cue: Cue) {
        self.run_errand(Question::Run(cue.plan.clone()));
        self.cue = cue;
    }

    /// That of the run that is on its way, or else of the one that is shown.
    pub fn method(&self) -> Method {
        let shown = self.playback.as_ref().filter(|_| self.knowledge.errand.is_none());
        shown.map_or(self.cue.plan.method, |playback| playback.plan.method)
    }

    pub(super) fn vary(&mut self, variation: Variation) {
        let Some(cue) = self.playback.as_ref().map(Playback::cue) else { return };
        let plan = Plan { method: self.method().toggled(variation), picks: Vec::new() };
        self.transport(Transport::First);
        self.run_again(Cue { plan, start: Some(Transport::Role(cue.role)), ..cue });
    }

    pub(super) fn pick(&mut self, pick: Pick) {
        let Some(playback) = &self.playback else { return };
        let Some(Turn::Triangle(step) | Turn::Case(step)) = playback.turn() else { return };
        let mut cue = Cue { start: Some(Transport::SeekStep(step)), ..playback.cue() };
        cue.plan.picks.retain(|earlier| earlier.0 < playback.moment.steps_done);
        cue.plan.picks.push((step, pick));
        self.run_again(cue);
    }

    /// The present playback stays until the new one is there.
    fn run_again(&mut self, cue: Cue) {
        self.knowledge.errand = Some(Question::Run(cue.plan.clone()));
        self.cue = cue;
    }

    pub(super) fn start_playback(&mut self, run: Run) {
        let was_fitted = self.is_fitted();
        let earlier = self.playback.take();
        let text = earlier.as_ref().map_or(&self.drawing().text, |it| &it.text).clone();
        if self.cue.plan.picks.is_empty() {
            let (method, tallies) = (self.cue.plan.method, &mut self.knowledge.tallies);
            let place = tallies.iter().position(|tally| tally.0 == method);
            let place = place.map_or(tallies.len()..tallies.len(), |index| index..index + 1);
            tallies.splice(place, [(method, run.trace.counts, run.cut_short)]);
        }
        let mut playback = Playback::new(run, text, self.cue.clone(), self.now);
        playback.speed = earlier.as_ref().map_or(1.0, |it| it.speed);
        (self.playback, self.shown_solution) = (Some(playback), None);
        (self.selection, self.spotlight) = (Selection::Nothing, Default::default());
        match (earlier, was_fitted) {
            (None, true) => self.glide_to_fit(),
            (None, false) => self.keep_in_view(),
            (Some(_), _) => {}
        }
        self.follow_playback();
    }

    pub(super) fn transport(&mut self, transport: Transport) {
        if let Some(playback) = &mut self.playback {
            playback.control(transport, self.now);
            self.cue.size = playback.size;
        }
        self.follow_playback();
    }

    /// The points are at the run's solution just while it stands at its end.
    pub(super) fn follow_playback(&mut self) {
        let Some(playback) = &self.playback else { return };
        if playback.stop().is_some() {
            return self.take_solution_back();
        }
        if let Some(layout) = playback.run.layout.clone().filter(|_| self.shown_solution.is_none())
        {
            let (before, view_before) = (self.document.text.clone(), self.view);
            self.show_layout(&layout);
            let text = Some(self.document.text.clone()).filter(|after| !Rc::ptr_eq(after, &before));
            self.shown_solution = Some(ShownSolution { text, view_before, view_after: self.view });
            self.knowledge.layouts = vec![layout];
        }
    }

    /// What the user has changed since is left alone.
    fn take_solution_back(&mut self) {
        let Some(shown) = self.shown_solution.take() else { return };
        self.abort_gesture();
        let from = self.screen_places();
        match shown.text {
            Some(text) if Rc::ptr_eq(&text, &self.document.text) => {
                let mut present = self.document.clone();
                self.history.retract(&mut present);
                self.show(present);
            }
            Some(_) => return,
            None => {}
        }
        if self.view == shown.view_after {
            self.view = shown.view_before;
        } else {
            self.keep_in_view();
        }
        self.glide_from(from);
    }

    /// Whether the pointer is on something, on the canvas or in a view, that is about this pair.
    pub fn lights(&self, pair: Pair) -> bool {
        let is_about = |&id: &usize| {
            let statement = self.network().statements.get(id);
            statement.is_some_and(|it| unordered([it.target, it.reference]) == unordered(pair))
        };
        let [a, b] = pair.map(|point| self.spotlight.points.contains(&point));
        match self.hover {
            Hit::Point(point) => pair.contains(&point),
            Hit::Statement(id) => is_about(&id),
            _ => (a && b && pair[0] != pair[1]) || self.spotlight.statements.iter().any(is_about),
        }
    }

    /// The points for the matrix's rows: all, or the first few and those that matter just now.
    pub fn matrix_points(&self, most: usize) -> Vec<PointId> {
        let mut points = self.playback.as_ref().map(Playback::points_in_use).unwrap_or_default();
        for point in self.selection.points().iter().copied().chain(0..self.network().points.len()) {
            if points.len() < most && !points.contains(&point) {
                points.push(point);
            }
        }
        points.sort_unstable();
        points.dedup();
        points
    }
}
