//! A face of a basis's cone, given by the terms that tie with their marks on it.

use crate::algebra::integer::make_primitive_words;
use crate::algebra::monomial::difference;
use crate::algebra::{Order, Shape, Support, invariant};
use num_bigint::BigInt;
use num_traits::{Signed, Zero};

pub struct Face {
    /// The elements whose initial form is no monomial, each with the terms of that form.
    pub ties: Vec<(usize, Vec<usize>)>,
    /// For each variable, whether the face's weights give it none. Empty if that is not known.
    weightless: Vec<bool>,
}

impl Face {
    fn of(
        shape: &dyn Shape,
        elements: impl Iterator<Item = usize>,
        ties: impl Fn(&[u32], &[u32]) -> bool,
    ) -> Self {
        let form = |index: usize| {
            let support: &Support = shape.support(index);
            let mut tied =
                (1..support.terms()).filter(|&term| ties(support.lead(), support.monomial(term)));
            tied.next().map(|first| (index, [0, first].into_iter().chain(tied).collect()))
        };
        Self { ties: elements.filter_map(form).collect(), weightless: Vec::new() }
    }

    /// The face in whose relative interior `weight` lies.
    pub fn at(shape: &dyn Shape, weight: &[BigInt]) -> Self {
        invariant!(is_in_cone(shape, weight));
        // A tie holds modulo 2^64 too, so long weights are multiplied out only to confirm one.
        let low: Vec<u64> =
            weight.iter().map(|w| w.iter_u64_digits().next().unwrap_or(0)).collect();
        let wrapped = |m: &[u32]| {
            low.iter().zip(m).fold(0u64, |sum, (w, &e)| sum.wrapping_add(w.wrapping_mul(e.into())))
        };
        let is_short = weight.iter().all(|w| w.bits() <= Order::WORD_BITS);
        let confirm = |a: &[u32], b: &[u32]| {
            weight.iter().zip(difference(a, b)).map(|(w, v)| w * v).sum::<BigInt>().is_zero()
        };
        let face = Self::of(shape, 0..shape.size(), |lead, term| {
            wrapped(lead) == wrapped(term) && (is_short || confirm(lead, term))
        });
        Self { weightless: weight.iter().map(Zero::is_zero).collect(), ..face }
    }

    /// Whether `monomial` is known to have weight zero, as it can on the orthant's boundary.
    pub fn is_weightless(&self, monomial: &[u32]) -> bool {
        !self.weightless.is_empty()
            && monomial.iter().zip(&self.weightless).all(|(&e, &none)| none || e == 0)
    }

    /// The facet with this primitive normal, on which only the given elements can have ties.
    pub fn normal_to(
        shape: &dyn Shape,
        normal: &[i64],
        elements: impl Iterator<Item = usize>,
    ) -> Self {
        Self::of(shape, elements, |lead, term| is_parallel(lead, term, normal))
    }

    fn tied_pairs<'a>(
        &'a self,
        shape: &'a dyn Shape,
    ) -> impl Iterator<Item = (&'a [u32], &'a [u32])> {
        self.ties.iter().flat_map(|(index, terms)| {
            let support = shape.support(*index);
            terms[1..].iter().map(|&term| (support.lead(), support.monomial(term)))
        })
    }

    /// The primitive inner normal, if this is a facet.
    pub fn normal(&self, shape: &dyn Shape) -> Option<Vec<i64>> {
        let (lead, term) = self.tied_pairs(shape).next()?;
        let mut normal = difference(lead, term);
        make_primitive_words(&mut normal);
        self.tied_pairs(shape)
            .all(|(lead, term)| is_parallel(lead, term, &normal))
            .then_some(normal)
    }

    /// Whether `order` would move the mark of some initial form.
    pub fn turns(&self, shape: &dyn Shape, order: &Order) -> bool {
        self.tied_pairs(shape).any(|(lead, term)| order.compare(lead, term).is_lt())
    }

    pub fn longest_form(&self) -> usize {
        self.ties.iter().map(|(_, terms)| terms.len()).max().unwrap_or(1)
    }
}

#[inline]
fn is_parallel(lead: &[u32], term: &[u32], normal: &[i64]) -> bool {
    let entry = |i: usize| i64::from(lead[i]) - i64::from(term[i]);
    let pivot = normal.iter().position(|&v| v != 0).unwrap_or(0);
    (0..normal.len()).all(|i| entry(i) * normal[pivot] == entry(pivot) * normal[i])
}

fn is_in_cone(shape: &dyn Shape, weight: &[BigInt]) -> bool {
    let weigh = |m: &[u32]| weight.iter().zip(m).map(|(w, &e)| w * e).sum::<BigInt>();
    !weight.iter().any(Signed::is_negative)
        && shape.supports().all(|f| f.tail().map(weigh).max() <= Some(weigh(f.lead())))
}

/// Whether `order` marks the basis as it is marked, which makes it the reduced basis for `order`.
pub fn is_marked_by(shape: &dyn Shape, order: &Order) -> bool {
    shape
        .supports()
        .all(|support| support.tail().all(|term| order.compare(support.lead(), term).is_gt()))
}
