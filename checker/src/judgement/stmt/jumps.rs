//! Labels, `break`, `continue` and `return` (JLS 14.7, 14.14 to 14.16).

use crate::judgement::exp::support;
use crate::judgement::flow::{Target, TargetKind};
use crate::judgement::prelude::*;

impl<'a> Checker<'a> {
    /// The place among the targets of the statement with this label, the label, and whether it is a loop.
    fn labelled_target(&self, name: Symbol) -> Option<(usize, Ident, bool)> {
        self.body.targets.iter().enumerate().rev().find_map(|(at, target)| match target.kind {
            TargetKind::Named(label, is_loop) if label.kind == name => Some((at, label, is_loop)),
            _ => None,
        })
    }

    pub(super) fn labelled(&mut self, name: Ident, body: &'a Node<Stmt>) -> StmtA {
        self.by(rules::LABELLED);
        let earlier = self.labelled_target(name.kind);
        if !require!(
            self,
            rules::LABEL_DUPLICATE,
            earlier.is_none(),
            name.span,
            "the label `{}` is already in use",
            name.kind
        ) {
            self.relate(
                earlier.map(|(_, label, _)| (self.cx.unit, label.span)),
                "on this enclosing statement",
            );
        }
        let is_loop = matches!(body.kind, Stmt::While(..) | Stmt::Do(..) | Stmt::For(_));
        let (label, first_exit) = (self.body.new_label(), self.body.exits.len());
        self.body.targets.push(Target { kind: TargetKind::Named(name, is_loop), label });
        let body = self.stmt(body);
        self.body.targets.pop();
        self.body.arrive(label, first_exit, body).kind
    }

    fn named_target(&mut self, name: Ident) -> Option<(usize, Ident, bool)> {
        let found = self.labelled_target(name.kind);
        require!(
            self,
            rules::LABEL_NOT_FOUND,
            found.is_some(),
            name.span,
            "no enclosing statement has the label `{}`",
            name.kind
        );
        found
    }

    pub(super) fn break_stmt(&mut self, name: Option<Ident>, span: Span) -> StmtA {
        self.by(rules::BREAK);
        let target = match name {
            Some(name) => self.named_target(name).map(|(at, ..)| self.body.targets[at]),
            None => {
                let nearest = self
                    .body
                    .targets
                    .iter()
                    .copied()
                    .rfind(|target| !matches!(target.kind, TargetKind::Named(..)));
                require!(
                    self,
                    rules::BREAK_OUTSIDE,
                    nearest.is_some(),
                    span,
                    "`break` is outside any loop or `switch`"
                );
                nearest
            }
        };
        self.leave(target.map(|target| target.label), span)
    }

    pub(super) fn continue_stmt(&mut self, name: Option<Ident>, span: Span) -> StmtA {
        self.by(rules::CONTINUE);
        let next_round =
            |target: &Target| if let TargetKind::Loop(label) = target.kind { Some(label) } else { None };
        let label = match name {
            Some(name) => self.named_target(name).and_then(|(at, label, is_loop)| {
                if !require!(
                    self,
                    rules::CONTINUE_NOT_LOOP,
                    is_loop,
                    name.span,
                    "`{}` is not the label of a loop",
                    name.kind
                ) {
                    self.relate_here(label.span, "the label");
                }
                self.body.targets.get(at + 1).and_then(next_round).filter(|_| is_loop)
            }),
            None => {
                let nearest = self.body.targets.iter().rev().find_map(next_round);
                require!(
                    self,
                    rules::CONTINUE_OUTSIDE,
                    nearest.is_some(),
                    span,
                    "`continue` is outside any loop"
                );
                nearest
            }
        };
        self.leave(label, span)
    }

    /// A jump without a target gets a label that nothing has. It counts as completing, lest errors cascade.
    fn leave(&mut self, label: Option<Label>, span: Span) -> StmtA {
        let Some(label) = label else {
            self.body.state = self.body.state.impossible();
            self.body.has_unknown_flow = true;
            return StmtA::BreakA(self.body.new_label());
        };
        self.body.jump(Some(label), span);
        StmtA::BreakA(label)
    }

    pub(super) fn return_stmt(&mut self, value: &'a Node<Exp>, span: Span) -> StmtA {
        self.by(rules::RETURN);
        self.body.has_return = true;
        let has_value = value.kind != Exp::Void;
        let returned = match self.cx.site {
            Site::Method { result, .. } if has_value => self.returned_value(value, result),
            Site::Method { result, .. } => {
                let is_void = matches!(result, ExpType::Void | ExpType::Undefined);
                require!(
                    self,
                    rules::RETURN_VALUE_MISSING,
                    is_void,
                    span,
                    "this method must return `{}`",
                    self.show(result)
                );
                span.with(ExpA::VoidA)
            }
            Site::Constructor => {
                if require!(
                    self,
                    rules::RETURN_IN_CONSTRUCTOR,
                    false,
                    span,
                    "a constructor cannot contain `return`"
                ) {
                    require!(
                        self,
                        rules::RETURN_VALUE_IN_CONSTRUCTOR,
                        !has_value,
                        value.span,
                        "a constructor returns no value"
                    );
                }
                if has_value { self.exp(value).exp } else { support::this(span) }
            }
            _ => {
                require!(
                    self,
                    rules::RETURN_IN_INITIALISER,
                    false,
                    span,
                    "an initialiser cannot contain `return`"
                );
                return StmtA::ReturnA(self.exp(value).exp);
            }
        };
        self.body.jump(None, span);
        StmtA::ReturnA(returned)
    }

    fn returned_value(&mut self, value: &'a Node<Exp>, result: ExpType) -> Node<ExpA> {
        let typed = self.compatible(value);
        if result == ExpType::Void && rules::RETURN_VALUE_UNEXPECTED.applies_in(self.cx.dialect) {
            require!(
                self,
                rules::RETURN_VALUE_UNEXPECTED,
                false,
                value.span,
                "a `void` method returns no value"
            );
            return typed.exp;
        }
        self.held(&[rules::RETURN_VALUE_UNEXPECTED, rules::RETURN_VALUE_MISSING]);
        self.assigned(typed, result, rules::RETURN_TYPE)
    }
}
