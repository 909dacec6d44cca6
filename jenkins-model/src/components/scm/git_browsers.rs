use crate::components::declare::*;

/// Links to GitHub.
#[component(ScmBrowser, class = "hudson.plugins.git.browser.GithubWeb", plugin = "git", job_dsl = "github", takes(url))]
pub struct GithubBrowser {
    /// The repository's page.
    url: String,
}

/// Links to GitLab.
#[component(ScmBrowser, class = "hudson.plugins.git.browser.GitLab", plugin = "git", job_dsl = "gitLab", takes(url))]
pub struct GitlabBrowser {
    /// The repository's page.
    url: String,
    /// Its version, which matters only below 8.
    version: Option<f64>,
}

/// Links to GitLab from the jobs of a GitLab branch source.
#[component(
    ScmBrowser,
    class = "io.jenkins.plugins.gitlabbranchsource.helpers.GitLabBrowser",
    plugin = "gitlab-branch-source",
    takes(url)
)]
pub struct GitlabSourceBrowser {
    /// The repository's page.
    url: String,
}

/// Links to Gitea.
#[component(ScmBrowser, class = "org.jenkinsci.plugin.gitea.GiteaBrowser", plugin = "gitea", takes(url))]
pub struct GiteaBrowser {
    /// The repository's page.
    url: String,
}

/// Links to Bitbucket Cloud.
#[component(ScmBrowser, class = "hudson.plugins.git.browser.BitbucketWeb", plugin = "git", takes(url))]
pub struct BitbucketBrowser {
    /// The repository's page.
    url: String,
}

/// Links to a Bitbucket server.
#[component(ScmBrowser, class = "hudson.plugins.git.browser.BitbucketServer", plugin = "git", takes(url))]
pub struct BitbucketServerBrowser {
    /// The repository's page.
    url: String,
}

/// Links to Stash.
#[component(ScmBrowser, class = "hudson.plugins.git.browser.Stash", plugin = "git", job_dsl = "stash", takes(url))]
pub struct StashBrowser {
    /// The repository's page.
    url: String,
}

/// Links to cgit.
#[component(ScmBrowser, class = "hudson.plugins.git.browser.CGit", plugin = "git", takes(url))]
pub struct CgitBrowser {
    /// The repository's page.
    url: String,
}

/// Links to Gitblit.
#[component(
    ScmBrowser,
    class = "hudson.plugins.git.browser.GitBlitRepositoryBrowser",
    plugin = "git",
    job_dsl = "gitblit",
    takes(url, project)
)]
pub struct GitblitBrowser {
    /// The server's address.
    url: String,
    /// The repository's name there.
    #[field(xml = "projectName")]
    project: String,
}

/// Links a Git repository to Fisheye.
#[component(ScmBrowser, class = "hudson.plugins.git.browser.FisheyeGitRepositoryBrowser", plugin = "git", takes(url))]
pub struct FisheyeGitBrowser {
    /// The repository's page.
    url: String,
}

/// Links to gitweb.
#[component(ScmBrowser, class = "hudson.plugins.git.browser.GitWeb", plugin = "git", job_dsl = "gitWeb", takes(url))]
pub struct GitwebBrowser {
    /// The repository's page.
    url: String,
}

/// Links to Gitorious.
#[component(ScmBrowser, class = "hudson.plugins.git.browser.GitoriousWeb", plugin = "git", takes(url))]
pub struct GitoriousBrowser {
    /// The repository's page.
    url: String,
}

/// Links to Gitiles.
#[component(ScmBrowser, class = "hudson.plugins.git.browser.Gitiles", plugin = "git", job_dsl = "gitiles", takes(url))]
pub struct GitilesBrowser {
    /// The repository's page.
    url: String,
}

/// Links to Gogs.
#[component(ScmBrowser, class = "hudson.plugins.git.browser.GogsGit", plugin = "git", job_dsl = "gogs", takes(url))]
pub struct GogsBrowser {
    /// The repository's page.
    url: String,
}

/// Links to Redmine.
#[component(ScmBrowser, class = "hudson.plugins.git.browser.RedmineWeb", plugin = "git", takes(url))]
pub struct RedmineBrowser {
    /// The repository's page.
    url: String,
}

/// Links to RhodeCode.
#[component(ScmBrowser, class = "hudson.plugins.git.browser.RhodeCode", plugin = "git", takes(url))]
pub struct RhodecodeBrowser {
    /// The repository's page.
    url: String,
}

/// Links to Azure DevOps or Team Foundation Server.
#[component(ScmBrowser, class = "hudson.plugins.git.browser.TFS2013GitRepositoryBrowser", plugin = "git", takes(url))]
pub struct AzureDevopsBrowser {
    /// The repository's page.
    url: String,
}

/// Links to Phabricator.
#[component(ScmBrowser, class = "hudson.plugins.git.browser.Phabricator", plugin = "git", takes(url, repository))]
pub struct PhabricatorBrowser {
    /// The server's address.
    url: String,
    /// The repository's name there.
    #[field(xml = "repo")]
    repository: String,
}
