//! The simplex in four variables, with the slicing plane and the visited cones as solids.

use super::cones::units;
use super::picture::Picture;
use super::scale::Scale;
use crate::algebra::CompactSort;
use crate::figure::scene::flat::light;
use crate::figure::{Form, Hook, Ink, Mark, Point, Region, Weight};

impl Picture<'_> {
    /// Everything is translucent, so a rough order in depth is enough.
    pub fn draw_tetrahedron(&mut self) {
        self.draw_edges();
        self.draw_plane();
        let others = self.stops.iter().enumerate().filter(|&(step, _)| step != self.step);
        let mut others = Vec::from_iter(others.map(|(_, stop)| &stop.region));
        others.compact_sort_by(|a, b| self.centre(a)[2].total_cmp(&self.centre(b)[2]));
        let (k, faint) = (self.k, (0.6 / self.stops.len() as f64).clamp(0.02, 0.1));
        for (face, light) in Vec::from_iter(others.iter().flat_map(|region| self.faces(region))) {
            let Some(light) = light else { continue };
            let face = Form::Polygon(face);
            self.marks.push(face.clone().fill(Ink::Path).opacity(faint * (1.5 - light)));
            self.marks.push(face.stroke(Ink::Path, 0.7 * k).opacity(0.3));
        }
        let mut faces = self.current().map(|region| self.faces(region)).unwrap_or_default();
        faces.compact_sort_by_key(|(_, light)| light.is_some());
        self.marks.extend(faces.into_iter().flat_map(|(face, light)| current_face(face, light, k)));
    }

    fn draw_edges(&mut self) {
        let (k, corners) = (self.k, units(4));
        let points = self.camera.points(&corners);
        for (a, b) in (0..4).flat_map(|a| (0..a).map(move |b| (a, b))) {
            // A face looks away when the corner opposite it is in front of the centre.
            let mut opposite = (0..4).filter(|&i| i != a && i != b);
            let edge = Form::line([points[a], points[b]]);
            self.marks.push(match opposite.all(|i| self.camera.depth(&corners[i]) > 0.0) {
                true => edge.stroke(Ink::Wall, k).dash([4.0 * k, 5.0 * k]),
                false => edge.stroke(Ink::Muted, 1.5 * k),
            });
        }
    }

    fn draw_plane(&mut self) {
        let (k, scale) = (self.k, Scale::new(self.atlas.regions(), self.view.colouring));
        let (tiles, specks) = self.tiles();
        let tiles = Vec::from_iter(tiles.into_iter().map(|(region, outline)| {
            let ink = scale.as_ref().map_or(Ink::Plane, |scale| scale.ink(region));
            let tile = Form::Polygon(outline).fill(ink).opacity(0.75);
            tile.stroke(Ink::Wall, 0.3 * k).hook(Hook::Cone(region.id))
        }));
        self.marks.push(specks.stroke(Ink::Wall, 0.3 * k));
        self.marks.extend(tiles);
        let rim = Form::Polygon(self.camera.points(&self.atlas.frame.corners));
        self.marks.push(rim.stroke(Ink::Wall, k));
    }

    fn in_space(&self, weight: &Weight) -> [f64; 3] {
        let [x, y] = self.camera.point(weight);
        [x, y, self.camera.depth(weight) * self.camera.scale]
    }

    /// A point inside a solid.
    fn centre(&self, region: &Region) -> [f64; 3] {
        let corners = Vec::from_iter(region.faces.iter().flatten().map(|w| self.in_space(w)));
        [0, 1, 2].map(|i| corners.iter().map(|p| p[i]).sum::<f64>() / corners.len() as f64)
    }

    /// Each face on the screen, with the light on it unless it looks away.
    fn faces(&self, region: &Region) -> Vec<(Vec<Point>, Option<f64>)> {
        let centre = self.centre(region);
        let face = |face: &Vec<Weight>| {
            let corners = Vec::from_iter(face.iter().map(|corner| self.in_space(corner)));
            (self.camera.points(face), light(&corners, centre))
        };
        region.faces.iter().map(face).collect()
    }
}

fn current_face(corners: Vec<Point>, light: Option<f64>, k: f64) -> Vec<Mark> {
    let face = Form::Polygon(corners);
    match light {
        None => vec![face.stroke(Ink::Path, 0.8 * k).dash([3.0 * k, 4.0 * k])],
        Some(light) => vec![
            face.clone().fill(Ink::Current).opacity(0.62),
            face.fill(Ink::Path).opacity(0.2 * (1.0 - light)).stroke(Ink::Path, 1.4 * k),
        ],
    }
}
