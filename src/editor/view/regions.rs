//! Where points can be: which regions are shown, and what is said of them.

use crate::editor::Editor;
use crate::editor::analysis::Failure;
use crate::editor::common::wording::Wording;
use rhumb_core::algebra::Term;
use rhumb_core::explain::measures::region_words;
use rhumb_core::network::PointId;
use rhumb_core::solver::{Location, Region};

#[derive(Clone, Copy)]
pub struct Whereabouts<'a> {
    pub point: PointId,
    /// `None` until the solver has first replied.
    pub location: Option<Result<&'a Location, Failure>>,
    /// The location is from before an edit, and only stands in until the new one is known.
    pub is_stale: bool,
    /// If not, the document is a fix.
    pub is_asked: bool,
}

pub fn shown(editor: &Editor) -> Vec<Whereabouts<'_>> {
    let (located, drawing) = (editor.selection.located(), editor.drawing());
    let is_pin_moving = || {
        let mut places = editor.layout().places.iter().zip(&drawing.layout.places).enumerate();
        places.any(|(point, (now, before))| now != before && drawing.is_pinned(point))
    };
    let whereabouts = |point| {
        let results = editor.analysis.results();
        let known = results.location(point).or(match results.verdict {
            // Nothing more is asked of a solver that is out of order.
            Some(Err(failure @ (Failure::Crashed | Failure::Unavailable))) => Some(Err(failure)),
            _ => None,
        });
        let earlier = || editor.analysis.earlier_location(editor.network().name(point)).map(Ok);
        Whereabouts {
            point,
            location: known.or_else(earlier),
            is_stale: known.is_none() || is_pin_moving(),
            is_asked: located.is_asked(point),
        }
    };
    // A lesson may be about to ask for it.
    let is_worth_showing = |own: &Whereabouts| {
        own.is_asked
            || editor.learning.reading().is_none()
                && (own.is_nowhere() || own.region().is_some_and(|region| region.is_bounded))
    };
    located.points().map(whereabouts).filter(is_worth_showing).collect()
}

pub fn is_shown(editor: &Editor, point: PointId) -> bool {
    shown(editor).iter().any(|own| own.point == point)
}

impl<'a> Whereabouts<'a> {
    pub fn region(self) -> Option<&'a Region> {
        match self.location {
            Some(Ok(Location::Within(region))) => Some(region),
            _ => None,
        }
    }

    fn is_nowhere(self) -> bool {
        self.location == Some(Ok(&Location::Nowhere))
    }

    /// Sightings that do not meet are drawn, but the conflict says all that there is to say.
    pub fn has_words(self) -> bool {
        self.is_asked || !self.is_nowhere()
    }

    /// "Ship is in an area of 0.82 nmi², 1.4 nmi from west to east and 1.1 nmi from south to north."
    pub fn sentence(self, editor: &Editor) -> String {
        let name = editor.network().name(self.point);
        match self.location {
            None => format!("Working out where {name} can be…"),
            Some(Ok(Location::Within(region))) if region.polygons.is_empty() => format!(
                "{name} can be anywhere, since no statement ties it to a pin. Pin a point that it is \
                 related to, and the region appears."
            ),
            Some(Ok(Location::Within(region))) => {
                format!("{name} is {}.", region_words(region, editor.network().unit()))
            }
            Some(Ok(Location::Nowhere)) => {
                format!(
                    "{name} can be nowhere, since the statements that bear on it cannot all hold."
                )
            }
            Some(Ok(Location::Unknown(reason))) => {
                format!("Where {name} can be is not known: {reason}.")
            }
            Some(Err(failure)) => format!("Where {name} can be is not known: {failure}."),
        }
    }

    /// The start of that, for the canvas.
    pub fn label(self, editor: &Editor) -> Option<String> {
        let name = editor.network().name(self.point);
        let words = match self.location?.ok()? {
            Location::Within(region) if region.polygons.is_empty() => {
                "can be anywhere without a pin".into()
            }
            Location::Within(region) => {
                let words = region_words(region, editor.network().unit());
                format!("is {}", words.split(", ").next().unwrap_or_default())
            }
            Location::Nowhere => "can be nowhere".into(),
            Location::Unknown(_) => return None,
        };
        self.has_words().then(|| format!("{name} {words}"))
    }
}

/// A statement's directions as they are written on a beam: "047° ± 2°", "35°–55°".
pub fn bearing_label(terms: &[Term], wording: Wording) -> String {
    let label = |&term: &Term| {
        if let Term::Sector(arc) = term
            && !arc.is_ray()
        {
            let arc = wording.convention.convert_arc(arc);
            let [start, end] =
                [arc.start, arc.end].map(|edge| wording.angle(wording.convention.convert(edge)));
            return format!("{start}–{end}");
        }
        let words = wording.alternatives(&[term]);
        let fillers = ["on ", "at ", "a bearing of ", "bearing ", "exactly "];
        let strip = |words: &'_ str, filler| words.strip_prefix(filler).unwrap_or(words).to_owned();
        fillers.into_iter().fold(words, |words, filler| strip(&words, filler))
    };
    terms.iter().map(label).collect::<Vec<_>>().join(" or ")
}
