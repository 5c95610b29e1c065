//! The canvas, and the pointer events on it.

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{HtmlCanvasElement, HtmlElement, HtmlInputElement, ResizeObserver};
use yew::prelude::*;

use super::PageProps;
use crate::editor::Action;
use crate::editor::commands::Command;
use crate::editor::geometry::{Vec2, vec2};
use crate::editor::link::Mode;
use crate::editor::tools::{Pointer, Wheel};
use crate::web::listeners::listen;
use crate::web::page::{Page, Popup};
use crate::web::painter::Painter;
use crate::web::rendering::{BOARD_ID, focus};

#[component]
pub fn Board(PageProps { page }: &PageProps) -> Html {
    let node = use_node_ref();
    use_effect_with((node.clone(), page.chrome().mode), {
        let page = page.clone();
        move |(node, _)| {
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

/// In the scene's pixels, which a presentation enlarges.
fn position(page: &Page, event: &MouseEvent) -> Vec2 {
    vec2(event.offset_x().into(), event.offset_y().into()) * page.chrome().enlargement().recip()
}

fn pointer(page: &Page, event: &MouseEvent) -> Pointer {
    let detailed = event.dyn_ref::<PointerEvent>();
    Pointer {
        id: detailed.map_or(0, PointerEvent::pointer_id),
        at: position(page, event),
        is_finger: detailed.is_some_and(|it| it.pointer_type() == "touch"),
        middle_button: event.button() == 1,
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
        self.observer.iter().for_each(ResizeObserver::disconnect);
    }
}

fn follow_size(page: &Page, canvas: &HtmlCanvasElement) -> SizeFollower {
    Painter::new(canvas.clone()).into_iter().for_each(|painter| page.attach(painter));
    let (page, measured) = (page.clone(), canvas.clone());
    let resize = move || {
        let (rect, enlargement) =
            (measured.get_bounding_client_rect(), page.chrome().enlargement());
        page.send(Action::Resize(
            vec2(rect.width().max(1.0), rect.height().max(1.0)) * enlargement.recip(),
        ));
    };
    resize();
    let on_resize = Closure::<dyn Fn()>::new(resize);
    let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok();
    observer.iter().for_each(|observer| observer.observe(canvas));
    SizeFollower { observer, _on_resize: on_resize }
}

fn listen_to(page: &Page, canvas: &HtmlCanvasElement) -> [EventListener; 8] {
    let forward = |name, action: fn(Pointer) -> Action| {
        listen(page, canvas, name, move |page, event: &MouseEvent| {
            page.send(action(pointer(page, event)))
        })
    };
    [
        listen(page, canvas, "pointerdown", |page, event: &PointerEvent| {
            // A field that is being typed in commits before the selection changes.
            let canvas: HtmlElement = event.target_unchecked_into();
            let _ = canvas.focus();
            if event.button() <= 1 {
                let _ = canvas.set_pointer_capture(event.pointer_id());
                page.send(Action::Press(pointer(page, event)));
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
            if event.button() == 2 || pointer(page, event).is_finger {
                page.send(Action::PointOut(pointer(page, event)));
            }
            let at = vec2(event.client_x().into(), event.client_y().into());
            page.change(|chrome| chrome.popup = Some(Popup::Context(at)));
        }),
        listen(page, canvas, "wheel", |page, event: &WheelEvent| {
            let control = event.ctrl_key() || event.meta_key();
            // In a frame, the wheel belongs to the page around it.
            if page.chrome().mode == Mode::Embed && !control {
                return;
            }
            event.prevent_default();
            let unit = if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 40.0 };
            let delta = vec2(event.delta_x(), event.delta_y()) * unit;
            page.send(Action::Wheel(Wheel { at: position(page, event), delta, control }));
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
    let at = inside.nearest(point.map(|point| editor.screen(point)).unwrap_or_default())
        * page.chrome().enlargement();
    html! {
        <input
            ref={node} type="text" class="rename" aria-label="New name" spellcheck="false"
            style={format!("left: {}px; top: {}px", at.x, at.y)} {onblur} {onkeydown}
        />
    }
}
