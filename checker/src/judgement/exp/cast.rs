//! Casts and `instanceof` (JLS 15.16, 15.20.2).

use jref_spec::dialect::Casts;
use jref_spec::types::PrimType::*;

use super::support;
use crate::judgement::prelude::*;

/// The class that wraps a primitive, where a cast can box it.
fn wrapper(prim: PrimType) -> Option<VarType> {
    let name = match prim {
        IntT => "java.lang.Integer",
        CharT => "java.lang.Character",
        BoolT => "java.lang.Boolean",
        _ => return None,
    };
    Some(VarType::class(Symbol::new(name)))
}

impl<'a> Checker<'a> {
    pub(super) fn cast(&mut self, written: &Node<Type>, operand: &'a Node<Exp>, span: Span) -> Typed {
        self.by(rules::CAST);
        let target = match self.choices().casts {
            Casts::Any => self.result_type(written),
            _ => Some(self.variable_type(written, rules::VOID_VARIABLE)),
        };
        let operand = self.value(operand);
        match target {
            None => Typed::new(span, ExpA::VoidA, ExpType::Void).after([operand.exp]),
            Some(target) if operand.is_undefined() || self.env.exp_type(target) == ExpType::Undefined => {
                Typed::undefined(span)
            }
            Some(target) => self.cast_to(operand, target, span),
        }
    }

    #[inline(never)]
    fn cast_to(&mut self, operand: Typed, target: VarType, span: Span) -> Typed {
        let (source, casts) = (operand.ty, self.choices().casts);
        if casts == Casts::Boxing
            && let Some(from) = source.as_var()
            && let Some(name) = boxing(from, target)
        {
            return Typed { exp: support::call(span, name, [(from, operand.exp)]), ty: target.into() };
        }
        let is_meaningful = match (source.as_prim(), target.as_prim()) {
            (Some(from), Some(to)) if casts == Casts::Boxing => {
                from == to || matches!((from, to), (IntT, CharT) | (CharT, IntT))
            }
            (Some(from), Some(to)) => from.is_numeric() == to.is_numeric(),
            _ if casts == Casts::Any && source.as_var().is_some_and(|ty| ty.dims() > 0) => false,
            _ => self.reference_casts(source, target.into()),
        };
        if !is_meaningful && casts == Casts::Any {
            return support::class_cast_failure(Some(operand.exp), target.into(), span);
        }
        if !require!(
            self,
            rules::CAST_IMPOSSIBLE,
            is_meaningful,
            span,
            "`{}` cannot be cast to `{}`",
            self.show(source),
            self.show(target)
        ) {
            return Typed::undefined(span);
        }
        let exp = match (target.as_prim(), &operand.exp.kind) {
            (Some(prim), _) => operand.converted(prim).exp.kind,
            (None, ExpA::TextA(_)) if source == target.into() => operand.exp.kind,
            (None, _) => ExpA::CastA(target, Box::new(operand.exp)),
        };
        Typed::new(span, exp, target)
    }

    pub(super) fn instance_of_type(
        &mut self,
        operand: &'a Node<Exp>,
        written: &Node<Type>,
        span: Span,
    ) -> Typed {
        let operand = self.value(operand);
        let target = self.variable_type(written, rules::VOID_VARIABLE);
        let are_references = operand.ty.is_reference() && target.is_reference();
        self.instance_test(operand, self.env.exp_type(target), are_references, span)
    }

    /// Mocha's test is against a class that is named, or the static type of an expression that is not evaluated.
    pub(super) fn instance_of_exp(
        &mut self,
        operand: &'a Node<Exp>,
        other: &'a Node<Exp>,
        span: Span,
    ) -> Typed {
        let operand = self.value(operand);
        let target = match other.kind {
            Exp::Var(Var::Id(name)) if self.names_only_a_class(name) => self
                .type_name(&[other.span.with(name)])
                .map_or(ExpType::Undefined, |class| self.env[class].ty().into()),
            _ => self.value(other).ty,
        };
        let has_null = [operand.ty, target].contains(&ExpType::Null);
        if !require!(
            self,
            rules::INSTANCEOF_NULL,
            !has_null,
            span,
            "`null` cannot be an operand of `instanceof`"
        ) {
            self.by(rules::INSTANCEOF);
            return Typed::undefined(span);
        }
        let is_object =
            |ty: ExpType| ty == ExpType::Null || ty.as_var().and_then(VarType::as_named).is_some();
        let are_objects = is_object(operand.ty) && is_object(target);
        self.instance_test(operand, target, are_objects, span)
    }

    fn names_only_a_class(&mut self, name: Symbol) -> bool {
        let owner = self.nearest_member(self.this_class(), name);
        let is_field = owner.is_some_and(|owner| self.declared_field(owner, name).is_some());
        let is_variable = is_field || self.cx.scope.variables.contains_key(&name);
        !is_variable && !self.visible_types(name).is_empty()
    }

    fn instance_test(&mut self, operand: Typed, target: ExpType, are_references: bool, span: Span) -> Typed {
        self.by(rules::INSTANCEOF);
        let source = operand.ty;
        if source != ExpType::Undefined
            && target != ExpType::Undefined
            && require!(
                self,
                rules::INSTANCEOF_OPERANDS,
                are_references,
                span,
                "`instanceof` does not take `{}` and `{}`",
                self.show(source),
                self.show(target)
            )
            && are_references
        {
            let is_possible = self.reference_casts(source, target);
            require!(
                self,
                rules::INSTANCEOF_IMPOSSIBLE,
                is_possible,
                span,
                "no `{}` is a `{}`",
                self.show(source),
                self.show(target)
            );
        }
        let exp = target
            .as_var()
            .map_or(ExpA::UndefinedA, |target| ExpA::InstanceOfA(Box::new(operand.exp), target));
        Typed::new(span, exp, VarType::BOOLEAN)
    }
}

/// The support method that takes `from` into or out of its wrapper `to`.
fn boxing(from: VarType, to: VarType) -> Option<&'static str> {
    let wraps = |prim: VarType, class: VarType| prim.as_prim().and_then(wrapper) == Some(class);
    wraps(from, to).then_some("box").or(wraps(to, from).then_some("unbox"))
}
