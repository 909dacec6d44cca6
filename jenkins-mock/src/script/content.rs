use std::{collections::BTreeMap, fmt, ops::Range, sync::LazyLock};

use bytes::Bytes;

use crate::http::{Body, Chunks};

const LINE: &[u8; 64] = b"Generated text: the quick brown fox jumps over the lazy dog ...\n";
static BLOCK: LazyLock<Bytes> = LazyLock::new(|| LINE.repeat(1024).into());

/// Files by their relative path.
pub(crate) type Files = BTreeMap<String, Content>;

/// The bytes of a log or a file: text, bytes, or [generated](Self::generated) filler of any size.
#[derive(Clone, Default)]
pub struct Content {
    parts: Vec<Part>,
}

#[derive(Clone)]
enum Part {
    Given(Bytes),
    /// A range of the endless repetition of `LINE`.
    Generated(Range<u64>),
}

impl Part {
    fn len(&self) -> u64 {
        match self {
            Self::Given(bytes) => bytes.len() as u64,
            Self::Generated(range) => range.end - range.start,
        }
    }
}

impl Content {
    /// `length` bytes of ASCII text in lines of 64 bytes, which take no memory until they are sent.
    ///
    /// [`MockJenkinsBuilder::serve`](crate::MockJenkinsBuilder::serve) streams them; wiremock has to hold each reply whole.
    pub fn generated(length: u64) -> Self {
        Self { parts: vec![Part::Generated(0..length)] }
    }

    pub(crate) fn len(&self) -> u64 {
        self.parts.iter().map(Part::len).fold(0, u64::saturating_add)
    }

    pub(crate) fn append(&mut self, other: impl Into<Self>) {
        self.parts.extend(other.into().parts);
    }

    pub(crate) fn slice(&self, range: Range<u64>) -> Self {
        let mut offset = 0;
        let parts = self.parts.iter().filter_map(|part| {
            let within = |position: u64| position.saturating_sub(offset).min(part.len());
            let (start, end) = (within(range.start), within(range.end));
            offset = offset.saturating_add(part.len());
            (start < end).then(|| match part {
                Part::Given(bytes) => Part::Given(bytes.slice(start as usize..end as usize)),
                Part::Generated(all) => Part::Generated(all.start + start..all.start + end),
            })
        });
        Self { parts: parts.collect() }
    }

    /// The length of the first `limit` whole lines, or of as many as there are.
    pub(crate) fn whole_lines(&self, limit: usize) -> u64 {
        let mut offset = 0;
        let ends = self.clone().into_chunks().flat_map(|chunk| {
            let ends: Vec<u64> = memchr::memchr_iter(b'\n', &chunk).map(|at| offset + at as u64 + 1).collect();
            offset += chunk.len() as u64;
            ends
        });
        ends.take(limit).last().unwrap_or(0)
    }

    /// The position just after the last line feed.
    pub(crate) fn last_line_start(&self) -> u64 {
        let mut offset = self.len();
        for part in self.parts.iter().rev() {
            offset = offset.saturating_sub(part.len());
            let found = match part {
                Part::Given(bytes) => memchr::memrchr(b'\n', bytes).map(|at| at as u64 + 1),
                Part::Generated(range) => {
                    (range.end - range.end % LINE.len() as u64).checked_sub(range.start).filter(|&at| at > 0)
                }
            };
            if let Some(at) = found {
                return offset + at;
            }
        }
        0
    }

    /// Rewrites each run of given bytes, leaving generated text as it is.
    pub(crate) fn map_given(&self, rewrite: impl Fn(&[u8]) -> Vec<u8>) -> Self {
        let runs = self.parts.chunk_by(|a, b| matches!((a, b), (Part::Given(_), Part::Given(_))));
        let parts = runs.map(|run| match run {
            [generated @ Part::Generated(_)] => generated.clone(),
            given => Part::Given(rewrite(&Self { parts: given.to_vec() }.to_vec()).into()),
        });
        Self { parts: parts.collect() }
    }

    pub(crate) fn into_chunks(self) -> Chunks {
        Box::new(self.parts.into_iter().flat_map(|part| -> Chunks {
            match part {
                Part::Given(bytes) => Box::new(std::iter::once(bytes)),
                Part::Generated(mut left) => Box::new(std::iter::from_fn(move || {
                    let start = left.start % LINE.len() as u64;
                    let length = (left.end - left.start).min(BLOCK.len() as u64 - start);
                    left.start += length;
                    (length > 0).then(|| BLOCK.slice(start as usize..(start + length) as usize))
                })),
            }
        }))
    }

    pub(crate) fn into_body(self) -> Body {
        Body::Streamed { length: Some(self.len()), chunks: self.into_chunks() }
    }

    pub(crate) fn to_vec(&self) -> Vec<u8> {
        self.clone().into_chunks().collect::<Vec<_>>().concat()
    }
}

impl From<Vec<u8>> for Content {
    fn from(bytes: Vec<u8>) -> Self {
        Self { parts: vec![Part::Given(bytes.into())] }
    }
}

impl From<&[u8]> for Content {
    fn from(bytes: &[u8]) -> Self {
        bytes.to_vec().into()
    }
}

impl<const N: usize> From<&[u8; N]> for Content {
    fn from(bytes: &[u8; N]) -> Self {
        bytes.to_vec().into()
    }
}

impl From<String> for Content {
    fn from(text: String) -> Self {
        text.into_bytes().into()
    }
}

impl From<&str> for Content {
    fn from(text: &str) -> Self {
        text.as_bytes().into()
    }
}

impl fmt::Debug for Content {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Content({} bytes)", self.len())
    }
}
