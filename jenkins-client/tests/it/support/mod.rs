mod server;

use std::time::Duration;

use futures_util::TryStreamExt;
use jenkins_client::{Error, ErrorKind, Jenkins, JenkinsBuilder, Result, Streaming};

pub(crate) use server::{Reply, Seen, Server};

pub(crate) const JOB: &str = "<project><builders/><publishers/><buildWrappers/></project>";
pub(crate) const LIST_VIEW: &str = "<hudson.model.ListView/>";

/// A client that does not dawdle between attempts.
pub(crate) fn builder(url: &str) -> JenkinsBuilder {
    Jenkins::builder(url).retry_delay(Duration::from_millis(1)).poll_interval(Duration::from_millis(16))
}

pub(crate) fn client(url: &str) -> Jenkins {
    builder(url).token("alice", "alice-token").build().unwrap()
}

/// A job with the parameters `TEXT`, `FLAG`, `TARGET`, `PASSWORD` and `data.bin`.
pub(crate) const PARAMETERIZED_JOB: &str = r#"<project><properties><hudson.model.ParametersDefinitionProperty><parameterDefinitions>
  <hudson.model.StringParameterDefinition><name>TEXT</name><defaultValue>world</defaultValue></hudson.model.StringParameterDefinition>
  <hudson.model.BooleanParameterDefinition><name>FLAG</name><defaultValue>true</defaultValue></hudson.model.BooleanParameterDefinition>
  <hudson.model.ChoiceParameterDefinition><name>TARGET</name>
    <choices class="java.util.Arrays$ArrayList"><a class="string-array"><string>dev</string><string>prod</string></a></choices>
  </hudson.model.ChoiceParameterDefinition>
  <hudson.model.PasswordParameterDefinition><name>PASSWORD</name><defaultValue>none</defaultValue></hudson.model.PasswordParameterDefinition>
  <hudson.model.FileParameterDefinition><name>data.bin</name></hudson.model.FileParameterDefinition>
</parameterDefinitions></hudson.model.ParametersDefinitionProperty></properties><builders/><publishers/><buildWrappers/></project>"#;

#[track_caller]
pub(crate) fn fails<T>(outcome: Result<T>, kind: ErrorKind) -> Error {
    let Err(error) = outcome else { panic!("expected {kind:?}, but the call succeeded") };
    assert_eq!(error.kind(), kind, "{error}");
    error
}

#[track_caller]
pub(crate) fn says(error: &Error, text: &str) {
    assert!(error.to_string().contains(text), "{text:?} is not in: {error}");
}

pub(crate) async fn all<T>(stream: Streaming<T>) -> Vec<T> {
    stream.try_collect().await.unwrap()
}

#[track_caller]
pub(crate) fn reads_back<T: serde::Serialize + serde::de::DeserializeOwned + PartialEq + std::fmt::Debug>(reply: T) {
    assert_eq!(serde_json::from_str::<T>(&serde_json::to_string(&reply).unwrap()).unwrap(), reply);
}
