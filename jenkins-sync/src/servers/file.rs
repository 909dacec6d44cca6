use std::{
    collections::BTreeMap,
    fs,
    path::{Path, PathBuf},
    process::{Command, Stdio},
};

use jenkins_client::{Jenkins, JenkinsBuilder, SecretString};
use jenkins_dsl::jenkins_model::xml::decode_text;
use serde::{Deserialize, de::IgnoredAny};

use super::Servers;
use crate::{Error, ErrorKind, Result};

const FORMAT: u32 = 1;

/// Servers from a TOML file. The file holds no secrets: it names an environment variable or a command for each.
///
/// ```toml
/// default = "prod"
///
/// [servers.prod]
/// url = "https://ci.example.com"
/// user = "deploy"
/// token_env = "PROD_TOKEN"          # or token_command, password_env, password_command
///
/// [servers.lab]
/// url = "https://lab.example.com/jenkins"
/// user = "deploy"
/// password_command = ["pass", "show", "jenkins/lab"]
/// ca_file = "lab-ca.pem"            # also identity_file and proxy; files are relative to this one
/// headers_env = { X-Gateway-Key = "LAB_KEY" }
///
/// [servers.cloud]
/// url = "https://cloud.example.com"
/// bearer_env = "CLOUD_TOKEN"        # in place of a user
/// ```
#[derive(Debug, Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ServersFile {
    #[serde(default)]
    format: u32,
    default: Option<String>,
    #[serde(default)]
    servers: BTreeMap<String, Server>,
    #[serde(skip)]
    path: PathBuf,
}

#[derive(Debug, Clone, Deserialize)]
#[serde(deny_unknown_fields)]
struct Server {
    url: String,
    user: Option<String>,
    token_env: Option<String>,
    token_command: Option<Vec<String>>,
    password_env: Option<String>,
    password_command: Option<Vec<String>>,
    ca_file: Option<PathBuf>,
    identity_file: Option<PathBuf>,
    proxy: Option<String>,
    bearer_env: Option<String>,
    #[serde(default)]
    headers_env: BTreeMap<String, String>,
    /// Read only to be refused with advice.
    token: Option<IgnoredAny>,
    password: Option<IgnoredAny>,
}

impl ServersFile {
    /// Reads the file. No variable is read and no command is run yet.
    ///
    /// # Errors
    /// A file that is missing or malformed, that holds a secret, or whose default is not among its servers.
    pub fn read(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        let fault = |cause: &dyn std::fmt::Display| {
            Error::invalid(format!("cannot use the servers file {}: {cause}", path.display()))
        };
        let bytes = fs::read(path).map_err(|error| fault(&error))?;
        let text = decode_text(&bytes).map_err(|error| fault(&error))?;
        // The parser's own display quotes the line, and a wrong type's message quotes the value. Either may be a secret.
        let mut file: Self = toml::from_str(&text).map_err(|error| {
            let line = error
                .span()
                .and_then(|span| text.get(..span.start))
                .map_or(1, |before| before.matches('\n').count() + 1);
            let cause = error.message();
            let expected = cause.rsplit_once(", expected ").filter(|_| cause.starts_with("invalid type"));
            fault(&format!(
                "line {line}: {}",
                expected.map_or_else(|| cause.to_owned(), |(_, expected)| format!("expected {expected}"))
            ))
        })?;
        file.path = path.to_owned();
        if file.format > FORMAT {
            return Err(fault(&format!(
                "it is format {}, and this release reads up to {FORMAT}; upgrade",
                file.format
            )));
        }
        if file.servers.is_empty() {
            return Err(fault(&"it lists no server; add a [servers.NAME] table with a url"));
        }
        if let Some(name) = file.default.as_ref().filter(|name| !file.servers.contains_key(*name)) {
            return Err(fault(&format!("the default {name:?} is not among its servers")));
        }
        for (name, server) in &file.servers {
            server.check().map_err(|cause| fault(&format!("server {name:?} {cause}")))?;
        }
        Ok(file)
    }

    /// The names of the servers.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.servers.keys().map(String::as_str)
    }

    /// The server that definitions go to when they name none.
    pub fn default_server(&self) -> Option<&str> {
        self.default.as_deref().or_else(|| self.names().next().filter(|_| self.servers.len() == 1))
    }

    /// Makes clients for the servers that `picks` chooses, getting all their secrets first. Nothing is sent.
    ///
    /// `ask` is given a question for each secret that is missing, and returns `None` if nobody can be asked.
    ///
    /// # Errors
    /// [`ErrorKind::MissingSecret`], or a URL or certificate that cannot be used.
    pub fn connect(
        &self,
        picks: impl Fn(&str) -> bool,
        mut ask: impl FnMut(&str) -> Option<SecretString>,
    ) -> Result<Servers> {
        self.connect_with(&picks, &mut ask, &|builder| builder)
    }

    pub(crate) fn connect_with(
        &self,
        picks: &dyn Fn(&str) -> bool,
        ask: &mut dyn FnMut(&str) -> Option<SecretString>,
        finish: &dyn Fn(JenkinsBuilder) -> JenkinsBuilder,
    ) -> Result<Servers> {
        let mut servers = Servers { default: self.default_server().map(str::to_owned), ..Servers::default() };
        for name in self.servers.keys() {
            let jenkins = picks(name).then(|| Ok::<_, Error>(finish(self.builder(name, ask)?).build()?)).transpose()?;
            servers.list.push((name.clone(), jenkins));
        }
        Ok(servers)
    }

    /// The server at this address, and whether it has credentials. Of several, the default comes first.
    #[cfg(feature = "cli")]
    pub(crate) fn server_at(&self, base: &jenkins_client::Url) -> Option<(&str, bool)> {
        let is_there =
            |server: &Server| server.url.parse::<jenkins_client::PageUrl>().is_ok_and(|page| page.base == *base);
        let name = self.default_server().into_iter().chain(self.names()).find(|name| is_there(&self.servers[*name]))?;
        Some((name, self.servers[name].user.is_some() || self.servers[name].bearer_env.is_some()))
    }

    /// All that it takes to reach one of the servers, without signing in to it.
    pub(crate) fn route_to(&self, name: &str) -> Result<JenkinsBuilder> {
        let server = &self.servers[name];
        let read = |file: &PathBuf| {
            let file = self.path.with_file_name("").join(file);
            fs::read_to_string(&file)
                .map_err(|error| Error::invalid(format!("cannot read {} for server {name:?}: {error}", file.display())))
        };
        let mut builder = Jenkins::builder(&server.url);
        if let Some(file) = &server.ca_file {
            builder = builder.tls_root_certificates(read(file)?);
        }
        if let Some(file) = &server.identity_file {
            builder = builder.tls_identity(read(file)?);
        }
        if let Some(proxy) = &server.proxy {
            builder = builder.proxy(proxy.as_str());
        }
        for (header, variable) in &server.headers_env {
            builder = builder.header(header, secret_in(variable, &format!("the header {header} of server {name:?}"))?);
        }
        Ok(builder)
    }

    pub(crate) fn builder(
        &self,
        name: &str,
        ask: &mut dyn FnMut(&str) -> Option<SecretString>,
    ) -> Result<JenkinsBuilder> {
        let (server, builder) = (&self.servers[name], self.route_to(name)?);
        if let Some(variable) = &server.bearer_env {
            return Ok(builder.bearer(secret_in(variable, &format!("the bearer token of server {name:?}"))?));
        }
        let Some(user) = &server.user else { return Ok(builder) };
        let missing = |cause: String| {
            Error::new(ErrorKind::MissingSecret, format!("no secret for {user:?} on server {name:?}: {cause}"))
        };
        let variable = server.token_env.as_ref().or(server.password_env.as_ref());
        let secret = match server.token_command.as_ref().or(server.password_command.as_ref()) {
            Some(command) => Some(output_of(command).map_err(missing)?),
            None => {
                variable.and_then(|variable| std::env::var(variable).ok()).filter(|secret| !secret.trim().is_empty())
            }
        };
        // A token also works as a password, at the cost of a crumb, so whatever is typed in is sent as one.
        Ok(match secret {
            Some(token) if server.token_env.is_some() || server.token_command.is_some() => builder.token(user, token),
            Some(password) => builder.password(user, password.trim_end_matches(['\r', '\n'])),
            None => {
                let advice =
                    variable.map_or("give it token_env or token_command".into(), |variable| format!("set {variable}"));
                let typed = ask(&format!("Password or API token for {user} on {name}: "));
                builder.password(
                    user,
                    typed.ok_or_else(|| missing(format!("{advice}, or run on a terminal to be asked")))?,
                )
            }
        })
    }
}

impl Server {
    fn check(&self) -> Result<(), &'static str> {
        let has_userinfo = |url: &str| {
            url.split("://").last().and_then(|rest| rest.split('/').next()).is_some_and(|host| host.contains('@'))
        };
        let sources = [
            self.token_env.is_some(),
            self.token_command.is_some(),
            self.password_env.is_some(),
            self.password_command.is_some(),
        ];
        match sources.into_iter().filter(|&is_given| is_given).count() {
            _ if self.token.is_some()
                || self.password.is_some()
                || has_userinfo(&self.url)
                || self.proxy.as_deref().is_some_and(has_userinfo) =>
            {
                Err("has a secret in the file; name a variable with token_env or a command with token_command")
            }
            _ if !self.token_env.iter().chain(&self.password_env).all(|name| is_variable_name(name)) => Err(
                "has a token_env or password_env that is no variable's name; give the name, without '$', and not the secret",
            ),
            _ if !self.bearer_env.iter().chain(self.headers_env.values()).all(|name| is_variable_name(name)) => Err(
                "has a bearer_env or headers_env that is no variable's name; give the name, without '$', and not the secret",
            ),
            _ if self.bearer_env.is_some() && self.user.is_some() => Err(
                "has both a user and bearer_env, which need the same header; name the gateway's header in headers_env",
            ),
            1 if self.user.is_none() => Err("has a secret but no user"),
            0 | 1 => Ok(()),
            _ => Err("has more than one of token_env, token_command, password_env and password_command"),
        }
    }
}

fn secret_in(variable: &str, purpose: &str) -> Result<String> {
    let secret = std::env::var(variable).ok().filter(|secret| !secret.trim().is_empty());
    secret.ok_or_else(|| Error::new(ErrorKind::MissingSecret, format!("no value for {purpose}: set {variable}")))
}

/// An API token pasted in its place starts with a digit or is all hexadecimal, and must not be repeated in advice.
pub(crate) fn is_variable_name(name: &str) -> bool {
    name.starts_with(|c: char| c.is_alphabetic() || c == '_')
        && name.chars().all(|c| c.is_alphanumeric() || "_-.".contains(c))
        && !(name.len() >= 32 && name.chars().all(|c| c.is_ascii_hexdigit()))
}

/// The first line that a command prints. It is run directly, not by a shell.
fn output_of(command: &[String]) -> Result<String, String> {
    let (program, arguments) = command.split_first().ok_or("its command is empty")?;
    let output = Command::new(program).args(arguments).stdin(Stdio::inherit()).stderr(Stdio::inherit()).output();
    let output = output.map_err(|error| format!("cannot run {program:?}: {error}"))?;
    let line = String::from_utf8_lossy(&output.stdout).lines().next().unwrap_or_default().to_owned();
    match output.status.success() {
        true if !line.is_empty() => Ok(line),
        true => Err(format!("{program:?} printed nothing")),
        false => Err(format!("{program:?} failed ({})", output.status)),
    }
}
