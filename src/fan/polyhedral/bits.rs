//! Sets of small numbers. Those below 64 need no allocation.

use std::iter::once;

/// `high` never ends in a zero, so equal sets are equal values.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Bits {
    low: u64,
    high: Vec<u64>,
}

impl Bits {
    #[inline]
    pub fn insert(&mut self, number: usize) {
        let Some(word) = (number / 64).checked_sub(1) else { return self.low |= 1 << number };
        if self.high.len() <= word {
            self.high.resize(word + 1, 0);
        }
        self.high[word] |= 1 << (number % 64);
    }

    #[inline]
    pub fn has(&self, number: usize) -> bool {
        let word = if number < 64 { Some(&self.low) } else { self.high.get(number / 64 - 1) };
        word.is_some_and(|word| word >> (number % 64) & 1 == 1)
    }

    pub fn meet(&self, other: &Self) -> Self {
        let mut high = Vec::from_iter(self.high.iter().zip(&other.high).map(|(a, b)| a & b));
        while high.last() == Some(&0) {
            high.pop();
        }
        Self { low: self.low & other.low, high }
    }

    pub fn count(&self) -> usize {
        self.count_shared(self)
    }

    #[inline]
    pub fn count_shared(&self, other: &Self) -> usize {
        let high = self.high.iter().zip(&other.high).map(|(a, b)| (a & b).count_ones());
        ((self.low & other.low).count_ones() + high.sum::<u32>()) as usize
    }

    #[inline]
    pub fn is_within(&self, other: &Self) -> bool {
        self.low & !other.low == 0
            && self.high.len() <= other.high.len()
            && self.high.iter().zip(&other.high).all(|(a, b)| a & !b == 0)
    }

    /// Ascending.
    pub fn iter(&self) -> impl Iterator<Item = usize> {
        once(&self.low).chain(&self.high).enumerate().flat_map(|(index, &word)| {
            let mut rest = word;
            std::iter::from_fn(move || {
                let bit = rest.trailing_zeros() as usize;
                rest &= rest.checked_sub(1)?;
                Some(64 * index + bit)
            })
        })
    }
}

impl FromIterator<usize> for Bits {
    fn from_iter<I: IntoIterator<Item = usize>>(numbers: I) -> Self {
        let mut set = Self::default();
        numbers.into_iter().for_each(|number| set.insert(number));
        set
    }
}

/// The positions of the sets that lie in no other, ascending. Of equal ones the first is taken.
pub fn maximal(sets: &[Bits]) -> Vec<usize> {
    let mut kept: Vec<usize> = Vec::new();
    for (index, set) in sets.iter().enumerate() {
        if !kept.iter().any(|&larger| set.is_within(&sets[larger])) {
            kept.retain(|&smaller| !sets[smaller].is_within(set));
            kept.push(index);
        }
    }
    kept
}
