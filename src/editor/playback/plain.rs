//! The present step in everyday words, for someone who has only pressed Solve. They may be loose
//! about an edge. Each clause says which part of the picture it is about.

use super::loss::{Loss, only_parts_points};
use super::narration;
use super::player::Playback;
use super::stops::Stop;
use crate::editor::analysis::Verdict;
use crate::editor::common::wording::Wording;
use crate::editor::document::Drawing;
use rhumb_core::algebra::Calculus;
use rhumb_core::explain::answers::loose_predicate;
use rhumb_core::solver::{Cause, DecidedBy, LeafResult, Pair, RelationId, Stage, Step};

/// What a clause is about, which gives it that thing's colour.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Subject {
    /// From a triangle's reference to the point between.
    FirstLeg,
    SecondLeg,
    Finding,
    Choice,
    Fault,
}

/// Clauses that make up the text when joined.
pub type Caption = Vec<(String, Option<Subject>)>;

/// In the voice that the playback has at present.
pub fn caption(playback: &Playback, drawing: &Drawing, wording: Wording, now: f64) -> Caption {
    let mut teller = Teller { playback, drawing, wording, caption: Vec::new() };
    let is_told = match playback.stop() {
        _ if playback.is_hurrying() => teller.hurry(),
        _ if playback.hides_stop() => {
            teller.say("Paused, with the points as you have drawn them. Step or play to go on.")
        }
        None if playback
            .time_in_ending(now)
            .is_some_and(|time| playback.ending.has_ticks_to_come(time)) =>
        {
            teller.say("Consistent: the points glide home, and each warning is checked again…")
        }
        _ if !playback.is_plain() || playback.trial.is_some() || playback.hides_result() => false,
        Some(stop) => teller.stop(stop),
        None => teller.conclusion(),
    };
    if !is_told {
        teller.say(&narration::present_step(playback, drawing, wording));
    }
    teller.caption
}

/// Its methods return whether they had plainer words than the method's own.
struct Teller<'a> {
    playback: &'a Playback,
    drawing: &'a Drawing,
    wording: Wording,
    caption: Caption,
}

impl Teller<'_> {
    fn say(&mut self, words: &str) -> bool {
        self.caption.push((words.into(), None));
        true
    }

    /// "Mill is north of Bridge", after some other words.
    fn claim(&mut self, lead: &str, pair: Pair, relation: RelationId, subject: Subject) {
        let clause = self.clause(pair, "is", relation);
        self.say(lead);
        self.caption.push((clause, Some(subject)));
    }

    /// Most of the compass is quicker said by what it leaves out.
    fn clause(&self, pair: Pair, verb: &str, relation: RelationId) -> String {
        let ([target, reference], relation) =
            (self.names(pair), self.playback.run.trace.relation(relation));
        // Without its edges, a run of cones is named in order round the compass.
        let opened = relation.without_edges().with_apex(relation.has_apex());
        let relation =
            if opened.arcs().len() == relation.arcs().len() { &opened } else { relation };
        let rest = relation.complement().with_apex(false);
        let is_most = matches!(rest.arcs()[..], [arc] if (1.0..140.0).contains(&arc.width()));
        if is_most && verb == "is" {
            format!(
                "{target} is anywhere but {} {reference}",
                loose_predicate(&rest.without_edges(), self.wording)
            )
        } else {
            format!("{target} {verb} {} {reference}", loose_predicate(relation, self.wording))
        }
    }

    fn names(&self, [target, reference]: Pair) -> [&str; 2] {
        [self.drawing.network.name(target), self.drawing.network.name(reference)]
    }

    fn hurry(&mut self) -> bool {
        self.say(match self.playback.trial {
            Some(_) => "The search for a layout goes on…",
            None => "And so on: each finding leads to others…",
        })
    }

    fn stop(&mut self, stop: &Stop) -> bool {
        match *self.playback.steps(stop) {
            [Step::Begin(_)] if self.playback.position == 0 => match self.drawing.network.statements.len() {
                0 => self.say("Nothing is stated yet."),
                1 => self.say("Can the statement hold?"),
                2 => self.say("Can both statements hold at once?"),
                count => self.say(&format!("Can all {count} statements hold at once?")),
            },
            [Step::Begin(stage)] => self.say(match stage {
                Stage::Qualitative(Calculus::Cone) => "Now the rough directions, such as “north of”.",
                Stage::Qualitative(Calculus::Projection) => {
                    "Now the statements such as “north and east of” and “due north of”."
                }
                Stage::Sectors => "Now all the statements together, with their exact angles.",
                Stage::Search => "Nothing more follows for certain, so it is time to try the alternatives.",
            }),
            [Step::Dequeue(pair)] => {
                let [target, reference] = self.names(pair);
                self.say(&format!("See what follows from where {target} lies from {reference}."))
            }
            [Step::Backtrack] => {
                let choice = stop.choice.map(|id| &self.playback.run.trace.steps[id]);
                let Some(&Step::Narrow { pair, with, .. }) = choice else { return false };
                self.claim("Back up: it cannot be that ", pair, with, Subject::Fault);
                self.say(". Undo all that followed from it.")
            }
            [Step::Simplex(ref leaf)] => self.say(match leaf.result {
                LeafResult::Solved(_) => "Taken all at once, the directions leave room for every point.",
                LeafResult::Refuted(_) => {
                    "Each point must keep to the shaded side of its lines. No layout can do that for all of these at once."
                }
            }),
            [ref step @ Step::Narrow { pair, with, cause: Cause::Choice { index, count }, .. }] => {
                let [target, reference] = self.names(pair);
                let lead = match index {
                    0 if only_parts_points(&self.playback.run.trace, step) => {
                        format!("{target} and {reference} could be at the same place. Suppose instead that ")
                    }
                    0 if count > 1 => format!("There are {count} ways for {target} to lie from {reference}. Suppose "),
                    _ if index + 1 == count => "One way is left. Suppose ".into(),
                    _ => "Try another way. Suppose ".into(),
                };
                self.claim(&lead, pair, with, Subject::Choice);
                self.say(".")
            }
            [Step::Narrow { pair, before, with, after, cause }] => {
                let lead = self.source(pair, cause);
                self.effect(&lead, pair, [before, with, after])
            }
            [Step::Narrow { cause, .. }, ..] => self.say(match cause {
                Cause::Carried(_) => "All that has been found so far still counts.",
                Cause::Pins => "Between pinned points, the directions are fixed.",
                _ if self.playback.position > 1 => "Start from the wedges that these statements allow.",
                _ => "Each statement allows a wedge of directions. Two of them, end to end, say something new.",
            }),
            _ => false,
        }
    }

    /// Says where the new relation comes from, and gives the words that lead up to it.
    fn source(&mut self, pair: Pair, cause: Cause) -> String {
        match cause {
            Cause::Statement(id) => format!("By statement {}, ", self.drawing.number(id)),
            Cause::Pins => "Both points are pinned, so ".into(),
            Cause::Carried(_) | Cause::Choice { .. } => "As found before, ".into(),
            Cause::Triangle { via, first, second } => {
                self.claim("", [via, pair[1]], second, Subject::FirstLeg);
                self.claim(", and ", [pair[0], via], first, Subject::SecondLeg);
                ". So ".into()
            }
        }
    }

    fn effect(&mut self, lead: &str, pair: Pair, [before, with, after]: [RelationId; 3]) -> bool {
        let trace = &self.playback.run.trace;
        let (found, ending) = match Loss::between(trace.relation(before), trace.relation(after)) {
            Loss::All => return self.contradiction(lead, pair, before, with),
            Loss::Nothing => (with, ". That is nothing new."),
            Loss::Apex => {
                let [target, reference] = self.names(pair);
                let clause = format!("{target} is not at the same place as {reference}");
                self.say(lead);
                self.caption.push((clause, Some(Subject::Finding)));
                return self.say(".");
            }
            _ if trace.relation(before).is_any() => (with, "."),
            Loss::Edges => (after, ", as was known. Only an edge is lost: the red line."),
            Loss::Wedges if after == with => (with, ", and the rest falls away."),
            Loss::Wedges => (after, ", given what was known."),
        };
        self.claim(lead, pair, found, Subject::Finding);
        self.say(ending)
    }

    fn contradiction(
        &mut self,
        lead: &str,
        pair: Pair,
        before: RelationId,
        with: RelationId,
    ) -> bool {
        let trace = &self.playback.run.trace;
        let is_supposed = self.playback.stop().is_some_and(|stop| stop.choice.is_some());
        let name = if is_supposed { "a dead end" } else { "a contradiction" };
        let fault = if trace.relation(with).is_empty() || trace.relation(before).is_any() {
            self.claim(lead, pair, with, Subject::Finding);
            format!("That is {name}.")
        } else {
            let clause = self.clause(pair, "cannot be", before);
            self.say(lead);
            self.caption.push((clause, Some(Subject::Finding)));
            format!("But it has to be: {name}.")
        };
        self.say(". ");
        self.caption.push((fault, Some(Subject::Fault)));
        true
    }

    fn conclusion(&mut self) -> bool {
        let run = &self.playback.run;
        let Ok(Verdict::Inconsistent(refutation)) = run.verdict else { return false };
        !run.cut_short
            && self.say(match refutation.decided_by {
                DecidedBy::Search => {
                    "Inconsistent: every way ends in a dead end. They lead back to the statements in red."
                }
                DecidedBy::Distances => return false,
                _ => "Inconsistent: the contradiction leads back to the statements in red.",
            })
    }
}
