//! A scene as a TikZ picture, for a white page.

use std::fmt::Write;

use super::palette::Ink;
use super::shape::{Figure, Scene, Shape, visible_part};
use super::tex::{escaped, may_lack_glyph};
use crate::editor::common::geometry::{Rect, Vec2, hundredths};
use crate::editor::preferences::Theme;

/// The picture's width in TeX points, which fits an article or a slide.
const WIDTH: f64 = 305.0;
/// TeX's letters are narrower than a screen's, so they can be taller in the same room.
const LETTER_SCALE: f64 = 1.25;
/// In pixels. TeX cannot measure much further.
const FURTHEST: f64 = 4000.0;

pub fn write(scene: &Scene) -> String {
    let (size, mut inks, mut body) = (scene.bounds.size(), Vec::new(), String::new());
    let unit = WIDTH / size.x.max(size.y);
    let mut colour = |ink: Ink| {
        if !inks.contains(&ink) {
            inks.push(ink);
        }
        ink as u8
    };
    for shape in &scene.shapes {
        _ = match shape {
            Shape::Fill(figure, paint) => path(figure, scene.bounds).map_or(Ok(()), |path| {
                let opacity = hundredths(paint.opacity);
                writeln!(body, "\\fill[rhumb{}, opacity={opacity}] {path};", colour(paint.ink))
            }),
            Shape::Outline(figure, stroke) => path(figure, scene.bounds).map_or(Ok(()), |path| {
                writeln!(
                    body,
                    "\\draw[rhumb{}, opacity={}, line width={}pt{}] {path};",
                    colour(stroke.paint.ink),
                    hundredths(stroke.paint.opacity),
                    hundredths(stroke.width * unit),
                    if stroke.dashed { ", open" } else { "" }
                )
            }),
            Shape::Backdrop(_) => writeln!(body, "% The backdrop is left out."),
            Shape::Text { centre, .. } if !scene.bounds.contains(*centre) => Ok(()),
            Shape::Text { centre, text, font, paint, halo } => writeln!(
                body,
                "\\node[text=rhumb{}, text opacity={}, scale={}{}] at {} {{{}{}}};",
                colour(paint.ink),
                hundredths(paint.opacity),
                hundredths(font.size * unit * LETTER_SCALE / 10.0),
                if *halo { ", fill=white, fill opacity=0.7" } else { "" },
                place(*centre),
                if font.bold { "\\bfseries{}" } else { "" },
                escaped(text)
            ),
        };
    }
    let mut tikz = format!(
        "% Needs \\usepackage{{tikz}}, and for pdfLaTeX \\usepackage[T1]{{fontenc}}.\n\
         \\begin{{tikzpicture}}[x={unit:.4}pt, y={unit:.4}pt, line join=round, inner sep=0.5pt,\n  \
         font=\\sffamily\\fontsize{{10}}{{12}}\\selectfont, open/.style={{dash pattern=on {}pt off {}pt}}]\n",
        hundredths(5.0 * unit),
        hundredths(4.0 * unit)
    );
    for ink in inks {
        let hex = if ink == Ink::Paper { "#ffffff" } else { ink.colour(Theme::Light) };
        _ = writeln!(
            tikz,
            "\\definecolor{{rhumb{}}}{{HTML}}{{{}}}",
            ink as u8,
            hex[1..].to_ascii_uppercase()
        );
    }
    format!("{tikz}\\clip (0,0) rectangle {};\n{body}\\end{{tikzpicture}}\n", place(size))
}

/// Warns of letters that pdfLaTeX may not be able to set.
pub fn note(scene: &Scene) -> Option<String> {
    let letter = scene.shapes.iter().find_map(|shape| match shape {
        Shape::Text { text, .. } => text.chars().find(|&character| may_lack_glyph(character)),
        _ => None,
    })?;
    Some(format!(
        "Where pdfLaTeX lacks a character, such as {letter}, the picture shows its number. \
         LuaLaTeX can set it, with a font that has it."
    ))
}

/// `None` if nothing of it can be seen.
fn path(figure: &Figure, bounds: Rect) -> Option<String> {
    Some(match *figure {
        Figure::Line(from, to) => format!("{} -- {}", place(from), place(to)),
        Figure::Polygon(ref corners) => return polygon(corners.clone(), bounds),
        Figure::Wedge { centre, outer, start, sweep, .. } if outer > FURTHEST => {
            // Its rim is out of sight, so straight sides do as well.
            let rim =
                (0..=8).map(|step| centre.out(start + sweep * f64::from(step) / 8.0, 2.0 * outer));
            return polygon(rim.chain([centre]).collect(), bounds);
        }
        Figure::Circle { centre, .. } | Figure::Wedge { centre, .. }
            if !bounds.grown(FURTHEST).contains(centre) =>
        {
            return None;
        }
        Figure::Circle { centre, radius } => {
            format!("{} circle ({})", place(centre), hundredths(radius))
        }
        Figure::Wedge { centre, inner, outer, start, sweep } => {
            let [from, to] = [start, start + sweep].map(hundredths);
            let back = format!(" arc ({to}:{from}:{})", hundredths(inner));
            format!(
                "{} arc ({from}:{to}:{}) -- {}{} -- cycle",
                place(centre.out(start, outer)),
                hundredths(outer),
                place(centre.out(start + sweep, inner)),
                if inner > 0.0 { &back } else { "" }
            )
        }
        Figure::RoundedRect { rect, .. } => {
            format!("[rounded corners=2pt] {} rectangle {}", place(rect.min), place(rect.max))
        }
    })
}

fn polygon(corners: Vec<Vec2>, bounds: Rect) -> Option<String> {
    let corners = visible_part(&corners, bounds);
    (corners.len() > 2)
        .then(|| corners.into_iter().map(|at| place(at) + " -- ").collect::<String>() + "cycle")
}

fn place(at: Vec2) -> String {
    format!("({},{})", hundredths(at.x), hundredths(-at.y))
}
