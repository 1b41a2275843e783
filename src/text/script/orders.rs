//! Other systems' monomial orders, as rows of weights.

use super::machine::Machine;
use super::syntax::{Expression, Syntax};
use super::systems::{Sets, lists};
use super::value::{NamedOrder, OrderBlock, Value, leaves};
use crate::algebra::Order;
use crate::text::fault::{Fault, Parse};
use crate::text::language::Language::*;
use crate::text::notation::order::{MAX_ROWS, checked};
use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};
use std::rc::Rc;

const LEX: &str = "lp lex Lex plex Lexicographic";
const GRLEX: &str = "Dp deglex grlex glex GLex DegLex DegreeLexicographic Wp wdeglex";
const GREVLEX: &str = "dp degrevlex grevlex GRevLex DegRevLex tdeg DegreeReverseLexicographic \
    default_ordering wp wdegrevlex wdeg grevlexw";
const INVLEX: &str = "rp ip invlex";
/// Of the above, those that take a weight for each variable.
const WEIGHTED: &str = "Wp wdeglex wp wdegrevlex wdeg grevlexw";
const LOCAL: &str = "ls ds Ds ws Ws rs is RevLex ilex igrlex igrevlex NegativeLexicographic";

fn block(name: &str, numbers: Vec<BigInt>) -> OrderBlock {
    OrderBlock { name: name.into(), numbers, is_list: false }
}

impl NamedOrder {
    fn weigh(&mut self, variables: &[usize], weights: &[BigInt]) {
        self.rows.push(variables.iter().copied().zip(weights.iter().cloned()).collect());
    }

    /// One weight for each of `variables` in each row.
    pub fn dense(&self, variables: &[usize]) -> Vec<Vec<BigInt>> {
        let entry = |row: &Vec<(usize, BigInt)>, x| {
            row.iter().find(|(y, _)| y == x).map(|(_, w)| w.clone()).unwrap_or_default()
        };
        self.rows.iter().map(|row| variables.iter().map(|x| entry(row, x)).collect()).collect()
    }
}

impl Machine<'_> {
    fn unknown_order(&self, name: &str) -> Fault {
        if lists(LOCAL, name) || name.starts_with("neg") {
            let message = format!(
                "“{name:.40}” is a local order, and the walk needs one in which 1 is least"
            );
            return self.fault(message).suggest("Use a global order.");
        }
        self.fault(format!("the order “{name:.40}” is not supported"))
            .suggest("Give its matrix, or use another order.")
    }

    fn misfit(&self, variables: usize) -> Fault {
        self.fault(format!("the order does not fit the {variables} variables"))
    }

    fn numbers(&mut self, values: &[Value]) -> Parse<Vec<BigInt>> {
        let mut numbers = Vec::new();
        for value in leaves(values) {
            let entries = match value {
                Value::Matrix(rows) => rows.concat(),
                _ => vec![self.polynomial(value)?],
            };
            for entry in entries {
                let number = entry.terms.coefficients().first().cloned().unwrap_or_default();
                if entry.terms.degree() > 0
                    || !number.is_integer()
                    || number.numer().bits() > 256
                    || numbers.len() == 20_000
                {
                    return Err(self.fault(
                        "an order takes whole numbers, within the limit of 20,000 of 256 bits",
                    ));
                }
                numbers.push(number.to_integer());
            }
        }
        self.spend(numbers.len() as f64)?;
        Ok(numbers)
    }

    /// Adds the rows by which `name` orders these variables. The first has the `weights`, if any.
    fn add_block(
        &self,
        order: &mut NamedOrder,
        name: &str,
        variables: &[usize],
        weights: Option<&[BigInt]>,
    ) -> Parse<()> {
        let n = variables.len();
        let rows = match name {
            _ if ![LEX, GRLEX, GREVLEX, INVLEX].iter().any(|names| lists(names, name)) => {
                return Err(self.unknown_order(name));
            }
            _ if n == 0 => return Ok(()),
            _ if n > 64 => return Err(self.fault("the variables pass the limit of 64")),
            _ if lists(LEX, name) => Order::lex(n),
            _ if lists(INVLEX, name) => Order::lex_ranked(&Vec::from_iter((0..n).rev())),
            _ if lists(GRLEX, name) => Order::grlex_ranked(&Vec::from_iter(0..n)),
            _ => Order::grevlex(n),
        };
        if weights
            .is_some_and(|weights| weights.len() != n || !weights.iter().all(Signed::is_positive))
        {
            return Err(self.fault(format!(
                "“{name}” needs one positive weight for each of its {n} variables"
            )));
        }
        for (at, row) in rows.rows().iter().enumerate() {
            order.weigh(variables, weights.filter(|_| at == 0).unwrap_or(row));
        }
        order.variables.extend(variables);
        Ok(())
    }

    /// `(a(1,2), dp(2), lp, C)`. Its names may be those of variables too, so they are not evaluated.
    pub fn singular_blocks(&mut self, order: &Expression) -> Parse<Vec<OrderBlock>> {
        match &order.syntax {
            Syntax::Name(name) => Ok(vec![block(name, Vec::new())]),
            Syntax::Chain(inside, rest) if rest.is_empty() => self.singular_blocks(inside),
            Syntax::Group('(', items) => Ok(items
                .iter()
                .map(|item| self.singular_blocks(item))
                .collect::<Parse<Vec<_>>>()?
                .concat()),
            Syntax::Call(callee, arguments) => {
                let Syntax::Name(name) = &callee.syntax else {
                    return Err(self.fault("this is no order"));
                };
                let arguments = self.evaluate_all(arguments)?;
                Ok(vec![block(name, self.numbers(&arguments)?)])
            }
            _ => Err(self.fault("this is no order")),
        }
    }

    /// Macaulay2's `Eliminate 2` and `ProductOrder{…}`, and Sage's `TermOrder(…)`.
    pub fn block(&mut self, name: &str, arguments: &[Value]) -> Parse<Value> {
        Ok(Value::Blocks(match (name, arguments) {
            ("Eliminate", [size]) => {
                vec![block("Weights", vec![1.into(); self.integer(size)?.clamp(0, 65) as usize])]
            }
            ("ProductOrder" | "TermOrder", [order]) => self.blocks(order)?,
            ("TermOrder", [Value::Quote(name), numbers]) => {
                vec![block(name, self.numbers(std::slice::from_ref(numbers))?)]
            }
            _ => return Err(self.wrong_arguments(name)),
        }))
    }

    /// What follows the number of variables in Magma's `PolynomialRing`.
    pub fn magma_order(&mut self, arguments: &[Value], n: usize) -> Parse<Value> {
        let [Value::Quote(name), rest @ ..] = arguments else {
            return Err(self.wrong_arguments("an order"));
        };
        let numbers = self.numbers(rest)?;
        Ok(Value::Blocks(match (name.as_str(), rest) {
            ("elim", [size @ Value::Number(_)]) => vec![
                block("grevlex", numbers),
                block("grevlex", vec![(n as i64 - self.integer(size)?).into()]),
            ],
            // Grevlex on the variables with these numbers, and then on the others.
            ("elim", [Value::List(_)] | [Value::List(_), Value::List(_)]) => {
                let (all, first) = (Vec::from_iter(0..n), self.numbers(&rest[..1])?.len());
                let place =
                    |number: &BigInt| number.to_usize().and_then(|i| i.checked_sub(1)).unwrap_or(n);
                let mut ranking = Vec::from_iter(numbers.iter().map(place));
                ranking.extend(Vec::from_iter(all.iter().filter(|i| !ranking.contains(i))));
                if ranking.len() != n {
                    return Err(self.misfit(n));
                }
                let mut order = NamedOrder::default();
                self.add_block(&mut order, "grevlex", &ranking[..first], None)?;
                self.add_block(&mut order, "grevlex", &ranking[first..], None)?;
                vec![block("M", order.dense(&all).concat())]
            }
            ("weight", [_]) => vec![block("M", numbers)],
            ("grevlexw", [_]) | ("lex" | "glex" | "grevlex", []) => vec![block(name, numbers)],
            _ => return Err(self.unknown_order(name)),
        }))
    }

    fn blocks(&mut self, order: &Value) -> Parse<Vec<OrderBlock>> {
        let is_matrix = matches!(order, Value::Matrix(_))
            || self.language != Macaulay2 && order.items().is_some();
        match order {
            Value::Blocks(blocks) => Ok(blocks.clone()),
            Value::Name(name) => Ok(vec![block(name, Vec::new())]),
            // Sage's `'lex(2),degrevlex(1)'` and `'M(1,3,1,0)'`.
            Value::Quote(text) => {
                let read = |part: &str| {
                    let part = part.trim_matches([',', ' ', ')']);
                    let (name, numbers) = part.split_once('(').unwrap_or((part, ""));
                    let numbers = numbers
                        .split_terminator(',')
                        .map(|number| number.trim().parse::<i64>().map(BigInt::from));
                    let numbers = numbers.collect::<Result<_, _>>().ok();
                    // Sage ignores case, and so takes `Dp` for `dp`.
                    let name = if name == "M" { name.into() } else { name.to_lowercase() };
                    numbers
                        .map(|numbers| block(&name, numbers))
                        .ok_or_else(|| self.unknown_order(text))
                };
                text.trim().split_inclusive(')').map(read).collect()
            }
            _ if is_matrix => {
                let rows = self.matrix(order)?;
                let width = rows[0].len();
                let numbers = self.numbers(&[Value::Matrix(Rc::new(rows))])?;
                if order.items().is_some_and(|items| items.iter().all(Value::is_scalar))
                    || numbers.len() == width * width
                {
                    return Ok(vec![block("M", numbers)]);
                }
                Ok(numbers.chunks(width).map(|row| block("row", row.to_vec())).collect())
            }
            Value::Number(_) if self.language == Macaulay2 => {
                Ok(vec![block("GRevLex", self.numbers(std::slice::from_ref(order))?)])
            }
            Value::List(items) => {
                Ok(items.iter().map(|item| self.blocks(item)).collect::<Parse<Vec<_>>>()?.concat())
            }
            Value::Pair(pair) => match self.name_of(&pair.0) {
                Some(name) if lists("Position MonomialSize", &name) => Ok(Vec::new()),
                Some(name)
                    if lists("Lex GRevLex Weights", &name)
                        && pair.1.leaves().len() == pair.1.items().map_or(1, <[_]>::len) =>
                {
                    let numbers = self.numbers(std::slice::from_ref(&pair.1))?;
                    Ok(vec![OrderBlock {
                        is_list: pair.1.items().is_some(),
                        ..block(&name, numbers)
                    }])
                }
                name => Err(self.unknown_order(&name.unwrap_or_default())),
            },
            _ => Err(self.expected("an order", order)),
        }
    }

    /// Lays the blocks over the variables. Macaulay2 weighs its grevlex blocks by the `degrees`.
    fn laid_out(
        &self,
        mut blocks: Vec<OrderBlock>,
        variables: &[usize],
        degrees: Option<&[BigInt]>,
    ) -> Parse<NamedOrder> {
        blocks.retain(|block| !(self.language == Singular && lists("c C", &block.name)));
        if self.language == Macaulay2 {
            blocks.push(block("GRevLex", Vec::new()));
        }
        let (mut order, mut done) = (NamedOrder::default(), 0);
        let misfit = || self.misfit(variables.len());
        for (at, OrderBlock { name, numbers, is_list }) in blocks.iter().enumerate() {
            let (rest, is_last) = (&variables[done..], at + 1 == blocks.len());
            if lists("a Weights row", name) {
                if numbers.len() > rest.len()
                    || name == "row" && numbers.len() < rest.len()
                    || at > MAX_ROWS
                {
                    return Err(misfit());
                }
                order.weigh(rest, numbers);
                continue;
            }
            if ![LEX, GRLEX, GREVLEX, INVLEX, "M"].iter().any(|names| lists(names, name)) {
                return Err(self.unknown_order(name));
            }
            let has_weights = lists(WEIGHTED, name) || *is_list;
            let size = match &numbers[..] {
                _ if name == "M" => numbers.len().isqrt(),
                _ if has_weights => numbers.len(),
                // Singular's last block grows to take all that is left, and any other has one.
                [] if self.language == Singular && !is_last => 1,
                [] => rest.len(),
                [size] if self.language == Singular && is_last => {
                    size.to_usize().ok_or_else(misfit)?.max(rest.len())
                }
                [size] => size.to_usize().ok_or_else(misfit)?,
                _ => return Err(misfit()),
            };
            let own = rest.get(..size).ok_or_else(misfit)?;
            if name == "M" {
                if size == 0 || size * size != numbers.len() {
                    return Err(misfit());
                }
                numbers.chunks(size).for_each(|row| order.weigh(own, row));
            } else if *is_list && name != "GRevLex" {
                return Err(self.unknown_order(name));
            } else {
                let degrees = degrees
                    .filter(|_| name == "GRevLex")
                    .map(|degrees| &degrees[done..done + size]);
                self.add_block(
                    &mut order,
                    name,
                    own,
                    if has_weights { Some(numbers) } else { degrees },
                )?;
            }
            done += size;
        }
        Ok(order)
    }

    /// Checks that the order is one on exactly these variables.
    fn completed(&mut self, order: &NamedOrder, variables: &[usize]) -> Parse<Rc<NamedOrder>> {
        if order.variables.iter().any(|x| !variables.contains(x)) {
            return Err(self.misfit(variables.len()));
        }
        self.spend((order.rows.len().min(MAX_ROWS) * variables.len().pow(2)) as f64)?;
        let names = Vec::from_iter(variables.iter().map(|&x| self.symbols[x].clone()));
        if !variables.is_empty() {
            checked(order.dense(variables), self.place.clone(), &names)?;
        }
        Ok(Rc::new(NamedOrder { variables: variables.to_vec(), rows: order.rows.clone() }))
    }

    pub fn order_on(&mut self, order: &Value, variables: &[usize]) -> Parse<Rc<NamedOrder>> {
        self.ring_order(&[(Sets::Target, order.clone())], variables)
    }

    /// The order that a ring's options give it. Of two options of one kind, the first counts.
    pub fn ring_order(
        &mut self,
        options: &[(Sets, Value)],
        variables: &[usize],
    ) -> Parse<Rc<NamedOrder>> {
        let option =
            |wanted| options.iter().find(|(sets, _)| *sets == wanted).map(|(_, value)| value);
        let mut blocks = match option(Sets::Target) {
            Some(Value::Order(order)) => return self.completed(order, variables),
            Some(order) => self.blocks(order)?,
            None => vec![block(self.dialect.default_order, Vec::new())],
        };
        let mut row = |sets| match option(sets)
            .map(|value| self.numbers(std::slice::from_ref(value)))
            .transpose()?
        {
            Some(numbers) if numbers.len() != variables.len() => Err(self.misfit(variables.len())),
            numbers => Ok(numbers),
        };
        let (weights, degrees) = (row(Sets::Weights)?, row(Sets::Degrees)?);
        blocks.splice(0..0, weights.map(|weights| block("Weights", weights)));
        let order = self.laid_out(blocks, variables, degrees.as_deref())?;
        self.completed(&order, variables)
    }

    pub fn product_order(&mut self, factors: &[NamedOrder]) -> Parse<Value> {
        let mut order = NamedOrder::default();
        for factor in factors {
            order.variables.extend(Vec::from_iter(
                factor.variables.iter().filter(|x| !order.variables.contains(x)),
            ));
            order.rows.extend_from_slice(&factor.rows);
        }
        self.spend((order.rows.len() * order.variables.len()) as f64)?;
        if order.rows.len() > MAX_ROWS {
            return Err(self.fault("the order's matrix passes the limit of 300 rows"));
        }
        Ok(Value::Order(Rc::new(order)))
    }

    /// Maple's and OSCAR's orders, such as `plex(x, y)` and `wdeglex(R, [1, 2])`.
    pub fn named_order(&mut self, name: &str, arguments: &[Value]) -> Parse<Value> {
        let variables = |machine: &mut Self, listed: &[Value]| match listed {
            &[Value::Ring(ring)] => Ok(machine.rings[ring].variables.clone()),
            _ => machine.indeterminates(listed),
        };
        let mut order = NamedOrder::default();
        match (name, arguments) {
            ("prod", _) => {
                let factor = |value: &Value| match value {
                    Value::Order(order) => Ok(NamedOrder::clone(order)),
                    _ => Err(self.expected("an order", value)),
                };
                let factors = arguments.iter().map(factor).collect::<Parse<Vec<_>>>()?;
                return self.product_order(&factors);
            }
            ("lexdeg", _) => {
                for list in arguments {
                    let own = variables(self, std::slice::from_ref(list))?;
                    self.add_block(&mut order, "tdeg", &own, None)?;
                }
            }
            ("weight_ordering", [weights, Value::Order(ties)]) => {
                // The weights go by the ring's variables.
                let all =
                    self.current.map(|ring| self.rings[ring].variables.clone()).unwrap_or_default();
                let weights = self.numbers(std::slice::from_ref(weights))?;
                if weights.len() != all.len() || all != ties.variables {
                    return Err(self.wrong_arguments(name));
                }
                order.weigh(&all, &weights);
                return self.product_order(&[order, NamedOrder::clone(ties)]);
            }
            (_, [first, second]) if lists(WEIGHTED, name) || name.starts_with("matrix") => {
                let (listed, weights) =
                    if self.language == Maple { (second, first) } else { (first, second) };
                let (own, numbers) = (
                    variables(self, std::slice::from_ref(listed))?,
                    self.numbers(std::slice::from_ref(weights))?,
                );
                if !name.starts_with("matrix") {
                    self.add_block(&mut order, name, &own, Some(&numbers))?;
                } else if self.matrix(weights)?[0].len() == own.len() {
                    numbers.chunks(own.len()).for_each(|row| order.weigh(&own, row));
                    order.variables = own;
                } else {
                    return Err(self.misfit(own.len()));
                }
            }
            _ if lists(WEIGHTED, name) => return Err(self.wrong_arguments(name)),
            _ => {
                let own = variables(self, arguments)?;
                self.add_block(&mut order, name, &own, None)?;
            }
        }
        self.product_order(&[order])
    }
}
