//! The questions that a file may raise before it can be opened.

use std::rc::Rc;

use yew::prelude::*;

use super::parts::{choice, heading};
use crate::editor::Effect;
use crate::editor::common::wording::capitalised;
use crate::editor::shell::{ChosenFile, ImportQuestion};
use crate::web::model::Model;
use crate::web::ui::widgets::controls::{message, muted};
use rhumb_core::algebra::Calculus;
use rhumb_core::formats::import::Choices;

const MOST_LISTED: usize = 500;

pub fn question(model: &Model, file: &Rc<ChosenFile>, question: &ImportQuestion) -> Html {
    let name = &file.name;
    let answer = |words: &str, note: &str, choices| {
        choice(model, words, note, Effect::Import(file.clone(), choices))
    };
    let (title, words, answers) = match question {
        ImportQuestion::Calculus(place) => {
            let with = |calculus| Choices { calculus: Some(calculus), ..Choices::default() };
            let answers = vec![
                answer(
                    "Cones",
                    "Eight equal wedges. “North” means roughly north.",
                    with(Calculus::Cone),
                ),
                answer(
                    "Projections",
                    "“North” means due north, and “north-east” a whole quadrant.",
                    with(Calculus::Projection),
                ),
            ];
            (
                "Cones or projections?",
                format!("In {name}, {place}. What does a direction mean in this file?"),
                answers,
            )
        }
        ImportQuestion::Network(titles) => {
            let mut answers = Vec::new();
            for (title, number) in titles.iter().zip(1..=MOST_LISTED) {
                let choices = Choices { network: Some(number), ..Choices::default() };
                answers.push(answer(&format!("Network {number}"), title, choices));
            }
            if titles.len() > MOST_LISTED {
                answers.push(muted("The command line can convert the others."));
            }
            ("Which network?", format!("{name} holds {}.", titles.len()), answers)
        }
        ImportQuestion::Mistake { text, mistake } => {
            let note = "As a new document, to correct in the text view.";
            let anyway =
                choice(model, "Open it anyway", note, Effect::OpenText(text.as_str().into()));
            ("The file has a mistake", format!("{name}. {}.", capitalised(mistake)), vec![anyway])
        }
    };
    html! { <>{ heading(model, title) }<p role="alert">{ message(&words) }</p><div class="items">{ for answers }</div></> }
}
