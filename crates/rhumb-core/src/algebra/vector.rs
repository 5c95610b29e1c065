//! Rounded coordinates, for drawings and proposals.

/// A place or a displacement in the plane: x grows east and y north.
pub type Vector = [f64; 2];

/// Where `target` lies as seen from `reference`.
pub fn offset(target: Vector, reference: Vector) -> Vector {
    [target[0] - reference[0], target[1] - reference[1]]
}
