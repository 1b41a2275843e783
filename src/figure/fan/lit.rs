//! The faces of the fan that belong to the tropical variety.

use super::picture::Picture;
use crate::figure::scene::flat::distance;
use crate::figure::{Form, Hook, Ink, Mark};

impl Picture<'_> {
    pub fn draw_tropical(&mut self) {
        let (k, mut layers) = (self.k, <[Vec<Mark>; 3]>::default());
        for face in self.view.tropical.iter().flat_map(|faces| faces.iter()) {
            let outline = self.camera.outline(face);
            // The walk's own marks would hide a vertex on which it starts or ends.
            if let [at] = outline[..]
                && self.ends().iter().any(|&end| distance(end, at) < k)
            {
                layers[2].push(Form::Disc(at, 14.0 * k).stroke(Ink::TROPICAL, 3.5 * k));
            }
            let (layer, mark) = match outline[..] {
                [at] => (2, Form::Disc(at, 6.5 * k).fill(Ink::TROPICAL).stroke(Ink::Paper, k)),
                [_, _] => {
                    self.room.avoid(&outline);
                    (1, Form::line(outline).stroke(Ink::TROPICAL, 4.5 * k))
                }
                _ => (0, Form::Polygon(outline).fill(Ink::TROPICAL).opacity(0.2)),
            };
            layers[layer].push(mark.hook(Hook::Tropical));
        }
        self.marks.extend(layers.into_iter().flatten());
    }
}
