//! The three ways in which the page can be shown.

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Mode {
    #[default]
    Edit,
    /// Large type, and no tools.
    Present,
    /// For a frame in another page: no tools, and nothing is stored.
    Embed,
}

impl Mode {
    pub const ALL: [Self; 3] = [Self::Edit, Self::Present, Self::Embed];

    /// The mode's name in links and in the style sheet.
    pub fn keyword(self) -> &'static str {
        match self {
            Self::Edit => "edit",
            Self::Present => "present",
            Self::Embed => "embed",
        }
    }

    /// CSS pixels to one of the scene's. The style sheet enlarges the type to match.
    pub fn enlargement(self) -> f64 {
        if self == Self::Present { 1.4 } else { 1.0 }
    }
}
