//! Random problems, and a short way to write small ones.

use crate::algebra::integer::big_vector;
use crate::algebra::monomial::{degree, divides};
use crate::algebra::{BaseField, Budget, Field, Order, Polynomial, PrimeField, Rationals, System};
use crate::basis::Basis;
use crate::walk::{Algorithm, Plan, Step, convert};
use fastrand::Rng;
use num_rational::BigRational;

pub fn fields() -> [BaseField; 4] {
    let finite = |p| BaseField::Prime(PrimeField::new(p).unwrap());
    [BaseField::Rationals, finite(2), finite(32003), finite(2147483647)]
}

pub fn polynomial(field: BaseField, terms: &[(i64, Vec<u32>)]) -> Polynomial<BigRational> {
    let rational = terms.iter().map(|(c, m)| (m, BigRational::from_integer((*c).into())));
    let sum = Polynomial::from_terms(&Rationals, terms[0].1.len(), rational);
    match field {
        BaseField::Rationals => sum,
        BaseField::Prime(field) => {
            sum.filter_map(|c| field.image(c).filter(|&c| c != 0).map(|c| field.representative(&c)))
        }
    }
}

pub fn system<const N: usize>(generators: &[&[(i64, [u32; N])]], from: Order, to: Order) -> System {
    let field = BaseField::Rationals;
    let read = |f: &&[(i64, [u32; N])]| {
        polynomial(field, &Vec::from_iter(f.iter().map(|(c, m)| (*c, m.to_vec()))))
    };
    System {
        field,
        parameters: Default::default(),
        generators: generators.iter().map(read).collect(),
        from,
        to,
    }
}

/// Small entries, so that paths often start on walls and pass through vertices.
pub fn random_order(rng: &mut Rng, n: usize) -> Order {
    loop {
        let rows = (0..n).map(|row| {
            big_vector(&Vec::from_iter((0..n).map(|_| rng.i64(-(row.min(1) as i64)..3))))
        });
        if let Ok(order) = Order::from_matrix(n, rows.collect()) {
            return order;
        }
    }
}

pub fn random_system(rng: &mut Rng, field: BaseField, most_terms: usize) -> System {
    let n = rng.usize(2..=4);
    let degree = if most_terms == 2 { 9 } else { 7 - n };
    let generator = |rng: &mut Rng| {
        let term = |rng: &mut Rng| {
            let mut monomial = vec![0; n];
            (0..rng.usize(..=degree.min(9))).for_each(|_| monomial[rng.usize(..n)] += 1);
            (rng.i64(1..6) * if rng.bool() { 1 } else { -1 }, monomial)
        };
        polynomial(field, &Vec::from_iter((0..rng.usize(2..=most_terms)).map(|_| term(rng))))
    };
    let generators = (0..rng.usize(2..=n.min(3))).map(|_| generator(rng)).collect();
    System {
        field,
        parameters: Default::default(),
        generators,
        from: random_order(rng, n),
        to: random_order(rng, n),
    }
}

pub fn plan(algorithm: Algorithm) -> Plan {
    Plan { algorithm, prove_steps: true, ..Plan::default() }
}

/// The steps with the basis after each, and the result.
pub fn trace(system: &System, plan: &Plan) -> (Vec<(Step, Basis)>, Basis) {
    let mut steps = Vec::new();
    let outcome = convert(system, plan, &Budget::unlimited(), &mut |visit| {
        steps.extend(visit.step.cloned().zip(visit.basis.cloned()));
    });
    (steps, outcome.unwrap().basis)
}

/// The oracle: Buchberger's algorithm on the generators, with no conversion anywhere.
pub fn direct(system: &System, order: &Order) -> Basis {
    let of = |generators: &[_], order: &Order, budget: &Budget| {
        Basis::of(system.field, generators, order, budget)
    };
    let (n, budget) = (system.variables(), Budget::unlimited());
    let plain = budget.attempt(1 << 22, |budget| of(&system.generators, order, budget));
    if let Some(basis) = plain.unwrap() {
        return basis;
    }
    // Homogenising keeps a far order from swelling. Setting the new variable to 1 afterwards leaves
    // a Gröbner basis.
    let graded = of(&system.generators, &Order::grevlex(n), &budget).unwrap().polynomials();
    let homogenised = Vec::from_iter(
        graded.iter().map(|f| renamed(f, |m| [m, &[(f.degree() - degree(m)) as u32]].concat())),
    );
    let padded = order.rows().iter().map(|row| [&row[..], &[0.into()]].concat());
    let rows = [big_vector(&vec![1; n + 1])].into_iter().chain(padded).collect();
    let basis = of(&homogenised, &Order::from_matrix(n + 1, rows).unwrap(), &budget).unwrap();
    let mut minimal: Vec<Polynomial<BigRational>> = Vec::new();
    for f in basis.polynomials().iter().rev() {
        if !minimal.iter().any(|kept| divides(kept.monomial(0), &f.monomial(0)[..n])) {
            minimal.push(renamed(f, |m| m[..n].to_vec()));
        }
    }
    of(&minimal, order, &budget).unwrap()
}

/// The same terms in the same sequence, with other monomials.
fn renamed(
    f: &Polynomial<BigRational>,
    new: impl Fn(&[u32]) -> Vec<u32>,
) -> Polynomial<BigRational> {
    let mut result = Polynomial::zero(new(f.monomial(0)).len());
    f.terms().for_each(|(m, c)| result.push(&new(m), c.clone()));
    result
}
