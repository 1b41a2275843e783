//! From each `TropicalAsk` to its events.

use super::complex::{CellComplex, Outlook};
use super::sketching::sketch;
use super::walls::tropical_faces;
use super::words;
use crate::answer::{Error, Sheet, tropical};
use crate::figure::{Sketch, Turn, View};
use crate::ideal::tropical::initial_ideal;
use crate::text::Problem;
use crate::worker::{Event, Failure, Host, Input, Medium, TropicalAsk};
use num_bigint::BigInt;

pub fn run(ask: &TropicalAsk, host: &dyn Host, sheet: &mut Sheet) -> Result<(), Failure> {
    let budget = sheet.budget;
    let read = |input: &Input| input.read(host.reader(), budget).map(|(problem, _)| problem);
    match ask {
        TropicalAsk::Variety(input, valuation, min) => {
            let problem = read(input)?;
            let valuation = problem.names.iter().position(|name| name == valuation);
            variety(&problem, Outlook { valuation, min: *min }, host, sheet)
        }
        TropicalAsk::Walls(input, cut, tiles) => {
            let mut send = |corners| host.emit(Event::Face(corners));
            Ok(tropical_faces(&read(input)?.system, cut, *tiles, budget, &mut send)?)
        }
        TropicalAsk::Weight(input, weight) => {
            let entries = Vec::from_iter(weight.split(',').map(String::from));
            judge(&read(input)?, &entries, &entries.join(", "), None, sheet)
        }
        TropicalAsk::Piece(input, sketch, piece) => {
            let sketch = unpacked(sketch)?;
            let piece = &sketch.pieces[piece % sketch.pieces.len()];
            judge(&read(input)?, &piece.weight, &piece.shown_weight, Some(&piece.title), sheet)
        }
        &TropicalAsk::Picture(ref sketch, [yaw, pitch], lit, ref point, medium) => {
            let sketch = unpacked(sketch)?;
            // Going through the pieces, the first follows the last.
            let lit = lit.map(|piece| piece % sketch.pieces.len());
            let view =
                View { size: sketch.file_size(), turn: Turn { yaw, pitch }, ..View::default() };
            host.emit(Event::File(match medium {
                Medium::Page(size, present) => {
                    sketch.markup(&View { size, present, point: point.clone(), ..view }, lit)
                }
                Medium::Svg => sketch.still(&view, lit).svg(),
                Medium::Tikz => sketch.still(&view, lit).tikz(),
            }));
            Ok(())
        }
    }
}

fn damaged(error: serde_json::Error) -> Failure {
    Failure::new(format!("the variety cannot be drawn ({error})"))
}

fn unpacked(json: &str) -> Result<Sketch, Failure> {
    serde_json::from_str(json).map_err(damaged)
}

fn variety(
    problem: &Problem,
    outlook: Outlook,
    host: &dyn Host,
    sheet: &mut Sheet,
) -> Result<(), Failure> {
    let failure = |error: Error| Failure::new(error.message);
    let variety = tropical::variety(problem, sheet.context).map_err(failure)?;
    let complex = CellComplex::of(&variety, outlook);
    match sketch(&variety, &complex, &problem.names) {
        Ok(sketch) => host.emit(Event::File(serde_json::to_string(&sketch).map_err(damaged)?)),
        Err(_) if variety.dimension.is_none() => sheet.text(
            "The ideal holds a monomial, and so does every initial ideal. \
             At each of its zeros, some coordinate is 0.",
        ),
        Err(reason) => sheet.text(format!("There is no picture, since {reason}.")),
    }
    if let Some(t) = outlook.valuation {
        words::cut(&complex, t, &problem.names).into_iter().for_each(|block| sheet.show(block));
        sheet.heading(format!("The whole fan, with ${}$ as a variable", problem.names[t]));
    }
    tropical::describe(problem, &variety, outlook.min, sheet).map_err(failure)
}

/// Says whether a weight lies in the variety. `shown` is how it is written for the reader.
fn judge(
    problem: &Problem,
    entries: &[String],
    shown: &str,
    piece: Option<&str>,
    sheet: &Sheet,
) -> Result<(), Failure> {
    let weight = Vec::from_iter(entries.iter().filter_map(|entry| entry.parse::<BigInt>().ok()));
    if weight.len() != problem.names.len() {
        return Err(Failure::new(format!("({shown}) is no weight for these variables")));
    }
    let initial = initial_ideal(&problem.system, &weight, sheet.budget)?;
    words::weight(&initial, shown, piece, &problem.names).into_iter().for_each(|it| sheet.show(it));
    Ok(())
}
