//! The variety's picture for the command.

use super::complex::{CellComplex, Outlook};
use super::sketching::sketch;
use crate::figure::{Scene, View};
use crate::ideal::tropical::TropicalVariety;

/// The picture that the page saves before anything is turned or lit, or the reason why there is none.
pub fn tropical_scene(
    variety: &TropicalVariety,
    names: &[String],
    outlook: Outlook,
) -> Result<Scene, String> {
    let sketch = sketch(variety, &CellComplex::of(variety, outlook), names)?;
    Ok(sketch.still(&View { size: sketch.file_size(), ..View::default() }, None))
}
