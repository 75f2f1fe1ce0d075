//! Fetches the pages that a first call would fault in one by one, at a microsecond or more each.

use std::hint::black_box;

/// Small curves need no more of the heap.
const HEAP_BYTES: usize = 256 << 10;

pub fn fetch() {
    // The allocator keeps what is freed here.
    drop(black_box(vec![1u8; HEAP_BYTES]));
    #[cfg(target_os = "linux")]
    // SAFETY: the callback has the signature that the loader expects, and ignores the pointer.
    unsafe {
        libc::dl_iterate_phdr(Some(map_if_this_module), std::ptr::null_mut());
    }
}

#[cfg(target_os = "linux")]
unsafe extern "C" fn map_if_this_module(
    library: *mut libc::dl_phdr_info,
    _: usize,
    _: *mut libc::c_void,
) -> libc::c_int {
    /// From Linux 5.14 on. An older one refuses it, which does no harm.
    const MADV_POPULATE_READ: libc::c_int = 22;
    // SAFETY: the loader passes a library with that many headers.
    let (base, headers) = unsafe {
        let library = &*library;
        let headers = std::slice::from_raw_parts(library.dlpi_phdr, library.dlpi_phnum.into());
        (library.dlpi_addr as usize, headers)
    };
    let segments = headers.iter().filter(|header| header.p_type == libc::PT_LOAD).map(|header| {
        let start = base.wrapping_add(header.p_vaddr as usize);
        start..start + header.p_memsz as usize
    });
    let page = crate::hosts::system::page_size();
    let is_this = segments.clone().any(|segment| segment.contains(&(fetch as fn() as usize)));
    for segment in segments.filter(|_| is_this) {
        let start = segment.start / page * page;
        // SAFETY: the advice only maps pages of the module, and changes none.
        unsafe { libc::madvise(start as *mut _, segment.end - start, MADV_POPULATE_READ) };
    }
    is_this.into()
}
