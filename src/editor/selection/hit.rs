//! What a pointer can be over.

use crate::editor::common::alternatives::Edge;
use crate::editor::common::lengths::Rim;
use rhumb_core::algebra::Term;
use rhumb_core::network::{PointId, StatementId};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Hit {
    #[default]
    Nothing,
    Point(PointId),
    Statement(StatementId),
    /// One of the eight directions of the selected statement's rose.
    Petal(Term),
    /// The plus or minus beyond a petal.
    Badge(Term),
    /// The knob that turns a sector's edge.
    Handle(Edge),
    Edge(Edge),
    /// The grip on an edge of the selected statement's distance.
    Rim(Rim),
}
