//! The system allocator, with a count of the bytes in use.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::sync::atomic::{AtomicIsize, Ordering};

/// A thread adds its balance to the total only past this many bytes, to keep atomics rare.
const BATCH: usize = 1 << 16;
/// What the system allocator adds to a block.
const OVERHEAD: usize = 16;

static TOTAL: AtomicIsize = AtomicIsize::new(0);

thread_local! {
    static BALANCE: Cell<isize> = const { Cell::new(0) };
}

#[inline]
fn count(bytes: isize) {
    BALANCE.with(|balance| {
        balance.set(balance.get().wrapping_add(bytes));
        if balance.get().unsigned_abs() > BATCH {
            TOTAL.fetch_add(balance.take(), Ordering::Relaxed);
        }
    });
}

/// The bytes in use. It also settles this thread's balance, which a thread must do before it ends.
pub fn in_use() -> usize {
    let balance = BALANCE.take();
    usize::try_from(TOTAL.fetch_add(balance, Ordering::Relaxed) + balance).unwrap_or(0)
}

struct Counting;

// SAFETY: each method passes its arguments on to the system allocator, under the same contract.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        count((layout.size() + OVERHEAD) as isize);
        // SAFETY: the caller's contract.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        count(-((layout.size() + OVERHEAD) as isize));
        // SAFETY: the caller's contract.
        unsafe { System.dealloc(block, layout) }
    }

    unsafe fn realloc(&self, block: *mut u8, layout: Layout, size: usize) -> *mut u8 {
        count(size as isize - layout.size() as isize);
        // SAFETY: the caller's contract.
        unsafe { System.realloc(block, layout, size) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;
