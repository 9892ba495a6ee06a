//! When a rule's premise does not hold, another rule applies, or none.

use std::fmt::Display;

use jref_spec::rules::{Rule, steps::*};

use crate::link::TypeId;
use crate::state::{Status, Value};
use crate::{Ending, Machine, Stuck};

/// Why the redex's own rule does not apply.
#[derive(Debug)]
pub(crate) enum Fault {
    /// No rule does, for this reason.
    Stuck(String),
    /// By this rule or failed check, a new exception of this class of `java.lang` is thrown.
    Throws(Rule, &'static str, Option<String>),
    /// This class has to be initialised first.
    Uninitialised(TypeId),
    /// The thread has to wait for another.
    Blocked(Status),
    /// The run is over.
    End(Ending),
}

/// The fault is boxed so that the common result fits in registers.
pub(crate) type Reduction<T> = Result<T, Box<Fault>>;

#[cold]
pub(crate) fn stuck(reason: impl Display) -> Box<Fault> {
    Box::new(Fault::Stuck(reason.to_string()))
}

#[cold]
pub(crate) fn throws(rule: Rule, class: &'static str, message: impl Display) -> Box<Fault> {
    Box::new(Fault::Throws(rule, class, Some(message.to_string())))
}

impl Machine<'_> {
    /// Whether a run-time check is switched on.
    pub(crate) fn enforces(&self, check: Rule) -> bool {
        !self.options.without.contains(&check)
    }

    /// A check fails. If it is switched off, the rule still has nothing to work on, and the redex is stuck.
    #[cold]
    pub(crate) fn fails(&self, check: Rule, class: &'static str, message: Option<String>) -> Box<Fault> {
        if self.enforces(check) {
            return Box::new(Fault::Throws(check, class, message));
        }
        stuck(format_args!("{} does not hold, and {check} is switched off", check.formula()))
    }

    /// Applies the rule for a fault, if there is one. That may meet a fault of its own.
    #[cold]
    pub(crate) fn recover(&mut self, mut fault: Fault) -> Option<Rule> {
        loop {
            let applied = match fault {
                Fault::Throws(rule, class, message) => self.raise(class, message, Value::NULL).map(|()| rule),
                Fault::Uninitialised(class) => self.initialise(class),
                Fault::Blocked(status) => self.block(status),
                Fault::End(ending @ Ending::Exited(_)) => {
                    self.end(ending);
                    Ok(STEP_NATIVE)
                }
                Fault::End(ending) => return self.end_without_step(ending),
                Fault::Stuck(reason) => {
                    let location = self.location_of(&self.config.running);
                    return self.end_without_step(Ending::Stuck(Stuck {
                        step: self.config.steps,
                        reason,
                        location,
                    }));
                }
            };
            match applied {
                Ok(rule) => return Some(rule),
                Err(next) => fault = *next,
            }
        }
    }

    fn end_without_step(&mut self, ending: Ending) -> Option<Rule> {
        self.config.steps -= 1;
        self.end(ending);
        None
    }
}
