//! Numbers as any country writes them.

use crate::network::Decimal;

const MARKS: [char; 2] = ['.', ','];

/// The mark that is known to be decimal, where `1,234` or `1.234` could be read either way.
pub fn decimal_mark<'a>(numbers: impl Iterator<Item = &'a str>, delimiter: char) -> Option<char> {
    let shown: Vec<_> =
        numbers.filter(|text| !may_be_grouped(text)).filter_map(last_mark).collect();
    match MARKS.map(|mark| shown.contains(&mark)) {
        [true, false] => Some('.'),
        [false, true] => Some(','),
        [true, true] => None,
        [false, false] => Some(if delimiter == ';' { ',' } else { '.' }),
    }
}

fn last_mark(text: &str) -> Option<char> {
    text.chars().rfind(|character| MARKS.contains(character))
}

/// Whether it could be a whole number with marks between its thousands.
fn may_be_grouped(text: &str) -> bool {
    last_mark(text).is_some_and(|mark| is_grouped(text, &[mark]))
}

fn is_grouped(text: &str, marks: &[char]) -> bool {
    let mut groups = text.trim_start_matches(['+', '-', '−', '–']).split(marks);
    let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    let starts_well =
        |first: &str| (1..=3).contains(&first.len()) && !first.starts_with('0') && is_digits(first);
    groups.next().is_some_and(starts_well)
        && groups.all(|group| group.len() == 3 && is_digits(group))
}

/// The error follows the number in a sentence.
pub fn number(text: &str, decimal_mark: Option<char>) -> Result<Decimal, String> {
    let groupers = ['.', ',', ' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];
    let (whole, fraction) = match last_mark(text) {
        Some(mark) if may_be_grouped(text) && text.matches(mark).count() > 1 => (text, None),
        Some(mark) if may_be_grouped(text) && decimal_mark != Some(mark) => {
            return Err(format!(
                "is ambiguous: `{mark}` may mark thousands or decimals. Write numbers without marks for thousands"
            ));
        }
        _ => text
            .rsplit_once(MARKS)
            .map_or((text, None), |(whole, fraction)| (whole, Some(fraction))),
    };
    let repeats_mark =
        fraction.is_some() && last_mark(text).is_some_and(|mark| whole.contains(mark));
    let whole = if is_grouped(whole, &groupers) && !repeats_mark {
        whole.replace(groupers, "")
    } else {
        whole.into()
    };
    fraction
        .map_or(whole.clone(), |it| format!("{whole}.{it}"))
        .parse()
        .map_err(|error| format!("{error}"))
}
