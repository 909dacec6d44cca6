use crate::components::declare::*;

view! {
    /// Shows one of the controller's top-level views somewhere else.
    #[component(View, class = "hudson.model.ProxyView", plugin = "core", builder = proxy_view,
        back_reference("owner", ViewGroup))]
    pub struct ProxyView {
        /// The name of that view.
        #[field(xml = "proxiedViewName")]
        shows: String,
    }
}
