//! Any text as LaTeX that compiles under pdfTeX, and stays text.

use std::fmt::Write;

/// Characters, and the mathematics that stands for each, in the same order.
const SYMBOLS: [(&str, &str); 4] = [
    (
        "αβγδεζηθικλμνξοπρςστυφχψω",
        r"\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu \xi o
          \pi \rho \varsigma \sigma \tau \upsilon \varphi \chi \psi \omega",
    ),
    (
        "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ",
        r"\mathsf{A} \mathsf{B} \Gamma \Delta \mathsf{E} \mathsf{Z} \mathsf{H} \Theta \mathsf{I}
          \mathsf{K} \Lambda \mathsf{M} \mathsf{N} \Xi \mathsf{O} \Pi \mathsf{P} \Sigma \mathsf{T}
          \Upsilon \Phi \mathsf{X} \Psi \Omega",
    ),
    ("′″‴ʹʺ", r"^{\prime} ^{\prime\prime} ^{\prime\prime\prime} ^{\prime} ^{\prime\prime}"),
    (
        "−≈≠≤≥∞∅∩∪∘∠∗ℓ",
        r"- \approx \neq \leq \geq \infty \emptyset \cap \cup \circ \angle \ast \ell",
    ),
];
/// Small characters, and their ordinary forms.
const SUBSCRIPTS: (&str, &str) =
    ("₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ", "0123456789+-=()aehijklmnoprstuvx");
const SUPERSCRIPTS: (&str, &str) = ("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁱⁿ", "0123456789+-=()in");

pub fn escaped(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        _ = match character {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => write!(escaped, "\\{character}"),
            // By number, since a package such as babel may have made any of them a command.
            '\\' | '^' | '~' | '<' | '>' | '|' | '"' => {
                write!(escaped, "\\symbol{{{}}}", character as u8)
            }
            // LuaTeX takes the replacement character for damaged input.
            _ if character.is_control() || character == char::REPLACEMENT_CHARACTER => {
                write!(escaped, "?")
            }
            _ => write!(escaped, "{}", command(character).unwrap_or_else(|| letter(character))),
        };
    }
    escaped
}

pub fn may_lack_glyph(character: char) -> bool {
    !is_always_known(character) && command(character).is_none()
}

/// Latin-1, Latin Extended-A but for a few rare letters, and the common punctuation.
fn is_always_known(character: char) -> bool {
    (character <= 'ž' && !"ĦħĸĿŀŉŦŧ".contains(character)) || "‘’“”„–—…€".contains(character)
}

fn command(character: char) -> Option<String> {
    let position = |among: &str| among.chars().position(|own| own == character);
    let ordinary = |(small, ordinary): (&str, &str)| ordinary.chars().nth(position(small)?);
    if let Some(ordinary) = ordinary(SUBSCRIPTS) {
        return Some(format!("\\textsubscript{{{ordinary}}}"));
    }
    if let Some(ordinary) = ordinary(SUPERSCRIPTS) {
        return Some(format!("\\textsuperscript{{{ordinary}}}"));
    }
    let math = SYMBOLS
        .iter()
        .find_map(|(symbols, math)| math.split_whitespace().nth(position(symbols)?))?;
    Some(format!("\\({math}\\)"))
}

/// pdfTeX stops at a character that the document has not set up, so that one shows as its number.
/// The test is spelt out each time, since a macro's `#1` would break in a Beamer frame.
fn letter(character: char) -> String {
    if is_always_known(character) {
        return character.into();
    }
    let number = u32::from(character);
    format!(
        "{{\\ifdefined\\Umathchar {character}\\else\\ifcsname u8:\\detokenize{{{character}}}\\endcsname \
         {character}\\else[U+{number:04X}]\\fi\\fi}}"
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_table_has_a_form_for_each_character() {
        for (symbols, math) in SYMBOLS {
            assert_eq!(symbols.chars().count(), math.split_whitespace().count(), "{symbols}");
        }
        for (small, ordinary) in [SUBSCRIPTS, SUPERSCRIPTS] {
            assert_eq!(small.chars().count(), ordinary.len());
        }
    }

    #[test]
    fn a_geometers_names_are_set_as_mathematics() {
        assert_eq!(escaped("A′ P₁₂"), r"A\(^{\prime}\) P\textsubscript{1}\textsubscript{2}");
        assert_eq!(escaped("Ω² ≈ Łódź 30°"), r"\(\Omega\)\textsuperscript{2} \(\approx\) Łódź 30°");
        assert!(!"A′P₁Łα".chars().any(may_lack_glyph));
    }

    #[test]
    fn another_script_reaches_pdftex_only_if_it_is_set_up() {
        let guarded = r"{\ifdefined\Umathchar 東\else\ifcsname u8:\detokenize{東}\endcsname 東\else[U+6771]\fi\fi}";
        assert_eq!(escaped("東"), guarded);
        assert_eq!(escaped("\u{fffd}"), "?");
        assert!("東М🙂ħ".chars().all(may_lack_glyph));
    }
}
