//! The quotient ring of a zero-dimensional ideal over Q, modulo one prime after another, and the
//! matrices by which linear forms multiply in it.

use crate::algebra::factor::integral::WORD_PRIMES;
use crate::algebra::factor::words::{add_multiple, dot, products_per_word};
use crate::algebra::{
    Budget, CompactSort, Field, Halt, MonomialTable, Order, Polynomial, PrimeField, Shape,
};
use crate::basis::{Integers, MarkedBasis, standard_monomials};
use num_bigint::{BigInt, Sign};
use std::hash::{Hash, Hasher};

/// A normal form's residues, by standard monomial.
#[derive(Clone)]
pub enum Residual {
    /// Without its last zeros.
    Dense(Vec<u32>),
    Sparse(Vec<(u32, u32)>),
}

impl Residual {
    fn entries(&self) -> Vec<(u32, u32)> {
        match self {
            Self::Dense(row) => (0..).zip(row.iter().copied()).filter(|&(_, c)| c != 0).collect(),
            Self::Sparse(entries) => entries.clone(),
        }
    }

    /// The work of one product with it.
    pub fn cost(&self) -> usize {
        match self {
            Self::Dense(row) => 2 + row.len() / 4,
            Self::Sparse(entries) => 2 + entries.len(),
        }
    }

    #[inline]
    pub fn dot(&self, field: &PrimeField, vector: &[u32]) -> u32 {
        match self {
            Self::Dense(row) => dot(field, row, vector),
            Self::Sparse(entries) => match entries[..] {
                [(column, 1)] => vector[column as usize],
                _ => sparse_dot(field, entries, vector),
            },
        }
    }
}

#[inline(never)]
fn sparse_dot(field: &PrimeField, entries: &[(u32, u32)], vector: &[u32]) -> u32 {
    let mut sum = 0;
    for run in entries.chunks(products_per_word(field) - 1) {
        for &(column, c) in run {
            sum += u64::from(c) * u64::from(vector[column as usize]);
        }
        sum %= u64::from(field.prime());
    }
    sum as u32
}

/// Where a monomial's normal form comes from.
enum Origin {
    Standard,
    /// It leads this element, whose other terms have these columns.
    Lead(usize, Vec<u32>),
    /// It is this variable times a smaller monomial of the border.
    Multiple(usize, u32),
}

/// The standard monomials and their products with the variables: all that no prime changes.
pub struct Border<'a> {
    pub basis: &'a MarkedBasis<Integers>,
    pub degree: usize,
    standard: Vec<Vec<u32>>,
    /// Tests start low, where many primes are unlucky.
    pub first_prime: u32,
    /// By monomial. The standard ones come first and ascend, so a normal form ends early.
    origins: Vec<Origin>,
    /// The monomial that is each variable times each standard one.
    products: Vec<Vec<u32>>,
}

impl<'a> Border<'a> {
    /// The basis is reduced, and is not that of the unit ideal.
    pub fn new(basis: &'a MarkedBasis<Integers>, budget: &Budget) -> Result<Self, Halt> {
        let (n, order) = (basis.variables(), Order::grevlex(basis.variables()));
        let mut standard = standard_monomials(n, &basis.leads(), budget)?;
        standard.compact_sort_by(|a, b| order.compare(a, b));
        let (mut table, mut origins) = (MonomialTable::new(n), Vec::new());
        for monomial in &standard {
            table.insert(monomial);
            origins.push(Origin::Standard);
        }
        for (index, support) in basis.supports().enumerate() {
            origins.push(Origin::Lead(index, support.tail().map(|m| table.insert(m)).collect()));
            table.insert(support.lead());
        }
        debug_assert_eq!(table.count(), origins.len(), "tails are standard");
        budget.spend(16 * n * n * standard.len())?;
        let mut product = |x: usize, monomial: &Vec<u32>| {
            let mut product = monomial.clone();
            product[x] += 1;
            table.insert(&product)
        };
        let products = (0..n).map(|x| standard.iter().map(|m| product(x, m)).collect()).collect();
        for number in origins.len()..table.count() {
            let monomial = table.monomial(number as u32);
            // The last variable is the one with the most standard products.
            let origin = (0..n).rev().filter(|&x| monomial[x] > 0).find_map(|x| {
                let mut parent = monomial.to_vec();
                parent[x] -= 1;
                let parent = table.find(&parent)?;
                (parent as usize >= standard.len()).then_some(Origin::Multiple(x, parent))
            });
            origins
                .push(origin.expect("a border monomial is a lead, or has a divisor on the border"));
        }
        // With fixed primes, some fixed input would always get a wrong answer without proof.
        let mut hasher = rustc_hash::FxHasher::default();
        basis.elements().iter().for_each(|g| g.coefficients.hash(&mut hasher));
        let first_prime = WORD_PRIMES + (hasher.finish() % (1 << 21)) as u32;
        Ok(Self { basis, degree: standard.len(), standard, first_prime, origins, products })
    }

    /// The ring modulo each prime that divides no denominator of the basis.
    pub fn images(&self) -> impl Iterator<Item = QuotientImage<'_>> {
        let is_good = |field: &PrimeField| {
            self.basis.elements().iter().all(|g| field.residue(&g.coefficients[0]) != 0)
        };
        (self.first_prime..).filter_map(PrimeField::new).filter(is_good).map(|field| {
            let unit = |k: usize| (k < self.degree).then(|| Residual::Sparse(vec![(k as u32, 1)]));
            let forms = (0..self.origins.len()).map(unit).collect();
            QuotientImage { border: self, field, forms, places: vec![1] }
        })
    }
}

pub struct QuotientImage<'a> {
    border: &'a Border<'a>,
    pub field: PrimeField,
    /// The normal forms that have been needed so far.
    forms: Vec<Option<Residual>>,
    /// The residues of the powers of 2^32.
    places: Vec<u32>,
}

impl QuotientImage<'_> {
    /// For each standard monomial, its product with the linear form that has these coefficients.
    pub fn matrix(&mut self, form: &[BigInt], budget: &Budget) -> Result<Vec<Residual>, Halt> {
        let form = Vec::from_iter(form.iter().map(|c| self.field.residue(c)));
        let degree = self.border.degree;
        let row = |k: usize| {
            let terms =
                self.border.products.iter().zip(&form).map(|(products, &c)| (products[k], c));
            let terms = Vec::from_iter(terms.filter(|&(_, c)| c != 0));
            self.prepare(terms.iter().map(|&(monomial, _)| monomial).collect(), budget)?;
            self.combination(&terms, budget)
        };
        (0..degree).map(row).collect()
    }

    pub fn variable_count(&self) -> usize {
        self.border.products.len()
    }

    /// The normal form of a polynomial in the variable `x`, by Horner's rule.
    pub fn normal_form(
        &mut self,
        f: &[BigInt],
        x: usize,
        budget: &Budget,
    ) -> Result<Polynomial<u32>, Halt> {
        let mut terms: Vec<(u32, u32)> = Vec::new();
        for c in f.iter().rev() {
            terms.iter_mut().for_each(|term| term.0 = self.border.products[x][term.0 as usize]);
            terms.push((0, self.field.residue(c)));
            self.prepare(terms.iter().map(|term| term.0).collect(), budget)?;
            terms = self.combination(&terms, budget)?.entries();
        }
        let terms = terms.iter().map(|&(column, c)| (&self.border.standard[column as usize], c));
        Ok(Polynomial::from_terms(&self.field, self.variable_count(), terms))
    }

    /// The normal form of each variable.
    pub fn variables(&mut self, budget: &Budget) -> Result<Vec<Residual>, Halt> {
        let monomials = Vec::from_iter(self.border.products.iter().map(|products| products[0]));
        self.prepare(monomials.clone(), budget)?;
        Ok(monomials.iter().map(|&monomial| self.form(monomial).clone()).collect())
    }

    fn form(&self, monomial: u32) -> &Residual {
        self.forms[monomial as usize].as_ref().expect("it has been prepared")
    }

    /// Finds the normal forms of some monomials. Each waits only for smaller ones.
    fn prepare(&mut self, mut stack: Vec<u32>, budget: &Budget) -> Result<(), Halt> {
        let border = self.border;
        while let Some(&monomial) = stack.last() {
            let terms = match &border.origins[monomial as usize] {
                Origin::Lead(index, columns) if self.forms[monomial as usize].is_none() => {
                    let row = &border.basis.elements()[*index].coefficients;
                    budget.spend(row.len() * (8 + row[0].bits() as usize / 32))?;
                    let field = self.field;
                    let factor = field.neg(&field.inverse(&field.residue(&row[0])));
                    let tail = row[1..].iter().map(|c| field.mul(&self.residue(c), &factor));
                    Vec::from_iter(columns.iter().copied().zip(tail))
                }
                &Origin::Multiple(x, parent) if self.forms[monomial as usize].is_none() => {
                    let Some(form) = &self.forms[parent as usize] else {
                        stack.push(parent);
                        continue;
                    };
                    let mut terms = form.entries();
                    terms.iter_mut().for_each(|term| term.0 = border.products[x][term.0 as usize]);
                    terms
                }
                _ => {
                    stack.pop();
                    continue;
                }
            };
            let waiting = stack.len();
            stack.extend(
                terms.iter().map(|term| term.0).filter(|&m| self.forms[m as usize].is_none()),
            );
            if stack.len() == waiting {
                self.forms[monomial as usize] = Some(self.combination(&terms, budget)?);
            }
        }
        Ok(())
    }

    /// With one division, where the integer's own remainder takes one for each word.
    fn residue(&mut self, value: &BigInt) -> u32 {
        let (field, digits) = (self.field, value.iter_u32_digits());
        let prime = u64::from(field.prime());
        while self.places.len() < digits.len() {
            self.places
                .push(((u64::from(self.places[self.places.len() - 1]) << 32) % prime) as u32);
        }
        let mut sum = 0;
        for (digit, &place) in digits.zip(&self.places) {
            sum += u64::from(digit) * u64::from(place);
            if sum >> 63 == 1 {
                sum %= prime;
            }
        }
        let residue = (sum % prime) as u32;
        if value.sign() == Sign::Minus { field.neg(&residue) } else { residue }
    }

    /// The normal form of a sum of prepared monomials, each with its coefficient.
    #[inline(never)]
    fn combination(&self, terms: &[(u32, u32)], budget: &Budget) -> Result<Residual, Halt> {
        if let [(monomial, 1)] = terms {
            return Ok(self.form(*monomial).clone());
        }
        let (mut sums, prime) = (vec![0; self.border.degree], u64::from(self.field.prime()));
        for run in terms.chunks(products_per_word(&self.field) - 1) {
            let mut cost = sums.len();
            for &(monomial, c) in run {
                let form = self.form(monomial);
                cost += form.cost();
                match form {
                    Residual::Dense(row) => add_multiple(&mut sums, c, row),
                    Residual::Sparse(entries) => {
                        for &(column, entry) in entries {
                            sums[column as usize] += u64::from(c) * u64::from(entry);
                        }
                    }
                }
            }
            sums.iter_mut().filter(|sum| **sum >= prime).for_each(|sum| *sum %= prime);
            budget.spend(cost)?;
        }
        let length = sums.iter().rposition(|&sum| sum != 0).map_or(0, |last| last + 1);
        let dense = Residual::Dense(sums[..length].iter().map(|&sum| sum as u32).collect());
        let is_sparse = 5 * sums.iter().filter(|&&sum| sum != 0).count() < length;
        Ok(if is_sparse { Residual::Sparse(dense.entries()) } else { dense })
    }
}
