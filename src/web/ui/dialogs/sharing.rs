//! The dialogs for a share link and for exports.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::parts::{choice, closes_and_sends, heading};
use crate::editor::commands::icons;
use crate::editor::playback::Transport;
use crate::editor::shell::{Mode, Sharing};
use crate::editor::{Action, Effect, Export};
use crate::web::model::Model;
use crate::web::ui::widgets::controls::{button, muted, switcher, toggle};
use rhumb_core::formats::export::Format;

/// Some mail and chat programs cut links that are longer.
const SAFE_LENGTH: usize = 2_000;

const MODES: [(Mode, &str); 3] = [
    (Mode::Edit, "In the editor"),
    (Mode::Present, "As a presentation"),
    (Mode::Embed, "Inside another page"),
];

const PICTURES: [(Export, &str, &str); 3] = [
    (Export::Svg, "SVG", "Sharp at any size. It opens again in Rhumb, at this step."),
    (Export::Png, "PNG", "For slides and messages."),
    (Export::Tikz, "TikZ", "For LaTeX and Beamer."),
];

const DATA: [(Export, &str, &str); 5] = [
    (Export::Solution, "Solution as CSV", "Each point's x and y, as drawn."),
    (Export::Network(Format::Statements), "Statements as CSV", "Target, relation and reference."),
    (Export::Network(Format::Sparq), "SparQ", "For its calculus cardir: projections only."),
    (Export::Network(Format::Gqr), "GQR", "For its calculus cd: projections only."),
    (Export::Network(Format::SmtLib), "SMT-LIB", "For Z3 and the like."),
];

pub fn share(model: &Model, sharing: &Sharing) -> Html {
    let (editor, &Sharing { mode, at_step, ref link }) = (model.editor(), sharing);
    let onfocus = |event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select();
    let modes = MODES.map(|(offered, words)| {
        (words, offered == mode, model.sends(Effect::Share { mode: offered, at_step }))
    });
    let is_lesson = editor.is_as_the_lesson_gave_it();
    let holds = if is_lesson {
        "The link opens this page of the lesson."
    } else {
        "The link holds the whole document as it is now."
    };
    html! {
        <>
            { heading(model, "Share as a link") }
            <p>{ holds }{ " Nothing is uploaded, and whoever opens it gets a copy of their own." }</p>
            { switcher("How it opens", modes.into()) }
            if editor.playback().is_some() && !is_lesson {
                <div class="items">{ toggle("Open at this step of the run", at_step, model.sends(Effect::Share { mode, at_step: !at_step })) }</div>
            }
            <div class="row">
                <input type="text" class="grow" aria-label="Link" readonly=true value={link.clone()} {onfocus} />
                { button(icons::CLIPBOARD, "Copy", closes_and_sends(model, Effect::CopyLink(link.clone()))) }
            </div>
            if link.len() > SAFE_LENGTH { { muted("This link is long, and some programs will cut it off. A file is safer.") } }
        </>
    }
}

pub fn exports(model: &Model) -> Html {
    // Paused, so that the picture is what the user sees.
    let picture = |(export, name, note)| {
        choice(model, name, note, Action::from(Transport::Pause).then(Effect::Export(export)))
    };
    let data = |(export, name, note)| choice(model, name, note, Effect::Export(export));
    html! {
        <div class="items">
            <h2>{ "This view, as a picture" }</h2>{ for PICTURES.map(picture) }
            <hr /><h2>{ "The run" }</h2>
            { choice(model, "Video", "Plays the run from its start, and saves it as WebM.", Effect::RecordVideo) }
            <hr /><h2>{ "For another program" }</h2>{ for DATA.map(data) }
        </div>
    }
}
