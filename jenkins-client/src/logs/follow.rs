//! Following a log without losing or repeating any of it.
//!
//! Jenkins' offsets count bytes of the log file, including bytes that it does not send: console
//! notes, an unfinished last line and, in the plain form, everything past 10,000 lines. So the
//! follower keeps an *anchor*, an offset up to which everything is known to be delivered, and reads
//! from there, skipping what it has delivered since. The anchor moves to the end of a reply when the
//! text accounts for every byte, or when the byte before that end turns out to be a line end.

use super::clean::Decoder;
use super::reply::LogReply;
use crate::transport::Resource;
use crate::wait::Vigil;
use crate::{BuildInfo, Jenkins, Result, Streaming, Wait};

const PLAIN_LINE_LIMIT: u64 = 10_000;
/// From this version on, the plain form's offset runs ahead of its line limit.
const FIRST_VERSION_THAT_SKIPS: (u32, u32) = (2, 509);

/// A place in the text. Unlike a byte count it is the same in every form of the log.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Position {
    line: u64,
    column: u64,
}

impl Position {
    fn advance(&mut self, text: &[u8]) {
        match memchr::memrchr(b'\n', text) {
            Some(last) => {
                self.line += memchr::memchr_iter(b'\n', text).count() as u64;
                self.column = (text.len() - last - 1) as u64;
            }
            None => self.column += text.len() as u64,
        }
    }

    /// Moves through `text` and returns the part of it that lies beyond `delivered`.
    fn pass<'a>(&mut self, mut text: &'a [u8], delivered: Self) -> &'a [u8] {
        while *self < delivered && !text.is_empty() {
            let line_end = memchr::memchr(b'\n', text);
            let known = if self.line < delivered.line {
                line_end.map_or(text.len(), |end| end + 1)
            } else {
                let missing = usize::try_from(delivered.column - self.column).unwrap_or(usize::MAX);
                missing.min(line_end.unwrap_or(text.len()))
            };
            if known == 0 {
                break;
            }
            self.advance(&text[..known]);
            text = &text[known..];
        }
        self.advance(text);
        text
    }
}

#[derive(Clone, Copy, Default)]
struct Anchor {
    offset: u64,
    position: Position,
}

#[derive(Clone, Copy)]
enum Step {
    FromAnchor,
    /// Read from one byte before this anchor, which holds if that byte is a line end.
    Verify {
        candidate: Anchor,
        completed: bool,
    },
    /// Read the whole log, where offsets cannot help.
    Whole {
        completed: bool,
    },
    Done,
}

struct Reading {
    reply: LogReply,
    position: Position,
    plain: bool,
}

struct Follower {
    build: Resource,
    anchor: Anchor,
    delivered: Position,
    step: Step,
    reading: Option<Reading>,
    pause_first: bool,
    /// Whether the controller may have restarted.
    has_had_trouble: bool,
    decoder: Decoder,
}

#[inline]
pub(super) fn follow(build: Resource, wait: Wait) -> Streaming<String> {
    let vigil = Vigil::new(&wait, &build);
    let follower = Follower {
        anchor: Anchor::default(),
        delivered: Position::default(),
        step: Step::FromAnchor,
        reading: None,
        pause_first: false,
        has_had_trouble: false,
        decoder: Decoder::default(),
        build,
    };
    Streaming::batches((follower, vigil), |(mut follower, mut vigil)| async move {
        Ok(follower.next_text(&mut vigil).await?.map(|text| (vec![text], (follower, vigil))))
    })
}

impl Follower {
    async fn next_text(&mut self, vigil: &mut Vigil) -> Result<Option<String>> {
        while !matches!(self.step, Step::Done) {
            if std::mem::take(&mut self.pause_first) {
                vigil.pause().await?;
            }
            match vigil.in_time(self.advance()).await? {
                Ok(Some(text)) if text.is_empty() => {}
                Ok(Some(text)) => {
                    vigil.answered();
                    vigil.hurry();
                    return Ok(Some(text));
                }
                Ok(None) => {
                    vigil.answered();
                    if self.pause_first {
                        vigil.tell("it is still running".to_owned());
                    }
                }
                // The same step again skips what has been delivered.
                Err(error) => {
                    (self.pause_first, self.has_had_trouble) = (true, true);
                    vigil.outlast(error).await?;
                }
            }
        }
        Ok(Some(self.decoder.finish()).filter(|rest| !rest.is_empty()))
    }

    /// What is new in the next piece of the reply, or `None` at its end.
    async fn advance(&mut self) -> Result<Option<String>> {
        let mut reading = match self.reading.take() {
            Some(reading) => reading,
            None => self.open().await?,
        };
        if let Some(piece) = reading.reply.next().await? {
            return Ok(Some(self.take(reading, &piece)));
        }
        // After a restart, only the build itself is believed when it says that it is over.
        if reading.reply.extent.completed && self.has_had_trouble {
            let is_over = !self.build.tree::<BuildInfo>("building,inProgress").await?.is_running();
            // Once it is over, one more read gets what was written in between.
            (reading.reply.extent.completed, self.has_had_trouble) = (false, !is_over);
        }
        self.conclude(&reading).await.map(|()| None)
    }

    async fn open(&mut self) -> Result<Reading> {
        let (reply, position) = match self.step {
            Step::Verify { candidate, .. } => {
                (LogReply::from_offset(&self.build, candidate.offset - 1).await?, candidate.position)
            }
            Step::Whole { completed } => {
                // Asked first, so that the text is complete if the answer is yes.
                let completed = completed || !self.build.tree::<BuildInfo>("building,inProgress").await?.is_running();
                self.step = Step::Whole { completed };
                (LogReply::whole(&self.build).await?, Position::default())
            }
            Step::FromAnchor | Step::Done => {
                (LogReply::from_offset(&self.build, self.anchor.offset).await?, self.anchor.position)
            }
        };
        Ok(Reading { plain: reply.is_plain(), reply, position })
    }

    /// Returns what is new in `piece`, and keeps the reply open if it is of further use.
    fn take(&mut self, mut reading: Reading, mut piece: &[u8]) -> String {
        if let (Step::Verify { candidate, completed }, Some((&first, rest))) = (self.step, piece.split_first()) {
            if first != b'\n' {
                self.step = if completed { Step::Whole { completed } } else { Step::FromAnchor };
                return String::new();
            }
            (self.anchor, self.step, piece) = (candidate, Step::FromAnchor, rest);
            reading.reply.overlap = 1;
        }
        let new = reading.position.pass(piece, self.delivered);
        if !new.is_empty() {
            self.delivered = reading.position;
        }
        self.reading = Some(reading);
        self.decoder.push(new)
    }

    /// Decides, at the end of a reply, how to go on.
    async fn conclude(&mut self, Reading { reply, position, plain }: &Reading) -> Result<()> {
        let (end, completed) = (reply.extent.end, reply.extent.completed);
        let candidate = Anchor { offset: end, position: *position };
        let accounted = end.saturating_add(reply.overlap) == self.anchor.offset.saturating_add(reply.file_bytes)
            && reply.is_settled();
        self.pause_first = !completed;
        self.step = match self.step {
            Step::Whole { completed: true } => Step::Done,
            // Not even the line end came: the last line is unfinished.
            Step::Verify { .. } if completed => Step::Whole { completed },
            step @ (Step::Whole { .. } | Step::Verify { .. } | Step::Done) => step,
            // The file was replaced, or is not there while the controller resumes the build.
            Step::FromAnchor if end < self.anchor.offset && completed => Step::Whole { completed },
            Step::FromAnchor if end < self.anchor.offset => Step::FromAnchor,
            Step::FromAnchor if completed && (accounted || position.column > 0 || end == self.anchor.offset) => {
                Step::Done
            }
            Step::FromAnchor if accounted => {
                self.anchor = candidate;
                Step::FromAnchor
            }
            Step::FromAnchor
                if *plain
                    && !completed
                    && position.line - self.anchor.position.line >= PLAIN_LINE_LIMIT
                    && self.offsets_skip().await? =>
            {
                Step::Whole { completed }
            }
            Step::FromAnchor if position.column == 0 && end > self.anchor.offset && reply.is_settled() => {
                Step::Verify { candidate, completed }
            }
            Step::FromAnchor => Step::FromAnchor,
        };
        Ok(())
    }

    async fn offsets_skip(&self) -> Result<bool> {
        let version = Jenkins { root: self.build.controller() }.version().await?;
        let mut numbers = version.split(['.', '-']).map(str::parse::<u32>);
        Ok(match (numbers.next(), numbers.next()) {
            (Some(Ok(major)), Some(Ok(minor))) => (major, minor) >= FIRST_VERSION_THAT_SKIPS,
            _ => true,
        })
    }
}
