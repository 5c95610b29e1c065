//! The canvas, and the pointer events on it.

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{HtmlCanvasElement, HtmlElement, HtmlInputElement, ResizeObserver};
use yew::prelude::*;

use super::PageProps;
use super::controls::focus;
use crate::editor::Action;
use crate::editor::commands::Command;
use crate::editor::geometry::{Vec2, vec2};
use crate::editor::tools::{Pointer, Wheel};
use crate::web::listeners::listen;
use crate::web::page::{Page, Popup};
use crate::web::painter::Painter;

pub const BOARD_ID: &str = "board";

#[component]
pub fn Board(PageProps { page }: &PageProps) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), {
        let page = page.clone();
        move |node| {
            let canvas = node.cast::<HtmlCanvasElement>();
            let wiring = canvas.map(|it| (follow_size(&page, &it), listen_to(&page, &it)));
            || drop(wiring)
        }
    });
    let editor = page.editor();
    html! {
        <>
            <canvas
                ref={node} id={BOARD_ID} class="board" tabindex="0" role="application"
                aria-label="Drawing" aria-describedby="board-keys"
                style={format!("cursor: {}", editor.cursor())}
            />
            <p id="board-keys" hidden=true>
                { "N and B go to the next and the previous point, and arrows move it. P then Enter adds \
                   a point. With C, R or S, Enter on one point and then on another states a direction. \
                   A question mark lists all keys." }
            </p>
            <p class="unseen" aria-live="polite">{ editor.announcement() }</p>
        </>
    }
}

/// The canvas's corner is the window's, so a position in one is a position in the other.
fn position(event: &MouseEvent) -> Vec2 {
    vec2(event.client_x().into(), event.client_y().into())
}

fn pointer(event: &MouseEvent) -> Pointer {
    let detailed = event.dyn_ref::<PointerEvent>();
    Pointer {
        id: detailed.map_or(0, PointerEvent::pointer_id),
        at: position(event),
        is_finger: detailed.is_some_and(|it| it.pointer_type() == "touch"),
        middle_button: event.button() == 1,
        shift: event.shift_key(),
        alt: event.alt_key(),
    }
}

fn follow_size(page: &Page, canvas: &HtmlCanvasElement) -> Closure<dyn Fn()> {
    Painter::new(canvas.clone()).into_iter().for_each(|painter| page.attach(painter));
    let (page, measured) = (page.clone(), canvas.clone());
    let resize = move || {
        let rect = measured.get_bounding_client_rect();
        page.send(Action::Resize(vec2(rect.width().max(1.0), rect.height().max(1.0))));
    };
    resize();
    let on_resize = Closure::<dyn Fn()>::new(resize);
    if let Ok(observer) = ResizeObserver::new(on_resize.as_ref().unchecked_ref()) {
        observer.observe(canvas);
    }
    on_resize
}

fn listen_to(page: &Page, canvas: &HtmlCanvasElement) -> [EventListener; 8] {
    let forward = |name, action: fn(Pointer) -> Action| {
        listen(page, canvas, name, move |page, event: &MouseEvent| {
            page.send(action(pointer(event)))
        })
    };
    [
        listen(page, canvas, "pointerdown", |page, event: &PointerEvent| {
            // A field that is being typed in commits before the selection changes.
            let canvas: HtmlElement = event.target_unchecked_into();
            let _ = canvas.focus();
            if event.button() <= 1 {
                let _ = canvas.set_pointer_capture(event.pointer_id());
                page.send(Action::Press(pointer(event)));
            }
        }),
        forward("pointermove", Action::Move),
        forward("pointerup", Action::Release),
        forward("pointercancel", |_| Action::Interrupt),
        forward("pointerleave", |_| Action::Leave),
        forward("dblclick", Action::DoubleClick),
        listen(page, canvas, "contextmenu", |page, event: &MouseEvent| {
            event.prevent_default();
            // From the keyboard's menu key, it is about what is selected.
            if event.button() == 2 || pointer(event).is_finger {
                page.send(Action::PointOut(pointer(event)));
            }
            page.change(|chrome| chrome.popup = Some(Popup::Context(position(event))));
        }),
        listen(page, canvas, "wheel", |page, event: &WheelEvent| {
            event.prevent_default();
            let unit = if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 40.0 };
            let delta = vec2(event.delta_x(), event.delta_y()) * unit;
            let control = event.ctrl_key() || event.meta_key();
            page.send(Action::Wheel(Wheel { at: position(event), delta, control }));
        }),
    ]
}

/// A field over the selected point, for its new name.
#[component]
pub fn Rename(PageProps { page }: &PageProps) -> Html {
    let (node, editor) = (use_node_ref(), page.editor());
    let point = editor.selection.point();
    let name = point.map(|point| editor.network().name(point).to_owned()).unwrap_or_default();
    use_effect_with((node.clone(), name), |(node, name)| {
        if let Some(input) = node.cast::<HtmlInputElement>() {
            input.set_value(name);
            let _ = input.focus();
            input.select();
        }
    });
    let onblur = page.callback(|page, event: FocusEvent| {
        if page.editor().is_renaming {
            let input: HtmlInputElement = event.target_unchecked_into();
            page.send(Action::Do(Command::Rename(input.value())));
        }
    });
    let onkeydown = page.callback(|page, event: KeyboardEvent| {
        if matches!(event.key().as_str(), "Enter" | "Escape") && !event.is_composing() {
            if event.key() == "Escape" {
                page.send(Action::StopRenaming);
            }
            focus(BOARD_ID);
        }
    });
    let inside = editor.view.bounds().grown(-76.0);
    let at = inside.nearest(point.map(|point| editor.screen(point)).unwrap_or_default());
    html! {
        <input
            ref={node} type="text" class="rename" aria-label="New name" spellcheck="false"
            style={format!("left: {}px; top: {}px", at.x, at.y)} {onblur} {onkeydown}
        />
    }
}
