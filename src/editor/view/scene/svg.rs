//! A scene as SVG.

use std::fmt::Write;

use super::palette::Ink;
use super::shape::{Figure, Scene, Shape};
use crate::editor::common::geometry::{Vec2, hundredths};
use crate::editor::preferences::Theme;

const METADATA: &str = "<metadata id=\"rhumb\">";

#[derive(Default)]
pub struct Extras<'a> {
    /// A share link's fragment, by which the file opens again.
    pub fragment: &'a str,
    /// The backdrop, as a data URL.
    pub backdrop: Option<&'a str>,
}

pub fn write(scene: &Scene, theme: Theme, extras: &Extras) -> String {
    let (size, paper) = (scene.bounds.size(), Ink::Paper.colour(theme));
    let mut svg = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {}\" width=\"{}\" height=\"{}\" \
         font-family=\"Inter, system-ui, sans-serif\" text-anchor=\"middle\" stroke-linejoin=\"round\">\n",
        place(size),
        hundredths(size.x),
        hundredths(size.y)
    );
    if !extras.fragment.is_empty() {
        _ = writeln!(svg, "{METADATA}{}</metadata>", escaped(extras.fragment));
    }
    _ = writeln!(svg, "<rect width=\"100%\" height=\"100%\" fill=\"{paper}\"/>");
    for shape in &scene.shapes {
        _ = match shape {
            Shape::Fill(figure, paint) => writeln!(
                svg,
                "<path d=\"{}\" fill=\"{}\" opacity=\"{}\"/>",
                path(figure),
                paint.ink.colour(theme),
                hundredths(paint.opacity)
            ),
            Shape::Outline(figure, stroke) => writeln!(
                svg,
                "<path d=\"{}\" fill=\"none\" stroke=\"{}\" stroke-width=\"{}\" opacity=\"{}\"{}/>",
                path(figure),
                stroke.paint.ink.colour(theme),
                hundredths(stroke.width),
                hundredths(stroke.paint.opacity),
                if stroke.dashed { " stroke-dasharray=\"5 4\"" } else { "" }
            ),
            Shape::Backdrop(rect) => extras.backdrop.map_or(Ok(()), |url| {
                let [x, y, width, height] = [rect.min.x, rect.min.y, rect.size().x, rect.size().y];
                writeln!(
                    svg,
                    "<image x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" opacity=\"0.5\" \
                     preserveAspectRatio=\"none\" href=\"{}\"/>",
                    escaped(url)
                )
            }),
            Shape::Text { centre, text, font, paint, halo } => writeln!(
                svg,
                "<text x=\"{}\" y=\"{}\" font-size=\"{}\" font-weight=\"{}\" fill=\"{}\" opacity=\"{}\" \
                 stroke=\"{paper}\" stroke-width=\"{}\" paint-order=\"stroke\">{}</text>",
                hundredths(centre.x),
                // Not every reader knows `dominant-baseline`.
                hundredths(centre.y + 0.35 * font.size),
                font.size,
                if font.bold { 600 } else { 400 },
                paint.ink.colour(theme),
                hundredths(paint.opacity),
                if *halo { 4 } else { 0 },
                escaped(text)
            ),
        };
    }
    svg + "</svg>\n"
}

/// The fragment in an SVG that Rhumb wrote, even after a drawing program has laid it out anew.
pub fn fragment_in(svg: &str) -> Option<String> {
    let data =
        svg.split("<metadata").skip(1).filter_map(|rest| rest.split_once('>')?.1.split('<').next());
    data.map(|text| text.trim().replace("&amp;", "&")).find(|text| text.starts_with('#'))
}

/// The figure as path data.
pub fn path(figure: &Figure) -> String {
    // In two halves, since one arc cannot go all the way round.
    let arc = |centre: Vec2, radius: f64, start: f64, sweep: f64| {
        let [from, middle, to] =
            [0.0, 0.5, 1.0].map(|share| place(centre.out(start + share * sweep, radius)));
        let bend = format!("A{0} {0} 0 0 {1}", hundredths(radius), u8::from(sweep < 0.0));
        format!("{from}{bend} {middle}{bend} {to}")
    };
    match *figure {
        Figure::Line(from, to) => format!("M{}L{}", place(from), place(to)),
        Figure::Polygon(ref corners) => {
            format!("M{}z", corners.iter().map(|&at| place(at)).collect::<Vec<_>>().join("L"))
        }
        Figure::Circle { centre, radius } => format!("M{}z", arc(centre, radius, 0.0, 360.0)),
        Figure::Wedge { centre, inner, outer, start, sweep } => {
            let back =
                if inner > 0.0 { arc(centre, inner, start + sweep, -sweep) } else { place(centre) };
            format!("M{}L{back}z", arc(centre, outer, start, sweep))
        }
        Figure::RoundedRect { rect, radius } => {
            let corners = rect.grown(-radius).corners().into_iter().zip([0.0, 90.0, 180.0, 270.0]);
            let arcs: Vec<_> = corners.map(|(at, start)| arc(at, radius, start, 90.0)).collect();
            format!("M{}z", arcs.join("L"))
        }
    }
}

fn place(at: Vec2) -> String {
    format!("{} {}", hundredths(at.x), hundredths(at.y))
}

fn escaped(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        match character {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            // XML has no way to write these.
            '\0'..='\u{1f}' | '\u{fffe}' | '\u{ffff}' => escaped.push('\u{fffd}'),
            _ => escaped.push(character),
        }
    }
    escaped
}
