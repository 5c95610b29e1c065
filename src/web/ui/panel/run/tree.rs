//! The search tree, as a drawing and as an outline.

use std::fmt::Write;

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::parts::{about, section};
use crate::editor::playback::narration::{Fate, fate};
use crate::editor::playback::tree::{Branch, Excerpt};
use crate::editor::playback::{Playback, Transport};
use crate::web::model::Model;
use crate::web::ui::widgets::controls::muted;
use crate::web::ui::widgets::glyph::compass;
use rhumb_core::solver::Step;

/// Deeper branches are not indented further, and carry their depth as a number.
const MOST_INDENTS: usize = 6;

pub fn tree(model: &Model, playback: &Playback) -> Html {
    let Excerpt { branches, before, after } = playback.tree.excerpt(playback.moment.steps_done);
    let top =
        branches.iter().map(|branch| playback.tree.nodes[branch.node].depth).min().unwrap_or(1);
    let more = |count: usize, side: &str| html! { if count > 0 { { muted(&format!("{count} more {side}")) } } };
    let content = html! {
        <>
            { drawing(model, playback, &branches, top) }
            { more(before, "above") }
            <Outline present={playback.tree.present(playback.moment.steps_done)} rows={branches.iter().map(|&branch| row(model, playback, branch, top)).collect::<Html>()} />
            { more(after, "below") }
        </>
    };
    section("Search tree", content)
}

#[derive(PartialEq, Properties)]
struct OutlineProps {
    present: Option<usize>,
    rows: Html,
}

/// Keeps the present node in sight, without scrolling the panel around it.
#[component]
fn Outline(OutlineProps { present, rows }: &OutlineProps) -> Html {
    let node = use_node_ref();
    use_effect_with((node.clone(), *present), |(node, _)| {
        if let Some(list) = node.cast::<HtmlElement>()
            && let Ok(Some(row)) = list.query_selector(".present")
        {
            let row: HtmlElement = row.unchecked_into();
            let lowest = row.offset_top() + row.offset_height() - list.client_height();
            list.set_scroll_top(list.scroll_top().max(lowest).min(row.offset_top()));
        }
    });
    html! { <ol ref={node} class="outline" aria-label="Cases">{ rows.clone() }</ol> }
}

/// The node's class, and how it has ended.
fn state(model: &Model, playback: &Playback, node: usize) -> (String, String) {
    let (tree, done) = (&playback.tree, playback.moment.steps_done);
    let (class, words) = match fate(playback, &tree.nodes[node], model.editor().network()) {
        _ if node >= tree.reached(done) => ("ahead", String::new()),
        Some(Fate::Solved) => ("solved", "✓ a solution".into()),
        Some(Fate::Failed(words)) => ("failed", format!("✕ {words}")),
        None => ("open", String::new()),
    };
    (format!("{class} {}", if tree.present(done) == Some(node) { "present" } else { "" }), words)
}

fn row(model: &Model, playback: &Playback, branch: Branch, top: usize) -> Html {
    let (editor, node) = (model.editor(), &playback.tree.nodes[branch.node]);
    let Step::Narrow { pair, with, .. } = playback.run.trace.steps[node.choice] else {
        return Html::default();
    };
    let (relation, (class, mut note)) =
        (playback.run.trace.relation(with), state(model, playback, branch.node));
    if branch.is_folded {
        _ = write!(note, " ({} cases folded)", node.descendants);
    }
    let content = html! {
        <>
            <small>{ node.depth }</small>{ compass(relation, "") }
            <span>{ editor.wording().relation(editor.network(), pair, relation) }<small>{ note }</small></span>
        </>
    };
    let action = Transport::SeekStep(node.choice).into();
    html! {
        <li aria-current={class.ends_with("present").then_some("step")} {class} style={format!("--depth: {}", (node.depth - top).min(MOST_INDENTS))}>
            { about(model, &pair, None, Some(action), content) }
        </li>
    }
}

/// The outline says the same, so a screen reader is spared this.
fn drawing(model: &Model, playback: &Playback, branches: &[Branch], top: usize) -> Html {
    const WIDTH: f64 = 340.0;
    const TRIANGLE: &str = "l7 11h-14z";
    const DOT: &str = "m0-5a5 5 0 0 0 0 10 5 5 0 0 0 0-10";
    let (nodes, columns) = (&playback.tree.nodes, playback.tree.columns(branches));
    let last_column = columns.iter().copied().fold(0.0, f64::max);
    let levels =
        branches.iter().map(|branch| nodes[branch.node].depth + 1 - top).max().unwrap_or(1) as f64;
    let (across, down) = ((WIDTH / (last_column + 1.0)).min(44.0), (170.0 / levels).min(26.0));
    let place = |row: usize| {
        [
            (columns[row] - last_column / 2.0) * across,
            (nodes[branches[row].node].depth + 1 - top) as f64 * down,
        ]
    };
    let mut edges = String::new();
    let mut dots = Vec::new();
    for (row, branch) in branches.iter().enumerate() {
        let (node, [x, y]) = (&nodes[branch.node], place(row));
        let parent = branches.iter().position(|other| Some(other.node) == node.parent).map(place);
        let [from_x, from_y] =
            parent.unwrap_or(if node.depth == top { [0.0; 2] } else { [x, y - down] });
        _ = write!(edges, "M{from_x} {from_y}L{x} {y}");
        let shape = if branch.is_folded { TRIANGLE } else { DOT };
        let (class, _) = state(model, playback, branch.node);
        let onclick = model.sends(Transport::SeekStep(node.choice));
        dots.push(html! { <path {class} d={format!("M{x} {y}{shape}")} {onclick} /> });
    }
    html! {
        <svg class="tree" viewBox={format!("{} -6 {WIDTH} {}", -WIDTH / 2.0, levels * down + 20.0)} aria-hidden="true">
            <path class="edges" d={edges} />{ for dots }
        </svg>
    }
}
