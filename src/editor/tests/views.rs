//! What the panels show: the matrix, the queue, the tree, "why?" and the inequalities.

use super::*;
use crate::editor::playback::StepSize;
use crate::editor::playback::inequalities::{cancellations, rows};
use crate::editor::playback::narration::{Fate, fate};
use crate::editor::selection::Spotlight;
use crate::editor::view::run::is_lit;
use rhumb_core::network::Network;
use rhumb_core::solver::{Cause, Outcome, Step, Variation, decide_with, unordered};

#[test]
fn the_matrix_and_the_queue_are_the_solvers_own() {
    let mut user = User::watching(example("treasure"));
    user.transport(Transport::Size(StepSize::Every));
    let mut compared = [0; 2];
    for position in 0..user.playback().end() {
        user.transport(Transport::Seek(position));
        let playback = user.playback();
        let trace = &playback.run.trace;
        match trace.steps.get(playback.moment.steps_done) {
            Some(&Step::Narrow { pair, before, .. }) => {
                assert_eq!(playback.relation(pair), *trace.relation(before));
                assert_eq!(
                    playback.relation([pair[1], pair[0]]),
                    trace.relation(before).converse()
                );
                compared[0] += 1;
            }
            Some(Step::Dequeue(pair)) => {
                assert_eq!(playback.moment.queue.front(), Some(pair));
                compared[1] += 1;
            }
            _ => assert!(playback.moment.queue.is_empty()),
        }
    }
    assert!(compared[0] > 100 && compared[1] > 20);
}

#[test]
fn the_statements_that_why_gives_imply_the_relation() {
    let mut user = User::watching(example("village"));
    user.send(ShellMessage::ShowTab(Tab::Run));
    user.transport(Transport::Seek(user.playback().chapters[3].start - 1));
    let pairs: Vec<_> = user.playback().moment.narrowed().collect();
    let mut used = Vec::new();
    for pair in pairs {
        user.transport(Transport::AskWhy(user.playback().moment.source(pair)));
        let (playback, mut part): (_, Network) = (user.playback(), user.editor.network().clone());
        let why = playback.why.as_ref().unwrap();
        part.statements = why.statements.iter().map(|&id| part.statements[id].clone()).collect();
        let otherwise =
            decide_with(&part, pair, &playback.relation(pair).complement(), &Budget::unlimited());
        assert!(matches!(otherwise, Outcome::Inconsistent(_)), "{why:?}");
        used.push(why.statements.len());
    }
    assert!(used.contains(&1) && used.iter().any(|&count| count > 2), "{used:?}");
}

#[test]
fn failed_branches_stay_in_the_tree_with_their_reasons() {
    let mut user = User::watching(example("treasure"));
    let fates = |user: &User| -> Vec<_> {
        user.playback()
            .tree
            .nodes
            .iter()
            .filter_map(|node| fate(user.playback(), node, user.editor.network()))
            .collect()
    };
    assert_eq!(fates(&user), []);
    user.transport(Transport::Last);
    assert!(fates(&user).iter().any(
        |fate| matches!(fate, Fate::Failed(why) if why.starts_with("no direction is left for"))
    ));
    assert_eq!(fates(&user).last(), Some(&Fate::Solved));
}

#[test]
fn a_large_tree_is_listed_briefly_with_the_present_node_in_it() {
    let mut user = User::watching(&format!("{}\nX cone:N | cone:S Y\n", example("treasure")));
    user.ask(SessionMessage::Vary(Variation::NoPropagation));
    let choices: Vec<_> = user.playback().tree.nodes.iter().map(|node| node.choice).collect();
    assert!(choices.len() > 100, "{}", choices.len());
    for (node, choice) in choices.into_iter().enumerate() {
        user.transport(Transport::SeekStep(choice));
        let (tree, done) = (&user.playback().tree, user.playback().moment.steps_done);
        let branches = tree.excerpt(done).branches;
        assert!(matches!(
            user.playback().step(),
            Some(Step::Narrow { cause: Cause::Choice { .. }, .. })
        ));
        assert!(
            tree.present(done) == Some(node) && branches.iter().any(|branch| branch.node == node)
        );
        assert!(
            branches.len() <= 60 && tree.columns(&branches).iter().all(|&column| column >= 0.0)
        );
    }
}

#[test]
fn a_refuted_leaf_names_its_statements_and_adds_up_to_zero() {
    let with_pins = format!("{}\nShip [40, 60) Harbour", example("ship"));
    for (text, source) in [(example("simplex"), "statement 1"), (&with_pins, "statement 3")] {
        let mut user = User::watching(text);
        user.ask(SessionMessage::Vary(Variation::NoPropagation));
        let Some(Step::Simplex(leaf)) = user.playback().run.trace.steps.last() else { panic!() };
        let (rows, sums) =
            (rows(user.editor.drawing(), leaf, 100), cancellations(user.editor.network(), leaf));
        assert!(rows.iter().any(|row| row.source == source));
        assert!(rows.iter().any(|row| row.weight.is_some() && row.text.ends_with("> 0")));
        assert!(sums.len() > 2 && sums.iter().all(|(_, sum)| sum.ends_with(" = 0")), "{sums:?}");
    }
}

#[test]
fn an_inequality_reads_as_its_edge() {
    let user = User::watching("A [90, 150) B");
    let Some(Step::Simplex(leaf)) = user.playback().run.trace.steps.last() else { panic!() };
    let texts: Vec<_> =
        rows(user.editor.drawing(), leaf, 100).into_iter().map(|row| row.text).collect();
    assert_eq!(texts, ["−Δx ≥ 0", "0.5 Δx + 0.87 Δy > 0"]);
}

#[test]
fn the_canvas_and_the_views_light_each_other() {
    let mut user = User::watching(example("village"));
    let (pair, plain) = ([user.id("Mill"), user.id("Bridge")], user.scene());
    user.send(SelectionMessage::Spotlight(Spotlight {
        statements: Vec::new(),
        points: pair.into(),
    }));
    assert!(
        is_lit(&user.editor, unordered(pair)) && !is_lit(&user.editor, [pair[0], user.id("Inn")])
    );
    assert_ne!(user.scene(), plain);
    user.send(SelectionMessage::Spotlight(Spotlight::default()));
    user.move_to(user.at("Inn"));
    assert!(is_lit(&user.editor, [pair[0], user.id("Inn")]) && !is_lit(&user.editor, pair));
}
