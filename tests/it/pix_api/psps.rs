//! Authentication, and the configuration that `docs/pix-api.md` gives for each PSP.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

use pix_api::notification::NewWebhook;
use pix_api::{Client, Error, OAuth, Outcome, RetryPolicy, TokenRequestStyle};
use sdk_tests::server::{Reply, Request, Server};
use serde_json::json;

use super::psp::{KEY, Psp, TXID, charge, new_cob, oauth, routes, token};

const BASIC: Option<&str> = Some("Basic aWQ6c2VjcmV0");

fn found() -> Reply {
    Reply::json(200, charge(json!({})))
}

fn form(request: &Request) -> Vec<String> {
    let mut pairs: Vec<_> = request
        .form()
        .iter()
        .map(|(name, value)| format!("{name}={value}"))
        .collect();
    pairs.sort();
    pairs
}

fn complaints(error: &Error) -> Vec<(Option<&str>, &str)> {
    error
        .details()
        .iter()
        .map(|detail| (detail.code(), detail.message()))
        .collect()
}

/// A token server on a host of its own, which demands the same certificate.
async fn issuer_beside(psp: &Psp) -> Psp {
    psp.sibling(Server::scripted([token("t1")])).await
}

#[tokio::test]
async fn no_call_gets_through_without_the_psp_s_certificate() {
    let (psp, stranger) = (Psp::start().await, Psp::start().await);
    for builder in [
        psp.builder("/api"),
        psp.builder("/api").identity(stranger.pem()),
    ] {
        let client = builder
            .client_credentials(oauth())
            .retry(RetryPolicy::none())
            .build()
            .unwrap();
        assert_eq!(
            client
                .cob()
                .create(TXID, new_cob().build())
                .await
                .unwrap_err()
                .outcome(),
            Outcome::NotSent
        );
    }
    assert_eq!(psp.server.requests(), []);
}

#[test]
fn there_is_no_default_host() {
    assert!(Client::builder().token("t1").build().is_err());
}

#[tokio::test]
async fn one_renewal_serves_every_waiting_call() {
    let issued = AtomicUsize::new(0);
    let psp = Psp::fronting(Server::answering(move |request| {
        match (request.path(), request.header("authorization")) {
            ("/oauth/token", _) => {
                token(&format!("t{}", issued.fetch_add(1, Ordering::SeqCst) + 1))
                    .after(Duration::from_millis(50))
            }
            (_, Some("Bearer t1")) => Reply::status(401),
            _ => found(),
        }
    }))
    .await;
    let client = psp.client();
    let calls: tokio::task::JoinSet<_> = (0..8)
        .map(|_| client.cob().get(TXID).into_future())
        .collect();
    assert!(calls.join_all().await.iter().all(Result::is_ok));
    assert_eq!(
        psp.server
            .requests()
            .iter()
            .filter(|request| request.path() == "/oauth/token")
            .count(),
        2
    );
}

#[tokio::test]
async fn efi() {
    let psp = Psp::start().await;
    psp.will_answer([
        Reply::status(201),
        Reply::json(
            400,
            json!({"nome": "txid_invalido", "mensagem": "Curto demais."}),
        ),
    ]);
    let credentials = oauth().style(TokenRequestStyle::BasicJson);
    let client = psp
        .builder("/v2")
        .identity(psp.pkcs12(""))
        .client_credentials(credentials)
        .build()
        .unwrap();

    let webhook = NewWebhook::builder()
        .webhook_url("https://loja.test/avisos")
        .build();
    client
        .notification()
        .pix()
        .set(KEY, webhook)
        .extra_header("x-skip-mtls-checking", "true")
        .await
        .unwrap();
    let error = client.cob().get(TXID).await.unwrap_err();
    assert_eq!(
        complaints(&error),
        [(Some("txid_invalido"), "Curto demais.")]
    );

    let requests = psp.server.requests();
    assert_eq!(
        routes(&requests),
        [
            "POST /oauth/token",
            "PUT /v2/webhook/loja%40example.com",
            "GET /v2/cob/{txid}"
        ]
    );
    assert_eq!(
        (requests[0].header("authorization"), requests[0].json()),
        (BASIC, json!({"grant_type": "client_credentials"}))
    );
    assert_eq!(requests[1].header("x-skip-mtls-checking"), Some("true"));
}

#[tokio::test]
async fn banco_do_brasil() {
    let psp = Psp::start().await;
    let issuer = issuer_beside(&psp).await;
    psp.server.script([
        Reply::json(200, charge(json!({"textoImagemQRcode": "000201"}))),
        Reply::json(
            422,
            json!({"erros": [{"codigo": "4769515", "mensagem": "Chave alheia."}]}),
        ),
        Reply::json(
            403,
            json!({"statusCode": 403, "error": "Forbidden", "message": "Falta escopo."}),
        ),
    ]);
    let credentials = oauth()
        .token_url(format!("{}/oauth/token", issuer.url))
        .scope("cob.write")
        .scope("cob.read");
    let client = psp
        .builder("/pix/v2")
        .identity(psp.pem())
        .client_credentials(credentials);
    let client = client
        .extra_query("gw-dev-app-key", "app1")
        .build()
        .unwrap();

    let cob = client.cob().create(TXID, new_cob().build()).await.unwrap();
    assert_eq!(
        cob.pix_copia_e_cola.or(cob.texto_imagem_qrcode).as_deref(),
        Some("000201")
    );
    assert_eq!(
        complaints(&client.cob().get(TXID).await.unwrap_err()),
        [(Some("4769515"), "Chave alheia.")]
    );
    assert_eq!(
        complaints(&client.cob().get(TXID).await.unwrap_err()),
        [(Some("Forbidden"), "Falta escopo.")]
    );

    let grant = issuer.server.only_request();
    assert_eq!(grant.header("authorization"), BASIC);
    assert_eq!(
        form(&grant),
        ["grant_type=client_credentials", "scope=cob.write cob.read"]
    );
    assert!(
        psp.server
            .requests()
            .iter()
            .all(|call| call.target == format!("/pix/v2/cob/{TXID}?gw-dev-app-key=app1"))
    );
}

#[tokio::test]
async fn inter() {
    let psp = Psp::start().await;
    psp.will_answer([Reply::status(429).header("retry-after", 0), found()]);
    let credentials = oauth()
        .token_url("/oauth/v2/token")
        .style(TokenRequestStyle::Form);
    let client = psp
        .builder("/pix/v2")
        .identity(psp.pkcs12("senha"))
        .client_credentials(credentials);
    client
        .extra_header("x-conta-corrente", "1234567")
        .build()
        .unwrap()
        .cob()
        .get(TXID)
        .await
        .unwrap();

    let requests = psp.server.requests();
    assert_eq!(
        routes(&requests),
        [
            "POST /oauth/v2/token",
            "GET /pix/v2/cob/{txid}",
            "GET /pix/v2/cob/{txid}"
        ]
    );
    assert_eq!(
        form(&requests[0]),
        [
            "client_id=id",
            "client_secret=secret",
            "grant_type=client_credentials"
        ]
    );
    assert_eq!(
        (
            requests[0].header("authorization"),
            requests[2].header("x-conta-corrente")
        ),
        (None, Some("1234567"))
    );
}

#[tokio::test]
async fn sicoob() {
    let psp = Psp::fronting(Server::scripted([found()])).await;
    let issuer = issuer_beside(&psp).await;
    let credentials = OAuth::without_secret("id").token_url(format!("{}/auth/token", issuer.url));
    let client = psp
        .builder("/pix/api/v2")
        .identity(psp.pem())
        .client_credentials(credentials);
    client
        .extra_header("client_id", "id")
        .build()
        .unwrap()
        .cob()
        .get(TXID)
        .await
        .unwrap();

    let (grant, call) = (issuer.server.only_request(), psp.server.only_request());
    assert_eq!(
        form(&grant),
        ["client_id=id", "grant_type=client_credentials"]
    );
    assert_eq!(
        (grant.header("authorization"), call.header("client_id")),
        (None, Some("id"))
    );
    assert_eq!(routes(&[call]), ["GET /pix/api/v2/cob/{txid}"]);
}

#[tokio::test]
async fn itau() {
    let psp = Psp::fronting(Server::scripted([found()])).await;
    let issuer = issuer_beside(&psp).await;
    let recurring = psp.sibling(Server::scripted([found()])).await;
    let credentials = oauth()
        .token_url(format!("{}/as/token.oauth2", issuer.url))
        .style(TokenRequestStyle::Form);
    let client = psp
        .builder("/pix_recebimentos/v2")
        .identity(psp.pem())
        .client_credentials(credentials);
    let client = client
        .base_url_for("/cobr", format!("{}/v1", recurring.url))
        .build()
        .unwrap();

    client
        .cob()
        .get(TXID)
        .extra_header("x-correlationID", "c1")
        .await
        .unwrap();
    client.automatico().cobr().get(TXID).await.unwrap();

    assert_eq!(
        form(&issuer.server.only_request()),
        [
            "client_id=id",
            "client_secret=secret",
            "grant_type=client_credentials"
        ]
    );
    let calls = [psp.server.only_request(), recurring.server.only_request()];
    assert_eq!(
        routes(&calls),
        ["GET /pix_recebimentos/v2/cob/{txid}", "GET /v1/cobr/{txid}"]
    );
    assert_eq!(
        (
            calls[0].header("x-correlationID"),
            calls[1].header("authorization")
        ),
        (Some("c1"), Some("Bearer t1"))
    );
}

#[tokio::test]
async fn sicredi() {
    let psp = Psp::start().await;
    psp.will_answer([
        found(),
        Reply::json(201, charge(json!({}))),
        found(),
        found(),
    ]);
    let client = psp
        .builder("/api/v2")
        .identity(psp.pem())
        .client_credentials(oauth());
    let client = client.base_url_for("/cob/{txid}", format!("{}/api/v3", psp.url));
    let client = client
        .base_url_for("/cobr", format!("{}/api/v1", psp.url))
        .build()
        .unwrap();

    client.cob().get(TXID).await.unwrap();
    client
        .cob()
        .create_without_txid(new_cob().build())
        .await
        .unwrap();
    client.cobv().get(TXID).await.unwrap();
    client.automatico().cobr().get(TXID).await.unwrap();

    assert_eq!(psp.server.requests()[0].header("authorization"), BASIC);
    assert_eq!(
        routes(&psp.calls()),
        [
            "GET /api/v3/cob/{txid}",
            "POST /api/v2/cob",
            "GET /api/v2/cobv/{txid}",
            "GET /api/v1/cobr/{txid}"
        ]
    );
}
