//! Fetches and verifies the signed payload that a dynamic code points at.

mod builder;
mod error;
mod payer;

use std::sync::Arc;

pub use builder::FetcherBuilder;
pub use error::{Error, Resource};
pub use payer::Payer;

use crate::signed::{Jws, KeySet, Verified};
use crate::{Location, LocationKind};

/// Fetches payloads over HTTPS from the hosts that you allow. It follows no redirect, runs on tokio and is cheap to clone.
#[derive(Clone, Debug)]
pub struct Fetcher {
    http: reqwest::Client,
    hosts: Arc<[String]>,
    max_size: usize,
}

impl Fetcher {
    /// Fetches the payload at `location` and the key set that it names on the same host, and verifies the one by the other.
    ///
    /// What `payer` says is sent only for a charge with a due date.
    ///
    /// # Errors
    ///
    /// If the host is not allowed, either request fails, or the payload does not verify.
    pub async fn fetch(&self, location: &Location, payer: &Payer) -> Result<Verified, Error> {
        if !self.hosts.iter().any(|host| host == location.host()) {
            return Err(Error::HostNotAllowed(location.host().to_owned()));
        }
        let mut url = location.url();
        if location.kind() == LocationKind::DueDate {
            url += &payer.query();
        }
        let jws: Jws =
            String::from_utf8_lossy(&self.get(&url, Resource::Payload).await?).parse()?;
        let keys = KeySet::from_json(
            self.get(jws.key_set_url(location)?, Resource::KeySet)
                .await?,
        )?;
        Ok(jws.verify(&keys)?)
    }

    async fn get(&self, url: &str, resource: Resource) -> Result<Vec<u8>, Error> {
        let failed =
            |error: reqwest::Error| Error::Connection(resource, error.without_url().into());
        let mut response = self.http.get(url).send().await.map_err(failed)?;
        if !response.status().is_success() {
            return Err(Error::Status(resource, response.status().as_u16()));
        }
        let mut body = Vec::new();
        while let Some(chunk) = response.chunk().await.map_err(failed)? {
            if chunk.len() > self.max_size - body.len() {
                return Err(Error::TooLarge(resource));
            }
            body.extend_from_slice(&chunk);
        }
        Ok(body)
    }
}
