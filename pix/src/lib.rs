//! Pix toolkit.
