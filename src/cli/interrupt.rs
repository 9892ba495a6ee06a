//! Ctrl-C, for the commands that start other programs. Those are in process groups of their own, which a
//! terminal's signal does not reach.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use signal_hook::consts::{SIGINT, SIGTERM};

use super::output::Failure;

/// The status of a command that a signal interrupted, as a shell would give it.
pub const STATUS: u8 = 130;

/// A flag that the first signal to end sets. A second Ctrl-C ends the process at once.
pub fn flag() -> Result<Arc<AtomicBool>, Failure> {
    let flag = Arc::new(AtomicBool::new(false));
    signal_hook::flag::register_conditional_shutdown(SIGINT, STATUS.into(), Arc::clone(&flag))?;
    for signal in [SIGINT, SIGTERM] {
        signal_hook::flag::register(signal, Arc::clone(&flag))?;
    }
    Ok(flag)
}

/// Parses a time limit.
pub fn seconds(text: &str) -> Result<f64, String> {
    let seconds = text.parse().ok().filter(|seconds: &f64| *seconds > 0.0 && *seconds < 1e9);
    seconds.ok_or_else(|| "give a number of seconds above 0".into())
}
