//! Eliminating variables, and the implicit equations of a parametrisation.

use super::{embed, sum, target_basis};
use crate::algebra::factor::{cancel, degree_in};
use crate::algebra::{
    BaseField, Budget, Exact, Field, Halt, Order, Polynomial, System, into_field, out_of_field,
    with_field,
};
use crate::basis::Basis;
use num_rational::BigRational;
use num_traits::One;

/// A conversion whose only purpose is the ideal in the variables that are not `eliminated`.
pub struct EliminationProblem {
    pub system: System,
    pub eliminated: Vec<usize>,
}

impl EliminationProblem {
    /// Starts from the order that favours the variables to keep. For equations such as x = f(t),
    /// the generators are then a basis already, and the walk does all the work.
    pub fn new(
        field: BaseField,
        variables: usize,
        generators: Vec<Exact>,
        eliminated: Vec<usize>,
    ) -> Self {
        let kept = Vec::from_iter((0..variables).filter(|i| !eliminated.contains(i)));
        let (from, to) =
            (Order::eliminating(variables, &kept), Order::eliminating(variables, &eliminated));
        Self {
            system: System { field, parameters: Default::default(), generators, from, to },
            eliminated,
        }
    }

    /// The ideal of the graph of `coordinates`, each a variable with its numerator and denominator,
    /// over the `relations` between the parameters, which are all other variables.
    ///
    /// Where a numerator and a denominator vanish together, the cleared equation holds for every
    /// value of its coordinate. So one more variable, the last, inverts the denominators.
    pub fn of_graph(
        field: BaseField,
        variables: usize,
        coordinates: &[(usize, [Exact; 2])],
        relations: &[Exact],
        budget: &Budget,
    ) -> Result<Self, Halt> {
        let mut parameters =
            Vec::from_iter((0..variables).filter(|&i| coordinates.iter().all(|(x, _)| *x != i)));
        let fractions = coordinates.iter().map(|(_, fraction)| cancel(field, fraction, budget));
        let fractions = fractions.collect::<Result<Vec<_>, _>>()?;
        // Coprime polynomials in one variable have no common zero.
        let is_safe = |fraction: &[Exact; 2]| {
            let used = (0..variables).filter(|&i| fraction.iter().any(|f| degree_in(f, i) > 0));
            fraction[1].degree() == 0 || used.count() == 1
        };
        let n = variables + usize::from(!fractions.iter().all(is_safe));
        let mut generators = Vec::new();
        with_field!(field, k => {
            let lifted = |f: &Exact| into_field(k, &embed(f, n, |i| i));
            let mut inverted = Vec::new();
            for ((x, _), fraction) in coordinates.iter().zip(&fractions) {
                let [above, below] = fraction.each_ref().map(lifted);
                generators.push(out_of_field(k, &Polynomial::variable(k, n, *x).mul(&below, k, budget)?.sub(&above, k)));
                if !is_safe(fraction) && !inverted.contains(&below) {
                    inverted.push(below);
                }
            }
            if n > variables {
                let product = inverted.iter().try_fold(Polynomial::variable(k, n, variables), |all, f| all.mul(f, k, budget))?;
                generators.push(out_of_field(k, &product.sub(&Polynomial::constant(k, n, k.one()), k)));
                parameters.push(variables);
            }
        });
        generators.extend(relations.iter().map(|f| embed(f, n, |i| i)));
        let mut elimination = Self::new(field, n, generators, parameters);
        if fractions.iter().any(|[_, below]| below.degree() > 0) {
            elimination.system.from = Order::grevlex(n);
        }
        Ok(elimination)
    }

    /// The elimination ideal's reduced basis.
    pub fn basis(&self, budget: &Budget) -> Result<Basis, Halt> {
        target_basis(&self.system, &self.eliminated, budget)
    }

    /// Its elements, each sorted by the target order.
    #[cfg(test)]
    pub fn run(&self, budget: &Budget) -> Result<Vec<Exact>, Halt> {
        let basis = self.basis(budget)?;
        Ok(basis.polynomials().iter().map(|g| g.sorted(&self.system.to)).collect())
    }
}

/// `left - right`, for two monomials.
pub fn binomial(field: BaseField, left: Vec<u32>, right: Vec<u32>) -> Exact {
    sum(field, left.len(), [(left, BigRational::one()), (right, -BigRational::one())])
}
