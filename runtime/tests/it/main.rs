//! The runtime's tests, in one binary so that it links once.

mod client;
mod json;
mod money;
mod times;
