//! Warnings of names that are probably slips.

use rustc_hash::FxHashMap;

use super::Network;

/// The name without case, spaces, quotes and closing punctuation. A prime, as in A', is kept.
fn comparison_key(name: &str) -> String {
    let name = name.trim_end_matches(['.', ',', ';', ':']);
    let name = name.strip_prefix('\'').and_then(|inside| inside.strip_suffix('\'')).unwrap_or(name);
    name.split_whitespace().collect::<String>().to_lowercase()
}

impl Network {
    /// Warns of names that are probably not what was meant.
    pub fn warning(&self) -> Option<String> {
        let cut = self.line_with_cut_name.map(|line| {
            format!("On line {line}, # starts a comment. A name with # needs double quotes.")
        });
        let warnings: Vec<_> = self.lookalikes().into_iter().chain(cut).collect();
        (!warnings.is_empty()).then(|| warnings.join(" "))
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
