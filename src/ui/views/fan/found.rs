//! The jobs about the whole fan.

use crate::figure::Solid;
use crate::text::Source;
use crate::ui::jobs::{Collect, Job, use_job};
use crate::ui::model::Page;
use crate::worker::{ConeRow, Event, FanSummary, Input, Request, Settings, Wanted};
use yew::prelude::*;

/// Whatever was asked about the whole fan.
#[derive(Default)]
pub struct Found {
    pub rows: Vec<ConeRow>,
    /// `Some` once the list is complete.
    pub flips: Option<Vec<[usize; 2]>>,
    pub faces: Option<Vec<u64>>,
    pub solid: Option<Solid>,
    pub elements: Vec<AttrValue>,
    pub file: Option<String>,
    pub renamed: Option<String>,
}

impl Collect for Found {
    fn collect(&mut self, event: Event) {
        match event {
            Event::Cones(FanSummary::Rows(rows)) => self.rows.extend(rows),
            Event::Cones(FanSummary::Flips(flips)) => self.flips = Some(flips),
            Event::Cones(FanSummary::Faces(faces)) => self.faces = Some(faces),
            Event::Cones(FanSummary::Polytope(solid)) => self.solid = Some(*solid),
            Event::Cones(FanSummary::Renamed(remark)) => self.renamed = Some(remark),
            Event::Element(polynomial) => self.elements.push(polynomial.into()),
            Event::File(text) => self.file = Some(text),
            _ => {}
        }
    }
}

/// The fan does not depend on the orders, so changing them does not start the job again.
#[hook]
pub fn use_fan(page: &Page, wanted: Wanted) -> Job<Found> {
    let walk = page.walk.data();
    let source = Source { from: String::new(), to: String::new(), ..walk.input.source.clone() };
    let settings = Settings { values: walk.input.settings.values.clone(), ..Settings::default() };
    let input = Input { source, settings };
    use_job((!walk.names().is_empty()).then_some(Request::Cones { input, wanted }))
}
