//! Typing, pasting and editing in words, and the document's reading and convention.

use super::*;
use crate::editor::common::alternatives::{Edge, Side};
use crate::editor::editing::Row;
use crate::editor::storage::opening::{Opening, opening};
use crate::editor::typing::{Draft, Field, TypingMessage};
use crate::editor::view::answers::whether_it_is;
use rhumb_core::algebra::{Calculus, Compass, Convention, Term};
use rhumb_core::formats::import::Choices;
use rhumb_core::network::Reading;

const PARAGRAPH: &str = "The hall is east of the yard and north of the barn. The barn is south-east of the yard. \
    The pond is near the hall. The well is west of the barn and south-west of the hall.";

impl User {
    fn type_in(&mut self, field: Field, text: &str) {
        self.send(TypingMessage::Type(field, text.into()));
    }

    fn say(&mut self, text: &str) {
        self.type_in(Field::New, text);
        self.ask(TypingMessage::Enter(Field::New));
    }

    fn reword(&mut self, row: Row, text: &str) {
        self.send(TypingMessage::EditInPlace(row));
        self.type_in(Field::InPlace, text);
        self.ask(TypingMessage::Enter(Field::InPlace));
    }

    fn draft(&self) -> &Draft {
        self.editor.typing.draft(Field::New).unwrap()
    }

    fn relation(&self, id: usize) -> String {
        self.editor.network().statements[id].relation.to_string()
    }

    /// The text without its places.
    fn words(&self) -> Vec<&str> {
        self.text().lines().filter(|line| !line.starts_with("point ")).collect()
    }
}

#[test]
fn a_typed_sentence_is_shown_as_a_ghost_and_lands_where_that_was() {
    let mut user = User::with("point Bridge at 0, 0\n");
    user.type_in(Field::New, "The Mill lies north-east of the bridge.");
    let ghost = &user.editor.typing.ghosts()[0];
    assert_eq!(
        (&ghost.names, ghost.is_new),
        (&["Mill", "Bridge"].map(String::from), [true, false])
    );
    assert!(user.sees("Mill"));
    let place = ghost.places[0];

    user.ask(TypingMessage::Enter(Field::New));
    assert_eq!(user.words(), ["rhumb 2", "The Mill lies north-east of the Bridge."]);
    assert_eq!((user.place("Mill"), &user.draft().text[..]), (place, ""));
    user.send(DocumentMessage::Undo);
    assert_eq!(user.text(), "point Bridge at 0, 0\n");
}

#[test]
fn a_sentence_that_is_not_understood_stays_in_the_field() {
    let mut user = User::with("A cone:N B\n");
    user.type_in(Field::New, "C is north of B in winter");
    assert!(!user.draft().is_refused);
    user.send(TypingMessage::Enter(Field::New));
    assert!(user.draft().is_refused);
    assert_eq!(
        (user.text(), &user.draft().text[..]),
        ("A cone:N B\n", "C is north of B in winter")
    );
}

#[test]
fn names_and_directions_are_completed() {
    let mut user = User::with("\"Old Mill\" cone:N Bridge\n");
    for (typed, completed) in [
        ("old", "Old Mill is "),
        ("Farm is south-w", "Farm is south-west of "),
        ("Farm lies to the nor", "Farm lies to the north of "),
        ("Farm is on a b", "Farm is on a bearing of "),
        ("Farm is east of the old m", "Farm is east of the Old Mill"),
        ("Where is br", "Where is Bridge from "),
        ("Is Old Mill further n", "Is Old Mill further north than "),
        ("Farm is east of Bridge", "Farm is east of Bridge"),
    ] {
        user.type_in(Field::New, typed);
        user.send(TypingMessage::Complete(Field::New, None));
        assert_eq!(user.draft().text, completed);
    }
}

#[test]
fn a_pasted_paragraph_is_laid_out_in_one_step_and_loses_nothing() {
    let mut user = User::with("");
    user.ask(Edit::Paste(PARAGRAPH.into()));
    assert_eq!(user.verdict(), "Consistent. The drawing satisfies all 5");
    assert_eq!(user.editor.drawing().unread[0].text, "The pond is near the hall.");
    assert!(
        user.editor.drawing().warning.as_ref().unwrap().contains("One sentence was not understood")
    );
    assert!(user.editor.network().points.iter().all(|point| point.hint.is_some()));
    let laid_out = user.text().to_owned();
    user.send(DocumentMessage::Undo);
    assert_eq!(user.text(), "");
    user.send(DocumentMessage::Redo);
    assert_eq!(user.text(), laid_out);

    user.reword(Row::Unread(0), "The pond is north of the hall.");
    assert_eq!(user.verdict(), "Consistent. The drawing satisfies all 6");
    assert!(user.editor.drawing().unread.is_empty());
}

#[test]
fn a_file_of_prose_opens_laid_out_with_what_was_not_understood() {
    let Opening::Prose(text, _) = opening("farm.txt", PARAGRAPH.as_bytes(), Choices::default())
    else {
        panic!()
    };
    let mut user = User::with(&text);
    user.ask(AnalysisMessage::Arrange);
    assert_eq!(user.verdict(), "Consistent. The drawing satisfies all 5");
    assert!(user.editor.network().points.iter().all(|point| point.hint.is_some()));
    assert_eq!(user.editor.drawing().unread.len(), 1);
}

#[test]
fn a_draft_does_not_follow_the_user_into_another_document() {
    let mut user = User::with("");
    user.send(TypingMessage::Type(Field::New, "Mill is north of Bridge".into()));
    user.send(DocumentMessage::Open("A cone:N B\n".into()));
    assert!(user.editor.typing.ghosts().is_empty());
    assert_eq!(user.editor.typing.draft(Field::New).unwrap().text, "");
}

#[test]
fn starting_a_sentence_ends_the_selection() {
    let mut user = User::with("A cone:N B\n");
    user.send(SelectionMessage::SelectAll);
    user.send(TypingMessage::Type(Field::New, "M".into()));
    assert!(user.editor.selection.points().is_empty());
}

#[test]
fn a_late_layout_does_not_undo_what_the_user_has_done_since() {
    let mut user = User::with("");
    user.send(Edit::Paste(PARAGRAPH.into()));
    user.send(Edit::SetTitle("Farm".into()));
    let text = user.text().to_owned();
    user.consult();
    assert_eq!(user.text(), text);
}

#[test]
fn a_sentence_stays_one_whatever_is_done_to_it() {
    let mut user = User::with(
        "rhumb 2\nNorth of the Bridge is the Mill. # heard\n#off The mill lies west of Farm\n",
    );
    user.select(&["Mill"]);
    user.send(Edit::Rename("Rose and Crown".into()));
    assert_eq!(
        user.words()[1..],
        [
            "North of the Bridge is the \"Rose and Crown\". # heard",
            "#off The \"Rose and Crown\" lies west of Farm"
        ]
    );
    user.send(SelectionMessage::Select(Selected::Statement(0)));
    user.send(Edit::ToggleTerm(Term::Atom(Calculus::Projection, Compass::East)));
    user.send(Edit::Flip);
    assert_eq!(user.words()[1], "Bridge is south or due west of \"Rose and Crown\" # heard");
    user.send(Edit::SetRelation("ray:30".into()));
    assert_eq!(
        user.words()[1..3],
        ["angles from east", "Bridge is at exactly 30° from \"Rose and Crown\" # heard"]
    );
    assert_eq!(user.editor.drawing().warning, None);
}

#[test]
fn a_row_is_edited_in_place_and_a_misspelt_point_goes_with_it() {
    let mut user = User::with("A cone:N B # kept\n");
    user.say("Mil is east of B");
    user.send(TypingMessage::EditInPlace(Row::Statement(0)));
    assert_eq!(user.editor.typing.draft(Field::InPlace).unwrap().text, "A is north of B");
    user.reword(Row::Statement(0), "A is south of B");
    user.reword(Row::Statement(1), "Mill is east of B");
    assert_eq!(user.words(), ["rhumb 2", "A is south of B # kept", "Mill is east of B"]);
    assert_eq!((user.editor.network().find("Mil"), user.editor.typing.edited_row()), (None, None));
    assert_eq!(user.verdict(), "Consistent. The drawing satisfies both");
}

#[test]
fn removing_a_sentence_leaves_the_others_their_names() {
    let mut user = User::with(
        "\"Rose and Crown\" is north of Mill\nFarm is east of Rose and Crown\nInn is west of the mill\n",
    );
    user.send(Edit::DeleteStatement(0));
    assert_eq!(user.editor.network().points.len(), 4);
    assert!(user.editor.network().find("Mill").is_some());
    user.select(&["Inn"]);
    user.send(Edit::Rename("mill".into()));
    assert_eq!(user.editor.shell.notice(), Some("There is already a point called Mill."));
}

#[test]
fn a_name_is_refused_only_if_a_sentence_would_take_it_for_another_place() {
    let mut user = User::with("Town A is north of Mill\n");
    user.select(&["Mill"]);
    user.send(Edit::Rename("A".into()));
    assert_eq!(user.editor.shell.notice(), Some("There is already a point called Town A."));
    user.send(Edit::Rename("Village A".into()));
    let network = user.editor.network();
    let ends = [network.statements[0].target, network.statements[0].reference];
    assert_eq!(ends.map(|point| network.name(point)), ["Town A", "Village A"]);
}

#[test]
fn the_reading_changes_what_sentences_mean_and_nothing_else() {
    let mut user =
        User::with("title \"T\"\nA is north of B\nC cone:N B\nD is roughly north or east of B\n");
    user.send(Edit::SetReading(Reading::Exact));
    assert_eq!(
        user.words()[1..],
        [
            "reading exact",
            "A is north of B",
            "C cone:N B",
            "D is roughly north or roughly east of B"
        ]
    );
    assert_eq!([user.relation(0), user.relation(1)], ["ray:90", "[67.5, 112.5)"]);
    user.send(Edit::SetReading(Reading::Rough));
    assert_eq!(user.relation(0), "[67.5, 112.5)");
}

#[test]
fn a_copied_sentence_means_the_same_under_another_reading() {
    let mut source = User::with("reading exact\nA is north of B\n#off B is east of A\n");
    source.keys(&["Ctrl+a", "Ctrl+c"]);
    let mut user = User::with("C is north of D\n");
    user.send(Edit::Paste(source.clipboard));
    assert_eq!(user.words(), ["C is north of D", "A is due north of B", "#off B is due east of A"]);
}

#[test]
fn the_convention_is_the_documents_and_holds_in_every_field() {
    let mut user = User::with("A [10, 60) B\nC is in [30°, 40°] from B\n");
    user.send(Edit::SetConvention(Convention::Bearings));
    assert_eq!(
        user.words(),
        ["angles bearings", "A [10, 60) B", "C is on bearings [050°, 060°] from B"]
    );
    assert_eq!(user.relation(1), "[30, 40]");

    user.send(SelectionMessage::Select(Selected::Statement(0)));
    user.send(Edit::SetRelation("[44, 50]".into()));
    assert_eq!(announcement(&user.editor), "A is on bearings [044°, 050°] from B");
    assert_eq!(user.words()[1], "A bearing:[044, 050] B");
    user.say("D [44, 50] B");
    user.say("E is in [44°, 50°] from B");
    assert_eq!([0, 2, 3].map(|id| user.relation(id)), ["[40, 46]"; 3]);
    user.send(SelectionMessage::Select(Selected::Statement(2)));
    user.send(Edit::SetRelation("47±3".into()));
    assert_eq!(announcement(&user.editor), "D is on a bearing of 047° ± 3° from B");
    user.send(DocumentMessage::Undo);

    user.send(Edit::SetConvention(Convention::FromEast));
    assert_eq!([0, 2, 3].map(|id| user.relation(id)), ["[40, 46]"; 3]);
}

#[test]
fn bearings_stay_on_when_the_last_one_goes() {
    let mut user = User::with("A bearing:047 B\nC [10, 20] B\n");
    user.say("D is at 120° from B");
    assert_eq!(user.relation(2), "[329.5, 330.5) | ray:330.5");
    user.send(Edit::DeleteStatement(2));
    user.send(Edit::DeleteStatement(0));
    assert_eq!(user.editor.wording().convention, Convention::Bearings);
}

#[test]
fn the_sector_tool_makes_a_bearing_that_can_be_turned_and_widened() {
    let mut user = User::with(&format!("angles bearings\n{TRIANGLE}"));
    user.connect(DirectionKind::Sector, "A", "B");
    assert_eq!(user.last_line(), "B bearing:053±5 A");
    let handle =
        |user: &User, index: usize| user.editor.canvas().rose().unwrap().handles()[index].at;
    user.drag(handle(&user, 0), user.at("A").out(43.0, 104.0));
    assert_eq!(user.last_line(), "B bearing:047±5 A");
    user.drag(handle(&user, 1), user.at("A").out(55.0, 130.0));
    assert_eq!(user.last_line(), "B bearing:047±12 A");
    user.send(Edit::SetTolerance(0, "0°30'".into()));
    user.send(Edit::SetAngle(Edge { term_index: 0, side: Side::Middle }, "S 10 W".into()));
    assert_eq!(user.last_line(), "B bearing:190±0.5 A");
}

#[test]
fn a_repair_gives_a_bearing_more_tolerance() {
    let mut user =
        User::with("pin A at 0, 0\npin B at 1, 1\nB is on a bearing of 052° ± 3° from A\n");
    user.consult();
    let repairs = user.editor.analysis.results().repairs.clone().unwrap().unwrap();
    user.ask(Edit::Widen(0, repairs[0].widened.clone().unwrap()));
    assert_eq!(user.last_line(), "B is on a bearing of 052° ± 7° from A");
}

#[test]
fn a_question_gets_must_may_or_cannot_and_a_layout_for_each() {
    let mut user = User::with("Tower is north of Mill\nMill is east of Inn\n");
    let text = user.text().to_owned();
    for (question, answer) in [
        ("Is Tower north, north-east or east of the inn?", "must be"),
        ("Is Tower west of Inn?", "cannot be"),
        ("is tower north of inn", "may be"),
    ] {
        user.say(question);
        let (pair, claim) = (
            user.editor.selection.pair().unwrap(),
            Term::union(user.editor.selection.claim().unwrap()),
        );
        assert_eq!(pair, [user.id("Tower"), user.id("Inn")]);
        assert_eq!(
            whether_it_is(user.editor.analysis.results().whether(pair, &claim).unwrap().unwrap()).0,
            answer
        );
    }
    assert_eq!(user.text(), text);
    let north = Term::union(user.editor.selection.claim().unwrap());
    for relation in [north.clone(), north.complement()] {
        user.ask(AnalysisMessage::ShowLayoutWith(relation.clone()));
        assert!(relation.holds((user.place("Tower") - user.place("Inn")).into()));
    }
    user.say("Where is Tower from Inn?");
    assert!(user.editor.selection.claim().is_none());
    assert!(user.sees("Tower is north, north-east or east of Inn"));
    user.say("Where is Towr from Inn?");
    assert!(user.draft().is_refused);
}
