use jenkins_core::Printable;

/// What a piece of text means, which decides its colour.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Tone {
    /// Nothing special.
    Plain,
    /// A heading or a name.
    Strong,
    /// A detail.
    Faint,
    /// A success.
    Good,
    /// Something that needs attention.
    Warning,
    /// A failure.
    Bad,
    /// Something under way.
    Busy,
}

/// A line of coloured text, in which nothing that it was given can steer the terminal.
#[derive(Debug, Clone, Default)]
#[must_use]
pub struct Line {
    pub(crate) styled: String,
    width: usize,
}

impl Line {
    /// A line that starts with this text.
    pub fn new(tone: Tone, text: impl AsRef<str>) -> Self {
        Self::default().and(tone, text)
    }

    /// A line that starts with uncoloured text.
    pub fn plain(text: impl AsRef<str>) -> Self {
        Self::new(Tone::Plain, text)
    }

    /// A line of a build's log, without its escape sequences.
    pub fn from_log(text: &str) -> Self {
        // What stands before a carriage return has been written over.
        let shown = text.trim_end_matches('\r').rsplit('\r').next().unwrap_or_default();
        Self::plain(anstream::adapter::strip_str(shown).to_string())
    }

    /// Adds text.
    pub fn and(self, tone: Tone, text: impl AsRef<str>) -> Self {
        let text = Printable(&text.as_ref().replace('\t', "    ")).to_string();
        let code = match tone {
            Tone::Plain => "",
            Tone::Strong => "1",
            Tone::Faint => "2",
            Tone::Good => "32",
            Tone::Warning => "33",
            Tone::Bad => "31",
            Tone::Busy => "36",
        };
        let width = text.chars().count();
        self.then(&Self {
            styled: if code.is_empty() || width == 0 { text } else { format!("\x1b[{code}m{text}\x1b[0m") },
            width,
        })
    }

    /// Adds another line's text.
    pub fn then(mut self, other: &Self) -> Self {
        self.styled.push_str(&other.styled);
        self.width += other.width;
        self
    }
}

/// Joins the cells of each row so that they stand in columns.
pub fn align(rows: &[Vec<Line>]) -> Vec<Line> {
    let columns = rows.iter().map(Vec::len).max().unwrap_or(0);
    let widths: Vec<usize> = (0..columns)
        .map(|column| rows.iter().filter_map(|row| Some(row.get(column)?.width)).max().unwrap_or(0))
        .collect();
    let join = |row: &Vec<Line>| {
        let (mut line, mut start) = (Line::default(), 0);
        for (cell, width) in row.iter().zip(&widths) {
            if cell.width > 0 {
                let gap = " ".repeat(start - line.width);
                line = line.and(Tone::Plain, gap).then(cell);
            }
            start += width + 2;
        }
        line
    };
    rows.iter().map(join).collect()
}

pub(crate) fn joined(lines: &[Line]) -> String {
    lines.iter().flat_map(|line| [line.styled.as_str(), "\n"]).collect()
}
