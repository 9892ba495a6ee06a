//! The stack that recursion over syntax trees runs on, and what to do where memory is short.

use std::cell::Cell;

/// Enough for the deepest tree that the limits let through. Only the part that is used takes memory.
pub const STACK_SIZE: usize = 256 << 20;

/// The stacks to try, largest first.
const STACK_SIZES: [usize; 3] = [STACK_SIZE, STACK_SIZE / 4, STACK_SIZE / 16];

/// What any thread is taken to have.
const LEAST_STACK: usize = 2 << 20;

/// The address space that a new thread needs beside its stack, for the allocator to work in.
const HEAP_ROOM: usize = 256 << 20;

thread_local! {
    /// Whoever starts a thread for the checker by other means gives it [`STACK_SIZE`].
    static STACK: Cell<usize> = const { Cell::new(STACK_SIZE) };
}

/// Whether the system would give this much memory now. Asking touches none of it.
pub(crate) fn has_room(bytes: usize) -> bool {
    let mut probe = Vec::<u8>::new();
    let has_room = probe.try_reserve_exact(bytes).is_ok();
    std::hint::black_box(probe);
    has_room
}

/// Whether `threads` more threads can each have a stack of [`STACK_SIZE`].
pub(crate) fn has_room_for_threads(threads: usize) -> bool {
    has_room(threads.saturating_mul(STACK_SIZE + HEAP_ROOM))
}

/// glibc grows the heap of a new thread a page at a time, each with a system call. It maps the first large block
/// apart, but takes a second from the heap, which then has the room for good.
pub(crate) fn widen_heap() {
    const ROOM: usize = 16 << 20;
    let _ = has_room(ROOM) && has_room(ROOM);
}

/// A limit on depth, lowered in proportion if this thread has less than [`STACK_SIZE`].
pub(crate) fn depth_limit(full: u32) -> u32 {
    full / (STACK_SIZE / STACK.get()) as u32
}

/// Runs `work` on a thread with a stack of [`STACK_SIZE`].
///
/// Where the address space is limited it gets less, or this thread's own, and the limits on depth fall with it.
pub fn on_large_stack<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    let mut work = Some(work);
    let mut run_with = |size: usize| {
        let outer = STACK.replace(size);
        let result = work.take().map(|work| work());
        STACK.set(outer);
        result
    };
    let size = STACK_SIZES.into_iter().find(|size| has_room(size + HEAP_ROOM));
    let done = size.and_then(|size| {
        std::thread::scope(|scope| {
            let thread = std::thread::Builder::new()
                .stack_size(size)
                .spawn_scoped(scope, || {
                    widen_heap();
                    run_with(size)
                })
                .ok()?;
            thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
        })
    });
    done.or_else(|| run_with(LEAST_STACK)).expect("the work runs on the new thread or on this one")
}
