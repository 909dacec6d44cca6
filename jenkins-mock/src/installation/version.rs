use crate::Resave;

/// A version of Jenkins or of a plugin, ordered by its leading numbers.
pub(crate) struct Version {
    pub(crate) text: String,
    numbers: Vec<u32>,
}

impl Version {
    pub(crate) fn new(text: String) -> Self {
        Self { numbers: text.split(['.', '-']).map_while(|part| part.parse().ok()).collect(), text }
    }

    /// Whether this is release 2.`minor` or later.
    pub(crate) fn since(&self, minor: u32) -> bool {
        self.numbers.as_slice() >= [2, minor].as_slice()
    }

    pub(crate) fn is_before(&self, other: &Self) -> bool {
        self.numbers < other.numbers
    }

    pub(crate) fn resave(&self) -> Resave {
        if self.since(568) || matches!(self.numbers.as_slice(), [2, 555, patch] if *patch >= 3) {
            Resave::AtOnce
        } else {
            Resave::AtNextSave
        }
    }
}
