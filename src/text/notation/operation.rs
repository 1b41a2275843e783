//! Operations on ideals, conditions such as `f != 0`, and equations with denominators.

use super::expand::expand;
use super::fractions::{Cleared, clear_denominators};
use super::names::declaration;
use super::token::{Kind, Run};
use super::tree::{Id, Node, Tree};
use crate::algebra::{BaseField, Budget, Exact};
use crate::ideal::operations::{Construction, MAX_OPERATIONS, Operation};
use crate::text::fault::{Fault, Parse};
use std::ops::Range;

pub const KNOWN: &str = "Ideals take I + J, I*J, I^2, intersect(I, J), quotient(I, J), saturate(I, J) and eliminate(I, t).";
pub const MAX_POWER: u32 = 1000;
/// Polynomials in all operands together. A label can put the same ones there many times.
const MAX_OPERANDS: usize = 400_000;

pub fn named(word: &str) -> Option<Operation> {
    match word {
        "intersect" => Some(Operation::Intersection),
        "quotient" => Some(Operation::Quotient),
        "saturate" => Some(Operation::Saturation),
        "eliminate" => Some(Operation::Elimination(Vec::new())),
        _ => None,
    }
}

pub fn too_many(place: Range<usize>) -> Fault {
    Fault::new(place, format!("the operations on ideals pass the limit of {MAX_OPERATIONS}"))
}

/// The variables that some `eliminate(…)` in the run lists.
pub fn eliminated(run: Run) -> Vec<String> {
    let calls = (0..run.len()).filter(|&at| run.text(at) == "eliminate").take(MAX_OPERATIONS);
    let lists = calls.filter_map(|at| {
        let arguments = run.inside(at + 1)?;
        declaration(arguments.from(arguments.find(&[Kind::Comma, Kind::Semicolon])?)).ok()
    });
    lists.flatten().collect()
}

/// The operation that is applied last in a run that starts with an ideal, and its operands.
pub fn outermost<'a>(run: Run<'a>, tree: &mut Tree) -> Parse<(Operation, Vec<Run<'a>>)> {
    for (kind, operation) in [(&[Kind::Plus], Operation::Sum), (&[Kind::Times], Operation::Product)]
    {
        if run.find(kind).is_some() && run.find(&[Kind::Minus]).is_none() {
            let operands = Vec::from_iter(run.split(kind));
            if operands.len() > run.outer().filter(|&at| run.is(at, kind[0])).count() {
                return Ok((operation, operands));
            }
        }
    }
    let end = run.next(usize::from(run.is(0, Kind::Word) && run.inside(1).is_some()));
    if run.is(end, Kind::Caret) && run.next(end + 1) == run.len() {
        let exponent = run.inside(end + 1).unwrap_or(run.from(end + 1));
        let power = exponent.integer(0).filter(|&e| exponent.len() == 1 && e <= MAX_POWER);
        let message = "an ideal's exponent must be a whole number within the limit of 1000";
        let power = power.ok_or_else(|| exponent.fault(message))?;
        return Ok((Operation::Power(power), vec![run.slice(0..end)]));
    }
    if end < run.len() {
        let message = format!("“{:.20}” is no operation on ideals", run.text(end));
        return Err(run.fault_at(end, message).suggest(KNOWN));
    }
    if let Some(inside) = run.unwrapped() {
        return Ok((Operation::Sum, vec![inside.trimmed()]));
    }
    let arguments = run.inside(1).unwrap_or(run.from(1));
    let mut operands = Vec::from_iter(arguments.split(&[Kind::Comma, Kind::Semicolon]));
    match named(run.text(0)) {
        Some(Operation::Elimination(mut gone)) if operands.len() > 1 => {
            for item in operands.split_off(1) {
                for variable in item.unwrapped().unwrap_or(item).split(&[Kind::Comma]) {
                    let id = tree.parse(variable)?;
                    let &Node::Variable(index) = tree.node(id) else {
                        return Err(variable.fault("only a variable can be eliminated"));
                    };
                    if !gone.contains(&index) {
                        gone.push(index);
                    }
                }
            }
            Ok((Operation::Elimination(gone), operands))
        }
        Some(operation @ Operation::Intersection) if operands.len() > 1 => {
            Ok((operation, operands))
        }
        // With more, the ideal's own brackets may have been forgotten.
        Some(operation) if operands.len() == 2 => Ok((operation, operands)),
        _ => Err(run
            .fault(format!("“{:.20}” takes an ideal, and then what to apply it with", run.text(0)))
            .suggest("Write it as saturate(ideal(x*y, x*z), x).")),
    }
}

/// Multiplies out the ideal that `generators` give. The tree's variable i becomes `places[i]`.
pub fn construct(
    tree: &mut Tree,
    generators: &[Id],
    (field, places): (BaseField, &[usize]),
    notes: &mut Vec<String>,
    budget: &Budget,
) -> Parse<Construction> {
    let is_number = |id: &Id| matches!(tree.node(*id), Node::Number(_));
    let may_divide = !tree.equations.is_empty()
        && tree.nodes.iter().any(|(node, _)| match node {
            Node::Inverse(id) | Node::Power(_, id) => !is_number(id),
            _ => false,
        });
    let fractions = if may_divide { Some(clear_denominators(tree)?) } else { None };
    let mut builder =
        Outliner { tree, fractions, divisors: Vec::new(), operations: 0, operands: 0 };
    let outline = builder.ideal(generators)?;
    if !builder.divisors.is_empty() {
        if let Some(fault) = &tree.open_divisor {
            return Err(fault.clone());
        }
        notes.push("The denominators are taken to be non-zero.".into());
    }
    let roots = Vec::from_iter(outline.polynomials().into_iter().copied());
    let mut expanded = expand(tree, &roots, field, places, budget)?;
    let vanishes = |(id, f): (&Id, &Exact)| f.is_zero() && builder.divisors.contains(id);
    if let Some(at) = roots.iter().zip(&expanded).position(vanishes) {
        return Err(tree.fault(roots[at], "division by zero"));
    }
    expanded.reverse();
    Ok(outline.map(&|i| places[i], &mut |_| expanded.pop().unwrap_or_else(|| Exact::zero(0))))
}

/// Finds which polynomials are needed, and what is done with them.
struct Outliner<'t> {
    tree: &'t Tree,
    fractions: Option<Cleared>,
    divisors: Vec<Id>,
    operations: usize,
    operands: usize,
}

impl Outliner<'_> {
    fn ideal(&mut self, generators: &[Id]) -> Parse<Construction<Id>> {
        let tree = self.tree;
        let (mut parts, mut plain, mut nonzero) = (Vec::new(), Vec::new(), Vec::new());
        for &id in generators {
            self.operands += 1;
            if self.operands > MAX_OPERANDS {
                return Err(tree.fault(id, "the operands pass the limit of 400,000 polynomials"));
            }
            if let Some((operation, operands)) = tree.operations.get(&id) {
                self.operations += 1;
                if self.operations > MAX_OPERATIONS {
                    return Err(too_many(tree.fault(id, "").span));
                }
                let operands = operands.iter().map(|it| self.ideal(it)).collect::<Parse<_>>()?;
                parts.push(Construction::Apply(operation.clone(), operands));
                continue;
            }
            let numerator = match &self.fractions {
                Some(fractions) if tree.equations.contains_key(&id) => {
                    fractions.values[id as usize].0
                }
                _ => id,
            };
            if tree.nonzero.contains(&id) { &mut nonzero } else { &mut plain }.push(numerator);
        }
        nonzero.extend(self.divisors_in(generators));
        parts.push(Construction::Generators(plain));
        let mut operands = vec![Construction::sum(parts)];
        if nonzero.is_empty() {
            return Ok(operands.remove(0));
        }
        operands.extend(nonzero.into_iter().map(|id| Construction::Generators(vec![id])));
        Ok(Construction::Apply(Operation::Saturation, operands))
    }

    /// All that the equations among the generators divide by.
    fn divisors_in(&mut self, generators: &[Id]) -> Vec<Id> {
        let Some(fractions) = &self.fractions else { return Vec::new() };
        let is_equation = |id: &&Id| self.tree.equations.contains_key(id);
        let mut pending = Vec::from_iter(generators.iter().filter(is_equation));
        let mut reached = rustc_hash::FxHashSet::default();
        while let Some(&id) = pending.pop() {
            if reached.insert(id) {
                pending.extend(self.tree.node(id).operands());
            }
        }
        if reached.is_empty() {
            return Vec::new();
        }
        let found = fractions.divisors.iter().filter(|(id, _)| reached.contains(id));
        let found = Vec::from_iter(found.map(|&(_, divisor)| divisor));
        self.divisors.extend(&found);
        found
    }
}
