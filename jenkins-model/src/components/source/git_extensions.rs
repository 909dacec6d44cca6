//! The traits that apply an extension of the git SCM to every branch. The extension itself fits where they do.

use crate::{Fits, components::declare::*, scm::*};

macro_rules! extension_traits {
    ($($name:ident($extension:ident) $job_dsl:tt $class:tt $extension_class:tt)*) => {
        $(
            #[doc = concat!("Applies [`", stringify!($extension), "`] to every branch.")]
            /// `with_trait` also takes the extension as it is.
            #[component(Trait, class = $class, plugin = "git", job_dsl = $job_dsl, takes(extension))]
            pub struct $name {
                /// The extension.
                #[field(form = $extension_class)]
                extension: $extension,
            }

            impl Fits<Trait> for $extension {
                fn fit(self) -> Trait {
                    $name::default().extension(self).into()
                }
            }
        )*

        /// The trait that applies an extension, if there is one.
        pub(super) fn as_trait(extension: &ScmExtension) -> Option<Trait> {
            // A branch's job can only be checked out to a local branch of its own name.
            let is_same_name = matches!(extension.text("localBranch").as_deref(), None | Some("" | "**"));
            if !is_same_name {
                return None;
            }
            None$(.or_else(|| extension.get::<$extension>().map(|typed| Fits::<Trait>::fit(typed.into_owned()))))*
        }
    };
}

extension_traits! {
    AuthorInChangelogTrait(AuthorInChangelog) "authorInChangelog"
        "jenkins.plugins.git.traits.AuthorInChangelogTrait" "hudson.plugins.git.extensions.impl.AuthorInChangelog"
    CheckoutOptionsTrait(CheckoutOptions) "checkoutOption"
        "jenkins.plugins.git.traits.CheckoutOptionTrait" "hudson.plugins.git.extensions.impl.CheckoutOption"
    CleanAfterCheckoutTrait(CleanAfterCheckout) "cleanAfterCheckout"
        "jenkins.plugins.git.traits.CleanAfterCheckoutTrait" "hudson.plugins.git.extensions.impl.CleanCheckout"
    CleanBeforeCheckoutTrait(CleanBeforeCheckout) "cleanBeforeCheckout"
        "jenkins.plugins.git.traits.CleanBeforeCheckoutTrait" "hudson.plugins.git.extensions.impl.CleanBeforeCheckout"
    CloneOptionsTrait(CloneOptions) "cloneOption"
        "jenkins.plugins.git.traits.CloneOptionTrait" "hudson.plugins.git.extensions.impl.CloneOption"
    FirstBuildChangelogTrait(FirstBuildChangelog) "firstBuildChangelog"
        "jenkins.plugins.git.traits.FirstBuildChangelogTrait" "hudson.plugins.git.extensions.impl.FirstBuildChangelog"
    GitLfsTrait(GitLfs) "lfs"
        "jenkins.plugins.git.traits.GitLFSPullTrait" "hudson.plugins.git.extensions.impl.GitLFSPull"
    LocalBranchTrait(LocalBranch) "localBranchTrait"
        "jenkins.plugins.git.traits.LocalBranchTrait" "hudson.plugins.git.extensions.impl.LocalBranch"
    PruneBranchesTrait(PruneBranches) "pruneStaleBranch"
        "jenkins.plugins.git.traits.PruneStaleBranchTrait" "hudson.plugins.git.extensions.impl.PruneStaleBranch"
    PruneTagsTrait(PruneTags) "pruneStaleTag"
        "jenkins.plugins.git.traits.PruneStaleTagTrait" "hudson.plugins.git.extensions.impl.PruneStaleTag"
    SparseCheckoutTrait(SparseCheckout) "sparseCheckoutPaths"
        "jenkins.plugins.git.traits.SparseCheckoutPathsTrait" "hudson.plugins.git.extensions.impl.SparseCheckoutPaths"
    SubmoduleOptionsTrait(SubmoduleOptions) "submoduleOption"
        "jenkins.plugins.git.traits.SubmoduleOptionTrait" "hudson.plugins.git.extensions.impl.SubmoduleOption"
    GitIdentityTrait(GitIdentity) "userIdentity"
        "jenkins.plugins.git.traits.UserIdentityTrait" "hudson.plugins.git.extensions.impl.UserIdentity"
    WipeWorkspaceTrait(WipeWorkspace) "wipeWorkspaceTrait"
        "jenkins.plugins.git.traits.WipeWorkspaceTrait" "hudson.plugins.git.extensions.impl.WipeWorkspace"
}
