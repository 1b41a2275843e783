//! The symmetries of a graph that a drawing can show as a rotation.

use crate::algebra::CompactSort;

/// How many automorphisms are sampled, and how many choices the search for one may make.
const SAMPLES: usize = 80;
const CHOICES: usize = 2000;

/// An automorphism whose cycles all have one length, but perhaps for one vertex that stays.
pub struct Rotation {
    pub cycles: Vec<Vec<usize>>,
}

impl Rotation {
    pub fn order(&self) -> usize {
        self.cycles[0].len()
    }

    fn of(images: &[usize]) -> Option<Self> {
        let (mut cycles, mut seen) = (Vec::new(), vec![false; images.len()]);
        for start in 0..images.len() {
            let (mut cycle, mut vertex) = (Vec::new(), start);
            while !std::mem::replace(&mut seen[vertex], true) {
                cycle.push(vertex);
                vertex = images[vertex];
            }
            if cycle.len() > 1 {
                cycles.push(cycle);
            }
        }
        let order = cycles.first()?.len();
        let is_even = cycles.iter().all(|cycle| cycle.len() == order);
        (order > 2 && is_even && order * cycles.len() + 1 >= images.len())
            .then_some(Self { cycles })
    }
}

/// Some rotations, the highest order first, and no two that move the vertices equally far.
/// `distances` are those in the graph.
pub fn rotations(distances: &[Vec<usize>]) -> Vec<Rotation> {
    let (mut random, mut found, mut kinds) = (fastrand::Rng::with_seed(1), Vec::new(), Vec::new());
    for _ in 0..SAMPLES {
        let (mut images, mut choices) = (Vec::new(), CHOICES);
        if !extend(&mut images, distances, &mut random, &mut choices) {
            continue;
        }
        let mut power = images.clone();
        for _ in 0..distances.len() {
            if let Some(rotation) = Rotation::of(&power) {
                let mut moves = Vec::from_iter((0..power.len()).map(|v| distances[v][power[v]]));
                moves.compact_sort();
                let kind = (rotation.order(), moves);
                if !kinds.contains(&kind) {
                    kinds.push(kind);
                    found.push(rotation);
                }
            }
            power = power.iter().map(|&vertex| images[vertex]).collect();
        }
    }
    found.compact_sort_by_key(|rotation| rotation.cycles.len());
    found
}

/// Extends the `images` of the first vertices to a random map that keeps all distances.
fn extend(
    images: &mut Vec<usize>,
    distances: &[Vec<usize>],
    random: &mut fastrand::Rng,
    choices: &mut usize,
) -> bool {
    let Some(row) = distances.get(images.len()) else { return true };
    let total = |row: &[usize]| row.iter().sum::<usize>();
    let fits = |&image: &usize| {
        images.iter().zip(row).all(|(&other, &distance)| distances[image][other] == distance)
            && total(&distances[image]) == total(row)
    };
    let mut candidates = Vec::from_iter((0..distances.len()).filter(fits));
    random.shuffle(&mut candidates);
    for image in candidates {
        if *choices == 0 {
            break;
        }
        *choices -= 1;
        images.push(image);
        if extend(images, distances, random, choices) {
            return true;
        }
        images.pop();
    }
    false
}
