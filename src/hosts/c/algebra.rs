//! `rsv_semigroup` and `rsv_basis`.

use super::polynomial::{Handle, list, valuation};
use super::{create, destroy, entry, input, output, status};
use crate::error::Error;
use std::ffi::c_int;

struct Semigroup {
    values: crate::Semigroup,
    generators: Vec<usize>,
}

struct Basis(Vec<Handle>);

#[unsafe(no_mangle)]
unsafe extern "C" fn rsv_semigroup_new(
    code: c_int,
    count: usize,
    generators: *const *const Handle,
    out: *mut *mut Semigroup,
) -> c_int {
    // SAFETY: the header's contract.
    unsafe {
        create(out, || {
            let values = crate::semigroup_of_values(
                valuation(code)?,
                &list(generators, count, "generators")?,
            )?;
            Ok(Semigroup { generators: values.minimal_generators(), values })
        })
    }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn rsv_semigroup_free(semigroup: *mut Semigroup) {
    // SAFETY: the header's contract.
    unsafe { destroy(semigroup) }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn rsv_semigroup_generators(
    semigroup: *const Semigroup,
    count: *mut usize,
    generators: *mut *const usize,
) -> c_int {
    // SAFETY: the header's contract.
    status(|| unsafe {
        let minimal = &input(semigroup, "semigroup")?.generators;
        output(count, minimal.len(), "count")?;
        output(generators, minimal.as_ptr(), "generators")
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn rsv_semigroup_invariants(
    semigroup: *const Semigroup,
    conductor: *mut u64,
    genus: *mut u64,
) -> c_int {
    let word = |n: u128| u64::try_from(n).or(Err(Error::Overflow));
    // SAFETY: the header's contract.
    status(|| unsafe {
        let values = &input(semigroup, "semigroup")?.values;
        output(conductor, word(values.conductor())?, "conductor")?;
        output(genus, word(values.genus())?, "genus")
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn rsv_basis_new(
    code: c_int,
    count: usize,
    generators: *const *const Handle,
    out: *mut *mut Basis,
) -> c_int {
    // SAFETY: the header's contract.
    unsafe {
        create(out, || {
            let basis = crate::minimal_reduced_basis(
                valuation(code)?,
                &list(generators, count, "generators")?,
            )?;
            Ok(Basis(basis.into_iter().map(Handle::from).collect()))
        })
    }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn rsv_basis_free(basis: *mut Basis) {
    // SAFETY: the header's contract.
    unsafe { destroy(basis) }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn rsv_basis_count(basis: *const Basis, count: *mut usize) -> c_int {
    // SAFETY: the header's contract.
    status(|| unsafe { output(count, input(basis, "basis")?.0.len(), "count") })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn rsv_basis_element(
    basis: *const Basis,
    index: usize,
    element: *mut *const Handle,
) -> c_int {
    // SAFETY: the header's contract.
    status(|| unsafe { output(element, entry(&input(basis, "basis")?.0, index)?, "element") })
}
