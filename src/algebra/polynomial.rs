//! Polynomials as plain data, with the arithmetic that reading and the applications need.

use super::monomial::{self, MAX_EXPONENT};
use super::{Budget, CompactSort, Field, Halt, MonomialTable, Order};

/// Terms with distinct monomials and non-zero coefficients, in flat arrays. The first term is the
/// marked one. Arithmetic takes terms in any order and returns them in descending lex order, so
/// its results can be compared with `==`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Polynomial<E> {
    variables: usize,
    exponents: Vec<u32>,
    coefficients: Vec<E>,
}

impl<E: Clone> Polynomial<E> {
    pub fn zero(variables: usize) -> Self {
        Self { variables, exponents: Vec::new(), coefficients: Vec::new() }
    }

    /// Appends a term. Its monomial must be new, and its coefficient not zero.
    pub fn push(&mut self, monomial: &[u32], coefficient: E) {
        debug_assert_eq!(monomial.len(), self.variables);
        self.exponents.extend_from_slice(monomial);
        self.coefficients.push(coefficient);
    }

    pub fn variables(&self) -> usize {
        self.variables
    }

    pub fn term_count(&self) -> usize {
        self.coefficients.len()
    }

    pub fn is_zero(&self) -> bool {
        self.coefficients.is_empty()
    }

    pub fn monomial(&self, index: usize) -> &[u32] {
        &self.exponents[index * self.variables..][..self.variables]
    }

    pub fn coefficients(&self) -> &[E] {
        &self.coefficients
    }

    pub fn terms(&self) -> impl ExactSizeIterator<Item = (&[u32], &E)> + Clone {
        self.coefficients.iter().enumerate().map(|(index, c)| (self.monomial(index), c))
    }

    /// The total degree, which is 0 for the zero polynomial.
    pub fn degree(&self) -> u64 {
        self.terms().map(|(m, _)| monomial::degree(m)).max().unwrap_or(0)
    }

    /// The terms at `indices`, in that order.
    pub fn select(&self, indices: impl IntoIterator<Item = usize>) -> Self {
        let mut selected = Self::zero(self.variables);
        for index in indices {
            selected.push(self.monomial(index), self.coefficients[index].clone());
        }
        selected
    }

    /// The terms in descending `order`, which marks the leading one. Variables past the order's own
    /// are parameters, and terms that differ only in those keep their sequence.
    pub fn sorted(&self, order: &Order) -> Self {
        let n = order.variables();
        if n < self.variables {
            let mut terms = Vec::from_iter(0..self.term_count());
            terms.compact_sort_by(|&a, &b| {
                order.compare(&self.monomial(b)[..n], &self.monomial(a)[..n])
            });
            return self.select(terms);
        }
        self.select(order.descending(self.term_count(), |index| self.monomial(index)))
    }

    /// The marked monomial, and then the tail in descending `order`.
    pub fn with_sorted_tail(&self, order: &Order) -> Self {
        let (n, sorted) = (order.variables(), self.sorted(order));
        let mut terms = Vec::from_iter(0..self.term_count());
        terms.compact_sort_by_key(|&term| sorted.monomial(term)[..n] != self.monomial(0)[..n]);
        sorted.select(terms)
    }

    /// The same terms in the same order with new coefficients, less those mapped to `None`.
    pub fn filter_map<F: Clone>(&self, mut map: impl FnMut(&E) -> Option<F>) -> Polynomial<F> {
        let mut mapped = Polynomial::zero(self.variables);
        for (monomial, coefficient) in self.terms() {
            if let Some(coefficient) = map(coefficient) {
                mapped.push(monomial, coefficient);
            }
        }
        mapped
    }

    /// As a polynomial in the first `variables`, with coefficients in the others. Monomials come in
    /// the order in which they first appear.
    pub fn collected(&self, variables: usize) -> Polynomial<Self> {
        let (mut table, mut collected) =
            (MonomialTable::new(variables), Polynomial::zero(variables));
        for (monomial, c) in self.terms() {
            let (outer, inner) = monomial.split_at(variables);
            let index = table.insert(outer) as usize;
            if index == collected.term_count() {
                collected.push(outer, Self::zero(inner.len()));
            }
            collected.coefficients[index].push(inner, c.clone());
        }
        collected
    }

    /// The sum of any terms, repeated and zero ones included.
    pub fn from_terms<K: Field<Element = E>>(
        field: &K,
        variables: usize,
        terms: impl IntoIterator<Item = (impl AsRef<[u32]>, E)>,
    ) -> Self {
        LikeTerms::of(field, variables, terms).finish()
    }

    /// The same, with the terms in the order in which they first appear.
    pub fn from_terms_in_order<K: Field<Element = E>>(
        field: &K,
        variables: usize,
        terms: impl IntoIterator<Item = (impl AsRef<[u32]>, E)>,
    ) -> Self {
        let sum = LikeTerms::of(field, variables, terms);
        let mut ordered = Self::zero(variables);
        for (index, c) in (0..).zip(sum.coefficients).filter(|(_, c)| !field.is_zero(c)) {
            ordered.push(sum.table.monomial(index), c);
        }
        ordered
    }

    pub fn constant<K: Field<Element = E>>(field: &K, variables: usize, value: E) -> Self {
        Self::from_terms(field, variables, [(vec![0; variables], value)])
    }

    pub fn variable<K: Field<Element = E>>(field: &K, variables: usize, index: usize) -> Self {
        Self::from_terms(field, variables, [(monomial::variable(variables, index), field.one())])
    }

    pub fn add<K: Field<Element = E>>(&self, other: &Self, field: &K) -> Self {
        let terms = self.terms().chain(other.terms()).map(|(m, c)| (m, c.clone()));
        Self::from_terms(field, self.variables, terms)
    }

    pub fn sub<K: Field<Element = E>>(&self, other: &Self, field: &K) -> Self {
        self.add(&other.filter_map(|c| Some(field.neg(c))), field)
    }

    /// A constant multiple, with the terms in the same order.
    pub fn scale<K: Field<Element = E>>(&self, factor: &E, field: &K) -> Self {
        self.filter_map(|c| Some(field.mul(c, factor)).filter(|c| !field.is_zero(c)))
    }

    pub fn mul<K: Field<Element = E>>(
        &self,
        other: &Self,
        field: &K,
        budget: &Budget,
    ) -> Result<Self, Halt> {
        let mut sum = LikeTerms::new(field, self.variables);
        let mut product = vec![0; self.variables];
        for (a, c) in self.terms() {
            budget.spend(8 * other.term_count())?;
            for (b, d) in other.terms() {
                product.iter_mut().zip(a.iter().zip(b)).for_each(|(e, (x, y))| *e = x + y);
                if product.iter().any(|&e| e > MAX_EXPONENT) {
                    return Err(Halt::ExponentOverflow);
                }
                sum.add(&product, field.mul(c, d));
            }
        }
        Ok(sum.finish())
    }
}

impl<E: Clone> Polynomial<Polynomial<E>> {
    /// The inverse of [`Polynomial::collected`]. It is not zero.
    pub fn expanded(&self) -> Polynomial<E> {
        let mut expanded = Polynomial::zero(self.variables + self.coefficients[0].variables);
        for (outer, coefficient) in self.terms() {
            for (inner, c) in coefficient.terms() {
                expanded.exponents.extend(outer.iter().chain(inner));
                expanded.coefficients.push(c.clone());
            }
        }
        expanded
    }
}

/// The same polynomial among `variables` variables, with its variable i at `place(i)`.
pub fn embed<E: Clone>(
    f: &Polynomial<E>,
    variables: usize,
    place: impl Fn(usize) -> usize,
) -> Polynomial<E> {
    let mut result = Polynomial::zero(variables);
    for (old, coefficient) in f.terms() {
        let mut monomial = vec![0; variables];
        old.iter().enumerate().filter(|(_, e)| **e > 0).for_each(|(i, &e)| monomial[place(i)] = e);
        result.push(&monomial, coefficient.clone());
    }
    result
}

/// Collects like terms.
struct LikeTerms<'a, K: Field> {
    field: &'a K,
    table: MonomialTable,
    coefficients: Vec<K::Element>,
}

impl<'a, K: Field> LikeTerms<'a, K> {
    fn new(field: &'a K, variables: usize) -> Self {
        Self { field, table: MonomialTable::new(variables), coefficients: Vec::new() }
    }

    fn of(
        field: &'a K,
        variables: usize,
        terms: impl IntoIterator<Item = (impl AsRef<[u32]>, K::Element)>,
    ) -> Self {
        let mut sum = Self::new(field, variables);
        terms.into_iter().for_each(|(monomial, c)| sum.add(monomial.as_ref(), c));
        sum
    }

    fn add(&mut self, monomial: &[u32], coefficient: K::Element) {
        match self.coefficients.get_mut(self.table.insert(monomial) as usize) {
            Some(sum) => *sum = self.field.add(sum, &coefficient),
            None => self.coefficients.push(coefficient),
        }
    }

    fn finish(self) -> Polynomial<K::Element> {
        let mut terms: Vec<_> =
            (0..).zip(self.coefficients).filter(|(_, c)| !self.field.is_zero(c)).collect();
        terms.compact_sort_by(|a, b| self.table.monomial(b.0).cmp(self.table.monomial(a.0)));
        let mut sum = Polynomial::zero(self.table.variables());
        terms.into_iter().for_each(|(index, c)| sum.push(self.table.monomial(index), c));
        sum
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::PrimeField;

    #[test]
    fn products_collect_like_terms_and_check_exponents() {
        let (field, budget) = (PrimeField::new(2).unwrap(), Budget::unlimited());
        let sum = |power| Polynomial::from_terms(&field, 2, [([0, power], 1), ([power, 0], 1)]);
        assert_eq!(sum(1).mul(&sum(1), &field, &budget), Ok(sum(2)));
        assert_eq!(sum(1 << 30).mul(&sum(1 << 30), &field, &budget), Err(Halt::ExponentOverflow));
    }
}
