//! Why a payload could not be fetched.

use std::fmt;

use crate::signed;

/// Which of a fetch's two requests failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Resource {
    /// The signed payload, at the location.
    Payload,
    /// The key set, at the payload's `jku`.
    KeySet,
}

/// Why a payload could not be fetched. It never shows the location's access token.
#[derive(Debug)]
#[non_exhaustive]
pub enum Error {
    /// The fetcher could not be built.
    Setup(Box<dyn std::error::Error + Send + Sync>),
    /// The location is on this host, which was not allowed. Nothing was sent.
    HostNotAllowed(String),
    /// The connection failed, was not trusted, or ran out of time.
    Connection(Resource, Box<dyn std::error::Error + Send + Sync>),
    /// The reply had this status, not a success. For a payload, 404 or 410 means that there is no longer a charge to pay,
    /// and 400 that the payer's city or date was refused.
    Status(Resource, u16),
    /// The reply was over the size limit.
    TooLarge(Resource),
    /// The payload arrived and did not verify.
    Unverified(signed::Error),
}

impl From<signed::Error> for Error {
    fn from(error: signed::Error) -> Self {
        Self::Unverified(error)
    }
}

impl fmt::Display for Resource {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Payload => "the payload",
            Self::KeySet => "the key set",
        })
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Setup(_) => f.write_str("the fetcher could not be built"),
            Self::HostNotAllowed(host) => {
                write!(f, "the location is on {host}, which is not an allowed host")
            }
            Self::Connection(resource, _) => write!(f, "{resource} could not be fetched"),
            Self::Status(resource, status @ 300..=399) => {
                write!(
                    f,
                    "the request for {resource} was redirected (HTTP {status}), and redirects are not followed"
                )
            }
            Self::Status(resource, status) => write!(
                f,
                "the request for {resource} was answered with HTTP {status}"
            ),
            Self::TooLarge(resource) => write!(f, "{resource} is over the size limit"),
            Self::Unverified(_) => f.write_str("the payload did not verify"),
        }
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        match self {
            Self::Setup(source) | Self::Connection(_, source) => Some(source.as_ref()),
            Self::Unverified(source) => Some(source),
            Self::HostNotAllowed(_) | Self::Status(..) | Self::TooLarge(_) => None,
        }
    }
}
