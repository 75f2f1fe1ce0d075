//! Turns bytes into calls of the C interface, valid and malformed, and checks the outcomes.

extern crate rustsemival;

use std::ffi::{CStr, CString, c_char, c_int, c_void};
use std::ptr::{null, null_mut};

type Handle = *mut c_void;

unsafe extern "C" {
    fn rsv_message() -> *const c_char;
    fn rsv_polynomial_new(
        p: u64,
        count: usize,
        exponents: *const usize,
        texts: *const *const c_char,
        out: *mut Handle,
    ) -> c_int;
    fn rsv_polynomial_free(f: Handle);
    fn rsv_polynomial_term_count(f: Handle, count: *mut usize) -> c_int;
    fn rsv_polynomial_term(
        f: Handle,
        index: usize,
        exponent: *mut usize,
        text: *mut *const c_char,
    ) -> c_int;
    fn rsv_remainder(
        kind: c_int,
        f: Handle,
        count: usize,
        list: *const Handle,
        precision: usize,
        reached: *mut usize,
        out: *mut Handle,
    ) -> c_int;
    fn rsv_semigroup_new(kind: c_int, count: usize, list: *const Handle, out: *mut Handle)
    -> c_int;
    fn rsv_semigroup_generators(
        semigroup: Handle,
        count: *mut usize,
        generators: *mut *const usize,
    ) -> c_int;
    fn rsv_semigroup_free(semigroup: Handle);
    fn rsv_basis_new(kind: c_int, count: usize, list: *const Handle, out: *mut Handle) -> c_int;
    fn rsv_basis_count(basis: Handle, count: *mut usize) -> c_int;
    fn rsv_basis_free(basis: Handle);
    fn rsv_binomials_new(count: usize, values: *const usize, out: *mut Handle) -> c_int;
    fn rsv_binomials_pair(
        binomials: Handle,
        index: usize,
        left: *mut *const usize,
        right: *mut *const usize,
    ) -> c_int;
    fn rsv_binomials_free(binomials: Handle);
}

struct Bytes<'a>(std::slice::Iter<'a, u8>);

impl Bytes<'_> {
    fn below(&mut self, bound: usize) -> usize {
        self.0.next().map_or(0, |&byte| usize::from(byte) % bound)
    }

    fn rarely(&mut self) -> bool {
        self.below(64) == 63
    }

    /// Small, so that valid input is quick, or too large to be valid.
    fn exponent(&mut self) -> usize {
        if self.rarely() { [1 << 60, usize::MAX][self.below(2)] } else { self.below(20) }
    }

    fn text(&mut self) -> CString {
        const VALID: [&str; 6] = ["1", "-1", "0", "2/3", "5", "-123456789012345678901234567890"];
        if self.rarely() {
            let length = self.below(5);
            CString::new((0..length).map(|_| b"0123-/+ _x\xff"[self.below(11)]).collect::<Vec<_>>())
                .unwrap()
        } else {
            CString::new(VALID[self.below(VALID.len())]).unwrap()
        }
    }

    fn pointer<T>(&mut self, array: &[T]) -> *const T {
        if self.rarely() { null() } else { array.as_ptr() }
    }
}

/// Whether a call succeeded. It must not report a bug, and has a message exactly if it failed.
fn succeeded(status: c_int) -> bool {
    // SAFETY: the message is a string that lives until the next call.
    let message = unsafe { CStr::from_ptr(rsv_message()) };
    assert!(
        (0..4).contains(&status) && message.is_empty() == (status == 0),
        "{status}: {message:?}"
    );
    status == 0
}

fn polynomial(bytes: &mut Bytes, characteristic: u64) -> Handle {
    let count = bytes.below(4) + 1;
    let exponents: Vec<usize> = (0..count).map(|_| bytes.exponent()).collect();
    let texts: Vec<CString> = (0..count).map(|_| bytes.text()).collect();
    let pointers: Vec<_> =
        texts.iter().map(|text| bytes.pointer(text.as_bytes_with_nul()).cast()).collect();
    let (p, mut f) =
        (if bytes.rarely() { bytes.below(12) as u64 } else { characteristic }, null_mut());
    // SAFETY: the arrays are null or have `count` entries.
    let status = unsafe {
        rsv_polynomial_new(
            p,
            count,
            bytes.pointer(&exponents),
            bytes.pointer(&pointers),
            &raw mut f,
        )
    };
    assert_eq!(succeeded(status), !f.is_null());
    f
}

/// Returns whether the input had a semigroup.
pub fn exercise(data: &[u8]) -> bool {
    let bytes = &mut Bytes(data.iter());
    let characteristic = [0, 0, 2, 7, 32003, u64::MAX - 58][bytes.below(6)];
    let kind = if bytes.rarely() { -1 } else { bytes.below(2) as c_int };
    let list: Vec<Handle> =
        (0..=bytes.below(4)).map(|_| polynomial(bytes, characteristic)).collect();
    let values: Vec<usize> = (0..bytes.below(5)).map(|_| bytes.exponent()).collect();
    let [mut semigroup, mut basis, mut rest, mut binomials] = [null_mut(); 4];
    let (mut generators, mut elements, mut terms, mut number, mut array, mut text) =
        (0, 0, 0, 0, null(), null());
    // SAFETY: each handle is null or live, and each array is null or has its count of entries.
    unsafe {
        let answered =
            succeeded(rsv_semigroup_new(kind, list.len(), list.as_ptr(), &raw mut semigroup));
        assert_eq!(
            succeeded(rsv_basis_new(kind, list.len(), list.as_ptr(), &raw mut basis)),
            answered
        );
        assert_eq!(
            succeeded(rsv_semigroup_generators(semigroup, &raw mut generators, &raw mut array)),
            answered
        );
        assert_eq!(succeeded(rsv_basis_count(basis, &raw mut elements)), answered);
        assert_eq!(generators, elements);
        assert!(!succeeded(rsv_basis_count(basis, null_mut())));
        succeeded(rsv_remainder(
            kind,
            list[0],
            list.len() - 1,
            bytes.pointer(&list[1..]),
            bytes.exponent(),
            &raw mut number,
            &raw mut rest,
        ));
        succeeded(rsv_polynomial_term_count(rest, &raw mut terms));
        let index = bytes.below(4);
        assert_eq!(
            succeeded(rsv_polynomial_term(rest, index, &raw mut number, &raw mut text)),
            index < terms
        );
        succeeded(rsv_binomials_new(values.len(), bytes.pointer(&values), &raw mut binomials));
        succeeded(rsv_binomials_pair(binomials, index, &raw mut array, &raw mut array));
        rsv_binomials_free(binomials);
        rsv_basis_free(basis);
        rsv_semigroup_free(semigroup);
        list.into_iter().chain([rest]).for_each(|f| rsv_polynomial_free(f));
        answered
    }
}
