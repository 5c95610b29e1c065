//! Small scenes that stand beside the canvas: the playground, and a prediction's counter-example.

use super::palette::Ink;
use super::shape::{Font, Scene};
use super::wedges::WedgeStyle;
use crate::editor::common::geometry::{Rect, Vec2, vec2};
use crate::editor::learning::playground::{self, Handle, Playground};
use crate::editor::playback::Counterexample;
use rhumb_core::algebra::Relation;

/// The colours of a triangle's first and second sides, and of its third.
const INKS: [Ink; 3] = [Ink::Cone, Ink::Projection, Ink::Accent];

/// `corners` are the target, the point between and the reference.
fn draw_triangle(scene: &mut Scene, corners: [Vec2; 3], sides: [&Relation; 3], radii: [f64; 3]) {
    let [target, via, reference] = corners;
    let ends = [(via, target), (reference, via), (reference, target)];
    for side in [2, 1, 0] {
        let (from, _) = ends[side];
        let (ink, fill) = (INKS[side], if side == 2 { 0.13 } else { 0.2 });
        let style = WedgeStyle { ink, radius: radii[side], fill, edge: 0.8, edge_width: 1.2 };
        scene.wedges(from, sides[side], style);
    }
    for ((from, to), ink) in ends.into_iter().zip(INKS) {
        scene.arrow(from, to, ink.solid().stroke(2.4));
    }
}

fn draw_corners(scene: &mut Scene, corners: [Vec2; 3], names: [&str; 3]) {
    const MOST_CHARACTERS: usize = 12;
    let middle = (corners[0] + corners[1] + corners[2]) * (1.0 / 3.0);
    for (index, (at, name)) in corners.into_iter().zip(names).enumerate() {
        let is_shared = corners.iter().filter(|other| other.distance(at) < 10.0).count() > 1;
        let away = if is_shared { 90.0 + 120.0 * index as f64 } else { middle.direction_to(at) };
        let name: String = name.chars().take(MOST_CHARACTERS).collect();
        let push = Vec2::towards(away).flipped();
        let label = at + vec2(push.x * (12.0 + 3.5 * name.len() as f64), push.y * 17.0);
        scene.disc(at, 5.0, Ink::Text.solid());
        scene.haloed_text(label, name, Font { size: 13.0, bold: true }, Ink::Text.solid());
    }
}

pub fn counterexample(example: &Counterexample, names: [&str; 3]) -> Scene {
    let mut scene = Scene::new(vec2(340.0, 240.0));
    let extent = Rect::bounding(example.places).unwrap_or_default();
    let scale = (190.0 / extent.size().x).min(130.0 / extent.size().y).min(1e100);
    let corners =
        example.places.map(|at| (at - extent.centre()).flipped() * scale + scene.bounds.centre());
    draw_triangle(&mut scene, corners, example.sides.each_ref(), [46.0, 46.0, 78.0]);
    draw_corners(&mut scene, corners, names);
    scene
}

pub fn playground(playground: &Playground) -> Scene {
    let mut scene = Scene::new(playground::SIZE);
    let ([first, second], corners) = (playground.relations(), playground.corners());
    let radii =
        [playground::SECTOR_RADIUS, playground::SECTOR_RADIUS, playground::SIZE.y / 2.0 - 6.0];
    draw_triangle(&mut scene, corners, [&first, &second, &first.compose(&second)], radii);
    for Handle { operand, at, .. } in playground.handles() {
        scene.disc(at, 6.5, Ink::Surface.solid());
        scene.ring(at, 6.5, INKS[operand].solid().stroke(2.0));
    }
    for (at, ink) in corners.into_iter().zip(INKS).take(2) {
        scene.disc(at, 13.0, ink.at(0.3));
    }
    draw_corners(&mut scene, corners, ["A", "B", "C"]);
    scene
}
