//! The simplex method by itself, against Fourier-Motzkin elimination in whole numbers.

use proptest::collection::vec;
use proptest::prelude::*;

use super::*;
use crate::algebra::property::for_all;

const COLUMNS: usize = 3;

/// Coefficients, and the bound that they must reach.
type Row = ([i128; COLUMNS], i128);

fn row() -> impl Strategy<Value = Row> {
    (prop::array::uniform3(-3..=3i128), -2..=2i128)
}

fn coefficients(own: [i128; COLUMNS]) -> Coefficients {
    Coefficients::new(&[0, 1, 2].map(|column| (column, own[column] as f64)))
}

fn is_feasible(mut rows: Vec<Row>) -> bool {
    for column in 0..COLUMNS {
        let with_sign = |sign| rows.iter().filter(move |(own, _)| own[column].signum() == sign);
        let mut rest: Vec<_> = with_sign(0).copied().collect();
        for (a, a_bound) in with_sign(1) {
            for (b, b_bound) in with_sign(-1) {
                let mix = |x: i128, y: i128| x * -b[column] + y * a[column];
                rest.push(([0, 1, 2].map(|i| mix(a[i], b[i])), mix(*a_bound, *b_bound)));
            }
        }
        rows = rest;
    }
    rows.iter().all(|&(_, bound)| bound <= 0)
}

fn add(simplex: &mut Simplex, (own, bound): Row) {
    let row = simplex.add_row(coefficients(own));
    simplex.activate(row, bound as f64);
}

fn assert_holds(rows: &[Row], values: &[f64]) {
    for &(own, bound) in rows {
        assert!(coefficients(own).at(values) > bound as f64 - 1e-6, "{own:?} at {values:?}");
    }
}

#[test]
fn rows_come_and_go_and_each_check_gives_a_solution_or_a_minimal_conflict() {
    let (mut solutions, mut conflicts) = (0, 0);
    for_all(200, vec((row(), 0..6), 1..25), |steps| {
        let mut simplex = Simplex::new(vec![0.0; COLUMNS]);
        for (index, &(row, chance)) in steps.iter().enumerate() {
            add(&mut simplex, row);
            let rows = |ids: &[u32]| ids.iter().map(|&id| steps[id as usize].0).collect::<Vec<_>>();
            match simplex.check(&Budget::unlimited()).unwrap() {
                Check::Feasible => {
                    assert_holds(&rows(simplex.active()), &simplex.values);
                    solutions += 1;
                }
                Check::Conflict(Conflict { rows: conflict, .. }) => {
                    assert!(conflict.iter().all(|row| simplex.active().contains(row)));
                    assert!(!is_feasible(rows(&conflict)));
                    for spared in 0..conflict.len() {
                        let mut rest = rows(&conflict);
                        rest.remove(spared);
                        assert!(is_feasible(rest));
                    }
                    simplex.deactivate_latest();
                    conflicts += 1;
                }
                Check::Unsure(_) => panic!("at step {index}"),
            }
            if chance == 0 {
                simplex.deactivate_latest();
            }
        }
    });
    assert!(solutions > 500 && conflicts > 300, "{solutions} {conflicts}");
}

#[test]
fn a_conflict_that_rests_on_equalities_comes_with_their_grounds() {
    let mut with_grounds = 0;
    // The first row must be positive, and the others may be zero.
    for_all(3000, vec(row(), 3..9), |rows| {
        let bound = |id: u32| i128::from(id == 0);
        let system = |ids: &[u32]| ids.iter().map(|&id| (rows[id as usize].0, bound(id))).collect();
        let mut simplex = Simplex::new(vec![0.0; COLUMNS]);
        for &(own, _) in &rows {
            add(&mut simplex, (own, 1));
        }
        while let Check::Conflict(conflict) = simplex.check(&Budget::unlimited()).unwrap() {
            if conflict.rows.contains(&0) {
                let grounds = simplex.grounds(&conflict);
                assert!(!is_feasible(system(&grounds.concat())));
                with_grounds += usize::from(grounds.len() > 1);
                return;
            }
            simplex.hold_at_zero(conflict);
        }
        let all: Vec<Row> = system(simplex.active());
        assert_holds(&all, &simplex.values);
    });
    assert!(with_grounds > 20, "{with_grounds}");
}
