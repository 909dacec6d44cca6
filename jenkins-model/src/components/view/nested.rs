use crate::components::declare::*;

view! {
    /// A view that holds other views.
    #[component(View, class = "hudson.plugins.nested_view.NestedView", plugin = "nested-view", job_dsl = "nestedView",
        builder = nested_view, back_reference("owner", ViewGroup), normalize = normalize, upgrade = upgrade)]
    pub struct NestedView {
        /// The views that it holds.
        #[field(set, filled)]
        views: Vec<View>,
        /// The name of the one that opens first. Left unset, they are listed.
        default_view: Option<String>,
        /// The columns of that list.
        columns: Option<NestedColumns>,
    }
}

fn normalize(view: &mut NestedView) {
    view.columns.take_if(|columns| *columns == NestedColumns::default());
}

fn upgrade(view: &mut NestedView) {
    require_lists(view, &["views"]);
}

/// The columns of a [`NestedView`].
#[component(takes(columns))]
pub struct NestedColumns {
    /// The columns. It knows status and weather.
    columns: Vec<Column>,
}
