//! Runs property tests, on the same cases every time.

use std::cell::RefCell;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

/// Runs the test on so many values. If it panics, the value is shrunk and reported.
/// The test may keep a tally, to check afterwards that the cases were varied enough.
#[track_caller]
pub fn for_all<S: Strategy>(cases: u32, strategy: S, test: impl FnMut(S::Value)) {
    let config = Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        max_shrink_iters: 10_000,
        ..Config::default()
    };
    let test = RefCell::new(test);
    let result = TestRunner::new(config).run(&strategy, |value| {
        test.borrow_mut()(value);
        Ok(())
    });
    if let Err(failure) = result {
        panic!("{failure}");
    }
}

/// Starts as the whole list, and shrinks first by dropping items, though never the last one left.
/// `vec` alone cannot shrink below the least length that it generates.
pub fn droppable<T: std::fmt::Debug>(
    length: usize,
    list: impl Strategy<Value = Vec<T>>,
) -> impl Strategy<Value = Vec<T>> {
    let is_kept = prop::collection::vec(prop::bool::weighted(1.0), length)
        .prop_filter("nothing is left", |is_kept| is_kept.contains(&true));
    (is_kept, list).prop_map(|(is_kept, list)| {
        list.into_iter()
            .zip(is_kept)
            .filter(|&(_, is_kept)| is_kept)
            .map(|(item, _)| item)
            .collect()
    })
}
