//! Folders, names, addresses and pipes as they are in real life.

use std::{
    io::{Read, Write},
    net::TcpStream,
};

use jenkins_mock::{BuildResult, BuildScript, MockJenkins};

use crate::support::{Shell, job_xml};

const FOLDER: &str = "<com.cloudbees.hudson.plugins.folder.Folder/>";
const VIEW: &str = "<hudson.model.ListView/>";

/// The paths that an apply of the folder `d` would create.
async fn planned(shell: &Shell) -> Vec<String> {
    let mock = MockJenkins::start().await;
    let ran = shell.run(&["plan", "d", "--json", "--url", mock.url()]);
    assert_eq!(ran.code, 0, "{ran:#?}");
    ran.json()["changes"].as_array().unwrap().iter().map(|change| change["path"].as_str().unwrap().into()).collect()
}

#[track_caller]
fn refused(shell: &Shell, arguments: &[&str], cause: &str) {
    let ran = shell.run(arguments);
    assert!(ran.code == 2 && ran.err.contains(cause), "{ran:#?}");
}

#[tokio::test]
async fn names_that_look_like_the_layout_survive_pull_and_prune() {
    let names = ["c++ (x64)", "jobs", "views", "config", "config.xml", "builds", ".dot", "größe 日本", "it's \"a\""];
    let names = &names[..names.len() - usize::from(cfg!(windows))];
    let mock = MockJenkins::start().await;
    let shell = Shell::on(mock.url());
    for name in names {
        shell.write(&format!("d/jobs/{name}/config.xml"), FOLDER);
        shell.write(&format!("d/jobs/{name}/jobs/{name}/config.xml"), job_xml("make"));
        shell.write(&format!("d/jobs/{name}/views/{name}.xml"), VIEW);
        shell.write(&format!("d/views/{name}.xml"), VIEW);
    }
    shell.ok(&["apply", "d", "--yes"]);
    for name in names {
        let inner = format!("{name}/{name}");
        let found = [mock.config_xml(&inner), mock.view_config_xml(&inner), mock.view_config_xml(name)];
        assert!(found.iter().all(Option::is_some), "{name}");
    }
    shell.ok(&["pull", "pulled"]);
    shell.ok(&["convert", "pulled", "--to", "json", "--out", "json"]);
    for folder in ["d", "pulled", "json"] {
        let out = shell.ok(&["validate", folder, "--prune", "delete"]);
        assert!(out.contains(&format!("{} unchanged", names.len() * 4)), "{out}");
    }
}

#[tokio::test]
async fn what_editors_and_builds_leave_behind_is_passed_over() {
    let shell = Shell::new();
    shell.write("d/jobs/api/config.xml", job_xml("make"));
    shell.write("d/views/V.xml", VIEW);
    shell.write("d/userContent/config.xml", "<settings/>");
    for dropping in [
        ".git/x/config.xml",
        ".idea/misc.xml",
        "package.json",
        "target/report.xml",
        "jobs/.DS_Store",
        "jobs/api/config.xml~",
        "jobs/api/config.xml.orig",
        "jobs/api/builds/1/build.xml",
        "jobs/api/workspace/app/config.xml",
        "jobs/gone/builds/1/build.xml",
        "views/._V.xml",
        "views/.#V.xml",
        "views/.V.xml.swp",
    ] {
        shell.write(&format!("d/{dropping}"), "not a configuration");
    }
    assert_eq!(planned(&shell).await, ["config.xml", "api", "V"]);
}

#[tokio::test]
async fn of_a_jenkins_home_only_the_jobs_are_read() {
    let shell = Shell::new();
    shell.write("d/config.xml", "<hudson><numExecutors>2</numExecutors></hudson>");
    shell.write("d/credentials.xml", "<com.example.Store/>");
    shell.write("d/config-history/jobs/old/2024/config.xml", job_xml("make"));
    shell.write("d/jobs/team/config.xml", FOLDER);
    shell.write("d/jobs/team/disk-usage.xml", "<com.example.Usage/>");
    shell.write("d/jobs/team/backup/api/config.xml", job_xml("make"));
    shell.write("d/jobs/team/jobs/api/config.xml", job_xml("make"));
    assert_eq!(planned(&shell).await, ["team", "team/api"]);
}

#[test]
fn a_definition_that_was_emptied_or_is_there_twice_is_an_error() {
    let shell = Shell::new();
    shell.write("d/jobs/api/config.json", "");
    shell.write("d/views/V.json", "");
    refused(&shell, &["dump", "d", "out"], "2 errors");

    shell.write("twice/api.xml", job_xml("one"));
    shell.write("twice/api/config.xml", job_xml("two"));
    refused(&shell, &["convert", "twice", "--to", "xml", "--out", "out"], "two files define \"api\"");
}

#[tokio::test]
async fn pulling_a_part_keeps_the_owner_of_the_folder() {
    let mock = MockJenkins::start().await;
    let shell = Shell::on(mock.url());
    shell.write("d/api.xml", job_xml("make"));
    shell.ok(&["apply", "d", "--yes", "--owner", "platform"]);
    shell.ok(&["pull", "pulled"]);
    mock.add_job("other").unwrap();
    shell.ok(&["pull", "pulled", "--filter", "other"]);
    shell.ok(&["validate", "pulled"]);
}

#[tokio::test]
async fn pasted_addresses_work_or_get_a_hint() {
    let mock = MockJenkins::builder().prefix("/jenkins").admin("me", "token").start().await;
    mock.add_folder("c++ (x64)").unwrap();
    mock.add_job("c++ (x64)/api").unwrap();
    let url = mock.url().trim_end_matches('/');
    let bare = url.trim_start_matches("http://");
    let shell = Shell::on(url).with("JENKINS_USER_ID", "me").with("JENKINS_API_TOKEN", "token\r\n");
    for pasted in
        [format!("{url}/api/json?pretty=true"), format!(" {bare}/ "), format!("\"{url}\""), format!("<{url}>")]
    {
        assert_eq!(shell.ok(&["ls", "--url", &pasted]), "c++ (x64)\n");
    }
    for start in [url, bare] {
        assert_eq!(shell.ok(&["ls", &format!("{start}/job/c++%20(x64)/")]), "c++ (x64)/api\n");
    }
    refused(&shell, &["ls", "ci.example.com/job/team"], "start an address with https://");
    refused(&shell, &["delete", &format!("{url}/job/c++%20(x64)/job/api/1/")], "takes full names");
    assert_eq!(mock.item_paths().len(), 2);

    shell.write("empty.toml", "");
    refused(&shell, &["ls", "--servers", "empty.toml"], "lists no server");
}

#[tokio::test]
async fn no_text_of_a_job_steers_the_terminal() {
    let (text, xml) = ("a\u{1b}[2J\u{9b}2J\u{202e}", "a&#x1b;[2J&#x9b;2J&#x202e;");
    let mock = MockJenkins::start().await;
    let shell = Shell::on(mock.url());
    shell.write("plain.xml", job_xml("make"));
    let config = job_xml(xml).replace("<project>", &format!("<project><description>{xml}</description>"));
    shell.write("d/api.xml", format!("<?xml version='1.1'?>{config}"));
    mock.add_job("api").unwrap();
    for command in [
        "diff plain.xml d/api.xml",
        "diff plain.xml d/api.xml --json",
        "convert d --to json",
        "convert d --to rust",
        "plan d",
        "plan d --json",
        "apply d --yes --json",
        "ls --long",
        "ls --json",
    ] {
        let ran = shell.run(&Vec::from_iter(command.split(' ')));
        let shown = ran.out + &ran.err;
        assert!(shown.contains("[2J") && !shown.contains(['\u{1b}', '\u{9b}', '\u{202e}']), "{command}: {shown:?}");
    }
    assert!(shell.run(&["ls", "--json"]).json()[0]["description"].as_str().unwrap().starts_with(text));
}

#[tokio::test]
async fn a_closed_pipe_changes_no_verdict() {
    let mock = MockJenkins::start().await;
    mock.add_job("api").unwrap();
    mock.script_builds("api", BuildScript::new().log("no\n").result(BuildResult::Failure));
    let shell = Shell::on(mock.url());
    shell.write("d/new.xml", job_xml("make"));
    shell.write("other.xml", job_xml("make test"));
    shell.write("broken.xml", "<project>");
    for (arguments, code) in [
        (&["check", "broken.xml"][..], 1),
        (&["diff", "d/new.xml", "other.xml"], 1),
        (&["validate", "d"], 1),
        (&["build", "api", "--follow"], 1),
        (&["logs", "api"], 0),
        (&["cron", "* * * * *", "--count", "4000000000"], 0),
        (&["apply", "d", "--yes"], 0),
    ] {
        let (_, closed) = std::io::pipe().map(|(reader, writer)| (drop(reader), writer)).unwrap();
        let mut child = shell.command(arguments).stdout(closed).spawn().unwrap();
        let mut err = String::new();
        child.stderr.take().unwrap().read_to_string(&mut err).unwrap();
        assert_eq!((child.wait().unwrap().code(), err.contains("error")), (Some(code), false), "{arguments:?}: {err}");
    }
    assert_eq!(mock.item_paths(), ["api", "new"]);
}

#[tokio::test]
async fn an_xml_file_with_an_unknown_root_is_taken_for_a_job_with_a_warning() {
    let shell = Shell::new();
    shell.write("d/report.xml", "<testsuite/>");
    assert_eq!(planned(&shell).await, ["report"]);
    let ran = shell.run(&["dump", "d", "out"]);
    assert!(ran.err.contains("warning") && ran.err.contains("is not a kind of item or view"), "{ran:#?}");
}

#[tokio::test]
async fn the_served_mock_refuses_a_request_of_more_than_256_mib() {
    let mock = MockJenkins::builder().serve(0).await.unwrap();
    let address = mock.url().trim_start_matches("http://").trim_end_matches('/').to_owned();
    let status = tokio::task::spawn_blocking(move || {
        let (mut socket, length) = (TcpStream::connect(&address)?, (256 << 20) + 1);
        write!(socket, "POST /quietDown HTTP/1.1\r\nHost: {address}\r\nContent-Length: {length}\r\n\r\n")?;
        let piece = vec![0; 1 << 20];
        (0..256).try_for_each(|_| socket.write_all(&piece))?;
        socket.write_all(&[0])?;
        let mut status = [0; 12];
        socket.read_exact(&mut status).map(|()| status)
    });
    assert_eq!(&status.await.unwrap().unwrap(), b"HTTP/1.1 413");
}

/// `script`, from util-linux, gives the program a terminal.
#[cfg(target_os = "linux")]
#[tokio::test]
async fn a_terminal_gets_colours_unless_no_color_is_set_and_no_other_control_sequence_of_a_log() {
    let mock = MockJenkins::start().await;
    let log = "\u{1b}[31mred\u{1b}[0m \u{1b}[2J\u{7}\n";
    mock.add_job("api").unwrap();
    mock.script_builds("api", BuildScript::new().log(log));
    mock.run_build("api").unwrap();
    let shell = Shell::on(mock.url());
    shell.write("d/new.xml", job_xml("make"));
    shell.write("other.xml", job_xml("make test"));
    let on_terminal = |variables: &str, arguments: &str| {
        let program = env!("CARGO_BIN_EXE_jenkinsctl");
        let line = format!("env -i TERM=xterm JENKINS_URL={} {variables} '{program}' {arguments}", mock.url());
        let mut script = std::process::Command::new("script");
        let output = script.args(["-qc", &line, "/dev/null"]).current_dir(shell.path("")).output().unwrap();
        String::from_utf8(output.stdout).unwrap()
    };
    let shown = on_terminal("", "logs api");
    assert!(shown.contains("\u{1b}[31mred\u{1b}[0m") && !shown.contains("\u{1b}[2J") && !shown.contains('\u{7}'));
    assert!(shell.ok(&["logs", "api"]).contains(log));
    for command in ["plan d", "diff d/new.xml other.xml"] {
        let is_coloured = |variables| on_terminal(variables, command).contains("\u{1b}[3");
        assert_eq!(["", "NO_COLOR=1"].map(is_coloured), [true, false], "{command}");
    }
}

#[cfg(unix)]
mod unix {
    use std::{
        fs,
        os::unix::fs::{PermissionsExt, symlink},
        process::Command,
    };

    use super::*;

    #[tokio::test]
    async fn a_loop_of_links_is_read_once() {
        let shell = Shell::new();
        shell.write("d/jobs/api/config.xml", job_xml("make"));
        for (target, link) in [("..", "d/jobs/up"), (".", "d/here"), ("itself", "d/itself")] {
            symlink(target, shell.path(link)).unwrap();
        }
        assert_eq!(planned(&shell).await, ["api"]);
    }

    #[test]
    fn a_broken_link_is_not_taken_for_a_removed_definition() {
        for link in ["jobs", "jobs/api", "jobs/api/config.xml", "views/V.xml"] {
            let shell = Shell::new();
            let link = shell.path("d").join(link);
            fs::create_dir_all(link.parent().unwrap()).unwrap();
            symlink("unmounted", link).unwrap();
            refused(&shell, &["dump", "d", "out"], "1 error");
        }
    }

    #[test]
    fn a_named_pipe_is_refused_and_not_waited_for() {
        for pipe in ["api.xml", "api/config.xml", "views/V.json", "userContent/notes", ".definitions.json"] {
            let shell = Shell::new();
            let pipe = shell.path("d").join(pipe);
            fs::create_dir_all(pipe.parent().unwrap()).unwrap();
            assert!(Command::new("mkfifo").arg(pipe).arg(shell.path("d/other.json")).status().unwrap().success());
            refused(&shell, &["dump", "d", "out"], "not a regular file");
        }
    }

    #[test]
    fn a_private_file_stays_private_when_it_is_rewritten() {
        let (shell, file) = (Shell::new(), "out/jobs/api/config.xml");
        shell.write("d/api.xml", job_xml("make"));
        shell.write(file, "old");
        fs::set_permissions(shell.path(file), fs::Permissions::from_mode(0o600)).unwrap();
        shell.ok(&["dump", "d", "out"]);
        assert_eq!(shell.read(file), job_xml("make"));
        assert_eq!(fs::metadata(shell.path(file)).unwrap().permissions().mode() & 0o777, 0o600);
    }

    #[tokio::test]
    async fn pull_and_dump_replace_a_file_in_one_step_and_keep_its_permissions() {
        let mock = MockJenkins::start().await;
        mock.add_item("api", job_xml("new")).unwrap();
        for command in [&["pull", "out"][..], &["dump", "d", "out"]] {
            let (shell, file) = (Shell::on(mock.url()), "out/jobs/api/config.xml");
            shell.write("d/api.xml", job_xml("new"));
            shell.write(file, job_xml("old"));
            fs::set_permissions(shell.path(file), fs::Permissions::from_mode(0o640)).unwrap();
            // A write in place would show through a file that is open already.
            let opened = fs::File::open(shell.path(file)).unwrap();
            shell.ok(command);
            assert!(shell.read(file).contains(">new<") && std::io::read_to_string(opened).unwrap() == job_xml("old"));
            assert_eq!(fs::metadata(shell.path(file)).unwrap().permissions().mode() & 0o777, 0o640);
        }
    }
}
