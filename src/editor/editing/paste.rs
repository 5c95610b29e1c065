//! Pasting `.rhumb` text or prose. A point that comes with a place is a new one, and is renamed if its name
//! is taken; a bare name means the point that is already here.

use rustc_hash::{FxHashMap, FxHashSet};

use super::context::Context;
use super::copy::settings_lines;
use super::sentences;
use crate::editor::camera::CameraMessage;
use crate::editor::common::geometry::{Vec2, vec2};
use crate::editor::common::messages::Notice;
use crate::editor::common::wording::Wording;
use crate::editor::document::{Document, Line};
use crate::editor::selection::SelectionMessage;
use crate::editor::shell::{ShellMessage, Tab};
use rhumb_core::formats::prose::Content;
use rhumb_core::formats::rhumb::{lines, parse, point_line, quote, with_comment_of};
use rhumb_core::language::{self, has_verb};
use rhumb_core::network::{Network, ORIGIN, Point};

/// How far, in pixels, a copy lands from its original, and how near another point it may land.
const COPY_OFFSET: Vec2 = vec2(36.0, 36.0);
const CLEARANCE: f64 = 9.0;

/// How the pasted lines must change to stand beside their originals.
struct Duplicate {
    new_names: FxHashMap<String, String>,
    shift: Vec2,
}

/// Whether the text is more than one sentence or line, and some of it can be added.
pub fn is_paragraph(text: &str, document: &Document) -> bool {
    let contents = sentences::read(text.trim_start(), document, false);
    contents.len() > 1 && contents.iter().any(|content| content.statement().is_some())
}

pub fn paste(text: &str, context: &mut Context) -> Result<(), Notice> {
    let contents = sentences::read(text, context.document, false);
    let drawing = context.drawing();
    let is_blank = context.document.is_blank();
    let converted: String = contents.iter().map(|content| content.line() + "\n").collect();
    let settings = if is_blank { String::new() } else { settings_lines(drawing.network.settings) };
    let pasted = parse(&(converted.clone() + &settings))
        .map_err(|mistake| Notice(format!("That is not a network: {mistake}.")))?;
    let has_places = pasted.points.iter().any(|point| point.line.is_some());
    let is_prose = |content: &Content| match content {
        Content::Unread(text, _) => has_verb(text) || !pasted.statements.is_empty(),
        Content::Question(..) => true,
        _ => false,
    };
    if pasted.unread_count > 0 || contents.iter().any(is_prose) {
        context.out.send(ShellMessage::ShowTab(Tab::Statements));
    }
    if !has_places
        && (contents.iter().any(is_prose) || pasted.statements.iter().any(|own| own.is_sentence))
    {
        let is_wanted = |content: &Content| {
            is_blank
                || !matches!(
                    Line::read(&content.line(), &drawing.context),
                    Line::Version | Line::Backdrop | Line::Title(_)
                )
        };
        let contents: Vec<_> =
            contents
                .into_iter()
                .map(|own| {
                    if is_wanted(&own) { own } else { Content::Other(format!("# {}", own.line())) }
                })
                .collect();
        return sentences::add(&contents, None, context);
    }
    if let Some(Content::Unread(_, refusal)) = contents
        .iter()
        .find(|own| matches!(own, Content::Unread(..)))
        .filter(|_| pasted.points.is_empty())
    {
        return Err(Notice(format!("That is not a network: {refusal}.")));
    }
    paste_lines(&converted, &pasted, context)
}

fn paste_lines(text: &str, pasted: &Network, context: &mut Context) -> Result<(), Notice> {
    let (drawing, own) = (context.drawing(), language::Context::of(pasted));
    let read: Vec<_> = lines(text.trim_end()).map(|text| (text, Line::read(text, &own))).collect();
    if !read.iter().any(|(_, line)| matches!(line, Line::Placement(_) | Line::Statement(_))) {
        return Ok(());
    }
    let new_names = new_names(pasted, &drawing.network);
    let shift = if new_names.is_empty() { Vec2::default() } else { free_shift(pasted, context) };
    let copy = Duplicate { new_names, shift };
    // The title and the backdrop belong to a whole document, so only a blank one takes them.
    let is_blank = context.document.is_blank();
    context.rewrite(|lines| {
        for (text, line) in read {
            match line {
                _ if is_blank => lines.append(text.into()),
                Line::Version | Line::Backdrop => {}
                Line::Unit(unit) if pasted.has_distances() => lines.set_unit(Some(unit)),
                Line::Unit(_) => {}
                Line::Title(title) => lines.append(format!("# {title}")),
                Line::Placement(point) if !copy.new_names.is_empty() && point.name != ORIGIN => {
                    lines.append(with_comment_of(text, &copy.placement(&point)));
                }
                Line::Statement(statement) if !copy.new_names.is_empty() => {
                    lines.append(statement.renamed(
                        text,
                        statement.names().map(|name| copy.name(name)),
                        Wording::of(&drawing.network),
                        &drawing.context.names,
                    ));
                }
                _ => lines.append(text.into()),
            }
        }
    })?;
    let names = pasted.points.iter().map(|point| copy.name(&point.name).to_owned());
    context.out.send(SelectionMessage::SelectNamed(names.collect()));
    context.out.send(CameraMessage::KeepInView);
    Ok(())
}

impl Duplicate {
    fn name<'a>(&'a self, name: &'a str) -> &'a str {
        self.new_names.get(name).map_or(name, String::as_str)
    }

    fn placement(&self, point: &Point) -> String {
        let name = self.name(&point.name);
        match point.place() {
            Some(place) => {
                point_line(name, Vec2::from(place).shifted(self.shift).into(), point.pin.is_some())
            }
            None => format!("point {}", quote(name)),
        }
    }
}

/// For each new point whose name is taken: `A2` for `A`, `A3` for `A2`, or the next that is free.
fn new_names(pasted: &Network, present: &Network) -> FxHashMap<String, String> {
    let mut given = FxHashSet::default();
    let mut new_names = FxHashMap::default();
    for Point { name, .. } in pasted.points.iter().filter(|point| point.place().is_some()) {
        if name == ORIGIN || present.find(name).is_none() {
            continue;
        }
        let stem = name.trim_end_matches(|character: char| character.is_ascii_digit());
        let is_free = |name: &String| {
            present.find(name).is_none() && pasted.find(name).is_none() && !given.contains(name)
        };
        let new = (2..).map(|number| format!("{stem}{number}")).find(is_free).unwrap_or_default();
        given.insert(new.clone());
        new_names.insert(name.clone(), new);
    }
    new_names
}

/// The least multiple of the offset that puts the first pasted point on no other point.
fn free_shift(pasted: &Network, context: &Context) -> Vec2 {
    let (viewport, places) = (context.viewport, &context.drawing().layout.places);
    let first = Vec2::from(pasted.points.iter().find_map(Point::place).unwrap_or_default());
    let is_free = |shift: &Vec2| {
        places.iter().all(|place| place.distance(first + *shift) * viewport.scale() > CLEARANCE)
    };
    let mut shifts = (1..100).map(|step| viewport.tidy_offset(COPY_OFFSET * f64::from(step)));
    shifts.find(is_free).unwrap_or_default()
}
