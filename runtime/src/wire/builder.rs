//! The compile-time check that a request's required values were given.

/// Whether a builder's required value has been set.
#[derive(Debug)]
pub struct Given<const IS_SET: bool>;

/// Holds once the value named by `Field` is set.
#[diagnostic::on_unimplemented(
    message = "the required value `{Field}` is missing",
    label = "set `{Field}` before calling `build`"
)]
pub trait Provides<Field> {}

#[diagnostic::do_not_recommend]
impl<Field> Provides<Field> for Given<true> {}
