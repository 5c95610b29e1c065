//! What other programs may rely on. It is kept small, because it can never shrink.

use std::collections::BTreeMap;
use std::str::FromStr;

use crate::formats::{ParseError, rhumb};
use crate::network::{self, canonical_name};
use crate::solver::{self, Budget, Margins, Outcome, Solution, Unknown};

/// Named points, and statements about the directions and distances between them.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Network(network::Network);

/// Reads the `.rhumb` format, whose lines may be sentences such as `Mill is north-east of Bridge`.
impl FromStr for Network {
    type Err = ParseError;

    fn from_str(text: &str) -> Result<Self, ParseError> {
        rhumb::parse(text).map(Self)
    }
}

/// Whether a network's statements can all hold.
#[derive(Clone, Debug, PartialEq)]
pub enum Verdict {
    /// They can, for instance like this.
    Consistent(Layout),
    /// They cannot.
    Inconsistent,
    /// No answer could be checked.
    Unknown(Undecided),
}

/// A place for every point of a network.
#[derive(Clone, Debug, PartialEq)]
pub struct Layout {
    places: BTreeMap<String, [f64; 2]>,
    meets_margins: bool,
}

impl Layout {
    /// The x and y of the point with this name, rounded: x grows east and y north.
    ///
    /// [`Self::meets_margins`] tells whether the rounding has done any harm.
    pub fn place(&self, name: &str) -> Option<[f64; 2]> {
        self.places.get(&*canonical_name(name)).copied()
    }

    /// Whether the rounded places are at least 1e-9° inside every open edge, and within 1e-7° of
    /// every ray and closed sector, and meet every distance to one part in 10⁹.
    ///
    /// It is false if a sector is too thin for that, or if points are so close together, and so
    /// far from 0, 0, that `f64` is too coarse. The network is consistent all the same.
    ///
    /// ```
    /// # use rhumb_core::{Network, Verdict};
    /// let network: Network = "A (30, 30.000000000001) B".parse()?;
    /// let Verdict::Consistent(layout) = network.solve() else { panic!("it is thin, not empty") };
    /// assert!(!layout.meets_margins());
    /// # Ok::<(), rhumb_core::ParseError>(())
    /// ```
    pub fn meets_margins(&self) -> bool {
        self.meets_margins
    }

    fn new(network: &network::Network, mut solution: Solution, budget: &Budget) -> Self {
        // Nothing stops it, and the remark on coincidences is not part of a layout.
        let _ = solver::spread_out(network, &mut solution, solver::FULL_EFFORT, budget);
        let meets_margins = solution.places_in(network).margins() == Margins::Met;
        let names = network.points.iter().map(|point| point.name.clone());
        Self { places: names.zip(solution.places).collect(), meets_margins }
    }
}

/// Why there is no answer. `Display` gives the reason.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Undecided(Unknown);

impl Network {
    /// Decides the network. A large one with many alternatives may take very long.
    pub fn solve(&self) -> Verdict {
        let budget = Budget::unlimited();
        match solver::decide(&self.0, &budget) {
            Outcome::Consistent(solution) => {
                Verdict::Consistent(Layout::new(&self.0, solution, &budget))
            }
            Outcome::Inconsistent(_) => Verdict::Inconsistent,
            Outcome::Unknown(reason) => Verdict::Unknown(Undecided(reason)),
        }
    }

    /// The line numbers, counted from 1, of a minimal set of statements that cannot all hold.
    /// A consistent network gives none. With distances, a statement is kept if it stays unknown whether
    /// the rest can hold without it.
    pub fn conflict(&self) -> Result<Vec<usize>, Undecided> {
        let conflict =
            solver::minimal_conflict(&self.0, &Budget::unlimited()).map_err(Undecided)?;
        let Some(conflict) = conflict else { return Ok(Vec::new()) };
        Ok(conflict.statements.iter().map(|&id| self.0.statements[id].line).collect())
    }
}
