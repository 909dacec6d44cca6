//! The kinds of token and node.

use std::ops::Range;

macro_rules! kinds {
    ($($(#[$doc:meta])* $kind:ident)*) => {
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub(crate) enum Kind { $($(#[$doc])* $kind),* }
        const KINDS: &[Kind] = &[$(Kind::$kind),*];
    };
}

kinds! {
    Space Newline Comment ByteOrderMark
    Identifier Keyword Punctuation Number
    /// A whole string without interpolation.
    String
    /// A string's text up to and including the `$` of its first value.
    TemplateStart
    TemplateMiddle TemplateEnd Unknown End

    File Error Import Annotation Type Class Method Declaration Parameters
    Block If Loop Switch Case Try Synchronized Jump Label
    Assignment Conditional
    /// Operands and operators in a row. Chains are flat, so that a long one does not make a deep tree.
    Binary
    Prefix Postfix Cast
    /// A value followed by members, arguments, indexes and closures.
    Path
    /// A call without parentheses.
    Command
    Member Arguments NamedArgument Index Name Literal Template List Closure Parenthesized New
}

impl Kind {
    pub(crate) fn is_trivia(self) -> bool {
        matches!(self, Self::Space | Self::Newline | Self::Comment | Self::ByteOrderMark)
    }
}

impl From<Kind> for rowan::SyntaxKind {
    fn from(kind: Kind) -> Self {
        Self(kind as u16)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Groovy {}

impl rowan::Language for Groovy {
    type Kind = Kind;

    fn kind_from_raw(raw: rowan::SyntaxKind) -> Kind {
        KINDS.get(usize::from(raw.0)).copied().unwrap_or(Kind::Error)
    }

    fn kind_to_raw(kind: Kind) -> rowan::SyntaxKind {
        kind.into()
    }
}

pub(crate) type Node = rowan::SyntaxNode<Groovy>;
pub(crate) type Token = rowan::SyntaxToken<Groovy>;

pub(crate) fn span(node: &Node) -> Range<usize> {
    node.text_range().into()
}
