use std::pin::Pin;
use std::sync::atomic::{AtomicBool, Ordering};

use futures_core::Stream;

use super::prelude::*;

/// The asked page of rows `0..total`, served `size` at a time.
fn rows(request: &Seen, first_page: i64, size: i64, total: i64) -> Vec<i64> {
    let start = (request
        .query_value("page")
        .map_or(first_page, |page| page.parse().unwrap())
        - first_page)
        * size;
    (start..total.min(start + size)).collect()
}

fn up_to(total: i64) -> Vec<i64> {
    (0..total).collect()
}

pub async fn next<S: Stream + Unpin>(stream: &mut S) -> Option<S::Item> {
    std::future::poll_fn(|cx| Pin::new(&mut *stream).poll_next(cx)).await
}

#[tokio::test]
async fn no_row_is_lost_when_the_server_serves_fewer_than_asked() {
    for (total, states_size, requests) in [(0, true, 1), (7, true, 3), (6, true, 3), (7, false, 4)]
    {
        let server = Server::answering(move |request| {
            let reply = Reply::new(200, json!(rows(request, 1, 3, total)));
            if states_size {
                reply.header("per-page", 3)
            } else {
                reply
            }
        });
        assert_eq!(
            server
                .client()
                .bare::<ByHeader>()
                .extra_query("q", "x")
                .items()
                .all()
                .await
                .unwrap(),
            up_to(total)
        );
        let expected: Vec<_> = (1..=requests)
            .map(|page| format!("/rows?q=x&page={page}&size=50"))
            .collect();
        assert_eq!(server.targets(), expected);
    }
}

#[tokio::test]
async fn a_link_is_believed_and_never_followed() {
    let elsewhere = Server::repeating([Reply::ok()]);
    let url = elsewhere.url();
    let server = Server::answering(move |request| {
        let rows = rows(request, 1, 2, 5);
        match request.query_value("bare").as_deref() {
            Some(_) => Reply::new(200, json!(rows))
                .header("per-page", 50)
                .header("link", format!("<{url}>; rel=\"next\"")),
            None => Reply::new(200, json!({"data": rows, "paging": {"next": url}})),
        }
    });
    assert_eq!(
        server
            .client()
            .bare::<ByLink>()
            .items()
            .all()
            .await
            .unwrap(),
        up_to(5)
    );
    assert_eq!(
        server
            .client()
            .bare::<ByHeader>()
            .extra_query("bare", "")
            .items()
            .all()
            .await
            .unwrap(),
        up_to(5)
    );
    assert_eq!(elsewhere.requests(), []);
}

#[tokio::test]
async fn a_stated_end_saves_a_request() {
    let server = Server::repeating([Reply::new(
        200,
        json!({"data": [1], "paging": {"next": null}}),
    )]);
    assert_eq!(
        server
            .client()
            .bare::<ByLink>()
            .items()
            .all()
            .await
            .unwrap(),
        [1]
    );

    let server = Server::answering(|request| {
        Reply::new(
            200,
            json!({"data": rows(request, 0, 2, 4), "paging": {"pages": 2}}),
        )
    });
    assert_eq!(
        server
            .client()
            .bare::<ByCount>()
            .items()
            .all()
            .await
            .unwrap(),
        up_to(4)
    );
    assert_eq!(
        server.targets(),
        ["/rows?page=0&size=1000", "/rows?page=1&size=1000"]
    );

    let server = Server::repeating([Reply::new(200, "[1,2]")]);
    assert_eq!(
        server
            .client()
            .bare::<Unpaged>()
            .items()
            .all()
            .await
            .unwrap(),
        [1, 2]
    );
    assert_eq!(server.targets(), ["/rows"]);
}

#[tokio::test]
async fn a_cursor_is_passed_back_until_there_is_none() {
    for end in [json!({"cursor": null}), json!({"cursor": ""}), json!({})] {
        let pages = [
            json!({"data": [0], "paging": {"cursor": "a&b"}}),
            json!({"data": [1], "paging": end}),
        ];
        let server = Server::repeating(pages.map(|page| Reply::new(200, page)));
        assert_eq!(
            server
                .client()
                .bare::<ByCursor>()
                .items()
                .all()
                .await
                .unwrap(),
            up_to(2)
        );
        assert_eq!(
            server.targets(),
            [
                "/rows?size=500&mode=keyset",
                "/rows?cursor=a%26b&size=500&mode=keyset"
            ]
        );
    }
}

#[tokio::test]
async fn a_server_that_ignores_the_cursor_is_paged_by_number() {
    for paging in [
        json!({"next": "/x"}),
        json!({"next": "/x", "cursor": null}),
        json!({"next": "/x", "cursor": ""}),
    ] {
        let server = Server::answering(move |request| {
            Reply::new(
                200,
                json!({"data": rows(request, 1, 2, 5), "paging": paging}),
            )
        });
        let rows = server.client().bare::<ByCursor>().items().all().await;
        assert_eq!(rows.unwrap(), up_to(5));
    }
}

#[tokio::test]
async fn a_repeated_page_is_an_error_and_is_not_given_twice() {
    let server = Server::repeating(["[1,2]", "[3,4]", "[1,2]"].map(|page| Reply::new(200, page)));
    let mut items = server.client().bare::<ByHeader>().items();
    for expected in 1..=4 {
        assert_eq!(next(&mut items).await.unwrap().unwrap(), expected);
    }
    let error = next(&mut items).await.unwrap().unwrap_err();
    assert_eq!(
        (error.kind(), error.operation()),
        (ErrorKind::RepeatedPage, Some("rows.list"))
    );
    assert!(next(&mut items).await.is_none());

    let server = Server::repeating(
        [1, 2].map(|row| Reply::new(200, json!({"data": [row], "paging": {"cursor": "same"}}))),
    );
    assert_eq!(
        server
            .client()
            .bare::<ByCursor>()
            .items()
            .all()
            .await
            .unwrap_err()
            .kind(),
        ErrorKind::RepeatedPage
    );
}

#[tokio::test]
async fn after_an_error_the_list_resumes_at_that_page() {
    let has_failed = AtomicBool::new(false);
    let server = Server::answering(
        move |request| match request.query_value("page").as_deref() {
            Some("2") if !has_failed.swap(true, Ordering::SeqCst) => {
                Reply::new(429, "").header("retry-after", 3600)
            }
            _ => Reply::new(200, json!(rows(request, 1, 2, 5))),
        },
    );
    let mut items = server
        .client()
        .bare::<ByHeader>()
        .extra_query("size", "2")
        .items();
    assert_eq!(server.requests(), []);
    assert_eq!(items.try_next().await.unwrap(), Some(0));
    assert_eq!(items.bookmark().unwrap().to_string(), "page:2:1");
    assert_eq!(
        (items.try_next().await.unwrap(), server.requests().len()),
        (Some(1), 1)
    );
    assert_eq!(
        items.try_next().await.unwrap_err().retry_after(),
        Some(HOUR)
    );

    let stored = items.bookmark().unwrap().to_string();
    let later = server
        .client()
        .bare::<ByHeader>()
        .items()
        .starting_at(stored.parse().unwrap());
    assert_eq!(later.all().await.unwrap(), [2, 3, 4]);
    assert_eq!(server.last().query_value("size").as_deref(), Some("2"));
    assert_eq!(items.all().await.unwrap(), [2, 3, 4]);
}

#[tokio::test]
async fn a_dropped_future_loses_no_page() {
    let server =
        Server::answering(|request| Reply::new(200, json!(rows(request, 1, 2, 4))).after(20 * MS));
    let mut pages = server
        .client()
        .bare::<ByHeader>()
        .extra_query("page", "2")
        .pages();
    let page = loop {
        if let Ok(page) = tokio::time::timeout(MS, pages.try_next()).await {
            break page.unwrap().unwrap();
        }
    };
    assert_eq!((page.into_data(), server.requests().len()), (vec![2, 3], 1));
    assert!(pages.try_next().await.unwrap().is_none());
    assert_eq!(pages.bookmark(), None);
}

#[tokio::test]
async fn a_bad_start_is_refused() {
    let server = Server::repeating([Reply::new(200, "[]")]);
    let list = || server.client().bare::<ByHeader>();
    let foreign = list().items().starting_at("cursor::abc".parse().unwrap());
    for items in [
        list().extra_query("page", "0").items(),
        list().extra_query("size", "0").items(),
        foreign,
    ] {
        assert_eq!(
            items.all().await.unwrap_err().kind(),
            ErrorKind::InvalidRequest
        );
    }
    assert!(
        ["", "page:1", "page:1:x", "cursor::"]
            .iter()
            .all(|text| text.parse::<Bookmark>().is_err())
    );
}

#[tokio::test]
async fn an_empty_cursor_does_not_hide_one_in_another_place() {
    for empty in [json!(null), json!("")] {
        let first = json!({"data": [1], "paging": {"cursor": empty}, "next_cursor": "c2"});
        let last = json!({"data": [2], "paging": {"cursor": empty}, "next_cursor": null});
        let server = Server::repeating([Reply::new(200, first), Reply::new(200, last)]);
        let rows = server.client().bare::<ByCursor>().items().all().await;
        assert_eq!(rows.unwrap(), [1, 2]);
    }
}
