#![allow(missing_docs)]

use std::{collections::BTreeSet, path::PathBuf};

use clap::Args;
use jenkins_client::{Jenkins, JenkinsBuilder, PageUrl, SecretString};
use jenkins_dsl::{Definitions, jenkins_model::xml::Limits};
use jenkins_terminal::{Failure, ask_secret, print_error};

use super::arguments::LimitArgs;
use crate::{Filter, Prune, Servers, ServersFile, servers::is_variable_name};

const DEFAULT_FILE: &str = "jenkins-servers.toml";

#[derive(Debug, Args)]
#[command(next_help_heading = "Server")]
pub struct ServerArgs {
    /// The controller's address [env: JENKINS_URL]
    #[arg(long, global = true, conflicts_with_all = ["server", "server_filter"])]
    url: Option<String>,
    /// The user. The secret comes from JENKINS_API_TOKEN or JENKINS_PASSWORD, or is asked for [env: JENKINS_USER_ID]
    #[arg(long, global = true, conflicts_with_all = ["server", "server_filter"])]
    user: Option<String>,
    /// One server from the servers file; definitions that name none go to it
    #[arg(long, global = true, value_name = "NAME")]
    server: Option<String>,
    /// The servers from the servers file whose names match
    #[arg(long, global = true, value_name = "REGEX", conflicts_with = "server")]
    server_filter: Option<Filter>,
    /// The servers file [default: jenkins-servers.toml, here or in ~/.config/jenkinsctl]
    #[arg(long, global = true, value_name = "FILE", env = "JENKINS_SERVERS")]
    servers: Option<PathBuf>,
    /// A header for a gateway, whose value is in this environment variable
    #[arg(long = "header", global = true, value_name = "NAME=VARIABLE")]
    headers: Vec<String>,
    #[command(flatten)]
    limits: LimitArgs,
}

fn variable(name: &str) -> Option<String> {
    std::env::var(name).ok().filter(|value| !value.trim().is_empty())
}

fn ask(question: &str) -> Option<SecretString> {
    ask_secret(question).map(SecretString::from)
}

fn configuration_folder() -> Option<PathBuf> {
    let absolute = |name| std::env::var_os(name).map(PathBuf::from).filter(|path| path.is_absolute());
    let usual = if cfg!(windows) { absolute("APPDATA") } else { absolute("HOME").map(|home| home.join(".config")) };
    Some(absolute("XDG_CONFIG_HOME").or(usual)?.join("jenkinsctl"))
}

impl ServerArgs {
    pub fn limits(&self) -> Limits {
        self.limits.limits()
    }

    /// A reply may be as large as a configuration may.
    fn with_limits(&self, builder: JenkinsBuilder) -> JenkinsBuilder {
        builder.max_reply_size(self.limits().size().max(Limits::default().size()))
    }

    /// What adds the limits and the headers to a client. No error repeats the argument, which may hold the secret itself.
    fn finishing(&self) -> Result<impl Fn(JenkinsBuilder) -> JenkinsBuilder, Failure> {
        let mut headers = Vec::new();
        for header in &self.headers {
            let (name, source) = header.split_once('=').filter(|(name, source)| is_variable_name(name) && is_variable_name(source)).ok_or(
                "--header takes NAME=VARIABLE: a header's name, and that of the environment variable with its value",
            )?;
            headers.push((
                name,
                variable(source).ok_or_else(|| format!("the variable that --header names for {name} is not set"))?,
            ));
        }
        Ok(move |builder| {
            headers
                .iter()
                .fold(self.with_limits(builder), |builder, (name, value)| builder.header(*name, value.as_str()))
        })
    }

    /// The servers of a sync. Pruning also looks at the others in the servers file: the last definition that named one
    /// of them may just have been dropped.
    pub(super) fn connect_to_sync(&self, definitions: &Definitions, prune: Prune) -> Result<Servers, Failure> {
        let named = definitions.servers();
        let mut servers = self.connect(&named)?;
        let is_chosen = self.server.is_some() || self.server_filter.is_some() || self.given_url(&named).is_some();
        let Some(file) = (if is_chosen || prune == Prune::Ignore { None } else { self.file(false)? }) else {
            return Ok(servers);
        };
        let others: Vec<_> = file.names().filter(|name| servers.iter().all(|(other, _)| other != *name)).collect();
        for name in others {
            match file.connect_with(&|other| other == name, &mut |_| None, &self.finishing()?) {
                Ok(one) => one.iter().for_each(|(name, jenkins)| servers.visit(name, jenkins.clone())),
                Err(error) => {
                    print_error(&format!("warning: server {name:?} is not checked for items to prune: {error}"))
                }
            }
        }
        Ok(servers)
    }

    fn wants_file(&self, named: &BTreeSet<&str>) -> bool {
        self.server.is_some() || self.server_filter.is_some() || self.servers.is_some() || !named.is_empty()
    }

    fn given_url(&self, named: &BTreeSet<&str>) -> Option<String> {
        self.url.clone().or_else(|| variable("JENKINS_URL").filter(|_| !self.wants_file(named)))
    }

    /// The servers of this run, with every secret at hand. `named` are those that the definitions ask for.
    pub fn connect(&self, named: &BTreeSet<&str>) -> Result<Servers, Failure> {
        if let Some(url) = self.given_url(named) {
            return Ok(self.at(&url)?.into());
        }
        let Some(file) = self.file(self.wants_file(named))? else {
            return Err(
                format!("no server is given: pass --url, set JENKINS_URL, or list servers in {DEFAULT_FILE}").into()
            );
        };
        let known = || file.names().collect::<Vec<_>>().join(", ");
        if let Some(name) = self.server.as_ref().filter(|name| file.names().all(|known| known != *name)) {
            return Err(format!("the servers file has no server {name:?}; it has {}", known()).into());
        }
        let picks = |name: &str| match (&self.server, &self.server_filter) {
            (Some(only), _) => name == only,
            (_, Some(filter)) => filter.matches(name),
            _ => named.contains(name) || file.default_server() == Some(name),
        };
        if !file.names().any(picks) {
            return Err(format!("no server is chosen; pass --server with one of {}", known()).into());
        }
        let servers = file.connect_with(&picks, &mut ask, &self.finishing()?)?;
        Ok(self.server.iter().fold(servers, Servers::default_server))
    }

    /// The one server of this run.
    pub fn connect_one(&self) -> Result<Jenkins, Failure> {
        match &self.connect(&BTreeSet::new())?.iter().collect::<Vec<_>>()[..] {
            [(_, jenkins)] => Ok((*jenkins).clone()),
            _ => Err("this command works on one server; choose it with --server".into()),
        }
    }

    /// The controller that a pasted address belongs to. Credentials that were given for another one are not sent to it.
    pub fn connect_to(&self, page: &PageUrl) -> Result<Jenkins, Failure> {
        if self.server.is_some() {
            let jenkins = self.connect_one()?;
            let is_there = *jenkins.url() == page.base;
            return if is_there {
                Ok(jenkins)
            } else {
                Err("the address is not on the server that --server names".into())
            };
        }
        let configured = self.url.clone().or_else(|| variable("JENKINS_URL"));
        let is_configured =
            configured.map(|url| url.parse::<PageUrl>().is_ok_and(|other| other.base.origin() == page.base.origin()));
        let file = match self.file(self.servers.is_some()) {
            Err(_) if is_configured == Some(true) && self.servers.is_none() => None,
            file => file?,
        };
        if let Some(file) = file
            && let Some((name, has_login)) = file.server_at(&page.base)
        {
            // A user who is given for this very controller stands in for the file's.
            let uses_own_login = match is_configured {
                Some(false) => false,
                _ if self.user.is_some() || !has_login => true,
                Some(true) => self.servers.is_none() && variable("JENKINS_USER_ID").is_some(),
                None => false,
            };
            let builder =
                if uses_own_login { self.sign_in(file.route_to(name)?)? } else { file.builder(name, &mut ask)? };
            return Ok(self.finishing()?(builder).build()?);
        }
        if is_configured == Some(false) {
            return Ok(self.with_limits(Jenkins::builder(page.base.as_str())).build()?);
        }
        self.at(page.base.as_str())
    }

    /// The server that `--server` names, and the default one. No secret is needed for this.
    pub(super) fn names(&self) -> Result<(Option<&str>, String), Failure> {
        let from_file = self.file(self.servers.is_some())?.and_then(|file| file.default_server().map(str::to_owned));
        Ok((self.server.as_deref(), self.server.clone().or(from_file).unwrap_or_else(|| "default".into())))
    }

    fn file(&self, must_exist: bool) -> Result<Option<ServersFile>, Failure> {
        let here = PathBuf::from(DEFAULT_FILE);
        let mut usual =
            [Some(here.clone()), configuration_folder().map(|folder| folder.join(DEFAULT_FILE))].into_iter().flatten();
        let path = self.servers.clone().or_else(|| usual.find(|path| path.exists())).or(must_exist.then_some(here));
        Ok(path.map(ServersFile::read).transpose()?)
    }

    fn at(&self, url: &str) -> Result<Jenkins, Failure> {
        let finish = self.finishing()?;
        Ok(finish(self.sign_in(Jenkins::builder(url))?).build()?)
    }

    fn sign_in(&self, builder: JenkinsBuilder) -> Result<JenkinsBuilder, Failure> {
        let user = self.user.clone().or_else(|| variable("JENKINS_USER_ID"));
        Ok(match (user, variable("JENKINS_API_TOKEN"), variable("JENKINS_PASSWORD")) {
            (None, None, None) => builder,
            (None, ..) => return Err("a secret is set but no user; pass --user or set JENKINS_USER_ID".into()),
            (Some(user), Some(token), _) => builder.token(user, token),
            (Some(user), None, Some(password)) => builder.password(user, password.trim_end_matches(['\r', '\n'])),
            (Some(user), None, None) => {
                let missing = || {
                    format!(
                        "no secret for {user:?}: set JENKINS_API_TOKEN or JENKINS_PASSWORD, or run on a terminal to be asked"
                    )
                };
                builder.password(&user, ask(&format!("Password or API token for {user}: ")).ok_or_else(missing)?)
            }
        })
    }
}
