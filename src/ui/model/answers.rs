//! What the page keeps of a question's events, and of a comparison's.

use crate::answer::Block;
use crate::figure::{Atlas, Route};
use crate::ui::jobs::Collect;
use crate::walk::Algorithm;
use crate::worker::{Entry, Event};
use std::rc::Rc;

pub const CHARTS: [&str; 3] = ["Basis size", "Terms", "Coefficient bits"];

/// An answer's blocks, and the file that came with them.
#[derive(Default)]
pub struct Blocks(pub Vec<Rc<Block>>, pub Option<Rc<str>>);

impl Collect for Blocks {
    fn collect(&mut self, event: Event) {
        match event {
            Event::Block(block) => self.0.push(block.into()),
            Event::File(text) => self.1 = Some(text.into()),
            _ => {}
        }
    }
}

#[derive(Default)]
pub struct Comparison(pub Vec<Contender>);

#[derive(Default)]
pub struct Contender {
    pub algorithm: Algorithm,
    atlas: Atlas,
    /// One series for each of `CHARTS`.
    pub series: [Vec<f64>; 3],
    pub visits: Vec<usize>,
    pub entry: Option<Entry>,
}

impl Comparison {
    pub fn routes(&self) -> Vec<Route> {
        self.0
            .iter()
            .map(|it| Route { algorithm: it.algorithm, ..it.atlas.route.clone() })
            .collect()
    }
}

impl Collect for Comparison {
    fn collect(&mut self, event: Event) {
        match (event, self.0.last_mut()) {
            (Event::Contender(algorithm), _) => {
                self.0.push(Contender { algorithm, ..Contender::default() });
            }
            (Event::Figure(update), Some(last)) => last.atlas.apply(update),
            (Event::Visit(stage), Some(last)) => {
                last.visits.truncate(last.visits.partition_point(|&visit| visit < stage.visit));
                last.series.iter_mut().for_each(|series| series.truncate(last.visits.len()));
                if stage.changed || stage.visit == 0 {
                    last.visits.push(stage.visit);
                    last.series[0].push(stage.size as f64);
                    last.series[1].push(stage.terms as f64);
                    // Lengths are known only up to the first step that was taken modulo primes.
                    let known = last.series[2].len() + 1 == last.visits.len();
                    last.series[2].extend(stage.bits.filter(|_| known).map(|bits| bits as f64));
                }
            }
            (Event::Entry(entry), Some(last)) => last.entry = Some(*entry),
            _ => {}
        }
    }
}
