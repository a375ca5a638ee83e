//! The checks themselves are checked: each passes what is right and fails what is wrong.

mod compare;
mod replay;
mod violations;
