//! The learner's part in a run.

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Role {
    #[default]
    Watch,
    Pick,
    Predict,
}

impl Role {
    pub const ALL: [Self; 3] = [Self::Watch, Self::Pick, Self::Predict];

    /// The role's name in links and lessons.
    pub fn keyword(self) -> &'static str {
        match self {
            Self::Watch => "watch",
            Self::Pick => "pick",
            Self::Predict => "predict",
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Watch => "Watch",
            Self::Pick => "By hand",
            Self::Predict => "Predict",
        }
    }
}
