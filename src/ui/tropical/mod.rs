//! The parts of the tropical variety's display that the stage, the views and the header share.
//! The worker draws and words everything, which keeps that code out of the first download.

mod files;
mod picture;
mod switch;

pub use files::VarietyFiles;
pub use picture::VarietyPicture;
pub use switch::light_switch;
