//! Loops (JLS 14.11 to 14.13). JavaA has only `while`, and `continue` leaves a label around its body.

use jref_spec::javas::For;

use super::empty;
use crate::judgement::flow::{Branches, State, Target, TargetKind};
use crate::judgement::prelude::*;

impl<'a> Checker<'a> {
    pub(super) fn while_loop(&mut self, condition: &'a Node<Exp>, body: &'a Node<Stmt>, span: Span) -> StmtA {
        self.by(rules::WHILE);
        self.looping(span, |checker, label| {
            let (condition, exit) = checker.loop_condition(Some(condition), rules::CONDITION_TYPE, span);
            (StmtA::WhileA(condition, Box::new(checker.loop_body(body, label))), exit)
        })
    }

    pub(super) fn do_loop(&mut self, body: &'a Node<Stmt>, condition: &'a Node<Exp>, span: Span) -> StmtA {
        self.by(rules::DO);
        self.looping(span, |checker, label| {
            let body = checker.loop_body(body, label);
            let (condition, exit) = checker.loop_condition(Some(condition), rules::CONDITION_TYPE, span);
            let at = condition.span;
            checker.body.use_label(label);
            let test = StmtA::IfA(condition, Box::new(empty(at)), Box::new(at.with(StmtA::BreakA(label))));
            let round = span.with(StmtA::BlockA(vec![body, at.with(test)]));
            (StmtA::WhileA(Typed::prim(span, Prim::Bool(true)).exp, Box::new(round)), exit)
        })
    }

    pub(super) fn for_loop(&mut self, parts: &'a For, span: Span) -> StmtA {
        self.by(rules::FOR);
        let mut code = self.stmts(&parts.init);
        let repeated = self.looping(span, |checker, label| {
            let (condition, exit) =
                checker.loop_condition(parts.condition.as_ref(), rules::FOR_CONDITION_TYPE, span);
            let scope = checker.cx.scope.clone();
            let mut round = vec![checker.loop_body(&parts.body, label)];
            // The update is written before the body, so it sees none of its locals, and may be unreachable.
            let scope = std::mem::replace(&mut checker.cx.scope, scope);
            checker.body.state.is_reachable = true;
            round.extend(checker.stmts(&parts.update));
            checker.cx.scope = scope;
            (StmtA::WhileA(condition, Box::new(span.with(StmtA::BlockA(round)))), exit)
        });
        code.push(span.with(repeated));
        StmtA::BlockA(code)
    }

    /// Judges a loop. `round` gets the label that leaves it, and gives the state in which its condition fails.
    fn looping(&mut self, span: Span, round: impl FnOnce(&mut Self, Label) -> (StmtA, State)) -> StmtA {
        let (label, mark) = (self.body.new_label(), self.body.enter_loop());
        let (stmt, exit) = round(self, label);
        self.leave_loop(mark, exit);
        self.body.arrive(label, mark.exits, span.with(stmt)).kind
    }

    /// Goes on where the condition holds, and gives the state where it fails. Unlike in an `if`, the
    /// branch that a constant never takes is unreachable.
    fn loop_condition(
        &mut self,
        condition: Option<&'a Node<Exp>>,
        is_boolean: Rule,
        span: Span,
    ) -> (Node<ExpA>, State) {
        let Some(condition) = condition else {
            return (Typed::prim(span, Prim::Bool(true)).exp, State::unreachable());
        };
        let (condition, Branches { mut when_true, mut when_false }) = self.condition(condition, is_boolean);
        self.body.has_unknown_flow |= condition.is_undefined();
        when_true.is_reachable &= condition.as_bool() != Some(false);
        when_false.is_reachable &= condition.as_bool() != Some(true);
        self.body.state = when_true;
        (condition.exp, when_false)
    }

    fn loop_body(&mut self, body: &'a Node<Stmt>, label: Label) -> Node<StmtA> {
        let (next_round, first_exit) = (self.body.new_label(), self.body.exits.len());
        self.body.targets.push(Target { kind: TargetKind::Loop(next_round), label });
        let body = self.stmt(body);
        self.body.targets.pop();
        self.body.arrive(next_round, first_exit, body)
    }
}
