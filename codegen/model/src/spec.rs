//! A spec on its way from files to a model.

use std::path::{Path, PathBuf};

use codegen_common::{Problem, Problems};
use codegen_document::load::{LeaveOut, Mending};
use codegen_document::{Document, check, load};

use crate::api::{self, Api};
use crate::events::{self, Events};

/// A document, with its event codes spelled out as an enum.
pub struct Spec {
    pub document: Document,
    pub events: Option<Events>,
}

impl Spec {
    /// Reads the spec at `path` to make a crate of: with `overlays` applied, and a vendor's slips mended.
    ///
    /// # Errors
    ///
    /// With every problem, except those inside an operation marked `x-skip`.
    pub fn read(path: &Path, overlays: &[PathBuf]) -> Result<(Self, Api), Problems> {
        let attempt = |leave_out: LeaveOut<'_>| {
            let mending = Mending {
                overlays,
                leave_out,
            };
            let (spec, mut problems) = Self::expand(load::load_mended(path, mending)?);
            let (found, api) = check::beside(&spec.document, || spec.api());
            problems.extend(found);
            let api = api.map_err(|found| problems.extend(found)).ok();
            let api = api.filter(|_| problems.is_empty());
            Ok::<_, Problems>((spec, api.ok_or_else(|| Problems::from(problems))))
        };
        let (mut spec, mut api) = attempt(LeaveOut::None)?;
        if spec.document.skips_operations() {
            if let Err(problems) = &api {
                (spec, api) = attempt(LeaveOut::Holding(problems))?;
            }
            // A fault of an operation may be reported elsewhere, such as at its path or in an overlay.
            if api.is_err() {
                (spec, api) = attempt(LeaveOut::All)?;
            }
        }
        Ok((spec, api?))
    }

    /// Takes what `load` gave, and adds to its problems those of the events and of `check`.
    pub fn check(loaded: (Document, Vec<Problem>)) -> (Self, Vec<Problem>) {
        let (spec, mut problems) = Self::expand(loaded);
        problems.extend(check::check(&spec.document));
        (spec, problems)
    }

    fn expand((mut document, mut problems): (Document, Vec<Problem>)) -> (Self, Vec<Problem>) {
        let events = events::expand(&mut document.root).unwrap_or_else(|found| {
            problems.extend(found.into_iter().map(|it| document.locate(it)));
            None
        });
        (Self { document, events }, problems)
    }

    /// Reads the model.
    ///
    /// # Errors
    ///
    /// With every problem that only the meaning shows.
    pub fn api(&self) -> Result<Api, Vec<Problem>> {
        api::read(&self.document, self.events.as_ref()).map_err(|found| {
            found
                .into_iter()
                .map(|it| self.document.locate(it))
                .collect()
        })
    }
}

/// The spec at `path` as one document, checked.
///
/// # Errors
///
/// With every problem that loading and checking find.
pub fn bundle(path: &Path) -> Result<Document, Problems> {
    let (spec, problems) = Spec::check(load::load(path)?);
    Problems::or(problems, spec.document)
}
