//! Written by `scripts/bindings` from `shim.h` and GAP's headers. Do not edit.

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
unsafe extern "C" {
    pub static mut True: Obj;
    pub static mut False: Obj;
    pub static mut Fail: Obj;
    pub fn CALL_WITH_CATCH(func: Obj, args: Obj) -> Obj;
    pub fn GAP_IsSmallInt(obj: Obj) -> std::ffi::c_int;
    pub fn GAP_IsLargeInt(obj: Obj) -> std::ffi::c_int;
    pub fn GAP_MakeObjInt(limbs: *const UInt, size: Int) -> Obj;
    pub fn GAP_NewObjIntFromInt(val: Int) -> Obj;
    pub fn GAP_ValueInt(arg1: Obj) -> Int;
    pub fn GAP_SizeInt(obj: Obj) -> Int;
    pub fn GAP_AddrInt(obj: Obj) -> *const UInt;
    pub fn GAP_LenList(list: Obj) -> UInt;
    pub fn GAP_AssList(list: Obj, pos: UInt, val: Obj);
    pub fn GAP_ElmList(list: Obj, pos: UInt) -> Obj;
    pub fn GAP_NewPlist(capacity: Int) -> Obj;
    pub fn GAP_AssRecord(rec: Obj, name: Obj, val: Obj);
    pub fn GAP_NewPrecord(capacity: Int) -> Obj;
    pub fn GAP_IsString(obj: Obj) -> std::ffi::c_int;
    pub fn GAP_LenString(string: Obj) -> UInt;
    pub fn GAP_CSTR_STRING(obj: Obj) -> *mut std::ffi::c_char;
    pub fn GAP_MakeStringWithLen(string: *const std::ffi::c_char, len: UInt) -> Obj;
    pub fn rsv_gap_dispatch(operation: Obj, field: Obj, arguments: Obj, settings: Obj) -> Obj;
    pub fn rsv_is_plain_list(obj: Obj) -> std::ffi::c_int;
    pub fn rsv_is_function(obj: Obj) -> std::ffi::c_int;
    pub fn rsv_is_fraction(obj: Obj) -> std::ffi::c_int;
    pub fn rsv_numerator(fraction: Obj) -> Obj;
    pub fn rsv_denominator(fraction: Obj) -> Obj;
    pub fn rsv_fraction(numerator: Obj, denominator: Obj) -> Obj;
    pub fn rsv_look_up(table: Obj, indices: *const UInt2, count: UInt) -> Obj;
    pub fn rsv_interrupted() -> std::ffi::c_int;
    pub fn rsv_module() -> *const std::ffi::c_void;
}
