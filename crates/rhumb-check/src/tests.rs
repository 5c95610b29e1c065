use dashu_base::{Abs, SquareRoot};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::*;

/// An arc with its edges written as in `"[)"`.
pub fn arc(start: i32, end: i32, edges: &str) -> Arc {
    Arc {
        start: start.into(),
        end: end.into(),
        closed_start: edges.starts_with('['),
        closed_end: edges.ends_with(']'),
    }
}

pub fn ray(angle: i32) -> Arc {
    arc(angle, angle, "[]")
}

pub fn says(pair: Pair, arcs: impl Into<Vec<Arc>>) -> Statement {
    Statement { pair, arcs: arcs.into(), has_apex: false }
}

pub fn unpinned(points: usize, statements: impl Into<Vec<Statement>>) -> Network {
    Network { pins: vec![None; points], statements: statements.into() }
}

pub fn pin(x: impl Into<RBig>, y: impl Into<RBig>) -> Option<[RBig; 2]> {
    Some([x.into(), y.into()])
}

pub fn left(pair: Pair, edge: i32) -> HalfPlane {
    HalfPlane { pair, edge: edge.into(), strict: true }
}

pub fn left_or_on(pair: Pair, edge: i32) -> HalfPlane {
    HalfPlane { strict: false, ..left(pair, edge) }
}

/// Variables count from 1 here, and a minus sign negates.
fn clause(numbers: &[i32]) -> Vec<Literal> {
    numbers
        .iter()
        .map(|&number| Literal { variable: number.unsigned_abs() as usize - 1, value: number > 0 })
        .collect()
}

fn input(pair: Pair, numbers: &[i32]) -> Step {
    Step::Input { pair, clause: clause(numbers) }
}

fn lemma<W: Into<RBig>>(numbers: &[i32], rows: impl IntoIterator<Item = (HalfPlane, W)>) -> Step {
    let rows = rows
        .into_iter()
        .map(|(half_plane, weight)| Row { half_plane, weight: weight.into() })
        .collect();
    Step::Lemma { clause: clause(numbers), rows }
}

fn learnt(numbers: &[i32]) -> Step {
    Step::Learnt { clause: clause(numbers) }
}

fn log(variables: impl Into<Vec<HalfPlane>>, steps: impl Into<Vec<Step>>) -> Log {
    Log { is_turned: false, variables: variables.into(), steps: steps.into() }
}

pub fn ten_to(power: usize) -> RBig {
    UBig::from(10u8).pow(power).into()
}

/// The square root, rounded down to so many binary places.
pub fn root(square: u8, bits: usize) -> RBig {
    RBig::from_parts((UBig::from(square) << (2 * bits)).sqrt().into(), UBig::ONE << bits)
}

/// Whether the checker agrees that nothing satisfies the statements on the first two points.
fn is_impossible(network: &Network) -> bool {
    check(network, &log([], [input([0, 1], &[])])).is_ok()
}

/// Point 0 is north or south of point 1, but both are in line with point 2 from west to east.
fn choice() -> (Network, Log) {
    let statements = [
        says([0, 1], [ray(90), ray(270)]),
        says([1, 2], [ray(0)]),
        says([2, 0], [ray(0), ray(180)]),
    ];
    let steps = [
        input([1, 0], &[1, 2]),
        lemma(
            &[-1, -1],
            [(left([0, 1], 0), 1), (left_or_on([1, 2], 0), 1), (left_or_on([2, 0], 0), 1)],
        ),
        lemma(
            &[-2],
            [(left([1, 0], 0), 1), (left_or_on([1, 2], 180), 1), (left_or_on([0, 2], 0), 1)],
        ),
        learnt(&[2]),
        learnt(&[]),
    ];
    (unpinned(3, statements), log([left([0, 1], 0), left([1, 0], 0)], steps))
}

#[test]
fn accepts_a_proof_with_each_kind_of_step() {
    let (network, log) = choice();
    assert_eq!(check(&network, &log), Ok(()));
}

#[test]
fn rejects_a_dropped_premise() {
    let (mut network, mut log) = choice();
    let statement = network.statements.remove(1);
    assert_eq!(check(&network, &log), Err(Fault::FalseRow { step: 1, row: 1 }));
    network.statements.push(statement);
    let Step::Lemma { clause, .. } = &mut log.steps[2] else { unreachable!() };
    clause.clear();
    assert_eq!(check(&network, &log), Err(Fault::FalseRow { step: 2, row: 0 }));
}

#[test]
fn rejects_a_false_input() {
    let (network, mut log) = choice();
    log.steps[0] = input([0, 1], &[1]);
    assert_eq!(check(&network, &log), Err(Fault::FalseInput { step: 0 }));
    log.steps[0] = input([0, 2], &[1, 2]);
    assert_eq!(check(&network, &log), Err(Fault::OtherPair { step: 0, variable: 0 }));
}

#[test]
fn rejects_a_learnt_clause_that_does_not_follow() {
    let (network, mut log) = choice();
    log.steps.remove(2);
    assert_eq!(check(&network, &log), Err(Fault::DoesNotFollow { step: 3 }));
}

#[test]
fn rejects_a_log_with_no_empty_clause() {
    let (network, mut log) = choice();
    log.steps.pop();
    assert_eq!(check(&network, &log), Err(Fault::NoEmptyClause));
}

#[test]
fn rejects_what_is_out_of_range() {
    let (mut network, mut log) = choice();
    let half_planes = [left([0, 3], 0), left([0, 1], 360), left([0, 1], -1)];
    let lemmas = half_planes.map(|half_plane| lemma(&[], [(half_plane, 1)]));
    for step in [learnt(&[3]), input([usize::MAX, 0], &[])].into_iter().chain(lemmas) {
        log.steps[4] = step;
        assert_eq!(check(&network, &log), Err(Fault::BadStep { step: 4 }));
    }
    log.steps.pop();
    for statement in [says([3, 0], []), says([1, 0], [ray(360)])] {
        network.statements[2] = statement;
        assert_eq!(check(&network, &log), Err(Fault::BadStatement { statement: 2 }));
    }
    log.variables.push(left([0, 3], 0));
    assert_eq!(check(&network, &log), Err(Fault::BadVariable { variable: 2 }));
}

#[test]
fn weights_must_be_positive_and_cancel_at_any_scale() {
    let network = unpinned(2, [says([0, 1], [ray(10)]), says([0, 1], [ray(200)])]);
    for scale in [RBig::ONE, ten_to(500), RBig::ONE / ten_to(500)] {
        let with = |weight: RBig| {
            let rows = [(left([0, 1], 0), scale.clone()), (left([0, 1], 270), scale.clone())];
            let last = (left([0, 1], 135), weight * &scale);
            check(&network, &log([], [lemma(&[], rows.into_iter().chain([last]))]))
        };
        assert_eq!(with(root(2, 230)), Ok(()));
        assert_eq!(with(root(2, 190)), Err(Fault::DoesNotCancel { step: 0, point: 0 }));
        assert_eq!(with(RBig::ZERO), Err(Fault::BadWeight { step: 0, row: 2 }));
    }
}

#[test]
fn heavy_rows_do_not_hide_an_error_elsewhere() {
    let network = unpinned(3, [says([0, 1], [ray(0)]), says([2, 1], [ray(90)])]);
    let heavy = [left_or_on([0, 1], 0), left_or_on([1, 0], 0), left_or_on([2, 2], 0)]
        .map(|row| (row, ten_to(300)));
    let step = lemma(&[], heavy.into_iter().chain([(left([2, 1], 0), RBig::ONE)]));
    assert_eq!(check(&network, &log([], [step])), Err(Fault::DoesNotCancel { step: 0, point: 2 }));
}

#[test]
fn a_zero_sum_needs_a_strict_row() {
    let network = unpinned(2, [says([0, 1], [ray(0)])]);
    for rows in [vec![(left_or_on([0, 1], 0), 1), (left_or_on([0, 1], 180), 1)], vec![]] {
        assert_eq!(
            check(&network, &log([], [lemma(&[], rows)])),
            Err(Fault::NoContradiction { step: 0 })
        );
    }
}

#[test]
fn distant_pins_cost_no_accuracy() {
    // Point 2 is above point 0 and below point 1, which is far to the east.
    let with = |height: i32, strict: bool| {
        let far = ten_to(300);
        let pins = vec![pin(0, far.clone()), pin(far.clone(), far + RBig::from(height)), None];
        let statements = vec![says([2, 0], [arc(0, 180, "()")]), says([1, 2], [arc(0, 180, "()")])];
        let rows = [(HalfPlane { strict, ..left([2, 0], 0) }, 1), (left_or_on([1, 2], 0), 1)];
        check(&Network { pins, statements }, &log([], [lemma(&[], rows)])).is_ok()
    };
    assert_eq!([-1, 0, 1].map(|height| with(height, true)), [true, true, false]);
    assert_eq!([-1, 0, 1].map(|height| with(height, false)), [true, false, false]);
}

#[test]
fn an_arc_with_equal_edges_depends_on_which_are_closed() {
    for (edges, expected) in
        [("[]", [true, false]), ("()", [false, true]), ("[)", [true; 2]), ("(]", [true; 2])]
    {
        let holds = |angle| {
            !is_impossible(&unpinned(
                2,
                [says([0, 1], [arc(30, 30, edges)]), says([1, 0], [ray(angle)])],
            ))
        };
        assert_eq!([holds(210), holds(30)], expected, "{edges}");
    }
}

#[test]
fn a_point_is_in_its_own_apex() {
    let mut network = unpinned(1, [says([0, 0], [arc(0, 0, "[)")])]);
    let log = log([], [input([0, 0], &[])]);
    assert_eq!(check(&network, &log), Ok(()));
    network.statements[0].has_apex = true;
    assert_eq!(check(&network, &log), Err(Fault::FalseInput { step: 0 }));
}

#[test]
fn two_pins_are_in_the_cell_of_their_offset() {
    let offsets = [[1, 0], [1, 1], [0, 1], [-1, 1], [-1, 0], [-1, -1], [0, -1], [1, -1]];
    for (angle, [x, y]) in (0..).step_by(45).zip(offsets) {
        for start in (0..360).step_by(15) {
            for (edges, inside) in [("[]", 0..=30), ("()", 1..=29)] {
                let statements = vec![says([1, 0], [arc(start, (start + 30) % 360, edges)])];
                let network = Network { pins: vec![pin(7, 3), pin(7 + x, 3 + y)], statements };
                assert_eq!(
                    is_impossible(&network),
                    !inside.contains(&((angle + 360 - start) % 360))
                );
            }
        }
    }
}

#[test]
fn pins_may_be_very_near_an_edge() {
    let with = |y: RBig| {
        let network = Network {
            pins: vec![pin(1, y), pin(0, 0)],
            statements: vec![says([0, 1], [arc(60, 90, "[]")])],
        };
        check(&network, &log([], [input([0, 1], &[])]))
    };
    assert_eq!(with(root(3, 4000)), Ok(()));
    assert_eq!(with(root(3, 4000) + RBig::ONE / ten_to(1200)), Err(Fault::FalseInput { step: 0 }));
    assert_eq!(with(root(3, 21_000)), Err(Fault::PinsTooNearEdge { step: 0, pair: [0, 1] }));
}

#[test]
fn a_turn_must_be_justified() {
    // The first step holds only off the ray at 0°. No step mentions the statement that is a ray.
    let statements = [says([0, 1], [arc(0, 90, "[)")]), says([1, 2], []), says([0, 3], [ray(0)])];
    let mut network = unpinned(4, statements);
    let mut log = log([left([0, 1], 0)], [input([0, 1], &[1]), input([1, 2], &[])]);
    assert_eq!(check(&network, &log), Err(Fault::FalseInput { step: 0 }));
    log.is_turned = true;
    network.pins = vec![pin(1, 1), None, pin(1, 1), pin(5, 1)];
    assert_eq!(check(&network, &log), Ok(()));
    network.pins[2] = pin(1, 2);
    assert_eq!(check(&network, &log), Err(Fault::TurnMovesPin { step: 1, point: 2 }));
    network.pins[2] = None;
    network.statements[0].has_apex = true;
    assert_eq!(check(&network, &log), Err(Fault::FalseInput { step: 0 }));
    network.statements[0].arcs[0].closed_end = true;
    assert_eq!(check(&network, &log), Err(Fault::TurnLeavesArc { step: 0, pair: [0, 1] }));
}

#[test]
fn normals_are_within_their_stated_error() {
    let mut trigonometry = Trigonometry::default();
    for bits in [320, 20_480] {
        let half = IBig::ONE << (bits - 1);
        let other = IBig::from((UBig::from(3u8) << (2 * bits - 2)).sqrt());
        let expected =
            [(30, [-&half, other.clone()]), (120, [-&other, -&half]), (330, [half, other])];
        for (edge, expected) in expected {
            for (found, expected) in trigonometry.normal(&edge.into(), bits).iter().zip(expected) {
                assert!((found - expected).abs() <= IBig::ONE, "{edge}° at {bits} bits");
            }
        }
    }
}

#[test]
fn watched_literals_agree_with_plain_propagation() {
    fn follows(earlier: &[Vec<Literal>], clause: &[Literal]) -> bool {
        let negated = |literal: &Literal| Literal { value: !literal.value, ..*literal };
        let mut falsified = clause.to_vec();
        'again: loop {
            for clause in earlier {
                let open: Vec<_> =
                    clause.iter().filter(|literal| !falsified.contains(literal)).collect();
                let Some(&first) = open.first() else { return true };
                if open.iter().all(|&other| other == first) && !falsified.contains(&negated(first))
                {
                    falsified.push(negated(first));
                    continue 'again;
                }
            }
            return falsified.iter().any(|literal| falsified.contains(&negated(literal)));
        }
    }
    let mut state = 1u64;
    let mut below = |limit: usize| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 33) as usize % limit
    };
    for _ in 0..300 {
        let mut clauses = Clauses::new(10);
        let mut earlier = Vec::new();
        for _ in 0..60 {
            let clause: Vec<_> = (0..2 + below(3))
                .map(|_| Literal { variable: below(10), value: below(2) == 0 })
                .collect();
            for length in 0..=clause.len() {
                assert_eq!(clauses.imply(&clause[..length]), follows(&earlier, &clause[..length]));
            }
            clauses.add(&clause);
            earlier.push(clause);
        }
    }
}

#[test]
fn every_one_of_many_rays_counts() {
    // Sets of cells cross from one machine word to several over this range.
    for count in (1..=70).chain([170]) {
        let network = unpinned(
            2,
            [says([1, 0], (0..count).map(|angle| ray(angle + 180)).collect::<Vec<_>>())],
        );
        let variables: Vec<_> = (0..count).map(|edge| left_or_on([0, 1], edge)).collect();
        for is_turned in [false, true] {
            let steps = [
                input([0, 1], &[1]),
                input([0, 1], &(1..=count).collect::<Vec<_>>()),
                input([0, 1], &[-count]),
            ];
            let fault = if is_turned {
                Fault::TurnLeavesArc { step: 0, pair: [0, 1] }
            } else {
                Fault::FalseInput { step: 2 }
            };
            assert_eq!(
                check(&network, &Log { is_turned, ..log(variables.clone(), steps) }),
                Err(fault)
            );
        }
        let mut network = unpinned(
            2,
            [says([0, 1], (0..count).map(|start| arc(start, start + 1, "[)")).collect::<Vec<_>>())],
        );
        let steps = [input([0, 1], &[1]), input([0, 1], &[-2])];
        let log = Log { is_turned: true, ..log([left([0, 1], 0), left([0, 1], count)], steps) };
        assert_eq!(check(&network, &log), Err(Fault::NoEmptyClause));
        network.statements[0].arcs.push(arc(count, count + 1, "()"));
        assert_eq!(check(&network, &log), Err(Fault::FalseInput { step: 1 }));
    }
}
