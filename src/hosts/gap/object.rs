//! GAP objects, and the only calls into GAP's kernel.
//!
//! The collector moves the data of objects and scans only the C stack of GAP's thread. So an
//! [`Obj`] lives on that stack or inside a GAP list, is never sent to a thread, and no pointer to
//! its data outlives a call. Nothing here runs GAP code but [`Obj::call`], which catches errors.

use crate::arithmetic::Rational;
use crate::arithmetic::integer::{self, Integer};
use crate::control::{reserve, spend};
use std::ffi::{c_char, c_int, c_void};
use std::ptr::NonNull;

#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(transparent)]
pub struct Obj(NonNull<c_void>);

// SAFETY: the signatures are those of GAP's headers and `shim.c`. The functions marked safe
// accept any object.
unsafe extern "C" {
    static True: Obj;
    static False: Obj;
    static Fail: Obj;

    safe fn GAP_IsSmallInt(obj: Obj) -> c_int;
    safe fn GAP_IsLargeInt(obj: Obj) -> c_int;
    safe fn GAP_IsString(obj: Obj) -> c_int;
    safe fn GAP_NewObjIntFromInt(value: isize) -> Obj;
    safe fn GAP_NewPlist(capacity: isize) -> Obj;
    safe fn GAP_NewPrecord(capacity: isize) -> Obj;
    safe fn rsv_is_plain_list(obj: Obj) -> c_int;
    safe fn rsv_is_function(obj: Obj) -> c_int;
    safe fn rsv_is_fraction(obj: Obj) -> c_int;
    pub safe fn rsv_interrupted() -> c_int;
    pub safe fn rsv_module() -> *mut c_void;

    fn GAP_ValueInt(obj: Obj) -> isize;
    fn GAP_SizeInt(obj: Obj) -> isize;
    fn GAP_AddrInt(obj: Obj) -> *const u64;
    fn GAP_MakeObjInt(words: *const u64, size: isize) -> Obj;
    fn GAP_LenList(list: Obj) -> usize;
    fn GAP_ElmList(list: Obj, position: usize) -> Option<Obj>;
    fn GAP_AssList(list: Obj, position: usize, value: Obj);
    fn GAP_AssRecord(record: Obj, name: Obj, value: Obj);
    fn GAP_LenString(string: Obj) -> usize;
    fn GAP_CSTR_STRING(string: Obj) -> *const u8;
    fn GAP_MakeStringWithLen(text: *const c_char, length: usize) -> Obj;
    fn CALL_WITH_CATCH(function: Obj, arguments: Obj) -> Obj;
    fn rsv_numerator(fraction: Obj) -> Obj;
    fn rsv_denominator(fraction: Obj) -> Obj;
    fn rsv_fraction(numerator: Obj, denominator: Obj) -> Obj;
}

/// A plain list, whose entries can be read without running GAP code.
#[derive(Clone, Copy)]
pub struct List(Obj);

/// A mutable plain list that this module made.
#[derive(Clone, Copy)]
pub struct NewList(Obj);

impl Obj {
    pub fn boolean(value: bool) -> Self {
        // SAFETY: GAP sets these before it loads any module.
        unsafe { if value { True } else { False } }
    }

    pub fn fail() -> Self {
        // SAFETY: as in `boolean`.
        unsafe { Fail }
    }

    #[inline]
    pub fn word(n: u64) -> Self {
        isize::try_from(n).map_or_else(|_| Self::integer(&n.into()), |n| GAP_NewObjIntFromInt(n))
    }

    pub fn integer(n: &Integer) -> Self {
        let (negative, words) = integer::words(n);
        let size = words.len() as isize;
        // SAFETY: the words are on the Rust heap, which the collector leaves alone.
        unsafe { GAP_MakeObjInt(words.as_ptr(), if negative { -size } else { size }) }
    }

    pub fn rational(c: &Rational) -> Self {
        match c {
            Rational::Small(n) => GAP_NewObjIntFromInt(*n as isize),
            Rational::Whole(n) => Self::integer(n),
            // SAFETY: a ratio is in lowest terms with a denominator above 1, as GAP requires.
            Rational::Ratio(pair) => unsafe {
                rsv_fraction(Self::integer(&pair.0), Self::integer(&pair.1))
            },
        }
    }

    pub fn string(text: &str) -> Self {
        // SAFETY: the pointer and the length are those of a live string.
        unsafe { GAP_MakeStringWithLen(text.as_ptr().cast(), text.len()) }
    }

    /// The entries must be made one at a time, or already be on the stack.
    pub fn list(entries: impl IntoIterator<Item = Self>) -> Self {
        let entries = entries.into_iter();
        let list = NewList::new(entries.size_hint().0);
        for (index, entry) in entries.enumerate() {
            list.set(index, entry);
        }
        list.0
    }

    /// The values must already be on the stack.
    pub fn record<const N: usize>(components: [(&str, Self); N]) -> Self {
        let record = GAP_NewPrecord(N as isize);
        for (name, value) in components {
            // SAFETY: the record is plain and mutable, and the name is a string.
            unsafe { GAP_AssRecord(record, Self::string(name), value) }
        }
        record
    }

    #[inline]
    pub fn as_small(self) -> Option<isize> {
        // SAFETY: the object is a small integer.
        (GAP_IsSmallInt(self) != 0).then(|| unsafe { GAP_ValueInt(self) })
    }

    pub fn as_integer(self) -> Option<Integer> {
        if GAP_IsLargeInt(self) == 0 {
            return self.as_small().map(Integer::from);
        }
        // SAFETY: the object is a large integer.
        let size = unsafe { GAP_SizeInt(self) };
        reserve::<u64>(size.unsigned_abs());
        spend(size.unsigned_abs());
        // SAFETY: it has that many words, which are copied before GAP runs again.
        Some(integer::from_words(size < 0, unsafe {
            std::slice::from_raw_parts(GAP_AddrInt(self), size.unsigned_abs())
        }))
    }

    #[inline]
    pub fn as_rational(self) -> Option<Rational> {
        if let Some(n) = self.as_small() {
            return Some(Rational::Small(n as i64));
        } else if rsv_is_fraction(self) == 0 {
            return self.as_integer().map(Rational::from);
        }
        // SAFETY: the object is a fraction.
        let (top, bottom) = unsafe { (rsv_numerator(self), rsv_denominator(self)) };
        Some(Rational::coprime(top.as_integer()?, bottom.as_integer()?))
    }

    pub fn as_string(self) -> Option<String> {
        // SAFETY: the object is a string of that length, which is copied before GAP runs again.
        let bytes =
            || unsafe { std::slice::from_raw_parts(GAP_CSTR_STRING(self), GAP_LenString(self)) };
        (GAP_IsString(self) != 0).then(|| String::from_utf8_lossy(bytes()).into_owned())
    }

    pub fn as_list(self) -> Option<List> {
        (rsv_is_plain_list(self) != 0).then_some(List(self))
    }

    pub fn is_function(self) -> bool {
        rsv_is_function(self) != 0
    }

    /// Calls a function, which may return nothing. `None` if it is none, or GAP threw an error.
    pub fn call(self, arguments: &[Self]) -> Option<Option<Self>> {
        // SAFETY: the arguments are a function and a list, and the call catches every longjmp.
        let caught = || unsafe { CALL_WITH_CATCH(self, Self::list(arguments.iter().copied())) };
        let outcome = List(self.is_function().then(caught)?);
        (outcome.get(0) == Some(Self::boolean(true))).then(|| outcome.get(1))
    }
}

impl List {
    pub fn len(self) -> usize {
        // SAFETY: the object is a plain list.
        unsafe { GAP_LenList(self.0) }
    }

    /// `None` at a hole or past the end.
    #[inline]
    pub fn get(self, index: usize) -> Option<Obj> {
        // SAFETY: the object is a plain list, and the position is positive.
        unsafe { GAP_ElmList(self.0, index + 1) }
    }
}

impl NewList {
    pub fn new(capacity: usize) -> Self {
        Self(GAP_NewPlist(capacity as isize))
    }

    pub fn set(self, index: usize, entry: Obj) {
        // SAFETY: the list is plain and mutable, so the assignment raises no error.
        unsafe { GAP_AssList(self.0, index + 1, entry) }
    }
}
