//! The views that a Jenkins home keeps inside its own `config.xml`.

use jenkins_model::{AnyComponent, view::AllView};

/// Each view with its name, but for the one that every controller starts with.
pub(super) fn views(home: &AnyComponent) -> Vec<(String, AnyComponent)> {
    let mut xml = home.to_element();
    let views = xml.remove_child("views").map(|mut views| std::mem::take(views.children_mut())).unwrap_or_default();
    let named = views.into_iter().filter_map(|mut view| {
        view.remove_child("owner");
        // Through text, so that the references inside it are relative to the view again.
        let view = AnyComponent::from_xml(AnyComponent::from(view).to_xml()).ok()?;
        Some((view.text("name")?.into_owned(), view))
    });
    let is_stock = |name: &str, view: &AnyComponent| {
        name.eq_ignore_ascii_case("all") && view.diff(&AllView::default().into()).is_empty()
    };
    named.filter(|(name, view)| !is_stock(name, view)).collect()
}
