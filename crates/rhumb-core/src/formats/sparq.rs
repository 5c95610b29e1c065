//! SparQ's networks, for its calculus `cardir`. They are Lisp lists, and letter case never counts.

use std::fmt::Write;

use rustc_hash::{FxHashMap, FxHashSet};

use super::error::{excerpt, offset};
use super::export::{Exported, check_pins};
use super::gatherer::Gatherer;
use super::limits::MOST_POINTS;
use super::projective::{self, ATOMS, name_comment, read_name_comment};
use super::{ParseError, lines};
use crate::algebra::{Atom, AtomSet};
use crate::network::{Network, PointId, canonical_name};

const TRIPLE: &str = "a statement such as `(A N B)`";

/// What SparQ prints before a network that it has worked on.
pub fn is_preamble(line: &str) -> bool {
    ["modified network.", "unmodified network."]
        .iter()
        .any(|it| line.trim().eq_ignore_ascii_case(it))
}

/// What Lisp would make of a symbol or a whole number.
fn identity(symbol: &str) -> String {
    symbol
        .parse::<i128>()
        .map_or_else(|_| canonical_name(symbol).to_lowercase(), |number| number.to_string())
}

struct Reader<'a, 'g> {
    gatherer: &'g mut Gatherer<'a>,
    rest: &'a str,
    /// By identity: the names that comments give, and the points met so far.
    names: FxHashMap<String, String>,
    points: FxHashMap<String, PointId>,
}

pub fn read(gatherer: &mut Gatherer) -> Result<(), ParseError> {
    let text = gatherer.text;
    let comments =
        lines(text).filter_map(|line| read_name_comment(line.trim_start().strip_prefix(';')?));
    let names = comments.take(MOST_POINTS).map(|(symbol, name)| (identity(symbol), name)).collect();
    let preamble = lines(text.trim_start()).next().filter(|line| is_preamble(line));
    let rest = preamble.map_or(text, |line| &text[offset(text, line) + line.len()..]);
    let mut reader = Reader { gatherer, rest, names, points: FxHashMap::default() };
    reader.expect("(", "`(` to open the network")?;
    while reader.peek() != ")" {
        reader.triple()?;
    }
    reader.next();
    reader.expect("", "the end of the file, after the network's last bracket")
}

impl<'a> Reader<'a, '_> {
    /// A bracket, a symbol, or at the end of the text nothing.
    fn peek(&mut self) -> &'a str {
        self.rest = self.rest.trim_start();
        while self.rest.starts_with(';') {
            self.rest =
                self.rest[self.rest.find(['\n', '\r']).unwrap_or(self.rest.len())..].trim_start();
        }
        let ends =
            |character: char| character.is_whitespace() || matches!(character, '(' | ')' | ';');
        let length = match self.rest.chars().next() {
            Some('(' | ')') => Some(1),
            Some(mark @ ('|' | '"')) => self.rest[1..].find(mark).map(|inside| inside + 2),
            _ => None,
        };
        &self.rest[..length.or_else(|| self.rest.find(ends)).unwrap_or(self.rest.len())]
    }

    fn next(&mut self) -> &'a str {
        let token = self.peek();
        self.rest = &self.rest[token.len()..];
        token
    }

    fn unexpected(&self, token: &str, wanted: &str) -> ParseError {
        let found = if token.is_empty() { "the end of the file".into() } else { excerpt(token) };
        self.gatherer.error(token, format!("expected {wanted}, found {found}"))
    }

    fn expect(&mut self, token: &str, wanted: &str) -> Result<(), ParseError> {
        let found = self.next();
        if found == token { Ok(()) } else { Err(self.unexpected(found, wanted)) }
    }

    fn triple(&mut self) -> Result<(), ParseError> {
        let start = self.peek();
        self.expect("(", &format!("{TRIPLE}, or `)` to close the network"))?;
        let (target, atoms, reference) = (self.point()?, self.relation()?, self.point()?);
        self.expect(")", &format!("`)` after the three parts of {TRIPLE}"))?;
        self.gatherer.statement([target, reference], &projective::terms(atoms), start)
    }

    fn point(&mut self) -> Result<PointId, ParseError> {
        let token = self.next();
        let unquoted =
            ['|', '"'].into_iter().find_map(|mark| token.strip_prefix(mark)?.strip_suffix(mark));
        if unquoted.is_none()
            && (matches!(token, "" | "(" | ")") || token.contains(['|', '"', '“', '”', '„', ',']))
        {
            return Err(self.unexpected(token, "a name"));
        }
        let symbol = unquoted.unwrap_or(token);
        let key = identity(symbol);
        if let Some(&known) = self.points.get(&key) {
            return Ok(known);
        }
        let point = self.gatherer.point(self.names.get(&key).map_or(symbol, |name| name), token)?;
        if point < self.points.len() {
            return Err(self
                .gatherer
                .error(token, "the comments give this point the name of another"));
        }
        self.points.insert(key, point);
        Ok(point)
    }

    fn relation(&mut self) -> Result<AtomSet, ParseError> {
        if self.peek() != "(" {
            return self.atoms();
        }
        self.next();
        let mut all = AtomSet::default();
        while self.peek() != ")" {
            all = all.iter().chain(self.atoms()?.iter()).collect();
        }
        self.next();
        Ok(all)
    }

    fn atoms(&mut self) -> Result<AtomSet, ParseError> {
        let token = self.next();
        let atoms: AtomSet = Atom::all()
            .filter(|it| token.len() <= 4 && fits(token.as_bytes(), it.abbreviation().as_bytes()))
            .collect();
        if atoms == AtomSet::default() {
            return Err(self.unexpected(token, &format!("a relation of `cardir`: {ATOMS}")));
        }
        Ok(atoms)
    }
}

/// In a pattern, `?` stands for one letter and `*` for any number.
fn fits(pattern: &[u8], name: &[u8]) -> bool {
    match (pattern, name) {
        ([b'*', rest @ ..], _) => (0..=name.len()).any(|skipped| fits(rest, &name[skipped..])),
        ([wanted, rest @ ..], [letter, more @ ..]) => {
            (*wanted == b'?' || wanted.eq_ignore_ascii_case(letter)) && fits(rest, more)
        }
        _ => pattern.is_empty() && name.is_empty(),
    }
}

/// A symbol for each point. Lisp would run some names as code, and read others as the same.
fn symbols(network: &Network) -> Vec<String> {
    let is_safe = |name: &str| {
        let is_word = name.starts_with(|it: char| it.is_ascii_alphabetic())
            && !name.eq_ignore_ascii_case("nil");
        let is_plain =
            name.bytes().all(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-'));
        is_plain && (is_word || name.parse::<u64>().is_ok())
    };
    let mut taken = FxHashSet::default();
    let kept: Vec<_> = network
        .points
        .iter()
        .map(|it| is_safe(&it.name) && taken.insert(identity(&it.name)))
        .collect();
    let mut fresh = (1..)
        .map(|number| format!("P{number}"))
        .filter(|symbol| !taken.contains(&identity(symbol)));
    let points = network.points.iter().zip(kept);
    points
        .filter_map(
            |(point, is_kept)| if is_kept { Some(point.name.clone()) } else { fresh.next() },
        )
        .collect()
}

pub fn write(network: &Network) -> Result<Exported, String> {
    let (pairs, mut notes) = (projective::pairs(network, "SparQ")?, check_pins(network, "SparQ")?);
    let (symbols, mut text) = (symbols(network), String::new());
    for (symbol, point) in
        symbols.iter().zip(&network.points).filter(|(symbol, point)| **symbol != point.name)
    {
        _ = writeln!(text, "; {}", name_comment(symbol, &point.name));
    }
    if !text.is_empty() {
        notes.push("Names that SparQ cannot take are replaced, and kept in comments.".into());
    }
    if pairs.iter().flat_map(|it| it.0).collect::<FxHashSet<_>>().len() < symbols.len() {
        notes.push("Points that are in no statement with another are left out.".into());
    }
    let triple = |([target, reference], atoms): ([PointId; 2], AtomSet)| {
        let atoms: Vec<_> =
            atoms.iter().map(|atom| atom.abbreviation().to_ascii_uppercase()).collect();
        let relation =
            if let [only] = &atoms[..] { only.clone() } else { format!("({})", atoms.join(" ")) };
        format!("({} {relation} {})", symbols[target], symbols[reference])
    };
    _ = writeln!(text, "({})", pairs.into_iter().map(triple).collect::<Vec<_>>().join("\n "));
    Ok(Exported { text, notes })
}
