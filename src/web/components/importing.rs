//! The questions that a file may raise before it can be opened.

use web_sys::File;
use yew::prelude::*;

use super::controls::muted;
use super::menus::{entry, heading};
use crate::editor::opening::Doubt;
use crate::editor::status::capitalised;
use crate::web::page::Page;
use rhumb_core::algebra::Calculus;
use rhumb_core::formats::import::Choices;

const MOST_LISTED: usize = 500;

pub fn question(page: &Page, file: &File, doubt: &Doubt) -> Html {
    let answer = |name: &str, note: &str, calculus, network| {
        let (file, choices) = (file.clone(), Choices { format: None, calculus, network });
        let onclick = page.callback(move |page, _| {
            page.close_popup();
            page.import(file.clone(), choices);
        });
        entry(name, note, onclick)
    };
    let (title, words, answers) = match doubt {
        Doubt::Calculus(place) => (
            "Cones or projections?",
            format!("In {}, {place}. What does a direction mean in this file?", file.name()),
            vec![
                answer(
                    "Cones",
                    "Eight equal wedges. “North” means roughly north.",
                    Some(Calculus::Cone),
                    None,
                ),
                answer(
                    "Projections",
                    "“North” means due north, and “north-east” a whole quadrant.",
                    Some(Calculus::Projection),
                    None,
                ),
            ],
        ),
        Doubt::Network(titles) => {
            let listed = titles.iter().zip(1..=MOST_LISTED);
            let mut answers: Vec<_> = listed
                .map(|(title, number)| {
                    answer(&format!("Network {number}"), title, None, Some(number))
                })
                .collect();
            answers.extend(
                (titles.len() > MOST_LISTED)
                    .then(|| muted("The command line can convert the others.")),
            );
            ("Which network?", format!("{} holds {}.", file.name(), titles.len()), answers)
        }
        Doubt::Mistake { text, mistake } => {
            let text = text.clone();
            let onclick = page.callback(move |page, _| _ = page.open_text(&text));
            let anyway =
                entry("Open it anyway", "As a new document, to correct in the text view.", onclick);
            (
                "The file has a mistake",
                format!("{}. {}.", file.name(), capitalised(mistake)),
                vec![anyway],
            )
        }
    };
    html! { <>{ heading(page, title) }<p role="alert">{ words }</p><div class="items">{ for answers }</div></> }
}
