//! Independent jobs on scoped threads. No thread outlives a call, so a later fork is safe.

use super::{CONTEXT, Context, Settings, poll, stop, within};
use crate::error::{Error, Result};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError, mpsc};
use std::thread;
use std::time::Duration;

/// A thread cost about 0.15 ms on the benchmark's smallest rows, so less work than this gets none.
const WORTH_A_THREAD: Duration = Duration::from_millis(1);
const POLL_INTERVAL: Duration = Duration::from_millis(20);
/// A thread maps a stack and, with glibc, up to 128 MiB for an arena.
const THREAD_ADDRESS_SPACE: usize = 256 << 20;

/// Applies `job` to every item, in order. `cost` estimates the time of all the jobs together.
pub fn map<T: Send, U: Send>(items: Vec<T>, cost: Duration, job: impl Fn(T) -> U + Sync) -> Vec<U> {
    let Some(settings) = super::settings().filter(|_| cost >= WORTH_A_THREAD) else {
        return items.into_iter().map(job).collect();
    };
    let room = (settings.address_space_left)() / THREAD_ADDRESS_SPACE;
    let helpers = settings.threads.min(items.len()).saturating_sub(1).min(room);
    let abandoned = Arc::new(AtomicBool::new(false));
    let queue = Mutex::new(items.into_iter().enumerate());
    let next = || queue.lock().unwrap_or_else(PoisonError::into_inner).next();
    let work = |settings: Settings| -> Result<Vec<(usize, U)>> {
        let settings = Settings { threads: 1, ..settings };
        let context = Context { settings, abandoned: Some(abandoned.clone()) };
        within(context, || std::iter::from_fn(next).map(|(i, item)| (i, job(item))).collect())
            .inspect_err(|_| abandoned.store(true, Ordering::Relaxed))
    };
    let shares = thread::scope(|scope| {
        let (sender, receiver) = mpsc::channel();
        for _ in 0..helpers {
            let (sender, work) = (sender.clone(), &work);
            let detached = Settings { interrupted: || false, report: None, ..settings };
            // If the system refuses a thread, the others do its share.
            let _ = thread::Builder::new().spawn_scoped(scope, move || {
                let _ = sender.send(work(detached));
                // Settles the thread's share of the memory count.
                (settings.memory_in_use)();
            });
        }
        drop(sender);
        let mut shares = vec![work(settings)];
        shares.extend(await_helpers(&receiver, &abandoned));
        shares
    });
    in_order(shares)
}

/// Collects the helpers' results, and keeps watching for an interrupt meanwhile.
fn await_helpers<T>(from: &mpsc::Receiver<Result<T>>, abandoned: &AtomicBool) -> Vec<Result<T>> {
    let mut shares = Vec::new();
    loop {
        match from.recv_timeout(POLL_INTERVAL) {
            Ok(share) => shares.push(share),
            Err(mpsc::RecvTimeoutError::Disconnected) => return shares,
            Err(mpsc::RecvTimeoutError::Timeout) => {
                let context = CONTEXT.with_borrow(Clone::clone);
                if let Some(Err(error)) = context.map(|context| within(context, poll)) {
                    abandoned.store(true, Ordering::Relaxed);
                    shares.push(Err(error));
                }
            }
        }
    }
}

fn in_order<U>(shares: Vec<Result<Vec<(usize, U)>>>) -> Vec<U> {
    let (mut results, mut failure) = (Vec::new(), None);
    for share in shares {
        match share {
            Ok(share) => results.extend(share),
            // A thread that merely gave way reports an interrupt; the cause is the other error.
            Err(Error::Interrupted) if failure.is_some() => {}
            Err(error) => failure = Some(error),
        }
    }
    if let Some(error) = failure {
        stop(error);
    }
    results.sort_unstable_by_key(|(index, _)| *index);
    results.into_iter().map(|(_, result)| result).collect()
}
