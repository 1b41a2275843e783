//! Properties of fans and slices.
