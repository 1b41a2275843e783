//! `fanwalk draw`.

use super::session::{Session, print, seconds, warn};
use super::walk::MethodFlags;
use crate::algebra::{Budget, Halt};
use crate::answer::{self, Context, Error};
use crate::fan::Cut;
use crate::figure::{self, Atlas, Colouring, Scene, Solid, View};
use crate::text::Problem;
use crate::walk::{Plan, convert};
use crate::worker::AtlasBuilder;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::value_parser;
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(mut_arg("json", |json| json.hide(true)))]
pub struct DrawFlags {
    #[command(flatten)]
    session: Session,
    /// Write to this file instead of standard output
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// [default: tikz if the file ends in .tex or .tikz, else svg]
    #[arg(long)]
    format: Option<FigureFormat>,
    /// What to draw
    #[arg(long, default_value = "fan")]
    figure: Figure,
    /// Show the basis after this many changes
    #[arg(long, default_value_t = 0)]
    step: usize,
    /// What the colour of a cone tells
    #[arg(long, default_value = "visited", value_parser = colouring())]
    colour: Colouring,
    /// Draw the graph of flips over the cones
    #[arg(long)]
    flips: bool,
    /// Rescale the axes to open up the step's cone
    #[arg(long)]
    lens: bool,
    /// Zoom to the step's cone
    #[arg(long)]
    fit: bool,
    /// The weight that spans the slice with σ and τ, from four variables on
    #[arg(long, value_name = "WEIGHT")]
    third: Option<String>,
    /// Turn the slice about the path
    #[arg(long, value_name = "DEGREES", default_value_t = 0, allow_negative_numbers = true)]
    turn: i32,
    /// In pixels
    #[arg(long, default_value_t = 720, value_parser = value_parser!(u16).range(240..=8000))]
    width: u16,
    /// In pixels
    #[arg(long, default_value_t = 640, value_parser = value_parser!(u16).range(240..=8000))]
    height: u16,
    /// Look for the cones around the path for this long, then draw those found
    #[arg(long, value_name = "SECONDS", default_value_t = 20.0, value_parser = seconds)]
    explore: f64,
    #[command(flatten)]
    method: MethodFlags,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum FigureFormat {
    Svg,
    Tikz,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Figure {
    /// The fan with the path, or from four variables on a slice of it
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

fn colouring() -> impl TypedValueParser<Value = Colouring> {
    let names = PossibleValuesParser::new(Colouring::ALL.map(Colouring::name));
    names.try_map(|name| Colouring::from_name(&name).ok_or("no such colouring"))
}

impl DrawFlags {
    pub fn run(self) -> Result<(), Error> {
        if self.session.json {
            return Err(Error::input("draw writes SVG or TikZ, not JSON"));
        }
        let mut problem = self.session.problem()?;
        let plan = self.method.clone().options().plan(&problem)?;
        answer::aim(&mut problem, &plan.eliminate);
        let scene = self.session.compute(|context| self.scene(&problem, &plan, context))?;
        let ending = self.output.as_ref().and_then(|file| file.extension()?.to_str());
        let text = match (self.format, ending) {
            (Some(FigureFormat::Tikz), _) | (None, Some("tex" | "tikz")) => scene.tikz(),
            (None, Some(other @ ("png" | "pdf" | "jpg" | "eps"))) => {
                return Err(Error::input(format_args!("draw writes .svg or .tex, not .{other}")));
            }
            _ => scene.svg(),
        };
        let Some(file) = &self.output else { return print(text) };
        std::fs::write(file, text)
            .map_err(|error| Error::input(format_args!("cannot write {}: {error}", file.display())))
    }

    fn scene(&self, problem: &Problem, plan: &Plan, context: &Context) -> Result<Scene, Error> {
        let solid = self.figure == Figure::Tetrahedron;
        if solid && problem.names.len() != 4 {
            let count = problem.names.len();
            return Err(Error::input(format_args!(
                "the tetrahedron needs 4 variables, not {count}"
            )));
        }
        let atlas = self.atlas(problem, plan, context)?;
        let (step, stops) = (self.step, &atlas.route.stops);
        if step >= stops.len() {
            let last = stops.len() - 1;
            return Err(Error::input(format_args!("there is no step {step}: the last is {last}")));
        }
        let size = [self.width, self.height].map(f64::from);
        let (colouring, flips) = (self.colour, self.flips);
        let mut view = View { size, step, solid, colouring, flips, ..View::default() };
        if self.lens {
            view.open_lens(&atlas);
        }
        if self.fit {
            view.fit_step(&atlas);
        }
        Ok(match self.figure {
            Figure::Fan | Figure::Tetrahedron => figure::scene(&atlas, &[], &view),
            Figure::Strip => figure::strip(&atlas, &view),
            Figure::Staircase => {
                let before = step.checked_sub(1).map(|step| &stops[step].region.leads[..]);
                figure::staircase(&problem.names, &stops[step].region.leads, before, &view)
            }
            Figure::Polytope => {
                let fan = answer::first_cone(problem, false, context.budget)?;
                Solid::of(fan, context.budget)?.scene(&atlas, &view)
            }
        })
    }

    fn atlas(&self, problem: &Problem, plan: &Plan, context: &Context) -> Result<Atlas, Error> {
        let cut = Cut { third: self.third.clone(), turn: self.turn };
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
        if matches!(self.figure, Figure::Fan | Figure::Tetrahedron) {
            let deadline = (context.clock)() + self.explore;
            let late = || (context.clock)() > deadline;
            let poll = || if late() { Err(Halt::Time) } else { context.budget.poll() };
            let explored = builder.explore(&Budget::polling(&poll), &mut |update| {
                atlas.apply(update);
                (context.progress)(format_args!(
                    "{} cones found around the path",
                    atlas.tiles.len()
                ));
            });
            match explored {
                Err(Halt::Time) if late() => {
                    warn(format_args!(
                        "fanwalk: note: not every cone is drawn; --explore gives more time\n"
                    ));
                }
                explored => explored?,
            }
        }
        Ok(atlas)
    }
}
