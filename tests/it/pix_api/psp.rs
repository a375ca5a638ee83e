//! A stand-in PSP: the recording server behind a front that admits only clients with a certificate from its authority.

use std::fmt::Debug;
use std::str::FromStr;
use std::sync::Arc;

use p12_keystore::{KeyStore, KeyStoreEntry, PrivateKeyChain};
use pix_api::cob::{CobCalendarioInput, CobValorInput, NewCob, NewCobBuilder};
use pix_api::{Client, ClientBuilder, Identity, OAuth};
use rcgen::{
    BasicConstraints, Certificate, CertificateParams, CertifiedIssuer, DnType, IsCa, KeyPair,
};
use sdk_tests::server::{Reply, Request, Server};
use serde_json::{Value, json};
use tokio::net::{TcpListener, TcpStream};
use tokio_rustls::TlsAcceptor;
use tokio_rustls::rustls::pki_types::PrivateKeyDer;
use tokio_rustls::rustls::server::WebPkiClientVerifier;
use tokio_rustls::rustls::{self, RootCertStore, ServerConfig};

pub const KEY: &str = "loja@example.com";
pub const TXID: &str = "pedido00000000000000000042";

pub struct Psp {
    pub server: Server,
    pub url: String,
    authority: Arc<CertifiedIssuer<'static, KeyPair>>,
}

impl Psp {
    pub async fn start() -> Self {
        Self::fronting(Server::scripted([])).await
    }

    pub async fn fronting(server: Server) -> Self {
        let mut authority = CertificateParams::default();
        authority.is_ca = IsCa::Ca(BasicConstraints::Unconstrained);
        authority.distinguished_name.push(DnType::CommonName, "PSP");
        let authority =
            CertifiedIssuer::self_signed(authority, KeyPair::generate().unwrap()).unwrap();
        Self::listen(server, authority.into()).await
    }

    /// Another host of the same PSP, which admits the same clients.
    pub async fn sibling(&self, server: Server) -> Self {
        Self::listen(server, self.authority.clone()).await
    }

    async fn listen(server: Server, authority: Arc<CertifiedIssuer<'static, KeyPair>>) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let psp = Self {
            url: format!("https://{}", listener.local_addr().unwrap()),
            server,
            authority,
        };

        let (acceptor, behind) = (psp.acceptor(), psp.server.url().replace("http://", ""));
        tokio::spawn(async move {
            while let Ok((socket, _)) = listener.accept().await {
                let (acceptor, behind) = (acceptor.clone(), behind.clone());
                tokio::spawn(async move {
                    socket.set_nodelay(true)?;
                    let mut client = acceptor.accept(socket).await?;
                    tokio::io::copy_bidirectional(
                        &mut client,
                        &mut TcpStream::connect(behind).await?,
                    )
                    .await
                });
            }
        });
        psp
    }

    fn acceptor(&self) -> TlsAcceptor {
        #[allow(deprecated, reason = "ring is the only provider in the tree")]
        let provider = Arc::new(rustls::crypto::ring::default_provider());
        let mut roots = RootCertStore::empty();
        roots.add(self.authority.der().clone()).unwrap();
        let clients = WebPkiClientVerifier::builder_with_provider(roots.into(), provider.clone())
            .build()
            .unwrap();
        let (certificate, key) = self.issue("127.0.0.1");
        let config = ServerConfig::builder_with_provider(provider)
            .with_safe_default_protocol_versions()
            .unwrap()
            .with_client_cert_verifier(clients)
            .with_single_cert(
                vec![certificate.der().clone()],
                PrivateKeyDer::Pkcs8(key.serialize_der().into()),
            );
        Arc::new(config.unwrap()).into()
    }

    fn issue(&self, name: &str) -> (Certificate, KeyPair) {
        let key = KeyPair::generate().unwrap();
        (
            CertificateParams::new([name.to_owned()])
                .unwrap()
                .signed_by(&key, &self.authority)
                .unwrap(),
            key,
        )
    }

    pub fn pem(&self) -> Identity {
        let (certificate, key) = self.issue("loja.test");
        Identity::from_pem(certificate.pem(), key.serialize_pem())
    }

    pub fn pkcs12(&self, password: &str) -> Identity {
        let (certificate, key) = self.issue("loja.test");
        let certificate = p12_keystore::Certificate::from_der(certificate.der()).unwrap();
        let key = p12_keystore::PrivateKey::from_der(key.serialized_der()).unwrap();
        let mut store = KeyStore::new();
        store.add_entry(
            "loja",
            KeyStoreEntry::PrivateKeyChain(PrivateKeyChain::new(
                [1].as_slice(),
                key,
                [certificate],
            )),
        );
        Identity::from_pkcs12(
            store
                .writer(password)
                .encryption_iterations(1)
                .mac_iterations(1)
                .write()
                .unwrap(),
            password,
        )
    }

    /// Trusts this PSP, and has neither a certificate nor credentials yet.
    pub fn builder(&self, base_path: &str) -> ClientBuilder {
        Client::builder()
            .base_url(format!("{}{base_path}", self.url))
            .root_certificate(self.authority.pem())
            .configure_http(|http| http.no_proxy())
    }

    pub fn client(&self) -> Client {
        self.builder("/api")
            .identity(self.pem())
            .client_credentials(oauth())
            .build()
            .unwrap()
    }

    /// Scripts a token, and then these replies.
    pub fn will_answer(&self, replies: impl IntoIterator<Item = Reply>) {
        self.server.script([token("t1")].into_iter().chain(replies));
    }

    /// The calls after the token request, each of which must bear the token.
    pub fn calls(&self) -> Vec<Request> {
        let calls = self.server.take_requests().split_off(1);
        assert!(
            calls
                .iter()
                .all(|call| call.header("authorization") == Some("Bearer t1")),
            "{calls:?}"
        );
        calls
    }
}

pub fn oauth() -> OAuth {
    OAuth::new("id", "secret").token_url("/oauth/token")
}

pub fn token(text: &str) -> Reply {
    Reply::json(
        200,
        json!({"access_token": text, "token_type": "Bearer", "expires_in": 3600}),
    )
}

pub fn routes(calls: &[Request]) -> Vec<String> {
    calls
        .iter()
        .map(|call| format!("{} {}", call.method, call.path().replace(TXID, "{txid}")))
        .collect()
}

pub fn parse<T: FromStr<Err: Debug>>(text: &str) -> T {
    text.parse().unwrap()
}

pub fn new_cob() -> NewCobBuilder<true, true, true> {
    NewCob::builder()
        .calendario(CobCalendarioInput::builder().expiracao(600).build())
        .valor(CobValorInput::builder().original(parse("18.5")).build())
        .chave(KEY)
}

/// A charge as a PSP returns it, with these fields added or replaced.
pub fn charge(fields: Value) -> Value {
    let mut charge = json!({"txid": TXID, "status": "ATIVA", "revisao": 0, "chave": KEY, "valor": {"original": "18.50"}});
    charge
        .as_object_mut()
        .unwrap()
        .extend(fields.as_object().unwrap().clone());
    charge
}
