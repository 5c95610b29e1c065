//! How a part talks to the others without knowing of the editor that holds them all.

/// Takes messages of one type, to deliver once the sender has returned. Each part's `Outbox` trait
/// lists the types that it may send.
pub trait Sends<Message> {
    fn send(&mut self, message: Message);
}

/// A sentence for the user. As an error, it says why an action was refused.
#[derive(Clone, Debug, PartialEq)]
pub struct Notice(pub String);

impl Notice {
    pub fn new(text: impl Into<String>) -> Self {
        Self(text.into())
    }
}

/// Says that a movement of the pointer, or the passing of time, has changed more than the canvas.
#[derive(Clone, Copy, Debug)]
pub struct Rerender;
