use crate::{Fits, components::declare::*};

/// A wrapper from a plugin that is written in Ruby. [`rvm`] makes that of the RVM plugin.
#[component(Wrapper, class = "ruby-proxy-object", plugin = "ruby-runtime", job_dsl = "rvm")]
pub struct RubyWrapper {
    /// The wrapper, as the Ruby runtime stores it.
    #[field(xml = "ruby-object")]
    proxy: RubyProxy,
}

/// The Ruby runtime's handle on a [`RubyObject`].
#[component]
pub struct RubyProxy {
    /// The handle's Ruby class.
    #[field(xml = "@ruby-class", default = "Jenkins::Tasks::BuildWrapperProxy")]
    ruby_class: String,
    /// The plugin that stored it.
    #[field(xml = "@pluginid", default = "rvm")]
    plugin: String,
    /// The plugin that provides the object.
    #[field(xml = "pluginid", default = "rvm", form = r#"<pluginid ruby-class="String" pluginid="rvm"/>"#)]
    object_plugin: Option<String>,
    /// The wrapper itself.
    object: RubyObject,
}

/// The settings of a [`RubyWrapper`].
#[component]
pub struct RubyObject {
    /// The Ruby class that the plugin makes of it.
    #[field(xml = "@ruby-class", default = "RvmWrapper")]
    ruby_class: String,
    /// The plugin that stored it.
    #[field(xml = "@pluginid", default = "rvm")]
    plugin: String,
    /// For RVM, the version of Ruby and the gemset, such as `ruby-2.7@app`.
    #[field(xml = "impl", form = r#"<impl ruby-class="String" pluginid="rvm"/>"#)]
    ruby: Option<String>,
}

/// Runs the steps with a version of Ruby that RVM provides, such as `ruby-2.7@app`.
#[must_use]
pub fn rvm(ruby: impl Fits<String>) -> RubyWrapper {
    ruby_wrapper().proxy(ruby_proxy().object(ruby_object().ruby(ruby)))
}
