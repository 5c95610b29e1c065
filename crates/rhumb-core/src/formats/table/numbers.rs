//! Numbers as any country writes them.

use crate::network::Decimal;

const MARKS: [char; 2] = ['.', ','];

/// Which of `.` and `,` marks decimals in a table. Its unambiguous numbers decide, or failing those
/// its delimiter. `None` if they use both.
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

/// The error is worded to follow the number in a sentence.
pub fn number(text: &str, decimal_mark: Option<char>) -> Result<Decimal, String> {
    let Some(mark) = last_mark(text) else { return parse(&without_grouping(text)) };
    if may_be_grouped(text) {
        if text.matches(mark).count() > 1 {
            return parse(&without_grouping(text));
        }
        if decimal_mark != Some(mark) {
            return Err(format!(
                "is ambiguous: `{mark}` may mark thousands or decimals. Write numbers without \
                 marks for thousands"
            ));
        }
    }
    let (whole, fraction) = text.rsplit_once(mark).unwrap_or((text, ""));
    // One mark cannot stand for both thousands and decimals, so `1.234.5` is left to be refused.
    let whole = if whole.contains(mark) { whole.into() } else { without_grouping(whole) };
    parse(&format!("{whole}.{fraction}"))
}

/// Removes the marks between thousands, if they all stand where they should.
fn without_grouping(whole: &str) -> String {
    const GROUP_MARKS: [char; 8] = ['.', ',', ' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];
    if is_grouped(whole, &GROUP_MARKS) { whole.replace(GROUP_MARKS, "") } else { whole.into() }
}

fn parse(plain: &str) -> Result<Decimal, String> {
    plain.parse::<Decimal>().map_err(|error| error.to_string())
}
