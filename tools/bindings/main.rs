//! Prints the declarations that the kernel module needs. The arguments go to clang.

/// Each must be exported by every GAP from 4.12 on: one missing symbol stops the module loading.
const OF_GAP: &str = "CALL_WITH_CATCH|True|False|Fail|GAP_(\
    IsSmallInt|IsLargeInt|ValueInt|SizeInt|AddrInt|MakeObjInt|NewObjIntFromInt|\
    NewPlist|LenList|ElmList|AssList|NewPrecord|AssRecord|\
    IsString|LenString|CSTR_STRING|MakeStringWithLen)";

fn main() -> Result<(), bindgen::BindgenError> {
    let bindings = bindgen::builder()
        .header("src/hosts/gap/shim.h")
        .clang_args(std::env::args().skip(1))
        .allowlist_item(OF_GAP)
        .allowlist_function("rsv_.*")
        .ctypes_prefix("std::ffi")
        .merge_extern_blocks(true)
        .sort_semantically(true)
        .generate_comments(false)
        .layout_tests(false)
        .disable_header_comment()
        .rust_target(bindgen::RustTarget::stable(89, 0).expect("a stable version"))
        .rust_edition(bindgen::RustEdition::Edition2024)
        .generate()?;
    println!("//! Written by `scripts/bindings` from `shim.h` and GAP's headers. Do not edit.\n");
    print!("{bindings}");
    Ok(())
}
