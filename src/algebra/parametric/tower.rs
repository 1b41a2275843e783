//! The field of fractions of the parameters modulo a prime ideal. Some parameters are free, and each
//! of the others is algebraic over those before it.
//!
//! An algebraic parameter b is stored as its multiple scale·b, whose minimal polynomial is monic. So
//! products need no denominators, and each element has one form.

use super::ring::{Coefficient, ParameterRing};
use crate::algebra::{Exact, Halt};
use num_bigint::BigInt;
use num_traits::One;

/// One algebraic parameter.
struct Storey {
    parameter: usize,
    degree: u32,
    /// A polynomial in the free parameters.
    scale: Coefficient,
    /// The stored parameter's power by `degree`, in lower powers.
    power: Coefficient,
}

pub struct Tower {
    pub ring: ParameterRing,
    storeys: Vec<Storey>,
}

impl Tower {
    /// Each algebraic parameter comes with its minimal polynomial over the free ones and those
    /// before it, whose leading coefficient has only free ones.
    pub fn new(ring: ParameterRing, algebraic: &[(usize, Exact)]) -> Result<Self, Halt> {
        let mut tower = Self { ring, storeys: Vec::new() };
        for (parameter, polynomial) in algebraic {
            let (ring, (mut row, _)) =
                (&tower.ring, tower.import(std::slice::from_ref(polynomial))?);
            let (powers, mut parts): (Vec<_>, Vec<_>) =
                ring.split(&row.remove(0), ring.place_of(*parameter)).into_iter().unzip();
            tower.normalise(&mut parts);
            let (degree, scale) = (ring.exponent(powers[0], *parameter), parts[0].clone());
            let mut tail = Coefficient::default();
            for (&monomial, part) in powers.iter().zip(&parts).skip(1) {
                let factor = ring.pow(&scale, degree - 1 - ring.exponent(monomial, *parameter));
                let factor = ring.mul(&factor, &Coefficient::term(monomial, BigInt::one()));
                tail = ring.add(tail, ring.mul(part, &factor));
            }
            let power = ring.negative(&tail);
            tower.storeys.push(Storey { parameter: *parameter, degree, scale, power });
        }
        tower.ring.check()?;
        Ok(tower)
    }

    pub fn has_relations(&self) -> bool {
        !self.storeys.is_empty()
    }

    /// The one form of `f`, with each algebraic parameter below its degree.
    pub fn reduced(&self, mut f: Coefficient) -> Coefficient {
        let ring = &self.ring;
        for &Storey { parameter, degree, ref power, .. } in self.storeys.iter().rev() {
            let unit = ring.power_of(parameter, degree);
            while ring.degree_in(&f, parameter) >= degree && !ring.has_failed() {
                let high = f.0.extract_if(.., |term| ring.divides(unit, term.0));
                let high = Coefficient(high.map(|(monomial, c)| (monomial - unit, c)).collect());
                f = ring.add(f, ring.mul(&high, power));
            }
        }
        // After a failure anything will do, but callers count on a product not being zero.
        if ring.has_failed() { Coefficient::one() } else { f }
    }

    pub fn mul(&self, f: &Coefficient, g: &Coefficient) -> Coefficient {
        self.reduced(self.ring.mul(f, g))
    }

    /// Multiples of `polynomials`, which may be zero, by one factor, and that factor.
    pub fn import(&self, polynomials: &[Exact]) -> Result<(Vec<Coefficient>, Coefficient), Halt> {
        let ring = &self.ring;
        let (mut row, mut factor) = ring.import(polynomials)?;
        for storey in self.storeys.iter().filter(|storey| !storey.scale.is_one()) {
            let top = row.iter().map(|f| ring.degree_in(f, storey.parameter)).max().unwrap_or(0);
            row.iter_mut().for_each(|f| *f = self.rescaled(f, storey, &|power| top - power));
            factor = ring.mul(&factor, &ring.pow(&storey.scale, top));
        }
        let row = row.into_iter().map(|f| self.reduced(f)).collect();
        ring.check()?;
        Ok((row, factor))
    }

    /// `f` in terms of the true parameters.
    pub fn unscaled(&self, f: &Coefficient) -> Coefficient {
        let scaled = self.storeys.iter().filter(|storey| !storey.scale.is_one());
        scaled.fold(f.clone(), |f, storey| self.rescaled(&f, storey, &|power| power))
    }

    /// The same for a primitive row, which stays so.
    fn unscaled_row(&self, row: &[Coefficient]) -> Vec<Coefficient> {
        let mut unscaled = Vec::from_iter(row.iter().map(|f| self.unscaled(f)));
        if unscaled != row {
            self.ring.remove_content(&mut unscaled);
        }
        unscaled
    }

    pub fn export(&self, row: &[Coefficient]) -> Vec<Exact> {
        self.ring.export_row(self.unscaled_row(row))
    }

    /// The first entry of the exported row, up to a unit.
    pub fn true_lead(&self, row: &[Coefficient]) -> Coefficient {
        if self.has_relations() { self.unscaled_row(row).swap_remove(0) } else { row[0].clone() }
    }

    /// Multiplies each term by a power of the storey's scale, which depends on that of its parameter.
    fn rescaled(
        &self,
        f: &Coefficient,
        storey: &Storey,
        times: &dyn Fn(u32) -> u32,
    ) -> Coefficient {
        let (ring, mut sum) = (&self.ring, Coefficient::default());
        for (monomial, part) in ring.split(f, ring.place_of(storey.parameter)) {
            let factor = ring.pow(&storey.scale, times(ring.exponent(monomial, storey.parameter)));
            let factor = ring.mul(&factor, &Coefficient::term(monomial, BigInt::one()));
            sum = ring.add(sum, ring.mul(&part, &factor));
        }
        sum
    }

    /// Replaces a row of non-zero entries by its one multiple that is primitive and whose first entry
    /// has only free parameters. Returns what it was divided by on the way.
    pub fn normalise(&self, row: &mut [Coefficient]) -> Coefficient {
        let mut content = self.ring.remove_content(row);
        if let Some(cofactor) = self.rationaliser(&row[0]) {
            row.iter_mut().for_each(|f| *f = self.mul(f, &cofactor));
            content = self.ring.mul(&content, &self.ring.remove_content(row));
        }
        self.ring.fix_unit(row);
        content
    }

    /// The product of `f` with this has only free parameters. `None` if `f` has no others.
    ///
    /// It is the extended Euclidean algorithm in the highest algebraic parameter of `f`.
    fn rationaliser(&self, f: &Coefficient) -> Option<Coefficient> {
        let ring = &self.ring;
        let storey = self.storeys.iter().rfind(|it| ring.degree_in(f, it.parameter) > 0)?;
        let b = storey.parameter;
        let leading = |f: &Coefficient| ring.split(f, ring.place_of(b)).swap_remove(0);
        let top = Coefficient::term(ring.power_of(b, storey.degree), BigInt::one());
        // In each pair, the first is the second times f, modulo the minimal polynomial.
        let mut older = [ring.add(top, ring.negative(&storey.power)), Coefficient::default()];
        let mut newer = [f.clone(), Coefficient::one()];
        loop {
            if let Some(cofactor) = self.rationaliser(&leading(&newer[0]).1) {
                newer = newer.map(|g| self.mul(&g, &cofactor));
            }
            ring.remove_content(&mut newer);
            let (power, lead) = leading(&newer[0]);
            if power == 0 || ring.has_failed() {
                return Some(std::mem::take(&mut newer[1]));
            }
            while ring.degree_in(&older[0], b) >= ring.exponent(power, b) && !ring.has_failed() {
                let (higher, value) = leading(&older[0]);
                let shift = ring.mul(&value, &Coefficient::term(higher - power, BigInt::one()));
                older = [0, 1].map(|i| {
                    let subtracted = ring.negative(&ring.mul(&newer[i], &shift));
                    self.reduced(ring.add(ring.mul(&older[i], &lead), subtracted))
                });
            }
            assert!(!older[0].is_zero(), "a minimal polynomial has no proper factor");
            std::mem::swap(&mut older, &mut newer);
        }
    }
}
