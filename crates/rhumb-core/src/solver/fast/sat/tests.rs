//! The SAT core by itself, against trying every assignment.

use proptest::collection::vec;
use proptest::prelude::*;

use super::*;
use crate::algebra::property::for_all;

const VARIABLES: usize = 10;

type Formula = Vec<Vec<Literal>>;

fn literal() -> impl Strategy<Value = Literal> {
    (0..VARIABLES, any::<bool>()).prop_map(|(variable, value)| Literal::new(variable, value))
}

/// Clauses of three different variables, in numbers that make about half the formulas fail.
fn formula() -> impl Strategy<Value = Formula> {
    let variables = prop::sample::subsequence((0..VARIABLES).collect::<Vec<_>>(), 3);
    let clause = (variables, any::<[bool; 3]>()).prop_map(|(variables, values)| {
        variables.into_iter().zip(values).map(|(own, value)| Literal::new(own, value)).collect()
    });
    vec(clause, 25..65)
}

fn is_satisfiable(formula: &[Vec<Literal>], assumed: &[Literal]) -> bool {
    (0..1u32 << VARIABLES).any(|bits| {
        let is_true = |literal: &Literal| (bits >> literal.variable() & 1 == 1) == literal.value();
        assumed.iter().all(is_true) && formula.iter().all(|clause| clause.iter().any(is_true))
    })
}

fn loaded(clauses: &[Vec<Literal>]) -> Sat {
    let mut sat = Sat::default();
    sat.derivation.learnt = Some(Vec::new());
    for _ in 0..VARIABLES {
        sat.add_variable(0.0);
    }
    for clause in clauses {
        sat.add_clause(clause);
    }
    sat
}

/// The `lemmas` are clauses that come up only once they are false, as a theory's do. The error is the
/// failed core, and what it rests on.
fn solve(
    sat: &mut Sat,
    lemmas: &[Vec<Literal>],
    assumed: &[Literal],
) -> Result<(), (Vec<Literal>, Source)> {
    sat.backtrack(0, &mut Vec::new());
    loop {
        let conflict = sat.propagate().or_else(|| {
            let index = lemmas.iter().position(|lemma| sat.are_false(lemma))?;
            let source = sat.derivation.record(Justification::ProvedLemma, [index as u32]);
            Some(Conflict { literals: lemmas[index].clone(), source })
        });
        if let Some(conflict) = conflict {
            sat.learn(&conflict, &mut Vec::new()).map_err(|source| (Vec::new(), source))?;
        } else if let Some(&assumption) = assumed.get(sat.level()) {
            if sat.truth(assumption) == Some(false) {
                return Err(sat.failed_core(assumption));
            }
            sat.assume(assumption);
        } else if let Some(variable) = (0..VARIABLES).find(|&variable| !sat.is_assigned(variable)) {
            sat.decide(Literal::new(variable, false));
        } else {
            return Ok(());
        }
    }
}

#[test]
fn one_solver_answers_a_series_of_questions_and_its_failed_cores_do_fail() {
    let (mut solved, mut cores) = (0, 0);
    for_all(150, (formula(), vec(vec(literal(), 0..4), 6)), |(formula, questions)| {
        let mut sat = loaded(&formula);
        for assumed in &questions {
            match solve(&mut sat, &[], assumed) {
                Ok(()) => {
                    let is_true = |literal: &Literal| sat.truth(*literal) == Some(true);
                    assert!(assumed.iter().all(is_true));
                    assert!(formula.iter().all(|clause| clause.iter().any(is_true)));
                    solved += 1;
                }
                Err((core, _)) => {
                    assert!(core.iter().all(|literal| assumed.contains(literal)));
                    assert!(!is_satisfiable(&formula, &core));
                    if core.is_empty() {
                        return;
                    }
                    cores += 1;
                }
            }
            sat.backtrack(0, &mut Vec::new());
            sat.reduce_learnt_clauses();
        }
    });
    assert!(solved > 100 && cores > 100, "{solved} {cores}");
}

#[test]
fn each_learnt_clause_and_refutation_follows_from_the_lemmas_that_it_names() {
    let mut refuted = 0;
    for_all(150, formula(), |formula| {
        let (given, lemmas) = formula.split_at(formula.len() / 2);
        let mut sat = loaded(given);
        let result = solve(&mut sat, lemmas, &[]);
        assert_eq!(result.is_ok(), is_satisfiable(&formula, &[]));
        let mut derived = sat.derivation.learnt.clone().unwrap();
        derived.extend(result.err().map(|(_, source)| (source, Vec::new())));
        for (source, clause) in derived {
            let named = sat.derivation.lemmas(Some(source));
            let named = named.iter().map(|&lemma| &lemmas[sat.derivation.items(lemma)[0] as usize]);
            let premises: Formula = given.iter().chain(named).cloned().collect();
            let denial: Vec<_> = clause.iter().map(|&literal| !literal).collect();
            assert!(!is_satisfiable(&premises, &denial), "{clause:?}");
            refuted += usize::from(clause.is_empty());
        }
    });
    assert!(refuted > 30);
}

#[test]
fn a_variable_may_be_added_in_the_middle_of_a_search() {
    let [a, b, new] = [0, 1, VARIABLES].map(|variable| Literal::new(variable, true));
    let mut sat = loaded(&[vec![!a, b]]);
    assert!(solve(&mut sat, &[], &[a]).is_ok());
    sat.add_variable(0.0);
    let Err((mut core, _)) = solve(&mut sat, &[vec![!new, !b]], &[a, new]) else { panic!() };
    core.sort_unstable();
    assert_eq!(core, [a, new]);
}
