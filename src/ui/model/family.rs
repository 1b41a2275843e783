//! The values of the parameters, and what the page keeps of its questions about them.

use super::state::State;
use crate::figure::{CaseMap, short_number};
use crate::ui::jobs::Collect;
use crate::worker::{CaseLine, Event, FamilyNews, Values, number_and_polynomial};
use std::rc::Rc;

#[derive(Default)]
pub struct Family {
    specials: Vec<(String, Vec<String>)>,
    pub tree: Vec<CaseLine>,
    pub map: Option<Rc<CaseMap>>,
    /// An index into the tree.
    pub holding: Option<usize>,
}

impl Family {
    pub fn specials(&self, name: &str) -> &[String] {
        self.specials.iter().find(|it| it.0 == name).map_or(&[], |it| &it.1)
    }
}

impl Collect for Family {
    fn collect(&mut self, event: Event) {
        match event {
            Event::Family(FamilyNews::Specials(name, values)) => self.specials.push((name, values)),
            Event::Family(FamilyNews::Tree(tree)) => self.tree = tree,
            Event::Family(FamilyNews::Map(map)) => self.map = Some(map.into()),
            Event::Family(FamilyNews::Holding(index)) => self.holding = Some(index),
            _ => {}
        }
    }
}

impl State {
    /// Empty while the parameter is generic.
    pub fn value(&self, name: &str) -> &str {
        self.settings.values.iter().find(|it| it.0 == name).map_or("", |it| &it.1)
    }

    pub fn set_values(&mut self, values: Values) {
        self.settings.values.clear();
        self.proved.clear();
        values.into_iter().for_each(|(name, value)| self.set_value(&name, value));
    }

    pub fn set_value(&mut self, name: &str, value: String) {
        let values = &mut self.settings.values;
        values.retain(|it| it.0 != name);
        if !value.is_empty() {
            values.insert(values.partition_point(|it| *it.0 < *name), (name.into(), value));
        }
        // What was proved belongs to another ideal.
        self.proved.clear();
    }
}

/// A plain decimal. The standard library's parser would add 13 kB to the download.
pub fn plain_decimal(text: &str) -> Option<f64> {
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    let digits: i128 = [whole, fraction].concat().parse().ok()?;
    Some(digits as f64 / 10f64.powi(fraction.len() as i32))
}

/// Where a value lies on the real line, if it says so.
pub fn place_of(value: &str) -> Option<f64> {
    let number = number_and_polynomial(value).0.replace('−', "-");
    let (above, below) = number.split_once('/').unwrap_or((&number, "1"));
    Some(plain_decimal(above.trim())? / plain_decimal(below.trim())?).filter(|it| it.is_finite())
}

/// The round numbers that a slider or the plane of parameters offers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ruler {
    /// They run from minus this to this.
    pub radius: f64,
    pub step: f64,
}

impl Ruler {
    /// The shortest that holds `size`. A finite field has whole steps, and no two names for a value.
    pub fn holding(size: f64, characteristic: u32) -> Self {
        let mut step = if characteristic == 0 { 0.1 } else { 1.0 };
        while size >= 100.0 * step {
            step *= 10.0;
        }
        let lengths = if characteristic == 0 { [30.0, 50.0] } else { [10.0, 30.0] };
        let radius = step * lengths.into_iter().find(|it| size < it * step).unwrap_or(100.0);
        let half = if characteristic == 0 { radius } else { f64::from(characteristic / 2) };
        Self { radius: radius.min(half), step }
    }

    /// The nearest of its numbers, as a value.
    pub fn rounded(self, place: f64) -> String {
        let steps = (place.clamp(-self.radius, self.radius) / self.step).round();
        let number = short_number(steps * self.step);
        if number.contains('.') { number.trim_end_matches('0').into() } else { number }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_has_a_place_unless_it_is_generic_or_complex() {
        let places = ["-3/2", "0.25", "1.5:a^2 - 2", ":a^2 + 1", "", "1/0"].map(place_of);
        assert_eq!(places, [Some(-1.5), Some(0.25), Some(1.5), None, None, None]);
    }

    #[test]
    fn a_ruler_holds_its_size_and_stays_within_its_field() {
        let ruler = Ruler::holding(0.0, 0);
        assert_eq!([-7.0, 0.26, 1.0].map(|it| ruler.rounded(it)), ["-3", "0.3", "1"]);
        assert_eq!(Ruler::holding(100.0, 0), Ruler { radius: 300.0, step: 10.0 });
        assert_eq!(Ruler::holding(0.0, 7), Ruler { radius: 3.0, step: 1.0 });
    }
}
