//! A list as a stream of pages or of items.

use std::fmt;
use std::future::poll_fn;
use std::pin::Pin;
use std::task::{Context, Poll, ready};

use futures_core::Stream;

use super::paging::Walk;
use super::{Bookmark, Error, List, Pending, Request, Response};
use crate::wire::Wire;

/// The pages of a list, each fetched when it is asked for. Empty pages are left out.
///
/// After an error, [`try_next`](Self::try_next) asks for the same page again, while the `Stream` ends.
#[must_use = "nothing is fetched until a page is asked for"]
pub struct Pages<T> {
    walk: Walk,
    fetch: fn(Request) -> Pending<Response<Vec<T>>>,
    as_wire: fn(&T) -> &dyn Wire,
    pending: Option<Pending<Response<Vec<T>>>>,
    has_failed: bool,
}

#[doc(hidden)]
impl Request {
    pub fn pages<Op: List>(self) -> Pages<Op::Item> {
        Pages {
            walk: Walk::new(self),
            fetch: |request| Box::pin(async { Ok(request.response::<Op>().await?.map(Op::items)) }),
            as_wire: |item| item,
            pending: None,
            has_failed: false,
        }
    }

    pub fn items<Op: List>(self) -> Items<Op::Item> {
        Items {
            pages: self.pages::<Op>(),
            page: Vec::new().into_iter(),
            page_bookmark: None,
        }
    }
}

impl<T> Pages<T> {
    /// The next page, or `None` at the end. Dropping the future loses nothing.
    ///
    /// # Errors
    /// If the page's call fails, or the server repeats a page.
    pub async fn try_next(&mut self) -> Result<Option<Response<Vec<T>>>, Error> {
        poll_fn(|cx| self.poll_page(cx)).await
    }

    /// The page that comes next, which after an error is the one that failed. `None` at the end.
    pub fn bookmark(&self) -> Option<Bookmark> {
        self.walk.next.clone()
    }

    /// Goes on from a bookmark of the same call.
    pub fn starting_at(mut self, bookmark: Bookmark) -> Self {
        self.walk.restart(bookmark);
        (self.pending, self.has_failed) = (None, false);
        self
    }

    fn poll_page(&mut self, cx: &mut Context<'_>) -> Poll<Result<Option<Response<Vec<T>>>, Error>> {
        if self.pending.is_none() {
            self.pending = self.walk.request().map(self.fetch);
        }
        let Some(pending) = &mut self.pending else {
            return Poll::Ready(Ok(None));
        };
        let result = ready!(pending.as_mut().poll(cx)).and_then(|page| self.accept(page));
        (self.pending, self.has_failed) = (None, result.is_err());
        Poll::Ready(result)
    }

    fn accept(&mut self, page: Response<Vec<T>>) -> Result<Option<Response<Vec<T>>>, Error> {
        let mut items = Vec::new();
        let reply = page.map(|data| items = data);
        let ends = items
            .first()
            .zip(items.last())
            .map(|(first, last)| [first, last].map(self.as_wire));
        let reply = self.walk.advance(reply, items.len(), ends)?;
        Ok((!items.is_empty()).then(|| reply.map(|()| items)))
    }
}

impl<T> Stream for Pages<T> {
    type Item = Result<Response<Vec<T>>, Error>;

    fn poll_next(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Option<Self::Item>> {
        if self.has_failed {
            return Poll::Ready(None);
        }
        self.poll_page(cx).map(Result::transpose)
    }
}

impl<T> fmt::Debug for Pages<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Pages")
            .field("has_ended", &self.walk.next.is_none())
            .finish_non_exhaustive()
    }
}

/// The items of a list, holding one page at a time.
///
/// After an error, [`try_next`](Self::try_next) asks for the same page again, while the `Stream` ends.
#[must_use = "nothing is fetched until an item is asked for"]
pub struct Items<T> {
    pages: Pages<T>,
    page: std::vec::IntoIter<T>,
    page_bookmark: Option<Bookmark>,
}

/// No item is ever pinned.
impl<T> Unpin for Items<T> {}

impl<T> Items<T> {
    /// The next item, or `None` at the end. Dropping the future loses nothing.
    ///
    /// # Errors
    /// If a page's call fails, or the server repeats a page.
    pub async fn try_next(&mut self) -> Result<Option<T>, Error> {
        poll_fn(|cx| self.poll_item(cx)).await
    }

    /// All the remaining items, in memory.
    ///
    /// # Errors
    /// As for [`try_next`](Self::try_next). The items read before it are dropped.
    pub async fn all(mut self) -> Result<Vec<T>, Error> {
        let mut items = Vec::new();
        while let Some(item) = self.try_next().await? {
            items.push(item);
        }
        Ok(items)
    }

    /// The page of the next item, or `None` at the end. After an error it is the page that failed, so nothing is lost or
    /// read twice; in the middle of a page, going on from it gives that page's earlier items again.
    pub fn bookmark(&self) -> Option<Bookmark> {
        if self.page.as_slice().is_empty() {
            self.pages.bookmark()
        } else {
            self.page_bookmark.clone()
        }
    }

    /// Goes on from a bookmark of the same call.
    pub fn starting_at(self, bookmark: Bookmark) -> Self {
        Self {
            pages: self.pages.starting_at(bookmark),
            page: Vec::new().into_iter(),
            page_bookmark: None,
        }
    }

    fn poll_item(&mut self, cx: &mut Context<'_>) -> Poll<Result<Option<T>, Error>> {
        if self.page.as_slice().is_empty() {
            self.page_bookmark = self.pages.bookmark();
            self.page = ready!(self.pages.poll_page(cx))?
                .map(Response::into_data)
                .unwrap_or_default()
                .into_iter();
        }
        Poll::Ready(Ok(self.page.next()))
    }
}

impl<T> Stream for Items<T> {
    type Item = Result<T, Error>;

    fn poll_next(mut self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Option<Self::Item>> {
        if self.pages.has_failed {
            return Poll::Ready(None);
        }
        self.poll_item(cx).map(Result::transpose)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.page.len(), None)
    }
}

impl<T> fmt::Debug for Items<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Items")
            .field("buffered", &self.page.len())
            .finish_non_exhaustive()
    }
}
