//! What the main picture says in words: its legend, and its description for screen readers.

use super::layout::Layout;
use super::scale::Scale;
use super::series::{series_dash, series_ink};
use crate::figure::scene::label::{self, counted};
use crate::figure::scene::legend::{Legend, Sample};
use crate::figure::{Atlas, Ink, Route, Stop, View};

fn summary(atlas: &Atlas) -> String {
    let cones = counted(atlas.regions().filter(|region| region.tile).count(), "cone");
    let place = if atlas.variables() > 3 { " in this slice" } else { "" };
    format!("{cones}{place}{}", if atlas.complete { "" } else { " so far" })
}

pub fn legend(atlas: &Atlas, overlays: &[Route], view: &View) -> Legend {
    let (mut legend, layout) = (Legend::default(), Layout::of(atlas, view));
    if !view.layers.legend {
        return legend;
    }
    legend.key(Sample::Nothing, summary(atlas));
    match Scale::new(atlas.regions(), view.colouring) {
        Some(scale) => scale.explain(&mut legend),
        None if overlays.is_empty() && !view.is_small() => {
            legend.key(Sample::Area(Ink::Current), "current");
            legend.key(Sample::Area(Ink::Visited), "on the path");
            if !atlas.route.jumps() && view.tropical.is_none() {
                legend.key(Sample::Line(Ink::Facet, None), "wall crossed");
            }
            if layout == Layout::Tetrahedron {
                legend.key(Sample::Area(Ink::Plane), "slice");
            }
        }
        None => {}
    }
    if view.flips {
        let text = if atlas.variables() > 3 { "neighbours in the slice" } else { "flips" };
        legend.key(Sample::Line(Ink::FLIP, None), text);
    }
    if view.tropical.is_some() {
        legend.key(Sample::Line(Ink::TROPICAL, None), "tropical variety");
    }
    let own = overlays.is_empty().then_some(&atlas.route);
    for route in overlays {
        let changes = counted(route.stops.len().saturating_sub(1), "change");
        let spread = if route.is_spread() { ", spread out" } else { "" };
        let sample = Sample::Line(series_ink(route.algorithm), series_dash(route.algorithm));
        legend.key(sample, format!("{}: {changes}{spread}", route.algorithm.name()));
    }
    if own.into_iter().chain(overlays).any(|route| route.stops.iter().any(Stop::passes_vertex)) {
        let ink = if own.is_some() { Ink::Facet } else { Ink::Muted };
        let triangle = layout == Layout::Triangle;
        legend.key(
            Sample::Ring(ink),
            if triangle { "through a vertex" } else { "several walls at once" },
        );
    }
    let mut note = |wanted: bool, text: &str| legend.notes.extend(wanted.then(|| text.into()));
    note(own.is_some_and(Route::is_spread), "The path is spread out: same cones, same walls.");
    note(own.is_some_and(Route::jumps), "This algorithm jumps to the target. It follows no path.");
    note(!view.lens.is_empty(), "Stretched: the axes are rescaled to widen thin cones.");
    if layout == Layout::Slice {
        let leaves = own.into_iter().chain(overlays).any(Route::leaves_plane);
        let followed = own.filter(|route| !route.jumps());
        let grazes = followed.is_some_and(|route| route.stops.iter().any(|stop| !stop.region.tile));
        note(leaves && own.is_some(), "The walk leaves this plane. Dots show its shadow there.");
        note(leaves && own.is_none(), "A walk that leaves this plane is shown by its shadow.");
        note(grazes && !leaves, "Some visited cones only touch this plane.");
        note(atlas.tied, "The plane lies in a wall. The target order breaks ties.");
        legend.notes.extend(atlas.frame.note.clone());
    }
    legend
}

pub fn describe(atlas: &Atlas, view: &View) -> String {
    let (frame, stops) = (&atlas.frame, &atlas.route.stops);
    let mut text = format!(
        "The Gröbner fan in {}: {}. The walk goes from σ = {} to τ = {}",
        frame.names.join(", "),
        summary(atlas),
        label::weight(&frame.sigma),
        label::weight(&frame.tau),
    );
    if !view.hide_ahead {
        text += &format!(" with {} of basis", counted(stops.len().saturating_sub(1), "change"));
    }
    if let Some(stop) = atlas.stop(view.step) {
        let entered = stop.weight.as_ref().map(|w| format!(", entered at {},", label::weight(w)));
        let generators = counted(stop.region.leads.len(), "element");
        text += &format!(
            ". The current cone{} has a basis of {generators}",
            entered.unwrap_or_default()
        );
    }
    text + "."
}
