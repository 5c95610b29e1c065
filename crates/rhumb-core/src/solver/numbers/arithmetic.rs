//! Adaptive precision: exact where the angles allow, and otherwise as many bits as the signs need.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use fastrand::Rng;

use super::ball::Balls;
use super::field::Computation;
use super::residue::{CommonDenominator, Residues};
use super::surd::Surds;
use crate::algebra::Angle;
use crate::solver::{Budget, Proof, Unknown};

/// Precision starts here, and doubles while a sign is unclear.
pub const FIRST_BITS: usize = 320;
pub const MOST_BITS: usize = 20_480;

/// Chooses the field for each computation, and remembers the weakest one used.
pub struct Arithmetic {
    denominator: RefCell<CommonDenominator>,
    balls: RefCell<Option<Rc<Balls>>>,
    proof: Cell<Proof>,
}

impl Default for Arithmetic {
    fn default() -> Self {
        Self {
            denominator: RefCell::default(),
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
        if self.denominator.borrow_mut().admit(edges)? {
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

    pub(super) fn balls(&self, bits: usize, budget: &Budget) -> Result<Rc<Balls>, Unknown> {
        let mut cached = self.balls.borrow_mut();
        match &*cached {
            Some(balls) if balls.bits == bits => Ok(balls.clone()),
            _ => {
                // Each precision gets a new prime, so that an unlucky one is not met twice.
                let residues = Residues::new(&self.denominator.borrow(), &mut Rng::new(), budget)?;
                Ok(cached.insert(Balls::new(bits, residues).into()).clone())
            }
        }
    }
}
