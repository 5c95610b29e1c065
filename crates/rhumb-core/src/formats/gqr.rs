//! GQR's `.csp` files, for its calculus `cd`.

use std::fmt::Write;

use rustc_hash::FxHashMap;

use super::error::excerpt;
use super::export::{Exported, check_pins};
use super::gatherer::Gatherer;
use super::import::{Failure, chosen_network};
use super::limits::{MOST_NETWORKS, MOST_POINTS};
use super::projective::{self, ATOMS, atom_named, name_comment, read_name_comment};
use super::{ParseError, lines};
use crate::network::Network;

/// The line's content and its comment.
fn parts(line: &str) -> (&str, &str) {
    let (content, comment) = line.split_once('#').unwrap_or((line, ""));
    (content.trim(), comment.trim())
}

pub fn is_header(line: &str) -> bool {
    let content = parts(line).0;
    !content.is_empty() && content.bytes().all(|byte| byte.is_ascii_digit())
}

/// What GQR prints between networks: its progress, its timing, and the verdict on an unnamed one.
pub fn is_remark(line: &str) -> bool {
    let starts = ["CSPs processing time:", "Trying to read ", "Success: ", "gqrtl::"];
    starts.iter().any(|start| line.starts_with(start)) || matches!(line, ": 0" | ": 1")
}

/// `wanted` counts from 1, and is needed if there are several networks.
pub fn read(gatherer: &mut Gatherer, wanted: Option<usize>) -> Result<(), Failure> {
    let (text, mut headers, mut is_inside) = (gatherer.text, Vec::new(), false);
    for (index, line) in lines(text).enumerate().filter(|(_, line)| !parts(line).0.is_empty()) {
        let content = parts(line).0;
        if content == "." {
            is_inside = false;
        } else if !is_inside && !is_remark(content) {
            if !is_header(line) {
                let cause = format!("expected the highest node number, found {}", excerpt(content));
                return Err(gatherer.error(content, cause).into());
            }
            is_inside = true;
            headers.push((index, line));
        }
        if headers.len() > MOST_NETWORKS {
            return Err(gatherer.over_limit(line, "networks", MOST_NETWORKS).into());
        }
    }
    let &(index, header) = chosen_network(&headers, wanted, |(_, line)| parts(line).1.into())?;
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
