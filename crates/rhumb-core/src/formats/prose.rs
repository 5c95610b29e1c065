//! Prose, turned into `.rhumb` lines: one statement to a line, in the writer's own words where they
//! can be kept. Lines that are `.rhumb` already pass through.

use rustc_hash::FxHashSet;

use super::failure::Failure;
use super::limits::MOST_MISTAKES;
use super::other_unit::carried_over;
use super::rhumb::{
    self, IS_QUESTION, Item, OFF_MARK, SECOND_UNIT, UNREAD_MARK, in_notation, is_meant_as_notation,
    looks_like_rest_of_name, own_words_or_ours, read_line, renamed_sentence, statement_line,
    survey, with_comment_of,
};
use super::{ParseError, lines};
use crate::algebra::{Convention, Term};
use crate::explain::Wording;
use crate::language::{
    self, Context, Name, Piece, Refusal, Said, Sentence, comment_start, name_in_sentence,
};
use crate::network::{Distance, Network, Reading, Unit, canonical_name};

/// A line or a sentence of the prose, and what became of it.
#[derive(Clone, Debug, PartialEq)]
pub struct Passage {
    /// Where it starts, counted from 1.
    pub line: usize,
    pub column: usize,
    pub content: Content,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Content {
    /// A `.rhumb` line that is no statement, or one that is switched off.
    Other(String),
    Statement(Stated),
    Question(String, Sentence),
    Unread(String, Refusal),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Stated {
    /// As a line of the destination.
    pub line: String,
    pub names: [String; 2],
    pub terms: Vec<Term>,
    pub distance: Option<Distance>,
    pub has_bearing: bool,
}

/// The document that the lines are for.
#[derive(Clone, Copy)]
pub struct Destination<'a> {
    pub context: &'a Context,
    pub convention: Convention,
    /// Whether it takes on the prose's `reading`, `angles` and `unit` lines. If not, those hold only
    /// for the prose, and its lines are reworded as need be.
    pub takes_settings: bool,
    /// Whether the text was typed in a field, where every angle follows the document's convention.
    pub is_typed: bool,
}

impl Content {
    pub fn statement(&self) -> Option<&Stated> {
        if let Self::Statement(stated) = self { Some(stated) } else { None }
    }

    /// As a line of `.rhumb`, in which what was not understood is a marked comment.
    pub fn line(&self) -> String {
        match self {
            Self::Other(line) | Self::Statement(Stated { line, .. }) => line.clone(),
            Self::Question(text, _) => format!("# {text}"),
            Self::Unread(text, _) => format!("{UNREAD_MARK}{text}"),
        }
    }
}

pub fn read(text: &str, destination: Destination) -> Vec<Passage> {
    let mut context = destination.context.clone();
    let is_typed_in_bearings =
        destination.is_typed && destination.convention == Convention::Bearings;
    if is_typed_in_bearings {
        context.settings.angles = Some(Convention::Bearings);
    }
    let before = context.settings;
    survey(text, &mut context);
    let mut settings = destination.context.settings;
    if destination.takes_settings && context.settings != before {
        settings = context.settings;
    }
    // A bare length stays bare, since it may be in the prose's unit and not the destination's.
    settings.unit = None;
    let wording =
        Wording { convention: settings.angles.unwrap_or(destination.convention), settings };
    let mut reader = Reader {
        context,
        wording,
        destination,
        passages: Vec::new(),
        own_unit: None,
        described_kinds: FxHashSet::default(),
    };
    let notation = if is_typed_in_bearings { Convention::Bearings } else { Convention::FromEast };
    let mut paragraph = Vec::new();
    for (line, number) in lines(text).zip(1..) {
        let read = in_notation(line, number, notation);
        if read.is_ok() || is_meant_as_notation(line) {
            reader.read_paragraph(&std::mem::take(&mut paragraph), number);
            reader.read_notation(line, number, read.map(|(item, _)| item), notation);
            continue;
        }
        let (words, comment) = line.split_at(comment_start(line));
        if comment.is_empty() || looks_like_rest_of_name(words, comment) {
            paragraph.push(line);
        } else {
            paragraph.push(words);
            reader.read_paragraph(&std::mem::take(&mut paragraph), number + 1);
            reader.add_comment(comment, number);
        }
    }
    reader.read_paragraph(&paragraph, lines(text).count() + 1);
    reader.keep_lengths();
    reader.passages
}

struct Reader<'a> {
    /// The destination's, with the prose's own names and settings.
    context: Context,
    /// The destination's, once it has the lines.
    wording: Wording,
    destination: Destination<'a>,
    passages: Vec<Passage>,
    /// That of the prose's `unit` line.
    own_unit: Option<Unit>,
    /// What earlier sentences have said that some place is, such as "village".
    described_kinds: FxHashSet<String>,
}

impl Reader<'_> {
    fn read_notation(
        &mut self,
        line: &str,
        number: usize,
        item: Result<Item, ParseError>,
        notation: Convention,
    ) {
        let content = match item {
            Err(mistake) => {
                let start =
                    line.char_indices().nth(mistake.column - 1).map_or(line.len(), |(at, _)| at);
                Content::Unread(line.into(), Refusal::new(start..line.len(), mistake.cause))
            }
            Ok(Item::Reading(_) | Item::Angles(_)) if !self.destination.takes_settings => return,
            Ok(Item::Unit(unit)) if self.keeps_unit() => {
                if *self.own_unit.get_or_insert(unit) == unit {
                    return;
                }
                Content::Unread(line.into(), Refusal::new(0..line.len(), SECOND_UNIT))
            }
            Ok(Item::Notation(stated)) => {
                let names = stated.names.map(|(name, _)| canonical_name(&name).into_owned());
                let line = match notation {
                    Convention::FromEast => line.into(),
                    Convention::Bearings => with_comment_of(
                        line,
                        &statement_line(
                            &names[0],
                            &stated.terms,
                            stated.distance.as_ref(),
                            &names[1],
                            notation,
                        ),
                    ),
                };
                Content::Statement(Stated {
                    line,
                    names,
                    terms: stated.terms.into_vec(),
                    distance: stated.distance,
                    has_bearing: stated.has_bearing,
                })
            }
            Ok(_) => Content::Other(self.switched_off(line).unwrap_or_else(|| line.into())),
        };
        self.passages.push(Passage { line: number, column: 1, content });
    }

    fn keeps_unit(&self) -> bool {
        !self.destination.takes_settings && self.destination.context.unit.is_some()
    }

    /// Where the prose has a unit and the destination another, bare numbers must not change size.
    fn keep_lengths(&mut self) {
        let used = |passage: &Passage| passage.content.statement()?.distance.as_ref()?.unit;
        let own = self.own_unit.or_else(|| self.passages.iter().find_map(used));
        let Some((own, theirs)) = own.zip(self.destination.context.unit) else { return };
        if own == theirs || !self.keeps_unit() {
            return;
        }
        let context = Context { settings: self.wording.settings, ..self.context.clone() };
        for passage in &mut self.passages {
            let line = match &mut passage.content {
                Content::Statement(Stated { line, distance: Some(distance), .. }) => {
                    distance.unit.get_or_insert(own);
                    line
                }
                Content::Other(line) => line,
                _ => continue,
            };
            if let Some(new) = carried_over(line, [own, theirs], &context, self.wording) {
                *line = new;
            }
        }
    }

    /// The line for the destination, if it is a sentence that is switched off.
    fn switched_off(&self, line: &str) -> Option<String> {
        let sentence = line.trim_start().strip_prefix(OFF_MARK)?;
        let Ok(Item::Sentence(said)) = read_line(sentence, &self.context) else { return None };
        let words = sentence[..comment_start(sentence)].trim_end();
        Some(format!("{OFF_MARK}{}", with_comment_of(sentence, &self.line_for(&said, words, true))))
    }

    fn add_comment(&mut self, comment: &str, number: usize) {
        match self.passages.last_mut() {
            Some(Passage { content: Content::Statement(stated), .. }) => {
                stated.line += &format!(" {comment}")
            }
            _ => self.passages.push(Passage {
                line: number,
                column: 1,
                content: Content::Other(comment.into()),
            }),
        }
    }

    /// `next` is the number of the line below it.
    fn read_paragraph(&mut self, lines: &[&str], next: usize) {
        // Characters are counted once for each line, however many sentences it has.
        let mut counted = (0, 0, 1);
        for piece in language::split(lines, &self.context) {
            let (_, from, column) =
                if counted.0 == piece.line { counted } else { (piece.line, 0, 1) };
            let column = column + lines[piece.line][from..piece.start].chars().count();
            counted = (piece.line, piece.start, column);
            let line = next - lines.len() + piece.line;
            for content in self.read_sentence(piece.text) {
                self.passages.push(Passage { line, column, content });
            }
        }
    }

    fn read_sentence(&mut self, text: String) -> Vec<Content> {
        let statements = match language::read(&text, &self.context) {
            Ok(Sentence::Statements(statements)) => statements,
            Ok(question) => return vec![Content::Question(text, question)],
            Err(refusal) => return vec![Content::Unread(text, refusal)],
        };
        // After "Ashby is a village north of Derby", "the village" is probably Ashby.
        let refers_back = |name: &&Name| {
            self.described_kinds.contains(&name.text) && !self.context.names.has(&name.text)
        };
        if let Some(name) = statements.iter().flat_map(|said| &said.names).find(refers_back) {
            let cause = format!(
                "{} may be a place that was named before: write its name",
                language::excerpt(&name.text)
            );
            return vec![Content::Unread(text, Refusal::new(name.bytes.clone(), cause))];
        }
        self.described_kinds.extend(language::described_kind(&text));
        for name in statements.iter().flat_map(Said::name_texts) {
            self.context.names.add(name);
        }
        let stated = |said: &Said| Stated {
            line: self.line_for(said, text.trim_end_matches([';', ',']), statements.len() == 1),
            names: said.name_texts().map(Into::into),
            terms: said.terms.clone(),
            distance: said.distance.clone(),
            has_bearing: said.has_bearing,
        };
        statements.iter().map(stated).map(Content::Statement).collect()
    }

    /// A line that says the same in the destination.
    fn line_for(&self, said: &Said, text: &str, is_whole_sentence: bool) -> String {
        let (names, ends) = (&self.context.names, said.name_texts());
        if is_whole_sentence && comment_start(text) == text.len() {
            return renamed_sentence(text, said, ends, self.wording, names);
        }
        let [target, reference] = ends.map(|name| name_in_sentence(name, names));
        let clause = format!("{target} is {} {reference}", &text[said.direction.clone()]);
        own_words_or_ours(&clause, said, ends, self.wording, names)
    }
}

fn read_alone(text: &str, reading: Option<Reading>) -> Vec<Passage> {
    let mut context = Context::default();
    context.settings.reading = reading;
    let convention = Convention::FromEast;
    read(text, Destination { context: &context, convention, takes_settings: true, is_typed: false })
}

/// Whether any of its first lines has the look of a sentence.
pub fn is_prose(text: &str) -> bool {
    const SAMPLE: usize = 4_000;
    let is_sentence = |piece: &Piece| {
        language::has_verb(&piece.text) || language::is_readable(&piece.text, &Context::default())
    };
    lines(&text[..text.floor_char_boundary(SAMPLE)]).any(|line| {
        in_notation(line, 1, Convention::FromEast).is_err()
            && !is_meant_as_notation(line)
            && language::split(&[line], &Context::default()).iter().any(is_sentence)
    })
}

/// The prose as a `.rhumb` text, with all that was not understood kept in it.
pub fn to_rhumb(text: &str, reading: Option<Reading>) -> String {
    converted(&read_alone(text, reading), reading).0
}

/// The text, and for each of its lines the prose's.
fn converted(passages: &[Passage], reading: Option<Reading>) -> (String, Vec<usize>) {
    let mut lines = vec![(rhumb::version_line(2), 1)];
    let mut reading = reading;
    for passage in passages {
        let line = passage.content.line();
        match in_notation(&line, 1, Convention::FromEast) {
            Ok((Item::Version, _)) => continue,
            Ok((Item::Reading(_), _)) => reading = None,
            _ => {}
        }
        lines.push((line, passage.line));
    }
    if let Some(reading) = reading {
        lines.insert(1, (rhumb::reading_line(reading), 1));
    }
    lines.into_iter().map(|(line, number)| (line + "\n", number)).unzip()
}

/// The network, with the prose's own line numbers. It is refused unless all of it is understood.
pub fn parse(text: &str, reading: Option<Reading>) -> Result<Network, Failure> {
    let passages = read_alone(text, reading);
    let mistake = |passage: &Passage| {
        let (text, cause) = match &passage.content {
            Content::Unread(text, refusal) => (text, refusal.to_string()),
            Content::Question(text, _) => (text, IS_QUESTION.into()),
            Content::Other(_) | Content::Statement(_) => return None,
        };
        let sentence = language::code(text.trim());
        Some(ParseError::new(
            passage.line,
            passage.column,
            format!("cannot read {sentence}: {cause}"),
        ))
    };
    let mistakes: Vec<_> = passages.iter().filter_map(mistake).take(MOST_MISTAKES).collect();
    if !mistakes.is_empty() {
        return Err(mistakes.into());
    }
    let (converted, numbers) = converted(&passages, reading);
    let mut network = rhumb::parse(&converted).map_err(|mistake| ParseError {
        line: numbers[mistake.line - 1],
        column: 1,
        ..mistake
    })?;
    network.renumber_lines(|line| numbers[line - 1]);
    Ok(network)
}

/// Why a line that is marked as unread is so. If it can be read by now, it is its own suggestion.
pub fn why_unread(text: &str, context: &Context) -> Refusal {
    let convention = Convention::FromEast;
    let passages =
        read(text, Destination { context, convention, takes_settings: false, is_typed: false });
    match &passages[..] {
        [Passage { content: Content::Unread(_, refusal), .. }] => refusal.clone(),
        _ => Refusal {
            suggestions: vec![text.into()],
            ..Refusal::new(0..text.len(), "this was not clear where it stood. Check its names")
        },
    }
}
