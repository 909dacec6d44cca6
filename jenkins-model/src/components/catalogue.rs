//! Every declaration that fits a slot.
//!
//! They are listed and do not register themselves, because a linker may drop registrations, as it does from a static
//! library, and because a program that reads no configuration then links none of them.

use crate::{Component, reflect::Schema};

macro_rules! catalogue {
    ($($module:ident: [$($name:ident,)*])*) => {
        pub(crate) static CATALOGUE: &[&Schema] = &[$($(super::$module::$name::SCHEMA,)*)*];
    };
}

catalogue! {
    axis: [
        DynamicAxis, ElasticAxis, JdkAxis, LabelAxis, LabelExpressionAxis, PythonAxis, TextAxis, ToxAxis, YamlAxis,
    ]
    column: [
        BranchDescriptionColumn, BranchNameColumn, BranchStatusColumn, BuildButtonColumn, BuildDescriptionColumn,
        BuildDurationColumn, BuildParametersColumn, BuiltOnColumn, CascadeColumn, CategorizedNameColumn,
        CheckstyleColumn, ClaimColumn, ConfigureColumn, ConsoleColumn, CronColumn, CustomIconColumn, DisableColumn,
        FailureCauseColumn, FavoriteColumn, FilteredColumn, FindbugsColumn, GitBranchesColumn, JacocoBranchColumn,
        JacocoColumn, JobDescriptionColumn, JobTypeColumn, LabelColumn, LastBuildColumn, LastChangeColumn,
        LastConsoleColumn, LastDurationColumn, LastFailureColumn, LastNodeColumn, LastStableColumn, LastSuccessColumn,
        NameColumn, NextBuildColumn, NextPollColumn, OwnerColumn, PmdColumn, PriorityColumn, ProgressColumn,
        ReleaseButtonColumn, RobotColumn, ScheduleButtonColumn, ScheduleColumn, ScmTypeColumn, SonatypeColumn,
        StatusColumn, TestResultColumn, UserNameColumn, WeatherColumn, WorkspaceColumn,
    ]
    condition: [
        AllOf, AlwaysRun, AnyOf, AtLeast, AtMost, BatchSucceeds, BuildStatus, CausedBy, ChosenDays, CompareNumbers,
        EqualTo, FileExists, FilesMatch, GreaterThan, InArtifacts, InJenkinsHome, InWorkspace, IsTrue, LegacyCondition,
        LessThan, Negated, NeverRun, NotEqualTo, OnDays, OnNodes, RegexMatches, ShellSucceeds, StringsMatch, TimeOfDay,
        VariableExists, Weekdays, Weekends,
    ]
    item: [
        AnyCombinationOrder, BranchDefaultScript, BranchJenkinsfile, BranchScript, BuildFlow, ClassicExecution,
        DefaultCheckout, DefaultTabBar, DefaultsMultibranch, ExecutorRepository, ExternalJob, Folder, FolderViews,
        Freestyle, InlineScript, IvyAnt, IvyJob, IvyNant, MatrixJob, MavenJob, MetadataIcon, MultiJob, Multibranch,
        MultibranchViews, NamedChildHealth, OrganizationFolder, OrganizationViews, P4Execution, Pipeline,
        PrimaryBranchHealth, RepositoryDefaultScript, RepositoryJenkinsfile, ScriptFromScm, SharedRepository,
        StockFolderIcon, WorkspaceRepository, WorstChildHealth, YamlExecution,
    ]
    job_filter: [
        AllJobsFilter, AllReleaseJobsFilter, BuildDurationFilter, BuildStatusFilter, BuildTrendFilter, FallbackFilter,
        FavoritesFilter, GithubBranchJobsFilter, GithubPullRequestJobsFilter, JobStatusFilter, JobTypeFilter,
        MostRecentFilter, OtherViewFilter, OwnerFilter, ParameterFilter, PermissionFilter, RegexFilter,
        RelatedJobsFilter, ReleaseJobsFilter, ScmTypeFilter, SecuredJobsFilter, StatusFilter, UnclassifiedFilter,
        UserRelevanceFilter,
    ]
    parameter: [
        ActiveChoiceParameter, AllNodes, Base64FileParameter, BoolParameter, BuildSelectorParameter, ChoiceParameter,
        CredentialsParameter, CvsTagParameter, ExtendedChoiceParameter, ExtensibleChoiceParameter, FileNameChoices,
        FileParameter, FileSystemParameter, GitParameter, GlobalChoices, GroovyChoices, HiddenParameter, JdkParameter,
        LabelParameter, ListedChoices, MavenVersionParameter, NodeParameter, OnlineNodes, ParameterSeparator,
        PasswordParameter, PromotedBuildParameter, ReactiveChoiceParameter, ReactiveReferenceParameter,
        RemoteRefParameter, RunParameter, ScriptlerChoices, StashedFileParameter, StringParameter, SvnTagParameter,
        SystemGroovyChoices, TextParameter, UnstoredPasswordParameter, UnsuspendedNodes, ValidatedStringParameter,
    ]
    property: [
        AdvancedQueuePriority, AgentUtilization, AppBuiltRepository, AppNamedRepositories, AppOwnerRepositories,
        Authorization, AuthorizeProject, BatchTasks, BitbucketBranchHead, BitbucketServerToken, BlockOn,
        BlueOceanCredentials, BranchInfo, BrowserNotifications, BuildContainers, BuildDiscarder, ChildHealthMetrics,
        ChildOrphanedItems, ChildTriggers, ClientCertificate, CommitContainer, ConfigChangeReason,
        ContainerFromDockerfile, ContainerFromImage, ContainerMemory, ContainerVolume, ControllerPrivateKey,
        CopyArtifactPermission, CustomFile, CustomIcon, DatadogTags, DeadBranch, DeliveryPipelineTask, DeployNow,
        DisableConcurrentBuilds, DisableResume, DiskUsage, DockerCertificate, DomainHostPorts, DomainHosts,
        DomainMavenServers, DomainPaths, DomainSchemes, DurabilityHint, EmailGroovyTemplate, EmailJellyTemplate,
        FailureAnalysis, FlowLink, FolderAuthorization, FolderConfigFiles, FolderCredentials, FolderDocker,
        FolderKubernetes, FolderLibraries, FolderMavenSettings, FolderOwnership, FolderVault, FollowsTemplate,
        ForkOrigin, GitBranchHead, GitTagHead, GiteaBranchHead, GiteaToken, GithubApp, GithubBranchHead, GithubProject,
        GithubPullRequestHead, GithubTagHead, GitlabApiToken, GitlabBranchHead, GitlabConnection, GitlabGroupToken,
        GitlabPersonalToken, GlobalMavenSettingsFile, GoogleCodeSite, InheritGlobal, InheritNothing,
        InheritOrphanedItemStrategy, InheritParent, IsTemplate, JiraSite, JobMetadata, JobOwnership, JobWeight,
        JsonFile, KeyStoreFile, KubernetesServiceAccount, LeastLoad, LegacyScm, LiveBranch, LockResources, Logstash,
        ManagedGroovyFile, ManagedScriptFile, MantisSite, ManualRetry, MavenInfo, MavenSettingsFile,
        MavenToolchainsFile, MetadataDate, MetadataNumber, MetadataText, MetadataTree, ModernScm, Notifications,
        NpmrcFile, OpenshiftLogin, OverrideIndexTriggers, Parameters, PemKeyStore, PipelineTriggers, Pkcs12KeyStore,
        PlainHead, PrepareEnvironment, PreserveStashes, Priority, PrivateKey, PrivateKeyFile, Promotions,
        PropertiesFile, QueueWeight, RateLimitBuilds, RealtimeTestReports, Rebuild, RestrictCauses, RestrictionAllOf,
        RestrictionAny, RestrictionAnyOf, RestrictionBoth, RestrictionByGroup, RestrictionByName, RestrictionByUser,
        RestrictionEither, RestrictionNot, RevertSnapshot, RunAsAnonymous, RunAsSystem, RunAsTriggeringUser, RunAsUser,
        SameRepositoryOrigin, SecretFile, SecretText, Shelvable, SidebarLinks, SlackJobSettings, SshKey,
        SuppressFolderTriggers, TeamsNotifications, Throttle, ToolLocations, TracSite, UsernamePassword, VaultAppRole,
        VaultAwsLogin, VaultCertificate, VaultFile, VaultGcpLogin, VaultGcrLogin, VaultGithubLogin,
        VaultKubernetesLogin, VaultSshKey, VaultText, VaultToken, VaultTokenFile, VaultUsernamePassword, WallDisplay,
        XmlFile,
    ]
    publisher: [
        AbsolutePerformance, AggregateTestResults, AllowClaiming, Allure, AnalysisCollector, AndroidLint,
        AndroidLintIssues, ArchiveArtifacts, ArchiveJavadoc, ArchiveWorkspace, AssociatedFiles, AzureAgentAction,
        BitbucketServerDeployment, BuildDescription, BuildNotificationToSlack, CargoIssues, Ccm, ChatExtraMessage,
        ChatFailingTests, ChatRoom, ChatSummary, ChatSummaryAndChanges, ChatSummaryAndParameters, ChatUser, Checkstyle,
        CheckstyleIssues, ChuckNorris, ClaimFailedTests, ClangIssues, ClangScanReport, ClangTidyIssues, CleanWorkspace,
        Clover, Cobertura, CoberturaAdapter, CommentOnJiraIssues, CompilerWarnings, CopyToController,
        CoverageComplexityPlot, CpdIssues, Cppcheck, CppcheckIssues, Cppncss, Crap4j, CreateJiraIssue,
        CreateJiraVersion, CreateMantisIssue, CsvSeries, CucumberReports, DependencyAnalysis, DependencyCheckReport,
        DeployArtifacts, DeployToArtifactory, DeployToContainer, DetektIssues, DiscardOldBuilds, DiscoverReferenceBuild,
        Downstream, DownstreamExtended, DownstreamParameterized, DuplicateCode, EmailAlways, EmailBeforeBuild,
        EmailBeforeBuildIfScript, EmailBuildSuspects, EmailBuildUser, EmailContributor, EmailCulprits, EmailDevelopers,
        EmailIfScript, EmailOnAborted, EmailOnFailure, EmailOnFailureToUnstable, EmailOnFirstFailure,
        EmailOnFirstUnstable, EmailOnFixed, EmailOnFixedUnhealthy, EmailOnImprovement, EmailOnNotBuilt,
        EmailOnNthFailure, EmailOnRegression, EmailOnSecondFailure, EmailOnStatusChange, EmailOnStillFailing,
        EmailOnStillUnstable, EmailOnSuccess, EmailOnUnstable, EmailPreviousRecipients, EmailRecipientList,
        EmailRequester, EmailTestSuspects, EmailUpstreamCommitters, EmailUpstreamCulprits, Emma, EmotionalJenkins,
        ErrorProneIssues, EslintIssues, ExcludeIssueCategory, ExcludeIssueFile, ExcludeIssueMessage, ExcludeIssueModule,
        ExcludeIssuePackage, ExcludeIssueType, ExtendedEmail, FindText, Findbugs, FindbugsIssues, Fingerprint,
        FixedDelay, Flake8Issues, FlexiblePublish, GccIssues, GcsBuildLog, GcsExpiry, GcsFiles, GcsSetExpiry,
        GcsUploadLog, GcsUploader, GirlsQuotes, GitChangelog, GitPush, GithubAnyResult, GithubBuildLink,
        GithubBuiltCommit, GithubCommit, GithubCommitNotifier, GithubDefaultResult, GithubIgnoreErrors,
        GithubJobRepositories, GithubLink, GithubPrAddLabels, GithubPrClose, GithubPrComment, GithubPrRemoveLabels,
        GithubPrStatus, GithubRepository, GithubResultAtLeast, GithubResultByRules, GithubResultOnError, GithubStatus,
        GitlabAcceptMerge, GitlabNote, GitlabStatus, GitlabVote, GoVetIssues, GroovyParserIssues, GroovyPostBuild,
        IncludeIssueCategory, IncludeIssueFile, IncludeIssueMessage, IncludeIssueModule, IncludeIssuePackage,
        IncludeIssueType, Influxdb, Irc, IstanbulAdapter, Jabber, Jacoco, JacocoAdapter, JavaIssues, JavadocIssues,
        Javancss, Jboss4, Jboss7, Jdepend, JoinDownstream, Jshint, Junit, JunitIssues, KotlinIssues, LinkDeployments,
        MailUpstreamCommitters, Mailer, ManualDownstream, MatrixPostBuildScript, MavenIssues, MavenTestData,
        MeasureDiskUsage, MineRepository, MonitorSites, MsbuildIssues, Mstest, MypyIssues, NoSlackUsers,
        NotifyBitbucket, NotifyWebsocket, Nunit, OpenTaskIssues, OpenTasks, P4Label, ParseLog, ParserIssues,
        PerformanceReport, PlotData, Pmd, PmdIssues, PostBuildScript, PostBuildTasks, ProgressiveDelay,
        PropertiesSeries, PublishAll, PublishCoverage, PublishHtml, PublishNuget, PublishOverFtp, PublishOverSsh,
        PublishScp, PublishToKafka, PublishUntilFailure, PublishersFrom, PylintIssues, RecordCoverage, RecordIssues,
        RelativePerformance, ReleaseJiraVersion, RemoveDockerContainers, RetryBuild, RichText, RobotFramework,
        SarifIssues, ScanForViruses, SeleniumHtmlReport, SendLogToLogstash, ShowOnStatusMonitor, ShowUpstreamChanges,
        SimpleReferenceBuild, Slack, SlackUsersByEmail, Sloccount, SonarQualityGate, SonarWithMaven, SpotbugsIssues,
        Tap, TemplatedEmail, TestAttachments, TestStability, Testng, Tomcat7, Tomcat8, Tomcat9, TrivyIssues,
        UploadToFtpSite, UploadToS3, Violations, XmlSeries, Xunit, XunitAunit, XunitBoostTest, XunitCppunit, XunitCtest,
        XunitCustom, XunitDotNet, XunitFailed, XunitGoogleTest, XunitJunit, XunitMstest, XunitNunit3, XunitPassed,
        XunitPhpunit, XunitSkipped, XunitValgrind,
    ]
    reporter: [
        CheckstyleReporter, DuplicateCodeReporter, FindbugsReporter, JavancssReporter, MavenMailer, OpenTasksReporter,
        PmdReporter, ViolationsReporter,
    ]
    scm: [
        AlternativeChooser, AncestryChooser, AuthorInChangelog, AzureDevopsBrowser, BitbucketBrowser,
        BitbucketServerBrowser, BitbucketServerScm, BranchSourceDefaults, CgitBrowser, ChangelogToBranch,
        CheckoutOptions, CheckoutToSubdirectory, ChoosingStrategy, CleanAfterCheckout, CleanBeforeCheckout,
        CloneOptions, CloneWorkspace, CollabnetBrowser, CopyFolder, Cvs, CvsBranch, CvsFisheyeBrowser, CvsHead,
        CvsOpengrokBrowser, CvsProjectSet, CvsTag, DefaultBuildChooser, DownloadUrls, FirstBuildChangelog,
        FisheyeGitBrowser, FisheyeSvnBrowser, GerritChooser, Git, GitIdentity, GitLfs, GitblitBrowser, GiteaBrowser,
        GithubBrowser, GitilesBrowser, GitlabBrowser, GitlabSourceBrowser, GitoriousBrowser, GitwebBrowser, GogsBrowser,
        GoogleCodeBrowser, GoogleCodeScm, HgwebBrowser, IgnoreMessages, IgnoreNotifyCommit, IgnoreUsers, InverseChooser,
        LocalBranch, Mercurial, MergeBeforeBuild, MergeWithBase, MultiScm, NoScm, P4, P4AutoClean, P4CheckOnly,
        P4FlushOnly, P4ForceClean, P4IgnorePath, P4IgnoreUser, P4LatestChange, P4ManualWorkspace, P4Patterns,
        P4PerChange, P4SpecWorkspace, P4StaticWorkspace, P4StreamWorkspace, P4SyncOnly, P4TemplateWorkspace, P4ViewMask,
        P4WebBrowser, PathRestriction, PerBuildTag, Perforce, PhabricatorBrowser, PollInWorkspace, PruneBranches,
        PruneTags, RedmineBrowser, RepoManifest, RhodecodeBrowser, ScmName, SingleRevisionOnly, SparseCheckout,
        StashBrowser, SubmoduleOptions, Subversion, SventonBrowser, SvnCleanAndUpdate, SvnFreshCheckout, SvnLeaveAlone,
        SvnRevertAndUpdate, SvnUpdate, SwarmBrowser, TeamConcert, ViewSvnBrowser, ViewcvsBrowser, VisualSvnBrowser,
        WebSvnBrowser, WipeWorkspace,
    ]
    source: [
        AllBranches, AuthorInChangelogTrait, BitbucketAvatar, BitbucketBranches, BitbucketFetchTarget, BitbucketForks,
        BitbucketHooks, BitbucketIgnoreCommitters, BitbucketPullRequests, BitbucketRecentBranches, BitbucketRecentTags,
        BitbucketServerBranches, BitbucketServerIgnorePush, BitbucketServerPullRequests, BitbucketServerRefspecs,
        BitbucketServerRemoteName, BitbucketServerSource, BitbucketServerSourceBrowser, BitbucketServerTags,
        BitbucketSkipDrafts, BitbucketSkipPublicRequests, BitbucketSource, BitbucketSshCheckout, BitbucketStatus,
        BitbucketTags, BitbucketTeam, BitbucketTrustEveryone, BitbucketTrustNobody, BitbucketTrustTeam,
        BranchDisplayNames, BranchDurability, BranchNamed, BranchRateLimit, BranchRegex, BranchRetention,
        BranchWildcards, BranchesByName, BuildBranches, BuildChangeRequests, BuildIfAll, BuildIfAny, BuildIfNone,
        BuildNamedBranches, BuildOnComment, BuildOnEdit, BuildOnGithubEvents, BuildOnLabel, BuildOnReview, BuildTags,
        CheckoutOptionsTrait, CleanAfterCheckoutTrait, CleanBeforeCheckoutTrait, CloneOptionsTrait, DiscardOrphans,
        FilterBranches, FilterBranchesByRegex, FilterRepositories, FilterRepositoriesByRegex, FirstBuildChangelogTrait,
        GerritChanges, GerritPendingChecks, GerritProjects, GerritSource, GitBranches, GitIdentityTrait, GitLfsTrait,
        GitOtherRefs, GitRefspecs, GitRemoteName, GitSource, GitSourceBrowser, GitSourceTool, GitTags, GiteaBranches,
        GiteaForks, GiteaHooks, GiteaOrganization, GiteaPullRequests, GiteaReleases, GiteaSkipArchived, GiteaSource,
        GiteaSshCheckout, GiteaTags, GiteaTrustCollaborators, GiteaTrustEveryone, GiteaTrustNobody, GithubBranchHandler,
        GithubBranches, GithubChecks, GithubForks, GithubGitCheckout, GithubIntegrationSource, GithubNoCheckout,
        GithubNoStatus, GithubOrganization, GithubPrHandler, GithubPullRequests, GithubSkipArchived, GithubSkipDrafts,
        GithubSkipForked, GithubSkipPrivate, GithubSkipPublic, GithubSource, GithubSourceServers, GithubSshCheckout,
        GithubStatusChecks, GithubStatusLabel, GithubTagCreated, GithubTagHandler, GithubTagNames, GithubTags,
        GithubTeam, GithubTopics, GithubTrustCollaborators, GithubTrustEveryone, GithubTrustNobody, GithubTrustWriters,
        GitlabBranches, GitlabBuildOnComment, GitlabForks, GitlabGroup, GitlabHooks, GitlabLogComment,
        GitlabMergeRequests, GitlabNoAvatar, GitlabNoStatus, GitlabProjectNames, GitlabSharedProjects,
        GitlabSkipArchived, GitlabSource, GitlabSshCheckout, GitlabStatusName, GitlabSubgroups, GitlabTags,
        GitlabTrustDevelopers, GitlabTrustEveryone, GitlabTrustMembers, GitlabTrustNobody, GitlabUnstableAsSuccess,
        GitlabWebhookRules, IgnorePushes, LocalBranchTrait, MercurialClean, MercurialInstallation, MercurialSource,
        MercurialSourceBrowser, NoAutomaticBuilds, PruneBranchesTrait, PruneTagsTrait, ScmManagerBranches,
        ScmManagerNamespace, ScmManagerPullRequests, ScmManagerSource, ScmManagerSubversion, ScmManagerTags,
        SingleNavigator, SingleSource, SkipFirstScan, SparseCheckoutTrait, SubmoduleOptionsTrait, SubversionSource,
        UntrustedBranch, WipeWorkspaceTrait,
    ]
    step: [
        AnsiblePlaybook, AnsibleTower, Ant, ArtifactoryMavenStep, BatchFile, Buckminster, BuildDownstreamOf,
        BuildFromParameter, ChangeAssemblyVersion, ClangScan, Cmake, ComposeExec, ComposeStart, ComposeStartAll,
        ComposeStop, ComposeStopAll, ConditionalStep, ConditionalSteps, CopyArtifacts, CopyConfigFiles,
        CriticalBlockEnd, CriticalBlockStart, DefaultGlobalSettings, DefaultInventory, DefaultSettings,
        DependencyCheckScan, DockerBuildAndPublish, DockerCommandStep, DockerCommit, DockerCompose,
        DockerCreateContainer, DockerCreateImage, DockerExec, DockerExecCreate, DockerExecStart, DockerImageBuild,
        DockerKill, DockerPullImage, DockerPushImage, DockerRemove, DockerRemoveAll, DockerRemoveImage, DockerRestart,
        DockerSaveImage, DockerStart, DockerStartByImage, DockerStop, DockerStopAll, DockerStopByImage, DockerTagImage,
        EasySshCommand, EasySshDownload, EasySshUpload, FailOnError, FileCopy, FileCreate, FileDelete, FileDownload,
        FileJoin, FileOperations, FilePropertiesToJson, FileRename, FileTransform, FileUntar, FileUnzip, FileZip,
        FolderCopy, FolderCreate, FolderDelete, FolderRename, ForEachFile, ForEachListedNode, ForEachNode,
        ForEachNodeWithLabel, ForEachNumber, ForEachParameterFile, GcsDownload, GcsUploadFiles, GithubContext,
        GithubDefaultContext, GithubPendingStatus, GithubPrPending, GlobalSettingsFile, Gradle, Grails, Groovy,
        GroovyFile, GroovyText, HarnessSleep, HttpRequest, InjectVariables, InventoryFile, InventoryText,
        JiraIssuesByKey, JiraIssuesByQuery, JiraIssuesInChanges, JiraTransition, JiraVariables, JobDsl,
        LatestBuildWithArtifacts, LatestCompletedBuild, LatestSavedBuild, LatestSuccessfulBuild, LatestWorkspace,
        ManagedBatch, ManagedPowershell, ManagedScript, MavenStep, Msbuild, MultijobBuild, NexusPublish, NexusUpload,
        NodejsScript, PassBooleans, PassCurrentParameters, PassGitRevision, PassMatrixSubset, PassNodeLabel,
        PassParameterFile, PassParameters, PassSameNode, PassSvnRevision, PermalinkBuild, Phase, Phing, Powershell,
        Prerequisites, ProvidedGlobalSettings, ProvidedSettings, Python, PythonInstallationScript, RemoteApiToken,
        RemoteBearerToken, RemoteCredentials, RemoteDefaultLogin, RemoteNoLogin, RemoteParameterFile,
        RemoteParameterList, RemoteParameterText, RemoteShell, RemoteTrigger, RetainVariables, RunMstest, RunOnError,
        RunUnstableOnError, RunZap, Sbt, Scons, Scriptler, SetBuildDescription, SetBuildResult, SettingsFile, Shell,
        SkipOnError, SonarScanner, SpecificBuild, SshStep, StepsFrom, SystemGroovy, SystemGroovyFile, SystemGroovyText,
        Testlink, TestlinkJunitCase, TestlinkJunitClass, TestlinkJunitMethod, TestlinkJunitSuite, TestlinkTestngClass,
        TestlinkTestngMethod, TestlinkTestngSuite, Tox, TriggerBuilds, TriggeringBuild, Unity, UnstableOnError,
        UpdateBuildName, Virtualenv, Xcode, Xshell,
    ]
    trigger: [
        BitbucketPush, BitbucketServerScanWebhook, BitbucketServerWebhook, GenericWebhook, Gerrit,
        GerritChangeAbandoned, GerritChangeMerged, GerritChangeRestored, GerritCommentContains, GerritDraftPublished,
        GerritHashtagsChanged, GerritPatchsetCreated, GerritPrivateStateChanged, GerritRefUpdated, GerritRerunCheck,
        GerritTopicChanged, GerritVoteAdded, GerritWipStateChanged, GithubBranchCommits, GithubBranchCreated,
        GithubBranchDeleted, GithubBranchMoved, GithubBranchNames, GithubBranchTrigger, GithubCommitMessages,
        GithubPrClosed, GithubPrCommented, GithubPrCommitted, GithubPrHasLabels, GithubPrLabelsAdded,
        GithubPrLabelsMatch, GithubPrLabelsRemoved, GithubPrLacksLabels, GithubPrNotMergeable, GithubPrNumber,
        GithubPrOpened, GithubPrSkipByDescription, GithubPrTrigger, GithubPullRequest, GithubPush, GithubTriggerServers,
        GitlabPush, ImagePush, ImagesInUse, JarContent, JarManifestContent, ManifestContent, NamedImages, OnPromotion,
        ParameterizedCron, PeriodicScan, PollFiles, PollFolder, PollScm, PollScript, PollUrls, PropertiesContent,
        PullRequestCancelOnUpdate, PullRequestCommentFile, PullRequestComments, PullRequestLink, PullRequestLogExcerpt,
        PullRequestNoStatus, PullRequestStatus, ScanByWebhook, TarContent, TextContent, Timer, Upstream, UrlBody,
        UrlJson, UrlText, UrlXml, WholeFileContent, XmlContent, ZipContent,
    ]
    view: [
        AgentStatisticsPortlet, AllView, BadgesOfLastBuild, BadgesOfLastCompleted, BuildMonitorView, BuildPipelineView,
        BuildStatisticsPortlet, CategorizedView, DashboardView, DeliveryPipelineView, DownstreamGrid,
        EnvironmentDashboardView, FilteredVariablesHeader, FoldersSection, GroupByRegex, IframePortlet, ImagePortlet,
        JobGraphsSection, JobGridPortlet, JobListPortlet, JobStatisticsPortlet, LatestBuildsPortlet, ListSection,
        ListView, MissionControlView, MonitorByDisplayName, MonitorByDuration, MonitorByFullName, MonitorByLastBuild,
        MonitorByName, MonitorByStatus, MyView, NameHeader, NestedView, NoHeader, NumberHeader, ParametersHeader,
        PipelineAggregatorView, ProxyView, RadiatorView, RichTextPortlet, SectionedView, StandardBuildCard,
        TestChartPortlet, TestGridPortlet, TestResultsSection, TestTrendPortlet, TextSection, UnstableJobsPortlet,
        VariablesHeader, ViewsSection,
    ]
    wrapper: [
        AbortOnTimeout, AbsoluteTimeout, AllocatePorts, AndroidEmulator, AnsiColor, ArtifactoryGeneric,
        ArtifactoryMaven, ArtifactoryRelease, ArtifactoryResolver, BindAws, BindCertificate, BindDockerCertificate,
        BindFile, BindGitLogin, BindGitlabToken, BindSshKey, BindText, BindUsernameColonPassword, BindUsernamePassword,
        BindVaultCertificate, BindVaultFile, BindVaultSshKey, BindVaultText, BindVaultToken, BindVaultUsernamePassword,
        BindZipFile, BuildInDocker, BuildName, BuildUserVariables, CopyToAgent, CustomTools, DeadlineTimeout,
        DeliveryPipelineVersion, DescribeOnTimeout, DockerfileImage, ElasticTimeout, EnvironmentDashboard,
        EnvironmentScript, ExclusionResources, ExclusiveExecution, FailOnTimeout, GlassfishPort, HoldLocks,
        InjectEnvironment, InjectPasswords, JiraReleaseNotes, KeepBuilds, KeepByDay, KeepByNumber, KeepFirstFailed,
        KeepIf, KeepSinceLast, LikelyStuckTimeout, LogstashWrapper, MaskPasswords, MavenRelease, NoActivityTimeout,
        NpmDefaultCache, NpmExecutorCache, NpmJobCache, PlainPort, PooledPort, PreBuildCleanup, PreScmSteps,
        ProvideConfigFiles, PulledImage, ReleaseBuild, RestartOnTimeout, RubyWrapper, SameNodeAs, SetEnv,
        SingleUseOpenstackAgent, SshAfterBuild, SshAgent, SshBeforeBuild, StepOnTimeout, TestsInProgress, Timeout,
        Timestamps, TomcatPort, ToolVariables, VersionNumber, WithAnt, WithCredentials, WithGo, WithKubectl,
        WithKubectlClusters, WithNodejs, WithSonar, WithVault, Xvfb, Xvnc,
    ]
}

#[test]
fn every_declaration_is_listed() {
    let is_listed = |schema: &Schema| CATALOGUE.iter().any(|listed| std::ptr::eq(*listed, schema));
    let missing: Vec<_> = crate::reflect::registered().filter(|schema| !is_listed(schema)).map(|it| it.name).collect();
    assert!(missing.is_empty(), "add {missing:?} to the catalogue");
    assert_eq!(crate::reflect::registered().count(), CATALOGUE.len(), "a declaration is listed twice");
}
