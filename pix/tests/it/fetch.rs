//! The fetcher against an HTTPS server on loopback, to which every name in these tests is pinned.

use std::io::{BufRead, BufReader, Write};
use std::net::{SocketAddr, TcpListener};
use std::sync::{Arc, Mutex};
use std::time::Duration;

use pix_toolkit::fetch::{Error, Fetcher, FetcherBuilder, Payer, Resource};
use pix_toolkit::signed::{ErrorKind, Verified};
use rustls::pki_types::PrivateKeyDer;
use serde_json::json;

use crate::signer::Signer;
use crate::support::parse;

const HOSTS: [&str; 2] = ["qr.psp.test", "other.test"];

struct Psp {
    address: SocketAddr,
    root: String,
    asked: Arc<Mutex<Vec<String>>>,
}

impl Psp {
    fn start() -> Self {
        let issued = rcgen::generate_simple_self_signed(HOSTS.map(str::to_owned)).unwrap();
        #[allow(deprecated, reason = "ring is the only provider in the tree")]
        let tls = rustls::ServerConfig::builder_with_provider(
            rustls::crypto::ring::default_provider().into(),
        )
        .with_safe_default_protocol_versions()
        .unwrap()
        .with_no_client_auth()
        .with_single_cert(
            vec![issued.cert.der().clone()],
            PrivateKeyDer::Pkcs8(issued.signing_key.serialize_der().into()),
        );
        let tls = Arc::new(tls.unwrap());
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let psp = Self {
            address: listener.local_addr().unwrap(),
            root: issued.cert.pem(),
            asked: Arc::default(),
        };
        let (asked, signer) = (psp.asked.clone(), Signer::new("ES256"));
        std::thread::spawn(move || {
            for socket in listener.incoming().flatten() {
                let mut stream = rustls::StreamOwned::new(
                    rustls::ServerConnection::new(tls.clone()).unwrap(),
                    socket,
                );
                let lines = BufReader::new(&mut stream).lines().map_while(Result::ok);
                let head: Vec<_> = lines.take_while(|line| !line.is_empty()).collect();
                let Some(target) = head.first().and_then(|line| line.split(' ').nth(1)) else {
                    continue;
                };
                asked.lock().unwrap().push(target.to_owned());
                let (status, body) = answer(&signer, target);
                _ = write!(
                    stream,
                    "HTTP/1.1 {status}\r\nconnection: close\r\ncontent-length: {}\r\n\r\n{body}",
                    body.len()
                );
            }
        });
        psp
    }

    fn fetcher(&self) -> FetcherBuilder {
        let pinned = HOSTS.iter().fold(Fetcher::builder(), |fetcher, host| {
            fetcher.resolve(*host, self.address)
        });
        pinned
            .root_certificates(self.root.as_str())
            .allow_host("QR.psp.test")
    }

    fn asked(&self) -> Vec<String> {
        std::mem::take(&mut self.asked.lock().unwrap())
    }
}

fn answer(signer: &Signer, target: &str) -> (&'static str, String) {
    let signed = |signer: &Signer, jku: &str| {
        (
            "200 OK",
            signer.sign(&json!({"alg": "ES256", "kid": "k1", "jku": jku}), "{}"),
        )
    };
    match target {
        "/jwks" => ("200 OK", json!({"keys": [signer.jwk()]}).to_string()),
        "/gone" => ("410 Gone", String::new()),
        "/moved" => ("302 Found\r\nlocation: /token", String::new()),
        "/large" => ("200 OK", "a".repeat(300_000)),
        "/foreign-keys" => signed(signer, "https://other.test/jwks"),
        "/moved-keys" => signed(signer, "https://qr.psp.test/moved"),
        "/other-signer" => signed(&Signer::new("ES256"), "https://qr.psp.test/jwks"),
        _ => signed(signer, "https://qr.psp.test/jwks"),
    }
}

async fn fetch(fetcher: FetcherBuilder, location: &str) -> Result<Verified, Error> {
    let payer = Payer::new()
        .city("2609600")
        .unwrap()
        .paying_on(parse("2027-03-12"));
    fetcher
        .build()
        .unwrap()
        .fetch(&parse(location), &payer)
        .await
}

#[tokio::test]
async fn fetches_and_tells_the_payer_only_to_a_due_date_charge() {
    let psp = Psp::start();
    assert_eq!(
        fetch(psp.fetcher(), "qr.psp.test/token")
            .await
            .unwrap()
            .content(),
        b"{}"
    );
    fetch(psp.fetcher(), "qr.psp.test/cobv/token")
        .await
        .unwrap();
    assert_eq!(
        psp.asked(),
        [
            "/token",
            "/jwks",
            "/cobv/token?codMun=2609600&DPP=2027-03-12",
            "/jwks"
        ]
    );
    assert!(Payer::new().city("26096&0").is_err());
}

#[tokio::test]
async fn asks_nothing_of_a_host_that_is_not_allowed_or_not_the_location_s() {
    let psp = Psp::start();
    assert!(matches!(
        fetch(psp.fetcher(), "other.test/token").await,
        Err(Error::HostNotAllowed(_))
    ));
    let outcome = fetch(
        psp.fetcher().allow_host("other.test"),
        "qr.psp.test/foreign-keys",
    )
    .await;
    assert!(
        matches!(outcome, Err(Error::Unverified(error)) if error.kind() == ErrorKind::KeySetUrl)
    );
    assert_eq!(psp.asked(), ["/foreign-keys"]);
}

#[tokio::test]
async fn follows_no_redirect() {
    let psp = Psp::start();
    assert!(matches!(
        fetch(psp.fetcher(), "qr.psp.test/moved").await,
        Err(Error::Status(Resource::Payload, 302))
    ));
    assert!(matches!(
        fetch(psp.fetcher(), "qr.psp.test/moved-keys").await,
        Err(Error::Status(Resource::KeySet, 302))
    ));
    assert_eq!(psp.asked(), ["/moved", "/moved-keys", "/moved"]);
}

#[tokio::test]
async fn gives_no_payload_that_is_gone_too_large_or_badly_signed() {
    let psp = Psp::start();
    assert!(matches!(
        fetch(psp.fetcher(), "qr.psp.test/gone").await,
        Err(Error::Status(Resource::Payload, 410))
    ));
    assert!(matches!(
        fetch(psp.fetcher(), "qr.psp.test/large").await,
        Err(Error::TooLarge(Resource::Payload))
    ));
    assert!(matches!(
        fetch(psp.fetcher().max_size(300), "qr.psp.test/token").await,
        Err(Error::TooLarge(Resource::KeySet))
    ));
    let outcome = fetch(psp.fetcher(), "qr.psp.test/other-signer").await;
    assert!(
        matches!(outcome, Err(Error::Unverified(error)) if error.kind() == ErrorKind::Signature)
    );
}

#[tokio::test]
async fn a_failed_connection_does_not_show_the_token() {
    let psp = Psp::start();
    let silent = TcpListener::bind("127.0.0.1:0").unwrap();
    let untrusted = psp.fetcher().root_certificates(Psp::start().root);
    let slow = psp
        .fetcher()
        .resolve(HOSTS[0], silent.local_addr().unwrap())
        .timeout(Duration::from_millis(50));
    for fetcher in [untrusted, slow] {
        let error = fetch(fetcher, "qr.psp.test/s3cret").await.unwrap_err();
        assert!(
            matches!(error, Error::Connection(Resource::Payload, _))
                && !format!("{error:?}").contains("s3cret")
        );
    }
    assert!(psp.asked().is_empty());
}

#[test]
fn refuses_a_setup_that_cannot_work() {
    let allowing = |host| Fetcher::builder().allow_host(host);
    for fetcher in [
        Fetcher::builder(),
        allowing("https://qr.psp.test"),
        allowing("qr.psp.test").root_certificates("none"),
    ] {
        assert!(matches!(fetcher.build(), Err(Error::Setup(_))));
    }
}
