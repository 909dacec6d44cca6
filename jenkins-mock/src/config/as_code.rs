//! Configuration as Code. Only the names of a document's two top levels are checked.

use yaml_rust2::{Yaml, YamlLoader};

const ROOTS: [&str; 9] = [
    "appearance",
    "configuration-as-code",
    "credentials",
    "groovy",
    "jenkins",
    "jobs",
    "security",
    "tool",
    "unclassified",
];
const OF_JENKINS: &str = "authorizationStrategy, clouds, crumbIssuer, disableRememberMe, \
    disabledAdministrativeMonitors, globalNodeProperties, labelAtoms, labelString, log, markupFormatter, mode, \
    myViewsTabBar, noUsageStatistics, nodeMonitors, nodeName, nodeProperties, nodes, numExecutors, primaryView, \
    projectNamingStrategy, proxy, quietPeriod, remotingSecurity, scmCheckoutRetryCount, securityRealm, \
    slaveAgentPort, systemMessage, updateCenter, views, viewsTabBar";

/// The settings of a document that the fake has.
pub(crate) struct Settings {
    pub(crate) system_message: Option<String>,
    pub(crate) executors: Option<u16>,
    pub(crate) quiet_period: Option<u16>,
}

/// The error is Jenkins' message.
pub(crate) fn read(yaml: &str) -> Result<Settings, String> {
    let documents = YamlLoader::load_from_str(yaml).map_err(|error| error.to_string())?;
    let document = documents.first().unwrap_or(&Yaml::Null);
    if !document.is_null() && !document.is_hash() {
        return Err("The document is not a mapping".to_owned());
    }
    if let Some(root) = keys(document).find(|key| !ROOTS.contains(key) && !key.starts_with("x-")) {
        return Err(format!("No configurator for the following root elements: {root}"));
    }
    let jenkins = &document["jenkins"];
    if let Some(name) = keys(jenkins).find(|key| OF_JENKINS.split(", ").all(|known| known != *key)) {
        return Err(format!(
            "jenkins: Invalid configuration elements for type: class jenkins.model.Jenkins : {name}.\n\
             Available attributes : {OF_JENKINS}"
        ));
    }
    let number = |name: &str| match &jenkins[name] {
        Yaml::BadValue => Ok(None),
        value => {
            let number = value.as_i64().or_else(|| value.as_str()?.parse().ok());
            number.and_then(|number| number.try_into().ok()).map(Some).ok_or(format!("jenkins: {name} is not a number"))
        }
    };
    Ok(Settings {
        system_message: jenkins["systemMessage"].as_str().map(str::to_owned),
        executors: number("numExecutors")?,
        quiet_period: number("quietPeriod")?,
    })
}

fn keys(mapping: &Yaml) -> impl Iterator<Item = &str> {
    mapping.as_hash().into_iter().flat_map(|entries| entries.keys()).map(|key| key.as_str().unwrap_or_default())
}
