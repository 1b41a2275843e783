//! The cones that a walk visits, as a row of cells. It serves any number of variables.

use super::scale::Scale;
use crate::figure::scene::flat::rectangle;
use crate::figure::scene::label::{self, Room, counted, extent, half_size, plain};
use crate::figure::{Atlas, Form, Ink, Scene, Span, Stop, View};

const HEIGHT: f64 = 56.0;
const MARGIN: f64 = 28.0;

/// How many cells there are, and the width of each.
fn cells(atlas: &Atlas, view: &View) -> (usize, f64) {
    let all = atlas.route.stops.len();
    let count = if view.hide_ahead { all.min(view.step + 1) } else { all };
    (count, (view.size[0] - 2.0 * MARGIN).max(1.0) / count.max(1) as f64)
}

/// The step whose cell is at this distance from the left.
pub fn strip_step(atlas: &Atlas, view: &View, x: f64) -> usize {
    let (count, width) = cells(atlas, view);
    (((x - MARGIN) / width) as usize).min(count.saturating_sub(1))
}

pub fn strip(atlas: &Atlas, view: &View) -> Scene {
    let (size, (count, width)) = ([view.size[0], HEIGHT], cells(atlas, view));
    let (top, bottom, now) = (6.0, 34.0, view.step.min(count.saturating_sub(1)));
    let left = |step: usize| MARGIN + step as f64 * width;
    let cell =
        |from: usize, to: usize| Form::Polygon(rectangle([[left(from), top], [left(to), bottom]]));
    let mut marks = vec![cell(0, count).fill(Ink::Visited).stroke(Ink::Wall, 1.0)];
    let stops = &atlas.route.stops[..count];
    let scale = Scale::new(atlas.regions(), view.colouring);
    if let Some(scale) = scale.as_ref().filter(|_| width >= 1.0) {
        let coloured = stops.iter().enumerate();
        marks.extend(coloured.map(|(i, stop)| cell(i, i + 1).fill(scale.ink(&stop.region))));
    }
    let walls =
        (1..count).filter(|_| width >= 4.0).map(|i| vec![[left(i), top], [left(i), bottom]]);
    marks.push(Form::Lines(walls.collect()).stroke(Ink::Facet, (width / 8.0).min(2.0)));
    let current = cell(now, now + 1).stroke(Ink::Path, 2.0);
    marks.push(crate::figure::Mark { fill: scale.is_none().then_some(Ink::Current), ..current });
    for (x, letter) in [(MARGIN / 2.0, "σ"), (size[0] - MARGIN / 2.0, "τ")] {
        marks.push(Form::Text([x, 19.0], vec![Span::Italic(letter.into())], 16.0).fill(Ink::Text));
    }
    let mut room = Room::new([[0.0, 0.0], size]);
    let fits = |text: &Vec<Span>| 2.0 * half_size(text, 12.0)[0] < width;
    let ideal = |stop: &Stop| {
        let leads = Some(&stop.region.leads).filter(|leads| leads.len() <= 12)?;
        Some(label::ideal(&atlas.frame.names, leads, 12).concat()).filter(fits)
    };
    let ideals: Option<Vec<_>> = stops.iter().map(ideal).collect();
    for step in [now].into_iter().chain(0..count).filter(|&step| step < count) {
        let (stop, centre) = (&stops[step], [left(step) + width / 2.0, 20.0]);
        let text = ideals.as_ref().map(|all| all[step].clone());
        let text = text.or(Some(plain(step.to_string())).filter(fits));
        let weight = stop.weight.as_ref().map(|weight| plain(label::weight(weight)));
        let labels =
            [(centre, text, 12.0, Ink::Text), ([left(step), 45.0], weight, 10.5, Ink::Muted)];
        for (at, text, size, ink) in labels {
            let Some(text) = text else { continue };
            let space = extent(at, half_size(&text, size));
            if room.is_vacant(space) {
                room.take(extent(at, half_size(&text, size).map(|half| half + 0.5)));
                marks.push(Form::Text(at, text, size).fill(ink));
            }
        }
    }
    let description = format!("The walk visits {}, and is at step {now}.", counted(count, "cone"));
    Scene { size, description, marks }
}
