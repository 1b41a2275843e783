//! An ideal split into pieces whose tropical varieties are pure, and can be certified whole
//! (Gianni, Trager and Zacharias).

use super::projective::{Projective, without_factor};
use crate::algebra::factor::factor;
use crate::algebra::monomial::divides;
use crate::algebra::{
    BaseField, Budget, CompactSort, Exact, Field, Halt, Order, Shape, with_field,
};
use crate::basis::{HilbertSeries, dimension};
use crate::fan::polyhedral::Int;
use crate::ideal::invariants::Hilbert;
use crate::ideal::operations::{Construction, Operation};
use crate::ideal::{grevlex_basis, sum};
use num_bigint::BigInt;

/// An ideal each of whose components projects onto the space of the `independent` variables, with
/// finite generic fibres.
pub struct Dominant {
    pub ideal: Projective,
    pub independent: Vec<usize>,
    /// The number of points in a generic fibre, with multiplicities.
    pub degree: Int,
}

/// Pieces that hold between them every component of a dimension above `lowest`, and no zero that
/// the ideal lacks.
pub fn pieces(ideal: &Projective, lowest: usize, budget: &Budget) -> Result<Vec<Dominant>, Halt> {
    let (mut rest, mut pieces) = (ideal.clone(), Vec::new());
    while rest.dimension() > Some(lowest) {
        let independent = independent_variables(&rest.basis);
        let (degree, denominators) = generic_fibre(&rest, &independent, budget)?;
        let mut dominant = rest.clone();
        for f in denominators {
            if may_be_zero_divisor(&dominant, &f, budget)? {
                dominant = saturation(&dominant, vec![f], budget)?;
            }
        }
        let gained = further_generators(&rest, &dominant, budget)?;
        pieces.push(Dominant { ideal: dominant, independent, degree });
        if gained.is_empty() {
            break;
        }
        rest = saturation(&rest, gained, budget)?;
    }
    Ok(pieces)
}

/// Few polynomials that generate the `larger` ideal together with the `smaller`.
fn further_generators(
    smaller: &Projective,
    larger: &Projective,
    budget: &Budget,
) -> Result<Vec<Exact>, Halt> {
    let (mut reached, mut further) = (smaller.basis.clone(), Vec::new());
    let mut candidates = larger.basis.polynomials();
    candidates.compact_sort_by_key(|f| (f.degree(), f.term_count()));
    loop {
        let remainders = reached.normal_forms(&candidates, budget)?;
        let Some(next) = remainders.iter().position(|f| !f.is_zero()) else { return Ok(further) };
        further.push(candidates[next].clone());
        let generators = [smaller.basis.polynomials(), further.clone()].concat();
        reached = grevlex_basis(reached.field(), reached.variables(), &generators, budget)?;
    }
}

/// As many variables as possible, such that no lead is made of them alone.
fn independent_variables(basis: &dyn Shape) -> Vec<usize> {
    let (n, mut leads) = (basis.variables(), basis.leads());
    let (most, mut chosen) = (dimension(n, &leads), Vec::new());
    for x in (0..n).rev() {
        let mut without = leads.clone();
        without.iter_mut().for_each(|lead| lead[x] = 0);
        if dimension(n, &without) == most {
            leads = without;
            chosen.push(x);
        }
    }
    chosen
}

/// With the independent variables taken into the coefficients: the number of zeros, and the
/// irreducible factors of a basis's leading coefficients, less the variables. Every other
/// component lies where one of those vanishes.
fn generic_fibre(
    ideal: &Projective,
    independent: &[usize],
    budget: &Budget,
) -> Result<(Int, Vec<Exact>), Halt> {
    let n = ideal.variables();
    let bound = Vec::from_iter((0..n).filter(|x| !independent.contains(x)));
    let bound_part = |monomial: &[u32]| Vec::from_iter(bound.iter().map(|&x| monomial[x]));
    // A free module over the independent variables has constant leading coefficients.
    if ideal.basis.supports().all(|f| independent.iter().all(|&x| f.lead()[x] == 0)) {
        let leads = Vec::from_iter(ideal.basis.supports().map(|f| bound_part(f.lead())));
        return Ok((count_below(&leads, bound.len(), budget)?, Vec::new()));
    }
    let basis = ideal.reordered(block_order(&bound, n), budget)?.basis;
    let mut elements = Vec::from_iter(0..basis.size());
    elements.compact_sort_by_key(|&i| {
        let lead = basis.support(i).lead();
        (bound.iter().map(|&x| lead[x]).sum::<u32>(), lead.iter().sum::<u32>())
    });
    let (mut leads, mut factors) = (Vec::<Vec<u32>>::new(), Vec::new());
    for index in elements {
        let lead = bound_part(basis.support(index).lead());
        if leads.iter().any(|earlier| divides(earlier, &lead)) {
            continue;
        }
        let f = basis.polynomial(index);
        let top = f.select((0..f.term_count()).filter(|&t| bound_part(f.monomial(t)) == lead));
        if top.term_count() > 1 {
            for (g, _) in factor(basis.field(), &without_factor(&top, &|_| true), budget)? {
                if !factors.contains(&g) {
                    factors.push(g);
                }
            }
        }
        leads.push(lead);
    }
    Ok((count_below(&leads, bound.len(), budget)?, factors))
}

/// The number of monomials that no lead divides, which is finite.
fn count_below(leads: &[Vec<u32>], variables: usize, budget: &Budget) -> Result<Int, Halt> {
    Ok(Int::from(&Hilbert::of_leads(variables, leads, budget)?.degree()))
}

/// Grevlex on the `first` variables, and then grevlex.
fn block_order(first: &[usize], variables: usize) -> Order {
    let prefix = |length: usize| {
        Vec::from_iter((0..variables).map(|x| BigInt::from(u8::from(first[..length].contains(&x)))))
    };
    (1..=first.len())
        .fold(Order::grevlex(variables), |order, length| order.refining(prefix(length)))
}

/// A form of degree e is none exactly if adding it multiplies the Hilbert series by 1 − t^e.
/// An unlucky prime can give a false alarm, which costs a needless saturation.
fn may_be_zero_divisor(ideal: &Projective, f: &Exact, budget: &Budget) -> Result<bool, Halt> {
    let n = ideal.variables();
    // A new variable is no zero divisor, and has the same effect on the numerator.
    let mut leads = ideal.basis.leads();
    leads.iter_mut().for_each(|lead| lead.push(0));
    leads.push([vec![0; n], vec![f.degree() as u32]].concat());
    let expected = HilbertSeries::of(&leads, &vec![1; n + 1], budget)?;
    let falls_short = |field: BaseField, mut generators: Vec<Exact>| {
        generators.push(sum(field, n, f.terms().map(|(m, c)| (m.to_vec(), c.clone()))));
        let section = grevlex_basis(field, n, &generators, budget)?;
        Ok(HilbertSeries::of(&section.leads(), &vec![1; n], budget)? != expected)
    };
    match ideal.modular_image() {
        Some((field, images))
            if f.coefficients().iter().all(|c| with_field!(field, k => k.image(c).is_some())) =>
        {
            falls_short(field, images)
        }
        _ => falls_short(ideal.basis.field(), ideal.basis.polynomials()),
    }
}

/// The ideal without the components on which all of `by` vanish.
fn saturation(ideal: &Projective, by: Vec<Exact>, budget: &Budget) -> Result<Projective, Halt> {
    let (field, n) = (ideal.basis.field(), ideal.variables());
    let operands = [ideal.basis.polynomials(), by].map(Construction::Generators);
    let saturation = Construction::Apply(Operation::Saturation, operands.into());
    let generators = saturation.evaluate(field, n, &mut Default::default(), budget)?;
    let basis = grevlex_basis(field, n, &generators, budget)?;
    Ok(Projective { basis, order: Order::grevlex(n) })
}
