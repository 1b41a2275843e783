//! Replaces a tree's square roots, and its denominators in the parameters alone, by variables.

use super::expand::{Exponents, expand, small_constant};
use super::expression::{ONLY_SQUARE_ROOTS, OTHER_ROOTS};
use super::names::MAX_VARIABLES;
use super::tree::{Id, Node, Tree};
use crate::algebra::{BaseField, Budget};
use crate::text::coefficients::{Meaning, StandIn, root_past_limit};
use crate::text::fault::Parse;
use crate::text::print::join;
use num_rational::BigRational;
use num_traits::{Signed, ToPrimitive};
use rustc_hash::FxHashMap;

/// What a node has in it. Each kind may have those before it too.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Contents {
    Numbers,
    Parameters,
    Variables,
}

enum Replaced {
    SquareRoot(BigRational),
    /// One over this node.
    Inverse(Id),
}

struct Replacer<'t> {
    tree: &'t mut Tree,
    /// The tree's names before any stand-in.
    letters: usize,
    /// Each with the first node that it stands in.
    found: Vec<(Replaced, Id)>,
    /// The variable for each, by its spelling.
    known: FxHashMap<String, usize>,
    contents: Vec<Contents>,
    exponents: Exponents,
}

/// The stand-ins, which get the `places` after all others.
pub fn replace(
    tree: &mut Tree,
    field: BaseField,
    places: &mut Vec<usize>,
    budget: &Budget,
) -> Parse<Vec<StandIn>> {
    let radicands = FxHashMap::from_iter(std::mem::take(&mut tree.roots));
    let (letters, nodes) = (tree.names.len(), tree.nodes.len() as Id);
    let (found, known, contents, exponents) = Default::default();
    let mut replacer = Replacer { tree, letters, found, known, contents, exponents };
    for id in 0..nodes {
        replacer.visit(id, radicands.get(&id).copied())?;
    }
    let found = replacer.found;
    places.extend(letters..tree.names.len());
    let divisors = Vec::from_iter(found.iter().filter_map(|(replaced, _)| match replaced {
        Replaced::Inverse(id) => Some(*id),
        Replaced::SquareRoot(_) => None,
    }));
    let mut expanded = Vec::new();
    if !divisors.is_empty() {
        if let Some(fault) = &tree.open_divisor {
            return Err(fault.clone());
        }
        expanded = expand(tree, &divisors, field, places, budget)?;
    }
    let stand_in = |(replaced, id)| {
        let meaning = match replaced {
            Replaced::SquareRoot(radicand) => Meaning::SquareRoot(radicand),
            Replaced::Inverse(_) => Meaning::Inverse(expanded.remove(0)),
        };
        StandIn { meaning, place: tree.fault(id, "").span }
    };
    Ok(found.into_iter().map(stand_in).collect())
}

impl Replacer<'_> {
    /// Children are visited before their parents. A root's placeholder comes with its `radicand`.
    fn visit(&mut self, id: Id, radicand: Option<Id>) -> Parse<()> {
        if let Some(radicand) = radicand {
            self.put_root(id, radicand)?;
        }
        match *self.tree.node(id) {
            Node::Inverse(inner) if self.has(inner) == Contents::Parameters => {
                self.put_inverse(id, inner)?
            }
            Node::Power(base, exponent) => self.power(base, exponent)?,
            _ => {}
        }
        let contents = match self.tree.node(id) {
            Node::Variable(x) if (self.tree.parameters..self.letters).contains(x) => {
                Contents::Variables
            }
            Node::Variable(_) => Contents::Parameters,
            node => node
                .operands()
                .iter()
                .map(|&child| self.has(child))
                .max()
                .unwrap_or(Contents::Numbers),
        };
        self.contents.push(contents);
        Ok(())
    }

    fn has(&self, id: Id) -> Contents {
        self.contents[id as usize]
    }

    /// Makes `2^(3/2)` the cube of a root, and `a^-2` the square of an inverse.
    fn power(&mut self, base: Id, exponent: Id) -> Parse<()> {
        let typed = small_constant(self.tree, exponent, &self.exponents, &mut 200)?;
        let mut value = typed.clone();
        if *value.denom() == 2.into() && self.has(base) != Contents::Variables {
            self.put_root(base, base)?;
            self.contents[base as usize] = Contents::Parameters;
            value = value.numer().clone().into();
        }
        if value.is_negative() && self.has(base) == Contents::Parameters {
            let copy = self.tree.nodes[base as usize].clone();
            self.tree.nodes.push(copy);
            self.put_inverse(base, self.tree.nodes.len() as Id - 1)?;
            value = -value;
        }
        // What is no small integer is refused by the expansion.
        let integer = value.to_i64().filter(|_| value.is_integer());
        if let Some(integer) = integer.filter(|_| value != typed) {
            self.tree.nodes[exponent as usize].0 = self.tree.number(&integer.to_string());
        }
        self.exponents.insert(exponent, integer.unwrap_or(i64::MAX));
        Ok(())
    }

    fn put_root(&mut self, id: Id, radicand: Id) -> Parse<()> {
        if self.has(radicand) != Contents::Numbers {
            return Err(self.tree.fault(id, ONLY_SQUARE_ROOTS).suggest(OTHER_ROOTS));
        }
        let radicand =
            small_constant(self.tree, radicand, &self.exponents, &mut 200).map_err(|fault| {
                if fault.message.contains("limit") { root_past_limit(fault.span) } else { fault }
            })?;
        self.put(id, format!("√{radicand}"), Replaced::SquareRoot(radicand))
    }

    fn put_inverse(&mut self, id: Id, divisor: Id) -> Parse<()> {
        self.put(id, self.spelling(divisor), Replaced::Inverse(divisor))
    }

    /// The same for two nodes only if they have the same value.
    fn spelling(&self, id: Id) -> String {
        let inside = |ids: &[Id]| join(ids.iter().map(|&id| self.spelling(id)), ",");
        match self.tree.node(id) {
            Node::Number(digits) => self.tree.digits[digits.clone()].to_owned(),
            Node::Variable(x) => format!("x{x}"),
            Node::Label(inner) => format!("f{inner}"),
            Node::Negative(inner) => format!("-({})", inside(&[*inner])),
            Node::Inverse(inner) => format!("/({})", inside(&[*inner])),
            Node::Sum(terms) => format!("+({})", inside(terms)),
            Node::Product(factors) => format!("*({})", inside(factors)),
            Node::Power(base, exponent) => format!("^({})", inside(&[*base, *exponent])),
        }
    }

    fn put(&mut self, id: Id, spelling: String, replaced: Replaced) -> Parse<()> {
        let next = self.tree.names.len();
        let variable = *self.known.entry(spelling).or_insert(next);
        if variable == next {
            if next == MAX_VARIABLES {
                let message =
                    "the variables, parameters, roots and denominators pass the limit of 64";
                return Err(self.tree.fault(id, message));
            }
            self.tree.names.push(String::new());
            self.found.push((replaced, id));
        }
        self.tree.nodes[id as usize].0 = Node::Variable(variable);
        Ok(())
    }
}
