//! Which page comes next. Every request is made from the caller's own, never from a URL in a reply.

use std::hash::{DefaultHasher, Hash, Hasher};

use serde_json::Value;

use super::bookmark::{Bookmark, Place};
use crate::client::replies::reply::Received;
use crate::client::{Error, ErrorKind, Outcome, Paging, Request, Response, Route, headers};
use crate::wire::{Encoder, Json, Wire};

/// A walk through the pages of one list.
pub(super) struct Walk {
    request: Request,
    /// `None` once the list has ended.
    pub(super) next: Option<Bookmark>,
    /// Whether the server said that rows follow the last page. If not, the next may be empty.
    pub(super) is_more_promised: bool,
    seen: Seen,
}

impl Walk {
    pub(super) fn new(mut request: Request) -> Self {
        let start = Self::start(&request).unwrap_or_else(|error| {
            request.fault.get_or_insert(error);
            Bookmark::START
        });
        Self {
            request,
            next: Some(start),
            is_more_promised: false,
            seen: Seen::default(),
        }
    }

    /// Where the caller's own parameters say to start.
    fn start(request: &Request) -> Result<Bookmark, Error> {
        let Some(paging) = request.route.paging else {
            return Ok(Bookmark::START);
        };
        let number = |name: Option<&str>, least: u64| {
            let Some((name, text)) = name.and_then(|name| Some((name, request.query_value(name)?)))
            else {
                return Ok(None);
            };
            let number = text.parse().ok().filter(|number| *number >= least);
            number.map(Some).ok_or_else(|| {
                Error::invalid(format!("`{name}` must be a whole number from {least} up"))
            })
        };
        let cursor = paging.cursor.and_then(|name| request.query_value(name));
        let place = match (cursor, number(paging.page, paging.first_page)?) {
            (Some(cursor), _) => Place::Cursor(cursor.to_owned()),
            (None, Some(page)) => Place::Page(page),
            (None, None) if paging.cursor.is_some() => Place::Start,
            (None, None) => Place::Page(paging.first_page),
        };
        Ok(Bookmark {
            place,
            size: number(paging.size, 1)?.or(request.route.largest_page),
        })
    }

    pub(super) fn restart(&mut self, bookmark: Bookmark) {
        (self.next, self.seen) = (Some(bookmark), Seen::default());
    }

    pub(super) fn request(&self) -> Option<Request> {
        let Bookmark { place, size } = self.next.as_ref()?;
        let mut request = self.request.clone();
        let paging = request.route.paging;
        let (page, cursor) = paging.map_or((None, None), |paging| (paging.page, paging.cursor));
        for name in page.into_iter().chain(cursor) {
            request.remove_query(name);
        }
        match (place, page, cursor) {
            (Place::Start, ..) => {}
            (Place::Page(number), Some(name), _) => request.set_query(name, number.to_string()),
            (Place::Cursor(cursor), _, Some(name)) => request.set_query(name, cursor.clone()),
            _ => request.fault = Some(Error::invalid("the bookmark is of another list")),
        }
        if let Some(paging) = paging {
            if let (Some(name), Some(size)) = (paging.size, size) {
                request.set_query(name, size.to_string());
            }
            if cursor.is_none() || !matches!(place, Place::Page(_)) {
                for (name, value) in paging.query {
                    request.set_query(name, (*value).to_owned());
                }
            }
        }
        Some(request)
    }

    /// Moves past a page of `count` items, of which `ends` are the first and the last.
    pub(super) fn advance(
        &mut self,
        reply: Response<()>,
        count: usize,
        ends: Option<[&dyn Wire; 2]>,
    ) -> Result<Response<()>, Error> {
        let route = self.request.route;
        let (Some(paging), Some(ends), Some(current)) = (route.paging, ends, &self.next) else {
            self.next = None;
            return Ok(reply);
        };
        let size = current.size;
        let place = following(paging, &current.place, &reply.received, count as u64)
            .filter(|_| !is_short(route, size, count as u64));
        if place.as_ref() == Some(&current.place) || !self.seen.is_new(fingerprint(count, ends)) {
            let summary = "the server gave a page that it had already given, so the list cannot be read to its end";
            let error = Error::new(ErrorKind::RepeatedPage, Outcome::Applied, summary);
            return Err(reply.into_error(error));
        }
        self.is_more_promised = promises_more(paging, &current.place, &reply.received);
        self.next = place.map(|place| Bookmark { place, size });
        Ok(reply)
    }
}

/// Whether the page is the last by its length, where the server fills all others.
pub(super) fn is_short(route: &Route, size: Option<u64>, count: u64) -> bool {
    let largest = route.largest_page.filter(|_| route.short_page_ends);
    (largest.zip(size)).is_some_and(|(largest, size)| count < largest.min(size))
}

/// Whether the reply itself says that the list goes on.
pub(super) fn promises_more(paging: &Paging, current: &Place, reply: &Received) -> bool {
    let mut pointers = paging.next_link.iter().chain(paging.next_cursor);
    pointers.any(|pointer| find(reply, pointer).is_some_and(|next| !is_empty(&next)))
        || links_on(reply)
        || pages_left(paging, current, reply).is_some_and(|left| left > 0)
}

/// The place after a page that had items. A page shorter than we asked for proves nothing, since the server may serve
/// fewer: the list ends only where the server says so, or at an empty page.
pub(super) fn following(
    paging: &Paging,
    current: &Place,
    reply: &Received,
    count: u64,
) -> Option<Place> {
    let next_link = paging.next_link.and_then(|pointer| find(reply, pointer));
    if paging.cursor.is_some() && !matches!(current, Place::Page(_)) {
        let cursors = paging.next_cursor.iter();
        // An empty cursor in one place must not hide a real one in another.
        match cursors
            .filter_map(|pointer| find(reply, pointer))
            .min_by_key(is_empty)
        {
            Some(Value::String(cursor)) if !cursor.is_empty() => {
                return Some(Place::Cursor(cursor));
            }
            Some(Value::Number(cursor)) => return Some(Place::Cursor(cursor.to_string())),
            // A link in place of a cursor: the server may page this list by number after all.
            _ if *current == Place::Start && next_link.as_ref().is_some_and(|it| !is_empty(it)) => {
            }
            _ => return None,
        }
    }
    paging.page?;
    let served_size = paging
        .served_size_header
        .and_then(|name| headers::number(&reply.headers, name));
    let is_last = next_link == Some(Value::Null)
        || pages_left(paging, current, reply) == Some(0)
        || served_size.is_some_and(|size| count < size);
    (links_on(reply) || !is_last).then(|| Place::Page(number(paging, current).saturating_add(1)))
}

fn number(paging: &Paging, place: &Place) -> u64 {
    match place {
        Place::Page(number) => *number,
        _ => paging.first_page,
    }
}

/// How many pages follow this one, if the reply counts them.
fn pages_left(paging: &Paging, current: &Place, reply: &Received) -> Option<u64> {
    let pages = find(reply, paging.page_count?)?;
    let pages = pages.as_u64().or_else(|| pages.as_str()?.parse().ok())?;
    let before = number(paging, current).saturating_sub(paging.first_page);
    // A count of zero beside items is no count.
    Some(pages.checked_sub(1)?.saturating_sub(before))
}

fn links_on(reply: &Received) -> bool {
    let links = reply.headers.get_all("link").iter();
    links
        .filter_map(|link| link.to_str().ok())
        .any(|link| link.replace('"', "").contains("rel=next"))
}

fn is_empty(value: &Value) -> bool {
    value.is_null() || value.as_str() == Some("")
}

/// The value at a JSON pointer into the body.
fn find(reply: &Received, pointer: &str) -> Option<Value> {
    let steps = pointer.strip_prefix('/')?;
    let (name, rest) = steps.split_at(steps.find('/').unwrap_or(steps.len()));
    let name = name.replace("~1", "/").replace("~0", "~");
    let envelope = reply.route.envelope;
    if envelope.is_some_and(|envelope| envelope != name) {
        return reply.meta.get(&name)?.pointer(rest).cloned();
    }
    let member = Json::parse(&reply.body).ok()?.get(&name)?.to_value();
    member.pointer(rest).cloned()
}

fn fingerprint(count: usize, ends: [&dyn Wire; 2]) -> u64 {
    let mut hasher = DefaultHasher::new();
    let ends = ends.map(|item| item.encode(&mut Encoder::default()).to_vec());
    (count, ends).hash(&mut hasher);
    hasher.finish()
}

/// Notices, in constant memory, a page that comes again: at once if it is the first or a recent one, and within a few
/// rounds of any longer cycle (Brent's method).
#[derive(Default)]
struct Seen {
    pages: u64,
    first: Option<u64>,
    milestone: Option<u64>,
    recent: std::collections::VecDeque<u64>,
}

impl Seen {
    const RECENT: usize = 64;

    fn is_new(&mut self, page: u64) -> bool {
        if [self.first, self.milestone].contains(&Some(page)) || self.recent.contains(&page) {
            return false;
        }
        self.pages += 1;
        self.first.get_or_insert(page);
        if self.pages.is_power_of_two() {
            self.milestone = Some(page);
        }
        self.recent.truncate(Self::RECENT - 1);
        self.recent.push_front(page);
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cycle_longer_than_the_memory_is_noticed() {
        let mut seen = Seen::default();
        let mut pages = (0..10).chain((10..500).cycle()).take(2000);
        assert!(
            pages
                .position(|page| !seen.is_new(page))
                .is_some_and(|at| at >= 500)
        );
        assert_eq!(seen.recent.len(), Seen::RECENT);
    }
}
