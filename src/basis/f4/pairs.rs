//! The pairs that Buchberger's algorithm has yet to reduce, pruned by the criteria of Gebauer and
//! Möller and ranked by sugar.

use crate::algebra::monomial::{Masks, degree, divides, lcm};

pub struct Pair {
    pub older: usize,
    pub newer: usize,
    pub sugar: u64,
    lcm: Vec<u32>,
    mask: u64,
}

/// What the criteria need to know of a polynomial.
#[derive(Clone, Copy)]
pub struct Partner<'a> {
    pub id: usize,
    pub lead: &'a [u32],
    /// Its sugar, less the degree of its lead.
    pub surplus: u64,
}

pub struct Pairs {
    masks: Masks,
    pending: Vec<Pair>,
}

impl Pairs {
    pub fn new(variables: usize) -> Self {
        Self { masks: Masks::new(variables), pending: Vec::new() }
    }

    pub fn count(&self) -> usize {
        self.pending.len()
    }

    pub fn least_sugar(&self) -> Option<u64> {
        self.pending.iter().map(|pair| pair.sugar).min()
    }

    pub fn take(&mut self, sugar: u64) -> Vec<Pair> {
        self.pending.extract_if(.., |pair| pair.sugar == sugar).collect()
    }

    /// The chain criterion: drops the pairs that follow from their members' pairs with `lead`.
    pub fn drop_chained<'a>(&mut self, lead: &[u32], lead_of: impl Fn(usize) -> &'a [u32]) {
        let (masks, mask) = (self.masks, self.masks.of(lead));
        self.pending.retain(|pair| {
            let same_lcm = |id| lead_of(id).iter().zip(lead).map(|(a, b)| a.max(b)).eq(&pair.lcm);
            !(masks.may_divide(mask, pair.mask) && divides(lead, &pair.lcm))
                || same_lcm(pair.older)
                || same_lcm(pair.newer)
        });
    }

    pub fn add<'a>(&mut self, newer: Partner, partners: impl Iterator<Item = Partner<'a>>) {
        for partner in essential_partners(newer.lead, partners) {
            let lcm = lcm(partner.lead, newer.lead);
            let sugar = degree(&lcm).saturating_add(partner.surplus.max(newer.surplus));
            self.pending.push(Pair {
                older: partner.id,
                newer: newer.id,
                sugar,
                mask: self.masks.of(&lcm),
                lcm,
            });
        }
    }
}

/// One partner for each minimal lcm with `lead` that no coprime partner has.
#[inline(never)]
fn essential_partners<'a>(
    lead: &[u32],
    partners: impl Iterator<Item = Partner<'a>>,
) -> Vec<Partner<'a>> {
    let (masks, mut excess) = (Masks::new(lead.len()), vec![0; lead.len()]);
    // Each with the degree and the mask of its lcm divided by `lead`.
    let measured = partners.map(|partner| {
        let exponents = excess.iter_mut().zip(partner.lead.iter().zip(lead));
        exponents.for_each(|(e, (a, b))| *e = a.saturating_sub(*b));
        (degree(&excess), masks.of(&excess), partner)
    });
    let (mut rest, mut essential) = (Vec::from_iter(measured), Vec::new());
    // An lcm of least degree is minimal, and the first few rule out nearly all the others.
    while let Some(&(least, mask, partner)) = rest.iter().min_by_key(|entry| entry.0) {
        let mut coprime = false;
        rest.retain(|&(size, other_mask, other)| {
            let mut exponents = partner.lead.iter().zip(other.lead).zip(lead);
            let covered =
                masks.may_divide(mask, other_mask) && exponents.all(|((a, b), c)| a <= b.max(c));
            coprime |= covered && size == least && degree(other.lead) == least;
            !covered
        });
        essential.extend((!coprime).then_some(partner));
    }
    essential
}
