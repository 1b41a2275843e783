//! A wall crossing as it is done by hand (Cox, Little and O'Shea, 8.5): every S-pair, cofactor and
//! subtraction is written down. It is slow, shares nothing with `crossing.rs`, and is only shown.

use crate::algebra::monomial::{degree, divides, lcm, quotient};
use crate::algebra::{BaseField, Budget, Exact, Field, Halt, Order, Polynomial};
use crate::algebra::{into_field, out_of_field, with_field};
use crate::basis::divide;
use num_bigint::BigInt;
use serde::{Deserialize, Serialize};

/// Nobody reads more than this, so a longer working is given up.
const MOST_TERMS: usize = 4000;
const MOST_ELEMENTS: usize = 40;
const MOST_BITS: u64 = 256;
const ALLOWANCE: u64 = 1 << 21;

/// The name of a polynomial in the working. Indices start at 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Symbol {
    /// An element of the basis before the wall.
    Old(usize),
    /// Its initial form.
    Form(usize),
    /// A member of the ideal of the initial forms.
    Converted(usize),
    /// The S-polynomial of two of those.
    Pair(usize, usize),
    /// What division leaves of the last S-polynomial.
    Remainder,
    /// The lift of the `Converted` with the same index.
    Lifted(usize),
    /// An element of the basis beyond the wall.
    New(usize),
}

impl Symbol {
    /// Whether it names an element of a basis, and no mere intermediate result.
    pub fn is_marked(self) -> bool {
        !matches!(self, Self::Pair(..) | Self::Remainder)
    }
}

/// symbol = Σ cofactor · symbol = value. With an empty sum it only recalls the value.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct WorkedLine<P> {
    pub symbol: Symbol,
    pub sum: Vec<(P, Symbol)>,
    pub value: P,
}

/// Moves 2 to 4. Each list holds paragraphs, and each paragraph a few identities.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Working<P> {
    /// The initial forms, marked by the order beyond the wall and made monic.
    pub forms: Vec<Vec<WorkedLine<P>>>,
    /// An S-polynomial, its remainder if division changes it, and the new element if there is one.
    pub pairs: Vec<Vec<WorkedLine<P>>>,
    /// The pairs that need no work: two monomials, or leads with no variable in common.
    pub idle_pairs: usize,
    /// The reduced basis of the initial forms.
    pub converted: Vec<Vec<WorkedLine<P>>>,
    /// Each of those as a combination of initial forms, then the same of the whole polynomials.
    pub lifts: Vec<Vec<WorkedLine<P>>>,
    pub reductions: Vec<Vec<WorkedLine<P>>>,
}

impl<P> Working<P> {
    pub fn map<Q>(&self, map: &dyn Fn(&P) -> Q) -> Working<Q> {
        let identity = |WorkedLine { symbol, sum, value }: &WorkedLine<P>| WorkedLine {
            symbol: *symbol,
            sum: sum.iter().map(|(cofactor, symbol)| (map(cofactor), *symbol)).collect(),
            value: map(value),
        };
        let list = |paragraphs: &[Vec<WorkedLine<P>>]| {
            paragraphs.iter().map(|lines| lines.iter().map(identity).collect()).collect()
        };
        Working {
            forms: list(&self.forms),
            pairs: list(&self.pairs),
            idle_pairs: self.idle_pairs,
            converted: list(&self.converted),
            lifts: list(&self.lifts),
            reductions: list(&self.reductions),
        }
    }
}

/// A crossing to work out. Both orders compare by `weight` first.
pub struct WallToCross<'a> {
    pub field: BaseField,
    pub weight: &'a [BigInt],
    /// The reduced basis for `old`, with its marked terms first.
    pub before: &'a [Exact],
    pub old: &'a Order,
    pub new: &'a Order,
    /// The leads of the reduced basis for `new`, in the order in which to number its elements.
    pub leads: &'a [Vec<u32>],
}

/// `None` if the working is too long to read.
pub fn work_out(wall: &WallToCross, budget: &Budget) -> Result<Option<Working<Exact>>, Halt> {
    let terms: usize = wall.before.iter().map(Exact::term_count).sum();
    if wall.before.len() > MOST_ELEMENTS || terms > MOST_TERMS {
        return Ok(None);
    }
    let working = budget.attempt(ALLOWANCE, |budget| {
        with_field!(wall.field, field => Pen { field, wall, budget, written: 0 }.work_out())
    })?;
    Ok(working.flatten())
}

type Written<K> = Polynomial<<K as Field>::Element>;
type Paragraphs = Vec<Vec<WorkedLine<Exact>>>;

struct Pen<'a, K: Field> {
    field: &'a K,
    wall: &'a WallToCross<'a>,
    budget: &'a Budget<'a>,
    /// Terms written so far. One with a very long coefficient counts as too many.
    written: usize,
}

impl<K: Field> Pen<'_, K> {
    fn work_out(mut self) -> Result<Option<Working<Exact>>, Halt> {
        let before = Vec::from_iter(self.wall.before.iter().map(|g| into_field(self.field, g)));
        let forms = Vec::from_iter(before.iter().map(|g| self.initial_form(g)));
        let (mut members, mut remarked) = (Vec::new(), Vec::new());
        for (i, form) in forms.iter().enumerate() {
            remarked.push(vec![self.adopt(form, Symbol::Form(i), &mut members)]);
        }
        let Some((pairs, idle_pairs)) = self.buchberger(&mut members)? else { return Ok(None) };
        let (kept, converted) = self.tidy(&mut members)?;
        let (lifted, lifts) = self.lift(&members, &kept, &forms, &before)?;
        let mut reductions = Vec::new();
        for i in 0..kept.len() {
            let (reduced, sum) = self.reduce_tail(i, &lifted, |j| Symbol::Lifted(kept[j]))?;
            reductions.push(vec![self.write(Symbol::New(i), sum, &reduced)]);
        }
        let working = Working { forms: remarked, pairs, idle_pairs, converted, lifts, reductions };
        Ok((self.written <= MOST_TERMS).then_some(working))
    }

    fn initial_form(&self, g: &Written<K>) -> Written<K> {
        let weigh = |term: usize| -> BigInt {
            self.wall.weight.iter().zip(g.monomial(term)).map(|(w, &e)| w * e).sum()
        };
        g.select((0..g.term_count()).filter(|&term| weigh(term) == weigh(0)))
    }

    fn term(&self, monomial: &[u32], coefficient: K::Element) -> Written<K> {
        let mut term = Polynomial::zero(monomial.len());
        term.push(monomial, coefficient);
        term
    }

    fn constant(&self, value: K::Element) -> Written<K> {
        self.term(&vec![0; self.wall.weight.len()], value)
    }

    /// Writes an identity down, without the summands whose cofactor is zero.
    fn write(
        &mut self,
        symbol: Symbol,
        sum: Vec<(Written<K>, Symbol)>,
        value: &Written<K>,
    ) -> WorkedLine<Exact> {
        let mut show = |f: &Written<K>| {
            let shown = out_of_field(self.field, &f.sorted(self.wall.new));
            for c in shown.coefficients() {
                let is_long = c.numer().bits() + c.denom().bits() > MOST_BITS;
                self.written += if is_long { MOST_TERMS } else { 1 };
            }
            shown
        };
        let used = sum.iter().filter(|(cofactor, _)| !cofactor.is_zero());
        let sum = used.map(|(cofactor, symbol)| (show(cofactor), *symbol)).collect();
        WorkedLine { symbol, sum, value: show(value) }
    }

    /// Adds the monic multiple of `f`, which is not zero and goes by `name`, to `members`.
    fn adopt(
        &mut self,
        f: &Written<K>,
        name: Symbol,
        members: &mut Vec<Written<K>>,
    ) -> WorkedLine<Exact> {
        let f = f.sorted(self.wall.new);
        let factor = self.field.inverse(&f.coefficients()[0]);
        let monic = f.scale(&factor, self.field);
        let sum = vec![(self.constant(factor), name)];
        let identity = self.write(Symbol::Converted(members.len()), sum, &monic);
        members.push(monic);
        identity
    }

    /// The summands of `whole − Σ quotient · divisor`.
    fn subtracting(
        &self,
        whole: Symbol,
        quotients: &[Written<K>],
        name: impl Fn(usize) -> Symbol,
    ) -> Vec<(Written<K>, Symbol)> {
        let minus_one = self.field.neg(&self.field.one());
        let mut sum = vec![(self.constant(self.field.one()), whole)];
        for (index, quotient) in quotients.iter().enumerate() {
            sum.push((quotient.scale(&minus_one, self.field), name(index)));
        }
        sum
    }

    /// Completes `members` to a Gröbner basis, taking the pair with the least lcm first.
    fn buchberger(
        &mut self,
        members: &mut Vec<Written<K>>,
    ) -> Result<Option<(Paragraphs, usize)>, Halt> {
        let (field, order, budget) = (self.field, self.wall.new, self.budget);
        let (mut paragraphs, mut idle) = (Vec::new(), 0);
        let (mut waiting, mut paired) = (Vec::<(Vec<u32>, usize, usize)>::new(), 0);
        loop {
            for j in std::mem::replace(&mut paired, members.len())..members.len() {
                for i in 0..j {
                    let (a, b) = (members[i].monomial(0), members[j].monomial(0));
                    let coprime = degree(&lcm(a, b)) == degree(a) + degree(b);
                    if coprime || members[i].term_count() + members[j].term_count() == 2 {
                        idle += 1;
                    } else {
                        waiting.push((lcm(a, b), i, j));
                    }
                }
            }
            if members.len() > MOST_ELEMENTS || self.written > MOST_TERMS {
                return Ok(None);
            }
            let by_lcm = |&a: &usize, &b: &usize| order.compare(&waiting[a].0, &waiting[b].0);
            let Some(least) = (0..waiting.len()).min_by(by_lcm) else {
                return Ok(Some((paragraphs, idle)));
            };
            let (common, i, j) = waiting.remove(least);
            let left = self.term(&quotient(&common, members[i].monomial(0)), field.one());
            let right =
                self.term(&quotient(&common, members[j].monomial(0)), field.neg(&field.one()));
            let s = left.mul(&members[i], field, budget)?;
            let s = s.add(&right.mul(&members[j], field, budget)?, field);
            let mut name = Symbol::Pair(i, j);
            let sum = vec![(left, Symbol::Converted(i)), (right, Symbol::Converted(j))];
            let mut lines = vec![self.write(name, sum, &s)];
            let division = divide(field, &s, members, order, budget)?;
            if division.quotients.iter().any(|quotient| !quotient.is_zero()) {
                let sum = self.subtracting(name, &division.quotients, Symbol::Converted);
                name = Symbol::Remainder;
                lines.push(self.write(name, sum, &division.remainder));
            }
            if !division.remainder.is_zero() {
                lines.push(self.adopt(&division.remainder, name, members));
            }
            paragraphs.push(lines);
        }
    }

    /// One element of a minimal basis with its tail reduced, and how that is made.
    #[expect(clippy::type_complexity)]
    fn reduce_tail(
        &self,
        index: usize,
        basis: &[Written<K>],
        name: impl Fn(usize) -> Symbol,
    ) -> Result<(Written<K>, Vec<(Written<K>, Symbol)>), Halt> {
        let (order, f) = (self.wall.new, basis[index].sorted(self.wall.new));
        let tail = f.select(1..f.term_count());
        let division = divide(self.field, &tail, basis, order, self.budget)?;
        let reduced = f.select([0]).add(&division.remainder, self.field).sorted(order);
        Ok((reduced, self.subtracting(name(index), &division.quotients, name)))
    }

    /// The members that make up the reduced basis. One whose tail changes joins as a new member.
    fn tidy(&mut self, members: &mut Vec<Written<K>>) -> Result<(Vec<usize>, Paragraphs), Halt> {
        let with_lead = |lead: &Vec<u32>| members.iter().position(|h| h.monomial(0) == &lead[..]);
        let minimal = Vec::from_iter(self.wall.leads.iter().filter_map(with_lead));
        let covers = |h: &Written<K>| self.wall.leads.iter().any(|l| divides(l, h.monomial(0)));
        if minimal.len() < self.wall.leads.len() || !members.iter().all(covers) {
            return Err(Halt::Refused("the working by hand disagrees with the walk".into()));
        }
        let basis = Vec::from_iter(minimal.iter().map(|&i| members[i].clone()));
        let (mut kept, mut paragraphs) = (Vec::new(), Vec::new());
        for (place, &index) in minimal.iter().enumerate() {
            let (h, sum) = self.reduce_tail(place, &basis, |j| Symbol::Converted(minimal[j]))?;
            if h == members[index] {
                kept.push(index);
                paragraphs.push(vec![self.write(Symbol::Converted(index), Vec::new(), &h)]);
            } else {
                kept.push(members.len());
                paragraphs.push(vec![self.write(Symbol::Converted(members.len()), sum, &h)]);
                members.push(h);
            }
        }
        Ok((kept, paragraphs))
    }

    /// The forms are a Gröbner basis for the old order, so division by them leaves nothing.
    fn lift(
        &mut self,
        members: &[Written<K>],
        kept: &[usize],
        forms: &[Written<K>],
        before: &[Written<K>],
    ) -> Result<(Vec<Written<K>>, Paragraphs), Halt> {
        let (field, budget) = (self.field, self.budget);
        let (mut lifted, mut paragraphs) = (Vec::new(), Vec::new());
        for &index in kept {
            let h = &members[index];
            let cofactors = divide(field, h, forms, self.wall.old, budget)?.quotients;
            let mut whole = Polynomial::zero(h.variables());
            for (cofactor, g) in cofactors.iter().zip(before) {
                whole = whole.add(&cofactor.mul(g, field, budget)?, field);
            }
            let sum = |name: fn(usize) -> Symbol| {
                cofactors.iter().cloned().zip((0..).map(name)).collect()
            };
            paragraphs.push(vec![
                self.write(Symbol::Converted(index), sum(Symbol::Form), h),
                self.write(Symbol::Lifted(index), sum(Symbol::Old), &whole),
            ]);
            lifted.push(whole);
        }
        Ok((lifted, paragraphs))
    }
}
