//! The runtime's tests, in one binary so that it links once.

mod json;
mod money;
mod times;
