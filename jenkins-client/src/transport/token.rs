use std::fmt;
use std::sync::Arc;
use std::time::{Duration, Instant};

use futures_util::future::BoxFuture;
use secrecy::{ExposeSecret, SecretString};
use tokio::sync::Mutex;

use crate::{Error, ErrorKind, Result};

type Cause = Box<dyn std::error::Error + Send + Sync>;

/// A token that a [`TokenSource`] has fetched.
#[derive(Debug, Clone)]
pub struct Token {
    pub(super) secret: SecretString,
    stale_at: Option<Instant>,
}

impl Token {
    /// A token that is used until it is refused. White space around it is dropped.
    pub fn new(secret: impl Into<SecretString>) -> Self {
        Self { secret: secret.into().expose_secret().trim().into(), stale_at: None }
    }

    /// Has it replaced once nine tenths of this time have passed.
    #[must_use]
    pub fn expires_in(mut self, lifetime: Duration) -> Self {
        self.stale_at = Instant::now().checked_add(lifetime / 10 * 9);
        self
    }
}

/// Where a client gets its token: before the first request, when the token is about to expire, and after a 401. The
/// refused request is then sent once more. Requests that need a token at the same time share one fetch.
///
/// ```
/// use jenkins_client::{Jenkins, Token, TokenSource};
///
/// let source = TokenSource::new(|| async { std::fs::read_to_string("/run/secrets/ci").map(Token::new) });
/// let jenkins = Jenkins::builder("https://ci.example.com").bearer_from(source).build()?;
/// # Ok::<(), jenkins_client::Error>(())
/// ```
#[derive(Clone)]
pub struct TokenSource {
    fetch: Arc<dyn Fn() -> BoxFuture<'static, Result<Token, Cause>> + Send + Sync>,
    current: Arc<Mutex<Option<Arc<Token>>>>,
}

impl TokenSource {
    /// Gets each token from `fetch`, which must not use the client that it is for. Its failure is
    /// [`ErrorKind::Unauthenticated`], with its own error as the source.
    pub fn new<F, E>(fetch: impl Fn() -> F + Send + Sync + 'static) -> Self
    where
        F: Future<Output = Result<Token, E>> + Send + 'static,
        E: Into<Cause>,
    {
        let fetch = move || -> BoxFuture<'static, _> {
            let fetching = fetch();
            Box::pin(async move { fetching.await.map_err(Into::into) })
        };
        Self { fetch: Arc::new(fetch), current: Arc::default() }
    }

    pub(super) async fn token(&self) -> Result<Arc<Token>> {
        let mut current = self.current.lock().await;
        if let Some(token) = current.as_ref().filter(|token| token.stale_at.is_none_or(|at| Instant::now() < at)) {
            return Ok(token.clone());
        }
        let failed = |cause: Cause| {
            Error::new(ErrorKind::Unauthenticated, "the token could not be fetched").caused_by_shared(cause.into())
        };
        Ok(current.insert(Arc::new((self.fetch)().await.map_err(failed)?)).clone())
    }

    /// Forgets `refused`, unless another request has replaced it already.
    pub(super) async fn discard(&self, refused: &Arc<Token>) {
        self.current.lock().await.take_if(|token| Arc::ptr_eq(token, refused));
    }
}

impl fmt::Debug for TokenSource {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("TokenSource").finish_non_exhaustive()
    }
}
