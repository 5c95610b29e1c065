//! The separate checker, on real logs: whole ones, and ones that have been tampered with.

use dashu_ratio::RBig;
use rhumb_check::{Fault, Step};

use super::cases::cases;
use super::random::nearly_real;
use super::*;
use crate::solver::distances::Logged;

/// A refutation by directions alone, open to tampering.
#[derive(Clone)]
struct Tamperable {
    network: rhumb_check::Network,
    log: rhumb_check::Log,
}

impl Tamperable {
    fn of(network: &Network) -> Option<Self> {
        match logged_refutation(network, &Budget::unlimited()).unwrap()? {
            LoggedRefutation { network, log: Logged::Directions(log) } => {
                Some(Self { network, log })
            }
            _ => None,
        }
    }

    fn check(&self) -> Result<(), Fault> {
        rhumb_check::check(&self.network, &self.log)
    }
}

/// Does something to each lemma of many refutations, one lemma at a time.
fn for_each_lemma(mut test: impl FnMut(&Tamperable, usize)) {
    let mut count = 0;
    let mut on_network = |text: &str| {
        let logged = Tamperable::of(&network(text));
        let Some(logged) = logged.filter(|logged| logged.log.steps.len() < 400) else { return };
        for (step, content) in logged.log.steps.iter().enumerate() {
            if matches!(content, Step::Lemma { .. }) {
                test(&logged, step);
                count += 1;
            }
        }
    };
    for_all(250, nearly_real(), |sketch| on_network(&sketch.text()));
    for (_, text) in cases().iter().filter(|(_, text)| text.lines().count() < 15) {
        on_network(text);
    }
    assert!(count > 100, "{count}");
}

#[test]
fn a_wrong_weight_or_a_dropped_row_is_rejected() {
    for_each_lemma(|logged, step| {
        let Step::Lemma { rows, .. } = &logged.log.steps[step] else { unreachable!() };
        let is_free = |&point: &usize| logged.network.pins[point].is_none();
        let Some(row) = rows.iter().position(|row| row.half_plane.pair.iter().any(is_free)) else {
            return;
        };
        for is_dropped in [false, true] {
            let mut tampered = logged.clone();
            let Step::Lemma { rows, .. } = &mut tampered.log.steps[step] else { unreachable!() };
            if is_dropped {
                rows.remove(row);
            } else {
                rows[row].weight *= RBig::try_from(1.0 + 1e-12).unwrap();
            }
            let fault = tampered.check();
            assert!(matches!(fault, Err(Fault::DoesNotCancel { .. })), "{fault:?}");
        }
    });
}

#[test]
fn a_lemma_without_its_premises_is_rejected() {
    let mut rejected = 0;
    for_each_lemma(|logged, step| {
        let mut tampered = logged.clone();
        let Step::Lemma { clause, .. } = &mut tampered.log.steps[step] else { unreachable!() };
        if !std::mem::take(clause).is_empty() {
            assert!(matches!(tampered.check(), Err(Fault::FalseRow { .. })));
            rejected += 1;
        }
    });
    assert!(rejected > 50, "{rejected}");
}

#[test]
fn a_log_fails_without_its_lemmas_or_without_a_statement_of_a_minimal_conflict() {
    let mut count = 0;
    for_all(150, nearly_real(), |sketch| {
        let mut network = network(&sketch.text());
        let Some(conflict) = minimal_conflict(&network, &Budget::unlimited()).unwrap() else {
            return;
        };
        network.statements =
            conflict.statements.iter().map(|&id| network.statements[id].clone()).collect();
        let logged = Tamperable::of(&network).unwrap();
        assert_eq!(logged.check(), Ok(()));
        for dropped in 0..network.statements.len() {
            let mut tampered = logged.clone();
            tampered.network.statements.remove(dropped);
            assert!(tampered.check().is_err());
        }
        let mut tampered = logged.clone();
        tampered.log.steps.retain(|step| !matches!(step, Step::Lemma { .. }));
        if tampered.log.steps.len() < logged.log.steps.len() {
            assert!(matches!(tampered.check(), Err(Fault::DoesNotFollow { .. })));
            count += 1;
        }
    });
    assert!(count > 30, "{count}");
}
