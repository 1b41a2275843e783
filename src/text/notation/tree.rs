//! Polynomials as trees, not yet expanded.

use super::token::Run;
use crate::algebra::integer::fraction;
use crate::ideal::operations::Operation;
use crate::text::fault::Fault;
use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;
use num_traits::Pow;
use rustc_hash::{FxHashMap, FxHashSet};
use std::ops::Range;

/// A node's place in `Tree::nodes`. Children come before their parents.
pub type Id = u32;

#[derive(Clone)]
pub enum Node {
    /// Where its digits are in the tree's. Numbers are converted only once the limits hold.
    Number(Range<usize>),
    Variable(usize),
    /// A label's polynomial, which may be used many times.
    Label(Id),
    Negative(Id),
    Inverse(Id),
    Sum(Box<[Id]>),
    Product(Box<[Id]>),
    Power(Id, Id),
}

impl Node {
    /// Its children, without an exponent.
    pub fn operands(&self) -> &[Id] {
        match self {
            Self::Number(_) | Self::Variable(_) => &[],
            Self::Label(id) | Self::Negative(id) | Self::Inverse(id) | Self::Power(id, _) => {
                std::slice::from_ref(id)
            }
            Self::Sum(ids) | Self::Product(ids) => ids,
        }
    }
}

#[derive(Default)]
pub struct Tree {
    pub nodes: Vec<(Node, Range<u32>)>,
    pub digits: String,
    /// The parameters, and then the variables: those declared, or else those met so far.
    pub names: Vec<String>,
    /// How many of the names are parameters, and how many at their end only `eliminate` declares.
    pub parameters: usize,
    pub gone: usize,
    /// Whether the variables are declared.
    pub declared: bool,
    /// Each square root's node, which is a mere placeholder, and the node of its radicand.
    pub roots: Vec<(Id, Id)>,
    pub labels: FxHashMap<String, Id>,
    /// Whether some label was used inside a polynomial.
    pub used_label: bool,
    /// The two sides of each generator that was typed as an equation.
    pub equations: FxHashMap<Id, [Id; 2]>,
    /// The generators that were typed as `f != g`, and stand for f - g.
    pub nonzero: FxHashSet<Id>,
    /// The generators that stand for a whole ideal, with the generators of its operands.
    pub operations: FxHashMap<Id, (Operation, Vec<Vec<Id>>)>,
    /// A divisor that a factor follows without `*`, as in `1/2x`.
    pub open_divisor: Option<Fault>,
    /// Whether `x(t) = …` gives the coordinate x.
    pub parametric: bool,
}

/// The value of digits with at most one decimal point.
pub fn decimal(text: &str) -> BigRational {
    if let Ok(small) = text.parse::<u64>() {
        return BigInt::from(small).into();
    }
    let (whole, decimals) = text.split_once('.').unwrap_or((text, ""));
    let numerator = whole_number(&format!("{whole}{decimals}")).into();
    fraction(&numerator, &Pow::pow(BigInt::from(10), decimals.len()))
}

/// By halves, since num-bigint's own conversion is quadratic.
fn whole_number(digits: &str) -> BigUint {
    if digits.len() < 4000 {
        return digits.parse().unwrap_or_default();
    }
    let (high, low) = digits.split_at(digits.len() / 2);
    ((whole_number(high) * Pow::pow(BigUint::from(5u8), low.len())) << low.len())
        + whole_number(low)
}

impl Tree {
    pub fn node(&self, id: Id) -> &Node {
        &self.nodes[id as usize].0
    }

    pub fn is_declared(&self, name: &str) -> bool {
        let declared = if self.declared { self.names.len() } else { self.parameters };
        self.names[..declared].iter().any(|known| known == name)
    }

    pub fn fault(&self, id: Id, message: impl Into<String>) -> Fault {
        let span = &self.nodes[id as usize].1;
        Fault::new(span.start as usize..span.end as usize, message)
    }

    pub fn add(&mut self, node: Node, place: Run) -> Id {
        let span = place.span();
        self.nodes.push((node, span.start as u32..span.end as u32));
        self.nodes.len() as Id - 1
    }

    pub fn number(&mut self, digits: &str) -> Node {
        self.digits += digits;
        Node::Number(self.digits.len() - digits.len()..self.digits.len())
    }

    pub fn add_number(&mut self, digits: &str, place: Run) -> Id {
        let number = self.number(digits);
        self.add(number, place)
    }

    /// The generator for an equation.
    pub fn difference(&mut self, left: Id, right: Id, place: Run) -> Id {
        let negative = self.add(Node::Negative(right), place);
        let difference = self.add(Node::Sum([left, negative].into()), place);
        self.equations.insert(difference, [left, right]);
        difference
    }
}
