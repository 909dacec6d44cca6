//! The traits that apply an extension of the git SCM to every branch. The extension itself fits where they do.

use crate::{Fits, components::declare::*, scm::*};

macro_rules! extension_traits {
    ($($name:ident($extension:ident) $class:tt $extension_class:tt)*) => {
        $(
            #[doc = concat!("Applies [`", stringify!($extension), "`] to every branch.")]
            /// `with_trait` also takes the extension as it is.
            #[component(Trait, class = $class, plugin = "git", takes(extension))]
            pub struct $name {
                /// The checkout behaviour that every branch's job gets.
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
    AuthorInChangelogTrait(AuthorInChangelog)
        "jenkins.plugins.git.traits.AuthorInChangelogTrait" "hudson.plugins.git.extensions.impl.AuthorInChangelog"
    CheckoutOptionsTrait(CheckoutOptions)
        "jenkins.plugins.git.traits.CheckoutOptionTrait" "hudson.plugins.git.extensions.impl.CheckoutOption"
    CleanAfterCheckoutTrait(CleanAfterCheckout)
        "jenkins.plugins.git.traits.CleanAfterCheckoutTrait" "hudson.plugins.git.extensions.impl.CleanCheckout"
    CleanBeforeCheckoutTrait(CleanBeforeCheckout)
        "jenkins.plugins.git.traits.CleanBeforeCheckoutTrait" "hudson.plugins.git.extensions.impl.CleanBeforeCheckout"
    CloneOptionsTrait(CloneOptions)
        "jenkins.plugins.git.traits.CloneOptionTrait" "hudson.plugins.git.extensions.impl.CloneOption"
    FirstBuildChangelogTrait(FirstBuildChangelog)
        "jenkins.plugins.git.traits.FirstBuildChangelogTrait" "hudson.plugins.git.extensions.impl.FirstBuildChangelog"
    GitLfsTrait(GitLfs)
        "jenkins.plugins.git.traits.GitLFSPullTrait" "hudson.plugins.git.extensions.impl.GitLFSPull"
    LocalBranchTrait(LocalBranch)
        "jenkins.plugins.git.traits.LocalBranchTrait" "hudson.plugins.git.extensions.impl.LocalBranch"
    PruneBranchesTrait(PruneBranches)
        "jenkins.plugins.git.traits.PruneStaleBranchTrait" "hudson.plugins.git.extensions.impl.PruneStaleBranch"
    PruneTagsTrait(PruneTags)
        "jenkins.plugins.git.traits.PruneStaleTagTrait" "hudson.plugins.git.extensions.impl.PruneStaleTag"
    SparseCheckoutTrait(SparseCheckout)
        "jenkins.plugins.git.traits.SparseCheckoutPathsTrait" "hudson.plugins.git.extensions.impl.SparseCheckoutPaths"
    SubmoduleOptionsTrait(SubmoduleOptions)
        "jenkins.plugins.git.traits.SubmoduleOptionTrait" "hudson.plugins.git.extensions.impl.SubmoduleOption"
    GitIdentityTrait(GitIdentity)
        "jenkins.plugins.git.traits.UserIdentityTrait" "hudson.plugins.git.extensions.impl.UserIdentity"
    WipeWorkspaceTrait(WipeWorkspace)
        "jenkins.plugins.git.traits.WipeWorkspaceTrait" "hudson.plugins.git.extensions.impl.WipeWorkspace"
}
