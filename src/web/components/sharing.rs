//! The dialogs for a share link and for exports.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::controls::{muted, switcher, toggle};
use super::icons;
use super::menus::{entry, heading, item};
use crate::editor::link::Mode;
use crate::web::exports::PictureFormat;
use crate::web::page::{Page, Sharing};
use rhumb_core::formats::export::Format;

pub fn share(page: &Page, &Sharing { mode, at_step, ref link }: &Sharing) -> Html {
    /// Some mail and chat programs cut links that are longer.
    const SAFE_LENGTH: usize = 2_000;
    let onfocus = |event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select();
    let modes = [
        (Mode::Edit, "In the editor"),
        (Mode::Present, "As a presentation"),
        (Mode::Embed, "Inside another page"),
    ];
    let modes = modes.map(|(it, words)| {
        (words, it == mode, page.callback(move |page, _| page.share(it, at_step)))
    });
    let (copied, editor) = (link.clone(), page.editor());
    let holds = match editor.is_as_the_lesson_gave_it() {
        true => "The link opens this page of the lesson.",
        false => "The link holds the whole document as it is now.",
    };
    html! {
        <>
            { heading(page, "Share as a link") }
            <p>{ holds }{ " Nothing is uploaded, and whoever opens it gets a copy of their own." }</p>
            { switcher("How it opens", modes.into()) }
            if editor.playback.is_some() && !editor.is_as_the_lesson_gave_it() {
                <div class="items">{ toggle("Open at this step of the run", at_step, page.callback(move |page, _| page.share(mode, !at_step))) }</div>
            }
            <div class="row">
                <input type="text" class="grow" aria-label="Link" readonly=true value={link.clone()} {onfocus} />
                { item(page, icons::COPY, "Copy", move |page| page.copy(copied.clone(), "The link is copied.")) }
            </div>
            if link.len() > SAFE_LENGTH { { muted("This link is long, and some programs will cut it off. A file is safer.") } }
        </>
    }
}

pub fn exports(page: &Page) -> Html {
    let picture = |(format, name, note)| {
        entry(name, note, page.callback(move |page, _| page.export_picture(format)))
    };
    let pictures = [
        (PictureFormat::Svg, "SVG", "Sharp at any size. It opens again in Rhumb, at this step."),
        (PictureFormat::Png, "PNG", "For slides and messages."),
        (PictureFormat::Tikz, "TikZ", "For LaTeX and Beamer."),
    ];
    let network = |(format, name, note)| {
        entry(name, note, page.callback(move |page, _| page.export_network(format)))
    };
    let networks = [
        (Format::Statements, "Statements as CSV", "Target, relation and reference."),
        (Format::Sparq, "SparQ", "For its calculus cardir: projections only."),
        (Format::Gqr, "GQR", "For its calculus cd: projections only."),
        (Format::SmtLib, "SMT-LIB", "For Z3 and the like."),
    ];
    html! {
        <div class="items">
            <h2>{ "This view, as a picture" }</h2>{ for pictures.map(picture) }
            <hr /><h2>{ "For another program" }</h2>
            { entry("Solution as CSV", "Each point's x and y, as drawn.", page.callback(|page, _| page.export_solution())) }
            { for networks.map(network) }
        </div>
    }
}
