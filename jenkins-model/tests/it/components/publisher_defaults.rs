//! What the builders of the commonest post-build actions write when nothing more is said.

use jenkins_model::{Component, publisher::*, step::pass_current_parameters, xml::Element};

/// Compares names, attributes, text and order, but not the layout.
#[track_caller]
fn writes(publisher: impl Component, expected: &str) {
    fn lines(element: &Element, parent: &str, into: &mut Vec<String>) {
        let path = format!("{parent}/{}", element.name());
        let text = if element.children().is_empty() { element.text() } else { "" };
        into.push(format!("{path} {:?} {text:?}", element.attributes().collect::<Vec<_>>()));
        element.children().iter().for_each(|child| lines(child, &path, into));
    }
    let (mut ours, mut theirs) = (Vec::new(), Vec::new());
    lines(&publisher.to_element(), "", &mut ours);
    lines(&expected.parse().unwrap(), "", &mut theirs);
    ours.iter().zip(&theirs).for_each(|(ours, theirs)| assert_eq!(ours, theirs));
    assert_eq!(ours.len(), theirs.len(), "{}", publisher.to_xml());
}

#[test]
fn archiving_artifacts() {
    writes(
        archive_artifacts("out/*.jar"),
        "<hudson.tasks.ArtifactArchiver>
           <artifacts>out/*.jar</artifacts>
           <allowEmptyArchive>false</allowEmptyArchive>
           <onlyIfSuccessful>false</onlyIfSuccessful>
           <fingerprint>false</fingerprint>
           <defaultExcludes>true</defaultExcludes>
           <caseSensitive>true</caseSensitive>
           <followSymlinks>true</followSymlinks>
         </hudson.tasks.ArtifactArchiver>",
    );
}

#[test]
fn fingerprinting() {
    writes(
        fingerprint("out/*.jar"),
        "<hudson.tasks.Fingerprinter>
           <targets>out/*.jar</targets>
           <defaultExcludes>true</defaultExcludes>
           <caseSensitive>true</caseSensitive>
         </hudson.tasks.Fingerprinter>",
    );
}

#[test]
fn plain_mail() {
    writes(
        mailer("team@example.com"),
        "<hudson.tasks.Mailer>
           <recipients>team@example.com</recipients>
           <dontNotifyEveryUnstableBuild>false</dontNotifyEveryUnstableBuild>
           <sendToIndividuals>false</sendToIndividuals>
         </hudson.tasks.Mailer>",
    );
}

#[test]
fn extended_mail() {
    writes(
        extended_email().trigger(email_on_failure()),
        "<hudson.plugins.emailext.ExtendedEmailPublisher>
           <recipientList>$DEFAULT_RECIPIENTS</recipientList>
           <configuredTriggers>
             <hudson.plugins.emailext.plugins.trigger.FailureTrigger>
               <email>
                 <recipientList/>
                 <subject>$PROJECT_DEFAULT_SUBJECT</subject>
                 <body>$PROJECT_DEFAULT_CONTENT</body>
                 <recipientProviders>
                   <hudson.plugins.emailext.plugins.recipients.DevelopersRecipientProvider/>
                 </recipientProviders>
                 <attachmentsPattern/>
                 <attachBuildLog>false</attachBuildLog>
                 <compressBuildLog>false</compressBuildLog>
                 <replyTo>$PROJECT_DEFAULT_REPLYTO</replyTo>
                 <contentType>project</contentType>
               </email>
             </hudson.plugins.emailext.plugins.trigger.FailureTrigger>
           </configuredTriggers>
           <contentType>default</contentType>
           <defaultSubject>$DEFAULT_SUBJECT</defaultSubject>
           <defaultContent>$DEFAULT_CONTENT</defaultContent>
           <attachmentsPattern/>
           <presendScript>$DEFAULT_PRESEND_SCRIPT</presendScript>
           <postsendScript>$DEFAULT_POSTSEND_SCRIPT</postsendScript>
           <attachBuildLog>false</attachBuildLog>
           <compressBuildLog>false</compressBuildLog>
           <replyTo>$DEFAULT_REPLYTO</replyTo>
           <from/>
           <saveOutput>false</saveOutput>
           <disabled>false</disabled>
           <throttlingEnabled>false</throttlingEnabled>
         </hudson.plugins.emailext.ExtendedEmailPublisher>",
    );
}

#[test]
fn starting_other_jobs() {
    writes(
        downstream("deploy"),
        "<hudson.tasks.BuildTrigger>
           <childProjects>deploy</childProjects>
           <threshold>
             <name>SUCCESS</name><ordinal>0</ordinal><color>BLUE</color><completeBuild>true</completeBuild>
           </threshold>
         </hudson.tasks.BuildTrigger>",
    );
}

#[test]
fn starting_other_jobs_with_parameters() {
    writes(
        downstream_parameterized().call(downstream_call("deploy").parameter(pass_current_parameters())),
        "<hudson.plugins.parameterizedtrigger.BuildTrigger>
           <configs>
             <hudson.plugins.parameterizedtrigger.BuildTriggerConfig>
               <configs><hudson.plugins.parameterizedtrigger.CurrentBuildParameters/></configs>
               <projects>deploy</projects>
               <condition>SUCCESS</condition>
               <triggerWithNoParameters>false</triggerWithNoParameters>
               <triggerFromChildProjects>false</triggerFromChildProjects>
             </hudson.plugins.parameterizedtrigger.BuildTriggerConfig>
           </configs>
         </hudson.plugins.parameterizedtrigger.BuildTrigger>",
    );
}

#[test]
fn junit_reports() {
    writes(
        junit("reports/*.xml"),
        "<hudson.tasks.junit.JUnitResultArchiver>
           <testResults>reports/*.xml</testResults>
           <stdioRetention>NONE</stdioRetention>
           <keepProperties>false</keepProperties>
           <keepTestNames>false</keepTestNames>
           <testDataPublishers/>
           <healthScaleFactor>1.0</healthScaleFactor>
           <allowEmptyResults>false</allowEmptyResults>
           <skipPublishingChecks>false</skipPublishingChecks>
           <skipMarkingBuildUnstable>false</skipMarkingBuildUnstable>
           <skipOldReports>false</skipOldReports>
         </hudson.tasks.junit.JUnitResultArchiver>",
    );
}

#[test]
fn html_reports() {
    writes(
        publish_html().report("site"),
        "<htmlpublisher.HtmlPublisher>
           <reportTargets>
             <htmlpublisher.HtmlPublisherTarget>
               <reportName>HTML Report</reportName>
               <reportDir>site</reportDir>
               <reportFiles>index.html</reportFiles>
               <alwaysLinkToLastBuild>false</alwaysLinkToLastBuild>
               <reportTitles/>
               <keepAll>false</keepAll>
               <allowMissing>false</allowMissing>
               <includes>**/*</includes>
               <escapeUnderscores>true</escapeUnderscores>
               <useWrapperFileDirectly>true</useWrapperFileDirectly>
               <numberOfWorkers>0</numberOfWorkers>
             </htmlpublisher.HtmlPublisherTarget>
           </reportTargets>
         </htmlpublisher.HtmlPublisher>",
    );
}

#[test]
fn cleaning_the_workspace() {
    writes(
        clean_workspace(),
        "<hudson.plugins.ws__cleanup.WsCleanup>
           <patterns/>
           <deleteDirs>false</deleteDirs>
           <cleanWhenSuccess>true</cleanWhenSuccess>
           <cleanWhenUnstable>true</cleanWhenUnstable>
           <cleanWhenFailure>true</cleanWhenFailure>
           <cleanWhenNotBuilt>true</cleanWhenNotBuilt>
           <cleanWhenAborted>true</cleanWhenAborted>
           <notFailBuild>false</notFailBuild>
           <cleanupMatrixParent>false</cleanupMatrixParent>
           <externalDelete/>
           <disableDeferredWipeout>false</disableDeferredWipeout>
         </hudson.plugins.ws__cleanup.WsCleanup>",
    );
}

#[test]
fn cobertura_reports() {
    const METRIC: &str = "hudson.plugins.cobertura.targets.CoverageMetric";
    let targets = |method: u32, line: u32, conditional: u32| {
        format!(
            "<targets class='enum-map' enum-type='{METRIC}'>
               <entry><{METRIC}>METHOD</{METRIC}><int>{method}</int></entry>
               <entry><{METRIC}>LINE</{METRIC}><int>{line}</int></entry>
               <entry><{METRIC}>CONDITIONAL</{METRIC}><int>{conditional}</int></entry>
             </targets>"
        )
    };
    let (healthy, none) = (targets(8_000_000, 8_000_000, 7_000_000), targets(0, 0, 0));
    writes(
        cobertura("coverage.xml"),
        &format!(
            "<hudson.plugins.cobertura.CoberturaPublisher>
               <coberturaReportFile>coverage.xml</coberturaReportFile>
               <onlyStable>false</onlyStable>
               <failUnhealthy>false</failUnhealthy>
               <failUnstable>false</failUnstable>
               <autoUpdateHealth>false</autoUpdateHealth>
               <autoUpdateStability>false</autoUpdateStability>
               <zoomCoverageChart>false</zoomCoverageChart>
               <maxNumberOfBuilds>0</maxNumberOfBuilds>
               <failNoReports>true</failNoReports>
               <healthyTarget>{healthy}</healthyTarget>
               <unhealthyTarget>{none}</unhealthyTarget>
               <failingTarget>{none}</failingTarget>
               <sourceEncoding>ASCII</sourceEncoding>
               <enableNewApi>false</enableNewApi>
             </hudson.plugins.cobertura.CoberturaPublisher>"
        ),
    );
}

#[test]
fn jacoco_reports() {
    let limits = |prefix: &str, value: &str| {
        ["Instruction", "Branch", "Complexity", "Line", "Method", "Class"]
            .map(|kind| format!("<{prefix}{kind}Coverage>{value}</{prefix}{kind}Coverage>"))
            .concat()
    };
    let (minimum, maximum, delta) = (limits("minimum", "0"), limits("maximum", "0"), limits("delta", "0.0"));
    writes(
        jacoco(),
        &format!(
            "<hudson.plugins.jacoco.JacocoPublisher>
               <execPattern>**/**.exec</execPattern>
               <classPattern>**/classes</classPattern>
               <sourcePattern>**/src/main/java</sourcePattern>
               <sourceInclusionPattern>**/*.java,**/*.groovy,**/*.kt,**/*.kts</sourceInclusionPattern>
               <sourceExclusionPattern/>
               <inclusionPattern/>
               <exclusionPattern/>
               <skipCopyOfSrcFiles>false</skipCopyOfSrcFiles>
               {minimum}{maximum}
               <changeBuildStatus>false</changeBuildStatus>
               <runAlways>false</runAlways>
               {delta}
               <buildOverBuild>false</buildOverBuild>
             </hudson.plugins.jacoco.JacocoPublisher>"
        ),
    );
}

#[test]
fn deploying_to_a_container() {
    writes(
        deploy_to_container("app.war").container(tomcat9("https://app.example.com", "manager")),
        "<hudson.plugins.deploy.DeployPublisher>
           <adapters>
             <hudson.plugins.deploy.tomcat.Tomcat9xAdapter>
               <credentialsId>manager</credentialsId>
               <url>https://app.example.com</url>
               <path/>
             </hudson.plugins.deploy.tomcat.Tomcat9xAdapter>
           </adapters>
           <contextPath/>
           <war>app.war</war>
           <onFailure>false</onFailure>
         </hudson.plugins.deploy.DeployPublisher>",
    );
}

#[test]
fn posting_to_slack() {
    writes(
        slack().channel("#builds"),
        "<jenkins.plugins.slack.SlackNotifier>
           <baseUrl/><teamDomain/><authToken/><tokenCredentialId/>
           <botUser>false</botUser>
           <room>#builds</room>
           <sendAsText>false</sendAsText>
           <iconEmoji/><username/>
           <startNotification>false</startNotification>
           <notifySuccess>false</notifySuccess>
           <notifyAborted>false</notifyAborted>
           <notifyNotBuilt>false</notifyNotBuilt>
           <notifyUnstable>false</notifyUnstable>
           <notifyRegression>false</notifyRegression>
           <notifyFailure>false</notifyFailure>
           <notifyEveryFailure>false</notifyEveryFailure>
           <notifyBackToNormal>false</notifyBackToNormal>
           <notifyRepeatedFailure>false</notifyRepeatedFailure>
           <includeTestSummary>false</includeTestSummary>
           <includeFailedTests>false</includeFailedTests>
           <uploadFiles>false</uploadFiles>
           <artifactIncludes/>
           <commitInfoChoice>NONE</commitInfoChoice>
           <includeCustomMessage>false</includeCustomMessage>
           <customMessage/><customMessageSuccess/><customMessageAborted/>
           <customMessageNotBuilt/><customMessageUnstable/><customMessageFailure/>
         </jenkins.plugins.slack.SlackNotifier>",
    );
}

#[test]
fn groovy_after_the_build() {
    writes(
        groovy_post_build("manager.buildUnstable()"),
        "<org.jvnet.hudson.plugins.groovypostbuild.GroovyPostbuildRecorder>
           <script><script>manager.buildUnstable()</script><sandbox>true</sandbox></script>
           <behavior>0</behavior>
           <runForMatrixParent>false</runForMatrixParent>
         </org.jvnet.hudson.plugins.groovypostbuild.GroovyPostbuildRecorder>",
    );
}

#[test]
fn parsing_the_log() {
    writes(
        parse_log().use_project_rule(true).project_rule_path("log.rules"),
        "<hudson.plugins.logparser.LogParserPublisher>
           <unstableOnWarning>false</unstableOnWarning>
           <failBuildOnError>false</failBuildOnError>
           <showGraphs>false</showGraphs>
           <useProjectRule>true</useProjectRule>
           <projectRulePath>log.rules</projectRulePath>
         </hudson.plugins.logparser.LogParserPublisher>",
    );
}
