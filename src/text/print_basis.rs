//! A basis's elements as `print::polynomial` writes them, straight from their working form. For a
//! small problem, going by rationals and strings for each term would take longer than the walk.

use super::{Problem, print};
use crate::algebra::integer::gcds_with;
use crate::algebra::{Exact, FIRST_DOWNLOAD, Order, PrimeField, Shape, Support, embed};
use crate::basis::{Basis, Divided};
use num_bigint::BigInt;
use num_traits::{Signed, ToPrimitive};
use rustc_hash::FxHashMap;

/// How a problem's polynomials are written. Without parameters there is only one way.
#[derive(Clone, Copy)]
pub struct Printer<'a> {
    pub names: &'a [String],
    pub parameters: &'a [String],
    /// `(a - 1)*x` and not `a*x - x`.
    pub collects: bool,
}

impl<'a> Printer<'a> {
    pub fn for_people(problem: &'a Problem) -> Self {
        Self { names: &problem.names, parameters: &problem.parameters, collects: true }
    }

    pub fn for_programs(problem: &'a Problem) -> Self {
        Self { collects: false, ..Self::for_people(problem) }
    }

    /// `f` is in the variables and the parameters.
    pub fn polynomial(self, f: &Exact) -> String {
        if self.parameters.is_empty() || FIRST_DOWNLOAD {
            print::polynomial(f, self.names)
        } else if self.collects {
            print::collected(f, self.names, self.parameters)
        } else {
            // The parameters stand first in each term.
            let (count, all) = (self.parameters.len(), f.variables());
            let rotated = embed(f, all, |i| (i + count) % all);
            print::polynomial(&rotated, &[self.parameters, self.names].concat())
        }
    }

    pub fn polynomials(self, polynomials: &[Exact]) -> Vec<String> {
        polynomials.iter().map(|f| self.polynomial(f)).collect()
    }

    /// `x + a`, or `(x + a)/(a - 1)`, with the terms in `order`.
    pub fn fraction(self, (numerator, denominator): &Divided, order: &Order) -> String {
        if numerator.is_zero() {
            return "0".into();
        }
        let above = self.polynomial(&numerator.sorted(order));
        match denominator {
            Some(below) => format!("({above})/({})", print::polynomial(below, self.parameters)),
            None => above,
        }
    }

    /// These are in the parameters alone.
    pub fn conditions(self, polynomials: &[Exact]) -> Vec<String> {
        polynomials.iter().map(|f| print::polynomial(f, self.parameters)).collect()
    }

    /// The polynomials by ascending mark, each with its mark first and then its tail in `order`.
    pub fn basis(self, basis: &Basis, order: &Order) -> Vec<String> {
        let descending = order.descending(basis.size(), |index| basis.support(index).lead());
        descending.into_iter().rev().map(|index| self.element(basis, index, order)).collect()
    }

    pub fn element(self, basis: &Basis, index: usize, order: &Order) -> String {
        let (support, names) = (basis.support(index), self.names);
        match basis {
            Basis::Prime(basis) => {
                let (field, row) = (basis.scalars(), &basis.elements()[index].coefficients);
                sum(support, order, names, &mut |term, size| residue(field, row[term], size))
            }
            Basis::Rational(basis) => {
                let mut fractions = LowestTerms::of(&basis.elements()[index].coefficients);
                sum(support, order, names, &mut |term, size| fractions.write(term, size))
            }
            Basis::Parametric(_) => {
                self.polynomial(&basis.polynomial(index).with_sorted_tail(order))
            }
        }
    }
}

/// `coefficient` writes a term's absolute value, and tells whether the term is negative.
fn sum(
    support: &Support,
    order: &Order,
    names: &[String],
    coefficient: &mut dyn FnMut(usize, &mut String) -> bool,
) -> String {
    let (mut text, mut size) = (String::new(), String::new());
    let tail = order.descending(support.terms() - 1, |term| support.monomial(term + 1));
    for term in [0].into_iter().chain(tail.into_iter().map(|term| term + 1)) {
        size.clear();
        if term > 0 {
            text += if coefficient(term, &mut size) { " - " } else { " + " };
        }
        let start = text.len();
        if size != "1" {
            text += &size;
        }
        for (name, &exponent) in names.iter().zip(support.monomial(term)).filter(|(_, e)| **e > 0) {
            if text.len() > start {
                text.push('*');
            }
            text += name;
            if exponent > 1 {
                text.push('^');
                text += itoa::Buffer::new().format(exponent);
            }
        }
        if text.len() == start {
            text.push('1');
        }
    }
    text.shrink_to_fit();
    text
}

fn residue(field: &PrimeField, residue: u32, size: &mut String) -> bool {
    let is_negative = residue > field.prime() / 2;
    *size +=
        itoa::Buffer::new().format(if is_negative { field.prime() - residue } else { residue });
    is_negative
}

/// The entries of a row divided by its first, which is positive, in lowest terms.
struct LowestTerms<'a> {
    lead: &'a BigInt,
    tail: &'a [BigInt],
    /// The factor that each entry of the tail shares with the lead.
    gcds: Vec<BigInt>,
    /// In decimal, by the factor that was cancelled. Few are different.
    denominators: FxHashMap<BigInt, String>,
}

impl<'a> LowestTerms<'a> {
    fn of(row: &'a [BigInt]) -> Self {
        let (lead, tail) = (&row[0], &row[1..]);
        Self { lead, tail, gcds: gcds_with(tail, lead), denominators: FxHashMap::default() }
    }

    fn write(&mut self, term: usize, size: &mut String) -> bool {
        let (entry, common) = (&self.tail[term - 1], std::mem::take(&mut self.gcds[term - 1]));
        let numerator = entry.magnitude() / common.magnitude();
        match numerator.to_u64() {
            Some(word) => *size += itoa::Buffer::new().format(word),
            None => *size += &numerator.to_str_radix(10),
        }
        if common != *self.lead {
            let denominator = |common: &BigInt| (self.lead / common).to_str_radix(10);
            size.push('/');
            *size += self.denominators.entry(common).or_insert_with_key(denominator);
        }
        entry.is_negative()
    }
}

#[cfg(test)]
mod tests {
    use crate::algebra::Budget;
    use crate::basis::Basis;
    use crate::text::{print, read};

    #[test]
    fn it_writes_what_the_plain_printer_does() {
        let ideals =
            ["1", "x - 1, y + z", "x^2*y - 3/4*z + 1, 6^70*y^2 - 2^90*x + 5*z - 6^70, z^12 - x"];
        for (field, ideal) in
            ["QQ", "GF(7)", "GF(2147483647)"].iter().flat_map(|f| ideals.map(|i| (f, i)))
        {
            let problem = read(&format!("field: {field}\nvars: x, y, z\nideal: {ideal}")).unwrap();
            let (system, names) = (&problem.system, &problem.names);
            let order = &system.from;
            let basis =
                Basis::of(system.field, &system.generators, order, &Budget::unlimited()).unwrap();
            let mut plain = Vec::from_iter(basis.polynomials().iter().map(|f| f.sorted(order)));
            plain.sort_by(|f, g| order.compare(f.monomial(0), g.monomial(0)));
            let plain = Vec::from_iter(plain.iter().map(|f| print::polynomial(f, names)));
            assert_eq!(super::Printer::for_people(&problem).basis(&basis, order), plain);
        }
    }
}
