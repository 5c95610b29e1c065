//! The present step, in words.

use super::{Playback, Stop};
use crate::algebra::Calculus;
use crate::editor::questions::Verdict;
use crate::editor::wording::Wording;
use crate::formats::sentences::series;
use crate::network::Network;
use crate::solver::{Cause, DecidedBy, Leaf, LeafResult, Pair, RelationId, Stage, Step};

struct Narrator<'a> {
    playback: &'a Playback,
    network: &'a Network,
    wording: Wording,
}

impl Playback {
    pub fn narration(&self, network: &Network, wording: Wording) -> String {
        let narrator = Narrator { playback: self, network, wording };
        self.stop().map_or_else(|| narrator.conclusion(), |stop| narrator.stop(stop))
    }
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
            [Step::Begin(stage)] => begin(*stage),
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
                format!("Line {} says that {said}.", self.network.statements[id].line)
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
        } else if relation(before).is_any() || matches!(cause, Cause::Choice { .. }) {
            String::new()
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
            LeafResult::Solved(_) if count == 0 => {
                "Nothing restricts the places of the points.".into()
            }
            LeafResult::Solved(_) => {
                format!("{system} The simplex method finds places that satisfy them all.")
            }
            LeafResult::Refuted(weights) => {
                let mut points: Vec<_> =
                    weights.iter().flat_map(|it| leaf.inequalities[it.0].pair).collect();
                points.sort_unstable();
                points.dedup();
                let names: Vec<_> =
                    points.iter().map(|&it| self.network.name(it).to_owned()).collect();
                let about = match names.len() {
                    ..=MOST_NAMED => series(&names, "and"),
                    many => format!("{many} points"),
                };
                format!(
                    "{system} The simplex method finds that {} of them, about {about}, add up to \
                     something false. No single triangle showed it.",
                    weights.len()
                )
            }
        }
    }

    fn conclusion(&self) -> String {
        let run = &self.playback.run;
        let cut = match run.cut_short {
            true => "The rest of the run is too long to follow, so a faster method finished it. ",
            false => "",
        };
        let verdict = match run.verdict {
            Verdict::Consistent(_) => {
                "Consistent: here is a layout in which every statement holds."
            }
            Verdict::Inconsistent(_) if run.cut_short => {
                "Inconsistent: the statements cannot all hold."
            }
            Verdict::Inconsistent(refutation) => match refutation.decided_by {
                DecidedBy::Qualitative => {
                    "Inconsistent: the composition table leaves a pair no direction at all."
                }
                DecidedBy::Quantitative => {
                    "Inconsistent: the sectors leave a pair no direction at all."
                }
                DecidedBy::Simplex => {
                    "Inconsistent: every triangle is possible, but the inequalities have no solution."
                }
                DecidedBy::Search => {
                    "Inconsistent: every case that the search tried ends in a contradiction."
                }
            },
        };
        format!("{cut}{verdict}")
    }
}

fn begin(stage: Stage) -> String {
    match stage {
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
