//! The XML tree: what it reads, how it writes, and what it refuses.

use jenkins_model::{
    AnyComponent, ErrorKind,
    xml::{Document, Element, Limits},
};
use proptest::prelude::*;

const CLEAN: &str = "<?xml version='1.1' encoding='UTF-8'?>\n<project>\n  <description>caf\u{e9} &amp; tea\nnext</description>\n  <builders/>\n</project>";

fn rewritten(bytes: impl AsRef<[u8]>) -> String {
    AnyComponent::from_xml(bytes).unwrap().to_xml()
}

#[test]
fn a_file_as_people_save_it_reads_as_the_clean_one() {
    let utf16 = CLEAN.replace("UTF-8", "UTF-16");
    let units = |mark: &str, bytes: fn(u16) -> [u8; 2]| {
        format!("{mark}{utf16}").encode_utf16().flat_map(bytes).collect::<Vec<_>>()
    };
    let latin1 = |label: &str| CLEAN.replace("UTF-8", label).chars().map(|c| c as u8).collect::<Vec<_>>();
    let variants = [
        format!("\u{feff}{CLEAN}").into_bytes(),
        units("\u{feff}", u16::to_le_bytes),
        units("\u{feff}", u16::to_be_bytes),
        units("", u16::to_le_bytes),
        format!("\u{feff}{CLEAN}").chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
        latin1("ISO-8859-1"),
        latin1("windows-1252"),
        utf16.clone().into_bytes(),
        CLEAN.replace('\n', "\r\n").into_bytes(),
        CLEAN.replace('\n', "\r").into_bytes(),
        format!("\n\n  {CLEAN}").into_bytes(),
        CLEAN.replace("\n  <", "\n\t<").into_bytes(),
        CLEAN.replace("caf\u{e9} &amp; ", "<![CDATA[caf\u{e9} & ]]>").into_bytes(),
    ];
    for (index, variant) in variants.iter().enumerate() {
        assert_eq!(rewritten(variant), CLEAN, "variant {index}");
    }
}

#[test]
fn comments_are_kept_and_mean_nothing() {
    let commented =
        CLEAN.replace("  <builders/>", "  <!-- none yet -->\n  <builders/>").replace("next<", "next<!-- x --><");
    assert_eq!(rewritten(&commented), commented);
    assert!(AnyComponent::from_xml(&commented).unwrap().diff(&AnyComponent::from_xml(CLEAN).unwrap()).is_empty());
}

#[test]
fn a_legacy_byte_without_a_declaration_is_named_and_not_guessed() {
    let error = Document::parse(b"<project>\n  <description>caf\xe9</description>\n</project>").unwrap_err();
    assert_eq!((error.kind(), error.position()), (ErrorKind::Encoding, Some((2, 19))));
    assert!(error.to_string().contains("byte 0xE9 is not UTF-8"), "{error}");
}

#[test]
fn any_declaration_is_read_and_kept() {
    for head in ["", "<?xml version=\"1.1\" encoding=\"UTF-8\" standalone=\"no\"?>", "<?xml version='1.0'?>\n"] {
        let xml = format!("{head}<project>\n  <a />\n  <b x='1'></b>\n</project>\n");
        assert_eq!(rewritten(&xml), xml);
    }
}

#[test]
fn control_characters_are_written_as_references_under_xml_1_1() {
    let mut document = Document::parse("<?xml version='1.0'?>\n<a/>").unwrap();
    document.root_mut().set_text("\u{1b}[1m\r\n\u{85}\u{2028}\"'");
    let xml = document.to_xml();
    assert_eq!(xml, "<?xml version='1.1' encoding='UTF-8'?>\n<a>&#x1b;[1m&#xd;\n&#x85;&#x2028;&quot;&apos;</a>");
    assert_eq!(Document::parse(xml).unwrap().root(), document.root());
}

#[test]
fn what_old_controllers_wrote_survives() {
    let xml = "<?xml version='1.1' encoding='UTF-8'?>\n<project>\n  <description>&#x0;&#xd83d;&#xde00;&#13;</description>\n</project>";
    let item = AnyComponent::from_xml(xml).unwrap();
    assert_eq!(item.text("description").unwrap(), "\0\u{1f600}\r");
    assert_eq!(item.to_xml(), xml);
    assert!(item.inspect().problems[0].message().contains("NUL"));
}

#[test]
fn text_between_elements_is_kept() {
    let xml = "<a><b>x</b> <i>y</i> and z</a>";
    assert_eq!(rewritten(xml), xml);
}

#[test]
fn malformed_xml_gives_its_place_and_cause() {
    let cases = [
        ("<a>\n  <b>x</c>\n</a>", (2, 7), "</b>"),
        ("<a>\n  <b>x", (2, 3), "<b> is never closed"),
        ("<a>\n  x && y</a>", (2, 5), "&amp;"),
        ("<a>é&nbsp;</a>", (1, 5), "&amp;"),
        ("<a/>\n<b/>", (2, 1), "second root"),
        ("  \n", (1, 1), "empty"),
        ("Not found", (1, 1), "not an XML file"),
        ("<a x='1' x='2'/>", (1, 1), "attribute"),
        ("<a>1 < 2</a>", (1, 6), "&lt;"),
        ("<!DOCTYPE a [<!ENTITY e SYSTEM 'secret.txt'>]><a>&e;</a>", (1, 1), "DOCTYPE"),
    ];
    for (xml, position, cause) in cases {
        let error = Document::parse(xml).unwrap_err();
        assert_eq!((error.kind(), error.position()), (ErrorKind::Syntax, Some(position)), "{xml}: {error}");
        assert!(error.reason().contains(cause), "{xml}: {error}");
    }
}

#[test]
fn size_and_depth_are_limited_and_the_limits_can_be_raised() {
    let nested = |levels: usize| format!("{}{}", "<a>".repeat(levels), "</a>".repeat(levels));
    assert_eq!(Document::parse(nested(100_000)).unwrap_err().kind(), ErrorKind::Limit);
    assert_eq!(Document::parse(nested(129)).unwrap_err().kind(), ErrorKind::Limit);
    assert!(Document::parse_with(nested(129).as_bytes(), Limits::default().max_depth(129)).is_ok());
    assert_eq!(
        Document::parse_with(b"<a>12345</a>", Limits::default().max_size(11)).unwrap_err().kind(),
        ErrorKind::Limit
    );
}

#[test]
fn the_deepest_allowed_nesting_of_components_fits_a_thread_s_stack() {
    let not = "<condition class=\"org.jenkins_ci.plugins.run_condition.logic.Not\">";
    let step = "org.jenkinsci.plugins.conditionalbuildstep.singlestep.SingleConditionalBuilder";
    let xml = format!(
        "<project><builders><{step}>{}{}</{step}></builders></project>",
        not.repeat(125),
        "</condition>".repeat(125)
    );
    let item = AnyComponent::from_xml(xml).unwrap();
    assert_eq!(item.inspect().components.len(), 127);
    assert!(item.diff(&AnyComponent::from_xml(item.to_xml()).unwrap()).is_empty());
    assert!(item.to_json().contains("Not"));
}

#[test]
fn references_to_references_cannot_fill_the_memory() {
    let level = |n: usize| format!("<l{n}>{}</l{n}>", format!("<x reference=\"../../l{}\"/>", n - 1).repeat(10));
    let xml = format!("<project><l0><x>ha</x></l0>{}</project>", (1..30).map(level).collect::<String>());
    let item = AnyComponent::from_xml(&xml).unwrap();
    assert!(item.to_element().descendants().count() < 300_000);
    assert_eq!(item.to_document().root(), Document::parse(&xml).unwrap().root());
}

#[test]
fn a_name_cannot_break_out_of_its_tag() {
    let xml = Element::new("a><b").with_attribute("x=\"1\" y", "\"><").to_xml();
    let read: Element = xml.parse().unwrap();
    assert_eq!((read.children().len(), read.attributes().count()), (0, 1));
}

fn tree() -> impl Strategy<Value = Element> {
    let name = prop::sample::select(
        &["description", "builders", "hudson.tasks.Shell", "command", "disabled", "scm", "string", "x"][..],
    );
    let text = prop_oneof!["(?s).{0,12}", "[<>&'\"\\]\r\n\t ]{0,6}", "true|false|-1"];
    let leaf = (name.clone(), text.clone(), prop::option::of(text)).prop_map(|(name, text, class)| {
        class.into_iter().fold(Element::new(name).with_text(text), |leaf, class| leaf.with_attribute("class", class))
    });
    leaf.prop_recursive(4, 32, 5, move |inner| {
        (name.clone(), prop::collection::vec(inner, 0..5))
            .prop_map(|(name, children)| children.into_iter().fold(Element::new(name), Element::with_child))
    })
}

proptest! {
    #![proptest_config(crate::seeded(300))]

    #[test]
    fn any_tree_survives_typing_writing_and_json(children in prop::collection::vec(tree(), 0..5)) {
        let root = children.into_iter().fold(Element::new("project"), Element::with_child);
        let xml = Document::new(root.clone()).to_xml();
        prop_assert_eq!(&Document::parse(&xml).unwrap().into_root(), &root);
        let typed = AnyComponent::from_xml(&xml).unwrap();
        prop_assert_eq!(&typed.to_xml(), &xml);
        prop_assert_eq!(&AnyComponent::from_json(typed.to_json()).unwrap().to_xml(), &xml);
    }

    #[test]
    fn a_diff_is_empty_against_itself_and_symmetric(a in tree(), b in tree()) {
        let [a, b] = [a, b].map(|child| AnyComponent::from(Element::new("project").with_child(child)));
        prop_assert!(a.diff(&a).is_empty());
        prop_assert_eq!(a.diff(&b).is_empty(), b.diff(&a).is_empty());
    }
}

#[test]
fn a_file_that_is_declared_as_ascii_and_is_not_is_refused() {
    let error = Document::parse(CLEAN.replace("UTF-8", "us-ascii")).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Encoding);
    assert_eq!(
        rewritten("<?xml version='1.1' encoding='us-ascii'?>\n<a/>"),
        "<?xml version='1.1' encoding='UTF-8'?>\n<a/>"
    );
}

#[test]
fn another_format_is_refused_at_its_first_character() {
    let error = Document::parse("\n// a && b\n{}").unwrap_err();
    assert_eq!(error.position(), Some((2, 1)));
    assert!(error.reason().contains("not an XML file"), "{error}");
}

#[test]
fn references_to_a_long_text_do_not_multiply_it_without_end() {
    let xml = format!("<a>\n  <b>{}</b>\n{}</a>", "x".repeat(1 << 20), "  <c reference=\"../b\"/>\n".repeat(100));
    let config = AnyComponent::from_xml(&xml).unwrap();
    assert!(config.to_element().descendants().map(|element| element.text().len()).sum::<usize>() < 16 << 20);
    assert!(config.to_xml() == xml);
}

#[test]
fn a_raw_component_whose_class_its_field_implies_gains_none_in_json() {
    let property = "org.jenkinsci.plugins.workflow.multibranch.BranchJobProperty";
    let xml = format!(
        "<flow-definition><properties><{property}><branch>stray</branch></{property}></properties></flow-definition>"
    );
    let config = AnyComponent::from_xml(xml).unwrap();
    assert_eq!(AnyComponent::from_json(config.to_json()).unwrap().to_xml(), config.to_xml());
}

#[test]
fn what_stood_before_the_root_never_misnames_the_encoding_that_is_written() {
    for head in ["<?xml-model encoding='x'?>", "<?xml version='1.0' encoding=''?>", "<?xml encoding='c'?>"] {
        let written = rewritten(format!("\u{feff}{head}<a>\u{e9}</a>"));
        assert_eq!(Document::parse(&written).unwrap().root().text(), "\u{e9}", "{written}");
    }
}
