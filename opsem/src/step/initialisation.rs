//! The initialisation of classes (JLS 12.4.2).
//!
//! A redex that needs a class which is not ready stays as it is. A new frame initialises the class, and then
//! the redex is tried again.

use jref_spec::rules::steps::*;
use jref_spec::sym;

use super::{Applied, Fault, Reduction};
use crate::Machine;
use crate::link::TypeId;
use crate::state::{ClassState, Status};

impl Machine<'_> {
    /// The premise "C is initialised". It also holds for the thread that is initialising C, and for a class
    /// that has nothing to run.
    #[inline(always)]
    pub(crate) fn require_initialised(&mut self, class: TypeId) -> Reduction<()> {
        if self.config.class_state(class) == ClassState::Ready { Ok(()) } else { self.require_unready(class) }
    }

    #[inline(never)]
    fn require_unready(&mut self, class: TypeId) -> Reduction<()> {
        match self.config.class_state(class) {
            ClassState::Fresh if self.linker.has_initialiser(class)? => {
                Err(Box::new(Fault::Uninitialised(class)))
            }
            ClassState::Fresh | ClassState::Ready => {
                self.config.set_class_state(class, ClassState::Ready);
                Ok(())
            }
            ClassState::Running(thread) if thread == self.config.running.id => Ok(()),
            ClassState::Running(_) => Err(Box::new(Fault::Blocked(Status::AwaitingClass(class)))),
            ClassState::Erroneous if !self.enforces(CLASS_STATE_CHECK) => Ok(()),
            ClassState::Erroneous => {
                let message = format!("Could not initialize class {}", self.linker.ty(class));
                Err(self.fails(CLASS_STATE_CHECK, "NoClassDefFoundError", Some(message)))
            }
        }
    }

    /// The first use of a class claims it for the running thread, and begins to run its initialisers.
    pub(super) fn initialise(&mut self, class: TypeId) -> Applied {
        let initialiser = self.linker.initialiser(class)?;
        self.enter_frame(initialiser)?;
        self.config.set_class_state(class, ClassState::Running(self.config.running.id));
        Ok(STEP_INITIALISE)
    }

    /// A class's own initialisers wait for its superclass's.
    pub(super) fn initialise_super(&mut self, superclass: TypeId) -> Applied {
        self.require_initialised(superclass)?;
        Ok(STEP_INITIALISE_SUPER)
    }

    /// A class whose initialisers complete normally is ready.
    pub(super) fn initialised(&mut self, class: TypeId) -> Applied {
        self.config.set_class_state(class, ClassState::Ready);
        self.leave_frame(None);
        Ok(STEP_INITIALISED)
    }

    /// A class whose initialisers throw is erroneous. Anything but an `Error` is wrapped in one.
    pub(super) fn initialiser_failed(&mut self, class: TypeId) -> Applied {
        self.config.set_class_state(class, ClassState::Erroneous);
        let exception = self.peek(0);
        if self.is_instance(exception, sym::ERROR) {
            self.throw_at_redex(exception);
        } else {
            self.raise("ExceptionInInitializerError", None, exception)?;
        }
        Ok(STEP_INITIALISER_FAILED)
    }
}
