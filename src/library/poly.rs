//! Polynomials with exact coefficients.

use super::{PolynomialRing, WorkBudget};
use crate::algebra::{BaseField, CompactSort, Exact, Field, Order, embed};
use crate::answer::{Error, within};
use crate::ideal::sum;
use crate::text::print_basis::Printer;
use num_rational::BigRational;
use num_traits::Zero;
use std::fmt;
use std::sync::Arc;

/// A polynomial with exact coefficients. It displays as text that reads back, and cloning is cheap.
///
/// ```
/// use fanwalk::{BigRational, Poly, PolynomialRing, WorkBudget};
///
/// let ring = PolynomialRing::new(0, &["x", "y"])?;
/// let fraction = |a: i32, b: i32| BigRational::new(a.into(), b.into());
/// let f = Poly::from_terms(&ring, [(fraction(1, 1), [2, 0]), (fraction(-1, 3), [0, 1])])?;
/// assert_eq!(f.to_string(), "x^2 - 1/3*y");
/// assert_eq!(f, Poly::parse(&ring, "-y/3 + x²", &WorkBudget::unlimited())?);
/// assert_eq!(f.terms().last(), Some((&fraction(-1, 3), &[0, 1][..])));
/// # Ok::<(), fanwalk::Error>(())
/// ```
#[derive(Clone)]
pub struct Poly {
    ring: PolynomialRing,
    pub(super) exact: Arc<Exact>,
}

impl Poly {
    /// The sum of these terms. Each is a coefficient, and the exponents of the ring's variables and
    /// then of its parameters.
    ///
    /// # Errors
    ///
    /// If a term has the wrong number of exponents, an exponent of 2^31 or more, or a denominator
    /// that is zero in the field.
    pub fn from_terms<M: AsRef<[u32]>>(
        ring: &PolynomialRing,
        terms: impl IntoIterator<Item = (BigRational, M)>,
    ) -> Result<Self, Error> {
        let mut checked = Vec::new();
        for (coefficient, exponents) in terms {
            let (place, exponents) = (checked.len() + 1, exponents.as_ref());
            let term = check_term(ring, coefficient, exponents)
                .map_err(|fault| Error::input(format_args!("term {place} has {fault}")))?;
            checked.push(term);
        }
        let width = ring.width();
        Ok(Self::of(ring, sum(ring.field(), width, checked).sorted(&Order::lex(width))))
    }

    /// Reads one polynomial of this ring, in the notation of a problem's text.
    ///
    /// # Errors
    ///
    /// If the text is anything else, or the budget ends while it is multiplied out.
    pub fn parse(ring: &PolynomialRing, text: &str, budget: &WorkBudget) -> Result<Self, Error> {
        budget.lend(|context| match ring.0.polynomial(text, context.budget) {
            Ok(f) => Ok(Self::of(ring, f)),
            Err(error) if error.halt.is_some() => Err(error.into()),
            Err(error) => Err(within("the polynomial")(error)),
        })
    }

    /// The ring that it belongs to.
    pub fn ring(&self) -> &PolynomialRing {
        &self.ring
    }

    /// Its non-zero terms, as [`Self::from_terms`] takes them. Over GF(p), each coefficient is the
    /// integer nearest to zero. In an element of a basis, the marked monomial comes first.
    pub fn terms(&self) -> impl ExactSizeIterator<Item = (&BigRational, &[u32])> {
        self.exact.terms().map(|(exponents, coefficient)| (coefficient, exponents))
    }

    /// Whether it has no terms.
    pub fn is_zero(&self) -> bool {
        self.exact.is_zero()
    }

    pub(super) fn of(ring: &PolynomialRing, exact: Exact) -> Self {
        debug_assert_eq!(exact.variables(), ring.width());
        Self { ring: ring.clone(), exact: Arc::new(exact) }
    }

    pub(super) fn all(ring: &PolynomialRing, all: impl IntoIterator<Item = Exact>) -> Vec<Self> {
        all.into_iter().map(|f| Self::of(ring, f)).collect()
    }

    /// For polynomials that have exponents for the parameters alone.
    pub(super) fn conditions(ring: &PolynomialRing, all: &[Exact]) -> Vec<Self> {
        let n = ring.variables().len();
        Self::all(ring, all.iter().map(|f| embed(f, ring.width(), |i| n + i)))
    }

    fn sorted_terms(&self) -> Vec<(&[u32], &BigRational)> {
        let mut terms = Vec::from_iter(self.exact.terms());
        terms.compact_sort_by(|a, b| a.0.cmp(b.0));
        terms
    }
}

fn check_term(
    ring: &PolynomialRing,
    coefficient: BigRational,
    exponents: &[u32],
) -> Result<(Vec<u32>, BigRational), String> {
    if exponents.len() != ring.width() {
        return Err(format!("{} exponents, and {ring} needs {}", exponents.len(), ring.width()));
    } else if exponents.iter().any(|&exponent| i32::try_from(exponent).is_err()) {
        return Err("an exponent past the limit of 2^31 - 1".into());
    } else if coefficient.denom().is_zero() {
        return Err("the denominator 0".into());
    }
    // `BigRational::new_raw` lets a caller pass a fraction that is not in lowest terms.
    let coefficient = coefficient.reduced();
    match ring.field() {
        BaseField::Prime(field) if field.image(&coefficient).is_none() => {
            Err(format!("a denominator that is 0 in GF({})", field.prime()))
        }
        _ => Ok((exponents.to_vec(), coefficient)),
    }
}

/// The sequence of the terms does not count, and so neither does a mark.
impl PartialEq for Poly {
    fn eq(&self, other: &Self) -> bool {
        self.ring == other.ring && self.sorted_terms() == other.sorted_terms()
    }
}

impl Eq for Poly {}

impl fmt::Display for Poly {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&Printer::for_programs(&self.ring.0).polynomial(&self.exact))
    }
}

impl fmt::Debug for Poly {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
