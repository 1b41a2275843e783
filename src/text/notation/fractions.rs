//! Clears the denominators that have variables.

use super::expand;
use super::tree::{Id, Node, Tree};
use crate::text::fault::Parse;

/// Adds a node at the place of `like`.
fn push(tree: &mut Tree, node: Node, like: Id) -> Id {
    let span = tree.nodes.get(like as usize).map_or(0..0, |(_, span)| span.clone());
    tree.nodes.push((node, span));
    tree.nodes.len() as Id - 1
}

/// A numerator, and a denominator if one with variables is needed.
type Fraction = (Id, Option<Id>);

pub struct Cleared {
    /// The number 1.
    pub one: Id,
    /// The value of each node that the tree had.
    pub values: Vec<Fraction>,
    /// Each node that divides by a variable, and the numerator of what it divides by.
    pub divisors: Vec<(Id, Id)>,
}

/// Adds nodes that give every present node as one fraction.
pub fn clear_denominators(tree: &mut Tree) -> Parse<Cleared> {
    let one = tree.number("1");
    let one = push(tree, one, 0);
    let exponents = expand::exponents(tree)?;
    let (mut fractions, mut constant, mut divisors) =
        (Vec::<Fraction>::new(), Vec::new(), Vec::new());
    for id in 0..tree.nodes.len() as Id {
        let node = tree.node(id).clone();
        let children = node.operands();
        let is_constant = !matches!(node, Node::Variable(_))
            && children.iter().all(|&child| constant[child as usize]);
        constant.push(is_constant);
        let parts: Vec<Fraction> =
            children.iter().map(|&child| fractions[child as usize]).collect();
        let inverts = matches!(node, Node::Inverse(_))
            || matches!(node, Node::Power(_, e) if exponents[&e] < 0);
        if is_constant || !inverts && parts.iter().all(|part| part.1.is_none()) {
            fractions.push((id, None));
            continue;
        }
        // As labels, the new nodes are expanded once each, however often they are used.
        let mut add = |node| {
            let inner = push(tree, node, id);
            push(tree, Node::Label(inner), id)
        };
        let (mut above, mut below) = parts[0];
        if inverts {
            divisors.push((id, above));
            (above, below) = (below.unwrap_or(one), Some(above));
        }
        match node {
            Node::Negative(_) => above = add(Node::Negative(above)),
            Node::Power(..)
            | Node::Label(_)
            | Node::Inverse(_)
            | Node::Number(_)
            | Node::Variable(_) => {}
            Node::Sum(_) | Node::Product(_) => {
                for &(next, under) in &parts[1..] {
                    let mut times =
                        |a: Id, b: Option<Id>| b.map_or(a, |b| add(Node::Product([a, b].into())));
                    let cross = [times(above, under), times(next, below)];
                    below = below.map(|below| times(below, under)).or(under);
                    above = add(match node {
                        Node::Sum(_) => Node::Sum(cross.into()),
                        _ => Node::Product([above, next].into()),
                    });
                }
            }
        }
        if let Node::Power(_, e) = node {
            let size = tree.number(&exponents[&e].abs().to_string());
            let size = push(tree, size, id);
            let mut raised = |base| push(tree, Node::Power(base, size), id);
            (above, below) = (raised(above), below.map(raised));
        }
        fractions.push((above, below));
    }
    Ok(Cleared { one, values: fractions, divisors })
}
