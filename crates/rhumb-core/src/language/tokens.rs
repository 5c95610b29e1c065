//! A sentence as words, numbers, quotations and symbols, which is the grammar's input.

use std::ops::Range;

use peg::{Parse, ParseElem, ParseLiteral, RuleResult};

use super::refusal::Refusal;

/// The marks that can open a quotation, as typed or as a word processor replaces them.
pub const QUOTES: [char; 4] = ['"', '“', '”', '„'];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Word,
    Number,
    Quoted,
    Symbol,
}

#[derive(Debug)]
pub struct Token {
    pub kind: Kind,
    /// A word in lower case, a symbol in its plain form, or what is inside the quotes.
    pub key: String,
    pub bytes: Range<usize>,
    /// Whether it follows the last token with no space between.
    pub is_glued: bool,
}

pub struct Tokens<'a> {
    pub text: &'a str,
    pub list: Vec<Token>,
}

impl<'a> Tokens<'a> {
    pub fn new(text: &'a str) -> Result<Self, Refusal> {
        let mut list: Vec<Token> = Vec::new();
        let mut end = 0;
        while let Some(gap) = text[end..].find(|character| !is_blank(character)) {
            let start = end + gap;
            let is_glued = gap == 0 && start > 0;
            let follows_number =
                is_glued && list.last().is_some_and(|last| last.kind == Kind::Number);
            let (kind, key, length) = first_token(&text[start..], follows_number)
                .ok_or_else(|| Refusal::new(start..text.len(), "this quote is never closed"))?;
            end = start + length;
            list.push(Token { kind, key, bytes: start..end, is_glued });
        }
        Ok(Self { text, list })
    }

    /// The key of a token that is not in quotes, or else nothing.
    pub fn key(&self, position: usize) -> &str {
        self.list
            .get(position)
            .filter(|token| token.kind != Kind::Quoted)
            .map_or("", |token| &token.key)
    }

    /// The bytes that some tokens cover.
    pub fn bytes(&self, span: &Range<usize>) -> Range<usize> {
        match self.list.get(span.clone()) {
            Some([first, .., last]) => first.bytes.start..last.bytes.end,
            Some([only]) => only.bytes.clone(),
            _ => self.text.len()..self.text.len(),
        }
    }

    pub fn source(&self, span: &Range<usize>) -> &'a str {
        &self.text[self.bytes(span)]
    }

    pub fn is_lower_case(&self, position: usize) -> bool {
        self.source(&(position..position + 1)).starts_with(char::is_lowercase)
    }

    /// Whether a name can end before this token: not in the middle of `p12` or `Stoke-on-Trent`.
    pub fn is_boundary(&self, position: usize) -> bool {
        self.list.get(position).is_none_or(|token| !token.is_glued || token.kind == Kind::Symbol)
            || matches!(self.key(position.wrapping_sub(1)), "," | ")" | "]")
    }
}

/// Where a `#` outside quotes starts a comment, or else the line's length.
pub fn comment_start(line: &str) -> usize {
    let mut end = 0;
    let mut follows_number = false;
    while let Some(gap) = line[end..].find(|character| !is_blank(character)) {
        let start = end + gap;
        if line[start..].starts_with('#') {
            return start;
        }
        let Some((kind, _, length)) = first_token(&line[start..], follows_number && gap == 0)
        else {
            break;
        };
        follows_number = kind == Kind::Number;
        end = start + length;
    }
    line.len()
}

fn is_blank(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\u{feff}' | '\u{200b}')
}

fn plain_symbol(character: char) -> Option<&'static str> {
    Some(match character {
        '°' | 'º' | '˚' => "°",
        '\'' | '′' | '’' | '‘' | '´' => "'",
        '"' | '″' | '”' | '“' | '„' => "\"",
        '-' | '‐' | '‑' | '–' | '−' => "-",
        '—' => "—",
        '…' => "…",
        '±' => "±",
        'π' => "pi",
        _ => return None,
    })
}

fn is_letter(character: char) -> bool {
    let is_other =
        !character.is_ascii() && !is_blank(character) && plain_symbol(character).is_none();
    character.is_ascii_alphabetic() || is_other
}

/// Its kind, key and length in bytes. `None` if it is a quotation with no end.
fn first_token(text: &str, follows_number: bool) -> Option<(Kind, String, usize)> {
    let first = text.chars().next()?;
    // After a number, a quote marks seconds.
    if QUOTES.contains(&first) && !follows_number {
        return quotation(text).map(|(inside, length)| (Kind::Quoted, inside, length));
    }
    if let Some(sign) = ["+/-", "+/−", "+-"].into_iter().find(|sign| text.starts_with(sign)) {
        return Some((Kind::Symbol, "±".into(), sign.len()));
    }
    Some(if first.is_ascii_digit() {
        let length = joined_runs(text, |character| character.is_ascii_digit(), &['.']);
        (Kind::Number, text[..length].into(), length)
    } else if is_letter(first) {
        let length = joined_runs(text, is_letter, &['\'', '’']);
        (Kind::Word, text[..length].to_lowercase().replace('’', "'"), length)
    } else {
        let key = plain_symbol(first).map_or(first.to_string(), str::to_owned);
        (Kind::Symbol, key, first.len_utf8())
    })
}

/// The length of a run of such characters, and of a second if one of `joints` leads to it.
fn joined_runs(text: &str, belongs: fn(char) -> bool, joints: &[char]) -> usize {
    let rest = text.trim_start_matches(belongs);
    let rest = match rest.strip_prefix(joints) {
        Some(second) if second.starts_with(belongs) => second.trim_start_matches(belongs),
        _ => rest,
    };
    text.len() - rest.len()
}

/// What is inside the quotes that start the text, and their length in bytes. Between straight
/// quotes, `""` stands for one.
pub fn quotation(text: &str) -> Option<(String, usize)> {
    if let Some(inside) = text.strip_prefix(&QUOTES[1..]) {
        let (inside, rest) = inside.split_once(QUOTES)?;
        return Some((inside.into(), text.len() - rest.len()));
    }
    let mut parts = Vec::new();
    let mut rest = text;
    while let Some(inside) = rest.strip_prefix('"') {
        let (part, after) = inside.split_once('"')?;
        parts.push(part);
        rest = after;
    }
    Some((parts.join("\""), text.len() - rest.len()))
}

impl Parse for Tokens<'_> {
    type PositionRepr = usize;

    fn start(&self) -> usize {
        0
    }

    fn is_eof(&self, position: usize) -> bool {
        position >= self.list.len()
    }

    fn position_repr(&self, position: usize) -> usize {
        position
    }
}

impl<'input> ParseElem<'input> for Tokens<'_> {
    type Element = &'input Token;

    fn parse_elem(&'input self, position: usize) -> RuleResult<&'input Token> {
        self.list
            .get(position)
            .map_or(RuleResult::Failed, |token| RuleResult::Matched(position + 1, token))
    }
}

/// A literal of the grammar is some keys with spaces between them, or a choice of such with bars.
impl ParseLiteral for Tokens<'_> {
    // Inlined for each literal, it would be most of the grammar's size.
    #[inline(never)]
    fn parse_string_literal(&self, position: usize, literal: &str) -> RuleResult<()> {
        let Some(&initial) = self.key(position).as_bytes().first() else {
            return RuleResult::Failed;
        };
        let bytes = literal.as_bytes();
        // Most literals fail, and on their first letters, which are quicker to compare than to split off.
        let starts = (0..bytes.len())
            .filter(|&at| bytes[at] == initial && (at == 0 || bytes[at - 1] == b'|'));
        for start in starts {
            let choice = bytes[start..].split(|&byte| byte == b'|').next().unwrap_or_default();
            let keys = || choice.split(|&byte| byte == b' ');
            if keys().zip(position..).all(|(key, at)| self.key(at).as_bytes() == key) {
                return RuleResult::Matched(position + keys().count(), ());
            }
        }
        RuleResult::Failed
    }
}
