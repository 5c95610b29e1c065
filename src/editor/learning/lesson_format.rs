//! Reads the `.lesson` format, which docs/teaching.md describes.

use super::lesson::{Answer, Goal, Lesson, Page, Setup, Task};
use crate::editor::playback::Cue;
use rhumb_core::formats::rhumb::{self, ParseError, lines, parse_relation};
use rhumb_core::network::Network;

const INDENT: [char; 2] = [' ', '\t'];

/// A page as it is read, with what is needed to say where a mistake in it stands.
struct Draft {
    page: Page,
    first_line: usize,
    network_lines: Vec<IndentedLine>,
    /// The last line was prose, which the next may go on with.
    is_in_paragraph: bool,
}

struct IndentedLine {
    number: usize,
    indentation: usize,
}

pub fn is_lesson(text: &str) -> bool {
    lines(text)
        .find(|line| !line.trim().is_empty())
        .is_some_and(|line| line.starts_with("lesson: "))
}

pub fn parse_lesson(text: &str) -> Result<Lesson, ParseError> {
    let mut title = "";
    let mut drafts: Vec<Draft> = Vec::new();
    for (line, number) in lines(text).zip(1..) {
        match (line.split_once(": "), drafts.last_mut()) {
            (Some(("page", title)), _) => drafts.push(Draft::new(title.trim(), number)),
            (Some(("lesson", written)), None) => title = written.trim(),
            (_, None) => {}
            (_, Some(draft)) => {
                draft.read(line, number).map_err(|cause| ParseError::new(number, 1, cause))?
            }
        }
    }
    if drafts.is_empty() {
        return Err(ParseError::new(1, 1, "a lesson needs a line `page: Its title`"));
    }
    let mut pages: Vec<Page> = Vec::new();
    for draft in drafts {
        pages.push(draft.finish(pages.last())?);
    }
    Ok(Lesson { source: text.into(), title: title.into(), pages })
}

impl Draft {
    fn new(title: &str, first_line: usize) -> Self {
        let page = Page { title: title.into(), ..Page::default() };
        Self { page, first_line, network_lines: Vec::new(), is_in_paragraph: false }
    }

    fn read(&mut self, line: &str, number: usize) -> Result<(), String> {
        let text = line.trim();
        if text.is_empty() {
            self.is_in_paragraph = false;
        } else if line.starts_with(INDENT) {
            self.page.network += &format!("{text}\n");
            let indentation =
                line.chars().take_while(|character| character.is_whitespace()).count();
            self.network_lines.push(IndentedLine { number, indentation });
            self.is_in_paragraph = true;
        } else if self.read_entry(line)? {
            self.is_in_paragraph = false;
        } else {
            match self.page.paragraphs.last_mut() {
                Some(paragraph) if self.is_in_paragraph => *paragraph += &format!(" {text}"),
                _ => self.page.paragraphs.push(text.into()),
            }
            self.is_in_paragraph = true;
        }
        Ok(())
    }

    /// Says whether the line starts with a keyword. If not, it is prose.
    fn read_entry(&mut self, line: &str) -> Result<bool, String> {
        let Some((key, value)) = line.split_once(": ") else { return Ok(false) };
        let value = value.trim();
        let (head, rest) =
            value.split_once(" -- ").map_or((value, ""), |(head, rest)| (head.trim(), rest.trim()));
        let page = &mut self.page;
        match key {
            "claim" => page.claims.push(value.into()),
            "question" => page.question = Some(value.into()),
            "right" | "wrong" => {
                page.answers.push(Answer {
                    is_right: key == "right",
                    words: head.into(),
                    reply: rest.into(),
                });
            }
            "show" => page.setup = read_setup(value)?,
            "task" => page.task = Some(Task { goal: read_goal(head)?, words: rest.into() }),
            _ => return Ok(false),
        }
        Ok(true)
    }

    /// A page with no network of its own has that of the page before.
    fn finish(self, previous: Option<&Page>) -> Result<Page, ParseError> {
        let mut page = self.page;
        if let Some(previous) = previous.filter(|_| page.network.is_empty()) {
            page.network = previous.network.clone();
        }
        let network = rhumb::parse(&page.network).map_err(|mut error| {
            let line = &self.network_lines[error.line - 1];
            error.line = line.number;
            error.column += line.indentation;
            error
        })?;
        match fault_in(&page, &network) {
            Some(fault) => Err(ParseError::new(self.first_line, 1, format!("this page {fault}"))),
            None => Ok(page),
        }
    }
}

fn read_goal(word: &str) -> Result<Goal, String> {
    match word {
        "satisfied" => Ok(Goal::Satisfied),
        "consistent" => Ok(Goal::Consistent),
        "inconsistent" => Ok(Goal::Inconsistent),
        _ => Err("a task starts with `satisfied`, `consistent` or `inconsistent`, and then ` -- `"
            .into()),
    }
}

fn read_setup(text: &str) -> Result<Setup, String> {
    let (kind, rest) = text.split_once(' ').unwrap_or((text, ""));
    match kind {
        "points" => Ok(Setup::Points(rest.split(';').map(|name| name.trim().into()).collect())),
        "statement" => {
            let index = rest.trim().parse::<usize>().ok().and_then(|number| number.checked_sub(1));
            index.map(Setup::Statement).ok_or("expected the statement's number, from 1".into())
        }
        "run" => {
            let expected =
                "expected settings such as `step=3 size=every role=predict method=no-simplex`";
            read_cue(rest).map(Setup::Watch).ok_or(expected.into())
        }
        "playground" => {
            let (first, second) =
                rest.split_once(';').ok_or("expected two relations with `;` between")?;
            let [first, second] = [first, second]
                .map(|relation| parse_relation(relation).map_err(|error| error.cause));
            Ok(Setup::Playground([first?, second?]))
        }
        _ => Err("after `show:` comes `points`, `statement`, `run` or `playground`".into()),
    }
}

fn read_cue(settings: &str) -> Option<Cue> {
    settings.split_whitespace().try_fold(Cue::default(), |cue, setting| {
        match setting.split_once('=')? {
            // Settings copied from a link may have these, which mean nothing in a lesson.
            ("mode" | "page", _) => Some(cue),
            (key, value) => cue.with(key, value),
        }
    })
}

fn fault_in(page: &Page, network: &Network) -> Option<&'static str> {
    match &page.setup {
        Setup::Points(names) if names.iter().any(|name| network.find(name).is_none()) => {
            Some("shows a point that its network lacks")
        }
        Setup::Statement(id) if *id >= network.statements.len() => {
            Some("shows a statement that its network lacks")
        }
        _ if page.question.is_some() != page.answers.iter().any(|answer| answer.is_right) => {
            Some("needs both a `question:` and a `right:` answer, or neither")
        }
        _ => None,
    }
}
