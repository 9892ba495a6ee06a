//! Statements that choose what runs next.

use jref_spec::javaa::SwitchA;
use jref_spec::rules::steps::*;

use super::{Applied, Completion, stuck};
use crate::Machine;
use crate::link::{Code, Mark, Redex, Test};

impl Machine<'_> {
    /// The value of an expression statement is dropped.
    #[inline(always)]
    pub(super) fn discard(&mut self) -> Applied {
        self.pop();
        Ok(STEP_DISCARD)
    }

    /// A true condition selects the first arm, or a loop's body; a false one the second, or the loop's end.
    #[inline(always)]
    pub(super) fn branch(
        &mut self,
        code: &Code<'_>,
        redex: &Redex<'_>,
        test: Test,
        otherwise: Mark,
    ) -> Applied {
        let (place, rule) = match (self.pop().boolean()?, test) {
            (true, Test::If) => (redex.next, STEP_IF_TRUE),
            (true, Test::While) => (redex.next, STEP_WHILE_TRUE),
            (false, Test::If) => (code.place(otherwise), STEP_IF_FALSE),
            (false, Test::While) => (code.place(otherwise), STEP_WHILE_FALSE),
        };
        self.go_to(place);
        Ok(rule)
    }

    /// A switch runs its statements from the case of its value, or else from the default.
    pub(super) fn switch(&mut self, code: &Code<'_>, switch: &SwitchA, first: Mark) -> Applied {
        let selector = self.pop();
        let value =
            selector.prim()?.as_integer().ok_or_else(|| stuck(format_args!("{selector} selects no case")))?;
        let case = switch.cases.binary_search_by_key(&value, |&(label, _)| label);
        let start = case.map_or(switch.default, |case| switch.cases[case].1);
        self.go_to(code.place(Mark(first.0 + start.min(switch.body.len() as u32))));
        Ok(STEP_SWITCH)
    }

    /// A break completes the statement with its label, unless a `finally` or a lock puts it off.
    pub(super) fn break_(&mut self, code: &Code<'_>, redex: &Redex<'_>, exit: u32) -> Applied {
        Ok(if self.complete(code, redex, Completion::Break(exit)) { STEP_BREAK } else { STEP_DEFER })
    }
}
