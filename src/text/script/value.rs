//! The few kinds of value that a script computes with.

use crate::algebra::{BaseField, Exact};
use crate::ideal::operations::Construction;
use num_bigint::BigInt;
use num_rational::BigRational;
use std::rc::Rc;

/// A ring's place among those that the script made.
pub type RingId = usize;

/// Variables are numbered throughout a script, in the order in which they are met.
#[derive(Clone)]
pub enum Value {
    Number(BigRational),
    /// A name without a value: a variable to be, a field, an order or an option.
    Name(String),
    Quote(String),
    Polynomial(RingElement),
    /// `f == g` and `f != g`, as f - g.
    Equation(RingElement),
    Inequation(RingElement),
    List(Rc<Vec<Value>>),
    /// Items that join those of any list or call that they are put in.
    Sequence(Rc<Vec<Value>>),
    /// Its rows, which are equally long.
    Matrix(Rc<Vec<Vec<RingElement>>>),
    Ideal(IdealValue),
    /// A list of generators of this ideal.
    Basis(IdealValue),
    Field(ScriptField),
    Ring(RingId),
    /// A ring map, with the image of each variable of its source.
    Map {
        source: RingId,
        target: RingId,
        images: Rc<Vec<RingElement>>,
    },
    Order(Rc<NamedOrder>),
    Blocks(Vec<OrderBlock>),
    /// An option or a substitution.
    Pair(Rc<(Value, Value)>),
    Unknown(Rc<Uncomputed>),
}

#[derive(Clone)]
pub struct RingElement {
    /// Among the variables that had been met when it was made.
    pub terms: Rc<Exact>,
    pub ring: Option<RingId>,
}

#[derive(Clone)]
pub struct IdealValue {
    pub construction: Rc<Construction>,
    pub ring: Option<RingId>,
    pub known: Known,
    /// The orders that calls have named.
    pub from: Option<Rc<NamedOrder>>,
    pub to: Option<Rc<NamedOrder>>,
    /// What made its generators, as in `Jacobian ideal`.
    pub origin: Option<&'static str>,
}

/// How much of what the other system would hold for an ideal is known here.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Known {
    Ideal,
    SetOfGenerators,
    ListOfGenerators,
}

#[derive(Clone, PartialEq)]
pub struct ScriptField {
    pub base: BaseField,
    pub parameters: Vec<usize>,
    /// How many of the parameters are those of a smaller field, and so no generators of this one.
    pub inherited: usize,
    /// Each among just enough variables and with its terms sorted, so that equal ones compare equal.
    pub relations: Vec<Exact>,
    /// Whether this is a quotient ring whose fractions have not been taken, and so no field yet.
    pub lacks_fractions: bool,
}

impl From<BaseField> for ScriptField {
    fn from(base: BaseField) -> Self {
        Self {
            base,
            parameters: Vec::new(),
            inherited: 0,
            relations: Vec::new(),
            lacks_fractions: false,
        }
    }
}

impl ScriptField {
    pub fn has_relations_of(&self, other: &Self) -> bool {
        other.relations.iter().all(|relation| self.relations.contains(relation))
    }
}

#[derive(Clone, PartialEq)]
pub struct ScriptRing {
    pub field: ScriptField,
    pub variables: Vec<usize>,
    /// `None` if no statement declared the ring, and a call only listed its variables.
    pub order: Option<Rc<NamedOrder>>,
    /// The ring from which something was first moved here.
    pub source: Option<RingId>,
    /// Whether options gave its variables weights or degrees.
    pub is_weighted: bool,
}

impl ScriptRing {
    /// Whether this ring's elements are coefficients in `other`.
    pub fn lies_in_field_of(&self, other: &Self) -> bool {
        let mut letters = self.variables.iter().chain(&self.field.parameters);
        // A call that only lists variables makes no field for other rings to lie in.
        (other.order.is_some() || other.variables.is_empty())
            && self.field.base == other.field.base
            && other.field.has_relations_of(&self.field)
            && letters.all(|x| other.field.parameters.contains(x))
    }
}

/// Rows of weights, each with the variables that it does not weigh 0.
#[derive(Clone, Default, PartialEq)]
pub struct NamedOrder {
    pub variables: Vec<usize>,
    pub rows: Vec<Vec<(usize, BigInt)>>,
}

/// As in `dp(2)` or `Weights => {1, 2}`.
#[derive(Clone)]
pub struct OrderBlock {
    pub name: String,
    pub numbers: Vec<BigInt>,
    /// Whether the numbers came in a list.
    pub is_list: bool,
}

/// The result of something that merely shows or measures.
#[derive(Clone)]
pub struct Uncomputed {
    pub function: String,
    pub about: Option<IdealValue>,
    /// Whether it is an ideal itself.
    pub is_ideal: bool,
}

impl Value {
    pub fn kind(&self) -> &'static str {
        match self {
            Self::Number(_) => "a number",
            Self::Name(_) => "a name",
            Self::Quote(_) => "a string",
            Self::Polynomial(_) => "a polynomial",
            Self::Equation(_) | Self::Inequation(_) => "an equation",
            Self::List(_) | Self::Sequence(_) => "a list",
            Self::Matrix(_) => "a matrix",
            Self::Ideal(_) => "an ideal",
            Self::Basis(_) => "a basis",
            Self::Field(_) => "a field",
            Self::Ring(_) => "a ring",
            Self::Map { .. } => "a map",
            Self::Order(_) | Self::Blocks(_) => "an order",
            Self::Pair(_) => "an option",
            Self::Unknown(_) => "a result",
        }
    }

    pub fn is_scalar(&self) -> bool {
        matches!(self, Self::Number(_) | Self::Name(_) | Self::Polynomial(_))
    }

    pub fn items(&self) -> Option<&[Value]> {
        match self {
            Self::List(items) | Self::Sequence(items) => Some(items),
            _ => None,
        }
    }

    /// The items of lists within lists, or else the value itself.
    pub fn leaves(&self) -> Vec<&Value> {
        self.items().map_or_else(|| vec![self], leaves)
    }

    pub fn as_ideal(&self) -> Option<&IdealValue> {
        match self {
            Self::Ideal(ideal) | Self::Basis(ideal) => Some(ideal),
            _ => None,
        }
    }

    /// The last ideal that this is, holds or is about.
    pub fn subject(&self) -> Option<&IdealValue> {
        match self {
            Self::Unknown(unknown) => unknown.about.as_ref(),
            Self::List(items) | Self::Sequence(items) => items.iter().rev().find_map(Self::subject),
            _ => self.as_ideal(),
        }
    }

    pub fn unknown(function: &str, arguments: &[Value], is_ideal: bool) -> Self {
        let about = arguments.iter().rev().find_map(Self::subject).cloned();
        Self::Unknown(Rc::new(Uncomputed { function: function.into(), about, is_ideal }))
    }
}

pub fn leaves(values: &[Value]) -> Vec<&Value> {
    values.iter().flat_map(Value::leaves).collect()
}

impl RingElement {
    /// The variable that this is, if it is one.
    pub fn variable(&self) -> Option<usize> {
        let is_monic = matches!(self.terms.coefficients(), [c] if num_traits::One::is_one(c));
        (is_monic && self.terms.degree() == 1)
            .then(|| self.terms.monomial(0).iter().position(|&e| e == 1))?
    }
}

impl IdealValue {
    pub fn new(construction: Construction, ring: Option<RingId>, known: Known) -> Self {
        Self {
            construction: Rc::new(construction),
            ring,
            known,
            from: None,
            to: None,
            origin: None,
        }
    }

    /// The generators, if at `least` so much is known of them.
    pub fn generators(&self, least: Known) -> Option<Vec<RingElement>> {
        let Construction::Generators(all) = &*self.construction else { return None };
        let element = |g: &Exact| RingElement { terms: Rc::new(g.clone()), ring: self.ring };
        (self.known >= least).then(|| all.iter().map(element).collect())
    }
}
