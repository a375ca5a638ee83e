//! Seeded, so a failure repeats.

use fastrand::Rng;
use pix_toolkit::due::{Calendar, Charge, Discount, Interest, Portion};
use pix_toolkit::signed::{Jws, KeySet};
use pix_toolkit::{BrCode, Cnpj, Cpf, Date, Decimal, Key, Location, Money};

use crate::support::{parse, sealed};

fn word(rng: &mut Rng, longest: usize) -> String {
    (0..rng.usize(1..=longest))
        .map(|_| rng.alphanumeric())
        .collect()
}

fn prose(rng: &mut Rng, longest: usize) -> String {
    let mut text: String = (1..rng.usize(1..=longest))
        .map(|_| rng.char(' '..='~'))
        .collect();
    text.push(rng.alphanumeric());
    text.trim().to_owned()
}

fn noise(rng: &mut Rng) -> char {
    let odd = [
        'é', '🎂', '\0', '\n', ' ', '.', '-', '/', '@', '+', '(', '%', '*',
    ];
    if rng.bool() {
        rng.digit(10)
    } else {
        rng.choice(odd).unwrap()
    }
}

fn mutated(rng: &mut Rng, text: &str) -> String {
    let mut characters: Vec<char> = text.chars().collect();
    for _ in 0..rng.usize(1..4) {
        let start = rng.usize(..=characters.len());
        let end = characters.len().min(start + rng.usize(..3));
        let inserted: Vec<char> = (0..rng.usize(..3)).map(|_| noise(rng)).collect();
        characters.splice(start..end, inserted);
    }
    characters.into_iter().collect()
}

/// Writes a random code, and checks that it holds what it was given both as written and as read back.
fn round_trip(rng: &mut Rng) -> BrCode {
    let key: Key = parse(&format!("{}@example.com", word(rng, 20)));
    let location: Location = parse(&format!("example.org/{}", word(rng, 65)));
    let recurrence = rng
        .bool()
        .then(|| parse::<Location>(&format!("example.org/rec/{}", word(rng, 61))));
    let (name, city) = (prose(rng, 25), prose(rng, 15));
    let is_static = rng.u8(..4) > 0;
    let digits = rng.u32(1..=12);
    let amount =
        (is_static && rng.bool()).then(|| Money::from_cents(rng.i64(1..10_i64.pow(digits))));
    let txid = (is_static && rng.bool()).then(|| word(rng, 25));
    let info = (is_static && rng.bool()).then(|| prose(rng, 29));
    let facilitator = (is_static && rng.bool()).then_some("A0000001");

    let written = if is_static {
        let code = BrCode::for_key(&key, &name, &city).arrangement(
            rng.u8(26..=51),
            "org.example",
            [(1, name.as_str())],
        );
        let code = amount
            .into_iter()
            .fold(code, |code, amount| code.amount(amount));
        let code = txid.iter().fold(code, |code, txid| code.txid(txid));
        let code = info.iter().fold(code, |code, info| code.info(info));
        let code = facilitator
            .iter()
            .fold(code, |code, ispb| code.withdrawal_facilitator(ispb));
        recurrence
            .iter()
            .fold(code, |code, location| code.recurrence(location))
            .build()
    } else {
        let code = BrCode::for_location(&location, &name, &city).single_use();
        recurrence
            .iter()
            .fold(code, |code, location| code.recurrence(location))
            .build()
    };
    let written = written.unwrap();
    assert_eq!(written.as_str(), sealed(body(&written)));
    for code in [&written, &parse(written.as_str())] {
        assert_eq!(
            (code.name(), code.city(), code.amount()),
            (name.as_str(), city.as_str(), amount)
        );
        assert_eq!(
            (code.txid(), code.info(), code.withdrawal_facilitator()),
            (txid.as_deref(), info.as_deref(), facilitator)
        );
        assert_eq!(code.key(), is_static.then_some(key.as_str()));
        assert_eq!(
            (code.location(), code.is_single_use()),
            ((!is_static).then_some(location.as_str()), !is_static)
        );
        assert_eq!(
            code.recurrence_location(),
            recurrence.as_ref().map(Location::as_str)
        );
    }
    written
}

fn body(code: &BrCode) -> &str {
    &code.as_str()[..code.as_str().len() - 8]
}

#[test]
fn writing_then_reading_gives_the_code_back() {
    let mut rng = Rng::with_seed(1);
    (0..2000).for_each(|_| drop(round_trip(&mut rng)));
}

#[test]
fn no_damaged_code_panics_even_with_a_right_checksum() {
    let mut rng = Rng::with_seed(2);
    let mut accepted = 0;
    for _ in 0..300 {
        let code = round_trip(&mut rng);
        for _ in 0..30 {
            _ = mutated(&mut rng, code.as_str()).parse::<BrCode>();
            if let Ok(read) = sealed(&mutated(&mut rng, body(&code))).parse::<BrCode>() {
                assert_eq!(parse::<BrCode>(read.as_str()), read);
                assert!(read.fields().flat_map(|(id, _)| read.template(id)).count() > 0);
                accepted += 1;
            }
        }
    }
    assert!(
        accepted > 100,
        "only {accepted} mutations got past the reader's checks"
    );
}

#[test]
fn no_text_panics_and_what_is_accepted_is_canonical() {
    let mut rng = Rng::with_seed(3);
    let seeds = [
        "529.982.247-25",
        "12.ABC.345/01DE-35",
        "+55 (81) 99000-0142",
        "a@example.com",
        "0f8fad5bd9cb469fa16570867728950e",
        "https://example.org/cobv/a%20b",
        "eyJhbGciOiJFUzI1NiIsImtpZCI6ImEifQ.e30.AAAA",
        r#"{"keys":[{"kty":"RSA","kid":"a","n":"AQAB","e":"AQAB","x5c":["AA=="]}]}"#,
    ];
    let key = parse("a@example.com");
    for seed in seeds.into_iter().cycle().take(8000) {
        let text = mutated(&mut rng, seed);
        for key in [
            text.parse(),
            Key::phone(&text),
            Key::email(&text),
            Key::random(&text),
        ]
        .into_iter()
        .flatten()
        {
            assert_eq!(parse::<Key>(key.as_str()), key);
        }
        if let Ok(location) = text.parse::<Location>() {
            assert_eq!(parse::<Location>(&location.url()), location);
        }
        _ = (
            text.parse::<Cpf>().map(|cpf| cpf.formatted()),
            text.parse::<Cnpj>().map(|cnpj| cnpj.formatted()),
        );
        _ = (
            text.parse::<Jws>(),
            KeySet::from_json(&text),
            BrCode::for_key(&key, &text, "Natal").info(&text).build(),
        );
    }
}

#[test]
fn counting_business_days_agrees_with_walking_them() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..200 {
        let start = Date::new(rng.i32(2019..2040), rng.u32(1..=12), rng.u32(1..=28)).unwrap();
        let day = |offset| start.checked_add_days(offset).unwrap();
        let calendar = Calendar::national().with_holidays((0..20).map(|_| day(rng.i64(-2..400))));
        let length = rng.i64(-5..400);
        let walked = (1..=length)
            .filter(|&offset| calendar.is_business_day(day(offset)))
            .count();
        assert_eq!(
            calendar.business_days_between(start, day(length)) as usize,
            walked
        );
    }
}

#[test]
fn no_terms_panic_and_components_add_up() {
    let mut rng = Rng::with_seed(5);
    let mut priced = 0;
    for _ in 0..2000 {
        let mut value = || {
            let bits = rng.choice([6, 6, 6, 10, 10, 40, 95]).unwrap();
            Decimal::from_parts(
                rng.i128(0..1 << bits),
                rng.choice([0, 2, 2, 2, 28]).unwrap(),
            )
            .unwrap()
        };
        let [original, rebate, discount, interest, fine] = [(); 5].map(|()| value());
        let due = Date::new(
            rng.choice([1, 2027, 2027, 9999]).unwrap(),
            12,
            rng.u32(1..=31),
        )
        .unwrap();
        let charge = Charge::new(original.into(), due)
            .payable_days_after(rng.choice([0, 30, u32::MAX]).unwrap())
            .rebate(Portion::from_modality(rng.i64(1..=2), rebate).unwrap())
            .discount(Discount::from_daily_modality(rng.i64(3..=6), discount).unwrap())
            .interest(Interest::from_modality(rng.i64(1..=8), interest).unwrap())
            .fine(Portion::from_modality(rng.i64(1..=2), fine).unwrap());
        let date = due.checked_add_days(rng.i64(-20..60)).unwrap_or(due);
        if let Ok(owed) = charge.amount_on(date, &Calendar::national()) {
            let sum = Money::checked_sum([
                owed.original,
                -owed.rebate,
                -owed.discount,
                owed.interest,
                owed.fine,
            ]);
            assert_eq!(sum, Some(owed.total));
            assert!(
                owed.total > Money::from_cents(0)
                    && (owed.discount.is_zero() || owed.interest.is_zero())
            );
            priced += 1;
        }
    }
    assert!(priced > 200, "only {priced} charges had a price");
}
