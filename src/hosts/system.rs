//! What the operating system has to offer.

use super::cgroups;
use runtime::{Settings, heap::in_use};
use std::path::Path;
use std::sync::OnceLock;

/// All the cores, and half of the memory, that the machine has and the job may use.
pub fn default_settings() -> Settings {
    static DEFAULTS: OnceLock<(usize, usize)> = OnceLock::new();
    let &(threads, memory_limit) = DEFAULTS.get_or_init(|| {
        keep_freed_memory();
        let machine = sysconf(libc::_SC_PHYS_PAGES).saturating_mul(page_size());
        // This counts only the cores to which the process is pinned.
        let cores = std::thread::available_parallelism().map_or(1, usize::from);
        let job = cgroups::limits(Path::new("/"));
        (cores.min(job.cores), machine.min(job.bytes) / 2)
    });
    Settings {
        threads,
        memory_limit,
        memory_in_use: in_use,
        address_space_left,
        interrupted: || false,
        report: None,
    }
}

/// Each batch of primes frees a few MiB that the next one needs again, and fetching those from the
/// system took an eighth of the time. glibc keeps twice the largest block that it has seen freed.
fn keep_freed_memory() {
    let mut block = Vec::<u8>::new();
    let _ = block.try_reserve_exact(6 << 20);
    std::hint::black_box(block);
}

fn sysconf(name: libc::c_int) -> usize {
    // SAFETY: the call takes no pointer.
    usize::try_from(unsafe { libc::sysconf(name) }).unwrap_or(usize::MAX)
}

pub fn page_size() -> usize {
    sysconf(libc::_SC_PAGESIZE)
}

fn first_number(path: &str) -> Option<usize> {
    std::fs::read_to_string(path).ok()?.split_whitespace().next()?.parse().ok()
}

/// What `ulimit -v` leaves.
fn address_space_left() -> usize {
    let mut limit = libc::rlimit { rlim_cur: libc::RLIM_INFINITY, rlim_max: libc::RLIM_INFINITY };
    // SAFETY: the pointer is to a live `rlimit`.
    unsafe { libc::getrlimit(libc::RLIMIT_AS, &raw mut limit) };
    if limit.rlim_cur == libc::RLIM_INFINITY {
        return usize::MAX;
    }
    let mapped = first_number("/proc/self/statm").unwrap_or(0).saturating_mul(page_size());
    (limit.rlim_cur as usize).saturating_sub(mapped)
}

/// Hands freed memory back to the system, which glibc otherwise keeps.
#[cfg(feature = "gap")]
pub fn release_memory() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    // SAFETY: the call takes no pointer.
    unsafe {
        libc::malloc_trim(0);
    }
}
