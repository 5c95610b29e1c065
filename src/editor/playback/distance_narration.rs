//! The steps on distances, in words.

use super::trial::Trial;
use crate::editor::common::wording::Wording;
use crate::editor::document::Drawing;
use rhumb_core::explain::answers::intervals;
use rhumb_core::explain::sentences::series;
use rhumb_core::network::{Network, PointId};
use rhumb_core::solver::{DistanceStep, DistanceStepKind as Kind};

const MOST_NAMED: usize = 6;

/// "B is in [0°, 90°) from A", for a step that is a split.
pub fn case_words(step: &DistanceStep, network: &Network, wording: Wording) -> String {
    let Kind::Split { pair, ref part, .. } = step.kind else { return String::new() };
    let [target, reference] = pair.map(|point| network.name(point));
    if part.arcs().is_empty() {
        return format!("{target} is at the same place as {reference}");
    }
    format!("{target} is at {} from {reference}", intervals(part, &[], wording.convention))
}

pub fn present_step(
    steps: &[DistanceStep],
    trial: &Trial,
    drawing: &Drawing,
    wording: Wording,
) -> String {
    let network = &drawing.network;
    let Some((step, earlier)) = steps[..trial.steps_done].split_last() else {
        return "So far only the directions have counted, and they can hold. Now the distances join \
                them."
            .into();
    };
    let cited = drawing.cite(&step.statements);
    let misses = if step.statements.is_empty() {
        "It misses nothing.".into()
    } else {
        format!("It misses {cited}.")
    };
    match &step.kind {
        Kind::Impossible(pair) => {
            let [target, reference] = pair.map(|point| network.name(point));
            let is_pinned = pair.iter().all(|&point| network.points[point].pin.is_some());
            let pins = if is_pinned { ", since both are pinned" } else { "" };
            format!("{target} and {reference} cannot stand as {cited} would have them{pins}.")
        }
        Kind::Shortcut(path) => shortcut(path, &cited, network),
        Kind::Start => {
            let start = match earlier.last().map(|step| &step.kind) {
                None => "Start from a guess at the layout.",
                Some(Kind::Solved) => "Take the next part of the network, and guess at its layout.",
                Some(Kind::Relaxed) => "Try to mend this case's layout.",
                Some(_) => "That led nowhere, so start from another guess.",
            };
            format!("{start} {misses}")
        }
        Kind::Fit => format!(
            "Each statement pulls on its points like a spring, which gives a new layout. {misses}"
        ),
        Kind::Cases => {
            "The springs have found no layout, which proves nothing. So search by cases, \
                        until one has a layout or all have failed."
                .into()
        }
        Kind::Relaxed => format!(
            "Loosen each statement by filling in the hollow of its ring. This layout fits the loose \
             ones. {misses}"
        ),
        Kind::Split { is_second: false, .. } => format!(
            "Cut a pair's directions in two, which leaves less hollow. First suppose that {}.",
            case_words(step, network, wording)
        ),
        Kind::Split { .. } => {
            format!("Now the other half: suppose that {}.", case_words(step, network, wording))
        }
        Kind::Forces(_) => format!(
            "A dead end: the pulls of {cited} cancel at every free point, so no move can satisfy \
             them all."
        ),
        Kind::Sum => format!("A dead end: the inequalities of {cited} add up to something false."),
        Kind::Backtrack => match trial.undone {
            Some(split) => {
                format!(
                    "Back up from the case that {}.",
                    case_words(&steps[split], network, wording)
                )
            }
            None => "Back up from the latest case.".into(),
        },
        Kind::Solved if trial.steps_done < steps.len() => {
            "This part's layout is checked: its directions and distances hold.".into()
        }
        Kind::Solved => "The layout is checked: its directions and distances hold.".into(),
        Kind::Skipped(count) => format!("The search goes on for {count} steps that are not shown."),
    }
}

fn shortcut(path: &[PointId], cited: &str, network: &Network) -> String {
    let names: Vec<_> = path.iter().map(|&point| network.name(point).to_owned()).collect();
    let [first, between @ .., last] = &names[..] else { return String::new() };
    let way = match between.len() {
        0 => "The direct way".into(),
        1..=MOST_NAMED => format!("The way by {}", series(between, "and")),
        many => format!("A way by {many} other points"),
    };
    format!(
        "{way} from {first} to {last} is too short, even pulled straight, for how far apart they \
         must be. That follows from {cited}."
    )
}
