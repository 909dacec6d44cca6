//! An HTTP server that sends exactly the bytes a test gives it, and can break off or stall.

use std::sync::{Arc, Mutex};
use std::time::Duration;

use tokio::io::{AsyncBufReadExt, AsyncRead, AsyncReadExt, AsyncWrite, AsyncWriteExt, BufReader};
use tokio::net::TcpListener;
use tokio_rustls::TlsAcceptor;

#[derive(Debug, Clone)]
pub(crate) struct Seen {
    pub(crate) method: String,
    /// With the query, as sent.
    pub(crate) target: String,
    headers: Vec<(String, String)>,
    pub(crate) body: Vec<u8>,
}

impl Seen {
    pub(crate) fn path(&self) -> &str {
        self.target.split('?').next().unwrap()
    }

    pub(crate) fn header(&self, name: &str) -> Option<&str> {
        self.headers.iter().find(|(known, _)| known == name).map(|(_, value)| value.as_str())
    }

    /// From the query or a URL-encoded body.
    pub(crate) fn parameter(&self, name: &str) -> Option<String> {
        let query = self.target.split_once('?').map_or("", |(_, query)| query);
        let mut pairs = url::form_urlencoded::parse(query.as_bytes()).chain(url::form_urlencoded::parse(&self.body));
        pairs.find(|(known, _)| known == name).map(|(_, value)| value.into_owned())
    }
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Reply {
    status: u16,
    headers: String,
    pub(crate) body: Vec<u8>,
    sent: Option<usize>,
    stalls: bool,
    piece: Option<(usize, Duration)>,
}

impl Reply {
    pub(crate) fn status(status: u16) -> Self {
        Self { status, ..Self::default() }
    }

    pub(crate) fn ok(content_type: &str, body: impl Into<Vec<u8>>) -> Self {
        Self::status(200).header("Content-Type", content_type).body(body)
    }

    pub(crate) fn json(body: impl ToString) -> Self {
        Self::ok("application/json", body.to_string())
    }

    pub(crate) fn redirect(to: &str) -> Self {
        Self::status(302).header("Location", to)
    }

    /// Closes the connection without a word.
    pub(crate) fn hang_up() -> Self {
        Self::default()
    }

    pub(crate) fn with_status(self, status: u16) -> Self {
        Self { status, ..self }
    }

    pub(crate) fn header(mut self, name: &str, value: impl std::fmt::Display) -> Self {
        self.headers += &format!("{name}: {value}\r\n");
        self
    }

    pub(crate) fn body(self, body: impl Into<Vec<u8>>) -> Self {
        Self { body: body.into(), ..self }
    }

    pub(crate) fn cut_after(self, bytes: usize) -> Self {
        Self { sent: Some(bytes), ..self }
    }

    /// Keeps the connection open after whatever is sent.
    pub(crate) fn stalling(self) -> Self {
        Self { stalls: true, ..self }
    }

    pub(crate) fn in_pieces(self, size: usize, pause: Duration) -> Self {
        Self { piece: Some((size, pause)), ..self }
    }
}

pub(crate) struct Server {
    pub(crate) url: String,
    seen: Arc<Mutex<Vec<Seen>>>,
}

impl Server {
    pub(crate) async fn start(respond: impl FnMut(&Seen) -> Reply + Send + 'static) -> Self {
        Self::start_with(None, respond).await
    }

    pub(crate) async fn always(reply: Reply) -> Self {
        Self::start(move |_| reply.clone()).await
    }

    /// Gives the replies in turn, and the last one from then on.
    pub(crate) async fn in_turn(replies: impl Into<Vec<Reply>>) -> Self {
        let mut replies = replies.into();
        Self::start(move |_| if replies.len() > 1 { replies.remove(0) } else { replies[0].clone() }).await
    }

    pub(crate) async fn start_with(
        tls: Option<TlsAcceptor>,
        mut respond: impl FnMut(&Seen) -> Reply + Send + 'static,
    ) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").await.unwrap();
        let url = format!("{}://{}", if tls.is_some() { "https" } else { "http" }, listener.local_addr().unwrap());
        let seen = Arc::new(Mutex::new(Vec::new()));
        let record = seen.clone();
        let respond: Arc<Respond> = Arc::new(Mutex::new(move |request: Seen| {
            record.lock().unwrap().push(request.clone());
            respond(&request)
        }));
        tokio::spawn(async move {
            while let Ok((socket, _)) = listener.accept().await {
                socket.set_nodelay(true).unwrap();
                let (tls, respond) = (tls.clone(), respond.clone());
                tokio::spawn(async move {
                    match tls {
                        Some(tls) => answer(tls.accept(socket).await?, &respond).await,
                        None => answer(socket, &respond).await,
                    }
                });
            }
        });
        Self { url, seen }
    }

    pub(crate) fn seen(&self) -> Vec<Seen> {
        self.seen.lock().unwrap().clone()
    }

    pub(crate) fn last(&self) -> Seen {
        self.seen.lock().unwrap().last().unwrap().clone()
    }

    pub(crate) fn client(&self) -> jenkins_client::Jenkins {
        super::client(&self.url)
    }
}

type Respond = Mutex<dyn FnMut(Seen) -> Reply + Send>;

async fn answer(socket: impl AsyncRead + AsyncWrite + Unpin, respond: &Respond) -> std::io::Result<()> {
    let mut socket = BufReader::new(socket);
    let mut head = String::new();
    while !head.ends_with("\r\n\r\n") {
        if socket.read_line(&mut head).await? == 0 {
            return Ok(());
        }
    }
    let mut first = head.split(' ').map(str::to_owned);
    let headers = head.lines().skip(1).filter_map(|line| line.split_once(": "));
    let headers = headers.map(|(name, value)| (name.to_lowercase(), value.to_owned())).collect();
    let mut request = Seen { method: first.next().unwrap(), target: first.next().unwrap(), headers, body: Vec::new() };
    request.body = vec![0; request.header("content-length").map_or(0, |length| length.parse().unwrap())];
    socket.read_exact(&mut request.body).await?;

    let reply = respond.lock().unwrap()(request);
    if reply.status != 0 {
        let (status, headers, length) = (reply.status, &reply.headers, reply.body.len());
        socket
            .write_all(
                format!("HTTP/1.1 {status} X\r\n{headers}Content-Length: {length}\r\nConnection: close\r\n\r\n")
                    .as_bytes(),
            )
            .await?;
        let (size, pause) = reply.piece.unwrap_or((usize::MAX, Duration::ZERO));
        for piece in reply.body[..reply.sent.unwrap_or(length).min(length)].chunks(size) {
            socket.write_all(piece).await?;
            socket.flush().await?;
            if pause.is_zero() { tokio::task::yield_now().await } else { tokio::time::sleep(pause).await }
        }
    }
    if reply.stalls {
        std::future::pending::<()>().await;
    }
    socket.shutdown().await
}
