//! Two relations to experiment with: A from B, and B from C.

use super::alternatives::{Edge, Kind, Side, round_angle, sector_of, toggled};
use super::geometry::{Vec2, middle, turn_between, vec2};
use super::status::capitalised;
use rhumb_core::algebra::{Angle, Arc, Atom, Calculus, Compass, Relation, Term};
use rhumb_core::formats::rhumb::parse_relation;

/// The figure, in pixels, and the radius of each relation's sector in it.
pub const SIZE: Vec2 = vec2(520.0, 500.0);
pub const REACH: f64 = 124.0;
const LENGTHS: [f64; 2] = [14.0, 106.0];

#[derive(Clone, Debug, PartialEq)]
pub struct Operand {
    pub terms: Vec<Term>,
    /// What it is being chosen from.
    pub kind: Kind,
    /// A vector that satisfies it, in pixels but with y growing north.
    vector: Vec2,
    pub mistake: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Playground {
    pub operands: [Operand; 2],
    pub table: Calculus,
    held: Option<(usize, Option<Edge>)>,
}

/// A number names an operand.
#[derive(Clone, Debug)]
pub enum Play {
    Choose(usize, Kind),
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
        Self::of([Compass::North, Compass::East].map(|it| vec![Term::Atom(Calculus::Cone, it)]))
    }
}

impl Playground {
    pub fn of(terms: [Vec<Term>; 2]) -> Self {
        let operands = terms.map(|terms| {
            let mut operand = Operand {
                terms: Vec::new(),
                kind: Kind::of(&terms),
                vector: vec2(80.0, 0.0),
                mistake: None,
            };
            operand.set(terms);
            operand
        });
        let table = if operands[0].kind == Kind::PROJECTION {
            Calculus::Projection
        } else {
            Calculus::Cone
        };
        Self { operands, table, held: None }
    }

    pub fn relations(&self) -> [Relation; 2] {
        self.operands.each_ref().map(|operand| Term::union(&operand.terms))
    }

    /// Where A, B and C are in the figure.
    pub fn corners(&self) -> [Vec2; 3] {
        let b = SIZE * 0.5 + self.operands[1].vector.flipped();
        [b + self.operands[0].vector.flipped(), b, SIZE * 0.5]
    }

    /// The edges that can be turned, each with its operand and its place in the figure.
    pub fn handles(&self) -> Vec<(usize, Edge, Vec2)> {
        let mut handles = Vec::new();
        for (index, operand) in self.operands.iter().enumerate() {
            for (term, arc) in
                operand.terms.iter().enumerate().filter_map(|(at, &it)| Some((at, sector_of(it)?)))
            {
                let at =
                    |side: Side| self.corners()[index + 1].out(side.of(arc).0.to_degrees(), REACH);
                handles.extend(Side::BOTH.map(|side| (index, Edge { term, side }, at(side))));
            }
        }
        handles
    }

    /// What the table gives, if both operands are atoms of one calculus.
    pub fn by_table(&self) -> Option<Relation> {
        Calculus::BOTH.into_iter().find_map(|calculus| {
            let [first, second] =
                self.operands.each_ref().map(|it| Term::atoms(&it.terms, calculus));
            Some(calculus.relation(calculus.compose(first?, second?)))
        })
    }

    pub fn apply(&mut self, play: &Play) {
        match *play {
            Play::Choose(index, kind) if kind != self.operands[index].kind => {
                let operand = &mut self.operands[index];
                let vector =
                    Some(operand.vector).filter(|it| it.length() > 0.0).unwrap_or(vec2(1.0, 1.0));
                operand.kind = kind;
                operand.set(vec![kind.holding(vector)]);
            }
            Play::Choose(..) => {}
            Play::Toggle(index, term) => self.change(index, |terms| toggled(terms, term)),
            Play::ToggleEdge(index, edge) => self.change(index, |terms| edge.toggled(terms)),
            Play::Type(index, ref text) => match parse_relation(text) {
                Ok(terms) => {
                    self.operands[index].kind = Kind::of(&terms);
                    self.operands[index].set(terms);
                }
                Err(error) => self.operands[index].mistake = Some(capitalised(&error.cause) + "."),
            },
            Play::Nudge(index, by) => {
                let operand = &mut self.operands[index];
                operand.aim(operand.vector + by.flipped());
            }
            Play::Press(at) => {
                let tips = [0, 1].map(|index| (index, None, self.corners()[index]));
                let handles =
                    self.handles().into_iter().map(|(index, edge, at)| (index, Some(edge), at));
                let grips =
                    tips.into_iter().chain(handles).filter(|grip| grip.2.distance(at) < 28.0);
                let nearest = grips.min_by(|a, b| a.2.distance(at).total_cmp(&b.2.distance(at)));
                self.held = nearest.map(|grip| (grip.0, grip.1));
            }
            Play::Move(at) => {
                let Some((index, edge)) = self.held else { return };
                let wish = (at - self.corners()[index + 1]).flipped();
                match edge {
                    Some(edge) => self.change(index, |terms| {
                        turned(terms, edge, round_angle(wish.degrees(), false))
                    }),
                    None => self.operands[index].aim(wish),
                }
            }
            Play::Release => self.held = None,
            Play::ShowTable(calculus) => self.table = calculus,
            Play::Load(first, second) => {
                for (operand, atom) in self.operands.iter_mut().zip([first, second]) {
                    operand.kind = Kind::Atoms(self.table);
                    operand.set(vec![Term::of_atom(self.table, atom)]);
                }
            }
        }
    }

    fn change(&mut self, index: usize, change: impl FnOnce(&[Term]) -> Vec<Term>) {
        let terms = change(&self.operands[index].terms);
        self.operands[index].set(terms);
    }
}

/// A handle that passes over the other edge must not leave a ray that cannot be opened again.
fn turned(terms: &[Term], edge: Edge, to: Angle) -> Vec<Term> {
    let moved = edge.moved(terms, to);
    let is_ray = |terms: &[Term]| matches!(terms.get(edge.term), Some(Term::Ray(_)));
    if is_ray(&moved) && !is_ray(terms) { terms.into() } else { moved }
}

impl Operand {
    fn set(&mut self, terms: Vec<Term>) {
        let relation = Term::union(&terms);
        if relation.is_empty() {
            return self.mistake = Some("A relation here needs at least one direction.".into());
        }
        (self.terms, self.mistake) = (terms, None);
        if !relation.holds(self.vector.into()) {
            let degrees = relation.arcs().first().map_or(0.0, middle);
            self.aim(Vec2::towards(degrees) * 80.0);
        }
    }

    /// Takes the vector that is nearest to the wish, of those that satisfy the relation.
    fn aim(&mut self, wish: Vec2) {
        let relation = Term::union(&self.terms);
        let degrees = wish.degrees();
        let inside = |arc: &Arc| {
            let inset = |closed| if closed { 0.0 } else { (arc.width() / 4.0).min(0.5) };
            let (start, end) = (inset(arc.closed_start), arc.width() - inset(arc.closed_end));
            let from_middle = turn_between(middle(arc), degrees);
            arc.start.to_degrees() + (arc.width() / 2.0 + from_middle).clamp(start, end)
        };
        let turn = |to: &f64| turn_between(degrees, *to).abs();
        let nearest = relation.arcs().iter().map(inside).min_by(|a, b| turn(a).total_cmp(&turn(b)));
        let is_at_apex = relation.has_apex() && wish.length() < LENGTHS[0] / 2.0;
        self.vector = match nearest.filter(|_| !is_at_apex) {
            Some(degrees) => Vec2::towards(degrees) * wish.length().clamp(LENGTHS[0], LENGTHS[1]),
            None => Vec2::default(),
        };
    }
}
