//! Symbolic preprocessing: finding the reducers that some rows need, and numbering the monomials.
//!
//! No monomial order is consulted. A column comes before those that its reducer touches, and such
//! a sequence exists because the marks agree with some order.

use super::blocks::{self, RowBlock};
use super::sparse::{Echelon, NO_REDUCER, Remainder, SparseMatrix, SparseRow};
use super::sweep::Sweep;
use crate::algebra::monomial::{quotient, rewrite};
use crate::algebra::{Budget, Halt, MonomialTable, Order, Shape, Support, invariant};
use crate::basis::divisors::Divisors;
use crate::basis::{Element, MarkedBasis, Scalars};
use rustc_hash::FxHashMap;
use std::borrow::Cow;
use std::ops::Range;
use std::rc::Rc;

/// A polynomial to reduce.
pub enum Dividend<'a, C> {
    Whole(&'a Element<C>),
    Tail(&'a Element<C>),
    Multiple(Multiple<'a, C>),
}

/// The multiple of `element` that has this `lead`.
pub struct Multiple<'a, C> {
    pub element: &'a Element<C>,
    pub lead: &'a [u32],
}

pub struct Matrix<'a, S: Scalars> {
    scalars: &'a S,
    budget: &'a Budget<'a>,
    table: MonomialTable,
    /// For each column, its monomial's number in the table.
    monomials: Vec<u32>,
    /// Until the columns are numbered, it has the monomials' numbers in their place.
    pub sparse: SparseMatrix<'a, S::Scalar>,
    /// The entries of each dividend's element, a tail's lead included.
    dividends: Vec<Range<usize>>,
    sweep: Sweep<'a, S>,
}

impl<'a, S: Scalars> Matrix<'a, S> {
    /// With an `order`, the standard monomials are columns in that order, descending.
    pub fn new(
        basis: &'a MarkedBasis<S>,
        dividends: impl Iterator<Item = Dividend<'a, S::Scalar>>,
        order: Option<&Order>,
        budget: &'a Budget,
    ) -> Result<Self, Halt> {
        Self::with_reducers(basis, &[], dividends.collect(), order, budget)
    }

    /// The `chosen` multiples reduce their own leads, and `basis` reduces the other monomials.
    pub fn with_reducers(
        basis: &'a MarkedBasis<S>,
        chosen: &[Multiple<'a, S::Scalar>],
        dividends: Vec<Dividend<'a, S::Scalar>>,
        order: Option<&Order>,
        budget: &'a Budget,
    ) -> Result<Self, Halt> {
        let mut matrix = Self {
            scalars: basis.scalars(),
            budget,
            table: MonomialTable::new(basis.variables()),
            monomials: Vec::new(),
            sparse: SparseMatrix {
                entries: Vec::new(),
                upper: Vec::new(),
                lower: Vec::new(),
                reducers: Vec::new(),
            },
            dividends: Vec::new(),
            sweep: Sweep::new(basis.scalars(), budget),
        };
        let one = vec![0; basis.variables()];
        let chosen = chosen.iter().map(|m| (matrix.table.insert(m.lead), m.element)).collect();
        for dividend in dividends {
            let mut row = match dividend {
                Dividend::Whole(f) | Dividend::Tail(f) => matrix.multiple(f, &one)?,
                Dividend::Multiple(Multiple { element, lead }) => {
                    matrix.multiple(element, &quotient(lead, element.lead()))?
                }
            };
            matrix.dividends.push(row.entries.clone());
            if let Dividend::Tail(f) = dividend {
                row.entries.start += 1;
                row.coefficients = Cow::Borrowed(&f.coefficients[1..]);
            }
            matrix.sparse.lower.push(row);
        }
        let reducible = matrix.collect_reducers(basis, &chosen)?;
        matrix.number_columns(reducible, order);
        Ok(matrix)
    }

    fn multiple(
        &mut self,
        element: &'a Element<S::Scalar>,
        factor: &[u32],
    ) -> Result<SparseRow<'a, S::Scalar>, Halt> {
        self.budget.spend(2 * element.terms() + 16)?;
        let entries = &mut self.sparse.entries;
        let start = entries.len();
        self.table.insert_multiple(&element.support, factor, entries)?;
        let coefficients = Cow::Borrowed(&element.coefficients[..]);
        Ok(SparseRow { entries: start..entries.len(), coefficients })
    }

    /// A reducer that starts at `monomial`, made from an element whose lead divides it.
    fn reducer(
        &mut self,
        monomial: u32,
        element: &'a Element<S::Scalar>,
        scratch: &mut Vec<u32>,
    ) -> Result<SparseRow<'a, S::Scalar>, Halt> {
        scratch.clear();
        scratch.extend(self.table.monomial(monomial));
        if let [a, b] = &element.coefficients[..] {
            let scalars = self.scalars;
            let coefficients = match rewrite(scratch, element.lead(), element.support.monomial(1))?
            {
                1 => Cow::Borrowed(&element.coefficients[..]),
                times => {
                    let image = scalars.power(&scalars.negative(b), times)?;
                    vec![scalars.power(a, times)?, scalars.negative(&image)].into()
                }
            };
            self.budget.spend(20 + scalars.bits(&coefficients[1]) as usize)?;
            self.sparse.entries.extend([monomial, self.table.insert(scratch)]);
            let end = self.sparse.entries.len();
            return Ok(SparseRow { entries: end - 2..end, coefficients });
        }
        scratch.iter_mut().zip(element.lead()).for_each(|(exponent, lead)| *exponent -= lead);
        self.multiple(element, scratch)
    }

    /// Searches depth first from the dividends. Returns the reducible monomials, each after all those
    /// that its reducer touches.
    fn collect_reducers(
        &mut self,
        basis: &'a MarkedBasis<S>,
        chosen: &FxHashMap<u32, &'a Element<S::Scalar>>,
    ) -> Result<Vec<u32>, Halt> {
        let mut stack: Vec<(Option<u32>, Range<usize>)> =
            self.sparse.lower.iter().map(|row| (None, row.entries.clone())).collect();
        let (mut finished, mut scratch, mut seen) = (Vec::new(), Vec::new(), Vec::new());
        let (mut starts, mut divisors) = (Vec::new(), Divisors::new(basis));
        while let Some((owner, pending)) = stack.last_mut() {
            seen.resize(self.table.count(), false);
            let Some(monomial) = next_unseen(&self.sparse.entries, pending, &mut seen) else {
                finished.extend(*owner);
                stack.pop();
                continue;
            };
            let exponents = self.table.monomial(monomial);
            let row = match chosen.get(&monomial) {
                Some(element) => self.multiple(element, &quotient(exponents, element.lead()))?,
                None => match divisors.find(exponents) {
                    Some(element) => self.reducer(monomial, element, &mut scratch)?,
                    None => continue,
                },
            };
            stack.push((Some(monomial), row.entries.start + 1..row.entries.end));
            starts.push(monomial);
            self.sparse.upper.push(row);
        }
        self.sparse.reducers = vec![NO_REDUCER; self.table.count()];
        for (position, monomial) in (0..).zip(starts) {
            self.sparse.reducers[monomial as usize] = position;
        }
        Ok(finished)
    }

    /// Numbers the columns, reducible ones first, and turns every entry into a column.
    fn number_columns(&mut self, mut reducible: Vec<u32>, order: Option<&Order>) {
        let (count, sparse) = (self.table.count(), &mut self.sparse);
        let mut rest: Vec<u32> =
            (0..count as u32).filter(|&m| sparse.reducers[m as usize] == NO_REDUCER).collect();
        if let Some(order) = order {
            let sorted = order.descending(rest.len(), |i| self.table.monomial(rest[i]));
            rest = sorted.into_iter().map(|i| rest[i]).collect();
        }
        reducible.reverse();
        self.monomials = reducible;
        self.monomials.append(&mut rest);
        let mut columns = vec![0; count];
        for (column, &monomial) in (0..).zip(&self.monomials) {
            columns[monomial as usize] = column;
        }
        sparse.entries.chunks_mut(1 << 12).for_each(|entries| renumber(entries, &columns));
        sparse.reducers = self.monomials.iter().map(|&m| sparse.reducers[m as usize]).collect();
        invariant!(sparse.upper.iter().all(|row| {
            let columns = sparse.columns(row);
            columns[1..].iter().all(|&column| column > columns[0])
        }));
    }

    /// The columns of all the terms of a dividend's element.
    pub fn columns(&self, row: usize) -> &[u32] {
        &self.sparse.entries[self.dividends[row].clone()]
    }

    pub fn support(&self, columns: &[u32]) -> Support {
        self.table.support(columns.iter().map(|&column| self.monomials[column as usize]))
    }

    pub fn remainder(&mut self, row: usize) -> Result<Remainder<S::Scalar>, Halt> {
        self.sweep.remainder(&self.sparse, row)
    }

    /// The reduced echelon form of the remainders. The columns must be ordered.
    pub fn echelon(&mut self, demand: Demand) -> Result<Echelon<S::Scalar>, Halt> {
        let (budget, enough) = (self.budget, demand.enough);
        let by_blocks = self.scalars.on_words(&mut self.sparse, &|field, matrix| {
            if !blocks::suit(field, matrix) {
                return None;
            }
            let mut block = RowBlock::new(field, matrix.width(), budget);
            Some(match block.witnesses(matrix) {
                Some(witnesses) if !demand.useful_rows && budget.take_chance() => {
                    block.probable_echelon(matrix, witnesses)
                }
                _ => block.echelon(matrix, enough),
            })
        });
        by_blocks.unwrap_or_else(|| self.sweep.echelon(&mut self.sparse, enough))
    }

    /// The polynomials of an echelon form's rows, by descending lead.
    pub fn elements(mut self, echelon: Echelon<S::Scalar>) -> Vec<Rc<Element<S::Scalar>>> {
        // The entries are most of the memory, so they go before the supports come.
        self.sparse.entries = Vec::new();
        let element = |(columns, row): (Vec<u32>, _)| Element::new(self.support(&columns), row);
        echelon.rows.into_iter().map(element).map(Rc::new).collect()
    }
}

/// What a caller knows and needs of an echelon form.
#[derive(Clone, Copy)]
pub struct Demand {
    /// The rank is known to be at most this.
    pub enough: usize,
    /// Whether it must name its useful rows.
    pub useful_rows: bool,
}

/// Moves `pending` past the first of its entries that has not been seen, and sees that.
#[inline(never)]
fn next_unseen(entries: &[u32], pending: &mut Range<usize>, seen: &mut [bool]) -> Option<u32> {
    let skipped = entries[pending.clone()].iter().position(|&m| !seen[m as usize])?;
    let monomial = entries[pending.start + skipped];
    pending.start += skipped + 1;
    seen[monomial as usize] = true;
    Some(monomial)
}

#[inline(never)]
fn renumber(entries: &mut [u32], numbers: &[u32]) {
    for entry in entries {
        *entry = numbers[*entry as usize];
    }
}
