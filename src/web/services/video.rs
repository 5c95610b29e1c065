//! Records a run while it plays, by painting each frame a second time for the browser's recorder.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo_events::EventListener;
use gloo_timers::callback::Interval;
use wasm_bindgen::JsCast;
use web_sys::{BlobEvent, MediaRecorder, MediaRecorderOptions};

use crate::editor::common::geometry::{Vec2, vec2};
use crate::editor::playback::{SessionMessage, Transport};
use crate::editor::shell::ShellMessage;
use crate::editor::storage::exporting::file_name;
use crate::editor::view::scene;
use crate::editor::{Action, Editor};
use crate::web::canvas::{Frames, Painter};
use crate::web::model::Model;
use crate::web::platform::browser::now;
use crate::web::platform::download::download_blob;

const FRAME_RATE: u32 = 30;
const BITS_PER_SECOND: u32 = 3_000_000;
/// In pixels. A larger video would make a slow machine drop frames.
const LONGEST_SIDE: f64 = 1280.0;
/// In milliseconds, how long the last picture is held.
const HOLD: f64 = 1_800.0;
/// The best first. Many players get the colours of Chromium's VP8 wrong, and Safari before 18.4
/// records only MP4.
const FORMATS: [(&str, &str); 3] =
    [("video/webm;codecs=vp9", "webm"), ("video/webm", "webm"), ("video/mp4", "mp4")];

thread_local! {
    static RECORDING: RefCell<Option<Interval>> = RefCell::default();
}

struct Recording {
    model: Model,
    frames: Rc<Frames>,
    painter: Painter,
    /// The canvas's when the recording began. A video cannot change its size.
    size: Vec2,
    recorder: MediaRecorder,
    extension: &'static str,
    has_started: Cell<bool>,
    last_motion: Cell<f64>,
}

pub fn record(model: &Model, frames: &Rc<Frames>) {
    let Some(recording) = Recording::new(model, frames) else {
        return model.notify("Nothing was exported: this browser cannot record a video.");
    };
    let has_run = model.editor().playback().is_some();
    model.send(if has_run {
        Action::from(Transport::Replay)
    } else {
        SessionMessage::Solve.into()
    });
    RECORDING.set(Some(Interval::new(1000 / FRAME_RATE, move || {
        if !recording.goes_on() {
            RECORDING.take();
        }
    })));
}

impl Recording {
    fn new(model: &Model, frames: &Rc<Frames>) -> Option<Self> {
        let (kind, extension) =
            FORMATS.into_iter().find(|(kind, _)| MediaRecorder::is_type_supported(kind))?;
        let (painter, options) = (Painter::unseen()?, MediaRecorderOptions::new());
        options.set_mime_type(kind);
        options.set_video_bits_per_second(BITS_PER_SECOND);
        let stream = painter.stream(FRAME_RATE.into())?;
        Some(Self {
            recorder: MediaRecorder::new_with_media_stream_and_media_recorder_options(
                &stream, &options,
            )
            .ok()?,
            model: model.clone(),
            frames: frames.clone(),
            painter,
            size: model.editor().camera.viewport().size,
            extension,
            has_started: Cell::new(false),
            last_motion: Cell::new(now()),
        })
    }

    /// Records one frame, and says whether there will be another.
    fn goes_on(&self) -> bool {
        let editor = self.model.editor();
        let is_running = editor.playback().is_some_and(|own| own.is_playing || own.is_at_end());
        if is_running {
            self.paint(&editor);
        }
        if editor.is_animating() {
            self.last_motion.set(now());
        }
        let (is_solving, name) =
            (editor.analysis.is_recording(), file_name(&editor, self.extension));
        drop(editor);
        if !self.has_started.get() {
            if is_running && self.recorder.start().is_ok() {
                self.has_started.set(true);
                self.last_motion.set(now());
                self.model.notify(
                    "Recording. Keep this tab in front, and the video is saved when the run ends.",
                );
            }
            // If the solver has refused, it has said why.
            return self.has_started.get() || is_solving;
        }
        if !is_running {
            self.model.notify("Nothing was exported: the run was stopped before its end.");
        } else if now() - self.last_motion.get() < HOLD {
            return true;
        } else {
            self.save_when_stopped(name);
        }
        _ = self.recorder.stop();
        false
    }

    fn paint(&self, editor: &Editor) {
        let mut frame =
            scene::video_frame(editor, &|text, font| self.frames.text_width(text, font));
        let density = (LONGEST_SIDE / self.size.x.max(self.size.y)).min(2.0);
        // Many players want an even number of pixels.
        let even = |side: f64| (side * density / 2.0).floor().max(1.0) * 2.0 / density;
        frame.bounds.max = vec2(even(self.size.x), even(self.size.y));
        self.frames.paint_with(&self.painter, &frame, density, true);
    }

    fn save_when_stopped(&self, name: String) {
        self.model.send(ShellMessage::DismissNotice);
        let save = move |event: &web_sys::Event| {
            if let Some(video) = event.unchecked_ref::<BlobEvent>().data() {
                download_blob(&name, video.into());
            }
        };
        EventListener::once(&self.recorder, "dataavailable", save).forget();
    }
}
