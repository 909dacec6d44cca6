//! What the builders of common components write when nothing more is said.

use std::time::Duration;

use jenkins_model::{
    Component, condition::*, parameter::*, property::*, scm::*, step::*, trigger::*, wrapper::*, xml::Element,
};

/// The children in order, as `name=text` or `name:Class{children}`, with packages left out.
fn outline(element: &Element) -> String {
    let short = |name: &str| name.rsplit('.').next().unwrap().to_owned();
    let child = |child: &Element| {
        let class = child.attribute("class").map(|class| format!(":{}", short(class))).unwrap_or_default();
        let content = match (child.children(), child.text()) {
            ([], "") => String::new(),
            ([], text) => format!("={text}"),
            _ => format!("{{{}}}", outline(child)),
        };
        format!("{}{class}{content}", short(child.name()))
    };
    element.children().iter().map(child).collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn writes(component: impl Component, name: &str, children: &str) {
    let element = component.to_element();
    assert_eq!((element.name(), outline(&element).as_str()), (name, children));
}

#[test]
fn properties() {
    writes(github_project("u"), "com.coravy.hudson.plugins.github.GithubProjectProperty", "projectUrl=u displayName");
    writes(rebuild(), "com.sonyericsson.rebuild.RebuildSettings", "autoRebuild=false rebuildDisabled=false");
    writes(
        block_on("db-.*"),
        "hudson.plugins.buildblocker.BuildBlockerProperty",
        "useBuildBlocker=true blockLevel=GLOBAL scanQueueFor=DISABLED blockingJobs=db-.*",
    );
    writes(
        throttle().max_total(2),
        "hudson.plugins.throttleconcurrents.ThrottleJobProperty",
        "maxConcurrentPerNode=0 maxConcurrentTotal=2 categories:CopyOnWriteArrayList throttleEnabled=true \
         throttleOption=project limitOneJobWithMatchingParams=false paramsToUseForLimit configVersion=1",
    );
    writes(
        authorization().user("ci", "hudson.model.Item.Build").group("dev", "hudson.model.Item.Read"),
        "hudson.security.AuthorizationMatrixProperty",
        "inheritanceStrategy:InheritParentStrategy permission=USER:hudson.model.Item.Build:ci \
         permission=GROUP:hudson.model.Item.Read:dev",
    );
    writes(
        lock_resources().names("printer"),
        "org.jenkins.plugins.lockableresources.RequiredResourcesProperty",
        "resourceNames=printer lockTimeout=0 lockTimeoutUnit=MINUTES",
    );
    writes(
        folder_libraries().library(library("tools", legacy_scm(no_scm()))),
        "org.jenkinsci.plugins.workflow.libs.FolderLibraries",
        "libraries{LibraryConfiguration{name=tools retriever:SCMRetriever{clone=false scm:NullSCM} implicit=false \
         allowVersionOverride=true includeInChangesets=true}}",
    );
    writes(
        folder_credentials().credential(secret_text("a", "1")).credential(secret_text("b", "2")),
        "com.cloudbees.hudson.plugins.folder.properties.FolderCredentialsProvider_-FolderCredentialsProperty",
        "domainCredentialsMap:CopyOnWriteMap$Hash{entry{Domain{specifications} CopyOnWriteArrayList{\
         StringCredentialsImpl{id=a description secret=1} StringCredentialsImpl{id=b description secret=2}}}}",
    );
    writes(
        folder_config_files().file(json_file("id", "[]")),
        "org.jenkinsci.plugins.configfiles.folder.FolderConfigFileProperty",
        "configs:sorted-set{comparator:ConfigByIdComparator JsonConfig{id=id name comment content=[]}}",
    );
}

#[test]
fn parameters() {
    writes(
        label_param("ON"),
        "org.jvnet.jenkins.plugins.nodelabelparameter.LabelParameterDefinition",
        "name=ON description defaultValue allNodesMatchingLabel=false triggerIfResult=allCases \
         nodeEligibility:AllNodeEligibility",
    );
    writes(
        git_param("REF", RefKind::Tag),
        "net.uaznia.lukanus.hudson.plugins.gitparameter.GitParameterDefinition",
        "name=REF description uuid=00000000-0000-8000-8000-000000000000 type=PT_TAG branch tagFilter=* branchFilter=.* sortMode=NONE defaultValue \
         selectedValue=NONE quickFilterEnabled=false listSize=5 requiredParameter=false",
    );
    writes(
        active_choice_param("AB", groovy_choices("[1]")),
        "org.biouno.unochoice.ChoiceParameter",
        "name=AB description randomName=choice-parameter-00000000-0000-8000-8000-000000000000 visibleItemCount=1 \
         script:GroovyScript{secureScript{script=[1] sandbox=true}} cacheDefaultValue=false \
         choiceType=PT_SINGLE_SELECT filterable=false filterLength=1",
    );
}

#[test]
fn triggers() {
    writes(github_push(), "com.cloudbees.jenkins.GitHubPushTrigger", "spec");
    writes(
        upstream("api"),
        "jenkins.triggers.ReverseBuildTrigger",
        "spec upstreamProjects=api threshold{name=SUCCESS ordinal=0 color=BLUE completeBuild=true}",
    );
    writes(
        parameterized_cron("@midnight %type=nightly"),
        "org.jenkinsci.plugins.parameterizedscheduler.ParameterizedTimerTrigger",
        "spec parameterizedSpecification=@midnight %type=nightly",
    );
    writes(
        generic_webhook().variable(webhook_variable("ref", "$.ref")),
        "org.jenkinsci.plugins.gwt.GenericTrigger",
        "spec genericVariables{GenericVariable{expressionType=JSONPath key=ref value=$.ref regexpFilter defaultValue}} \
         regexpFilterText regexpFilterExpression genericRequestVariables genericHeaderVariables printPostContent=false \
         printContributedVariables=false causeString=Generic Cause silentResponse=false overrideQuietPeriod=false \
         shouldNotFlattern=false allowSeveralTriggersPerBuild=false",
    );
}

#[test]
fn a_periodic_scan_looks_often_enough_for_its_interval() {
    for (minutes, children) in [
        (0, "spec=* * * * * interval=60000"),
        (30, "spec=H/5 * * * * interval=1800000"),
        (31, "spec=H/15 * * * * interval=1860000"),
        (24 * 60, "spec=H H/4 * * * interval=86400000"),
        (u64::MAX / 60, "spec=H H * * * interval=2592000000"),
    ] {
        let name = "com.cloudbees.hudson.plugins.folder.computed.PeriodicFolderTrigger";
        writes(scan_every(Duration::from_secs(minutes * 60)), name, children);
    }
}

#[test]
fn checkouts() {
    writes(
        p4_force_clean(),
        "org.jenkinsci.plugins.p4.populate.ForceCleanImpl",
        "have=true force=true modtime=false quiet=true pin",
    );
    writes(
        svn("u"),
        "hudson.scm.SubversionSCM",
        "locations{SubversionSCM_-ModuleLocation{remote=u local=. depthOption=infinity ignoreExternalsOption=true \
         cancelProcessOnExternalsFail=true}} excludedRegions includedRegions excludedUsers excludedRevprop \
         excludedCommitMessages workspaceUpdater:UpdateUpdater ignoreDirPropChanges=false filterChangelog=false \
         quietOperation=true",
    );
    writes(
        clone_options().shallow(true).depth(1),
        "hudson.plugins.git.extensions.impl.CloneOption",
        "shallow=true noTags=false reference depth=1 honorRefspec=false",
    );
    writes(
        merge_before_build("main"),
        "hudson.plugins.git.extensions.impl.PreBuildMerge",
        "options{mergeRemote=origin mergeTarget=main mergeStrategy=default fastForwardMode=FF}",
    );
}

#[test]
fn wrappers() {
    writes(timestamps(), "hudson.plugins.timestamper.TimestamperBuildWrapper", "");
    writes(ansi_color(), "hudson.plugins.ansicolor.AnsiColorBuildWrapper", "colorMapName=xterm");
    writes(
        pre_build_cleanup(),
        "hudson.plugins.ws__cleanup.PreBuildCleanup",
        "patterns deleteDirs=false cleanupParameter externalDelete disableDeferredWipeout=false",
    );
    writes(
        timeout(absolute_timeout(30)),
        "hudson.plugins.build__timeout.BuildTimeoutWrapper",
        "strategy:AbsoluteTimeOutStrategy{timeoutMinutes=30} operationList",
    );
    writes(
        with_credentials().binding(bind_text("TOKEN", "deploy")),
        "org.jenkinsci.plugins.credentialsbinding.impl.SecretBuildWrapper",
        "bindings{StringBinding{credentialsId=deploy variable=TOKEN}}",
    );
    writes(inject_environment("A=1"), "EnvInjectBuildWrapper", "info{propertiesContent=A=1 loadFilesFromMaster=false}");
}

#[test]
fn steps() {
    writes(
        maven_goals("verify"),
        "hudson.tasks.Maven",
        "targets=verify usePrivateRepository=false settings:DefaultSettingsProvider \
         globalSettings:DefaultGlobalSettingsProvider injectBuildVariables=false",
    );
    writes(ant("dist"), "hudson.tasks.Ant", "targets=dist");
    writes(
        copy_artifacts("api"),
        "hudson.plugins.copyartifact.CopyArtifact",
        "project=api filter target includeBuildNumberInTargetPath=false excludes \
         selector:StatusBuildSelector{stable=false} flatten=false optional=false doNotFingerprintArtifacts=false",
    );
    writes(
        trigger_builds().call(build_call("web").parameter(pass_current_parameters())),
        "hudson.plugins.parameterizedtrigger.TriggerBuilder",
        "configs{BlockableBuildTriggerConfig{configs{CurrentBuildParameters} projects=web condition=ALWAYS \
         triggerWithNoParameters=false triggerFromChildProjects=false buildAllNodesWithLabel=false}}",
    );
    writes(
        conditional_step(any_of().condition(not(file_exists("skip"))), ant("dist")),
        "org.jenkinsci.plugins.conditionalbuildstep.singlestep.SingleConditionalBuilder",
        "condition:Or{conditions{ConditionContainer{condition:Not{condition:FileExistsCondition{file=skip \
         baseDir:BaseDirectory$Workspace}}}}} buildStep:Ant{targets=dist} runner:BuildStepRunner$Fail",
    );
}
