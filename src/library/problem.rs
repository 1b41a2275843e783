//! An ideal with its two orders.

use super::{MonomialOrder, Poly, PolynomialRing, WorkBudget};
use crate::algebra::{Exact, Order};
use crate::answer::Error;
use crate::text::{Problem, print, read_within};
use num_rational::BigRational;
use std::fmt;
use std::str::FromStr;

/// An ideal with a start order and a target order. Its methods are the command's questions.
///
/// It is read from the text that the page and the command read, or built from polynomials. It
/// displays as a problem file.
///
/// ```
/// use fanwalk::{GroebnerProblem, MonomialOrder, Poly, PolynomialRing, WorkBudget};
///
/// let ring = PolynomialRing::new(0, &["x", "y"])?;
/// let f = Poly::parse(&ring, "x^2 - y", &WorkBudget::unlimited())?;
/// let heavy_y = MonomialOrder::lex(&ring).with_weight(&[1, 3])?;
/// let built = GroebnerProblem::new(&ring, [f])?.with_orders(&heavy_y, &MonomialOrder::lex(&ring))?;
///
/// let read: GroebnerProblem = "from: weight(1, 3; lex) \n x^2 - y".parse()?;
/// assert_eq!(built.to_string(), read.to_string());
/// # Ok::<(), fanwalk::Error>(())
/// ```
///
/// # Errors
///
/// Every question fails if its budget ends, if an exponent reaches 2^31 on the way, or if the
/// question does not suit the problem. The message then says why.
#[derive(Clone)]
pub struct GroebnerProblem {
    pub(super) ring: PolynomialRing,
    pub(super) problem: Problem,
}

impl GroebnerProblem {
    /// The ideal of these generators, from grevlex to lex.
    ///
    /// # Errors
    ///
    /// If a generator belongs to another ring.
    pub fn new(
        ring: &PolynomialRing,
        generators: impl IntoIterator<Item = Poly>,
    ) -> Result<Self, Error> {
        let (mut problem, lex) = (Problem::clone(&ring.0), Order::lex(ring.width()));
        for f in generators {
            ring.expect_same(f.ring(), "a generator")?;
            if !f.is_zero() {
                problem.system.generators.push(f.exact.sorted(&lex));
            }
        }
        Ok(Self { ring: ring.clone(), problem })
    }

    /// Reads a problem file, a list of polynomials, another system's script or a link. The text may
    /// ask for long work, such as a saturation. [`str::parse`] does the same with no budget.
    ///
    /// # Errors
    ///
    /// If the text cannot be read. The message names the cause, the line and the column.
    pub fn parse(text: &str, budget: &WorkBudget) -> Result<Self, Error> {
        budget.lend(|context| Ok(Self::of(read_within(text, context.budget)?)))
    }

    /// The same ideal with these orders.
    ///
    /// # Errors
    ///
    /// If an order belongs to another ring.
    pub fn with_orders(
        mut self,
        start: &MonomialOrder,
        target: &MonomialOrder,
    ) -> Result<Self, Error> {
        self.ring.expect_same(&start.ring, "the start order")?;
        self.ring.expect_same(&target.ring, "the target order")?;
        let Problem { system, from, to, names, .. } = &mut self.problem;
        (system.from, system.to) = (start.order.clone(), target.order.clone());
        (*from, *to) = (print::order(&system.from, names), print::order(&system.to, names));
        Ok(self)
    }

    /// The problem with a value for some parameters. There is one entry for each, and those given
    /// `None` stay parameters.
    ///
    /// # Errors
    ///
    /// If the values break a condition on the parameters, or the field lacks one of them.
    pub fn with_values(
        &self,
        values: &[Option<BigRational>],
        budget: &WorkBudget,
    ) -> Result<Self, Error> {
        let (given, count) = (values.len(), self.ring.parameters().len());
        if given != count {
            return Err(Error::input(format_args!(
                "the values need one entry for each parameter, which is {count}, and have {given}"
            )));
        }
        budget.lend(|context| Ok(Self::of(self.problem.specialised(values, context.budget)?)))
    }

    /// The ring of the ideal.
    pub fn ring(&self) -> &PolynomialRing {
        &self.ring
    }

    /// The generators, without any that are zero.
    pub fn generators(&self) -> Vec<Poly> {
        Poly::all(&self.ring, self.problem.system.generators.iter().map(Exact::clone))
    }

    /// The order that a walk starts from.
    pub fn start_order(&self) -> MonomialOrder {
        MonomialOrder { ring: self.ring.clone(), order: self.problem.system.from.clone() }
    }

    /// The order that a walk heads for.
    pub fn target_order(&self) -> MonomialOrder {
        MonomialOrder { ring: self.ring.clone(), order: self.problem.system.to.clone() }
    }

    /// How doubtful text was read, such as `xy` as a product. Show these to whoever wrote it.
    pub fn notes(&self) -> &[String] {
        &self.problem.notes
    }

    pub(super) fn of(problem: Problem) -> Self {
        Self {
            ring: PolynomialRing::of(&problem.system, &problem.names, &problem.parameters),
            problem,
        }
    }
}

impl FromStr for GroebnerProblem {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        Self::parse(text, &WorkBudget::unlimited())
    }
}

impl fmt::Display for GroebnerProblem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.problem.source().to_text())
    }
}

impl fmt::Debug for GroebnerProblem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("GroebnerProblem").field(&self.to_string()).finish()
    }
}
