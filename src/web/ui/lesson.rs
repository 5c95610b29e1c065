//! The open lesson's page.

use yew::prelude::*;

use super::widgets::controls::{aria, icon, icon_button, text_button};
use crate::editor::Effect;
use crate::editor::commands::icons;
use crate::editor::learning::{Answer, LESSONS, LearningMessage, Reading};
use crate::editor::shell::ShellMessage;
use crate::web::model::Model;

/// Text in which `*stars*` make bold.
fn prose(text: &str) -> Html {
    let part = |(index, words): (usize, &str)| {
        if index % 2 == 1 {
            html! { <b>{ words }</b> }
        } else {
            words.into()
        }
    };
    html! { <p>{ for text.split('*').enumerate().map(part) }</p> }
}

pub fn lesson(model: &Model, reading: &Reading) -> Html {
    let (lesson, shown, index) = (&reading.lesson, reading.page(), reading.index);
    let editor = model.editor();
    let turn = |to: usize| model.sends(Effect::TurnToPage(lesson.clone(), to));
    let following = LESSONS.iter().skip_while(|built_in| built_in.text != lesson.source).nth(1);
    let (onward, onclick) = match following {
        _ if index + 1 < lesson.pages.len() => ("Next", turn(index + 1)),
        Some(following) => ("Next lesson", model.sends(Effect::OpenText(following.text.into()))),
        None => ("Finish", model.sends(Effect::CloseLesson)),
    };
    let answer = |(number, answer): (usize, &Answer)| {
        html! { <button aria-pressed={aria(reading.answer == Some(number))} onclick={model.sends(LearningMessage::Answer(number))}>{ &answer.words }</button> }
    };
    let reply = reading.answer.and_then(|number| shown.answers.get(number)).map(|answer| {
        let (path, word) = if answer.is_right {
            (icons::CONSISTENT, "Right.")
        } else {
            (icons::INCONSISTENT, "Not quite.")
        };
        remark(path, answer.is_right, &format!("*{word}* {}", answer.reply))
    });
    let task = shown.task.as_ref().map(|task| {
        if reading.has_reached(
            task.goal,
            &editor.document,
            editor.layout(),
            editor.analysis.results(),
        ) {
            remark(icons::CONSISTENT, true, &format!("*Done.* {}", task.words))
        } else {
            remark(icons::SELECT, false, &format!("*Try it.* {}", task.words))
        }
    });
    let is_folded = editor.shell.is_lesson_folded();
    let fold = model.sends(ShellMessage::FoldLesson(!is_folded));
    html! {
        <aside class={classes!("lesson", is_folded.then_some("folded"))} aria-label="Lesson">
            <div class="row">
                <h2 class="grow">{ &lesson.title }</h2>
                <button class="fold" onclick={fold}>{ if is_folded { "Back to the text" } else { "Show me" } }</button>
                { icon_button(icons::UNDO, "Start this page again", turn(index)) }
                { icon_button(icons::CLOSE, "Close the lesson", model.sends(Effect::CloseLesson)) }
            </div>
            <div key={format!("{index} {}", lesson.title)} class="scrolls" tabindex="0" role="group" aria-label="Page">
                <h3>{ &shown.title }</h3>
                { for shown.paragraphs.iter().map(|paragraph| prose(paragraph)) }
                <div role="status" aria-label="Task">{ task }</div>
                if let Some(question) = &shown.question { { prose(&format!("*{question}*")) } }
                <div class="answers">{ for shown.answers.iter().enumerate().map(answer) }</div>
                <div role="status" aria-label="Reply">{ reply }</div>
            </div>
            <div class="row">
                if index > 0 { { text_button("Back", turn(index - 1)) } }
                <span class="grow muted" aria-live="polite">{ format!("Page {} of {}", index + 1, lesson.pages.len()) }</span>
                <button class="primary" {onclick}>{ onward }</button>
            </div>
        </aside>
    }
}

fn remark(path: &'static str, is_good: bool, text: &str) -> Html {
    html! { <div class={classes!("remark", "row", is_good.then_some("good"))}>{ icon(path) }{ prose(text) }</div> }
}
