//! The layouts that the search on distances tries, as one picture of the whole network.

use std::rc::Rc;

use crate::editor::common::geometry::Vec2;
use crate::editor::document::Drawing;
use rhumb_core::algebra::Vector;
use rhumb_core::network::PointId;
use rhumb_core::solver::{DistanceStep, DistanceStepKind};

/// How things stand after some of the steps on distances.
#[derive(Clone, Debug, PartialEq)]
pub struct Trial {
    pub steps_done: usize,
    /// A place for every point, once a step has moved any.
    pub places: Option<Rc<[Vec2]>>,
    /// The steps that made the splits which are in force, the latest last.
    pub splits: Vec<usize>,
    /// The split that the latest step undid.
    pub undone: Option<usize>,
}

impl Trial {
    pub(super) fn after(steps: &[DistanceStep], drawing: &Drawing) -> Self {
        let (mut splits, mut undone) = (Vec::new(), None);
        for (index, step) in steps.iter().enumerate() {
            undone = None;
            match step.kind {
                DistanceStepKind::Split { .. } => splits.push(index),
                DistanceStepKind::Backtrack => undone = splits.pop(),
                DistanceStepKind::Cases
                | DistanceStepKind::Solved
                | DistanceStepKind::Skipped(_) => splits.clear(),
                _ => {}
            }
        }
        Self { steps_done: steps.len(), places: places_after(steps, drawing), splits, undone }
    }
}

/// The layout by which to frame the chapter. A case's own may be a heap, or reach far out.
pub(super) fn typical_places(steps: &[DistanceStep], drawing: &Drawing) -> Vec<Vec2> {
    let is_fitted =
        |step: &DistanceStep| matches!(step.kind, DistanceStepKind::Fit | DistanceStepKind::Solved);
    let count = steps.iter().rposition(is_fitted).map_or(steps.len(), |last| last + 1);
    places_after(&steps[..count], drawing).as_deref().unwrap_or(&drawing.layout.places).to_vec()
}

fn places_after(steps: &[DistanceStep], drawing: &Drawing) -> Option<Rc<[Vec2]>> {
    let mut layouts: Vec<&[(PointId, Vector)]> = Vec::new();
    for step in steps.iter().filter(|step| !step.places.is_empty()) {
        let is_same_block = |last: &mut &[(PointId, Vector)]| {
            last.iter().map(|own| own.0).eq(step.places.iter().map(|own| own.0))
        };
        layouts.pop_if(is_same_block);
        layouts.push(&step.places);
    }
    layouts.first()?;
    let mut neighbours = vec![Vec::new(); drawing.network.points.len()];
    for statement in &drawing.network.statements {
        neighbours[statement.target].push(statement.reference);
        neighbours[statement.reference].push(statement.target);
    }
    let mut places = drawing.layout.places.clone();
    for layout in layouts {
        put_block(layout, &neighbours, drawing, &mut places);
    }
    Some(places.into())
}

/// Each block is solved in a frame of its own. It is put where a pin holds it, or else where it was,
/// and whatever hangs from one of its points goes along.
fn put_block(
    layout: &[(PointId, Vector)],
    neighbours: &[Vec<PointId>],
    drawing: &Drawing,
    places: &mut [Vec2],
) {
    let mut is_reached = vec![false; places.len()];
    for &(point, _) in layout {
        is_reached[point] = true;
    }
    let (mut moves, mut held, mut mean) = (Vec::new(), None, Vec2::default());
    for &(point, place) in layout {
        let (mut branch, mut next, mut is_held) = (vec![point], 0, false);
        while let Some(&from) = branch.get(next) {
            next += 1;
            is_held |= drawing.is_pinned(from);
            for &other in neighbours[from].iter().filter(|_| !drawing.is_pinned(from)) {
                // Several branches may end at one pin.
                is_held |= drawing.is_pinned(other) && !is_reached[other];
                if !drawing.is_pinned(other) && !std::mem::replace(&mut is_reached[other], true) {
                    branch.push(other);
                }
            }
        }
        let step = Vec2::from(place) - places[point];
        mean = mean + step * (1.0 / layout.len() as f64);
        if is_held {
            held.get_or_insert(step);
        } else {
            moves.push((branch, step));
        }
    }
    for (branch, step) in moves {
        for point in branch {
            places[point] = places[point] + step - held.unwrap_or(mean);
        }
    }
}
