//! Turns a solution into a picture: near the drawing, well inside each bar, and with few digits.

use super::bar::{Bar, Room};
use super::framework::{Framework, between};
use super::plane::norm;
use super::search::Search;
use super::shape::Shape;
use super::springs::Springs;
use super::starts::to_scale;
use super::ties::Tie;
use crate::algebra::{Relation, Vector};
use crate::network::{Band, Network, Point};
use crate::solver::margins::satisfies;
use crate::solver::numbers::Arithmetic;
use crate::solver::problem::Problem;
use crate::solver::vectors::round;
use crate::solver::{Budget, Solution, Unknown};

/// Shares of the way from each edge to the middle. The first that leads to a solution is kept.
const ROOMS: [f64; 6] = [0.9, 0.5, 0.2, 0.05, 0.005, 0.0];
const MOST_POINTS_KEPT_APART: usize = 80;

/// A layout that satisfies the statements, near the drawing if that can be. `None` if the solution's
/// own places are the best that so much work can find.
pub fn picture(
    network: &Network,
    solution: &Solution,
    most_work: usize,
    budget: &Budget,
) -> Result<Option<Vec<Vector>>, Unknown> {
    const WORK_PER_STATEMENT: usize = 4_000;
    let problem = Problem::whole(network);
    let drawing: Option<Vec<_>> = network.points.iter().map(Point::place).collect();
    if let Some(drawing) = drawing.filter(|drawing| satisfies(&problem, drawing)) {
        return Ok(Some(drawing));
    }
    let ties = loose_ties(&problem);
    if ties.is_empty() || WORK_PER_STATEMENT * ties.len() > most_work {
        return Ok(None);
    }
    let framework = Framework::new(network, &ties.iter().collect::<Vec<_>>());
    let mut search = Search::new(framework.clone(), &Arithmetic::default(), budget)?;
    let drawn = framework.layout_near(|point| problem.hints[point]);
    let mut starts = Vec::new();
    if drawn != framework.fixed {
        starts.push((to_scale(&framework, search.completed(drawn)), &ROOMS[1..]));
    }
    starts.push((
        search.completed(framework.layout_near(|point| Some(solution.places[point]))),
        &ROOMS[..],
    ));
    let mut springs = Springs::new(&framework, budget)?;
    for (start, rooms) in starts {
        let parted = kept_apart(&framework, start.clone(), rooms[0], budget)?;
        // A start that is a solution already needs only the later rooms, if the first led it astray.
        for (mut layout, rooms) in [(parted, rooms), (start, &rooms[3..])] {
            for &room in rooms {
                layout = settled(&mut springs, &shapes(&framework, room), layout, budget)?;
                if let Some(places) = tidied(&problem, &framework, &layout) {
                    return Ok(Some(places));
                }
            }
        }
    }
    Ok(None)
}

/// The ties that a layout can do something about.
pub fn loose_ties(problem: &Problem) -> Vec<Tie> {
    let is_free = |&point: &usize| problem.network.points[point].pin.is_none();
    let mut ties = Tie::all(problem);
    ties.retain(|tie| tie.link.pair[0] != tie.link.pair[1] && tie.link.pair.iter().any(is_free));
    ties
}

pub fn shapes(framework: &Framework, room: f64) -> Vec<Shape> {
    framework.bars.iter().map(|bar| bar.shrunk(Room::share(room))).collect()
}

pub fn settled(
    springs: &mut Springs,
    shapes: &[Shape],
    layout: Vec<Vector>,
    budget: &Budget,
) -> Result<Vec<Vector>, Unknown> {
    const MOST_STEPS: usize = 80;
    let mut descent = springs.begin(shapes, layout);
    for _ in 0..MOST_STEPS {
        if springs.step(shapes, &mut descent, budget)? < 1e-3 {
            break;
        }
    }
    Ok(descent.layout)
}

/// Settles the layout with a weak spring between each two points that are close and have no bar.
fn kept_apart(
    framework: &Framework,
    layout: Vec<Vector>,
    room: f64,
    budget: &Budget,
) -> Result<Vec<Vector>, Unknown> {
    let count = framework.points.len();
    if count > MOST_POINTS_KEPT_APART {
        return Ok(layout);
    }
    let (mut framework, neighbours) = (framework.clone(), framework.neighbours());
    let stated = framework.bars.len();
    for pair in (0..count).flat_map(|a| (0..a).map(move |b| [a, b])) {
        if norm(between(&layout, pair)) < 2.0
            && neighbours[pair[0]].iter().all(|&(_, other)| other != pair[1])
        {
            // With no band of its own, it is asked for a share of the usual length.
            framework.bars.push(Bar::new(pair, &Relation::any(), &Band::default(), 1.0, 1.5));
        }
    }
    let mut springs = Springs::new(&framework, budget)?;
    for weight in &mut springs.weights[stated..] {
        *weight /= 20.0;
    }
    settled(&mut springs, &shapes(&framework, room), layout, budget)
}

/// The layout with as few digits as will do, if it satisfies the problem.
fn tidied(problem: &Problem, framework: &Framework, layout: &[Vector]) -> Option<Vec<Vector>> {
    let places = all_places(framework, layout);
    let shortest = framework.bars.iter().map(|bar| bar.size).fold(1.0, f64::min);
    let fewest = 3 - (shortest * framework.unit).log10().floor() as i32;
    let rounded = |extra: i32| {
        let place = |(place, point): (&Vector, &Point)| {
            point.pinned_at().unwrap_or_else(|| place.map(|part| round(part, fewest + extra)))
        };
        places.iter().zip(&problem.network.points).map(place).collect::<Vec<_>>()
    };
    satisfies(problem, &places).then(|| {
        [0, 2, 4, 9]
            .into_iter()
            .map(rounded)
            .find(|own| satisfies(problem, own))
            .unwrap_or_else(|| places.clone())
    })
}

/// Points that no bar holds stay where they are drawn, or else stand in a row to the south.
pub fn all_places(framework: &Framework, layout: &[Vector]) -> Vec<Vector> {
    let south = layout.iter().map(|place| place[1]).fold(0.0, f64::min) - 1.0;
    let mut column = -1.0;
    let place = |(id, point): (usize, &Point)| match framework.local(id) {
        Some(local) => point.pinned_at().unwrap_or(framework.place(layout[local])),
        None => point.place().unwrap_or_else(|| {
            column += 1.0;
            framework.place([column, south])
        }),
    };
    framework.network.points.iter().enumerate().map(place).collect()
}
