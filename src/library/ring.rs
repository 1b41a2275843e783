//! The ring that polynomials, orders and problems belong to.

use crate::algebra::{BaseField, Order, Parameters, System};
use crate::answer::{Error, problem_of};
use crate::text::{Problem, Source, print, read};
use std::fmt;
use std::sync::Arc;

/// Named variables over Q or GF(p), perhaps with parameters in the coefficients. Cloning is cheap.
///
/// ```
/// use fanwalk::PolynomialRing;
///
/// let ring = PolynomialRing::new(32003, &["x", "y"])?;
/// assert_eq!(ring.to_string(), "GF(32003)[x, y]");
/// let ring = PolynomialRing::new(0, &["x"])?.with_parameters(&["a", "r"], &["r^2 = 2", "a != 0"])?;
/// assert_eq!(ring.parameters(), ["a", "r"]);
/// assert!(PolynomialRing::new(6, &["x"]).is_err());
/// # Ok::<(), fanwalk::Error>(())
/// ```
#[derive(Clone, PartialEq)]
pub struct PolynomialRing(
    /// The zero ideal, from grevlex to lex. It reads this ring's polynomials and orders.
    pub(super) Arc<Problem>,
);

impl Eq for PolynomialRing {}

impl PolynomialRing {
    /// The ring over Q for characteristic 0, and over GF(p) for a prime p below 2^31.
    ///
    /// # Errors
    ///
    /// If there is no such field, or the names could not stand after `vars:` in a problem's text.
    pub fn new(characteristic: u32, variables: &[impl AsRef<str>]) -> Result<Self, Error> {
        let field = if characteristic == 0 { "QQ".into() } else { format!("GF({characteristic})") };
        let names = owned(variables);
        let ring = Self::read(Source { field, ..Source::default() }, &names, &[])?;
        if ring.characteristic() != characteristic {
            return Err(Error::input(format_args!(
                "the characteristic {characteristic} is no prime"
            )));
        }
        ring.expect_names(&names, &[])
    }

    /// The same ring with these parameters, in place of any that it has. Each of the `conditions`
    /// is an equation or an inequation in them, as after `where:` in a problem's text.
    ///
    /// # Errors
    ///
    /// If a name or a condition cannot be read.
    pub fn with_parameters(
        &self,
        parameters: &[impl AsRef<str>],
        conditions: &[&str],
    ) -> Result<Self, Error> {
        let (field, parameters) = (print::field(self.field()), owned(parameters));
        if conditions.iter().any(|condition| condition.contains(char::is_control)) {
            return Err(Error::input("a condition on the parameters must stand on one line"));
        }
        let source = Source { field, relations: conditions.join(", "), ..Source::default() };
        Self::read(source, self.variables(), &parameters)?
            .expect_names(self.variables(), &parameters)
    }

    /// 0 for Q.
    pub fn characteristic(&self) -> u32 {
        self.field().characteristic()
    }

    /// The variables' names. The default orders rank the first highest.
    pub fn variables(&self) -> &[String] {
        &self.0.names
    }

    /// The parameters' names. In a monomial, their exponents follow those of the variables.
    pub fn parameters(&self) -> &[String] {
        &self.0.parameters
    }

    pub(super) fn field(&self) -> BaseField {
        self.0.system.field
    }

    /// The number of exponents in a monomial.
    pub(super) fn width(&self) -> usize {
        self.variables().len() + self.parameters().len()
    }

    /// The ring of `system`, but in these `variables`.
    pub(super) fn of(system: &System, variables: &[String], parameters: &[String]) -> Self {
        let zero = System {
            field: system.field,
            // What an operation assumed belongs to its result, and not to the ring.
            parameters: Parameters { assumed: Vec::new(), ..system.parameters.clone() },
            generators: Vec::new(),
            from: Order::grevlex(variables.len()),
            to: Order::lex(variables.len()),
        };
        Self(Arc::new(problem_of(&zero, variables, parameters)))
    }

    /// The reader holds the rules on names and fields, so a ring is made by reading it.
    fn read(source: Source, variables: &[String], parameters: &[String]) -> Result<Self, Error> {
        if variables.is_empty() {
            return Err(Error::input("a ring needs at least one variable"));
        }
        let is_word = |name: &&String| {
            !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || c == '_')
        };
        if let Some(name) = variables.iter().chain(parameters).find(|name| !is_word(name)) {
            return Err(Error::input(format_args!("“{name}” is no name such as x, x1 or alpha")));
        }
        let (vars, parameters) = (variables.join(", "), parameters.join(", "));
        let problem = read(&Source { ideal: "0".into(), vars, parameters, ..source }.to_text())
            .map_err(|error| Error::input(format_args!("in the ring: {}", error.message)))?;
        Ok(Self::of(&problem.system, &problem.names, &problem.parameters))
    }

    /// Refuses names that the reader respells or adds to, since the caller would not find them again.
    fn expect_names(self, variables: &[String], parameters: &[String]) -> Result<Self, Error> {
        if self.variables() == variables && self.parameters() == parameters {
            return Ok(self);
        }
        Err(Error::input(format_args!("this ring reads as {self}: write its names as there")))
    }

    pub(super) fn expect_same(&self, other: &Self, what: &str) -> Result<(), Error> {
        if self == other {
            return Ok(());
        }
        Err(Error::input(format_args!("{what} belongs to the ring {other}, and not to {self}")))
    }
}

fn owned(names: &[impl AsRef<str>]) -> Vec<String> {
    names.iter().map(|name| name.as_ref().to_owned()).collect()
}

impl fmt::Display for PolynomialRing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&print::field(self.field()))?;
        if !self.parameters().is_empty() {
            write!(f, "({})", self.parameters().join(", "))?;
        }
        write!(f, "[{}]", self.variables().join(", "))?;
        let conditions = self.0.conditions();
        if conditions.is_empty() { Ok(()) } else { write!(f, " where {}", conditions.join(", ")) }
    }
}

impl fmt::Debug for PolynomialRing {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
