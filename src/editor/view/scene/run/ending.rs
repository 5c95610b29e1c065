//! A run's conclusion: a tick for each statement that is mended, or the way back from the
//! contradiction to the statements that cause it.

use super::marks::during;
use crate::editor::common::geometry::vec2;
use crate::editor::playback::Playback;
use crate::editor::view::conflict::culprits;
use crate::editor::view::scene::composer::Composer;
use crate::editor::view::scene::palette::Ink;

/// With more statements than this, the ticks would hide the drawing.
const MOST_TICKED: usize = 40;

pub fn draw_ending(composer: &mut Composer, playback: &Playback) {
    let time = playback.time_in_ending(composer.now);
    if let Some(time) = time {
        draw_ticks(composer, playback, time);
    }
    let (reached, replaced) = playback.ending.trace_at(time.unwrap_or(f64::INFINITY));
    // Until the culprits are known, the trace is the best picture of them.
    let strength = if culprits(composer.editor).is_some() { 1.0 - replaced } else { 1.0 };
    composer.faded(strength, &mut |composer| {
        for link in &playback.ending.links {
            let ([from, to], share) =
                (link.ends.map(|point| composer.at[point]), reached - link.depth as f64);
            if link == &playback.ending.links[0] {
                composer.cross(from.lerp(to, 0.5));
            }
            if share > 0.0 {
                let head = from.lerp(to, share.min(1.0));
                composer.scene.line(from, head, Ink::Bad.at(0.14).stroke(9.0));
                composer.scene.line(from, head, Ink::Bad.at(0.8).stroke(1.8));
            }
            if 0.0 < share && share < 1.0 {
                composer.overlay.spark(from, to, share, Ink::Bad);
            }
        }
    });
}

fn draw_ticks(composer: &mut Composer, playback: &Playback, time: f64) {
    let statements = &composer.editor.network().statements;
    for (id, statement) in statements.iter().enumerate() {
        let Some(age) = playback.ending.tick_age(id, time).filter(|&age| age > 0.0 && age < 1.0)
        else {
            continue;
        };
        let (from, to) = (composer.at[statement.reference], composer.at[statement.target]);
        composer.faded(1.0 - during(age, 0.65, 1.0), &mut |composer| {
            let width = if statements.len() <= MOST_TICKED { 3.0 } else { 1.5 };
            composer.scene.arrow(
                from,
                from.lerp(to, during(age, 0.0, 0.3)),
                Ink::Good.solid().stroke(width),
            );
            let (at, size) =
                (from.lerp(to, 0.5), 1.25 * during(age, 0.0, 0.2) - 0.25 * during(age, 0.2, 0.35));
            if statements.len() <= MOST_TICKED && composer.bounds.contains(at) {
                composer.overlay.disc(at, 12.0 * size, Ink::Good.solid());
                let [left, foot, right] = [vec2(-5.5, 0.5), vec2(-1.5, 4.5), vec2(5.5, -4.0)]
                    .map(|corner| at + corner * size);
                for end in [left, right] {
                    composer.overlay.line(foot, end, Ink::Surface.solid().stroke(2.4));
                }
            }
        });
    }
}
