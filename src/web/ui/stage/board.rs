//! The canvas, and the pointer events on it.

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{HtmlCanvasElement, HtmlElement, ResizeObserver};
use yew::prelude::*;

use crate::editor::camera::CameraMessage;
use crate::editor::common::geometry::{Vec2, vec2};
use crate::editor::input::{InputMessage, Pointer, Wheel};
use crate::editor::shell::{Dialog, Mode, ShellMessage};
use crate::editor::view::hints::cursor;
use crate::editor::view::status::announcement;
use crate::web::model::Model;
use crate::web::platform::events::listen;
use crate::web::platform::rendering::BOARD_ID;
use crate::web::ui::widgets::controls::ModelProps;

const MAIN_BUTTON: i16 = 0;
const MIDDLE_BUTTON: i16 = 1;
const RIGHT_BUTTON: i16 = 2;

#[component]
pub fn Board(ModelProps { model }: &ModelProps) -> Html {
    let node = use_node_ref();
    use_effect_with((node.clone(), model.editor().shell.mode()), {
        let model = model.clone();
        move |(node, _)| {
            let canvas = node.cast::<HtmlCanvasElement>();
            let wiring =
                canvas.map(|canvas| (follow_size(&model, &canvas), listen_to(&model, &canvas)));
            || drop(wiring)
        }
    });
    let editor = model.editor();
    html! {
        <>
            <canvas
                ref={node} id={BOARD_ID} class="board" tabindex="0" role="application"
                aria-label="Drawing" aria-describedby="board-keys"
                style={format!("cursor: {}", cursor(&editor))}
            />
            <p id="board-keys" hidden=true>
                { "N and B go to the next and the previous point, and arrows move it. P then Enter adds \
                   a point. With C, R or S, Enter on one point and then on another states a direction, \
                   and with D a distance. A question mark lists all keys." }
            </p>
            <p class="unseen" aria-live="polite">{ announcement(&editor) }</p>
        </>
    }
}

/// In the scene's pixels, which a presentation enlarges.
fn position(model: &Model, event: &MouseEvent) -> Vec2 {
    vec2(event.offset_x().into(), event.offset_y().into())
        * model.editor().shell.mode().enlargement().recip()
}

fn pointer(model: &Model, event: &MouseEvent) -> Pointer {
    let detailed = event.dyn_ref::<PointerEvent>();
    Pointer {
        id: detailed.map_or(0, PointerEvent::pointer_id),
        at: position(model, event),
        is_finger: detailed.is_some_and(|event| event.pointer_type() == "touch"),
        is_middle_button: event.button() == MIDDLE_BUTTON,
        shift: event.shift_key(),
        alt: event.alt_key(),
    }
}

/// Tells the editor of the canvas's size for as long as it lives.
struct SizeFollower {
    observer: Option<ResizeObserver>,
    _on_resize: Closure<dyn Fn()>,
}

impl Drop for SizeFollower {
    fn drop(&mut self) {
        if let Some(observer) = &self.observer {
            observer.disconnect();
        }
    }
}

fn follow_size(model: &Model, canvas: &HtmlCanvasElement) -> SizeFollower {
    let (model, measured) = (model.clone(), canvas.clone());
    let resize = move || {
        let (rect, enlargement) =
            (measured.get_bounding_client_rect(), model.editor().shell.mode().enlargement());
        model.send(CameraMessage::Resize(
            vec2(rect.width().max(1.0), rect.height().max(1.0)) * enlargement.recip(),
        ));
    };
    resize();
    let on_resize = Closure::<dyn Fn()>::new(resize);
    let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok();
    if let Some(observer) = &observer {
        observer.observe(canvas);
    }
    SizeFollower { observer, _on_resize: on_resize }
}

fn on<E: JsCast>(
    model: &Model,
    canvas: &HtmlCanvasElement,
    name: &'static str,
    handle: impl Fn(&Model, &E) + 'static,
) -> EventListener {
    let model = model.clone();
    listen(canvas, name, move |event| handle(&model, event))
}

fn listen_to(model: &Model, canvas: &HtmlCanvasElement) -> [EventListener; 9] {
    let forward = |name, action: fn(Pointer) -> InputMessage| {
        on(model, canvas, name, move |model, event: &MouseEvent| {
            model.send(action(pointer(model, event)))
        })
    };
    [
        on(model, canvas, "pointerdown", |model, event: &PointerEvent| {
            // A field that is being typed in commits before the selection changes.
            let canvas: HtmlElement = event.target_unchecked_into();
            let _ = canvas.focus();
            if matches!(event.button(), MAIN_BUTTON | MIDDLE_BUTTON) {
                let _ = canvas.set_pointer_capture(event.pointer_id());
                model.send(InputMessage::Press(pointer(model, event)));
            }
        }),
        // After a tap the browser imitates a mouse, which would take the focus from the new field.
        on(model, canvas, "mousedown", |model, event: &MouseEvent| {
            if model.editor().input.is_measuring() || model.editor().selection.is_renaming() {
                event.prevent_default();
            }
        }),
        forward("pointermove", InputMessage::Move),
        forward("pointerup", InputMessage::Release),
        forward("pointercancel", |_| InputMessage::Interrupt),
        forward("pointerleave", |_| InputMessage::Leave),
        forward("dblclick", InputMessage::DoubleClick),
        on(model, canvas, "contextmenu", |model, event: &MouseEvent| {
            event.prevent_default();
            // From the keyboard's menu key, it is about what is selected.
            if event.button() == RIGHT_BUTTON || pointer(model, event).is_finger {
                model.send(InputMessage::ContextClick(pointer(model, event)));
            }
            let at = vec2(event.client_x().into(), event.client_y().into());
            model.send(ShellMessage::OpenDialog(Dialog::ContextMenu(at)));
        }),
        on(model, canvas, "wheel", |model, event: &WheelEvent| {
            let control = event.ctrl_key() || event.meta_key();
            // In a frame, the wheel belongs to the page around it.
            if model.editor().shell.mode() == Mode::Embed && !control {
                return;
            }
            event.prevent_default();
            let unit = if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 40.0 };
            let delta = vec2(event.delta_x(), event.delta_y()) * unit;
            model.send(InputMessage::Wheel(Wheel { at: position(model, event), delta, control }));
        }),
    ]
}
