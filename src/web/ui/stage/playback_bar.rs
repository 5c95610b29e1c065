//! The bar that plays a run.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::editor::commands::{Command, icons};
use crate::editor::playback::plain::{Subject, caption};
use crate::editor::playback::{Chapter, Playback, StepSize, Transport};
use crate::editor::shell::{Mode, ShellMessage, Tab};
use crate::editor::{Action, Effect};
use crate::web::model::Model;
use crate::web::ui::widgets::commands::command_icon_button;
use crate::web::ui::widgets::controls::{Select, icon_button};

const SPEEDS: [f64; 7] = [0.02, 0.1, 0.25, 0.5, 1.0, 2.0, 4.0];
const BUTTONS: [Command; 5] = [
    Command::SkipToStart,
    Command::StepBack,
    Command::PlayOrPause,
    Command::StepForward,
    Command::SkipToEnd,
];

pub fn playback_bar(model: &Model, playback: &Playback) -> Html {
    let editor = model.editor();
    // A screen reader could not keep up with a run that is playing.
    let liveness = if playback.is_playing { "off" } else { "polite" };
    let shows_workings =
        Action::from(ShellMessage::ShowTab(Tab::Run)).then(ShellMessage::HidePanel(false));
    html! {
        <section class="playback card" aria-label="Playback">
            <div class="row">
                <ol class="stages grow">{ chapters(model, playback) }</ol>
                if playback.is_plain() {
                    <button class="plain workings" title="The matrix, the search tree and the inequalities" onclick={model.sends(shows_workings)}>{ "Show the workings" }</button>
                } else {
                    { step_size(model, playback) }
                }
                if editor.shell.mode() == Mode::Edit { { icon_button(icons::VIDEO, "Save as a video", model.sends(Effect::RecordVideo)) } }
                { command_icon_button(model, Command::ClosePlayback) }
            </div>
            <p class="narration" role="status" aria-label="Narration" aria-live={liveness} tabindex="0">
                { for caption(playback, editor.drawing(), editor.wording(), editor.now).into_iter().map(clause) }
            </p>
            <div class="transport row">
                { for BUTTONS.map(|command| command_icon_button(model, command)) }
                { timeline(model, playback) }
                { speed(model, playback) }
            </div>
        </section>
    }
}

/// In the colour that the canvas has for its subject.
fn clause((words, subject): (String, Option<Subject>)) -> Html {
    let class = match subject {
        None => return words.into(),
        Some(Subject::FirstLeg) => "first-leg",
        Some(Subject::SecondLeg) => "second-leg",
        Some(Subject::Finding) => "finding",
        Some(Subject::Choice) => "choice",
        Some(Subject::Fault) => "fault",
    };
    html! { <b {class}>{ words }</b> }
}

fn chapters(model: &Model, playback: &Playback) -> Html {
    let current = playback.chapters.iter().rposition(|chapter| chapter.start <= playback.position);
    let item = |(index, chapter): (usize, &Chapter)| {
        html! {
            <li aria-current={(Some(index) == current).then_some("step")}>
                <button class="plain" onclick={model.sends(Transport::Seek(chapter.start))}>{ chapter.name }</button>
            </li>
        }
    };
    playback.chapters.iter().enumerate().map(item).collect()
}

fn step_size(model: &Model, playback: &Playback) -> Html {
    let onchange =
        model.callback(|model, index: usize| model.send(Transport::Size(StepSize::ALL[index])));
    let options = StepSize::ALL.map(|size| size.name().to_owned()).to_vec();
    html! { <Select label="Step size" chosen={playback.size as usize} {onchange} {options} /> }
}

fn speed(model: &Model, playback: &Playback) -> Html {
    let onchange =
        model.callback(|model, index: usize| model.send(Transport::Speed(SPEEDS[index])));
    let chosen = SPEEDS.iter().position(|&speed| speed == playback.clock.speed).unwrap_or(0);
    html! { <Select label="Speed" {chosen} {onchange} options={SPEEDS.map(|speed| format!("{speed}×")).to_vec()} /> }
}

/// The slider, with a tick where each chapter starts, and the counter.
fn timeline(model: &Model, playback: &Playback) -> Html {
    let (position, end) = (playback.position, playback.end());
    let tick = |chapter: &Chapter| {
        html! { <i title={chapter.name} style={format!("--at: {}", chapter.start as f64 / end.max(1) as f64)} /> }
    };
    let oninput = model.callback(|model, event: InputEvent| {
        let position = event.target_unchecked_into::<HtmlInputElement>().value_as_number();
        model.send(Transport::Seek(position as usize));
    });
    // As wide as it will ever be, so that the slider does not move under the pointer.
    let counter_style = format!("min-width: {}ch", 2 * (end + 1).to_string().len() + 2);
    html! {
        <>
            <div class="timeline grow">
                { for playback.chapters.iter().map(tick) }
                <input type="range" aria-label="Position in the run" min="0" max={end.to_string()} value={position.to_string()} {oninput} />
            </div>
            <span class="counter muted" style={counter_style}>{ format!("{} / {}", position + 1, end + 1) }</span>
        </>
    }
}
