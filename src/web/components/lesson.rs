//! The open lesson's page, and the list of lessons.

use yew::prelude::*;

use super::controls::{aria, icon_button, text_button};
use super::icons::{self, icon};
use super::menus::entry;
use crate::editor::Action;
use crate::editor::lesson::{Answer, LESSONS, Reading, heading_of};
use crate::web::page::Page;

pub fn lessons(page: &Page) -> Html {
    let lesson = |(index, &(_, text)): (usize, &(&str, &'static str))| {
        let (title, summary) = heading_of(text);
        entry(
            &format!("{}. {title}", index + 1),
            summary,
            page.callback(move |page, _| _ = page.open_text(text)),
        )
    };
    let onclick = page.callback(|page, _| {
        page.close_popup();
        page.send(Action::ShowPlayground(true));
    });
    html! {
        <div class="items">
            { entry("Algebra playground", "Converse, intersection and composition, with both tables.", onclick) }
            <hr /><h2>{ "Lessons" }</h2>
            { for LESSONS.iter().enumerate().map(lesson) }
        </div>
    }
}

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

pub fn lesson(page: &Page, reading: &Reading) -> Html {
    let (lesson, shown, index) = (&reading.lesson, reading.page(), reading.index);
    let turn = |to: usize| {
        let lesson = lesson.clone();
        page.callback(move |page, _| page.read_lesson(lesson.clone(), to))
    };
    let following = LESSONS.iter().skip_while(|it| it.1 != lesson.source).nth(1);
    let (onward, onclick) = match following {
        _ if index + 1 < lesson.pages.len() => ("Next", turn(index + 1)),
        Some(&(_, text)) => ("Next lesson", page.callback(move |page, _| _ = page.open_text(text))),
        None => ("Finish", page.callback(|page, _| page.close_lesson())),
    };
    let answer = |(number, answer): (usize, &Answer)| {
        html! { <button aria-pressed={aria(reading.answer == Some(number))} onclick={page.sends(Action::Answer(number))}>{ &answer.words }</button> }
    };
    let reply = reading.answer.and_then(|number| shown.answers.get(number)).map(|answer| {
        let (path, word) = if answer.is_right {
            (icons::CONSISTENT, "Right.")
        } else {
            (icons::INCONSISTENT, "Not quite.")
        };
        remark(path, answer.is_right, &format!("*{word}* {}", answer.reply))
    });
    let task = shown.task.as_ref().map(|task| match page.editor().has_reached(task.goal) {
        true => remark(icons::CONSISTENT, true, &format!("*Done.* {}", task.words)),
        false => remark(icons::SELECT, false, &format!("*Try it.* {}", task.words)),
    });
    let is_folded = page.chrome().is_lesson_folded;
    let fold = page.callback(|page, _| page.change(|chrome| chrome.is_lesson_folded ^= true));
    html! {
        <aside class={classes!("lesson", is_folded.then_some("folded"))} aria-label="Lesson">
            <div class="row">
                <h2 class="grow">{ &lesson.title }</h2>
                <button class="fold" onclick={fold}>{ if is_folded { "Back to the text" } else { "Show me" } }</button>
                { icon_button(icons::UNDO, "Start this page again", turn(index)) }
                { icon_button(icons::CLOSE, "Close the lesson", page.callback(|page, _| page.close_lesson())) }
            </div>
            <div key={format!("{index} {}", lesson.title)} class="scrolls" tabindex="0" role="group" aria-label="Page">
                <h3>{ &shown.title }</h3>
                { for shown.paragraphs.iter().map(|it| prose(it)) }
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
