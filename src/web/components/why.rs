//! Why the statements cannot all hold, and what would mend that.

use yew::prelude::*;

use super::controls::{button, sentence};
use super::icons::{self, icon};
use super::lists::spotlights;
use crate::editor::commands::Command;
use crate::editor::listing::Entry;
use crate::editor::questions::Failure;
use crate::editor::{Action, Spotlight};
use crate::web::page::Page;
use rhumb_core::explain::argument::Remark;
use rhumb_core::explain::sentences::series;
use rhumb_core::network::StatementId;
use rhumb_core::solver::{Conflict, Repair};

pub fn why(page: &Page) -> Html {
    let editor = page.editor();
    let knowledge = &editor.knowledge;
    let content = match &knowledge.conflict {
        _ if knowledge.is_withheld => return Html::default(),
        None => return Html::default(),
        Some(Err(failure)) => unanswered(page, "The conflict was not found", *failure),
        Some(Ok(conflict)) => html! {
            <>
                { match &knowledge.argument {
                    None => html! { <p class="muted">{ "Finding the reason…" }</p> },
                    Some(Err(failure)) => unanswered(page, "The reason was not found", *failure),
                    Some(Ok(remarks)) => html! {
                        <div class="argument" role="group" aria-label="Argument" tabindex="0">
                            { for remarks.iter().map(|it| remark(page, it)) }
                        </div>
                    },
                } }
                { repairs(page, conflict) }
            </>
        },
    };
    html! { <section class="why" aria-label="Why not"><h2>{ "Why not" }</h2>{ content }</section> }
}

pub fn unanswered(page: &Page, what: &str, failure: Failure) -> Html {
    html! {
        <div class="row">
            <p class="grow muted">{ format!("{what}: {failure}.") }</p>
            { button(icons::REDO, "Try again", page.sends(Action::Retry)) }
        </div>
    }
}

fn remark(page: &Page, remark: &Remark) -> Html {
    let spotlight =
        Spotlight { statements: remark.statements.clone(), points: remark.points.clone() };
    let (onpointerenter, onpointerleave) = spotlights(page, spotlight);
    html! {
        <p style={format!("--depth: {}", remark.depth.min(6))} {onpointerenter} {onpointerleave}>{ remark.text(page.editor().network()) }</p>
    }
}

fn repairs(page: &Page, conflict: &Conflict) -> Html {
    let editor = page.editor();
    let found = editor.knowledge.repairs.iter().flatten().flatten();
    let item = |&id| culprit(page, id, found.clone().find(|repair| repair.statement == id));
    let pins: Vec<_> =
        conflict.pins.iter().map(|&it| editor.network().name(it).to_owned()).collect();
    html! {
        <>
            <h2>{ "Change any one" }</h2>
            <ul class="repairs" aria-label="Repairs">{ for conflict.statements.iter().map(item) }</ul>
            if !pins.is_empty() {
                <p class="muted">{ format!("The conflict also rests on where {} are pinned.", series(&pins, "and")) }</p>
            }
            if let Some(Err(failure)) = editor.knowledge.repairs {
                { unanswered(page, "No widening was found", failure) }
            }
        </>
    }
}

fn culprit(page: &Page, id: StatementId, repair: Option<&Repair>) -> Html {
    let editor = page.editor();
    let row = editor.row(Entry::On(id));
    let (onpointerenter, onpointerleave) =
        spotlights(page, Spotlight { statements: vec![id], points: Vec::new() });
    let widen = repair.and_then(|repair| repair.widened.as_ref()).map(|terms| {
        let words = format!("Widen to {}", editor.wording.alternatives(terms).trim_start_matches("in "));
        html! {
            <button aria-label={format!("{words} (line {})", row.line)} onclick={page.sends(Action::Do(Command::Widen(id, terms.clone())))}>
                { icon(icons::WIDEN) }{ words }
            </button>
        }
    });
    html! {
        <li {onpointerenter} {onpointerleave}>
            <span class="number"><span class="unseen">{ "Line " }</span>{ row.line }</span>
            <p>
                { sentence(editor.wording, &row.target, &row.terms, &row.reference) }
                if repair.is_some_and(|repair| !repair.settles_all) { <span class="tag">{ "other conflicts remain" }</span> }
            </p>
            <div class="row wrap">
                <button aria-label={format!("Remove line {}", row.line)} onclick={page.sends(Action::Do(Command::Remove(id)))}>
                    { icon(icons::DELETE) }{ "Remove" }
                </button>
                { widen }
            </div>
        </li>
    }
}
