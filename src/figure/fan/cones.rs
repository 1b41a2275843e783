//! The picture's ground: cones as polygons or solids, and their names.

use super::layout::Layout;
use super::picture::Picture;
use super::scale::Scale;
use crate::algebra::CompactSort;
use crate::figure::scene::flat::{
    along, area, clip, contains, direction, distance, dot, edges, middle, mix, rectangle,
};
use crate::figure::scene::label::{self, extent, half_size, plain};
use crate::figure::{Form, Hook, Ink, Point, Region, Span, Weight};
use std::cmp::Reverse;

const MOST_SHAPES: usize = 1200;

impl Picture<'_> {
    /// The tiles with their outlines, and apart from them the outlines of the specks. Browsers are
    /// slow with many shapes, so past `MOST_SHAPES` those with the least area in sight are specks.
    pub fn tiles(&self) -> (Vec<(&Region, Vec<Point>)>, Form) {
        let tiles = self.atlas.regions().filter(|region| region.tile);
        let mut tiles =
            Vec::from_iter(tiles.map(|region| (region, self.camera.outline(&region.corners))));
        if tiles.len() > MOST_SHAPES {
            let seen = |outline: &[Point]| area(&clip(outline, self.camera.window));
            tiles.compact_sort_by_key(|(_, outline)| Reverse(seen(outline).to_bits()));
        }
        let specks = tiles
            .drain(tiles.len().min(MOST_SHAPES)..)
            .map(|(_, outline)| [&outline[..], &outline[..1]].concat());
        let specks = Form::Lines(specks.collect());
        (tiles, specks)
    }

    fn ink(&self, region: &Region, scale: Option<&Scale>) -> Ink {
        match scale {
            Some(scale) => scale.ink(region),
            None if self.current().is_some_and(|current| current.id == region.id) => Ink::Current,
            None if !self.view.layers.path => Ink::Cone,
            None if self.stops.iter().any(|stop| stop.region.id == region.id) => Ink::Visited,
            None => Ink::Cone,
        }
    }

    pub fn draw_cones(&mut self) {
        let (k, scale) = (self.k, Scale::new(self.atlas.regions(), self.view.colouring));
        let frame = self.camera.outline(&self.atlas.frame.corners);
        let (tiles, specks) = self.tiles();
        // Thinner walls keep a crowded fan from turning grey.
        let crowd = tiles.len() as f64 / self.view.zoom * (600.0 / self.view.unit());
        let width = k * (1.5 - 0.17 * crowd.max(1.0).ln()).clamp(0.4, 1.1);
        let marks = tiles.into_iter().map(|(region, outline)| {
            let mark = Form::Polygon(outline).fill(self.ink(region, scale.as_ref()));
            mark.stroke(if scale.is_some() { Ink::Muted } else { Ink::Wall }, width)
                .hook(Hook::Cone(region.id))
        });
        if self.view.layers.cones {
            self.marks.extend(Vec::from_iter(marks));
            self.marks.push(specks.stroke(Ink::Wall, width));
        } else {
            self.marks.push(Form::Polygon(frame.clone()).fill(Ink::Cone));
        }
        if self.camera.layout == Layout::Quadrant {
            let simplex = Form::line(self.camera.points(&self.atlas.frame.corners));
            self.marks.push(simplex.stroke(Ink::Muted, k).dash([4.0 * k, 4.0 * k]));
            let axes = Form::line([frame[1], frame[0], frame[frame.len() - 1]]);
            self.marks.push(axes.stroke(Ink::Muted, 1.4 * k));
        } else {
            self.marks.push(Form::Polygon(frame).stroke(Ink::Muted, 1.3 * k));
        }
        if let (Some(current), true) = (self.current(), self.view.layers.cones) {
            // A cone that is no tile may be a segment or a point here, which needs some body.
            if !current.tile && current.corners.len() > 2 {
                self.marks
                    .push(Form::Polygon(self.camera.outline(&current.corners)).fill(Ink::Current));
            } else if !current.tile {
                self.outline(current, Ink::Current, 13.0 * k);
            }
            if current.corners.len() > 2 || current.tile {
                self.outline(current, Ink::Path, if scale.is_some() { 2.2 } else { 1.2 } * k);
            }
        }
    }

    /// The graph of flips. Each tile draws its own half of an edge, from its middle to the wall's.
    pub fn draw_flips(&mut self) {
        let (mut halves, mut nodes) = (Vec::new(), Vec::new());
        for (region, outline) in self.tiles().0 {
            let centre = middle(&outline);
            let walls = region.sides().map(|(side, _)| middle(&self.camera.outline(&side)));
            halves.extend(walls.map(|wall| vec![centre, wall]));
            let perimeter: f64 = edges(&outline).map(|[a, b]| distance(a, b)).sum();
            nodes.push((centre, (0.7 * area(&outline) / perimeter).max(0.8).min(3.5 * self.k)));
        }
        let few = nodes.len() <= 60;
        let width = self.k * if few { 1.3 } else { 0.5 };
        halves.iter().filter(|_| few).for_each(|half| self.room.avoid(half));
        self.marks.push(Form::Lines(halves).stroke(Ink::FLIP, width));
        let discs = nodes.into_iter().map(|(at, radius)| Form::Disc(at, radius).fill(Ink::FLIP));
        self.marks.extend(discs);
    }

    fn outline(&mut self, region: &Region, ink: Ink, width: f64) {
        let closed = |face: &Vec<Weight>| {
            let outline = self.camera.outline(face);
            outline.iter().chain(outline.first()).copied().collect()
        };
        let lines = match self.camera.layout {
            Layout::Tetrahedron if !region.faces.is_empty() => {
                region.faces.iter().map(closed).collect()
            }
            _ => vec![closed(&region.corners)],
        };
        self.marks.push(Form::Lines(lines).stroke(ink, width));
    }

    /// The hovered and the selected cone, and the lit wall.
    pub fn draw_choice(&mut self) {
        let [hovered, selected] =
            [self.view.hovered, self.view.selected].map(|id| self.atlas.region(id?));
        let whole = if self.view.point.is_some() { None } else { selected };
        for (region, width) in [(hovered, 1.6), (whole, 2.8)] {
            let Some(region) = region else { continue };
            let outline = Form::Polygon(self.camera.outline(&region.corners));
            self.marks.push(outline.fill(Ink::Chosen).opacity(0.1));
            // An outline would hide which of the walls are lit.
            if self.view.tropical.is_none() {
                self.outline(region, Ink::Chosen, width * self.k);
            }
        }
        if let Some(point) = self.view.point.as_ref().filter(|_| selected.is_some()) {
            self.draw_point(&Weight(point.iter().map(|&entry| entry as f64).collect()));
        }
        let (Some(wall), Some(region)) = (&self.view.wall, hovered.or(selected).or(self.current()))
        else {
            return;
        };
        let normal = Vec::from_iter(wall.iter().map(|&entry| entry as f64));
        let size = Vec::from_iter(normal.iter().map(|entry| entry.abs()));
        let on_wall = |w: &&Weight| dot(&normal, &w.0).abs() <= 1e-14 * dot(&size, &w.0);
        let face =
            Vec::from_iter(self.camera.vertices(region).into_iter().filter(on_wall).cloned());
        let mut facets = region.faces.iter().filter(|_| self.camera.layout == Layout::Tetrahedron);
        let corners = facets.find(|f| f.iter().all(|w| on_wall(&w))).cloned().unwrap_or(face);
        let width = if corners.len() == 1 && self.atlas.variables() > 2 { 13.0 } else { 5.5 };
        self.outline(&Region { corners, ..Region::default() }, Ink::Chosen, width * self.k);
    }

    /// A chosen weight, on the wall that holds it unless it is a vertex.
    fn draw_point(&mut self, point: &Weight) {
        let (k, at) = (self.k, self.camera.point(point));
        let selected = self.view.selected.and_then(|id| self.atlas.region(id));
        let sides = selected.into_iter().flat_map(Region::sides);
        let on = sides.filter(|(side, normal)| {
            dot(normal, &point.0) == 0.0 && (side.len() == 1 || !side.contains(point))
        });
        for (corners, _) in Vec::from_iter(on) {
            self.outline(&Region { corners, ..Region::default() }, Ink::Chosen, 5.5 * k);
        }
        self.marks.push(Form::Disc(at, 6.5 * k).fill(Ink::Chosen).stroke(Ink::Paper, 2.0 * k));
        self.room.take(extent(at, [8.0 * k; 2]));
    }

    /// The variables, the corners of a slice, and the rays of the quadrant.
    pub fn name_corners(&mut self) {
        let (k, frame, layout) = (self.k, &self.atlas.frame, self.camera.layout);
        let corners = if layout == Layout::Tetrahedron { units(4) } else { frame.corners.clone() };
        let outline = self.camera.outline(&corners);
        let centre = middle(&outline);
        for (index, corner) in corners.iter().enumerate() {
            let at = match layout {
                Layout::Ray => mix(outline[1], outline[2], 0.5),
                Layout::Quadrant => self.camera.tip(corner),
                _ => self.camera.point(corner),
            };
            let (text, style) = match layout {
                Layout::Slice => (label::corner(&frame.names, corner), (13.0 * k, Ink::Text)),
                _ => (label::variable(&frame.names[index]), (17.0 * k, Ink::Text)),
            };
            let outward = match direction(centre, at) {
                [_, y] if layout == Layout::Slice && y.abs() > 0.3 => [0.0, y],
                outward => outward,
            };
            let mut place = |gap| self.room.beside(at, (outward, gap * k), text.clone(), style);
            self.marks.extend([5.0, 9.0, 13.0, 26.0].into_iter().find_map(&mut place));
        }
        let rays = self.atlas.regions().flat_map(|region| &region.corners);
        let mut named = Vec::from_iter(&corners);
        for ray in rays.filter(|_| layout == Layout::Quadrant && self.view.layers.cones) {
            if !named.contains(&ray) {
                named.push(ray);
                let (at, text) = (self.camera.tip(ray), plain(label::weight(ray)));
                let outward = if at[1] > outline[2][1] + 0.5 { [1.0, 0.0] } else { [0.0, -1.0] };
                let style = (11.0 * k, Ink::Muted);
                self.marks.extend(self.room.beside(at, (outward, 4.0 * k), text, style));
            }
        }
    }

    /// Writes its initial ideal, or the measure that colours it, into each cone that has room.
    pub fn name_cones(&mut self) {
        let (size, window) = (12.5 * self.k, self.camera.window);
        let flat = self.camera.layout != Layout::Tetrahedron;
        let tiles = self.atlas.regions().filter(|region| region.tile && flat);
        for region in tiles {
            let polygon = clip(&self.camera.outline(&region.corners), window);
            let space = area(&polygon) / (size * size);
            let count = region.leads.len().max(1);
            let is_behind = self.stops.iter().any(|stop| stop.region.id == region.id);
            let (texts, ink) = match self.view.colouring.value(region) {
                Some(value) if space > 2.0 => (vec![vec![plain(value.to_string())]], Ink::Text),
                // A student who is to predict the leading terms must not read them here.
                None if self.view.hide_ahead && !is_behind => continue,
                None if space > 3.0 * count as f64 && count <= 24 => {
                    let names = &self.atlas.frame.names;
                    let broken = |lines| label::ideal(names, &region.leads, count.div_ceil(lines));
                    let current = self.current().is_some_and(|current| current.id == region.id);
                    let ink = if current { Ink::Text } else { Ink::Muted };
                    ((1..=count.min(4)).map(broken).collect(), ink)
                }
                _ => continue,
            };
            texts.into_iter().any(|lines| self.write_in(&polygon, lines, size, ink).is_some());
        }
    }

    fn write_in(
        &mut self,
        polygon: &[Point],
        lines: Vec<Vec<Span>>,
        size: f64,
        ink: Ink,
    ) -> Option<()> {
        let pitch = 1.35 * size;
        let wide = lines.iter().map(|line| half_size(line, size)[0]).fold(0.0, f64::max);
        let half = [wide + 1.0, pitch * lines.len() as f64 / 2.0];
        let centre = middle(polygon);
        let rim = || edges(polygon).flat_map(|[a, b]| [mix(a, b, 0.5), a]);
        let around =
            [0.2, 0.4, 0.6].into_iter().flat_map(|t| rim().map(move |p| mix(centre, p, t)));
        let at = [centre].into_iter().chain(around).find(|&at| {
            rectangle(extent(at, half)).into_iter().all(|corner| contains(polygon, corner))
                && self.room.is_clear(extent(at, half))
        })?;
        self.room.take(extent(at, half));
        for (row, line) in lines.into_iter().enumerate() {
            let at = along(at, [0.0, 1.0], (row as f64 + 0.5) * pitch - half[1]);
            self.marks.push(Form::Text(at, line, size).fill(ink));
        }
        Some(())
    }
}

pub fn units(n: usize) -> Vec<Weight> {
    (0..n).map(|i| Weight((0..n).map(|j| f64::from(i == j)).collect())).collect()
}
