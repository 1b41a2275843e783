//! Draws the benchmark's ratios. It reads rows of a name and three ratios as JSON on standard input,
//! and writes the SVG file that its argument names.

use plotters::prelude::*;
use std::error::Error;

type Row = (String, Option<f64>, Option<f64>, Option<f64>);

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args().nth(1).ok_or("usage: chart FILE")?;
    let mut rows: Vec<Row> = serde_json::from_reader(std::io::stdin())?;
    rows.reverse();
    let column = |pick: fn(&Row) -> Option<f64>| {
        Vec::from_iter((0..).zip(&rows).filter_map(|(y, row)| Some((pick(row)?, y))))
    };
    let (walks, autos, fans) = (column(|row| row.1), column(|row| row.2), column(|row| row.3));
    let ratios = || walks.iter().chain(&autos).chain(&fans).map(|point| point.0);
    let (least, most) = (ratios().fold(1.0, f64::min) / 2.0, ratios().fold(10.0, f64::max) * 20.0);

    let count = i32::try_from(rows.len())?;
    let area = SVGBackend::new(&path, (760, 80 + 20 * count.unsigned_abs())).into_drawing_area();
    area.fill(&WHITE)?;
    let mut chart = ChartBuilder::on(&area)
        .margin(12)
        .x_label_area_size(44)
        .y_label_area_size(140)
        .build_cartesian_2d((least..most).log_scale(), -1..count)?;
    let name =
        |y: &i32| usize::try_from(*y).ok().and_then(|y| rows.get(y)).map(|row| row.0.clone());
    chart
        .configure_mesh()
        .light_line_style(TRANSPARENT)
        .bold_line_style(BLACK.mix(0.1))
        .label_style(("sans-serif", 15))
        .y_labels(rows.len() + 2)
        .y_label_formatter(&|y| name(y).unwrap_or_default())
        .x_label_formatter(&|x| format!("{x}×"))
        .x_desc("how many times faster fanwalk in wasm is than the fastest native peer")
        .draw()?;
    chart.draw_series([PathElement::new([(1.0, -1), (1.0, count)], BLACK)])?;

    let (blue, orange, green) = (RGBColor(0, 114, 178), RGBColor(213, 94, 0), RGBColor(0, 130, 95));
    chart
        .draw_series(walks.iter().map(|&at| Circle::new(at, 5, blue.filled())))?
        .label("walk against walk")
        .legend(move |at| Circle::new(at, 5, blue.filled()));
    chart
        .draw_series(autos.iter().map(|&at| TriangleMarker::new(at, 6, orange.filled())))?
        .label("auto against any")
        .legend(move |at| TriangleMarker::new(at, 6, orange.filled()));
    chart
        .draw_series(fans.iter().map(|&at| Cross::new(at, 4, green.stroke_width(2))))?
        .label("fan against gfan")
        .legend(move |at| Cross::new(at, 4, green.stroke_width(2)));
    chart
        .configure_series_labels()
        .position(SeriesLabelPosition::LowerRight)
        .label_font(("sans-serif", 15))
        .legend_area_size(14)
        .background_style(WHITE)
        .draw()?;
    Ok(area.present()?)
}
