//! The help's list of keys, made from the command table.

use strum::IntoEnumIterator;

use super::command::Command;
use super::entry::Topic;
use super::table::entry;
use crate::editor::Editor;

pub struct Section {
    pub heading: &'static str,
    pub rows: Vec<Row>,
}

pub struct Row {
    pub meaning: &'static str,
    pub keys: Vec<String>,
}

pub fn sections(editor: &Editor) -> [Section; 4] {
    let key = |command| key_of(command, editor).unwrap_or_default();
    let section = |heading, topic, combinations: Vec<Row>| {
        let mut rows = rows_about(topic, editor);
        rows.extend(combinations);
        Section { heading, rows }
    };
    let [next, enter] = [Command::NextPoint, Command::Enter].map(key);
    let without_pointer = vec![
        Row { meaning: "Choose a second point", keys: vec![format!("Shift+{next}")] },
        Row { meaning: "Add a point", keys: vec![key(Command::PointTool), enter.clone()] },
        Row {
            meaning: "State a direction",
            keys: vec![key(Command::ConeTool), enter.clone(), next.clone(), enter.clone()],
        },
        Row {
            meaning: "State a distance",
            keys: vec![key(Command::DistanceTool), enter.clone(), next, enter],
        },
    ];
    [
        section("Tools", Topic::Tools, Vec::new()),
        section(
            "Editing",
            Topic::Editing,
            vec![Row { meaning: "Move freely", keys: vec!["Alt+drag".into()] }],
        ),
        section("Without a pointer", Topic::WithoutPointer, without_pointer),
        section("Solving", Topic::Solving, Vec::new()),
    ]
}

/// The command's first key, as it is printed on a keyboard.
pub fn key_of(command: Command, editor: &Editor) -> Option<String> {
    let printed = match *entry(command, editor).keys.first()? {
        "ArrowLeft" => "←",
        "ArrowUp" => "↑",
        "ArrowDown" => "↓",
        "ArrowRight" => "→",
        "Escape" => "Esc",
        "-" => "−",
        key => key,
    };
    Some(printed.into())
}

fn rows_about(topic: Topic, editor: &Editor) -> Vec<Row> {
    let mut rows: Vec<Row> = Vec::new();
    for command in Command::iter() {
        let Some((_, meaning)) = entry(command, editor).help.filter(|&(own, _)| own == topic)
        else {
            continue;
        };
        let key = key_of(command, editor);
        match rows.iter_mut().find(|row| row.meaning == meaning) {
            Some(row) => row.keys.extend(key),
            None => rows.push(Row { meaning, keys: Vec::from_iter(key) }),
        }
    }
    rows
}
