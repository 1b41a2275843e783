//! `fanwalk draw` and `fanwalk handout`.

use super::png::png;
use super::session::{Session, seconds, warn, write};
use super::walk::MethodFlags;
use crate::answer::{Error, WalkOptions};
use crate::figure::{Colouring, Scene};
use crate::text::Problem;
use crate::worker::{DrawOptions, FigureKind, draw, handout};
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
    /// [default: tikz if the file ends in .tex or .tikz, png if in .png, else svg]
    #[arg(long)]
    format: Option<FigureFormat>,
    #[command(flatten)]
    picture: PictureFlags,
}

#[derive(clap::Args)]
#[command(mut_arg("json", |json| json.hide(true)))]
pub struct HandoutFlags {
    #[command(flatten)]
    session: Session,
    /// Write to this file instead of standard output
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    picture: PictureFlags,
}

#[derive(clap::Args)]
struct PictureFlags {
    /// What to draw
    #[arg(long, default_value = "fan")]
    figure: FigureKind,
    /// Show the basis after this many changes
    #[arg(long, default_value_t = 0)]
    step: usize,
    /// What the colour of a cone tells
    #[arg(long, default_value = "visited", value_parser = colouring())]
    colour: Colouring,
    /// Draw the graph of flips over the cones
    #[arg(long)]
    flips: bool,
    /// Light the walls and vertices that belong to the tropical variety
    #[arg(long)]
    tropical: bool,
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
    Png,
    Tikz,
}

fn colouring() -> impl TypedValueParser<Value = Colouring> {
    let names = PossibleValuesParser::new(Colouring::ALL.map(Colouring::name));
    names.try_map(|name| Colouring::from_name(&name).ok_or("no such colouring"))
}

impl DrawFlags {
    pub fn run(self) -> Result<(), Error> {
        if self.session.json {
            return Err(Error::input("draw writes SVG, PNG or TikZ, not JSON"));
        }
        let scene = self.picture.scene(self.session.problem()?, &self.session)?;
        let ending = self.output.as_ref().and_then(|file| file.extension()?.to_str());
        let bytes = match (self.format, ending) {
            (Some(FigureFormat::Tikz), _) | (None, Some("tex" | "tikz")) => {
                scene.tikz().into_bytes()
            }
            (Some(FigureFormat::Png), _) | (None, Some("png")) => png(&scene)?,
            (None, Some(other @ ("pdf" | "jpg" | "eps"))) => {
                return Err(Error::input(format_args!(
                    "draw writes .svg, .png or .tex, not .{other}"
                )));
            }
            _ => scene.svg().into_bytes(),
        };
        write(self.output.as_deref(), &bytes)
    }
}

impl HandoutFlags {
    pub fn run(self) -> Result<(), Error> {
        let ending = self.output.as_ref().and_then(|file| file.extension()?.to_str());
        if self.session.json {
            return Err(Error::input("handout writes LaTeX, not JSON"));
        } else if ending == Some("pdf") {
            return Err(Error::input("handout writes .tex, which pdflatex turns into .pdf"));
        }
        let (problem, plan) = self.picture.method.read(&self.session)?;
        let figure = self.picture.scene(problem.clone(), &self.session)?.tikz();
        let text = self.session.compute(|context| {
            (context.progress)(format_args!("proving every step"));
            Ok(handout(&problem, plan, &figure, context.budget)?)
        })?;
        write(self.output.as_deref(), text.as_bytes())
    }
}

impl PictureFlags {
    fn scene(&self, problem: Problem, session: &Session) -> Result<Scene, Error> {
        let still = session.compute(|context| draw(problem, &self.options(), context))?;
        if !still.complete {
            warn(format_args!(
                "fanwalk: note: not every cone is drawn; --explore gives more time\n"
            ));
        }
        Ok(still.scene)
    }

    fn options(&self) -> DrawOptions {
        let Self { figure, step, colour, flips, lens, fit, turn, explore, .. } = *self;
        let WalkOptions { algorithm, eliminate, start_degree, target_degree, .. } =
            self.method.clone().options();
        DrawOptions {
            figure,
            step,
            colour,
            flips,
            tropical: self.tropical,
            lens,
            fit,
            third: self.third.clone(),
            turn,
            width: self.width.into(),
            height: self.height.into(),
            explore,
            algorithm,
            eliminate,
            start_degree,
            target_degree,
        }
    }
}
