use crate::components::declare::*;

list_view! {
    /// A table of the items that are listed, matched or let through by filters.
    #[component(View, class = "hudson.model.ListView", alias = "listView", plugin = "core", builder = list_view,
        job_dsl = "listView", back_reference("owner", ViewGroup), normalize = ListView::normalize_list)]
    pub struct ListView {}
}

view! {
    /// Shows every item.
    #[component(View, class = "hudson.model.AllView", plugin = "core", builder = all_view, back_reference("owner", ViewGroup))]
    pub struct AllView {}
}

view! {
    /// Shows the items that the user may configure.
    #[component(View, class = "hudson.model.MyView", plugin = "core", builder = my_view, back_reference("owner", ViewGroup))]
    pub struct MyView {}
}
