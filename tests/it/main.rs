//! The one test binary for everything that runs generated code.

mod pages;
mod pix_api;
