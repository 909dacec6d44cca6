//! Names of items, branches and elements stay what they are, and none of them steers a terminal.

#![no_main]

use jenkins_model::{
    ItemPath, Printable, check_name,
    xml::{Element, class_of_element_name, element_name_of_class},
};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let steers = |shown: String| shown.contains(|c: char| c.is_control() && c != '\t');
    assert!(!steers(Printable(text).to_string()));

    match text.parse::<ItemPath>() {
        Ok(path) => {
            assert_eq!(path.as_str().parse::<ItemPath>().unwrap(), path);
            assert!(path.segments().all(|name| !["", ".", ".."].contains(&name)));
            assert_eq!(path.ancestors().count() + 1, path.segments().count());
            if let Some(folder) = path.parent() {
                assert_eq!(folder.join(path.name()).unwrap(), path);
                assert!(path.is_inside(&folder) && folder < path);
            }
        }
        Err(error) => assert!(check_name(text).is_err() && !steers(error.to_string())),
    }

    let project: ItemPath = "app".parse().unwrap();
    let branch = project.branch(text);
    assert_eq!(branch.as_str().parse::<ItemPath>().unwrap().parent(), Some(project));

    let _ = class_of_element_name(text);
    for name in [text.to_owned(), element_name_of_class(text).into_owned()] {
        let element = Element::new(name).with_attribute(text.to_owned(), text).with_text(text);
        assert!(element.to_xml().parse::<Element>().unwrap() == element, "writing changed the element");
    }
});
