//! The result of reading a webhook's body, whichever crate read it.

use super::Reading;

/// Reads a body, or gives the cause of its being unreadable.
pub type ReadWebhook = fn(&[u8]) -> Result<Webhook, String>;

/// What `Delivery::parse` made of a body.
#[derive(Debug, Clone)]
pub struct Webhook {
    /// The event's code.
    pub code: String,
    /// Whether `EventCode` has a variant for the code.
    pub is_code_known: bool,
    /// Whether the event is another than `Event::Unknown`.
    pub is_typed: bool,
    /// The event.
    pub event: Reading,
}

/// The [`ReadWebhook`] of a generated crate.
macro_rules! webhook_reader {
    ($krate:ident) => {
        |body| match $krate::webhooks::Delivery::parse(body) {
            Ok(delivery) => Ok($crate::calls::Webhook {
                code: delivery.code.to_string(),
                is_code_known: delivery.code.is_known(),
                is_typed: delivery.event.is_known(),
                event: $crate::calls::Reading::of(&delivery.event, &delivery.mismatches),
            }),
            Err(error) => Err($crate::calls::with_causes(&error)),
        }
    };
}
pub(crate) use webhook_reader;

pub(crate) fn with_causes(error: &(dyn std::error::Error + 'static)) -> String {
    let chain = std::iter::successors(Some(error), |error| error.source());
    chain
        .map(ToString::to_string)
        .collect::<Vec<_>>()
        .join(": ")
}
