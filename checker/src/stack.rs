//! The stack that recursion over syntax trees runs on.

/// Enough for the deepest tree that the limits let through. Only the part that is used takes memory.
pub const STACK_SIZE: usize = 256 << 20;

/// Runs `work` on a thread with a stack of [`STACK_SIZE`].
///
/// Where the system refuses such a thread, `work` runs on this one, which is enough for any usual program.
pub fn on_large_stack<T: Send>(work: impl FnOnce() -> T + Send) -> T {
    let mut work = Some(work);
    let done = std::thread::scope(|scope| {
        let thread = std::thread::Builder::new().stack_size(STACK_SIZE);
        let handle = thread.spawn_scoped(scope, || work.take().map(|work| work())).ok()?;
        handle.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    });
    match (done, work) {
        (Some(result), _) => result,
        (None, Some(work)) => work(),
        (None, None) => unreachable!("work that was taken has a result"),
    }
}
