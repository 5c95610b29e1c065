//! What the checker is given. Angles are degrees anticlockwise from east, at least 0 and below 360.

use dashu_ratio::RBig;

/// The indices of a target and a reference point. Its offset is the target minus the reference.
pub type Pair = [usize; 2];

/// Points, and statements that must all hold.
#[derive(Clone, Debug)]
pub struct Network {
    /// For each point, its x and y if they are fixed.
    pub pins: Vec<Option<[RBig; 2]>>,
    /// Several may be on one pair, facing either way.
    pub statements: Vec<Statement>,
}

/// Whether indices and angles are in range.
impl Network {
    pub(crate) fn admits_pair(&self, pair: Pair) -> bool {
        pair.iter().all(|&point| point < self.pins.len())
    }

    pub(crate) fn admits_half_plane(&self, half_plane: &HalfPlane) -> bool {
        self.admits_pair(half_plane.pair) && is_angle(&half_plane.edge)
    }

    pub(crate) fn admits_statement(&self, statement: &Statement) -> bool {
        self.admits_pair(statement.pair) && statement.edges().all(is_angle)
    }
}

fn is_angle(angle: &RBig) -> bool {
    (RBig::ZERO..RBig::from(360)).contains(angle)
}

/// Says that a pair's offset lies in one of some arcs, or perhaps is zero.
#[derive(Clone, Debug)]
pub struct Statement {
    /// The two points, which may be the same.
    pub pair: Pair,
    /// The alternatives, which may overlap.
    pub arcs: Vec<Arc>,
    /// Whether the offset may be zero.
    pub has_apex: bool,
}

impl Statement {
    pub(crate) fn edges(&self) -> impl Iterator<Item = &RBig> {
        self.arcs.iter().flat_map(|arc| [&arc.start, &arc.end])
    }
}

/// The directions anticlockwise from `start` to `end`, without the zero offset.
///
/// If the edges are equal, it is that ray when both are closed, all but that ray when both are open,
/// and otherwise every direction.
#[derive(Clone, Debug)]
pub struct Arc {
    /// The first edge, in degrees anticlockwise from east, at least 0 and below 360.
    pub start: RBig,
    /// The last edge, measured likewise.
    pub end: RBig,
    /// Whether the first edge is included.
    pub closed_start: bool,
    /// Whether the last edge is included.
    pub closed_end: bool,
}

/// The offsets with `cos(edge)·dy − sin(edge)·dx ≥ 0`: those to the left of the edge, or in line.
#[derive(Clone, Debug)]
pub struct HalfPlane {
    /// The pair whose offset is `(dx, dy)`.
    pub pair: Pair,
    /// In degrees anticlockwise from east, at least 0 and below 360.
    pub edge: RBig,
    /// Whether it is `>` instead of `≥`.
    pub strict: bool,
}

/// Says that a variable has a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Literal {
    /// An index into [`Log::variables`].
    pub variable: usize,
    /// The value that makes the literal true.
    pub value: bool,
}

/// A proof that a network has no solution.
#[derive(Clone, Debug)]
pub struct Log {
    /// Whether the proof leaves out solutions on rays, because a slight turn takes them off.
    pub is_turned: bool,
    /// A variable is true exactly when its half-plane holds.
    pub variables: Vec<HalfPlane>,
    /// The clauses, in the order of their derivation.
    pub steps: Vec<Step>,
}

/// A clause, which says that one of its literals is true, and the reason for it.
#[derive(Clone, Debug)]
pub enum Step {
    /// Follows from the statements and pins of one pair.
    Input {
        /// The pair that every literal is about, facing either way.
        pair: Pair,
        /// What follows.
        clause: Vec<Literal>,
    },
    /// Follows from a sum of inequalities.
    Lemma {
        /// What follows.
        clause: Vec<Literal>,
        /// Inequalities that hold if the clause is false, and whose sum cannot hold.
        rows: Vec<Row>,
    },
    /// Follows from earlier clauses by reverse unit propagation.
    Learnt {
        /// What follows.
        clause: Vec<Literal>,
    },
}

impl Step {
    pub(crate) fn clause(&self) -> &[Literal] {
        let (Self::Input { clause, .. } | Self::Lemma { clause, .. } | Self::Learnt { clause }) =
            self;
        clause
    }
}

/// One inequality in a lemma's sum.
#[derive(Clone, Debug)]
pub struct Row {
    /// The inequality.
    pub half_plane: HalfPlane,
    /// The positive factor of its unit normal, to a relative accuracy of about 2⁻²³⁰.
    pub weight: RBig,
}
