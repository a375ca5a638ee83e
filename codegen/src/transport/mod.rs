//! The transport settings of a spec. This outline is replaced whole once the runtime has a client.

use proc_macro2::TokenStream;
use serde_json::Value;
pub struct Transport;
pub struct Problem {
    pub pointer: String,
    pub message: String,
}
impl Transport {
    pub fn read(_: &Value, _: &str) -> Result<Transport, Vec<Problem>> {
        Ok(Transport)
    }
    pub fn client_items(&self) -> TokenStream {
        TokenStream::new()
    }
    pub fn route(
        &self,
        _: &Value,
        _: &str,
        _: &str,
        _: &str,
        _: Option<&str>,
    ) -> Result<TokenStream, Problem> {
        Ok(quote::quote!(todo))
    }
    pub fn owns_parameter(&self, l: &str, _: &str) -> bool {
        l == "header"
    }
}
pub const RESERVED_CALL_METHODS: &[&str] = &[];
pub const RESERVED_CLIENT_METHODS: &[&str] = &[];
