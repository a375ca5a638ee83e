//! The API Pix client against a PSP on loopback that demands a client certificate.

mod callbacks;
mod psp;
mod psps;
mod use_cases;
