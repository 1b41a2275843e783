//! Charts, drawn with plotters.

use super::canvas::plot;
use crate::figure::fan::series::{series_dash, series_ink};
use crate::figure::scene::label::number;
use crate::figure::scene::legend::{Legend, Sample};
use crate::figure::{Form, Ink, Point, Scene, View};
use crate::walk::Algorithm;
use plotters::prelude::*;

fn font(size: u32, ink: Ink) -> TextStyle<'static> {
    ("sans-serif", size).into_font().color(&ink.rgb())
}

fn whole(value: f64) -> String {
    match value.round() as u64 {
        _ if value.fract() != 0.0 => String::new(),
        millions @ 1_000_000.. => number(millions as f64 / 1e6) + "M",
        thousands @ 10_000.. => number(thousands as f64 / 1e3) + "k",
        small => small.to_string(),
    }
}

/// A measure of the basis after each change, with a line for each algorithm.
pub fn step_chart(title: &str, series: &[(Algorithm, Vec<f64>)], size: Point) -> Scene {
    let mut legend = Legend::default();
    let mut description = format!("{title}, step by step.");
    let peak = |values: &[f64]| values.iter().copied().fold(0.0, f64::max);
    for &(algorithm, ref values) in series {
        legend.key(Sample::Line(series_ink(algorithm), series_dash(algorithm)), algorithm.name());
        description += &format!(" {}: at most {}.", algorithm.name(), peak(values) as u64);
    }
    let (key, foot) = legend.draw(&View { size, ..View::default() });
    let steps = series.iter().map(|(_, values)| values.len()).max().unwrap_or(0).max(2) - 1;
    let top = series.iter().map(|(_, values)| peak(values)).fold(1.0, f64::max);
    let mut scene = plot(size, description, |area| {
        let mut chart = ChartBuilder::on(&area)
            .caption(title, font(13, Ink::Text))
            .margin(6)
            .margin_right(16)
            .margin_bottom(foot as u32)
            .x_label_area_size(40)
            .y_label_area_size(40)
            .build_cartesian_2d(0.0..steps as f64, 0.0..top * 1.08)?;
        chart
            .configure_mesh()
            .disable_x_mesh()
            .max_light_lines(0)
            .bold_line_style(Ink::Wall.rgb().mix(0.3))
            .axis_style(Ink::Wall.rgb())
            .label_style(font(11, Ink::Muted))
            .x_desc("changes of basis")
            .x_labels((steps + 1).min(7))
            .y_labels((top as usize + 1).min(6))
            .x_label_formatter(&|&x| whole(x))
            .y_label_formatter(&|&y| whole(y))
            .draw()?;
        for (algorithm, values) in series {
            let points = || (0..).map(f64::from).zip(values.iter().copied());
            let colour = series_ink(*algorithm).rgb();
            chart.draw_series([PathElement::new(
                Vec::from_iter(points()),
                colour.stroke_width(if series_dash(*algorithm).is_some() { 2 } else { 3 }),
            )])?;
            let dots = points().filter(|_| values.len() <= 12);
            chart.draw_series(dots.map(|at| Circle::new(at, 3, colour.filled())))?;
        }
        Ok::<_, DrawingAreaErrorKind<_>>(())
    });
    for mark in scene.marks.iter_mut().filter(|mark| matches!(mark.form, Form::Lines(_))) {
        let own = series.iter().find(|(a, _)| mark.stroke.is_some_and(|s| s.0 == series_ink(*a)));
        mark.dash = own.and_then(|&(algorithm, _)| series_dash(algorithm));
    }
    scene.marks.extend(key);
    scene
}
