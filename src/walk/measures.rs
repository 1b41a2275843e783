//! Nowell's measures of how hard a conversion was.

use super::{Step, Visit};
use num_bigint::BigInt;

/// Each but the first is the largest value met on the way.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Measures {
    /// The number of steps, those that change nothing included.
    pub conversions: usize,
    pub longest_initial_form: usize,
    /// Among the bases that were known exactly.
    pub coefficient_bits: Option<u64>,
    pub largest_weight: BigInt,
    pub basis_size: usize,
}

impl Measures {
    pub fn record(&mut self, visit: &Visit) {
        self.conversions = visit.index;
        self.basis_size = self.basis_size.max(visit.shape.size());
        self.coefficient_bits =
            self.coefficient_bits.max(visit.basis.map(|basis| basis.coefficient_bits()));
        if let Some(step) = visit.step {
            self.longest_initial_form = self.longest_initial_form.max(step.longest_initial_form);
            self.record_weights(step);
        }
    }

    fn record_weights(&mut self, step: &Step) {
        if let Some(largest) = step.weight.iter().flatten().max()
            && *largest > self.largest_weight
        {
            self.largest_weight = largest.clone();
        }
        step.inner.iter().for_each(|inner| self.record_weights(&inner.step));
    }
}
