//! Sorts that the page can afford.
//!
//! Each use of a standard sort with a new type or closure adds about 2 kB to the download. In the
//! page these all share one, which sorts indices. They are stable, so it makes no other difference.

use std::cmp::Ordering;

/// Up to this length, inserting is quicker than making a list of indices.
const SHORT: usize = 16;

/// Stable sorts, to use instead of the standard ones on all but plain indices and angles.
pub trait Sort<T> {
    /// As `sort_by`.
    fn order_by(&mut self, compare: impl FnMut(&T, &T) -> Ordering);

    /// As `sort_by_key`.
    fn order_by_key<K: Ord>(&mut self, mut key: impl FnMut(&T) -> K) {
        self.order_by(|a, b| key(a).cmp(&key(b)));
    }

    /// As `sort_by_cached_key`.
    fn order_by_cached_key<K: Ord>(&mut self, key: impl FnMut(&T) -> K);

    /// As `sort`.
    fn order(&mut self)
    where
        T: Ord,
    {
        self.order_by(T::cmp);
    }
}

impl<T> Sort<T> for [T] {
    fn order_by(&mut self, compare: impl FnMut(&T, &T) -> Ordering) {
        if cfg!(target_arch = "wasm32") {
            sort_with_shared_code(self, compare);
        } else {
            self.sort_by(compare);
        }
    }

    fn order_by_cached_key<K: Ord>(&mut self, key: impl FnMut(&T) -> K) {
        let keys: Vec<_> = self.iter().map(key).collect();
        let sources = sorted_indices(keys.len(), &mut |a, b| keys[a].cmp(&keys[b]));
        permute(sources, &mut |a, b| self.swap(a, b));
    }
}

fn sort_with_shared_code<T>(items: &mut [T], mut compare: impl FnMut(&T, &T) -> Ordering) {
    if items.len() > SHORT {
        let sources = sorted_indices(items.len(), &mut |a, b| compare(&items[a], &items[b]));
        return permute(sources, &mut |a, b| items.swap(a, b));
    }
    for mut at in 1..items.len() {
        while at > 0 && compare(&items[at], &items[at - 1]).is_lt() {
            items.swap(at, at - 1);
            at -= 1;
        }
    }
}

#[inline(never)]
fn sorted_indices(length: usize, compare: &mut dyn FnMut(usize, usize) -> Ordering) -> Vec<usize> {
    let mut indices: Vec<_> = (0..length).collect();
    indices.sort_by(|&a, &b| compare(a, b));
    indices
}

/// Brings to each place the item that is now at its source.
#[inline(never)]
fn permute(mut sources: Vec<usize>, swap: &mut dyn FnMut(usize, usize)) {
    for start in 0..sources.len() {
        // The item from `start` is carried round its cycle. A finished place is its own source.
        let mut at = start;
        loop {
            let source = std::mem::replace(&mut sources[at], at);
            if source == start {
                break;
            }
            swap(at, source);
            at = source;
        }
    }
}

/// Keeps the `count` indices that have the least numbers, in no particular order.
pub fn keep_least(numbered: &mut Vec<(f64, usize)>, count: usize) {
    if count < numbered.len() {
        numbered.select_nth_unstable_by(count, |(a, _), (b, _)| a.total_cmp(b));
        numbered.truncate(count);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_shared_sort_agrees_with_the_standard_stable_one() {
        let mut rng = fastrand::Rng::with_seed(1);
        for length in (0..4 * SHORT).chain([1000]) {
            let items: Vec<_> = (0..length).map(|index| (rng.u8(..12), index)).collect();
            let [mut expected, mut shared, mut cached] = [(); 3].map(|()| items.clone());
            expected.sort_by_key(|item| item.0);
            sort_with_shared_code(&mut shared, |a, b| a.0.cmp(&b.0));
            cached.order_by_cached_key(|item| item.0);
            assert_eq!((&shared, &cached), (&expected, &expected));
        }
    }

    #[test]
    fn keeps_the_least_or_all_if_they_are_few() {
        for (count, expected) in [(0, vec![]), (2, vec![1, 3]), (4, vec![0, 1, 2, 3])] {
            let mut numbered = vec![(5.0, 0), (-1.0, 1), (7.0, 2), (2.0, 3)];
            keep_least(&mut numbered, count);
            let mut kept: Vec<_> = numbered.iter().map(|&(_, index)| index).collect();
            kept.order();
            assert_eq!(kept, expected);
        }
    }
}
