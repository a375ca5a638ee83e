#![doc = include_str!("../README.md")]

mod api;
mod builder;
mod error;
mod fault;
mod http;
mod request;
mod sandbox;
mod spec;
mod value;
mod webhooks;
mod world;

pub use builder::Builder;
pub use error::Error;
pub use fault::Fault;
pub use request::Request;
pub use sandbox::Sandbox;
