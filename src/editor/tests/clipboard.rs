//! Copy, cut and paste.

use super::*;
use crate::editor::commands::{ClipboardEvent, for_clipboard};
use crate::editor::shell::{Dialog, ShellMessage};

const WITH_OFF: &str = include_str!("../../../tests/faults/cut-loses-off.rhumb");
const TITLED: &str = "rhumb 1\ntitle \"Theirs\"\n#backdrop x from 0, 0 to 1, 1\nP cone:N Q\n";

impl User {
    fn clipboard_event(&mut self, event: ClipboardEvent) {
        if let Some(action) = for_clipboard(&self.editor, event, self.focus) {
            self.send(action);
        }
    }

    fn paste(&mut self) {
        self.clipboard_event(ClipboardEvent::Paste(self.clipboard.clone()));
    }
}

fn sorted_lines(text: &str) -> Vec<&str> {
    let mut lines: Vec<_> = text.lines().collect();
    lines.sort_unstable();
    lines
}

#[test]
fn a_document_under_a_dialog_or_the_playground_is_out_of_reach() {
    let covers: [Action; 3] = [
        ShellMessage::OpenDialog(Dialog::Help).into(),
        ShellMessage::OpenDialog(Dialog::Menu).into(),
        LearningMessage::ShowPlayground(true).into(),
    ];
    for cover in covers {
        let mut user = User::with(TRIANGLE);
        user.keys(&["Ctrl+a", "Ctrl+c"]);
        user.send(cover);
        user.keys(&["Ctrl+x", "Ctrl+d", "Delete", "ArrowUp", "i"]);
        user.clipboard_event(ClipboardEvent::Cut);
        user.paste();
        assert_eq!(user.text(), TRIANGLE);
    }
}

#[test]
fn fields_and_selected_text_keep_the_clipboard_to_themselves() {
    for focus in [
        Focus { is_in_field: true, ..Focus::default() },
        Focus { has_selected_text: true, ..Focus::default() },
    ] {
        let mut user = User::with(TRIANGLE);
        user.keys(&["Ctrl+a"]);
        user.focus = focus;
        user.keys(&["Ctrl+x"]);
        user.clipboard_event(ClipboardEvent::Cut);
        assert_eq!((user.text(), user.clipboard.as_str()), (TRIANGLE, ""));
    }
}

#[test]
fn cut_and_paste_keeps_comments_and_what_is_switched_off() {
    let with_headings = format!("# Surveyed\n# in May\n{WITH_OFF}#off C cone:E Gone  # doubted\n");
    for text in [WITH_OFF, &with_headings] {
        let mut user = User::with(text);
        user.keys(&["Ctrl+a", "Ctrl+x"]);
        assert_eq!(user.text(), "");
        user.paste();
        assert_eq!(user.text(), text);
    }
}

#[test]
fn cutting_any_one_thing_and_pasting_it_loses_no_line() {
    let text = format!("title \"Mine\"\n# About it\n# Places\n{WITH_OFF}\n# A guess\nC cone:W B\n");
    let points = (0..3).map(|point| Selected::Points(vec![point]));
    for selected in points.chain((0..2).map(Selected::Statement)) {
        let mut user = User::with(&text);
        user.send(SelectionMessage::Select(selected));
        user.keys(&["Ctrl+x"]);
        assert!(
            user.text().starts_with("title \"Mine\"\n# About it\n# Places\n")
                && user.text() != text
        );
        user.paste();
        assert_eq!(sorted_lines(user.text()), sorted_lines(&text));
    }
}

#[test]
fn a_copy_has_comments_and_what_is_switched_off_under_its_new_names() {
    let mut user = User::with(WITH_OFF);
    user.keys(&["Ctrl+a", "Ctrl+c"]);
    user.paste();
    assert!(
        user.text().ends_with("B2 cone:NE A2 # from the log\n#off C2 proj:N A2\n"),
        "{}",
        user.text()
    );
}

#[test]
fn a_copy_of_one_point_leaves_its_statements_behind() {
    let mut user = User::with("point A # mine\nB cone:N A\n#off B eq A\n");
    user.select(&["A"]);
    user.keys(&["Ctrl+c"]);
    assert_eq!(user.clipboard, "point A at 0, 0 # mine\n");
}

#[test]
fn a_pasted_title_becomes_a_comment_and_a_pasted_backdrop_stays_out() {
    for own in ["A cone:N B\n", "title \"Mine\"\nA cone:N B\n"] {
        let mut user = User::with(own);
        let title = user.editor.network().title.clone();
        user.send(Edit::Paste(TITLED.into()));
        assert_eq!(user.text(), format!("{own}# Theirs\nP cone:N Q\n"));
        assert_eq!(user.editor.network().title, title);
    }
}

#[test]
fn a_blank_document_takes_a_pasted_one_whole() {
    let mut user = User::with("");
    user.send(Edit::Paste(TITLED.into()));
    assert_eq!(user.text(), TITLED);
}
