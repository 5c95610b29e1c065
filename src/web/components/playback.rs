//! The bar that plays a run.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::controls::{Select, icon_button};
use super::icons;
use crate::editor::Action;
use crate::editor::playback::{Playback, StepSize, Transport};
use crate::web::page::Page;

const SPEEDS: [f64; 7] = [0.02, 0.1, 0.25, 0.5, 1.0, 2.0, 4.0];

pub fn playback_bar(page: &Page) -> Html {
    let editor = page.editor();
    let Some(playback) = &editor.playback else { return Html::default() };
    // A screen reader could not keep up with a run that is playing.
    let liveness = if playback.is_playing { "off" } else { "polite" };
    html! {
        <section class="playback card" aria-label="Playback">
            <div class="row">
                <ol class="stages grow">{ stages(page, playback) }</ol>
                { step_size(page, playback) }
                { icon_button(icons::CLOSE, "Close playback", page.sends(Action::ClosePlayback)) }
            </div>
            <p class="narration" role="status" aria-label="Narration" aria-live={liveness} tabindex="0">
                { playback.narration(editor.network(), editor.wording) }
            </p>
            { transport(page, playback) }
        </section>
    }
}

fn stages(page: &Page, playback: &Playback) -> Html {
    let stages = &playback.chapters;
    let current = stages.iter().rposition(|&(_, start)| start <= playback.position);
    let item = |(index, (name, start))| {
        let onclick = page.sends(Action::Transport(Transport::Seek(start)));
        html! {
            <li aria-current={(Some(index) == current).then_some("step")}>
                <button class="plain" {onclick}>{ name }</button>
            </li>
        }
    };
    stages.iter().copied().enumerate().map(item).collect()
}

fn step_size(page: &Page, playback: &Playback) -> Html {
    let onchange = page.callback(|page, index: usize| {
        page.send(Action::Transport(Transport::Size(StepSize::ALL[index].0)))
    });
    html! { <Select label="Step size" chosen={playback.size as usize} {onchange} options={StepSize::ALL.map(|it| it.2.to_owned()).to_vec()} /> }
}

/// A tick on the timeline where each chapter starts.
fn marks(playback: &Playback) -> Html {
    let mark = |&(name, start): &(&'static str, usize)| {
        html! { <i title={name} style={format!("--at: {}", start as f64 / playback.end().max(1) as f64)} /> }
    };
    playback.chapters.iter().map(mark).collect()
}

fn transport(page: &Page, playback: &Playback) -> Html {
    let button = |path, name, it| icon_button(path, name, page.sends(Action::Transport(it)));
    let (toggle, toggle_name) =
        if playback.is_playing { (icons::PAUSE, "Pause") } else { (icons::PLAY, "Play") };
    let oninput = page.callback(|page, event: InputEvent| {
        let position = event.target_unchecked_into::<HtmlInputElement>().value_as_number();
        page.send(Action::Transport(Transport::Seek(position as usize)));
    });
    let onchange = page.callback(|page, index: usize| {
        page.send(Action::Transport(Transport::Speed(SPEEDS[index])))
    });
    let chosen = SPEEDS.iter().position(|&speed| speed == playback.speed).unwrap_or(0);
    html! {
        <div class="transport row">
            { button(icons::FIRST, "Skip to start", Transport::First) }
            { button(icons::BACK, "Step back", Transport::Back) }
            { button(toggle, toggle_name, Transport::PlayOrPause) }
            { button(icons::FORWARD, "Step forward", Transport::Forward) }
            { button(icons::LAST, "Skip to end", Transport::Last) }
            <div class="timeline grow">
                { marks(playback) }
                <input
                    type="range" aria-label="Position in the run" min="0"
                    max={playback.end().to_string()} value={playback.position.to_string()} {oninput}
                />
            </div>
            <span class="counter muted" style={format!("min-width: {}ch", 2 * (playback.end() + 1).to_string().len() + 2)}>{ format!("{} / {}", playback.position + 1, playback.end() + 1) }</span>
            <Select label="Speed" {chosen} {onchange} options={SPEEDS.map(|speed| format!("{speed}×")).to_vec()} />
        </div>
    }
}
