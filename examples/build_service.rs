//! A web service that answers `GET /team/api/42` with that build's details as JSON.
//!
//! Run it with `JENKINS_URL` set. Replies of the client are `Serialize`, so they go out as they are.

use std::convert::Infallible;

use hyper::{Request, Response, StatusCode, server::conn::http1, service::service_fn};
use hyper_util::rt::TokioIo;
use jenkins_client::{BuildInfo, ErrorKind, FailedStep, Jenkins, Stage, TestReport};
use serde::{Deserialize, Serialize};
use tokio::net::TcpListener;

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Details {
    build: BuildInfo,
    stages: Vec<Stage>,
    failed_steps: Vec<FailedStep>,
    tests: Option<TestReport>,
}

async fn details(jenkins: &Jenkins, job: &str, number: u32) -> jenkins_client::Result<Details> {
    let build = jenkins.job(job).build(number);
    let (build, stages, failed_steps, tests) =
        tokio::try_join!(build.info(), build.stage_tree(), build.failed_steps(), build.test_report())?;
    Ok(Details { build, stages, failed_steps, tests })
}

async fn respond(jenkins: &Jenkins, path: &str) -> (StatusCode, serde_json::Value) {
    let Some((job, Ok(number))) = path.rsplit_once('/').map(|(job, number)| (job, number.parse())) else {
        return (StatusCode::BAD_REQUEST, serde_json::json!({ "error": "ask for /JOB/NUMBER" }));
    };
    match details(jenkins, job, number).await {
        Ok(details) => (StatusCode::OK, serde_json::json!(details)),
        Err(error) => {
            let status =
                if error.kind() == ErrorKind::NotFound { StatusCode::NOT_FOUND } else { StatusCode::BAD_GATEWAY };
            (status, serde_json::json!({ "error": error.reason() }))
        }
    }
}

async fn serve(listener: TcpListener, jenkins: Jenkins) -> std::io::Result<()> {
    loop {
        let (socket, jenkins) = (listener.accept().await?.0, jenkins.clone());
        let service = service_fn(move |request: Request<_>| {
            let jenkins = jenkins.clone();
            async move {
                let (status, json) = respond(&jenkins, request.uri().path()).await;
                let mut response = Response::new(json.to_string());
                *response.status_mut() = status;
                response
                    .headers_mut()
                    .insert("content-type", hyper::header::HeaderValue::from_static("application/json"));
                Ok::<_, Infallible>(response)
            }
        });
        tokio::spawn(http1::Builder::new().serve_connection(TokioIo::new(socket), service));
    }
}

#[tokio::main]
async fn main() -> jenkins_examples::Result {
    let jenkins = jenkins_client::JenkinsBuilder::from_env()?.user_agent("build-service/1").build()?;
    let listener = TcpListener::bind("127.0.0.1:0").await?;
    println!("http://{}/", listener.local_addr()?);
    Ok(serve(listener, jenkins).await?)
}

#[cfg(test)]
mod tests {
    use jenkins_examples::Result;
    use jenkins_mock::{BuildResult, BuildScript, MockJenkins, TestCase};

    use super::*;

    fn fail_a_build(mock: &MockJenkins) -> Result {
        let unit = BuildScript::new()
            .test(TestCase::failed("api.Login", "expires", "expected 401"))
            .result(BuildResult::Failure);
        mock.add_pipeline("team/api")?;
        mock.script_builds("team/api", BuildScript::new().stage("Checks").nested("Unit", unit));
        Ok(mock.run_build("team/api").map(drop)?)
    }

    #[tokio::test]
    async fn details_are_served_and_read_back_equal() -> Result {
        let mock = MockJenkins::start().await;
        fail_a_build(&mock)?;
        let (jenkins, listener) = (Jenkins::builder(mock.url()).build()?, TcpListener::bind("127.0.0.1:0").await?);
        // The client's raw requests work on any server.
        let service = Jenkins::builder(listener.local_addr()?.to_string()).build()?;
        tokio::spawn(serve(listener, jenkins.clone()));

        let served: Details = service.get("team/api/1").json().await?;
        assert_eq!(served.failed_steps[0].stages, ["Checks", "Unit"]);
        assert_eq!(served, details(&jenkins, "team/api", 1).await?);
        assert!(service.get("team/api/2").send().await.is_err_and(|error| error.status() == Some(404)));
        Ok(())
    }

    #[test]
    fn service_agrees_with_the_blocking_client() -> Result {
        let mock = MockJenkins::start_blocking()?;
        fail_a_build(&mock)?;
        let runtime = tokio::runtime::Runtime::new()?;
        let listener = runtime.block_on(TcpListener::bind("127.0.0.1:0"))?;
        let service = jenkins_client::blocking::Jenkins::builder(listener.local_addr()?.to_string()).build()?;
        runtime.spawn(serve(listener, Jenkins::builder(mock.url()).build()?));

        let served: Details = service.get("team/api/1").json()?;
        let build = jenkins_client::blocking::Jenkins::builder(mock.url()).build()?.job("team/api").build(1);
        assert_eq!(served.tests.map(|report| report.failed), Some(1));
        assert_eq!((served.build, served.stages), (build.info()?, build.stage_tree()?));
        Ok(())
    }
}
