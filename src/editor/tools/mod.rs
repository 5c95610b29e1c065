//! The tools: one state machine that turns pointer events into gestures, and gestures into edits.

mod hints;
mod linking;
mod moving;
mod navigation;

use std::mem::take;

pub use linking::Linking;
pub use moving::Moving;
pub use navigation::{Fingers, Wheel};

use super::alternatives::{Edge, Kind, round_angle};
use super::commands::{Command, End};
use super::geometry::{Rect, Vec2};
use super::hit::Hit;
use super::selection::Selection;
use super::{Action, Editor, Step};
use rhumb_core::algebra::Term;
use rhumb_core::network::PointId;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tool {
    Select,
    Point,
    Link(Kind),
    Pan,
}

impl Tool {
    /// In the toolbar's order, each with its key.
    pub const ALL: [(Self, char); 6] = [
        (Self::Select, 'v'),
        (Self::Point, 'p'),
        (Self::Link(Kind::CONE), 'c'),
        (Self::Link(Kind::PROJECTION), 'r'),
        (Self::Link(Kind::Sector), 's'),
        (Self::Pan, 'h'),
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Select => "Select",
            Self::Point => "Point",
            Self::Link(kind) => kind.name(),
            Self::Pan => "Pan",
        }
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Pointer {
    pub id: i32,
    pub at: Vec2,
    pub is_finger: bool,
    pub middle_button: bool,
    pub shift: bool,
    pub alt: bool,
}

impl Pointer {
    /// How far it may miss what it aims at, in pixels.
    fn reach(self) -> f64 {
        if self.is_finger { 16.0 } else { 8.0 }
    }
}

#[derive(Default)]
pub enum Gesture {
    #[default]
    Idle,
    /// Down, but not yet moved far enough to tell a click from a drag.
    Pressed {
        on: Hit,
        from: Vec2,
    },
    Panning {
        last: Vec2,
    },
    Marquee {
        from: Vec2,
        to: Vec2,
        kept: Vec<PointId>,
    },
    Moving(Moving),
    Linking(Linking),
    /// An edge of the selected sector, with the alternatives as they were at the start.
    Turning((Edge, Vec<Term>)),
}

impl Editor {
    pub(super) fn choose(&mut self, tool: Tool) {
        self.abort_gesture();
        self.tool = tool;
    }

    /// Calls off the gesture in progress, as if it had not begun. Says whether there was one.
    pub(super) fn abort_gesture(&mut self) -> bool {
        let gesture = take(&mut self.gesture);
        if self.last_step.0 == Step::Dragging {
            self.last_step.0 = Step::Own;
            let mut present = self.document.clone();
            self.history.retract(&mut present);
            self.show(present);
        }
        !matches!(gesture, Gesture::Idle)
    }

    pub(super) fn interrupt(&mut self) {
        self.abort_gesture();
        (self.fingers, self.space_held) = Default::default();
    }

    pub(super) fn press(&mut self, pointer: Pointer) {
        (self.glide, self.is_renaming) = (None, false);
        if self.fingers.add(pointer) > 1 {
            self.abort_gesture();
        } else if pointer.middle_button || self.space_held || self.tool == Tool::Pan {
            self.abort_gesture();
            self.gesture = Gesture::Panning { last: pointer.at };
        } else if matches!(self.gesture, Gesture::Linking(_)) {
            self.aim_link(pointer);
        } else {
            self.abort_gesture();
            self.gesture = Gesture::Pressed { on: self.hit_for_tool(pointer), from: pointer.at };
        }
    }

    fn hit_for_tool(&self, pointer: Pointer) -> Hit {
        match self.hit(pointer.at, pointer.reach()) {
            Hit::Statement(_) if self.tool == Tool::Point => Hit::Nothing,
            hit => hit,
        }
    }

    pub(super) fn move_pointer(&mut self, pointer: Pointer) {
        if self.pinch(pointer) {
            return;
        }
        if let Gesture::Pressed { on, from } = self.gesture
            && from.distance(pointer.at) > pointer.reach() / 2.0
        {
            self.gesture = self.start_drag(on, Pointer { at: from, ..pointer });
        }
        match &mut self.gesture {
            Gesture::Idle if self.tool == Tool::Pan => self.hover = Hit::Nothing,
            Gesture::Idle => self.hover = self.hit_for_tool(pointer),
            Gesture::Pressed { .. } => {}
            Gesture::Panning { last } => {
                self.view.pan(pointer.at - std::mem::replace(last, pointer.at))
            }
            Gesture::Marquee { from, to, kept } => {
                *to = pointer.at;
                let (area, kept) = (Rect::bounding([*from, *to]).unwrap_or_default(), kept.clone());
                let inside = (0..self.network().points.len())
                    .filter(|point| area.contains(self.screen(*point)) && !kept.contains(point));
                self.select(Selection::of_points(kept.iter().copied().chain(inside).collect()));
            }
            Gesture::Moving(_) => self.drag_points(pointer),
            Gesture::Linking(_) => self.aim_link(pointer),
            Gesture::Turning((edge, terms)) => {
                let (edge, terms) = (*edge, terms.clone());
                let Some(rose) = self.rose() else { return };
                let degrees = rose.centre.direction_to(pointer.at);
                let angle = round_angle(degrees, pointer.shift || pointer.alt);
                self.change_terms(Step::Dragging, |_| edge.moved(&terms, angle));
            }
        }
    }

    /// `pointer` is where the drag began.
    fn start_drag(&mut self, on: Hit, pointer: Pointer) -> Gesture {
        let from = pointer.at;
        self.hover = Hit::Nothing;
        let edits = matches!(on, Hit::Point(_) | Hit::Handle(_) | Hit::Edge(_))
            || matches!(self.tool, Tool::Link(_));
        if edits && !self.check_text_is_sound() {
            return Gesture::Idle;
        }
        match (on, self.tool) {
            (Hit::Handle(edge) | Hit::Edge(edge), _) => Gesture::Turning((
                edge,
                self.rose().map(|it| it.terms.to_vec()).unwrap_or_default(),
            )),
            (Hit::Point(point), Tool::Link(kind)) => self.start_link(kind, End::Point(point)),
            (Hit::Point(point), _) => self.start_moving(point, pointer),
            (_, Tool::Link(kind)) => self.start_link(kind, End::New(self.snapped(pointer, &[]))),
            _ if pointer.is_finger || self.tool == Tool::Point => Gesture::Panning { last: from },
            _ => {
                let kept =
                    if pointer.shift { self.selection.points().to_vec() } else { Vec::new() };
                Gesture::Marquee { from, to: from, kept }
            }
        }
    }

    pub(super) fn release(&mut self, pointer: Pointer) {
        if !self.fingers.remove(pointer) {
            return;
        }
        match take(&mut self.gesture) {
            Gesture::Pressed { on, .. } => self.click(on, pointer),
            Gesture::Moving(moving) => self.drop_points(moving),
            Gesture::Linking(linking) => self.finish_link(&linking),
            Gesture::Turning(_) => self.last_step.0 = Step::Own,
            Gesture::Idle | Gesture::Panning { .. } | Gesture::Marquee { .. } => {}
        }
        self.hover = if pointer.is_finger { Hit::Nothing } else { self.hit_for_tool(pointer) };
    }

    fn click(&mut self, on: Hit, pointer: Pointer) {
        let is_chosen =
            |term| self.rose().is_some_and(|it| it.terms.len() > 1 && it.terms.contains(&term));
        match (on, self.tool) {
            (Hit::Petal(term), _) if !pointer.shift && !is_chosen(term) => {
                self.run(Command::SetTerms(vec![term]));
            }
            (Hit::Petal(term) | Hit::Badge(term), _) => self.run(Command::ToggleTerm(term)),
            (Hit::Handle(edge) | Hit::Edge(edge), _) => self.run(Command::ToggleEdge(edge)),
            (Hit::Point(point), Tool::Link(kind)) => {
                if self.check_text_is_sound() {
                    self.gesture = self.start_link(kind, End::Point(point));
                }
            }
            // A finger has no Shift key, so its second tap makes a pair.
            (Hit::Point(point), _)
                if pointer.shift
                    || pointer.is_finger
                        && self.selection.point().is_some_and(|it| it != point) =>
            {
                self.select(self.selection.toggled(point));
            }
            (Hit::Point(point), _) => self.select(Selection::Points(vec![point])),
            (Hit::Statement(id), _) => self.select(Selection::Statement(id)),
            (Hit::Nothing, Tool::Point) => self.add_point(self.snapped(pointer, &[])),
            (Hit::Nothing, _) => self.select(Selection::Nothing),
        }
    }

    /// Selects what a context menu is to be about, unless that is selected already.
    pub(super) fn point_out(&mut self, pointer: Pointer) {
        self.interrupt();
        match self.hit(pointer.at, pointer.reach()) {
            Hit::Point(point) if !self.selection.points().contains(&point) => {
                self.select(Selection::Points(vec![point]));
            }
            Hit::Statement(id) => self.select(Selection::Statement(id)),
            Hit::Nothing => self.select(Selection::Nothing),
            _ => {}
        }
    }

    /// Renames the point under the pointer, or adds one there.
    pub(super) fn double_click(&mut self, pointer: Pointer) {
        match (self.hit(pointer.at, pointer.reach()), self.tool) {
            (Hit::Point(point), Tool::Select | Tool::Point) => {
                self.select(Selection::Points(vec![point]));
                self.apply(Action::StartRenaming);
            }
            (Hit::Nothing, Tool::Select) => {
                self.add_point(self.snapped(pointer, &[]));
                self.apply(Action::StartRenaming);
            }
            _ => {}
        }
    }
}
