use std::{io, net::Ipv4Addr, ops::Deref, time::Duration};

use bytes::Bytes;
use futures_util::{StreamExt, stream, stream::BoxStream};
use http_body_util::{BodyExt, Limited, StreamBody};
use hyper::{
    Response, StatusCode,
    body::{Frame, Incoming},
    header::CONTENT_LENGTH,
    server::conn::http1,
    service::service_fn,
};
use hyper_util::rt::TokioIo;
use tokio::{
    net::TcpListener,
    task::{JoinHandle, JoinSet},
};

use crate::{
    Controller, MockJenkinsBuilder, Request,
    fault::Cut,
    http::{Chunks, Reply},
};

const MAX_REQUEST_BYTES: usize = 256 << 20;

type Frames = BoxStream<'static, io::Result<Frame<Bytes>>>;

/// A fake Jenkins that streams its replies and keeps no requests. It stops when dropped.
///
/// It dereferences to the [`Controller`], and refuses request bodies over 256 MiB.
///
/// ```
/// use jenkins_mock::{BuildScript, Content, MockJenkins};
///
/// # #[tokio::main(flavor = "current_thread")] async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// let mock = MockJenkins::builder().serve(0).await?;
/// mock.add_job("noisy")?;
/// mock.script_builds("noisy", BuildScript::new().log(Content::generated(1 << 30)));
/// assert_eq!(mock.run_build("noisy")?, 1);
/// # Ok(()) }
/// ```
#[derive(Debug)]
pub struct StreamingJenkins {
    controller: Controller,
    listening: JoinHandle<()>,
}

impl StreamingJenkins {
    pub(crate) async fn launch(builder: MockJenkinsBuilder, port: u16) -> io::Result<Self> {
        let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, port)).await?;
        let controller = Controller::new(builder, listener.local_addr()?);
        Ok(Self { listening: tokio::spawn(listen(listener, controller.clone())), controller })
    }
}

impl Deref for StreamingJenkins {
    type Target = Controller;

    fn deref(&self) -> &Controller {
        &self.controller
    }
}

impl Drop for StreamingJenkins {
    fn drop(&mut self) {
        self.listening.abort();
    }
}

async fn listen(listener: TcpListener, controller: Controller) {
    let mut connections = JoinSet::new();
    loop {
        let Ok((socket, _)) = listener.accept().await else {
            // Out of file descriptors, most likely: let some connections end.
            tokio::time::sleep(Duration::from_millis(50)).await;
            continue;
        };
        socket.set_nodelay(true).ok();
        let controller = controller.clone();
        let service = service_fn(move |request| respond(controller.clone(), request));
        connections
            .spawn(http1::Builder::new().title_case_headers(true).serve_connection(TokioIo::new(socket), service));
        while connections.try_join_next().is_some() {}
    }
}

async fn respond(
    controller: Controller,
    request: hyper::Request<Incoming>,
) -> io::Result<Response<StreamBody<Frames>>> {
    let (head, body) = request.into_parts();
    let Ok(body) = Limited::new(body, MAX_REQUEST_BYTES).collect().await else {
        return Ok(response(Reply::status(413), None));
    };
    let delivery = controller.handle(&Request {
        method: head.method,
        path: head.uri.path().to_owned(),
        query: head.uri.query().unwrap_or_default().to_owned(),
        headers: head.headers,
        body: body.to_bytes(),
    });
    if !delivery.delay.is_zero() {
        tokio::time::sleep(delivery.delay).await;
    }
    let reply = delivery.reply.ok_or(io::ErrorKind::ConnectionReset)?;
    Ok(response(reply, delivery.cut))
}

fn response(reply: Reply, cut: Option<Cut>) -> Response<StreamBody<Frames>> {
    let (chunks, length) = reply.body.into_chunks();
    let frames = match cut {
        Some(cut) => broken_off(chunks, cut),
        None => stream::iter(chunks).map(|chunk| Ok(Frame::data(chunk))).boxed(),
    };
    let mut response = Response::new(StreamBody::new(frames));
    *response.status_mut() = StatusCode::from_u16(reply.status).unwrap_or(StatusCode::INTERNAL_SERVER_ERROR);
    *response.headers_mut() = reply.headers;
    if let Some(length) = length {
        response.headers_mut().insert(CONTENT_LENGTH, length.into());
    }
    response
}

fn broken_off(chunks: Chunks, cut: Cut) -> Frames {
    let sent = chunks.scan(cut.after, |left, mut chunk| {
        (*left > 0).then(|| {
            chunk.truncate(*left);
            *left -= chunk.len();
            Ok(Frame::data(chunk))
        })
    });
    let end = async move {
        if cut.stall {
            std::future::pending::<()>().await;
        }
        // hyper flushes what it has buffered only while the body is pending.
        tokio::time::sleep(Duration::from_millis(20)).await;
        Err(io::ErrorKind::ConnectionReset.into())
    };
    stream::iter(sent).chain(stream::once(end)).boxed()
}
