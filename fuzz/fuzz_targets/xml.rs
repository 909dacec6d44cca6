//! Whatever is read as a configuration survives being typed and written, as XML and as JSON.

#![no_main]

use jenkins_model::{AnyComponent, xml::Document};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(config) = AnyComponent::from_json(bytes) {
        Document::parse(config.to_xml()).expect("what JSON gave is well-formed XML");
        exercise(config);
    }
    let Ok(document) = Document::parse(bytes) else { return };
    let untyped = Document::parse(document.to_xml()).expect("a written tree is read again");
    assert!(untyped.root() == document.root(), "writing changed the tree");

    let config = AnyComponent::from(document);
    let typed = Document::parse(config.to_xml()).expect("a written configuration is read again");
    assert!(typed.root() == untyped.root(), "typing changed the tree");

    let from_json = AnyComponent::from_json(config.to_json()).expect("written JSON is read again");
    assert!(from_json.to_document().root() == untyped.root(), "JSON changed the tree");

    assert!(config.diff(&AnyComponent::from(typed)).is_empty(), "a configuration differs from itself");
    exercise(config);
});

fn exercise(config: AnyComponent) {
    config.inspect();
    let mut saved = config.clone();
    saved.normalize();
    saved.resave(|_| Some("1.0".to_owned()));
    saved.inherit(&config);
    Document::parse(saved.to_xml()).expect("a saved configuration is read again");
    let _ = format!("{config:?}{}", config.diff(&saved));
}
