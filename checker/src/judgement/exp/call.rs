//! Method calls (JLS 15.12).

use jref_spec::javaa::Dispatch;

use super::name::Receiver;
use super::overloading::Premises;
use crate::judgement::env::{Found, MethodInfo};
use crate::judgement::prelude::*;

const PREMISES: Premises =
    Premises { is_applicable: rules::CALL_NOT_APPLICABLE, is_unambiguous: rules::CALL_AMBIGUOUS };

impl<'a> Checker<'a> {
    pub(super) fn call(
        &mut self,
        receiver: &'a Node<Exp>,
        name: Ident,
        args: &'a [Node<Exp>],
        span: Span,
    ) -> Typed {
        let receiver = self.receiver(receiver);
        let args = self.arguments(args);
        self.invoke(receiver, name, args, span)
    }

    /// A bare name means the methods of the innermost class that has any of that name.
    pub(super) fn bare_call(&mut self, name: Ident, args: &'a [Node<Exp>], span: Span) -> Typed {
        let args = self.arguments(args);
        if self.choices().methods_are_values && self.cx.scope.variables.contains_key(&name.kind) {
            return self.called_variable(name);
        }
        let has_method = |checker: &mut Self, class| {
            (!checker.callable_methods(class, name.kind).is_empty()).then_some(class)
        };
        let class = self.search_outwards(|_| None, has_method);
        if class.is_none() && self.is_in_broken_class() {
            self.by(rules::CALL);
            return self.call_in_error(span);
        }
        self.invoke(Receiver::Implicit(class.unwrap_or(self.this_class())), name, args, span)
    }

    #[inline(never)]
    fn invoke(&mut self, receiver: Receiver, name: Ident, args: Vec<Typed>, span: Span) -> Typed {
        self.by(rules::CALL);
        // The line of a call, in a stack trace, is that of the method's name.
        let span = name.span.to(span);
        let receiver = match receiver {
            Receiver::Value(string) if self.is_value_string(string.ty) => {
                return self.string_method(string, name, args, span);
            }
            receiver => receiver,
        };
        let ty = self.receiver_type(&receiver, name);
        let is_array_clone = name.kind == sym::CLONE && args.is_empty() && ty.is_some_and(|ty| ty.dims() > 0);
        let receiver = match receiver {
            Receiver::Value(array) if is_array_clone => return self.array_clone(array, span),
            receiver => receiver,
        };
        let Some(candidates) = ty.and_then(|ty| self.candidates(ty, name)) else {
            return self.call_in_error(span);
        };
        let qualifier = receiver.qualifier();
        let is_accessible = |checker: &mut Self, method: MethodId| {
            let MethodInfo { modifiers, owner, .. } = checker.env[method];
            checker.is_accessible(modifiers, owner) && checker.suits_qualifier(modifiers, owner, qualifier)
        };
        match self.choose(&candidates, &args, &PREMISES, span, is_accessible) {
            Some(method) => self.call_of(receiver, method, name, args, span),
            None => Typed::undefined(span),
        }
    }

    /// A call of nobody knows what, which might have thrown anything.
    pub(super) fn call_in_error(&mut self, span: Span) -> Typed {
        self.may_throw_anything(span);
        Typed::undefined(span)
    }

    /// An array's `clone` is public, and throws nothing (JLS 10.7).
    fn array_clone(&mut self, array: Typed, span: Span) -> Typed {
        self.will_call(sym::OBJECT, sym::CLONE);
        let call = ExpA::CallA(Box::new(array.exp), [].into(), sym::CLONE, Vec::new());
        Typed::new(span, call, VarType::OBJECT)
    }

    /// The methods that `name` may mean on a `ty`, if there are any. An array has those of `Object`.
    fn candidates(&mut self, ty: VarType, name: Ident) -> Option<Found<MethodId>> {
        let class = self.env.class_of(ty).unwrap_or_else(|| self.known_class(sym::OBJECT));
        let found = if self.choices().methods_are_values {
            self.nearest_method(class, name)?
        } else {
            self.callable_methods(class, name.kind)
        };
        if !found.is_empty() {
            self.held(&[rules::METHOD_NOT_FOUND]);
            return Some(found);
        }
        let declared = |checker: &mut Self, class| {
            Some(checker.declared_methods(class, name.kind))
                .filter(|found| !found.is_empty() && checker.env.is_judged(class))
        };
        let Some(uninherited) = self.search_upwards(class, declared) else {
            if !self.is_broken(class)
                && refuse!(
                    self,
                    rules::METHOD_NOT_FOUND,
                    name.span,
                    "`{}` has no method `{}`",
                    self.show(ty),
                    name.kind
                )
            {
                self.hint_for_word(name.kind);
                if ty.dims() > 0 && name.kind == sym::LENGTH {
                    self.hint("the length of an array is a field; leave out the parentheses");
                }
            }
            return None;
        };
        let MethodInfo { modifiers, owner, .. } = self.env[uninherited[0]];
        if refuse!(
            self,
            rules::METHOD_INACCESSIBLE,
            name.span,
            "`{}` is {} in `{}`, and is not inherited",
            name.kind,
            modifiers.access().name(),
            self.show_class(owner)
        ) {
            self.relate(self.env.method_place(uninherited[0]), "declared here");
            return None;
        }
        Some(uninherited)
    }

    /// The call of the method that was chosen.
    pub(super) fn call_of(
        &mut self,
        receiver: Receiver,
        method: MethodId,
        name: Ident,
        args: Vec<Typed>,
        span: Span,
    ) -> Typed {
        let MethodInfo { modifiers, owner, selector, .. } = self.env[method];
        if !self.member_is_accessible(&receiver, modifiers, owner, name, rules::METHOD_INACCESSIBLE) {
            self.relate(self.env.method_place(method), "declared here");
        }
        let (args, result) = (self.passed(args, method), self.env.result_type(method));
        let is_super = matches!(receiver, Receiver::Super(_));
        let call = match self.dispatch(method) {
            Dispatch::Static => {
                self.by(rules::STATIC_CALL);
                return Typed::new(span, ExpA::StaticCallA(self.method_ref(method), args), result)
                    .after(receiver.written());
            }
            Dispatch::Virtual if !is_super => ExpA::CallA(
                Box::new(self.object(receiver, name)),
                self.env[method].params.clone(),
                selector,
                args,
            ),
            Dispatch::Virtual | Dispatch::Direct => {
                self.by(rules::DIRECT_CALL);
                if self.env[method].is_abstract() && self.has_absent_default(method) {
                    self.lacks(format!("the default body of `{}`", self.show_member(method)));
                } else if !require!(
                    self,
                    rules::SUPER_CALL_ABSTRACT,
                    !self.env[method].is_abstract(),
                    name.span,
                    "`{}` is abstract",
                    self.show_member(method)
                ) {
                    self.relate(self.env.method_place(method), "declared here");
                }
                ExpA::DirectCallA(Box::new(self.object(receiver, name)), self.method_ref(method), args)
            }
        };
        Typed::new(span, call, result)
    }
}
