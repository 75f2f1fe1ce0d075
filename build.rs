//! With the `gap` feature, compiles the few lines of C that GAP's macros need.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    #[cfg(feature = "gap")]
    compile_shim();
}

#[cfg(feature = "gap")]
fn compile_shim() {
    let setting = |name: &str| {
        println!("cargo::rerun-if-env-changed={name}");
        std::env::var(name)
            .unwrap_or_else(|_| panic!("{name} is not set: run ./configure GAPROOT && make"))
    };
    println!("cargo::rerun-if-changed=src/hosts/gap/shim.c");
    println!("cargo::rerun-if-changed=src/hosts/gap/shim.h");
    let mut build = cc::Build::new();
    for flag in setting("RUSTSEMIVAL_GAP_CPPFLAGS").split_whitespace() {
        build.flag(flag);
    }
    build.includes(std::env::split_paths(&setting("RUSTSEMIVAL_GAP_INCLUDE")));
    build.define("RSV_KERNEL_VERSION", setting("RUSTSEMIVAL_GAP_KERNEL").as_str());
    // GAP's inline functions have no external definition in every version, so they must inline.
    build.opt_level(2).extra_warnings(false).file("src/hosts/gap/shim.c").compile("shim");
    if std::env::var("CARGO_CFG_TARGET_OS").is_ok_and(|system| system == "macos") {
        println!("cargo::rustc-link-arg=-Wl,-undefined,dynamic_lookup");
    }
}
