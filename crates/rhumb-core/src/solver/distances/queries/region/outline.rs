//! Joins cells that do not overlap into polygons, by cancelling the edges that they share.

use std::cmp::Ordering;

use super::cell::{Cell, Side, extent, signed_area};
use crate::algebra::{Vector, offset};
use crate::solver::distances::plane::{across, cross, dot, norm};
use crate::sorting::Sort;

/// Its corners, without the first one again.
pub type Ring = Vec<Vector>;

/// Each polygon is an anticlockwise ring, and then a clockwise one for each hole.
pub fn polygons(cells: &[Cell]) -> Vec<Vec<Ring>> {
    let reach = cells.iter().flat_map(Cell::corners).map(norm).fold(0.0, f64::max);
    let rounding = (1e-13 * reach).min(1e-6 * extent(cells));
    let (outers, holes): (Vec<_>, Vec<_>) =
        rings(boundary(cells, rounding), rounding).into_iter().partition(|ring| area(ring) > 0.0);
    let mut polygons: Vec<_> = outers.into_iter().map(|outer| vec![outer]).collect();
    for hole in holes {
        let mut round_it = polygons.iter_mut().filter(|polygon| encloses(&polygon[0], hole[0]));
        let first = round_it.next();
        let smaller = |a: &Vec<Ring>, b: &Vec<Ring>| area(&a[0]) <= area(&b[0]);
        if let Some(smallest) = round_it
            .fold(first, |best, own| best.map(|best| if smaller(best, own) { best } else { own }))
        {
            smallest.push(hole);
        }
    }
    polygons
}

fn area(ring: &Ring) -> f64 {
    signed_area(ring.iter().copied())
}

/// The stretches of the cells' edges that have a cell on one side only, with the cell on their left.
pub fn boundary(cells: &[Cell], rounding: f64) -> Vec<[Vector; 2]> {
    /// Where an edge begins or ends on its line. `change` is to the count of cells on the line's
    /// own side, less those on the other.
    struct Mark {
        line: Side,
        position: f64,
        place: Vector,
        change: i32,
    }
    let mut marks = Vec::new();
    for (side, ends) in cells.iter().flat_map(Cell::edges) {
        let line = if side.normal > [0.0; 2] { side } else { side.flipped() };
        let position = |place| dot(across(line.normal), place);
        marks.extend(ends.into_iter().zip([1, -1]).map(|(place, change)| Mark {
            line,
            position: position(place),
            place,
            change,
        }));
    }
    let key =
        |mark: &Mark| [mark.line.normal[0], mark.line.normal[1], mark.line.level, mark.position];
    marks.order_by(|a, b| {
        // Adding zero turns −0 into 0.
        let mut orders =
            key(a).into_iter().zip(key(b)).map(|(a, b)| (a + 0.0).total_cmp(&(b + 0.0)));
        orders.find(|order| order.is_ne()).unwrap_or(Ordering::Equal)
    });
    let mut stretches = Vec::new();
    for line in marks.chunk_by(|a, b| a.line == b.line) {
        let (mut count, mut since) = (0, line[0].place);
        for together in line.chunk_by(|a, b| b.position - a.position <= rounding) {
            let (before, here) = (count, together[0].place);
            count += together.iter().map(|mark| mark.change).sum::<i32>();
            if count != before {
                stretches.extend((before != 0).then_some(if before > 0 {
                    [since, here]
                } else {
                    [here, since]
                }));
                since = here;
            }
        }
    }
    stretches
}

/// Follows each stretch with the one that starts nearest to its end.
fn rings(mut stretches: Vec<[Vector; 2]>, rounding: f64) -> Vec<Ring> {
    let mut rings = Vec::new();
    while let Some([first, mut end]) = stretches.pop() {
        let mut ring = vec![first];
        loop {
            let gap = |start: Vector| dot(offset(start, end), offset(start, end));
            let mut next = (gap(first), None);
            for (index, &[start, _]) in stretches.iter().enumerate() {
                if gap(start) < next.0 {
                    next = (gap(start), Some(index));
                }
            }
            let Some(index) = next.1.filter(|_| gap(first).sqrt() > rounding) else { break };
            let [start, own_end] = stretches.swap_remove(index);
            ring.push(start);
            end = own_end;
        }
        rings.extend((ring.len() >= 3).then_some(ring));
    }
    rings
}

fn encloses(ring: &[Vector], place: Vector) -> bool {
    let edges = ring.iter().zip(ring.iter().cycle().skip(1));
    let crossed = edges.filter(|&(&from, &to)| {
        let is_rising = to[1] > from[1];
        (from[1] > place[1]) != (to[1] > place[1])
            && (cross(offset(to, from), offset(place, from)) > 0.0) == is_rising
    });
    crossed.count() % 2 == 1
}
