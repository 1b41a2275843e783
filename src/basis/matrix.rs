//! Reduction as linear algebra. The multiples of basis elements that some rows need are collected
//! once; after that, monomials are column numbers and a row is a dense array of sums.
//!
//! No monomial order is consulted. A column comes before those that its reducer touches, and such
//! a sequence exists because the marks agree with some order.

use super::{Element, MarkedBasis, Scalars};
use crate::algebra::monomial::{lcm, quotient, rewrite};
use crate::algebra::{Budget, CompactSort, Halt, MonomialTable, Order, Shape, Support, invariant};
use std::borrow::Cow;
use std::ops::Range;
use std::rc::Rc;

/// A polynomial to reduce.
pub enum Dividend<'a, C> {
    Whole(&'a Element<C>),
    Tail(&'a Element<C>),
    /// The S-polynomial of two elements.
    Pair(&'a Element<C>, &'a Element<C>),
}

/// Coefficients, and where their columns stand in `Matrix::entries`.
#[derive(Clone)]
struct SparseRow<'a, C: Clone> {
    entries: Range<usize>,
    coefficients: Cow<'a, [C]>,
}

struct LowerRow<'a, C: Clone> {
    line: SparseRow<'a, C>,
    /// The terms before this one are left out.
    first: usize,
    /// Cancels the first term, in place of that column's own reducer.
    partner: Option<SparseRow<'a, C>>,
}

/// `scale` times a row is congruent to these terms, which are in column order.
pub struct Remainder<C> {
    pub scale: Option<C>,
    pub columns: Vec<u32>,
    pub coefficients: Vec<C>,
}

pub struct Echelon<C> {
    /// By descending lead.
    pub elements: Vec<Rc<Element<C>>>,
    /// The inputs that did not reduce to zero, ascending.
    pub useful_rows: Vec<usize>,
}

pub struct Matrix<'a, S: Scalars> {
    scalars: &'a S,
    budget: &'a Budget<'a>,
    table: MonomialTable,
    /// For each column, its monomial's number in the table.
    monomials: Vec<u32>,
    entries: Vec<u32>,
    inputs: Vec<LowerRow<'a, S::Scalar>>,
    /// For each column, the position in `lines` of the reducer that starts there.
    reducers: Vec<u32>,
    lines: Vec<SparseRow<'a, S::Scalar>>,
    /// All empty between reductions.
    sums: Vec<S::Sum>,
}

const NO_REDUCER: u32 = u32::MAX;

impl<'a, S: Scalars> Matrix<'a, S> {
    /// With an `order`, the standard monomials are columns in that order, descending.
    pub fn new(
        basis: &'a MarkedBasis<S>,
        rows: impl Iterator<Item = Dividend<'a, S::Scalar>>,
        order: Option<&Order>,
        budget: &'a Budget,
    ) -> Result<Self, Halt> {
        let mut matrix = Self {
            scalars: basis.scalars(),
            budget,
            table: MonomialTable::new(basis.variables()),
            monomials: Vec::new(),
            entries: Vec::new(),
            inputs: Vec::new(),
            reducers: Vec::new(),
            lines: Vec::new(),
            sums: Vec::new(),
        };
        let one = vec![0; basis.variables()];
        for row in rows {
            let input = match row {
                Dividend::Whole(f) => {
                    LowerRow { line: matrix.multiple(f, &one)?, first: 0, partner: None }
                }
                Dividend::Tail(f) => {
                    LowerRow { line: matrix.multiple(f, &one)?, first: 1, partner: None }
                }
                Dividend::Pair(f, g) => {
                    let lcm = lcm(f.lead(), g.lead());
                    let partner = Some(matrix.multiple(g, &quotient(&lcm, g.lead()))?);
                    LowerRow {
                        line: matrix.multiple(f, &quotient(&lcm, f.lead()))?,
                        first: 0,
                        partner,
                    }
                }
            };
            matrix.inputs.push(input);
        }
        let reducible = matrix.collect_reducers(basis)?;
        matrix.number_columns(reducible, order);
        Ok(matrix)
    }

    fn multiple(
        &mut self,
        element: &'a Element<S::Scalar>,
        factor: &[u32],
    ) -> Result<SparseRow<'a, S::Scalar>, Halt> {
        self.budget.spend(2 * element.terms() + 16)?;
        let start = self.entries.len();
        self.table.insert_multiple(&element.support, factor, &mut self.entries)?;
        Ok(SparseRow {
            entries: start..self.entries.len(),
            coefficients: Cow::Borrowed(&element.coefficients),
        })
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
            self.entries.extend([monomial, self.table.insert(scratch)]);
            let end = self.entries.len();
            return Ok(SparseRow { entries: end - 2..end, coefficients });
        }
        scratch.iter_mut().zip(element.lead()).for_each(|(exponent, lead)| *exponent -= lead);
        self.multiple(element, scratch)
    }

    /// Searches depth first from the inputs. Returns the reducible monomials, each after all those
    /// that its reducer touches.
    fn collect_reducers(&mut self, basis: &'a MarkedBasis<S>) -> Result<Vec<u32>, Halt> {
        const UNSEEN: u32 = NO_REDUCER - 1;
        let tail = |line: &SparseRow<S::Scalar>, skipped: usize| {
            line.entries.start + skipped..line.entries.end
        };
        let mut stack: Vec<(Option<u32>, Range<usize>)> = Vec::new();
        for input in &self.inputs {
            stack.push((
                None,
                tail(&input.line, input.first + usize::from(input.partner.is_some())),
            ));
            stack.extend(input.partner.iter().map(|partner| (None, tail(partner, 1))));
        }
        let (mut finished, mut scratch) = (Vec::new(), Vec::new());
        self.reducers.resize(self.table.count(), UNSEEN);
        while let Some((owner, pending)) = stack.last_mut() {
            let mut monomials = pending.map(|entry| self.entries[entry]);
            let Some(monomial) = monomials.find(|&m| self.reducers[m as usize] == UNSEEN) else {
                finished.extend(*owner);
                stack.pop();
                continue;
            };
            self.reducers[monomial as usize] = NO_REDUCER;
            if let Some(element) = basis.divisor(self.table.monomial(monomial)) {
                let line = self.reducer(monomial, element, &mut scratch)?;
                self.reducers[monomial as usize] = self.lines.len() as u32;
                self.reducers.resize(self.table.count(), UNSEEN);
                stack.push((Some(monomial), tail(&line, 1)));
                self.lines.push(line);
            }
        }
        self.reducers
            .iter_mut()
            .filter(|reducer| **reducer == UNSEEN)
            .for_each(|r| *r = NO_REDUCER);
        Ok(finished)
    }

    /// Numbers the columns, reducible ones first, and turns every entry into a column.
    fn number_columns(&mut self, mut reducible: Vec<u32>, order: Option<&Order>) {
        let count = self.table.count();
        let mut rest: Vec<u32> =
            (0..count as u32).filter(|&m| self.reducers[m as usize] == NO_REDUCER).collect();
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
        self.entries.iter_mut().for_each(|entry| *entry = columns[*entry as usize]);
        self.reducers = self.monomials.iter().map(|&m| self.reducers[m as usize]).collect();
        self.sums = vec![self.scalars.empty_sum(); count];
        invariant!(self.lines.iter().all(|line| {
            let columns = &self.entries[line.entries.clone()];
            columns[1..].iter().all(|&column| column > columns[0])
        }));
    }

    /// The columns of all the terms of an input row.
    pub fn columns(&self, row: usize) -> &[u32] {
        &self.entries[self.inputs[row].line.entries.clone()]
    }

    pub fn support(&self, columns: &[u32]) -> Support {
        self.table.support(columns.iter().map(|&column| self.monomials[column as usize]))
    }

    pub fn remainder(&mut self, row: usize) -> Result<Remainder<S::Scalar>, Halt> {
        let (scalars, input) = (self.scalars, &self.inputs[row]);
        let columns = &self.entries[input.line.entries.clone()];
        let skipped = input.first + usize::from(input.partner.is_some());
        for (&column, coefficient) in columns.iter().zip(&*input.line.coefficients).skip(skipped) {
            self.sums[column as usize] = scalars.to_sum(coefficient);
        }
        if let Some(partner) = &input.partner {
            let (lead, tail) = (&partner.coefficients[0], &partner.coefficients[1..]);
            let (factor, _) =
                scalars.cancel(input.line.coefficients[0].clone(), lead, &mut self.sums);
            scalars.subtract(
                &mut self.sums,
                &factor,
                &self.entries[partner.entries.clone()][1..],
                tail,
            );
        }
        self.sweep(0)
    }

    /// Cancels every sum from column `first` on that has a reducer, and takes out the others.
    fn sweep(&mut self, first: usize) -> Result<Remainder<S::Scalar>, Halt> {
        let scalars = self.scalars;
        let mut remainder =
            Remainder { scale: None, columns: Vec::new(), coefficients: Vec::new() };
        self.budget.spend(self.sums.len() - first)?;
        for column in first..self.sums.len() {
            let Some(value) = scalars.take(&mut self.sums[column]) else { continue };
            let Some(line) = self.lines.get(self.reducers[column] as usize) else {
                if remainder.columns.is_empty() {
                    let most = self.sums.len() - column;
                    remainder.columns.reserve(most);
                    remainder.coefficients.reserve(most);
                }
                remainder.columns.push(column as u32);
                remainder.coefficients.push(value);
                continue;
            };
            let (lead, tail) = (&line.coefficients[0], &line.coefficients[1..]);
            if tail.is_empty() {
                continue;
            }
            let (factor, stretch) = scalars.cancel(value, lead, &mut self.sums[column..]);
            if let Some(stretch) = stretch {
                self.budget.spend(self.sums.len() - column)?;
                remainder.coefficients.iter_mut().for_each(|c| *c = scalars.product(c, &stretch));
                remainder.scale = Some(match &remainder.scale {
                    Some(scale) => scalars.product(scale, &stretch),
                    None => stretch,
                });
            }
            self.budget.spend(tail.len().saturating_mul(scalars.cost(&factor, &tail[0])))?;
            scalars.subtract(
                &mut self.sums,
                &factor,
                &self.entries[line.entries.clone()][1..],
                tail,
            );
        }
        Ok(remainder)
    }

    /// The reduced echelon form of the inputs' remainders. The columns must be
    /// ordered. Stops at rank `enough`, where the caller knows that the other rows reduce to zero.
    pub fn echelon(mut self, enough: usize) -> Result<Echelon<S::Scalar>, Halt> {
        let (mut pivots, mut useful_rows) = (Vec::new(), Vec::new());
        for row in 0..self.inputs.len() {
            if pivots.len() == enough {
                break;
            }
            let Remainder { columns, coefficients, .. } = self.remainder(row)?;
            if let Some(&pivot) = columns.first() {
                self.install(&columns, coefficients)?;
                pivots.push(pivot as usize);
                useful_rows.push(row);
            }
        }
        pivots.compact_sort();
        for &pivot in pivots.iter().rev().skip(1) {
            self.back_substitute(pivot)?;
        }
        let take = |pivot: usize| {
            let line = &mut self.lines[self.reducers[pivot] as usize];
            let (entries, coefficients) =
                (line.entries.clone(), std::mem::take(&mut line.coefficients));
            let mut coefficients = coefficients.into_owned();
            coefficients.shrink_to_fit();
            Rc::new(Element::new(self.support(&self.entries[entries]), coefficients))
        };
        Ok(Echelon { elements: pivots.into_iter().map(take).collect(), useful_rows })
    }

    /// Makes a row the reducer of its first column.
    fn install(&mut self, columns: &[u32], mut coefficients: Vec<S::Scalar>) -> Result<(), Halt> {
        self.scalars.normalise(&mut coefficients)?;
        self.reducers[columns[0] as usize] = self.lines.len() as u32;
        let start = self.entries.len();
        self.entries.extend(columns);
        self.lines.push(SparseRow {
            entries: start..self.entries.len(),
            coefficients: coefficients.into(),
        });
        Ok(())
    }

    fn back_substitute(&mut self, pivot: usize) -> Result<(), Halt> {
        let line = &mut self.lines[self.reducers[pivot] as usize];
        let columns = &self.entries[line.entries.clone()];
        if columns[1..].iter().all(|&column| self.reducers[column as usize] == NO_REDUCER) {
            return Ok(());
        }
        for (&column, coefficient) in columns.iter().zip(&*std::mem::take(&mut line.coefficients)) {
            self.sums[column as usize] = self.scalars.to_sum(coefficient);
        }
        self.reducers[pivot] = NO_REDUCER;
        let Remainder { columns, coefficients, .. } = self.sweep(pivot)?;
        self.install(&columns, coefficients)
    }
}
