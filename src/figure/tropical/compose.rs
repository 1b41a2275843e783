//! A tropical picture as a whole: its panes, its notes, and the shapes for the pointer.

use super::convex::unit;
use super::easel::Easel;
use super::sketch::{Sketch, SketchKind};
use crate::figure::scene::label::Room;
use crate::figure::scene::legend::{Legend, Sample};
use crate::figure::{Ink, Scene, View};

impl Sketch {
    /// The picture for the page: one piece may be lit, and each can be pointed at. The view's
    /// `point` is a weight of the main picture, and is shown here too.
    pub fn live(&self, view: &View, lit: Option<usize>) -> Scene {
        let mut legend = Legend { keys: Vec::new(), notes: self.notes.clone() };
        if self.holds_fan && self.kind == SketchKind::Space {
            legend.key(Sample::Area(Ink::Current), "the Gröbner fan’s triangle");
        }
        let (foot, height) = legend.draw(view);
        let window @ [_, [right, bottom]] = [[0.0, 0.0], [view.size[0], view.size[1] - height]];
        let (room, marks, targets) = (Room::new(window), Vec::new(), Default::default());
        let point = view.point.as_ref().filter(|it| self.holds_fan && it.len() == self.axes.len());
        let probe = point.map(|it| unit([0, 1, 2].map(|i| it.get(i).map_or(0.0, |&w| w as f64))));
        let mut easel = Easel { sketch: self, lit, probe, k: view.scale(), room, marks, targets };
        match self.kind {
            SketchKind::Graph => easel.draw_graph(window),
            SketchKind::Space => easel.draw_space(window, view.turn),
            SketchKind::Plane if self.terms.is_empty() => easel.draw_curve(window),
            SketchKind::Plane if right > 1.1 * bottom => {
                let (split, side) = (0.6 * right, bottom.min(0.85 * right));
                let [top, low] = [(bottom - side) / 2.0, (bottom + side) / 2.0];
                easel.draw_curve([[0.0, top], [split, low]]);
                easel.draw_newton([[split, top], [right, low]]);
            }
            SketchKind::Plane => {
                easel.draw_curve([[0.0, 0.0], [right, 0.64 * bottom]]);
                easel.draw_newton([[0.0, 0.64 * bottom], [right, bottom]]);
            }
        }
        let targets = easel.targets.into_iter().rev().flatten();
        let marks = foot.into_iter().chain(easel.marks).chain(targets).collect();
        Scene { size: view.size, description: self.description.clone(), marks }
    }

    /// The picture for a file.
    pub fn still(&self, view: &View, lit: Option<usize>) -> Scene {
        let mut scene = self.live(view, lit);
        scene.marks.retain(|mark| mark.hook.is_none());
        scene
    }

    /// What the page shows. Only a solid answers to a drag.
    pub fn markup(&self, view: &View, lit: Option<usize>) -> String {
        let class = if self.kind == SketchKind::Space { "figure turnable" } else { "figure" };
        self.live(view, lit).svg_in_page(class)
    }

    /// The size at which it is saved.
    pub fn file_size(&self) -> [f64; 2] {
        if self.terms.is_empty() { [560.0, 560.0] } else { [720.0, 440.0] }
    }
}
