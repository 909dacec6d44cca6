use crate::components::declare::*;

/// Keeps only the user's favourites.
#[component(JobFilter, class = "hudson.plugins.favorite.filter.FavoriteFilter", plugin = "favorite")]
pub struct FavoritesFilter {}

/// Adds the jobs of one owner.
#[component(
    JobFilter,
    class = "com.synopsys.arc.jenkins.plugins.ownership.jobs.OwnershipJobFilter",
    plugin = "ownership",
    takes(owner)
)]
pub struct OwnerFilter {
    /// The user's id.
    #[field(xml = "ownerId")]
    owner: String,
    /// Counts secondary owners too.
    accepts_coowners: bool,
}
