//! Reads a request's body into one tree, whether it came as JSON or as multipart.

use base64::prelude::*;
use brpay_runtime::wire::Json;
use http_body_util::{BodyExt, Full};
use serde_json::{Value, json};

use super::Refusal;
use crate::Request;
use crate::value::ValueExt;

#[derive(Clone, Default, PartialEq)]
pub(crate) struct Body {
    /// Null if there was no body. A number that a float would round is held as text.
    pub value: Value,
    pub is_multipart: bool,
}

impl Body {
    /// Anything but multipart is read as JSON, so that `curl -d` needs no content type.
    pub(super) async fn read(request: &Request) -> Result<Self, Refusal> {
        let malformed = |what: &str, error: String| {
            Refusal::new(
                400,
                "bad_request",
                format!("The body is not valid {what}: {error}"),
            )
        };
        if let Some(boundary) = request
            .header("content-type")
            .and_then(|media_type| multer::parse_boundary(media_type).ok())
        {
            let value = multipart(request, boundary)
                .await
                .map_err(|error| malformed("multipart", error.to_string()))?;
            return Ok(Self {
                value,
                is_multipart: true,
            });
        }
        if request.body.trim_ascii().is_empty() {
            return Ok(Self::default());
        }
        let json =
            Json::parse(&request.body).map_err(|error| malformed("JSON", error.to_string()))?;
        Ok(Self {
            value: json.to_value(),
            is_multipart: false,
        })
    }
}

async fn multipart(request: &Request, boundary: String) -> multer::Result<Value> {
    let mut parts =
        multer::Multipart::new(Full::new(request.body.clone()).into_data_stream(), boundary);
    let mut tree = json!({});
    while let Some(part) = parts.next_field().await? {
        let name = part.name().unwrap_or_default().to_owned();
        let value = match part.file_name().map(str::to_owned) {
            Some(file_name) => {
                json!({"file_name": file_name, "base64": BASE64_STANDARD.encode(part.bytes().await?)})
            }
            None => part.text().await?.into(),
        };
        nest(&mut tree, &name, value);
    }
    Ok(tree)
}

/// Adds a value under a name such as `tags[]` or `custom_data[order]`. A repeated name makes a list.
pub(crate) fn nest(tree: &mut Value, name: &str, value: Value) {
    let mut slot = tree;
    for key in name.split(['[', ']']).filter(|key| !key.is_empty()).take(8) {
        if !slot.is_object() {
            *slot = json!({});
        }
        if slot.get(key).is_none() {
            slot.set(key, Value::Null);
        }
        let Some(member) = slot.get_mut(key) else {
            return;
        };
        slot = member;
    }
    match slot {
        Value::Null => {
            *slot = if name.ends_with("[]") {
                json!([value])
            } else {
                value
            }
        }
        Value::Array(items) => items.push(value),
        Value::String(_) => *slot = json!([slot.take(), value]),
        _ => {}
    }
}
