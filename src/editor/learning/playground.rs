//! Two relations to experiment with: A from B, and B from C.

use crate::editor::common::alternatives::{
    DirectionKind, Edge, Side, round_angle, sector_of, toggled,
};
use crate::editor::common::geometry::{Vec2, middle, nearest_within, turn_between, vec2};
use crate::editor::common::wording::capitalised;
use rhumb_core::algebra::{Angle, Arc, Atom, Calculus, Compass, Relation, Term};
use rhumb_core::formats::rhumb::parse_relation;

/// The figure, in pixels, and the radius of each relation's sector in it.
pub const SIZE: Vec2 = vec2(520.0, 500.0);
pub const SECTOR_RADIUS: f64 = 124.0;
/// The lengths that a vector can have, and that it starts with.
const SHORTEST: f64 = 14.0;
const LONGEST: f64 = 106.0;
const USUAL_LENGTH: f64 = 80.0;
/// How far a pointer may miss.
const REACH: f64 = 28.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Operand {
    pub terms: Vec<Term>,
    /// What it is being chosen from.
    pub kind: DirectionKind,
    /// A vector that satisfies it, in pixels but with y growing north.
    vector: Vec2,
    pub mistake: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Playground {
    pub operands: [Operand; 2],
    pub table: Calculus,
    held: Option<Grip>,
}

/// What a pointer can hold, of the operand with that index.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Grip {
    Tip(usize),
    Edge(usize, Edge),
}

/// The ring by which an operand's edge is turned.
pub struct Handle {
    pub operand: usize,
    pub edge: Edge,
    pub is_closed: bool,
    pub at: Vec2,
}

/// A number names an operand.
#[derive(Clone, Debug)]
pub enum PlaygroundMessage {
    Choose(usize, DirectionKind),
    Toggle(usize, Term),
    ToggleEdge(usize, Edge),
    Type(usize, String),
    /// Moves the tip of an operand's vector by so many pixels.
    Nudge(usize, Vec2),
    Press(Vec2),
    Move(Vec2),
    Release,
    ShowTable(Calculus),
    /// Takes the row and the column of an entry in the table.
    Load(Atom, Atom),
}

impl Default for Playground {
    fn default() -> Self {
        Self::of(
            [Compass::North, Compass::East]
                .map(|compass| vec![Term::Atom(Calculus::Cone, compass)]),
        )
    }
}

impl Playground {
    pub fn of(terms: [Vec<Term>; 2]) -> Self {
        let operands = terms.map(Operand::new);
        let table = if operands[0].kind == DirectionKind::PROJECTION {
            Calculus::Projection
        } else {
            Calculus::Cone
        };
        Self { operands, table, held: None }
    }

    pub fn relations(&self) -> [Relation; 2] {
        self.operands.each_ref().map(|operand| Term::union(&operand.terms))
    }

    /// Where A, B and C are in the figure. An operand's vector runs to the corner with its index,
    /// from the next.
    pub fn corners(&self) -> [Vec2; 3] {
        let c = SIZE * 0.5;
        let b = c + self.operands[1].vector.flipped();
        let a = b + self.operands[0].vector.flipped();
        [a, b, c]
    }

    pub fn handles(&self) -> Vec<Handle> {
        let mut handles = Vec::new();
        for (index, operand) in self.operands.iter().enumerate() {
            for (term, arc) in operand.terms.iter().copied().map(sector_of).enumerate() {
                let Some(arc) = arc else { continue };
                for side in Side::BOTH {
                    let (angle, is_closed) = side.of(arc);
                    let at = self.corners()[index + 1].out(angle.to_degrees(), SECTOR_RADIUS);
                    handles.push(Handle {
                        operand: index,
                        edge: Edge { term_index: term, side },
                        is_closed,
                        at,
                    });
                }
            }
        }
        handles
    }

    /// What the table gives, if both operands are atoms of one calculus.
    pub fn by_table(&self) -> Option<Relation> {
        Calculus::BOTH.into_iter().find_map(|calculus| {
            let [first, second] =
                self.operands.each_ref().map(|operand| Term::atoms(&operand.terms, calculus));
            Some(calculus.relation(calculus.compose(first?, second?)))
        })
    }

    pub fn update(&mut self, message: PlaygroundMessage) {
        match message {
            PlaygroundMessage::Choose(index, kind) => self.operands[index].choose(kind),
            PlaygroundMessage::Toggle(index, term) => {
                self.operands[index].change(|terms| toggled(terms, term))
            }
            PlaygroundMessage::ToggleEdge(index, edge) => {
                self.operands[index].change(|terms| edge.toggled(terms))
            }
            PlaygroundMessage::Type(index, text) => self.operands[index].retype(&text),
            PlaygroundMessage::Nudge(index, pixels) => {
                let operand = &mut self.operands[index];
                operand.aim(operand.vector + pixels.flipped());
            }
            PlaygroundMessage::Press(at) => self.held = self.grip_at(at),
            PlaygroundMessage::Move(at) => self.drag(at),
            PlaygroundMessage::Release => self.held = None,
            PlaygroundMessage::ShowTable(calculus) => self.table = calculus,
            PlaygroundMessage::Load(first, second) => {
                for (operand, atom) in self.operands.iter_mut().zip([first, second]) {
                    operand.kind = DirectionKind::Atoms(self.table);
                    operand.set(vec![Term::of_atom(self.table, atom)]);
                }
            }
        }
    }

    fn grip_at(&self, at: Vec2) -> Option<Grip> {
        let tips = [0, 1].map(|index| (Grip::Tip(index), self.corners()[index]));
        let edges = self
            .handles()
            .into_iter()
            .map(|handle| (Grip::Edge(handle.operand, handle.edge), handle.at));
        nearest_within(
            REACH,
            tips.into_iter().chain(edges).map(|(grip, place)| (grip, place.distance(at))),
        )
    }

    fn drag(&mut self, at: Vec2) {
        let Some(grip @ (Grip::Tip(index) | Grip::Edge(index, _))) = self.held else { return };
        let wanted = (at - self.corners()[index + 1]).flipped();
        let operand = &mut self.operands[index];
        match grip {
            Grip::Tip(_) => operand.aim(wanted),
            Grip::Edge(_, edge) => {
                operand.change(|terms| turned(terms, edge, round_angle(wanted.degrees(), false)))
            }
        }
    }
}

/// A handle that passes over the other edge must not leave a ray that cannot be opened again.
fn turned(terms: &[Term], edge: Edge, to: Angle) -> Vec<Term> {
    let moved = edge.moved(terms, to);
    let is_ray = |terms: &[Term]| matches!(terms.get(edge.term_index), Some(Term::Ray(_)));
    if is_ray(&moved) && !is_ray(terms) { terms.into() } else { moved }
}

impl Operand {
    fn new(terms: Vec<Term>) -> Self {
        let mut operand = Self {
            terms: Vec::new(),
            kind: DirectionKind::of(&terms),
            vector: vec2(USUAL_LENGTH, 0.0),
            mistake: None,
        };
        operand.set(terms);
        operand
    }

    fn choose(&mut self, kind: DirectionKind) {
        if kind != self.kind {
            let vector = if self.vector.length() > 0.0 { self.vector } else { vec2(1.0, 1.0) };
            self.kind = kind;
            self.set(vec![kind.term_containing(vector)]);
        }
    }

    fn retype(&mut self, text: &str) {
        match parse_relation(text) {
            Ok(terms) => {
                self.kind = DirectionKind::of(&terms);
                self.set(terms);
            }
            Err(error) => self.mistake = Some(capitalised(&error.cause) + "."),
        }
    }

    fn change(&mut self, change: impl FnOnce(&[Term]) -> Vec<Term>) {
        self.set(change(&self.terms));
    }

    fn set(&mut self, terms: Vec<Term>) {
        let relation = Term::union(&terms);
        if relation.is_empty() {
            self.mistake = Some("A relation here needs at least one direction.".into());
            return;
        }
        self.terms = terms;
        self.mistake = None;
        if !relation.holds(self.vector.into()) {
            let degrees = relation.arcs().first().map_or(0.0, middle);
            self.aim(Vec2::towards(degrees) * USUAL_LENGTH);
        }
    }

    /// Takes the vector that is nearest to the wanted one, of those that satisfy the relation.
    fn aim(&mut self, wanted: Vec2) {
        let relation = Term::union(&self.terms);
        let degrees = wanted.degrees();
        let nearest_inside = |arc: &Arc| {
            let inset = |is_closed| if is_closed { 0.0 } else { (arc.width() / 4.0).min(0.5) };
            let (start, end) = (inset(arc.closed_start), arc.width() - inset(arc.closed_end));
            let from_middle = turn_between(middle(arc), degrees);
            arc.start.to_degrees() + (arc.width() / 2.0 + from_middle).clamp(start, end)
        };
        let turn = |to: &f64| turn_between(degrees, *to).abs();
        let nearest =
            relation.arcs().iter().map(nearest_inside).min_by(|a, b| turn(a).total_cmp(&turn(b)));
        let is_at_apex = relation.has_apex() && wanted.length() < SHORTEST / 2.0;
        self.vector = match nearest {
            Some(degrees) if !is_at_apex => {
                Vec2::towards(degrees) * wanted.length().clamp(SHORTEST, LONGEST)
            }
            _ => Vec2::default(),
        };
    }
}
