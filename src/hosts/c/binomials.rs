//! `rsv_binomials`.

use super::{array, create, destroy, entry, input, output, status};
use std::ffi::c_int;

struct Binomials(Vec<[Vec<usize>; 2]>);

#[unsafe(no_mangle)]
unsafe extern "C" fn rsv_binomials_new(
    count: usize,
    values: *const usize,
    out: *mut *mut Binomials,
) -> c_int {
    // SAFETY: the header's contract.
    unsafe {
        create(out, || crate::kernel_binomials(array(values, count, "values")?).map(Binomials))
    }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn rsv_binomials_free(binomials: *mut Binomials) {
    // SAFETY: the header's contract.
    unsafe { destroy(binomials) }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn rsv_binomials_count(binomials: *const Binomials, count: *mut usize) -> c_int {
    // SAFETY: the header's contract.
    status(|| unsafe { output(count, input(binomials, "binomials")?.0.len(), "count") })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn rsv_binomials_pair(
    binomials: *const Binomials,
    index: usize,
    left: *mut *const usize,
    right: *mut *const usize,
) -> c_int {
    // SAFETY: the header's contract.
    status(|| unsafe {
        let pair = entry(&input(binomials, "binomials")?.0, index)?;
        output(left, pair[0].as_ptr(), "left")?;
        output(right, pair[1].as_ptr(), "right")
    })
}
