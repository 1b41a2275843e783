//! Leading monomials in a tree whose every node holds the gcd of those below it. Where neighbours
//! are alike, as along a long edge of a staircase, a search passes over nearly all of them.

use crate::algebra::monomial::{Masks, divides};

const BRANCHES: usize = 4;

pub struct LeadTree {
    variables: usize,
    ids: Vec<usize>,
    /// The leads in the order of arrival, then their gcds by `BRANCHES`, and so on up to one.
    levels: Vec<Vec<u32>>,
}

impl LeadTree {
    pub fn new(variables: usize) -> Self {
        Self { variables, ids: Vec::new(), levels: vec![Vec::new()] }
    }

    pub fn push(&mut self, id: usize, lead: &[u32]) {
        let (n, mut node) = (self.variables, self.ids.len());
        if node == BRANCHES.pow(self.levels.len() as u32 - 1) {
            self.levels.push(self.levels[self.levels.len() - 1].clone());
        }
        self.ids.push(id);
        for level in &mut self.levels {
            if level.len() == node * n {
                level.extend(lead);
            }
            level[node * n..].iter_mut().zip(lead).for_each(|(least, &e)| *least = e.min(*least));
            node /= BRANCHES;
        }
    }

    fn gcd(&self, level: usize, node: usize) -> &[u32] {
        &self.levels[level][node * self.variables..][..self.variables]
    }

    fn children(&self, level: usize, node: usize) -> std::ops::Range<usize> {
        let count = self.levels[level - 1].len() / self.variables;
        node * BRANCHES..count.min((node + 1) * BRANCHES)
    }

    /// The oldest lead that divides `monomial`. Adds the nodes that it looked at to `work`.
    pub fn divisor(&self, monomial: &[u32], work: &mut usize) -> Option<usize> {
        self.divisor_below(self.levels.len() - 1, 0, monomial, work)
    }

    fn divisor_below(
        &self,
        level: usize,
        node: usize,
        monomial: &[u32],
        work: &mut usize,
    ) -> Option<usize> {
        *work += 1;
        if !divides(self.gcd(level, node), monomial) {
            None
        } else if level == 0 {
            Some(self.ids[node])
        } else {
            self.children(level, node)
                .find_map(|child| self.divisor_below(level - 1, child, monomial, work))
        }
    }

    /// Offers every lead to `least`, but for subtrees in which none can be accepted.
    pub fn offer(&self, least: &mut MinimalLcms) {
        self.offer_below(self.levels.len() - 1, 0, least);
    }

    fn offer_below(&self, level: usize, node: usize, least: &mut MinimalLcms) {
        if !least.admits(self.gcd(level, node)) {
            return;
        } else if level == 0 {
            return least.accept(self.ids[node]);
        }
        // The smallest lcm goes first, since it rules out the most.
        let children = self.children(level, node);
        let first =
            children.clone().min_by_key(|&child| least.excess_degree(self.gcd(level - 1, child)));
        for child in first.into_iter().chain(children.filter(|&child| Some(child) != first)) {
            self.offer_below(level - 1, child, least);
        }
    }
}

/// The minimal ones among the lcms of one lead with others, each with one partner that gives it.
pub struct MinimalLcms<'a> {
    lead: &'a [u32],
    masks: Masks,
    /// Each lcm divided by the lead, after its mask and its partner.
    found: Vec<(u64, usize, Vec<u32>)>,
    /// The same for the monomial last asked about.
    excess: Vec<u32>,
    pub work: usize,
}

impl<'a> MinimalLcms<'a> {
    pub fn new(lead: &'a [u32]) -> Self {
        let (masks, excess) = (Masks::new(lead.len()), vec![0; lead.len()]);
        Self { lead, masks, found: Vec::new(), excess, work: 0 }
    }

    pub fn partners(&self) -> impl Iterator<Item = usize> {
        self.found.iter().map(|found| found.1)
    }

    fn excess_degree(&self, other: &[u32]) -> u64 {
        other.iter().zip(self.lead).map(|(a, b)| u64::from(a.saturating_sub(*b))).sum()
    }

    /// Whether no lcm found so far divides that with `other`.
    fn admits(&mut self, other: &[u32]) -> bool {
        for (e, (a, b)) in self.excess.iter_mut().zip(other.iter().zip(self.lead)) {
            *e = a.saturating_sub(*b);
        }
        let (masks, mask) = (self.masks, self.masks.of(&self.excess));
        let divisor = self.found.iter().position(|(found_mask, _, found)| {
            masks.may_divide(*found_mask, mask) && divides(found, &self.excess)
        });
        self.work += 8 + divisor.unwrap_or(self.found.len()) / 4;
        if let Some(at) = divisor {
            // What rules out one is likely to rule out the next.
            self.found.swap(at, at / 2);
        }
        divisor.is_none()
    }

    /// Takes the monomial that was last admitted.
    fn accept(&mut self, id: usize) {
        let (masks, mask) = (self.masks, self.masks.of(&self.excess));
        self.found.retain(|(found_mask, _, found)| {
            !(masks.may_divide(mask, *found_mask) && divides(&self.excess, found))
        });
        self.found.push((mask, id, self.excess.clone()));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::monomial::lcm;
    use std::collections::BTreeSet;

    #[test]
    fn the_tree_finds_what_a_scan_finds() {
        let mut rng = fastrand::Rng::with_seed(2);
        let (mut tree, mut leads) = (LeadTree::new(4), Vec::<Vec<u32>>::new());
        for id in 0..150 {
            let [new, lead] = [(); 2].map(|()| Vec::from_iter((0..4).map(|_| rng.u32(..30))));
            tree.push(id, &new);
            leads.push(new);
            assert_eq!(tree.divisor(&lead, &mut 0), leads.iter().position(|l| divides(l, &lead)));
            let lcms = BTreeSet::from_iter(leads.iter().map(|other| lcm(other, &lead)));
            let minimal = lcms.iter().filter(|m| lcms.iter().all(|l| l == *m || !divides(l, m)));
            let mut least = MinimalLcms::new(&lead);
            tree.offer(&mut least);
            let mut found = Vec::from_iter(least.partners().map(|id| lcm(&leads[id], &lead)));
            found.sort();
            assert_eq!(found, Vec::from_iter(minimal.cloned()));
        }
    }
}
