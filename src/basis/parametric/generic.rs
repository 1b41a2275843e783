//! The generic basis: the one over the functions of the parameters.

use super::locus::Locus;
use super::primes::components;
use super::scalars::FunctionField;
use super::variety::Variety;
use crate::algebra::{
    BaseField, Budget, Exact, FIRST_DOWNLOAD, Halt, Order, Parameters, PrimeField, Shape,
};
use crate::basis::modular::trace::of_complete_intersection;
use crate::basis::{Basis, Element, MarkedBasis, buchberger};
use std::rc::Rc;

/// Below this much work, a trace costs more than it saves.
const UNTRACED_ALLOWANCE: u64 = 1 << 17;

pub const CONTRADICTION: &str =
    "the conditions on the parameters contradict each other, so they have no value";

impl Basis {
    /// As [`Basis::of`], for generators that may have parameters.
    pub fn generated(
        field: BaseField,
        parameters: &Parameters,
        generators: &[Exact],
        order: &Order,
        budget: &Budget,
    ) -> Result<Self, Halt> {
        if parameters.count == 0 {
            return Self::of(field, generators, order, budget);
        } else if FIRST_DOWNLOAD {
            return Err(Halt::Refused("parameters need the whole engine".into()));
        }
        let functions = variety(field, parameters, budget)?.functions(budget)?;
        generic_basis(&functions, generators, order, budget).map(Self::Parametric)
    }
}

/// The values that the relations allow. Only an irreducible variety has a generic point.
fn variety(field: BaseField, parameters: &Parameters, budget: &Budget) -> Result<Variety, Halt> {
    let locus = Locus::new(field, parameters.count, &parameters.relations, budget)?;
    let refusal = match &components(locus.clone(), budget)?[..] {
        [] => CONTRADICTION,
        [only] if only.locus.equations == locus.equations => {
            let excluded = locus.basis.normal_forms(&parameters.nonzero, budget)?;
            if !excluded.iter().any(Exact::is_zero) {
                return Ok(only.clone());
            }
            CONTRADICTION
        }
        [_] => {
            "the relations in where: have a repeated factor, so they give no field. Leave the \
             repetition out, or ask for the cases (fanwalk cases)"
        }
        _ => {
            "the relations in where: are reducible, so there is no one generic basis. Choose one \
             factor, or ask for the cases (fanwalk cases)"
        }
    };
    Err(Halt::Refused(refusal.into()))
}

fn generic_basis(
    functions: &FunctionField,
    generators: &[Exact],
    order: &Order,
    budget: &Budget,
) -> Result<MarkedBasis<FunctionField>, Halt> {
    let mut elements = Vec::new();
    for f in generators {
        if let Some((mut element, _)) = functions.import(f)? {
            functions.add_witness(functions.ring().remove_content(&mut element.coefficients));
            elements.push(Rc::new(element));
        }
    }
    let generators = MarkedBasis::new(functions.clone(), order.variables(), elements);
    let plain = |budget: &Budget| buchberger(&generators, order, budget);
    let mut basis = functions.noting_divisors(|| budget.attempt(UNTRACED_ALLOWANCE, plain))?;
    if basis.is_none()
        && let Some(image) = image(&generators)
    {
        basis = functions
            .noting_divisors(|| of_complete_intersection(&generators, &image, order, budget))?;
    }
    if basis.is_none() {
        basis = functions.noting_divisors(|| plain(budget).map(Some))?;
    }
    let basis = basis.expect("the last way always ends with a basis");
    basis.elements().iter().for_each(|f| functions.add_witness(f.coefficients[0].clone()));
    functions.ring().check().map(|()| basis)
}

/// The generators at one point, modulo a prime. `None` if a term vanishes there, or if there are
/// relations for the point to meet.
fn image(generators: &MarkedBasis<FunctionField>) -> Option<MarkedBasis<PrimeField>> {
    let (tower, ring) = (generators.scalars().tower(), generators.scalars().ring());
    if tower.has_relations() {
        return None;
    }
    let field = match ring.field {
        BaseField::Prime(field) => field,
        BaseField::Rationals => PrimeField::new((1 << 31) - 1)?,
    };
    let mut rng = fastrand::Rng::with_seed(5);
    let point = Vec::from_iter((0..ring.count).map(|_| rng.u32(..field.prime())));
    let mut elements = Vec::new();
    for f in generators.elements() {
        let row = Vec::from_iter(f.coefficients.iter().map(|c| ring.value(field, c, &point)));
        if row.contains(&0) {
            return None;
        }
        elements.push(Rc::new(Element::new(f.support.clone(), row)));
    }
    Some(MarkedBasis::new(field, generators.variables(), elements))
}
