//! Tokens, and where a client gets them.

use std::fmt;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use tokio::time::Instant;

use super::retry::after;
use super::{Cause, Error, ErrorKind, Outcome, Pending};

/// An access token. Strings convert into one, and lose the white space around them. `Debug` does not show it.
#[derive(Clone)]
pub struct Token {
    secret: String,
    lifetime: Option<Duration>,
    pub(super) refresh_token: Option<String>,
}

impl Token {
    /// A token that does not expire.
    pub fn new(secret: impl AsRef<str>) -> Self {
        // A token read from a file may open with a byte-order mark.
        Self {
            secret: secret
                .as_ref()
                .trim_start_matches('\u{feff}')
                .trim()
                .to_owned(),
            lifetime: None,
            refresh_token: None,
        }
    }

    /// Says how long the token lasts, so that [`TokenSource::from_fn`] asks for the next in time.
    #[must_use]
    pub fn with_lifetime(self, lifetime: Duration) -> Self {
        Self {
            lifetime: Some(lifetime),
            ..self
        }
    }

    /// The token itself, to store.
    pub fn secret(&self) -> &str {
        &self.secret
    }

    /// How long it lasts from when it was issued, if it expires.
    pub fn lifetime(&self) -> Option<Duration> {
        self.lifetime
    }

    /// The OAuth refresh token that came with it.
    pub fn refresh_token(&self) -> Option<&str> {
        self.refresh_token.as_deref()
    }

    pub(super) fn checked(&self) -> Result<&str, Error> {
        if self.secret.is_empty() {
            Err(Error::config("the token is empty"))
        } else if self.secret.contains(char::is_control) {
            Err(Error::config(
                "the token holds a line break or another control character",
            ))
        } else {
            Ok(&self.secret)
        }
    }
}

impl From<&str> for Token {
    fn from(secret: &str) -> Self {
        Self::new(secret)
    }
}

impl From<String> for Token {
    fn from(secret: String) -> Self {
        Self::new(secret)
    }
}

impl From<&String> for Token {
    fn from(secret: &String) -> Self {
        Self::new(secret)
    }
}

impl fmt::Debug for Token {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Token")
            .field("lifetime", &self.lifetime)
            .finish_non_exhaustive()
    }
}

/// A token that can change while clients use it. Clones share it.
#[derive(Clone)]
pub struct TokenSource(Arc<Source>);

type Fetch = Box<dyn Fn() -> Pending<Token> + Send + Sync>;

struct Source {
    fetch: Option<Fetch>,
    state: Mutex<State>,
    /// Held while fetching, so that one call fetches for all.
    turn: tokio::sync::Mutex<()>,
}

#[derive(Default)]
struct State {
    /// The token, or why the last fetch gave none.
    latest: Option<Result<Arc<Token>, Error>>,
    stale_at: Option<Instant>,
    version: u64,
}

impl TokenSource {
    /// Gives `token` until [`set`](Self::set) replaces it.
    pub fn new(token: impl Into<Token>) -> Self {
        let source = Self::with(None);
        source.set(token);
        source
    }

    /// Asks `fetch` for the first token, and again when that is about to expire or is answered with 401. However many
    /// calls are waiting, it runs once. Its error becomes the `source` of theirs, so keep secrets out of it.
    pub fn from_fn<F, T, E>(fetch: impl Fn() -> F + Send + Sync + 'static) -> Self
    where
        F: Future<Output = Result<T, E>> + Send + 'static,
        T: Into<Token>,
        E: Into<Box<dyn std::error::Error + Send + Sync>>,
    {
        Self::with(Some(Box::new(move || {
            let fetching = fetch();
            Box::pin(async move {
                fetching
                    .await
                    .map(Into::into)
                    .map_err(|cause| no_token(cause.into().into()))
            })
        })))
    }

    /// Replaces the token, from the next attempt of any call on.
    pub fn set(&self, token: impl Into<Token>) {
        self.store(Ok(Arc::new(token.into())));
    }

    fn with(fetch: Option<Fetch>) -> Self {
        Self(Arc::new(Source {
            fetch,
            state: Mutex::default(),
            turn: tokio::sync::Mutex::new(()),
        }))
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.0.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn store(&self, latest: Result<Arc<Token>, Error>) {
        let lifetime = latest
            .as_ref()
            .ok()
            .and_then(|token| token.lifetime)
            .filter(|_| self.0.fetch.is_some());
        // Renewed early, so that it does not expire on the way.
        let stale_at =
            lifetime.map(|lifetime| after(lifetime - (lifetime / 10).min(Duration::from_secs(60))));
        let mut state = self.state();
        *state = State {
            latest: Some(latest),
            stale_at,
            version: state.version.wrapping_add(1),
        };
    }

    pub(super) fn current(&self) -> Option<Arc<Token>> {
        let state = self.state();
        let token = state.latest.as_ref()?.as_ref().ok()?;
        state
            .stale_at
            .is_none_or(|stale_at| Instant::now() < stale_at)
            .then(|| Arc::clone(token))
    }

    pub(super) async fn renew(&self) -> Result<Arc<Token>, Error> {
        let seen = self.state().version;
        let _turn = self.0.turn.lock().await;
        // Those who waited share the result of the fetch they waited for, a failure too.
        let shared = Some(self.state())
            .filter(|state| state.version != seen)
            .and_then(|state| state.latest.clone());
        if let Some(result) = shared.or_else(|| self.current().map(Ok)) {
            return result;
        }
        let fetch = self
            .0
            .fetch
            .as_ref()
            .ok_or_else(|| Error::config("there is no token"))?;
        let result = fetch().await.map(Arc::new);
        self.store(result.clone());
        result
    }

    /// Notes that the server refused `token`, and says whether another can be had.
    pub(super) fn reject(&self, token: &Arc<Token>) -> bool {
        let mut state = self.state();
        let is_current = matches!(&state.latest, Some(Ok(current)) if Arc::ptr_eq(current, token));
        if is_current && self.0.fetch.is_some() {
            state.latest = None;
        }
        !is_current || self.0.fetch.is_some()
    }
}

/// The error of a call that got no token. It shows what a token endpoint answered.
fn no_token(cause: Cause) -> Error {
    let mut error = Error::new(ErrorKind::Token, Outcome::NotSent, "could not get a token");
    error.0.answer = cause
        .downcast_ref::<Error>()
        .and_then(|cause| cause.0.answer.clone());
    error.0.cause = Some(cause);
    error
}

impl fmt::Debug for TokenSource {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("TokenSource").finish_non_exhaustive()
    }
}
