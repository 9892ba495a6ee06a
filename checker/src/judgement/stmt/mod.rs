//! Statements: `Γ ⊢ s ⇝ s′`.

mod assertion;
mod console;
mod exceptions;
mod jumps;
mod locals;
mod loops;
mod switch;

use jref_spec::dialect::LocalScope;
use jref_spec::javas::Block;

use super::flow::Branches;
use super::prelude::*;

fn empty(span: Span) -> Node<StmtA> {
    span.with(StmtA::BlockA(Vec::new()))
}

/// Evaluates `exp` for its effect.
fn evaluate(exp: Node<ExpA>) -> StmtA {
    match exp.kind {
        ExpA::SetA(var, value) => StmtA::AssignA(*var, *value),
        _ => StmtA::ExprA(exp),
    }
}

impl<'a> Checker<'a> {
    pub(super) fn stmt(&mut self, stmt: &'a Node<Stmt>) -> Node<StmtA> {
        self.open(rules::BLOCK, stmt.span);
        self.is_reached(stmt.span);
        let elaborated = self.deeper(|checker| checker.stmt_rule(stmt));
        let elaborated = elaborated.map_or_else(|| empty(stmt.span), |kind| stmt.span.with(kind));
        self.close_stmt(&elaborated);
        elaborated
    }

    fn stmt_rule(&mut self, stmt: &'a Node<Stmt>) -> StmtA {
        let span = stmt.span;
        match &stmt.kind {
            Stmt::Block(stmts) => StmtA::BlockA(self.scoped(|checker| checker.stmts(stmts))),
            Stmt::If(condition, then, otherwise) => self.if_else(condition, then, Some(otherwise)),
            Stmt::Assign(target, value) => evaluate(self.assign_to_var(target, value, span).exp),
            Stmt::Expr(exp) => self.expression_statement(exp),
            Stmt::Return(value) => self.return_stmt(value, span),
            Stmt::Locals(declaration) => self.local_declaration(declaration),
            Stmt::Class(class) => self.local_class(class),
            Stmt::Empty => self.empty_statement(),
            Stmt::IfThen(condition, then) => self.if_else(condition, then, None),
            Stmt::While(condition, body) => self.while_loop(condition, body, span),
            Stmt::Do(body, condition) => self.do_loop(body, condition, span),
            Stmt::For(parts) => self.scoped(|checker| checker.for_loop(parts, span)),
            Stmt::Switch(selector, groups) => self.switch(selector, groups, span),
            Stmt::Labelled(label, body) => self.labelled(*label, body),
            Stmt::Break(label) => self.break_stmt(*label, span),
            Stmt::Continue(label) => self.continue_stmt(*label, span),
            Stmt::Throw(exception) => self.throw(exception, span),
            Stmt::Try(parts) => self.try_stmt(parts, span),
            Stmt::Synchronized(lock, block) => self.synchronized(lock, block),
            Stmt::Assert(condition, detail) => self.assert(condition, detail.as_deref(), span),
            Stmt::Input(target) => self.input(target),
            Stmt::Output(value) => self.output(value),
        }
    }

    /// Only the first of a run of unreachable statements is reported.
    fn is_reached(&mut self, span: Span) {
        let is_reachable = self.body.state.is_reachable;
        let is_reported = std::mem::replace(&mut self.body.is_reported_unreachable, !is_reachable);
        require!(
            self,
            rules::UNREACHABLE,
            is_reachable || is_reported,
            span,
            "this statement cannot be reached"
        );
    }

    pub(super) fn stmts(&mut self, stmts: &'a [Node<Stmt>]) -> Vec<Node<StmtA>> {
        let mut elaborated = Vec::with_capacity(stmts.len());
        for stmt in stmts {
            match self.stmt(stmt) {
                Node { kind: StmtA::BlockA(inner), .. }
                    if inner.is_empty() && !matches!(stmt.kind, Stmt::Block(_)) => {}
                stmt => elaborated.push(stmt),
            }
        }
        elaborated
    }

    /// Ends the scope of what `judge` declares, where the dialect's blocks do.
    fn scoped<T>(&mut self, judge: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.cx.scope.clone();
        let result = judge(self);
        if self.choices().local_scope == LocalScope::RestOfBlock {
            self.cx.scope = outer;
        }
        result
    }

    fn block(&mut self, block: &'a Block) -> Node<StmtA> {
        self.open(rules::BLOCK, block.span);
        let elaborated = block.span.with(StmtA::BlockA(self.scoped(|checker| checker.stmts(&block.kind))));
        self.close_stmt(&elaborated);
        elaborated
    }

    fn empty_statement(&mut self) -> StmtA {
        self.by(rules::EMPTY);
        StmtA::BlockA(Vec::new())
    }

    fn expression_statement(&mut self, mut exp: &'a Node<Exp>) -> StmtA {
        self.by(rules::EXPRESSION_STATEMENT);
        let is_loose = self.choices().loose_statements;
        while let (Exp::Paren(inner), true) = (&exp.kind, is_loose) {
            exp = inner;
        }
        let has_effect = matches!(
            exp.kind,
            Exp::Call(..)
                | Exp::BareCall(..)
                | Exp::NewClass(_)
                | Exp::New(_)
                | Exp::ConstructorCall(_)
                | Exp::Step(..)
                | Exp::Assignment(..)
        ) || (is_loose && matches!(exp.kind, Exp::NewArray(..)));
        if !require!(self, rules::NOT_A_STATEMENT, has_effect, exp.span, "this expression is not a statement")
        {
            return StmtA::BlockA(Vec::new());
        }
        evaluate(self.effect(exp).exp)
    }

    fn if_else(
        &mut self,
        condition: &'a Node<Exp>,
        then: &'a Node<Stmt>,
        otherwise: Option<&'a Node<Stmt>>,
    ) -> StmtA {
        self.by(rules::IF);
        let (condition, Branches { when_true, when_false }) =
            self.condition(condition, rules::CONDITION_TYPE);
        self.body.state = when_true;
        let then = self.stmt(then);
        let after_then = std::mem::replace(&mut self.body.state, when_false);
        let otherwise = otherwise.map_or_else(|| empty(then.span), |otherwise| self.stmt(otherwise));
        self.body.state.join(&after_then);
        StmtA::IfA(condition.exp, Box::new(then), Box::new(otherwise))
    }

    fn synchronized(&mut self, lock: &'a Node<Exp>, block: &'a Block) -> StmtA {
        self.by(rules::SYNCHRONIZED);
        let lock = self.value(lock);
        let is_object = lock.is_undefined() || lock.ty.as_var().is_some_and(VarType::is_reference);
        require!(
            self,
            rules::SYNCHRONIZED_TYPE,
            is_object,
            lock.exp.span,
            "only an object has a lock, and this is `{}`",
            self.show(lock.ty)
        );
        StmtA::SynchronizedA(lock.exp, Box::new(self.block(block)))
    }
}
