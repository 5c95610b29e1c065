//! The command table, and the keys, menus and help that read it.

use strum::IntoEnumIterator;

use super::*;
use crate::editor::commands::menus::context_menu;
use crate::editor::commands::{Command, entry, help};
use crate::editor::shell::{Mode, ShellMessage};

impl User {
    fn key_use(&self, key: &str, control: bool) -> &'static str {
        match for_key(&self.editor, &Keystroke::new(key, "", control, false), self.focus) {
            KeyUse::Run(_) => "run",
            KeyUse::Ignore => "ignore",
            KeyUse::LeaveToBrowser => "leave",
        }
    }
}

#[test]
fn only_escape_is_the_key_of_several_commands() {
    let editor = Editor::default();
    let mut keys: Vec<_> =
        Command::iter().flat_map(|command| entry(command, &editor).keys).collect();
    keys.sort_unstable();
    let shared: Vec<_> =
        keys.windows(2).filter(|pair| pair[0] == pair[1]).map(|pair| *pair[0]).collect();
    assert_eq!(shared, ["Escape", "Escape"]);
}

#[test]
fn the_help_has_the_keys_of_the_table() {
    let rows: Vec<_> =
        help::sections(&Editor::default()).into_iter().flat_map(|section| section.rows).collect();
    let keys_for = |meaning| rows.iter().find(|row| row.meaning == meaning).unwrap().keys.join(" ");
    assert_eq!(keys_for("Undo, redo"), "Ctrl+Z Ctrl+Y");
    assert_eq!(keys_for("Pan"), "H Space");
    assert_eq!(keys_for("State a direction"), "C Enter N Enter");
}

#[test]
fn the_context_menu_offers_what_fits_the_selection() {
    let mut user = User::with(&format!("{TRIANGLE}B cone:NE A\n"));
    let cases = [
        (Selected::Nothing, "Describe by cones, Describe by projections, Select all, Fit to view"),
        (Selected::Points(vec![0]), "Rename, Pin, Where can it be?, Duplicate, Copy, Delete"),
        (Selected::Statement(0), "Flip the sentence, Swap the points, Switch off, Copy, Delete"),
    ];
    for (selected, offered) in cases {
        user.send(SelectionMessage::Select(selected));
        let labels: Vec<_> = context_menu(&user.editor)
            .into_iter()
            .map(|command| entry(command, &user.editor).label)
            .collect();
        assert_eq!(labels.join(", "), offered);
    }
}

#[test]
fn a_key_that_the_focus_needs_is_left_to_it() {
    let mut user = User::with(TRIANGLE);
    assert_eq!(
        [user.key_use("c", false), user.key_use("Home", false), user.key_use("v", true)],
        ["run", "leave", "leave"]
    );
    user.focus.is_on_control = true;
    assert_eq!([user.key_use("Enter", false), user.key_use("Enter", true)], ["leave", "run"]);
    user.focus.is_in_field = true;
    assert_eq!(
        [user.key_use("c", false), user.key_use("z", true), user.key_use("s", true)],
        ["leave", "leave", "run"]
    );
    // The text view's own undo would get out of step with the drawing's.
    user.focus.is_in_text_view = true;
    assert_eq!(user.key_use("z", true), "ignore");
}

#[test]
fn escape_leaves_the_playground_then_the_selection_then_the_presentation() {
    let mut user = User::with(TRIANGLE);
    user.select(&["A"]);
    user.send(ShellMessage::SetMode(Mode::Present));
    user.send(LearningMessage::ShowPlayground(true));
    for expected in
        [(false, false, Mode::Present), (false, true, Mode::Present), (false, true, Mode::Edit)]
    {
        user.keys(&["Escape"]);
        let editor = &user.editor;
        assert_eq!(
            (
                editor.learning.playground().is_some(),
                editor.selection.is_empty(),
                editor.shell.mode()
            ),
            expected
        );
    }
}

#[test]
fn moving_over_nothing_repaints_and_a_change_is_saved() {
    let mut user = User::with(TRIANGLE);
    user.consult();
    let idle = Pointer { at: vec2(5.0, 5.0), ..Pointer::default() };
    assert!(matches!(
        user.send(InputMessage::Move(idle))[..],
        [Effect::Repaint { is_navigating: false }]
    ));
    assert!(matches!(
        user.send(Edit::SetTitle("T".into()))[..],
        [Effect::Autosave, Effect::Render]
    ));
    let effects = user.send(Edit::Paste("A cone:N B".into()));
    assert!(matches!(effects[..], [Effect::Solve(_), Effect::Autosave, Effect::Render]));
}
