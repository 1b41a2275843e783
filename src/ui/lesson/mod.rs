//! Lessons: slides of text from www/lessons, each of which opens a link in the live page.

mod format;
mod loading;
mod panel;

pub use loading::use_lesson;
pub use panel::Lesson;
