//! Where fields and methods share a namespace, and a method's name is an expression (Mocha 4.1.4, 4.5.4).

use super::name::Receiver;
use super::{Use, support};
use crate::judgement::env::{Found, MethodInfo};
use crate::judgement::prelude::*;

impl<'a> Checker<'a> {
    /// The nearest class at or above `class` that declares a field or method `name`, whatever its access.
    pub(super) fn nearest_member(&mut self, class: ClassId, name: Symbol) -> Option<ClassId> {
        self.search_upwards(class, |checker, class| {
            (checker.declared_field(class, name).is_some()
                || !checker.declared_methods(class, name).is_empty())
            .then_some(class)
        })
    }

    /// The methods called `name` in the nearest class that has a member of that name. None if that is a field.
    pub(super) fn nearest_method(&mut self, class: ClassId, name: Ident) -> Option<Found<MethodId>> {
        let Some(owner) = self.nearest_member(class, name.kind) else { return Some(Found::new()) };
        let methods = self.declared_methods(owner, name.kind);
        if methods.is_empty() {
            self.called_variable(name);
            return None;
        }
        self.held(&[rules::CALLED_NOT_METHOD]);
        Some(methods)
    }

    pub(super) fn called_variable(&mut self, name: Ident) -> Typed {
        self.by(rules::CALL);
        refuse!(self, rules::CALLED_NOT_METHOD, name.span, "`{}` is a variable, not a method", name.kind);
        Typed::undefined(name.span)
    }

    /// `(m)(args)` is a call like `m(args)`. Nothing else has a method's type.
    pub(super) fn apply(&mut self, callee: &'a Node<Exp>, args: &'a [Node<Exp>], span: Span) -> Typed {
        let mut inner = callee;
        while let Exp::Paren(next) = &inner.kind {
            inner = next;
        }
        match &inner.kind {
            Exp::Var(Var::Id(name)) if *name != sym::THIS => {
                self.bare_call(inner.span.with(*name), args, span)
            }
            Exp::Var(Var::Field(receiver, name)) => self.call(receiver, *name, args, span),
            _ => {
                self.by(rules::CALL);
                let ty = self.exp(callee).ty;
                self.arguments(args);
                if ty != ExpType::Undefined {
                    refuse!(
                        self,
                        rules::CALLED_NOT_METHOD,
                        callee.span,
                        "this is `{}`, not a method",
                        self.show(ty)
                    );
                }
                Typed::undefined(span)
            }
        }
    }

    /// A method without parameters is called. Any other has no value to give, and raises `ClassCastException`.
    pub(super) fn method_value(
        &mut self,
        receiver: Receiver,
        method: MethodId,
        span: Span,
        wanted: Use,
    ) -> Typed {
        let MethodInfo { name, ref params, .. } = self.env[method];
        let has_params = !params.is_empty();
        let typed = if require!(
            self,
            rules::METHOD_AS_OPERAND,
            wanted == Use::Compatible,
            span,
            "`{name}` is a method; write `{name}(...)` to call it"
        ) {
            self.call_of(receiver, method, span.with(name), Vec::new(), span)
        } else {
            Typed::undefined(span)
        };
        self.by(rules::METHOD_VALUE);
        if !has_params || typed.is_undefined() {
            return typed;
        }
        let evaluated = match typed.exp.kind {
            ExpA::CallA(object, ..) | ExpA::DirectCallA(object, ..) => Some(*object),
            ExpA::SeqA(parts) => parts.into_iter().next(),
            _ => None,
        };
        support::class_cast_failure(evaluated, typed.ty, span)
    }
}
