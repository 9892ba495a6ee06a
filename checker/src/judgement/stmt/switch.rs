//! `switch` (JLS 14.10).

use std::collections::BTreeMap;

use jref_spec::javaa::SwitchA;
use jref_spec::javas::SwitchGroup;

use crate::judgement::flow::{State, Target, TargetKind};
use crate::judgement::prelude::*;

/// The labels met so far, each with the place in the body that it jumps to. None is `default`.
type Labels = BTreeMap<Option<i64>, Node<u32>>;

impl<'a> Checker<'a> {
    pub(super) fn switch(&mut self, selector: &'a Node<Exp>, groups: &'a [SwitchGroup], span: Span) -> StmtA {
        self.by(rules::SWITCH);
        let selector = self.value(selector);
        let is_index = selector.is_undefined() || self.index_type(selector.ty).is_some();
        let holds = require!(
            self,
            rules::SWITCH_SELECTOR_TYPE,
            is_index,
            selector.exp.span,
            "a `switch` cannot select by `{}`",
            self.show(selector.ty)
        );
        if !holds && selector.ty == VarType::STRING.into() {
            self.hint_later_java("a `switch` on strings came with Java 7");
        }
        let ty = if holds { selector.ty } else { ExpType::Undefined };

        let (label, first_exit) = (self.body.new_label(), self.body.exits.len());
        let mut selected = std::mem::replace(&mut self.body.state, State::unreachable());
        self.body.targets.push(Target { kind: TargetKind::Switch, label });
        let (labels, body) = self.scoped(|checker| checker.groups(groups, ty, &mut selected));
        self.body.targets.pop();

        let default = labels.get(&None).map(|default| default.kind);
        if default.is_none() {
            self.body.state.join(&selected);
        }
        let cases = labels.into_iter().filter_map(|(value, start)| Some((value?, start.kind))).collect();
        let switch = SwitchA {
            selector: selector.promoted().exp,
            cases,
            default: default.unwrap_or(body.len() as u32),
            body,
        };
        self.body.arrive(label, first_exit, span.with(StmtA::SwitchA(Box::new(switch)))).kind
    }

    /// A group is entered from the one before, or from the selector, which skips the earlier groups' declarations.
    fn groups(
        &mut self,
        groups: &'a [SwitchGroup],
        ty: ExpType,
        selected: &mut State,
    ) -> (Labels, Vec<Node<StmtA>>) {
        let (mut labels, mut body) = (Labels::new(), Vec::new());
        for group in groups {
            self.body.state.join(selected);
            for label in &group.labels {
                self.case_label(label, ty, body.len() as u32, &mut labels);
            }
            let classes = self.cx.scope.classes.clone();
            body.extend(self.stmts(&group.body));
            self.cx.scope.classes = classes;
            self.skip_declarations(&group.body, selected);
        }
        (labels, body)
    }

    fn skip_declarations(&mut self, stmts: &[Node<Stmt>], state: &mut State) {
        for stmt in stmts.iter().filter(|_| !self.choices().locals_have_defaults) {
            let Stmt::Locals(declaration) = &stmt.kind else { continue };
            let variables = declaration
                .declarators
                .iter()
                .filter_map(|declarator| self.cx.scope.variables.get(&declarator.name.kind));
            variables.for_each(|&variable| state.declare(self.body.bit(self.env[variable].local)));
        }
    }

    fn case_label(
        &mut self,
        label: &'a Node<Option<Node<Exp>>>,
        ty: ExpType,
        start: u32,
        labels: &mut Labels,
    ) {
        let (value, is_new) = match &label.kind {
            None => (None, rules::DEFAULT_DUPLICATE),
            Some(exp) => match self.case_value(exp, ty) {
                Some(value) => (Some(value), rules::CASE_DUPLICATE),
                None => return,
            },
        };
        let first = labels.get(&value).map(|first| (self.cx.unit, first.span));
        if !require!(self, is_new, first.is_none(), label.span, "this label is repeated") {
            self.relate(first, "the first");
        }
        labels.entry(value).or_insert(label.span.with(start));
    }

    fn case_value(&mut self, exp: &'a Node<Exp>, ty: ExpType) -> Option<i64> {
        let value = self.value(exp);
        let (constant, found) = (value.as_prim(), value.ty);
        let is_constant = value.is_undefined() || value.constant().is_some();
        let fits =
            require!(self, rules::CASE_NOT_CONSTANT, is_constant, exp.span, "a `case` needs a constant")
                && require!(
                    self,
                    rules::CASE_TYPE,
                    self.is_assignable(&value, ty),
                    exp.span,
                    "this `{}` is no value of the selector's type, `{}`",
                    self.show(found),
                    self.show(ty)
                );
        constant.filter(|_| fits)?.as_integer()
    }
}
