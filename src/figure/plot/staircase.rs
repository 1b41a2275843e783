//! The standard monomials of an initial ideal, as squares or cubes, and how a step changed them.

use crate::algebra::CompactSort;
use crate::algebra::monomial::divides;
use crate::figure::scene::flat::{along, bounds, direction, middle, mix};
use crate::figure::scene::label::{self, Room, counted, plain};
use crate::figure::scene::legend::{Legend, Sample};
use crate::figure::{Form, Ink, Mark, Point, Scene, View};

/// A box of the grid, by its index along each of three axes.
type Cell = [usize; 3];

#[derive(Clone, Copy, PartialEq)]
enum CellState {
    Ideal,
    Standard,
    Joined,
    Left,
}

/// The number of standard monomials in the first `n` variables: `Some(None)` if infinite, and
/// `None` if it would take more than `effort` to count, or is too large.
fn standard_count(leads: &[&[u32]], n: usize, effort: &mut usize) -> Option<Option<u128>> {
    *effort = effort.checked_sub(1 + leads.len() * n)?;
    let Some(last) = n.checked_sub(1) else { return Some(Some(leads.is_empty().into())) };
    let pure = leads.iter().filter(|lead| lead[..last].iter().all(|&e| e == 0));
    let Some(top) = pure.map(|lead| lead[last]).min() else { return Some(None) };
    let levels = sorted(leads.iter().map(|lead| lead[last].min(top)).chain([0]));
    let mut count = 0u128;
    for pair in levels.windows(2) {
        let layer = Vec::from_iter(leads.iter().copied().filter(|lead| lead[last] <= pair[0]));
        let Some(each) = standard_count(&layer, last, effort)? else { return Some(None) };
        count = count.checked_add(each.checked_mul((pair[1] - pair[0]).into())?)?;
    }
    Some(Some(count))
}

fn sorted(values: impl Iterator<Item = u32>) -> Vec<u32> {
    let mut values = Vec::from_iter(values);
    values.compact_sort_by(Ord::cmp);
    values.dedup();
    values
}

/// The monomials in the last three variables at most, in boxes on which both ideals are constant.
struct Grid {
    /// For each axis, the exponent at which each box starts.
    starts: [Vec<u32>; 3],
    /// The generators that lie in these variables, now and before.
    leads: [Vec<Vec<u32>>; 2],
    to_scale: bool,
    cut_off: bool,
}

impl Grid {
    fn new(ideals: [&[Vec<u32>]; 2], n: usize) -> Self {
        let hidden = n.saturating_sub(3);
        let leads = ideals.map(|leads| {
            let shown = leads.iter().filter(|lead| lead[..hidden].iter().all(|&e| e == 0));
            Vec::from_iter(shown.map(|lead| [&lead[hidden..], &[0, 0]].concat()[..3].to_vec()))
        });
        let limit = if n < 3 { 48 } else { 32 };
        let (mut to_scale, mut cut_off) = (true, false);
        let starts = [0, 1, 2].map(|axis| {
            let mut steps = sorted(leads.iter().flatten().map(|lead| lead[axis]).chain([0]));
            match steps[steps.len() - 1] {
                _ if axis >= n => vec![0],
                most if most < limit => (0..=most.max(2) + 1).collect(),
                _ => {
                    (to_scale, cut_off) = (false, cut_off || steps.len() > limit as usize);
                    steps.truncate(limit as usize);
                    steps
                }
            }
        });
        Self { starts, leads, to_scale, cut_off }
    }

    fn size(&self) -> Cell {
        [0, 1, 2].map(|axis| self.starts[axis].len())
    }

    fn cells(&self) -> impl Iterator<Item = Cell> + use<> {
        let [a, b, c] = self.size();
        (0..a * b * c).map(move |i| [i % a, i / a % b, i / (a * b)])
    }

    fn state(&self, cell: Cell) -> CellState {
        let monomial: Option<Vec<u32>> =
            (0..3).map(|i| self.starts[i].get(cell[i]).copied()).collect();
        let Some(monomial) = monomial else { return CellState::Ideal };
        match self.leads.each_ref().map(|leads| leads.iter().any(|lead| divides(lead, &monomial))) {
            [true, true] => CellState::Ideal,
            [false, false] => CellState::Standard,
            [false, true] => CellState::Joined,
            [true, false] => CellState::Left,
        }
    }
}

/// `before` is the initial ideal of the step before, if there is one.
pub fn staircase(
    names: &[String],
    leads: &[Vec<u32>],
    before: Option<&[Vec<u32>]>,
    view: &View,
) -> Scene {
    let (n, k) = (names.len(), view.scale());
    let grid = Grid::new([leads, before.unwrap_or(leads)], n);
    let shown = &names[n.saturating_sub(3)..];
    let legend = legend(names, leads, &grid, before.is_some());
    let (key, foot) = legend.draw(view);
    let window = [[0.0, 0.0], [view.size[0], view.size[1] - foot]];
    // The first axis points to the front left, as the first variable lies in the triangle.
    let turn = view.turn.starting_at(240.0, 24.0);
    let project = |p: [f64; 3]| if n < 3 { [p[0], -p[1], 0.0] } else { turn.apply(p) };
    let flat = |p: [f64; 3]| [project(p)[0], project(p)[1]];
    let size = grid.size().map(|length| length as f64);
    let tips = Vec::from_iter(
        (0..shown.len()).map(|a| [0, 1, 2].map(|i| f64::from(i == a) * (size[i] + 0.4))),
    );
    let cells = grid.cells().map(|cell| (cell, grid.state(cell)));
    let mut cells = Vec::from_iter(cells.filter(|&(_, state)| n < 3 || state != CellState::Ideal));
    let corner = |cell: Cell, offset: [f64; 3]| [0, 1, 2].map(|i| cell[i] as f64 + offset[i]);
    let offsets = || (0..8).map(|bits| [0, 1, 2].map(|i| f64::from(bits >> i & 1)));
    let outer =
        cells.iter().flat_map(|&(cell, _)| offsets().map(move |offset| corner(cell, offset)));
    let [low, high] =
        bounds(&Vec::from_iter(outer.chain(tips.clone()).chain([[0.0; 3]]).map(flat)));
    let fits = [0, 1].map(|i| (window[1][i] - 64.0 * k).max(1.0) / (high[i] - low[i]));
    let unit = fits[0].min(fits[1]).min(58.0 * k);
    let origin = along(window[1].map(|side| side / 2.0), mix(low, high, 0.5), -unit);
    let place = |p: [f64; 3]| along(origin, flat(p), unit);

    let axes = tips.iter().map(|&tip| vec![origin, place(tip)]);
    let mut marks = vec![Form::Lines(axes.collect()).stroke(Ink::Muted, 1.2 * k)];
    let depth = |cell: Cell| project(corner(cell, [0.5; 3]))[2];
    cells.compact_sort_by(|a, b| depth(a.0).total_cmp(&depth(b.0)));
    for &(cell, state) in &cells {
        for axis in if n < 3 { 2..3 } else { 0..3 } {
            let forward = n < 3 || project([0, 1, 2].map(|i| f64::from(i == axis)))[2] > 0.0;
            let mut next = cell;
            next[axis] = if forward { cell[axis] + 1 } else { cell[axis].wrapping_sub(1) };
            let cover = grid.state(next);
            if cover == CellState::Ideal || (cover == CellState::Left && state != CellState::Left) {
                let square = [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0]].map(|[u, v]| {
                    let mut offset = [f64::from(forward), u, v];
                    offset.rotate_right(axis);
                    place(corner(cell, offset))
                });
                let endless = (0..shown.len()).any(|i| cell[i] + 1 == grid.size()[i]);
                marks.extend(face(square, state, [0.07, 0.17, 0.0][axis], endless, unit));
            }
        }
    }

    let mut room = Room::new(window);
    for (name, &tip) in shown.iter().zip(&tips) {
        let away = (direction(origin, place(tip)), 3.0 * k);
        marks.extend(room.beside(place(tip), away, label::variable(name), (16.0 * k, Ink::Text)));
    }
    let generators = grid.leads[0].iter().filter_map(|lead| {
        let index = |axis: usize| grid.starts[axis].binary_search(&lead[axis]).ok();
        Some((lead, place(corner([index(0)?, index(1)?, index(2)?], [0.5; 3]))))
    });
    let (generators, radius) = (Vec::from_iter(generators), (unit / 6.0).clamp(2.0, 4.0 * k));
    for &(_, at) in &generators {
        room.take(label::extent(at, [radius; 2]));
        marks.push(Form::Disc(at, radius).fill(Ink::Text).stroke(Ink::Paper, 1.0));
    }
    for (lead, at) in generators {
        let away = if n < 3 { [0.7, -0.7] } else { direction(origin, at) };
        let text = label::monomial(shown, lead);
        marks.extend(room.beside(at, (away, radius + 0.5), text, (13.0 * k, Ink::Text)));
    }
    for (axis, starts) in grid.starts.iter().enumerate().filter(|&(axis, _)| n < 3 && axis < n) {
        for (index, start) in starts.iter().enumerate() {
            let at = place([0, 1, 2].map(|i| f64::from(i == axis) * (index as f64 + 0.5)));
            let text = plain(start.to_string());
            let half = label::half_size(&text, 11.0 * k);
            let at = along(at, [[0.0, 11.0 * k], [-half[0] - 4.0 * k, 0.0]][axis], 1.0);
            if room.is_vacant(label::extent(at, half)) {
                room.take(label::extent(at, half));
                marks.push(Form::Text(at, text, 11.0 * k).fill(Ink::Muted));
            }
        }
    }
    marks.extend(key);
    let description = format!("The staircase of the initial ideal. {}", legend.notes.join(" "));
    Scene { size: view.size, description, marks }
}

/// One square. What joined has a plus and what left a minus, so colour is not the only signal.
fn face(square: [Point; 4], state: CellState, shade: f64, endless: bool, unit: f64) -> Vec<Mark> {
    let (polygon, width) = (Form::Polygon(square.into()), (unit / 24.0).clamp(0.4, 1.0));
    let mut marks = vec![match state {
        CellState::Ideal => polygon.clone().fill(Ink::Cone).stroke(Ink::Paper, width),
        CellState::Standard if endless => {
            polygon.clone().fill(Ink::Visited).stroke(Ink::Wall, width)
        }
        CellState::Standard => polygon.clone().fill(Ink::Current).stroke(Ink::Path, width),
        CellState::Joined => polygon.clone().fill(Ink::Ramp(2)).stroke(Ink::Series(2), width),
        CellState::Left => polygon
            .clone()
            .fill(Ink::Facet)
            .opacity(0.16 + shade)
            .stroke(Ink::Facet, width)
            .dash([3.0, 3.0]),
    }];
    if state == CellState::Left {
        marks.insert(0, polygon.clone().fill(Ink::Paper).opacity(0.6));
    }
    if shade > 0.0 && state != CellState::Left {
        marks.push(polygon.fill(Ink::Path).opacity(shade));
    }
    // Off centre, because the dot of a leading term may be there.
    let centre = mix(middle(&square), square[0], if state == CellState::Left { 0.45 } else { 0.0 });
    let bar = |axis: Point| vec![along(centre, axis, -unit / 9.0), along(centre, axis, unit / 9.0)];
    marks.extend(match state {
        CellState::Joined => {
            Some(Form::Lines(vec![bar([1.0, 0.0]), bar([0.0, 1.0])]).stroke(Ink::Text, 1.3 * width))
        }
        CellState::Left if shade == 0.0 => {
            Some(Form::line(bar([1.0, 0.0])).stroke(Ink::Facet, 2.0 * width))
        }
        _ => None,
    });
    marks
}

fn legend(names: &[String], leads: &[Vec<u32>], grid: &Grid, stepped: bool) -> Legend {
    let (mut legend, n) = (Legend::default(), names.len());
    let count = standard_count(&Vec::from_iter(leads.iter().map(Vec::as_slice)), n, &mut 5_000_000);
    legend.key(Sample::Area(Ink::Current), "standard");
    if count == Some(None) {
        legend.key(Sample::Area(Ink::Visited), "and so on");
    }
    if stepped {
        legend.key(Sample::Area(Ink::Ramp(2)), "+ joined");
        legend.key(Sample::Line(Ink::Facet, Some([3.0, 4.0])), "− left");
    }
    legend.notes.push(match count {
        Some(Some(count)) => counted(count, "standard monomial") + ". Dots are the leading terms.",
        Some(None) => "Infinitely many standard monomials. Dots are the leading terms.".into(),
        None => "Too many standard monomials to count here.".into(),
    });
    if n > 3 {
        legend.notes.push(format!("Only those in {} are drawn.", names[n - 3..].join(", ")));
    }
    legend
        .notes
        .extend((!grid.to_scale).then(|| "Not to scale: a box spans many exponents.".into()));
    legend.notes.extend(grid.cut_off.then(|| "The staircase goes on beyond the picture.".into()));
    legend
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn standard_monomials_are_counted_without_listing_them() {
        let count = |leads: &[&[u32]]| standard_count(leads, leads[0].len(), &mut 1000);
        assert_eq!(count(&[&[3, 0], &[1, 1], &[0, 2]]), Some(Some(4)));
        assert_eq!(count(&[&[1 << 30, 0], &[0, 1 << 30]]), Some(Some(1 << 60)));
        assert_eq!(count(&[&[0, 0, 0]]), Some(Some(0)));
        assert_eq!(count(&[&[1, 1], &[0, 2]]), Some(None));
    }

    #[test]
    fn a_step_marks_what_joined_and_what_left() {
        let grid = Grid::new([&[vec![1, 0], vec![0, 2]], &[vec![2, 0], vec![0, 1]]], 2);
        let with = |state| Vec::from_iter(grid.cells().filter(|&cell| grid.state(cell) == state));
        assert_eq!(with(CellState::Joined), [[0, 1, 0]]);
        assert_eq!(with(CellState::Left), [[1, 0, 0]]);
    }
}
