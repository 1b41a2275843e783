//! Monomial orders.

use super::PolynomialRing;
use crate::algebra::Order;
use crate::answer::{Error, within};
use crate::text::print::{self, join};
use num_bigint::BigInt;
use std::fmt;

/// A monomial order on a ring's variables. It displays as text that reads back.
///
/// ```
/// use fanwalk::{MonomialOrder, PolynomialRing};
///
/// let ring = PolynomialRing::new(0, &["x", "y", "z"])?;
/// let order = MonomialOrder::grevlex(&ring).with_weight(&[5, 4, 1])?;
/// assert_eq!(order.to_string(), "weight(5, 4, 1; grevlex)");
/// assert_eq!(MonomialOrder::parse(&ring, "lex(z > y > x)")?.rows()[0], [0, 0, 1].map(Into::into));
/// assert!(MonomialOrder::from_rows(&ring, &[[1, 1, 1]]).is_err());
/// # Ok::<(), fanwalk::Error>(())
/// ```
#[derive(Clone)]
pub struct MonomialOrder {
    pub(super) ring: PolynomialRing,
    pub(super) order: Order,
}

impl MonomialOrder {
    /// The lexicographic order.
    pub fn lex(ring: &PolynomialRing) -> Self {
        Self { ring: ring.clone(), order: Order::lex(ring.variables().len()) }
    }

    /// The graded reverse lexicographic order.
    pub fn grevlex(ring: &PolynomialRing) -> Self {
        Self { ring: ring.clone(), order: Order::grevlex(ring.variables().len()) }
    }

    /// The order that compares weights under the first row, then under the second, and so on.
    ///
    /// # Errors
    ///
    /// Unless the matrix has a column for each variable, has full rank, and puts 1 below every variable.
    pub fn from_rows<T: Clone + Into<BigInt>>(
        ring: &PolynomialRing,
        rows: &[impl AsRef<[T]>],
    ) -> Result<Self, Error> {
        let rows = Vec::from_iter(rows.iter().map(|row| big(row.as_ref())));
        Self::of_matrix(ring, rows)
    }

    /// The order that compares by `weight`, and breaks ties by this one.
    ///
    /// # Errors
    ///
    /// Unless the weight has one entry for each variable, none negative.
    pub fn with_weight<T: Clone + Into<BigInt>>(&self, weight: &[T]) -> Result<Self, Error> {
        Self::of_matrix(&self.ring, [&[big(weight)], self.rows()].concat())
    }

    /// Reads an order as after `from:` in a problem's text, such as `grlex` or `eliminate(u, v)`.
    ///
    /// # Errors
    ///
    /// If the text is no order on this ring's variables.
    pub fn parse(ring: &PolynomialRing, text: &str) -> Result<Self, Error> {
        Ok(Self { ring: ring.clone(), order: ring.0.order(text).map_err(within("the order"))? })
    }

    /// Its matrix, with each row primitive. Later rows may depend on earlier ones.
    pub fn rows(&self) -> &[Vec<BigInt>] {
        self.order.rows()
    }

    fn of_matrix(ring: &PolynomialRing, rows: Vec<Vec<BigInt>>) -> Result<Self, Error> {
        let n = ring.variables().len();
        if let Some(row) = rows.iter().find(|row| row.len() != n) {
            return Err(Error::input(format_args!(
                "the weight ({}) needs one entry for each variable, which is {n}",
                join(row, ", ")
            )));
        }
        Ok(Self { ring: ring.clone(), order: Order::from_matrix(n, rows).map_err(Error::input)? })
    }
}

pub(super) fn big<T: Clone + Into<BigInt>>(vector: &[T]) -> Vec<BigInt> {
    vector.iter().cloned().map(Into::into).collect()
}

impl fmt::Display for MonomialOrder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&print::order(&self.order, self.ring.variables()))
    }
}

impl fmt::Debug for MonomialOrder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
