use std::sync::Arc;
use std::time::Duration;

use reqwest::header::HeaderMap;
use reqwest::{NoProxy, Proxy};
use secrecy::{ExposeSecret, SecretString};

use crate::macros::{apply, with_blocking};
use crate::page_url::is_loopback;
use crate::tls::Tls;
use crate::transport::{Auth, Hook, Limits, Resource, Transport, sensitive_header};
use crate::{Error, Jenkins, OutgoingRequest, PageUrl, Result, TokenSource};

/// The options of a [`Jenkins`] client. A mistake is reported by [`build`](Self::build).
///
/// ```
/// use std::time::Duration;
///
/// let jenkins = jenkins_client::Jenkins::builder("https://ci.example.com/jenkins")
///     .token("alice", "11aa22bb")
///     .read_timeout(Duration::from_secs(120))
///     .max_in_flight(4)
///     .build()?;
/// # Ok::<(), jenkins_client::Error>(())
/// ```
#[derive(Debug)]
#[must_use = "there is no client until `build` is called"]
pub struct JenkinsBuilder {
    page: Result<PageUrl>,
    auth: Auth,
    limits: Limits,
    connect_timeout: Duration,
    headers: Vec<(String, SecretString)>,
    proxy: ProxyChoice,
    tls: Tls,
    user_agent: String,
    hooks: Vec<Hook>,
}

#[derive(Debug)]
enum ProxyChoice {
    Environment,
    Direct,
    Through(SecretString),
}

#[apply(with_blocking)]
impl JenkinsBuilder {
    /// Starts from `JENKINS_URL` and, if set, `JENKINS_USER_ID` and `JENKINS_API_TOKEN`.
    pub fn from_env() -> Result<JenkinsBuilder> {
        let read = |name| std::env::var(name).ok().filter(|value| !value.trim().is_empty());
        let url = read("JENKINS_URL").ok_or_else(|| Error::invalid("JENKINS_URL is not set"))?;
        match (read("JENKINS_USER_ID"), read("JENKINS_API_TOKEN")) {
            (Some(user), Some(token)) => Ok(Self::new(&url).token(user, token)),
            (None, None) => Ok(Self::new(&url)),
            (Some(_), None) => Err(Error::invalid("JENKINS_USER_ID is set but JENKINS_API_TOKEN is not")),
            (None, Some(_)) => Err(Error::invalid("JENKINS_API_TOKEN is set but JENKINS_USER_ID is not")),
        }
    }

    /// Signs in with an API token. White space around either value is dropped.
    pub fn token(mut self, user: impl AsRef<str>, token: impl Into<SecretString>) -> Self {
        self.auth = Auth::Token(user.as_ref().trim().to_owned(), token.into().expose_secret().trim().into());
        self
    }

    /// Signs in with a password. A line end after it is dropped.
    pub fn password(mut self, user: impl AsRef<str>, password: impl Into<SecretString>) -> Self {
        let password = password.into().expose_secret().trim_end_matches(['\r', '\n']).into();
        self.auth = Auth::Password(user.as_ref().trim().to_owned(), password);
        self
    }

    /// Sends a bearer token, for a proxy or plugin that takes one. Jenkins itself does not.
    pub fn bearer(mut self, token: impl Into<SecretString>) -> Self {
        self.auth = Auth::Bearer(token.into().expose_secret().trim().into());
        self
    }

    /// Like [`token`](Self::token), with an API token that is fetched when needed and replaced when it is stale.
    pub fn token_from(mut self, user: impl AsRef<str>, source: TokenSource) -> Self {
        self.auth = Auth::Refreshed(Some(user.as_ref().trim().to_owned()), source);
        self
    }

    /// Like [`bearer`](Self::bearer), with a token that is fetched when needed and replaced when it is stale.
    pub fn bearer_from(mut self, source: TokenSource) -> Self {
        self.auth = Auth::Refreshed(None, source);
        self
    }

    /// Calls `hook` before each attempt at a request to the controller, so that it can set headers. It is not called
    /// for another host to which a download is redirected.
    ///
    /// ```
    /// let jenkins = jenkins_client::Jenkins::builder("https://ci.example.com")
    ///     .on_request(|request| request.set_header("X-Audit", format!("{} by deploy-bot", request.method())))
    ///     .build()?;
    /// # Ok::<(), jenkins_client::Error>(())
    /// ```
    pub fn on_request(mut self, hook: impl Fn(&mut OutgoingRequest) + Send + Sync + 'static) -> Self {
        self.hooks.push(Hook(Arc::new(hook)));
        self
    }

    /// Names your program in the `User-Agent` header. The default is `jenkins-client/` and its version.
    pub fn user_agent(mut self, user_agent: impl Into<String>) -> Self {
        self.user_agent = user_agent.into();
        self
    }

    /// Asks for no compressed replies. Otherwise, with the `gzip` feature, those that are read into memory may be.
    pub fn no_compression(mut self) -> Self {
        self.limits.compression = false;
        self
    }

    /// Adds a header to every request to the controller. It is treated as a secret.
    pub fn header(mut self, name: impl Into<String>, value: impl Into<SecretString>) -> Self {
        self.headers.push((name.into(), value.into()));
        self
    }

    /// How long connecting may take. The default is 10 seconds.
    pub fn connect_timeout(mut self, timeout: Duration) -> Self {
        self.connect_timeout = timeout;
        self
    }

    /// How long the server may stay silent. A download that keeps moving is never cut off. The
    /// default is 60 seconds.
    pub fn read_timeout(mut self, timeout: Duration) -> Self {
        self.limits.read_timeout = timeout;
        self
    }

    /// How often a read is repeated after a passing fault. The default is 3.
    pub fn retries(mut self, retries: u32) -> Self {
        self.limits.retries = retries;
        self
    }

    /// The pause before the first retry, which doubles for each further one. The default is 250 ms.
    pub fn retry_delay(mut self, delay: Duration) -> Self {
        self.limits.retry_delay = delay;
        self
    }

    /// The longest pause between two polls while waiting or following. The default is 1 second.
    pub fn poll_interval(mut self, interval: Duration) -> Self {
        self.limits.poll_interval = interval;
        self
    }

    /// How many requests this client and its clones have open at once. A stream counts until its
    /// headers arrive. The default is 16.
    pub fn max_in_flight(mut self, requests: usize) -> Self {
        self.limits.in_flight = requests;
        self
    }

    /// The largest reply, in bytes, that is read into memory. Streams have no limit. The default
    /// is 64 MiB.
    pub fn max_reply_size(mut self, bytes: usize) -> Self {
        self.limits.reply_size = bytes;
        self
    }

    /// How many redirects a read follows. The default is 10.
    pub fn max_redirects(mut self, redirects: u32) -> Self {
        self.limits.redirects = redirects;
        self
    }

    /// Connects through this `http`, `https`, `socks5` or `socks5h` proxy, whose URL may hold a user
    /// and password.
    ///
    /// Otherwise `HTTPS_PROXY`, `HTTP_PROXY`, `ALL_PROXY` and `NO_PROXY` decide, except for a
    /// controller on this machine.
    pub fn proxy(mut self, url: impl Into<SecretString>) -> Self {
        self.proxy = ProxyChoice::Through(url.into());
        self
    }

    /// Connects directly, whatever the environment says.
    pub fn no_proxy(mut self) -> Self {
        self.proxy = ProxyChoice::Direct;
        self
    }

    /// Trusts the certificates in this PEM text, besides the system's.
    pub fn tls_root_certificates(mut self, pem: impl Into<Vec<u8>>) -> Self {
        self.tls.roots.push(pem.into());
        self
    }

    /// Presents a client certificate: PEM text with the private key and the chain.
    pub fn tls_identity(mut self, pem: impl Into<SecretString>) -> Self {
        self.tls.identity = Some(pem.into());
        self
    }

    /// Accepts any server certificate, so that anyone on the way can read the credentials.
    pub fn tls_danger_accept_any_certificate(mut self) -> Self {
        self.tls.accepts_any_certificate = true;
        self
    }

    /// Makes the client. Nothing is sent.
    pub fn build(self) -> Result<Jenkins> {
        let base = self.page.clone()?.base;
        if self.limits.in_flight == 0 {
            return Err(Error::invalid("max_in_flight must be at least 1"));
        }
        let mut headers = HeaderMap::new();
        headers.extend(self.auth.header()?);
        for (name, value) in &self.headers {
            headers.extend([sensitive_header(name, value.expose_secret())?]);
        }
        let http = self.tls.client(&base, &|| self.http(is_loopback(&base)))?;
        let mut secrets: Vec<_> = self.headers.into_iter().map(|(_, value)| value).collect();
        secrets.extend(self.auth.secrets());
        let transport = Transport::new(http, base, self.auth, headers, self.hooks, secrets, self.limits);
        Ok(Jenkins { root: Resource::root(transport) })
    }
}

impl JenkinsBuilder {
    pub(crate) fn new(url: &str) -> Self {
        Self {
            page: url.parse(),
            auth: Auth::Anonymous,
            limits: Limits::default(),
            connect_timeout: Duration::from_secs(10),
            headers: Vec::new(),
            proxy: ProxyChoice::Environment,
            tls: Tls::default(),
            user_agent: concat!("jenkins-client/", env!("CARGO_PKG_VERSION")).to_owned(),
            hooks: Vec::new(),
        }
    }

    fn http(&self, loopback: bool) -> Result<reqwest::ClientBuilder> {
        let user_agent = reqwest::header::HeaderValue::try_from(&self.user_agent)
            .map_err(|_| Error::invalid("the user agent holds a control character"))?;
        let http = reqwest::Client::builder()
            // Cargo unites features, so any crate in the user's build could change these defaults.
            .http1_only()
            .no_gzip()
            .no_brotli()
            .no_zstd()
            .no_deflate()
            .no_hickory_dns()
            .no_proxy()
            .user_agent(user_agent)
            .redirect(reqwest::redirect::Policy::none())
            .connect_timeout(self.connect_timeout)
            // A POST on a connection that the server is just closing could not be repeated.
            .pool_idle_timeout(Duration::from_secs(4));
        Ok(match &self.proxy {
            ProxyChoice::Environment if !loopback => proxies_of_environment().fold(http, reqwest::ClientBuilder::proxy),
            ProxyChoice::Environment | ProxyChoice::Direct => http,
            ProxyChoice::Through(url) => http.proxy(Proxy::all(url.expose_secret().trim()).map_err(|_| {
                Error::invalid("the proxy URL is not valid; write it like http://proxy.example.com:3128")
            })?),
        })
    }
}

/// Left to itself, reqwest also reads the desktop's settings once any crate turns on `system-proxy`.
fn proxies_of_environment() -> impl Iterator<Item = Proxy> {
    let read = |name: &str| {
        let value = std::env::var(name).or_else(|_| std::env::var(name.to_lowercase())).ok();
        // In a CGI program, whoever sends the request can set `HTTP_PROXY`.
        value.filter(|url| !url.is_empty() && std::env::var_os("REQUEST_METHOD").is_none())
    };
    let proxies =
        [read("HTTPS_PROXY").map(Proxy::https), read("HTTP_PROXY").map(Proxy::http), read("ALL_PROXY").map(Proxy::all)];
    proxies.into_iter().flatten().flatten().map(|proxy| proxy.no_proxy(NoProxy::from_env()))
}
