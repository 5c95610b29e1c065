//! The arithmetic in which verdicts are checked.

mod ball;
mod float;
mod residue;
mod side;
mod surd;
#[cfg(test)]
mod tests;
mod trigonometry;

use std::cell::{Cell, RefCell};
use std::cmp::Ordering;
use std::rc::Rc;

use dashu_base::BitTest;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use fastrand::Rng;

pub use float::Floats;
pub use side::side_of_edge;

use super::{Budget, Proof, Unknown};
use crate::algebra::Angle;
use ball::Balls;
use residue::{Order, Residues};
use surd::Surds;

/// Precision starts here, and doubles while a sign is unclear.
const FIRST_BITS: usize = 320;
const MOST_BITS: usize = 20_480;

/// An ordered field that holds the slopes of a network's edges.
pub trait Field {
    type Number: Clone;

    fn rational(&self, value: &RBig) -> Self::Number;
    /// A vector that points along `angle`, of a length between 1 and 1.5.
    fn direction(&self, angle: Angle) -> [Self::Number; 2];
    fn negated(&self, a: &Self::Number) -> Self::Number;
    fn sum(&self, a: &Self::Number, b: &Self::Number) -> Self::Number;
    fn product(&self, a: &Self::Number, b: &Self::Number) -> Self::Number;
    fn reciprocal(&self, a: &Self::Number) -> Result<Self::Number, Unknown>;
    fn is_zero(&self, a: &Self::Number) -> bool;
    fn sign(&self, a: &Self::Number) -> Result<Ordering, Unknown>;
    /// Roughly log₂ |a|.
    fn magnitude(&self, a: &Self::Number) -> f64;
    /// `a` · 2^`shift`, rounded.
    fn to_f64(&self, a: &Self::Number, shift: isize) -> f64;
    /// Close rationals, which are equal wherever the numbers are.
    fn approximations(&self, numbers: &[Self::Number]) -> Vec<RBig>;
    /// What one operation on `a` costs, in the units of [`Budget::spend`].
    fn cost(&self, a: &Self::Number) -> usize;

    fn zero(&self) -> Self::Number {
        self.rational(&RBig::ZERO)
    }

    fn one(&self) -> Self::Number {
        self.rational(&RBig::ONE)
    }

    fn float(&self, value: f64) -> Self::Number {
        self.rational(&RBig::try_from(value).unwrap_or_default())
    }
}

/// `numerator / denominator` · 2^`shift`, even if the parts alone are beyond `f64`.
fn shifted_to_f64(numerator: &IBig, denominator: &UBig, shift: isize) -> f64 {
    let [above, below] = [numerator.bit_len(), denominator.bit_len()].map(|n| n.saturating_sub(64));
    let ratio = (numerator >> above).to_f64().value() / (denominator >> below).to_f64().value();
    ratio * ((shift + above as isize - below as isize) as f64).exp2()
}

/// A computation that can run in any field.
pub trait Computation {
    type Output;

    fn run(&self, field: &impl Field) -> Result<Self::Output, Unknown>;
}

/// Chooses the field for each computation, and remembers the weakest one used.
pub struct Arithmetic {
    order: RefCell<Order>,
    balls: RefCell<Option<Rc<Balls>>>,
    proof: Cell<Proof>,
}

impl Default for Arithmetic {
    fn default() -> Self {
        Self {
            order: RefCell::default(),
            balls: RefCell::new(None),
            proof: Cell::new(Proof::Exact),
        }
    }
}

impl Arithmetic {
    /// How everything computed so far was checked.
    pub fn proof(&self) -> Proof {
        self.proof.get()
    }

    /// Notes that the proof also rests on something checked elsewhere.
    pub fn rest_on(&self, proof: Proof) {
        self.proof.set(self.proof().max(proof));
    }

    /// Runs exactly if every edge is a multiple of 22.5° away from `turn`, in a plane turned back
    /// by that much. Otherwise it runs in ball arithmetic, with more bits until every sign is clear.
    pub fn run<C: Computation>(
        &self,
        computation: &C,
        edges: impl Iterator<Item = Angle> + Clone,
        turn: Angle,
        budget: &Budget,
    ) -> Result<C::Output, Unknown> {
        if edges.clone().all(|edge| edge.sixteenths_from(turn).is_some()) {
            return computation.run(&Surds { turn });
        }
        if self.order.borrow_mut().admit(edges)? {
            self.balls.take();
        }
        let mut bits = FIRST_BITS;
        loop {
            match computation.run(&*self.balls(bits, budget)?) {
                Err(Unknown::SignUnclear { .. }) if bits < MOST_BITS => bits *= 2,
                result => {
                    self.rest_on(Proof::Checked { bits });
                    return result;
                }
            }
        }
    }

    fn balls(&self, bits: usize, budget: &Budget) -> Result<Rc<Balls>, Unknown> {
        let mut cached = self.balls.borrow_mut();
        match &*cached {
            Some(balls) if balls.bits == bits => Ok(balls.clone()),
            _ => {
                // Each precision gets a new prime, so that an unlucky one is not met twice.
                let residues = Residues::new(&self.order.borrow(), &mut Rng::new(), budget)?;
                Ok(cached.insert(Balls::new(bits, residues).into()).clone())
            }
        }
    }
}
