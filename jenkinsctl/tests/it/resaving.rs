//! What Jenkins does to a configuration when it saves it, as `diff` sees it.
//!
//! Both sides of each case are written out here, from Jenkins' replies and its source. None comes from our own code.

use crate::support::Shell;

const FOLDER: &str = "com.cloudbees.hudson.plugins.folder.Folder";
const MULTIBRANCH: &str = "org.jenkinsci.plugins.workflow.multibranch.WorkflowMultiBranchProject";
const JOB_PROPERTY: &str = "org.jenkinsci.plugins.workflow.job.properties";
const ENCRYPTED: &str = "{AQAAABAAAAAQc2VjcmV0c2VjcmV0c2VjcmV0}";

fn diff(sent: &str, saved: &str) -> (i32, String) {
    let shell = Shell::new();
    shell.write("sent.xml", sent);
    shell.write("saved.xml", saved);
    let (there, back) = (shell.run(&["diff", "sent.xml", "saved.xml"]), shell.run(&["diff", "saved.xml", "sent.xml"]));
    assert_eq!((there.code, there.err), (back.code, String::new()));
    (there.code, there.out)
}

#[track_caller]
fn same(sent: impl AsRef<str>, saved: impl AsRef<str>) {
    assert_eq!(diff(sent.as_ref(), saved.as_ref()), (0, String::new()));
}

#[track_caller]
fn differs(sent: impl AsRef<str>, saved: impl AsRef<str>, field: &str) {
    let (code, shown) = diff(sent.as_ref(), saved.as_ref());
    assert!(code == 1 && shown.contains(field), "{code} {shown}");
}

/// Nests `content` in elements named by `path`, each of which may have attributes.
fn tags(path: &[&str], content: &str) -> String {
    path.iter()
        .rev()
        .fold(content.to_owned(), |inner, tag| format!("<{tag}>{inner}</{}>", tag.split(' ').next().unwrap()))
}

fn project(content: &str) -> String {
    tags(&["project"], content)
}

fn step(class: &str, fields: &str) -> String {
    tags(&["project", "builders", class], fields)
}

fn publisher(class: &str, fields: &str) -> String {
    tags(&["project", "publishers", class], fields)
}

fn pipeline(content: &str) -> String {
    tags(&["flow-definition"], content)
}

fn git(fields: &str) -> String {
    tags(&["project", "scm class=\"hudson.plugins.git.GitSCM\""], fields)
}

fn list_view(content: &str) -> String {
    tags(&["hudson.model.ListView"], content)
}

fn branch_source(fields: &str) -> String {
    let sources = "sources class=\"jenkins.branch.MultiBranchProject$BranchSourceList\"";
    tags(
        &[
            MULTIBRANCH,
            sources,
            "data",
            "jenkins.branch.BranchSource",
            "source class=\"jenkins.plugins.git.GitSCMSource\"",
        ],
        fields,
    )
}

fn view_holder(views: &str, rest: &str) -> String {
    let class = "com.cloudbees.hudson.plugins.folder.views.DefaultFolderViewHolder";
    format!(
        "<folderViews class=\"{class}\"><views>{views}</views>{rest}<tabBar class=\"hudson.views.DefaultViewsTabBar\"/></folderViews>"
    )
}

#[test]
fn declaration_layout_comments_cdata_and_escapes() {
    same(
        "<?xml version=\"1.0\"?><!-- by hand --><project>\n\t<description><![CDATA[a & \"b\"]]>&#13;</description></project>",
        "<?xml version='1.1' encoding='UTF-8'?>\n<project>\n  <description>a &amp; &quot;b&quot;&#xd;</description>\n</project>",
    );
}

#[test]
fn fields_come_back_in_another_order_and_list_items_in_their_own() {
    same(project("<jdk>17</jdk><description>d</description>"), project("<description>d</description><jdk>17</jdk>"));
    let steps = |a: &str, b: &str| {
        tags(&["project", "builders"], &[a, b].map(|c| tags(&["hudson.tasks.Shell", "command"], c)).concat())
    };
    differs(steps("a", "b"), steps("b", "a"), "builders");
}

#[test]
fn the_plugin_attribute_is_added_or_updated() {
    let mailer = |attribute: &str| publisher(&format!("hudson.tasks.Mailer{attribute}"), "<recipients>a</recipients>");
    same(mailer(""), mailer(" plugin=\"mailer@489.v1\""));
    same(mailer(" plugin=\"mailer@1.2\""), mailer(" plugin=\"mailer@489.v1\""));
}

#[test]
fn a_missing_boolean_or_number_is_false_or_zero_whatever_the_form_offers() {
    let script = |rest: &str| {
        tags(&["flow-definition", "definition class=\"org.jenkinsci.plugins.workflow.cps.CpsFlowDefinition\""], rest)
    };
    same(script(""), script("<sandbox>false</sandbox>"));
    differs(script(""), script("<sandbox>true</sandbox>"), "sandbox");
    let rotator = |fields: &str| tags(&["project", "logRotator"], fields);
    same(rotator("<numToKeep>5</numToKeep>"), rotator("<daysToKeep>0</daysToKeep><numToKeep>5</numToKeep>"));
    differs(
        rotator("<numToKeep>5</numToKeep>"),
        rotator("<daysToKeep>-1</daysToKeep><numToKeep>5</numToKeep>"),
        "daysToKeep",
    );
}

#[test]
fn a_missing_string_or_object_stays_absent() {
    same(project(""), project("<keepDependencies>false</keepDependencies>"));
    differs(project(""), project("<customWorkspace>/w</customWorkspace>"), "customWorkspace");
    differs(project(""), project("<quietPeriod>0</quietPeriod>"), "quietPeriod");
}

#[test]
fn a_bare_freestyle_job_is_filled_in_and_cannot_roam() {
    let saved = "<keepDependencies>false</keepDependencies><properties/><scm class=\"hudson.scm.NullSCM\"/><canRoam>false</canRoam>\
        <disabled>false</disabled><blockBuildWhenDownstreamBuilding>false</blockBuildWhenDownstreamBuilding>\
        <blockBuildWhenUpstreamBuilding>false</blockBuildWhenUpstreamBuilding><triggers/><concurrentBuild>false</concurrentBuild>\
        <builders/><publishers/><buildWrappers/>";
    same("<project/>", project(saved));
    differs("<project/>", project("<canRoam>true</canRoam>"), "canRoam");
}

#[test]
fn a_script_step_gains_its_rules_and_loses_an_unstable_return_of_zero() {
    for class in ["hudson.tasks.Shell", "hudson.tasks.BatchFile"] {
        same(
            step(class, "<command>x</command><unstableReturn>0</unstableReturn>"),
            step(class, "<command>x</command><configuredLocalRules/>"),
        );
        differs(step(class, "<unstableReturn>2</unstableReturn>"), step(class, ""), "unstableReturn");
    }
}

#[test]
fn a_script_gets_the_line_ends_of_its_system() {
    let (crlf, lf) = ("<command>a&#xd;\nb</command>", "<command>a\nb</command>");
    same(step("hudson.tasks.Shell", crlf), step("hudson.tasks.Shell", lf));
    same(step("hudson.tasks.BatchFile", lf), step("hudson.tasks.BatchFile", crlf));
}

#[test]
fn the_archiver_the_fingerprinter_and_maven_repair_some_flags_to_true() {
    let flags = "<defaultExcludes>true</defaultExcludes><caseSensitive>true</caseSensitive>";
    let archiver = |fields: &str| publisher("hudson.tasks.ArtifactArchiver", fields);
    same(
        archiver(""),
        archiver(&format!("<allowEmptyArchive>false</allowEmptyArchive>{flags}<followSymlinks>true</followSymlinks>")),
    );
    differs(archiver(""), archiver("<followSymlinks>false</followSymlinks>"), "followSymlinks");
    same(publisher("hudson.tasks.Fingerprinter", ""), publisher("hudson.tasks.Fingerprinter", flags));
    same(
        step("hudson.tasks.Maven", ""),
        step("hudson.tasks.Maven", "<injectBuildVariables>true</injectBuildVariables>"),
    );
}

#[test]
fn a_top_level_log_rotator_means_the_property_which_wins() {
    let limits = |builds: u32| format!("<daysToKeep>-1</daysToKeep><numToKeep>{builds}</numToKeep>");
    let old = |builds| tags(&["logRotator class=\"hudson.tasks.LogRotator\""], &limits(builds));
    let new = |builds| {
        tags(
            &["properties", "jenkins.model.BuildDiscarderProperty", "strategy class=\"hudson.tasks.LogRotator\""],
            &limits(builds),
        )
    };
    same(project(&old(5)), project(&new(5)));
    same(pipeline(&(old(9) + &new(5))), pipeline(&new(5)));
    differs(project(&old(9)), project(&new(5)), "numToKeep");
}

#[test]
fn a_pipeline_s_top_level_triggers_replace_its_property() {
    let timer = |spec| tags(&["triggers", "hudson.triggers.TimerTrigger", "spec"], spec);
    let property = |spec| tags(&["properties", &format!("{JOB_PROPERTY}.PipelineTriggersJobProperty")], &timer(spec));
    same(pipeline(&timer("@daily")), pipeline(&(property("@daily") + "<triggers/>")));
    same(pipeline(&(property("@hourly") + &timer("@daily"))), pipeline(&property("@daily")));
}

#[test]
fn a_pipeline_s_concurrent_build_becomes_a_property() {
    let serial = format!("<properties><{JOB_PROPERTY}.DisableConcurrentBuildsJobProperty/></properties>");
    same(pipeline("<concurrentBuild>false</concurrentBuild>"), pipeline(&serial));
    same(pipeline(&format!("{serial}<concurrentBuild>true</concurrentBuild>")), pipeline("<properties/>"));
    differs(pipeline(""), pipeline(&serial), "DisableConcurrentBuilds");
}

#[test]
fn git_s_old_options_become_extensions() {
    let sent = "<configVersion>2</configVersion><clean>true</clean><wipeOutWorkspace>true</wipeOutWorkspace><localBranch>main</localBranch>\
        <relativeTargetDir>src</relativeTargetDir><skipTag>false</skipTag><pruneBranches>false</pruneBranches><scmName></scmName>";
    let extensions = [
        ("RelativeTargetDirectory", "<relativeTargetDir>src</relativeTargetDir>"),
        ("PerBuildTag", ""),
        ("CleanCheckout", "<deleteUntrackedNestedRepositories>false</deleteUntrackedNestedRepositories>"),
        ("WipeWorkspace", ""),
        ("LocalBranch", "<localBranch>main</localBranch>"),
    ];
    let extensions = extensions
        .map(|(name, fields)| tags(&[&format!("hudson.plugins.git.extensions.impl.{name}")], fields))
        .concat();
    same(
        git(sent),
        git(&format!(
            "<configVersion>2</configVersion><submoduleCfg class=\"empty-list\"/><extensions>{extensions}</extensions>"
        )),
    );
}

#[test]
fn a_git_source_without_traits_discovers_branches_and_one_with_none_does_not() {
    let discovery = "<traits><jenkins.plugins.git.traits.BranchDiscoveryTrait/></traits>";
    same(branch_source("<remote>r</remote>"), branch_source(&format!("<remote>r</remote>{discovery}")));
    let filter = "<jenkins.scm.impl.trait.WildcardSCMHeadFilterTrait><includes>main</includes><excludes></excludes>\
        </jenkins.scm.impl.trait.WildcardSCMHeadFilterTrait></traits>";
    same(branch_source("<includes>main</includes>"), branch_source(&discovery.replace("</traits>", filter)));
    differs(branch_source("<traits/>"), branch_source(discovery), "traits");
}

#[test]
fn permissions_are_a_set_in_which_a_prefix_counts() {
    let matrix = |lines: &[&str]| {
        let lines: String = lines.iter().map(|line| tags(&["permission"], line)).collect();
        tags(&["project", "properties", "hudson.security.AuthorizationMatrixProperty"], &lines)
    };
    let (read, build) = ("hudson.model.Item.Read:ann", "hudson.model.Item.Build:ann");
    same(matrix(&[read, build, read]), matrix(&[build, read]));
    differs(matrix(&[read]), matrix(&[&format!("USER:{read}")]), "permission");
}

#[test]
fn a_view_takes_the_name_in_its_url() {
    same(list_view(""), list_view("<name>Main</name>"));
    same(list_view("<name>Other</name>"), list_view("<name>Main</name>"));
}

#[test]
fn a_list_view_s_jobs_are_a_sorted_set() {
    let saved = "<jobNames><comparator class=\"java.lang.String$CaseInsensitiveComparator\"/><string>api</string><string>Web</string></jobNames>";
    same(
        list_view("<jobNames><string>Web</string><string>api</string><string>api</string></jobNames>"),
        list_view(saved),
    );
    differs(list_view("<jobNames><string>api</string></jobNames>"), list_view(saved), "Web");
}

#[test]
fn a_list_view_without_columns_gets_the_controller_s() {
    let stock = ["Status", "Weather", "Job", "LastSuccess", "LastFailure", "LastDuration", "BuildButton"];
    let stock = stock.map(|name| format!("<hudson.views.{name}Column/>")).concat();
    same(list_view(""), list_view(&tags(&["columns"], &stock)));
    same(list_view(""), list_view(&tags(&["columns"], &format!("{stock}<com.example.ShownByDefaultColumn/>"))));
    differs(list_view(""), list_view("<columns/>"), "columns");
    differs(list_view(""), list_view("<columns><hudson.views.JobColumn/></columns>"), "columns");
}

#[test]
fn a_list_view_s_status_filter_becomes_a_job_filter() {
    let filter =
        |enabled| tags(&["hudson.model.ListView", "jobFilters", "hudson.views.StatusFilter", "statusFilter"], enabled);
    same(list_view("<statusFilter>false</statusFilter>"), filter("false"));
    differs(list_view("<statusFilter>false</statusFilter>"), filter("true"), "statusFilter");
}

#[test]
fn a_bare_folder_gets_a_view_an_icon_and_metrics() {
    let all = format!(
        "<hudson.model.AllView><owner class=\"{FOLDER}\" reference=\"../../../..\"/><name>All</name><filterExecutors>false</filterExecutors>\
         <filterQueue>false</filterQueue><properties class=\"hudson.model.View$PropertyList\"/></hudson.model.AllView>"
    );
    let icon = "<icon class=\"com.cloudbees.hudson.plugins.folder.icons.StockFolderIcon\"/>";
    for metrics in ["", "<com.cloudbees.hudson.plugins.folder.health.WorstChildHealthMetric/>"] {
        same(
            tags(&[FOLDER], ""),
            tags(
                &[FOLDER],
                &format!("<properties/>{}<healthMetrics>{metrics}</healthMetrics>{icon}", view_holder(&all, "")),
            ),
        );
    }
}

#[test]
fn a_folder_s_top_level_views_move_into_their_holder() {
    let views = |up: &str| {
        ["A", "B"]
            .map(|name| list_view(&format!("<owner class=\"{FOLDER}\" reference=\"{up}\"/><name>{name}</name>")))
            .concat()
    };
    let sent = format!(
        "<views>{}</views><viewsTabBar class=\"hudson.views.DefaultViewsTabBar\"/><primaryView>B</primaryView>",
        views("../../..")
    );
    same(tags(&[FOLDER], &sent), tags(&[FOLDER], &view_holder(&views("../../../.."), "<primaryView>B</primaryView>")));
    differs(
        tags(&[FOLDER], &sent),
        tags(&[FOLDER], &view_holder(&views("../../../.."), "<primaryView>A</primaryView>")),
        "primaryView",
    );
}

fn computed_parts(class: &str, holder: &str) -> String {
    let owner = format!("<owner class=\"{class}\" reference=\"../..\"/>");
    format!(
        "<folderViews class=\"jenkins.branch.{holder}\">{owner}</folderViews><healthMetrics/>\
         <icon class=\"jenkins.branch.MetadataActionFolderIcon\">{owner}</icon>\
         <orphanedItemStrategy class=\"com.cloudbees.hudson.plugins.folder.computed.DefaultOrphanedItemStrategy\">\
         <pruneDeadBranches>true</pruneDeadBranches><daysToKeep>-1</daysToKeep><numToKeep>-1</numToKeep>\
         <abortBuilds>false</abortBuilds></orphanedItemStrategy><triggers/><disabled>false</disabled>"
    )
}

#[test]
fn a_bare_multibranch_project_gets_its_own_views_icon_and_orphan_strategy() {
    let saved = tags(&[MULTIBRANCH], &computed_parts(MULTIBRANCH, "MultiBranchProjectViewHolder"));
    same(tags(&[MULTIBRANCH], ""), &saved);
    differs(tags(&[MULTIBRANCH], ""), saved.replace("<numToKeep>-1", "<numToKeep>3"), "numToKeep");
}

#[test]
fn an_organization_folder_gains_two_properties() {
    let class = "jenkins.branch.OrganizationFolder";
    let properties = "<properties><jenkins.branch.OrganizationChildTriggersProperty><templates>\
        <com.cloudbees.hudson.plugins.folder.computed.PeriodicFolderTrigger><spec>H H/4 * * *</spec><interval>86400000</interval>\
        </com.cloudbees.hudson.plugins.folder.computed.PeriodicFolderTrigger></templates></jenkins.branch.OrganizationChildTriggersProperty>\
        <jenkins.branch.OrganizationChildOrphanedItemsProperty>\
        <strategy class=\"jenkins.branch.OrganizationChildOrphanedItemsProperty$Inherit\"/>\
        </jenkins.branch.OrganizationChildOrphanedItemsProperty></properties>";
    same(
        tags(&[class], ""),
        tags(&[class], &format!("{properties}{}", computed_parts(class, "OrganizationFolderViewHolder"))),
    );
}

#[test]
fn actions_and_a_source_s_id_are_the_server_s_own() {
    same(
        pipeline("<actions/>"),
        pipeline("<actions><com.example.RecordedAction><count>3</count></com.example.RecordedAction></actions>"),
    );
    same(branch_source("<remote>r</remote>"), branch_source("<id>1</id><remote>r</remote>"));
    differs(branch_source("<id>ours</id>"), branch_source("<id>1</id>"), "id");
}

#[test]
fn an_encrypted_secret_cannot_be_compared_with_a_plain_one() {
    let token = |value| tags(&["project", "authToken"], value);
    assert_eq!(diff(&token("plain"), &token(ENCRYPTED)), (0, "? authToken: secret not compared\n".into()));
    differs(token("plain"), token("other"), "authToken: ******** -> ********");
    differs(token(ENCRYPTED), project(""), "authToken");
}

#[test]
fn what_jenkins_drops_or_changes_with_a_200_is_a_difference() {
    differs(step("com.example.FromMissingPlugin", ""), project("<builders/>"), "FromMissingPlugin");
    differs(step("hudson.tasks.Shell", "<tooNew>yes</tooNew>"), step("hudson.tasks.Shell", ""), "tooNew");
    differs(project("<quietPeriod>soon</quietPeriod>"), project(""), "quietPeriod");
    differs(
        tags(&["project", "triggers", "hudson.triggers.TimerTrigger", "spec"], "never"),
        project("<triggers/>"),
        "TimerTrigger",
    );
    differs(list_view("<includeRegex>(</includeRegex>"), list_view(""), "includeRegex");
    let threshold = |name| publisher("hudson.tasks.BuildTrigger", &tags(&["threshold"], name));
    differs(threshold("GREAT"), threshold("FAILURE"), "threshold");
}

#[test]
fn git_without_a_version_doubles_the_stars_of_its_branches() {
    let branch = |name| tags(&["branches", "hudson.plugins.git.BranchSpec", "name"], name);
    differs(git(&branch("*/main")), git(&format!("<configVersion>2</configVersion>{}", branch("*/main"))), "**/main");
}
