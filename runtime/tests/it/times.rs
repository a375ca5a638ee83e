use std::time::Duration;

use brpay_runtime::{Date, Timestamp};

fn time(text: &str) -> Timestamp {
    text.parse().unwrap()
}

#[test]
fn every_spelling_keeps_its_offset() {
    for (text, shown) in [
        ("2027-01-31T23:59:59-03:00", "2027-01-31T23:59:59-03:00"),
        ("2027-01-31 23:59:59 -0300", "2027-01-31T23:59:59-03:00"),
        (
            "2027-01-31T23:59:59.120-02:00",
            "2027-01-31T23:59:59.120-02:00",
        ),
        ("2027-01-31T23:59:59.000Z", "2027-01-31T23:59:59Z"),
        ("2027-01-31 23:59:59 UTC", "2027-01-31T23:59:59Z"),
        ("2027-01-31", "2027-01-31"),
    ] {
        assert_eq!(time(text).to_string(), shown);
    }
}

#[test]
fn timestamps_compare_by_instant() {
    assert_eq!(
        time("2027-01-31T21:00:00-03:00"),
        time("2027-02-01T00:00:00Z")
    );
    assert_eq!(time("2027-01-31"), time("2027-01-31T03:00:00Z"));
    assert!(time("2027-01-31T22:00:00-03:00") > time("2027-02-01T00:00:00Z"));
}

#[test]
fn a_date_is_the_one_written() {
    for text in [
        "2027-01-31",
        "2027-01-31T23:30:00-03:00",
        "2027-01-31 23:30:00",
        "31/01/2027",
        "2027-1-31",
    ] {
        assert_eq!(text.parse().ok(), Date::new(2027, 1, 31), "{text}");
    }
}

#[test]
fn what_names_no_day_or_instant_is_refused() {
    for text in [
        "2027-02-30",
        "27-01-31",
        "2027-01-31T25:00:00Z",
        "2027-01-31 soon",
        "2027-01-31T10:00:00+99:00",
        "",
    ] {
        assert!(
            text.parse::<Date>().is_err() && text.parse::<Timestamp>().is_err(),
            "{text}"
        );
    }
    assert!("2027-01-31T23:59:59".parse::<Timestamp>().is_err());
}

#[test]
fn arithmetic_stops_at_the_calendar_s_ends() {
    let day = Date::new(2028, 2, 28).unwrap();
    assert_eq!(day.checked_add_days(2), Date::new(2028, 3, 1));
    assert_eq!(day.checked_add_days(i64::MAX), None);
    assert_eq!(
        time("2027-01-31")
            .checked_add(Duration::from_secs(60))
            .unwrap()
            .to_string(),
        "2027-01-31T00:01:00-03:00"
    );
    assert_eq!(
        time("9999-12-31T23:59:59Z").checked_add(Duration::from_secs(1)),
        None
    );
    assert_eq!(Timestamp::from_unix_seconds(i64::MAX), None);
}
