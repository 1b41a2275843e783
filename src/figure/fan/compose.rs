//! The main picture, layer by layer: cones, walls, paths, then labels in order of importance.

use super::caption::{describe, legend};
use super::layout::Layout;
use super::picture::Picture;
use crate::figure::{Atlas, Route, Scene, View};

/// The fan with its walk. With `overlays`, their paths are drawn in place of the atlas's own.
pub fn scene(atlas: &Atlas, overlays: &[Route], view: &View) -> Scene {
    if atlas.frame.corners.is_empty() {
        return Scene { size: view.size, ..Scene::default() };
    }
    let mut picture = Picture::new(atlas, view);
    let (legend, foot) = legend(atlas, overlays, view).draw(view);
    picture.room.take([[0.0, view.size[1] - foot], view.size]);
    if !overlays.is_empty() {
        (picture.stops, picture.step) = (&[], usize::MAX);
    }
    match picture.camera.layout {
        Layout::Tetrahedron => picture.draw_tetrahedron(),
        _ => picture.draw_cones(),
    }
    if view.flips {
        picture.draw_flips();
    }
    picture.draw_tropical();
    picture.draw_choice();
    match overlays {
        [] if !view.layers.path => {
            // The bead rests on σ.
            picture.reserve_ends();
            picture.name_corners();
        }
        [] => picture.draw_walk(),
        _ => picture.draw_overlays(overlays),
    }
    if view.layers.cones {
        picture.name_cones();
    }
    let mut scene =
        Scene { size: view.size, description: describe(atlas, view), marks: picture.marks };
    scene.crop();
    scene.marks.extend(legend);
    scene
}
