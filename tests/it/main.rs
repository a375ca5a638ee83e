//! The one test binary for everything that runs generated code.

mod cobrato;
mod guides;
mod operations;
mod pages;
mod pix_api;
mod sample;
mod sandbox;
mod transport;
mod webhooks;
mod wire;
