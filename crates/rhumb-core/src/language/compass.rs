//! The sixteen points of the compass, however they are spelt.

use super::tokens::Tokens;
use crate::algebra::{Angle, Arc, Calculus, Compass, Term};

/// Anticlockwise from east.
const LETTERS: [&str; 16] = [
    "e", "ene", "ne", "nne", "n", "nnw", "nw", "wnw", "w", "wsw", "sw", "ssw", "s", "sse", "se",
    "ese",
];
const CARDINALS: [(&str, char); 4] = [("north", 'n'), ("south", 's'), ("east", 'e'), ("west", 'w')];

/// So many steps of 22.5°, anticlockwise from east.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CompassPoint(u8);

impl CompassPoint {
    pub const EAST: Self = Self(0);
    pub const NORTH: Self = Self(4);
    pub const WEST: Self = Self(8);
    pub const SOUTH: Self = Self(12);

    pub fn all() -> impl Iterator<Item = Self> {
        (0..16).map(Self)
    }

    pub fn at(angle: Angle) -> Option<Self> {
        angle.sixteenths_from(Angle::ZERO).map(Self)
    }

    fn of_letters(letters: &str) -> Option<Self> {
        Self::all().find(|point| LETTERS[usize::from(point.0)] == letters)
    }

    /// The point that all of the text names, such as `NNE` or `north-north-east`.
    pub fn named(text: &str) -> Option<Self> {
        let tokens = Tokens::new(text).ok()?;
        Self::read(&tokens, 0).filter(|&(_, end)| end == tokens.list.len()).map(|(point, _)| point)
    }

    /// The longest name of a point that starts at this token, and where it ends.
    pub(super) fn read(tokens: &Tokens, start: usize) -> Option<(Self, usize)> {
        let is_abbreviated = LETTERS.contains(&tokens.key(start));
        let mut letters = String::new();
        let mut found = None;
        let mut position = start;
        while letters.len() < 3 {
            let key = tokens.key(position);
            let more = if is_abbreviated {
                LETTERS.contains(&key).then(|| key.into())
            } else {
                initials(key)
            };
            let Some(more) = more else { break };
            letters += &more;
            position += 1;
            let has_dot =
                is_abbreviated && tokens.key(position) == "." && position + 1 < tokens.list.len();
            if let Some(point) = Self::of_letters(&letters) {
                found = Some((point, position + usize::from(has_dot)));
            }
            if has_dot || tokens.key(position) == "-" {
                position += 1;
            } else if is_abbreviated {
                break;
            }
        }
        found
    }

    pub fn angle(self) -> Angle {
        Angle::sixteenths(self.0.into())
    }

    pub fn is_cardinal(self) -> bool {
        self.0.is_multiple_of(4)
    }

    fn compass(self) -> Option<Compass> {
        self.0.is_multiple_of(2).then(|| Compass::ALL[usize::from(self.0 / 2)])
    }

    /// The point halfway between two cardinal points that are a quarter turn apart.
    pub fn between(self, other: Self) -> Option<Self> {
        match (16 + other.0 - self.0) % 16 {
            4 => Some(Self(self.0 + 2)),
            12 => Some(Self(other.0 + 2)),
            _ => None,
        }
    }

    /// "north-north-east"
    pub fn words(self) -> String {
        let word = |letter| CARDINALS.iter().find(|(_, own)| *own == letter).map(|(word, _)| *word);
        LETTERS[usize::from(self.0)].chars().filter_map(word).collect::<Vec<_>>().join("-")
    }

    /// Its atom. A point of three letters has a cone of 22.5°, or else its ray.
    pub fn term(self, calculus: Calculus) -> Term {
        let edge = |side: i128| {
            Angle::ratio(45 * (2 * i128::from(self.0) + side), 4).unwrap_or(Angle::ZERO)
        };
        match (self.compass(), calculus) {
            (Some(compass), _) => Term::Atom(calculus, compass),
            (None, Calculus::Cone) => Term::Sector(Arc::new(edge(-1), true, edge(1), false)),
            (None, Calculus::Projection) => self.ray(),
        }
    }

    pub fn ray(self) -> Term {
        if self.is_cardinal() { self.term(Calculus::Projection) } else { Term::Ray(self.angle()) }
    }

    /// All that lies further this way.
    pub fn half_plane(self) -> Term {
        Term::Sector(Arc::open(self.angle().turned(-90), self.angle().turned(90)))
    }
}

/// "ne" for "northeast" or "northeastwards".
fn initials(word: &str) -> Option<String> {
    let mut letters = String::new();
    let mut rest = word;
    while let Some((cardinal, letter)) =
        CARDINALS.iter().find(|(cardinal, _)| rest.starts_with(cardinal))
    {
        letters.push(*letter);
        rest = &rest[cardinal.len()..];
    }
    (!letters.is_empty() && matches!(rest, "" | "ward" | "wards")).then_some(letters)
}
