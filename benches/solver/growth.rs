//! How time and memory grow with the points, and what pins or a sliver add to them.

use super::figures::{SHORTEST_VERDICT, milliseconds, print_heading, print_row};
use super::networks::Family::{self, *};
use super::networks::Recipe;
use super::process::{SOLVE, megabytes, solve};

const FAMILIES: [Family; 6] = [Chain, Tree, Star, Grid, Towers, Survey];
/// Each cliff, its like without the cause, and their points.
const CLIFFS: [(Family, Family, usize); 3] =
    [(PinnedChain, Chain, 10_000), (PinnedWalk, Walk, 10_000), (Sliver, Langley, 60)];

fn seconds(recipe: Recipe) -> f64 {
    let (run, verdict) = solve(&recipe.write(0));
    assert_eq!(verdict, Some(true), "{}", recipe.name());
    run.seconds
}

pub fn print() {
    print_heading(&["network", "1,000 points, ms", "10,000, ms", "time", "10,000, MB", "memory"]);
    for family in FAMILIES {
        let recipes = [1_000, 10_000].map(|points| Recipe { family, points, degree: 6.0 });
        let [small, large] = recipes.map(seconds);
        let memory = match recipes.map(|recipe| megabytes(&SOLVE, &recipe.write(0))) {
            [Some(small), Some(large)] => format!("{large:.0} | {:.1}×", large / small),
            _ => "? | ?".into(),
        };
        let growth = format!("{:.1}×", large / small.max(SHORTEST_VERDICT));
        print_row(&[
            family.name().into(),
            milliseconds(small),
            milliseconds(large),
            growth,
            memory,
        ]);
    }
}

pub fn print_cliffs() {
    print_heading(&["network", "ms", "its like", "ms", "ratio"]);
    for (cliff, like, points) in CLIFFS {
        let recipe = |family| Recipe { family, points, degree: 4.0 };
        let [steep, plain] = [cliff, like].map(recipe).map(seconds);
        print_row(&[
            recipe(cliff).name(),
            milliseconds(steep),
            like.name().into(),
            milliseconds(plain),
            format!("{:.1}×", steep / plain.max(SHORTEST_VERDICT)),
        ]);
    }
}
