//! The public surface: its snapshots, what it must not hold, and the report of how it changed.

mod cases;
mod curated;
mod downstream;
mod report;
mod revisions;
mod store;
