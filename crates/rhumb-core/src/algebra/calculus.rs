//! Frank's two calculi of cardinal directions, with tables derived from the geometry.

use std::sync::OnceLock;

use serde::{Deserialize, Serialize};

use super::{Angle, Arc, Relation};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Calculus {
    Cone,
    Projection,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Compass {
    East,
    NorthEast,
    North,
    NorthWest,
    West,
    SouthWest,
    South,
    SouthEast,
}

impl Compass {
    /// Anticlockwise from east.
    pub const ALL: [Self; 8] = [
        Self::East,
        Self::NorthEast,
        Self::North,
        Self::NorthWest,
        Self::West,
        Self::SouthWest,
        Self::South,
        Self::SouthEast,
    ];

    pub fn abbreviation(self) -> &'static str {
        ["E", "NE", "N", "NW", "W", "SW", "S", "SE"][self as usize]
    }

    pub fn angle(self) -> Angle {
        Angle::degrees(45 * self as i32)
    }

    pub fn opposite(self) -> Self {
        Self::ALL[(self as usize + 4) % 8]
    }
}

/// One of the nine parts into which a calculus divides the plane.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Atom {
    Toward(Compass),
    Equal,
}

impl Atom {
    pub fn all() -> impl Iterator<Item = Self> {
        Compass::ALL.into_iter().map(Self::Toward).chain([Self::Equal])
    }

    pub fn abbreviation(self) -> &'static str {
        match self {
            Self::Toward(compass) => compass.abbreviation(),
            Self::Equal => "eq",
        }
    }

    fn index(self) -> usize {
        match self {
            Self::Toward(compass) => compass as usize,
            Self::Equal => 8,
        }
    }
}

/// A disjunction of one calculus's atoms.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct AtomSet(u16);

impl AtomSet {
    pub fn contains(self, atom: Atom) -> bool {
        self.0 >> atom.index() & 1 == 1
    }

    pub fn iter(self) -> impl Iterator<Item = Atom> {
        Atom::all().filter(move |&atom| self.contains(atom))
    }
}

impl FromIterator<Atom> for AtomSet {
    fn from_iter<I: IntoIterator<Item = Atom>>(atoms: I) -> Self {
        Self(atoms.into_iter().fold(0, |bits, atom| bits | 1 << atom.index()))
    }
}

impl Calculus {
    pub const BOTH: [Self; 2] = [Self::Cone, Self::Projection];

    /// The word before the colon in `cone:NE`.
    pub fn keyword(self) -> &'static str {
        match self {
            Self::Cone => "cone",
            Self::Projection => "proj",
        }
    }

    pub fn arc(self, compass: Compass) -> Arc {
        let around = |sixteenths| Angle::sixteenths(2 * compass as i32 + sixteenths);
        match self {
            Self::Cone => Arc::new(around(-1), true, around(1), false),
            Self::Projection if (compass as usize).is_multiple_of(2) => Arc::ray(compass.angle()),
            Self::Projection => Arc::open(around(-2), around(2)),
        }
    }

    pub fn atom(self, atom: Atom) -> Relation {
        match atom {
            Atom::Toward(compass) => self.arc(compass).into(),
            Atom::Equal => Relation::equal(),
        }
    }

    pub fn relation(self, atoms: AtomSet) -> Relation {
        atoms.iter().fold(Relation::empty(), |so_far, atom| so_far.union(&self.atom(atom)))
    }

    /// The fewest atoms that cover the relation.
    pub fn atoms_meeting(self, relation: &Relation) -> AtomSet {
        Atom::all().filter(|&atom| self.atom(atom).meets(relation)).collect()
    }

    /// The atoms whose union is the relation, if the calculus can say it.
    pub fn atoms_equal_to(self, relation: &Relation) -> Option<AtomSet> {
        let atoms = self.atoms_meeting(relation);
        (self.relation(atoms) == *relation).then_some(atoms)
    }

    /// Weak composition, by the calculus's table: the atoms that meet the exact composition.
    pub fn compose(self, first: AtomSet, second: AtomSet) -> AtomSet {
        static TABLES: [OnceLock<[[AtomSet; 9]; 9]>; 2] = [OnceLock::new(), OnceLock::new()];
        let table = TABLES[self as usize].get_or_init(|| self.derive_table());
        let entries = first.iter().flat_map(|a| second.iter().map(move |b| (a.index(), b.index())));
        AtomSet(entries.fold(0, |bits, (a, b)| bits | table[a][b].0))
    }

    fn derive_table(self) -> [[AtomSet; 9]; 9] {
        let mut table = [[AtomSet::default(); 9]; 9];
        for a in Atom::all() {
            for b in Atom::all() {
                let sum = self.atom(a).compose(&self.atom(b));
                table[a.index()][b.index()] = self.atoms_meeting(&sum);
            }
        }
        table
    }
}
