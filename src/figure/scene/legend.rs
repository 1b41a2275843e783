//! The key and the notes at the foot of a picture.

use super::flat::rectangle;
use super::label::{extent, pack, plain, width, wrap};
use crate::figure::{Form, Ink, Mark, Point, View};

/// From one row to the next.
pub const PITCH: f64 = 17.0;

pub enum Sample {
    Area(Ink),
    Line(Ink, Option<[f64; 2]>),
    Ring(Ink),
    Nothing,
}

#[derive(Default)]
pub struct Legend {
    pub keys: Vec<(Sample, String)>,
    pub notes: Vec<String>,
}

impl View {
    /// The factor on the size of type and the width of lines.
    pub fn scale(&self) -> f64 {
        if self.present {
            (self.unit() / 480.0).clamp(1.2, 2.2)
        } else {
            (self.unit() / 320.0).clamp(0.75, 1.0)
        }
    }

    /// Whether there is room for the bare necessities only, as on a phone.
    pub fn is_small(&self) -> bool {
        self.size[0] < 440.0
    }
}

impl Legend {
    pub fn key(&mut self, sample: Sample, text: impl Into<String>) {
        self.keys.push((sample, text.into()));
    }

    /// Its marks, in centred rows at the bottom of the view, and the height that they take.
    pub fn draw(&self, view: &View) -> (Vec<Mark>, f64) {
        let k = view.scale();
        let (size, pitch, room) = (11.5 * k, PITCH * k, view.size[0] - 8.0);
        let lead = |sample: &Sample| match sample {
            Sample::Area(_) | Sample::Ring(_) => 17.0 * k,
            Sample::Line(..) => 26.0 * k,
            Sample::Nothing => 0.0,
        };
        let length = |(sample, text): &(Sample, String)| lead(sample) + width(&plain(text), size);
        let total = |row: &[&(Sample, String)]| {
            row.iter().map(|key| length(key) + 12.0 * k).sum::<f64>() - 12.0 * k
        };
        let notes = pack(self.notes.iter().flat_map(|note| wrap(note, size, room)), size, room);
        let notes = Vec::from_iter(notes.into_iter().map(|line| (Sample::Nothing, line)));
        let filled = |first: usize| {
            let mut rows: Vec<Vec<&(Sample, String)>> = Vec::new();
            for (index, key) in self.keys.iter().enumerate() {
                let fits =
                    |row: &[_]| index != first && total(row) + 12.0 * k + length(key) <= room;
                match rows.last_mut() {
                    Some(row) if fits(row) => row.push(key),
                    _ => rows.push(vec![key]),
                }
            }
            rows
        };
        // A heading gets a row of its own if that costs none.
        let (tight, headed) = (filled(0), filled(1));
        let has_heading = matches!(self.keys.first(), Some((Sample::Nothing, _)));
        let mut rows = if has_heading && headed.len() == tight.len() { headed } else { tight };
        rows.extend(notes.iter().map(|note| vec![note]));
        let height = rows.len() as f64 * pitch + 8.0 * k;
        let top = view.size[1] - height;
        let mut marks = vec![Form::Polygon(rectangle([[0.0, top], view.size])).fill(Ink::Paper)];
        for (index, row) in rows.iter().enumerate() {
            let y = top + 4.0 * k + (index as f64 + 0.5) * pitch;
            let mut x = (view.size[0] - total(row)) / 2.0;
            for key @ (sample, text) in row {
                marks.extend(sample.draw([x, y], k));
                let centre = [x + (lead(sample) + length(key)) / 2.0, y];
                let label = Form::Text(centre, plain(text), size).fill(Ink::Muted);
                marks.push(Mark { flush: lead(sample) > 0.0, ..label });
                x += length(key) + 12.0 * k;
            }
        }
        (marks, height)
    }
}

impl Sample {
    fn draw(&self, [x, y]: Point, k: f64) -> Option<Mark> {
        match *self {
            Self::Area(ink) => {
                let square = rectangle(extent([x + 6.0 * k, y], [5.5 * k; 2]));
                Some(Form::Polygon(square).fill(ink).stroke(Ink::Wall, 0.8))
            }
            Self::Line(ink, dash) => {
                let line = Form::line([[x, y], [x + 21.0 * k, y]]);
                Some(line.stroke(ink, 2.4 * k).dash(dash.map(|dash| dash.map(|d| d * k))))
            }
            Self::Ring(ink) => Some(Form::Disc([x + 6.0 * k, y], 5.0 * k).stroke(ink, 2.0 * k)),
            Self::Nothing => None,
        }
    }
}
