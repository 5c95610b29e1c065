//! What the user has selected, what the pointer is over, and whether a point is being renamed.

mod hit;
mod located;
mod selected;

pub use hit::Hit;
pub use located::Located;
pub use selected::Selected;

use super::camera::CameraMessage;
use super::common::alternatives::DirectionKind;
use super::common::messages::{Notice, Sends};
use super::document::{Change, Document, Extent};
use rhumb_core::algebra::Term;
use rhumb_core::network::{Network, PointId, StatementId};
use rhumb_core::solver::Pair;

#[derive(Clone, Debug)]
pub enum SelectionMessage {
    Select(Selected),
    /// Selects from the panel or by keyboard, and pans if the selection is out of sight.
    SelectAndReveal(Selected),
    /// For points that an edit has just made, whose ids were not known before it.
    SelectNamed(Vec<String>),
    SelectAll,
    /// Selects a target and a reference by name. With terms, it asks whether those hold.
    Ask([String; 2], Option<Vec<Term>>),
    /// Asks where the point with this name can be.
    Locate(String),
    /// Stops showing where it can be.
    PutAway(PointId),
    Hover(Hit),
    Spotlight(Spotlight),
    /// Which kind of alternative the selected statement's rose offers.
    ShowRose(DirectionKind),
    /// The next points to be clicked make a pair, with no key held.
    StartPairing,
    /// The selected point.
    StartRenaming,
    /// Opens the box for each point's name, one after the other.
    AskNames(Vec<String>),
    StopRenaming,
}

pub trait Outbox: Sends<CameraMessage> {}

/// What the panel has under the pointer, to be lit on the canvas too.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Spotlight {
    pub statements: Vec<StatementId>,
    pub points: Vec<PointId>,
}

#[derive(Default)]
pub struct Selection {
    selected: Selected,
    /// What has been asked of the two selected points.
    claim: Option<Vec<Term>>,
    located: Located,
    hover: Hit,
    spotlight: Spotlight,
    rose_kind: DirectionKind,
    is_pairing: bool,
    /// The first has the box for its name, and the rest wait for it.
    renaming: Vec<PointId>,
}

impl Selection {
    pub fn selected(&self) -> &Selected {
        &self.selected
    }

    pub fn is_empty(&self) -> bool {
        self.selected == Selected::Nothing
    }

    pub fn points(&self) -> &[PointId] {
        self.selected.points()
    }

    pub fn point(&self) -> Option<PointId> {
        self.selected.point()
    }

    pub fn pair(&self) -> Option<Pair> {
        self.selected.pair()
    }

    pub fn statement(&self) -> Option<StatementId> {
        self.selected.statement()
    }

    pub fn claim(&self) -> Option<&[Term]> {
        self.claim.as_deref().filter(|_| self.pair().is_some())
    }

    pub fn located(&self) -> &Located {
        &self.located
    }

    pub fn hover(&self) -> Hit {
        self.hover
    }

    pub fn spotlight(&self) -> &Spotlight {
        &self.spotlight
    }

    pub fn rose_kind(&self) -> DirectionKind {
        self.rose_kind
    }

    pub fn is_renaming(&self) -> bool {
        !self.renaming.is_empty()
    }

    pub fn renaming(&self) -> &[PointId] {
        &self.renaming
    }

    pub fn is_pairing(&self) -> bool {
        self.is_pairing
    }

    pub fn update(
        &mut self,
        message: SelectionMessage,
        document: &Document,
        out: &mut dyn Outbox,
    ) -> Result<(), Notice> {
        let network = &document.drawing().network;
        let find = |name: &String| {
            network.find(name).ok_or_else(|| Notice(format!("There is no point called {name}.")))
        };
        match message {
            SelectionMessage::Select(selected) => self.select(selected, network),
            SelectionMessage::SelectAndReveal(selected) => {
                self.select(selected, network);
                if let Some(point) = self.selected.anchor(network) {
                    out.send(CameraMessage::Reveal(point));
                }
            }
            SelectionMessage::SelectNamed(names) => {
                self.select(Selected::named(&names, network), network)
            }
            SelectionMessage::SelectAll => {
                self.select(Selected::of_points((0..network.points.len()).collect()), network);
            }
            SelectionMessage::Ask([target, reference], claim) => {
                let points = vec![find(&reference)?, find(&target)?];
                if points[0] == points[1] {
                    return Err(Notice::new("Ask about two different points."));
                }
                self.select(Selected::Points(points), network);
                self.claim = claim;
            }
            SelectionMessage::Locate(name) => self.located.ask(find(&name)?),
            SelectionMessage::PutAway(point) => self.located.put_away(point),
            SelectionMessage::Hover(hit) => self.hover = hit,
            SelectionMessage::Spotlight(spotlight) => self.spotlight = spotlight,
            SelectionMessage::ShowRose(kind) => self.rose_kind = kind,
            SelectionMessage::StartRenaming => {
                if let Some(point) = self.point() {
                    document.require_no_mistake()?;
                    self.renaming = vec![point];
                }
            }
            SelectionMessage::AskNames(names) => {
                self.renaming = names.iter().filter_map(|name| network.find(name)).collect()
            }
            SelectionMessage::StopRenaming => self.renaming.clear(),
            SelectionMessage::StartPairing => {
                if self.point().is_none() {
                    self.select(Selected::Nothing, network);
                }
                self.is_pairing = true;
            }
        }
        Ok(())
    }

    pub fn document_changed(&mut self, change: &Change, document: &Document) {
        match change.extent {
            Extent::Lines | Extent::Places => {}
            Extent::Problem => {
                let selected =
                    self.selected.carried(&change.before.network, &document.drawing().network);
                *self = Self {
                    selected,
                    claim: self.claim.take(),
                    located: self
                        .located
                        .carried(&change.before.network, &document.drawing().network),
                    rose_kind: self.rose_kind,
                    ..Self::default()
                };
            }
            Extent::Everything => {
                *self =
                    Self { located: Located::of(&document.drawing().network), ..Self::default() }
            }
        }
    }

    /// A click on a row that an edit has just removed selects nothing.
    fn select(&mut self, selected: Selected, network: &Network) {
        let selected = if selected.exists_in(network) { selected } else { Selected::Nothing };
        self.is_pairing &= selected.point().is_some();
        if selected == self.selected {
            return;
        }
        if let Some(id) = selected.statement() {
            self.rose_kind = DirectionKind::of(&network.statements[id].terms);
        }
        self.renaming.clear();
        self.claim = None;
        self.selected = selected;
    }
}
