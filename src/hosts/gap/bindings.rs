//! Written by `scripts/bindings` from `shim.h` and GAP's headers. Do not edit.

#![allow(non_snake_case)]

pub type Char = std::ffi::c_char;
pub type UInt2 = u16;
pub type Int = isize;
pub type UInt = usize;
pub type Bag = *mut OpaqueBag;
pub type Obj = Bag;
#[repr(C)]
#[derive(Debug)]
pub struct OpaqueBag {
    _unused: [u8; 0],
}
#[repr(C)]
pub struct rsv_api {
    pub True: *mut *mut OpaqueBag,
    pub False: *mut *mut OpaqueBag,
    pub Fail: *mut *mut OpaqueBag,
    pub CALL_WITH_CATCH: ::std::option::Option<unsafe extern "C" fn(arg1: Obj, arg2: Obj) -> Obj>,
    pub GAP_IsSmallInt: ::std::option::Option<unsafe extern "C" fn(arg1: Obj) -> std::ffi::c_int>,
    pub GAP_IsLargeInt: ::std::option::Option<unsafe extern "C" fn(arg1: Obj) -> std::ffi::c_int>,
    pub GAP_ValueInt: ::std::option::Option<unsafe extern "C" fn(arg1: Obj) -> Int>,
    pub GAP_SizeInt: ::std::option::Option<unsafe extern "C" fn(arg1: Obj) -> Int>,
    pub GAP_AddrInt: ::std::option::Option<unsafe extern "C" fn(arg1: Obj) -> *const UInt>,
    pub GAP_NewObjIntFromInt: ::std::option::Option<unsafe extern "C" fn(arg1: Int) -> Obj>,
    pub GAP_LenList: ::std::option::Option<unsafe extern "C" fn(arg1: Obj) -> UInt>,
    pub GAP_ElmList: ::std::option::Option<unsafe extern "C" fn(arg1: Obj, arg2: UInt) -> Obj>,
    pub GAP_NewPrecord: ::std::option::Option<unsafe extern "C" fn(arg1: Int) -> Obj>,
    pub GAP_AssRecord: ::std::option::Option<unsafe extern "C" fn(arg1: Obj, arg2: Obj, arg3: Obj)>,
    pub GAP_IsString: ::std::option::Option<unsafe extern "C" fn(arg1: Obj) -> std::ffi::c_int>,
    pub GAP_LenString: ::std::option::Option<unsafe extern "C" fn(arg1: Obj) -> UInt>,
    pub GAP_CSTR_STRING:
        ::std::option::Option<unsafe extern "C" fn(arg1: Obj) -> *mut std::ffi::c_char>,
    pub RNamName: ::std::option::Option<unsafe extern "C" fn(arg1: *const Char) -> UInt>,
    pub AssPRec: ::std::option::Option<unsafe extern "C" fn(arg1: Obj, arg2: UInt, arg3: Obj)>,
    pub GAP_ValueGlobalVariable:
        ::std::option::Option<unsafe extern "C" fn(arg1: *const std::ffi::c_char) -> Obj>,
}
unsafe extern "C" {
    pub fn rsv_gap_dispatch(operation: Obj, field: Obj, arguments: Obj, settings: Obj) -> Obj;
    pub fn rsv_gap_replace(call: *const Obj, otherwise: *mut Obj) -> Obj;
    pub static mut rsv_api: rsv_api;
    pub fn rsv_interrupted() -> std::ffi::c_int;
    pub fn rsv_new_integer(words: *const UInt, signed_count: Int) -> Obj;
    pub fn rsv_new_string(text: *const std::ffi::c_char, length: UInt) -> Obj;
    pub fn rsv_new_list(capacity: UInt) -> Obj;
    pub fn rsv_new_list_of_type(type_number: UInt, capacity: UInt) -> Obj;
    pub fn rsv_assign(list: Obj, position: UInt, entry: Obj) -> Obj;
    pub fn rsv_shared() -> Obj;
    pub fn rsv_type_number(obj: Obj) -> UInt;
    pub fn rsv_component(record: Obj, name: UInt) -> Obj;
    pub fn rsv_new_object(type_number: UInt, type_: Obj, capacity: UInt) -> Obj;
    pub fn rsv_type(object: Obj) -> Obj;
    pub fn rsv_store(transitions: Obj, object: Obj, name: UInt, value: Obj) -> std::ffi::c_int;
    pub fn rsv_learn(transitions: Obj, before: Obj, name: UInt, after: Obj);
    pub fn rsv_read_integers(
        list: Obj,
        start: UInt,
        count: UInt,
        numbers: *mut Int,
    ) -> std::ffi::c_int;
    pub fn rsv_append_integers(list: Obj, numbers: *const Int, count: UInt);
    pub fn rsv_satisfies(filter: Obj, obj: Obj) -> std::ffi::c_int;
    pub fn rsv_is_plain_list(obj: Obj) -> std::ffi::c_int;
    pub fn rsv_is_function(obj: Obj) -> std::ffi::c_int;
    pub fn rsv_is_fraction(obj: Obj) -> std::ffi::c_int;
    pub fn rsv_residue(obj: Obj) -> Obj;
    pub fn rsv_numerator(fraction: Obj) -> Obj;
    pub fn rsv_denominator(fraction: Obj) -> Obj;
    pub fn rsv_fraction(numerator: Obj, denominator: Obj) -> Obj;
    pub fn rsv_look_up(
        table: Obj,
        indices: *const UInt2,
        count: UInt,
        list: Obj,
    ) -> std::ffi::c_int;
    pub fn rsv_module() -> *const std::ffi::c_void;
}
