//! The side panel: the verdict, the tabs, and the selection's details.

use yew::prelude::*;

use super::controls::{aria, button};
use super::details::details;
use super::icons::{self, icon};
use super::lists::{PointList, StatementList};
use super::run::{derivation, run_views};
use super::source::source_view;
use super::why::why;
use crate::editor::Action;
use crate::editor::status::{Tone, proof_words};
use crate::web::page::{Page, Tab};
use crate::web::rendering::focus;

/// The last is there only while a run is being watched.
const TABS: [(Tab, &str); 4] = [
    (Tab::Statements, "Statements"),
    (Tab::Points, "Points"),
    (Tab::Text, "Text"),
    (Tab::Run, "Run"),
];

pub fn panel(page: &Page) -> Html {
    let (tab, is_folded) = (page.tab(), page.chrome().is_folded);
    let name = TABS.iter().find(|it| it.0 == tab).map(|it| it.1);
    let editor = page.editor();
    let view = match tab {
        Tab::Statements => html! {
            <>
                <div class="scrolls">
                    if let Some(title) = &editor.network().title { <h2 class="title">{ title }</h2> }
                    if let Some(note) = editor.drawing().note() { <p class="note muted">{ note }</p> }
                    { why(page) }
                    <StatementList page={page.clone()} />
                </div>
                { questions(page) }
            </>
        },
        Tab::Points => html! { <div class="scrolls"><PointList page={page.clone()} /></div> },
        Tab::Text => source_view(page),
        Tab::Run => editor.playback.iter().map(|it| run_views(page, it)).collect(),
    };
    let asked =
        editor.playback.as_ref().and_then(|it| Some(derivation(page, it, it.why.as_ref()?)));
    html! {
        <aside class={classes!("panel", is_folded.then_some("folded"))} aria-label="Network">
            { status(page) }
            <div role="status" aria-label="Warning">
                if let Some(warning) = &editor.drawing().warning { <p class="warning row">{ icon(icons::WARNING) }{ warning }</p> }
            </div>
            { tabs(page) }
            <div class="sheet">
                // First for the keyboard, which would otherwise have to cross the whole list.
                { asked.unwrap_or_else(|| details(page)) }
                <div class="view" role="tabpanel" aria-label={name}>{ view }</div>
            </div>
        </aside>
    }
}

fn status(page: &Page) -> Html {
    let editor = page.editor();
    let status = editor.status();
    let path = match status.tone {
        Tone::Consistent => icons::CONSISTENT,
        Tone::Inconsistent => icons::INCONSISTENT,
        Tone::Unknown => icons::UNKNOWN,
        Tone::Solving => icons::BUSY,
    };
    // Most answers come before anyone could reach for Stop.
    let activity = editor.activity().filter(|_| editor.knowledge.progress.is_some());
    html! {
        <>
            <div class={classes!("status", "row", status.tone.word().to_lowercase())}>
                { icon(path) }
                <p class="grow" role="status" aria-label="Verdict">
                    <b>{ status.tone.word() }<span class="unseen">{ ". " }</span></b>
                    <span>{ status.detail }</span>
                    if let Some(proof) = status.proof {
                        <span class="unseen">{ ". " }</span><small>{ proof_words(proof) }</small>
                    }
                </p>
                <button class="primary" title="Watch the solver, then move the points (Ctrl+Enter)" onclick={page.sends(Action::Solve)}>
                    { icon(icons::PLAY) }{ "Solve" }
                </button>
            </div>
            if let Some(activity) = activity {
                <div class="activity row">
                    <p class="grow" role="progressbar" aria-label="Progress" aria-valuetext={activity.clone()}>{ activity }</p>
                    { button(icons::STOP, "Stop", page.sends(Action::Stop)) }
                </div>
            }
        </>
    }
}

fn tabs(page: &Page) -> Html {
    let show =
        |page: &Page, tab| page.change(|chrome| (chrome.tab, chrome.is_folded) = (tab, false));
    let chrome = page.chrome();
    let count = TABS.len() - usize::from(page.editor().playback.is_none());
    let tab = |(index, (tab, name)): (usize, (Tab, &'static str))| {
        let onkeydown = page.callback(move |page, event: KeyboardEvent| {
            let step = match event.key().as_str() {
                "ArrowRight" => 1,
                "ArrowLeft" => count - 1,
                _ => return,
            };
            let (next, name) = TABS[(index + step) % count];
            show(page, next);
            focus(&format!("tab-{name}"));
        });
        let is_shown = page.tab() == tab;
        html! {
            <button
                id={format!("tab-{name}")} role="tab" aria-selected={aria(is_shown)}
                tabindex={if is_shown { "0" } else { "-1" }}
                onclick={page.callback(move |page, _| show(page, tab))} {onkeydown}
            >{ name }</button>
        }
    };
    let fold = page.callback(|page, _| page.change(|chrome| chrome.is_folded ^= true));
    html! {
        <div class="tabs row">
            <div class="row grow" role="tablist" aria-label="Views">{ for TABS.into_iter().take(count).enumerate().map(tab) }</div>
            <button class="quiet fold" aria-label="Panel" aria-expanded={aria(!chrome.is_folded)} onclick={fold}>
                { icon(if chrome.is_folded { icons::EXPAND } else { icons::COLLAPSE }) }
            </button>
        </div>
    }
}

/// What more can be asked of a consistent network.
fn questions(page: &Page) -> Html {
    let editor = page.editor();
    let (knowledge, marks) = (&editor.knowledge, editor.marks_implied);
    if editor.network().statements.is_empty() || knowledge.is_inconsistent() {
        return Html::default();
    }
    let summary = knowledge.implied.as_ref().filter(|_| marks).map(|implied| match implied {
        Ok(implied) => match implied.len() {
            0 => "No statement follows from the others.".into(),
            1 => "One statement follows from the others, which does no harm.".into(),
            count => format!("{count} statements each follow from the others, which does no harm."),
        },
        Err(failure) => format!("Not marked: {failure}."),
    });
    html! {
        <div class="questions row wrap">
            <button onclick={page.sends(Action::AnotherSolution)}>{ "Another solution" }</button>
            <button aria-pressed={aria(marks)} onclick={page.sends(Action::MarkImplied(!marks))}>{ "Mark implied" }</button>
            if let Some(summary) = summary { <p class="muted">{ summary }</p> }
        </div>
    }
}
