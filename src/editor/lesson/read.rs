//! Reads the `.lesson` format, which docs/teaching.md describes.

use super::{Answer, Goal, Lesson, Page, Setup, Task};
use crate::editor::link::Settings;
use rhumb_core::formats::rhumb::{self, ParseError, lines, parse_relation};
use rhumb_core::network::Network;

const INDENT: [char; 2] = [' ', '\t'];

pub fn is_lesson(text: &str) -> bool {
    lines(text)
        .find(|line| !line.trim().is_empty())
        .is_some_and(|line| line.starts_with("lesson: "))
}

pub fn parse(text: &str) -> Result<Lesson, ParseError> {
    let mut lesson = Lesson { source: text.into(), ..Lesson::default() };
    // For each page, its first line and the number and indentation of each line of its network.
    let (mut places, mut is_new_paragraph) = (Vec::<(usize, Vec<(usize, usize)>)>::new(), true);
    for (line, number) in lines(text).zip(1..) {
        let starts_paragraph = std::mem::replace(&mut is_new_paragraph, line.trim().is_empty());
        let fault = |cause: String| ParseError::new(number, 1, cause);
        match (line.split_once(": "), lesson.pages.last_mut().zip(places.last_mut())) {
            _ if is_new_paragraph => {}
            (Some(("page", title)), _) => {
                lesson.pages.push(Page { title: title.trim().into(), ..Page::default() });
                places.push((number, Vec::new()));
            }
            (Some(("lesson", title)), None) => lesson.title = title.trim().into(),
            (_, None) => {}
            (_, Some((page, (_, numbers)))) if line.starts_with(INDENT) => {
                page.network += &format!("{}\n", line.trim());
                numbers.push((number, line.chars().take_while(|it| it.is_whitespace()).count()));
            }
            (parts, Some((page, _))) => {
                match parts.and_then(|(key, value)| entry(page, key, value.trim())) {
                    Some(read) => is_new_paragraph = read.map_err(fault).map(|()| true)?,
                    None => match page.paragraphs.last_mut().filter(|_| !starts_paragraph) {
                        Some(paragraph) => *paragraph += &format!(" {}", line.trim()),
                        None => page.paragraphs.push(line.trim().into()),
                    },
                }
            }
        }
    }
    if lesson.pages.is_empty() {
        return Err(ParseError::new(1, 1, "a lesson needs a line `page: Its title`"));
    }
    let mut network = String::new();
    for (page, (first_line, numbers)) in lesson.pages.iter_mut().zip(places) {
        if page.network.is_empty() {
            page.network = network;
        }
        network = page.network.clone();
        let in_file = |mut error: ParseError| {
            let (line, indentation) = numbers[error.line - 1];
            error.line = line;
            error.column += indentation;
            error
        };
        let cause = fault_in(page, &rhumb::parse(&network).map_err(in_file)?);
        cause.map_or(Ok(()), |cause| Err(ParseError::new(first_line, 1, cause)))?;
    }
    Ok(lesson)
}

/// `None` if the key is no keyword, so that the line is prose.
fn entry(page: &mut Page, key: &str, value: &str) -> Option<Result<(), String>> {
    let (first, rest) = value.split_once(" -- ").map_or((value, ""), |(a, b)| (a.trim(), b.trim()));
    match key {
        "claim" => page.claims.push(value.into()),
        "question" => page.question = Some(value.into()),
        "right" | "wrong" => page.answers.push(Answer {
            is_right: key == "right",
            words: first.into(),
            reply: rest.into(),
        }),
        "show" => return Some(setup(value).map(|setup| page.setup = setup)),
        "task" => {
            let goal = match first {
                "satisfied" => Goal::Satisfied,
                "consistent" => Goal::Consistent,
                "inconsistent" => Goal::Inconsistent,
                _ => return Some(Err("a task starts with `satisfied`, `consistent` or `inconsistent`, and then ` -- `".into())),
            };
            page.task = Some(Task { goal, words: rest.into() });
        }
        _ => return None,
    }
    Some(Ok(()))
}

fn setup(text: &str) -> Result<Setup, String> {
    let (kind, rest) = text.split_once(' ').unwrap_or((text, ""));
    match kind {
        "points" => Ok(Setup::Points(rest.split(';').map(|name| name.trim().into()).collect())),
        "statement" => {
            let index = rest.trim().parse::<usize>().ok().and_then(|number| number.checked_sub(1));
            index.map(Setup::Statement).ok_or("expected the statement's number, from 1".into())
        }
        "run" => {
            let mut settings = Settings::default();
            match rest.split_whitespace().find(|part| settings.set(part) != Some(true)) {
                Some(_) => Err(
                    "expected settings such as `step=3 size=every role=predict method=no-simplex`"
                        .into(),
                ),
                None => Ok(Setup::Watch(settings.cue.unwrap_or_default())),
            }
        }
        "playground" => {
            let (first, second) =
                rest.split_once(';').ok_or("expected two relations with `;` between")?;
            let [first, second] =
                [first, second].map(|it| parse_relation(it).map_err(|error| error.cause));
            Ok(Setup::Playground([first?, second?]))
        }
        _ => Err("after `show:` comes `points`, `statement`, `run` or `playground`".into()),
    }
}

fn fault_in(page: &Page, network: &Network) -> Option<String> {
    let fault = match &page.setup {
        Setup::Points(names) if names.iter().any(|name| network.find(name).is_none()) => {
            "shows a point that its network lacks"
        }
        Setup::Statement(id) if *id >= network.statements.len() => {
            "shows a statement that its network lacks"
        }
        _ if page.question.is_some() != page.answers.iter().any(|answer| answer.is_right) => {
            "needs both a `question:` and a `right:` answer, or neither"
        }
        _ => return None,
    };
    Some(format!("this page {fault}"))
}
