//! Irreducible factors. Conditions on parameters are mostly products of many simple factors, which
//! gcds tell apart far sooner than general factoring does.

use super::ring::{Coefficient, ParameterRing};
use crate::algebra::factor::{factor, is_seen_irreducible};
use crate::algebra::{BaseField, Budget, Halt, PrimeField};
use num_bigint::BigInt;
use num_traits::{One, Zero};

impl ParameterRing {
    /// The distinct ones, each primitive with its first number positive or 1. `f` is not zero.
    pub fn factors(&self, f: &Coefficient, budget: &Budget) -> Result<Vec<Coefficient>, Halt> {
        let (content, mut found) = (self.term_content(f), Vec::new());
        for x in (0..self.count).filter(|&x| self.degree_in(&content, x) > 0) {
            found.push(Coefficient::term(self.power_of(x, 1), BigInt::one()));
        }
        let mut pending = vec![self.cofactor(f, &content)];
        while let Some(f) = pending.pop() {
            let f = self.without(&f, &found);
            self.pay(budget)?;
            if f.is_constant() {
                continue;
            } else if let Some(divisor) = self.easy_divisor(&f) {
                let mut parts = [self.cofactor(&f, &divisor), divisor];
                if parts[0].terms() < parts[1].terms() {
                    parts.reverse();
                }
                pending.extend(parts);
                continue;
            }
            let known = found.len();
            if self.is_seen_irreducible(&f, budget)? {
                found.push(f);
            } else {
                for (g, _) in factor(self.field, &self.export(&f), budget)? {
                    found.push(self.import_one(&g)?);
                }
            }
            found[known..].chunks_mut(1).for_each(|g| self.fix_unit(g));
        }
        self.pay(budget).map(|()| found)
    }

    /// `f` divided by each of `divisors`, which are no constants, as often as it can be.
    pub fn without(&self, f: &Coefficient, divisors: &[Coefficient]) -> Coefficient {
        let mut rest = f.clone();
        for divisor in divisors {
            while let Some(quotient) = self.quotient(&rest, divisor) {
                rest = quotient;
            }
        }
        rest
    }

    /// Each factor of `f` has all its parameters, so images in any one of them will do.
    fn is_seen_irreducible(&self, f: &Coefficient, budget: &Budget) -> Result<bool, Halt> {
        const IMAGES: usize = 6;
        let degrees = (0..self.count).map(|x| (self.degree_in(f, x), x));
        let (degree @ 2.., x) = degrees.filter(|(degree, _)| *degree > 0).min().unwrap_or_default()
        else {
            return Ok(true);
        };
        let mut rng = fastrand::Rng::with_seed(4);
        let mut images = (200..).filter_map(PrimeField::new).take(IMAGES).map(|small| {
            let field = if let BaseField::Prime(field) = self.field { field } else { small };
            let point = Vec::from_iter((0..self.count).map(|_| rng.u32(1..field.prime())));
            (field, self.along(field, &self.term_values(field, f, &point), x, degree))
        });
        is_seen_irreducible(degree as usize, &mut images, budget)
    }

    /// A proper divisor that lacks some parameter, or that is repeated. `f` is primitive.
    fn easy_divisor(&self, f: &Coefficient) -> Option<Coefficient> {
        let used = Vec::from_iter((0..self.count).filter(|&x| self.degree_in(f, x) > 0));
        for &x in &used {
            let content = self.content_in(f, x);
            if !content.is_constant() {
                return Some(content);
            }
        }
        let x = used.into_iter().min_by_key(|&x| self.degree_in(f, x))?;
        let terms = f.0.iter().filter(|term| self.exponent(term.0, x) > 0);
        let lowered =
            terms.map(|(m, c)| (m - self.power_of(x, 1), self.number(c * self.exponent(*m, x))));
        let derivative = Coefficient(lowered.filter(|term| !term.1.is_zero()).collect());
        if derivative.is_zero() {
            return None;
        }
        let repeated = self.gcd(f, &derivative);
        (!repeated.is_constant()).then_some(repeated)
    }
}
