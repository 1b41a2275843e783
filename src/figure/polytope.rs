//! The picture of a polytope, with the walk as a path from vertex to vertex.

use super::flat::{along, bounds, cross, direction, distance, middle, minus, mix};
use super::label::{self, Room};
use super::legend::{Legend, Sample};
use super::path::arrowhead;
use super::{Atlas, ConeId, Form, Hook, Ink, Mark, Point, Scene, Solid, View};
use crate::fan::Kind;
use std::collections::BTreeMap;

impl Solid {
    fn legend(&self) -> Legend {
        let mut legend = Legend::default();
        legend.key(Sample::Nothing, format!("The {}", self.kind.name()));
        legend.key(Sample::Line(Ink::Path, None), "the walk");
        if self.kind == Kind::Polyhedron {
            legend.notes.push("Edges with an open end go on for ever.".into());
        } else if self.vertices.iter().any(|vertex| vertex.cone.is_none()) {
            legend.notes.push("No monomial order picks a hollow vertex.".into());
        }
        legend
    }

    /// Each vertex on the screen, and how near it is to the viewer.
    fn project(&self, atlas: &Atlas, view: &View) -> (Vec<Point>, Vec<f64>) {
        // Seen from the positive side, with the variables where the fan's triangle has them.
        let turn = view.turn.starting_at(230.0, 28.0);
        let angle: f64 = if atlas.variables() > 2 { 210.0 } else { 0.0 };
        let (sine, cosine) = angle.to_radians().sin_cos();
        let turned = Vec::from_iter(self.vertices.iter().map(|vertex| match vertex.at {
            [x, y, _] if self.dimension == 2 => {
                [x * cosine - y * sine, -x * sine - y * cosine, 0.0]
            }
            at => turn.apply(at),
        }));
        let flat = Vec::from_iter(turned.iter().map(|&[x, y, _]| [x, y]));
        let [low, high] = bounds(&flat);
        let room = [view.size[0], view.size[1] - self.legend().draw(view).1];
        let fits = [0, 1].map(|i| (room[i] - 64.0 * view.scale()).max(1.0) / (high[i] - low[i]));
        let scale = fits[0].min(fits[1]) * view.zoom;
        // Zooming closes in on the selected vertex, or else the current one.
        let focus = view.selected.or(atlas.stop(view.step).map(|stop| stop.region.id));
        let focus = self.vertices.iter().position(|vertex| focus.is_some() && vertex.cone == focus);
        let whole = mix(low, high, 0.5);
        let centre = mix(focus.map_or(whole, |index| flat[index]), whole, 1.0 / view.zoom);
        let origin = along(room.map(|side| side / 2.0), centre, -scale);
        (
            flat.iter().map(|&p| along(origin, p, scale)).collect(),
            turned.iter().map(|p| p[2] * scale).collect(),
        )
    }

    /// The cone of the vertex at a point of the screen.
    pub fn pick(&self, atlas: &Atlas, view: &View, at: Point) -> Option<ConeId> {
        let vertices = self.project(atlas, view).0.into_iter().zip(&self.vertices);
        let near = vertices.filter_map(|(p, vertex)| Some((distance(p, at), vertex.cone?)));
        near.filter(|near| near.0 < 16.0).min_by(|a, b| a.0.total_cmp(&b.0)).map(|near| near.1)
    }

    /// Faces and edges. Those at the back are dashed, and where a polyhedron was cut it has none.
    fn body(&self, points: &[Point], depths: &[f64], k: f64) -> Vec<Mark> {
        let real = |i: usize| self.kind != Kind::Polyhedron || self.vertices[i].cone.is_some();
        let centre = (middle(points), depths.iter().sum::<f64>() / depths.len() as f64);
        let (mut marks, mut edges) = (Vec::new(), BTreeMap::new());
        if self.dimension == 2 {
            let mut rim = points.to_vec();
            let angle = |p: &Point| (p[1] - centre.0[1]).atan2(p[0] - centre.0[0]);
            rim.sort_by(|a, b| angle(a).total_cmp(&angle(b)));
            marks.push(Form::Polygon(rim).fill(Ink::Cone));
        }
        for facet in self.facets.iter().filter(|facet| facet.iter().any(|&i| real(i))) {
            let mut front = true;
            if let [a, b, c, ..] = facet[..] {
                // The facet's plane passes in front of the centre just when it faces the viewer.
                let [u, v, w] = [points[b], points[c], centre.0].map(|p| minus(p, points[a]));
                let [s, t] = [cross(w, v), cross(u, w)].map(|part| part / cross(u, v));
                front = depths[a] + s * (depths[b] - depths[a]) + t * (depths[c] - depths[a])
                    > centre.1;
                let face = Form::Polygon(facet.iter().map(|&i| points[i]).collect());
                if front {
                    // Light comes from the upper left.
                    let [du, dv] = [b, c].map(|i| depths[i] - depths[a]);
                    let slope =
                        [du * v[1] - dv * u[1], dv * u[0] - du * v[0]].map(|s| s / cross(u, v));
                    let light = (1.0 + 0.5 * slope[0] + slope[1])
                        / 1.5
                        / slope[0].hypot(slope[1]).hypot(1.0);
                    marks.push(face.fill(Ink::Wall).opacity(0.3 - 0.22 * light.max(-0.5)));
                }
            }
            for (&a, &b) in facet.iter().zip(facet.iter().cycle().skip(1)) {
                if real(a) || real(b) {
                    *edges.entry([a.min(b), a.max(b)]).or_insert(false) |= front;
                }
            }
        }
        let width = k * if points.len() > 100 { 0.6 } else { 1.2 };
        let lines = |front: bool| {
            let chosen = edges.iter().filter(|&(_, &faces)| faces == front);
            Form::Lines(chosen.map(|(edge, _)| edge.map(|i| points[i]).into()).collect())
        };
        marks.push(lines(false).stroke(Ink::Wall, 0.8 * width).dash([3.0 * k, 4.0 * k]));
        marks.push(lines(true).stroke(Ink::Muted, width));
        marks
    }

    pub fn scene(&self, atlas: &Atlas, view: &View) -> Scene {
        let (k, (points, depths)) = (view.scale(), self.project(atlas, view));
        let (key, foot) = self.legend().draw(view);
        let mut room = Room::new([[0.0, 0.0], [view.size[0], view.size[1] - foot]]);
        let mut marks = self.body(&points, &depths, k);
        let place =
            |id: ConeId| self.vertices.iter().position(|v| v.cone == Some(id)).map(|i| points[i]);
        let shown = if view.hide_ahead { view.step + 1 } else { usize::MAX };
        let path =
            Vec::from_iter(atlas.route.stops.iter().take(shown).filter_map(|s| place(s.region.id)));
        marks.push(Form::line(path.clone()).stroke(Ink::Path, 2.6 * k));
        for pair in path.windows(2).filter(|pair| distance(pair[0], pair[1]) > 30.0 * k) {
            let forward = direction(pair[0], pair[1]);
            marks.push(arrowhead(mix(pair[0], pair[1], 0.5), forward, 6.0 * k, Ink::Path));
        }
        let radius = k * if points.len() > 100 { 1.4 } else { 3.4 };
        for (vertex, &at) in self.vertices.iter().zip(&points) {
            let disc = Form::Disc(at, radius);
            marks.extend(match vertex.cone {
                Some(id) => {
                    let ink = if path.contains(&at) { Ink::Path } else { Ink::Muted };
                    Some(disc.fill(ink).hook(Hook::Vertex(id)))
                }
                None if self.kind == Kind::Polyhedron => None,
                None => Some(disc.fill(Ink::Paper).stroke(Ink::Muted, k)),
            });
            room.take(label::extent(at, [radius; 2]));
        }
        let current = atlas.stop(view.step).and_then(|stop| place(stop.region.id));
        marks.extend(
            current.map(|at| Form::Disc(at, 6.0 * k).fill(Ink::Current).stroke(Ink::Path, 2.0 * k)),
        );
        for (id, width) in [(view.hovered, 1.6), (view.selected, 2.8)] {
            let ring = id.and_then(place).map(|at| Form::Disc(at, 9.5 * k));
            marks.extend(ring.map(|ring| ring.stroke(Ink::Chosen, width * k)));
        }
        room.avoid(&path);
        for (vertex, &at) in self.vertices.iter().zip(&points) {
            let Some(exponents) = &vertex.exponents else { continue };
            let (text, away) =
                (label::monomial(&atlas.frame.names, exponents), direction(middle(&points), at));
            marks.extend(room.beside(at, (away, 7.0 * k), text, (13.0 * k, Ink::Text)));
        }

        let cones =
            label::counted(self.vertices.iter().filter(|v| v.cone.is_some()).count(), "cone");
        let description = format!(
            "The {}, of dimension {}, with a vertex for each of {cones}.",
            self.kind.name(),
            self.dimension
        );
        let mut scene = Scene { size: view.size, description, marks };
        scene.crop();
        scene.marks.extend(key);
        scene
    }
}
