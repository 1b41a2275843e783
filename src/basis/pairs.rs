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
pub struct Member<'a> {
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

    /// Pairs `newer` with `partners`, once for each minimal lcm that no coprime pair has.
    pub fn add<'a>(&mut self, newer: Member, partners: impl Iterator<Item = Member<'a>>) {
        struct Candidate<'a> {
            partner: Member<'a>,
            /// The mask of the lcm divided by the newer lead.
            mask: u64,
            coprime: bool,
        }
        let (masks, lead) = (self.masks, newer.lead);
        let lcm_divides =
            |a: &[u32], b: &[u32]| a.iter().zip(b).zip(lead).all(|((a, b), c)| a <= b.max(c));
        let mut minimal: Vec<Candidate> = Vec::new();
        let mut excess = vec![0; lead.len()];
        for partner in partners {
            excess
                .iter_mut()
                .zip(partner.lead.iter().zip(lead))
                .for_each(|(e, (a, b))| *e = a.saturating_sub(*b));
            let mask = masks.of(&excess);
            let covers = |kept: &Candidate| {
                masks.may_divide(kept.mask, mask) && lcm_divides(kept.partner.lead, partner.lead)
            };
            let is_covered = |kept: &Candidate| {
                masks.may_divide(mask, kept.mask) && lcm_divides(partner.lead, kept.partner.lead)
            };
            let coprime = || partner.lead == excess;
            match minimal.iter_mut().find(|kept| covers(kept)) {
                Some(kept) => kept.coprime |= kept.mask == mask && coprime() && is_covered(kept),
                None => {
                    minimal.retain(|kept| !is_covered(kept));
                    minimal.push(Candidate { partner, mask, coprime: coprime() });
                }
            }
        }
        for Candidate { partner, .. } in minimal.into_iter().filter(|kept| !kept.coprime) {
            let lcm = lcm(partner.lead, lead);
            let sugar = degree(&lcm).saturating_add(partner.surplus.max(newer.surplus));
            self.pending.push(Pair {
                older: partner.id,
                newer: newer.id,
                sugar,
                mask: masks.of(&lcm),
                lcm,
            });
        }
    }
}
