//! Finishes the name or the direction at the end of a draft.

use crate::editor::document::Drawing;
use rhumb_core::language::name_in_sentence;

const MOST: usize = 5;

/// Words after which a direction comes, and those after which a name does.
const BEFORE_DIRECTION: [&str; 12] = [
    "is", "are", "lies", "sits", "stands", "or", "not", "due", "exactly", "directly", "roughly",
    "located",
];
const BEFORE_NAME: [&str; 7] = ["of", "from", "than", "as", "above", "below", "and"];

const POINTS: [&str; 16] = [
    "north",
    "east",
    "south",
    "west",
    "north-east",
    "north-west",
    "south-east",
    "south-west",
    "north-north-east",
    "north-north-west",
    "south-south-east",
    "south-south-west",
    "east-north-east",
    "east-south-east",
    "west-north-west",
    "west-south-west",
];
const PHRASES: [&str; 16] = [
    "on a bearing of",
    "due north of",
    "due east of",
    "due south of",
    "due west of",
    "further north than",
    "further east than",
    "further south than",
    "further west than",
    "north and east of",
    "north and west of",
    "south and east of",
    "south and west of",
    "at the same place as",
    "to the left of",
    "to the right of",
];

#[derive(Clone, Debug, PartialEq)]
pub struct Completion {
    pub label: String,
    pub is_name: bool,
    /// The whole draft, with it.
    pub text: String,
}

pub fn completions(text: &str, drawing: &Drawing) -> Vec<Completion> {
    const LONGEST_FRAGMENT: usize = 60;
    let word_starts = text
        .char_indices()
        .filter(|&(at, _)| at == 0 || text[..at].ends_with(' '))
        .map(|(at, _)| at);
    let starts = word_starts.chain(text.ends_with(' ').then_some(text.len()));
    let mut found: Vec<Completion> = Vec::new();
    // The longest fragment that fits is the best guess.
    for start in starts.filter(|start| text.len() - start <= LONGEST_FRAGMENT) {
        found = at(text, start, drawing);
        if !found.is_empty() {
            break;
        }
    }
    found
}

/// For what has been typed from `start` on.
fn at(text: &str, start: usize, drawing: &Drawing) -> Vec<Completion> {
    let (before, fragment) = (&text[..start], text[start..].to_lowercase());
    let lower = before.to_lowercase();
    let mut words: Vec<_> = lower.split_whitespace().collect();
    let has_article = words.pop_if(|last| *last == "the").is_some();
    let is_question = matches!(words.first(), Some(&("is" | "where")));
    let last = words.last().copied();
    let takes_name = match last {
        None => !fragment.is_empty(),
        Some("is") => words.len() == 1 || words == ["where", "is"],
        Some("of") if lower.trim_end().ends_with("bearing of") && words.len() > 3 => false,
        Some(last) => BEFORE_NAME.contains(&last),
    };
    let fits =
        |label: &str| label.len() > fragment.len() && label.to_lowercase().starts_with(&fragment);
    let completion = |label: &str, is_name, then: &str| Completion {
        label: label.into(),
        is_name,
        text: format!("{before}{label}{then}"),
    };
    if takes_name {
        let then = match (last, words.first()) {
            (None, _) => " is ",
            (Some("is"), Some(&"where")) => " from ",
            (Some("is"), _) => " ",
            _ if is_question => "?",
            _ => "",
        };
        let is_finished = |name: &str| !then.ends_with(' ') && name.to_lowercase() == fragment;
        let names = drawing.network.points.iter().map(|point| &point.name[..]);
        let names =
            names.filter(|name| name.to_lowercase().starts_with(&fragment) && !is_finished(name));
        return names
            .take(MOST)
            .map(|name| completion(&name_in_sentence(name, &drawing.context.names), true, then))
            .collect();
    }
    let follows_subject = words.len() > 1
        && words[0] == "is"
        && !fragment.is_empty()
        && !words.iter().any(|word| BEFORE_NAME.contains(word));
    let follows_verb = last.is_some_and(|last| {
        BEFORE_DIRECTION.contains(&last) && !has_article || last == "to" && has_article
    });
    if !follows_verb && !follows_subject {
        return Vec::new();
    }
    let points = POINTS.map(|point| format!("{point} of"));
    let takes_phrase =
        !has_article && !matches!(last, Some("due" | "exactly" | "directly" | "roughly"));
    let (common, rare) = points.split_at(if fragment.is_empty() { 4 } else { 8 });
    let phrases = PHRASES.into_iter().filter(|_| takes_phrase);
    let all =
        common.iter().map(String::as_str).chain(phrases).chain(rare.iter().map(String::as_str));
    all.filter(|label| fits(label)).take(MOST).map(|label| completion(label, false, " ")).collect()
}
