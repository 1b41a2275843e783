//! Ideals that are built from others: sums, products, intersections, quotients and the like.
//!
//! With parameters, an operation is carried out over their field. Its result need not specialise:
//! ⟨x(x − a)⟩ : x^∞ is ⟨x − a⟩, but ⟨1⟩ at a = 0. Each operation here is an elimination from
//! generators that do specialise, so the result is right wherever the assumptions of those
//! eliminations hold.

use super::{conversion, target_basis};
use crate::algebra::factor::cancel;
use crate::algebra::{
    BaseField, Budget, Exact, Halt, Order, Parameters, Polynomial, System, into_field,
    out_of_field, with_field,
};
use crate::basis::{assumptions, divide};
use rustc_hash::FxHashSet;
use std::cell::RefCell;

/// Constructions are walked recursively, and printed with a bracket for each operation.
pub const MAX_OPERATIONS: usize = 64;
const MAX_PRODUCTS: usize = 200_000;

/// With more than two operands, an operation is applied from left to right.
#[derive(Clone, Debug, PartialEq)]
pub enum Operation {
    Sum,
    Product,
    Power(u32),
    Intersection,
    Quotient,
    Saturation,
    Elimination(Vec<usize>),
}

/// An ideal whose generators are yet to be computed.
#[derive(Clone, Debug, PartialEq)]
pub enum Construction<P = Exact> {
    Generators(Vec<P>),
    /// There is at least one operand.
    Apply(Operation, Vec<Construction<P>>),
}

impl<P> Construction<P> {
    /// Lists of generators are joined at once.
    pub fn sum(parts: Vec<Self>) -> Self {
        let (mut generators, mut others) = (Vec::new(), Vec::new());
        for part in parts {
            match part {
                Self::Generators(more) => generators.extend(more),
                other => others.push(other),
            }
        }
        if others.is_empty() || !generators.is_empty() {
            others.push(Self::Generators(generators));
        }
        if others.len() == 1 { others.remove(0) } else { Self::Apply(Operation::Sum, others) }
    }

    /// Innermost first.
    pub fn operations(&self) -> Vec<&Operation> {
        let Self::Apply(operation, operands) = self else { return Vec::new() };
        operands.iter().flat_map(Self::operations).chain([operation]).collect()
    }

    /// Every polynomial that occurs, from left to right.
    pub fn polynomials(&self) -> Vec<&P> {
        match self {
            Self::Generators(generators) => generators.iter().collect(),
            Self::Apply(_, operands) => operands.iter().flat_map(Self::polynomials).collect(),
        }
    }

    /// The same with each polynomial replaced, from left to right, and variable i at `place(i)`.
    pub fn map<Q>(
        &self,
        place: &dyn Fn(usize) -> usize,
        image: &mut dyn FnMut(&P) -> Q,
    ) -> Construction<Q> {
        match self {
            Self::Generators(generators) => {
                Construction::Generators(generators.iter().map(image).collect())
            }
            Self::Apply(operation, operands) => {
                let operation = match operation {
                    Operation::Elimination(gone) => {
                        Operation::Elimination(gone.iter().map(|&i| place(i)).collect())
                    }
                    other => other.clone(),
                };
                Construction::Apply(
                    operation,
                    operands.iter().map(|it| it.map(place, image)).collect(),
                )
            }
        }
    }
}

impl Construction {
    /// The same with each polynomial replaced.
    pub fn try_map<E>(&self, image: &mut dyn FnMut(&Exact) -> Result<Exact, E>) -> Result<Self, E> {
        Ok(match self {
            Self::Generators(all) => {
                Self::Generators(all.iter().map(image).collect::<Result<_, E>>()?)
            }
            Self::Apply(operation, operands) => {
                let operands = operands.iter().map(|it| it.try_map(image));
                Self::Apply(operation.clone(), operands.collect::<Result<_, E>>()?)
            }
        })
    }

    /// The variables that the result can contain, in ascending order.
    pub fn support(&self) -> Vec<usize> {
        let mut used = Vec::new();
        let mut add = |variable: usize| {
            if let Err(at) = used.binary_search(&variable) {
                used.insert(at, variable);
            }
        };
        match self {
            Self::Generators(generators) => {
                for (monomial, _) in generators.iter().flat_map(Polynomial::terms) {
                    (0..monomial.len()).filter(|&i| monomial[i] > 0).for_each(&mut add);
                }
            }
            Self::Apply(_, operands) => operands.iter().flat_map(Self::support).for_each(add),
        }
        if let Self::Apply(Operation::Elimination(gone), _) = self {
            used.retain(|variable| !gone.contains(variable));
        }
        used
    }

    /// Generators of the ideal, none of them zero, with their terms descending in lex. The
    /// `parameters` follow the `variables`, and are told what was assumed of them.
    pub fn evaluate(
        &self,
        field: BaseField,
        variables: usize,
        parameters: &mut Parameters,
        budget: &Budget,
    ) -> Result<Vec<Exact>, Halt> {
        let ideals = Ideals { field, variables, parameters, assumed: RefCell::default(), budget };
        let generators = ideals.evaluate(self)?;
        let assumed = ideals.assumed.into_inner();
        parameters.assumed.extend(assumed);
        let lex = Order::lex(variables + parameters.count);
        Ok(generators.iter().map(|g| g.sorted(&lex)).collect())
    }
}

/// The ideals of one ring, each as a list of non-zero generators.
struct Ideals<'a> {
    field: BaseField,
    variables: usize,
    parameters: &'a Parameters,
    assumed: RefCell<Vec<Exact>>,
    budget: &'a Budget<'a>,
}

type Generators = Result<Vec<Exact>, Halt>;

impl Ideals<'_> {
    fn evaluate(&self, construction: &Construction) -> Generators {
        let (operation, operands) = match construction {
            Construction::Generators(all) => {
                return Ok(all.iter().filter(|g| !g.is_zero()).cloned().collect());
            }
            Construction::Apply(operation, operands) => (operation, operands),
        };
        let first = self.evaluate(&operands[0])?;
        let fold = |apply: &dyn Fn(&[Exact], &[Exact]) -> Generators| {
            let mut rest = operands[1..].iter();
            rest.try_fold(first.clone(), |left, right| apply(&left, &self.evaluate(right)?))
        };
        match operation {
            Operation::Sum => fold(&|i, j| Ok([i, j].concat())),
            Operation::Product => fold(&|i, j| self.product(i, j)),
            Operation::Intersection => fold(&|i, j| self.intersection(i, j)),
            Operation::Quotient => fold(&|i, j| self.meet(j, &|f| self.quotient(i, f))),
            Operation::Saturation => fold(&|i, j| self.meet(j, &|f| self.saturation(i, f))),
            Operation::Power(e) => (0..*e)
                .try_fold(vec![self.one(self.variables)], |all, _| self.product(&all, &first)),
            Operation::Elimination(gone) => self.eliminate(self.variables, first, gone),
        }
    }

    fn one(&self, variables: usize) -> Exact {
        let variables = variables + self.parameters.count;
        let mut one = Polynomial::zero(variables);
        one.push(&vec![0; variables], num_traits::One::one());
        one
    }

    fn times(&self, f: &Exact, g: &Exact) -> Result<Exact, Halt> {
        with_field!(self.field, k => {
            Ok(out_of_field(k, &into_field(k, f).mul(&into_field(k, g), k, self.budget)?))
        })
    }

    fn minus(&self, f: &Exact, g: &Exact) -> Exact {
        with_field!(self.field, k => out_of_field(k, &into_field(k, f).sub(&into_field(k, g), k)))
    }

    fn product(&self, i: &[Exact], j: &[Exact]) -> Generators {
        self.budget.spend(1)?;
        if i.len().saturating_mul(j.len()) > MAX_PRODUCTS {
            return Err(Halt::Refused(
                "a product of ideals passes the limit of 200,000 generators".into(),
            ));
        }
        let (mut seen, mut products) = (FxHashSet::default(), Vec::new());
        for f in i {
            for g in j {
                let product = self.times(f, g)?;
                if seen.insert(product.clone()) {
                    products.push(product);
                }
            }
        }
        Ok(products)
    }

    fn eliminate(&self, variables: usize, generators: Vec<Exact>, gone: &[usize]) -> Generators {
        if variables + self.parameters.count > 64 {
            let reason = "this operation needs one more variable, which passes the limit of 64";
            return Err(Halt::Refused(reason.into()));
        }
        let system = conversion(self.field, generators, Order::eliminating(variables, gone));
        let system = System { parameters: self.parameters.clone(), ..system };
        let basis = target_basis(&system, &[], self.budget)?;
        for f in assumptions(&system, &[&basis], self.budget)? {
            if !self.is_excluded(&f)? && !self.assumed.borrow().contains(&f) {
                self.assumed.borrow_mut().push(f);
            }
        }
        let mut basis = basis.polynomials();
        basis.retain(|g| g.terms().all(|(monomial, _)| gone.iter().all(|&x| monomial[x] == 0)));
        Ok(basis)
    }

    /// Whether the problem itself leaves out the zeros of this polynomial in the parameters.
    fn is_excluded(&self, f: &Exact) -> Result<bool, Halt> {
        for nonzero in &self.parameters.nonzero {
            if cancel(self.field, &[nonzero.clone(), f.clone()], self.budget)?[1].degree() == 0 {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// f in the ring with one more variable, t.
    fn widened(&self, f: &Exact) -> Exact {
        self.times_new(f, &[0])
    }

    fn times_t(&self, f: &Exact) -> Exact {
        self.times_new(f, &[1])
    }

    /// f times a monomial in new variables, which come before the parameters.
    fn times_new(&self, f: &Exact, new: &[u32]) -> Exact {
        let mut product = Polynomial::zero(f.variables() + new.len());
        for (monomial, c) in f.terms() {
            let (old, parameters) = monomial.split_at(self.variables);
            product.push(&[old, new, parameters].concat(), c.clone());
        }
        product
    }

    /// Sets `count` new variables to 1. All terms of f have the same monomial in them.
    fn narrowed(&self, f: &Exact, count: usize) -> Exact {
        let mut narrowed = Polynomial::zero(f.variables() - count);
        for (monomial, c) in f.terms() {
            let (old, rest) = monomial.split_at(self.variables);
            narrowed.push(&[old, &rest[count..]].concat(), c.clone());
        }
        narrowed
    }

    fn without_t(&self, generators: Vec<Exact>) -> Generators {
        let basis = self.eliminate(self.variables + 1, generators, &[self.variables])?;
        Ok(basis.iter().map(|g| self.narrowed(g, 1)).collect())
    }

    /// I ∩ J is what tI + (1 − t)J has without t.
    fn intersection(&self, i: &[Exact], j: &[Exact]) -> Generators {
        let others = j.iter().map(|g| self.minus(&self.widened(g), &self.times_t(g)));
        self.without_t(i.iter().map(|f| self.times_t(f)).chain(others).collect())
    }

    /// The intersection of one ideal for each generator of J.
    fn meet(&self, j: &[Exact], each: &dyn Fn(&Exact) -> Generators) -> Generators {
        let Some((first, rest)) = j.split_first() else {
            return Ok(vec![self.one(self.variables)]);
        };
        rest.iter().try_fold(each(first)?, |all, f| self.intersection(&all, &each(f)?))
    }

    /// I : f is (I ∩ ⟨f⟩) / f.
    fn quotient(&self, i: &[Exact], f: &Exact) -> Generators {
        if self.parameters.count > 0 {
            return self.quotient_without_division(i, f);
        }
        let order = Order::grevlex(self.variables);
        let divided = |g: &Exact| {
            with_field!(self.field, k => {
                let [g, f] = [g, f].map(|it| into_field(k, &it.sorted(&order)));
                Ok(out_of_field(k, &divide(k, &g, &[f], &order, self.budget)?.quotients[0]))
            })
        };
        self.intersection(i, std::slice::from_ref(f))?.iter().map(divided).collect()
    }

    /// In sI + ⟨sf − t⟩ + ⟨s, t⟩², the multiples g·t with g free of s and t are those with g in I : f.
    fn quotient_without_division(&self, i: &[Exact], f: &Exact) -> Generators {
        let (s, t, one) = (self.variables, self.variables + 1, self.one(self.variables));
        let mut generators = Vec::from_iter(i.iter().map(|g| self.times_new(g, &[1, 0])));
        generators.push(self.minus(&self.times_new(f, &[1, 0]), &self.times_new(&one, &[0, 1])));
        generators.extend([[2, 0], [1, 1], [0, 2]].map(|square| self.times_new(&one, &square)));
        let basis = self.eliminate(self.variables + 2, generators, &[s])?;
        Ok(basis.iter().filter(|g| g.monomial(0)[t] == 1).map(|g| self.narrowed(g, 2)).collect())
    }

    /// I : f^∞ is what I + ⟨tf − 1⟩ has without t.
    fn saturation(&self, i: &[Exact], f: &Exact) -> Generators {
        let inverts = self.minus(&self.times_t(f), &self.one(self.variables + 1));
        self.without_t(i.iter().map(|g| self.widened(g)).chain([inverts]).collect())
    }
}
