//! Facial reduction: rows that turn out to be implicit equalities are held at zero.
//!
//! One bad bearing among closed sectors shrinks a triangle to a point, which shrinks the next, and so
//! on. In a single sum the weights of such a cascade soon outgrow `f64`. Step by step they stay small.

/// Rows that cannot all reach their bounds.
pub struct Conflict {
    /// The last is the one that could not be raised.
    pub rows: Vec<u32>,
    /// The earlier steps whose equalities it would have to raise.
    pub(super) needs: Vec<u32>,
}

/// The conflict's rows, followed by those of each step that it rests on, the latest first.
pub fn grounds<'a>(steps: &'a [Conflict], conflict: &'a Conflict) -> Vec<&'a [u32]> {
    let mut is_needed = vec![false; steps.len() + 1];
    is_needed[steps.len()] = true;
    let mut grounds = Vec::new();
    for index in (0..is_needed.len()).rev() {
        if is_needed[index] {
            let step = steps.get(index).unwrap_or(conflict);
            grounds.push(&step.rows[..]);
            for &earlier in &step.needs {
                is_needed[earlier as usize] = true;
            }
        }
    }
    grounds
}
