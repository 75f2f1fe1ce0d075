//! The GAP kernel module, with its one function:
//! `_RUSTSEMIVAL_KERNEL(operation, field, arguments, settings)`.
//!
//! The operation names a line of the table in `src/operations`. The function returns
//! `[true, answer]`, or `[kind, message, number]` for GAP code to raise the error. No answer
//! depends on an earlier call, although its time may: see [`kept`].

mod arguments;
mod bindings;
mod codec;
mod content;
mod curve;
pub mod equation;
pub mod fields;
mod foreign;
pub mod kept;
pub mod numerical;
mod object;
pub mod pages;
pub mod parameters;
mod projective;
pub mod read;
mod replies;
mod results;
pub mod space;
pub mod table;
pub mod together;
pub mod write;

use super::system;
use arguments::Arguments;
use bindings::Obj as Raw;
use object::Obj;
use runtime::Settings;
use runtime::error::{Error, Result};
use std::cell::Cell;
use std::ffi::c_void;
use std::hint::black_box;

thread_local! {
    /// The GAP function that shows progress. The settings of the running call keep it alive.
    static REPORTER: Cell<Option<Obj>> = const { Cell::new(None) };
    /// The GAP function that lists the elements of a small prime field in order, kept alive too.
    static RESIDUES: Cell<Option<Obj>> = const { Cell::new(None) };
}

#[unsafe(no_mangle)]
extern "C" fn Init__Dynamic() -> *const c_void {
    object::module()
}

/// Compiles only if this side has the signature that `shim.h` declares.
const _: [unsafe extern "C" fn(Raw, Raw, Raw, Raw) -> Raw; 2] =
    [rsv_gap_dispatch, bindings::rsv_gap_dispatch];

#[unsafe(no_mangle)]
unsafe extern "C" fn rsv_gap_dispatch(
    operation: Raw,
    field: Raw,
    arguments: Raw,
    settings: Raw,
) -> Raw {
    // SAFETY: GAP calls a function with objects.
    unsafe {
        dispatch(Obj::new(operation), Obj::new(field), Obj::new(arguments), Obj::new(settings))
            .raw()
    }
}

fn dispatch(operation: Obj, field: Obj, arguments: Obj, settings: Obj) -> Obj {
    let outer = (REPORTER.get(), RESIDUES.get());
    let outcome = read_settings(settings).and_then(|(settings, serial)| {
        kept::run(settings, serial, field, &|k, results| {
            let name = operation.as_string().ok_or_else(|| read::malformed("the operation"))?;
            table::perform(&name, Arguments::new(k, read::list(arguments)?).with(results))
        })
    });
    REPORTER.set(outer.0);
    RESIDUES.set(outer.1);
    // The collector must see the arguments on the stack until here.
    black_box((field, arguments, settings));
    match outcome {
        Ok(answer) => Obj::list([Obj::boolean(true), answer]),
        Err(error) => describe_in_any_case(&error),
    }
}

/// A message can quote its input, so even that may be too much for GAP.
fn describe_in_any_case(error: &Error) -> Obj {
    runtime::run(system::default_settings(), || Ok(describe(error)))
        .unwrap_or_else(|error| describe(&error))
}

fn describe(error: &Error) -> Obj {
    if matches!(
        error,
        Error::Interrupted | Error::Host | Error::Memory { .. } | Error::AddressSpace
    ) {
        system::release_memory();
    }
    let (kind, number) = match error {
        Error::CommonDivisor(divisor) => ("divisor", *divisor),
        Error::MoreTermsNeeded { divisor } => ("terms", *divisor),
        Error::Memory { .. } | Error::TooMany(_) => ("memory", 0),
        Error::Interrupted => ("interrupted", 0),
        Error::Host => ("thrown", 0),
        _ => ("error", 0),
    };
    Obj::list([Obj::string(kind), Obj::string(&error.to_string()), write::size(number)])
}

/// `[threads, memory limit in MiB, reporter, residues, serial number of the curve]`. Whatever is not
/// of its type means the default.
fn read_settings(settings: Obj) -> Result<(Settings, Option<usize>)> {
    let given = read::list(settings)?;
    let function =
        |index| given.get(index).filter(|&f| f != Obj::boolean(false) && f.is_function());
    RESIDUES.set(function(3));
    let serial = given.get(4).and_then(Obj::as_small).map(|n| n as usize);
    Ok((settings_from(given.get(0), given.get(1), function(2)), serial))
}

fn settings_from(threads: Option<Obj>, mebibytes: Option<Obj>, reporter: Option<Obj>) -> Settings {
    let defaults = system::default_settings();
    let positive = |given: Option<Obj>| given?.as_small().filter(|&n| n > 0).map(|n| n as usize);
    REPORTER.set(reporter);
    Settings {
        threads: positive(threads).unwrap_or(defaults.threads),
        memory_limit: positive(mebibytes)
            .map_or(defaults.memory_limit, |mebibytes| mebibytes.saturating_mul(1 << 20)),
        memory_in_use: kept::memory_in_use,
        interrupted: object::interrupted,
        report: reporter.map(|_| report as fn(&str)),
        ..defaults
    }
}

fn report(message: &str) {
    if REPORTER.get().is_some_and(|reporter| reporter.call(&[Obj::string(message)]).is_none()) {
        runtime::stop(Error::Host);
    }
}
