//! `assert`, of Java 1.4.

use jref_spec::javaa::MethodRef;

use super::empty;
use crate::judgement::flow::Branches;
use crate::judgement::prelude::*;

impl<'a> Checker<'a> {
    /// Assertions may be off, so what one assigns is never definitely assigned after it.
    pub(super) fn assert(
        &mut self,
        condition: &'a Node<Exp>,
        detail: Option<&'a Node<Exp>>,
        span: Span,
    ) -> StmtA {
        self.by(rules::ASSERT);
        let skipped = self.body.state.clone();
        let (condition, Branches { when_true, when_false }) =
            self.condition(condition, rules::CONDITION_TYPE);
        self.body.state = when_false;
        let detail = detail.map(|detail| self.value(detail)).into_iter().collect();
        let error = self.known_class(sym::ASSERTION_ERROR);
        let failure = span.with(StmtA::ThrowA(self.instantiate(error, None, detail, span).exp));
        self.body.state = when_true;
        self.body.state.join(&skipped);

        let is_on =
            MethodRef { class: sym::NATIVES, name: Symbol::new("assertionsEnabled"), params: [].into() };
        let test = span.with(StmtA::IfA(condition.exp, Box::new(empty(span)), Box::new(failure)));
        StmtA::IfA(
            span.with(ExpA::StaticCallA(Box::new(is_on), Vec::new())),
            Box::new(test),
            Box::new(empty(span)),
        )
    }
}
