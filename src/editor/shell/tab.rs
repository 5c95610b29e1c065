//! The tabs of the side panel.

use strum::IntoEnumIterator;

/// The panel shows them in this order, by these names.
#[derive(Clone, Copy, Debug, Default, PartialEq, strum::EnumIter, strum::IntoStaticStr)]
pub enum Tab {
    #[default]
    Statements,
    Points,
    Text,
    Run,
}

impl Tab {
    /// The run's tab is there only while a run is being watched.
    pub fn offered(has_run: bool) -> Vec<Self> {
        Self::iter().filter(|&tab| tab != Self::Run || has_run).collect()
    }

    pub fn name(self) -> &'static str {
        self.into()
    }
}
