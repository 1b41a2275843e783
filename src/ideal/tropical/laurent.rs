//! An ideal in the torus, where variables have inverses. There a binomial x^a − c with a primitive
//! a is a coordinate with a known value. Initial ideals are mostly binomials, so few variables stay.

use crate::algebra::monomial::MAX_EXPONENT;
use crate::algebra::{BaseField, Budget, CompactSort, Exact, Field, Halt, with_field};
use crate::fan::polyhedral::vector::{add_multiple, unit};
use crate::fan::polyhedral::{Int, LatticeChart, Vector};

/// An ideal whose zeros in the torus are those of another, with the same multiplicities.
pub struct TorusIdeal {
    pub field: BaseField,
    /// None has a monomial factor, so a monomial has become the only one, 1. The shortest come first.
    pub polynomials: Vec<Exact>,
    /// For each variable, the weight that is 1 on it and 0 on the others, in the chart's coordinates.
    pub axes: Vec<Vector>,
}

impl TorusIdeal {
    /// In the torus, the polynomials' ideal is homogeneous for the space that the chart divides by.
    pub fn new(
        field: BaseField,
        polynomials: &[Exact],
        chart: &LatticeChart,
        budget: &Budget,
    ) -> Result<Self, Halt> {
        with_field!(field, k => {
            let mut system = LaurentSystem::new(k, polynomials, chart, budget)?;
            while let Some(binomial) = system.simplest_binomial() {
                system.solve(binomial)?;
            }
            system.finish()
        })
    }

    pub fn variables(&self) -> usize {
        self.axes.len()
    }

    /// Whether it is plain that there are no zeros.
    pub fn has_monomial(&self) -> bool {
        self.polynomials.first().is_some_and(|f| f.term_count() == 1)
    }
}

/// Terms in ascending lex order. Exponents have at most 31 bits and a sign.
type Laurent<E> = Vec<(Vec<i64>, E)>;

struct LaurentSystem<'a, K: Field> {
    field: &'a K,
    polynomials: Vec<Laurent<K::Element>>,
    axes: Vec<Vector>,
    budget: &'a Budget<'a>,
}

fn bounded(exponent: i64) -> Result<i64, Halt> {
    if exponent.unsigned_abs() > MAX_EXPONENT.into() {
        return Err(Halt::ExponentOverflow);
    }
    Ok(exponent)
}

impl<'a, K: Field> LaurentSystem<'a, K> {
    fn new(
        field: &'a K,
        polynomials: &[Exact],
        chart: &LatticeChart,
        budget: &'a Budget,
    ) -> Result<Self, Halt> {
        let k = chart.axes.len();
        let mut entries = Vec::new();
        for (new, axis) in chart.axes.iter().enumerate() {
            for (old, entry) in axis.iter().enumerate().filter(|(_, entry)| !entry.is_zero()) {
                entries.push((new, old, entry.short().ok_or(Halt::ExponentOverflow)?));
            }
        }
        let mut images = Vec::new();
        for f in polynomials {
            budget.spend(f.term_count() * (32 + entries.len()))?;
            let mut image = Vec::with_capacity(f.term_count());
            for (monomial, coefficient) in f.terms() {
                let mut exponents = vec![0; k];
                for &(new, old, entry) in &entries {
                    exponents[new] = bounded(exponents[new] + entry * i64::from(monomial[old]))?;
                }
                if let Some(c) = field.image(coefficient).filter(|c| !field.is_zero(c)) {
                    image.push((exponents, c));
                }
            }
            collect(field, &mut image);
            images.push(image);
        }
        Ok(Self { field, polynomials: images, axes: (0..k).map(|i| unit(k, i)).collect(), budget })
    }

    /// The position of the binomial of least degree whose exponents differ by a primitive vector.
    fn simplest_binomial(&self) -> Option<usize> {
        let mut simplest = None;
        for (index, f) in self.polynomials.iter().enumerate() {
            match &f[..] {
                [_] => return None,
                [(a, _), (b, _)] => {
                    let steps = || a.iter().zip(b).map(|(x, y)| (x - y).abs()).filter(|&e| e > 0);
                    let degree: i64 = steps().sum();
                    if simplest.is_none_or(|(least, _)| degree < least)
                        && (steps().any(|e| e == 1) || steps().fold(0, num_integer::gcd) == 1)
                    {
                        simplest = Some((degree, index));
                    }
                }
                _ => {}
            }
        }
        simplest.map(|(_, index)| index)
    }

    /// Makes the quotient of the binomial's monomials a variable, by Euclid's algorithm, and
    /// substitutes its value.
    fn solve(&mut self, binomial: usize) -> Result<(), Halt> {
        let (field, f) = (self.field, self.polynomials.swap_remove(binomial));
        let step = f[1].0.iter().zip(&f[0].0).map(|(a, b)| bounded(a - b));
        let mut step = step.collect::<Result<Vec<i64>, Halt>>()?;
        let pivot = loop {
            let used = (0..step.len()).filter(|&i| step[i] != 0);
            let pivot = used.min_by_key(|&i| step[i].abs()).expect("the step is primitive");
            let others = (0..step.len()).filter(|&i| i != pivot && step[i] != 0);
            let shifts = Vec::from_iter(others.map(|i| (i, step[i] / step[pivot])));
            shifts.iter().for_each(|&(i, times)| step[i] -= times * step[pivot]);
            self.shear(pivot, &shifts)?;
            if step[pivot].abs() == 1 {
                break pivot;
            }
        };
        // The monomial with exponents `step` has this value.
        let value = field.neg(&field.mul(&f[0].1, &field.inverse(&f[1].1)));
        let (is_one, inverse) = (value == field.one(), field.inverse(&value));
        for f in &mut self.polynomials {
            self.budget.spend(4 * f.len())?;
            for (exponents, coefficient) in f.iter_mut() {
                let times = exponents.swap_remove(pivot) * step[pivot];
                if times != 0 && !is_one {
                    let base = if times > 0 { &value } else { &inverse };
                    multiply_by_power(field, coefficient, base, times.unsigned_abs(), self.budget)?;
                }
            }
            collect(field, f);
        }
        self.polynomials.retain(|f| !f.is_empty());
        self.axes.swap_remove(pivot);
        Ok(())
    }

    /// From each exponent that `shifts` names, subtracts that many times the pivot's exponent.
    fn shear(&mut self, pivot: usize, shifts: &[(usize, i64)]) -> Result<(), Halt> {
        for (exponents, _) in self.polynomials.iter_mut().flatten() {
            for &(i, times) in shifts {
                exponents[i] = bounded(exponents[i] - times * exponents[pivot])?;
            }
        }
        let axis = self.axes[pivot].clone();
        for &(i, times) in shifts {
            add_multiple(&mut self.axes[i], &Int::from(-times), &axis);
        }
        Ok(())
    }

    fn finish(mut self) -> Result<TorusIdeal, Halt> {
        let (field, k) = (self.field, self.axes.len());
        self.polynomials.retain(|f| !f.is_empty());
        self.polynomials.compact_sort_by_key(Vec::len);
        if self.polynomials.first().is_some_and(|f| f.len() == 1) {
            self.polynomials.truncate(1);
        }
        let mut distinct: Vec<Laurent<K::Element>> = Vec::new();
        for mut f in self.polynomials {
            for x in 0..k {
                let lowest = f.iter().map(|(exponents, _)| exponents[x]).min().unwrap_or(0);
                f.iter_mut().for_each(|(exponents, _)| exponents[x] -= lowest);
            }
            self.budget.spend(distinct.len() + k * f.len())?;
            if !distinct.iter().any(|g| is_multiple(field, &f, g)) {
                distinct.push(f);
            }
        }
        let mut polynomials = Vec::new();
        for f in distinct {
            let mut exact = Exact::zero(k);
            for (exponents, coefficient) in &f {
                let monomial = exponents.iter().map(|&e| Ok(bounded(e)? as u32));
                let monomial = monomial.collect::<Result<Vec<u32>, Halt>>()?;
                exact.push(&monomial, field.representative(coefficient));
            }
            polynomials.push(exact);
        }
        Ok(TorusIdeal { field: field.base(), polynomials, axes: self.axes })
    }
}

/// Sorts the terms, and adds like ones.
fn collect<K: Field>(field: &K, f: &mut Laurent<K::Element>) {
    if f.is_sorted_by(|a, b| a.0 < b.0) {
        return;
    }
    f.sort_unstable_by(|a, b| a.0.cmp(&b.0));
    f.dedup_by(|later, earlier| {
        let is_like = later.0 == earlier.0;
        if is_like {
            earlier.1 = field.add(&earlier.1, &later.1);
        }
        is_like
    });
    f.retain(|(_, coefficient)| !field.is_zero(coefficient));
}

/// Whether `f` is a constant times `g`.
fn is_multiple<K: Field>(field: &K, f: &Laurent<K::Element>, g: &Laurent<K::Element>) -> bool {
    let pairs = || f.iter().zip(g);
    f.len() == g.len()
        && pairs().all(|(a, b)| a.0 == b.0)
        && (f == g
            || pairs().skip(1).all(|(a, b)| field.mul(&a.1, &g[0].1) == field.mul(&b.1, &f[0].1)))
}

fn multiply_by_power<K: Field>(
    field: &K,
    product: &mut K::Element,
    base: &K::Element,
    exponent: u64,
    budget: &Budget,
) -> Result<(), Halt> {
    const MAX_BITS: u64 = 1 << 24;
    if exponent == 1 {
        *product = field.mul(product, base);
        return Ok(());
    }
    if field.base() == BaseField::Rationals {
        let base = field.representative(base);
        let bits = (base.numer().bits() + base.denom().bits() - 2).saturating_mul(exponent);
        if bits > MAX_BITS {
            return Err(Halt::Memory);
        }
        budget.spend(bits as usize)?;
    }
    let mut power = base.clone();
    for bit in (0..exponent.ilog2()).rev() {
        power = field.mul(&power, &power);
        if exponent >> bit & 1 == 1 {
            power = field.mul(&power, base);
        }
    }
    *product = field.mul(product, &power);
    Ok(())
}
