//! Item paths.

use jenkins_model::{ItemPath, check_name};

#[test]
fn a_path_refuses_what_would_lead_elsewhere() {
    for bad in ["", "/", "a//b", "..", "a/../b", "a/./b", " .. ", "a\nb"] {
        assert!(bad.parse::<ItemPath>().is_err(), "{bad:?}");
    }
    assert_eq!("/team/api/".parse::<ItemPath>().unwrap().as_str(), "team/api");
}

#[test]
fn a_new_name_follows_jenkins_rule_and_an_existing_one_need_not() {
    for bad in ["a?", "a*", "a\\b", "100%", "a:b", "a;", "end.", "[x]"] {
        assert!(check_name(bad).is_err() && bad.parse::<ItemPath>().is_ok(), "{bad:?}");
    }
    for good in ["c++ (x64)", "a,b='c'", "{x}~", "构建", ".hidden"] {
        assert_eq!(check_name(good), Ok(()));
    }
}

#[test]
fn a_folder_sorts_directly_before_what_it_holds() {
    let mut paths = ["team-b", "team/api", "team"].map(|path| path.parse::<ItemPath>().unwrap());
    paths.sort();
    assert_eq!(paths.each_ref().map(ItemPath::as_str), ["team", "team/api", "team-b"]);
    assert!(paths[1].is_inside(&"TEAM".parse().unwrap()) && !paths[2].is_inside(&paths[0]));
}

#[test]
fn a_branch_of_blanks_and_dots_still_has_a_valid_path() {
    let project: ItemPath = "app".parse().unwrap();
    for (branch, path) in [(" ", "app/%20"), (" ..", "app/%20%2E%2E"), ("a b", "app/a b")] {
        assert_eq!(project.branch(branch), path.parse().unwrap());
    }
}
