//! Bounds on what a tree expands to, found before any expanding, so that a refusal comes at once.

use super::tree::{Id, Node, Tree};
use crate::algebra::monomial::MAX_EXPONENT;
use crate::text::fault::{Fault, Parse};
use rustc_hash::FxHashMap;

const MAX_TERMS: f64 = 1e6;
const MAX_BITS: f64 = 8.0 * 50e6;
/// Products of short terms. A small result can take very many, as `(x+1)^9000 * (x-1)^9000` does.
const MAX_WORK: f64 = 1e8;

#[derive(Clone, Copy, Default)]
pub struct Size {
    terms: f64,
    /// One bit for each variable that occurs.
    variables: u64,
    least_degree: f64,
    degree: f64,
    /// The logarithms of the sum of the coefficients' absolute values, and of a common denominator.
    norm: f64,
    denominator: f64,
    /// The bits of all coefficients together, where a bound better than the uniform one is known.
    bits: f64,
}

pub fn past_limit(tree: &Tree, id: Id) -> Fault {
    tree.fault(id, "the exponent passes the limit of 2^31 - 1")
}

/// The number of monomials of `degree` or less in `variables`, or infinity if it is huge.
pub fn monomials(variables: f64, degree: f64) -> f64 {
    let (few, many) = (variables.min(degree), variables.max(degree));
    if few > 64.0 {
        return f64::INFINITY;
    }
    (1..=few as u32)
        .fold(f64::from(degree >= 0.0), |count, i| count * (many + f64::from(i)) / f64::from(i))
        .round()
}

impl Size {
    fn term_bits(&self) -> f64 {
        (self.norm + 2.0 * self.denominator).max(1.0)
    }

    /// There are no more terms than monomials of these degrees.
    fn capped(mut self) -> Self {
        let n = f64::from(self.variables.count_ones());
        let slices =
            (self.degree - self.least_degree + 1.0) * monomials((n - 1.0).max(0.0), self.degree);
        self.terms = self.terms.min(monomials(n, self.degree)).min(slices);
        self.bits = self.terms * self.term_bits();
        self
    }
}

pub struct Estimator<'a> {
    tree: &'a Tree,
    /// Modulo a prime, coefficients do not grow.
    modular: bool,
    /// The value of each exponent's node.
    exponents: &'a FxHashMap<Id, i64>,
    labels: FxHashMap<Id, Size>,
    total: Size,
    work: f64,
}

impl<'a> Estimator<'a> {
    pub fn new(tree: &'a Tree, modular: bool, exponents: &'a FxHashMap<Id, i64>) -> Self {
        Self {
            tree,
            modular,
            exponents,
            labels: FxHashMap::default(),
            total: Size::default(),
            work: 0.0,
        }
    }

    /// Counts a generator or a label towards the limits. Labels must come before their uses.
    pub fn admit(&mut self, id: Id, is_label: bool) -> Parse<()> {
        let size = self.size(id)?;
        if is_label {
            self.labels.insert(id, size);
        }
        self.total.degree = self.total.degree.max(size.degree);
        self.total.terms += size.terms;
        self.total.bits += size.bits;
        self.check(id, self.total).map(drop)
    }

    /// Refuses an exponent past the limit in what was admitted. Only a huge degree can hide one.
    pub fn check_exponents(&self) -> Parse<()> {
        let limit = u64::from(MAX_EXPONENT);
        for variable in (0..self.tree.names.len()).filter(|_| self.total.degree > limit as f64) {
            let mut degrees: Vec<u64> = Vec::with_capacity(self.tree.nodes.len());
            for (node, _) in &self.tree.nodes {
                let of = |id: &Id| degrees[*id as usize];
                let degree = match node {
                    Node::Number(_) | Node::Inverse(_) => 0,
                    Node::Variable(index) => u64::from(*index == variable),
                    Node::Label(inner) | Node::Negative(inner) => of(inner),
                    Node::Sum(terms) => terms.iter().map(of).max().unwrap_or(0),
                    Node::Product(factors) => factors.iter().map(of).sum(),
                    Node::Power(base, e) => of(base) * self.exponents[e].unsigned_abs(),
                };
                if degree > limit {
                    return Err(past_limit(self.tree, degrees.len() as Id));
                }
                degrees.push(degree);
            }
        }
        Ok(())
    }

    fn check(&self, id: Id, size: Size) -> Parse<Size> {
        let limit = if size.terms > MAX_TERMS {
            "a million terms"
        } else if !self.modular && size.bits > MAX_BITS {
            "50 MB of coefficients"
        } else if self.work > MAX_WORK {
            "a hundred million multiplications"
        } else {
            return Ok(size);
        };
        let fault = self.tree.fault(id, format!("expanding this would pass the limit of {limit}"));
        Err(fault.suggest("Give the inner polynomial a new variable, and add the equation for it."))
    }

    fn spend(&mut self, products: f64, left_bits: f64, right_bits: f64) {
        let words = if self.modular { 0.0 } else { (left_bits * right_bits).powf(0.8) / 2e4 };
        self.work += products * (1.0 + words);
    }

    fn size(&mut self, id: Id) -> Parse<Size> {
        let one = Size { terms: 1.0, ..Size::default() };
        let size = match self.tree.node(id) {
            Node::Number(digits) => {
                let digits = &self.tree.digits[digits.clone()];
                let decimals = digits.split_once('.').map_or(0, |(_, decimals)| decimals.len());
                let long = || digits.len() as f64 * 10f64.log2();
                let value = digits.parse().ok().filter(|value: &f64| value.is_finite());
                let norm = value.map_or_else(long, |value| value.max(1.0).log2());
                Size { norm, denominator: decimals as f64 * 10f64.log2(), ..one }.capped()
            }
            Node::Variable(index) => {
                Size { variables: 1 << index, least_degree: 1.0, degree: 1.0, ..one }
            }
            Node::Label(inner) => {
                let size = self.labels.get(inner).copied().unwrap_or(one);
                self.work += size.terms;
                size
            }
            Node::Negative(inner) => self.size(*inner)?,
            Node::Inverse(inner) => {
                let size = self.size(*inner)?;
                Size { norm: size.denominator, denominator: size.norm + size.denominator, ..size }
            }
            Node::Sum(terms) => {
                let mut sum = Size { least_degree: f64::INFINITY, ..Size::default() };
                for &term in terms {
                    let size = self.size(term)?;
                    self.work += size.terms;
                    sum = Size {
                        terms: sum.terms + size.terms,
                        variables: sum.variables | size.variables,
                        least_degree: sum.least_degree.min(size.least_degree),
                        degree: sum.degree.max(size.degree),
                        norm: sum.norm.max(size.norm),
                        denominator: sum.denominator + size.denominator,
                        bits: sum.bits + size.bits,
                    };
                }
                sum.norm += (terms.len() as f64).log2();
                Size { bits: sum.bits.min(sum.capped().bits), ..sum.capped() }
            }
            Node::Product(factors) => {
                let mut product = one;
                for &factor in factors {
                    let size = self.size(factor)?;
                    let mean = |size: &Size| size.bits / size.terms;
                    self.spend(product.terms * size.terms, mean(&product), mean(&size));
                    let bits = product.bits * size.terms + size.bits * product.terms;
                    product = Size {
                        terms: product.terms * size.terms,
                        variables: product.variables | size.variables,
                        least_degree: product.least_degree + size.least_degree,
                        degree: product.degree + size.degree,
                        norm: product.norm + size.norm,
                        denominator: product.denominator + size.denominator,
                        bits,
                    }
                    .capped();
                    product.bits = product.bits.min(bits);
                    self.check(id, product)?;
                }
                product
            }
            Node::Power(base, exponent) => {
                let base = self.size(*base)?;
                let e =
                    self.exponents.get(exponent).map_or(MAX_EXPONENT.into(), |e| e.abs()) as f64;
                let power = Size {
                    terms: monomials(base.terms - 1.0, e),
                    least_degree: base.least_degree * e,
                    degree: (base.degree * e).min(1e18),
                    norm: base.norm * e,
                    denominator: base.denominator * e,
                    ..base
                }
                .capped();
                // The binomial theorem on the first term needs every power of the others.
                let steps =
                    monomials(base.terms - 1.0, e).min(e * power.terms / 2.0) * (base.terms - 1.0);
                self.spend(steps, power.term_bits(), base.term_bits());
                self.spend(1.0, power.term_bits() / 16.0, power.term_bits() / 16.0);
                power
            }
        };
        let flat = Size { norm: 0.0, denominator: 0.0, bits: 0.0, ..size };
        self.check(id, if self.modular { flat } else { size })
    }
}
