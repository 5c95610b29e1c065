//! Links in series.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Pair;

/// The links in series with one: those joined to it through free points that have no third link.
/// Without any one of them the others hang loose, so a conflict needs all or none.
pub fn chain_through(
    link: usize,
    links: &[usize],
    pair_of: &dyn Fn(usize) -> Pair,
    is_free: &dyn Fn(usize) -> bool,
) -> FxHashSet<usize> {
    let mut links_at: FxHashMap<usize, Vec<usize>> = FxHashMap::default();
    for &link in links {
        for point in pair_of(link) {
            links_at.entry(point).or_default().push(link);
        }
    }
    let mut chain = FxHashSet::from_iter([link]);
    let mut waiting = vec![link];
    while let Some(link) = waiting.pop() {
        for point in pair_of(link) {
            if links_at[&point].len() == 2 && is_free(point) {
                waiting.extend(links_at[&point].iter().filter(|&&other| chain.insert(other)));
            }
        }
    }
    chain
}
