//! An operation on ideals as one elimination, from generators that hold at all values of the
//! parameters. The cases of those generators then give the cases of the operation.

use crate::algebra::{Budget, Exact, Halt, Order, Parameters, Rationals, System, embed};
use crate::ideal::operations::{Construction, Operation};
use crate::ideal::sum;
use num_bigint::BigInt;
use num_traits::One;

const MAX_LETTERS: usize = 64;

/// A system with hidden variables after those of `system`, whose target order eliminates them.
/// `ideal` has `gone` more variables than `system`. Not every construction has such a form.
pub fn as_elimination(
    system: &System,
    ideal: &Construction,
    gone: usize,
    budget: &Budget,
) -> Result<Option<System>, Halt> {
    let (n, count) = (system.variables(), system.parameters.count);
    let mut presenter = Presenter { system, variables: n + gone, next: n + gone + count, budget };
    let Some(generators) = presenter.present(ideal)?.filter(|_| presenter.next <= MAX_LETTERS)
    else {
        return Ok(None);
    };
    // The new variables were put last, and the parameters belong there.
    let (old, variables) = (n + gone, presenter.next - count);
    let place = |i: usize| match i {
        _ if i < old => i,
        _ if i < old + count => i - old + variables,
        _ => i - count,
    };
    let mut generators =
        Vec::from_iter(generators.iter().map(|g| embed(g, variables + count, place)));
    generators.retain(|g| !g.is_zero());
    let widened = |order: &Order| {
        let row = |x: usize| Vec::from_iter((0..variables).map(|i| BigInt::from(u8::from(i == x))));
        let hidden = (0..variables).map(|i| BigInt::from(u8::from(i >= n))).collect();
        let own =
            order.rows().iter().map(|own| [&own[..], &vec![BigInt::ZERO; variables - n]].concat());
        let rows = [hidden].into_iter().chain(own).chain((n..variables).map(row));
        Order::from_matrix(variables, rows.collect()).ok()
    };
    let parameters = Parameters { assumed: Vec::new(), ..system.parameters.clone() };
    let (field, from) = (system.field, Order::grevlex(variables));
    Ok(widened(&system.to).map(|to| System { field, parameters, generators, from, to }))
}

/// Its polynomials have `MAX_LETTERS` letters: the variables, the parameters, and the new variables.
struct Presenter<'a> {
    system: &'a System,
    variables: usize,
    /// The first letter that is not in use.
    next: usize,
    budget: &'a Budget<'a>,
}

type Presentation = Result<Option<Vec<Exact>>, Halt>;

impl Presenter<'_> {
    /// Past the limit the last letter is given again, and the caller gives up.
    fn new_variable(&mut self) -> usize {
        self.next += 1;
        self.next.min(MAX_LETTERS) - 1
    }

    /// t·f, for the variable t.
    fn times(&self, t: usize, f: &Exact) -> Result<Exact, Halt> {
        f.mul(&Exact::variable(&Rationals, MAX_LETTERS, t), &Rationals, self.budget)
    }

    fn minus(&self, f: &Exact, g: &Exact) -> Exact {
        let negated = g.terms().map(|(monomial, c)| (monomial.to_vec(), -c));
        let terms = f.terms().map(|(monomial, c)| (monomial.to_vec(), c.clone())).chain(negated);
        sum(self.system.field, MAX_LETTERS, terms)
    }

    /// The generators themselves, if no elimination goes into them.
    fn explicit(&self, ideal: &Construction) -> Presentation {
        let is_explicit = |operation: &&Operation| {
            matches!(operation, Operation::Sum | Operation::Product | Operation::Power(_))
        };
        if !ideal.operations().iter().all(is_explicit) {
            return Ok(None);
        }
        let mut parameters = self.system.parameters.clone();
        let generators =
            ideal.evaluate(self.system.field, self.variables, &mut parameters, self.budget)?;
        Ok(Some(generators.iter().map(|g| embed(g, MAX_LETTERS, |i| i)).collect()))
    }

    /// Generators of an ideal that is `ideal` once the new variables are eliminated.
    fn present(&mut self, ideal: &Construction) -> Presentation {
        let Construction::Apply(
            operation @ (Operation::Elimination(_)
            | Operation::Saturation
            | Operation::Intersection),
            operands,
        ) = ideal
        else {
            return self.explicit(ideal);
        };
        let Some(mut all) = self.present(&operands[0])? else { return Ok(None) };
        if let Operation::Elimination(gone) = operation {
            for &x in gone {
                let t = self.new_variable();
                all = all
                    .iter()
                    .map(|g| embed(g, MAX_LETTERS, |i| if i == x { t } else { i }))
                    .collect();
            }
        }
        for operand in &operands[1..] {
            if *operation == Operation::Saturation {
                // I : ⟨f, g⟩^∞ is what I + ⟨1 − sf − tg⟩ has without s and t.
                let Some(divisors) = self.explicit(operand)? else { return Ok(None) };
                let mut inverts = Exact::constant(&Rationals, MAX_LETTERS, One::one());
                for f in &divisors {
                    let t = self.new_variable();
                    inverts = self.minus(&inverts, &self.times(t, f)?);
                }
                all.push(inverts);
            } else {
                // I ∩ J is what tI + (1 − t)J has without t.
                let Some(others) = self.present(operand)? else { return Ok(None) };
                let t = self.new_variable();
                all = all.iter().map(|f| self.times(t, f)).collect::<Result<_, _>>()?;
                for g in &others {
                    all.push(self.minus(g, &self.times(t, g)?));
                }
            }
        }
        Ok(Some(all))
    }
}
