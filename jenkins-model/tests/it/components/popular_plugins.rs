//! Much-installed plugins: what Jenkins saves is typed, and a builder writes the same.

use jenkins_model::{
    BuildResult, Component, parameter::*, property::*, publisher::*, scm::*, source::*, step::*, trigger::*, wrapper::*,
};

use super::read;

/// The element of a class, around its fields.
fn saved(class: &str, fields: &str) -> String {
    let name = class.replace('_', "__").replace('$', "_-");
    format!("<{name}>{fields}</{name}>")
}

/// Checks that `xml` reads with nothing untyped, and means what `built` does. Returns what that writes.
#[track_caller]
fn assert_same(built: impl Component, xml: &str) -> String {
    let written = built.to_xml();
    let (mut ours, mut theirs) = (read(&written), read(xml));
    for used in theirs.inspect().components {
        assert!(used.typed && used.untyped_fields.is_empty(), "{used:?}");
    }
    ours.normalize();
    theirs.normalize();
    assert!(theirs.diff(&ours).is_empty(), "{}", theirs.diff(&ours));
    written
}

#[track_caller]
fn assert_has(xml: &str, parts: &[&str]) {
    for part in parts {
        assert!(xml.contains(part), "no {part} in {xml}");
    }
}

#[test]
fn kubernetes_credentials() {
    let xml = saved(
        "org.jenkinsci.plugins.kubernetes.credentials.OpenShiftBearerTokenCredentialImpl",
        "<id>oc</id><description/><username>ci</username><password>pw</password><usernameSecret>false</usernameSecret>",
    );
    assert_has(&assert_same(openshift_login("oc", "ci", "pw"), &xml), &["<password>pw</password>"]);

    let class = "org.jenkinsci.plugins.kubernetes.credentials.FileSystemServiceAccountCredential";
    assert_same(kubernetes_service_account("pod"), &saved(class, "<id>pod</id><description/>"));
}

#[test]
fn job_config_history() {
    let comment = "<changeReasonComment>New agent</changeReasonComment>";
    let xml = saved("hudson.plugins.jobConfigHistory.JobLocalConfiguration", comment);
    assert_has(&assert_same(config_change_reason().comment("New agent"), &xml), &[comment]);
}

#[test]
fn forensics() {
    let xml = saved(
        "io.jenkins.plugins.forensics.reference.SimpleReferenceRecorder",
        "<jenkins/><referenceJob>main</referenceJob>
        <requiredResult>
          <name>UNSTABLE</name><ordinal>1</ordinal><color>YELLOW</color><completeBuild>true</completeBuild>
        </requiredResult>
        <considerRunningBuild>false</considerRunningBuild>",
    );
    assert_has(&assert_same(simple_reference_build().reference_job("main"), &xml), &["<jenkins", "<ordinal>1<"]);
    assert_same(mine_repository(), &saved("io.jenkins.plugins.forensics.miner.RepositoryMinerStep", "<scm/>"));
}

#[test]
fn authorize_project_in_its_old_and_new_form() {
    for flag in ["dontRestrictJobConfiguration", "noNeedReauthentication"] {
        let class = "org.jenkinsci.plugins.authorizeproject.strategy.SpecificUsersAuthorizationStrategy";
        let strategy = format!(r#"<strategy class="{class}"><userid>ada</userid><{flag}>true</{flag}></strategy>"#);
        let xml = saved("org.jenkinsci.plugins.authorizeproject.AuthorizeProjectProperty", &strategy);
        let written = assert_same(authorize_project(run_as_user("ada").others_may_configure(true)), &xml);
        assert_has(&written, &[class, "<dontRestrictJobConfiguration>true<"]);
    }
}

#[test]
fn email_templates() {
    let id = saved("org.jenkinsci.plugins.emailext_template.TemplateId", "<templateId>t-1</templateId>");
    let xml = saved(
        "org.jenkinsci.plugins.emailext_template.ExtendedEmailTemplatePublisher",
        &format!("<templateIds>{id}</templateIds>"),
    );
    assert_has(&assert_same(templated_email(["t-1"]), &xml), &["emailext__template.TemplateId>"]);
}

#[test]
fn cvs_checkout() {
    let xml = saved(
        "hudson.scm.CVSSCM",
        r#"<flatten>true</flatten>
        <repositories><hudson.scm.CvsRepository>
          <cvsRoot>/srv/cvs</cvsRoot>
          <repositoryItems><hudson.scm.CvsRepositoryItem>
            <modules><hudson.scm.CvsModule><localName/><remoteName>app</remoteName></hudson.scm.CvsModule></modules>
            <location class="hudson.scm.CvsRepositoryLocation$BranchRepositoryLocation">
              <locationType>BRANCH</locationType><locationName>v2</locationName>
              <useHeadIfNotFound>false</useHeadIfNotFound>
            </location>
          </hudson.scm.CvsRepositoryItem></repositoryItems>
          <compressionLevel>-1</compressionLevel><excludedRegions/>
          <password>pw</password><passwordRequired>true</passwordRequired>
        </hudson.scm.CvsRepository></repositories>
        <canUseUpdate>true</canUseUpdate><skipChangeLog>false</skipChangeLog>
        <pruneEmptyDirectories>true</pruneEmptyDirectories><disableCvsQuiet>false</disableCvsQuiet>
        <cleanOnFailedUpdate>false</cleanOnFailedUpdate><forceCleanCopy>false</forceCleanCopy>
        <checkoutCurrentTimestamp>false</checkoutCurrentTimestamp>"#,
    );
    let repository = cvs_repository("/srv/cvs", [cvs_item(["app"]).location(cvs_branch("v2"))]).password("pw");
    assert_has(&assert_same(cvs([repository]), &xml), &["<excludedRegions", "<locationType>BRANCH<"]);

    let xml = saved(
        "hudson.scm.CvsTagsParamDefinition",
        "<name>TAG</name><cvsRoot>/srv/cvs</cvsRoot><password/><moduleName>app</moduleName>
        <passwordRequired>false</passwordRequired>",
    );
    assert_same(cvs_tag_param("TAG", "/srv/cvs", "app"), &xml);
}

#[test]
fn several_cvs_modules_get_a_folder_each() {
    let scm = cvs([cvs_repository("/srv/cvs", [cvs_item(["app", "docs"])])]);
    assert_has(&scm.to_xml(), &["<flatten>false<", "$HeadRepositoryLocation", "<locationType>HEAD<"]);
}

#[test]
fn docker_commands() {
    let step = |command: &str, fields: &str| {
        let class = format!("org.jenkinsci.plugins.dockerbuildstep.cmd.{command}");
        let command = format!(r#"<dockerCmd class="{class}">{fields}</dockerCmd>"#);
        saved("org.jenkinsci.plugins.dockerbuildstep.DockerBuilder", &command)
    };
    let xml = step("RestartCommand", "<containerIds>db</containerIds><timeout>5</timeout>");
    assert_same(docker_command_step(docker_restart("db").timeout_seconds(5)), &xml);

    for login in [
        "<dockerRegistryEndpoint><url>https://r.example</url><credentialsId>r</credentialsId></dockerRegistryEndpoint>",
        "<dockerCredentials><credentialsId>r</credentialsId><serverAddress>https://r.example</serverAddress>
        </dockerCredentials>",
    ] {
        let xml = step("PullImageCommand", &format!("{login}<fromImage>app</fromImage><tag>1</tag><registry/>"));
        let registry = DockerRegistry::default().url("https://r.example").credentials_id("r");
        let written = assert_same(docker_command_step(docker_pull_image("app").tag("1").endpoint(registry)), &xml);
        assert_has(&written, &["<dockerRegistryEndpoint>", "<fromImage>app<"]);
    }

    let xml = saved(
        "org.jenkinsci.plugins.dockerbuildstep.DockerPostBuilder$DockerPostBuildStep",
        "<containerIds>db</containerIds><removeVolumes>false</removeVolumes><force>true</force>",
    );
    assert_same(remove_docker_containers("db").force(true), &xml);
}

#[test]
fn github_integration() {
    let opened = saved("org.jenkinsci.plugins.github.pullrequest.events.impl.GitHubPROpenEvent", "");
    let labelled = saved(
        "org.jenkinsci.plugins.github.pullrequest.events.impl.GitHubPRLabelExistsEvent",
        "<label><labels><string>wip</string></labels></label><skip>true</skip>",
    );
    let fields = format!(
        "<spec>H/5 * * * *</spec><triggerMode>HEAVY_HOOKS_CRON</triggerMode><cancelQueued>false</cancelQueued>
        <abortRunning>false</abortRunning><skipFirstRun>false</skipFirstRun>
        <events>{opened}{labelled}</events><preStatus>false</preStatus>
        <userRestriction>
          <orgs>acme</orgs><orgsSet><string>acme</string></orgsSet>
          <users>ada</users><usersSet><string>ada</string></usersSet>
        </userRestriction>"
    );
    let trigger = github_pr_trigger()
        .mode(GithubTriggerMode::HeavyHooksCron)
        .event(github_pr_opened())
        .event(github_pr_has_labels(github_pr_labels(["wip"])).skip(true))
        .user_restriction(github_pr_users("ada").organizations("acme"));
    let xml = saved("org.jenkinsci.plugins.github.pullrequest.GitHubPRTrigger", &fields);
    assert_has(&assert_same(trigger, &xml), &["<string>acme</string>", "<string>ada</string>"]);

    let xml = saved(
        "org.jenkinsci.plugins.github.pullrequest.publishers.impl.GitHubPRCommentPublisher",
        "<statusVerifier><buildStatus>
          <name>SUCCESS</name><ordinal>0</ordinal><color>BLUE</color><completeBuild>true</completeBuild>
        </buildStatus></statusVerifier>
        <comment><content>Passed</content></comment>",
    );
    assert_same(github_pr_comment().comment("Passed").only_if(github_pr_only_if(BuildResult::Success)), &xml);

    let handler = github_tag_handler([github_tag_created()]);
    let source = github_integration_source("https://github.com/acme/app", [handler], github_no_checkout());
    assert_has(&source.to_xml(), &["GitHubPluginRepoProvider2", "<repoPermission>ADMIN<", "NoGitHubSCMFactory"]);
}

#[test]
fn vault() {
    let xml = saved(
        "com.datapipe.jenkins.vault.VaultBuildWrapper",
        "<configuration>
          <vaultCredentialId>role</vaultCredentialId><failIfNotFound>true</failIfNotFound>
          <skipSslVerification>false</skipSslVerification><timeout>60</timeout>
        </configuration>
        <vaultSecrets><com.datapipe.jenkins.vault.model.VaultSecret>
          <path>kv/db</path>
          <secretValues><com.datapipe.jenkins.vault.model.VaultSecretValue>
            <envVar>DB</envVar><isRequired>true</isRequired><vaultKey>url</vaultKey>
          </com.datapipe.jenkins.vault.model.VaultSecretValue></secretValues>
        </com.datapipe.jenkins.vault.model.VaultSecret></vaultSecrets>
        <valuesToMask><string>hunter22</string></valuesToMask>",
    );
    let wrapper = with_vault()
        .settings(vault_settings().credentials_id("role"))
        .secret(vault_secret("kv/db").value(vault_value("DB", "url")));
    assert_has(&assert_same(wrapper, &xml), &["<valuesToMask"]);
    assert!(!format!("{:?}", read(&xml)).contains("hunter22"));

    let xml = saved(
        "com.datapipe.jenkins.vault.credentials.VaultAppRoleCredential",
        "<id>role</id><description/><usePolicies>false</usePolicies><secretId>s</secretId><roleId>r</roleId>
        <path>approle</path>",
    );
    assert_has(&assert_same(vault_app_role("role", "r", "s"), &xml), &["<path>approle</path>"]);
}

#[test]
fn operations_on_files() {
    let xml = saved(
        "sp.sd.fileoperations.FileOperationsBuilder",
        "<fileOperations>
          <sp.sd.fileoperations.FileDeleteOperation>
            <includes>*.tmp</includes><excludes/>
          </sp.sd.fileoperations.FileDeleteOperation>
          <sp.sd.fileoperations.FileUnTarOperation>
            <filePath>a.tgz</filePath><targetLocation/><isGZIP>true</isGZIP>
          </sp.sd.fileoperations.FileUnTarOperation>
        </fileOperations>",
    );
    let step = file_operations().operation(file_delete("*.tmp")).operation(file_untar("a.tgz").gzip(true));
    assert_has(&assert_same(step, &xml), &["<useDefaultExcludes>true<", "<isGZIP>true<"]);
}

#[test]
fn a_download_needs_an_encrypted_password() {
    let problems = read(&file_download("https://example.com/a", "a", "").to_xml()).inspect().problems;
    assert!(problems.iter().any(|problem| problem.message().contains("even for an empty password")));
}

#[test]
fn kubectl() {
    let fields = "<serverUrl/><credentialsId>k8s</credentialsId><caCertificate/><contextName/><clusterName/>
        <namespace>ci</namespace>";
    let open = "<restrictKubeConfigAccess>false</restrictKubeConfigAccess>";
    let xml = saved("org.jenkinsci.plugins.kubernetes.cli.KubectlBuildWrapper", &format!("{fields}{open}"));
    assert_has(&assert_same(with_kubectl("k8s").namespace("ci"), &xml), &[open]);

    let cluster = saved("org.jenkinsci.plugins.kubernetes.cli.KubectlCredential", fields);
    let xml = saved(
        "org.jenkinsci.plugins.kubernetes.cli.MultiKubectlBuildWrapper",
        &format!("<kubectlCredentials>{cluster}</kubectlCredentials>{open}"),
    );
    assert_same(with_kubectl_clusters([kubectl_cluster("k8s").namespace("ci")]), &xml);
}

#[test]
fn bitbucket_server() {
    let fields = "<mirrorName/><projectKey>SH</projectKey><projectName>Shop</projectName>
        <repositoryName>App</repositoryName><repositorySlug>app</repositorySlug><serverId>bb</serverId>";
    let repository = || bitbucket_server_repository("bb", "Shop", "App").project_key("SH").slug("app");

    let listed = saved("com.atlassian.bitbucket.jenkins.internal.scm.BitbucketSCMRepository", fields);
    let branches = format!("<branches>{}</branches>", saved("hudson.plugins.git.BranchSpec", "<name>*/main</name>"));
    let xml = saved(
        "com.atlassian.bitbucket.jenkins.internal.scm.BitbucketSCM",
        &format!(
            "<gitSCM><configVersion>2</configVersion>{branches}</gitSCM>{branches}<extensions/><id>one</id>
            <repositories>{listed}</repositories><isWebhookRegistered>true</isWebhookRegistered>"
        ),
    );
    let written = assert_same(bitbucket_server_scm([repository()]).branch("*/main").id("one"), &xml);
    assert!(written.contains("<extensions") && !written.contains("gitSCM"), "{written}");

    let discovery = saved("com.atlassian.bitbucket.jenkins.internal.scm.trait.BitbucketBranchDiscoveryTrait", "");
    let xml = saved(
        "com.atlassian.bitbucket.jenkins.internal.scm.BitbucketSCMSource",
        &format!(
            "<id>one</id><cloneUrl>https://bb.example/scm/sh/app.git</cloneUrl><repository>{fields}</repository>
            <traits>{discovery}</traits><webhookRegistered>true</webhookRegistered>"
        ),
    );
    assert_same(bitbucket_server_source(repository()).id("one"), &xml);

    let xml = saved(
        "com.atlassian.bitbucket.jenkins.internal.trigger.BitbucketWebhookTriggerImpl",
        "<spec/><pullRequestTrigger>true</pullRequestTrigger><refTrigger>true</refTrigger><version>1</version>",
    );
    assert_has(&assert_same(bitbucket_server_webhook().on_pull_request(true), &xml), &["<spec", "<version>1<"]);
}

#[test]
fn google_storage() {
    let common = "<bucketNameWithVars>gs://out</bucketNameWithVars><sharedPublicly>false</sharedPublicly>
        <forFailedJobs>false</forFailedJobs><showInline>false</showInline>";
    let files = format!("{common}<sourceGlobWithVars>*.zip</sourceGlobWithVars>");
    let uploads = saved("com.google.jenkins.plugins.storage.ClassicUpload", &files)
        + &saved(
            "com.google.jenkins.plugins.storage.ExpiringBucketLifecycleManager",
            &format!("{common}<bucketObjectTTL>7</bucketObjectTTL>"),
        );
    let xml = saved(
        "com.google.jenkins.plugins.storage.GoogleCloudStorageUploader",
        &format!("<credentialsId>gcp</credentialsId><uploads>{uploads}</uploads>"),
    );
    let publisher = gcs_uploader("gcp", [gcs_files("gs://out", "*.zip")]).upload(gcs_expiry("gs://out", 7));
    assert_has(&assert_same(publisher, &xml), &["<bucketObjectTTL>7<"]);

    let xml = saved(
        "com.google.jenkins.plugins.storage.ClassicUploadStep",
        &format!("<upload>{files}</upload><credentialsId>gcp</credentialsId>"),
    );
    assert_has(&assert_same(gcs_upload_files("gcp", gcs_files("gs://out", "*.zip")), &xml), &["<upload>"]);
}
