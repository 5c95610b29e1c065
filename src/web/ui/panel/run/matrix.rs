//! The constraint matrix, and the queue of pairs still to revise.

use yew::prelude::*;

use super::parts::{about, asks_why, names, section};
use crate::editor::playback::Playback;
use crate::editor::view::run::matrix_points;
use crate::web::model::Model;
use crate::web::ui::widgets::controls::muted;
use crate::web::ui::widgets::glyph::compass;
use rhumb_core::network::PointId;
use rhumb_core::solver::{Pair, Variation, unordered};

const MOST_POINTS: usize = 9;
const MOST_QUEUED: usize = 16;

pub fn matrix(model: &Model, playback: &Playback) -> Html {
    let editor = model.editor();
    let (network, points, in_use) =
        (editor.network(), matrix_points(&editor, MOST_POINTS), playback.points_in_use());
    let cell = |pair: Pair| {
        let (relation, source) = (playback.relation(pair), playback.moment.source(pair));
        let class = match in_use[..] {
            [target, .., reference] if unordered([target, reference]) == unordered(pair) => {
                "revised"
            }
            _ if pair[0] != pair[1] && pair.iter().all(|point| in_use.contains(point)) => "used",
            _ => "",
        };
        let label = editor.wording().relation(network, pair, &relation);
        html! {
            <td {class}>
                if pair[0] != pair[1] || source.is_some() { { about(model, &pair, Some(label), asks_why(source), compass(&relation, "")) } }
            </td>
        }
    };
    let head = |point: PointId, scope| html! { <th {scope} title={network.name(point).to_owned()}><span>{ network.name(point) }</span></th> };
    let row = |&target: &PointId| {
        html! { <tr>{ head(target, "row") }{ for points.iter().map(|&reference| cell([target, reference])) }</tr> }
    };
    let has_long_names = points.iter().any(|&point| network.name(point).chars().count() > 3);
    let part =
        format!("{} of {} points, with any that you select. ", points.len(), network.points.len());
    let part = if points.len() < network.points.len() { &part } else { "" };
    let content = html! {
        <>
            <table class={classes!("matrix", has_long_names.then_some("upright"))} aria-label="Constraint matrix" style={format!("--columns: {}", points.len())}>
                <tr><td />{ for points.iter().map(|&point| head(point, "col")) }</tr>
                { for points.iter().map(row) }
            </table>
            { muted(&format!("{part}Each row's point as seen from each column's. Click one to ask why.")) }
            if !playback.plan.method.has(Variation::NoPropagation) { { queue(model, playback) } }
        </>
    };
    section("Matrix", content)
}

fn queue(model: &Model, playback: &Playback) -> Html {
    let moment = &playback.moment;
    let chip = |pair: &Pair| html! { <li>{ about(model, pair, None, asks_why(moment.source(*pair)), names(model, pair).into()) }</li> };
    let count = match moment.queue.len() {
        _ if playback.run.trace.detail_ends.is_some_and(|end| moment.steps_done > end) => {
            "not recorded this far in".into()
        }
        0 => "empty".into(),
        count if count > MOST_QUEUED => format!("the first {MOST_QUEUED} of {count} pairs"),
        count => format!("{count} to revise"),
    };
    html! {
        <>
            <p><b>{ "Queue: " }</b>{ count }</p>
            <ol class="queue" aria-label="Queue">{ for moment.queue.iter().take(MOST_QUEUED).map(chip) }</ol>
        </>
    }
}
