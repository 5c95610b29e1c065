//! The tools: a state machine that turns pointer events and keys into gestures, and gestures into
//! edits. [`Gesture`] has the states, and each kind of gesture has a file.

mod canvas;
mod clicking;
mod connecting;
mod constrained_drag;
mod gesture;
mod keyboard;
mod messages;
mod moving;
mod navigation;
mod pointer;
pub mod ring;
pub mod rose;
mod tool;

use std::mem::take;

pub use canvas::Canvas;
pub use connecting::Connecting;
pub use gesture::Gesture;
pub use messages::{InputMessage, Outbox};
pub use moving::Moving;
pub use pointer::{Pointer, Wheel};
pub use tool::Tool;

use super::camera::CameraMessage;
use super::common::geometry::Vec2;
use super::common::messages::{Notice, Rerender};
use super::document::{Cause, Change, DocumentMessage, Extent, Layout, Transaction};
use super::selection::{Hit, SelectionMessage};
use navigation::Navigation;

#[derive(Default)]
pub struct Input {
    tool: Tool,
    gesture: Gesture,
    navigation: Navigation,
    is_space_held: bool,
}

impl Input {
    pub fn tool(&self) -> Tool {
        self.tool
    }

    pub fn gesture(&self) -> &Gesture {
        &self.gesture
    }

    pub fn is_idle(&self) -> bool {
        matches!(self.gesture, Gesture::Idle)
    }

    /// Whether the gesture in progress is one that ends in an edit.
    pub fn is_editing(&self) -> bool {
        matches!(
            self.gesture,
            Gesture::Moving(_)
                | Gesture::Connecting(_)
                | Gesture::Turning { .. }
                | Gesture::Stretching { .. }
                | Gesture::Measuring(_)
        )
    }

    pub fn is_measuring(&self) -> bool {
        matches!(self.gesture, Gesture::Measuring(_))
    }

    pub fn is_space_held(&self) -> bool {
        self.is_space_held
    }

    /// Where the points are while some are being dragged. The text gets that only at the drop.
    pub fn dragged_layout(&self) -> Option<&Layout> {
        match &self.gesture {
            Gesture::Moving(moving) => Some(&moving.layout),
            _ => None,
        }
    }

    pub fn update(
        &mut self,
        message: InputMessage,
        canvas: Canvas,
        out: &mut dyn Outbox,
    ) -> Result<(), Notice> {
        match message {
            InputMessage::Choose(tool) => {
                self.cancel(out);
                self.tool = tool;
            }
            InputMessage::Press(pointer) => self.press(pointer, canvas, out),
            InputMessage::Move(pointer) => self.move_pointer(pointer, canvas, out)?,
            InputMessage::Release(pointer) => self.release(pointer, canvas, out)?,
            InputMessage::Hover(pointer) => self.hover(pointer, canvas, out),
            InputMessage::Leave => out.send(SelectionMessage::Hover(Hit::Nothing)),
            InputMessage::DoubleClick(pointer) => {
                clicking::double_click(pointer, self.tool, &mut self.gesture, canvas, out)?
            }
            InputMessage::ContextClick(pointer) => {
                self.interrupt(out);
                clicking::context_click(pointer, canvas, out);
            }
            InputMessage::Wheel(wheel) => self.navigation.turn_wheel(wheel, canvas.now, out),
            InputMessage::HoldSpace(is_held) => self.is_space_held = is_held,
            InputMessage::Cancel => self.cancel(out),
            InputMessage::Interrupt => self.interrupt(out),
            InputMessage::Nudge(pixels) => moving::nudge(pixels, canvas, out)?,
            InputMessage::SelectNextPoint { backwards, adds_to_selection } => {
                keyboard::select_next_point(
                    backwards,
                    adds_to_selection,
                    &mut self.gesture,
                    canvas,
                    out,
                );
            }
            InputMessage::Enter => keyboard::enter(self.tool, &mut self.gesture, canvas, out)?,
            InputMessage::FlipConnection => {
                if let Gesture::Connecting(connecting) = &mut self.gesture {
                    connecting.is_flipped = !connecting.is_flipped;
                }
            }
        }
        Ok(())
    }

    /// Ends the gesture in progress, whose ids and places are now stale, unless it made the change.
    pub fn document_changed(&mut self, change: &Change) {
        if !matches!(
            change.cause,
            Cause::Within(Transaction::EdgeDrag) | Cause::Aborted(Transaction::EdgeDrag)
        ) {
            self.gesture = Gesture::Idle;
        }
        if change.extent == Extent::Everything {
            self.tool = Tool::Select;
        }
    }

    /// Calls off the gesture in progress, as if it had not begun.
    fn cancel(&mut self, out: &mut dyn Outbox) {
        if let Gesture::Turning { .. } | Gesture::Stretching { .. } = take(&mut self.gesture) {
            out.send(DocumentMessage::Abort(Transaction::EdgeDrag));
        }
    }

    fn interrupt(&mut self, out: &mut dyn Outbox) {
        self.cancel(out);
        self.navigation.lift_all();
        self.is_space_held = false;
    }

    fn press(&mut self, pointer: Pointer, canvas: Canvas, out: &mut dyn Outbox) {
        out.send(CameraMessage::StopGliding);
        out.send(SelectionMessage::StopRenaming);
        let canvas = canvas.after_gliding();
        let is_second_finger = self.navigation.put_down(pointer) > 1;
        let pans = pointer.is_middle_button || self.is_space_held || self.tool == Tool::Pan;
        match &mut self.gesture {
            Gesture::Connecting(connecting) if !is_second_finger && !pans => {
                connecting.aim(pointer, canvas)
            }
            _ => {
                self.cancel(out);
                self.gesture = if is_second_finger {
                    Gesture::Idle
                } else if pans {
                    Gesture::Panning { last: pointer.at }
                } else {
                    Gesture::Pressed { on: self.tool.hit(pointer, canvas), at: pointer.at }
                };
            }
        }
    }

    fn move_pointer(
        &mut self,
        pointer: Pointer,
        canvas: Canvas,
        out: &mut dyn Outbox,
    ) -> Result<(), Notice> {
        if self.navigation.pinch(pointer, out) {
            return Ok(());
        }
        if let Gesture::Pressed { on, at } = self.gesture
            && is_drag(at, pointer)
        {
            self.gesture = Gesture::Idle;
            out.send(Rerender);
            out.send(SelectionMessage::Hover(Hit::Nothing));
            self.gesture =
                Gesture::start_drag(on, Pointer { at, ..pointer }, self.tool, canvas, out)?;
        }
        if self.is_idle() {
            self.hover(pointer, canvas, out);
        } else {
            self.gesture.drag(pointer, canvas, out);
        }
        Ok(())
    }

    fn hover(&self, pointer: Pointer, canvas: Canvas, out: &mut dyn Outbox) {
        let hit = self.tool.hit(pointer, canvas);
        if hit != canvas.selection.hover() {
            out.send(SelectionMessage::Hover(hit));
        }
    }

    fn release(
        &mut self,
        pointer: Pointer,
        canvas: Canvas,
        out: &mut dyn Outbox,
    ) -> Result<(), Notice> {
        if !self.navigation.lift(pointer) {
            return Ok(());
        }
        match take(&mut self.gesture) {
            Gesture::Pressed { on, .. } => {
                self.gesture = clicking::click(on, pointer, self.tool, canvas, out)?
            }
            Gesture::Moving(moving) => moving.finish(canvas, out),
            Gesture::Connecting(connecting) => {
                self.gesture =
                    connecting.finish(canvas, out).map_or(Gesture::Idle, Gesture::Measuring)
            }
            open @ Gesture::Measuring(_) => self.gesture = open,
            Gesture::Turning { .. } | Gesture::Stretching { .. } => {
                out.send(DocumentMessage::Commit(Transaction::EdgeDrag))
            }
            Gesture::Idle | Gesture::Panning { .. } | Gesture::Marquee { .. } => {}
        }
        if pointer.is_finger {
            out.send(SelectionMessage::Hover(Hit::Nothing));
        } else {
            // Only once the edit is done is it known what lies under the pointer.
            out.send(InputMessage::Hover(pointer));
        }
        Ok(())
    }
}

fn is_drag(pressed_at: Vec2, pointer: Pointer) -> bool {
    pressed_at.distance(pointer.at) > pointer.reach() / 2.0
}
