//! Independent jobs, shared between the calling thread and the helpers.

use super::{CONTEXT, Context, Settings, poll, stop, within};
use crate::error::{Error, Result};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError, mpsc};
use std::thread;
use std::time::{Duration, Instant};

/// Starting and ending a thread cost about 0.15 ms on the benchmark's smallest rows, so less work
/// than this starts none.
const WORTH_A_THREAD: Duration = Duration::from_millis(1);
/// The same for waking one, which takes tens of microseconds.
const WORTH_A_HELPER: Duration = Duration::from_micros(60);
/// A thread that goes to sleep is late by tens of microseconds, so it stays awake for this long.
const SHORT_WAIT: Duration = Duration::from_micros(300);
const POLL_INTERVAL: Duration = Duration::from_millis(20);

/// How many threads would share jobs that take this long together.
pub fn threads_for(cost: Duration) -> usize {
    CONTEXT.with_borrow(|context| {
        let Some(Context { settings, crew: Some(crew), .. }) = context else { return 1 };
        let is_started = crew.try_lock().is_ok_and(|crew| crew.is_started());
        let least = if is_started { WORTH_A_HELPER } else { WORTH_A_THREAD };
        (1 + cost.as_nanos() / least.as_nanos()).min(settings.threads as u128) as usize
    })
}

/// Applies `job` to every item, in order. `cost` estimates the time of all the jobs together.
pub fn map<T: Send, U: Send>(items: Vec<T>, cost: Duration, job: impl Fn(T) -> U + Sync) -> Vec<U> {
    let threads = if items.len() > 1 { threads_for(cost).min(items.len()) } else { 1 };
    if threads == 1 {
        return items.into_iter().map(job).collect();
    }
    let results = Mutex::new(std::iter::repeat_with(|| None).take(items.len()).collect::<Vec<_>>());
    let queue = Mutex::new(items.into_iter().enumerate());
    let next = || queue.lock().unwrap_or_else(PoisonError::into_inner).next();
    on_threads(threads, &|| {
        while let Some((index, item)) = next() {
            let result = job(item);
            results.lock().unwrap_or_else(PoisonError::into_inner)[index] = Some(result);
        }
    });
    results.into_inner().unwrap_or_else(PoisonError::into_inner).into_iter().flatten().collect()
}

/// Runs `work` on this thread, and on as many others as there are for the count.
fn on_threads(count: usize, work: &(dyn Fn() + Sync)) {
    let Some(Context { settings, crew: Some(crew), .. }) = CONTEXT.with_borrow(Clone::clone) else {
        return work();
    };
    let mut crew = crew.lock().unwrap_or_else(PoisonError::into_inner);
    let Some(pool) = crew.pool(count - 1, &settings) else {
        drop(crew);
        return work();
    };
    let abandoned = Arc::new(AtomicBool::new(false));
    let share = |settings: Settings| {
        let context = Context { settings, abandoned: Some(abandoned.clone()), crew: None };
        within(context, work).inspect_err(|_| abandoned.store(true, Ordering::Relaxed))
    };
    let shares = pool.in_place_scope(|scope| {
        let (sender, receiver) = mpsc::channel();
        for _ in 0..pool.current_num_threads().min(count - 1) {
            let (sender, share) = (sender.clone(), &share);
            let detached = Settings { interrupted: || false, report: None, ..settings };
            scope.spawn(move |_| drop(sender.send(share(detached))));
        }
        drop(sender);
        let mut shares = vec![share(settings)];
        shares.extend(await_helpers(&receiver, &abandoned));
        shares
    });
    // A thread that merely gave way reports an interrupt; the cause is the other error.
    let failures = shares.into_iter().filter_map(Result::err);
    if let Some(error) = failures.min_by_key(|error| *error == Error::Interrupted) {
        stop(error);
    }
}

/// Collects the helpers' results, and keeps watching for an interrupt meanwhile.
fn await_helpers(from: &mpsc::Receiver<Result<()>>, abandoned: &AtomicBool) -> Vec<Result<()>> {
    let (mut shares, started) = (Vec::new(), Instant::now());
    loop {
        let is_short = started.elapsed() < SHORT_WAIT;
        match from.recv_timeout(if is_short { Duration::ZERO } else { POLL_INTERVAL }) {
            Ok(share) => shares.push(share),
            Err(mpsc::RecvTimeoutError::Disconnected) => return shares,
            Err(mpsc::RecvTimeoutError::Timeout) if is_short => thread::yield_now(),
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
