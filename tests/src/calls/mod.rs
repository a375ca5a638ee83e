//! Calls any operation of a generated crate by its id, with arguments and results as JSON.
//!
//! The generator writes a table for each crate, `generated/<api>/tests/support/calls.rs`, against this module. Each row
//! builds the typed values and calls the public methods, as a user would.

mod answer;
mod arguments;
mod webhook;

use std::fmt;

pub use answer::{Answer, Pending, Reading, file, json, payload, redirect};
pub use arguments::{Arguments, BadArgument};
pub use runtime::client::Error;
pub use webhook::{ReadWebhook, Webhook};
pub(crate) use webhook::{webhook_reader, with_causes};

/// An operation of the client `C`.
pub struct Row<C> {
    /// The `operationId`.
    pub id: &'static str,
    /// In upper case.
    pub method: &'static str,
    /// With its placeholders.
    pub path: &'static str,
    /// Takes the arguments that the operation knows, and makes the call.
    pub start: fn(&C, &mut Arguments) -> Result<Pending, BadArgument>,
}

/// An operation that has types but no method.
pub struct Payload {
    /// The `operationId`.
    pub id: &'static str,
    /// Reads a reply's body as the operation's type.
    pub read: fn(&str) -> Result<Reading, String>,
}

/// Why a call gave no answer.
#[derive(Debug)]
pub enum Failure {
    /// The call could not be made with these arguments.
    Argument(BadArgument),
    /// The client's own error.
    Call(Error),
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Argument(argument) => argument.fmt(f),
            Self::Call(error) => match error.decode_error() {
                Some(cause) => cause.fmt(f),
                None => error.fmt(f),
            },
        }
    }
}

impl std::error::Error for Failure {}

type Start = dyn Fn(&str, &mut Arguments) -> Result<Pending, BadArgument> + Send + Sync;

/// A client of any of the APIs, with its table.
pub struct Caller(Box<Start>);

impl Caller {
    /// Calls through `client`.
    pub fn new<C: Send + Sync>(client: C, rows: &'static [Row<C>]) -> Self {
        Self(Box::new(move |id, arguments| {
            let row = rows.iter().find(|row| row.id == id);
            (row.ok_or_else(|| BadArgument(format!("the client has no operation `{id}`")))?
                .start)(&client, arguments)
        }))
    }

    /// Calls the operation `id`.
    ///
    /// # Errors
    /// If an argument is missing, left over or of the wrong type, or if the call fails.
    pub async fn call(&self, id: &str, arguments: &Arguments) -> Result<Answer, Failure> {
        let mut left = arguments.clone();
        let pending = (self.0)(id, &mut left).map_err(Failure::Argument)?;
        left.expect_none_left().map_err(Failure::Argument)?;
        pending.await.map_err(Failure::Call)
    }
}
