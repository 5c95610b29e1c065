//! Warnings of what was probably not meant.

use rustc_hash::FxHashMap;

use super::{Network, Statement, Unit, after_prefix};

/// The name without case, spaces, quotes and closing punctuation. A prime, as in A', is kept.
fn comparison_key(name: &str) -> String {
    let name = name.trim_end_matches(['.', ',', ';', ':']);
    let name = name.strip_prefix('\'').and_then(|inside| inside.strip_suffix('\'')).unwrap_or(name);
    name.split_whitespace().collect::<String>().to_lowercase()
}

impl Network {
    pub fn warning(&self) -> Option<String> {
        let cut = self.line_with_cut_name.map(|line| {
            format!("On line {line}, # starts a comment. A name with # needs double quotes.")
        });
        let bare_angle = self.line_with_bare_angle.map(|line| {
            format!("The angle on line {line} is counted anticlockwise from east. For a compass bearing, write `on a bearing of`.")
        });
        let warnings: Vec<_> = [
            self.unread(),
            self.lookalikes(),
            self.short_forms(),
            self.bearing_as_name(),
            self.distance_as_name(),
            self.land_miles_at_sea(),
            bare_angle,
            cut,
        ]
        .into_iter()
        .flatten()
        .collect();
        (!warnings.is_empty()).then(|| warnings.join(" "))
    }

    fn unread(&self) -> Option<String> {
        match self.unread_count {
            0 => None,
            1 => Some("One sentence was not understood, and the answers leave it out.".into()),
            count => Some(format!(
                "{count} sentences were not understood, and the answers leave them out."
            )),
        }
    }

    fn name_with_prefix(&self, prefix: &str) -> Option<&str> {
        let mut names = self.points.iter().map(|point| &point.name[..]);
        names.find(|name| after_prefix(name, prefix).is_some())
    }

    fn distance_as_name(&self) -> Option<String> {
        let name = self.name_with_prefix("dist:")?;
        Some(format!(
            "“{name}” is read as the name of a point. A distance follows the reference, even if that is `origin`."
        ))
    }

    fn bearing_as_name(&self) -> Option<String> {
        let name = self.name_with_prefix("bearing:")?;
        Some(format!(
            "“{name}” is read as the name of a point. An alternative needs `|` before it."
        ))
    }

    /// Sailors say "miles" for nautical miles.
    fn land_miles_at_sea(&self) -> Option<String> {
        let is_in =
            |unit, own: &Statement| own.distance().is_some_and(|own| own.unit == Some(unit));
        let line =
            self.statements.iter().find(|own| own.is_sentence && is_in(Unit::Mile, own))?.line;
        let is_at_sea = self.settings.unit == Some(Unit::NauticalMile)
            || self.statements.iter().any(|own| is_in(Unit::NauticalMile, own));
        is_at_sea.then(|| {
            format!("The miles on line {line} are land miles. For nautical miles, write `nmi`.")
        })
    }

    /// Prose may name a place in full only once: "House A" and then "A", or "Ashby in Kent" and then "Ashby".
    fn short_forms(&self) -> Option<String> {
        let in_sentences = self.statements.iter().filter(|statement| statement.is_sentence);
        let mut names =
            in_sentences.flat_map(|own| [own.target, own.reference]).map(|point| self.name(point));
        names.find_map(|long| {
            let letter = long.rsplit_once(' ').map(|(_, last)| last).filter(|last| last.len() == 1);
            let head =
                [" in ", " on ", " by ", " upon "].iter().find_map(|joint| long.split_once(joint));
            let short =
                letter.or(head.map(|(head, _)| head)).filter(|short| self.find(short).is_some())?;
            Some(format!("“{long}” and “{short}” are two points."))
        })
    }

    fn lookalikes(&self) -> Option<String> {
        let mut seen = FxHashMap::default();
        let names = self.points.iter().map(|point| &point.name);
        let mut lookalikes =
            names.filter_map(|name| Some((seen.insert(comparison_key(name), name)?, name)));
        let (first, second) = lookalikes.next()?;
        let how = if first.to_lowercase() == second.to_lowercase() {
            "case"
        } else {
            "spaces or punctuation"
        };
        let mut warning =
            format!("“{first}” and “{second}” differ only in {how}, and are two points.");
        let more = lookalikes.count();
        if more > 0 {
            warning += &format!(" {more} more {} as alike.", if more == 1 { "is" } else { "are" });
        }
        Some(warning)
    }
}
