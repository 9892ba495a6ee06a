//! Checked exceptions (JLS 11.2).

use crate::judgement::prelude::*;

impl Checker<'_> {
    pub fn is_checked(&mut self, exception: VarType) -> bool {
        let is_below = |checker: &mut Self, name| checker.widens(exception, VarType::class(name));
        is_below(self, sym::THROWABLE)
            && !is_below(self, sym::RUNTIME_EXCEPTION)
            && !is_below(self, sym::ERROR)
    }

    /// Whether a `throws` clause, or a list of `catch` clauses, takes care of `exception`.
    pub fn is_covered(&mut self, exception: VarType, handled: &[VarType]) -> bool {
        handled.iter().any(|&ty| self.converts(exception.into(), self.env.exp_type(ty)))
    }

    /// Notes that the phrase at `span` can throw `exception`.
    pub fn may_throw(&mut self, exception: VarType, span: Span) {
        let is_tracked = rules::EXCEPTION_UNHANDLED.applies_in(self.cx.dialect);
        if is_tracked && (self.is_checked(exception) || self.env.exp_type(exception) == ExpType::Undefined) {
            self.body.thrown.push(span.with(exception));
        }
    }

    /// Notes a phrase in error, so that no `catch` around it is blamed for being useless.
    pub fn may_throw_anything(&mut self, span: Span) {
        self.may_throw(crate::judgement::env::UNKNOWN_TYPE, span);
    }

    /// Every exception that the code so far can throw is allowed by each of these `throws` clauses.
    pub fn exceptions_are_declared(&mut self, clauses: &[&[VarType]]) {
        for Node { kind: exception, span } in std::mem::take(&mut self.body.thrown) {
            let is_known = self.env.exp_type(exception) != ExpType::Undefined;
            let is_declared = !is_known || clauses.iter().all(|clause| self.is_covered(exception, clause));
            require!(
                self,
                rules::EXCEPTION_UNHANDLED,
                is_declared,
                span,
                "`{}` must be caught, or declared with `throws`",
                self.show(exception)
            );
        }
    }
}
