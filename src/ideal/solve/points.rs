//! From a rational univariate representation to points whose every digit is right.

use super::coordinate::{Coordinate, Solution};
use super::disc::{Disc, Dyadic, gap, shifted};
use super::eliminant::Eliminants;
use super::reconstruction::{Reconstruction, reversed};
use super::representation::Representation;
use super::roots::Roots;
use super::separation::variable_form;
use crate::algebra::factor::Univariate;
use crate::algebra::factor::integral::{
    WORD_PRIMES, add_scaled, exact_quotient, images, residues, scaled_value,
};
use crate::algebra::integer::{fraction, primitive};
use crate::algebra::{Budget, Halt};
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, ToPrimitive, Zero};
use std::f64::consts::LOG2_10;

/// The solutions, one for each root of the representation's f.
struct Points<'a, 'b> {
    eliminants: &'a mut Eliminants<'b>,
    roots: Roots,
    digits: u32,
    budget: &'a Budget<'a>,
}

pub fn complex_points(
    representation: &Representation,
    eliminants: &mut Eliminants,
    digits: u32,
    budget: &Budget,
) -> Result<Vec<Solution>, Halt> {
    let (border, roots) =
        (eliminants.border, Roots::isolate(representation.minimal.clone(), budget)?);
    let mut solutions = vec![Solution { point: Vec::new(), multiplicity: 1 }; roots.all.len()];
    let mut points = Points { eliminants, roots, digits, budget };
    if solutions.len() < border.degree {
        let numerator = &representation.multiplicities(border, budget)?;
        // No multiplicity has more than 32 bits, so each disc holds just one integer.
        for (solution, disc) in solutions.iter_mut().zip(&points.enclose(&[numerator], 40.0)?[0]) {
            let doubled = shifted(disc.centre().re.clone(), disc.centre().unit + 1);
            solution.multiplicity = doubled.to_usize().map_or(0, |doubled| doubled.div_ceil(2));
        }
    }
    let Representation { form, numerators, .. } = representation;
    let is_form = |x: usize| *form == variable_form(form.len(), x);
    let others = (0..form.len()).filter(|&x| !is_form(x)).map(|x| &numerators[x][..]);
    let bits = f64::from(digits) * LOG2_10 + 56.0;
    let mut enclosures = points.enclose(&Vec::from_iter(others), bits)?.into_iter();
    for (x, numerator) in numerators.iter().enumerate() {
        let coordinates = if !is_form(x)
            && let Some(discs) = enclosures.next()
        {
            points.coordinates(x, numerator, discs, bits)?
        } else {
            Coordinate::of_roots(&mut points.roots, digits, budget)?
        };
        solutions.iter_mut().zip(coordinates).for_each(|(solution, c)| solution.point.push(c));
    }
    Ok(solutions)
}

impl Points<'_, '_> {
    /// For each numerator g, discs for the values of g/f' at the roots. Their radius is about
    /// 2^-bits, times the largest value if that is over 1.
    ///
    /// g(z)/f'(z) is the mean of those values with the weights 1/(z - root). So near one root it is
    /// off by at most twice the largest value, times the share that the other weights have.
    fn enclose(&mut self, numerators: &[&[BigInt]], bits: f64) -> Result<Vec<Vec<Disc>>, Halt> {
        let mut all: Vec<Vec<Disc>> = vec![Vec::new(); numerators.len()];
        if numerators.is_empty() {
            return Ok(all);
        }
        for j in 0..self.roots.all.len() {
            let conjugate = self.roots.all[j].conjugate;
            if conjugate < j {
                all.iter_mut().for_each(|discs| discs.push(discs[conjugate].conjugate()));
                continue;
            }
            self.roots.refine(j, -bits - self.roots.crowding(j), self.budget)?;
            let values = self.roots.quotients(j, numerators, -bits, self.budget)?;
            all.iter_mut().zip(values).for_each(|(discs, value)| discs.push(Disc::new(value, 0.0)));
        }
        for discs in &mut all {
            let largest = discs.iter().map(|disc| disc.centre().log()).fold(0.0, f64::max);
            discs.iter_mut().for_each(|disc| disc.radius = largest + 3.0 - bits);
        }
        Ok(all)
    }

    /// The values of one variable, from `discs` that `enclose` gave for these `bits`.
    ///
    /// A value that no other solution shares is real only if its solution is, and rational only if
    /// its solution is, since a conjugate solution would share it.
    fn coordinates(
        &mut self,
        x: usize,
        numerator: &[BigInt],
        mut discs: Vec<Disc>,
        mut bits: f64,
    ) -> Result<Vec<Coordinate>, Halt> {
        let mut exact = Vec::new();
        for root in &self.roots.all {
            let value = |t| {
                fraction(&scaled_value(numerator, t), &scaled_value(self.roots.derivative(), t))
            };
            exact.push(root.rational.as_ref().map(value));
        }
        loop {
            self.budget.spend(8 * discs.len() * discs.len())?;
            let mut coordinates = Vec::new();
            for j in 0..discs.len() {
                let gap = gap(&discs, j);
                let is_shared = gap < discs[j].radius + 3.0;
                if is_shared && exact[j].is_none() {
                    let Some((value, sharing)) = self.shared_rational(numerator, &discs, j)? else {
                        return self.by_eliminant(x, numerator, discs, bits);
                    };
                    sharing.into_iter().for_each(|k| exact[k] = Some(value.clone()));
                }
                let is_real = self.roots.all[j].conjugate == j;
                coordinates.push(match &exact[j] {
                    Some(value) => Some(Coordinate::Exact(value.clone())),
                    None => Coordinate::decimal(&discs[j], gap, is_real, self.digits).ok(),
                });
            }
            if let Some(coordinates) = coordinates.into_iter().collect() {
                return Ok(coordinates);
            }
            bits *= 2.0;
            discs = self.enclose(&[numerator], bits)?.remove(0);
        }
    }

    /// A simple fraction that is the value in all the discs that may hold it, disc `j` among them.
    /// The solutions that have a value r are the common roots of f and g - r·f', which counts them.
    fn shared_rational(
        &self,
        numerator: &[BigInt],
        discs: &[Disc],
        j: usize,
    ) -> Result<Option<(BigRational, Vec<usize>)>, Halt> {
        let Some(value) = simple_fraction(&discs[j]) else { return Ok(None) };
        let unit = discs[j].radius.floor();
        let sharing = Disc::new(Dyadic::near(&value, unit as i64 - 1), unit).meeting(discs);
        if !sharing.contains(&j) {
            return Ok(None);
        }
        let mut difference = Vec::from_iter(numerator.iter().map(|c| c * value.denom()));
        add_scaled(&mut difference, &-value.numer(), self.roots.derivative());
        while difference.pop_if(|c| c.is_zero()).is_some() {}
        let is_shared =
            have_common_roots(self.roots.polynomial(), &difference, sharing.len(), self.budget)?;
        Ok(is_shared.then_some((value, sharing)))
    }

    /// Where values coincide, or nearly, the roots of the elimination polynomial tell which do.
    fn by_eliminant(
        &mut self,
        x: usize,
        numerator: &[BigInt],
        mut discs: Vec<Disc>,
        mut bits: f64,
    ) -> Result<Vec<Coordinate>, Halt> {
        let polynomial = self.eliminants.squarefree(x, self.budget)?.to_vec();
        let mut values = Roots::isolate(polynomial, self.budget)?;
        let coordinates = Coordinate::of_roots(&mut values, self.digits, self.budget)?;
        let targets = Vec::from_iter(values.all.into_iter().map(|root| root.disc));
        loop {
            self.budget.spend(8 * discs.len() * targets.len())?;
            let only = |disc: &Disc| match disc.meeting(&targets)[..] {
                [index] => Some(coordinates[index].clone()),
                _ => None,
            };
            if let Some(coordinates) = discs.iter().map(only).collect() {
                return Ok(coordinates);
            }
            bits *= 2.0;
            discs = self.enclose(&[numerator], bits)?.remove(0);
        }
    }
}

/// Whether two polynomials that have at most `count` common roots have that many. Their gcd is far
/// shorter than they are, so it is reconstructed as a monic one, from few primes.
fn have_common_roots(
    f: &[BigInt],
    g: &[BigInt],
    count: usize,
    budget: &Budget,
) -> Result<bool, Halt> {
    let mut reconstruction = Reconstruction::default();
    for (field, image) in images(f, WORD_PRIMES) {
        let ring = Univariate { field: &field, budget };
        let common = ring.gcd(&image, &ring.trimmed(residues(&field, g)))?;
        if common.len() <= count {
            break;
        } else if common.len() == count + 1
            && let Some(row) = reconstruction.add(field, reversed(&common), budget)?
        {
            let divisor = primitive(reversed(&row));
            if exact_quotient(f, &divisor, budget)?.is_some()
                && exact_quotient(g, &divisor, budget)?.is_some()
            {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

/// The convergent of the centre's real part that precedes a quotient too large for chance.
fn simple_fraction(disc: &Disc) -> Option<BigRational> {
    let centre = disc.centre().in_unit(disc.centre().unit.min(0));
    let mut remainders = [centre.re, BigInt::one() << -centre.unit];
    // The last two convergents.
    let (mut above, mut below) = ([BigInt::ZERO, BigInt::one()], [BigInt::one(), BigInt::ZERO]);
    while 2.0 * below[1].bits() as f64 + 16.0 < -disc.radius {
        let (quotient, rest) = remainders[0].div_mod_floor(&remainders[1]);
        for pair in [&mut above, &mut below] {
            *pair = [pair[1].clone(), &quotient * &pair[1] + &pair[0]];
        }
        // The convergent is off by the rest, in units, over its denominator.
        let miss = rest.bits() as i64 + centre.unit - below[1].bits() as i64;
        if rest.is_zero() || miss as f64 <= disc.radius + 1.0 {
            let is_simple = 2.0 * below[1].bits() as f64 + 16.0 < -disc.radius;
            return is_simple.then(|| fraction(&above[1], &below[1]));
        }
        remainders = [std::mem::take(&mut remainders[1]), rest];
    }
    None
}
