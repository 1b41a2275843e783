//! What a Gröbner basis answers: invariants, membership, solutions, elimination, knapsacks, splits.

pub mod cases;
pub mod cofactors;
pub mod deformation;
pub mod elimination;
pub mod invariants;
pub mod knapsack;
pub mod operations;
pub mod solve;
pub mod split;
#[cfg(test)]
pub mod testing;
pub mod toric;
pub mod tropical;

pub use crate::algebra::embed;
use crate::algebra::{
    BaseField, Budget, Exact, Field, Halt, Order, Polynomial, System, out_of_field, with_field,
};
use crate::basis::Basis;
use crate::walk::{self, Algorithm, Plan};
use num_rational::BigRational;

/// The sum of any terms with rational coefficients, taken in the field.
pub fn sum(
    field: BaseField,
    variables: usize,
    terms: impl IntoIterator<Item = (Vec<u32>, BigRational)>,
) -> Exact {
    let terms: Vec<_> = terms.into_iter().collect();
    with_field!(field, k => {
        let images = terms.iter().filter_map(|(m, c)| Some((m, k.image(c)?)));
        out_of_field(k, &Polynomial::from_terms(k, variables, images))
    })
}

/// The conversion from grevlex to `to`.
pub fn conversion(field: BaseField, generators: Vec<Exact>, to: Order) -> System {
    System {
        field,
        parameters: Default::default(),
        generators,
        from: Order::grevlex(to.variables()),
        to,
    }
}

/// The reduced basis for the target order, of the ideal left when `eliminate` is eliminated.
pub fn target_basis(system: &System, eliminate: &[usize], budget: &Budget) -> Result<Basis, Halt> {
    let plan = Plan {
        algorithm: Algorithm::Auto,
        eliminate: eliminate.to_vec(),
        result_only: true,
        ..Plan::default()
    };
    Ok(walk::convert(system, &plan, budget, &mut |_| {})?.basis)
}

pub fn grevlex_basis(
    field: BaseField,
    variables: usize,
    generators: &[Exact],
    budget: &Budget,
) -> Result<Basis, Halt> {
    Basis::of(field, generators, &Order::grevlex(variables), budget)
}

/// Whether every one of `polynomials` lies in the basis's ideal.
pub fn contains(basis: &Basis, polynomials: &[Exact], budget: &Budget) -> Result<bool, Halt> {
    Ok(basis.normal_forms(polynomials, budget)?.iter().all(Polynomial::is_zero))
}
