//! Equations such as `x = 2t/(1 + t^2)`, in which dividing by a variable is allowed.

use super::expression::{Id, Node, Tree};
use super::fault::Reading;
use super::{Form, Parsed, expand, locating};
use crate::algebra::{BaseField, Polynomial};
use crate::text::{ReadError, Source};
use num_rational::BigRational;

pub struct Parametrisation {
    pub names: Vec<String>,
    pub field: BaseField,
    /// A variable, with the numerator and the denominator of its value.
    pub coordinates: Vec<(usize, [Polynomial<BigRational>; 2])>,
    /// All other generators: they bind the parameters, as `c^2 + s^2 = 1` does.
    pub relations: Vec<Polynomial<BigRational>>,
    pub notes: Vec<String>,
}

pub fn read_parametrisation(text: &str) -> Result<Parametrisation, ReadError> {
    locating(&Source { ideal: text.to_owned(), ..Source::default() }, parametrisation)
}

fn parametrisation(form: &Form) -> Reading<Parametrisation> {
    const EXAMPLE: &str = "Write one equation for each coordinate, as in x = t^2, y = t^3.";
    let Parsed { mut tree, generators, field, names, places, notes, .. } = form.parse(true)?;
    let one = tree.number("1");
    let one = push(&mut tree, one, 0);
    let (fractions, divisors) = clear_denominators(&mut tree, one)?;
    let (mut defined, mut values, mut relations) = (Vec::new(), Vec::new(), Vec::new());
    for &id in &generators {
        match tree
            .equations
            .get(&id)
            .map(|&[left, right]| (tree.node(left), fractions[right as usize]))
        {
            Some((&Node::Variable(x), (above, below))) => {
                defined.push((places[x], id));
                values.extend([above, below.unwrap_or(one)]);
            }
            _ => relations.push(id),
        }
    }
    if defined.is_empty() {
        let place = generators.first().copied().unwrap_or(one);
        return Err(tree.fault(place, "no equation gives a coordinate").suggest(EXAMPLE));
    }
    let mut expanded =
        expand::expand(&tree, &[&values[..], &divisors, &relations].concat(), field, &places)?;
    let relations = expanded.split_off(values.len() + divisors.len());
    if let Some(at) = expanded[values.len()..].iter().position(Polynomial::is_zero) {
        return Err(tree.fault(divisors[at], "division by zero"));
    }
    let mut coordinates = Vec::new();
    for (i, (&(x, id), value)) in defined.iter().zip(expanded.as_chunks::<2>().0).enumerate() {
        let uses = |y: usize| value.iter().flat_map(Polynomial::terms).any(|(m, _)| m[y] > 0);
        if defined[..i].iter().any(|&(y, _)| y == x) {
            return Err(tree.fault(id, format!("{} is given twice", names[x])).suggest(EXAMPLE));
        } else if let Some(&(y, _)) = defined.iter().find(|&&(y, _)| uses(y)) {
            let fault = tree.fault(
                id,
                format!(
                    "{} is a coordinate, and the right side must have parameters only",
                    names[y]
                ),
            );
            return Err(fault
                .suggest("Put in its value, or enter the equations as an ideal and eliminate."));
        }
        coordinates.push((x, value.clone()));
    }
    let relations = relations.into_iter().filter(|g| !g.is_zero()).collect();
    Ok(Parametrisation { names, field, coordinates, relations, notes })
}

/// Adds a node at the place of `like`.
fn push(tree: &mut Tree, node: Node, like: Id) -> Id {
    let span = tree.nodes.get(like as usize).map_or(0..0, |(_, span)| span.clone());
    tree.nodes.push((node, span));
    tree.nodes.len() as Id - 1
}

/// A numerator, and a denominator if one with variables is needed.
type Fraction = (Id, Option<Id>);

/// Adds nodes that give every present node as one fraction. Also returns all that is divided by.
fn clear_denominators(tree: &mut Tree, one: Id) -> Reading<(Vec<Fraction>, Vec<Id>)> {
    let exponents = expand::exponents(tree)?;
    let (mut fractions, mut constant, mut divisors) =
        (Vec::<Fraction>::new(), Vec::new(), Vec::new());
    for id in 0..tree.nodes.len() as Id {
        let node = tree.node(id).clone();
        let children: &[Id] = match &node {
            Node::Number(_) | Node::Variable(_) => &[],
            Node::Label(child)
            | Node::Negative(child)
            | Node::Inverse(child)
            | Node::Power(child, _) => std::slice::from_ref(child),
            Node::Sum(children) | Node::Product(children) => children,
        };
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
            divisors.push(above);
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
                    let (product, cross) = (
                        times(above, Some(next).filter(|_| matches!(node, Node::Product(_)))),
                        [times(above, under), times(next, below)],
                    );
                    below = below.map(|below| times(below, under)).or(under);
                    above = if matches!(node, Node::Sum(_)) {
                        add(Node::Sum(cross.into()))
                    } else {
                        product
                    };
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
    Ok((fractions, divisors))
}
