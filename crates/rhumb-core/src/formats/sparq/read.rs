//! Reads a network by itself, a command that holds one, or SparQ's own output.

use rustc_hash::FxHashMap;

use super::symbol::symbol_key;
use crate::algebra::{Atom, AtomSet};
use crate::formats::builder::NetworkBuilder;
use crate::formats::error::excerpt;
use crate::formats::failure::{Failure, chosen_network};
use crate::formats::limits::{MOST_NETWORKS, MOST_POINTS};
use crate::formats::projection_calculus::{self, ATOMS, read_name_comment};
use crate::formats::text::offset;
use crate::formats::{ParseError, lines};
use crate::network::{PointId, canonical_name};

const TRIPLE: &str = "a statement such as `(A N B)`";

fn without_prompt(text: &str) -> &str {
    text.trim_start().trim_start_matches("sparq>").trim_start()
}

/// What SparQ prints before a network that it has worked on.
pub fn is_preamble(line: &str) -> bool {
    let line = without_prompt(line).trim_end();
    ["modified network.", "unmodified network."]
        .iter()
        .any(|preamble| line.eq_ignore_ascii_case(preamble))
}

/// What SparQ prints instead of a network.
pub fn is_refutation(line: &str) -> bool {
    without_prompt(line).trim_end().eq_ignore_ascii_case("not consistent.")
}

/// The text from the calculus on, if it starts with a command typed at SparQ's prompt or a shell's.
pub fn after_command(text: &str) -> Option<&str> {
    let (first, rest) = without_prompt(text).split_once(char::is_whitespace)?;
    let is_program = first == "sparq" || first.ends_with("/sparq");
    let (command, arguments) =
        if is_program { rest.trim_start().split_once(char::is_whitespace)? } else { (first, rest) };
    command.eq_ignore_ascii_case("constraint-reasoning").then_some(arguments)
}

struct Reader<'a, 'b> {
    builder: &'b mut NetworkBuilder<'a>,
    rest: &'a str,
    /// The names that comments give, by [`symbol_key`].
    names: FxHashMap<String, String>,
    /// The points met so far and how each was first written, by [`symbol_key`].
    points: FxHashMap<String, (PointId, &'a str)>,
    /// The first two symbols that differ only in case.
    case_variants: Option<[&'a str; 2]>,
}

/// `wanted` counts from 1, and is needed if there are several networks or scenarios.
pub fn read(builder: &mut NetworkBuilder, wanted: Option<usize>) -> Result<(), Failure> {
    let text = builder.text;
    let comments =
        lines(text).filter_map(|line| read_name_comment(line.trim_start().strip_prefix(';')?));
    let names =
        comments.take(MOST_POINTS).map(|(symbol, name)| (symbol_key(symbol), name)).collect();
    let mut reader =
        Reader { builder, rest: text, names, points: FxHashMap::default(), case_variants: None };
    let networks = reader.networks()?;
    if networks.is_empty() && lines(text).any(is_refutation) {
        let cause = "holds no network, only SparQ's answer that one is not consistent";
        return Err(Failure::Unreadable(cause.into()));
    }
    let title = |network: &&str| network.chars().take(60).collect();
    let chosen = chosen_network(&networks, wanted, title)?;
    // The chosen network is now read in full, from after its opening bracket.
    reader.rest = &text[offset(text, chosen) + 1..];
    while reader.peek() != ")" {
        reader.triple()?;
    }
    if let Some([first, second]) = reader.case_variants.map(|symbols| symbols.map(excerpt)) {
        builder.note(format!(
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
                return Err(self.builder.over_limit(token, "networks", MOST_NETWORKS));
            } else if token == "(" {
                networks.push(self.skip_list());
            } else if let Some(rest) = after_command(self.rest) {
                self.rest = rest;
                networks.push(self.command()?);
            } else if !self.skip_output() {
                let wanted = if networks.is_empty() {
                    "`(` to open the network"
                } else {
                    "the end of the file, after the network's last bracket"
                };
                return Err(self.unexpected(token, wanted));
            }
        }
    }

    /// Gives the text of the list, or all the rest if it is never closed.
    fn skip_list(&mut self) -> &'a str {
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
        // The operation and its options, such as `scenario-consistency all`.
        while self.peek().starts_with(char::is_alphabetic) {
            self.next();
        }
        self.rest = self.rest.trim_start_matches(QUOTES);
        let token = self.peek();
        if token != "(" {
            return Err(self.unexpected(token, "`(` to open the network"));
        }
        let network = self.skip_list();
        self.rest = self.rest.trim_start().trim_start_matches(QUOTES);
        Ok(network)
    }

    /// Skips a prompt, or a line that SparQ prints beside networks. Says whether there was one.
    fn skip_output(&mut self) -> bool {
        let (line, rest) = split_at_line_end(self.rest);
        let is_count = line.starts_with(|first: char| first.is_ascii_digit())
            && line.trim_end().ends_with(" found, no further scenarios exist.");
        // An arrow shows the pair that a refutation emptied.
        let is_output =
            is_count || is_preamble(line) || is_refutation(line) || line.starts_with("=> ");
        if is_output {
            self.rest = rest;
            true
        } else if let Some(after_prompt) = self.rest.strip_prefix("sparq>") {
            self.rest = after_prompt;
            true
        } else {
            false
        }
    }

    /// The next token after any comments: a bracket, a symbol, or "" at the end of the text.
    fn peek(&mut self) -> &'a str {
        self.rest = self.rest.trim_start();
        while self.rest.starts_with(';') {
            let (_comment, rest) = split_at_line_end(self.rest);
            self.rest = rest.trim_start();
        }
        if self.rest.starts_with(['(', ')']) {
            return &self.rest[..1];
        }
        if let Some(quote @ ('|' | '"')) = self.rest.chars().next()
            && let Some(inner_length) = self.rest[1..].find(quote)
        {
            return &self.rest[..inner_length + 2];
        }
        let ends_symbol =
            |character: char| character.is_whitespace() || matches!(character, '(' | ')' | ';');
        &self.rest[..self.rest.find(ends_symbol).unwrap_or(self.rest.len())]
    }

    fn next(&mut self) -> &'a str {
        let token = self.peek();
        self.rest = &self.rest[token.len()..];
        token
    }

    fn unexpected(&self, token: &str, wanted: &str) -> ParseError {
        let found = if token.is_empty() { "the end of the file".into() } else { excerpt(token) };
        self.builder.error(token, format!("expected {wanted}, found {found}"))
    }

    fn expect(&mut self, token: &str, wanted: &str) -> Result<(), ParseError> {
        let found = self.next();
        if found == token { Ok(()) } else { Err(self.unexpected(found, wanted)) }
    }

    fn triple(&mut self) -> Result<(), ParseError> {
        let start = self.peek();
        self.expect("(", &format!("{TRIPLE}, or `)` to close the network"))?;
        let target = self.point()?;
        let atoms = self.relation()?;
        let reference = self.point()?;
        self.expect(")", &format!("`)` after the three parts of {TRIPLE}"))?;
        self.builder.add_statement([target, reference], &projection_calculus::terms(atoms), start)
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
        let key = symbol_key(symbol);
        if let Some(&(known, first)) = self.points.get(&key) {
            let is_number = key.parse::<i128>().is_ok();
            if first != symbol && canonical_name(first) != canonical_name(symbol) && !is_number {
                self.case_variants.get_or_insert([first, symbol]);
            }
            return Ok(known);
        }
        let name = self.names.get(&key).map_or(symbol, String::as_str);
        let point = self.builder.point(name, token)?;
        let is_taken = point < self.points.len();
        if is_taken {
            let cause = "the comments give this point the name of another";
            return Err(self.builder.error(token, cause));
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
        // The time to match a pattern grows quickly with its stars.
        let is_short = token.len() <= 4;
        let atoms: AtomSet = Atom::all()
            .filter(|atom| {
                is_short && matches_pattern(token.as_bytes(), atom.abbreviation().as_bytes())
            })
            .collect();
        if atoms == AtomSet::default() {
            return Err(self.unexpected(token, &format!("a relation of `cardir`: {ATOMS}")));
        }
        Ok(atoms)
    }
}

fn split_at_line_end(text: &str) -> (&str, &str) {
    text.split_at(text.find(['\n', '\r']).unwrap_or(text.len()))
}

/// In a pattern, `?` stands for one letter and `*` for any number.
fn matches_pattern(pattern: &[u8], name: &[u8]) -> bool {
    match (pattern, name) {
        ([b'*', rest @ ..], _) => {
            (0..=name.len()).any(|skipped| matches_pattern(rest, &name[skipped..]))
        }
        ([wanted, rest @ ..], [letter, more @ ..]) => {
            (*wanted == b'?' || wanted.eq_ignore_ascii_case(letter)) && matches_pattern(rest, more)
        }
        _ => pattern.is_empty() && name.is_empty(),
    }
}
