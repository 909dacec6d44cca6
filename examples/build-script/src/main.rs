//! Prints where `build.rs` has written the jobs: `jenkinsctl plan "$(cargo run -q -p jenkins-build-script-example)"`.

const JOBS: &str = concat!(env!("OUT_DIR"), "/jenkins");

fn main() {
    println!("{JOBS}");
}

#[test]
fn the_build_script_wrote_the_jobs() -> std::io::Result<()> {
    let xml = std::fs::read_to_string(format!("{JOBS}/jobs/{}/jobs/lint/config.xml", env!("CARGO_PKG_NAME")))?;
    assert!(xml.contains("<command>cargo clippy</command>"));
    Ok(())
}
