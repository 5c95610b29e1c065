//! Why the statements cannot all hold, or only just, and what would mend that.

use yew::prelude::*;

use crate::editor::analysis::{AnalysisMessage, Failure};
use crate::editor::commands::icons;
use crate::editor::editing::Edit;
use crate::editor::selection::Spotlight;
use crate::editor::shell::{ShellMessage, Tab};
use crate::editor::view::conflict::{
    culprits, instead, likeliest_first, prime_suspects, suspects_summary, undecided_run, zooms_to,
};
use crate::editor::view::repairs::{Widening, widenings};
use crate::editor::view::statement_rows::{Entry, row};
use crate::editor::view::status::coincidences;
use crate::web::model::Model;
use crate::web::ui::widgets::controls::{button, icon, muted, sentence, spotlights, text_button};
use rhumb_core::explain::argument::Remark;
use rhumb_core::explain::sentences::series;
use rhumb_core::network::StatementId;
use rhumb_core::solver::Conflict;

/// Unless it `is_open`, it is only a heading with its buttons.
pub fn why(model: &Model, is_open: bool) -> Html {
    let editor = model.editor();
    let results = editor.analysis.results();
    let content = match &results.conflict {
        _ if undecided_run(&editor).is_some() => return Html::default(),
        None => return Html::default(),
        _ if !is_open => Html::default(),
        Some(Err(failure)) => unanswered(model, "The conflict was not found", *failure),
        Some(Ok(conflict)) => html! {
            <>
                { suspects(model) }
                { match &results.argument {
                    None => html! { <p class="muted">{ "Finding the reason…" }</p> },
                    Some(Err(failure)) => unanswered(model, "The reason was not found", *failure),
                    Some(Ok(remarks)) => html! {
                        <div class="argument" role="group" aria-label="Argument" tabindex="0">
                            { for remarks.iter().map(|said| remark(model, said)) }
                        </div>
                    },
                } }
                { repairs(model, conflict) }
            </>
        },
    };
    let zoom =
        culprits(&editor).map(|conflict| model.sends(zooms_to(&editor, &conflict.statements)));
    html! {
        <section class="why" aria-label="Why not">
            <div class="head row">
                <h2 class="grow">{ "Why not" }</h2>
                if !is_open { { text_button("Explain", model.sends(ShellMessage::ShowTab(Tab::Statements))) } }
                if let Some(zoom) = zoom { { button(icons::FIT, "Zoom to the conflict", zoom) } }
            </div>
            { content }
        </section>
    }
}

pub fn collapse(model: &Model) -> Html {
    let Some((points, note)) = coincidences(&model.editor()) else { return Html::default() };
    let (onpointerenter, onpointerleave) =
        spotlights(model, Spotlight { statements: Vec::new(), points });
    html! {
        <section class="why collapse" aria-label="Points that must coincide" {onpointerenter} {onpointerleave}>
            <h2>{ "Points must coincide" }</h2><p>{ note }</p>
        </section>
    }
}

pub fn unanswered(model: &Model, what: &str, failure: Failure) -> Html {
    html! {
        <div class="row">
            <p class="grow muted">{ format!("{what}: {failure}.") }</p>
            { button(icons::REDO, "Try again", model.sends(AnalysisMessage::Retry)) }
        </div>
    }
}

fn remark(model: &Model, remark: &Remark) -> Html {
    let spotlight =
        Spotlight { statements: remark.statements.clone(), points: remark.points.clone() };
    let (onpointerenter, onpointerleave) = spotlights(model, spotlight);
    let editor = model.editor();
    html! {
        <p style={format!("--depth: {}", remark.depth.min(6))} {onpointerenter} {onpointerleave}>
            { remark.citing("statement", &|id| editor.drawing().number(id)) }
            if let Some(exact) = remark.second_line(editor.network()) { { " " }<small>{ exact }</small> }
        </p>
    }
}

/// They come before the argument, since they are what to check first.
fn suspects(model: &Model) -> Html {
    let editor = model.editor();
    let Some(suspects) = prime_suspects(&editor) else { return Html::default() };
    html! {
        <>
            <p>{ suspects_summary(&editor) }</p>
            <ul class="repairs suspects" aria-label="Suspects">{ for suspects.iter().map(|&id| culprit(model, id, "")) }</ul>
            <h2>{ "The conflict" }</h2>
        </>
    }
}

fn repairs(model: &Model, conflict: &Conflict) -> Html {
    let editor = model.editor();
    let suspects = prime_suspects(&editor);
    let others = likeliest_first(&editor, &conflict.statements)
        .filter(|id| !suspects.unwrap_or_default().contains(id));
    let (heading, class) = if suspects.is_some() {
        ("Also in the conflict", "cleared")
    } else {
        ("Change any one", "")
    };
    let pins: Vec<_> =
        conflict.pins.iter().map(|&pin| editor.network().name(pin).to_owned()).collect();
    html! {
        <>
            <h2>{ heading }</h2>
            if let Some(summary) = suspects_summary(&editor).filter(|_| suspects.is_none()) { { muted(&summary) } }
            <ul class="repairs" aria-label="Repairs">{ for others.map(|id| culprit(model, id, class)) }</ul>
            if !conflict.is_minimal { { muted("Some of these may not be needed for the conflict.") } }
            if let Some(Err(failure)) = editor.analysis.results().suspects {
                { unanswered(model, "The suspects were not found", failure) }
            }
            if !pins.is_empty() {
                <p class="muted">{ format!("The conflict also rests on where {} are pinned.", series(&pins, "and")) }</p>
            }
            if let Some(Err(failure)) = editor.analysis.results().repairs {
                { unanswered(model, "No widening was found", failure) }
            }
        </>
    }
}

fn culprit(model: &Model, id: StatementId, class: &'static str) -> Html {
    let editor = model.editor();
    let cited = editor.drawing().cite(&[id]);
    let mut repairs = editor.analysis.results().repairs.iter().flatten().flatten();
    let repair = repairs.find(|repair| repair.statement == id);
    let widen = |Widening { words, note, edit }| {
        html! {
            <button aria-label={format!("{words} ({cited})")} onclick={model.sends(edit)}>
                { icon(icons::WIDEN) }<span>{ words }if let Some(note) = note { { " " }<small>{ note }</small> }</span>
            </button>
        }
    };
    let more = html! {
        <>
            if let Some(instead) = instead(&editor, id) { <p class="instead">{ instead }</p> }
            <div class="row wrap">
                <button aria-label={format!("Remove {cited}")} onclick={model.sends(Edit::DeleteStatement(id))}>
                    { icon(icons::DELETE) }{ "Remove" }
                </button>
                { for repair.map(|repair| widenings(&editor, repair)).unwrap_or_default().into_iter().map(widen) }
                if repair.is_some_and(|repair| !repair.settles_all) { <span class="tag">{ "other conflicts remain" }</span> }
            </div>
        </>
    };
    statement_item(model, id, class, more)
}

/// A statement with its number, which lights it on the canvas.
pub fn statement_item(model: &Model, id: StatementId, class: &'static str, more: Html) -> Html {
    let editor = model.editor();
    let row = row(&editor, Entry::On(id));
    let (onpointerenter, onpointerleave) =
        spotlights(model, Spotlight { statements: vec![id], points: Vec::new() });
    html! {
        <li {class} {onpointerenter} {onpointerleave}>
            <span class="number"><span class="unseen">{ "Statement " }</span>{ row.number }</span>
            <p>{ sentence(editor.wording(), &row) }</p>
            { more }
        </li>
    }
}
