//! Definite unassignment (JLS 16): a blank final is assigned at most once, in loops and `try` blocks too.

use super::state::NO_LOOP;
use super::{Body, State};
use crate::judgement::prelude::*;

pub struct FinalAssignment {
    bit: u32,
    name: Ident,
    from_loop: u32,
    /// It is the first on some path, and so no error has been reported at it and it is not in dead code.
    is_first: bool,
    is_reported: bool,
}

/// How far the judgement had come, when a loop or a `try` began.
#[derive(Clone, Copy)]
pub struct Mark {
    variables: u32,
    assignments: usize,
    pub exits: usize,
}

impl Body {
    pub fn mark(&self) -> Mark {
        let variables = self.bit(Local(self.locals.len() as u32));
        Mark { variables, assignments: self.final_assignments.len(), exits: self.exits.len() }
    }

    pub fn enter_loop(&mut self) -> Mark {
        self.loop_depth += 1;
        self.state.from_loop = self.state.from_loop.min(self.loop_depth);
        self.mark()
    }

    /// The state when an exception interrupts the code since `mark`, which began in `start`, and has just ended.
    pub fn interrupted(&self, start: &State, mark: Mark) -> State {
        let mut state = start.clone();
        state.maybe_assigned.union(&self.state.maybe_assigned);
        for assignment in
            self.final_assignments[mark.assignments..].iter().filter(|assignment| assignment.is_first)
        {
            state.maybe_assigned.insert(assignment.bit);
        }
        state
    }
}

impl Checker<'_> {
    pub fn assign_blank_final(&mut self, bit: u32, name: Ident) {
        let state = &self.body.state;
        let (from_loop, is_first) = (state.from_loop, !state.is_assigned(bit));
        let is_unassigned = !state.maybe_assigned.contains(bit);
        if !require!(
            self,
            rules::FINAL_REASSIGNED,
            is_unassigned,
            name.span,
            "the final `{}` may already be assigned",
            name.kind
        ) {
            let earlier = self.body.final_assignments.iter().rfind(|earlier| earlier.bit == bit);
            self.relate(earlier.map(|earlier| (self.cx.unit, earlier.name.span)), "an earlier assignment");
        }
        self.body.final_assignments.push(FinalAssignment {
            bit,
            name,
            from_loop,
            is_first,
            is_reported: !is_unassigned,
        });
        self.body.state.assign_final(bit);
    }

    /// Ends a round of the loop that began at `mark`. The current state goes back to its head, and the
    /// judgement goes on from `exit`.
    pub fn leave_loop(&mut self, mark: Mark, exit: State) {
        let again = std::mem::replace(&mut self.body.state, exit).maybe_assigned.below(mark.variables);
        let depth = self.body.loop_depth;
        for at in mark.assignments..self.body.final_assignments.len() {
            let FinalAssignment { bit, name, from_loop, is_reported, .. } = self.body.final_assignments[at];
            let repeats = again.contains(bit) && from_loop <= depth && !is_reported;
            self.body.final_assignments[at].is_reported |= repeats;
            require!(
                self,
                rules::FINAL_REASSIGNED,
                !repeats,
                name.span,
                "the final `{}` may be assigned again in the next round",
                name.kind
            );
        }
        let Body { state, exits, .. } = &mut self.body;
        for state in exits[mark.exits..].iter_mut().map(|exit| &mut exit.state).chain([state]) {
            if state.from_loop <= depth {
                state.maybe_assigned.union(&again);
            }
            if state.from_loop >= depth {
                state.from_loop = NO_LOOP;
            }
        }
        self.body.loop_depth -= 1;
    }
}
