//! A scene as a PNG file, sharp enough for a slide.

use crate::answer::Error;
use crate::figure::Scene;
use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::fontdb::Database;
use resvg::usvg::{Options, Tree};

const LONGER_SIDE: f32 = 2400.0;
/// For the SVG's `sans-serif` and `serif`, in case none of the fonts that it names is installed.
const SANS: [&str; 4] = ["DejaVu Sans", "Liberation Sans", "Noto Sans", "Verdana"];
const SERIF: [&str; 4] = ["DejaVu Serif", "Liberation Serif", "Noto Serif", "Georgia"];

/// The first of the `wishes` that is installed, or else any family.
fn family(fonts: &Database, wishes: &[&str]) -> Option<String> {
    let installed = || fonts.faces().flat_map(|face| &face.families).map(|(name, _)| name);
    let wished = wishes.iter().find_map(|wish| installed().find(|name| name == wish));
    wished.or(installed().next()).cloned()
}

pub fn png(scene: &Scene) -> Result<Vec<u8>, Error> {
    let mut options = Options::default();
    let fonts = options.fontdb_mut();
    fonts.load_system_fonts();
    let Some((sans, serif)) = family(fonts, &SANS).zip(family(fonts, &SERIF)) else {
        return Err(Error::input("no font is installed for a PNG's labels: write an SVG instead"));
    };
    fonts.set_sans_serif_family(sans);
    fonts.set_serif_family(serif);
    let failed = |reason: &dyn std::fmt::Display| {
        Error::input(format_args!("cannot make the PNG: {reason}"))
    };
    let tree = Tree::from_str(&scene.svg(), &options).map_err(|error| failed(&error))?;
    let size = tree.size();
    let scale = (LONGER_SIDE / size.width().max(size.height())).max(1.0);
    let [width, height] = [size.width(), size.height()].map(|side| (side * scale).round() as u32);
    let mut pixels = Pixmap::new(width, height).ok_or_else(|| failed(&"it has no area"))?;
    resvg::render(&tree, Transform::from_scale(scale, scale), &mut pixels.as_mut());
    pixels.encode_png().map_err(|error| failed(&error))
}
