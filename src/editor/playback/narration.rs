//! The present step in the words of the method, exactly. `plain` has everyday ones.

use super::distance_narration;
use super::loss::Loss;
use super::player::Playback;
use super::stops::Stop;
use super::tree::Node;
use crate::editor::analysis::Verdict;
use crate::editor::common::wording::Wording;
use crate::editor::document::Drawing;
use rhumb_core::algebra::Calculus;
use rhumb_core::explain::sentences::series;
use rhumb_core::network::Network;
use rhumb_core::solver::{
    Cause, DecidedBy, Leaf, LeafResult, Pair, RelationId, Stage, Step, StepId, Unknown, Variation,
};

struct Narrator<'a> {
    playback: &'a Playback,
    drawing: &'a Drawing,
    network: &'a Network,
    wording: Wording,
}

/// How a case of the search has ended.
#[derive(Debug, PartialEq)]
pub enum Fate {
    Solved,
    Failed(String),
}

pub fn present_step(playback: &Playback, drawing: &Drawing, wording: Wording) -> String {
    if let Some(trial) = &playback.trial {
        let steps = &playback.run.trace.distance_steps;
        return distance_narration::present_step(steps, trial, drawing, wording);
    }
    let narrator = Narrator { playback, drawing, network: &drawing.network, wording };
    playback.stop().map_or_else(|| narrator.conclusion(), |stop| narrator.stop(stop))
}

/// Any one step but a backtrack.
pub fn step(playback: &Playback, step: StepId, drawing: &Drawing, wording: Wording) -> String {
    let stop =
        Stop { steps: step..step + 1, choice: None, fails: false, distance_steps_done: None };
    Narrator { playback, drawing, network: &drawing.network, wording }.stop(&stop)
}

/// `None` if the case has not ended by the present step.
pub fn fate(playback: &Playback, node: &Node, network: &Network) -> Option<Fate> {
    let trace = &playback.run.trace;
    let is_past = |step| step < playback.moment.steps_done;
    if node.descendants > 0 {
        return node
            .backtrack
            .is_some_and(is_past)
            .then(|| Fate::Failed("every case below fails".into()));
    }
    match &trace.steps[node.last_own] {
        _ if !is_past(node.last_own) => None,
        Step::Simplex(leaf) => Some(match leaf.result {
            LeafResult::Solved(_) => Fate::Solved,
            LeafResult::Refuted(_) => Fate::Failed("the inequalities add up to 0 > 0".into()),
        }),
        &Step::Narrow { pair, after, .. } if trace.relation(after).is_empty() => {
            let [target, reference] = pair.map(|point| network.name(point));
            Some(Fate::Failed(format!("no direction is left for {target} from {reference}")))
        }
        _ => None,
    }
}

/// What the playback leaves out, if anything.
pub fn omission(playback: &Playback) -> Option<String> {
    let mut notes = Vec::new();
    if playback.run.cut_short {
        notes.push("Only the start of this long run was recorded.".to_owned());
    }
    if let Some(end) = playback.run.trace.detail_ends {
        notes.push(format!(
            "After step {end}, the queue and revisions that change nothing are left out."
        ));
    }
    (!notes.is_empty()).then(|| notes.join(" "))
}

fn calculus_word(calculus: Calculus) -> &'static str {
    match calculus {
        Calculus::Cone => "cone",
        Calculus::Projection => "projection",
    }
}

impl Narrator<'_> {
    fn says(&self, pair: Pair, relation: RelationId) -> String {
        self.wording.relation(self.network, pair, self.playback.run.trace.relation(relation))
    }

    fn brief(&self, relation: RelationId) -> String {
        self.wording.brief(self.playback.run.trace.relation(relation))
    }

    fn stop(&self, stop: &Stop) -> String {
        match self.playback.steps(stop) {
            [Step::Begin(stage)] => {
                begin(*stage, self.playback.plan.method.has(Variation::NoPropagation))
            }
            &[Step::Dequeue(pair)] => format!(
                "Take {} and {} off the queue, and revise each triangle that has them as a side.",
                self.network.name(pair[0]),
                self.network.name(pair[1])
            ),
            &[
                Step::Narrow {
                    pair: [target, reference],
                    before,
                    cause: Cause::Triangle { via, first, second },
                    ..
                },
            ] if self.playback.hides_result() && self.playback.stop() == Some(stop) => {
                let known = if self.playback.run.trace.relation(before).is_any() {
                    String::new()
                } else {
                    format!(" So far, {}.", self.says([target, reference], before))
                };
                format!(
                    "{}, and {}.{known} Where can {} be now, as seen from {}?",
                    self.says([target, via], first),
                    self.says([via, reference], second),
                    self.network.name(target),
                    self.network.name(reference)
                )
            }
            [Step::Backtrack] => self.backtrack(stop),
            [Step::Simplex(leaf)] => self.simplex(leaf),
            &[Step::Narrow { pair, before, with, after, cause }] => {
                self.reason(pair, before, with, cause) + &self.effect(before, with, after, cause)
            }
            many @ [Step::Narrow { cause, .. }, ..] => filling(many.len(), *cause),
            _ => String::new(),
        }
    }

    fn reason(&self, pair: Pair, before: RelationId, with: RelationId, cause: Cause) -> String {
        let ([target, reference], said) = (pair, self.says(pair, with));
        match cause {
            Cause::Statement(id) => {
                format!("Statement {} says that {said}.", self.drawing.number(id))
            }
            Cause::Pins => format!("Both points are pinned, so {said}."),
            Cause::Carried(calculus) => {
                format!("The {} stage found that {said}.", calculus_word(calculus))
            }
            Cause::Triangle { via, first, second } => {
                let (first, second) =
                    (self.says([target, via], first), self.says([via, reference], second));
                format!("{first}, and {second}. So {said}.")
            }
            Cause::Choice { index, count } => {
                format!(
                    "{}. Try case {} of {count}: {}.",
                    self.says(pair, before),
                    index + 1,
                    self.brief(with)
                )
            }
        }
    }

    fn effect(
        &self,
        before: RelationId,
        with: RelationId,
        after: RelationId,
        cause: Cause,
    ) -> String {
        let relation = |id| self.playback.run.trace.relation(id);
        if relation(after).is_empty() && relation(with).is_empty() {
            " That is a contradiction.".into()
        } else if relation(after).is_empty() {
            format!(" But it is known to be {}: a contradiction.", self.brief(before))
        } else if before == after && relation(with).is_any() {
            " Nothing changes.".into()
        } else if before == after {
            format!(" It is already known to be {}, so nothing changes.", self.brief(before))
        } else if relation(before).is_any() || matches!(cause, Cause::Choice { .. }) {
            String::new()
        } else if Loss::between(relation(before), relation(after)) == Loss::Edges {
            format!(
                " It was known to be {}, so only an edge is lost: now it is {}.",
                self.brief(before),
                self.brief(after)
            )
        } else if after == with {
            format!(" Before, it could be {}.", self.brief(before))
        } else {
            format!(
                " It was known to be {}, so now it is {}.",
                self.brief(before),
                self.brief(after)
            )
        }
    }

    fn backtrack(&self, stop: &Stop) -> String {
        let choice = stop.choice.map(|index| &self.playback.run.trace.steps[index]);
        let Some(&Step::Narrow { pair, with, cause: Cause::Choice { index, count }, .. }) = choice
        else {
            return "Back up: the last choice has failed.".into();
        };
        let next = if index + 1 < count { "" } else { " That was the last case for this pair." };
        format!(
            "Back up: it cannot be that {}. All that followed from it is undone.{next}",
            self.says(pair, with)
        )
    }

    fn simplex(&self, leaf: &Leaf) -> String {
        const MOST_NAMED: usize = 6;
        let count = leaf.inequalities.len();
        let system = format!("The edges of the sectors make {count} linear inequalities.");
        match &leaf.result {
            LeafResult::Solved(_) if self.network.has_distances() && count == 0 => {
                "No direction restricts the places of the points. The distances are still to come."
                    .into()
            }
            LeafResult::Solved(_) if self.network.has_distances() => format!(
                "{system} The simplex method finds places with the right directions. The distances \
                 are still to come."
            ),
            LeafResult::Solved(_) if count == 0 => {
                "Nothing restricts the places of the points.".into()
            }
            LeafResult::Solved(_) => {
                format!("{system} The simplex method finds places that satisfy them all.")
            }
            LeafResult::Refuted(weights) => {
                let mut points: Vec<_> =
                    weights.iter().flat_map(|&(row, _)| leaf.inequalities[row].pair).collect();
                points.sort_unstable();
                points.dedup();
                let names: Vec<_> =
                    points.iter().map(|&point| self.network.name(point).to_owned()).collect();
                let about = match names.len() {
                    ..=MOST_NAMED => series(&names, "and"),
                    many => format!("{many} points"),
                };
                format!(
                    "{system} The simplex method finds that {} of them, about {about}, add up to \
                     something false.{}",
                    weights.len(),
                    if self.playback.plan.method.has(Variation::NoPropagation) {
                        ""
                    } else {
                        " No single triangle showed it."
                    }
                )
            }
        }
    }

    fn conclusion(&self) -> String {
        let run = &self.playback.run;
        let cut = if run.cut_short {
            "The rest of the run is too long to follow, so a faster method finished it. "
        } else {
            ""
        };
        let verdict = match run.verdict {
            Err(Unknown::OnlyPathConsistent) => {
                "Only path-consistent: no triangle finds a fault. Whether the points can be placed \
                 is not known, since the simplex stage is off."
            }
            Err(Unknown::Distances) => {
                "Unknown: the search found no layout that meets the distances, and no proof that \
                 there is none."
            }
            Err(_) => {
                "Unknown: with propagation and the simplex stage both off, nothing was checked."
            }
            Ok(Verdict::Consistent(_)) => {
                "Consistent: here is a layout in which every statement holds."
            }
            Ok(Verdict::Inconsistent(_)) if run.cut_short => {
                "Inconsistent: the statements cannot all hold."
            }
            Ok(Verdict::Inconsistent(refutation)) => match refutation.decided_by {
                DecidedBy::Qualitative => {
                    "Inconsistent: the composition table leaves a pair no direction at all."
                }
                DecidedBy::Quantitative => {
                    "Inconsistent: the sectors leave a pair no direction at all."
                }
                DecidedBy::Simplex if self.playback.plan.method.has(Variation::NoPropagation) => {
                    "Inconsistent: the inequalities have no solution."
                }
                DecidedBy::Simplex => {
                    "Inconsistent: every triangle is possible, but the inequalities have no solution."
                }
                DecidedBy::Distances => {
                    "Inconsistent: the directions can hold, but not with the distances."
                }
                DecidedBy::Search => {
                    "Inconsistent: every case that the search tried ends in a contradiction."
                }
            },
        };
        format!("{cut}{verdict}")
    }
}

fn begin(stage: Stage, skips_propagation: bool) -> String {
    match stage {
        Stage::Sectors if skips_propagation => {
            "All the statements together, as sectors. Propagation is off, so no triangle is revised.".into()
        }
        Stage::Search if skips_propagation => {
            "Search tries a pair's alternatives one at a time, and hears of a fault only at a leaf.".into()
        }
        Stage::Qualitative(calculus) => format!(
            "The {0} statements on their own: in each triangle, two sides narrow the third, by the \
             {0} calculus's composition table.",
            calculus_word(calculus)
        ),
        Stage::Sectors => {
            "All the statements together, as sectors: in each triangle, two sides narrow the third, \
             by exact angles."
                .into()
        }
        Stage::Search => {
            "No triangle narrows anything further. Search now tries a pair's alternatives one at a \
             time, and leaves the last word to the simplex method."
                .into()
        }
    }
}

fn filling(count: usize, cause: Cause) -> String {
    match cause {
        Cause::Carried(calculus) => {
            format!(
                "What the {} stage found about {count} pairs carries over.",
                calculus_word(calculus)
            )
        }
        Cause::Pins => format!("The pins fix the directions of {count} pairs."),
        _ => format!(
            "Start from what {count} statements say. Any other pair may lie in any direction."
        ),
    }
}
