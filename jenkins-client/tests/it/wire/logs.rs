//! The follower against the flaws of each generation of Jenkins' progressive log.

use std::time::Duration;

use futures_util::TryStreamExt;
use jenkins_client::ErrorKind;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::support::{Reply, Seen, Server, all, builder, fails};

const NOTE: &[u8] = b"\x1b[8mha:////4AbC+d==\x1b[0m";

#[derive(Debug, Clone, Copy, PartialEq)]
enum Generation {
    /// Notes removed; the offset marks the end of what was sent.
    Before2509,
    /// Notes left in; the offset is the file's length.
    Plain,
    /// Notes removed; an unfinished last line is counted but not sent.
    Multipart,
}

fn without_notes(mut log: &[u8]) -> Vec<u8> {
    let mut text = Vec::new();
    while let Some((&first, rest)) = log.split_first() {
        log = log.strip_prefix(NOTE).unwrap_or_else(|| {
            text.push(first);
            rest
        });
    }
    text
}

fn whole_lines(log: &[u8]) -> &[u8] {
    &log[..log.iter().rposition(|&byte| byte == b'\n').map_or(0, |last| last + 1)]
}

fn log_reply(generation: Generation, file: &[u8], completed: bool, request: &Seen) -> Reply {
    if request.path().ends_with("api/json") {
        let version = if generation == Generation::Before2509 { "2.401" } else { "2.516" };
        return Reply::json(format!(r#"{{"building":{}}}"#, !completed)).header("X-Jenkins", version);
    }
    if request.path().ends_with("consoleText") {
        return Reply::ok("text/plain", without_notes(file));
    }
    let start: usize = request.parameter("start").unwrap().parse().unwrap();
    let (rest, length) = (&file[start..], file.len());
    if generation == Generation::Multipart {
        let meta = format!(r#"{{"completed":{completed},"start":{start},"end":{length}}}"#);
        let head = b"--B\r\nContent-Disposition: form-data;name=text\r\nContent-Type: text/plain\r\n\r\n";
        let tail = format!("\r\n--B\r\nContent-Disposition: form-data;name=meta\r\n\r\n{meta}\r\n--B--");
        return Reply::ok(
            "multipart/form-data;boundary=B",
            [head, &without_notes(whole_lines(rest))[..], tail.as_bytes()].concat(),
        );
    }
    let limit = rest.split_inclusive(|&byte| byte == b'\n').take(10_000).map(<[u8]>::len).sum();
    let sent = if completed { rest } else { whole_lines(&rest[..limit]) };
    let (text, size) = if generation == Generation::Plain {
        (sent.to_vec(), length)
    } else {
        (without_notes(sent), start + sent.len())
    };
    let with_returns = text.iter().flat_map(|byte| if *byte == b'\n' { b"\r\n" } else { std::slice::from_ref(byte) });
    let reply = Reply::ok("text/plain", with_returns.copied().collect::<Vec<_>>()).header("X-Text-Size", size);
    if completed { reply } else { reply.header("X-More-Data", true) }
}

/// Follows a log that gains one of `writes` with each request. `cuts` break off replies in turn.
async fn follow(
    generation: Generation,
    writes: Vec<Vec<u8>>,
    cuts: Vec<Option<usize>>,
    piece: usize,
) -> (String, Vec<Seen>) {
    let (mut writes, mut cuts, mut file) = (writes.into_iter(), cuts.into_iter(), Vec::new());
    let server = Server::start(move |request| {
        let completed = writes.next().map(|write| file.extend(write)).is_none();
        let reply = log_reply(generation, &file, completed, request).in_pieces(piece, Duration::ZERO);
        match cuts.next().flatten() {
            Some(bytes) => reply.cut_after(bytes),
            None => reply,
        }
    })
    .await;
    let jenkins = builder(&server.url).retries(10).poll_interval(Duration::ZERO).build().unwrap();
    (all(jenkins.job("api").build(1).follow_log()).await.concat(), server.seen())
}

fn generation() -> impl Strategy<Value = Generation> {
    prop_oneof![Just(Generation::Before2509), Just(Generation::Plain), Just(Generation::Multipart)]
}

fn write() -> impl Strategy<Value = Vec<u8>> {
    let pieces: Vec<&[u8]> = vec![
        b"\n",
        b"\n",
        b"word",
        b".",
        NOTE,
        "é🚀".as_bytes(),
        b"\xf0\x9f",
        b"\x9a\x80",
        b"\xe7",
        b"\x1b[1m",
        b"\x1b[8m",
    ];
    prop::collection::vec(prop::sample::select(pieces), 0..6).prop_map(|pieces| pieces.concat())
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::with_cases(150) })]

    #[test]
    fn followed_text_is_the_log_however_it_is_written_split_and_dropped(
        generation in generation(),
        writes in prop::collection::vec(write(), 0..8),
        cuts in prop::collection::vec(prop::option::weighted(0.3, 0..120usize), 0..8),
        piece in 1..40usize,
    ) {
        let expected = String::from_utf8_lossy(&without_notes(&writes.concat())).into_owned();
        let runtime = tokio::runtime::Builder::new_current_thread().enable_all().build().unwrap();
        prop_assert_eq!(runtime.block_on(follow(generation, writes, cuts, piece)).0, expected);
    }
}

#[tokio::test]
async fn whole_lines_are_never_fetched_twice() {
    for generation in [Generation::Before2509, Generation::Plain, Generation::Multipart] {
        let line = [NOTE, b"a line\n"].concat();
        let (text, seen) = follow(generation, vec![line.clone(); 5], Vec::new(), usize::MAX).await;
        assert_eq!(text, "a line\n".repeat(5));
        for (index, request) in seen.iter().enumerate() {
            let start: usize = request.parameter("start").unwrap().parse().unwrap();
            assert!(start + 1 >= index.min(5) * line.len(), "{generation:?}: {}", request.target);
        }
    }
}

#[tokio::test]
async fn lines_past_the_limit_of_one_reply_are_not_skipped() {
    for generation in [Generation::Before2509, Generation::Plain] {
        let burst: String = (0..25_000).map(|line| format!("{line}\n")).collect();
        let writes = vec![burst.clone().into_bytes(), Vec::new(), b"more\n".to_vec(), Vec::new(), b"end".to_vec()];
        assert!(follow(generation, writes, Vec::new(), usize::MAX).await.0 == burst + "more\nend", "{generation:?}");
    }
}

#[tokio::test]
async fn log_that_keeps_breaking_ends_in_an_error() {
    let server = Server::always(Reply::ok("text/plain", "one\r\ntwo\r\n").header("X-Text-Size", 8).cut_after(5)).await;
    let mut log = server.client().job("api").build(1).follow_log();
    assert_eq!(log.try_next().await.unwrap().unwrap(), "one\n");
    fails(log.try_next().await, ErrorKind::Unavailable);
    assert_eq!(log.try_next().await.unwrap(), None);
}

#[tokio::test]
async fn stray_byte_is_replaced_and_the_rest_kept() {
    let server = Server::always(
        Reply::ok("text/plain", [b"fa\xe7ade ", "🚀\r\n".as_bytes()].concat())
            .header("X-Text-Size", 40)
            .header("X-More-Data", true),
    )
    .await;
    let build = server.client().job("api").build(1);
    assert_eq!(build.log().await.unwrap(), "fa\u{fffd}ade 🚀\r\n");
    let chunk = build.log_from(7).await.unwrap();
    assert_eq!((chunk.text.as_str(), chunk.next_offset, chunk.complete), ("fa\u{fffd}ade 🚀\n", 40, false));
}
