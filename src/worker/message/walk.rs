//! A walk, as the page hears of it.

use super::family::Values;
use crate::algebra::Order;
use crate::basis::Basis;
use crate::text::ScriptReading;
use crate::walk::{Algorithm, Step, Visit};
use num_bigint::BigInt;
use serde::{Deserialize, Serialize};

/// A problem as it was understood.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    pub names: Vec<String>,
    pub parameters: Vec<String>,
    /// What `where:` says of them, as equations and inequations.
    pub relations: Vec<String>,
    /// Those that have a slider.
    pub free: Vec<String>,
    /// The number that each value with a polynomial stands for: exact, or with the polynomial.
    pub roots: Values,
    /// Whether some parameter is still a letter in the bases.
    pub has_letters: bool,
    pub characteristic: u32,
    /// As they were typed, whatever values the parameters have.
    pub generators: Vec<String>,
    /// A digest of the ideal at those values, on which alone the fan depends.
    pub ideal: String,
    pub from: String,
    pub to: String,
    pub sigma: Vec<String>,
    pub tau: Vec<String>,
    pub notes: Vec<String>,
    /// The names of the variables to eliminate.
    pub eliminated: Vec<String>,
    /// Set if the text was another system's script.
    pub script: Option<ScriptReading>,
}

/// As much of a `Step` as it takes to do it again.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Passage {
    pub weight: Option<Vec<String>>,
    pub facet: Option<Vec<i64>>,
    /// The matrices of `Step::orders`.
    orders: Vec<Vec<Vec<String>>>,
}

/// A `Visit`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Stage {
    pub visit: usize,
    pub changed: bool,
    pub crossing: Passage,
    pub note: Option<String>,
    pub inner: Vec<Inner>,
    pub size: usize,
    pub terms: usize,
    /// The length of the longest coefficient. `None` means that the step is not yet proved.
    pub bits: Option<u64>,
    /// Whether it rests on a probabilistic start basis, until the result is proved.
    pub is_doubtful: bool,
    /// Sent only if it is exact and small.
    pub basis: Option<Vec<String>>,
}

/// A change of basis one level down in the fractal walk.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Inner {
    pub weight: Option<Vec<String>>,
    pub facet: Option<Vec<i64>>,
    pub leads: Vec<Vec<u32>>,
    pub inner: Vec<Inner>,
}

/// An `Outcome`, after the elements of its basis.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Ending {
    pub algorithm: Algorithm,
    pub reason: Option<String>,
    pub primes: usize,
    pub seconds: f64,
    /// The digest of a result on which primes merely agree. `Request::Proof` gives the true one.
    pub doubt: Option<String>,
    /// The polynomials in the parameters that the result takes to be non-zero.
    pub assumes: Vec<String>,
}

pub fn decimals(vector: &[BigInt]) -> Vec<String> {
    vector.iter().map(BigInt::to_string).collect()
}

fn integers(vector: &[String]) -> Option<Vec<BigInt>> {
    vector.iter().map(|entry| entry.parse().ok()).collect()
}

impl Passage {
    pub fn of(step: &Step) -> Self {
        let matrix = |order: &Order| order.rows().iter().map(|row| decimals(row)).collect();
        let orders = step.orders.iter().flat_map(|(from, to)| [matrix(from), matrix(to)]).collect();
        Self { weight: step.weight.as_deref().map(decimals), facet: step.facet.clone(), orders }
    }

    pub fn step(&self) -> Step {
        let order = |index: usize| {
            let rows = self.orders.get(index)?.iter().map(|row| integers(row));
            let rows: Vec<_> = rows.collect::<Option<_>>()?;
            Order::from_matrix(rows.first()?.len(), rows).ok()
        };
        Step {
            weight: self.weight.as_deref().and_then(integers),
            facet: self.facet.clone(),
            changed: true,
            orders: order(0).zip(order(1)),
            ..Step::default()
        }
    }
}

impl Stage {
    /// The counts alone.
    pub fn outline(visit: &Visit) -> Self {
        Self {
            visit: visit.index,
            changed: visit.step.is_some_and(|step| step.changed),
            size: visit.shape.size(),
            terms: visit.shape.terms(),
            bits: visit.basis.map(Basis::coefficient_bits),
            ..Self::default()
        }
    }

    /// Whether the basis is proved, and cheap to send and to work on unasked.
    pub fn is_small(&self) -> bool {
        self.bits.is_some_and(|bits| self.terms as u64 * (bits + 64) < 200_000)
    }
}
