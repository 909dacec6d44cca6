use jenkins_client::{BuildRef, ErrorKind, ItemPath, Jenkins, PageUrl, Permalink};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::support::{JOB, Reply, Server, fails, says};

#[test]
fn pasted_urls_are_split() {
    let cases = [
        ("https://ci.example.com", "https://ci.example.com/", "", ""),
        (" ci.example.com/jenkins\n", "https://ci.example.com/jenkins/", "", ""),
        ("localhost:8080", "http://localhost:8080/", "", ""),
        ("ci.example.com:8443/a/b/api/json?pretty=true", "https://ci.example.com:8443/a/b/", "", ""),
        ("http://h/login?from=%2F", "http://h/", "", ""),
        ("http://h/j/manage/configure#x", "http://h/j/", "", ""),
        ("http://h/job/job/job/a%20b+c/config.xml", "http://h/", "job/a b+c", ""),
        ("http://h/view/All/job/app/job/fix%252Fx/", "http://h/", "app/fix%2Fx", ""),
        ("http://h/job/team/view/Outer/view/In%20ner/api/json", "http://h/", "team", "Outer/In ner"),
        ("http://h/me/my-views/view/all/job/api/", "http://h/", "api", ""),
        ("http://h/j/blue/organizations/jenkins/team%2Fapi/detail/api/3/pipeline", "http://h/j/", "team/api", ""),
    ];
    for (text, base, item, views) in cases {
        let page: PageUrl = text.parse().unwrap();
        let found = (page.base.as_str(), page.item.as_ref().map_or("", ItemPath::as_str), page.views.join("/"));
        assert_eq!(found, (base, item, views.to_owned()), "{text}");
    }
    let build = |text: &str| text.parse::<PageUrl>().unwrap().build;
    assert_eq!(build("http://h/job/7/8/console"), Some(BuildRef::Number(8)));
    assert_eq!(build("http://h/job/a/lastBuild/"), Some(Permalink::Last.into()));
    assert_eq!(build("http://h/job/7/configure"), None);
}

#[test]
fn page_means_exactly_its_own_thing() {
    let cases = [
        ("job/grid/os=linux,jdk=21/1/console", "grid #1 run os=linux,jdk=21"),
        ("job/grid/1/os%3Dlinux/consoleFull", "grid #1 run os=linux"),
        ("job/app/com.example$core/lastBuild/", "app #lastBuild run com.example$core"),
        ("job/api/3/artifact/a=b/", "api #3"),
        ("job/api/3/execution/node/7/log/", "api #3 step 7"),
        ("job/api/3/display/redirect?page=tests", "api #3"),
        ("job/app/view/change-requests/job/PR-1/3/stages/", "app/PR-1 #3"),
        ("blue/organizations/jenkins/team%2Fapi/detail/api/3/pipeline/25", "team/api #3"),
        ("blue/organizations/jenkins/app/detail/fix%2Fx/3/tests", "app/fix%2Fx #3"),
        ("blue/organizations/jenkins/app/detail/fix%252Fx/3/", "app/fix%2Fx #3"),
        ("blue/rest/organizations/jenkins/pipelines/a/pipelines/b/branches/main/runs/3/log/", "a/b/main #3"),
        ("job/api/3/previousBuild/console", "api #3 other previousBuild/console"),
        ("job/api/promotion/process/Gold/promotionBuild/2/", "api other promotion/process/Gold/promotionBuild/2"),
        ("job/api/lastRelease/console", "api other lastRelease/console"),
        ("job/app/indexing/console", "app other indexing/console"),
        ("me/my-views/view/Mine/", " other me/my-views/view/Mine"),
        ("computer/a/log", " other computer/a/log"),
    ];
    for (path, expected) in cases {
        let page: PageUrl = format!("http://h/j/{path}").parse().unwrap();
        let parts = [
            (" #", page.build.map(|build| build.to_string())),
            (" run ", page.run),
            (" step ", page.step),
            (" other ", page.other),
        ];
        let rest: String = parts.into_iter().filter_map(|(word, part)| Some(format!("{word}{}", part?))).collect();
        assert_eq!(format!("{}{rest}", page.item.as_ref().map_or("", ItemPath::as_str)), expected);
        assert_eq!(page.base.path(), "/j/");
    }
}

#[test]
fn unusable_urls_get_a_hint() {
    let cases = [
        ("", "empty"),
        ("ftp://h", "https://"),
        ("http://", "write it like"),
        ("https://me:pw@h", "separately"),
        ("me:pw@h", "separately"),
    ];
    for (text, hint) in cases {
        says(&fails(Jenkins::builder(text).build(), ErrorKind::Invalid), hint);
    }
    fails(Jenkins::builder("http://h").token("me:token", "").build(), ErrorKind::Invalid);
}

#[tokio::test]
async fn names_are_encoded_once_in_paths_and_queries() {
    let server = Server::always(Reply::status(200)).await;
    server.client().job("nightly build/c++").create_xml(JOB).await.unwrap();
    let request = server.last();
    assert_eq!(request.target, "/job/nightly%20build/createItem?name=c%2B%2B");
    assert_eq!(
        (request.header("content-type"), request.body.as_slice()),
        (Some("application/xml; charset=utf-8"), JOB.as_bytes())
    );
}

#[tokio::test]
async fn raw_path_stays_below_the_controller() {
    let server = Server::always(Reply::json("{}")).await;
    let jenkins = crate::support::client(&format!("{}/jenkins", server.url));
    for path in ["../x", "a/%2e%2E/../x", "..\\x", ".\t./x", ".. ", &format!("{}/x", server.url)] {
        fails(jenkins.get(path).send().await, ErrorKind::Invalid);
    }
    assert!(server.seen().is_empty());
    jenkins.get("/a/api/json?x=1").query("y z", "&").send().await.unwrap();
    assert_eq!(server.last().target, "/jenkins/a/api/json?x=1&y%20z=%26");
}

fn name() -> impl Strategy<Value = String> {
    prop_oneof![r"[ -~]{1,8}", r"[.%2eEfF/\\ ;+?#]{1,5}", r"\PC{1,6}", "job|view|api|json|42"]
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::with_cases(1000) })]

    #[test]
    fn names_become_urls_and_come_back(names in prop::collection::vec(name(), 1..4), branch in name(), view in name(), number: u32) {
        static JENKINS: std::sync::LazyLock<Jenkins> = std::sync::LazyLock::new(|| Jenkins::builder("http://ci.invalid/a/b").build().unwrap());
        let Ok(path) = names.join("/").parse::<ItemPath>() else {
            prop_assert!(JENKINS.job(names.join("/")).url().is_err());
            return Ok(());
        };
        prop_assume!(!branch.contains(' '), "git allows no space in a branch");
        let job = JENKINS.job(&path).branch(&branch);
        let url = job.build(number).url().unwrap();
        prop_assert_eq!(url.path_segments().unwrap().count(), 2 + 2 * (path.segments().count() + 1) + 2);
        let page: PageUrl = url.as_str().parse().unwrap();
        prop_assert_eq!((&page.base, page.item.as_ref(), page.build), (JENKINS.url(), job.path().ok(), Some(number.into())));

        match JENKINS.folder(&path).view(&view).url() {
            Ok(url) => prop_assert_eq!(url.as_str().parse::<PageUrl>().unwrap().views, [view]),
            Err(_) => prop_assert!(view == "." || view == ".."),
        }
    }

    #[test]
    fn any_text_is_a_url_or_an_error(text in r"(https?://)?[a-z:@.\[\]]{0,6}(/(job|view|api|blue|organizations|%ff|%2F|\PC{0,3})){0,6}") {
        if let Ok(page) = text.parse::<PageUrl>() {
            prop_assert!(page.base.as_str().ends_with('/') && page.base.password().is_none());
        }
    }
}
