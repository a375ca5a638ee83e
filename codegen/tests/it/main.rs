//! The generator's tests, in one binary so that it links once.

mod check;
mod load;
mod specs;
