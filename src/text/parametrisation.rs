//! Equations such as `x = 2t/(1 + t^2)`, in which dividing by a variable is allowed.

use super::fault::Parse;
use super::form::{ProblemText, locating};
use super::notation::expand::expand;
use super::notation::fractions::{Cleared, clear_denominators};
use super::notation::parse::{Parsed, parse};
use super::notation::tree::Node;
use super::{ReadError, Source};
use crate::algebra::{BaseField, Budget, Polynomial};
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

pub fn read_parametrisation(text: &str, budget: &Budget) -> Result<Parametrisation, ReadError> {
    let source = Source { ideal: text.to_owned(), ..Source::default() };
    locating(&source, || parametrisation(&ProblemText::plain(&source)?, budget))
}

fn parametrisation(form: &ProblemText, budget: &Budget) -> Parse<Parametrisation> {
    const EXAMPLE: &str = "Write one equation for each coordinate, as in x = t^2, y = t^3.";
    let Parsed { mut tree, generators, field, names, places, notes, .. } =
        parse(&form.body, &form.given()?, true)?;
    let is_equation = |id: &&_| !tree.nonzero.contains(id) && !tree.operations.contains_key(id);
    if let Some(&id) = generators.iter().find(|id| !is_equation(id)) {
        return Err(tree.fault(id, "a parametrisation has equations only").suggest(EXAMPLE));
    }
    let Cleared { one, values: fractions, divisors } = clear_denominators(&mut tree)?;
    let divisors = Vec::from_iter(divisors.into_iter().map(|(_, divisor)| divisor));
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
        expand(&tree, &[&values[..], &divisors, &relations].concat(), field, &places, budget)?;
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
