//! GQR's `.csp` files, for its calculus `cd`.

use std::fmt::Write;

use rustc_hash::FxHashMap;

use super::builder::NetworkBuilder;
use super::error::excerpt;
use super::exported::{Exported, check_pins};
use super::failure::{Failure, chosen_network};
use super::limits::{MOST_NETWORKS, MOST_POINTS};
use super::projection_calculus::{self, ATOMS, atom_named, name_comment, read_name_comment};
use super::{ParseError, lines};
use crate::algebra::Atom;
use crate::network::{Network, PointId};

/// The line without its comment.
fn content(line: &str) -> &str {
    line.split_once('#').map_or(line, |(content, _)| content).trim()
}

fn comment(line: &str) -> &str {
    line.split_once('#').map_or("", |(_, comment)| comment).trim()
}

/// A network starts with its highest node number.
pub fn is_header(line: &str) -> bool {
    let content = content(line);
    !content.is_empty() && content.bytes().all(|byte| byte.is_ascii_digit())
}

/// What GQR prints between networks: its progress, its timing, and the verdict on an unnamed one.
pub fn is_log_line(line: &str) -> bool {
    let starts = ["CSPs processing time:", "Trying to read ", "Success: ", "gqrtl::"];
    starts.iter().any(|start| line.starts_with(start)) || matches!(line, ": 0" | ": 1")
}

/// `wanted` counts from 1, and is needed if there are several networks.
pub fn read(builder: &mut NetworkBuilder, wanted: Option<usize>) -> Result<(), Failure> {
    let text = builder.text;
    let headers = headers(builder)?;
    let &(index, header) = chosen_network(&headers, wanted, |(_, line)| comment(line).into())?;
    let body = || lines(text).skip(index + 1).take_while(|line| content(line) != ".");
    let names =
        body().filter_map(|line| read_name_comment(comment(line))).take(MOST_POINTS).collect();
    read_header(builder, header, &names)?;
    for line in body().map(content).filter(|line| !line.is_empty()) {
        read_constraint(builder, line)?;
    }
    Ok(())
}

/// The first line of each network, after its index among the text's lines.
fn headers<'a>(builder: &NetworkBuilder<'a>) -> Result<Vec<(usize, &'a str)>, ParseError> {
    let mut headers = Vec::new();
    let mut is_in_network = false;
    for (index, line) in lines(builder.text).enumerate() {
        let content = content(line);
        if content == "." {
            is_in_network = false;
        } else if !is_in_network && !content.is_empty() && !is_log_line(content) {
            if !is_header(line) {
                let cause = format!("expected the highest node number, found {}", excerpt(content));
                return Err(builder.error(content, cause));
            }
            is_in_network = true;
            headers.push((index, line));
        }
        if headers.len() > MOST_NETWORKS {
            return Err(builder.over_limit(line, "networks", MOST_NETWORKS));
        }
    }
    Ok(headers)
}

fn read_header(
    builder: &mut NetworkBuilder,
    header: &str,
    names: &FxHashMap<&str, String>,
) -> Result<(), ParseError> {
    let title = comment(header);
    if !title.is_empty() {
        builder.network.title = Some(title.to_owned());
    }
    let highest = content(header);
    // A number too large to parse runs into the limit on points.
    for node in 0..=highest.parse().unwrap_or(usize::MAX) {
        let symbol = node.to_string();
        let name = names.get(&*symbol).unwrap_or(&symbol);
        if builder.point(name, highest)? != node {
            let cause = format!("the comments give node {node} the name of another");
            return Err(builder.error(highest, cause));
        }
    }
    Ok(())
}

fn read_constraint(builder: &mut NetworkBuilder, line: &str) -> Result<(), ParseError> {
    let malformed = || {
        let expected = "a line such as `0 1 ( N NE )`, or a dot to end the network";
        builder.error(line, format!("expected {expected}, found {}", excerpt(line)))
    };
    let (nodes, atoms) =
        line.strip_suffix(')').and_then(|rest| rest.split_once('(')).ok_or_else(malformed)?;
    let mut nodes = nodes.split_whitespace();
    let (Some(target), Some(reference), None) = (nodes.next(), nodes.next(), nodes.next()) else {
        return Err(malformed());
    };
    let pair = [read_node(builder, target)?, read_node(builder, reference)?];
    let atoms =
        atoms.split_whitespace().map(|word| read_atom(builder, word)).collect::<Result<_, _>>()?;
    builder.add_statement(pair, &projection_calculus::terms(atoms), line)
}

fn read_node(builder: &NetworkBuilder, word: &str) -> Result<PointId, ParseError> {
    let highest = builder.network.points.len() - 1;
    match word.parse() {
        Ok(node) if node <= highest => Ok(node),
        _ => {
            let cause = format!(
                "{} is not a node: the first line makes them 0 to {highest}",
                excerpt(word)
            );
            Err(builder.error(word, cause))
        }
    }
}

fn read_atom(builder: &NetworkBuilder, word: &str) -> Result<Atom, ParseError> {
    atom_named(word).ok_or_else(|| {
        let cause = format!("{} is not in the calculus `cd`: write {ATOMS}", excerpt(word));
        builder.error(word, cause)
    })
}

pub fn write(network: &Network) -> Result<Exported, String> {
    let pairs = projection_calculus::atoms_by_pair(network, "GQR")?;
    let notes = check_pins(network, "GQR")?;
    let highest = network.points.len().checked_sub(1).ok_or("GQR needs at least one point")?;
    let mut text = format!("{highest} # {}\n", network.title.as_deref().unwrap_or_default());
    for (node, point) in network.points.iter().enumerate() {
        let symbol = node.to_string();
        if symbol != point.name {
            _ = writeln!(text, "# {}", name_comment(&symbol, &point.name));
        }
    }
    for ([target, reference], atoms) in pairs {
        let atoms: String =
            atoms.iter().map(|atom| atom.abbreviation().replace("eq", "Eq") + " ").collect();
        _ = writeln!(text, "{target} {reference} ( {atoms})");
    }
    Ok(Exported { text: text + ".\n", notes })
}
