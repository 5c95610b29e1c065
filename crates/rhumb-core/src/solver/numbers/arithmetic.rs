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
#[derive(Clone)]
pub struct Arithmetic {
    denominator: Rc<RefCell<CommonDenominator>>,
    balls: Rc<RefCell<Option<Rc<Balls>>>>,
    proof: Cell<Proof>,
}

impl Default for Arithmetic {
    fn default() -> Self {
        Self { denominator: Rc::default(), balls: Rc::default(), proof: Cell::new(Proof::Exact) }
    }
}

impl Arithmetic {
    /// For another proof. The two share their sines and cosines, which are slow to work out.
    pub fn fork(&self) -> Self {
        Self { proof: Cell::new(Proof::Exact), ..self.clone() }
    }

    /// How everything computed so far was checked.
    pub fn proof(&self) -> Proof {
        self.proof.get()
    }

    /// Notes that the proof also rests on something checked elsewhere.
    pub fn rest_on(&self, proof: Proof) {
        self.proof.set(self.proof().max(proof));
    }

    /// Notes a proof that needed no long numbers. It is reported as if it had used them, so that a
    /// network's label does not depend on the route taken.
    pub fn rest_on_edges(&self, mut edges: impl Iterator<Item = Angle>) {
        if edges.any(|edge| edge.sixteenths_from(Angle::ZERO).is_none()) {
            self.rest_on(Proof::Checked { bits: FIRST_BITS });
        }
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
        self.run_in_balls(computation, edges, FIRST_BITS, budget)
    }

    pub fn run_in_balls<C: Computation>(
        &self,
        computation: &C,
        edges: impl Iterator<Item = Angle>,
        mut bits: usize,
        budget: &Budget,
    ) -> Result<C::Output, Unknown> {
        if self.denominator.borrow_mut().admit(edges)? {
            self.balls.take();
        }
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
