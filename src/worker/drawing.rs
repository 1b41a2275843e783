//! One still picture of a walk, for the command and the libraries.

use super::AtlasBuilder;
use super::tropical::tropical_faces;
use crate::algebra::{Budget, Halt};
use crate::answer::{self, Context, Error, WalkOptions};
use crate::fan::Cut;
use crate::figure::{self, Atlas, Colouring, Scene, Solid, View};
use crate::text::Problem;
use crate::walk::{Algorithm, Plan, convert};
use serde::Deserialize;
use std::ops::RangeInclusive;

/// What to draw.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(not(target_arch = "wasm32"), derive(clap::ValueEnum))]
#[serde(rename_all = "lowercase")]
pub enum FigureKind {
    /// The fan with the path, or from four variables on a slice of it
    #[default]
    Fan,
    /// The visited cones as solids, in four variables
    Tetrahedron,
    /// The visited cones in a row
    Strip,
    /// The step's standard monomials
    Staircase,
    /// The Newton or state polytope, if it has dimension 2 or 3
    Polytope,
}

/// The flags of `fanwalk draw`, which are the options of the package's `draw` too.
#[derive(Clone, Debug, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct DrawOptions {
    pub figure: FigureKind,
    pub step: usize,
    pub colour: Colouring,
    pub flips: bool,
    pub tropical: bool,
    pub lens: bool,
    pub fit: bool,
    pub third: Option<String>,
    pub turn: i32,
    pub width: u32,
    pub height: u32,
    /// The seconds to spend on the cones around the path.
    pub explore: f64,
    pub algorithm: Algorithm,
    pub eliminate: Vec<String>,
    pub start_degree: Option<usize>,
    pub target_degree: Option<usize>,
}

impl Default for DrawOptions {
    fn default() -> Self {
        Self {
            figure: FigureKind::default(),
            step: 0,
            colour: Colouring::default(),
            flips: false,
            tropical: false,
            lens: false,
            fit: false,
            third: None,
            turn: 0,
            width: 720,
            height: 640,
            explore: 20.0,
            algorithm: Algorithm::default(),
            eliminate: Vec::new(),
            start_degree: None,
            target_degree: None,
        }
    }
}

const PIXELS: RangeInclusive<u32> = 240..=8000;

pub struct Still {
    pub scene: Scene,
    /// False if the time to explore ended before every cone was found.
    pub complete: bool,
}

pub fn draw(
    mut problem: Problem,
    options: &DrawOptions,
    context: &Context,
) -> Result<Still, Error> {
    let DrawOptions { figure, step, colour, flips, width, height, .. } = *options;
    if !PIXELS.contains(&width) || !PIXELS.contains(&height) {
        return Err(Error::input("a picture's width and height are from 240 to 8000 pixels"));
    }
    let (solid, count) = (figure == FigureKind::Tetrahedron, problem.names.len());
    if solid && count != 4 {
        return Err(Error::input(format_args!("the tetrahedron needs 4 variables, not {count}")));
    }
    let plan = options.plan(&problem)?;
    answer::aim(&mut problem, &plan.eliminate);
    let (atlas, complete) = atlas(&problem, &plan, options, context)?;
    let stops = &atlas.route.stops;
    if step >= stops.len() {
        let last = stops.len() - 1;
        return Err(Error::input(format_args!("there is no step {step}: the last is {last}")));
    }
    let size = [width, height].map(f64::from);
    let mut view = View { size, step, solid, colouring: colour, flips, ..View::default() };
    if options.tropical {
        let cut = Cut { third: options.third.clone(), turn: options.turn };
        let (tiles, mut faces) = (atlas.tiles.len(), Vec::new());
        tropical_faces(&problem.system, &cut, tiles, context.budget, &mut |it| faces.push(it))?;
        view.tropical = Some(faces.into());
    }
    if options.lens {
        view.open_lens(&atlas);
    }
    if options.fit {
        view.fit_step(&atlas);
    }
    let scene = match figure {
        FigureKind::Fan | FigureKind::Tetrahedron => figure::scene(&atlas, &[], &view),
        FigureKind::Strip => figure::strip(&atlas, &view),
        FigureKind::Staircase => {
            let before = step.checked_sub(1).map(|step| &stops[step].region.leads[..]);
            figure::staircase(&problem.names, &stops[step].region.leads, before, &view)
        }
        FigureKind::Polytope => {
            let fan = answer::first_cone(&problem, false, context.budget)?;
            Solid::of(fan, context.budget)?.scene(&atlas, &view)
        }
    };
    Ok(Still { scene, complete })
}

impl DrawOptions {
    fn plan(&self, problem: &Problem) -> Result<Plan, Error> {
        let Self { algorithm, start_degree, target_degree, .. } = *self;
        let eliminate = self.eliminate.clone();
        WalkOptions { algorithm, eliminate, start_degree, target_degree, ..WalkOptions::default() }
            .plan(problem)
    }
}

/// The walk with the cones around it, and whether those are all.
fn atlas(
    problem: &Problem,
    plan: &Plan,
    options: &DrawOptions,
    context: &Context,
) -> Result<(Atlas, bool), Error> {
    let cut = Cut { third: options.third.clone(), turn: options.turn };
    cut.typed(problem.names.len())?;
    let mut builder = AtlasBuilder::new(&problem.system, &problem.names, plan.algorithm, &cut)?;
    let (mut atlas, mut drawn) = (Atlas::default(), Ok(()));
    atlas.apply(builder.frame());
    (context.progress)(format_args!("no start basis yet"));
    convert(&problem.system, plan, context.budget, &mut |visit| {
        (context.progress)(format_args!("{} steps made", visit.index));
        if drawn.is_ok() {
            drawn = builder.visit(&visit, context.budget).map(|update| atlas.apply(update));
        }
    })?;
    drawn?;
    if atlas.route.stops.is_empty() {
        return Err(Error::input(
            "auto left out the costly start basis, so there is no path to draw; choose a walk",
        ));
    }
    if !matches!(options.figure, FigureKind::Fan | FigureKind::Tetrahedron) {
        return Ok((atlas, true));
    }
    let deadline = (context.clock)() + options.explore;
    let late = || (context.clock)() > deadline;
    let poll = || if late() { Err(Halt::Time) } else { context.budget.poll() };
    let explored = builder.explore(&Budget::polling(&poll), &mut |update| {
        atlas.apply(update);
        (context.progress)(format_args!("{} cones found around the path", atlas.tiles.len()));
    });
    match explored {
        Ok(()) => Ok((atlas, true)),
        Err(Halt::Time) if late() => Ok((atlas, false)),
        Err(halt) => Err(halt.into()),
    }
}
