//! Which part of the plane is shown, and how the points glide to new places on the screen.

mod viewport;

use std::rc::Rc;

pub use viewport::Viewport;

use super::common::geometry::{Rect, Vec2, eased};
use super::document::{Backdrop, Cause, Change, Extent, Transaction};
use rhumb_core::network::PointId;

/// In milliseconds.
const GLIDE_TIME: f64 = 800.0;

#[derive(Clone, Copy, Debug)]
pub enum CameraMessage {
    Resize(Vec2),
    /// Moves the view by so many pixels.
    Pan(Vec2),
    /// About the middle of the canvas.
    Zoom(f64),
    ZoomAt {
        factor: f64,
        anchor: Vec2,
    },
    Fit,
    /// The drawing has been enlarged about this place, and is to look as it did.
    Rescale {
        about: Vec2,
        factor: f64,
    },
    /// Fits only if some point is out of sight, or all are huddled together.
    KeepInView,
    /// Pans to the point if it is out of sight.
    Reveal(PointId),
    /// Fits the points and this part of the plane, if it is not all in sight.
    Include(Rect),
    /// Fits this part of the plane alone.
    Frame(Rect),
    /// Pans as little as brings all within so many pixels of the point into sight.
    MakeRoom(PointId, f64),
    StopGliding,
    PlaybackBarOpened,
    PlaybackBarClosed,
}

/// What there is to show, and in what circumstances.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub places: &'a [Vec2],
    pub backdrop: Option<&'a Backdrop>,
    pub has_playback_bar: bool,
    pub reduces_motion: bool,
    pub now: f64,
}

/// Places that are shown instead of the document's.
pub struct StandIn {
    pub places: Rc<[Vec2]>,
    /// Those by which to choose the view, so that it does not change at every step.
    pub typical: Rc<[Vec2]>,
    /// In milliseconds.
    pub glide_time: f64,
}

#[derive(Default)]
pub struct Camera {
    viewport: Viewport,
    /// The box round the regions that are shown, which fitting takes in.
    regions: Option<Rect>,
    /// As it was before the message in hand.
    last_viewport: Viewport,
    stand_in: Option<Rc<[Vec2]>>,
    /// The viewport before the stand-ins, and the one that was last chosen for them.
    around_stand_ins: Option<[Viewport; 2]>,
    glide: Option<Glide>,
    /// The viewports before and after a run's solution was shown, for stepping back from its end.
    around_run_end: Option<[Viewport; 2]>,
}

/// The points are on their way from these screen positions to where the viewport has them.
struct Glide {
    from: Vec<Vec2>,
    viewport_before: Viewport,
    started: f64,
    time: f64,
}

impl Glide {
    fn share(&self, now: f64) -> f64 {
        eased((now - self.started) / self.time)
    }
}

impl Camera {
    pub fn viewport(&self) -> &Viewport {
        &self.viewport
    }

    /// Whether the points are shown at other places than the document's.
    pub fn has_stand_in(&self) -> bool {
        self.stand_in.is_some()
    }

    pub fn is_gliding(&self) -> bool {
        self.glide.is_some()
    }

    /// Where the point is on the screen at present, given its place in the plane.
    pub fn screen(&self, point: PointId, place: Vec2, now: f64) -> Vec2 {
        let goal = self.viewport.screen(self.stand_in.as_ref().map_or(place, |own| own[point]));
        let Some(glide) = &self.glide else { return goal };
        glide.from[point].lerp(goal, glide.share(now))
    }

    /// The same for a place that belongs to no point, and so glides only with the view.
    pub fn screen_of_fixed(&self, place: Vec2, now: f64) -> Vec2 {
        let goal = self.viewport.screen(place);
        let Some(glide) = &self.glide else { return goal };
        glide.viewport_before.screen(place).lerp(goal, glide.share(now))
    }

    /// A view of the whole drawing widens to take in a first region. Later ones leave it alone.
    pub fn frame_regions(&mut self, regions: Option<Rect>, context: Context) {
        let refits = self.regions.is_none() && regions.is_some() && self.is_fitted(context);
        self.regions = regions;
        if refits && self.stand_in.is_none() {
            self.last_viewport = self.viewport;
            self.glide_to_fit(context);
        }
    }

    /// The view follows, unless the user has chosen one meanwhile, and comes back at the end.
    pub fn show_instead(&mut self, stand_in: Option<StandIn>, context: Context) {
        let address = |places: Option<&Rc<[Vec2]>>| places.map(Rc::as_ptr);
        if address(stand_in.as_ref().map(|own| &own.places)) == address(self.stand_in.as_ref()) {
            return;
        }
        self.last_viewport = self.viewport;
        let from = self.screen_places(context.places, context.now);
        let Some(StandIn { places, typical, glide_time }) = stand_in else {
            self.stand_in = None;
            if let Some([before, _]) =
                self.around_stand_ins.take().filter(|own| own[1] == self.viewport)
            {
                let size = std::mem::replace(&mut self.viewport, before).size;
                self.viewport.size = size;
            }
            return self.glide_from(from, context);
        };
        let [before, chosen] = self.around_stand_ins.unwrap_or([self.viewport; 2]);
        if chosen == self.viewport {
            let area = self.clear_area(context);
            self.viewport = before;
            self.viewport.size = chosen.size;
            if !self.viewport.shows_well(&typical, area) {
                self.viewport = self.viewport.fitted(&typical, area);
            }
            if !places.iter().all(|&place| area.grown(80.0).contains(self.viewport.screen(place))) {
                self.viewport = self.viewport.fitted(&[&typical[..], &places].concat(), area);
            }
            self.around_stand_ins = Some([before, self.viewport]);
        }
        self.stand_in = Some(places);
        self.glide_from(from, context);
        if let Some(glide) = &mut self.glide {
            glide.time = glide_time;
        }
    }

    pub fn screen_places(&self, places: &[Vec2], now: f64) -> Vec<Vec2> {
        places.iter().enumerate().map(|(point, &place)| self.screen(point, place, now)).collect()
    }

    pub fn update(&mut self, message: CameraMessage, context: Context) {
        self.last_viewport = self.viewport;
        let stand_in = self.stand_in.clone();
        let context = Context { places: stand_in.as_deref().unwrap_or(context.places), ..context };
        match message {
            CameraMessage::Include(part) => self.include(part, context),
            CameraMessage::Resize(size) => self.resize(size, context),
            CameraMessage::Pan(pixels) => self.viewport.pan(pixels),
            CameraMessage::Zoom(factor) => {
                self.viewport.zoom(factor, self.viewport.bounds().centre())
            }
            CameraMessage::ZoomAt { factor, anchor } => self.viewport.zoom(factor, anchor),
            CameraMessage::Fit => self.glide_to_fit(context),
            CameraMessage::Rescale { about, factor } => self.viewport.follow_scaling(about, factor),
            CameraMessage::KeepInView => self.keep_in_view(context),
            CameraMessage::Reveal(point) => self.reveal(point, context),
            CameraMessage::Frame(part) => self.glide_to(
                self.viewport.fitted(&[part.min, part.max], self.clear_area(context)),
                context,
            ),
            CameraMessage::MakeRoom(point, radius) => {
                self.glide_to(self.viewport.with_room(context.places[point], radius), context)
            }
            CameraMessage::StopGliding => self.glide = None,
            CameraMessage::PlaybackBarOpened => {
                if self.is_fitted(Context { has_playback_bar: false, ..context }) {
                    self.glide_to_fit(context);
                } else {
                    self.keep_in_view(context);
                }
            }
            CameraMessage::PlaybackBarClosed => {
                if self.is_fitted(Context { has_playback_bar: true, ..context }) {
                    self.glide_to_fit(context);
                }
            }
        }
    }

    pub fn tick(&mut self, now: f64) {
        self.glide.take_if(|glide| now - glide.started >= glide.time);
    }

    pub fn document_changed(&mut self, change: &Change, context: Context) {
        let before = Context {
            places: &change.before.layout.places,
            backdrop: change.before.backdrop.as_ref(),
            ..context
        };
        let from = self.screen_places(before.places, context.now);
        (self.glide, self.last_viewport) = (None, self.viewport);
        if change.extent != Extent::Lines {
            (self.stand_in, self.around_stand_ins) = (None, None);
        }
        match change.cause {
            Cause::Open => {
                self.regions = None;
                self.fit(context);
            }
            Cause::Typing => self.keep_in_view(context),
            Cause::History => {
                self.keep_in_view(context);
                if change.extent < Extent::Problem {
                    self.glide_from(from, context);
                }
            }
            Cause::Solution | Cause::Arrangement => self.follow_solution(from, before, context),
            Cause::Within(Transaction::RunEnd) => {
                let viewport_before = self.viewport;
                self.follow_solution(from, before, context);
                self.around_run_end = Some([viewport_before, self.viewport]);
            }
            Cause::Aborted(Transaction::RunEnd) => {
                match self.around_run_end.take() {
                    Some([before, after]) if after == self.viewport => self.viewport = before,
                    _ => self.keep_in_view(context),
                }
                self.glide_from(from, context);
            }
            Cause::Edit
            | Cause::EditToArrange
            | Cause::Nudge
            | Cause::Within(Transaction::EdgeDrag)
            | Cause::Aborted(Transaction::EdgeDrag) => {}
        }
    }

    fn follow_solution(&mut self, from: Vec<Vec2>, before: Context, context: Context) {
        if self.is_fitted(before) || !self.is_well_in_view(context) {
            self.fit(context);
        }
        self.glide_from(from, context);
    }

    fn glide_from(&mut self, from: Vec<Vec2>, context: Context) {
        self.glide = None;
        let can_glide = !context.reduces_motion && from.len() == context.places.len();
        if can_glide && from != self.screen_places(context.places, context.now) {
            self.glide = Some(Glide {
                from,
                viewport_before: self.last_viewport,
                started: context.now,
                time: GLIDE_TIME,
            });
        }
    }

    fn clear_area(&self, context: Context) -> Rect {
        self.viewport.clear_area(context.has_playback_bar)
    }

    fn fitted_viewport(&self, context: Context) -> Viewport {
        let mut places = context.places.to_vec();
        // The margin is for the beams that reach past them.
        let regions = self.regions.map(|own| own.grown(0.3 * own.size().x.min(own.size().y)));
        places.extend(regions.iter().flat_map(|own| [own.min, own.max]));
        if let Some(backdrop) = context.backdrop {
            places.extend([backdrop.extent.min, backdrop.extent.max]);
        }
        self.viewport.fitted(&places, self.clear_area(context))
    }

    /// Whether the viewport is the one that fitting gave, and not one that the user has chosen since.
    fn is_fitted(&self, context: Context) -> bool {
        self.viewport == self.fitted_viewport(context)
    }

    fn is_well_in_view(&self, context: Context) -> bool {
        self.viewport.shows_well(context.places, self.clear_area(context))
    }

    fn fit(&mut self, context: Context) {
        self.viewport = self.fitted_viewport(context);
    }

    fn glide_to(&mut self, viewport: Viewport, context: Context) {
        let from = self.screen_places(context.places, context.now);
        self.viewport = viewport;
        self.glide_from(from, context);
    }

    fn glide_to_fit(&mut self, context: Context) {
        self.glide_to(self.fitted_viewport(context), context);
    }

    fn keep_in_view(&mut self, context: Context) {
        if !self.is_well_in_view(context) {
            self.glide_to_fit(context);
        }
    }

    /// A view of the whole drawing stays one; a view that the user chose is left alone.
    fn resize(&mut self, size: Vec2, context: Context) {
        let (was_fitted, was_in_view) = (self.is_fitted(context), self.is_well_in_view(context));
        self.viewport.size = size;
        self.glide = None;
        if was_fitted || (was_in_view && !self.is_well_in_view(context)) {
            self.fit(context);
        }
    }

    fn include(&mut self, part: Rect, context: Context) {
        let is_in_sight = |corner| self.viewport.bounds().contains(self.viewport.screen(corner));
        if !part.corners().into_iter().all(is_in_sight) {
            let places = [context.places, &part.corners()].concat();
            self.glide_to(self.viewport.fitted(&places, self.clear_area(context)), context);
        }
    }

    fn reveal(&mut self, point: PointId, context: Context) {
        let (at, bounds) = (self.viewport.screen(context.places[point]), self.viewport.bounds());
        if !bounds.grown(-30.0).contains(at) {
            let from = self.screen_places(context.places, context.now);
            self.viewport.pan(bounds.centre() - at);
            self.glide_from(from, context);
        }
    }
}
