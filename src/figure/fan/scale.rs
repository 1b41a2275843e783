//! Colours cones by a measure of their bases.

use crate::figure::scene::legend::{Legend, Sample};
use crate::figure::{Colouring, Ink, Region};

/// Equal ranges of a measure of the bases, one for each colour of the ramp.
pub struct Scale {
    colouring: Colouring,
    least: u64,
    most: u64,
}

impl Scale {
    pub fn new<'a>(
        regions: impl Iterator<Item = &'a Region>,
        colouring: Colouring,
    ) -> Option<Self> {
        let values = Vec::from_iter(regions.filter_map(|region| colouring.value(region)));
        Some(Self { colouring, least: *values.iter().min()?, most: *values.iter().max()? })
    }

    fn stride(&self) -> u64 {
        (self.most - self.least) / Ink::RAMP as u64 + 1
    }

    fn ink_of(&self, value: u64) -> Ink {
        let (level, top) =
            ((value - self.least) / self.stride(), (self.most - self.least) / self.stride());
        Ink::Ramp((level * (Ink::RAMP as u64 - 1) / top.max(2)) as usize)
    }

    pub fn ink(&self, region: &Region) -> Ink {
        self.colouring.value(region).map_or(Ink::Cone, |value| self.ink_of(value))
    }

    pub fn explain(&self, legend: &mut Legend) {
        legend.key(Sample::Nothing, format!("{}:", self.colouring.title()));
        let lows = (0..).map(|level| self.least + level * self.stride());
        for low in lows.take_while(|&low| low <= self.most) {
            let high = (low + self.stride() - 1).min(self.most);
            let range = if low == high { low.to_string() } else { format!("{low}–{high}") };
            legend.key(Sample::Area(self.ink_of(low)), range);
        }
    }
}

impl Colouring {
    pub fn value(self, region: &Region) -> Option<u64> {
        match self {
            Self::Visited => None,
            Self::Degree => Some(region.degree),
            Self::Size => Some(region.leads.len() as u64),
            Self::Terms => Some(region.terms as u64),
        }
    }
}
