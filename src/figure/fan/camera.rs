//! From weights to the screen: the lens, the layout for each number of variables, and the zoom.

use super::caption::legend;
use super::layout::Layout;
use crate::algebra::CompactSort;
use crate::figure::scene::flat::{
    along, bounds, cross, direction, distance, dot, middle, minus, mix,
};
use crate::figure::{Atlas, ConeId, Frame, Point, Region, Turn, View, Weight};

const HEIGHT: f64 = 0.866_025_403_784_438_6;
/// How far along each axis of the quadrant the simplex meets it.
const SIMPLEX: f64 = 0.72;

impl Turn {
    /// Right, down and towards the viewer, of a point whose last axis is up.
    pub fn apply(self, [x, y, z]: [f64; 3]) -> [f64; 3] {
        let ((sy, cy), (sp, cp)) =
            (self.yaw.to_radians().sin_cos(), self.pitch.to_radians().sin_cos());
        let (right, away) = (x * cy - y * sy, x * sy + y * cy);
        [right, -z * cp - away * sp, z * sp - away * cp]
    }
}

pub struct Camera {
    pub layout: Layout,
    lens: Vec<f64>,
    /// Linear forms on the simplex: right, down, and towards the viewer.
    axes: [Vec<f64>; 3],
    /// Where the forms vanish.
    pub origin: Point,
    /// Pixels to a unit of the forms.
    pub scale: f64,
    /// The part of the screen above the legend.
    pub window: [Point; 2],
}

impl Camera {
    pub fn new(atlas: &Atlas, view: &View) -> Self {
        let (layout, n, k) = (Layout::of(atlas, view), atlas.variables(), view.scale());
        let usable = view.lens.len() == n && view.lens.iter().all(|f| (1e-30..1e30).contains(f));
        let lens = if usable { view.lens.clone() } else { vec![1.0; n] };
        let foot = legend(atlas, &[], view).draw(view).1;
        let spare_rows = if view.comparing { (1100.0 * k / view.size[0]).round() } else { 0.0 };
        let foot = foot + spare_rows.min(3.0) * crate::figure::scene::legend::PITCH * k;
        let window = [[0.0, 0.0], [view.size[0], (view.size[1] - foot).max(1.0)]];
        let axes = Default::default();
        let mut camera = Self { layout, lens, axes, origin: [0.0, 0.0], scale: 1.0, window };
        let columns: Vec<[f64; 3]> = match layout {
            Layout::Ray => vec![[0.5, 0.0, 0.0]],
            Layout::Quadrant => vec![[SIMPLEX, 0.0, 0.0], [0.0, -SIMPLEX, 0.0]],
            Layout::Triangle => vec![[0.0; 3], [1.0, 0.0, 0.0], [0.5, -HEIGHT, 0.0]],
            Layout::Slice => camera.flatten(&atlas.frame),
            Layout::Tetrahedron => {
                let (r, low) = (8f64.sqrt() / 3.0, -1.0 / 3.0);
                let base =
                    [[-HEIGHT * r, -r / 2.0, low], [HEIGHT * r, -r / 2.0, low], [0.0, r, low]];
                base.into_iter().chain([[0.0, 0.0, 1.0]]).map(|p| view.turn.apply(p)).collect()
            }
        };
        camera.axes = [0, 1, 2].map(|axis| columns.iter().map(|column| column[axis]).collect());
        let [low, high] = match layout {
            Layout::Ray => [[0.0, -0.1], [1.0, 0.1]],
            Layout::Quadrant => [[0.0, -1.0], [1.0, 0.0]],
            // The height follows the pitch, but nothing may follow the yaw or the solid would pulse.
            Layout::Tetrahedron => {
                let (sine, cosine) = view.turn.pitch.to_radians().sin_cos();
                let rim = 0.943 * sine.abs();
                [[-0.943, (-cosine).min(cosine / 3.0 - rim)], [0.943, cosine / 3.0 + rim]]
            }
            _ => bounds(&camera.points(&atlas.frame.corners)),
        };
        let margin = [if layout == Layout::Quadrant { 52.0 } else { 24.0 } * k, 32.0 * k];
        let fits = [0, 1].map(|i| (window[1][i] - 2.0 * margin[i]).max(1.0) / (high[i] - low[i]));
        let scale = fits[0].min(fits[1]);
        let unzoomed = along(window[1].map(|side| side / 2.0), mix(low, high, 0.5), -scale);
        let half = view.size.map(|side| side / 2.0);
        camera.origin =
            along(half, minus(unzoomed, along(half, view.centre, view.unit())), view.zoom);
        camera.scale = scale * view.zoom;
        camera
    }

    /// The image of each variable under the orthogonal projection on the frame's plane, stretched
    /// so that the frame is as round as it can be: a triangle becomes equilateral. The corner
    /// nearest to τ goes to the lower left, and one of its edges to the bottom.
    fn flatten(&self, frame: &Frame) -> Vec<[f64; 3]> {
        let corners = Vec::from_iter(frame.corners.iter().map(|corner| self.lensed(corner)));
        let (count, n) = (corners.len(), self.lens.len());
        let less = |a: &[f64], b: &[f64], t: f64| Vec::from_iter((0..n).map(|i| a[i] - t * b[i]));
        let away = |i: usize, from: &Weight| {
            let offset = less(&corners[i], &self.lensed(from), 1.0);
            dot(&offset, &offset)
        };
        let by = |from| move |a: &usize, b: &usize| away(*a, from).total_cmp(&away(*b, from));
        let Some(first) = (0..count).min_by(by(&frame.tau)) else { return vec![[0.0; 3]; n] };
        let mut beside = [(first + 1) % count, (first + count - 1) % count];
        beside.compact_sort_by(by(frame.third.as_ref().unwrap_or(&frame.sigma)));
        let [u, v] = beside.map(|i| less(&corners[i], &corners[first], 1.0));
        let up = less(&v, &u, dot(&u, &v) / dot(&u, &u));
        // The moments of the corners give the shear and the stretch that make them uncorrelated.
        let flat = Vec::from_iter(corners.iter().map(|c| [dot(c, &u), dot(c, &up)]));
        let mean = middle(&flat);
        let moment = |i: usize, j: usize| {
            flat.iter().map(|p| (p[i] - mean[i]) * (p[j] - mean[j])).sum::<f64>()
        };
        let shear = moment(0, 1) / moment(1, 1);
        let (wide, high) = ((moment(0, 0) - shear * moment(0, 1)).sqrt(), moment(1, 1).sqrt());
        (0..n).map(|i| [(u[i] - shear * up[i]) / wide, -up[i] / high, 0.0]).collect()
    }

    /// The sum of a weight's entries under the lens.
    pub fn mass(&self, weight: &Weight) -> f64 {
        dot(&weight.0, &self.lens)
    }

    /// The weight's point of the simplex, once the axes are rescaled. Walls stay flat under this.
    pub fn lensed(&self, weight: &Weight) -> Vec<f64> {
        let mass = self.mass(weight);
        weight.0.iter().zip(&self.lens).map(|(entry, factor)| entry * factor / mass).collect()
    }

    pub fn place(&self, lensed: &[f64]) -> Point {
        along(self.origin, [0, 1].map(|axis| dot(&self.axes[axis], lensed)), self.scale)
    }

    pub fn depth(&self, weight: &Weight) -> f64 {
        dot(&self.axes[2], &self.lensed(weight))
    }

    pub fn point(&self, weight: &Weight) -> Point {
        self.place(&self.lensed(weight))
    }

    pub fn points(&self, weights: &[Weight]) -> Vec<Point> {
        weights.iter().map(|weight| self.point(weight)).collect()
    }

    /// Where a weight's ray leaves the quadrant's square.
    pub fn tip(&self, weight: &Weight) -> Point {
        let ray = minus(self.point(weight), self.origin);
        along(self.origin, ray, self.scale / ray[0].abs().max(ray[1].abs()))
    }

    /// A face of the fan as it is drawn. In two variables that is the cone itself, not its cut.
    pub fn outline(&self, corners: &[Weight]) -> Vec<Point> {
        let at = |point: Point| along(self.origin, point, self.scale);
        match (self.layout, corners) {
            (Layout::Ray, _) => {
                crate::figure::scene::flat::rectangle([at([0.0, -0.04]), at([1.0, 0.04])])
            }
            (Layout::Quadrant, [ray]) => vec![self.origin, self.tip(ray)],
            (Layout::Quadrant, [a, b]) => {
                let side = |tip: Point| cross(direction(self.origin, tip), [1.0, -1.0]);
                let (a, b) = (self.tip(a), self.tip(b));
                let corner = (side(a) * side(b) < 0.0).then(|| at([1.0, -1.0]));
                [self.origin, a].into_iter().chain(corner).chain([b]).collect()
            }
            _ => self.points(corners),
        }
    }

    /// The corners of a cone that this layout shows.
    pub fn vertices<'a>(&self, region: &'a Region) -> Vec<&'a Weight> {
        if self.layout != Layout::Tetrahedron || region.faces.is_empty() {
            return region.corners.iter().collect();
        }
        let mut vertices = Vec::new();
        for corner in region.faces.iter().flatten() {
            if !vertices.contains(&corner) {
                vertices.push(corner);
            }
        }
        vertices
    }
}

impl View {
    /// Zooms to the current cone.
    pub fn fit_step(&mut self, atlas: &Atlas) {
        if let Some(stop) = atlas.stop(self.step) {
            self.fit_cone(atlas, stop.region.id);
        }
    }

    pub fn fit_cone(&mut self, atlas: &Atlas, id: ConeId) {
        let camera = Camera::new(atlas, &Self { zoom: 1.0, centre: [0.0, 0.0], ..self.clone() });
        let corners = atlas.region(id).map(|region| camera.vertices(region)).unwrap_or_default();
        if corners.is_empty() {
            return;
        }
        let [low, high] = bounds(&Vec::from_iter(corners.iter().map(|w| camera.point(w))));
        let fits = [0, 1].map(|i| 0.62 * camera.window[1][i] / (high[i] - low[i]));
        let zoom = if distance(low, high) > 0.0 { fits[0].min(fits[1]) } else { 4.0 };
        self.zoom = zoom.clamp(1.0, Self::MAX_ZOOM);
        let lift = (self.size[1] - camera.window[1][1]) / 2.0 / self.zoom;
        let offset = along(along(mix(low, high, 0.5), self.size, -0.5), [0.0, 1.0], lift);
        self.centre = offset.map(|entry| entry / self.unit());
        self.pan([0.0, 0.0]);
    }

    /// Rescales the axes so that the selected cone, or else the current one, moves towards the middle.
    pub fn open_lens(&mut self, atlas: &Atlas) {
        let selected = self.selected.and_then(|id| atlas.region(id));
        let Some(region) = selected.or(atlas.stop(self.step).map(|stop| &stop.region)) else {
            return;
        };
        self.reset();
        let camera = Camera::new(atlas, self);
        let mean = |weights: Vec<&Weight>, i: usize| {
            weights.iter().map(|weight| weight.in_simplex()[i]).sum::<f64>() / weights.len() as f64
        };
        // A cone that only touches the slice can miss a variable, which then keeps its scale.
        let factor = |i: usize| {
            let whole = match camera.layout {
                Layout::Slice => mean(atlas.frame.corners.iter().collect(), i),
                _ => 1.0 / atlas.variables() as f64,
            };
            Some(whole / mean(camera.vertices(region), i)).filter(|f| f.is_normal()).unwrap_or(1.0)
        };
        // Going only most of the way leaves the rest of the fan in sight.
        self.lens = (0..atlas.variables()).map(|i| factor(i).powf(0.75)).collect();
    }
}
