//! Receives Kobana's webhooks: verify, store, answer, and only then process.
//!
//! ```sh
//! KOBANA_WEBHOOK_SECRET=… cargo run -p receiver -- 127.0.0.1:3000 inbox.sqlite
//! ```

mod inbox;
mod worker;

use std::error::Error;
use std::process::ExitCode;
use std::sync::mpsc::{self, SyncSender};
use std::sync::{Arc, Mutex, PoisonError};

use axum::Router;
use axum::extract::{FromRef, State};
use axum::http::StatusCode;
use axum::routing::post;
use kobana::webhooks::{Incoming, Verifier};
use rusqlite::Connection;

#[derive(Clone)]
struct App {
    verifier: Verifier,
    database: Arc<Mutex<Connection>>,
    wake_worker: SyncSender<()>,
}

impl FromRef<App> for Verifier {
    fn from_ref(app: &App) -> Self {
        app.verifier.clone()
    }
}

/// The extractor has answered 498 already if the signature is bad. Kobana sends a delivery again after a 500 and after
/// no other status, so 200 waits for the commit.
async fn receive(State(app): State<App>, incoming: Incoming) -> StatusCode {
    let stored = tokio::task::spawn_blocking(move || {
        let database = app.database.lock().unwrap_or_else(PoisonError::into_inner);
        inbox::store(&database, &incoming)
            .inspect_err(|error| eprintln!("cannot store a delivery: {error}"))?;
        // A full channel means that the worker is due to look anyway.
        let _ = app.wake_worker.try_send(());
        Ok::<_, rusqlite::Error>(())
    });
    match stored.await {
        Ok(Ok(())) => StatusCode::OK,
        _ => StatusCode::INTERNAL_SERVER_ERROR,
    }
}

async fn serve() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let [address, path] = arguments.as_slice() else {
        return Err("usage: receiver ADDRESS DATABASE".into());
    };
    let secret = std::env::var("KOBANA_WEBHOOK_SECRET").map_err(|_| "set KOBANA_WEBHOOK_SECRET")?;
    let (wake_worker, wakes) = mpsc::sync_channel(1);
    let app = App {
        verifier: Verifier::new(secret)?,
        database: Arc::new(Mutex::new(inbox::open(path.as_ref())?)),
        wake_worker,
    };
    let database = inbox::open(path.as_ref())?;
    std::thread::spawn(move || worker::run(database, &wakes));

    let listener = tokio::net::TcpListener::bind(&*address.to_string_lossy()).await?;
    println!("listening on http://{}/webhooks", listener.local_addr()?);
    let router = Router::new()
        .route("/webhooks", post(receive))
        .with_state(app);
    Ok(axum::serve(listener, router).await?)
}

#[tokio::main]
async fn main() -> ExitCode {
    let Err(error) = serve().await else {
        return ExitCode::SUCCESS;
    };
    eprintln!("{error}");
    ExitCode::FAILURE
}
