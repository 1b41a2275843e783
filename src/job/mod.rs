//! The one door to the engine, for the page, the command and JavaScript.

pub mod report;
