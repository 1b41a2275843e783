//! The basis that is shown, taken apart into terms, and the weight to weigh them by.

use crate::algebra::CompactSort;
use crate::algebra::monomial::difference;
use crate::figure::dot;
use crate::ui::math::{lead_of, monomial_of, split_sign, term_count, terms};
use crate::ui::model::{Omega, OpenCone, Page, Phase, Polynomials, Timeline, Walk};
use crate::worker::Passage;
use std::rc::Rc;
use yew::prelude::*;

/// A basis starts with this many rows, or with `LONG_ROWS` if it has more or they are long.
const ROWS: usize = 12;
const LONG_ROWS: usize = 5;
const LONG_ROW_BYTES: usize = 400;
/// Terms past these are in the count, but are not weighed. The heavy ones come first.
const MOST_TERMS: usize = 5000;

pub struct Term {
    pub is_negative: bool,
    /// With its coefficient, but without its sign.
    pub body: AttrValue,
    pub monomial: AttrValue,
    pub exponents: Vec<u32>,
    /// Whether it is a tail term that ties with the marked one on the wall in question.
    pub ties: bool,
}

/// One element of the basis. Its first term is the marked one.
pub struct WeighedRow {
    pub index: usize,
    pub text: AttrValue,
    pub terms: Vec<Term>,
    /// With those that are not weighed.
    pub term_count: usize,
}

impl WeighedRow {
    /// The marked term and the tail terms that are `kept`, printed.
    pub fn form(&self, kept: impl Fn(&Term) -> bool) -> String {
        let tail = self.terms[1..].iter().filter(|term| kept(term));
        let signed =
            |term: &Term| format!(" {} {}", if term.is_negative { '-' } else { '+' }, term.body);
        self.terms[0].body.to_string() + &String::from_iter(tail.map(signed))
    }

    /// The marked term, those that tie with it, and the heaviest others, up to `count`.
    pub fn heaviest(&self, weight: &[f64], count: usize) -> Vec<&Term> {
        let mut chosen = Vec::from_iter(0..self.terms.len());
        if chosen.len() > count {
            chosen.compact_sort_by_key(|&index| {
                let term = &self.terms[index];
                // Weights are not negative, so their bits are in their own order.
                (index > 0, !term.ties, !term.weigh(weight).to_bits())
            });
            chosen.truncate(count);
            chosen.compact_sort();
        }
        chosen.into_iter().map(|index| &self.terms[index]).collect()
    }
}

impl Term {
    pub fn weigh(&self, weight: &[f64]) -> f64 {
        dot(weight, &Vec::from_iter(self.exponents.iter().map(|&e| f64::from(e))))
    }
}

#[derive(Clone)]
pub struct Weighing {
    /// The elements in sight. Of a large basis, those whose marks the wall changes come first.
    pub rows: Rc<Vec<WeighedRow>>,
    pub hidden: usize,
    pub show_more: Callback<MouseEvent>,
    pub omega: Omega,
    /// Whether `omega` is that of the pointer.
    pub is_probed: bool,
}

impl Weighing {
    /// The row and the term that the next wall is about. Where several walls meet, terms may tie
    /// and fall back again, so this takes one whose mark is lost, and that gains the most by τ.
    pub fn contest(&self, walk: &Walk, step: usize) -> Option<(&WeighedRow, &Term)> {
        let tau = Omega::parse(&walk.reading.tau).floats();
        let tied = self
            .rows
            .iter()
            .flat_map(|row| row.terms.iter().filter(|it| it.ties).map(move |it| (row, it)));
        tied.min_by_key(|(row, term)| {
            let (lead, gain) = (&row.terms[0], term.weigh(&tau) - row.terms[0].weigh(&tau));
            (gain < 0.0, walk.leads(step + 1).contains(&lead.exponents), -gain as i64)
        })
    }
}

impl PartialEq for Weighing {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.rows, &other.rows)
            && (&self.omega, self.is_probed) == (&other.omega, other.is_probed)
    }
}

/// The test of whether two monomials tie in `crossing`.
fn tie_in(crossing: &Passage) -> impl Fn(&[u32], &[u32]) -> bool {
    let (normal, weight) = (crossing.facet.clone(), crossing.weight.as_deref().map(Omega::parse));
    move |lead, term| {
        let v = difference(lead, term);
        match (&normal, &weight) {
            (Some(normal), _) => {
                let j = normal.iter().position(|&entry| entry != 0).unwrap_or(0);
                v.iter().zip(normal).all(|(a, b)| a * normal[j] == b * v[j])
            }
            (None, Some(weight)) => weight.weigh(lead) == weight.weigh(term),
            (None, None) => false,
        }
    }
}

/// `ahead` is the step of the crossing that ends this basis, if that is to be shown.
fn take_apart(
    basis: &Polynomials,
    walk: &Walk,
    ahead: Option<usize>,
    asked: usize,
) -> Vec<WeighedRow> {
    let is_long = basis.len() > ROWS || basis.iter().any(|g| g.len() > 4 * LONG_ROW_BYTES);
    let count = asked.max(if is_long { LONG_ROWS } else { ROWS });
    let mut indices = Vec::from_iter(0..basis.len());
    if let Some(step) = ahead.filter(|_| basis.len() > LONG_ROWS) {
        let survives =
            |g: &str| walk.leads(step).contains(&walk.exponents(lead_of(g, walk.names())));
        indices.compact_sort_by_key(|&index| survives(&basis[index]));
    }
    let tie = ahead.map(|step| tie_in(&walk.stages[step].crossing));
    let row = |index: usize| {
        let lead = walk.exponents(lead_of(&basis[index], walk.names()));
        let term = |(place, term): (usize, &str)| {
            let ((is_negative, body), monomial) =
                (split_sign(term), monomial_of(term, walk.names()));
            let exponents = walk.exponents(monomial);
            let ties = place > 0 && tie.as_ref().is_some_and(|tie| tie(&lead, &exponents));
            let [body, monomial] = [body, monomial].map(|text| AttrValue::Rc(text.into()));
            Term { is_negative, body, monomial, exponents, ties }
        };
        let terms = terms(&basis[index]).take(MOST_TERMS / count.min(10)).enumerate().map(term);
        WeighedRow {
            index,
            text: basis[index].clone(),
            terms: terms.collect(),
            term_count: term_count(&basis[index]),
        }
    };
    indices.into_iter().take(count).map(row).collect()
}

#[hook]
pub fn use_weighing(page: &Page, cone: &OpenCone) -> Weighing {
    let asked = use_state(|| 0);
    let (walk, selected) = (page.walk.data(), page.selected());
    let basis = cone.basis.clone();
    let is_open = page.moment.is_crossing() || !page.is_secret() || page.guess().is_some();
    let looks_ahead = selected.is_none() && page.moment.phase != Phase::Reduce && is_open;
    let ahead = (looks_ahead && page.step() < page.last_step()).then(|| page.step() + 1);
    let crossing = ahead.map(|step| walk.stages[step].crossing.clone());
    let rows = use_memo((basis.clone(), crossing, *asked), |(basis, ..)| {
        basis.as_ref().map(|basis| take_apart(basis, &walk, ahead, *asked)).unwrap_or_default()
    });
    let probe = page.state.probe.as_ref().filter(|_| !page.moment.is_crossing());
    let omega =
        match (probe.or(page.state.view.point.as_ref().filter(|_| selected.is_some())), selected) {
            (Some(weight), _) => Omega::whole(weight.iter().copied()),
            (None, Some(id)) => {
                let inside = walk.atlas.region(id).map_or(&[][..], |region| &region.inside);
                Omega::parse(cone.facts.as_ref().map_or(inside, |facts| &facts.inside))
            }
            (None, None) => Timeline::new(&walk).weight(&page.moment),
        };
    let (shown, asked) = (rows.len(), asked.setter());
    Weighing {
        hidden: basis.map_or(0, |basis| basis.len() - shown),
        rows,
        show_more: Callback::from(move |_| asked.set(shown + LONG_ROWS)),
        omega,
        is_probed: probe.is_some(),
    }
}
