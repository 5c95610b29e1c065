//! GQR's `.csp` files, for its calculus `cd`.

use std::fmt::Write;

use rustc_hash::FxHashMap;

use super::error::excerpt;
use super::export::{Exported, check_pins};
use super::gatherer::Gatherer;
use super::import::Failure;
use super::limits::MOST_POINTS;
use super::projective::{self, ATOMS, atom_named, name_comment, read_name_comment};
use super::{ParseError, lines};
use crate::network::Network;

const MOST_NETWORKS: usize = 100_000;

/// The line's content and its comment.
fn parts(line: &str) -> (&str, &str) {
    let (content, comment) = line.split_once('#').unwrap_or((line, ""));
    (content.trim(), comment.trim())
}

pub fn is_header(line: &str) -> bool {
    let content = parts(line).0;
    !content.is_empty() && content.bytes().all(|byte| byte.is_ascii_digit())
}

/// `wanted` counts from 1, and is needed if there are several networks.
pub fn read(gatherer: &mut Gatherer, wanted: Option<usize>) -> Result<(), Failure> {
    let (text, mut headers, mut is_inside) = (gatherer.text, Vec::new(), false);
    for (index, line) in lines(text).enumerate().filter(|(_, line)| !parts(line).0.is_empty()) {
        if parts(line).0 == "." {
            is_inside = false;
        } else if !std::mem::replace(&mut is_inside, true) {
            headers.push((index, line));
        }
        if headers.len() > MOST_NETWORKS {
            return Err(gatherer.over_limit(line, "networks", MOST_NETWORKS).into());
        }
    }
    let chosen = match (wanted, headers.len()) {
        (_, 0) => return Err(Failure::Unreadable("holds no network".into())),
        (None, 1) => headers.first(),
        (None, _) => {
            return Err(Failure::NeedsNetwork(
                headers.iter().map(|it| parts(it.1).1.into()).collect(),
            ));
        }
        (Some(number), _) => headers.get(number.wrapping_sub(1)),
    };
    let missing =
        || Failure::Unreadable(format!("has no such network: it holds {}", headers.len()));
    let &(index, header) = chosen.ok_or_else(missing)?;
    let body = || lines(text).skip(index + 1).take_while(|line| parts(line).0 != ".");
    let names =
        body().filter_map(|line| read_name_comment(parts(line).1)).take(MOST_POINTS).collect();
    read_header(gatherer, header, &names)?;
    Ok(body()
        .map(|line| parts(line).0)
        .filter(|it| !it.is_empty())
        .try_for_each(|it| read_constraint(gatherer, it))?)
}

fn read_header(
    gatherer: &mut Gatherer,
    header: &str,
    names: &FxHashMap<&str, String>,
) -> Result<(), ParseError> {
    let (number, title) = parts(header);
    if !is_header(header) {
        return Err(gatherer.error(
            number,
            format!("expected the highest node number, found {}", excerpt(number)),
        ));
    }
    gatherer.network.title = Some(title.to_owned()).filter(|title| !title.is_empty());
    for node in 0..=number.parse().unwrap_or(usize::MAX) {
        let symbol = node.to_string();
        if gatherer.point(names.get(&*symbol).unwrap_or(&symbol), number)? != node {
            return Err(gatherer
                .error(number, format!("the comments give node {node} the name of another")));
        }
    }
    Ok(())
}

fn read_constraint(gatherer: &mut Gatherer, line: &str) -> Result<(), ParseError> {
    let shape = || {
        gatherer.error(
            line,
            format!(
                "expected a line such as `0 1 ( N NE )`, or a dot to end the network, found {}",
                excerpt(line)
            ),
        )
    };
    let (nodes, atoms) =
        line.strip_suffix(')').and_then(|it| it.split_once('(')).ok_or_else(shape)?;
    let mut nodes = nodes.split_whitespace();
    let (Some(target), Some(reference), None) = (nodes.next(), nodes.next(), nodes.next()) else {
        return Err(shape());
    };
    let count = gatherer.network.points.len();
    let node = |word: &str| {
        let cause = || {
            format!("{} is not a node: the first line makes them 0 to {}", excerpt(word), count - 1)
        };
        word.parse()
            .ok()
            .filter(|&node: &usize| node < count)
            .ok_or_else(|| gatherer.error(word, cause()))
    };
    let atom = |word| {
        atom_named(word).ok_or_else(|| {
            gatherer.error(
                word,
                format!("{} is not in the calculus `cd`: write {ATOMS}", excerpt(word)),
            )
        })
    };
    let (pair, atoms) = (
        [node(target)?, node(reference)?],
        atoms.split_whitespace().map(atom).collect::<Result<_, _>>()?,
    );
    gatherer.statement(pair, &projective::terms(atoms), line)
}

pub fn write(network: &Network) -> Result<Exported, String> {
    let (pairs, notes) = (projective::pairs(network, "GQR")?, check_pins(network, "GQR")?);
    let highest = network.points.len().checked_sub(1).ok_or("GQR needs at least one point")?;
    let mut text = format!("{highest} # {}\n", network.title.as_deref().unwrap_or_default());
    for (node, point) in
        network.points.iter().enumerate().filter(|(node, point)| node.to_string() != point.name)
    {
        _ = writeln!(text, "# {}", name_comment(&node.to_string(), &point.name));
    }
    for ([target, reference], atoms) in pairs {
        let atoms: String =
            atoms.iter().map(|atom| atom.abbreviation().replace("eq", "Eq") + " ").collect();
        _ = writeln!(text, "{target} {reference} ( {atoms})");
    }
    Ok(Exported { text: text + ".\n", notes })
}
