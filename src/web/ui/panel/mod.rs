//! The side panel: the verdict, the tabs, and the selection's details.

mod attempt;
mod details;
mod lists;
mod regions;
mod relation;
mod run;
mod sentence_field;
mod source;
mod statement;
mod unread;
mod why;

use yew::prelude::*;

use super::widgets::commands::{runs, tooltip};
use super::widgets::controls::{aria, button, icon, message};
use crate::editor::analysis::AnalysisMessage;
use crate::editor::commands::{Command, entry, icons};
use crate::editor::shell::{ShellMessage, Tab};
use crate::editor::view::conflict::is_inconsistent;
use crate::editor::view::status::{self, Tone, activity, implied_summary, proof_words};
use crate::web::model::Model;
use crate::web::platform::rendering::{LIST_ID, focus};
use details::details;
use lists::{PointList, StatementList};
use run::{derivation, run_views};
use sentence_field::add_row;
use source::source_view;
use unread::unread;
use why::{collapse, why};

pub fn panel(model: &Model) -> Html {
    let editor = model.editor();
    let (tab, is_folded) =
        (editor.shell.tab(editor.playback().is_some()), editor.shell.is_panel_folded());
    let view = match tab {
        Tab::Statements => html! {
            <>
                { add_row(model) }
                <div class="scrolls" id={LIST_ID}>
                    { unread(model) }
                    if let Some(title) = &editor.network().title { <h2 class="title">{ title }</h2> }
                    if let Some(note) = editor.drawing().note() { <p class="note muted">{ note }</p> }
                    <StatementList model={model.clone()} />
                    { other_ways(model) }
                </div>
                { questions(model) }
            </>
        },
        Tab::Points => {
            html! { <div class="scrolls" id={LIST_ID}><PointList model={model.clone()} /></div> }
        }
        Tab::Text => source_view(model),
        Tab::Run => {
            editor.playback().map(|playback| run_views(model, playback)).unwrap_or_default()
        }
    };
    let is_watching =
        editor.playback().is_some() && tab == Tab::Statements && editor.selection.is_empty();
    let explanation = editor
        .playback()
        .and_then(|playback| Some(derivation(model, playback, playback.why.as_ref()?)));
    html! {
        <aside class={classes!("panel", is_folded.then_some("folded"), is_watching.then_some("watching"))} aria-label="Network">
            { verdict(model) }
            <div role="status" aria-label="Warning">
                if let Some(warning) = &editor.drawing().warning { <p class="warning row">{ icon(icons::WARNING) }<span>{ message(warning) }</span></p> }
            </div>
            <div class="regions">{ regions::regions(model) }</div>
            <div class="findings">{ findings(model, tab) }</div>
            { tabs(model, tab) }
            <div class="sheet">
                // First for the keyboard, which would otherwise have to cross the whole list.
                { explanation.unwrap_or_else(|| details(model)) }
                <div class="view" role="tabpanel" aria-label={tab.name()}>{ view }</div>
            </div>
        </aside>
    }
}

fn verdict(model: &Model) -> Html {
    let editor = model.editor();
    let status = status::status(&editor);
    let [word, reservation] = status.heading();
    let path = match status.tone {
        Tone::Consistent => icons::CONSISTENT,
        Tone::Inconsistent => icons::INCONSISTENT,
        Tone::Unknown => icons::UNKNOWN,
        Tone::Solving => icons::BUSY,
    };
    html! {
        <>
            <div class={classes!("status", word.to_lowercase())}>
                <p role="status" aria-label="Verdict">
                    <b>{ icon(path) }{ word }<span class="reservation">{ reservation }</span><span class="unseen">{ ". " }</span></b>
                    <span class="detail">{ status.detail }</span>
                </p>
                if let Some(proof) = status.proof {
                    <details><summary>{ "How sure?" }</summary>{ proof_words(proof) }</details>
                }
                <button class="primary" title={tooltip(model, "Watch the solver, then move the points", Command::Solve)} onclick={runs(model, Command::Solve)}>
                    { icon(icons::PLAY) }{ "Solve" }
                </button>
            </div>
            if let Some(activity) = activity(&editor) {
                <div class="activity row">
                    <p class="grow" role="progressbar" aria-label="Progress" aria-valuetext={activity.clone()}>{ activity }</p>
                    { button(icons::STOP, "Stop", model.sends(AnalysisMessage::Stop)) }
                </div>
            }
        </>
    }
}

/// What explains the verdict. It waits for the end of a run, and leaves the other tabs their room.
fn findings(model: &Model, tab: Tab) -> Html {
    if model.editor().playback().is_some_and(|playback| !playback.is_at_end()) {
        return Html::default();
    }
    match tab {
        Tab::Statements | Tab::Run => {
            html! { <>{ why(model, true) }{ attempt::attempt(model) }{ collapse(model) }</> }
        }
        Tab::Points | Tab::Text => why(model, false),
    }
}

fn tabs(model: &Model, shown: Tab) -> Html {
    let editor = model.editor();
    let is_folded = editor.shell.is_panel_folded();
    let offered = Tab::offered(editor.playback().is_some());
    let tab = |(index, &tab): (usize, &Tab)| {
        let [left, right] =
            [offered.len() - 1, 1].map(|step| offered[(index + step) % offered.len()]);
        let onkeydown = model.callback(move |model, event: KeyboardEvent| {
            let next = match event.key().as_str() {
                "ArrowLeft" => left,
                "ArrowRight" => right,
                _ => return,
            };
            model.send(ShellMessage::ShowTab(next));
            focus(&format!("tab-{}", next.name()));
        });
        let name = tab.name();
        let is_shown = shown == tab;
        html! {
            <button
                id={format!("tab-{name}")} role="tab" aria-selected={aria(is_shown)}
                tabindex={if is_shown { "0" } else { "-1" }}
                onclick={model.sends(ShellMessage::ShowTab(tab))} {onkeydown}
            >{ name }</button>
        }
    };
    let fold = model.sends(ShellMessage::FoldPanel(!is_folded));
    html! {
        <div class="tabs row">
            <div class="row grow" role="tablist" aria-label="Views">{ for offered.iter().enumerate().map(tab) }</div>
            <button class="quiet fold" aria-label="Panel" aria-expanded={aria(!is_folded)} onclick={fold}>
                { icon(if is_folded { icons::EXPAND } else { icons::COLLAPSE }) }
            </button>
        </div>
    }
}

/// The ways to get statements, other than typing and drawing them.
fn other_ways(model: &Model) -> Html {
    let link = |command| {
        let entry = entry(command, &model.editor());
        html! { if entry.is_enabled { <button class="link" onclick={model.sends(entry.action)}>{ entry.label }</button> } }
    };
    html! { <div class="other-ways row wrap">{ for [Command::ImportTable, Command::DescribeDrawing].map(link) }</div> }
}

/// What more can be asked of a consistent network.
fn questions(model: &Model) -> Html {
    let editor = model.editor();
    if editor.network().statements.is_empty() || is_inconsistent(&editor) {
        return Html::default();
    }
    let ask = entry(Command::AskAboutPair, &editor);
    let (marks, summary) = (editor.analysis.marks_implied(), implied_summary(&editor));
    html! {
        <div class="questions">
            <button aria-pressed={ask.is_on.map(aria)} disabled={!ask.is_enabled} onclick={model.sends(ask.action)}>{ ask.label }</button>
            <button onclick={model.sends(AnalysisMessage::AnotherSolution)}>{ "Another solution" }</button>
            <button aria-pressed={aria(marks)} onclick={model.sends(AnalysisMessage::MarkImplied(!marks))}>{ "Mark implied" }</button>
            if let Some(summary) = summary { <p class="muted">{ summary }</p> }
        </div>
    }
}
