//! A run to show and where to stand in it, and the `key=value` words for that in links and lessons.

use super::role::Role;
use super::stops::StepSize;
use super::transport::Transport;
use rhumb_core::solver::{Method, Pick, Plan, StepId, Variation};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Cue {
    pub plan: Plan,
    pub size: StepSize,
    pub role: Role,
    /// It is told as plain Solve tells it, with the workings out of sight.
    pub is_plain: bool,
    /// Where to stand in the run. With `None`, the run plays from its start.
    pub start: Option<Transport>,
}

impl Cue {
    pub const KEYS: [&str; 6] = ["step", "size", "role", "words", "method", "picks"];

    /// What is left out has its default, but the step is always there, to say that there is a run.
    pub fn written(&self) -> Vec<String> {
        let position = if let Some(Transport::Seek(position)) = self.start { position } else { 0 };
        let mut parts = vec![format!("step={}", position + 1)];
        if self.size != StepSize::default() {
            parts.push(format!("size={}", self.size.keyword()));
        }
        if self.role != Role::default() {
            parts.push(format!("role={}", self.role.keyword()));
        }
        if self.is_plain {
            parts.push("words=plain".into());
        }
        let variations: Vec<_> = self.plan.method.variations().map(Variation::keyword).collect();
        if !variations.is_empty() {
            parts.push(format!("method={}", variations.join(",")));
        }
        let picks: Vec<_> = self.plan.picks.iter().map(written_pick).collect();
        if !picks.is_empty() {
            parts.push(format!("picks={}", picks.join(",")));
        }
        parts
    }

    /// `None` if the key or the value makes no sense.
    pub fn with(mut self, key: &str, value: &str) -> Option<Self> {
        match key {
            "step" if value == "end" => self.start = Some(Transport::Last),
            "step" => {
                self.start = Some(Transport::Seek(value.parse::<usize>().ok()?.checked_sub(1)?))
            }
            "size" => self.size = StepSize::ALL.into_iter().find(|size| size.keyword() == value)?,
            "role" => self.role = Role::ALL.into_iter().find(|role| role.keyword() == value)?,
            "words" if value == "plain" => self.is_plain = true,
            "method" => self.plan.method = read_method(value)?,
            "picks" => self.plan.picks = value.split(',').map(read_pick).collect::<Option<_>>()?,
            _ => return None,
        }
        Some(self)
    }
}

fn read_method(keywords: &str) -> Option<Method> {
    keywords.split(',').try_fold(Method::default(), |method, keyword| {
        let variation =
            Variation::ALL.into_iter().find(|variation| variation.keyword() == keyword)?;
        Some(if method.has(variation) { method } else { method.toggled(variation) })
    })
}

/// `t12.0.1.2` for a triangle at step 12, and `c40.1.2.0` for a pair's first case at step 40.
fn written_pick(&(step, pick): &(StepId, Pick)) -> String {
    match pick {
        Pick::Triangle([target, via, reference]) => format!("t{step}.{target}.{via}.{reference}"),
        Pick::Case([target, reference], index) => format!("c{step}.{target}.{reference}.{index}"),
    }
}

fn read_pick(text: &str) -> Option<(StepId, Pick)> {
    let (kind, numbers) = text.split_at_checked(1)?;
    let numbers: Vec<usize> =
        numbers.split('.').map(|number| number.parse().ok()).collect::<Option<_>>()?;
    match (kind, &numbers[..]) {
        ("t", &[step, target, via, reference]) => {
            Some((step, Pick::Triangle([target, via, reference])))
        }
        ("c", &[step, target, reference, index]) => {
            Some((step, Pick::Case([target, reference], index)))
        }
        _ => None,
    }
}
