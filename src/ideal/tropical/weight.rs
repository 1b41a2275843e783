//! Whether one weight lies in the tropical variety.

use super::projective::{Projective, dehomogenised, refuse_parameters};
use crate::algebra::monomial::{MAX_EXPONENT, degree};
use crate::algebra::{Budget, Exact, Halt, Order, Shape, System};
use crate::basis::Basis;
use crate::fan::polyhedral::Int;
use crate::fan::polyhedral::vector::{of_big, weigh};
use crate::ideal::{contains, grevlex_basis, sum};
use num_bigint::BigInt;
use num_traits::One;

pub struct InitialIdeal {
    /// The reduced basis for grevlex, each with its terms in descending order.
    pub basis: Vec<Exact>,
    /// `None` if the weight lies in the variety.
    pub exclusion: Option<Exclusion>,
}

/// Why a weight is not in the variety.
pub struct Exclusion {
    /// A monomial of the initial ideal, none of whose proper divisors is in it.
    pub monomial: Vec<u32>,
    /// An element of the ideal whose initial form is that monomial, which is its first term.
    pub witness: Exact,
}

/// The weight has an entry of any sign for each variable. The ideal is taken as it is, unsaturated.
pub fn initial_ideal(
    system: &System,
    weight: &[BigInt],
    budget: &Budget,
) -> Result<InitialIdeal, Halt> {
    refuse_parameters(system)?;
    let (field, n) = (system.field, system.variables());
    let weight = [of_big(weight), vec![Int::ZERO]].concat();
    let ideal = Projective::closure(field, n, &system.generators, budget)?;
    let ideal = ideal.favouring(&weight, budget)?;
    let forms = Vec::from_iter(ideal.initial_forms(&weight, budget)?.iter().map(dehomogenised));
    let initial = grevlex_basis(field, n, &forms, budget)?;
    let grevlex = Order::grevlex(n);
    let basis = Vec::from_iter(initial.polynomials().iter().map(|f| f.sorted(&grevlex)));
    let Some(monomial) = least_monomial(&initial, &basis, budget)? else {
        return Ok(InitialIdeal { basis, exclusion: None });
    };
    let witness = witness(&ideal.basis, &weight, &monomial, budget)?;
    Ok(InitialIdeal { basis, exclusion: Some(Exclusion { monomial, witness }) })
}

fn term(monomial: &[u32]) -> Exact {
    let mut term = Exact::zero(monomial.len());
    term.push(monomial, One::one());
    term
}

/// The next exponent to try, in a search by doubling.
fn doubled(exponent: u32) -> Result<u32, Halt> {
    if exponent == MAX_EXPONENT {
        return Err(Halt::ExponentOverflow);
    }
    Ok((2 * exponent).clamp(1, MAX_EXPONENT))
}

fn least_monomial(
    ideal: &Basis,
    polynomials: &[Exact],
    budget: &Budget,
) -> Result<Option<Vec<u32>>, Halt> {
    let monomials = polynomials.iter().filter(|f| f.term_count() == 1).map(|f| f.monomial(0));
    if let Some(monomial) = monomials.min_by_key(|monomial| degree(monomial)) {
        return Ok(Some(monomial.to_vec()));
    }
    let n = ideal.variables();
    if !Projective::in_torus(ideal.field(), n, polynomials, budget)?.basis.is_unit() {
        return Ok(None);
    }
    let holds = |monomial: &[u32]| contains(ideal, &[term(monomial)], budget);
    let mut monomial = vec![1; n];
    while !holds(&monomial)? {
        monomial = vec![doubled(monomial[0])?; n];
    }
    for x in 0..n {
        let (mut low, mut high) = (0, monomial[x]);
        while low < high {
            monomial[x] = (low + high) / 2;
            if holds(&monomial)? { high = monomial[x] } else { low = monomial[x] + 1 }
        }
        monomial[x] = high;
    }
    Ok(Some(monomial))
}

/// With enough of the homogenising variable, the monomial m lies in the homogeneous initial ideal.
/// Its normal form then has lower weight, and m − NF(m) is the witness.
fn witness(
    basis: &Basis,
    weight: &[Int],
    monomial: &[u32],
    budget: &Budget,
) -> Result<Exact, Halt> {
    let (n, top) = (monomial.len(), weigh(weight, monomial));
    let mut padding = 0;
    loop {
        let rest = basis.normal_forms(&[term(&[monomial, &[padding]].concat())], budget)?.remove(0);
        if rest.terms().all(|(m, _)| weigh(weight, m) < top) {
            let tail = sum(basis.field(), n, rest.terms().map(|(m, c)| (m[..n].to_vec(), -c)));
            let mut witness = term(monomial);
            tail.terms().for_each(|(m, c)| witness.push(m, c.clone()));
            return Ok(witness);
        }
        padding = doubled(padding)?;
    }
}
