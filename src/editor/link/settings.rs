//! How a link is to open, as `key=value` pairs. Lessons use the same words.

use crate::editor::playback::{Cue, Role, StepSize, Transport};
use rhumb_core::solver::{Method, Pick, Variation};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Mode {
    #[default]
    Edit,
    /// Large type, and no tools.
    Present,
    /// For a frame in another page: no tools, and nothing is stored.
    Embed,
}

impl Mode {
    pub fn keyword(self) -> &'static str {
        ["edit", "present", "embed"][self as usize]
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Settings {
    pub mode: Mode,
    /// A lesson's page, counted from 0.
    pub page: usize,
    pub cue: Option<Cue>,
}

impl Settings {
    pub fn written(&self) -> Vec<String> {
        let mut parts = Vec::new();
        let mut add = |key: &str, value: &str, is_wanted: bool| {
            parts.extend(is_wanted.then(|| format!("{key}={value}")))
        };
        add("mode", self.mode.keyword(), self.mode != Mode::Edit);
        add("page", &(self.page + 1).to_string(), self.page > 0);
        if let Some(Cue { plan, size, role, start }) = &self.cue {
            let position = if let Some(Transport::Seek(position)) = start { *position } else { 0 };
            add("step", &(position + 1).to_string(), true);
            add("size", StepSize::ALL[*size as usize].1, *size != StepSize::default());
            add("role", Role::ALL[*role as usize].1, *role != Role::default());
            let method: Vec<_> = plan.method.variations().map(Variation::keyword).collect();
            add("method", &method.join(","), !method.is_empty());
            let picks: Vec<_> = plan.picks.iter().map(written_pick).collect();
            add("picks", &picks.join(","), !picks.is_empty());
        }
        parts
    }

    /// Says whether the value makes sense, or gives `None` if the key is not known.
    pub fn set(&mut self, part: &str) -> Option<bool> {
        let (key, value) = part.split_once('=')?;
        let index = value.parse::<usize>().ok().and_then(|number| number.checked_sub(1));
        let mut cue = self.cue.clone().unwrap_or_default();
        let is_read = match key {
            "mode" => {
                let mode = [Mode::Edit, Mode::Present, Mode::Embed]
                    .into_iter()
                    .find(|it| it.keyword() == value);
                return Some(mode.map(|mode| self.mode = mode).is_some());
            }
            "page" => return Some(index.map(|index| self.page = index).is_some()),
            "step" => {
                let start =
                    index.map(Transport::Seek).or((value == "end").then_some(Transport::Last));
                start.map(|start| cue.start = Some(start))
            }
            "size" => StepSize::ALL.iter().find(|it| it.1 == value).map(|it| cue.size = it.0),
            "role" => Role::ALL.iter().find(|it| it.1 == value).map(|it| cue.role = it.0),
            "method" => read_method(value).map(|method| cue.plan.method = method),
            "picks" => {
                value.split(',').map(read_pick).collect::<Option<_>>().map(|it| cue.plan.picks = it)
            }
            _ => return None,
        };
        self.cue = Some(cue);
        Some(is_read.is_some())
    }
}

fn read_method(keywords: &str) -> Option<Method> {
    keywords.split(',').try_fold(Method::default(), |method, keyword| {
        let variation = Variation::ALL.into_iter().find(|it| it.keyword() == keyword)?;
        Some(if method.has(variation) { method } else { method.toggled(variation) })
    })
}

fn written_pick(&(step, pick): &(usize, Pick)) -> String {
    let (kind, [a, b, c]) = match pick {
        Pick::Triangle(corners) => ('t', corners),
        Pick::Case([target, reference], index) => ('c', [target, reference, index]),
    };
    format!("{kind}{step}.{a}.{b}.{c}")
}

fn read_pick(text: &str) -> Option<(usize, Pick)> {
    let (kind, numbers) = text.split_at_checked(1)?;
    let numbers: Option<Vec<usize>> = numbers.split('.').map(|it| it.parse().ok()).collect();
    match (kind, &numbers?[..]) {
        ("t", &[step, a, b, c]) => Some((step, Pick::Triangle([a, b, c]))),
        ("c", &[step, a, b, index]) => Some((step, Pick::Case([a, b], index))),
        _ => None,
    }
}
