//! Bases over Q from their images modulo primes, with a proof.
//!
//! Let G be an exact reduced basis and p a prime that divides none of its denominators. Then G mod
//! p is a Gröbner basis, and a primitive integer polynomial of the ideal reduces to zero by it. So
//! the standard monomials of any basis of ⟨G mod p⟩ are independent over Q too. Polynomials with
//! that basis's monomials that reduce to zero by G are therefore the reduced basis over Q.

use super::montgomery::{LANES, Residues};
use crate::algebra::{Budget, CompactSort, Halt, PrimeField, Shape, Support};
use crate::basis::finite::quotient::Quotient;
use crate::basis::matrix::{Dividend, Matrix};
use crate::basis::{Crt, Element, Integers, Lanes, MarkedBasis, Primes, is_zero_dimensional};
use num_bigint::BigInt;
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// Computes bases of one ideal from its basis over a batch of primes.
pub type Replay<'a> = dyn FnMut(MarkedBasis<Lanes>) -> Result<Vec<MarkedBasis<Lanes>>, Halt> + 'a;

/// Replays a computation on batch after batch until its result over Q is proved. Returns that, and
/// the number of primes that it came from. The last replay had the monomials of the result.
pub fn prove(
    start: &MarkedBasis<Integers>,
    mut primes: Primes,
    budget: &Budget,
    replay: &mut Replay,
) -> Result<(Vec<MarkedBasis<Integers>>, usize), Halt> {
    // Batches that disagree on the monomials are kept apart. All but finitely many agree.
    let mut rivals: Vec<Images> = Vec::new();
    loop {
        let lanes = primes
            .batch(|field| start.elements().iter().all(|f| field.residue(&f.coefficients[0]) != 0));
        let Some(bases) = lanes.unless_spoiled(replay(image(start, &lanes)?))? else { continue };
        let latest = Images::of(&lanes, &bases);
        let images = match rivals.iter().position(|rival| rival.agrees_with(&latest)) {
            Some(index) => rivals[index].absorb(latest),
            None => {
                rivals.push(latest);
                rivals.last_mut().expect("just pushed")
            }
        };
        if !images.reconstruct(budget)? {
            continue;
        }
        if budget.take_chance() || contains_all(start, &images.candidates, budget)? {
            let basis = |indices: &Vec<usize>| {
                start.with(indices.iter().map(|&i| images.candidates[i].clone()).collect())
            };
            return Ok((images.bases.iter().map(basis).collect(), images.fields.len()));
        }
        images.candidates.clear();
    }
}

/// The basis modulo a batch of primes, which is spoiled if one divides a leading coefficient.
pub fn image(start: &MarkedBasis<Integers>, lanes: &Lanes) -> Result<MarkedBasis<Lanes>, Halt> {
    let element = |f: &Rc<Element<BigInt>>| {
        if lanes.image(&f.coefficients[0]).contains(&0) {
            return Err(lanes.spoil());
        }
        let terms = f.support.monomials().zip(&f.coefficients).map(|(m, c)| (m, lanes.image(c)));
        let (monomials, coefficients): (Vec<_>, Vec<_>) =
            terms.filter(|(_, c)| *c != [0; LANES]).unzip();
        Element::normalised(
            lanes,
            Support::new(start.variables(), monomials.into_iter()),
            coefficients,
        )
    };
    let elements = start.elements().iter().map(element).collect::<Result<_, _>>()?;
    Ok(MarkedBasis::new(lanes.clone(), start.variables(), elements))
}

/// The images of some bases modulo primes that agree on their monomials.
struct Images {
    fields: Vec<PrimeField>,
    /// Each basis as positions in `supports`, which holds a shared element once.
    bases: Vec<Vec<usize>>,
    supports: Vec<Support>,
    /// By batch, element and term.
    residues: Vec<Vec<Vec<[u32; LANES]>>>,
    /// The first elements, as far as they have been reconstructed.
    candidates: Vec<Rc<Element<BigInt>>>,
}

impl Images {
    fn of(lanes: &Lanes, bases: &[MarkedBasis<Lanes>]) -> Self {
        let mut positions = FxHashMap::default();
        let (mut supports, mut residues) = (Vec::new(), Vec::new());
        let mut position = |f: &Rc<Element<Residues>>| {
            *positions.entry(Rc::as_ptr(f)).or_insert_with(|| {
                // The order of a tail depends on the way it was found, and so on the primes.
                let mut terms = Vec::from_iter(0..f.terms());
                terms[1..]
                    .compact_sort_by(|&a, &b| f.support.monomial(b).cmp(f.support.monomial(a)));
                supports.push(Support::new(
                    f.support.variables(),
                    terms.iter().map(|&i| f.support.monomial(i)),
                ));
                residues.push(terms.iter().map(|&i| lanes.decode(&f.coefficients[i])).collect());
                supports.len() - 1
            })
        };
        let bases = bases
            .iter()
            .map(|basis| basis.elements().iter().map(&mut position).collect())
            .collect();
        Self {
            fields: lanes.fields().to_vec(),
            bases,
            supports,
            residues: vec![residues],
            candidates: Vec::new(),
        }
    }

    fn agrees_with(&self, other: &Self) -> bool {
        self.bases == other.bases && self.supports == other.supports
    }

    fn absorb(&mut self, other: Self) -> &mut Self {
        self.fields.extend(other.fields);
        self.residues.extend(other.residues);
        self
    }

    /// Whether every element now has a candidate.
    fn reconstruct(&mut self, budget: &Budget) -> Result<bool, Halt> {
        let crt = Crt::new(&self.fields);
        for (index, support) in self.supports.iter().enumerate().skip(self.candidates.len()) {
            let residue = |term: usize, prime: usize| {
                self.residues[prime / LANES][index][term][prime % LANES]
            };
            // No coefficient comes back as zero, since each is non-zero modulo some prime.
            let Some(row) = crt.row(support.terms(), residue, budget)? else {
                return Ok(false);
            };
            self.candidates.push(Element::normalised(&Integers, support.clone(), row)?);
        }
        Ok(true)
    }
}

/// Whether every polynomial reduces to zero, in exact arithmetic.
fn contains_all(
    basis: &MarkedBasis<Integers>,
    polynomials: &[Rc<Element<BigInt>>],
    budget: &Budget,
) -> Result<bool, Halt> {
    if is_zero_dimensional(basis) {
        let mut quotient = Quotient::new(basis, budget)?;
        return polynomials.iter().try_fold(true, |all, f| Ok(all && quotient.contains(f)?));
    }
    let mut matrix =
        Matrix::new(basis, polynomials.iter().map(|f| Dividend::Whole(&**f)), None, budget)?;
    (0..polynomials.len())
        .try_fold(true, |all, row| Ok(all && matrix.remainder(row)?.columns.is_empty()))
}
