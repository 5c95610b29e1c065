//! What the solver has said about the present problem, and what to ask it next.

mod questions;
mod results;
mod scheduler;

use std::rc::Rc;

pub use questions::{Answer, Failure, Possibilities, Question, Reply, Run, Verdict};
pub use results::Results;
pub use scheduler::{Job, Schedule, Ticket};

use super::camera::CameraMessage;
use super::common::geometry::Rect;
use super::common::messages::{Notice, Sends};
use super::document::{Cause, Change, Document, Extent};
use super::editing::Edit;
use super::selection::Located;
use rhumb_core::algebra::{Relation, Term, Vector};
use rhumb_core::network::{Network, Point};
use rhumb_core::solver::{Location, Pair, Plan, Progress, Tightest, Unknown};
use scheduler::{Interest, Scheduler};

#[derive(Clone, Debug)]
pub enum AnalysisMessage {
    /// Asks for the steps of a run on this text, which poses the present problem.
    Record(Plan, Rc<str>),
    CancelRecording,
    /// Asks for a solution in which the two selected points are related so.
    ShowLayoutWith(Relation),
    AnotherSolution,
    /// Lays out a document that came with no places, if it is consistent.
    Arrange,
    /// A run has ended in this solution, so "another" must differ from it.
    RunEndedAt(Vec<Vector>),
    MarkImplied(bool),
    /// Looks for the best layout, although the verdict was stopped.
    FindAttempt,
    /// Asks again whatever was stopped or failed.
    Retry,
    /// Gives up on every open question, and not just on the one in hand.
    Stop,
    Progressed(Progress),
    /// An outer bound on the tightest relation that is being worked out.
    Narrowed(Ticket, Box<Tightest>),
    Replied(Ticket, Box<Reply>),
}

/// News for the part that plays runs.
#[derive(Clone, Debug)]
pub enum Finding {
    Recorded(Box<Run>),
    /// The solver has contradicted itself, so nothing that it said can stand.
    Contradiction,
}

pub trait Outbox: Sends<Edit> + Sends<CameraMessage> + Sends<Finding> {}

#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub document: &'a Document,
    /// The two selected points.
    pub pair: Option<Pair>,
    /// What has been asked of them.
    pub claim: Option<&'a [Term]>,
    pub located: &'a Located,
}

#[derive(Default)]
pub struct Analysis {
    results: Results,
    scheduler: Scheduler,
    marks_implied: bool,
    /// The solutions shown so far.
    seen: Vec<Vec<Vector>>,
    /// By name, where points could be before the problem changed.
    earlier_locations: Vec<(String, Location)>,
    progress: Option<Progress>,
}

impl Analysis {
    pub fn results(&self) -> &Results {
        &self.results
    }

    pub fn earlier_location(&self, name: &str) -> Option<&Location> {
        self.earlier_locations.iter().find(|(own, _)| own == name).map(|(_, location)| location)
    }

    pub fn marks_implied(&self) -> bool {
        self.marks_implied
    }

    /// What the solver is working on.
    pub fn question(&self) -> Option<&Question> {
        self.scheduler.in_hand().map(|ticket| &ticket.question)
    }

    /// Set once the question in hand has taken a while.
    pub fn progress(&self) -> Option<Progress> {
        self.progress
    }

    pub fn is_recording(&self) -> bool {
        matches!(self.scheduler.request(), Some(Question::Run(_)))
    }

    pub fn update(
        &mut self,
        message: AnalysisMessage,
        context: Context,
        out: &mut dyn Outbox,
    ) -> Result<(), Notice> {
        match message {
            AnalysisMessage::Record(plan, text) => self.request(Question::Run(plan), text),
            AnalysisMessage::CancelRecording => {
                if self.is_recording() {
                    self.scheduler.drop_request();
                }
            }
            AnalysisMessage::ShowLayoutWith(relation) => {
                context.document.require_no_mistake()?;
                if let Some(pair) = context.pair {
                    self.request(
                        Question::LayoutWith(pair, relation),
                        context.document.text().clone(),
                    );
                }
            }
            AnalysisMessage::AnotherSolution => self.request_another_solution(context.document)?,
            AnalysisMessage::Arrange => {
                self.request(Question::Arrangement, context.document.text().clone())
            }
            AnalysisMessage::RunEndedAt(places) => self.seen = vec![places],
            AnalysisMessage::MarkImplied(on) => {
                self.marks_implied = on;
                self.results.implied.take_if(|known| known.is_err());
            }
            AnalysisMessage::FindAttempt => self.results.attempt = None,
            AnalysisMessage::Retry => self.results.forget_failures(),
            AnalysisMessage::Stop => {
                while let Some(ticket) = self.scheduler.next(&self.results, self.interest(context))
                {
                    self.receive(&ticket.question, Err(Unknown::Stopped.into()), out)?;
                }
            }
            AnalysisMessage::Progressed(progress) => self.progress = Some(progress),
            AnalysisMessage::Narrowed(ticket, bound) => {
                if let Question::Tightest(pair) = ticket.question
                    && self.scheduler.in_hand() == Some(&ticket)
                {
                    self.results.record_bound(pair, *bound);
                }
            }
            AnalysisMessage::Replied(ticket, reply) => {
                if self.scheduler.accept(&ticket) {
                    self.progress = None;
                    self.reveal_region(&ticket.question, &reply, context, out);
                    self.receive(&ticket.question, *reply, out)?;
                }
            }
        }
        Ok(())
    }

    pub fn document_changed(&mut self, change: &Change, document: &Document) {
        match change.extent {
            Extent::Lines | Extent::Places => {}
            // As when a lesson's page is turned, and its network stays.
            Extent::Everything if change.before.poses_same_problem(document.drawing()) => {
                self.scheduler.drop_request();
            }
            Extent::Problem => {
                self.keep_locations(&change.before.network);
                self.forget();
            }
            Extent::Everything => {
                self.earlier_locations.clear();
                self.forget();
            }
        }
        let drawing = document.drawing();
        let is_unplaced = |point: &Point| point.place().is_none();
        if change.cause == Cause::EditToArrange
            && (drawing.layout.broken_count() > 0 || drawing.network.points.iter().any(is_unplaced))
        {
            self.request(Question::Arrangement, document.text().clone());
        } else if self.scheduler.request() == Some(&Question::Arrangement) {
            // It would undo whatever the user has done since.
            self.scheduler.drop_request();
        }
    }

    /// What the solver should do now. It is asked after every action, as many bear on that.
    pub fn reschedule(&mut self, context: Context) -> Schedule {
        let is_wanted = |name: &str| {
            context
                .located
                .points()
                .any(|point| context.document.drawing().network.name(point) == name)
        };
        self.earlier_locations.retain(|(name, _)| is_wanted(name));
        let interest = self.interest(context);
        let schedule =
            self.scheduler.reschedule(&self.results, interest, &context.document.drawing().text);
        if !matches!(schedule, Schedule::Unchanged) {
            self.progress = None;
        }
        schedule
    }

    fn interest<'a>(&self, context: Context<'a>) -> Interest<'a> {
        Interest {
            pair: context.pair,
            claim: context.claim,
            located: context.located,
            implied: self.marks_implied,
            has_distances: context.document.drawing().network.has_distances(),
        }
    }

    fn keep_locations(&mut self, network: &Network) {
        for (point, known) in std::mem::take(&mut self.results.locations) {
            let name = network.name(point);
            self.earlier_locations.retain(|(own, _)| own != name);
            self.earlier_locations.extend(known.ok().map(|location| (name.to_owned(), location)));
        }
    }

    /// A region that has just been asked for is brought into view. Later ones leave the view alone.
    fn reveal_region(
        &self,
        question: &Question,
        reply: &Reply,
        context: Context,
        out: &mut dyn Outbox,
    ) {
        if let (&Question::Location(point), Ok(Answer::Location(Location::Within(region)))) =
            (question, reply)
            && region.is_bounded
            && context.located.is_asked(point)
            && self.earlier_location(context.document.drawing().network.name(point)).is_none()
        {
            let [min, max] = region.bounds().map(Into::into);
            out.send(CameraMessage::Include(Rect { min, max }));
        }
    }

    fn forget(&mut self) {
        self.results = Results::default();
        self.seen.clear();
        self.scheduler.start_new_problem();
    }

    fn request(&mut self, question: Question, text: Rc<str>) {
        self.results.forget_failures();
        self.scheduler.set_request(question, text);
    }

    fn request_another_solution(&mut self, document: &Document) -> Result<(), Notice> {
        document.require_no_mistake()?;
        let layout = &document.drawing().layout;
        let drawn: Vec<Vector> = layout.places.iter().map(|&place| place.into()).collect();
        if layout.broken_count() == 0 && !self.seen.contains(&drawn) {
            self.seen.push(drawn);
        }
        self.request(Question::AnotherLayout(self.seen.clone()), document.text().clone());
        Ok(())
    }

    fn receive(
        &mut self,
        question: &Question,
        reply: Reply,
        out: &mut dyn Outbox,
    ) -> Result<(), Notice> {
        if self.results.is_contradicted_by(&reply) {
            self.forget();
            self.results.verdict = Some(Err(Unknown::Disagreement.into()));
            out.send(Finding::Contradiction);
            return Ok(());
        }
        if self.scheduler.request() == Some(question) {
            self.scheduler.drop_request();
            return self.show(question, reply, out);
        }
        self.results.record(question, reply);
        // A search on distances is worth watching even if it decides nothing.
        let can_run =
            self.is_recording() && self.results.verdict == Some(Err(Unknown::Distances.into()));
        if matches!(self.results.verdict, Some(Err(_))) && !can_run {
            self.scheduler.drop_request();
        }
        Ok(())
    }

    /// The reply to a request is shown, and not kept.
    fn show(
        &mut self,
        question: &Question,
        reply: Reply,
        out: &mut dyn Outbox,
    ) -> Result<(), Notice> {
        match reply {
            Ok(Answer::Run(run)) => out.send(Finding::Recorded(run.into())),
            Ok(Answer::Layout(Some(places))) if *question == Question::Arrangement => {
                out.send(Edit::ShowArrangement(places))
            }
            // Nobody asked for it, and the verdict says why there is none.
            _ if *question == Question::Arrangement => {}
            Ok(Answer::Layout(Some(places))) => {
                self.seen.push(places.clone());
                out.send(Edit::ShowSolution(places));
            }
            Ok(_) => {
                self.seen.clear();
                return Err(no_such_solution(question));
            }
            Err(Failure::Unknown(Unknown::Stopped)) => {}
            Err(failure) => return Err(Notice(format!("There is nothing to show: {failure}."))),
        }
        Ok(())
    }
}

fn no_such_solution(question: &Question) -> Notice {
    Notice::new(match question {
        Question::AnotherLayout(seen) if seen.len() == 1 => {
            "There is no other solution: in all of them the points lie in these directions."
        }
        Question::AnotherLayout(_) => "Those were all the different solutions.",
        _ => "No solution has the two points that way round.",
    })
}
