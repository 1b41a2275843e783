//! One stable sort for all that is not hot. The standard library compiles its own anew for each
//! caller, and those copies would be a tenth of what a browser downloads.

use std::cmp::Ordering;

pub trait CompactSort<T> {
    fn compact_sort_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);
    /// Each key is computed once.
    fn compact_sort_by_key<K: Ord>(&mut self, key: impl FnMut(&T) -> K);

    fn compact_sort(&mut self)
    where
        T: Ord,
    {
        self.compact_sort_by(T::cmp);
    }
}

impl<T> CompactSort<T> for [T] {
    fn compact_sort_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        let swaps = swaps(self.len(), &|a, b| compare(&self[a], &self[b]));
        (0..).zip(swaps).for_each(|(place, source)| self.swap(place, source));
    }

    fn compact_sort_by_key<K: Ord>(&mut self, key: impl FnMut(&T) -> K) {
        let keys: Vec<K> = self.iter().map(key).collect();
        let swaps = swaps(self.len(), &|a, b| keys[a].cmp(&keys[b]));
        (0..).zip(swaps).for_each(|(place, source)| self.swap(place, source));
    }
}

/// For each place in turn, the place to swap it with.
#[inline(never)]
fn swaps(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut sources = Vec::from_iter(0..count);
    sources.sort_by(|&a, &b| compare(a, b));
    for place in 0..count {
        // An earlier swap may have moved the wanted item on.
        while sources[place] < place {
            sources[place] = sources[sources[place]];
        }
    }
    sources
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_is_the_standard_stable_sort() {
        let mut rng = fastrand::Rng::with_seed(9);
        for count in 0..80 {
            let mut sorted = Vec::from_iter((0..count).map(|index| (rng.u8(..12), index)));
            let (mut by, mut by_key) = (sorted.clone(), sorted.clone());
            sorted.sort_by_key(|item| item.0);
            by.compact_sort_by(|a, b| a.0.cmp(&b.0));
            by_key.compact_sort_by_key(|item| item.0);
            assert_eq!([&by, &by_key], [&sorted; 2]);
        }
    }
}
