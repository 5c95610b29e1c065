//! The handle by which components and services read the editor and send it actions.

use std::cell::{Cell, OnceCell, Ref, RefCell};
use std::rc::Rc;

use yew::Callback;

use super::platform::browser::now;
use crate::editor::common::messages::Notice;
use crate::editor::{Action, Editor, Effect};

/// Models compare by revision, which rises whenever a render is due, so Yew skips the other
/// renders.
#[derive(Clone)]
pub struct Model {
    shared: Rc<Shared>,
    revision: u64,
}

struct Shared {
    editor: RefCell<Editor>,
    revision: Cell<u64>,
    run_effect: OnceCell<Box<dyn Fn(Effect)>>,
}

impl PartialEq for Model {
    fn eq(&self, other: &Self) -> bool {
        self.revision == other.revision
    }
}

impl Model {
    pub fn new(editor: Editor) -> Self {
        let shared =
            Shared { editor: editor.into(), revision: Cell::new(0), run_effect: OnceCell::new() };
        Self { shared: shared.into(), revision: 0 }
    }

    /// Says what runs the effects. It may send further actions.
    pub fn on_effect(&self, run: impl Fn(Effect) + 'static) {
        self.shared.run_effect.get_or_init(|| Box::new(run));
    }

    pub fn latest(&self) -> Self {
        Self { shared: self.shared.clone(), revision: self.shared.revision.get() }
    }

    /// Nothing may be sent while this is held.
    pub fn editor(&self) -> Ref<'_, Editor> {
        self.shared.editor.borrow()
    }

    pub fn send(&self, action: impl Into<Action>) {
        let effects = self.shared.editor.borrow_mut().update(action.into(), now());
        self.run(effects);
    }

    pub fn run(&self, effects: Vec<Effect>) {
        let Some(run_effect) = self.shared.run_effect.get() else { return };
        for effect in effects {
            if matches!(effect, Effect::Render) {
                self.shared.revision.update(|revision| revision + 1);
            }
            run_effect(effect);
        }
    }

    pub fn notify(&self, message: impl Into<String>) {
        self.send(Notice::new(message));
    }

    /// An event handler that is given this model.
    pub fn callback<E>(&self, handle: impl Fn(&Self, E) + 'static) -> Callback<E> {
        let model = self.clone();
        Callback::from(move |event| handle(&model, event))
    }

    /// An event handler that sends this action.
    pub fn sends<E>(&self, action: impl Into<Action>) -> Callback<E> {
        let action = action.into();
        self.callback(move |model, _| model.send(action.clone()))
    }
}
