//! The HTTP side: connections, bodies, what stands before every operation, and the routes under `/_sandbox/`.

mod body;
mod control;
mod gateway;
mod idempotency;
mod rate_limit;
mod refusal;
mod reply;
mod server;

pub(crate) use body::{Body, nest};
pub(crate) use gateway::Gateway;
pub(crate) use refusal::{Problem, Refusal};
pub(crate) use reply::Reply;
pub(crate) use server::Server;
