//! Reads a network by itself, a command that holds one, or SparQ's own output.

use rustc_hash::FxHashMap;

use super::identity;
use crate::algebra::{Atom, AtomSet};
use crate::formats::error::{excerpt, offset};
use crate::formats::gatherer::Gatherer;
use crate::formats::import::{Failure, chosen_network};
use crate::formats::limits::{MOST_NETWORKS, MOST_POINTS};
use crate::formats::projective::{self, ATOMS, read_name_comment};
use crate::formats::{ParseError, lines};
use crate::network::{PointId, canonical_name};

const TRIPLE: &str = "a statement such as `(A N B)`";

fn without_prompt(text: &str) -> &str {
    text.trim_start().trim_start_matches("sparq>").trim_start()
}

/// What SparQ prints before a network that it has worked on.
pub fn is_preamble(line: &str) -> bool {
    let line = without_prompt(line).trim_end();
    ["modified network.", "unmodified network."].iter().any(|it| line.eq_ignore_ascii_case(it))
}

/// What SparQ prints instead of a network.
pub fn is_refutation(line: &str) -> bool {
    without_prompt(line).trim_end().eq_ignore_ascii_case("not consistent.")
}

/// The text from the calculus on, if it starts with a command typed at SparQ's prompt or a shell's.
pub fn after_command(text: &str) -> Option<&str> {
    let (mut word, mut rest) = without_prompt(text).split_once(char::is_whitespace)?;
    if word == "sparq" || word.ends_with("/sparq") {
        (word, rest) = rest.trim_start().split_once(char::is_whitespace)?;
    }
    word.eq_ignore_ascii_case("constraint-reasoning").then_some(rest)
}

struct Reader<'a, 'g> {
    gatherer: &'g mut Gatherer<'a>,
    rest: &'a str,
    /// By identity: the names that comments give.
    names: FxHashMap<String, String>,
    /// By identity: the points met so far, and how each was first written.
    points: FxHashMap<String, (PointId, &'a str)>,
    /// The first two symbols that differ only in case.
    twins: Option<[&'a str; 2]>,
}

/// `wanted` counts from 1, and is needed if there are several networks, such as a list of scenarios.
pub fn read(gatherer: &mut Gatherer, wanted: Option<usize>) -> Result<(), Failure> {
    let text = gatherer.text;
    let comments =
        lines(text).filter_map(|line| read_name_comment(line.trim_start().strip_prefix(';')?));
    let names = comments.take(MOST_POINTS).map(|(symbol, name)| (identity(symbol), name)).collect();
    let mut reader =
        Reader { gatherer, rest: text, names, points: FxHashMap::default(), twins: None };
    let networks = reader.networks()?;
    if networks.is_empty() && lines(text).any(is_refutation) {
        let cause = "holds no network, only SparQ's answer that one is not consistent";
        return Err(Failure::Unreadable(cause.into()));
    }
    let title = |network: &&str| network.chars().take(60).collect();
    let chosen = chosen_network(&networks, wanted, title)?;
    reader.rest = &text[offset(text, chosen) + 1..];
    while reader.peek() != ")" {
        reader.triple()?;
    }
    if let Some([first, second]) = reader.twins.map(|twins| twins.map(excerpt)) {
        gatherer.notes.push(format!(
            "{first} and {second} are taken as one point, as are any other names that differ only \
             in case. SparQ itself keeps them apart."
        ));
    }
    Ok(())
}

impl<'a> Reader<'a, '_> {
    /// The text of each network, found by its brackets alone.
    fn networks(&mut self) -> Result<Vec<&'a str>, ParseError> {
        let mut networks = Vec::new();
        loop {
            let token = self.peek();
            if token.is_empty() {
                return Ok(networks);
            } else if networks.len() > MOST_NETWORKS {
                return Err(self.gatherer.over_limit(token, "networks", MOST_NETWORKS));
            } else if token == "(" {
                networks.push(self.list());
            } else if let Some(rest) = after_command(self.rest) {
                self.rest = rest;
                networks.push(self.command()?);
            } else if !self.skip_output_line() {
                let wanted = if networks.is_empty() {
                    "`(` to open the network"
                } else {
                    "the end of the file, after the network's last bracket"
                };
                return Err(self.unexpected(token, wanted));
            }
        }
    }

    /// Passes over a list, or all the rest if it is never closed.
    fn list(&mut self) -> &'a str {
        let start = self.rest;
        let mut depth = 0;
        loop {
            match self.next() {
                "(" => depth += 1,
                ")" if depth > 1 => depth -= 1,
                ")" | "" => return &start[..start.len() - self.rest.len()],
                _ => {}
            }
        }
    }

    /// Reads from the calculus to the end of the network, which a shell needs in quotes.
    fn command(&mut self) -> Result<&'a str, ParseError> {
        const QUOTES: [char; 2] = ['"', '\''];
        let calculus = self.next();
        // A star stands for the calculus that was loaded before.
        if calculus != "*" && !calculus.eq_ignore_ascii_case("cardir") {
            return Err(self.unexpected(calculus, "the calculus `cardir`"));
        }
        while self.peek().starts_with(char::is_alphabetic) {
            self.next();
        }
        self.rest = self.rest.trim_start_matches(QUOTES);
        let token = self.peek();
        if token != "(" {
            return Err(self.unexpected(token, "`(` to open the network"));
        }
        let network = self.list();
        self.rest = self.rest.trim_start().trim_start_matches(QUOTES);
        Ok(network)
    }

    /// Passes over the rest of the line, if it is something that SparQ prints beside networks.
    fn skip_output_line(&mut self) -> bool {
        let (line, rest) =
            self.rest.split_at(self.rest.find(['\n', '\r']).unwrap_or(self.rest.len()));
        let is_count = line.starts_with(|first: char| first.is_ascii_digit())
            && line.trim_end().ends_with(" found, no further scenarios exist.");
        // An arrow shows the pair that a refutation emptied.
        let is_output =
            is_count || is_preamble(line) || is_refutation(line) || line.starts_with("=> ");
        if is_output {
            self.rest = rest;
        } else if let Some(rest) = self.rest.strip_prefix("sparq>") {
            self.rest = rest;
            return true;
        }
        is_output
    }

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
        if let Some(&(known, first)) = self.points.get(&key) {
            if first != symbol
                && canonical_name(first) != canonical_name(symbol)
                && key.parse::<i128>().is_err()
            {
                self.twins.get_or_insert([first, symbol]);
            }
            return Ok(known);
        }
        let point = self.gatherer.point(self.names.get(&key).map_or(symbol, |name| name), token)?;
        if point < self.points.len() {
            return Err(self
                .gatherer
                .error(token, "the comments give this point the name of another"));
        }
        self.points.insert(key, (point, symbol));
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
