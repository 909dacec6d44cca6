use jenkins_client::{Build, ErrorKind, Job, Upload};

use super::harness::{Sandbox, apply, disposable, needs_plugins, portable, run};
use crate::support::{fails, says};

const EXTENDED: &str = "com.cwctravel.hudson.plugins.extended__choice__parameter.ExtendedChoiceParameterDefinition";

fn parameter(class: &str, name: &str, rest: &str) -> String {
    format!("<{class}><name>{name}</name>{rest}</{class}>")
}

fn extended(name: &str, style: &str, delimiter: &str) -> String {
    let rest = "<value>api,web,c &amp; d</value><defaultValue>api</defaultValue><visibleItemCount>3</visibleItemCount>";
    parameter(
        EXTENDED,
        name,
        &format!("<type>{style}</type>{rest}<multiSelectDelimiter>{delimiter}</multiSelectDelimiter>"),
    )
}

async fn job_taking(sandbox: &Sandbox, parameters: &[String]) -> Job {
    let xml = format!(
        "<project><properties><hudson.model.ParametersDefinitionProperty><parameterDefinitions>{}</parameterDefinitions>\
         </hudson.model.ParametersDefinitionProperty></properties><builders/><publishers/><buildWrappers/></project>",
        parameters.concat()
    );
    sandbox.add("api", &xml).await
}

async fn value(build: &Build, name: &str) -> String {
    build.info().await.unwrap().actions.parameter(name).unwrap().to_string()
}

#[apply(portable)]
async fn extended_choice_gets_all_its_values_or_is_refused(sandbox: Sandbox) {
    needs_plugins!(sandbox, "extended-choice-parameter");
    let styles = [
        ("BOXES", "PT_CHECKBOX", ","),
        ("LIST", "PT_MULTI_SELECT", ";"),
        ("ONE", "PT_RADIO", ","),
        ("PICK", "PT_SINGLE_SELECT", ","),
        ("FREE", "PT_TEXTBOX", ","),
    ];
    let job = job_taking(&sandbox, &styles.map(|(name, style, delimiter)| extended(name, style, delimiter))).await;
    let trigger = job.trigger().param_values("BOXES", ["api", "c & d"]).param("LIST", "api, web");
    let first = run(trigger.param("ONE", "web").param("PICK", "web").param("FREE", "x,y")).await;
    for build in [run(first.rerun()).await, first] {
        for (name, expected) in
            [("BOXES", "api,c & d"), ("LIST", "api;web"), ("ONE", "web"), ("PICK", "web"), ("FREE", "x,y")]
        {
            assert_eq!(value(&build, name).await, expected);
        }
    }
    for name in ["BOXES", "LIST", "ONE", "PICK"] {
        says(
            &fails(job.trigger().param(name, "wbe").send().await, ErrorKind::Invalid),
            "must be among [\"api\", \"web\", \"c & d\"]",
        );
    }
    says(&fails(job.trigger().param("ONE", "api,web").send().await, ErrorKind::Invalid), "one value");
    assert_eq!(value(&run(job.trigger().param("BOXES", "")).await, "BOXES").await, "");
    assert_eq!(job.info().await.unwrap().last_build, Some(3));
}

#[apply(portable)]
async fn active_choices_gets_all_its_values(sandbox: Sandbox) {
    needs_plugins!(sandbox, "uno-choice");
    let script = "<randomName>p1</randomName><choiceType>PT_CHECKBOX</choiceType><parameters class=\"linked-hash-map\"/>\
        <script class=\"org.biouno.unochoice.model.GroovyScript\"><secureScript><script>['a','b']</script>\
        <sandbox>true</sandbox></secureScript></script>";
    let job = job_taking(&sandbox, &[parameter("org.biouno.unochoice.ChoiceParameter", "PARTS", script)]).await;
    assert_eq!(value(&run(job.trigger().param_values("PARTS", ["a", "b"])).await, "PARTS").await, "a,b");
}

#[apply(portable)]
async fn what_a_plugin_would_drop_is_refused(sandbox: Sandbox) {
    needs_plugins!(sandbox, "extended-choice-parameter", "file-parameters", "git-parameter", "nodelabelparameter");
    let parameters = [
        extended("JSON", "PT_JSON", ","),
        parameter("io.jenkins.plugins.file__parameters.Base64FileParameterDefinition", "FILE", ""),
        parameter(
            "net.uaznia.lukanus.hudson.plugins.gitparameter.GitParameterDefinition",
            "REF",
            "<type>PT_BRANCH</type><defaultValue>main</defaultValue><uuid>0e4ae5a4-0000-4000-8000-000000000001</uuid>",
        ),
        parameter(
            "org.jvnet.jenkins.plugins.nodelabelparameter.NodeParameterDefinition",
            "NODE",
            "<allowedSlaves/><defaultSlaves/><triggerIfResult>multiSelectionDisallowed</triggerIfResult><nodeEligibility class=\"org.jvnet.jenkins.plugins.nodelabelparameter.node.AllNodeEligibility\"/>",
        ),
        parameter("hudson.model.StringParameterDefinition", "TEXT", ""),
    ];
    let job = job_taking(&sandbox, &parameters).await;
    for (trigger, reason) in [
        (job.trigger().param("JSON", "{}"), "web form"),
        (job.trigger().param("FILE", "text"), "takes a file"),
        (job.trigger().param("REF", ""), "its default"),
        (job.trigger().param_values("REF", ["a", "b"]), "one value"),
        (job.trigger().file("REF", Upload::bytes("a", "b")), "not a file"),
        (job.trigger().param_values("NODE", ["a", "b"]), "one node"),
        (job.trigger().param_values("TEXT", ["a", "b"]), "one value"),
    ] {
        says(&fails(trigger.send().await, ErrorKind::Invalid), reason);
    }
    assert_eq!(job.info().await.unwrap().last_build, None);
}

#[apply(disposable)]
async fn label_credentials_and_stored_file_reach_the_build(sandbox: Sandbox) {
    needs_plugins!(sandbox, "credentials", "file-parameters", "nodelabelparameter");
    let parameters = [
        parameter(
            "org.jvnet.jenkins.plugins.nodelabelparameter.LabelParameterDefinition",
            "WHERE",
            "<defaultValue>nowhere</defaultValue>",
        ),
        parameter(
            "com.cloudbees.plugins.credentials.CredentialsParameterDefinition",
            "LOGIN",
            "<defaultValue>none</defaultValue>",
        ),
        parameter("io.jenkins.plugins.file__parameters.Base64FileParameterDefinition", "FILE", ""),
    ];
    let job = job_taking(&sandbox, &parameters).await;
    let file = || Upload::bytes("a.txt", "hi");
    let first = run(job.trigger().param("WHERE", "built-in").param("LOGIN", "deploy").file("FILE", file())).await;
    run(first.rerun().param("LOGIN", "deploy").file("FILE", file())).await;
    let read = "def values = Jenkins.get().getItemByFullName(name + '/api').lastBuild.getAction(ParametersAction)
        print([values.getParameter('WHERE').label, values.getParameter('LOGIN').value, values.getParameter('FILE').open(null).text].join(' '))";
    let got = match sandbox.mock() {
        Some(mock) => {
            let build = &mock.builds(&sandbox.path("api"))[1];
            format!(
                "{} {} {}",
                build.parameters["WHERE"],
                build.parameters["LOGIN"],
                String::from_utf8_lossy(&build.files["FILE"])
            )
        }
        None => sandbox.groovy(read).await.unwrap(),
    };
    assert_eq!(got, "built-in deploy hi");
}
