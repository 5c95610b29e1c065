//! Where the points are on the screen, and how they glide to new places.

use super::Editor;
use super::geometry::Vec2;
use super::questions::Question;
use super::selection::Selection;
use super::viewport::Viewport;
use rhumb_core::network::PointId;

const GLIDE_TIME: f64 = 800.0;

/// The points are on their way from these screen positions to where the drawing has them.
pub struct Glide {
    from: Vec<Vec2>,
    started: f64,
}

/// Starts and stops gently as `share` goes from 0 to 1.
pub fn eased(share: f64) -> f64 {
    let share = share.clamp(0.0, 1.0);
    share * share * (3.0 - 2.0 * share)
}

impl Editor {
    pub fn screen(&self, point: PointId) -> Vec2 {
        let at = self.view.screen(self.layout().places[point]);
        let Some(glide) = &self.glide else { return at };
        glide.from[point].lerp(at, eased((self.now - glide.started) / GLIDE_TIME))
    }

    pub(super) fn screen_places(&self) -> Vec<Vec2> {
        (0..self.network().points.len()).map(|point| self.screen(point)).collect()
    }

    /// Whether the page should go on sending ticks.
    pub fn is_animating(&self) -> bool {
        self.glide.is_some() || self.playback.as_ref().is_some_and(|it| it.is_moving(self.now))
    }

    pub(super) fn tick(&mut self) {
        self.glide.take_if(|glide| self.now - glide.started >= GLIDE_TIME);
        if let Some(playback) = &mut self.playback {
            playback.tick(self.now);
        }
        self.follow_playback();
    }

    pub(super) fn glide_from(&mut self, from: Vec<Vec2>) {
        self.glide = None;
        if !self.reduces_motion && from.len() == self.network().points.len() {
            let is_still = from == self.screen_places();
            self.glide = (!is_still).then_some(Glide { from, started: self.now });
        }
    }

    fn fitted_view(&self) -> Viewport {
        let corners = self.drawing().backdrop.iter().flat_map(|it| [it.extent.min, it.extent.max]);
        let places: Vec<_> = self.layout().places.iter().copied().chain(corners).collect();
        self.view.fitted(&places, self.view.clear_area(self.playback.is_some()))
    }

    /// Whether the view is the one that fitting gave, and not one that the user has chosen since.
    pub(super) fn is_fitted(&self) -> bool {
        self.view == self.fitted_view()
    }

    pub(super) fn fit(&mut self) {
        self.view = self.fitted_view();
    }

    pub(super) fn glide_to_fit(&mut self) {
        let from = self.screen_places();
        self.fit();
        self.glide_from(from);
    }

    /// A view of the whole drawing takes back the room that the playback bar had.
    pub(super) fn close_playback(&mut self) {
        let was_fitted = self.is_fitted();
        (self.cue, self.spotlight) = Default::default();
        self.knowledge.errand.take_if(|errand| matches!(errand, Question::Run(_)));
        if self.playback.take().is_some() && was_fitted {
            self.glide_to_fit();
        }
    }

    fn is_well_in_view(&self) -> bool {
        self.view.shows_well(&self.layout().places, self.view.clear_area(self.playback.is_some()))
    }

    pub(super) fn keep_in_view(&mut self) {
        if !self.is_well_in_view() {
            self.glide_to_fit();
        }
    }

    /// A view of the whole drawing stays one; a view that the user chose is left alone.
    pub(super) fn resize(&mut self, size: Vec2) {
        let (was_fitted, was_in_view) = (self.is_fitted(), self.is_well_in_view());
        (self.view.size, self.glide) = (size, None);
        if was_fitted || (was_in_view && !self.is_well_in_view()) {
            self.fit();
        }
    }

    /// Selects from the panel or by keyboard, panning if the selection is out of sight.
    pub(super) fn select_and_reveal(&mut self, selection: Selection) {
        let network = self.network();
        let focus = match &selection {
            Selection::Nothing => None,
            Selection::Statement(id) => network.statements.get(*id).map(|it| it.reference),
            Selection::Points(points) => {
                let all_exist = points.iter().all(|&point| point < network.points.len());
                points.last().copied().filter(|_| all_exist)
            }
        };
        let Some(focus) = focus else { return self.select(Selection::Nothing) };
        let (at, bounds) = (self.view.screen(self.layout().places[focus]), self.view.bounds());
        if !bounds.grown(-30.0).contains(at) {
            let from = self.screen_places();
            self.view.pan(bounds.centre() - at);
            self.glide_from(from);
        }
        self.select(selection);
    }
}
