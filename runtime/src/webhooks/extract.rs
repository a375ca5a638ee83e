//! The axum extractor.

use axum_core::extract::{FromRef, FromRequest, Request};
use axum_core::response::{IntoResponse, Response};
use bytes::Bytes;
use http::StatusCode;
use http_body::Body;
use http_body_util::{BodyExt, LengthLimitError, Limited};

use super::catalog::ApiEvent;
use super::{Delivery, Unreadable, Verifier, VerifyError};
use crate::wire;

/// An authentic delivery, as the last argument of an axum handler. The router's state must give a [`Verifier`].
///
/// The handler is not called for a bad signature (answered as the sender expects), a body over the verifier's limit
/// (413), or one that broke off (500, so that it is sent again). axum's `DefaultBodyLimit` does not apply.
#[derive(Debug, Clone, PartialEq)]
pub enum Incoming<E: ApiEvent> {
    /// The body was decoded.
    Delivery(Delivery<E>),
    /// The body could not be decoded. Store it all the same: a refusal may lose it.
    Unreadable(Unreadable),
}

impl<E: ApiEvent> Incoming<E> {
    /// The body as it was received.
    pub fn body(&self) -> &Bytes {
        match self {
            Self::Delivery(delivery) => &delivery.body,
            Self::Unreadable(unreadable) => unreadable.body(),
        }
    }

    /// The event's code, if the body has one.
    pub fn code(&self) -> Option<&str> {
        match self {
            Self::Delivery(delivery) => Some(wire::enum_to_str(&delivery.code)),
            Self::Unreadable(unreadable) => unreadable.code(),
        }
    }

    /// The delivery's id, as in [`Delivery::id`].
    pub fn id(&self) -> Option<&str> {
        match self {
            Self::Delivery(delivery) => delivery.id.as_deref(),
            Self::Unreadable(unreadable) => unreadable.id(),
        }
    }
}

impl<E: ApiEvent, S: Send + Sync> FromRequest<S> for Incoming<E>
where
    Verifier<E>: FromRef<S>,
{
    type Rejection = Response;

    async fn from_request(request: Request, state: &S) -> Result<Self, Response> {
        let verifier = Verifier::<E>::from_ref(state);
        let (parts, body) = request.into_parts();
        let limit = verifier.max_body_size;
        let too_large = || VerifyError::TooLarge { limit }.into_response();
        if body.size_hint().lower() > limit as u64 {
            return Err(too_large());
        }
        let body = match Limited::new(body, limit).collect().await {
            Ok(collected) => collected.to_bytes(),
            Err(error) if error.is::<LengthLimitError>() => return Err(too_large()),
            Err(_) => {
                let answer = (
                    StatusCode::INTERNAL_SERVER_ERROR,
                    "the webhook's body broke off",
                );
                return Err(answer.into_response());
            }
        };
        if let Err(error) = verifier.authenticate(&parts.headers, &body) {
            return Err(error.into_response());
        }
        Ok(Delivery::read(&parts.headers, body).map_or_else(Self::Unreadable, Self::Delivery))
    }
}

/// Answers with [`VerifyError::status`] and the error's text, and logs it.
impl IntoResponse for VerifyError {
    fn into_response(self) -> Response {
        tracing::warn!(error = %self, "refused a webhook");
        (self.status(), self.to_string()).into_response()
    }
}
