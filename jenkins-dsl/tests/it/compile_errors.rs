//! Mistakes that stop at the compiler, with a message that says what is wrong.
//!
//! The compiler is run on the library that this test was linked with. Only our own words are checked, because the
//! rest of a message changes with every compiler.

use std::{env, fs, process::Command};

/// The errors for a function with this body, and nothing if it compiles.
fn errors(body: &str) -> String {
    let libraries = env::current_exe().unwrap().parent().unwrap().to_owned();
    let files = fs::read_dir(&libraries).unwrap().map(|entry| entry.unwrap().path());
    let is_ours = |name: &str| name.starts_with("libjenkins_dsl-") && name.ends_with(".rlib");
    let ours = files.filter(|file| is_ours(&file.file_name().unwrap().to_string_lossy()));
    let newest = ours.max_by_key(|file| file.metadata().unwrap().modified().unwrap()).unwrap();

    let folder = tempfile::tempdir().unwrap();
    let source = folder.path().join("jobs.rs");
    fs::write(&source, format!("use jenkins_dsl::prelude::*;\npub fn jobs() {{ {body}; }}")).unwrap();
    let mut rustc = Command::new(env::var_os("RUSTC").unwrap_or("rustc".into()));
    rustc.args(["--edition=2024", "--crate-type=lib", "--emit=metadata", "-Awarnings", "--out-dir"]).arg(folder.path());
    rustc.arg("-L").arg(libraries).arg("--extern").arg(format!("jenkins_dsl={}", newest.display())).arg(source);
    String::from_utf8(rustc.output().unwrap().stderr).unwrap()
}

#[track_caller]
fn refuses(body: &str, words: &[&str]) {
    let errors = errors(body);
    assert!(
        errors.contains("aborting due to 1 previous error") && words.iter().all(|word| errors.contains(word)),
        "{errors}"
    );
}

#[test]
fn the_same_calls_compile_where_they_belong() {
    assert_eq!(
        errors(r#"matrix_job("a").step(shell("make")).publisher(junit("*.xml")).axis(text_axis("os", ["linux"]))"#),
        ""
    );
}

#[test]
fn a_step_on_a_pipeline() {
    refuses(r#"pipeline("a").step(shell("make"))"#, &["Pipeline` has no build steps", "steps go in its script"]);
}

#[test]
fn a_publisher_where_a_trigger_belongs() {
    refuses(r#"freestyle("a").trigger(junit("*.xml"))"#, &["Junit` cannot be used as a `", "Trigger` is needed here"]);
}

#[test]
fn an_axis_on_a_freestyle_job() {
    refuses(
        r#"freestyle("a").axis(text_axis("os", ["linux"]))"#,
        &["Freestyle` has no axes", "start it with `matrix_job`"],
    );
}

#[test]
fn text_comes_from_slices_iterators_and_cows() {
    let body = r#"let names = ["a", "b"]; let owned = vec![String::new()]; let cow = std::borrow::Cow::from("c");
        freestyle("a").parameter(choice_param("A", &names)).parameter(choice_param("B", owned.iter()))
            .description(&cow).label(names.first().unwrap()).step(shell(cow))"#;
    assert_eq!(errors(body), "");
}

#[test]
fn a_number_where_text_belongs() {
    refuses(r#"freestyle("a").step(shell(5_u32))"#, &["text is needed here", ".to_string()"]);
}

#[test]
fn a_declaration_with_a_mistake() {
    refuses("#[component(Step)] struct Mine {}", &["a component needs `class = "]);
    refuses("#[component] struct Mine { #[field(defualt = 1)] a: u32 }", &["`defualt` is not an option of a field"]);
}
