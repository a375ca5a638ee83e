//! The toolkit, used from outside.

mod api;
mod brcode;
mod due;
mod fetch;
mod identifiers;
mod properties;
mod qr;
mod signed;
mod signer;
mod support;
