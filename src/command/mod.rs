//! The `fanwalk` command. Each subcommand reads one problem and prints one report.

mod cases;
mod compare;
mod draw;
mod export;
mod fan;
mod png;
mod question;
mod session;
mod tropical;
mod walk;

use crate::answer::Error;
use clap::{CommandFactory, Parser};
use std::process::ExitCode;

/// The Gröbner walk, made visible: converts Gröbner bases exactly, and computes and draws their fans.
#[derive(Parser)]
#[command(name = "fanwalk", version, after_help = AFTER_HELP)]
enum Command {
    /// Convert the Gröbner basis from the start order to the target order
    Walk(walk::WalkFlags),
    /// Run several algorithms, and tabulate how hard each found the conversion
    Compare(compare::CompareFlags),
    /// List every marked reduced basis, with its cone's rays and facets
    Fan(fan::FanFlags),
    /// Give the tropical variety: the weights whose initial ideals hold no monomial
    Tropical(tropical::TropicalFlags),
    /// Split the values of the parameters into cases, each with one basis
    Cases(cases::CasesFlags),
    /// Draw the fan and the walk, as SVG, PNG or TikZ
    Draw(draw::DrawFlags),
    /// Write the whole walk as a LaTeX document, with the figure and each crossing's working
    Handout(draw::HandoutFlags),
    /// Write the problem or a basis as text, LaTeX, JSON, or a script for another system
    Export(export::ExportFlags),
    #[command(flatten)]
    Question(question::QuestionCommand),
    /// Print the completions for a shell
    Completions { shell: clap_complete::Shell },
}

const AFTER_HELP: &str = "\
A problem is a list of polynomials, with these lines before it if their defaults do not suit:

  field: GF(32003)      QQ by default
  parameters: a, b      none by default; \"where: a^2 - 2\" binds them
  vars: x, y, z         the names used, by default
  from: grevlex         also lex, grlex, lex(z > y > x), weight(5,4,1; lex),
  to: lex               eliminate(u, v) and matrix(1 3 0; 1 1 1; 1 0 0)
  ideal:

Example: echo 'x^2 - y, xz - y^2 + yz' | fanwalk walk -

The exit status is 0 on success, 2 on bad input, and 3 when time or memory ran out.";

/// Runs the command on the arguments of this process.
pub fn main() -> ExitCode {
    let result: Result<(), Error> = match Command::parse() {
        Command::Walk(arguments) => arguments.run(),
        Command::Compare(arguments) => arguments.run(),
        Command::Fan(arguments) => arguments.run(),
        Command::Tropical(arguments) => arguments.run(),
        Command::Cases(arguments) => arguments.run(),
        Command::Draw(arguments) => arguments.run(),
        Command::Handout(arguments) => arguments.run(),
        Command::Export(arguments) => arguments.run(),
        Command::Question(question) => question.run(),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Command::command(), "fanwalk", &mut script);
            session::print(String::from_utf8_lossy(&script))
        }
    };
    let Err(error) = result else { return ExitCode::SUCCESS };
    session::warn(format_args!("fanwalk: {error}\n"));
    ExitCode::from(if error.is_out_of_budget() { 3 } else { 2 })
}
