//! No edit loses a distance, or changes what a length means.

use super::*;
use crate::editor::typing::{Field, TypingMessage};
use crate::editor::view::statement_rows::Entry;
use rhumb_core::algebra::{Calculus, Compass, Convention, Term};
use rhumb_core::network::{Reading, Unit};

impl User {
    /// Each statement's edges, in the document's unit.
    fn bands(&self) -> Vec<[f64; 2]> {
        let statements = self.editor.network().statements.iter();
        statements.filter_map(|statement| Some(statement.band()?.rounded())).collect()
    }

    fn copy_of(text: &str) -> String {
        let mut user = Self::with(text);
        user.keys(&["Ctrl+a", "Ctrl+c"]);
        user.clipboard
    }
}

#[test]
fn every_edit_of_a_statement_keeps_its_distance_and_its_form() {
    let east = Term::Atom(Calculus::Cone, Compass::East);
    let edits: [Action; 13] = [
        Edit::SetTerms(vec![east]).into(),
        Edit::ToggleTerm(east).into(),
        Edit::ToggleTerm(Term::Atom(Calculus::Cone, Compass::NorthEast)).into(),
        Edit::SetRelation("[10, 50)".into()).into(),
        Edit::SetRelation("bearing:047±3".into()).into(),
        Edit::Widen(0, vec![east]).into(),
        Edit::Flip.into(),
        Edit::Swap.into(),
        Action::from(Edit::SwitchOff(0)).then(Edit::SwitchOn(0)),
        Action::from(SelectionMessage::SelectNamed(vec!["B".into()]))
            .then(Edit::Rename("Old Mill".into())),
        Edit::SetConvention(Convention::Bearings).into(),
        Edit::SetReading(Reading::Exact).into(),
        Edit::SetDistance("4000 to 6000 m".into()).into(),
    ];
    for line in ["B cone:NE A dist:4..6km", "B is 4 to 6 km north-east of A"] {
        for edit in &edits {
            let text = format!("{TRIANGLE}{line} # heard\n");
            let mut user = User::with(&text);
            user.choose(0);
            user.send(edit.clone());
            let context = format!("{edit:?}: {}", user.text());
            assert!(
                user.editor.document.can_undo() && user.text().contains(" # heard\n"),
                "{context}"
            );
            assert_eq!(user.bands(), [[4.0, 6.0]], "{context}");
            assert_eq!(
                user.editor.network().statements[0].is_sentence,
                line.contains(" is "),
                "{context}"
            );
        }
    }
}

#[test]
fn a_sentence_that_is_reworded_for_another_reading_keeps_its_distance() {
    let mut user = User::with("B is 4 to 6 km roughly north or east of A\n");
    user.send(Edit::SetReading(Reading::Exact));
    assert!(user.editor.network().reading() == Reading::Exact && user.bands() == [[4.0, 6.0]]);
}

#[test]
fn the_unit_outlives_the_line_that_gave_it() {
    let text = format!("{TRIANGLE}B any A dist:5km\nC any A dist:..6\nC any B dist:..6000m\n");
    let edits = [Edit::DeleteStatement(0), Edit::SwitchOff(0), Edit::SetDistance("".into())];
    for edit in edits {
        let mut user = User::with(&text);
        user.choose(0);
        user.send(edit);
        assert_eq!((user.bands(), user.broken()), (vec![[0.0, 6.0]; 2], 0), "{}", user.text());
    }
    let mut user = User::with(&format!("#off A any C dist:..9000m\n{text}"));
    user.send(Edit::SwitchOn(0));
    assert_eq!(user.editor.network().unit(), Some(Unit::Kilometre));
}

#[test]
fn a_copy_keeps_its_size_in_a_document_with_another_unit() {
    for line in ["Q any P dist:5", "Q is exactly 5 units from P"] {
        let copy = User::copy_of(&format!("unit km\npin P at 0, 0\npoint Q at 3, 4\n{line}\n"));
        let mut user = User::with(&format!("unit m\n{TRIANGLE}B any A dist:5\n"));
        user.send(Edit::Paste(copy.clone()));
        assert_eq!(user.bands(), [[5.0; 2], [5000.0; 2]], "{}", user.text());
        assert_eq!((user.place("Q"), user.broken()), (vec2(3000.0, 4000.0), 0));
        for start in ["", TRIANGLE] {
            let mut user = User::with(start);
            user.send(Edit::Paste(copy.clone()));
            assert_eq!(
                (user.editor.network().unit(), user.bands()),
                (Some(Unit::Kilometre), vec![[5.0; 2]])
            );
        }
    }
}

#[test]
fn a_copy_has_the_unit_of_a_line_that_stayed_behind_and_points_alone_bring_none() {
    let mut user = User::with(&format!("{TRIANGLE}C any A dist:..9mi\nB any A dist:5\n"));
    user.select(&["A", "B"]);
    user.keys(&["Ctrl+c", "Ctrl+d"]);
    assert!(user.clipboard.starts_with("unit mi\n"));
    assert_eq!((user.bands().last(), user.broken()), (Some(&[5.0; 2]), 0));
    let mut plain = User::with(TRIANGLE);
    plain.send(Edit::Paste(User::copy_of("unit km\npoint P at 1, 1\n")));
    assert_eq!(plain.text(), format!("{TRIANGLE}point P at 1, 1\n"));
}

#[test]
fn another_distance_or_unit_is_another_problem() {
    let text = format!("unit km\n{TRIANGLE}B any A dist:5000m\n");
    for changed in [text.replace("5000", "5001"), text.replace("km", "mi")] {
        let mut user = User::with(&text);
        assert_eq!(user.broken(), 0);
        user.consult();
        user.send(DocumentMessage::Type(changed));
        assert!(user.verdict().starts_with("Solving") && user.broken() == 1);
    }
}

#[test]
fn new_points_stand_at_their_stated_distances() {
    let text = "A any Hub dist:0.003\nB any Hub dist:0.003\nC cone:NW A dist:2km\nC [10, 20] D dist:700..\nE ray:33 D dist:1e6\n";
    let user = User::with(text);
    assert!(user.broken() == 0 && user.place("A") != user.place("B"));
}

#[test]
fn a_typed_distance_shows_in_its_ghost_its_receipt_and_its_row() {
    let mut user = User::with(&format!("unit km\n{TRIANGLE}"));
    user.send(TypingMessage::Type(Field::New, "Mill is exactly 2500 m due south of A".into()));
    assert_eq!(user.editor.typing.ghosts()[0].places, [vec2(0.0, -2.5), vec2(0.0, 0.0)]);
    user.send(TypingMessage::Enter(Field::New));
    assert_eq!(user.editor.typing.receipt(), Some("Added: Mill is exactly 2500 m due south of A."));
    assert_eq!((user.place("Mill"), user.broken()), (vec2(0.0, -2.5), 0));
    user.send(Edit::SwitchOff(0));
    assert_eq!(row(&user.editor, Entry::Off(0)).distance.unwrap().to_string(), "2500m");
}
