use std::fmt;

/// Text that does not spell the value it was read as. It never repeats the text, which may be personal.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ParseError {
    pub(crate) expected: &'static str,
}

impl ParseError {
    pub(crate) const fn expected(expected: &'static str) -> Self {
        Self { expected }
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "expected {}", self.expected)
    }
}

impl std::error::Error for ParseError {}
