//! Numbers monomials in the order in which they are first seen.

use super::monomial::{MAX_EXPONENT, key, place_width};
use super::{Halt, Support};

const VACANT: u32 = u32::MAX;

#[derive(Clone, Debug)]
pub struct MonomialTable {
    variables: usize,
    exponents: Vec<u32>,
    keys: Vec<u64>,
    /// Open addressing, at most a quarter full, since each collision is a mispredicted branch.
    slots: Vec<u32>,
    /// Whether every monomial seen fits its key, so that equal keys mean equal monomials.
    injective: bool,
}

impl MonomialTable {
    pub fn new(variables: usize) -> Self {
        let (exponents, keys) = (Vec::with_capacity(16 * variables), Vec::with_capacity(16));
        Self { variables, exponents, keys, slots: vec![VACANT; 64], injective: true }
    }

    pub fn variables(&self) -> usize {
        self.variables
    }

    pub fn count(&self) -> usize {
        self.keys.len()
    }

    #[inline]
    pub fn monomial(&self, index: u32) -> &[u32] {
        &self.exponents[index as usize * self.variables..][..self.variables]
    }

    /// The monomials with these numbers.
    pub fn support(&self, indices: impl ExactSizeIterator<Item = u32>) -> Support {
        Support::keyed(self.variables, indices.map(|i| (self.monomial(i), self.keys[i as usize])))
    }

    pub fn find(&self, monomial: &[u32]) -> Option<u32> {
        self.probe(key(monomial), |index| self.monomial(index) == monomial).ok()
    }

    pub fn insert(&mut self, monomial: &[u32]) -> u32 {
        self.reserve(1);
        self.note_largest(monomial.iter().copied().max().unwrap_or(0));
        let key = key(monomial);
        match self.probe(key, |index| self.injective || self.monomial(index) == monomial) {
            Ok(index) => index,
            Err(slot) => {
                self.exponents.extend_from_slice(monomial);
                self.occupy(slot, key)
            }
        }
    }

    /// Appends to `indices` the number of `factor` times each monomial of `support`.
    pub fn insert_multiple(
        &mut self,
        support: &Support,
        factor: &[u32],
        indices: &mut Vec<u32>,
    ) -> Result<(), Halt> {
        let largest = support.envelope().iter().zip(factor).map(|(a, b)| a + b).max().unwrap_or(0);
        if largest > MAX_EXPONENT {
            return Err(Halt::ExponentOverflow);
        }
        self.note_largest(largest);
        self.reserve(support.terms());
        let (start, shift, keys) = (indices.len(), key(factor), support.keys());
        reserve_sparingly(indices, keys.len());
        indices.resize(start + keys.len(), 0);
        let (indices, mut term) = (&mut indices[start..], 0);
        loop {
            if self.injective {
                term += self.look_up(&keys[term..], shift, &mut indices[term..]);
            }
            let Some(key) = keys.get(term) else { return Ok(()) };
            let key = key.wrapping_add(shift);
            let product = || support.monomial(term).iter().zip(factor).map(|(a, b)| a + b);
            let same = |index| self.injective || product().eq(self.monomial(index).iter().copied());
            indices[term] = match self.probe(key, same) {
                Ok(index) => index,
                Err(slot) => {
                    self.exponents.extend(product());
                    self.occupy(slot, key)
                }
            };
            term += 1;
        }
    }

    /// Numbers the shifted keys up to the first that is new, and returns how many those are.
    #[inline(never)]
    fn look_up(&self, keys: &[u64], shift: u64, indices: &mut [u32]) -> usize {
        for (count, (key, index)) in keys.iter().zip(indices).enumerate() {
            match self.probe(key.wrapping_add(shift), |_| true) {
                Ok(found) => *index = found,
                Err(_) => return count,
            }
        }
        keys.len()
    }

    fn note_largest(&mut self, exponent: u32) {
        self.injective &= exponent >> place_width(self.variables) == 0;
    }

    /// The monomial's number, or else the vacant slot where it belongs.
    #[inline(always)]
    fn probe(&self, key: u64, same: impl Fn(u32) -> bool) -> Result<u32, usize> {
        let last = self.slots.len() - 1;
        let mixed = (key ^ key >> 29).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let mut slot = (mixed >> 32) as usize & last;
        loop {
            match self.slots[slot] {
                VACANT => return Err(slot),
                index if self.keys[index as usize] == key && same(index) => return Ok(index),
                _ => slot = (slot + 1) & last,
            }
        }
    }

    fn occupy(&mut self, slot: usize, key: u64) -> u32 {
        self.slots[slot] = self.keys.len() as u32;
        self.keys.push(key);
        self.slots[slot]
    }

    fn reserve(&mut self, more: usize) {
        let needed = 4 * (self.count() + more);
        if needed > self.slots.len() {
            self.slots = vec![VACANT; needed.next_power_of_two()];
            for index in 0..self.count() {
                if let Err(slot) = self.probe(self.keys[index], |_| false) {
                    self.slots[slot] = index as u32;
                }
            }
        }
    }
}

/// Makes room in a list of numbers. It can be most of the memory in use, so a long one does not double.
pub fn reserve_sparingly(list: &mut Vec<u32>, more: usize) {
    if list.capacity() < list.len() + more {
        list.reserve_exact(more + list.len().min(1 << 16).max(list.len() / 8));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::monomial::product;

    #[test]
    fn numbers_agree_with_a_list_even_when_keys_collide() {
        let mut rng = fastrand::Rng::with_seed(2);
        for (n, bound) in [(1, 50), (3, 4), (16, 40), (20, 2)] {
            let mut random =
                || (0..n).map(|i| if i + 2 < n { 0 } else { rng.u32(..bound) }).collect::<Vec<_>>();
            let (mut table, mut list) = (MonomialTable::new(n), Vec::new());
            for _ in 0..600 {
                let (a, b) = (random(), random());
                let whole = product(&a, &b).unwrap();
                if !list.contains(&whole) {
                    list.push(whole.clone());
                }
                let mut found = Vec::new();
                table
                    .insert_multiple(&Support::new(n, [&a[..]].into_iter()), &b, &mut found)
                    .unwrap();
                assert_eq!(list[found[0] as usize], whole);
                assert_eq!((table.insert(&whole), table.find(&whole)), (found[0], Some(found[0])));
            }
            assert_eq!(table.count(), list.len());
        }
    }
}
