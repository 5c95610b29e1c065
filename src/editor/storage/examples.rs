//! The networks in the menu. The first is what a first visit opens.

pub struct Example {
    pub text: &'static str,
}

macro_rules! examples {
    ($($name:literal),*) => {
        &[$(Example { text: include_str!(concat!("../../../static/examples/", $name, ".rhumb")) }),*]
    };
}

pub const EXAMPLES: &[Example] = examples![
    "village",
    "ship",
    "fix",
    "muddled-directions",
    "plot",
    "courier",
    "two-calculi",
    "treasure",
    "only-simplex",
    "langley",
    "german-towns",
    "french-towns"
];

impl Example {
    /// From the first line, `title "…"`.
    pub fn title(&self) -> &'static str {
        self.text.split('"').nth(1).unwrap_or_default()
    }

    /// From the comment on the second line.
    pub fn summary(&self) -> &'static str {
        self.text.lines().nth(1).unwrap_or_default().trim_start_matches("# ")
    }
}
