//! The few curves that were last asked about, so that a further question costs only what is new.
//!
//! GAP code gives each curve object a serial number. That only says where to look: nothing is used
//! again unless the field and the arguments are equal, so a wrong number or a restored workspace
//! does no harm. A call takes its curve out of the list, so one that is nested in it starts afresh.

use super::content::Content;
use super::fields;
use super::object::Obj;
use super::results::{self, Results};
use super::write;
use arithmetic::Field;
use runtime::error::{Error, Result};
use runtime::{Settings, heap, locked};
use std::cell::OnceCell;
use std::iter::{empty, once};
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering};

const MOST_CURVES: usize = 8;
/// For all but the latest curve together.
const SPARE_BYTES: usize = 1 << 20;
/// All together take at most this part of the memory limit.
const PART_OF_LIMIT: usize = 8;
/// Less is within the error of the count of memory, and so is not worth a second attempt.
const NOTICEABLE_BYTES: usize = 1 << 16;
/// A field with parameters holds every denominator that it has met, and slows down with them.
const MOST_CALLS_WITH_PARAMETERS: usize = 64;
/// GAP code names at most this many in a call, and a field takes twice as many.
const MOST_PARAMETERS: usize = 256;

struct Curve {
    serial: usize,
    descriptor: Content,
    /// Elements of two equal fields with parameters do not mix, so later calls read theirs in this.
    field: OnceCell<Field>,
    results: Results,
    calls: usize,
    bytes: usize,
}

/// The curves that no running call uses, the latest first, and their bytes.
static IDLE: Mutex<Vec<Curve>> = Mutex::new(Vec::new());
static IDLE_BYTES: AtomicUsize = AtomicUsize::new(0);

pub type Operation<'a> = &'a dyn Fn(&Field, Option<&Results>) -> Result<Obj>;

/// Runs an operation over the field of a descriptor, with the results for a curve if it has one.
pub fn run(settings: Settings, serial: Option<usize>, field: Obj, job: Operation) -> Result<Obj> {
    let Some(serial) = serial else {
        return runtime::run(settings, || fields::over(field, &|k| job(k, None)));
    };
    loop {
        retain(Some(serial), SPARE_BYTES, settings.memory_limit / PART_OF_LIMIT);
        let (mut curve, mut known, before) = (None, 0, bytes_of_calls());
        let outcome = runtime::run(settings, || {
            let Some(descriptor) = Content::of(&mut once(Some(field))) else {
                return fields::over(field, &|k| job(k, None));
            };
            let curve = curve.insert(take(serial, descriptor));
            known = curve.results.count();
            curve.perform(field, job)
        });
        let Some(mut curve) = curve else { return outcome };
        match outcome {
            Err(Error::Memory { .. } | Error::TooMany(_) | Error::AddressSpace) => {
                let freed = curve.bytes + IDLE_BYTES.load(Ordering::Relaxed);
                let was_in_the_way = match outcome {
                    Err(Error::AddressSpace) => freed,
                    _ => curve.bytes,
                };
                if was_in_the_way < NOTICEABLE_BYTES {
                    return outcome;
                }
                retain(None, 0, 0);
                continue;
            }
            Err(Error::Internal(_)) => return outcome,
            // Series that were cut too early must not displace those that sufficed.
            Err(Error::MoreTermsNeeded { .. }) => curve.results.keep_newest(known),
            _ => curve.results.keep_newest(usize::MAX),
        }
        curve.bytes = bytes_of_calls().saturating_sub(before);
        put_back(curve, settings.memory_limit / PART_OF_LIMIT);
        return outcome;
    }
}

impl Curve {
    fn perform(&self, descriptor: Obj, job: Operation) -> Result<Obj> {
        let over = |k: &Field| match k {
            // Its elements are GAP's, and do not outlive the call.
            Field::Foreign(_) => job(k, None),
            _ => job(self.field.get_or_init(|| k.clone()), Some(&self.results)),
        };
        self.field.get().map_or_else(|| fields::over(descriptor, &over), over)
    }

    fn is_worth_keeping(&self) -> bool {
        let is_worn = matches!(self.field.get(), Some(Field::Parameters(k))
            if self.calls >= MOST_CALLS_WITH_PARAMETERS || !k.admits(empty(), MOST_PARAMETERS));
        self.results.count() > 0 && !is_worn
    }
}

fn take(serial: usize, descriptor: Content) -> Curve {
    let mut idle = locked(&IDLE);
    match idle.iter().position(|known| known.serial == serial && known.descriptor == descriptor) {
        Some(index) => {
            IDLE_BYTES.fetch_sub(idle[index].bytes, Ordering::Relaxed);
            idle.remove(index)
        }
        None => {
            let (field, results) = Default::default();
            Curve { serial, descriptor, field, results, calls: 0, bytes: 0 }
        }
    }
}

fn put_back(mut curve: Curve, most_bytes: usize) {
    curve.calls += 1;
    if curve.is_worth_keeping() {
        let serial = curve.serial;
        IDLE_BYTES.fetch_add(curve.bytes, Ordering::Relaxed);
        locked(&IDLE).insert(0, curve);
        retain(Some(serial), SPARE_BYTES, most_bytes);
    }
}

/// Drops what does not fit. The curve with the `latest` number need not fit into the `spare` bytes.
fn retain(latest: Option<usize>, mut spare: usize, mut most_bytes: usize) {
    let mut count = 0;
    locked(&IDLE).retain(|curve| {
        let of_spare = if Some(curve.serial) == latest { 0 } else { curve.bytes };
        let fits = count < MOST_CURVES && of_spare <= spare && curve.bytes <= most_bytes;
        if fits {
            (count, spare, most_bytes) = (count + 1, spare - of_spare, most_bytes - curve.bytes);
        } else {
            IDLE_BYTES.fetch_sub(curve.bytes, Ordering::Relaxed);
        }
        fits
    });
}

fn bytes_of_calls() -> usize {
    heap::in_use().saturating_sub(IDLE_BYTES.load(Ordering::Relaxed))
}

/// What counts against the memory limit of a call, which the idle curves do not. A large one goes
/// once the call needs half as much, so it adds at most half to the peak.
pub fn memory_in_use() -> usize {
    let (used, idle) = (bytes_of_calls(), IDLE_BYTES.load(Ordering::Relaxed));
    if idle > SPARE_BYTES && used > idle / 2 {
        retain(None, SPARE_BYTES, usize::MAX);
    }
    used
}

/// `rec(curves, bytes, built)`: what is kept, and how many algebras and rings have been made.
pub fn statistics() -> Obj {
    let curves = locked(&IDLE).len();
    Obj::record([
        ("curves", write::size(curves)),
        ("bytes", write::size(IDLE_BYTES.load(Ordering::Relaxed))),
        ("built", write::size(results::built())),
    ])
}
