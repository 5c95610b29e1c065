//! A step of the textbook strategy as a line of JSON. The keys are a public contract.

use serde_json::{Map, Value, json};

use rhumb_core::algebra::Relation;
use rhumb_core::network::Network;
use rhumb_core::solver::{
    Cause, DistanceStep, DistanceStepKind, Leaf, LeafResult, Pair, RelationId, Stage, Step,
};

pub fn json_line(network: &Network, step: &Step, relations: &[Relation]) -> String {
    let text = |id: RelationId| {
        let relation = id.among(relations);
        if relation.is_empty() { "none".into() } else { relation.to_string() }
    };
    let value = match *step {
        Step::Begin(stage) => json!({ "step": "begin", "stage": stage_name(stage) }),
        Step::Dequeue(pair) => json!({ "step": "dequeue", "pair": names(network, pair) }),
        Step::Backtrack => json!({ "step": "backtrack" }),
        Step::Simplex(ref leaf) => simplex(network, leaf),
        Step::Narrow { pair, before, with, after, cause } => {
            let mut value = match cause {
                Cause::Statement(id) => {
                    json!({ "step": "statement", "line": network.statements[id].line })
                }
                Cause::Pins => json!({ "step": "pins" }),
                Cause::Carried(calculus) => json!({ "step": "carry", "from": calculus.keyword() }),
                Cause::Triangle { via, first, second } => json!({
                    "step": "revise",
                    "via": network.name(via),
                    "first": text(first),
                    "second": text(second),
                }),
                Cause::Choice { index, count } => {
                    json!({ "step": "choose", "case": index + 1, "cases": count })
                }
            };
            value["pair"] = names(network, pair);
            for (key, id) in [("before", before), ("with", with), ("after", after)] {
                value[key] = text(id).into();
            }
            value
        }
    };
    format!("{value}\n")
}

pub fn distance_line(network: &Network, step: &DistanceStep) -> String {
    use DistanceStepKind as Kind;
    let mut value = match &step.kind {
        Kind::Impossible(pair) => json!({ "kind": "impossible", "pair": names(network, *pair) }),
        Kind::Shortcut(points) => {
            let path: Vec<_> = points.iter().map(|&point| network.name(point)).collect();
            json!({ "kind": "shortcut", "path": path })
        }
        Kind::Start => json!({ "kind": "start" }),
        Kind::Fit => json!({ "kind": "fit" }),
        Kind::Cases => json!({ "kind": "cases" }),
        Kind::Relaxed => json!({ "kind": "relaxed" }),
        Kind::Split { pair, part, is_second } => json!({
            "kind": "split",
            "pair": names(network, *pair),
            "after": part.to_string(),
            "case": 1 + usize::from(*is_second),
        }),
        Kind::Forces(forces) => {
            let forces = forces
                .iter()
                .map(|&(pair, force)| json!({ "pair": names(network, pair), "force": force }));
            json!({ "kind": "forces", "forces": Value::from_iter(forces) })
        }
        Kind::Sum => json!({ "kind": "sum" }),
        Kind::Backtrack => json!({ "kind": "backtrack" }),
        Kind::Solved => json!({ "kind": "solved" }),
        Kind::Skipped(count) => json!({ "kind": "skipped", "count": count }),
    };
    value["step"] = "distances".into();
    value["lines"] = step.statements.iter().map(|&id| network.statements[id].line).collect();
    if !step.places.is_empty() {
        let named =
            step.places.iter().map(|&(point, place)| (network.name(point).into(), json!(place)));
        value["points"] = Map::from_iter(named).into();
    }
    format!("{value}\n")
}

fn stage_name(stage: Stage) -> &'static str {
    match stage {
        Stage::Qualitative(calculus) => calculus.keyword(),
        Stage::Sectors => "sectors",
        Stage::Search => "search",
    }
}

fn names(network: &Network, pair: Pair) -> Value {
    json!(pair.map(|point| network.name(point)))
}

fn simplex(network: &Network, leaf: &Leaf) -> Value {
    let inequalities = leaf.inequalities.iter().map(|row| {
        json!({
            "pair": names(network, row.pair),
            "left_of": row.side.edge.to_string(),
            "strict": row.side.strict,
        })
    });
    let mut value = json!({ "step": "simplex", "inequalities": Value::from_iter(inequalities) });
    match &leaf.result {
        LeafResult::Refuted(weights) => value["weights"] = json!(weights),
        LeafResult::Solved(places) => {
            let named = network
                .points
                .iter()
                .zip(places)
                .map(|(point, place)| (point.name.clone(), json!(place)));
            value["points"] = Map::from_iter(named).into();
        }
    }
    value
}
