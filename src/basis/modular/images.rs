//! Bases modulo batches of primes, and the way back from them to Q.

use super::crt::Crt;
use super::lanes::Lanes;
use super::montgomery::{LANES, Residues};
use crate::algebra::{Budget, Field, Halt, PrimeField, Shape, Support};
use crate::basis::{Element, Integers, MarkedBasis};
use num_bigint::BigInt;
use rustc_hash::FxHashMap;
use std::cell::OnceCell;
use std::rc::Rc;

/// A view of a basis over Q that threads can share.
pub struct SharedBasis<'a> {
    variables: usize,
    elements: Vec<(&'a Support, &'a [BigInt])>,
}

impl<'a> SharedBasis<'a> {
    pub fn new(basis: &'a MarkedBasis<Integers>) -> Self {
        let elements = basis.elements().iter().map(|f| (&f.support, &f.coefficients[..]));
        Self { variables: basis.variables(), elements: elements.collect() }
    }

    /// Spoils the batch if one of its primes divides a marked coefficient.
    pub fn image(&self, lanes: &Lanes) -> Result<MarkedBasis<Lanes>, Halt> {
        let mut elements = Vec::new();
        for (support, row) in &self.elements {
            let row: Vec<Residues> = row.iter().map(|c| lanes.image(c)).collect();
            if row[0].contains(&0) {
                return Err(lanes.spoil());
            }
            let (support, row) = without_zeros(support, row, &[0; LANES]);
            elements.push(Element::normalised(lanes, support, row)?);
        }
        Ok(MarkedBasis::new(lanes.clone(), self.variables, elements))
    }
}

/// Whether the prime divides no marked coefficient.
pub fn keeps_marks(field: &PrimeField, basis: &MarkedBasis<Integers>) -> bool {
    basis.elements().iter().all(|f| field.residue(&f.coefficients[0]) != 0)
}

/// The image modulo a prime that keeps the marks.
pub fn image_in(field: PrimeField, basis: &MarkedBasis<Integers>) -> MarkedBasis<PrimeField> {
    let element = |f: &Rc<Element<BigInt>>| {
        let inverse = field.inverse(&field.residue(&f.coefficients[0]));
        let row = f.coefficients.iter().map(|c| field.mul(&field.residue(c), &inverse));
        let (support, row) = without_zeros(&f.support, row.collect(), &0);
        Rc::new(Element::new(support, row))
    };
    MarkedBasis::new(field, basis.variables(), basis.elements().iter().map(element).collect())
}

fn without_zeros<C: PartialEq>(support: &Support, row: Vec<C>, zero: &C) -> (Support, Vec<C>) {
    if !row.contains(zero) {
        return (support.clone(), row);
    }
    let terms = support.monomials().zip(row).filter(|(_, c)| c != zero);
    let (monomials, row): (Vec<_>, Vec<_>) = terms.unzip();
    (Support::new(support.variables(), monomials.into_iter()), row)
}

/// The images of some bases modulo primes that agree on their monomials.
pub struct Images {
    fields: Vec<PrimeField>,
    /// Each basis as positions in `supports`, which holds a shared element once.
    bases: Vec<Vec<usize>>,
    supports: Vec<Support>,
    /// By element, batch and term.
    residues: Vec<Vec<Vec<[u32; LANES]>>>,
}

impl Images {
    pub fn of(lanes: &Lanes, bases: Vec<MarkedBasis<Lanes>>) -> Self {
        let (mut positions, mut distinct) = (FxHashMap::default(), Vec::new());
        let mut position = |f: &Rc<Element<Residues>>| {
            *positions.entry(Rc::as_ptr(f)).or_insert_with(|| {
                distinct.push(f.clone());
                distinct.len() - 1
            })
        };
        let bases = bases.into_iter();
        let bases = bases.map(|basis| basis.elements().iter().map(&mut position).collect());
        let (bases, mut supports, mut residues) = (bases.collect(), Vec::new(), Vec::new());
        for f in distinct {
            let (support, mut row) = match Rc::try_unwrap(f) {
                Ok(f) => (f.support, f.coefficients),
                Err(f) => (f.support.clone(), f.coefficients.clone()),
            };
            row.iter_mut().for_each(|c| *c = lanes.decode(c));
            supports.push(support);
            residues.push(vec![row]);
        }
        Self { fields: lanes.fields().to_vec(), bases, supports, residues }
    }

    pub fn primes(&self) -> usize {
        self.fields.len()
    }

    /// The primes modulo which every reconstructed coefficient is congruent to its image. A
    /// denominator takes twice as many as its numerators then do, so the last can be left out.
    fn numerator_fields(&self) -> &[PrimeField] {
        const FEW: usize = 256;
        &self.fields[..(self.primes() * 5 / 8).max(FEW).min(self.primes())]
    }

    /// The product of those primes is at least 2 to this power.
    pub fn modulus_bits(&self) -> u64 {
        self.numerator_fields().iter().map(|field| u64::from(field.prime().ilog2())).sum()
    }

    pub fn agrees_with(&self, other: &Self) -> bool {
        self.bases == other.bases && self.supports == other.supports
    }

    pub fn absorb(&mut self, other: Self) {
        self.fields.extend(other.fields);
        for (own, other) in self.residues.iter_mut().zip(other.residues) {
            own.extend(other);
        }
    }

    /// Extends `found`, the first elements over Q, as far as the primes allow. Gives the bases
    /// once it has them all.
    pub fn reconstruct(
        &self,
        found: &mut Vec<Rc<Element<BigInt>>>,
        variables: usize,
        budget: &Budget,
    ) -> Result<Option<Vec<MarkedBasis<Integers>>>, Halt> {
        let (crt, fewer) = (Crt::new(&self.fields), self.numerator_fields());
        let shorter = OnceCell::new();
        for (support, batches) in self.supports.iter().zip(&self.residues).skip(found.len()) {
            let residue = |term: usize, prime: usize| batches[prime / LANES][term][prime % LANES];
            let mut row = None;
            if fewer.len() < self.primes() && support.terms() > 8 {
                let Some(head) = crt.row(3, residue, budget)? else { return Ok(None) };
                let denominator = Vec::from_iter(fewer.iter().map(|it| it.residue(&head[0])));
                let numerator = |term, prime: usize| {
                    fewer[prime].mul(&residue(term, prime), &denominator[prime])
                };
                let shorter = shorter.get_or_init(|| Crt::new(fewer));
                row = shorter.row(support.terms(), numerator, budget)?;
            }
            // No coefficient comes back as zero, since each is non-zero in the first batch.
            if row.is_none() {
                row = crt.row(support.terms(), residue, budget)?;
            }
            let Some(row) = row else { return Ok(None) };
            found.push(Element::normalised(&Integers, support.clone(), row)?);
        }
        let basis = |positions: &Vec<usize>| {
            let elements = positions.iter().map(|&i| found[i].clone()).collect();
            MarkedBasis::new(Integers, variables, elements)
        };
        Ok(Some(self.bases.iter().map(basis).collect()))
    }
}
