//! `throw` and `try` (JLS 14.17, 14.19).

use jref_spec::javaa::CatchA;
use jref_spec::javas::{Block, Parameter, Try};

use crate::judgement::env::Declared;
use crate::judgement::flow::State;
use crate::judgement::prelude::*;

impl<'a> Checker<'a> {
    pub(super) fn throw(&mut self, exception: &'a Node<Exp>, span: Span) -> StmtA {
        self.by(rules::THROW);
        let exception = self.value(exception);
        let is_throwable = self.converts(exception.ty, VarType::class(sym::THROWABLE).into());
        require!(
            self,
            rules::THROW_TYPE,
            is_throwable,
            exception.exp.span,
            "`{}` is not a `Throwable`",
            self.show(exception.ty)
        );
        match exception.ty {
            ExpType::Var(ty) if is_throwable => self.may_throw(ty, span),
            ExpType::Null => {}
            _ => self.may_throw_anything(span),
        }
        self.body.state = State::unreachable();
        StmtA::ThrowA(exception.exp)
    }

    pub(super) fn try_stmt(&mut self, parts: &'a Try, span: Span) -> StmtA {
        self.by(rules::TRY);
        let (start, mark, first_thrown) = (self.body.state.clone(), self.body.mark(), self.body.thrown.len());
        let mut stmt = self.block(&parts.body);
        let mut interrupted = self.body.interrupted(&start, mark);
        if !parts.catches.is_empty() {
            let handlers = self.catches(&parts.catches, &interrupted, first_thrown);
            stmt = span.with(StmtA::TryA(Box::new(stmt), handlers));
            interrupted = self.body.interrupted(&interrupted, mark);
        }
        let Some(finally) = &parts.finally else { return stmt.kind };

        let (last_exit, last_thrown) = (self.body.exits.len(), self.body.thrown.len());
        let end = std::mem::replace(&mut self.body.state, interrupted);
        let finally = self.block(finally);
        if self.body.state.is_reachable {
            let body = &mut self.body;
            body.exits[mark.exits..last_exit]
                .iter_mut()
                .for_each(|exit| exit.state.pass_through(&body.state));
        } else {
            // A `finally` that cannot complete swallows every jump and exception that reaches it.
            self.body.exits.drain(mark.exits..last_exit);
            self.body.thrown.drain(first_thrown..last_thrown);
        }
        self.body.state.follow(&end);
        StmtA::FinallyA(Box::new(stmt), Box::new(finally))
    }

    fn catches(
        &mut self,
        clauses: &'a [(Parameter, Block)],
        interrupted: &State,
        first_thrown: usize,
    ) -> Vec<CatchA> {
        let thrown = self.body.thrown.split_off(first_thrown);
        let (mut end, mut caught, mut handlers) = (self.body.state.clone(), Vec::new(), Vec::new());
        for (param, block) in clauses {
            let ty = self.exception_type(&param.ty, rules::CATCH_TYPE);
            self.catch_is_reachable(param.ty.span.with(ty), &caught, &thrown);
            caught.push(param.ty.span.with(ty));
            self.body.state = interrupted.clone();
            handlers.push(self.scoped(|checker| checker.handler(param, ty, block)));
            end.join(&self.body.state);
        }
        self.body.state = end;
        let caught: Vec<VarType> = caught.iter().map(|ty| ty.kind).collect();
        for exception in thrown {
            if !self.is_covered(exception.kind, &caught) {
                self.body.thrown.push(exception);
            }
        }
        handlers
    }

    fn handler(&mut self, param: &Parameter, ty: VarType, block: &'a Block) -> CatchA {
        let is_final = self.modifiers(&param.modifiers, Declared::Variable).has(Modifier::Final);
        let variable = self.declare_variable(param.name, ty, is_final, rules::LOCAL_DUPLICATE);
        CatchA {
            class: ty.as_named().unwrap_or(sym::UNKNOWN),
            local: self.env[variable].local,
            body: self.block(block),
        }
    }

    /// Any block can throw an unchecked exception, and so an `Exception` or a `Throwable` too.
    fn catch_is_reachable(
        &mut self,
        clause: Node<VarType>,
        earlier: &[Node<VarType>],
        thrown: &[Node<VarType>],
    ) {
        let Node { kind: ty, span } = clause;
        if self.env.exp_type(ty) == ExpType::Undefined {
            return;
        }
        let shadow = earlier.iter().find(|earlier| self.widens(ty, earlier.kind));
        if !require!(
            self,
            rules::CATCH_SHADOWED,
            shadow.is_none(),
            span,
            "`{}` has already been caught",
            self.show(ty)
        ) {
            return self.relate(shadow.map(|shadow| (self.cx.unit, shadow.span)), "by this clause");
        }
        let is_open = !self.is_checked(ty) || matches!(ty.as_named(), Some(sym::EXCEPTION | sym::THROWABLE));
        let is_thrown = is_open
            || thrown
                .iter()
                .any(|thrown| self.is_covered(ty, &[thrown.kind]) || self.widens(thrown.kind, ty));
        require!(
            self,
            rules::CATCH_NEVER_THROWN,
            is_thrown,
            span,
            "the `try` block cannot throw `{}`",
            self.show(ty)
        );
    }
}
