//! The picture of a polytope, with the walk as a path from vertex to vertex.

use super::path::{DOTS, arrowhead};
use crate::algebra::CompactSort;
use crate::fan::OutlineKind;
use crate::figure::scene::flat::{along, bounds, direction, distance, light, middle, mix};
use crate::figure::scene::label::{self, Room};
use crate::figure::scene::legend::{Legend, Sample};
use crate::figure::{Atlas, ConeId, Form, Hook, Ink, Mark, Point, Scene, Solid, Span, View};
use std::collections::BTreeMap;

impl Solid {
    /// The vertices of the walk's cones, as far as they may be shown.
    fn walk(&self, atlas: &Atlas, view: &View) -> Vec<usize> {
        let shown = if view.hide_ahead { view.step + 1 } else { usize::MAX };
        atlas.route.stops.iter().take(shown).filter_map(|stop| self.find(stop.region.id)).collect()
    }

    fn find(&self, cone: ConeId) -> Option<usize> {
        self.vertices.iter().position(|vertex| vertex.cone == Some(cone))
    }

    fn is_edge(&self, ends: &[usize]) -> bool {
        let facets = self.facets.iter().filter(|facet| ends.iter().all(|end| facet.contains(end)));
        facets.count() + 1 >= self.dimension
    }

    fn legend(&self, atlas: &Atlas, view: &View) -> Legend {
        let mut legend = Legend::default();
        legend.key(Sample::Nothing, format!("The {}", self.kind.name()));
        legend.key(Sample::Line(Ink::Path, None), "the walk");
        if !self.walk(atlas, view).windows(2).all(|ends| self.is_edge(ends)) {
            legend.key(Sample::Line(Ink::Path, Some(DOTS)), "several edges at once");
        }
        legend
            .notes
            .extend((self.kind == OutlineKind::State).then(|| "Stretched to be round.".into()));
        if self.kind == OutlineKind::Polyhedron {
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
        let room = [view.size[0], view.size[1] - self.legend(atlas, view).draw(view).1];
        let fits = [0, 1].map(|i| (room[i] - 64.0 * view.scale()).max(1.0) / (high[i] - low[i]));
        let scale = fits[0].min(fits[1]) * view.zoom;
        // Zooming closes in on the selected vertex, or else the current one.
        let focus = view.selected.or(atlas.stop(view.step).map(|stop| stop.region.id));
        let focus = focus.and_then(|cone| self.find(cone));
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
        let real =
            |i: usize| self.kind != OutlineKind::Polyhedron || self.vertices[i].cone.is_some();
        let ([x, y], z) = (middle(points), depths.iter().sum::<f64>() / depths.len() as f64);
        let (mut marks, mut edges) = (Vec::new(), BTreeMap::new());
        if self.dimension == 2 {
            let mut rim = points.to_vec();
            let angle = |p: &Point| (p[1] - y).atan2(p[0] - x);
            rim.compact_sort_by(|a, b| angle(a).total_cmp(&angle(b)));
            marks.push(Form::Polygon(rim).fill(Ink::Cone));
        }
        for facet in self.facets.iter().filter(|facet| facet.iter().any(|&i| real(i))) {
            let corners = facet.iter().map(|&i| [points[i][0], points[i][1], depths[i]]);
            let light = light(&Vec::from_iter(corners), [x, y, z]);
            let face = Form::Polygon(facet.iter().map(|&i| points[i]).collect());
            marks.extend(light.map(|light| face.fill(Ink::Wall).opacity(0.36 - 0.28 * light)));
            let front = light.is_some() || self.dimension == 2;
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

    /// Names the walk's ends and the lit vertices first, and then all the others if they are few.
    fn names(&self, atlas: &Atlas, view: &View, points: &[Point], room: &mut Room) -> Vec<Mark> {
        let (k, names, walk) = (view.scale(), &atlas.frame.names, self.walk(atlas, view));
        let arrived = atlas.route.stops.get(walk.len().max(1) - 1).is_some_and(|it| it.holds_tau);
        let ends = [(walk.first(), "σ"), (walk.last().filter(|_| arrived), "τ")];
        let ends = ends.into_iter().filter_map(|(index, letter)| {
            Some((*index?, vec![Span::Italic(letter.into())], (16.0 * k, Ink::Text)))
        });
        let current = atlas.stop(view.step).map(|stop| stop.region.id);
        let lit = [view.hovered, view.selected, current].map(|cone| self.find(cone?));
        let few = self.vertices.iter().filter(|vertex| !vertex.monomials.is_empty()).count() <= 12;
        let mut named = Vec::from_iter(0..self.vertices.len());
        named
            .retain(|&index| few || self.kind == OutlineKind::Newton || lit.contains(&Some(index)));
        named.compact_sort_by_key(|&index| !lit.contains(&Some(index)));
        // A student who is to predict the leading terms must not read them here.
        let named = named.into_iter().filter(|_| !view.hide_ahead).filter_map(|index| {
            let text = match (self.kind, &self.vertices[index].monomials[..]) {
                (OutlineKind::Newton, [monomial]) => label::monomial(names, monomial),
                (_, leads) if (1..=6).contains(&leads.len()) => {
                    label::ideal(names, leads, 6).concat()
                }
                _ => return None,
            };
            let ink = if lit.contains(&Some(index)) { Ink::Text } else { Ink::Muted };
            Some((index, text, (12.5 * k, ink)))
        });
        let centre = middle(points);
        let place = |(index, text, style): (usize, _, _)| {
            room.beside(points[index], (direction(centre, points[index]), 8.0 * k), text, style)
        };
        ends.chain(named).filter_map(place).collect()
    }

    pub fn scene(&self, atlas: &Atlas, view: &View) -> Scene {
        let (k, (points, depths)) = (view.scale(), self.project(atlas, view));
        let (key, foot) = self.legend(atlas, view).draw(view);
        let mut room = Room::new([[0.0, 0.0], [view.size[0], view.size[1] - foot]]);
        let mut marks = self.body(&points, &depths, k);
        let place = |cone: ConeId| self.find(cone).map(|index| points[index]);
        let walk = self.walk(atlas, view);
        let path = Vec::from_iter(walk.iter().map(|&index| points[index]));
        for (ends, line) in walk.windows(2).zip(path.windows(2)) {
            let dots = (!self.is_edge(ends)).then_some(DOTS.map(|length| length * k));
            marks.push(Form::line(line).stroke(Ink::Path, 2.6 * k).dash(dots));
        }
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
                None if self.kind == OutlineKind::Polyhedron => None,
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
        marks.extend(self.names(atlas, view, &points, &mut room));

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
