//! The quotient ring of a zero-dimensional ideal, as a vector space on the standard monomials.
//!
//! The normal form of x·m comes from that of m, so a high power costs one product of a matrix and
//! a vector for each degree, where division would spread over all the monomials below it.

use crate::algebra::{Budget, Halt, MonomialTable, Shape, Support};
use crate::basis::{Element, MarkedBasis, Scalars, standard_monomials};
use std::rc::Rc;

/// A monomial m's normal form, as the relation c₀·m + Σ cᵢ·sᵢ = 0. The row c₀, c₁, … is normalised.
pub struct Relation<C> {
    /// The numbers of the standard monomials sᵢ.
    pub columns: Vec<u32>,
    pub row: Vec<C>,
}

pub struct Quotient<'a, S: Scalars> {
    basis: &'a MarkedBasis<S>,
    budget: &'a Budget<'a>,
    /// The standard monomials come first, so their numbers are their columns. The leads are next.
    table: MonomialTable,
    degree: usize,
    relations: Vec<Option<Rc<Relation<S::Scalar>>>>,
    /// For each variable that has been used, the numbers of its products with standard monomials.
    products: Vec<Vec<u32>>,
    sums: Vec<S::Sum>,
}

impl<'a, S: Scalars> Quotient<'a, S> {
    /// `basis` is minimal, and need not be reduced.
    pub fn new(basis: &'a MarkedBasis<S>, budget: &'a Budget) -> Result<Self, Halt> {
        let (scalars, variables) = (basis.scalars(), basis.variables());
        let mut table = MonomialTable::new(variables);
        let mut relations = Vec::new();
        for monomial in standard_monomials(variables, &basis.leads(), budget)? {
            let row = vec![scalars.one(), scalars.negative(&scalars.one())];
            relations.push(Some(Rc::new(Relation { columns: vec![table.insert(&monomial)], row })));
        }
        let degree = table.count();
        for element in basis.elements() {
            table.insert(element.lead());
        }
        relations.resize(table.count(), None);
        debug_assert_eq!(table.count(), degree + basis.size());
        let (products, sums) = (vec![Vec::new(); variables], vec![scalars.empty_sum(); degree]);
        Ok(Self { basis, budget, table, degree, relations, products, sums })
    }

    pub fn degree(&self) -> usize {
        self.degree
    }

    pub fn standard_monomial(&self, column: u32) -> &[u32] {
        self.table.monomial(column)
    }

    fn number(&mut self, monomial: &[u32]) -> u32 {
        let number = self.table.insert(monomial);
        self.relations.resize(self.table.count(), None);
        number
    }

    pub fn relation(&mut self, monomial: &[u32]) -> Result<Rc<Relation<S::Scalar>>, Halt> {
        let wanted = self.number(monomial);
        // Each monomial waits only for smaller ones, so the stack empties.
        let mut stack = vec![wanted];
        loop {
            if let Some(relation) = &self.relations[wanted as usize] {
                return Ok(relation.clone());
            }
            let top = stack[stack.len() - 1];
            if self.relations[top as usize].is_some() {
                stack.pop();
                continue;
            }
            self.budget.spend(64)?;
            let (monomials, known);
            let row = match self.basis.elements().get(top as usize - self.degree) {
                Some(element) => {
                    monomials = element.support.tail().map(|term| self.number(term)).collect();
                    &element.coefficients
                }
                None => {
                    let (variable, parent) = self.factor(top);
                    let Some(relation) = &self.relations[parent as usize] else {
                        stack.push(parent);
                        continue;
                    };
                    known = relation.clone();
                    monomials = self.products(variable, &known.columns);
                    &known.row
                }
            };
            let waiting = stack.len();
            stack.extend(monomials.iter().filter(|&&m| self.relations[m as usize].is_none()));
            if stack.len() == waiting {
                let relation = self.rewrite(row, monomials)?;
                self.relations[top as usize] = Some(Rc::new(relation));
            }
        }
    }

    /// The relation that `row` gives once its `monomials`, whose relations are known, are rewritten.
    fn rewrite(
        &mut self,
        row: &[S::Scalar],
        monomials: Vec<u32>,
    ) -> Result<Relation<S::Scalar>, Halt> {
        if monomials.iter().all(|&m| (m as usize) < self.degree) {
            self.budget.spend(row.len())?;
            return Ok(Relation { columns: monomials, row: row.to_vec() });
        }
        let mut relation = self.combine(row[0].clone(), &monomials, &row[1..])?;
        self.basis.scalars().normalise(&mut relation.row)?;
        Ok(relation)
    }

    /// Writes a proper multiple of a lead as a variable times a monomial that is not standard.
    /// A known one is preferred, then one on the staircase's border, then a late variable.
    fn factor(&mut self, number: u32) -> (usize, u32) {
        let mut monomial = self.table.monomial(number).to_vec();
        let mut best = (0, 0);
        for variable in 0..monomial.len() {
            if monomial[variable] > 0 {
                monomial[variable] -= 1;
                let merit = match self.table.find(&monomial).map(|m| m as usize) {
                    Some(m) if m < self.degree => 0,
                    Some(m) if self.relations[m].is_some() => 3,
                    Some(_) => 2,
                    None => 1,
                };
                best = best.max((merit, variable));
                monomial[variable] += 1;
            }
        }
        monomial[best.1] -= 1;
        (best.1, self.number(&monomial))
    }

    fn products(&mut self, variable: usize, columns: &[u32]) -> Vec<u32> {
        if self.products[variable].is_empty() {
            let times = |column| {
                let mut monomial = self.table.monomial(column).to_vec();
                monomial[variable] += 1;
                monomial
            };
            let monomials: Vec<_> = (0..self.degree as u32).map(times).collect();
            self.products[variable] =
                monomials.iter().map(|monomial| self.number(monomial)).collect();
        }
        columns.iter().map(|&column| self.products[variable][column as usize]).collect()
    }

    /// Rewrites `lead`·m + Σ coefficient·monomial by the monomials' relations, which are known.
    #[inline(never)]
    fn combine(
        &mut self,
        lead: S::Scalar,
        monomials: &[u32],
        coefficients: &[S::Scalar],
    ) -> Result<Relation<S::Scalar>, Halt> {
        let scalars = self.basis.scalars();
        let mut scale: Option<S::Scalar> = None;
        for (&monomial, coefficient) in monomials.iter().zip(coefficients) {
            let Relation { columns, row } =
                &**self.relations[monomial as usize].as_ref().expect("known");
            let Some(last) = row[1..].last() else { continue };
            let value = scale
                .as_ref()
                .map_or_else(|| coefficient.clone(), |scale| scalars.product(coefficient, scale));
            let (factor, stretch) = scalars.cancel(value, &row[0], &mut self.sums);
            if let Some(stretch) = stretch {
                scale = Some(
                    scale
                        .map_or_else(|| stretch.clone(), |scale| scalars.product(&scale, &stretch)),
                );
            }
            self.budget.spend(row.len().saturating_mul(scalars.cost(&factor, last)))?;
            scalars.subtract(&mut self.sums, &factor, columns, &row[1..]);
            scalars.pay(self.budget)?;
        }
        self.budget.spend(self.degree)?;
        let lead = scale.map_or_else(|| lead.clone(), |scale| scalars.product(&lead, &scale));
        let mut relation = Relation { columns: Vec::new(), row: vec![lead] };
        for (column, sum) in (0..).zip(&mut self.sums) {
            if let Some(value) = scalars.take(sum) {
                relation.columns.push(column);
                relation.row.push(value);
            }
        }
        Ok(relation)
    }

    /// A scale c₀, and c₀ times the normal form of `polynomial`. The row is not normalised.
    fn normal_form(
        &mut self,
        polynomial: &Element<S::Scalar>,
    ) -> Result<Relation<S::Scalar>, Halt> {
        let mut numbers = Vec::new();
        for monomial in polynomial.support.monomials() {
            self.relation(monomial)?;
            numbers.push(self.number(monomial));
        }
        self.combine(self.basis.scalars().one(), &numbers, &polynomial.coefficients)
    }

    /// Whether `polynomial` lies in the ideal.
    pub fn contains(&mut self, polynomial: &Element<S::Scalar>) -> Result<bool, Halt> {
        Ok(self.normal_form(polynomial)?.columns.is_empty())
    }

    /// `h - NF(h)`, marked as `h` is. No monomial of `h` may occur in its normal form.
    pub fn subtract_normal_form(
        &mut self,
        h: &Element<S::Scalar>,
    ) -> Result<Rc<Element<S::Scalar>>, Halt> {
        let (scalars, Relation { columns, row }) = (self.basis.scalars(), self.normal_form(h)?);
        let head = h.coefficients.iter().map(|c| scalars.product(c, &row[0]));
        let coefficients = head.chain(row[1..].iter().map(|c| scalars.negative(c))).collect();
        Element::normalised(
            scalars,
            self.support(h.support.monomials().collect(), &columns),
            coefficients,
        )
    }

    /// The element of the reduced basis that has this lead.
    pub fn reduced_element(&mut self, lead: &[u32]) -> Result<Rc<Element<S::Scalar>>, Halt> {
        let Relation { columns, row } = &*self.relation(lead)?;
        Ok(Rc::new(Element::new(self.support(vec![lead], columns), row.clone())))
    }

    /// The monomials of `head`, and then the standard ones at `columns`.
    fn support<'m>(&'m self, mut head: Vec<&'m [u32]>, columns: &[u32]) -> Support {
        head.extend(columns.iter().map(|&column| self.table.monomial(column)));
        Support::new(self.basis.variables(), head.into_iter())
    }
}
