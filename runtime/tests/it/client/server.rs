//! A server on loopback that can misbehave at any byte.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex};
use std::time::Duration;

use tokio::io::{AsyncBufReadExt, AsyncRead, AsyncReadExt, AsyncWrite, AsyncWriteExt, BufReader};
use tokio::net::TcpSocket;
use tokio_rustls::TlsAcceptor;

use super::api::{Client, builder};

/// A request as it arrived.
#[derive(Debug, Clone, PartialEq)]
pub struct Seen {
    pub method: String,
    pub target: String,
    headers: Vec<(String, String)>,
    pub body: String,
}

impl Seen {
    pub fn header(&self, name: &str) -> Option<&str> {
        self.headers
            .iter()
            .find(|(known, _)| known == name)
            .map(|(_, value)| value.as_str())
    }

    pub fn query(&self, name: &str) -> Option<&str> {
        self.target
            .split_once('?')?
            .1
            .split('&')
            .find_map(|pair| pair.strip_prefix(name)?.strip_prefix('='))
    }
}

#[derive(Clone, Default)]
pub struct Reply {
    /// Without one, no reply is written.
    status: Option<u16>,
    headers: String,
    body: Vec<u8>,
    delay: Duration,
    pause_per_byte: Duration,
    is_cut: bool,
    stalls: bool,
}

impl Reply {
    pub fn new(status: u16, body: impl ToString) -> Self {
        Self::bytes(status, body.to_string().as_bytes())
    }

    pub fn bytes(status: u16, body: &[u8]) -> Self {
        Self {
            status: Some(status),
            body: body.to_vec(),
            ..Self::default()
        }
    }

    pub fn ok() -> Self {
        Self::new(200, "{}")
    }

    pub fn hang_up() -> Self {
        Self::default()
    }

    pub fn header(self, name: &str, value: impl std::fmt::Display) -> Self {
        Self {
            headers: format!("{}{name}: {value}\r\n", self.headers),
            ..self
        }
    }

    pub fn after(self, delay: Duration) -> Self {
        Self { delay, ..self }
    }

    pub fn dripping(self, pause_per_byte: Duration) -> Self {
        Self {
            pause_per_byte,
            ..self
        }
    }

    /// Sends half of the body.
    pub fn cut(self) -> Self {
        Self {
            is_cut: true,
            ..self
        }
    }

    /// Stays silent where it would have hung up.
    pub fn stalling(self) -> Self {
        Self {
            stalls: true,
            ..self
        }
    }
}

type Handler = Arc<dyn Fn(&Seen) -> Reply + Send + Sync>;

pub struct Server {
    pub url: String,
    seen: Arc<Mutex<Vec<Seen>>>,
}

impl Server {
    /// Gives these replies in order, and the last from then on.
    pub fn scripted(replies: impl IntoIterator<Item = Reply>) -> Self {
        let replies = Mutex::new(replies.into_iter().collect::<VecDeque<_>>());
        Self::answering(move |_| {
            let mut replies = replies.lock().unwrap();
            if replies.len() > 1 {
                replies.pop_front().unwrap()
            } else {
                replies[0].clone()
            }
        })
    }

    pub fn answering(handler: impl Fn(&Seen) -> Reply + Send + Sync + 'static) -> Self {
        Self::start(None, handler)
    }

    pub fn start(
        tls: Option<TlsAcceptor>,
        handler: impl Fn(&Seen) -> Reply + Send + Sync + 'static,
    ) -> Self {
        let (socket, url) = closed_port();
        let url = if tls.is_some() {
            url.replace("http:", "https:")
        } else {
            url
        };
        let listener = socket.listen(4096).unwrap();
        let seen = Arc::<Mutex<Vec<Seen>>>::default();
        let log = Arc::clone(&seen);
        let handler: Handler = Arc::new(move |request| {
            log.lock().unwrap().push(request.clone());
            handler(request)
        });
        tokio::spawn(async move {
            loop {
                let Ok((stream, _)) = listener.accept().await else {
                    // Out of file descriptors, until a connection closes.
                    tokio::time::sleep(Duration::from_millis(5)).await;
                    continue;
                };
                let (tls, handler) = (tls.clone(), Arc::clone(&handler));
                tokio::spawn(async move {
                    stream.set_nodelay(true).ok()?;
                    match tls {
                        Some(tls) => serve(tls.accept(stream).await.ok()?, handler).await,
                        None => serve(stream, handler).await,
                    }
                });
            }
        });
        Self { url, seen }
    }

    pub fn client(&self) -> Client {
        builder(&self.url).build().unwrap()
    }

    pub fn seen(&self) -> Vec<Seen> {
        self.seen.lock().unwrap().clone()
    }

    pub fn targets(&self) -> Vec<String> {
        self.seen()
            .into_iter()
            .map(|request| request.target)
            .collect()
    }

    pub fn last(&self) -> Seen {
        self.seen().pop().unwrap()
    }
}

/// A port that is ours and refuses connections, for as long as the socket lives.
pub fn closed_port() -> (TcpSocket, String) {
    let socket = TcpSocket::new_v4().unwrap();
    socket.bind("127.0.0.1:0".parse().unwrap()).unwrap();
    let url = format!("http://{}", socket.local_addr().unwrap());
    (socket, url)
}

async fn serve(stream: impl AsyncRead + AsyncWrite + Unpin, handler: Handler) -> Option<()> {
    let mut stream = BufReader::new(stream);
    loop {
        let reply = handler(&read(&mut stream).await?);
        if !reply.delay.is_zero() {
            tokio::time::sleep(reply.delay).await;
        }
        if let Some(status) = reply.status {
            let head = format!(
                "HTTP/1.1 {status} \r\ncontent-length: {}\r\n{}\r\n",
                reply.body.len(),
                reply.headers
            );
            stream.write_all(head.as_bytes()).await.ok()?;
            let body = &reply.body[..reply.body.len() / if reply.is_cut { 2 } else { 1 }];
            if reply.pause_per_byte.is_zero() {
                stream.write_all(body).await.ok()?;
            } else {
                for byte in body {
                    tokio::time::sleep(reply.pause_per_byte).await;
                    stream.write_u8(*byte).await.ok()?;
                }
            }
            stream.flush().await.ok()?;
        }
        if reply.stalls {
            stream.read_u8().await.ok()?;
        }
        if reply.status.is_none() || reply.is_cut {
            return None;
        }
    }
}

async fn read(stream: &mut BufReader<impl AsyncRead + Unpin>) -> Option<Seen> {
    let mut head = Vec::new();
    while !head.ends_with(b"\r\n\r\n") {
        stream
            .read_until(b'\n', &mut head)
            .await
            .ok()
            .filter(|read| *read > 0)?;
    }
    let mut headers = [httparse::EMPTY_HEADER; 32];
    let mut parsed = httparse::Request::new(&mut headers);
    parsed.parse(&head).ok()?;
    let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
    let mut request = Seen {
        method: parsed.method?.to_owned(),
        target: parsed.path?.to_owned(),
        headers: parsed
            .headers
            .iter()
            .map(|header| (header.name.to_lowercase(), text(header.value)))
            .collect(),
        body: String::new(),
    };
    let mut body = vec![
        0;
        request
            .header("content-length")
            .map_or(0, |length| length.parse().unwrap())
    ];
    stream.read_exact(&mut body).await.ok()?;
    request.body = text(&body);
    Some(request)
}
