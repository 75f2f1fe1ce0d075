//! The C interface. `include/rustsemival.h` states the contract of each function: every pointer
//! is null or valid for what the header says, which is all that the `unsafe` here relies on.

mod algebra;
mod binomials;
mod polynomial;

use crate::control;
use crate::error::{Error, Result, invalid};
use std::cell::RefCell;
use std::ffi::{CString, c_char, c_int};

thread_local! {
    static MESSAGE: RefCell<CString> = RefCell::default();
}

/// Runs the body of a C function, and turns its outcome into a status and a message.
fn status(body: impl FnOnce() -> Result<()>) -> c_int {
    let Err(error) = control::run(super::system::default_settings(), body) else {
        MESSAGE.take();
        return 0;
    };
    MESSAGE.set(CString::new(error.to_string()).unwrap_or_default());
    match error {
        Error::Invalid(_) => 1,
        Error::CommonDivisor(_) => 2,
        Error::Memory { .. } | Error::AddressSpace | Error::Overflow => 3,
        _ => 4,
    }
}

fn null<T>(name: &str) -> Result<T> {
    invalid(format!("{name} is null"))
}

unsafe fn input<'a, T>(pointer: *const T, name: &str) -> Result<&'a T> {
    // SAFETY: the header's contract.
    unsafe { pointer.as_ref() }.map_or_else(|| null(name), Ok)
}

unsafe fn array<'a, T>(pointer: *const T, count: usize, name: &str) -> Result<&'a [T]> {
    if count == 0 {
        Ok(&[])
    } else if pointer.is_null() {
        null(name)
    } else if count > isize::MAX as usize / size_of::<T>() {
        invalid(format!("the length of {name} is impossible"))
    } else {
        // SAFETY: the header's contract.
        Ok(unsafe { std::slice::from_raw_parts(pointer, count) })
    }
}

/// Writes through a pointer whose target may be uninitialised.
unsafe fn output<T>(pointer: *mut T, value: T, name: &str) -> Result<()> {
    if pointer.is_null() {
        return null(name);
    }
    // SAFETY: the header's contract.
    unsafe { pointer.write(value) };
    Ok(())
}

/// Stores a new handle in `out`, or null if `make` fails.
unsafe fn create<T>(out: *mut *mut T, make: impl FnOnce() -> Result<T>) -> c_int {
    // SAFETY: the header's contract.
    status(|| unsafe {
        output(out, std::ptr::null_mut(), "out")?;
        output(out, Box::into_raw(Box::new(make()?)), "out")
    })
}

unsafe fn destroy<T>(handle: *mut T) {
    if !handle.is_null() {
        // SAFETY: by the header's contract `create` made the handle, and it is freed once.
        drop(unsafe { Box::from_raw(handle) });
    }
}

fn entry<T>(list: &[T], index: usize) -> Result<&T> {
    list.get(index)
        .map_or_else(|| invalid(format!("the index {index} is not below {}", list.len())), Ok)
}

#[unsafe(no_mangle)]
extern "C" fn rsv_message() -> *const c_char {
    MESSAGE.with_borrow(|message| message.as_ptr())
}
