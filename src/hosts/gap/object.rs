//! GAP objects, and the only calls into GAP's kernel.
//!
//! The collector moves the data of objects and scans only the C stack of GAP's thread. So an
//! [`Obj`] lives on that stack or inside a GAP list, is never sent to a thread, and no pointer to
//! its data outlives a call. An error in GAP is a longjmp. Only [`Obj::call`] and the allocations
//! of `guard.c` can raise one, and they catch it.

use super::bindings as gap;
use arithmetic::Scalar;
use arithmetic::integer::{self, Integer};
use runtime::error::Error;
use runtime::{glance, heed_pass, in_pieces, reserve, spend, stop};
use std::ffi::{c_int, c_void};
use std::ptr::NonNull;

/// A function of GAP, from the table that is filled before the module can be called.
macro_rules! api {
    ($name:ident) => {{
        // SAFETY: without every entry GAP does not load the module, and none changes afterwards.
        #[allow(unused_unsafe)]
        unsafe {
            gap::rsv_api.$name.unwrap_unchecked()
        }
    }};
}
pub(super) use api;

#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(transparent)]
pub struct Obj(NonNull<gap::OpaqueBag>);

/// Whether Ctrl-C was pressed, or GAP has passed its own memory limit.
pub fn interrupted() -> bool {
    // SAFETY: it only reads GAP's state, and clears a flag.
    unsafe { gap::rsv_interrupted() != 0 }
}

/// What GAP loads the module by.
pub fn module() -> *const c_void {
    // SAFETY: it only looks up symbols, and gives the address of a static.
    unsafe { gap::rsv_module() }
}

/// A plain list, whose entries can be read without running GAP code.
#[derive(Clone, Copy)]
pub struct List(Obj);

/// A mutable plain list that this module made.
#[derive(Clone, Copy)]
pub struct NewList(Obj);

impl Obj {
    /// # Safety
    /// `raw` is an object from GAP, and so not null.
    #[inline]
    pub unsafe fn new(raw: gap::Obj) -> Self {
        // SAFETY: the caller's contract.
        Self(unsafe { NonNull::new_unchecked(raw) })
    }

    /// What a function of `guard.c` returned.
    #[inline]
    pub(super) fn allocated(raw: gap::Obj) -> Self {
        NonNull::new(raw).map_or_else(|| stop(Error::Host), Self)
    }

    #[inline]
    pub fn raw(self) -> gap::Obj {
        self.0.as_ptr()
    }

    #[inline]
    fn satisfies(self, predicate: unsafe extern "C" fn(gap::Obj) -> c_int) -> bool {
        // SAFETY: the predicates of GAP and of the shim take any object.
        unsafe { predicate(self.raw()) != 0 }
    }

    pub fn boolean(value: bool) -> Self {
        // SAFETY: GAP sets these before it loads any module.
        unsafe { Self::new(if value { *gap::rsv_api.True } else { *gap::rsv_api.False }) }
    }

    pub fn fail() -> Self {
        // SAFETY: as in `boolean`.
        unsafe { Self::new(*gap::rsv_api.Fail) }
    }

    #[inline]
    pub fn signed_word(n: isize) -> Self {
        // SAFETY: it takes any number.
        unsafe { Self::new(api!(GAP_NewObjIntFromInt)(n)) }
    }

    #[inline]
    pub fn word(n: u64) -> Self {
        isize::try_from(n).map_or_else(|_| Self::integer(&n.into()), Self::signed_word)
    }

    pub fn integer(n: &Integer) -> Self {
        let (negative, words) = integer::words(n);
        heed_pass(size_of_val(words));
        let size = if negative { -(words.len() as isize) } else { words.len() as isize };
        // SAFETY: the words are on the Rust heap, which the collector leaves alone. GAP's words
        // have 64 bits too.
        Self::allocated(unsafe { gap::rsv_new_integer(words.as_ptr().cast(), size) })
    }

    pub fn rational(c: &Scalar) -> Self {
        match c {
            Scalar::Small(n) => Self::signed_word(*n as isize),
            Scalar::Whole(n) => Self::integer(n),
            // SAFETY: a ratio is in lowest terms with a denominator above 1, as GAP requires.
            _ => unsafe {
                Self::new(gap::rsv_fraction(
                    Self::integer(&c.numerator()).raw(),
                    Self::integer(c.denominator()).raw(),
                ))
            },
        }
    }

    pub fn string(text: &str) -> Self {
        // SAFETY: the pointer and the length are those of a live string.
        Self::allocated(unsafe { gap::rsv_new_string(text.as_ptr().cast(), text.len()) })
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
        // SAFETY: the new record is plain and mutable, and each name is a string.
        unsafe {
            let record = api!(GAP_NewPrecord)(N as isize);
            for (name, value) in components {
                api!(GAP_AssRecord)(record, Self::string(name).raw(), value.raw());
            }
            Self::new(record)
        }
    }

    #[inline]
    pub fn as_small(self) -> Option<isize> {
        self.immediate().filter(|bits| bits & 1 == 1).map(|bits| bits >> 2)
    }

    /// The bits of a small integer or of an element of a small field, which have no bag. The lowest
    /// one marks an integer, and the next an element.
    #[inline]
    pub fn immediate(self) -> Option<isize> {
        Some(self.raw().addr() as isize).filter(|bits| bits & 3 != 0)
    }

    /// The integer for an element of a small prime field.
    pub fn residue(self) -> Option<Self> {
        // SAFETY: it takes any object.
        NonNull::new(unsafe { gap::rsv_residue(self.raw()) }).map(Self)
    }

    pub fn as_integer(self) -> Option<Integer> {
        if !self.satisfies(api!(GAP_IsLargeInt)) {
            return self.as_small().map(Integer::from);
        }
        // SAFETY: the object is a large integer.
        let size = unsafe { api!(GAP_SizeInt)(self.raw()) };
        reserve::<u64>(size.unsigned_abs());
        spend(size.unsigned_abs());
        // SAFETY: it has that many words, which are copied before GAP runs again.
        Some(integer::from_words(size < 0, unsafe {
            std::slice::from_raw_parts(api!(GAP_AddrInt)(self.raw()).cast(), size.unsigned_abs())
        }))
    }

    #[inline]
    pub fn as_rational(self) -> Option<Scalar> {
        if let Some(n) = self.as_small() {
            return Some(Scalar::Small(n as i64));
        } else if !self.satisfies(gap::rsv_is_fraction) {
            return self.as_integer().map(Scalar::from);
        }
        // SAFETY: the object is a fraction.
        let (top, bottom) = unsafe {
            (Self::new(gap::rsv_numerator(self.raw())), Self::new(gap::rsv_denominator(self.raw())))
        };
        Some(Scalar::coprime(top.as_integer()?, bottom.as_integer()?))
    }

    pub fn as_string(self) -> Option<String> {
        // SAFETY: the object is a string of that length, which is copied before GAP runs again.
        let bytes = || unsafe {
            std::slice::from_raw_parts(
                api!(GAP_CSTR_STRING)(self.raw()).cast(),
                api!(GAP_LenString)(self.raw()),
            )
        };
        self.satisfies(api!(GAP_IsString)).then(|| String::from_utf8_lossy(bytes()).into_owned())
    }

    pub fn as_list(self) -> Option<List> {
        self.satisfies(gap::rsv_is_plain_list).then_some(List(self))
    }

    /// The entries at some indices, if this is a table of elements of a small finite field.
    pub fn look_up(self, indices: &[u16]) -> Option<Self> {
        let NewList(list) = NewList::new(indices.len());
        let mut is_found = true;
        in_pieces(indices.len(), |piece| {
            let (start, count) = (indices[piece.clone()].as_ptr(), piece.len());
            // SAFETY: it takes any table and checks each index, and the list has room for all pieces.
            is_found =
                is_found && unsafe { gap::rsv_look_up(self.raw(), start, count, list.raw()) } != 0;
        });
        is_found.then_some(list)
    }

    pub fn is_function(self) -> bool {
        self.satisfies(gap::rsv_is_function)
    }

    /// Calls a function, which may return nothing. `None` if it is none, or GAP threw an error.
    pub fn call(self, arguments: &[Self]) -> Option<Option<Self>> {
        // SAFETY: the arguments are a function and a list, and the call catches every longjmp.
        let caught = || unsafe {
            Self::new(api!(CALL_WITH_CATCH)(
                self.raw(),
                Self::list(arguments.iter().copied()).raw(),
            ))
        };
        let outcome = List(self.is_function().then(caught)?);
        (outcome.get(0) == Some(Self::boolean(true))).then(|| outcome.get(1))
    }
}

impl List {
    pub fn len(self) -> usize {
        // SAFETY: the object is a plain list.
        unsafe { api!(GAP_LenList)(self.0.raw()) }
    }

    /// `None` at a hole or past the end.
    #[inline]
    pub fn get(self, index: usize) -> Option<Obj> {
        // SAFETY: the object is a plain list, and the position is positive.
        NonNull::new(unsafe { api!(GAP_ElmList)(self.0.raw(), index + 1) }).map(Obj)
    }
}

impl NewList {
    pub fn new(capacity: usize) -> Self {
        // SAFETY: the capacity is that of a Rust collection, so it fits GAP's signed word.
        Self(Obj::allocated(unsafe { gap::rsv_new_list(capacity) }))
    }

    /// It may stop the computation, but not in a short list: the reply is made when that has ended.
    #[inline]
    pub fn set(self, index: usize, entry: Obj) {
        if index % 1024 == 1023 {
            glance();
        }
        // SAFETY: the list is plain and mutable, and the position is positive.
        Obj::allocated(unsafe { gap::rsv_assign(self.0.raw(), index + 1, entry.raw()) });
    }
}

impl From<NewList> for Obj {
    fn from(list: NewList) -> Self {
        list.0
    }
}
