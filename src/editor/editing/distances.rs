//! Edits of distances. The drawing follows where that is easy, so a new length shows at once.

use super::context::Context;
use super::edit::{End, Span, names_of, new_names};
use crate::editor::camera::CameraMessage;
use crate::editor::common::geometry::{Rect, Vec2};
use crate::editor::common::lengths::typical_length;
use crate::editor::common::messages::Notice;
use crate::editor::common::wording::capitalised;
use crate::editor::document::{Cause, Drawing, Layout, LineEdits, Transaction, tidied};
use crate::editor::selection::{Selected, SelectionMessage};
use rhumb_core::algebra::Term;
use rhumb_core::formats::rhumb::parse_distance;
use rhumb_core::network::{Distance, Measure, Network, PointId, Statement, StatementId};

/// In pixels, how far inside its band a point is put, if there is room.
const MARGIN: f64 = 6.0;

/// No text removes the distance, and with it a statement that says nothing else.
pub fn set_typed(span: Span, text: &str, context: &mut Context) -> Result<(), Notice> {
    let network = &context.drawing().network;
    if text.trim().is_empty() {
        let measured = span.statement.filter(|&id| network.statements[id].measure.is_some());
        let Some(id) = measured else { return Ok(()) };
        return context.rewrite(|lines| match network.statements[id].terms[..] {
            [Term::Any] => lines.remove_statement(id),
            _ => lines.set_distance(id, None),
        });
    }
    let distance = parse_distance(&with_dash_as_range(text))
        .map_err(|cause| Notice(capitalised(&cause) + "."))?;
    set(span, distance, false, context)
}

/// "3-5" is a range, but "1e-5" is a number.
fn with_dash_as_range(text: &str) -> String {
    match text.split_once('-') {
        Some((near, far)) if near.trim_end().ends_with(|last: char| last.is_ascii_digit()) => {
            format!("{near} to {far}")
        }
        _ => text.into(),
    }
}

pub fn set(
    span: Span,
    distance: Distance,
    is_dragged: bool,
    context: &mut Context,
) -> Result<(), Notice> {
    let drawing = context.drawing();
    let mut trial = Trial::new(span, &distance, drawing);
    let old = drawing.network.statements.get(trial.id);
    // A field shows a bare length with the document's unit, and must not change it by that.
    let meaning = |own: &Distance| (own.lengths.clone(), own.unit.or(drawing.network.unit()));
    if old.and_then(Statement::distance).map(meaning) != Some(meaning(&distance)) {
        let rescaling = trial.rescaling(drawing);
        let scale = context.viewport.scale() / rescaling.map_or(1.0, |(_, factor)| factor);
        if let Some((about, factor)) = rescaling {
            trial.rescale(about, factor, scale);
        }
        let is_met = trial.meet(scale, is_dragged);
        let cause = if is_dragged {
            Cause::Within(Transaction::EdgeDrag)
        } else if !is_met && drawing.layout.broken_count() == 0 {
            Cause::EditToArrange
        } else {
            Cause::Edit
        };
        context.rewrite_as(cause, |lines| {
            trial.write(&distance, drawing, lines);
            if let Some(((about, factor), backdrop)) = rescaling.zip(drawing.backdrop.as_ref()) {
                let [min, max] = [backdrop.extent.min, backdrop.extent.max]
                    .map(|corner| about.lerp(corner, factor).rounded(10.0 * scale));
                lines.move_backdrop(backdrop, Rect { min, max });
            }
        })?;
        let viewport = context.viewport;
        let is_in_sight =
            |end: PointId| viewport.bounds().contains(viewport.screen(trial.places[end]));
        if let Some((about, factor)) = rescaling {
            context.out.send(CameraMessage::Rescale { about, factor });
        } else if !is_dragged && !trial.ends().into_iter().all(is_in_sight) {
            context.out.send(CameraMessage::KeepInView);
        }
    }
    context.out.send(SelectionMessage::Select(Selected::Statement(trial.id)));
    context.out.send(SelectionMessage::AskNames(new_names(span.ends, drawing)));
    Ok(())
}

/// The network as it will be with the distance, and places for its points.
struct Trial {
    network: Network,
    places: Vec<Vec2>,
    id: StatementId,
}

impl Trial {
    fn new(span: Span, distance: &Distance, drawing: &Drawing) -> Self {
        let (mut network, mut places) = (drawing.network.clone(), drawing.layout.places.clone());
        let band = distance.band(network.unit());
        let id = span.statement.unwrap_or_else(|| {
            let [target, reference] = names_of(span.ends, drawing);
            let [reference, target] = [reference, target].map(|name| network.mention(&name));
            let new_ends = span.ends.into_iter().rev().filter(|end| matches!(end, End::New(_)));
            places.extend(new_ends.map(|end| end.place(drawing)));
            network.statements.push(Statement::new(target, &[Term::Any], reference, 0));
            network.statements.len() - 1
        });
        network.statements[id].measure =
            Some(Box::new(Measure { written: distance.clone(), band }));
        Self { network, places, id }
    }

    fn ends(&self) -> [PointId; 2] {
        [self.network.statements[self.id].target, self.network.statements[self.id].reference]
    }

    fn edges(&self) -> [f64; 2] {
        self.network.statements[self.id].band().map_or([0.0, f64::INFINITY], |band| band.rounded())
    }

    /// A sketch with no scale takes one from its first distance: the centre and the factor for that.
    /// Moving one point does as well if the length is nearly right, unless it is traced from a picture.
    fn rescaling(&self, drawing: &Drawing) -> Option<(Vec2, f64)> {
        let network = &drawing.network;
        let mut pins = network.points.iter().filter_map(|point| point.pinned_at());
        let about = pins.next().unwrap_or_default().into();
        let has_scale =
            network.unit().is_some() || network.has_distances() || pins.next().is_some();
        let [target, reference] = self.ends().map(|end| self.places[end]);
        let factor = typical_length(self.edges())? / target.distance(reference);
        let is_needed = drawing.backdrop.is_some() || !(0.67..1.5).contains(&factor);
        (!has_scale && is_needed && (1e-30..1e30).contains(&factor)).then_some((about, factor))
    }

    fn rescale(&mut self, about: Vec2, factor: f64, scale: f64) {
        let scaled: Vec<_> = self.places.iter().map(|&at| about + (at - about) * factor).collect();
        let mut layout = Layout::new(&self.network, scaled);
        // `meet` sees to this one, with more digits for one point only.
        layout.broken[self.id] = true;
        self.places = tidied(&self.network, &layout, &self.places, scale);
    }

    /// Moves one end along the line between them to meet the distance, if that breaks nothing else.
    /// A handle's drag leaves the reference, which its ring is drawn round.
    fn meet(&mut self, scale: f64, only_target: bool) -> bool {
        let before = Layout::new(&self.network, self.places.clone());
        if !before.broken[self.id] {
            return true;
        }
        let ([target, reference], [near, far]) = (self.ends(), self.edges());
        let margin = (MARGIN / scale).min((far - near) / 2.0);
        let choices = [(target, reference), (reference, target)];
        for (moved, fixed) in choices.into_iter().take(if only_target { 1 } else { 2 }) {
            let offset = self.places[moved] - self.places[fixed];
            let length = offset.length();
            if self.network.points[moved].pin.is_some() || length == 0.0 {
                continue;
            }
            let mut places = self.places.clone();
            let wanted = length.max(near + margin).min(far - margin);
            places[moved] = places[fixed] + offset * (wanted / length);
            let after = Layout::new(&self.network, places);
            let breaks_more = after.broken.iter().zip(&before.broken).any(|(&is, &was)| is && !was);
            if !after.broken[self.id] && !breaks_more {
                self.places = tidied(&self.network, &after, &self.places, scale);
                return true;
            }
        }
        false
    }

    fn write(&self, distance: &Distance, drawing: &Drawing, lines: &mut LineEdits) {
        for (point, &place) in self.places.iter().enumerate() {
            match drawing.layout.places.get(point) {
                None => lines.add_point(self.network.name(point), place),
                Some(&was) if was != place => lines.place(point, place, false),
                Some(_) => {}
            }
        }
        if self.id < drawing.network.statements.len() {
            lines.set_distance(self.id, Some(distance));
        } else {
            let [target, reference] = self.ends().map(|end| self.network.name(end));
            lines.add_statement(target, &[Term::Any], Some(distance), reference);
        }
    }
}
