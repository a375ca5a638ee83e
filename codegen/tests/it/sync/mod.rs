//! Following a vendor: what is drift, and what `--apply` writes.

mod apply;
mod drift;
mod shop;
