use dashu_int::UBig;
use dashu_ratio::RBig;

use super::directions::Directions;
use super::*;
use crate::cells::{Cuts, is_subset};
use crate::tests::{arc, left, left_or_on, pin, ray, root, says, ten_to, unpinned};
use crate::{Arc, Pair, Statement};

const NO_CONTRADICTION: Result<(), Fault> = Err(Fault::NoContradiction { case: 0 });

fn between(pair: Pair, near: impl Into<RBig>, far: impl Into<RBig>) -> Band {
    Band { pair, near: near.into(), far: Some(far.into()) }
}

fn exactly(pair: Pair, distance: i32) -> Band {
    between(pair, distance, distance)
}

fn within(pair: Pair, far: impl Into<RBig>) -> Band {
    between(pair, 0, far)
}

fn beyond(pair: Pair, near: impl Into<RBig>) -> Band {
    Band { pair, near: near.into(), far: None }
}

fn or_same(statement: Statement) -> Statement {
    Statement { has_apex: true, ..statement }
}

fn pinned(pins: impl Into<Vec<Option<[RBig; 2]>>>, statements: &[Statement]) -> Network {
    Network { pins: pins.into(), statements: statements.to_vec() }
}

fn forces(forces: &[(Pair, [i32; 2])]) -> Case {
    let force = |&(pair, force): &(Pair, [i32; 2])| Force { pair, force: force.map(RBig::from) };
    Case::Forces(forces.iter().map(force).collect())
}

fn row(half_plane: HalfPlane, least: i32) -> Row {
    Row { half_plane, least: least.into(), weight: RBig::ONE }
}

fn tree(network: &Network, bands: &[Band], cases: &[Case]) -> Result<(), Fault> {
    check(network, bands, &Proof { level: None, cases: cases.to_vec() })
}

fn leaf(network: &Network, bands: &[Band], case: &Case) -> Result<(), Fault> {
    tree(network, bands, std::slice::from_ref(case))
}

fn is_empty(network: &Network, bands: &[Band]) -> bool {
    let verdict = leaf(network, bands, &Case::Empty([0, 1]));
    assert!(matches!(verdict, Ok(()) | Err(Fault::NotEmpty { case: 0 })), "{verdict:?}");
    verdict.is_ok()
}

/// Numbers just below and just above a square root.
fn about_root(square: u8) -> [RBig; 2] {
    let below = root(square, 250);
    [below.clone(), below + RBig::from_parts(1.into(), UBig::ONE << 250)]
}

/// Every arc whose edges are among some angles.
fn arcs(angles: &[i32]) -> Vec<Arc> {
    let edges = angles.iter().flat_map(|&start| angles.iter().map(move |&end| (start, end)));
    edges
        .flat_map(|(start, end)| ["[]", "[)", "(]", "()"].map(|ends| arc(start, end, ends)))
        .collect()
}

#[test]
fn directions_agree_with_cells() {
    let arcs = arcs(&[0, 70, 180, 250]);
    let mut statements = Vec::new();
    for (index, arc) in arcs.iter().enumerate() {
        statements.push(says([0, 1], [arc.clone()]));
        statements.push(or_same(says([1, 0], [arc.clone(), arcs[index * 7 % 61].clone()])));
    }
    let cuts = Cuts::new(statements.iter().flat_map(Statement::edges));
    for one in &statements {
        for other in &statements {
            let [own, others] = [one, other].map(|statement| cuts.of_statement(statement));
            assert_eq!(
                Directions::of_statement(one).is_subset(Directions::of_statement(other)),
                is_subset(&own, &others),
                "{one:?} {other:?}"
            );
            let network = unpinned(2, [one.clone(), other.clone()]);
            assert_eq!(is_empty(&network, &[]), (own & others).is_zero(), "{one:?} {other:?}");
        }
    }
}

#[test]
fn a_pair_is_empty_only_if_its_bands_and_statements_leave_nothing() {
    let free = unpinned(2, []);
    assert!(!is_empty(&free, &[]));
    assert!(!is_empty(&free, &[within([0, 1], 3), beyond([1, 0], 3)]));
    assert!(is_empty(&free, &[within([0, 1], 3), within([0, 1], 9), beyond([1, 0], 4)]));
    assert!(!is_empty(&free, &[within([0, 1], 0)]));
    let north = says([0, 1], [ray(90)]);
    assert!(is_empty(&unpinned(2, [north.clone()]), &[within([0, 1], 0)]));
    assert!(!is_empty(&unpinned(2, [or_same(north)]), &[within([0, 1], 0)]));
    let same = unpinned(2, [or_same(says([0, 1], []))]);
    assert!(is_empty(&same, &[beyond([0, 1], 1)]));
    assert!(!is_empty(&same, &[within([0, 1], 1)]));
    let itself = Case::Empty([1, 1]);
    assert_eq!(leaf(&free, &[beyond([1, 1], 1)], &itself), Ok(()));
    assert_eq!(leaf(&free, &[within([1, 1], 1)], &itself), Err(Fault::NotEmpty { case: 0 }));
}

#[test]
fn two_pins_have_only_their_true_offset() {
    let pins = |statements: &[Statement]| pinned([pin(1, 1), pin(0, 0)], statements);
    let [below, above] = about_root(2);
    assert!(!is_empty(&pins(&[]), &[between([0, 1], below.clone(), above.clone())]));
    assert!(is_empty(&pins(&[]), &[within([0, 1], below)]));
    assert!(is_empty(&pins(&[]), &[beyond([0, 1], above)]));
    assert!(!is_empty(&pinned([pin(3, 4), pin(0, 0)], &[]), &[exactly([1, 0], 5)]));
    assert!(!is_empty(&pins(&[says([1, 0], [ray(225)])]), &[]));
    assert!(is_empty(&pins(&[or_same(says([0, 1], [arc(45, 45, "()")]))]), &[]));
    let together = pinned([pin(2, 2), pin(2, 2)], &[]);
    assert!(!is_empty(&together, &[within([0, 1], 0)]));
    assert!(is_empty(&together, &[beyond([0, 1], 1)]));

    // The pins are on one side of each split, and that side is left unrefuted.
    for (half_plane, case) in [
        (left([0, 1], 10), 1),
        (left([1, 0], 10), 2),
        (left([0, 1], 45), 2),
        (left_or_on([1, 0], 45), 1),
    ] {
        let cases = [Case::Split(half_plane), Case::Empty([0, 1]), Case::Empty([0, 1])];
        assert_eq!(tree(&pins(&[]), &[], &cases), Err(Fault::NotEmpty { case }));
    }
}

#[test]
fn a_path_must_fall_short() {
    let reaches = Err(Fault::PathReaches { case: 0 });
    let (free, path) = (unpinned(3, []), Case::Path(vec![0, 1, 2]));
    let bands = |ends| [within([0, 1], 3), within([2, 1], 4), beyond([2, 0], ends)];
    assert_eq!(leaf(&free, &bands(8), &path), Ok(()));
    assert_eq!(leaf(&free, &bands(7), &path), reaches);
    assert_eq!(leaf(&free, &bands(8)[1..], &path), reaches);
    let same = unpinned(3, [or_same(says([0, 1], []))]);
    assert_eq!(leaf(&same, &bands(5)[1..], &path), Ok(()));
    for points in [vec![], vec![0], vec![0, 2], vec![0, 2, 1], vec![0, 1, 0]] {
        assert_eq!(leaf(&free, &bands(8), &Case::Path(points)), reaches);
    }
    assert_eq!(leaf(&free, &[between([0, 1], 2, 1)], &Case::Path(vec![0, 1])), Ok(()));
}

#[test]
fn a_path_takes_the_true_distance_of_pins() {
    let reaches = Err(Fault::PathReaches { case: 0 });
    let network = pinned([pin(0, 0), pin(1, 1), None], &[]);
    let [below, above] = about_root(2);
    let ends =
        |far| leaf(&network, &[within([0, 2], far), within([1, 2], 0)], &Case::Path(vec![0, 2, 1]));
    assert_eq!((ends(below.clone()), ends(above.clone())), (Ok(()), reaches.clone()));
    let leg = |near| {
        leaf(&network, &[beyond([0, 2], near), within([1, 2], 0)], &Case::Path(vec![0, 1, 2]))
    };
    assert_eq!((leg(above), leg(below)), (Ok(()), reaches));
}

#[test]
fn forces_must_balance_and_outweigh_the_bands() {
    let network = pinned([pin(0, 0), None, pin(6, 8)], &[]);
    let bands = |far| [within([0, 1], 4), within([1, 2], far)];
    let pull = forces(&[([1, 0], [3, 4]), ([1, 2], [-3, -4])]);
    assert_eq!(leaf(&network, &bands(5), &pull), Ok(()));
    assert_eq!(leaf(&network, &bands(6), &pull), NO_CONTRADICTION);
    assert_eq!(leaf(&network, &bands(5)[..1], &pull), Err(Fault::Unbounded { case: 0, force: 1 }));
    let push = forces(&[([1, 0], [-3, -4]), ([1, 2], [3, 4])]);
    assert_eq!(leaf(&network, &bands(5), &push), NO_CONTRADICTION);
    let uneven = forces(&[([1, 0], [3, 4]), ([1, 2], [-3, -5])]);
    assert_eq!(leaf(&network, &bands(5), &uneven), Err(Fault::Unbalanced { case: 0, point: 1 }));
    for idle in [forces(&[]), forces(&[([0, 1], [0, 0]), ([2, 0], [1, 1]), ([1, 1], [1, 0])])] {
        assert_eq!(leaf(&network, &[], &idle), NO_CONTRADICTION);
    }
}

#[test]
fn forces_have_no_tolerance_at_any_scale() {
    // At 30° and 2 away, point 1 is √3 east of point 0.
    let network = unpinned(3, [says([1, 0], [ray(30)]), says([1, 2], [ray(90)])]);
    let [below, above] = about_root(3);
    for size in [RBig::ONE, ten_to(200), RBig::ONE / ten_to(200)] {
        let force = |pair| Force { pair, force: [size.clone(), RBig::ZERO] };
        let round = Case::Forces([[0, 1], [1, 2], [2, 0]].map(force).into());
        let verdict =
            |far: &RBig| leaf(&network, &[exactly([0, 1], 2), within([0, 2], far.clone())], &round);
        assert_eq!((verdict(&below), verdict(&above)), (Ok(()), NO_CONTRADICTION));
    }
}

#[test]
fn a_force_across_an_edge_needs_no_far_edge() {
    for (edge, force, leaning) in
        [(90, [9, 0], [9, 1]), (45, [9, -9], [9, -8]), (270, [-9, 0], [-9, -1])]
    {
        let away = (edge + 90) % 360;
        let network =
            unpinned(3, [says([1, 0], [arc(edge, away, "()")]), says([2, 1], [ray(away)])]);
        let bands = [beyond([1, 2], 2), within([0, 2], 1)];
        let round = |force| forces(&[([1, 0], force), ([2, 1], force), ([0, 2], force)]);
        assert_eq!(leaf(&network, &bands, &round(force)), Ok(()));
        let unbounded = Err(Fault::Unbounded { case: 0, force: 0 });
        assert_eq!(leaf(&network, &bands, &round(leaning)), unbounded);
    }
}

#[test]
fn the_bound_on_a_force_agrees_with_sampling() {
    for arc in arcs(&[0, 45, 100, 180, 280, 315]) {
        let [start, end] = [&arc.start, &arc.end].map(|angle| angle.to_f64().value());
        let is_ray = arc.closed_start && arc.closed_end;
        let width = if start == end && !is_ray { 360.0 } else { (end - start).rem_euclid(360.0) };
        for force @ [x, y] in [[1, 0], [-1, 0], [0, 2], [-1, -1], [1, -1], [-3, 4], [5, -1]] {
            let sample = |step| {
                let (sine, cosine) =
                    (start + width * f64::from(step) / 720.0).to_radians().sin_cos();
                let along = f64::from(x) * cosine + f64::from(y) * sine;
                (2.0 * along).max(7.0 * along)
            };
            let most = (0..=720).map(sample).fold(f64::MIN, f64::max);
            for (excess, expected) in [(0.01, Ok(())), (-0.01, NO_CONTRADICTION)] {
                // Point 1 is at a pin that makes the sum just more, or just less, than the most.
                let scale = (most + excess) / f64::from(x * x + y * y);
                let place = force.map(|part| RBig::try_from(f64::from(part) * scale).unwrap());
                let network =
                    pinned([pin(0, 0), None, Some(place)], &[says([1, 0], [arc.clone()])]);
                let bands = [between([0, 1], 2, 7), within([1, 2], 0)];
                let case = forces(&[([1, 0], force), ([2, 1], force)]);
                assert_eq!(leaf(&network, &bands, &case), expected, "{arc:?} {force:?}");
            }
        }
    }
}

/// Three east and three west, and yet to the east of the start.
fn there_and_back() -> (Network, Vec<Band>, Vec<Row>) {
    let statements =
        [says([1, 0], [ray(0)]), says([2, 1], [ray(180)]), says([2, 0], [arc(270, 90, "()")])];
    let rows = vec![
        row(left_or_on([1, 0], 90), -3),
        row(left_or_on([2, 1], 90), 3),
        row(left([0, 2], 90), 0),
    ];
    (unpinned(3, statements), vec![exactly([0, 1], 3), exactly([2, 1], 3)], rows)
}

#[test]
fn a_sum_with_a_zero_constant_needs_a_strict_row() {
    let (network, bands, mut rows) = there_and_back();
    assert_eq!(leaf(&network, &bands, &Case::Sum(rows.clone())), Ok(()));
    rows[2].half_plane.strict = false;
    assert_eq!(leaf(&network, &bands, &Case::Sum(rows.clone())), NO_CONTRADICTION);
    rows[1].least = 4.into();
    assert_eq!(leaf(&network, &[exactly([0, 1], 3), beyond([2, 1], 4)], &Case::Sum(rows)), Ok(()));
}

#[test]
fn rejects_a_tampered_sum() {
    let verdict = |tamper: fn(&mut Network, &mut Vec<Band>, &mut Vec<Row>)| {
        let (mut network, mut bands, mut rows) = there_and_back();
        tamper(&mut network, &mut bands, &mut rows);
        leaf(&network, &bands, &Case::Sum(rows)).unwrap_err()
    };
    let false_row = |row| Fault::FalseRow { case: 0, row };
    assert_eq!(verdict(|_, _, rows| rows[0].least = (-2).into()), false_row(0));
    assert_eq!(verdict(|_, _, rows| rows[1].least = 4.into()), false_row(1));
    assert_eq!(verdict(|_, _, rows| rows[0].half_plane.strict = true), false_row(0));
    assert_eq!(verdict(|_, _, rows| rows[1].half_plane.strict = true), false_row(1));
    assert_eq!(verdict(|_, _, rows| rows[1].half_plane.edge = 270.into()), false_row(1));
    assert_eq!(verdict(|_, _, rows| rows[1].half_plane.edge = 91.into()), false_row(1));
    assert_eq!(verdict(|_, bands, _| bands[0].far = None), false_row(0));
    assert_eq!(verdict(|network, _, _| network.statements[1].arcs.push(ray(9))), false_row(1));
    assert_eq!(verdict(|network, _, _| network.statements[2].has_apex = true), false_row(2));
    assert_eq!(
        verdict(|_, _, rows| rows[2].weight = 0.into()),
        Fault::BadWeight { case: 0, row: 2 }
    );
    let remains = Fault::DoesNotCancel { case: 0, point: 1 };
    assert_eq!(verdict(|_, _, rows| rows[1].weight = 2.into()), remains);
    let holds = Fault::NoContradiction { case: 0 };
    assert_eq!(verdict(|_, _, rows| rows.clear()), holds);
    let longer = |_: &mut _, bands: &mut Vec<Band>, rows: &mut Vec<Row>| {
        rows[0].least -= RBig::ONE / ten_to(50);
        bands[0].far = Some(-&rows[0].least);
    };
    assert_eq!(verdict(longer), holds);
}

#[test]
fn a_sum_counts_pins_and_irrational_weights() {
    // So far north-east of one pin, and at least as far east as the other.
    let statements = [says([1, 0], [ray(45)]), says([1, 2], [ray(0), ray(90)])];
    let network = pinned([pin(0, 0), None, pin(3, 3)], &statements);
    let verdict = |far: i32| {
        let rows = vec![
            Row { weight: root(2, 240), ..row(left_or_on([1, 0], 135), -far) },
            row(left_or_on([1, 2], 0), 0),
            row(left_or_on([1, 2], 270), 0),
        ];
        leaf(&network, &[within([0, 1], far)], &Case::Sum(rows))
    };
    assert_eq!((verdict(4), verdict(5)), (Ok(()), NO_CONTRADICTION));

    let bands = [between([0, 2], 4, 5)];
    let on_pins = |edge, least| {
        leaf(&network, &bands, &Case::Sum(vec![row(left_or_on([2, 0], edge), least)]))
    };
    assert_eq!((on_pins(315, 4), on_pins(135, -5)), (NO_CONTRADICTION, NO_CONTRADICTION));
    for (edge, least) in [(315, 5), (135, 4), (135, -4), (0, 4), (180, 0)] {
        assert_eq!(on_pins(edge, least), Err(Fault::FalseRow { case: 0, row: 0 }));
    }
}

/// Point 1 is 5 east or west of point 0, and yet both are near point 2.
fn either_way() -> (Network, [Band; 3], [Case; 3]) {
    let round = |x| forces(&[([1, 0], [x, 0]), ([2, 1], [x, 0]), ([0, 2], [x, 0])]);
    (
        unpinned(3, [says([1, 0], [ray(0), ray(180)])]),
        [exactly([0, 1], 5), within([1, 2], 2), within([0, 2], 2)],
        [Case::Split(left([1, 0], 90)), round(1), round(-1)],
    )
}

#[test]
fn each_side_of_a_split_needs_its_own_refutation() {
    let (network, bands, [split, west, east]) = either_way();
    let verdict = |cases: &[&Case]| {
        tree(&network, &bands, &cases.iter().map(|&case| case.clone()).collect::<Vec<_>>())
    };
    assert_eq!(verdict(&[&split, &west, &east]), Ok(()));
    assert_eq!(verdict(&[&split, &east, &west]), Err(Fault::NoContradiction { case: 1 }));
    assert_eq!(verdict(&[&split, &west, &west]), Err(Fault::NoContradiction { case: 2 }));
    assert_eq!(verdict(&[&split, &west]), Err(Fault::Unfinished));
    assert_eq!(verdict(&[]), Err(Fault::Unfinished));
    assert_eq!(verdict(&[&split, &west, &east, &east]), Err(Fault::Surplus { case: 3 }));
    // What a finished subtree assumed is forgotten.
    let other = Case::Split(left([1, 2], 0));
    let stale = verdict(&[&other, &split, &west, &east, &east]);
    assert_eq!(stale, Err(Fault::NoContradiction { case: 4 }));
}

#[test]
fn the_edge_and_the_apex_are_on_one_side_of_a_split() {
    for statement in [says([0, 1], [ray(20)]), says([0, 1], [ray(200)]), or_same(says([0, 1], []))]
    {
        for (half_plane, case) in [(left([0, 1], 20), 2), (left_or_on([1, 0], 20), 1)] {
            let cases = [Case::Split(half_plane), Case::Empty([0, 1]), Case::Empty([0, 1])];
            let network = unpinned(2, [statement.clone()]);
            assert_eq!(tree(&network, &[], &cases), Err(Fault::NotEmpty { case }));
        }
    }
}

#[test]
fn a_deep_tree_needs_no_deep_stack() {
    let (network, bands, [split, west, east]) = either_way();
    let depth = 50_000;
    let edge = |step: usize| RBig::from(90) + RBig::from(step) / RBig::from(depth);
    let mut cases: Vec<_> = (0..depth)
        .map(|step| Case::Split(HalfPlane { edge: edge(step), ..left([1, 0], 0) }))
        .collect();
    cases.extend([split, west, Case::Empty([0, 1])]);
    cases.extend(vec![Case::Empty([0, 1]); depth - 1]);
    cases.push(east);
    assert_eq!(tree(&network, &bands, &cases), Ok(()));
}

#[test]
fn a_pair_is_level_only_if_all_that_is_mentioned_can_turn() {
    let (_, bands, [_, _, east]) = either_way();
    let verdict = |level, network: &Network| {
        check(network, &bands, &Proof { level, cases: vec![east.clone()] })
    };
    let free = unpinned(3, []);
    assert_eq!(verdict(Some([1, 0]), &free), Ok(()));
    assert_eq!(verdict(Some([0, 1]), &free), NO_CONTRADICTION);
    assert_eq!(verdict(None, &free), NO_CONTRADICTION);

    let level = |network: Network| verdict(Some([1, 0]), &network);
    let apart = says([2, 1], [arc(10, 200, "[)"), arc(200, 10, "[)")]);
    let elsewhere = says([3, 0], [ray(5)]);
    assert_eq!(level(unpinned(4, [apart, or_same(says([0, 2], [])), elsewhere])), Ok(()));
    let leaves_arc = |pair| Err(Fault::TurnLeavesArc { pair });
    assert_eq!(level(unpinned(3, [says([2, 1], [arc(9, 9, "()")])])), leaves_arc([1, 2]));
    assert_eq!(level(unpinned(3, [says([1, 0], [ray(90)])])), leaves_arc([0, 1]));
    assert_eq!(level(pinned([pin(1, 1), None, pin(1, 1), pin(7, 7)], &[])), Ok(()));
    let moves = Err(Fault::TurnMovesPin { point: 2 });
    assert_eq!(level(pinned([pin(1, 1), None, pin(1, 2)], &[])), moves);

    // The level pair may still be at one place.
    let proof = Proof { level: Some([0, 1]), cases: vec![Case::Empty([0, 1])] };
    assert_eq!(check(&free, &[within([0, 1], 0)], &proof), Err(Fault::NotEmpty { case: 0 }));
}

#[test]
fn rejects_what_is_out_of_range() {
    let (free, empty) = (unpinned(2, []), Case::Empty([0, 1]));
    for case in [
        Case::Empty([0, 2]),
        Case::Split(left([0, 1], 360)),
        Case::Split(left([2, 1], 0)),
        Case::Path(vec![0, 2, 1]),
        Case::Path(vec![2]),
        forces(&[([2, 0], [1, 1])]),
        Case::Sum(vec![row(left([0, 1], -1), 0)]),
    ] {
        assert_eq!(leaf(&free, &[], &case), Err(Fault::BadCase { case: 0 }));
    }
    for band in [within([0, 2], 1), within([0, 1], -1), beyond([0, 1], -1)] {
        assert_eq!(leaf(&free, &[band], &empty), Err(Fault::BadBand { band: 0 }));
    }
    let network = unpinned(2, [says([0, 1], [ray(360)])]);
    assert_eq!(leaf(&network, &[], &empty), Err(Fault::BadStatement { statement: 0 }));
    let proof = Proof { level: Some([0, 2]), cases: vec![empty] };
    assert_eq!(check(&free, &[], &proof), Err(Fault::BadLevel));
}
